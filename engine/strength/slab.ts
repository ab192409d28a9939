import {CONCRETE_WEIGHT, standardBars, type RolledBar} from "../../data/concrete/bars.js";
import {LIVE_OVER_DEAD, slabSupports} from "../../data/strength/supports.js";
import {barArea, barDiameter} from "../concrete/aci/bar.js";
import {warnOfDeepBeam} from "../concrete/aci/beam-proportions.js";
import {citing, clauseOf} from "../concrete/aci/clauses.js";
import {checkCover, checkYield} from "../concrete/aci/conditions.js";
import {factoredLoad, materialInputs, warnOfMaterials} from "../concrete/aci/edition.js";
import {greatestTemperatureSpacing, leastSlabSteel, leastThickness} from "../concrete/aci/limits.js";
import {checkSomeBarsServe} from "../concrete/bar-layouts.js";
import {STRIP} from "../concrete/bar-measures.js";
import {barChoice, barSeriesInput, barsIn, metricCover, nearestBar, roundSize} from "../concrete/bar-series.js";
import {concreteWeight} from "../concrete/own-weight.js";
import {checkIfBroken} from "../core/broken-limits.js";
import {calculator} from "../core/calculator.js";
import {known, named} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, optionsOf, type Values, type ValuesOf} from "../core/inputs.js";
import {roundUp} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {designAt, fullPhiAxis, type Strength} from "./design.js";
import {absent, loadInputs, METRIC_MATERIALS, optional, PER_FOOT, sizeInput, spanInput} from "./inputs.js";
import {largestLiveLoad} from "./load-steps.js";
import {chooseMat, SLAB_BARS, stripOf, temperatureMat, type Mat, type Slab} from "./slab-bars.js";
import {checkMat, checkShear, checkSupport, describeMat, matOutputs, writeSpacingLimits} from "./slab-steps.js";
import {armGuessInput, requiredSteelOutput, writeExactSteel, writeTrials} from "./steel-steps.js";

const isContinuous = ({support}: Values): boolean => support === "one-end" || support === "both-ends";

const inputs = {
  span: spanInput(14, [4, 28, 0.5], {
    max: 100,
    metricSlider: [1.2, 8.5, 0.1],
    help: "The clear span, where the slab is continuous.",
  }),
  ...loadInputs(0, 150, {unit: "psf", slider: [0, 400, 5], metricSlider: [0, 20, 0.25]}),
  support: choice({label: "Supports", options: optionsOf(slabSupports), default: "simple", group: "Span and load"}),
  place: choice({
    label: "Design the bars",
    options: {span: "In the span", support: "Over the support"},
    default: "span",
    group: "Span and load",
    when: isContinuous,
  }),
  thickness: sizeInput("Thickness", "h", 0, [0, 18, 0.5], {
    min: 0,
    help: "0 takes the thinnest that passes and needs no check of deflection.",
  }),
  barSeries: {...barSeriesInput, group: "Section"},
  bar: barChoice(SLAB_BARS, {
    label: "Bar size",
    others: {any: "Choose for me"},
    default: "any",
    group: "Section",
  }),
  barSpacing: sizeInput("Spacing", "s", 0, [0, 20, 0.5], {
    metricSlider: [0, 500, 25],
    min: 0,
    help: "0 takes the widest that passes.",
    when: ({bar}) => bar !== "any",
  }),
  cover: sizeInput("Clear cover", "c_c", 0.75, [0.75, 3, 0.25], {...metricCover, metricSlider: [20, 75, 5]}),
  ...materialInputs,
  armGuess: armGuessInput(0.95),
};

interface SlabDetail {
  readonly slab: Slab;
  /** The moment stretches the top. */
  readonly hogs: boolean;
  readonly across: Mat;
  readonly built: {readonly mat: Mat; readonly strength: Strength} | null;
}

type SlabCase = ValuesOf<typeof inputs>;

/** No floor is made thinner. */
const thinnestFloor = ({barSeries}: SlabCase): number => roundSize(barSeries, 4, 100);

/** Inches: the search for a thickness goes no further past its start. */
const SEARCH = 36;

const RATING = "At this section alone, and only while it is within three times the dead load.";

function bendingOf({support, place}: SlabCase): {divisor: number; hogs: boolean} {
  const {sagging, hogging} = slabSupports[support];
  if (sagging === null) return {divisor: hogging, hogs: true};
  return hogging !== null && place === "support" ? {divisor: hogging, hogs: true} : {divisor: sagging, hogs: false};
}

const deadAt = ({deadLoad}: SlabCase, thickness: number): number => deadLoad + (CONCRETE_WEIGHT * thickness) / 12;

/** Psf. The approximate moments allow for only so much shifting of the live load from span to span. */
const greatestLive = (input: SlabCase, thickness: number): number =>
  isContinuous(input) ? LIVE_OVER_DEAD * deadAt(input, thickness) : Infinity;

