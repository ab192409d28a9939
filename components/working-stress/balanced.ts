// A rectangle at its allowable moment, and how that moment grows with steel.
import {balancedConstants, leverArmRatio, resistanceFactor} from "../../engine/concrete/allowable/balanced.js";
import {solveCrackedSection} from "../../engine/concrete/cracked-section.js";
import {formatNumber} from "../../engine/core/format.js";
import {linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {heldValue, shownValue} from "../../engine/core/units.js";
import type {balancedSection} from "../../engine/working-stress/balanced-section.js";
import {axisForRatio} from "../../engine/working-stress/rules.js";
import {drawSteelArea} from "../concrete/section.js";
import type {Figure} from "../drawing/figure.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {keysIn} from "./round-values.js";
import {DIAGRAM_CONVENTION, drawDepth, drawNamedDepth, drawSectionView, drawWidth} from "./section-view.js";

type Balanced = typeof balancedSection;

export const balancedFigure: Figure<Balanced> = {
  caption: `The section, to scale, under its allowable moment. ${DIAGRAM_CONVENTION} Drag the neutral axis, and the steel changes to put it there.`,
  draw(canvas, {inputs, outputs, system, set}) {
    const {width, depth, steel, modularRatio} = inputs;
    const thickness = depth + Math.min(2, depth / 4);
    const section = {bands: [{width, height: thickness}], layers: [{area: steel, depth}], modularRatio};
    const stresses = solveCrackedSection(section, {moment: 12_000 * outputs.allowableMoment}) ?? undefined;
    const pen = drawSectionView(canvas, {
      ...section,
      stresses,
      pushDepth: (outputs.k * depth) / 3,
      allowed: {concrete: inputs.allowableConcrete, steel: inputs.allowableSteel, modularRatio},
    });
    pen.standsFor("$A_s$ $p$ $M_s$", () => drawSteelArea(pen, steel, depth, width));
    drawDepth(
      pen,
      -width / 2,
      {symbol: "d", value: depth, label: "Effective depth", set: (value) => set({depth: value})},
      2,
    );
    drawWidth(pen, -thickness, {symbol: "b", value: width, label: "Width", set: (value) => set({width: value})}, 4);
    drawNamedDepth(pen, width / 2, [0, outputs.k * depth], "kd");
    pen.handle({
      at: [0, -outputs.k * depth],
      axis: "y",
      step: 0.1,
      unit: "in",
      label: "Neutral axis",
      move([, y]) {
        const x = Math.max(0.1 * depth, Math.min(0.7 * depth, -y));
        const area = shownValue((width * x ** 2) / (2 * modularRatio * (depth - x)), "in²", system);
        set({steel: heldValue(Number(area.toPrecision(3)), "in²", system)});
      },
    });
  },
};

export const resistanceChart: Chart<Balanced> = {
  caption:
    "The moment that each material allows, as steel is added. The lower curve governs, and the two cross at the balanced ratio.",
  data({inputs: {modularRatio: n, allowableConcrete: concrete, allowableSteel: steel, width, depth}, outputs}) {
    const last = Math.max(2.5 * outputs.balancedRatio, 1.1 * outputs.steelRatio);
    const curve = (factor: (p: number, k: number, j: number) => number): Point[] =>
      linspace(0, 1, 60).map((share) => {
        const p = last * share ** 2;
        const k = axisForRatio({p, n});
        return [100 * p, factor(p, k, leverArmRatio({k}))];
      });
    return {
      x: {label: "Steel ratio, $p$", unit: "%", domain: [0, 100 * last]},
      y: {label: "$M$/$bd$²", unit: "psi", domain: [0, 2 * outputs.balancedR]},
      series: [
        {label: "Steel at its limit", tone: "tension", dash: "dashed", points: curve((p, _, j) => p * steel * j)},
        {
          label: "Concrete at its limit",
          tone: "compression",
          points: curve((_, k, j) => resistanceFactor({concrete, k, j})),
        },
      ],
      rules: [{x: 100 * outputs.balancedRatio, label: "balanced"}],
      current: {at: [100 * outputs.steelRatio, (12_000 * outputs.allowableMoment) / (width * depth ** 2)]},
    };
  },
};

export const constantsTable: Table<Balanced> = {
  name: "k-j-p-r",
  caption:
    "Paulsen's table, for your modular ratio and with your stresses added. He prints it for $n$ = 12 and $n$ = 15. Click a row to load it.",
  data({inputs: {modularRatio, allowableConcrete, allowableSteel}, system, set}) {
    const listed = keysIn(system, "psi", sequence(16_000, 20_000, 2000), [110, 125, 140]).flatMap((steel) =>
      keysIn(system, "psi", sequence(600, 800, 50), sequence(4, 6, 0.5)).map((concrete) => ({steel, concrete})),
    );
    const isCurrent = ({steel, concrete}: (typeof listed)[number]): boolean =>
      steel === allowableSteel && concrete === allowableConcrete;
    const cases = listed.some(isCurrent) ? listed : [{steel: allowableSteel, concrete: allowableConcrete}, ...listed];
    return {
      title: `Balanced constants for $n$ = ${formatNumber(modularRatio)}`,
      columns: [
        {label: "$f_{sa}$", unit: "psi"},
        {label: "$f_{ca}$", unit: "psi"},
        {label: "$k$", decimals: 3},
        {label: "$j$", decimals: 3},
        {label: "$p$", decimals: 4},
        {label: "$R$", unit: "psi", decimals: 1},
      ],
      rows: cases.map((stresses) => {
        const {k, j, p, R} = balancedConstants({...stresses, modularRatio});
        return [stresses.steel, stresses.concrete, k, j, p, R];
      }),
      current: {row: cases.findIndex(isCurrent)},
      select: (row) => set({allowableSteel: cases[row]?.steel, allowableConcrete: cases[row]?.concrete}),
    };
  },
};
