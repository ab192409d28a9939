// The choice of a slab's bars and their check, as steps.
import type {BarName} from "../../data/concrete/bars.js";
import {workingStressCodes, type CodeName} from "../../data/working-stress/allowables.js";
import {
  chooseSlabBars,
  clearGap,
  describeBars,
  slabBars,
  widestSpacing,
  type SlabBars,
} from "../concrete/bar-layouts.js";
import {exactArea, perFoot, STRIP} from "../concrete/bar-measures.js";
import {term, type Term} from "../core/expression.js";
import type {NumberInput} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {rulesOf} from "./code-rules.js";
import type {StressTerms} from "./design-steps.js";
import {sizeInput} from "./inputs.js";
import {
  checkSlab,
  minimumSlabSteel,
  requiredSlabSteel,
  sinkOf,
  type ReinforcedSlab,
  type SlabRequest,
} from "./slab-design.js";
import {checkStresses, writeStresses, type SteelTerms, type WorkedSection} from "./stress-steps.js";

export function spacingInput(code: CodeName): NumberInput {
  const {greatest} = workingStressCodes[code].slabSpacing;
  return {
    ...sizeInput("Spacing", "s", 0, [0, greatest, 0.5], "Bars"),
    metricSlider: [0, 25 * greatest, 25],
    min: 0,
    help: "0 takes the widest that passes.",
    when: ({bar}) => bar !== "any",
  };
}

/** The reader's own bars, where both a size and a spacing are given. If they fail alone, they get the chart's top bars. */
export function checkNamedBars(
  sheet: Sheet,
  slab: SlabRequest,
  {bar, spacing}: {bar: BarName | "any"; spacing: number},
): ReinforcedSlab | undefined {
  if (bar === "any" || spacing === 0) return undefined;
  const bars = slabBars(bar, spacing);
  if (spacing < bars.bar.diameter) throw sheet.error("spacing", "is less than the bar's own diameter");
  const alone = checkSlab(slab, bars);
  const needed = slab.singlyReinforced || alone.check.pass ? null : requiredSlabSteel(slab);
  const upper = needed && needed.regime !== "compression" ? needed.compressionSteel : 0;
  const least = Math.max(upper, slab.minimumSteel ?? minimumSlabSteel(slab.code, slab.thickness));
  return upper > 0 ? checkSlab(slab, bars, chooseSlabBars(rulesOf(slab), least, slab.thickness)) : alone;
}

function writeBars(sheet: Sheet, bars: SlabBars, depth: number, prime: "" | "'"): SteelTerms {
  const each = term({label: "Area of one bar", symbol: `A${prime}_b`, unit: "in²"}, exactArea(bars.bar));
  const spacing = term({label: "Spacing", symbol: `s${prime}`, unit: "in"}, bars.spacing);
  const label = prime ? "Top steel provided" : "Steel provided";
  const deeper = sinkOf(bars) > 0 ? words` To keep their cover, they lie at a depth of ${amount(depth, "in")}.` : "";
  return {
    area: sheet.step({label, symbol: `A${prime}_p`, unit: "in²/ft"}, perFoot.expr({each, spacing}), {
      note: words`${describeBars(bars)}.${deeper}`,
    }),
    depth: term({label: "Depth to the bars", symbol: `d${prime}`, unit: "in"}, depth),
  };
}

export function writeSlabCheck(
  sheet: Sheet,
  slab: SlabRequest,
  {bars, compressionBars, depth, layers: [, upper]}: ReinforcedSlab,
  terms: StressTerms & {thickness: Term; moment: Term; axial?: Term},
): WorkedSection {
  const {code, thickness, minimumSteel = minimumSlabSteel(code, thickness)} = slab;
  const rules = rulesOf(slab);
  const clause = (part: string): string => (code === "neh-6" ? `NEH-6 4.2.2${part}` : "Paulsen");
  sheet.section("bars");
  const worked = writeStresses(sheet, {
    ...terms,
    width: STRIP,
    bottom: writeBars(sheet, bars, depth, ""),
    top: compressionBars && upper && writeBars(sheet, compressionBars, upper.depth, "'"),
    deductsDisplacedConcrete: rules.deductsDisplacedConcrete,
  });
  if (!worked) throw new RangeError("a slab with bars always has a solution");
  checkStresses(sheet, worked, {concrete: terms.concrete.value, steel: terms.steel.value}, clause("(a) and (b)"));
  sheet.check({
    name: "Temperature steel",
    demand: minimumSteel,
    capacity: bars.area,
    unit: "in²/ft",
    clause: clause("(f)"),
    remedy: "Close up the bars.",
  });
  sheet.check({
    name: "Widest spacing",
    demand: bars.spacing,
    capacity: widestSpacing(rules, thickness),
    unit: "in",
    clause: code === "neh-6" ? clause("(i)") : "customary",
    remedy: "Use smaller bars, closer together.",
  });
  sheet.check({
    name: "Closest spacing",
    demand: bars.bar.diameter + clearGap(rules, bars.bar),
    capacity: bars.spacing,
    unit: "in",
    clause: clause("(k)"),
    remedy: "Use larger bars, further apart.",
  });
  return worked;
}
