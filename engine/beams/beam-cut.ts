import {calculator} from "../core/calculator.js";
import {term, type Operand} from "../core/expression.js";
import {formula, type Formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {solveBeam} from "./beam.js";
import {pointLoad, spreadLoad} from "./member-loads.js";
import {bending, checkOnBeam, distance, force, isLeftOfCut} from "./span.js";

const source = "NEH-6 3.1";

const plus = (sum: Formula, isPresent: boolean, part: Operand): Formula =>
  isPresent ? formula`${sum} + ${part}` : sum;
const minus = (sum: Formula, isPresent: boolean, part: Operand): Formula =>
  isPresent ? formula`${sum} - ${part}` : sum;

export const beamCut = calculator({
  id: "beam-cut",
  title: "The forces at a cut through a beam",
  source,
  page: "beams/statics",
  inputs: {
    cut: number({label: "Cut's distance from A", symbol: "x", unit: "ft", default: 9, slider: [0, 30, 0.25], source}),
    span: number({label: "Span", symbol: "L", unit: "ft", default: 16, slider: [4, 24, 0.25], above: 0, source}),
    overhang: number({
      label: "Overhang beyond B",
      symbol: "c",
      unit: "ft",
      default: 0,
      slider: [0, 10, 0.25],
      min: 0,
      source,
    }),
    uniformLoad: number({
      label: "Uniform load",
      symbol: "w",
      unit: "kip/ft",
      default: 0.5,
      slider: [0, 3, 0.05],
      min: 0,
      source,
    }),
    pointLoad: number({
      label: "Point load",
      symbol: "P",
      unit: "kip",
      default: 0,
      slider: [0, 20, 0.5],
      min: 0,
      source,
    }),
    position: number({
      label: "Point load's distance from A",
      symbol: "a",
      unit: "ft",
      default: 5,
      slider: [0, 30, 0.25],
      source,
    }),
    lean: number({
      label: "Point load's lean",
      symbol: "\\alpha",
      unit: "°",
      default: 0,
      slider: [-60, 60, 1],
      min: -90,
      max: 90,
      source,
      help: "From the vertical. It is positive when the load pushes towards A.",
    }),
  },
  outputs: {
    leftReaction: force("Reaction at A", "R_A"),
    rightReaction: force("Reaction at B", "R_B"),
    horizontalReaction: force("Horizontal reaction at A", "H_A"),
    thrust: force("Thrust at the cut", "N"),
    shear: force("Shear at the cut", "V"),
    moment: bending("Moment at the cut", "M"),
  },
  metricCase: {cut: 2.8, span: 5, uniformLoad: 8, position: 1.5},
  headline: ["thrust", "shear", "moment"],
  compute({input, given, sheet}) {
    const length = input.span + input.overhang;
    const isLoaded = input.pointLoad > 0;
    checkOnBeam(sheet, "cut", input.cut, length, "the cut");
    if (isLoaded) checkOnBeam(sheet, "position", input.position, length, "the point load");
    const {span: L, overhang: c, uniformLoad: w, pointLoad: P, position: a, lean, cut: x} = given;
    const [sumH, sumV, sumM] = ["NEH-6 eq. 6.3-1", "NEH-6 eq. 6.3-2", "NEH-6 eq. 6.3-3"].map((source) => ({source}));

    sheet.section("reactions");
    const Pv = sheet.step(force("Downward part of the point load", "P_v"), formula`${P} * cos(${lean})`);
    const W = sheet.step(force("Whole uniform load", "W"), formula`${w} * (${L} + ${c})`);
    const RB = sheet.step("rightReaction", formula`(${Pv} * ${a} + 1/2 * ${W} * (${L} + ${c})) / ${L}`, sumM);
    const RA = sheet.step("leftReaction", formula`${Pv} + ${W} - ${RB}`, sumV);
    const HA = sheet.step("horizontalReaction", formula`${P} * sin(${lean})`, sumH);
    if (RA.value < -1e-9)
      sheet.warn(words`The beam would tip about B: the pin at A must hold it down with ${amount(-RA.value, "kip")}.`);

    const [hasLoad, hasRoller] = [
      isLoaded && isLeftOfCut(input.position, input.cut),
      isLeftOfCut(input.span, input.cut),
    ];
    sheet.section("left");
    const Ph = term(force("Horizontal part of the point load", "P_h"), HA);
    const thrust = sheet.step("thrust", minus(formula`${HA}`, hasLoad, Ph), sumH);
    const shear = sheet.step("shear", plus(minus(formula`${RA} - ${w} * ${x}`, hasLoad, Pv), hasRoller, RB), sumV);
    const spread = formula`${RA} * ${x} - ${w} * ${x}^2 / 2`;
    const moment = sheet.step(
      "moment",
      plus(minus(spread, hasLoad, formula`${Pv} * (${x} - ${a})`), hasRoller, formula`${RB} * (${x} - ${L})`),
      sumM,
    );

    sheet.section("right");
    const s = sheet.step(distance("Length of the right-hand piece", "s"), formula`${L} + ${c} - ${x}`);
    const loadIsRight = isLoaded && !hasLoad;
    sheet.step(
      force("Shear, from the right", "V'"),
      minus(plus(formula`${w} * ${s}`, loadIsRight, Pv), !hasRoller, RB),
      sumV,
    );
    const held = hasRoller ? formula`-${w} * ${s}^2 / 2` : formula`${RB} * (${L} - ${x}) - ${w} * ${s}^2 / 2`;
    sheet.step(bending("Moment, from the right", "M'"), minus(held, loadIsRight, formula`${Pv} * (${a} - ${x})`), sumM);

    const beam = solveBeam({
      length,
      supports: [
        {at: 0, kind: "pin"},
        {at: input.span, kind: "roller"},
      ],
      loads: [spreadLoad(0, length, input.uniformLoad), ...(isLoaded ? [pointLoad(input.position, Pv.value)] : [])],
    });
    return {
      outputs: {leftReaction: RA, rightReaction: RB, horizontalReaction: HA, thrust, shear, moment},
      detail: {beam, hasLoad, hasRoller},
    };
  },
});