/** The strip that a case gives at any thickness, with its own weight. */
export function slabAt(input: SlabCase, thickness: number): Slab {
  const {edition, fc, fy, barSeries, cover, span} = input;
  const load = factoredLoad(edition, {dead: deadAt(input, thickness), live: input.liveLoad}).value;
  return {
    ...{edition, fc, fy, barSeries, cover, thickness},
    moment: (12 * load * span ** 2) / bendingOf(input).divisor,
    shear: (depth) => load * Math.max(0, slabSupports[input.support].shear * span - depth / 12),
  };
}

const sizesOf = ({bar, barSeries}: SlabCase): readonly RolledBar[] =>
  bar === "any" ? barsIn(barSeries, SLAB_BARS) : [bar];

/** One thickness serves the whole slab, so the moment over a support must be carried too. */
function thinnestSlab(input: SlabCase, least: number): number {
  const step = roundSize(input.barSeries, 0.5, 10);
  const start = roundUp(Math.max(least, thinnestFloor(input), 2 * input.cover + 1.5), step);
  const places = isContinuous(input) ? (["support", "span"] as const) : [input.place];
  const serves = (thickness: number): boolean =>
    input.liveLoad <= greatestLive(input, thickness) &&
    places.every((place) => chooseMat(slabAt({...input, place}, thickness), sizesOf(input)));
  for (let thickness = start; thickness <= start + SEARCH; thickness += step) if (serves(thickness)) return thickness;
  return start;
}

function checkConditions(sheet: Sheet, input: SlabCase, slab: Slab, bar: RolledBar): void {
  const {edition, cover, liveLoad} = input;
  checkCover(sheet, edition, "slab", cover, input.barSeries);
  checkYield(sheet, input);
  checkIfBroken(sheet, {
    name: "Live load that the approximate moments allow",
    demand: liveLoad,
    capacity: greatestLive(input, slab.thickness),
    unit: "psf",
    clause: clauseOf(edition, "coefficientLimits"),
    remedy: "Thicken the slab, or find the moments with the live load on chosen spans, in the beam workbench.",
  });
  if (!isContinuous(input) || input.place === "support") return;
  const {moment} = slabAt({...input, place: "support"}, slab.thickness);
  checkSupport(sheet, slab, bar, known("Moment over the support", "M_u", PER_FOOT.moment, moment / 12_000));
}

function omissions(input: SlabCase): string[] {
  const other = input.place === "span" ? "the top bars over the supports" : "the bottom bars in the span";
  return [
    ...(isContinuous(input) ? [other, "that neighbouring spans are within a fifth of this one"] : []),
    input.thickness > 0 ? "deflection" : "deflection under partitions that sagging would damage",
    "anchorage, laps and cut-offs of the bars",
    "concentrated loads and openings",
    ...(input.support === "simple" || input.support === "one-end" ? ["top bars at an end that is built in"] : []),
    ...(input.support === "cantilever" ? ["the span or wall that holds the cantilever"] : []),
    "cover for weather, soil or fire",
  ];
}

