import {wheelRules} from "../../../data/conduits/wheels.js";
import {boussinesqPeak} from "../../../engine/conduits/boussinesq.js";
import {conduitWheelLoad} from "../../../engine/conduits/conduit-wheel-load.js";
import {impactFactor, influenceSide, spreadWheels, type Wheel} from "../../../engine/conduits/wheel-spread.js";
import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {roadSketch} from "./sketches.js";
import {widthOf} from "./working.js";

const P = given("Wheel load", "P", "lb", range(10000, 18000, 2000), range(45, 80, 5));
const d = given("Distance between the wheels", "d", "ft", [6], [1.8]);
const coverOf = (US: number[], SI: number[]): typeof P => given("Depth of cover", "H", "ft", US, SI);
const side = named("Side of a wheel's square", "s", "ft");

const axleOf = (P: Term, d: Term): Wheel[] => [-0.5, 0.5].map((share) => [0, share * d.value, P.value]);
const stepImpact = (paper: Paper, H: Term): Term =>
  paper.step(named("Impact factor", "I"), impactFactor(H.value), {note: "By the rules of depth."});

const spreading = exercise({
  id: "spreading",
  rung: "understand",
  title: "Heavier, or deeper?",
  givens: {P, H: coverOf([3.5, 4, 4.5], [1, 1.2, 1.4])},
  pose({P, H}, paper) {
    paper.state(words`One wheel of ${P} stands on ${H} of fill, over a wide culvert.`, roadSketch(H, P, {}));
    paper.rank({
      question: "Rank it with these others, by the pressure that reaches the culvert.",
      cases: [
        {load: 1, depth: 1},
        {load: 3, depth: 2},
        {load: 2.5, depth: 1.4},
      ],
      say: ({load, depth}) =>
        load === 1
          ? "That wheel"
          : words`A wheel ${load} times as heavy, on ${depth} times the cover (${amount(depth * H.value, "ft")})`,
      size: ({load, depth}) => at(spreadWheels([[0, 0, load * P.value]], depth * H.value), 0).pressure,
      because:
        "The load spreads both ways, so the pressure goes as $P/H^2$. Twice the cover makes up for four times the load.",
      hints: [
        "What shape does the load cover, at the level of the culvert?",
        "Both sides of the square grow with the depth. Compare $P/H^2$.",
      ],
      misconceptions: [
        {
          size: ({load, depth}) => load / depth,
          reply: "That spreads the load in one direction only, as under a wall. A wheel's spreads both ways.",
        },
        {size: ({load}) => load, reply: "That ranks them by load alone. Deeper fill shares a load over more area."},
      ],
    });
  },
});

const farmTrack = exercise({
  id: "farm-track",
  rung: "guided",
  title: "An axle over a culvert",
  givens: {P, d, H: coverOf([4.5, 5, 5.5, 6, 7], [1.4, 1.5, 1.6, 1.8, 2]), bc: widthOf([3, 4, 5], [0.9, 1.2, 1.6])},
  pose({P, d, H, bc}, paper) {
    paper.state(
      words`A road crosses a box culvert, ${bc} wide outside, on ${H} of cover. Both wheels of an axle stand over the culvert's centre line. They carry ${P} each, and are ${d} apart. Use ES-25.`,
      roadSketch(H, P, {spacing: d}),
    );
    paper.inLesson(conduitWheelLoad, {fillHeight: H, conduitWidth: bc, wheels: axleOf(P, d)});
    const s = paper.step(side, influenceSide.expr({depth: H}));
    const A = paper.step(named("Area of influence", "A", "ft²"), formula`${s} * (${s} + ${d})`, {
      note: "The squares are wider than the wheels are apart, so they overlap.",
    });
    paper.ask(A, {
      question: "Over what area is the axle's load spread, at the top of the culvert?",
      agrees: "A",
      hints: [
        "Draw each wheel's square in plan. Do they overlap?",
        "Each has a side $s = 1.75H$. Their outline is $s$ by $s + d$.",
      ],
      misconceptions: [
        {gives: formula`2 * ${s}^2`, reply: "That counts the overlap twice. Take the area within the outline."},
        {gives: formula`${s}^2`, reply: "That is one wheel's square. The two overlap, and are pooled."},
        {gives: formula`(${s} + ${d})^2`, reply: "The second wheel lengthens the area along the axle only."},
      ],
    });
    const p = paper.step(named("Wheel pressure", "p", "psf"), formula`2 * ${P} / ${A}`, {
      note: "The cover is too deep for impact.",
    });
    paper.ask(p, {
      question: "Find the pressure on that area.",
      agrees: "pressure",
      hints: ["Which wheels does the area carry, and does a jolt reach this deep?", "$p = 2P/A$."],
      misconceptions: [
        {gives: p.value / 2, reply: "That is one wheel's load on the area of both."},
        {
          gives: p.value * wheelRules.impactFactor,
          reply: "You have added impact. Fill as deep as this absorbs the jolt.",
        },
      ],
    });
    paper.ask(paper.step(named("Wheel load on the culvert", "W_w", "lb/ft"), formula`${p} * ${bc}`), {
      question: "What load does a unit length of the culvert take from the axle?",
      agrees: "wheelLoad",
      hints: [
        "Is the loaded area wider than the culvert, or narrower?",
        "The culvert takes the pressure on its own width, $p\\,b_c$.",
      ],
      misconceptions: [
        {
          gives: formula`${p} * ${s}`,
          reply: "That is the load across the whole square. Part of it lands on the soil beside the culvert.",
        },
        {
          gives: formula`2 * ${P} / ${d}`,
          reply: "That puts the whole axle on the length between its wheels, with no spreading.",
        },
      ],
    });
  },
});

