// What the closed forms and the stiffness method make of a barrel.
import {barrelSteps, stiffnessRatio, type JointMoments} from "../../engine/beams/barrel-formulas.js";
import {boxFrame} from "../../engine/beams/box-frame.js";
import {forcesAt, TYPICAL_MODULUS, type Face} from "../../engine/beams/box.js";
import {givenTerms} from "../../engine/core/calculator.js";
import {term, valueIn, type Operand} from "../../engine/core/expression.js";
import {formatFixed} from "../../engine/core/format.js";
import {choice, number} from "../../engine/core/inputs.js";
import {at, linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {Sheet} from "../../engine/core/sheet.js";
import {shownUnit} from "../../engine/core/units.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {BOX_EFFECTS, drawBoxDiagrams} from "./box-drawing.js";

export const boxSettings = {
  tabulated: choice({
    label: "Tabulate",
    options: {moment: "Moment", shear: "Shear", thrust: "Thrust"},
    default: "moment",
  }),
  released: number({
    label: "Release the corners",
    symbol: "r",
    unit: "%",
    default: 0,
    slider: [0, 100, 5],
    min: 0,
    max: 100,
    added: true,
  }),
};

type BoxFrame = typeof boxFrame;
type Settings = typeof boxSettings;
type Barrel = Scene<BoxFrame, Settings>;

export const diagramsFigure: Figure<BoxFrame, Settings> = {
  caption: words`Positive values are drawn outside, and to the right of a centre wall. Positive moment stretches that side, positive shear turns a piece clockwise, and positive thrust is compression. The deflections are magnified, and are for uncracked concrete with $E$ = ${amount(TYPICAL_MODULUS / 1000, "ksi", 3)}.`,
  draw: (canvas, {detail, system}) =>
    drawBoxDiagrams(canvas, detail.solved, system, canvas.small ? ["moment"] : undefined),
};

const momentOf = (moment: Operand): number => valueIn(moment, BOX_EFFECTS.moment.unit);

const RATIOS = linspace(-1.5, 1.5, 30).map((power) => 10 ** power);

export const stiffnessChart: Chart<BoxFrame, Settings> = {
  caption:
    "The closed forms for your shape and pressures, as the slabs are made stiffer than the walls. Tension outside is positive.",
  data({inputs, detail: {closed}}) {
    const given = givenTerms(boxFrame.inputs, inputs);
    const cases = RATIOS.map((C) => {
      const slabThickness = term(
        given.slabThickness,
        inputs.wallThickness * Math.cbrt((C * inputs.span) / inputs.height),
      );
      return {C, ...barrelSteps(new Sheet(), inputs.barrels, {...given, slabThickness})};
    });
    const line = (joint: keyof JointMoments): Point[] => cases.map((found) => [found.C, momentOf(found[joint] ?? 0)]);
    return {
      x: {label: "Slab's stiffness over wall's, $C$", unit: "", log: true, domain: [at(RATIOS, 0), at(RATIOS, -1)]},
      y: {label: "Moment", unit: "lb·ft/ft"},
      series: [
        {points: line("topCorner"), label: "Top corner", tone: "moment"},
        {points: line("bottomCorner"), label: "Bottom corner", tone: "moment", dash: "dashed", thin: true},
        ...(inputs.barrels === 2
          ? [{points: line("topCentre"), label: "Over the centre wall", tone: "reaction", dash: "centre"} as const]
          : []),
      ],
      current: {at: [stiffnessRatio(inputs), momentOf(closed.topCorner)]},
    };
  },
};

export const comparisonTable: Table<BoxFrame, Settings> = {
  name: "box-frame-joints",
  caption: ({detail: {omitted}}) =>
    omitted.length === 0
      ? "The two methods share no arithmetic, and agree. They part when you add something that the closed forms leave out."
      : `The two methods differ, because the closed forms here leave out ${new Intl.ListFormat("en-GB").format(omitted)}.`,
  data({inputs: {barrels, span}, system, detail: {closed, solved}}) {
    const joints: [string, Operand | undefined, Face, number][] = [
      ["Top left", closed.topCorner, "top", 0],
      ["Bottom left", closed.bottomCorner, "bottom", 0],
      ["Top centre", closed.topCentre, "top", span],
      ["Bottom centre", closed.bottomCentre, "bottom", span],
      ["Top right", closed.topCorner, "top", barrels * span],
      ["Bottom right", closed.bottomCorner, "bottom", barrels * span],
    ];
    const column = {unit: "lb·ft/ft", decimals: 0, bare: true} as const;
    return {
      title: `Moment, ${shownUnit(column.unit, system)}`,
      columns: [
        {label: "Joint"},
        {...column, label: barrels === 1 ? "ES-28" : "ES-29"},
        {...column, label: "Stiffness method"},
      ],
      rows: joints.flatMap(([name, moment, face, x]) =>
        moment === undefined ? [] : [[name, momentOf(moment), forcesAt(solved, face, x).moment]],
      ),
    };
  },
};

export const memberTable: Table<BoxFrame, Settings> = {
  name: "box-frame-members",
  caption:
    "The left-hand barrel at the tenth points of its members, from the left of a slab and from the top of a wall.",
  data({inputs: {barrels, span, height}, settings: {tabulated}, system, detail: {solved}}) {
    const {label, unit} = BOX_EFFECTS[tabulated];
    const faces: [string, Face, number][] = [
      ["Roof", "top", span],
      ["Floor", "bottom", span],
      ["Left wall", "left", height],
      barrels === 1 ? ["Right wall", "right", height] : ["Centre wall", "centre", height],
    ];
    return {
      title: `${label}, ${shownUnit(unit, system)}`,
      columns: [{label: "$k$"}, ...faces.map(([label]) => ({label, unit, decimals: 0, bare: true}))],
      rows: sequence(0, 1, 0.1).map((k) => [
        formatFixed(k, 1),
        ...faces.map(([, face, length]) => forcesAt(solved, face, k * length)[tabulated]),
      ]),
    };
  },
};

export function centreWallInWords({outputs: {centreReaction}}: Barrel): Words {
  if (centreReaction === null) return "";
  if (Math.abs(centreReaction) < 0.01) return "In your case no such force is needed.";
  return words`In your case it is ${amount(Math.abs(centreReaction), "lb/ft")}, ${centreReaction > 0 ? "upward" : "downward"}.`;
}