export const aciSlab = calculator({
  id: "aci-slab",
  title: "A one-way slab by strength design",
  source: "ACI 318",
  page: "strength/slabs",
  inputs,
  outputs: {
    leastThickness: named("Thickness that needs no check of deflection", "h_{min}", "in"),
    slabThickness: named("Thickness of the slab", "h", "in"),
    selfWeight: named("Weight of the slab", "w_o", "psf"),
    factoredLoad: named("Factored load", "w_u", "psf"),
    factoredMoment: named("Factored moment", "M_u", "kip·ft/ft"),
    depth: named("Depth to the steel", "d", "in"),
    leastSteel: named("Least steel, and temperature steel", "A_{s,min}", "in²/ft"),
    ...optional({
      firstSteel: named("Steel, first trial", "A_{s1}", "in²/ft"),
      firstBlock: named("Depth of the block, first trial", "a_1", "in"),
      requiredSteel: requiredSteelOutput(PER_FOOT),
      requiredSpacing: named("Spacing that gives the area", "s_{req}", "in"),
      largestLiveLoad: named("Largest live load, in bending", "w_{L,max}", "psf"),
    }),
    ...matOutputs,
    bars: {label: "Main bars", text: true},
    temperatureBars: {label: "Bars across the span", text: true},
  },
  headline: ["slabThickness", "bars"],
  metricCase: {...METRIC_MATERIALS, barSeries: "metric", span: 4.2, liveLoad: 5, cover: 20},
  notChecked: omissions,
  compute({input, given, sheet}) {
    const {edition, support, barSeries, bar, barSpacing} = input;
    const {divisor, hogs} = bendingOf(input);
    const ownMat = bar !== "any" && barSpacing > 0 ? {bar, spacing: barSpacing} : null;
    const assumed = bar === "any" ? nearestBar(barSeries, "#4") : bar;
    const {diameter} = standardBars[assumed];
    if (input.thickness > 0 && input.thickness < 2 * input.cover + diameter - 1e-9)
      throw sheet.error("thickness", "leaves no room for bars inside the cover");
    if (ownMat && barSpacing <= diameter + 1e-9) throw sheet.error("barSpacing", "leaves no gap between the bars");
    warnOfMaterials(sheet, input);

    sheet.section("thickness");
    const least = sheet.step(
      "leastThickness",
      leastThickness({...given, barSeries, slenderness: slabSupports[support].slenderness}),
      citing(edition, "slabThickness"),
    );
    const h = sheet.step("slabThickness", input.thickness || thinnestSlab(input, least.value), {
      note: input.thickness
        ? "As given."
        : words`Rounded up, to ${amount(thinnestFloor(input), "in")} at least, and more if the load asks for it.`,
    });
    if (h.value < least.value - 1e-9)
      sheet.warn(
        words`A slab thinner than ${amount(least.value, "in")} must have its deflection calculated (${clauseOf(edition, "slabThickness")}).`,
      );

    sheet.section("load");
    const selfWeight = sheet.step("selfWeight", formula`${concreteWeight} * ${h}`);
    const dead = formula`${given.deadLoad} + ${selfWeight}`;
    const load = sheet.step(
      "factoredLoad",
      factoredLoad(edition, {dead, live: given.liveLoad}),
      citing(edition, "loads"),
    );
    const moment = sheet.step(
      "factoredMoment",
      formula`${load} * ${given.span}^2 / ${divisor}`,
      isContinuous(input) ? citing(edition, "momentCoefficients") : {},
    );

    const slab = slabAt(input, h.value);
    const mat = ownMat ?? chooseMat(slab, sizesOf(input));
    const size = mat?.bar ?? assumed;
    sheet.section("depth");
    const depth = sheet.step("depth", formula`${h} - ${given.cover} - ${barDiameter(size)} / 2`, {
      note: `For ${standardBars[size].label} bars.`,
    });
    const strip = stripOf(slab, size);
    warnOfDeepBeam(sheet, {...strip, span: input.span, thickness: h.value});
    const singly = slab.moment <= designAt(strip, fullPhiAxis(strip)).designMoment;
    const first = singly ? writeTrials(sheet, strip, moment, given.armGuess, PER_FOOT)[0] : undefined;
    const requiredSteel = singly ? writeExactSteel(sheet, strip, moment, PER_FOOT) : null;

    sheet.section("least");
    const leastSteel = sheet.step(
      "leastSteel",
      leastSlabSteel({edition, barSeries, fy: given.fy, thickness: h}),
      citing(edition, "slabMinimum"),
    );
    sheet.step(
      named("Greatest spacing of temperature bars", "s_T", "in"),
      greatestTemperatureSpacing({thickness: h}),
      citing(edition, "temperatureSpacing"),
    );
    sheet.section("spacing");
    const requiredSpacing =
      requiredSteel &&
      sheet.step("requiredSpacing", formula`${STRIP} * ${barArea(size)} / max(${requiredSteel}, ${leastSteel})`);
    const limits = writeSpacingLimits(sheet, slab, h);
    const across = temperatureMat(slab);
    const common = {
      ...{leastThickness: least, slabThickness: h, selfWeight, factoredLoad: load, factoredMoment: moment, depth},
      ...{leastSteel, requiredSteel, requiredSpacing, temperatureBars: describeMat(across)},
      firstSteel: first?.steel ?? null,
      firstBlock: first?.blockDepth ?? null,
    };
    const detail: SlabDetail = {slab, hogs, across, built: null};
    if (!mat) {
      checkSomeBarsServe(
        sheet,
        clauseOf(edition, "slabStrength"),
        "Thicken the slab, or try another size of bar or less cover.",
      );
      checkConditions(sheet, input, slab, size);
      return {
        outputs: {...common, ...absent(matOutputs), bars: "None will do", largestLiveLoad: null},
        detail,
      };
    }

    const {outputs, strength} = checkMat(sheet, slab, mat, {moment, leastSteel, ...limits});
    checkShear(sheet, slab, mat, {load, span: given.span, steel: outputs.steel, share: slabSupports[support].shear});
    checkConditions(sheet, input, slab, size);
    sheet.section("live");
    const carried = sheet.step(
      named("Factored load that the slab can carry", "w_{u,max}", "psf"),
      formula`${divisor} * ${outputs.designMoment} / ${given.span}^2`,
    );
    const spare = largestLiveLoad(edition, carried, dead);
    return {
      outputs: {
        ...common,
        ...outputs,
        bars: describeMat(mat),
        largestLiveLoad:
          spare && sheet.step("largestLiveLoad", spare, {note: isContinuous(input) ? RATING : undefined}),
      },
      detail: {...detail, built: {mat, strength}},
    };
  },
});
