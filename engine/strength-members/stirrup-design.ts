import {concreteKinds} from "../../data/strength-members/detailing.js";
import {barDiameter, barLabel, gradeName} from "../concrete/aci/bar.js";
import {warnOfDeepBeam} from "../concrete/aci/beam-proportions.js";
import {clauseOf} from "../concrete/aci/clauses.js";
import {concreteShearOutput} from "../concrete/aci/concrete-shear.js";
import {closestWithoutTies} from "../concrete/aci/development.js";
import {warnOfMaterials} from "../concrete/aci/edition.js";
import {criticalShear, designShearAt, envelopeOutputs} from "../concrete/aci/shear-envelope.js";
import {
  chooseStirrup,
  closestStirrups,
  legSpacing,
  practicalSpacing,
  shearStrength,
  shearStrengthOutput,
  spacingLimits,
  stirrupCover,
  stirrupBars,
  webOf,
  webOutputs,
  widthForLegs,
  type Stirrup,
  type Web,
} from "../concrete/aci/stirrups.js";
import {barChoice, nearestBar, roundSize} from "../concrete/bar-series.js";
import {warnOfOwnWeight} from "../concrete/own-weight.js";
import {checkIfBroken} from "../core/broken-limits.js";
import {calculator, type Work} from "../core/calculator.js";
import {named, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, optionsOf} from "../core/inputs.js";
import {findRoot} from "../core/numeric.js";
import {amount, words} from "../core/words.js";
import {commonInputs, inches, lineLoadInputs, metricMaterials} from "./inputs.js";
import {layOutStirrups, scheduleOf, type Layout} from "./stirrup-layout.js";

const inputs = {
  edition: commonInputs.edition,
  span: number({
    label: "Clear span",
    symbol: "L",
    unit: "ft",
    default: 24,
    slider: [8, 40, 0.5],
    metricSlider: [2.5, 12, 0.1],
    above: 0,
    max: 200,
  }),
  ...lineLoadInputs(2, 2.2),
  pointLoad: number({
    label: "Live load at each third point",
    symbol: "P_L",
    unit: "kip",
    default: 0,
    slider: [0, 60, 1],
    min: 0,
  }),
  pattern: choice({
    label: "Live load stands",
    options: {worst: "Wherever it is worst", full: "On the whole span"},
    default: "worst",
  }),
  width: inches("Web width", "b_w", 14, [8, 36, 0.5], {metricSlider: [200, 900, 25], group: "Section"}),
  depth: inches("Effective depth", "d", 23.5, [8, 48, 0.5], {metricSlider: [200, 1200, 10], group: "Section"}),
  steel: number({
    label: "Tension steel",
    symbol: "A_s",
    unit: "in²",
    default: 4,
    slider: [0.5, 16, 0.1],
    above: 0,
    group: "Section",
    help: "Only 318-19 counts it. Give the least area along the span.",
  }),
  barSeries: {...commonInputs.barSeries, group: "Section"},
  stirrup: barChoice(stirrupBars, {
    label: "Stirrup",
    others: {auto: "Choose for me"},
    default: "auto",
    group: "Section",
  }),
  legs: number({
    label: "Legs",
    symbol: "n",
    unit: "",
    default: 2,
    slider: [2, 6, 1],
    min: 2,
    integer: true,
    group: "Section",
    when: ({stirrup}) => stirrup !== "auto",
  }),
  axial: number({
    label: "Factored axial force",
    symbol: "N_u",
    unit: "kip",
    default: 0,
    slider: [-150, 400, 5],
    metricSlider: [-700, 1800, 25],
    group: "Section",
    help: "Compression is positive.",
  }),
  below: inches("Concrete below the steel's centroid", "h - d", 2.5, [1.5, 6, 0.25], {group: "Section"}),
  fc: commonInputs.fc,
  fy: commonInputs.fy,
  concrete: choice({label: "Concrete", options: optionsOf(concreteKinds), default: "normal", group: "Materials"}),
};

