import {endSupports, solveBeam} from "../../../engine/beams/beam.js";
import {extremes} from "../../../engine/beams/diagram.js";
import {pointLoad, spreadLoad, type MemberLoad} from "../../../engine/beams/member-loads.js";
import {triangularCoefficient} from "../../../engine/beams/rules.js";
import {simpleBeam} from "../../../engine/beams/simple-beam.js";
import {bending, distance, force, ratio} from "../../../engine/beams/span.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {
  askDiagram,
  beamSketch,
  curveOf,
  oneSpan,
  place,
  ruled,
  RULED_MOMENT,
  span,
  uniformLoad,
  type Lettered,
} from "./sketches.js";

const crates = exercise({
  id: "four-stacks",
  rung: "understand",
  title: "Four ways to stack a load",
  givens: {L: span},
  pose({L}, paper) {
    paper.state(
      words`A simple beam spans ${L} in a store. One delivery of bricks is to stand on it, and can be stacked in four ways.`,
      beamSketch(oneSpan("simple", L, [])),
    );
    const stacks: {name: string; loads: MemberLoad[]}[] = [
      {name: "In one stack at midspan", loads: [pointLoad(0.5, 1)]},
      {name: "In two equal stacks, at the third points", loads: [pointLoad(1 / 3, 0.5), pointLoad(2 / 3, 0.5)]},
      {name: "Spread evenly along the span", loads: [spreadLoad(0, 1, 1)]},
      {name: "In one stack, a tenth of the span from A", loads: [pointLoad(0.1, 1)]},
    ];
    const greatest = ({loads}: (typeof stacks)[number]): number =>
      extremes(solveBeam({length: 1, supports: endSupports(1, "simple"), loads}).diagram, "moment").greatest.value;
    paper.rank({
      question: "Rank them by the greatest moment in the beam.",
      cases: stacks,
      say: ({name}) => name,
      size: greatest,
      because:
        "As shares of $WL$ they are 1/4, 1/6, 1/8 and 0.09. A load bends a beam by how far it stands from the supports.",
      hints: [
        "A brick that stands over a support does not bend the beam at all.",
        "Find a reaction, cut where the moment peaks, and write that moment as a share of $WL$.",
      ],
      misconceptions: [
        {
          size: (stack) => greatest(stack) + (stack.loads[0]?.kind === "point" ? 1 : 0),
          reply:
            "A heap is not always worse than a spread load. The stack beside A goes almost straight into the support.",
        },
        {
          size: (stack) => greatest(stack) + (stack.loads[0]?.kind === "point" ? 1 / stack.loads.length : 0),
          reply:
            "That ranks them by how tightly they are heaped. The stack beside A makes a large shear, but that shear has a very short arm.",
        },
      ],
    });
  },
});

