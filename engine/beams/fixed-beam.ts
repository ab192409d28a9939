import {calculator} from "../core/calculator.js";
import type {Operand, Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {endSupports, solveBeam} from "./beam.js";
import {extremes} from "./diagram.js";
import {spreadLoad} from "./member-loads.js";
import {
  partialShareA,
  partialShareB,
  pointEndMomentA,
  pointEndMomentB,
  triangularEndMomentA,
  triangularEndMomentB,
  uniformEndMoment,
} from "./rules.js";
import {
  bending,
  checkOnBeam,
  distance,
  force,
  isLeftOfCut,
  metricSpan,
  ratio,
  simpleMoments,
  simpleReactionParts,
  spanInputs,
  spanLoads,
  sumPresent,
  wholeLoads,
} from "./span.js";

const [ES17, ES32] = ["NEH-6 ES-17", "NEH-6 ES-32"];
const group = "Partial load";

const partialInputs = {
  partialLoad: number({
    label: "Partial load",
    symbol: "q",
    unit: "kip/ft",
    default: 0,
    slider: [0, 5, 0.05],
    min: 0,
    group,
    source: ES32,
  }),
  partialFrom: number({
    label: "Start of the partial load",
    symbol: "x_1",
    unit: "ft",
    default: 0,
    slider: [0, 40, 0.25],
    group,
    source: ES32,
    when: ({partialLoad}) => partialLoad !== 0,
  }),
  partialTo: number({
    label: "End of the partial load",
    symbol: "x_2",
    unit: "ft",
    default: 6,
    slider: [0, 40, 0.25],
    group,
    source: ES32,
    when: ({partialLoad}) => partialLoad !== 0,
  }),
};

type PartialTerms = Readonly<Record<keyof typeof partialInputs | "span" | "k", Term>>;
type Part = readonly [load: Term, part: Operand];

/** ES-32: a load from z₁L to z₂L is one from A to z₂L, less one from A to z₁L. */
function partialSteps(
  sheet: Sheet,
  given: PartialTerms,
): Record<"endA" | "endB" | "A" | "B" | "moment" | "passed", Part> {
  const {partialLoad: q, partialFrom: x1, partialTo: x2, span: L, k} = given;
  const remarks = {source: ES32};
  const z1 = sheet.step(ratio("Its start, as a share of the span", "z_1"), formula`${x1} / ${L}`);
  const z2 = sheet.step(ratio("Its end, as a share of the span", "z_2"), formula`${x2} / ${L}`);
  const endMoment = (end: "A" | "B", share: typeof partialShareA): Term => {
    const whole = sheet.step(ratio(`Share at ${end}, loaded up to the end`, `${end}_2`), share.expr({z: z2}), remarks);
    const gap =
      z1.value > 0 &&
      sheet.step(ratio(`Share at ${end}, loaded up to the start`, `${end}_1`), share.expr({z: z1}), remarks);
    const net = gap ? formula`${whole} - ${gap}` : whole;
    return sheet.step(
      bending(`Moment at ${end} from the partial load`, `M_{${end}q}`),
      formula`${net} * ${q} * ${L}^2 / 12`,
      remarks,
    );
  };
  const [endA, endB] = [endMoment("A", partialShareA), endMoment("B", partialShareB)];
  const W = sheet.step(force("Whole partial load", "W_q"), formula`${q} * (${x2} - ${x1})`);
  const A = sheet.step(force("Its simple reaction at A", "R_{Aq}"), formula`${W} / 2 * (2 - ${z1} - ${z2})`, remarks);
  const B = sheet.step(force("Its simple reaction at B", "R_{Bq}"), formula`${W} / 2 * (${z1} + ${z2})`, remarks);

  const covered = formula`${k} * ${L} - ${x1}`;
  const [moment, passed] =
    k.value <= z1.value
      ? [formula`${A} * ${k} * ${L}`, 0]
      : k.value >= z2.value
        ? [formula`${B} * (1 - ${k}) * ${L}`, W]
        : [formula`${A} * ${k} * ${L} - ${q} / 2 * ${covered}^2`, formula`${q} * ${covered}`];
  const simple = sheet.step(bending("Its simple moment at the section", "M_q"), moment);
  return {endA: [q, endA], endB: [q, endB], A: [q, A], B: [q, B], moment: [q, simple], passed: [q, passed]};
}

export const fixedBeam = calculator({
  id: "fixed-beam",
  title: "Shear and moment in a fixed-ended beam",
  source: "NEH-6 ES-17 and ES-32",
  page: "beams/fixed",
  inputs: {...spanInputs, ...partialInputs},
  outputs: {
    leftMoment: bending("Moment at A, hogging", "M_{AB}^F"),
    rightMoment: bending("Moment at B, hogging", "M_{BA}^F"),
    leftReaction: force("Reaction at A", "R_A"),
    rightReaction: force("Reaction at B", "R_B"),
    simpleMoment: bending("Simple moment at the section", "M^S"),
    moment: bending("Moment at the section", "M"),
    shear: force("Shear at the section", "V"),
    maxMoment: bending("Greatest sagging moment", "M_{max}"),
    maxMomentAt: distance("Place of the greatest sagging moment", "x_m"),
  },
  metricCase: {...metricSpan, partialTo: 2.4},
  headline: ["leftMoment", "rightMoment", "maxMoment"],
  compute({input, given, sheet}) {
    const {span, partialLoad, partialFrom, partialTo} = input;
    if (input.pointLoad > 0) checkOnBeam(sheet, "position", input.position, span, "the point load");
    if (partialLoad > 0) {
      checkOnBeam(sheet, "partialFrom", partialFrom, span, "the partial load");
      checkOnBeam(sheet, "partialTo", partialTo, span, "the partial load");
      if (partialTo < partialFrom)
        throw sheet.error("partialTo", words`is before the load's start at ${amount(partialFrom, "ft")}`);
    }
    const {span: L, pointLoad: P, position: a, k} = given;
    const from17 = (label: string, symbol: string, work: Operand): Term =>
      sheet.step(bending(label, symbol), work, {source: ES17});

    sheet.section("point-ends");
    const z = sheet.step(ratio("Place of the point load", "z"), formula`${a} / ${L}`);
    const pointA = from17("Moment at A from the point load", "M_{Ap}", pointEndMomentA.expr({P, z, L}));
    const pointB = from17("Moment at B from the point load", "M_{Bp}", pointEndMomentB.expr({P, z, L}));

    sheet.section("spread-ends");
    const {Wu, Wt} = wholeLoads(sheet, given);
    const uniform = from17("Moment at each end from the uniform load", "M_{Eu}", uniformEndMoment({W: Wu, L}));
    const triangleA = from17("Moment at A from the triangular load", "M_{At}", triangularEndMomentA({W: Wt, L}));
    const triangleB = from17("Moment at B from the triangular load", "M_{Bt}", triangularEndMomentB({W: Wt, L}));

    sheet.section("partial");
    const partial = partialLoad > 0 ? [partialSteps(sheet, given)] : [];

    sheet.section("ends");
    const MA = sheet.step(
      "leftMoment",
      sumPresent([P, pointA], [Wu, uniform], [Wt, triangleA], ...partial.map(({endA}) => endA)),
    );
    const MB = sheet.step(
      "rightMoment",
      sumPresent([P, pointB], [Wu, uniform], [Wt, triangleB], ...partial.map(({endB}) => endB)),
    );

    sheet.section("reactions");
    const parts = simpleReactionParts(given, {Wu, Wt});
    const simpleA = sheet.step(
      force("Simple reaction at A", "R_A^S"),
      sumPresent(...parts.A, ...partial.map(({A}) => A)),
    );
    const simpleB = sheet.step(
      force("Simple reaction at B", "R_B^S"),
      sumPresent(...parts.B, ...partial.map(({B}) => B)),
    );
    const leftReaction = sheet.step("leftReaction", formula`${simpleA} + (${MA} - ${MB}) / ${L}`, {source: ES32});
    const rightReaction = sheet.step("rightReaction", formula`${simpleB} - (${MA} - ${MB}) / ${L}`, {source: ES32});

    const moments = simpleMoments(sheet, given, {Wu, Wt});
    sheet.section("section");
    const simpleMoment = sheet.step("simpleMoment", sumPresent(...moments, ...partial.map(({moment}) => moment)), {
      note: "Each load's moment on a simple span, by ES-1, ES-23 and ES-2.",
    });
    const moment = sheet.step("moment", formula`${simpleMoment} - (1 - ${k}) * ${MA} - ${k} * ${MB}`);
    const point: Part[] = isLeftOfCut(input.position, input.k * span) ? [[P, P]] : [];
    const passed = sheet.step(
      force("Load to the left of the section", "W_k"),
      sumPresent(
        [Wu, formula`${k} * ${Wu}`],
        [Wt, formula`${k}^2 * ${Wt}`],
        ...point,
        ...partial.map(({passed}) => passed),
      ),
    );
    const shear = sheet.step("shear", formula`${leftReaction} - ${passed}`);

    const loads = [...spanLoads(input), ...partial.map(() => spreadLoad(partialFrom, partialTo, partialLoad))];
    const beam = solveBeam({length: span, supports: endSupports(span, "fixed"), loads});
    const {greatest} = extremes(beam.diagram, "moment");
    const maxMomentAt = sheet.step("maxMomentAt", greatest.at, {note: "Where the shear passes through zero."});
    const maxMoment = sheet.step("maxMoment", greatest.value, {
      note: "The height of the simple diagram above the closing line there.",
    });
    return {
      outputs: {
        leftMoment: MA,
        rightMoment: MB,
        leftReaction,
        rightReaction,
        simpleMoment,
        moment,
        shear,
        maxMoment,
        maxMomentAt,
      },
      detail: {beam},
    };
  },
});
