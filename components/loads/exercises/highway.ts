import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {linspace} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {peakMoment} from "../../../engine/loads/moving-axles.js";
import {highwayImpact, laneMoment} from "../../../engine/loads/rules.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import {sketchSpan} from "./sketches.js";

type Truck = Record<"L" | "P1" | "P2" | "s", Term>;

const s = given("Distance between the axles", "s", "ft", [14], [4.3]);
const spanOf = (US: number[], SI: number[]): typeof s => given("Span", "L", "ft", US, SI);
const frontOf = (US: number[], SI: number[]): typeof s => given("Front axle", "P_1", "kip", US, SI);
const rearOf = (US: number[], SI: number[]): typeof s => given("Rear axle", "P_2", "kip", US, SI);
const truckMoment = named("Truck moment", "M_t", "kip·ft");

/** The greatest moment, found by rolling the truck across. */
const rolled = ({L, P1, P2, s}: Truck): number =>
  Math.max(
    ...linspace(0.3 * L.value, 0.7 * L.value, 60).map((x) =>
      peakMoment(
        [
          [x, P2.value],
          [x + s.value, P1.value],
        ],
        L.value,
      ),
    ),
  );

const truckSketch =
  ({L, P1, P2, s}: Truck): Sketch =>
  (canvas) => {
    const rear = 0.12 * L.value;
    const pen = sketchSpan(
      canvas,
      L.value,
      [
        [rear, words`${P2}`],
        [rear + s.value, words`${P1}`],
      ],
      170,
    );
    pen.dimension(pen.shift([rear, 1], 0, -8), pen.shift([rear + s.value, 1], 0, -8), words`${s}`, -10);
    pen.dimension(pen.shift([0, 1], 0, -44), pen.shift([L.value, 1], 0, -44), words`${L}`, -10);
  };

function stepPlace(paper: Paper, {L, P1, P2, s}: Truck): Record<"R" | "e" | "a", Term> {
  const R = paper.step(named("Load on the span", "R", "kip"), formula`${P1} + ${P2}`);
  const e = paper.step(named("Resultant's distance ahead of the rear axle", "e", "ft"), formula`${P1} * ${s} / ${R}`);
  const a = paper.step(named("Rear axle's distance from the nearer support", "a", "ft"), formula`(${L} - ${e}) / 2`);
  paper.require(a.value + s.value < L.value, "both axles on the span");
  return {R, e, a};
}

const placing = exercise({
  id: "where-to-stand",
  rung: "understand",
  title: "The worst place to stand",
  givens: {L: spanOf([36, 40], [11, 12]), P1: frontOf([20], [90]), P2: rearOf([30], [135]), s},
  pose(truck, paper) {
    const {L, P1, P2, s} = truck;
    paper.state(
      words`A crane with axles of ${P2} and ${P1}, ${s} apart, crosses a simple span of ${L}.`,
      truckSketch(truck),
    );
    const e = (P1.value * s.value) / (P1.value + P2.value);
    const standing =
      (back: number): Sketch =>
      (canvas) => {
        const rear = L.value / 2 - back;
        const pen = sketchSpan(
          canvas,
          L.value,
          [
            [rear, "heavy"],
            [rear + s.value, "light"],
          ],
          116,
        );
        pen.line([pen.shift([L.value / 2, 1], 0, 10), pen.shift([L.value / 2, 1], 0, -28)], {dash: "dashed", width: 1});
        pen.dot(pen.shift([rear + e, 1], 0, 16), "weight", 4);
      };
    paper.choose({
      question:
        "Where does it cause the greatest moment? The dashed line is midspan, and the dot on the crane is the resultant of its axles.",
      hints: [
        "The greatest moment is under an axle. Which one?",
        "That axle wants to be at midspan, and so does the resultant. Neither can have its way.",
      ],
      options: [
        {
          say: "The heavy axle and the resultant straddle midspan",
          sketch: standing(e / 2),
          isRight: true,
          reply: "The heavy axle and the resultant stand equally far from midspan, one on each side.",
        },
        {
          say: "The heavy axle is at midspan, behind the resultant",
          sketch: standing(0),
          reply:
            "That gives the greatest moment at midspan, but not the greatest of all. Backing up a little brings the other axle nearer the middle.",
        },
        {
          say: "The resultant is at midspan, between the axles",
          sketch: standing(e),
          reply:
            "That would be right for one load. But the peak is under an axle, and that axle is now too far from the middle.",
        },
        {
          say: "The light axle is at midspan, ahead of the resultant",
          sketch: standing(s.value),
          reply: "That leaves the heavy axle near a support, where it bends the span least.",
        },
      ],
    });
  },
});