const partition = exercise({
  id: "post-on-a-beam",
  rung: "guided",
  title: "A post on a floor beam",
  givens: {
    L: span,
    w: uniformLoad,
    a: place,
    P: given("Load from the post", "P", "kip", range(6, 12, 1), range(25, 50, 5)),
  },
  pose({L, w, a, P}, paper) {
    const beam = oneSpan("simple", L, [spreadLoad(0, L.value, w.value), pointLoad(a.value, P.value)], {C: a.value});
    paper.state(
      words`A floor beam spans ${L} between simple supports, and carries ${w}, its own weight included. A post puts ${P} on it at C, ${a} from A.`,
      beamSketch(beam),
    );
    paper.inLesson(simpleBeam, {span: L, uniformLoad: w, pointLoad: P, position: a});

    const RA = paper.step(force("Reaction at A", "R_A"), formula`${w} * ${L} / 2 + ${P} * (${L} - ${a}) / ${L}`);
    paper.ask(RA, {
      question: "Find the reaction at A.",
      agrees: "leftReaction",
      hints: [
        "Treat each load alone, and add.",
        "A takes half of the uniform load, and the share $(L - a)/L$ of the post's.",
      ],
      misconceptions: [
        {
          gives: formula`${w} * ${L} / 2 + ${P} * ${a} / ${L}`,
          reply: "That is B's reaction. The nearer support takes the larger share of the post.",
        },
        {
          gives: formula`(${w} * ${L} + ${P}) / 2`,
          reply: "The supports share equally only a load that is centred between them.",
        },
      ],
    });

    const before = paper.step(force("Shear just left of C", "V_{C1}"), formula`${RA} - ${w} * ${a}`);
    const after = paper.step(force("Shear just right of C", "V_{C2}"), formula`${before} - ${P}`);
    paper.step(force("Shear at B", "V_B"), formula`${after} - ${w} * (${L} - ${a})`);
    paper.require(after.value > 0.1 * RA.value, "a peak beyond the post");
    const shear = curveOf(beam, "shear");
    askDiagram(paper, beam, "shear", {
      hints: [
        "Start at $R_A$, and follow the loads down as you walk to B.",
        "Lose $wa$ on the way to C, drop by $P$ there, and lose $w(L - a)$ more. You should end at $-R_B$.",
      ],
      misconceptions: [
        {
          value: (x) => RA.value - w.value * x,
          reply: "You have walked past the post. A point load makes the shear drop by its whole size.",
        },
        {
          value: (x) => shear(x) + w.value * x,
          reply: "The shear is level only where the beam is bare. The uniform load takes some off at every step.",
        },
      ],
    });

    const x = paper.step(distance("Place where the shear is zero", "x_m"), formula`${a} + ${after} / ${w}`);
    paper.ask(x, {
      question: "How far from A is the moment greatest?",
      agrees: "maxMomentAt",
      hints: [
        "The moment grows for as long as the shear is positive.",
        "Beyond C, the shear that is left runs out at the rate $w$.",
      ],
      misconceptions: [
        {
          gives: formula`${L} / 2`,
          reply: "That is where the uniform load alone peaks. Where does your shear diagram cross zero?",
        },
        {
          gives: a,
          reply:
            "The peak is under a point load only if the shear changes sign there. Here it is still positive beyond C.",
        },
        {
          gives: formula`${RA} / ${w}`,
          reply: "That lets the uniform load alone use up $R_A$. The post takes its part first.",
        },
      ],
    });

    const M = paper.step(
      bending("Greatest moment, from the right-hand piece", "M_{max}"),
      formula`${w} * (${L} - ${x})^2 / 2`,
      {
        note: "With no shear at the cut, B's reaction equals the load on that piece.",
      },
    );
    paper.ask(M, {
      question: "Find the greatest moment.",
      agrees: "maxMoment",
      hints: [
        "Cut at the place that you have just found, and keep either piece.",
        "From the left, $M = R_A x - wx^2/2 - P(x - a)$.",
      ],
      misconceptions: [
        {
          gives: formula`${w} * ${L}^2 / 8 + ${P} * ${a} * (${L} - ${a}) / ${L}`,
          reply:
            "You have added the two loads' greatest moments, but they stand at different places. Add moments at one section only.",
        },
        {
          gives: formula`${RA} * ${x} - ${w} * ${x}^2 / 2`,
          reply: "The post stands on the left-hand piece too, and has an arm about the cut.",
        },
      ],
    });
  },
});

