import {deflectionLimits, durations} from "../../data/strength-members/service.js";
import {barDiameter} from "../concrete/aci/bar.js";
import {citing, clauseOf} from "../concrete/aci/clauses.js";
import {checkYield} from "../concrete/aci/conditions.js";
import {aciRoot} from "../concrete/aci/constants.js";
import {concreteModulus, steelModulus, warnOfMaterials} from "../concrete/aci/edition.js";
import {effectiveFlangeWidth} from "../concrete/aci/limits.js";
import {requiredCover} from "../concrete/aci/placement.js";
import {crackedProperties} from "../concrete/cracked-section.js";
import {warnOfOwnWeight} from "../concrete/own-weight.js";
import {areaMoments, teeBands, type Band} from "../concrete/section.js";
import {checkIfBroken} from "../core/broken-limits.js";
import {calculator, type Work} from "../core/calculator.js";
import {known, named, type Operand, type Term} from "../core/expression.js";
import {formula, sumOf} from "../core/formula.js";
import {choice, number, optionsOf, type Values} from "../core/inputs.js";
import {amount} from "../core/words.js";
import {checkDeflections, limitOutputs} from "./deflection-limits.js";
import {commonInputs, inches, lineLoadInputs, metricMaterials} from "./inputs.js";
import {effectiveInertia, elasticDeflection, serviceMoment, supports} from "./stiffness.js";

const RUPTURE = aciRoot(7.5, "0.62");

const group = "Section";
const mayBeAbsent = {group, above: undefined, min: 0};
const isSimple = ({support}: Values): boolean => support === "simple";

const inputs = {
  edition: commonInputs.edition,
  support: choice({label: "Support", options: optionsOf(supports), default: "simple"}),
  span: number({
    label: "Span",
    symbol: "L",
    unit: "ft",
    default: 22,
    slider: [5, 40, 0.5],
    metricSlider: [1.5, 12, 0.1],
    above: 0,
  }),
  ...lineLoadInputs(1, 0.7),
  sustained: number({
    label: "Share of live load that stays",
    symbol: "p",
    unit: "",
    default: 0.25,
    slider: [0, 1, 0.05],
    min: 0,
    max: 1,
  }),
  duration: choice({label: "It stays for", options: optionsOf(durations), default: "5-years"}),
  use: choice({label: "The beam carries", options: optionsOf(deflectionLimits), default: "tolerant"}),
  width: inches("Web width", "b_w", 12, [8, 36, 0.5], {metricSlider: [200, 900, 25], group}),
  thickness: inches("Overall depth", "h", 22, [6, 48, 0.5], {metricSlider: [150, 1200, 10], group}),
  below: inches("Concrete beyond the steel's centroid", "h - d", 2.5, [1, 5, 0.25], {group}),
  steel: number({
    label: "Tension steel",
    symbol: "A_s",
    unit: "in²",
    default: 2.37,
    slider: [0.4, 12, 0.01],
    metricSlider: [250, 7750, 10],
    above: 0,
    group,
  }),
  compressionSteel: number({
    label: "Compression steel",
    symbol: "A'_s",
    unit: "in²",
    default: 0,
    slider: [0, 6, 0.01],
    metricSlider: [0, 4000, 10],
    min: 0,
    group,
  }),
  compressionDepth: inches("Depth to compression steel", "d'", 2.5, [1.5, 4, 0.25], {
    group,
    when: ({compressionSteel}) => compressionSteel !== 0,
  }),
  flangeWidth: inches("Flange width", "b", 0, [0, 96, 2], {
    ...mayBeAbsent,
    when: isSimple,
    help: "Zero for a rectangle.",
  }),
  flangeThickness: inches("Flange thickness", "h_f", 4, [2, 8, 0.5], {
    ...mayBeAbsent,
    when: (values) => isSimple(values) && values.flangeWidth !== 0,
  }),
  fc: commonInputs.fc,
  fy: commonInputs.fy,
  rounding: choice({
    label: "Modular ratio",
    options: {exact: "As calculated", whole: "Nearest whole number"},
    default: "exact",
    group: "Materials",
  }),
};

const outputs = {
  grossInertia: named("Gross moment of inertia", "I_g", "in⁴"),
  crackingMoment: named("Cracking moment", "M_{cr}", "kip·ft"),
  neutralAxis: named("Neutral axis when cracked", "kd", "in"),
  crackedInertia: named("Cracked moment of inertia", "I_{cr}", "in⁴"),
  moment: named("Service moment", "M_a", "kip·ft"),
  effectiveInertia: named("Effective moment of inertia", "I_e", "in⁴"),
  immediate: named("Immediate deflection, all load", "\\Delta_i", "in"),
  dead: named("Deflection from dead load", "\\Delta_D", "in"),
  sustainedDeflection: named("Deflection from sustained load", "\\Delta_S", "in"),
  live: limitOutputs.live,
  multiplier: named("Long-term multiplier", "\\lambda_\\Delta"),
  creep: named("Added by creep and shrinkage", "\\Delta_t", "in"),
  later: limitOutputs.later,
  total: named("Total deflection", "\\Delta", "in"),
  allowed: limitOutputs.allowed,
  steelStress: named("Steel stress at a crack", "f_s", "psi"),
};