const tanker = exercise({
  id: "tanker",
  rung: "guided",
  title: "A tanker on a farm bridge",
  givens: {
    L: spanOf(range(30, 38, 2), range(9, 11.5, 0.5)),
    P1: frontOf([16, 18, 20], [70, 80, 90]),
    P2: rearOf([24, 26, 28], [110, 120, 130]),
    s,
  },
  pose(truck, paper) {
    const {L, P1, P2, s} = truck;
    paper.state(
      words`A tanker crosses a simple span of ${L}. Its rear axle carries ${P2} and its front axle ${P1}, and they are ${s} apart.`,
      truckSketch(truck),
    );
    const {R, e, a} = stepPlace(paper, truck);
    paper.ask(a, {
      question: "For the greatest moment, how far is the rear axle from the nearer support?",
      hints: [
        "Find the resultant first, by moments about the rear axle.",
        "It is $e = P_1 s/R$ from that axle. Put midspan half-way between the two.",
      ],
      misconceptions: [
        {takes: [e, 0], reply: "That is midspan. The axle should give way a little, to bring the resultant nearer."},
        {gives: formula`${L} / 2 - ${e}`, reply: "That puts the resultant at midspan. Go only half as far."},
        {
          takes: [e, formula`${P2} * ${s} / ${R}`],
          reply: "You have put the resultant nearer the light axle. It lies nearer the heavy one.",
        },
      ],
    });
    const RA = paper.step(named("Reaction at that support", "R_A", "kip"), formula`${R} * ${a} / ${L}`, {
      note: "The resultant is the same distance from the far support.",
    });
    const Mt = paper.step(truckMoment, formula`${RA} * ${a}`);
    paper.ask(Mt, {
      question: "Find that moment.",
      agrees: () => rolled(truck),
      hints: [
        "Find the reaction at the nearer support, and cut the span under the rear axle.",
        "$R_A = Ra/L$, and no other load lies between it and the cut.",
      ],
      misconceptions: [
        {
          gives: formula`${R} * ${L} / 4`,
          reply: "That gathers both axles at midspan. Spread apart, they bend the span less.",
        },
        {gives: formula`${P2} * ${L} / 4`, reply: "That is the rear axle alone. The front one is on the span too."},
        {takes: [RA, formula`${R} / 2`], reply: "The resultant is not at midspan, so the two reactions differ."},
      ],
    });
    const I = paper.step(named("Impact fraction", "I"), highwayImpact.expr({span: L}));
    paper.ask(paper.step(named("Moment with impact", "M", "kip·ft"), formula`(1 + ${I}) * ${Mt}`), {
      question: "What does it become, with AASHO's allowance for impact?",
      hints: [
        "The fraction depends on the span, and has an upper limit.",
        "Find $I$ by the lesson's rule, and multiply by $1 + I$.",
      ],
      misconceptions: [
        {takes: [I, 0.2], reply: "20% is for a conduit under thin fill. A bridge has its own rule."},
        {gives: formula`${I} * ${Mt}`, reply: "That is only what impact adds."},
      ],
    });
  },
});

const county = exercise({
  id: "truck-or-lane",
  rung: "whole",
  title: "One truck, or a queue?",
  givens: {
    L: spanOf([34, 38, 42, 46, 70, 80, 90], [10, 11, 13, 14, 22, 25, 28]),
    P1: frontOf([8], [35]),
    P2: rearOf([32], [145]),
    s,
    w: given("Lane load", "w", "kip/ft", [0.64], [9.3]),
    P: given("Concentrated load", "P", "kip", [18], [80]),
  },
  pose(givens, paper) {
    const {L, P1, P2, s, w, P} = givens;
    paper.state(
      words`An old bridge, a simple span of ${L}, was designed for AASHO's H20 loading. The truck has axles of ${P1} and ${P2}, ${s} apart. The lane load is ${w}, with a concentrated load of ${P}.`,
      truckSketch(givens),
    );
    const {R, a} = stepPlace(paper, givens);
    const Mt = paper.step(truckMoment, formula`${R} * ${a}^2 / ${L}`);
    const Ml = paper.step(named("Lane moment", "M_l", "kip·ft"), laneMoment.expr({laneLoad: w, lanePoint: P, span: L}));
    const I = paper.step(named("Impact fraction", "I"), highwayImpact.expr({span: L}));
    paper.ask(paper.step(named("Design moment", "M", "kip·ft"), formula`(1 + ${I}) * max(${Mt}, ${Ml})`), {
      question: "For what live-load moment, with impact, was one lane designed?",
      agrees: () => (1 + I.value) * Math.max(rolled(givens), Ml.value),
      hints: [
        "The truck and the lane load are alternatives. Try each in its worst position.",
        "The lane gives $wL^2/8 + PL/4$. Take the greater moment, and multiply by $1 + I$.",
      ],
      misconceptions: [
        {
          gives: formula`(1 + ${I}) * min(${Mt}, ${Ml})`,
          reply:
            Mt.value > Ml.value
              ? "That is the lane load. On a span this short, try the truck."
              : "That is the truck. A span this long holds a queue: try the lane load.",
        },
        {
          gives: formula`(1 + ${I}) * (${Mt} + ${Ml})`,
          reply: "You have added the two. In this loading the lane load replaces the truck.",
        },
        {takes: [I, 0], reply: "That is the traffic standing still. Add impact."},
      ],
    });
  },
});

export default [placing, tanker, county];
