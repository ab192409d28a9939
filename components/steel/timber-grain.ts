// Why the grain matters: in a beam's shear, and under a post.
import {at, linspace, polar, sin, type Point} from "../../engine/core/numeric.js";
import type {timberBeam} from "../../engine/steel/timber-beam.js";
import type {timberPost} from "../../engine/steel/timber-post.js";
import {segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";

export const planksFigure: Figure<typeof timberBeam> = {
  caption:
    "Loose planks slide on one another, most of all at the ends. In a solid beam, shear along the grain stops them.",
  draw(canvas) {
    const frame = {x: [-5.6, 5.6], y: [-1, 2], height: canvas.narrow ? 120 : 150, margin: [26, 10, 22, 10]} as const;
    const [loose, solid] = canvas.row(
      [
        {...frame, title: "Loose planks"},
        {...frame, title: "One solid beam"},
      ],
      {stack: true},
    );
    // Each layer is an arc about a centre this far above the beam.
    const RADIUS = 14;
    const arc = (level: number, half: number): Point[] =>
      linspace(-half, half, 16).map((angle) => polar([0, RADIUS - 0.9], RADIUS - level, angle - 90));
    const layer = (pen: Pen, from: number, to: number, half: number): void =>
      pen.area([...arc(from, half), ...arc(to, half).reverse()], {tone: "soil"});
    const halfAngle = (level: number): number => (21 * RADIUS) / (RADIUS - level);
    for (const level of [0, 0.6, 1.2]) layer(loose, level, level + 0.6, halfAngle(level));
    layer(solid, 0, 1.8, halfAngle(0.6));
    for (const pen of [loose, solid]) for (const end of [0, -1]) pen.support(at(arc(0, 19), end), "pin", -90, 9);
    solid.standsFor("$f_v$ $V$", () => {
      solid.line(arc(0.9, halfAngle(0.6)), {tone: "shear", dash: "dashed"});
      for (const side of [-1, 1]) {
        const point = (level: number, angle: number): Point => at(arc(level, angle), side < 0 ? 0 : -1);
        solid.arrow(point(1.25, 19), point(1.25, 12), {tone: "shear"});
        solid.arrow(point(0.55, 12), point(0.55, 19), {tone: "shear"});
      }
    });
  },
};

const POSTS = [
  {kind: "short", height: 0.4, bow: 0, fails: "crushes"},
  {kind: "intermediate", height: 0.7, bow: 0.05, fails: "does some of each"},
  {kind: "long", height: 1, bow: 0.14, fails: "buckles"},
] as const;

export const classesFigure: Figure<typeof timberPost> = {
  caption: "How each class of post gives way. Yours is the one in bold.",
  draw(canvas, {outputs}) {
    const pens = canvas.row(
      POSTS.map(() => ({x: [-0.2, 0.2], y: [0, 1], height: 240, margin: [32, 4, 46, 4]}) as const),
    );
    POSTS.forEach(({kind, height, bow, fails}, index) => {
      const [pen, isYours] = [at(pens, index), outputs.kind === kind];
      const face = (x: number): Point[] =>
        linspace(0, 1, 16).map((share) => [x + bow * sin(180 * share), share * height]);
      pen.standsFor(isYours ? "$λ$ $F'_c$" : "", () =>
        pen.area([...face(-0.05), ...face(0.05).reverse()], {tone: "soil", opacity: isYours ? 0.5 : 0.12}),
      );
      if (kind !== "long")
        pen.line(
          linspace(-0.05, bow ? 0.01 : 0.05, 4).map((x, step) => [x + bow, height / 2 + 0.025 * (step % 2)]),
          {tone: "fail", width: 2},
        );
      pen.force([0, height], -90, {length: 24});
      segment(pen, [-0.18, 0], [0.18, 0]);
      pen.label([0, 0], kind, {side: "below", bold: isYours});
      pen.label(pen.shift([0, 0], 0, -18), fails, {side: "below", small: true});
    });
  },
};