type Beam = Work<typeof inputs, typeof outputs>;

function bandsOf({input, sheet}: Beam): Band[] {
  const depth = input.thickness - input.below;
  if (depth <= 0) throw sheet.error("below", "is not less than the overall depth");
  if (input.compressionSteel > 0 && input.compressionDepth >= depth)
    throw sheet.error("compressionDepth", "is not above the tension steel");
  if (input.flangeWidth === 0 || input.support === "cantilever") {
    if (input.flangeWidth > 0) sheet.warn("A cantilever's flange is in tension, and is left out.");
    return teeBands({...input, flangeWidth: 0});
  }
  if (input.flangeWidth < input.width) throw sheet.error("flangeWidth", "is narrower than the web");
  if (input.flangeThickness >= input.thickness)
    throw sheet.error("flangeThickness", "is not less than the overall depth");
  return teeBands(input);
}

function uncracked({input: {edition}, given, sheet}: Beam, bands: readonly Band[]): Record<"Ig" | "Mcr", Term> {
  const [{area, first, second}, h] = [areaMoments(bands), given.thickness];
  const isTee = bands.length > 1;
  const Ig = isTee
    ? sheet.step("grossInertia", second - first ** 2 / area, {
        note: "Flange and web about their common centroid, without the bars.",
      })
    : sheet.step("grossInertia", formula`${given.width} * ${h}^3 / 12`);
  const yt = sheet.step(
    named("Centroid to the tension face", "y_t", "in"),
    isTee ? h.value - first / area : formula`${h} / 2`,
  );
  const fr = sheet.step(
    named("Modulus of rupture", "f_r", "psi"),
    formula`${RUPTURE} * root(${given.fc})`,
    citing(edition, "rupture"),
  );
  return {
    Ig,
    Mcr: sheet.step("crackingMoment", formula`${fr} * ${Ig} / ${yt}`, citing(edition, "crackingMoment")),
  };
}

function cracked({input, given, sheet}: Beam, bands: readonly Band[]): Record<"Ec" | "n" | "d" | "kd" | "Icr", Term> {
  const Ec = sheet.step(
    named("Modulus of the concrete", "E_c", "psi"),
    concreteModulus.expr(given),
    citing(input.edition, "concreteModulus"),
  );
  const ratio = formula`${steelModulus} / ${Ec}`;
  const n = sheet.step(
    named("Modular ratio", "n"),
    input.rounding === "whole" ? formula`floor(${ratio} + 0.5)` : ratio,
  );
  if (n.value < 1) throw sheet.error("fc", "would make concrete stiffer than steel");
  const d = sheet.step(named("Effective depth", "d", "in"), formula`${given.thickness} - ${amount(input.below, "in")}`);
  const top = input.compressionSteel > 0 ? [{depth: input.compressionDepth, area: input.compressionSteel}] : [];
  const {neutralAxis} = crackedProperties({
    bands,
    layers: [{depth: d.value, area: input.steel}, ...top],
    modularRatio: n.value,
  });
  const kd = sheet.step("neutralAxis", neutralAxis, {
    note: "Where the first moments of the compressed concrete and the transformed steel balance.",
  });
  const {flangeWidth: b, flangeThickness: hf, width: bw, compressionDepth: cover} = given;
  const [isTee, reachesWeb] = [bands.length > 1, kd.value > hf.value];
  const block = formula`${isTee ? b : bw} * ${known(kd.label, "(kd)", "in", kd)}^3 / 3`;
  const parts = [
    isTee && reachesWeb ? formula`${block} - (${b} - ${bw}) * (${kd} - ${hf})^3 / 3` : block,
    formula`${n} * ${given.steel} * (${d} - ${kd})^2`,
  ];
  if (input.compressionSteel > 0)
    parts.push(
      formula`${cover.value < kd.value ? formula`${n} - 1` : n} * ${given.compressionSteel} * (${kd} - ${cover})^2`,
    );
  const Icr = sheet.step("crackedInertia", sumOf(parts), {
    note: "The second moment of the same areas about that axis.",
  });
  return {Ec, n, d, kd, Icr};
}

function checkSection({input, given, sheet}: Beam): void {
  if (isSimple(input) && input.flangeWidth > 0)
    checkIfBroken(sheet, {
      name: "The whole flange acts with the web",
      demand: input.flangeWidth,
      capacity: effectiveFlangeWidth({...input, shape: "tee", spacing: input.flangeWidth, span: given.span}),
      unit: "in",
      clause: clauseOf(input.edition, "teeFlange"),
      remedy: "Give only the effective width of the flange.",
    });
  // Nothing has less cover than the smallest bar in an indoor slab.
  checkIfBroken(sheet, {
    name: "Room for cover to the bars",
    demand: requiredCover("interior", "slab", "#3") + barDiameter("#3").value / 2,
    capacity: Math.min(input.below, input.compressionSteel > 0 ? input.compressionDepth : Infinity),
    unit: "in",
    clause: clauseOf(input.edition, "cover"),
    remedy: "Set the bars further from the face.",
  });
}

