import {backfills, blanketTests, WATER_WEIGHT} from "../../../data/earth/soils.js";
import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {interpolate} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {equivalentFluid} from "../../../engine/earth/equivalent-fluid.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle} from "../../drawing/pen.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import {pressureSketch, sketchWall} from "./sketches.js";

const H = given("Height of the wall", "H", "ft", range(10, 14, 1), range(3, 4.2, 0.2));
const hw = given("Height of the water table", "h_w", "ft", range(6, 9, 1), range(1.8, 2.8, 0.2));
const fromTable = {note: "From the lesson's table of backfills."};
const fluid = (label: string, symbol: string): Omit<Term, "value"> => named(label, symbol, "pcf");

function sketchWater(canvas: Canvas, H: Term, hw: Term): void {
  const pen = sketchWall(canvas, H);
  const [reach, level] = [1.5 * H.value, hw.value - H.value];
  pen.area(rectangle([0, -H.value], [reach, level]), {tone: "water", width: 0, opacity: 0.2});
  pen.waterLevel([0, level], [reach, level]);
  pen.dimension([0.85 * reach, -H.value], [0.85 * reach, level], words`${hw}`, 4);
}

const kink = exercise({
  id: "which-diagram",
  rung: "understand",
  title: "What a water table does",
  givens: {H},
  pose({H}, paper) {
    const half = {...H, value: H.value / 2};
    paper.state(
      words`A wall ${H} high holds clean sand. Its drains block, and the water rises to ${half} above the base.`,
      (canvas) => sketchWater(canvas, H, half),
    );
    const {A: dry, saturated: wet} = backfills.sand;
    const top = dry / (dry + wet);
    paper.choose({
      question: "Which diagram shows the whole pressure on the wall, of sand and water together?",
      hints: [
        "Just under the water table, how much water pressure is there?",
        "Below it, does the pressure grow more quickly with depth, or more slowly?",
      ],
      options: [
        {
          say: "It bends at the water table, and grows faster below",
          sketch: pressureSketch([
            [0, 0],
            [top, 0.5],
            [1, 1],
          ]),
          isRight: true,
          reply: "The water's pressure starts from nothing at the water table, and friction does nothing to reduce it.",
        },
        {
          say: "It bends at the water table, and grows more slowly below",
          sketch: pressureSketch([
            [0, 0],
            [top, 0.5],
            [1.5 * top, 1],
          ]),
          reply: "That is the buoyant sand alone. The water pushes on the wall as well.",
        },
        {
          say: "It jumps at the water table",
          sketch: pressureSketch([
            [0, 0],
            [top, 0.5],
            [0.6, 0.5],
            [1, 1],
          ]),
          reply: "The water has no depth yet at the water table, so nothing jumps there.",
        },
        {
          say: "One straight line",
          sketch: pressureSketch([
            [0, 0],
            [1, 1],
          ]),
          reply: "That is for water up to the surface. Above the water table the sand is still drained.",
        },
      ],
    });
  },
});

