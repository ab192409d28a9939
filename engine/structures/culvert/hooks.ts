// The hooks of the inside bars, in the members that support them. Inches.
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {coverIn, roundSize} from "../../concrete/bar-series.js";
import {known, named} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {at} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import type {Method, Strip} from "../shared/method.js";
import {FIRST_FACE, FIRST_SHEAR, isSlab} from "./cases.js";
import type {MemberEnvelope} from "./envelope.js";
import type {Culvert} from "./inputs.js";

export interface Hook {
  /** Steel required over steel provided, at the face of the support. Null where the bars are never stretched there. */
  readonly usedShare: number | null;
  /** From that face. */
  readonly atFace: number;
  /** To develop the bars in full, which they must be by a distance d into the span. */
  readonly full: number;
  readonly intoSpan: number;
}

export function hookRoom(culvert: Culvert, {name}: MemberEnvelope): number {
  const {wallThickness, roofThickness, floorThickness, barSeries} = culvert;
  const [formed, earth] = [coverIn(barSeries, LEAST_COVER.formed), coverIn(barSeries, LEAST_COVER.earth)];
  return isSlab(name) ? wallThickness - formed : Math.min(roofThickness - formed, floorThickness - earth);
}

/** The shortest standard hook. The codes ask only the fixed length of a bar that is never stretched at its support. */
export const shortestHook = ({bar}: SlabBars): number => Math.max(8 * bar.diameter, roundSize(bar.series, 6, 150));

export function hookOf(method: Method, {zones, places}: MemberEnvelope, strip: Strip, bars: SlabBars): Hook {
  const depth = strip.thickness - strip.cover - bars.bar.diameter / 2;
  // No area at all is also the answer for forces that no bars could carry, so a pull is given its whole hook.
  const needed = (zones.inside?.ends ?? []).map(
    (end) => method.steelFor(strip, depth, end) || (end.thrust < 0 ? bars.area : 0),
  );
  const usedShare = needed.length ? Math.min(1, Math.max(...needed) / bars.area) : null;
  const hooked = (share?: number): number => method.anchorage(strip, bars.bar, bars.spacing, share).hooked;
  return {
    usedShare,
    atFace: usedShare === null ? shortestHook(bars) : hooked(usedShare),
    full: hooked(),
    intoSpan: 12 * (at(places, FIRST_SHEAR) - at(places, FIRST_FACE)),
  };
}

export const embedmentOf = ({atFace, full, intoSpan}: Hook): number => Math.max(atFace, full - intoSpan);

export function writeHook(sheet: Sheet, method: Method, hook: Hook, room: number): void {
  const clause = method.clauses.hook;
  if (hook.usedShare !== null) sheet.step(named("Share of the bars needed at a support", "r"), hook.usedShare);
  const atFace = sheet.step(named("Hook needed beyond the face", "\\ell_r", "in"), hook.atFace, {
    source: clause,
    note:
      hook.usedShare === null
        ? "The bars are never stretched there, so the shortest standard hook will do."
        : "With whatever credit the code gives a hook for spare steel.",
  });
  const [full, intoSpan] = [
    known("Length to develop a hooked bar", "\\ell_{dh}", "in", hook.full),
    known("From the face to the section for shear", "x_d", "in", hook.intoSpan),
  ];
  const demand = sheet.step(
    named("Embedment of the inside bars", "\\ell_e", "in"),
    formula`max(${atFace}, ${full} - ${intoSpan})`,
    {source: clause},
  );
  sheet.check({name: "Anchorage", demand, capacity: room, unit: "in", clause});
}
