// What to change where no design exists. Every size that is named has been designed, so the advice works.
import {roundSize} from "../concrete/bar-series.js";
import {roundUp, sequence} from "../core/numeric.js";
import {amount, joined, words, type Words} from "../core/words.js";
import {designBeam, type BeamRequest} from "./beam-design.js";
import {rulesOf} from "./code-rules.js";
import {requiredSlabSteel} from "./slab-design.js";
import {designOneWaySlab, type OneWaySlab} from "./slab-detailing.js";

/** Inches. A member that needs more than this added needs rethinking. */
const REACH = 36;

/** The first whole `step` above `size` that works, in words. */
export function nextSizeThat(size: number, step: number, works: (size: number) => boolean): Words | undefined {
  const from = roundUp(size + 1e-6, step);
  const found = sequence(from, from + REACH, step).find(works);
  return found === undefined ? undefined : amount(found, "in");
}

/** A thicker slab gives a thrust a longer arm and needs more temperature steel, so each thickness is designed afresh. */
export function slabRemedy(slabOf: (thickness: number) => OneWaySlab, present: number, isBarNamed: boolean): Words {
  const thicker = nextSizeThat(present, roundSize(slabOf(present).barSeries, 0.5, 10), (thickness) => {
    const trial = slabOf(thickness);
    return requiredSlabSteel(trial)?.regime !== "double" && designOneWaySlab(trial).found;
  });
  if (thicker) return words`Thicken the slab to ${thicker}${isBarNamed ? ", or try another size of bar" : ""}.`;
  return isBarNamed ? "Try another size of bar." : "Reduce the load: no slab of a sensible thickness will do.";
}

/** A depth and a width, either of which needs no compression bars. */
export function beamRemedy(request: BeamRequest & {depth: number}): Words {
  const beam = {...request, cover: undefined, singlyReinforced: true};
  const {series} = rulesOf(beam);
  const deeper = nextSizeThat(beam.depth, roundSize(series, 0.5, 10), (depth) => designBeam({...beam, depth}).found);
  const wider = nextSizeThat(
    beam.width,
    roundSize(series, 0.5, 25),
    (width) => width <= (beam.flangeWidth || Infinity) && designBeam({...beam, width}).found,
  );
  const resized = [
    deeper && words`Deepen the beam to d = ${deeper}`,
    wider && words`${deeper ? "widen" : "Widen"} ${beam.flangeWidth ? "the stem" : "the beam"} to ${wider}`,
  ].filter((way) => way !== undefined);
  return words`${joined(resized, ", or ") || "Make the beam both wider and deeper"}${beam.sizes ? ", or try another size of bar" : ""}.`;
}