const outputs = {
  ...envelopeOutputs,
  concreteShear: concreteShearOutput,
  designConcreteShear: named("Concrete's share, reduced", "\\phi V_c", "kip"),
  ...webOutputs,
  strengthSpacing: {...webOutputs.strengthSpacing, optional: true},
  spacing: {...named("Spacing at the support", "s", "in"), optional: true},
  strength: {...shearStrengthOutput, optional: true},
  count: {...named("Stirrups in the span", "N"), optional: true},
  schedule: {label: "Stirrups from each face", text: true},
} as const;

/** The main bars' size is not given, so the cover is tested with the smallest bar and stirrup. */
function checkRoom({input, sheet}: Work<typeof inputs, typeof outputs>, web: Web, stirrup: Stirrup | null): void {
  const [clause, smallest] = [clauseOf(input.edition, "cover"), barDiameter(nearestBar(input.barSeries, "#3")).value];
  checkIfBroken(sheet, {
    name: "Room for cover below the bars",
    demand: stirrupCover(input.barSeries) + (stirrup ? smallest : 0) + smallest / 2,
    capacity: input.below,
    unit: "in",
    clause,
    remedy: "Allow more concrete below the steel.",
  });
  if (stirrup)
    checkIfBroken(sheet, {
      name: "The legs fit inside the cover",
      demand: widthForLegs(web, stirrup),
      capacity: input.width,
      unit: "in",
      clause,
      remedy: "Widen the web, or use fewer or smaller legs.",
    });
}

