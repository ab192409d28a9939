import {beamWorkbench} from "../../../engine/beams/beam-workbench.js";
import {couple, spreadLoad, type MemberLoad} from "../../../engine/beams/member-loads.js";
import {bending, force, ratio} from "../../../engine/beams/span.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {askDiagram, beamSketch, curveOf, oneSpan, place, span, uniformLoad, type Lettered} from "./sketches.js";

/** Supported at each of these places, which are lettered from A. */
const continuous = (places: readonly number[], loads: readonly MemberLoad[]): Lettered => ({
  length: at(places, -1),
  supports: places.map((x) => ({at: x, kind: x === 0 ? "pin" : "roller"})),
  loads,
  stations: Object.fromEntries(places.map((x, index) => ["ABCD".charAt(index), x])),
});

const patterns = exercise({
  id: "three-bays",
  rung: "understand",
  title: "Which bays to load",
  givens: {L: span},
  pose({L}, paper) {
    const places = [0, 1, 2, 3].map((count) => count * L.value);
    const sagging = (bays: readonly number[]): number =>
      curveOf(
        continuous(
          places,
          bays.map((bay) => spreadLoad(at(places, bay), at(places, bay + 1), 1)),
        ),
        "moment",
      )(L.value / 2);
    paper.state(
      words`A warehouse beam runs unbroken over three bays of ${L}. Any bay may be full of stock, or empty.`,
      beamSketch(continuous(places, [])),
    );
    paper.rank({
      question: "Rank these by the sagging moment at the middle of AB.",
      cases: [
        {name: "AB and CD are full", bays: [0, 2]},
        {name: "Only AB is full", bays: [0]},
        {name: "All three are full", bays: [0, 1, 2]},
        {name: "AB and BC are full", bays: [0, 1]},
      ],
      say: ({name}) => name,
      size: ({bays}) => sagging(bays),
      because:
        "A load on BC lifts AB. A load on CD lifts BC, and so pushes AB down a little. Alternate bays are the worst.",
      hints: [
        "Sketch the bent beam with one bay loaded. Its neighbour arches up. What does the next bay do?",
        "Add the effects: each load either helps AB or harms it, and the nearer one matters more.",
      ],
      misconceptions: [
        {
          size: ({bays}) => bays.reduce((sum, bay) => sum + 1 / (1 + bay), 0),
          reply: "More load is not always worse. A load on BC turns the beam at B, and that lifts AB.",
        },
        {
          size: ({bays}) => -bays.reduce((sum, bay) => sum + 1 / (1 + bay), 0),
          reply: "A load on BC does relieve AB. But the wave goes on: a load on CD lifts BC, and so does the opposite.",
        },
      ],
    });
  },
});

