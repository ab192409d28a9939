import {endSupports} from "../../../engine/beams/beam.js";
import {fixedBeam} from "../../../engine/beams/fixed-beam.js";
import {pointLoad, spreadLoad} from "../../../engine/beams/member-loads.js";
import {partialShareA, partialShareB, pointEndMomentA, pointEndMomentB} from "../../../engine/beams/rules.js";
import {triangularEndMomentA, triangularEndMomentB, uniformEndMoment} from "../../../engine/beams/rules.js";
import {bending, force, ratio} from "../../../engine/beams/span.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {askDiagram, beamSketch, curveOf, momentSketch, oneSpan, place, ruled, RULED_MOMENT} from "./sketches.js";
import {span, uniformLoad, type Lettered} from "./sketches.js";

const P = given("Point load", "P", "kip", range(12, 24, 2), range(60, 110, 10));
const [endA, endB] = [bending("Moment at A, hogging", "M_{AB}^F"), bending("Moment at B, hogging", "M_{BA}^F")];

const released = (beam: Lettered): Lettered => ({...beam, supports: endSupports(beam.length, "simple")});

const offCentre = exercise({
  id: "off-centre",
  rung: "understand",
  title: "Which end works harder?",
  givens: {L: span, a: given("Distance of the load from A", "a", "ft", [6, 7], [1.8, 2.2]), P},
  pose({L, a, P}, paper) {
    paper.require(a.value < 0.36 * L.value, "a load well off centre");
    const beam = oneSpan("fixed", L, [pointLoad(a.value, P.value)], {C: a.value});
    const [moment, simple] = [curveOf(beam, "moment"), curveOf(released(beam), "moment")];
    const closing =
      (start: number, end: number) =>
      (x: number): number =>
        simple(x) + start + ((end - start) * x) / L.value;
    paper.state(
      words`A light beam is built into two massive walls, ${L} apart. It carries ${P} at C.`,
      beamSketch(beam),
    );
    paper.choose({
      question: "Which is its moment diagram? Sagging is drawn upward, and hogging downward.",
      hints: ["On simple supports, which end would tilt more?", "Each wall must turn its end back to level."],
      options: [
        {
          say: "Both ends hog, and A more",
          sketch: momentSketch(beam, moment),
          isRight: true,
          reply: "The end nearer the load would tilt more, so it takes more moment to hold it level.",
        },
        {
          say: "Both ends hog, and B more",
          sketch: momentSketch(beam, closing(moment(L.value), moment(0))),
          reply:
            "B is further from the load, but this is no cantilever: most of the load goes to A, and A would tilt more.",
        },
        {
          say: "Neither end has a moment",
          sketch: momentSketch(beam, simple),
          reply: "That is a simple span, whose ends are free to tilt. These walls hold them level.",
        },
        {
          say: "Both ends sag",
          sketch: momentSketch(beam, closing(-moment(0), -moment(L.value))),
          reply: "Sagging at the ends would tilt them further. The walls bend them the other way.",
        },
      ],
    });
    paper.choose({
      question:
        "The wall at A cracks, and lets that end turn a little. What happens to the sagging moment under the load?",
      hints: [
        "The simple-beam diagram depends only on the load.",
        "What happens to the closing line when one end moment falls?",
      ],
      options: [
        {
          say: "It grows",
          isRight: true,
          reply: "The simple moment is fixed by statics. What the end no longer takes, the span must.",
        },
        {
          say: "It shrinks",
          reply: "The crack relieves A, and not the span. Lower the closing line at A, and measure from it again.",
        },
        {
          say: "It stays the same",
          reply: "The simple moment stays the same, but the end moments no longer take as much off it.",
        },
      ],
    });
  },
});