const wallPost = exercise({
  id: "flood-post",
  rung: "guided",
  title: "A post in a flood barrier",
  givens: {
    L: given("Height of the post", "L", "ft", range(8, 14, 2), [2.4, 3, 3.6, 4.2]),
    q: given("Load at the foot", "q_2", "kip/ft", range(2, 4.5, 0.5), range(30, 60, 5)),
  },
  pose({L, q}, paper) {
    const loaded = (start: number, end: number): Lettered =>
      oneSpan("simple", L, [spreadLoad(0, L.value, start, end)], {C: L.value / 2});
    const beam = loaded(0, q.value);
    paper.state(
      words`A post in a flood barrier is ${L} tall. It is propped at its top, A, and stands in a socket at its foot, B, and both ends can turn. The water's load on it grows from nothing at A to ${q} at B. It is drawn lying down, and C is its middle.`,
      beamSketch(beam),
    );
    paper.inLesson(simpleBeam, {span: L, uniformLoad: 0, triangularLoad: q});
    const W = paper.step(force("Whole load", "W"), formula`1/2 * ${q} * ${L}`);
    const RA = paper.step(force("Reaction at A", "R_A"), formula`${W} / 3`);
    paper.step(force("Shear at C", "V_C"), formula`${RA} - ${W} / 4`, {
      note: "The load from A to C is half as long as the whole triangle, and half as tall.",
    });
    paper.step(force("Shear at B", "V_B"), formula`${RA} - ${W}`);
    askDiagram(paper, beam, "shear", {
      hints: [
        "The whole load acts a third of the span from its tall end.",
        "The shear's slope is the load: level at A, and steepest at B.",
        "The load from A to $kL$ weighs $k^2W$.",
      ],
      misconceptions: [
        {
          value: curveOf(loaded(q.value / 2, q.value / 2), "shear"),
          reply: "That is the same load spread evenly. A triangle's weight lies nearer to its tall end.",
        },
        {
          value: (x) => RA.value - (W.value * x) / L.value,
          reply:
            "The ends are right. But the load grows along the post, so the shear falls slowly at first and fast at the end.",
        },
        {
          value: curveOf(loaded(q.value, 0), "shear"),
          reply: "You have the triangle the wrong way round. The water presses hardest at B.",
        },
      ],
    });
    const k = paper.step(ratio("Where the shear is zero", "k"), formula`sqrt(1/3)`);
    const C = paper.step(ratio("Coefficient there", "C_t"), triangularCoefficient.expr({k}));
    const M = paper.step(bending("Greatest moment", "M_{max}"), formula`${C} * ${W} * ${L}`);
    paper.ask(M, {
      question: "Find the greatest moment, to within 1%.",
      agrees: "maxMoment",
      hints: [
        "The shear is zero where the load passed, $k^2W$, has used up $R_A$.",
        "There, $M = \\tfrac13(k - k^3)\\,WL$.",
      ],
      misconceptions: [
        {takes: [k, 0.5], reply: "That is the moment at C. It is close, but your shear is still positive there."},
        {
          gives: formula`2 * ${W} * ${L} / 9`,
          reply:
            "You have gathered the load at its centroid. That serves for the reactions, but a cut must count only the load on its own piece.",
        },
        {takes: [W, formula`${q} * ${L}`], reply: "$W$ is the area of the triangle, which has a half in it."},
      ],
    });
  },
});

const twoMachines = exercise({
  id: "two-machines",
  rung: "guided",
  title: "Two machines on one beam",
  givens: {
    L: span,
    w: uniformLoad,
    a: place,
    P: given("Weight of each machine", "P", "kip", range(6, 12, 1), range(25, 50, 5)),
  },
  pose({L, w, a, P}, paper) {
    const machines = [a.value, L.value - a.value].map((x) => pointLoad(x, P.value));
    const beam = oneSpan("simple", L, [spreadLoad(0, L.value, w.value), ...machines], {
      C: a.value,
      D: L.value - a.value,
    });
    paper.state(
      words`A simple beam spans ${L} and carries ${w}. Two machines, of ${P} each, stand ${a} from its two ends.`,
      beamSketch(beam),
    );
    const R = paper.step(force("Each reaction, by symmetry", "R"), formula`${w} * ${L} / 2 + ${P}`);
    paper.step(bending("Moment at C and at D", "M_C"), formula`${R} * ${a} - ${w} * ${a}^2 / 2`);
    askDiagram(paper, beam, "moment", {
      hints: [
        "The beam is symmetrical, so each support takes half of everything.",
        "Cut at C, and keep the left-hand piece: $M = Ra - wa^2/2$. Then ask what load lies on each stretch.",
      ],
      misconceptions: [
        {value: ruled(beam, "moment"), reply: RULED_MOMENT},
        {
          value: curveOf({...beam, loads: machines}, "moment"),
          reply: "That is the machines alone. Add the uniform load's parabola.",
        },
      ],
    });
    const M = paper.step(bending("Greatest moment, at midspan", "M_{max}"), formula`${w} * ${L}^2 / 8 + ${P} * ${a}`, {
      note: "The machines alone make Pa all the way from C to D.",
    });
    paper.ask(M, {
      question: "Find the greatest moment.",
      agrees: () => curveOf(beam, "moment")(L.value / 2),
      hints: [
        "By symmetry, where is the shear zero?",
        "At midspan, add $wL^2/8$ to the machines' moment. Between them, that is the same as at C.",
      ],
      misconceptions: [
        {
          gives: formula`${R} * ${a} - ${w} * ${a}^2 / 2`,
          reply: "That is the moment at C. The curve goes on rising until the shear is zero.",
        },
        {
          gives: formula`${w} * ${L}^2 / 8 + ${P} * ${L} / 2`,
          reply: "$PL/4$ is for a load at midspan. These stand much nearer to the supports.",
        },
      ],
    });
  },
});

