import {sequence} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {timberPost} from "../../engine/steel/timber-post.js";
import {LONGEST_POST, postStress, SHORT_POST} from "../../engine/steel/timber.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {inches} from "./labels.js";
import {drawStrut} from "./strut.js";

export const postFigure: Figure<typeof timberPost> = {
  caption:
    "The post, seen across its least side. The dashes show how it would buckle. Drag its top, or the corner of the section.",
  draw(canvas, {inputs: {length, width, depth, load, seat}, set}) {
    const [x, y, least] = [width / 2, depth / 2, Math.min(width, depth)];
    const [side, section] = drawStrut(canvas, {
      length,
      width: least,
      material: "timber",
      reach: Math.max(6, x, y),
      load: words`$P$ = ${amount(load, "lb")}`,
      setLength: (length) => set({length}),
    });
    side.material(
      seat === "sill" ? "timber" : "concrete",
      rectangle(side.shift([-least / 24, 0], -36, 0), side.shift([least / 24, 0], 36, -22)),
    );
    section.standsFor("$A$ $f_c$", () => section.material("timber", rectangle([-x, -y], [x, y])));
    section.dimension([-x, -y], [x, -y], words`$b$ = ${inches(width)}`, -14);
    section.dimension([-x, -y], [-x, y], words`$d$ = ${inches(depth)}`, 14);
    section.handle({
      at: [x, y],
      label: "Corner of the section",
      step: 0.125,
      unit: "in",
      move: ([right, up]) =>
        set({width: Math.max(snap(2, 0.25, "in"), 2 * right), depth: Math.max(snap(2, 0.25, "in"), 2 * up)}),
    });
  },
};

export const postChart: Chart<typeof timberPost> = {
  caption:
    "The allowable stress for your timber. ES-26 gives the level part; the rest is the Forest Products Laboratory's.",
  data({
    outputs: {longLimit: limit, slenderness, allowableStress},
    detail: {
      allowed: {compression: stress, modulus},
    },
  }) {
    return {
      x: {label: "Length over least side", unit: "", domain: [0, LONGEST_POST]},
      y: {label: "Allowable stress", unit: "psi", domain: [0, 1600]},
      series: [
        {
          tone: "compression",
          points: sequence(0, LONGEST_POST, 0.5).map((ratio) => [ratio, postStress({stress, modulus, ratio, limit})]),
        },
      ],
      rules: [
        {x: SHORT_POST, label: "intermediate"},
        {x: limit, label: "long, from $K$"},
      ],
      current: {at: [slenderness, allowableStress]},
    };
  },
};
