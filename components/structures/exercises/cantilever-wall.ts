import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {rankineActiveCoefficient} from "../../../engine/earth/rules.js";
import {byWorkingStress} from "../../../engine/structures/shared/by-working-stress.js";
import {cantileverWall} from "../../../engine/structures/wall/cantilever-wall.js";
import {stabilityOutputs} from "../../../engine/structures/wall/outputs.js";
import {water} from "../../../engine/structures/wall/thrust.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {designStrip, fixed, handbookSteel, REQUIRED} from "./strip-design.js";
import {barsSketch, drawPlainWall, drawSurcharge, shapeOf, sketchPlainWall, TYPICAL} from "./wall-sketches.js";
import {factors, Hs, hs, phi, pressure, w, widths} from "./wall-stability.js";

const trafficSketch =
  (from: number, to: number): Sketch =>
  (canvas) =>
    drawSurcharge(drawPlainWall(canvas, TYPICAL, true), TYPICAL, from, to);

const reading = exercise({
  id: "read-the-wall",
  rung: "understand",
  title: "Where the load stands, and where the bars go",
  givens: {Hs},
  pose({Hs}, paper) {
    paper.state(
      words`A cantilever wall, with a stem ${Hs} high, holds up a lorry park. The lorries may stand anywhere on the fill.`,
      (canvas) => {
        const pen = drawPlainWall(canvas, TYPICAL);
        const {height, thickness: t, toe, heel} = TYPICAL;
        pen.dimension([0, t], [0, t + height], Hs, 12);
        pen.label([toe / 2, t / 2], "toe");
        pen.label([toe + t + heel / 2, t / 2], "heel");
        pen.leader([toe + t / 2, t + 0.7 * height], "stem", [24, 0]);
      },
    );
    paper.choose({
      question: "Which way of parking comes nearest to sliding the wall?",
      hints: [
        "Cut the fill on a vertical plane through the end of the heel.",
        "A load in front of that plane adds to the weight. A load behind it adds to the thrust.",
      ],
      options: [
        {
          say: "Only beyond the heel",
          sketch: trafficSketch(1, Infinity),
          isRight: true,
          reply: "There the lorries add to the thrust, and nothing to the friction.",
        },
        {
          say: "Over all the fill",
          sketch: trafficSketch(0, Infinity),
          reply:
            "The most load is not the worst case. The lorries over the heel press the base down, and add friction.",
        },
        {
          say: "Only over the heel",
          sketch: trafficSketch(0, 1),
          reply: "Those lorries bend the stem, but they stand on the block itself. Against sliding, they help.",
        },
      ],
    });
    paper.choose({
      question: "Where do the main bars go?",
      hints: [
        "Bars go in the face that is stretched. Picture each of the three cantilevers bending.",
        "The fill pushes the stem forward and the heel down. The ground pushes the toe up.",
      ],
      options: [
        {
          say: "Back of the stem, top of the heel, bottom of the toe",
          sketch: barsSketch(0.78, 0.78, 0.22),
          isRight: true,
          reply: "A cantilever is stretched on the face that its load pushes on.",
        },
        {
          say: "Back of the stem, and bottom of the whole base",
          sketch: barsSketch(0.78, 0.22, 0.22),
          reply:
            "That suits a column's footing. But the fill presses the heel down harder than the ground holds it up.",
        },
        {
          say: "Front of the stem, top of the heel, bottom of the toe",
          sketch: barsSketch(0.22, 0.78, 0.22),
          reply:
            "The front would be stretched if the stem were propped at its top. It is free there, and bends away from the fill.",
        },
        {
          say: "Back of the stem, and top of the whole base",
          sketch: barsSketch(0.78, 0.78, 0.78),
          reply: "The toe has no fill on it, and the ground's greatest pressure under it. Which way does it bend?",
        },
      ],
    });
  },
});