const twoSpans = exercise({
  id: "unequal-spans",
  rung: "guided",
  title: "Two unequal spans",
  givens: {
    long: given("Span AB", "l_1", "ft", range(20, 26, 2), range(6, 8, 0.5)),
    short: given("Span BC", "l_2", "ft", [12, 14, 15], [3.5, 4, 4.5]),
    w: uniformLoad,
  },
  pose({long, short, w}, paper) {
    const length = long.value + short.value;
    const beam = continuous([0, long.value, length], [spreadLoad(0, length, w.value)]);
    paper.state(
      words`A beam of one section runs unbroken over spans of ${long} and ${short}, and carries ${w} all along. Its ends, A and C, are free to turn.`,
      beamSketch(beam),
    );
    paper.inLesson(beamWorkbench, {length, supports: [[long.value]], uniformLoad: w});

    const first = paper.step(bending("B clamped: moment in AB", "M_1"), formula`${w} * ${long}^2 / 8`);
    const second = paper.step(bending("B clamped: moment in BC", "M_2"), formula`${w} * ${short}^2 / 8`);
    const share = paper.step(ratio("AB's share of the stiffness", "s_1"), formula`${short} / (${long} + ${short})`);
    const MB = paper.step(
      bending("B released: hogging moment", "M_B"),
      formula`${first} - ${share} * (${first} - ${second})`,
    );
    paper.ask(MB, {
      question: "Find the size of the hogging moment over B.",
      agrees: () => -curveOf(beam, "moment")(long.value),
      hints: [
        "Clamp B, find each span's moment there, and then let B turn until the two agree.",
        "Clamped, each is $wl^2/8$. They close the gap in proportion to their stiffness, $1/l$.",
      ],
      misconceptions: [
        {
          takes: [share, 0.5],
          reply: "The two spans do not meet half-way. The shorter is stiffer, and its moment changes more.",
        },
        {
          takes: [share, formula`1 - ${share}`],
          reply: "You have exchanged the shares. A long span is the less stiff, and its moment changes less.",
        },
        {
          gives: formula`2 * ${MB} / 3`,
          reply: "$wl^2/12$ is for a span fixed at both ends. A and C can turn, which throws more moment on to B.",
        },
      ],
    });

    const RA = paper.step(force("Reaction at A", "R_A"), formula`${w} * ${long} / 2 - ${MB} / ${long}`);
    paper.ask(RA, {
      question: "Find the reaction at A.",
      agrees: "leftReaction",
      hints: [
        "Cut at B, and take AB as a free body with $M_B$ on its end.",
        "Moments about B give $R_A = wl_1/2 - M_B/l_1$.",
      ],
      misconceptions: [
        {takes: [MB, 0], reply: "That is for a beam sawn through at B. The hogging there lifts some load off A."},
        {
          gives: formula`${w} * ${long} / 2 + ${MB} / ${long}`,
          reply: "It is the end that hogs, B, that gains reaction. A loses as much.",
        },
      ],
    });

    paper.step(force("Shear just left of B", "V_{B1}"), formula`${RA} - ${w} * ${long}`);
    const right = paper.step(force("Shear just right of B", "V_{B2}"), formula`${w} * ${short} / 2 + ${MB} / ${short}`);
    paper.step(force("Shear at C", "V_C"), formula`${right} - ${w} * ${short}`);
    const sawn = (x: number): number => w.value * (x < long.value ? long.value / 2 - x : length - short.value / 2 - x);
    const shear = curveOf(beam, "shear");
    askDiagram(paper, beam, "shear", {
      hints: [
        "Treat each span as a free body, with $M_B$ on one end.",
        "In each span, the end at B takes $wl/2 + M_B/l$, and the outer end takes the rest.",
      ],
      misconceptions: [
        {value: sawn, reply: "That is two simple spans. The moment over B draws shear towards B in both."},
        {
          value: (x) => (x < long.value ? shear(x) : sawn(x)),
          reply: "AB is right. The same moment acts on the end of BC, and shifts its shear too.",
        },
      ],
    });
  },
});

const bracket = exercise({
  id: "bracket",
  rung: "guided",
  title: "A couple from a bracket",
  givens: {L: span, a: place, C: given("Couple", "C", "kip·ft", range(30, 70, 10), range(40, 90, 10))},
  pose({L, a, C}, paper) {
    const turned = (size: number): Lettered => oneSpan("simple", L, [couple(a.value, size)], {D: a.value});
    const beam = turned(C.value);
    paper.state(
      words`A light beam spans ${L}, and is bolted down at both ends, which can turn. At D, ${a} from A, a bracket applies a clockwise couple of ${C}, and no force.`,
      beamSketch(beam),
    );
    paper.inLesson(beamWorkbench, {length: L, uniformLoad: 0, couples: [[a.value, C.value]]});
    const RB = paper.step(force("Reaction at B, upward", "R_B"), formula`${C} / ${L}`, {
      note: "A pulls down with as much.",
    });
    paper.ask(RB, {
      question: "Find the reaction at B, with upward positive.",
      agrees: "rightReaction",
      hints: [
        "Only a couple can balance a couple.",
        "Take moments about A. A couple has the same moment about every point.",
      ],
      misconceptions: [
        {
          gives: formula`${C} / (${L} - ${a})`,
          reply:
            "You have taken moments about D, and left out the reaction at A. The two reactions are a whole span apart.",
        },
        {
          gives: formula`${C} / ${a}`,
          reply: "A couple has no arm of its own, so its place does not enter the reactions.",
        },
      ],
    });
    const left = paper.step(bending("Moment just left of D", "M_{D1}"), formula`-${RB} * ${a}`);
    paper.step(bending("Moment just right of D", "M_{D2}"), formula`${left} + ${C}`);
    askDiagram(paper, beam, "moment", {
      mayJump: true,
      hints: [
        "Cut just left of D and keep the left-hand piece. Then cut just right of it, and keep the right-hand one.",
        "Each piece carries only its reaction. The two values must differ by the couple.",
      ],
      misconceptions: [
        {
          value: (x) => C.value * Math.min(x / a.value, (L.value - x) / (L.value - a.value)),
          reply:
            "That is the shape for a point load. A couple makes the moment jump, and the couple is the size of the jump.",
        },
        {
          value: curveOf(turned(-C.value), "moment"),
          reply: "That is for an anticlockwise couple. A pulls down, so the beam hogs from A to D.",
        },
        {
          value: (x) => (x < a.value ? 0 : C.value),
          reply: "The jump is right, but you have left out the reactions. The moment must be zero at B.",
        },
      ],
    });
  },
});