export const serviceDeflection = calculator({
  id: "service-deflection",
  title: "Deflection of a cracked beam",
  source: "ACI 318",
  page: "strength-members/deflection",
  inputs,
  outputs,
  headline: ["live", "later", "allowed"],
  metricCase: {
    ...metricMaterials,
    span: 6.6,
    deadLoad: 15,
    liveLoad: 10,
    width: 300,
    thickness: 550,
    below: 65,
    steel: 1470,
    compressionDepth: 65,
    flangeThickness: 100,
  },
  notChecked: ({support, use}) => [
    "strength in bending and shear",
    ...(use === "roof" || use === "finished-roof" ? ["ponding of water"] : ["vibration"]),
    support === "cantilever" ? "rotation of the cantilever's root" : "movement of the supports",
    "early cracking under construction loads",
    "spacing of the bars, and the cover that their exposure needs",
  ],
  compute(work) {
    const {input, given, sheet} = work;
    const [{edition, support}, {span: L, deadLoad: wD, liveLoad: wL}] = [input, given];
    const bands = bandsOf(work);
    warnOfMaterials(sheet, input);
    warnOfOwnWeight(sheet, input.deadLoad, areaMoments(bands).area);
    sheet.section("uncracked");
    const {Ig, Mcr} = uncracked(work, bands);
    sheet.section("cracked");
    const {Ec, n, d, kd, Icr} = cracked(work, bands);

    const inertiaAt = (moment: Term, symbol: string): Operand => {
      if (moment.value === 0) return formula`${Ig}`;
      const ratio = sheet.step(named("Cracking moment over service moment", symbol), formula`${Mcr} / ${moment}`);
      return effectiveInertia({edition, gross: Ig, cracked: Icr, ratio});
    };
    const [averaged, elastic] = [citing(edition, "effectiveInertia"), citing(edition, "immediateDeflection")];
    sheet.section("effective");
    const moment = sheet.step("moment", serviceMoment(support, formula`${wD} + ${wL}`, L));
    const Ie = sheet.step("effectiveInertia", inertiaAt(moment, "r"), averaged);
    const immediate = sheet.step("immediate", elasticDeflection(support, moment, L, Ec, Ie), elastic);

    const stage = (output: "dead" | "sustainedDeflection", kind: string, letter: string, load: Operand): Term => {
      const M = sheet.step(named(`Moment from ${kind} load`, `M_${letter}`, "kip·ft"), serviceMoment(support, load, L));
      const I = sheet.step(
        named(`Effective inertia under ${kind} load`, `I_${letter}`, "in⁴"),
        inertiaAt(M, `r_${letter}`),
        averaged,
      );
      return sheet.step(output, elasticDeflection(support, M, L, Ec, I), elastic);
    };
    sheet.section("live");
    const dead = stage("dead", "dead", "D", wD);
    const live = sheet.step("live", formula`${immediate} - ${dead}`);

    sheet.section("long-term");
    const sustainedDeflection = stage(
      "sustainedDeflection",
      "sustained",
      "S",
      formula`${wD} + ${given.sustained} * ${wL}`,
    );
    const xi = known("Time factor", "\\xi", "", durations[input.duration].factor);
    const rho = sheet.step(
      named("Compression steel ratio", "\\rho'"),
      formula`${given.compressionSteel} / (${bands.length > 1 ? given.flangeWidth : given.width} * ${d})`,
    );
    const multiplier = sheet.step("multiplier", formula`${xi} / (1 + 50 * ${rho})`, citing(edition, "longTerm"));
    const creep = sheet.step("creep", formula`${multiplier} * ${sustainedDeflection}`, citing(edition, "longTerm"));
    const total = sheet.step("total", formula`${immediate} + ${creep}`);

    sheet.section("limit");
    const later = sheet.step("later", formula`${creep} + ${live}`, citing(edition, "deflectionLimit"));
    const allowed = checkDeflections(sheet, input, {span: L, live, later, dead, multiplier});
    sheet.section("stress");
    const steelStress = sheet.step("steelStress", formula`${n} * ${moment} * (${d} - ${kd}) / ${Icr}`);
    sheet.check({
      name: "The bars stay elastic",
      demand: steelStress,
      capacity: given.fy,
      unit: "psi",
      clause: "Assumed by the method",
      remedy: "Add steel: this beam is not strong enough, and its deflections mean nothing.",
    });
    checkYield(sheet, input);
    checkSection(work);

    const section = {grossInertia: Ig, crackingMoment: Mcr, neutralAxis: kd, crackedInertia: Icr, effectiveInertia: Ie};
    return {
      outputs: {
        ...section,
        moment,
        immediate,
        dead,
        live,
        sustainedDeflection,
        multiplier,
        creep,
        later,
        total,
        allowed,
        steelStress,
      },
      detail: {bands, modulus: Ec.value, modularRatio: n.value},
    };
  },
});
