// How a beam fails as steel is added, and the constants behind it.
import {editionNames, editions} from "../../data/strength/editions.js";
import {beta1, concreteModulus, factoredLoad, phiFromStrain} from "../../engine/concrete/aci/edition.js";
import {tidy} from "../../engine/core/format.js";
import {at, linspace, roundDown, type Point} from "../../engine/core/numeric.js";
import {heldValue, type UnitSystem} from "../../engine/core/units.js";
import {amount} from "../../engine/core/words.js";
import type {failureModes} from "../../engine/strength/basis.js";
import {balancedRatio} from "../../engine/strength/limit-steps.js";
import {momentCurvature} from "../../engine/strength/moment-curvature.js";
import {drawSteelArea} from "../concrete/section.js";
import type {Figure} from "../drawing/figure.js";
import {roundStep} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {drawDepth, drawFailure, drawWidth, FAILURE_CONVENTION} from "./failure-view.js";

type Basis = typeof failureModes;

export const basisFigure: Figure<Basis> = {
  caption: `The beam as its top crushes: the section, its strains and its forces. ${FAILURE_CONVENTION} Drag the corner, or the level of the bars.`,
  draw(canvas, {inputs: {width, depth, steel, fy}, detail: {section, strength}, set}) {
    const pen = drawFailure(canvas, {bands: section.bands, state: strength.state, fy});
    pen.standsFor("$A_s$ $A_{s,min}$ $ρ$", () => drawSteelArea(pen, steel, depth, width));
    pen.reveals("$M_u$ $M_D$ $M_L$", () => pen.moment([width / 2, -depth / 2], {facing: 0, label: "$M$"}));
    drawWidth(pen, {symbol: "b", label: "Width", value: width, step: 0.5, set: (value) => set({width: value})});
    drawDepth(pen, -width / 2, {
      symbol: "d",
      label: "Depth",
      value: depth,
      step: 0.5,
      set: (value) => set({depth: value}),
    });
  },
};

const inKipFeet = ([curvature, moment]: Point): Point => [curvature, moment / 12_000];

export const curvatureChart: Chart<Basis> = {
  caption:
    "Moment against curvature, from no load until the concrete crushes. A long, level run is a ductile beam: the dot gives its last curvature as a multiple of that at yield. The thin curves are the same beam with the balanced amount of steel, with half of it, and with a quarter.",
  data({inputs, outputs, detail: {section}}) {
    const beam = {...inputs, thickness: at(section.bands, 0).height};
    const balanced = outputs.balancedRatio * inputs.width * inputs.depth;
    const own = momentCurvature(beam);
    const others = [0.25, 0.5, 1].map((share) => ({
      share,
      ...momentCurvature({...beam, steel: share * balanced}),
    }));
    const ductility = own.yielding && own.crushing[0] / own.yielding[0];
    return {
      x: {label: "Curvature", unit: "1/in"},
      y: {label: "Moment", unit: "kip·ft"},
      series: [
        ...others.map(({share, points}) => ({
          points: points.map(inKipFeet),
          tag: share === 1 ? "balanced" : `× ${share}`,
          tone: "muted" as const,
          thin: true,
        })),
        {points: own.points.map(inKipFeet), tone: "accent"},
      ],
      current: {
        at: inKipFeet(own.crushing),
        label: ductility ? `${ductility.toFixed(1)} × yield` : "no yield",
      },
    };
  },
};

const DASHES = ["dotted", "dashed", "solid"] as const;

export const phiChart: Chart<Basis> = {
  caption:
    "The strength reduction factor for your steel. 318-99 keeps it at 0.90, and forbids a beam with too much steel instead.",
  data({inputs: {fy}, outputs: {tensileStrain, phi}}) {
    const strains = [...linspace(0, 0.007, 140), Math.max(0.012, 1.1 * tensileStrain)];
    return {
      x: {label: "Net tensile strain, $ε_t$", unit: "", domain: [0, at(strains, -1)]},
      y: {label: "$φ$", unit: "", domain: [0.6, 0.95]},
      series: editionNames.map((edition, index) => ({
        label: edition,
        dash: at(DASHES, index),
        thin: index < 2,
        points: strains.map((strain): Point => [strain, phiFromStrain({edition, fy}, strain)]),
      })),
      current: {at: [tensileStrain, phi]},
      height: 240,
    };
  },
};