const worstSagging = exercise({
  id: "worst-sagging",
  rung: "whole",
  title: "The worst that a floor can do",
  givens: {
    l: span,
    g: given("Dead load", "w_D", "kip/ft", [0.6, 0.8, 1], [8, 10, 12]),
    q: given("Live load", "w_L", "kip/ft", [1.2, 1.5, 2], [16, 20, 25]),
  },
  pose({l, g, q}, paper) {
    const length = 2 * l.value;
    paper.state(
      words`A floor beam of one section runs unbroken over two spans of ${l}, and its ends are free to turn. It always carries a dead load of ${g}. A live load of ${q} may cover either span, both or neither. Use no load factors.`,
      beamSketch(continuous([0, l.value, length], [spreadLoad(0, length, g.value)])),
    );
    paper.inLesson(beamWorkbench, {
      length,
      supports: [[l.value]],
      uniformLoad: g,
      spreadLoads: [[0, l.value, q.value, q.value]],
    });
    const w = paper.step({label: "Load on AB", symbol: "w", unit: "kip/ft"}, formula`${g} + ${q}`, {
      note: "Live load on BC would lift AB, so leave it off.",
    });
    const MB = paper.step(
      bending("Hogging moment over B", "M_B"),
      formula`(${w} * ${l}^2 / 8 + ${g} * ${l}^2 / 8) / 2`,
      {note: "Equal spans meet half-way between their clamped moments."},
    );
    const RA = paper.step(force("Reaction at A", "R_A"), formula`${w} * ${l} / 2 - ${MB} / ${l}`);
    const M = paper.step(bending("Greatest sagging moment", "M_{max}"), formula`${RA}^2 / (2 * ${w})`, {
      note: "The area of the shear diagram, from A to where it crosses zero.",
    });
    paper.ask(M, {
      question: "Find the greatest sagging moment that the beam can ever have.",
      agrees: "maxMoment",
      hints: [
        "First decide where the live load should stand.",
        "Clamp B and release it to find $M_B$. Then take the loaded span as a free body.",
        "The shear is zero at $R_A/w$ from A.",
      ],
      misconceptions: [
        {
          takes: [MB, formula`${w} * ${l}^2 / 8`],
          reply:
            "That has live load on both spans, which is worst for the hogging over B. A load on the far span lifts the near one.",
        },
        {
          takes: [MB, formula`${w} * ${l}^2 / 16`],
          reply: "You have emptied the far span altogether. Its dead load is always there.",
        },
        {
          gives: formula`${w} * ${l}^2 / 8 - ${MB} / 2`,
          reply: "That is the moment at midspan. The peak is nearer to the outer support, where the shear is zero.",
        },
      ],
    });
  },
});

export default [patterns, twoSpans, bracket, worstSagging];
