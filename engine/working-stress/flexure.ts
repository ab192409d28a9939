import {handbookBars} from "../../data/working-stress/allowables.js";
import {allowableStresses, chartModularRatio, modularRatioOf} from "../concrete/allowable/stresses.js";
import {temperatureSteelArea} from "../concrete/allowable/temperature.js";
import {checkSomeBarsServe, describeBars, slabLayouts, type SlabBars} from "../concrete/bar-layouts.js";
import {STRIP} from "../concrete/bar-measures.js";
import {barChoice, barSeriesInput, metricCover} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import type {Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {ANY_BAR} from "./bar-inputs.js";
import {rulesOf} from "./code-rules.js";
import {
  writeAllowables,
  writeBalanced,
  writeModularRatio,
  writeRectangleSteel,
  type BalancedTerms,
} from "./design-steps.js";
import type {RequiredSteel} from "./design.js";
import {checkedOutputs, NOT_CHECKED, sizeInput, strengthInput} from "./inputs.js";
import {slabRemedy} from "./remedies.js";
import {designSlab, requiredSlabSteel} from "./slab-design.js";
import {checkSlabDetailing, designOneWaySlab, type OneWaySlab} from "./slab-detailing.js";
import {checkNamedBars, spacingInput, writeSlabCheck} from "./slab-steps.js";

const code = "neh-6";
const source = "NEH-6 ES-161";

const REGIMES = {
  single: "Singly reinforced",
  double: "Doubly reinforced",
  tension: "Off the chart: both faces in tension",
  compression: "Off the chart: the thrust governs",
} as const;

const areas = {
  chartSteel: {label: "Steel read from the chart", symbol: "A", unit: "in²/ft", optional: true},
  steel: {label: "Tension steel needed", symbol: "A_s", unit: "in²/ft", optional: true},
  compressionSteel: {label: "Top steel needed", symbol: "A'_s", unit: "in²/ft", optional: true},
} as const;

type ChartTerms = Record<"moment" | "balancedMoment" | "depth" | "compressionDepth" | "axial", Term>;

function writeAreas(
  sheet: Sheet,
  terms: ChartTerms,
  balanced: BalancedTerms,
  needed: RequiredSteel,
): Record<keyof typeof areas, Term | number | null> {
  const {moment: Ms, depth: d, compressionDepth, axial: N} = terms;
  const fs = balanced.steel;
  if (needed.regime === "tension") {
    sheet.warn(
      "The pull acts between the two layers of bars, so the chart does not apply. The crack runs right through, and the layers share the pull by the lever rule.",
    );
    const upper = sheet.step(areas.compressionSteel, formula`-${Ms} / (${fs} * (${d} - ${compressionDepth}))`, {
      note: "These bars are in tension.",
    });
    return {
      chartSteel: null,
      compressionSteel: upper,
      steel: sheet.step(areas.steel, formula`-${N} / ${fs} - ${upper}`),
    };
  }
  const symbol = N.value === 0 ? "A_s" : "A";
  const {steel: A, compressionSteel} = writeRectangleSteel(
    sheet,
    {...terms, deductsDisplacedConcrete: true, symbol, unit: "in²/ft"},
    balanced,
    needed,
  );
  const steel = N.value === 0 ? A : sheet.step(areas.steel, formula`${A} - ${N} / ${fs}`, {source});
  if (needed.regime !== "compression") return {chartSteel: A, steel, compressionSteel: compressionSteel ?? 0};
  sheet.warn(
    "The chart asks for less than no tension steel, so it does not apply: the thrust governs. Any bars shown are found by trial, and checked as a section and as a short column.",
  );
  return {chartSteel: A, steel: null, compressionSteel: null};
}

export const workingStressFlexure = calculator({
  id: "working-stress-flexure",
  title: "Slab steel for moment and direct force",
  source: "NEH-6 ES-161 to ES-168, sheet 1",
  page: "working-stress/flexure",
  inputs: {
    moment: number({
      label: "Moment",
      symbol: "M",
      unit: "kip·ft/ft",
      default: 15.5,
      slider: [0, 100, 0.5],
      metricSlider: [0, 450, 1],
      min: 0,
      group: "Load",
      help: "About mid-thickness.",
    }),
    axial: number({
      label: "Direct force",
      symbol: "N",
      unit: "kip/ft",
      default: 0,
      slider: [-40, 80, 0.1],
      metricSlider: [-600, 1200, 5],
      group: "Load",
      help: "Compression is positive.",
    }),
    thickness: sizeInput("Thickness", "h", 12, [6, 36, 0.5]),
    cover: {
      ...sizeInput("Face to centre of bars", "d'", 2.5, [1.5, 3.5, 0.25]),
      ...metricCover,
      min: 0.5,
      source: "NEH-6 4.2.2(e)",
    },
    face: choice({
      label: "The stretched face is",
      options: {exposed: "Open to the air", unexposed: "Buried"},
      default: "exposed",
      help: "A buried face needs half the temperature steel.",
      source: "NEH-6 4.2.2(f)",
      added: true,
    }),
    fc: strengthInput(4000, [2500, 6000, 100]),
    rounding: choice({
      label: "Modular ratio",
      options: {charts: "To one decimal, as the charts", text: "A whole number, as the text"},
      default: "charts",
      group: "Materials",
      added: true,
    }),
    barSeries: {...barSeriesInput, group: "Bars"},
    bar: barChoice(handbookBars, {
      label: "Bar size",
      others: ANY_BAR,
      default: "any",
      group: "Bars",
    }),
    spacing: spacingInput(code),
  },
  outputs: {
    ...areas,
    depth: {label: "Effective depth", symbol: "d", unit: "in"},
    steelMoment: {label: "Moment about the tension steel", symbol: "M_s", unit: "kip·ft/ft"},
    balancedMoment: {label: "Balanced moment", symbol: "M_b", unit: "kip·ft/ft"},
    balancedDepth: {label: "Depth for balanced stresses", symbol: "d_{bal}", unit: "in", optional: true},
    balancedSteel: {label: "Steel at that depth", symbol: "A_{bal}", unit: "in²/ft", optional: true},
    regime: {label: "Zone of the chart", text: true},
    bars: {label: "Tension bars", text: true},
    compressionBars: {label: "Top bars", text: true},
    steelProvided: {label: "Steel provided", symbol: "A_p", unit: "in²/ft", optional: true},
    ...checkedOutputs,
  },
  headline: ["steel", "compressionSteel", "bars"],
  metricCase: {moment: 70, thickness: 300, cover: 65, fc: 30, barSeries: "metric"},
  notChecked: ({axial}) => [
    "shear and bond",
    ...(axial > 0 ? ["slenderness under the thrust"] : []),
    "development and laps of the bars",
    "temperature steel across the span and in the other face",
    "the greater cover of a face cast against earth",
    "deflection",
  ],
  compute({input, given, sheet}) {
    const {thickness: h, cover, moment: M, axial: N} = given;
    if (2 * input.cover > input.thickness)
      throw sheet.error(
        "cover",
        words`puts the tension bars beyond the middle of a ${amount(input.thickness, "in")} slab`,
      );

    sheet.section("constants");
    const n =
      input.rounding === "charts"
        ? writeModularRatio(sheet, given.fc, chartModularRatio(input), {source, note: "The charts keep one decimal."})
        : writeModularRatio(sheet, given.fc, modularRatioOf(code, input.fc), {source: "NEH-6 4.2.2"});
    const balanced = writeBalanced(sheet, writeAllowables(sheet, code, given.fc, n));
    const allowed = {...allowableStresses(code, input.fc), modularRatio: n.value, compressionRatio: n.value - 1};
    const accept = ({name}: SlabBars): boolean => input.bar === "any" || input.bar === name;
    const slabOf = (thickness: number): OneWaySlab => ({
      code,
      barSeries: input.barSeries,
      allowed,
      thickness,
      fc: input.fc,
      cover: input.cover,
      minimumSteel: temperatureSteelArea(thickness, input.face, 0),
      moment: 12_000 * input.moment,
      axial: 1000 * input.axial,
      accept,
    });
    const slab = slabOf(input.thickness);

    sheet.section("moment");
    const depth = sheet.step("depth", formula`${h} - ${cover}`);
    const offset = sheet.step(
      {label: "Middle of the slab to the steel", symbol: "d''", unit: "in"},
      formula`${h} / 2 - ${cover}`,
    );
    const steelMoment = sheet.step("steelMoment", formula`${M} + ${N} * ${offset}`, {source});

    sheet.section("balanced");
    const balancedMoment = sheet.step("balancedMoment", formula`${balanced.R} * ${STRIP} * ${depth}^2`);
    const balancedDepth =
      steelMoment.value > 0
        ? sheet.step("balancedDepth", formula`sqrt(${steelMoment} / (${balanced.R} * ${STRIP}))`)
        : null;
    const balancedSteel =
      balancedDepth && sheet.step("balancedSteel", formula`${balanced.p} * ${STRIP} * ${balancedDepth}`);

    sheet.section("areas");
    const needed = requiredSlabSteel(slab);
    const found = needed
      ? writeAreas(
          sheet,
          {moment: steelMoment, balancedMoment, depth, compressionDepth: cover, axial: N},
          balanced,
          needed,
        )
      : {chartSteel: null, steel: null, compressionSteel: null};

    const named = checkNamedBars(sheet, slab, input);
    const design = named ? undefined : designOneWaySlab(slab);
    // Bars that pass in stress alone are still shown, so that a check can name the rule that they break.
    const nearest = design?.found === false ? designSlab(slab) : design;
    const reinforced = nearest?.found ? nearest : named;
    const remedy = design?.found === false ? slabRemedy(slabOf, input.thickness, input.bar !== "any") : undefined;

    const worked =
      reinforced && writeSlabCheck(sheet, slab, reinforced, {...balanced, thickness: h, moment: M, axial: N});
    if (reinforced) checkSlabDetailing(sheet, slab, reinforced, {...balanced, axial: N}, remedy);
    else if (remedy) {
      if (steelMoment.value > balancedMoment.value)
        sheet.check({
          name: "Moment that the concrete can balance",
          demand: steelMoment,
          capacity: balancedMoment,
          unit: "kip·ft/ft",
          clause: source,
          remedy: words`Compression bars cannot make up the difference here. ${remedy}`,
        });
      const most = Math.max(...slabLayouts(rulesOf(slab)).map((bars) => (accept(bars) ? bars.area : 0)));
      if (needed)
        sheet.check({
          name: "Steel that fits in a foot",
          metricName: "Steel that fits in a metre",
          demand: Math.max(needed.steel, slab.minimumSteel),
          capacity: most,
          unit: "in²/ft",
          clause: "NEH-6 ES-46",
          remedy,
        });
      checkSomeBarsServe(sheet, "NEH-6 4.2.2", remedy);
    }

    return {
      outputs: {
        ...(worked ?? NOT_CHECKED),
        ...found,
        depth,
        steelMoment,
        balancedMoment,
        balancedDepth,
        balancedSteel,
        regime: needed ? REGIMES[needed.regime] : "Off the chart: too thin",
        bars: reinforced ? describeBars(reinforced.bars) : "No design",
        compressionBars: reinforced?.compressionBars ? describeBars(reinforced.compressionBars) : "None",
        steelProvided: reinforced?.bars.area ?? null,
      },
      detail: {slab, allowed, needed, reinforced},
    };
  },
});
