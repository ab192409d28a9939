import {STEEL_STRESS} from "../../../data/steel/allowables.js";
import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import type {Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {eccentricJoint} from "../../../engine/steel/eccentric-joint.js";
import {rivetHole} from "../../../engine/steel/rules.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {steelStress} from "./givens.js";
import {sketchBar} from "./sketches.js";

const SIX = [-0.5, 0.5].flatMap((y) => [-1.2, 0, 1.2].map((x): Point => [x, y]));
const p = given("Pitch", "p", "in", [3, 4], [75, 100]);
const Sum = named("Sum of squared distances", "J", "in²");

const ringed =
  (isWorst: (rivet: Point) => boolean): Sketch =>
  (canvas) => {
    const pen = sketchBar(canvas, SIX, 0.85);
    for (const rivet of SIX.filter(isWorst)) pen.circle(rivet, 0.33, {tone: "fail", width: 2});
  };

const worstRivet = exercise({
  id: "worst-rivet",
  rung: "understand",
  title: "Which rivets work hardest?",
  givens: {},
  pose(_, paper) {
    paper.state(
      "Six rivets hold a flat bar to a gusset. The pull is parallel to the bar, but above its centre line.",
      (canvas) => sketchBar(canvas, SIX, 0.85, "$P$"),
    );
    paper.choose({
      question: "Which rivets carry the most?",
      hints: [
        "Each has an equal direct share, and a share of the twist at right angles to its radius.",
        "The twist's share grows with the radius. Where does it point the same way as the pull?",
      ],
      options: [
        {
          say: "The two upper corners",
          sketch: ringed(([x, y]) => x !== 0 && y > 0),
          isRight: true,
          reply: "They are furthest from the centroid, and on the side where the twist adds to the pull.",
        },
        {
          say: "All four corners",
          sketch: ringed(([x]) => x !== 0),
          reply:
            "The corners do take equal shares of the twist. But on one side it adds to the direct share, and on the other it takes away.",
        },
        {
          say: "The two nearest the pull",
          sketch: ringed(([x]) => x > 0),
          reply:
            "The plates are taken as rigid, so being first counts for nothing. What matters is where a rivet stands from the centroid.",
        },
        {
          say: "The two lower corners",
          sketch: ringed(([x, y]) => x !== 0 && y < 0),
          reply:
            "A pull above the centroid turns the bar clockwise, which drags the lower rivets backwards, against their direct share.",
        },
      ],
    });
    paper.choose({
      question: "The bar itself is overstressed at its upper edge. Which change relieves it?",
      hints: [
        "Cut the bar at its first holes. What force and moment cross the cut?",
        "The edge stress is $P/A_n + Pe/S_n$. Which change alters a term of that for the better?",
      ],
      options: [
        {say: "Lowering the line of pull", isRight: true, reply: "The bar's moment is $Pe$, whatever holds its end."},
        {
          say: "Adding a rivet to each line",
          reply: "That relieves the rivets. The bar still brings the same force and moment to its first holes.",
        },
        {say: "Using rivets of a larger diameter", reply: "Larger holes leave less of the bar, so its stress rises."},
        {
          say: "Lengthening the pitch",
          reply: "Longer arms help the rivets to resist the moment, but do not lessen it.",
        },
      ],
    });
  },
});

const kneeBrace = exercise({
  id: "knee-brace",
  rung: "guided",
  title: "A brace that misses its rivets",
  givens: {
    P: given("Pull", "P", "lb", range(12_000, 20_000, 2000), range(50, 90, 10)),
    e: given("Eccentricity", "e", "in", [3.5, 4.5, 5], [90, 110, 120]),
    p,
    g: given("Gauge", "g", "in", [4, 5], [100, 120]),
  },
  pose({P, e, p, g}, paper) {
    paper.state(
      words`A brace pulls on a plate with ${P}, along a line ${e} above the centroid of its six rivets. They stand in two lines of three, parallel to the pull. The lines are ${g} apart, and the pitch along them is ${p}.`,
      (canvas) => {
        const pen = sketchBar(canvas, SIX, 0.85, words`${P}`);
        pen.dimension([3, 0], [3, 0.85], "$e$", -8);
        pen.dimension([0, -0.5], [1.2, -0.5], words`${p}`, -44);
        pen.dimension([-1.2, -0.5], [-1.2, 0.5], words`${g}`, 60);
      },
    );
    paper.inLesson(eccentricJoint, {force: P, eccentricity: e, pitch: p, gauge: g, depth: 12});
    const J = paper.step(Sum, formula`4 * ${p}^2 + 6 * (${g} / 2)^2`);
    paper.ask(J, {
      question: "Find $J$, the sum of the squared distances of the rivets from their centroid.",
      agrees: "J",
      hints: [
        "For each rivet, $\\rho^2 = x^2 + y^2$.",
        "Four rivets have $x = \\pm p$, and all six have $y = \\pm g/2$.",
      ],
      misconceptions: [
        {
          gives: formula`4 * ${p}^2 + 6 * ${g}^2`,
          reply: "Measure from the centroid. Each line is half the gauge from it.",
        },
        {
          gives: formula`4 * ${p}^2 + ${g}^2`,
          reply: "That is the four corners. The middle two are off the centroid as well.",
        },
        {gives: formula`4 * ${p}^2`, reply: "That is $\\sum x^2$ alone. A twist uses the whole distance."},
      ],
    });
    const M = paper.step(named("Moment", "M", "lb·in"), formula`${P} * ${e}`);
    const direct = paper.step(named("Direct share", "F_0", "lb"), formula`${P} / 6`);
    const along = paper.step(
      named("Upper corner, along the pull", "F_x", "lb"),
      formula`${direct} + ${M} * (${g} / 2) / ${J}`,
    );
    paper.ask(along, {
      question: "What force does an upper corner rivet carry in the direction of the pull?",
      agrees: "F_x",
      hints: [
        "It has its direct share, and part of its share of the twist.",
        "The twist acts at right angles to the radius, so its part along $x$ is $My/J$.",
      ],
      misconceptions: [
        {gives: direct, reply: "That is the direct share. The couple $Pe$ adds to it."},
        {takes: [direct, 0], reply: "That is the twist's part. The rivets must carry the pull itself too."},
        {
          gives: formula`${direct} + ${M} * ${p} / ${J}`,
          reply: "The twist acts at right angles to the radius. Its part along $x$ comes from the rivet's $y$.",
        },
      ],
    });
    const across = paper.step(named("Upper corner, across the pull", "F_y", "lb"), formula`${M} * ${p} / ${J}`);
    paper.ask(paper.step(named("Worst rivet", "F", "lb"), formula`sqrt(${along}^2 + ${across}^2)`), {
      question: "Find the whole force on that rivet.",
      agrees: "rivetForce",
      hints: [
        "The twist also drags it across the line of pull.",
        "That part is $Mx/J$. Combine it with $F_x$ as a vector.",
      ],
      misconceptions: [
        {gives: formula`${along} + ${across}`, reply: "The two parts are at right angles, and do not simply add."},
        {
          gives: formula`${direct} + ${M} * sqrt(${p}^2 + (${g} / 2)^2) / ${J}`,
          reply: "You have added $M\\rho/J$ to the direct share as if they pointed the same way. Add them as vectors.",
        },
      ],
    });
  },
});

const rating = exercise({
  id: "off-centre-tie",
  rung: "whole",
  title: "Rivets or bar?",
  givens: {
    e: given("Eccentricity", "e", "in", [1, 1.5, 2], [25, 40, 50]),
    h: given("Depth", "h", "in", [5, 6, 7], [125, 150, 175]),
    t: given("Thickness", "t", "in", [0.375, 0.5], [10, 12]),
    d: given("Diameter", "d", "in", [0.75], [20]),
    R: given("Value of a rivet", "R", "lb", [5960], [29.2]),
    p,
  },
  pose({e, h, t, d, R, p}, paper) {
    paper.state(
      words`A bar ${h} deep and ${t} thick may take ${steelStress}. Three rivets, ${d} across and each worth ${R}, stand on its centre line at a pitch of ${p}. The pull misses that line by ${e}.`,
      (canvas) => {
        const pen = sketchBar(
          canvas,
          [-1.2, 0, 1.2].map((x) => [x, 0]),
          0.6,
          "?",
        );
        pen.dimension([3, 0], [3, 0.6], "$e$", -8);
        pen.dimension([0, 0], [1.2, 0], words`${p}`, -64);
        pen.dimension([-2.3, -1], [-2.3, 1], words`${h}`, 10);
      },
    );
    const J = paper.step(Sum, formula`2 * ${p}^2`);
    const rivets = paper.step(
      named("Pull that the end rivets allow", "P_r", "lb"),
      formula`${R} / sqrt((1 / 3)^2 + (${e} * ${p} / ${J})^2)`,
    );
    const hole = paper.step(named("Hole", "d_h", "in"), rivetHole.expr({diameter: d}));
    const area = paper.step(named("Net area", "A_n", "in²"), formula`${t} * (${h} - ${hole})`);
    const modulus = paper.step(
      named("Net section modulus", "S_n", "in³"),
      formula`${t} * (${h}^3 - ${hole}^3) / (6 * ${h})`,
      {note: "A hole on the centre line takes almost nothing from it."},
    );
    const bar = paper.step(
      named("Pull that the bar allows", "P_b", "lb"),
      formula`${steelStress} / (1 / ${area} + ${e} / ${modulus})`,
    );
    const P = paper.step(named("Safe pull", "P", "lb"), formula`min(${rivets}, ${bar})`);
    const joint = {
      force: P.value,
      eccentricity: e.value,
      depth: h.value,
      thickness: t.value,
      diameter: d.value,
      pitch: p.value,
      lines: 1,
    };
    paper.inLesson(eccentricJoint, joint);
    paper.ask(P, {
      question: "What pull may the joint carry?",
      agrees() {
        const {rivetForce, rivetValue, memberStress} = eccentricJoint.run(joint).outputs;
        return P.value / Math.max(rivetForce / rivetValue, memberStress / STEEL_STRESS);
      },
      hints: [
        "The miss costs both the rivets and the bar. Find the pull that each allows.",
        "An end rivet has $P/3$ along the bar and $Pep/J$ across it. The bar's edge has $P/A_n + Pe/S_n$.",
      ],
      misconceptions: [
        {
          takes: [e, 0],
          reply: "That is for a pull on the centre line. The couple $Pe$ twists the rivets and bends the bar.",
        },
        {
          gives: formula`max(${rivets}, ${bar})`,
          reply:
            bar.value < rivets.value
              ? "The rivets can carry that. But the bar bends under the same couple."
              : "The bar can carry that. But the couple also drags the end rivets sideways.",
        },
      ],
    });
  },
});

export default [worstRivet, kneeBrace, rating];