const girder = exercise({
  id: "built-in-girder",
  rung: "guided",
  title: "A girder between two cores",
  givens: {L: span, w: uniformLoad, a: place, P},
  pose({L, w, a, P}, paper) {
    const beam = oneSpan("fixed", L, [spreadLoad(0, L.value, w.value), pointLoad(a.value, P.value)], {C: a.value});
    paper.state(
      words`A girder spans ${L} between two lift cores, which fix its ends. It carries ${w}, its own weight included, and a cross beam puts ${P} on it at C, ${a} from A.`,
      beamSketch(beam),
    );
    paper.inLesson(fixedBeam, {span: L, uniformLoad: w, pointLoad: P, position: a});

    const z = paper.step(ratio("Place of the point load", "z"), formula`${a} / ${L}`);
    const even = paper.step(bending("At each end, from the uniform load", "M_{Eu}"), formula`${w} * ${L}^2 / 12`);
    const [pointA, pointB] = [pointEndMomentA.expr({P, z, L}), pointEndMomentB.expr({P, z, L})];
    const MA = paper.step(endA, formula`${even} + ${pointA}`);
    paper.ask(MA, {
      question: "Find the size of the hogging moment at A.",
      agrees: "leftMoment",
      hints: [
        "Take each load alone, and add their moments at A.",
        "The uniform load gives $wL^2/12$, and the point load $z(1 - z)^2 PL$.",
      ],
      misconceptions: [
        {
          gives: formula`${even} + ${pointB}`,
          reply: "That is the moment at B. The end nearer to the point load takes more.",
        },
        {
          takes: [even, formula`${w} * ${L}^2 / 8`],
          reply: "$wL^2/8$ is the peak of the simple diagram. The end moment is that diagram's mean height.",
        },
        {gives: formula`${even} + ${P} * ${L} / 8`, reply: "$PL/8$ holds only for a load at midspan."},
      ],
    });

    const MB = paper.step(endB, formula`${even} + ${pointB}`);
    const simple = paper.step(force("Simple reaction at A", "R_A^S"), formula`${w} * ${L} / 2 + ${P} * (1 - ${z})`);
    const RA = paper.step(force("Reaction at A", "R_A"), formula`${simple} + (${MA} - ${MB}) / ${L}`);
    paper.ask(RA, {
      question: "Find the reaction at A.",
      agrees: "leftReaction",
      hints: [
        "Find the moment at B too. Do the two end moments balance each other?",
        "Add $(M_{AB}^F - M_{BA}^F)/L$ to the reaction of a simple span.",
      ],
      misconceptions: [
        {
          gives: simple,
          reply:
            "That is a simple span's reaction. The end moments differ, and the supports must resist the couple that is left.",
        },
        {
          gives: formula`${simple} - (${MA} - ${MB}) / ${L}`,
          reply: "The correction goes the other way: the end that hogs more gains reaction.",
        },
        {
          gives: formula`${simple} + ${MA} / ${L}`,
          reply: "B has a moment too, and it turns the other way. Only their difference counts.",
        },
      ],
    });

    paper.step(bending("Moment at C", "M_C"), formula`${RA} * ${a} - ${w} * ${a}^2 / 2 - ${MA}`);
    const simpleMoment = curveOf(released(beam), "moment");
    askDiagram(paper, beam, "moment", {
      hints: [
        "You know both ends, and they hog. For C, cut there and keep the left-hand piece.",
        "That piece carries $R_A$, its stretch of load, and the wall's moment at A.",
      ],
      misconceptions: [
        {value: ruled(beam, "moment"), reply: RULED_MOMENT},
        {value: simpleMoment, reply: "That is the simple span's diagram. Now measure it from the closing line."},
        {
          value: (x) => (x < 1e-3 ? -MA.value : x > L.value - 1e-3 ? -MB.value : simpleMoment(x)),
          reply:
            "The ends are right, but at C you have the whole simple moment. The end moments lower the diagram all the way along.",
        },
      ],
    });
  },
});