const hoist = exercise({
  id: "heaviest-hoist",
  rung: "whole",
  title: "The heaviest hoist",
  givens: {
    L: span,
    w: uniformLoad,
    a: place,
    limit: given("Moment allowed", "M_a", "kip·ft", range(120, 200, 20), range(150, 270, 30)),
  },
  pose({L, w, a, limit}, paper) {
    paper.state(
      words`A simple beam in a workshop spans ${L} and already carries ${w}. Its moment may nowhere exceed ${limit}. A hoist is to hang from it at C, ${a} from A.`,
      beamSketch(oneSpan("simple", L, [spreadLoad(0, L.value, w.value)], {C: a.value}), (pen) =>
        pen.force(pen.shift([a.value, 0], 0, 3), -90, {length: 44, label: "?"}),
      ),
    );
    const Mu = paper.step(
      bending("Moment at C from the uniform load", "M_u"),
      formula`${w} * ${a} * (${L} - ${a}) / 2`,
      {note: "Suppose that the peak will stand under the hoist."},
    );
    const P = paper.step(
      force("Load that uses up the rest", "P"),
      formula`(${limit} - ${Mu}) * ${L} / (${a} * (${L} - ${a}))`,
    );
    const V = paper.step(
      force("Check: shear just right of C", "V"),
      formula`${w} * (${L} / 2 - ${a}) - ${P} * ${a} / ${L}`,
      {note: "It is negative, so the peak is indeed at C."},
    );
    paper.require(V.value < 0, "a peak under the hoist");
    paper.inLesson(simpleBeam, {span: L, uniformLoad: w, position: a, pointLoad: P});
    const peak = (): number =>
      simpleBeam.run({span: L.value, uniformLoad: w.value, position: a.value, pointLoad: P.value}).outputs.maxMoment;
    paper.ask(P, {
      question: "What is the heaviest load that the hoist may put on the beam?",
      agrees: () => (P.value * limit.value) / peak(),
      hints: [
        "Guess where the peak will be, add both loads' moments there, and then check the guess with the shear.",
        "At C the uniform load gives $wa(L - a)/2$, and the hoist $Pa(L - a)/L$.",
      ],
      misconceptions: [
        {
          takes: [Mu, formula`${w} * ${L}^2 / 8`],
          reply:
            "That is safe, but wasteful. $wL^2/8$ is at midspan, and the hoist's peak is at C: greatest moments do not add.",
        },
        {takes: [Mu, 0], reply: "The uniform load has already used some of the beam's strength."},
        {
          gives: formula`4 * (${limit} - ${w} * ${L}^2 / 8) / ${L}`,
          reply: "That is for a hoist at midspan. Nearer to a support, it can lift more.",
        },
      ],
    });
  },
});

export default [crates, partition, wallPost, twoMachines, hoist];
