// The strains and forces behind one point of a column's interaction diagram.
import {at} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {tiedColumn} from "../../engine/strength-members/tied-column.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Table} from "../views/table.js";

type Tied = typeof tiedColumn;

export const strainFigure: Figure<Tied> = {
  caption: "Strains and forces at failure under your axial load. Compression is drawn to the right.",
  draw(canvas, {inputs: {thickness}, detail: {state}}) {
    if (!state) {
      canvas
        .frame({x: [-1, 1], y: [-1, 1], height: 230})
        .label([0, 0], "The column cannot carry this axial load at all.", {tone: "fail"});
      return;
    }
    const bottom = 0.003 * (1 - thickness / state.neutralAxis);
    const forces = [state.concreteForce, ...state.layers.map(({force}) => force)];
    const view = {y: [-thickness, 0], height: 230, stretch: true};
    const [strain, force] = canvas.row([
      {...view, x: [0, 0.003, bottom], margin: [44, 24, 24, 24], title: "Strain"},
      {...view, x: [0, ...forces], margin: [44, 96, 24, 20], share: 1.4, title: "Force"},
    ]);
    const zero = -Math.min(state.neutralAxis, thickness);
    strain.area(
      [
        [0, 0],
        [0.003, 0],
        [Math.max(bottom, 0), zero],
        [0, zero],
      ],
      {tone: "compression"},
    );
    if (bottom < 0)
      strain.area(
        [
          [0, zero],
          [bottom, -thickness],
          [0, -thickness],
        ],
        {tone: "tension"},
      );
    strain.dimension([0, zero], [0, 0], "$c$", 10);
    force.dimension([0, -state.blockDepth], [0, 0], "$a$", 10);
    strain.label([0.003, 0], "0.003", {side: "above"});
    for (const layer of state.layers) strain.dot([layer.strain, -layer.depth], "steel");
    strain.label([0, -thickness], words`$ε_t$ = ${amount(state.tensileStrain, "", 2)}`, {side: "below"});
    force.area(rectangle([0, 0], force.shift([0, -state.blockDepth], 22, 0)), {tone: "compression", width: 0});
    force.line([
      [0, 0],
      [0, -thickness],
    ]);
    force.arrow([0, -state.concreteDepth], [state.concreteForce, -state.concreteDepth], {
      tone: "compression",
      width: 3,
    });
    force.label(
      [state.concreteForce, -state.concreteDepth],
      words`$C_c$ = ${amount(state.concreteForce / 1000, "kip", 3)}`,
      {
        side: "right",
        tone: "compression",
      },
    );
    force.standsFor("$F_s$ $M_s$", () => {
      for (const layer of state.layers) force.arrow([0, -layer.depth], [layer.force, -layer.depth], {tone: "steel"});
    });
    for (const {force: size, depth} of [at(state.layers, 0), at(state.layers, -1)])
      force.label([Math.max(size, force.pixels(size > 0 ? 22 : 0)), -depth], amount(size / 1000, "kip", 3), {
        side: "right",
        tone: "steel",
      });
  },
};

export const rowTable: Table<Tied> = {
  name: "column-bar-forces",
  caption:
    "Each row of bars at failure, with compression positive. A † marks a force from which the displaced concrete is deducted.",
  data: ({detail: {state}}) => ({
    columns: [
      {label: "Depth", unit: "in", decimals: 2},
      {label: "Area", unit: "in²", decimals: 2},
      {label: "Strain", decimals: 5},
      {label: "Stress", unit: "ksi", decimals: 1},
      {label: "Force", unit: "kip", decimals: 1},
    ],
    rows: (state?.layers ?? []).map(({depth, area, strain, stress, force, displaces}) => [
      depth,
      area,
      strain,
      stress / 1000,
      displaces ? {value: force / 1000, flag: "†"} : force / 1000,
    ]),
  }),
};