const halfStacked = exercise({
  id: "part-loaded",
  rung: "guided",
  title: "Stock along part of a span",
  givens: {
    L: span,
    q: given("Load", "q", "kip/ft", [1.5, 2, 2.5, 3], [20, 25, 30, 40]),
    reach: given("Loaded length", "x_2", "ft", [8, 10, 12], [2.4, 3, 3.6]),
  },
  pose({L, q, reach}, paper) {
    const beam = oneSpan("fixed", L, [spreadLoad(0, reach.value, q.value)], {C: reach.value});
    paper.state(
      words`A warehouse beam, fixed at both ends, spans ${L}. Stock puts ${q} on the first ${reach} from A. Consider the stock alone.`,
      beamSketch(beam),
    );
    paper.inLesson(fixedBeam, {span: L, uniformLoad: 0, partialLoad: q, partialFrom: 0, partialTo: reach});
    const z = paper.step(ratio("Loaded share of the span", "z"), formula`${reach} / ${L}`);
    const full = paper.step(bending("End moment if it were all loaded", "M_{Eu}"), formula`${q} * ${L}^2 / 12`);
    const gathered = {P: formula`${q} * ${reach}`, z: formula`${z} / 2`, L};
    const GATHERED =
      "You have gathered the load at its middle. That serves in statics, but end moments depend on how the beam bends, and so on how the load is spread.";
    const MA = paper.step(endA, formula`${partialShareA.expr({z})} * ${full}`);
    paper.ask(MA, {
      question: "Find the size of the hogging moment at A.",
      agrees: "leftMoment",
      hints: [
        "The load runs from A to $zL$, which is the lesson's partial load.",
        "Multiply $qL^2/12$ by $z^2(6 - 8z + 3z^2)$.",
      ],
      misconceptions: [
        {gives: pointEndMomentA.expr(gathered), reply: GATHERED},
        {
          gives: formula`${z} * ${full}`,
          reply: "That spreads the same weight over the whole span. It lies nearer to A than that.",
        },
      ],
    });
    const MB = paper.step(endB, formula`${partialShareB.expr({z})} * ${full}`);
    paper.ask(MB, {
      question: "Find the size of the hogging moment at B.",
      agrees: "rightMoment",
      hints: ["The far end takes less, but not nothing.", "Multiply $qL^2/12$ by $z^3(4 - 3z)$."],
      misconceptions: [
        {gives: pointEndMomentB.expr(gathered), reply: GATHERED},
        {
          gives: formula`${full} - ${MA}`,
          reply: "The two ends' shares need not add up to one: with the whole span loaded, each of them is one.",
        },
      ],
    });
  },
});

const basement = exercise({
  id: "basement-pier",
  rung: "whole",
  title: "A basement pier",
  givens: {
    L: given("Height of the pier", "L", "ft", range(10, 16, 2), [3, 3.6, 4.2, 4.8]),
    top: given("Load at the top", "q_A", "kip/ft", [0.4, 0.5, 0.6], [6, 8, 10]),
    foot: given("Load at the foot", "q_B", "kip/ft", range(4, 6, 0.5), range(60, 90, 10)),
  },
  pose({L, top, foot}, paper) {
    const loaded = (start: number, end: number): Lettered =>
      oneSpan("fixed", L, [spreadLoad(0, L.value, start, end)], {C: L.value / 2});
    const beam = loaded(top.value, foot.value);
    paper.state(
      words`A basement pier, ${L} tall, is fixed to a deep floor beam at its top, A, and to a raft at its foot, B. The earth's load on it grows from ${top} at A to ${foot} at B. It is drawn lying down, and C is its middle.`,
      beamSketch(beam),
    );
    paper.inLesson(fixedBeam, {span: L, uniformLoad: top, triangularLoad: foot.value - top.value});
    const Wu = paper.step(force("Uniform part", "W_u"), formula`${top} * ${L}`);
    const Wt = paper.step(force("Triangular part", "W_t"), formula`1/2 * (${foot} - ${top}) * ${L}`);
    const even = uniformEndMoment({W: Wu, L});
    const MA = paper.step(endA, formula`${even} + ${triangularEndMomentA({W: Wt, L})}`);
    const MB = paper.step(endB, formula`${even} + ${triangularEndMomentB({W: Wt, L})}`);
    const simple = paper.step(bending("Simple moment at C", "M^S"), formula`(${Wu} + ${Wt}) * ${L} / 8`, {
      note: "At midspan a triangle gives WL/8, just as a uniform load does.",
    });
    paper.step(bending("Moment at C", "M_C"), formula`${simple} - (${MA} + ${MB}) / 2`);
    const mean = (top.value + foot.value) / 2;
    askDiagram(paper, beam, "moment", {
      hints: [
        "Split the load into a uniform part and a triangle, and find both end moments.",
        "The triangle gives $WL/15$ at its light end, and $WL/10$ at its heavy one.",
        "At C, take the mean of the end moments from the simple moment.",
      ],
      misconceptions: [
        {
          value: curveOf(loaded(mean, mean), "moment"),
          reply: "That is the same load spread evenly. The heavy end hogs more than the light one.",
        },
        {
          value: curveOf(loaded(foot.value, top.value), "moment"),
          reply: "You have exchanged the ends. The larger moment belongs where the load is heavier.",
        },
        {
          value: curveOf(loaded(top.value, top.value + foot.value), "moment"),
          reply: "Your triangle is too tall. It is only the growth in load, since the uniform part is already counted.",
        },
      ],
    });
  },
});

export default [offCentre, girder, halfStacked, basement];
