import {WATER_WEIGHT} from "../../../data/earth/soils.js";
import {known, named, type Notation} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {amount, words} from "../../../engine/core/words.js";
import {plateChart} from "../../../engine/plates/plate-chart.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import {charted, markPoint, MID_BASE, ON_SIDE, sketchPanel, sketchPressure, wallPanel} from "./sketches.js";

const moment = (label: string, symbol: string): Notation => named(label, symbol, "kip·ft/ft");

const trust = exercise({
  id: "coarse-grid",
  rung: "understand",
  title: "Where to doubt the chart",
  givens: {a: given("Height", "a", "ft", [16, 18, 20], [4.8, 5.4, 6])},
  pose({a}, paper) {
    const slab = wallPanel(a.value, a.value / 2);
    paper.state(
      words`A wall panel, ${a} high and half as wide, holds water to its top. You are checking an old design, which took its moments from charts that were worked out on a grid of ten spaces each way.`,
      (canvas) => {
        const pen = sketchPanel(canvas, slab);
        sketchPressure(pen, slab);
        markPoint(pen, slab, MID_BASE, "P");
        markPoint(pen, slab, {x: 0.6, y: 0}, "Q");
      },
    );
    paper.choose({
      question: "Which of the old moments should worry you most?",
      hints: [
        "A grid finds a curvature from three neighbouring points.",
        "Where does the moment change most within one space of the grid?",
      ],
      options: [
        {
          say: "$M_x$ at P, which is too small",
          isRight: true,
          reply:
            "The peak at a fixed edge is sharp, and the grid blunts it. In so narrow a panel it is about a quarter low.",
        },
        {
          say: "$M_x$ at P, which is too large",
          reply: "P is the place. But a grid averages over its spacing, and an average cannot be more than the peak.",
        },
        {
          say: "$M_y$ at Q, which is too small",
          reply: "At Q the moment changes gently, and ten spaces follow it well.",
        },
        {
          say: "$M_y$ at Q, which is too large",
          reply: "The grid is close at Q, and a moment that is too large would be safe.",
        },
      ],
    });
    paper.choose({
      question:
        "Fill with a surcharge replaces the water. Its pressure is a trapezoid, which no sheet shows. How do you find the moment at P?",
      hints: [
        "The slab is elastic, so the effects of two loads add.",
        "Each sheet's coefficient belongs with its own pressure at the bottom.",
      ],
      options: [
        {
          say: "Add the moments from a triangle and a uniform load",
          isRight: true,
          reply: "Each has its own coefficient and its own pressure, and the two moments add.",
        },
        {
          say: "Add two sheets' coefficients, and use the bottom pressure",
          reply:
            "That loads the slab with both shapes at full size. Each coefficient goes with only its own part of the pressure.",
        },
        {
          say: "Use the uniform load's sheet, with the mean pressure",
          reply:
            "That moves load away from the base. The moment at P depends on where the load is, as well as on how much there is.",
        },
      ],
    });
  },
});

/** The shapes on either side of the panel's, as a table would have them. */
const [NARROWER, WIDER] = [0.8, 1];

const partFull = exercise({
  id: "part-full",
  rung: "guided",
  title: "A tank two thirds full",
  givens: {
    size: oneOf<readonly number[]>(
      [
        [12, 10],
        [15, 13],
        [18, 15],
        [21, 18],
        [15, 14.5],
        [18, 17],
        [21, 20],
      ],
      [
        [3.6, 3],
        [4.5, 3.9],
        [5.4, 4.5],
        [6.3, 5.4],
        [4.5, 4.3],
        [5.4, 5.1],
        [6.3, 6],
      ],
    ),
  },
  pose({size}, paper) {
    const [height = 0, width = 0] = paper.round("ft", size, size);
    const [a, b] = [known("Height", "a", "ft", height), known("Width", "b", "ft", width)];
    const depth = known("Depth of the water", "h", "ft", (2 * height) / 3);
    const water = known(
      "Unit weight of water",
      "w",
      "pcf",
      paper.round("pcf", [WATER_WEIGHT], [9.81])[0] ?? WATER_WEIGHT,
    );
    const load = "two-thirds-hydrostatic";
    const [first, second] = [charted("C_1", load, NARROWER, MID_BASE), charted("C_2", load, WIDER, MID_BASE)];
    const slab = wallPanel(height, width);
    paper.state(
      words`A tank's wall is ${a} high and ${b} wide, free at the top and fixed on its other edges. It holds ${depth} of water, which weighs ${water}. For $M_x$ at P, the middle of the base, the sheet for a 2/3 hydrostatic load gives ${first} at $b/a$ = ${NARROWER}, and ${second} at $b/a$ = ${WIDER}.`,
      (canvas) => {
        const pen = sketchPanel(canvas, slab);
        sketchPressure(pen, slab, 1 / 3);
        markPoint(pen, slab, MID_BASE, "P");
      },
    );
    paper.inLesson(plateChart, {load, ...MID_BASE, ratio: width / height, height, pressure: water.value * depth.value});

    const p = paper.step(named("Pressure at the bottom", "p", "psf"), formula`${water} * ${depth}`);
    paper.ask(p, {
      question: "What pressure $p$ goes with the coefficient?",
      hints: [
        "Every sheet uses the pressure at the same place.",
        "It is the pressure at the bottom, under the water that is really there.",
      ],
      misconceptions: [
        {
          takes: [depth, a],
          reply:
            "That is for a full tank. The sheet allows for the shape of the load, but $p$ is the real pressure at the bottom.",
        },
        {gives: formula`${p} / 2`, reply: "That is the mean pressure on the wetted part. The sheets use the greatest."},
      ],
    });
    const r = paper.step(named("Shape", "r"), formula`${b} / ${a}`);
    const C = paper.step(
      named("Coefficient, between the two", "C"),
      formula`${first} + (${r} - ${NARROWER}) / (${WIDER} - ${NARROWER}) * (${second} - ${first})`,
    );
    const M = paper.step(moment("Moment at P", "M"), formula`${C} * ${p} * ${a}^2`);
    paper.ask(M, {
      question: "Find the moment at P, with its sign.",
      agrees: "moment",
      tolerance: 0.015,
      hints: [
        "Find $b/a$, and go in a straight line between the two coefficients.",
        "$M = Cpa^2$, and $a$ is always the whole height.",
      ],
      misconceptions: [
        {
          gives: formula`${C} * ${p} * ${depth}^2`,
          reply:
            "You have used the depth of the water. The coefficient already allows for that, and $a$ is the whole height.",
        },
        {
          gives: formula`${C} * ${p} * ${b}^2`,
          reply: "The width enters only through $b/a$. Every coefficient multiplies $pa^2$.",
        },
      ],
    });
    paper.choose({
      question: "Which bars does that moment call for?",
      hints: ["$M_x$ belongs to the upright strips.", "A negative moment stretches the loaded face."],
      options: [
        {
          say: "Upright bars, in the wet face",
          isRight: true,
          reply: "The foot of an upright strip bends like a cantilever, and stretches the face that is pushed.",
        },
        {
          say: "Upright bars, in the dry face",
          reply: "Those are for a positive $M_x$, higher up. The sign here is negative.",
        },
        {say: "Level bars, in the wet face", reply: "Those are for $M_y$. In ES-104, $x$ runs down the slab."},
      ],
    });
  },
});

