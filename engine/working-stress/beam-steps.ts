// The choice of a beam's bars and their check, as steps. Rectangular beams and T-beams share it.
import {barSeries, type BarName, type SeriesName} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {
  beamBars,
  beamLayouts,
  checkSomeBarsServe,
  clearGap,
  coverOf,
  describeBars,
  thicknessForBars,
  type BeamBars,
} from "../concrete/bar-layouts.js";
import {rowWidth} from "../concrete/bar-measures.js";
import {named, term, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words, type Words} from "../core/words.js";
import {ANY_BAR, barsOfEitherCode, seriesInput} from "./bar-inputs.js";
import {checkBeam, designBeam, tensionFace, type BeamRequest, type ReinforcedBeam} from "./beam-design.js";
import {rulesOf} from "./code-rules.js";
import type {RequiredSteel} from "./design.js";
import {checkCracks, leastBeamSteel} from "./detailing.js";
import {checkedOutputs, NOT_CHECKED} from "./inputs.js";
import {beamRemedy} from "./remedies.js";
import {checkStresses, writeStresses, type SectionTerms, type SteelTerms} from "./stress-steps.js";

const {options, standIn} = barsOfEitherCode([
  ...(Object.keys(barSeries) as SeriesName[]).flatMap((series) => rulesOf({code: "neh-6", barSeries: series}).bars),
  ...workingStressCodes.paulsen.bars,
]);

export const beamBarInputs = {
  barSeries: seriesInput,
  bar: choice({label: "Bar size", options: {...ANY_BAR, ...options}, standIn, default: "any", group: "Bars"}),
  count: number({
    label: "Number of bars",
    symbol: "N",
    unit: "",
    default: 0,
    slider: [0, 12, 1],
    min: 0,
    max: 100,
    integer: true,
    group: "Bars",
    help: "0 takes as many as are needed.",
    when: ({bar}) => bar !== "any",
  }),
};

export const beamBarOutputs = {
  bars: {label: "Tension bars", text: true},
  steelProvided: {label: "Steel provided", symbol: "A_p", unit: "in²", optional: true},
  thickness: {label: "Overall depth", symbol: "h", unit: "in", optional: true},
  ...checkedOutputs,
} as const;

type BarOutputs = {bars: Words} & Record<Exclude<keyof typeof beamBarOutputs, "bars">, Term | null>;

function reinforce(beam: BeamRequest, count: number, needed: RequiredSteel | null): ReinforcedBeam | undefined {
  const name = beam.sizes?.[0];
  if (!name || count === 0) {
    const design = designBeam(beam);
    return design.found ? design : undefined;
  }
  const upper = beam.singlyReinforced ? 0 : (needed?.compressionSteel ?? 0);
  const top = beamLayouts(rulesOf(beam), beam.width, beam.cover).find(
    ({area, rows}) => upper > 0 && area >= upper && rows.length === 1,
  );
  return checkBeam(beam, beamBars(rulesOf(beam), name, count, beam.width, beam.cover), top);
}

function writeGroup(sheet: Sheet, group: BeamBars, depth: Term, prime: "" | "'"): SteelTerms {
  const each = term({label: "Area of one bar", symbol: `A${prime}_b`, unit: "in²"}, group.bar.area);
  const label = prime ? "Top steel provided" : "Steel provided";
  return {
    area: sheet.step({label, symbol: `A${prime}_p`, unit: "in²"}, formula`${group.count} * ${each}`, {
      note: words`${describeBars(group)}.`,
    }),
    depth,
  };
}

/** Paulsen's code has no such rule, so under it too little steel is only warned of. */
function writeLeastSteel(
  sheet: Sheet,
  isRule: boolean,
  terms: Record<"width" | "depth" | "needed" | "area", Term>,
): void {
  const [least, {area}] = [leastBeamSteel.expr(terms), terms];
  if (isRule) {
    const clause = "ACI 318-77 10.5, by NEH-6 4.2.1";
    const demand = sheet.step(named("Least steel", "A_{s,min}", "in²"), least, {source: clause});
    sheet.check({name: "Least steel", demand, capacity: area, unit: "in²", clause, remedy: "Add bars."});
  } else if (area.value >= terms.needed.value && area.value < least.value)
    sheet.warn(
      words`With so little steel the beam could break as it first cracks. Later codes ask for ${amount(least.value, "in²", 3)}.`,
    );
}