const haulRoad = exercise({
  id: "haul-road",
  rung: "whole",
  title: "Before the road is finished",
  givens: {P, d, H: coverOf([2.25, 2.5, 2.75], [0.7, 0.75, 0.8]), bc: widthOf([3, 3.5, 6, 7], [0.9, 1, 2, 2.2])},
  pose({P, d, H, bc}, paper) {
    paper.state(
      words`A box culvert, ${bc} wide outside, has only ${H} of cover so far. A dump truck drives across it. The wheels of its rear axle carry ${P} each, and are ${d} apart, one behind the other in this view. Use ES-25.`,
      roadSketch(H, P, {bc}),
    );
    paper.inLesson(conduitWheelLoad, {fillHeight: H, conduitWidth: bc, wheels: axleOf(P, d)});
    const I = stepImpact(paper, H);
    const s = paper.step(side, influenceSide.expr({depth: H}), {
      note: "Less than the distance between the wheels, so each square stands alone.",
    });
    const p = paper.step(named("Wheel pressure", "p", "psf"), formula`${I} * ${P} / ${s}^2`);
    const W = paper.step(named("Wheel load on the culvert", "W_w", "lb/ft"), formula`${p} * min(${s}, ${bc})`);
    paper.ask(W, {
      question: "What is the greatest load that the axle puts on a unit length of the culvert?",
      agrees: "wheelLoad",
      hints: [
        "Three things to settle: does impact count, do the squares overlap, and is a square wider than the culvert?",
        "One square carries $IP/s^2$. The culvert takes that on the lesser of $s$ and $b_c$.",
      ],
      misconceptions: [
        {takes: [I, 1], reply: "You have left out impact. Cover as thin as this does not absorb the jolt."},
        {
          takes: [p, formula`2 * ${I} * ${P} / (${s} * (${s} + ${d}))`],
          reply: "You have pooled the wheels. At this depth their squares do not meet.",
        },
        {
          gives: formula`${p} * max(${s}, ${bc})`,
          reply:
            s.value < bc.value
              ? "The square is narrower than this culvert, so only part of its width is loaded."
              : "The square is wider than this culvert, so part of the load misses it.",
        },
      ],
    });
  },
});

const leastCover = exercise({
  id: "least-cover",
  rung: "whole",
  title: "Enough cover for a small drain",
  givens: {
    P: given("Wheel load", "P", "lb", range(20000, 32000, 4000), range(90, 140, 10)),
    limit: given("Pressure allowed", "p_a", "psf", range(300, 600, 100), range(15, 30, 5)),
  },
  pose({P, limit}, paper) {
    paper.state(
      words`A scraper's wheel of ${P} will pass over a narrow drain, far from its other wheels. The wheel may add no more than ${limit} at the drain's top. The drain lies wholly under the peak of the pressure.`,
      roadSketch(4, P, {}),
    );
    const H = paper.step(named("Least cover", "H", "ft"), formula`sqrt(3 * ${P} / (2 * pi * ${limit}))`, {
      note: "By Boussinesq. It is too deep for impact.",
    });
    paper.require(H.value > wheelRules.impactDepth, "no impact");
    paper.inLesson(conduitWheelLoad, {fillHeight: H, wheels: [[0, 0, P.value]]});
    paper.ask(H, {
      question: "What is the least cover that protects it?",
      agrees: () => Math.sqrt(boussinesqPeak({load: P, depth: 1}) / limit.value),
      hints: [
        "The pyramid gives an average. Which method gives the peak?",
        "Straight under the wheel, $p = 3P/(2\\pi H^2)$. Solve for $H$.",
      ],
      misconceptions: [
        {
          gives: Math.sqrt(P.value / limit.value) / wheelRules.spread,
          reply: "That is by the pyramid, which averages the pressure over its square. A narrow drain feels the peak.",
        },
        {
          gives: H.value * Math.sqrt(wheelRules.impactFactor),
          reply: "You have added impact. Look at the depth that you found: does a jolt reach it?",
        },
      ],
    });
  },
});

export default [spreading, farmTrack, haulRoad, leastCover];
