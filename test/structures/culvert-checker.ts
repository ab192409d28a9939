// Checks a culvert's bars as they stand against the independent frame, at more places than the engine looks.
import {usageOf} from "../../engine/structures/shared/member.js";
import {bendingUse, sectionOf, shearTerm, shearUse} from "../../engine/structures/shared/strip.js";
import {everyFrame} from "./culvert-frame.js";

const steps = (from, to, count) => Array.from({length: count + 1}, (_, step) => from + ((to - from) * step) / count);

/** The faces of a member's supports, from the left or the top. */
function clearOf({barrels, clearSpan, clearHeight, wallThickness, roofThickness}, member) {
  const [first, clear] = /roof|floor/.test(member) ? [wallThickness, clearSpan] : [roofThickness, clearHeight];
  return {from: first / 24, to: first / 24 + clear, clear, isTwin: barrels === 2};
}

/** Keeps the greatest size for each narrow band of thrust. */
function note(bands, size, thrust) {
  const band = Math.round(20 * Math.asinh(thrust));
  if (size > (bands.get(band)?.size ?? 0)) bands.set(band, {size, thrust});
}

function usesOf({inputs, detail: {method, loads}}, frames, {member, zone, strip, bars}, count) {
  const {from, to, clear, isTwin} = clearOf(inputs, member);
  const d = Math.min((strip.thickness - strip.cover - bars.bar.diameter / 2) / 12, clear / 2);
  const fromCorner = (x) => Math.min(x - from, isTwin ? Infinity : to - x);
  const serves = (x) => zone === "inside" || member === "wall" || (zone === "corner") === fromCorner(x) < clear / 4;
  const places = [...steps(from, to, count), from + d, to - d].filter(serves);
  const atFaces = member === "roof" && inputs.method === "strength" && loads.wheel?.width === 0;
  const [bending, shears] = [new Map(), new Map()];
  let bond = 0;
  for (const frame of frames)
    for (const x of places) {
      const {moment: signed, slope, thrust} = frame.forcesAt(member, x);
      const moment = member === "centre" ? Math.abs(signed) : zone === "inside" ? -signed : signed;
      if (moment <= 0) continue;
      note(bending, moment, thrust);
      if (moment > (thrust * strip.thickness) / 72) bond = Math.max(bond, Math.abs(slope));
      const isSpared = (x < from + d - 1e-9 && slope < 0) || (x > to - d + 1e-9 && slope > 0);
      if (atFaces || !isSpared) note(shears, Math.abs(slope), thrust);
    }
  const worst = (bands, use) => Math.max(0, ...[...bands.values()].map(use));
  // A pull between the curtains is shared by both, which a section with one layer of bars cannot show.
  const least = (thrust) => (-thrust * (strip.thickness / 2 - strip.cover - bars.bar.diameter / 2)) / 12;
  return {
    bending: worst(bending, ({size, thrust}) =>
      bendingUse(method, strip, bars, {moment: Math.max(size, least(thrust)), thrust}),
    ),
    shear: worst(shears, ({size, thrust}) => shearUse(method, strip, bars, size, thrust)),
    bond: usageOf((sheet) => method.writeBond?.(sheet, sectionOf(strip, bars), shearTerm(method, bond))),
  };
}

/** Each face's demand over capacity, with the wheel and the section each at `count` steps to a barrel. */
export function recheck(result, count) {
  const {barrels} = result.inputs;
  const frames = everyFrame(result, steps(0, barrels * result.detail.loads.span.value, barrels * count));
  return result.detail.faces.flatMap((face) =>
    Object.entries(usesOf(result, frames, face, count)).map(([kind, use]) => ({name: `${face.name}: ${kind}`, use})),
  );
}