/** What a section that is given only its moment leaves out. */
export const beamOmissions = [
  "shear, and room for stirrups",
  "bond and anchorage of the bars",
  "deflection, and depth for the span",
  "deep-beam action on a short span",
] as const;

/** Chooses bars, or takes the ones named, and checks them. Where there are none, a check says why. */
export function writeBeamBars(
  sheet: Sheet,
  request: BeamRequest & {depth: number},
  {bar, count}: {bar: BarName | "any"; count: number},
  needed: RequiredSteel | null,
  terms: Pick<SectionTerms, "width" | "flange" | "modularRatio" | "moment"> &
    Record<"depth" | "concrete" | "steel", Term>,
  explainFailure?: (remedy: Words) => void,
): {outputs: BarOutputs; reinforced?: ReinforcedBeam} {
  const beam = {...request, sizes: bar === "any" ? undefined : [bar]};
  const rules = rulesOf(beam);
  const {detailsFlexure, deductsDisplacedConcrete} = rules;
  const [stressClause, fitClause] =
    beam.code === "neh-6" ? ["NEH-6 4.2.2(a) and (b)", "NEH-6 4.2.2(e) and (k)"] : ["Paulsen", "Paulsen, page 29"];
  const reinforced = reinforce(beam, count, needed);
  if (!reinforced) {
    const remedy = beamRemedy(beam);
    explainFailure?.(remedy);
    const most = Math.max(0, ...beamLayouts(rules, beam.width, beam.cover, beam.sizes).map(({area}) => area));
    if (needed)
      sheet.check({
        name: "Steel that fits in two rows",
        demand: needed.steel,
        capacity: most,
        unit: "in²",
        clause: fitClause,
        remedy,
      });
    checkSomeBarsServe(sheet, fitClause, remedy);
    return {outputs: {...NOT_CHECKED, bars: "No design", steelProvided: null, thickness: null}};
  }

  const {bars, compressionBars} = reinforced;
  sheet.section("bars");
  const bottom = writeGroup(sheet, bars, terms.depth, "");
  const top =
    compressionBars &&
    writeGroup(
      sheet,
      compressionBars,
      term({label: "Depth to the top bars", symbol: "d'", unit: "in"}, compressionBars.offset),
      "'",
    );
  const row = {
    cover: term({label: "Clear cover", symbol: "c", unit: "in"}, coverOf(bars)),
    count: term(named("Bars in the bottom row", "N_1"), bars.rows[0]?.count ?? bars.count),
    diameter: term({label: "Diameter or side", symbol: "d_b", unit: "in"}, bars.bar.diameter),
    gap: term({label: "Clear gap", symbol: "g", unit: "in"}, clearGap(rules, bars.bar)),
  };
  const narrowest = sheet.step(
    {label: "Width that the bottom row needs", symbol: "b_{min}", unit: "in"},
    rowWidth.expr(row),
    {source: fitClause},
  );
  const offset = term({label: "Soffit to the centroid of the bars", symbol: "e", unit: "in"}, bars.offset);
  const thickness = sheet.step(beamBarOutputs.thickness, formula`${terms.depth} + ${offset}`);
  const worked = writeStresses(sheet, {...terms, thickness, bottom, top, deductsDisplacedConcrete});
  if (!worked) throw new RangeError("a beam with bars always has a solution");
  checkStresses(sheet, worked, {concrete: terms.concrete.value, steel: terms.steel.value}, stressClause);
  sheet.check({
    name: "Width for the bars",
    demand: narrowest,
    capacity: beam.width,
    unit: "in",
    clause: fitClause,
    remedy: "Use fewer and larger bars, or a wider beam.",
  });
  sheet.check({
    name: "Depth for the bars",
    demand: thicknessForBars(bars, compressionBars),
    capacity: thickness,
    unit: "in",
    clause: fitClause,
    remedy: "Use a deeper beam.",
  });
  sheet.section("detailing");
  if (needed) {
    const steel = term(named("Steel needed", "A_s", "in²"), needed.steel);
    writeLeastSteel(sheet, detailsFlexure, {...terms, needed: steel, area: bottom.area});
  }
  if (detailsFlexure) checkCracks(sheet, tensionFace(beam.width, reinforced));
  return {outputs: {...worked, bars: describeBars(bars), steelProvided: bottom.area, thickness}, reinforced};
}