const surcharged = exercise({
  id: "base-or-side",
  rung: "whole",
  title: "The base or the side?",
  givens: {
    a: given("Height", "a", "ft", [10, 15, 20], [4, 5, 6]),
    ratio: oneOf([0.5, 0.6, 1.2, 1.4]),
    w: given("Equivalent fluid weight", "w", "pcf", range(45, 65, 5), range(7, 10, 1)),
    hs: given("Surcharge, as fill", "h_s", "ft", [2, 3, 4], [0.6, 0.9, 1.2]),
  },
  pose({a, ratio, w, hs}, paper) {
    const slab = wallPanel(a.value, ratio * a.value);
    const [baseEarth, baseEven] = [
      charted("C_e", "hydrostatic", ratio, MID_BASE),
      charted("C_s", "uniform", ratio, MID_BASE),
    ];
    const [sideEarth, sideEven] = [
      charted("C_e", "hydrostatic", ratio, ON_SIDE),
      charted("C_s", "uniform", ratio, ON_SIDE),
    ];
    paper.state(
      words`A wall panel is ${a} high and ${amount(slab.width, "ft")} wide. Its fill pushes like a fluid of ${w}, and carries a surcharge equal to ${hs} more of fill. For this shape, the hydrostatic sheets give ${baseEarth} for $M_x$ at P and ${sideEarth} for $M_y$ at Q. The uniform sheets give ${baseEven} at P and ${sideEven} at Q.`,
      (canvas) => {
        const pen = sketchPanel(canvas, slab);
        sketchPressure(pen, slab, 0, 10);
        markPoint(pen, slab, MID_BASE, "P");
        markPoint(pen, slab, ON_SIDE, "Q");
      },
    );
    const pe = paper.step(named("Earth, at the bottom", "p_e", "psf"), formula`${w} * ${a}`);
    const ps = paper.step(named("Surcharge, all the way down", "p_s", "psf"), formula`${w} * ${hs}`);
    const base = paper.step(moment("At P", "M_x"), formula`(${baseEarth} * ${pe} + ${baseEven} * ${ps}) * ${a}^2`);
    const side = paper.step(moment("At Q", "M_y"), formula`(${sideEarth} * ${pe} + ${sideEven} * ${ps}) * ${a}^2`);
    const M = paper.step(moment("The larger in size", "M"), formula`max(abs(${base}), abs(${side}))`);
    const governing = base.value < side.value ? MID_BASE : ON_SIDE;
    const part = (load: "hydrostatic" | "uniform", pressure: number): number =>
      Number(plateChart.run({load, ...governing, ratio, height: a.value, pressure}).outputs.moment);
    paper.ask(M, {
      question:
        "One size and spacing of bar is to serve at both points. Find the size of the moment that it must carry.",
      agrees: () => -part("hydrostatic", pe.value) - part("uniform", ps.value),
      hints: [
        "Split the pressure into a triangle and a uniform part, and work out both points.",
        "At each, $M = (C_e p_e + C_s p_s)\\,a^2$, with the same $p_e$ and $a$ wherever the point is.",
      ],
      misconceptions: [
        {
          gives: formula`min(abs(${base}), abs(${side}))`,
          reply:
            "That is the smaller of the two. A narrow panel spans sideways and a wide one upward, so check both points.",
        },
        {
          takes: [ps, 0],
          reply: "That is the earth alone. The surcharge adds a uniform pressure, which has its own coefficient.",
        },
        {
          takes: [pe, formula`${pe} + ${ps}`],
          reply:
            "You have counted the surcharge twice. The triangle is only the part of the pressure that grows with depth.",
        },
      ],
    });
  },
});

export default [trust, partFull, surcharged];