export const factorTable: Table<Basis> = {
  name: "load-and-strength-factors",
  caption:
    "The factors of each edition, and your factored moment under it. φ is for a ductile beam and for a tied column. Click a row to load it.",
  data: ({inputs, set}) => ({
    columns: [
      {label: "Edition"},
      {label: "Dead", decimals: 1},
      {label: "Live", decimals: 1},
      ...["flexure", "shear", "column"].map((use) => ({label: `$φ$, ${use}`, decimals: 2})),
      {label: "$M_u$", unit: "kip·ft", decimals: 1},
    ],
    rows: editionNames.map((edition) => {
      const {combinations, phi} = editions[edition];
      const {dead, live} = at(combinations, -1);
      const moment = factoredLoad(edition, {dead: inputs.deadMoment, live: inputs.liveMoment}).value;
      return [edition, dead, live, phi.flexure, phi.shear, phi.tied, moment];
    }),
    current: {row: editionNames.indexOf(inputs.edition)},
    select: (row) => set({edition: at(editionNames, row)}),
  }),
};

const inPsi = (megapascals: number[]): number[] => megapascals.map((stress) => heldValue(stress, "psi", "SI"));

const STRENGTHS = {
  US: [2500, 3000, 3500, 4000, 4500, 5000, 6000, 7000, 8000],
  SI: inPsi([20, 25, 28, 30, 35, 40, 45, 50, 55]),
};

export const concreteTable: Table<Basis> = {
  name: "modulus-and-beta1",
  caption:
    "Table A.1 and the table of $β_1$, recomputed. The printed moduli are about half a percent higher than the code's formula gives.",
  data: ({inputs, system, set}) => ({
    columns: [{label: "$f′_c$"}, {label: "$E_c$", unit: "ksi", decimals: 0}, {label: "$β_1$", decimals: 3}],
    rows: STRENGTHS[system].map((fc) => [amount(fc, "psi"), concreteModulus({fc}) / 1000, beta1({fc})]),
    current: {row: STRENGTHS[system].indexOf(inputs.fc)},
    select: (row) => set({fc: at(STRENGTHS[system], row)}),
  }),
};

const sharesOf = (grades: number[], system: UnitSystem): {grade: number; fy: number; share: number}[] =>
  grades.flatMap((grade) => {
    const fy = system === "SI" ? heldValue(grade, "psi", "SI") : 1000 * grade;
    return [1, 0.75, 0.5].map((share) => ({grade, fy, share}));
  });

const GRADES = {US: sharesOf([40, 50, 60, 75], "US"), SI: sharesOf([280, 350, 420, 520], "SI")};
const CONCRETES = {US: [2500, 3000, 4000, 5000, 6000], SI: inPsi([20, 25, 30, 35, 40])};

export const balancedTable: Table<Basis> = {
  name: "balanced-ratio",
  caption:
    "Table A.8, recomputed: the balanced ratio, the 318-99 limit of three-quarters of it, and half of it. Click a cell to give your beam that much steel.",
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: "Steel ratio",
      unit: "",
      decimals: 4,
      rows: {
        label: "Steel",
        keys: GRADES[system],
        heading: ({grade, share}) => `Grade ${grade}, ${share === 1 ? "" : share.toFixed(2) + " "}$ρ_b$`,
        current: GRADES[system].find(({fy}) => fy === inputs.fy),
      },
      columns: {
        label: "$f′_c$",
        keys: CONCRETES[system],
        heading: (fc) => amount(fc, "psi"),
        current: inputs.fc,
      },
      cell: ({fy, share}, fc) => share * balancedRatio({fc, fy}),
      select({fy, share}, fc) {
        const steel = share * balancedRatio({fc, fy}) * inputs.width * inputs.depth;
        set({fc, fy, steel: tidy(roundDown(steel, roundStep(0.01, "in²")))});
      },
    }),
};