const stem = exercise({
  id: "stem-bars",
  rung: "guided",
  title: "Bars for a stem whose drains may block",
  givens: {
    Hs,
    w,
    phi,
    hs,
    yw: given("Water above the top of the base", "y_w", "ft", [7, 8, 9], [2, 2.4, 2.8]),
    h: given("Thickness of the stem", "h", "in", [14, 15, 16], [350, 375, 400]),
  },
  pose({Hs, w, phi, hs, yw, h}, paper) {
    const fs = handbookSteel;
    const fc = fixed(paper, "Strength of the concrete", "f'_c", "psi", 4000, 28);
    const e = fixed(paper, "Face to the centre of the bars", "e", "in", 2.5, 60);
    const shape = {height: Hs.value, thickness: h.value / 12, toe: 0.25 * Hs.value, heel: 0.6 * Hs.value};
    const {height, thickness, toe, heel} = shape;
    paper.state(
      words`A stem, ${Hs} high and ${h} thick, holds level fill that weighs ${w} and has $\\phi$ = ${phi}. Traffic equals ${hs} more of fill. If the drains block, water (${water}) will stand ${yw} above the top of the base. Design by NEH-6's working stress, with $f_s$ = ${fs} and $f'_c$ = ${fc}. The centres of the bars are ${e} from the face.`,
      (canvas) => {
        const pen = sketchPlainWall(canvas, shape, {height: Hs, thickness: h});
        const [back, level] = [toe + thickness, thickness + yw.value];
        drawSurcharge(pen, shape, 0, Infinity, words`$h_s$ = ${hs}`);
        pen.waterLevel([back, level], [back + heel + 0.55 * height, level], 0.75);
        pen.dimension([back, thickness], [back, level], yw, -20);
      },
    );
    paper.inLesson(cantileverWall, {
      ...shapeOf(shape),
      unitWeight: w,
      phi,
      surcharge: hs,
      waterHeight: thickness + yw.value,
      fc,
      barSeries: paper.barSeries,
    });

    const K = paper.step(stabilityOutputs.K, rankineActiveCoefficient.expr({phi}));
    const moment = (label: string, symbol: string): ReturnType<typeof named> => named(label, symbol, "kip·ft/ft");
    const M1 = paper.step(moment("From the soil", "M_1"), formula`${K} * ${w} * ${Hs}^3 / 6`);
    const M2 = paper.step(moment("From the traffic", "M_2"), formula`${K} * ${w} * ${hs} * ${Hs}^2 / 2`);
    const M3 = paper.step(moment("Added by the water", "M_3"), formula`(1 - ${K}) * ${water} * ${yw}^3 / 6`);
    const M = paper.step(moment("Moment at the foot of the stem", "M"), formula`${M1} + ${M2} + ${M3}`);
    paper.ask(M, {
      question: "Find the moment for which the foot of a unit length of stem must be designed.",
      agrees: "stemMoment",
      hints: [
        "Three things push, and all may do so at once. Sketch the pressure from each.",
        "The soil gives $K_a w H_s^3/6$, and the traffic $K_a w h_s H_s^2/2$. Water adds $(1 - K_a) w_w y_w^3/6$.",
      ],
      misconceptions: [
        {takes: [M3, 0], reply: "You have missed a load case: the blocked drain."},
        {takes: [M2, 0], reply: "You have missed a load case: the traffic, which presses evenly all the way up."},
        {
          takes: [M3, formula`${water} * ${yw}^3 / 6`],
          reply:
            "You have added the water in full, but left the soil under it at its full weight. Buoyancy gives a little back.",
        },
      ],
    });

    const d = paper.step(named("Effective depth", "d", "in"), formula`${h} - ${e}`);
    const required = paper.step(REQUIRED, formula`${M} / (${fs} * (7/8) * ${d})`);
    paper.ask(required, {
      question: "How much steel does it require? Take $j = 7/8$.",
      hints: [
        "The bars' pull and the concrete's push make a couple. How far apart are they?",
        "$A_{s,req} = M/(f_s\\,j\\,d)$.",
      ],
      misconceptions: [
        {takes: [d, h], reply: "You have used the whole thickness. The depth runs only to the centre of the bars."},
        {
          gives: formula`${M} / (${fs} * ${d})`,
          reply: "The lever arm is $jd$. The concrete's push acts inside the face, and not on it.",
        },
      ],
    });

    const isUS = paper.numbers === "US";
    designStrip(paper, {
      question:
        "Choose the bars. They are checked for the stresses in steel and concrete, the least steel, their spacing, and room to lap.",
      hints: [
        "Pick a bar, and find the spacing at which it gives the steel required.",
        "$s = b A_b / A_{s,req}$, rounded down, where $b$ is the width of the strip.",
      ],
      method: byWorkingStress("neh-6", fc.value, 0, paper.barSeries),
      strip: {thickness: h.value, cover: e.value, exposed: false, wall: true},
      cases: {"Drains blocked": {moment: M.value}},
      required,
      bars: isUS ? ["#5", "#6", "#7", "#8", "#9", "#10"] : ["16mm", "20mm", "25mm", "28mm", "32mm"],
      spacings: paper.round("in", range(4, 16, 1), range(100, 400, 25)),
      replies: {
        "Drains blocked: steel":
          "There is too little steel for the worst load case. Round the spacing down, and never up.",
      },
    });
  },
});

export default [reading, factors, pressure, stem, widths];
