import {named, type Notation, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import type {Slab, Support} from "../../../engine/plates/slab.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {drawStrips, stripOf} from "../strips-figure.js";
import {markPoint, ON_SIDE, sketchPanel, sketchPressure, wallPanel} from "./sketches.js";

const a = given("Short span", "a", "ft", [10, 12, 13], [3, 3.5, 4]);
const b = given("Long span", "b", "ft", [15, 16, 17, 18], [4.6, 4.8, 5, 5.4]);
const p = given("Pressure", "p", "psf", range(150, 300, 25), range(8, 14, 1));
const moment = (label: string, symbol: string): Notation => named(label, symbol, "lb·ft/ft");

/** Hinged along its two long edges. */
const floorOf = (a: Term, b: Term, ends: Support): Slab => ({
  height: a.value,
  width: b.value,
  top: "hinged",
  bottom: "hinged",
  left: ends,
  right: ends,
  poisson: 0,
});
const stripsSketch =
  (slab: Slab): Sketch =>
  (canvas) =>
    drawStrips(sketchPanel(canvas, slab), slab);

/** From the strips' deflections, by the stiffness method. */
function longShare({height, width, top, bottom, left, right}: Slab): number {
  const [short, long] = [stripOf(height, [top, bottom]), stripOf(width, [left, right])];
  return long.stiffness / (short.stiffness + long.stiffness);
}

const tankWall = exercise({
  id: "tank-wall",
  rung: "understand",
  title: "The wall of a tank",
  givens: {
    a: given("Height", "a", "ft", [12, 14, 16], [3.6, 4.2, 4.8]),
    b: given("Width", "b", "ft", [9, 10], [2.7, 3]),
  },
  pose({a, b}, paper) {
    const slab = wallPanel(a.value, b.value);
    paper.state(
      words`One wall of an open tank is ${a} high and ${b} wide. It is fixed to the floor and at both corners, and the tank is full.`,
      (canvas) => {
        const pen = sketchPanel(canvas, slab);
        sketchPressure(pen, slab);
        markPoint(pen, slab, ON_SIDE, "P");
      },
    );
    paper.choose({
      question: "Which bars work hardest at P?",
      hints: [
        "Which strip ends at P?",
        "Sketch that strip as a fixed-ended beam. Which face is stretched at its ends?",
      ],
      options: [
        {
          say: "Level bars, in the wet face",
          isRight: true,
          reply: "P is the fixed end of a level strip, and a fixed end stretches the face that the load presses on.",
        },
        {
          say: "Level bars, in the dry face",
          reply:
            "The dry face is stretched at the middle of that strip. At its fixed end the strip curves the other way.",
        },
        {
          say: "Upright bars, in the wet face",
          reply: "Those work hardest at the floor. The upright strip through P lies along a support, and cannot bend.",
        },
        {
          say: "Upright bars, in the dry face",
          reply: "Bars run along the strip that bends. The upright strip through P is held straight by the corner.",
        },
      ],
    });
    paper.choose({
      question:
        "A second tank is twice as high and twice as wide, and is also full. How great is the moment on a unit length, at the matching point?",
      hints: ["The shape is the same, so the coefficient is too.", "$M = Cpa^2$. What happens to $p$?"],
      options: [
        {
          say: "Twice as great",
          reply: "The pressure doubles, but so does the span, and a moment goes as the span squared.",
        },
        {say: "Four times as great", reply: "That is right for the same pressure. But the water is twice as deep."},
        {
          say: "Eight times as great",
          isRight: true,
          reply: "The coefficient stays, the pressure doubles, and $a^2$ grows fourfold.",
        },
        {say: "Sixteen times as great", reply: "The fourth power belongs to deflection. A moment is $Cpa^2$."},
      ],
    });
  },
});

const roofSlab = exercise({
  id: "roof-by-strips",
  rung: "guided",
  title: "A roof on four walls",
  givens: {a, b, p},
  pose({a, b, p}, paper) {
    const slab = floorOf(a, b, "hinged");
    paper.state(
      words`The roof of a pump house, ${a} by ${b}, is hinged to walls on all four edges. It carries ${p}, its own weight included. Treat it as two sets of loose strips.`,
      stripsSketch(slab),
    );
    const share = paper.step(named("Share of the short strips", "s_a"), formula`${b}^4 / (${a}^4 + ${b}^4)`);
    const pa = paper.step(named("Pressure on the short strips", "p_a", "psf"), formula`${share} * ${p}`);
    paper.ask(pa, {
      question: "How much of the pressure does the short strip through the middle carry?",
      agrees: () => (1 - longShare(slab)) * p.value,
      hints: [
        "The two strips deflect alike where they cross.",
        "Both are hinged, so $p_a a^4 = p_b b^4$, and $p_a + p_b = p$.",
      ],
      misconceptions: [
        {
          takes: [share, formula`1 - ${share}`],
          reply:
            "That is the long strip's part. The short strip is the stiffer, so it takes more load to bend it as far.",
        },
        {
          takes: [share, formula`${b} / (${a} + ${b})`],
          reply:
            "The lever rule is for one beam on two supports. Two strips share by their deflections, which go as the fourth power of the span.",
        },
        {
          takes: [share, formula`${b}^2 / (${a}^2 + ${b}^2)`],
          reply: "That makes the two moments equal. It is the deflections that must match.",
        },
      ],
    });
    const My = paper.step(moment("Moment in the long strip", "M_y"), formula`(${p} - ${pa}) * ${b}^2 / 8`);
    paper.ask(My, {
      question: "Find the greatest moment in the long strip, on a unit width.",
      agrees: () => (longShare(slab) * p.value * b.value ** 2) / 8,
      hints: ["The long strip is a simple beam that carries what the short one leaves.", "$M = p_b b^2/8$."],
      misconceptions: [
        {
          gives: formula`${p} * ${b}^2 / 8`,
          reply: "That puts the whole pressure on the long strip. The short one has taken most of it.",
        },
        {gives: formula`${pa} * ${a}^2 / 8`, reply: "That is the short strip's moment."},
        {gives: formula`(${p} - ${pa}) * ${a}^2 / 8`, reply: "The load is right, but this strip spans $b$."},
      ],
    });
    paper.step(moment("Moment in the short strip", "M_x"), formula`${pa} * ${a}^2 / 8`);
    paper.choose({
      question:
        "The real slab is one piece, and its corners are held down. How does its moment across the short span compare with the loose strip's?",
      hints: [
        "What can a slab do that a row of separate planks cannot?",
        "Neighbouring strips slope differently, most of all near the corners.",
      ],
      options: [
        {
          say: "It is smaller",
          isRight: true,
          reply:
            "The strips twist one another, and the twist carries part of the load. The price is bars at the corners.",
        },
        {say: "It is the same", reply: "Loose strips only bend. A real slab has a third way of carrying load."},
        {say: "It is larger", reply: "Joining the strips adds a path for the load, and takes none away."},
      ],
    });
  },
});

const fixedEnds = exercise({
  id: "fixed-ends",
  rung: "whole",
  title: "A slab between two cross walls",
  givens: {a, b, p},
  pose({a, b, p}, paper) {
    const slab = floorOf(a, b, "fixed");
    paper.state(
      words`A floor panel, ${a} by ${b}, carries ${p} in all. Its two long edges rest on brick walls, and can turn. Over its two short edges it runs on into equally loaded panels. Treat it as two sets of loose strips.`,
      stripsSketch(slab),
    );
    const share = paper.step(named("Share of the long strips", "s_b"), formula`5 * ${a}^4 / (5 * ${a}^4 + ${b}^4)`, {
      note: "The short strip is hinged, with k = 5, and the long one fixed, with k = 1.",
    });
    const M = paper.step(moment("Hogging at a short edge", "M_y"), formula`${share} * ${p} * ${b}^2 / 12`, {
      note: "A first estimate. In a long panel the true moment is larger, so take the bars from a plate solution.",
    });
    paper.ask(M, {
      question: "Estimate the size of the hogging moment at the middle of a short edge, on a unit width.",
      agrees: () => (longShare(slab) * p.value * b.value ** 2) / 12,
      hints: [
        "Which strip ends at a short edge, and how are its ends held?",
        "Match the two deflections, $kpl^4$, with each strip's own $k$.",
        "A fixed-ended strip hogs by $pl^2/12$.",
      ],
      misconceptions: [
        {
          takes: [share, formula`${a}^4 / (${a}^4 + ${b}^4)`],
          reply:
            "That share is for strips with the same ends. Fixing makes the long strip five times as stiff, so it draws more load.",
        },
        {takes: [share, 1], reply: "That is a one-way slab. The short strips take their share too."},
        {
          takes: [share, formula`1 - ${share}`],
          reply: "That is the short strip's share. Each strip's share has the other one's $kl^4$ on top.",
        },
      ],
    });
  },
});

export default [tankWall, roofSlab, fixedEnds];