export const stirrupDesign = calculator({
  id: "aci-stirrups",
  title: "Stirrups for a simple beam",
  source: "ACI 318",
  page: "strength-members/shear",
  inputs,
  outputs,
  headline: ["shear", "designConcreteShear", "spacing"],
  metricCase: {
    ...metricMaterials,
    barSeries: "metric",
    span: 7.2,
    deadLoad: 30,
    liveLoad: 35,
    width: 350,
    depth: 600,
    steel: 2500,
    below: 65,
  },
  notChecked: ({edition, fy, barSeries}) => [
    "bending, and anchorage of the main bars at the supports",
    "torsion",
    "loads hung from below, or a beam carried by another",
    ...(closestWithoutTies({edition, fy, barSeries}) > 0
      ? [`closer stirrups where ${gradeName(barSeries, 80_000)} bars lap or are developed`]
      : []),
    "ties for compression bars",
    "earthquake detailing",
  ],
  compute(work) {
    const {input, given, sheet} = work;
    const {edition, depth, barSeries} = input;
    const halfSpan = 6 * input.span;
    if (depth >= halfSpan) throw sheet.error("depth", "reaches half the span, so the member is no beam");
    if (input.width < roundSize(barSeries, 4, 100) - 1e-9)
      throw sheet.error("width", "leaves no room for a stirrup inside the cover");
    if (input.pointLoad > 0 && depth >= 4 * input.span)
      throw sheet.error("depth", "reaches past the point loads, so the member is no beam");
    const height = depth + input.below;
    warnOfDeepBeam(sheet, {...input, thickness: height, loadAt: input.pointLoad > 0 ? input.span / 3 : Infinity});
    warnOfMaterials(sheet, input);
    if (input.concrete === "normal") warnOfOwnWeight(sheet, input.deadLoad, input.width * height);
    if (input.axial > (0.1 * input.fc * input.width * height) / 1000)
      sheet.warn(
        "Under more than a tenth of its crushing load, the member must also be designed and tied as a column.",
      );

    sheet.section("demand");
    const beam = {...given, edition, patterned: input.pattern === "worst"};
    const demand = criticalShear(beam, sheet);
    const [Vu, shearAt] = [demand.shear, (x: number): number => designShearAt(beam, x)];

    sheet.section("concrete");
    const overall = named("Overall depth", "h", "in");
    const thickness =
      input.axial === 0 ? height : sheet.step(overall, formula`${given.depth} + ${amount(input.below, "in")}`);
    const section = {...given, edition, barSeries, thickness, lambda: concreteKinds[input.concrete].lambda};
    const isNeeded = Vu.value > webOf(section).threshold.value;
    const web = webOf(section, sheet, isNeeded);
    sheet.section("concrete");
    const designConcreteShear = sheet.step("designConcreteShear", formula`${web.phi} * ${web.concrete}`);
    const stirrup = input.stirrup === "auto" ? chooseStirrup(web, Vu.value) : {bar: input.stirrup, legs: input.legs};
    const limits = spacingLimits(web, stirrup, Vu, sheet);
    const common = {
      ...demand,
      ...limits,
      concreteShear: web.concrete,
      designConcreteShear,
      threshold: web.threshold,
      greatestSteelShear: web.greatest,
    };
    const detail = {beam, web, stirrup, layout: {runs: [], positions: []} as Layout};
    const check = (
      name: string,
      asked: Term | number,
      capacity: Term | number,
      unit: "kip" | "in",
      clause: string,
      remedy: string,
    ): boolean => sheet.check({name, demand: asked, capacity, unit, clause, remedy}).pass;

    checkRoom(work, web, isNeeded ? stirrup : null);
    if (!isNeeded) {
      check(
        "The beam needs no stirrups",
        Vu,
        web.threshold,
        "kip",
        clauseOf(edition, "stirrupsNeeded"),
        "Add stirrups.",
      );
      return {outputs: {...common, spacing: null, strength: null, count: 0, schedule: "none required"}, detail};
    }
    const practical = practicalSpacing(limits.least, barSeries);
    const holds = check(
      "The web does not crush",
      limits.steelShear,
      web.greatest,
      "kip",
      clauseOf(edition, "webCrushing"),
      "Widen or deepen the beam. More stirrups will not help.",
    );
    const fits = check(
      "Concrete can be placed between the stirrups",
      closestStirrups(barSeries),
      limits.least,
      "in",
      "Practice",
      "Use a larger stirrup, more legs or a deeper beam.",
    );
    if (!holds || !fits)
      return {outputs: {...common, spacing: null, strength: null, count: null, schedule: "no design"}, detail};

    sheet.section("choice");
    const spacing = sheet.step("spacing", practical, {
      note: words`The least of the limits, ${amount(limits.least, "in")}, rounded down.`,
    });
    const strength = shearStrength(web, stirrup, spacing, sheet);
    check("Shear strength", Vu, strength, "kip", clauseOf(edition, "shearStrength"), "Close up the stirrups.");
    check(
      "Least area of stirrups",
      spacing,
      limits.minimumSteelSpacing,
      "in",
      clauseOf(edition, "leastStirrups"),
      "Close up the stirrups.",
    );
    check(
      "Spacing along the span",
      spacing,
      limits.crackSpacing,
      "in",
      clauseOf(edition, "stirrupSpacing"),
      "Close up the stirrups.",
    );
    if (limits.across !== null)
      check(
        "Spacing of legs across the web",
        legSpacing(web, stirrup),
        limits.across,
        "in",
        clauseOf(edition, "stirrupSpacing"),
        "Add legs.",
      );

    const excess = (x: number): number => shearAt(x) - web.threshold.value;
    const layout = layOutStirrups({
      barSeries,
      halfSpan,
      reach: excess(halfSpan) >= 0 ? halfSpan : findRoot(excess, 0, halfSpan),
      spacingAt: (x) => practicalSpacing(spacingLimits(web, stirrup, shearAt(x)).least, barSeries),
    });
    const schedule = words`${barLabel(stirrup.bar)} with ${stirrup.legs} legs: ${scheduleOf(layout.runs)}`;
    return {
      outputs: {...common, spacing, strength, count: layout.positions.length, schedule},
      detail: {...detail, layout},
    };
  },
});