const blockedDrain = exercise({
  id: "blocked-drain",
  rung: "guided",
  title: "A blocked drain",
  givens: {H, hw, soil: oneOf(["sand", "mixture", "silt"])},
  pose({H, hw, soil}, paper) {
    const {label, A, B, saturated} = backfills[soil];
    paper.state(
      words`A wall ${H} high is backfilled with ${label.toLowerCase()}. The ground slopes away, and only rain reaches the fill. Years later the drain blocks, and water stands ${hw} above the base. Use the lesson's table of backfills.`,
      (canvas) => sketchWater(canvas, H, hw),
    );
    paper.inLesson(equivalentFluid, {soil, height: H, waterHeight: hw});

    const drained = paper.step(fluid("Fluid weight, with drainage A", "w_e"), A, fromTable);
    const M0 = paper.step(named("Moment while the drain works", "M_0", "lb·ft/ft"), formula`${drained} * ${H}^3 / 6`);
    paper.ask(M0, {
      question: "Find the moment at the foot of a unit length of wall, while the drain works.",
      agrees: "drainedMoment",
      hints: ["Which of the table's drainage conditions is this?", "Treat the fill as a fluid: $M = w_e H^3/6$."],
      misconceptions: [
        {
          takes: [drained, B],
          reply: "That is drainage B, for runoff and a high water table. Here only rain reaches the fill.",
        },
        {
          takes: [drained, backfills[soil].dryWeight],
          reply: "That is the soil's own weight. Its equivalent fluid is much lighter.",
        },
      ],
    });

    const wet = paper.step(fluid("Fluid weight, saturated", "w_{sat}"), saturated, fromTable);
    const Mw = paper.step(named("Added by the water", "M_w", "lb·ft/ft"), formula`(${wet} - ${drained}) * ${hw}^3 / 6`);
    paper.ask(Mw, {
      question: "How much moment does the water table add?",
      agrees: "waterMoment",
      hints: [
        "Below the water table the pressure grows at the saturated rate. Draw the extra triangle.",
        "That triangle is $h_w$ tall, and grows by $w_{sat} - w_e$.",
      ],
      misconceptions: [
        {
          gives: formula`${wet} * ${hw}^3 / 6`,
          reply: "That counts the soil under water twice. The first triangle already holds $w_e$ there.",
        },
        {
          gives: formula`${amount(WATER_WEIGHT, "pcf")} * ${hw}^3 / 6`,
          reply:
            "That adds the water's full pressure, but forgets that the grains are buoyed up and push less. The table's saturated weight holds both.",
        },
        {takes: [hw, H], reply: "That is for water up to the top of the wall."},
      ],
    });
  },
});

const blanket = exercise({
  id: "blanket",
  rung: "whole",
  title: "Sand against the clay",
  givens: {H, B: given("Width of the blanket", "B", "ft", range(7, 9, 1), range(2.1, 2.7, 0.3))},
  pose({H, B}, paper) {
    paper.state(
      words`A wall ${H} high must hold back clay, with drainage A. A blanket of clean sand ${B} wide is placed between them, for the full height. Use the lesson's table of backfills, and its three results for blankets.`,
      (canvas) => {
        const pen = sketchWall(canvas, H);
        pen.material("sand", rectangle([0, -H.value], [B.value, 0]));
        pen.dimension([0, -0.3 * H.value], [B.value, -0.3 * H.value], words`${B}`, 4);
        pen.label([B.value / 2, -0.6 * H.value], "sand");
        pen.label([(B.value + 1.5 * H.value) / 2, -0.6 * H.value], "clay");
      },
    );
    paper.inLesson(equivalentFluid, {soil: "clay", height: H, blanketWidth: B});

    const clay = paper.step(fluid("Fluid weight of the clay", "w_c"), backfills.clay.A, fromTable);
    const sand = paper.step(fluid("Fluid weight of the sand", "w_s"), backfills.sand.A, fromTable);
    const effect = paper.step(named("Effectiveness of the blanket", "\\eta"), formula`${B} / ${H}`, {
      note: "It is one half at B = H/2 and one at B = H, so between them it equals B/H.",
    });
    paper.require(
      Math.abs(interpolate(blanketTests, effect.value) - effect.value) < 1e-9,
      "a blanket between half and full width",
    );
    const mixed = paper.step(
      fluid("Fluid weight on the wall", "w_e"),
      formula`${clay} - ${effect} * (${clay} - ${sand})`,
    );
    const M = paper.step(named("Moment at the base", "M", "lb·ft/ft"), formula`${mixed} * ${H}^3 / 6`);
    paper.ask(M, {
      question: "Find the moment at the foot of a unit length of wall.",
      agrees: "moment",
      hints: [
        "How wide is the blanket, as a share of the wall's height?",
        "Move the fluid weight that share of the way from the clay's to the sand's.",
        "Then $M = w_e H^3/6$.",
      ],
      misconceptions: [
        {
          takes: [mixed, sand],
          reply: "That is for a whole backfill of sand. The blanket would have to be as wide as the wall is high.",
        },
        {takes: [mixed, clay], reply: "That is the clay with no blanket."},
        {
          takes: [mixed, formula`${clay} * (1 - ${effect})`],
          reply: "That moves the pressure towards zero. The best that a blanket can do is to push like sand.",
        },
      ],
    });
  },
});

export default [kink, blockedDrain, blanket];
