import {beamCut} from "../../../engine/beams/beam-cut.js";
import {endSupports} from "../../../engine/beams/beam.js";
import {pointLoad, spreadLoad, type MemberLoad} from "../../../engine/beams/member-loads.js";
import {bending, force} from "../../../engine/beams/span.js";
import type {Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {sin} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import type {Pen} from "../../drawing/pen.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {askDiagram, beamSketch, curveOf, drawLoaded, momentSketch, ruled, RULED_MOMENT} from "./sketches.js";
import {place, span, uniformLoad, type Lettered} from "./sketches.js";

const overhang = given("Overhang", "c", "ft", [5, 6, 7, 8], [1.6, 2, 2.4]);
const P = given("Point load", "P", "kip", range(4, 9, 1), range(20, 40, 5));

const overhanging = ({value: L}: Term, {value: c}: Term, loads: MemberLoad[]): Lettered => ({
  length: L + c,
  supports: endSupports(L, "simple"),
  loads,
  stations: {A: 0, B: L, C: L + c},
});

const hoist = exercise({
  id: "hoist-beam",
  rung: "understand",
  title: "A load on the tip",
  givens: {L: span, c: overhang, P},
  pose({L, c, P}, paper) {
    const beam = overhanging(L, c, [pointLoad(L.value + c.value, P.value)]);
    const moment = curveOf(beam, "moment");
    paper.state(
      words`A hoist beam is pinned at A, rests on a wall at B, and lifts ${P} at its tip, C. Leave out its own weight.`,
      beamSketch(beam),
    );
    paper.choose({
      question: "What does the pin at A do to the beam?",
      hints: ["Imagine taking the pin out. Which way would that end move?", "Take moments about B."],
      options: [
        {
          say: "It pulls it down",
          isRight: true,
          reply: "The beam is a lever about B, so the wall carries more than the whole load.",
        },
        {
          say: "It pushes it up",
          reply:
            "Supports share a load only when it lies between them. About B, an upward force at A would turn the beam the same way as the load.",
        },
        {
          say: "Nothing: B takes the load",
          reply: "That balances the forces but not the moments. What stops the beam from turning about B?",
        },
      ],
    });
    paper.choose({
      question: "Which is its moment diagram? Sagging is drawn upward, and hogging downward.",
      hints: [
        "Cut the overhang, and keep the piece with the tip. What is the load's arm?",
        "Now cut between A and B, and keep the piece with A.",
      ],
      options: [
        {
          say: "A triangle below the line, deepest at B",
          sketch: momentSketch(beam, moment),
          isRight: true,
          reply:
            "From either end, one downward force acts on a growing arm. The whole beam hogs, and most of all over B.",
        },
        {
          say: "A triangle above the line, highest at B",
          sketch: momentSketch(beam, (x) => -moment(x)),
          reply: "That is sagging. Picture the bent beam: both ends are pulled down, and it arches over B.",
        },
        {
          say: "Nothing from A to B, and a triangle along the overhang",
          sketch: momentSketch(beam, (x) => (x < L.value ? 0 : moment(x))),
          reply:
            "The moment could vanish at B only if the wall gripped the beam. A roller gives no couple, so the moment carries on into the span.",
        },
        {
          say: "A triangle below the line, deepest at C",
          sketch: momentSketch(beam, (x) => -x),
          reply: "The moment is not greatest where the load is. At a cut beside the tip, the load has no arm.",
        },
      ],
    });
  },
});

const balcony = exercise({
  id: "balcony",
  rung: "guided",
  title: "A floor beam with a balcony",
  givens: {
    L: span,
    c: overhang,
    w: uniformLoad,
    P,
    x: given("Place of the cut", "x", "ft", [5, 6, 7], [1.5, 1.8, 2.2]),
  },
  pose({L, c, w, P, x}, paper) {
    const length = L.value + c.value;
    const beam = overhanging(L, c, [spreadLoad(0, length, w.value), pointLoad(length, P.value)]);
    paper.state(
      words`A floor beam spans ${L} from A to B, and runs ${c} further to carry a balcony. It carries ${w} all along, its own weight included, and a parapet puts ${P} on its tip, C.`,
      beamSketch(beam),
    );
    paper.inLesson(beamCut, {span: L, overhang: c, uniformLoad: w, pointLoad: P, position: length, cut: x});

    const W = paper.step(force("Whole uniform load", "W"), formula`${w} * (${L} + ${c})`);
    const RB = paper.step(
      force("Reaction at B, by moments about A", "R_B"),
      formula`(${W} / 2 + ${P}) * (${L} + ${c}) / ${L}`,
    );
    paper.ask(RB, {
      question: "Find the reaction at B.",
      agrees: "rightReaction",
      hints: [
        "Take moments about the point that the other reaction passes through.",
        "The uniform load acts as one force at the middle of the whole length, and $R_B$ has the arm $L$.",
      ],
      misconceptions: [
        {
          gives: formula`${W} / 2 + ${P}`,
          reply: "That would be right with B at the tip. B is nearer to A than that, so its arm is shorter.",
        },
        {
          gives: formula`${w} * ${L} / 2 + ${w} * ${c} + ${P}`,
          reply:
            "You have handed B the overhang's load and half of the span's. The overhang also levers some load off A.",
        },
        {
          gives: formula`${w} * ${L} / 2 + ${P} * (${L} + ${c}) / ${L}`,
          reply: "The uniform load runs along the overhang too.",
        },
      ],
    });

    const RA = paper.step(force("Reaction at A", "R_A"), formula`${W} + ${P} - ${RB}`);
    const M = paper.step(bending("Moment at the cut", "M"), formula`${RA} * ${x} - ${w} * ${x}^2 / 2`);
    paper.require(M.value > 0.15 * RA.value * x.value, "a cut that plainly sags");
    paper.ask(M, {
      question: words`Find the moment at a cut ${x} from A, with sagging positive.`,
      agrees: "moment",
      hints: [
        "Find $R_A$, and draw the piece to the left of the cut with only the forces that act on it.",
        "About the cut, $R_A$ has the arm $x$, and the load $wx$ has half of that.",
      ],
      misconceptions: [
        {
          gives: formula`${RA} * ${x}`,
          reply: "That is the reaction alone. An arrow is missing from your free body: the load on the piece.",
        },
        {
          gives: formula`${RA} * ${x} - ${w} * ${x}^2`,
          reply: "The load on the piece acts at the piece's middle, and not at A.",
        },
        {
          takes: [RA, formula`${w} * ${L} / 2`],
          reply: "That uses the reaction of a span with no overhang. The balcony lifts some load off A.",
        },
      ],
    });

    paper.step(force("Shear just left of B", "V_{B1}"), formula`${RA} - ${w} * ${L}`);
    paper.step(force("Shear just right of B", "V_{B2}"), formula`${P} + ${w} * ${c}`);
    const shear = curveOf(beam, "shear");
    askDiagram(paper, beam, "shear", {
      hints: [
        "Walk from A, and follow the forces: up at a reaction, and steadily down under the spread load.",
        "Start at $R_A$, lose $wL$ on the way to B, and jump by $R_B$. You should reach C with just the tip's load left.",
      ],
      misconceptions: [
        {
          value: (at) => shear(at) - (at > L.value ? RB.value : 0),
          reply: "You have walked past B. A reaction is a point force, and makes the shear jump.",
        },
        {
          value: (at) => shear(at) - (at > L.value ? P.value : 0),
          reply: "Your overhang has lost the parapet. Cut just left of C: the tip's load still hangs on that piece.",
        },
      ],
    });

    paper.step(bending("Moment at B, from the overhang", "M_B"), formula`-${P} * ${c} - ${w} * ${c}^2 / 2`);
    askDiagram(paper, beam, "moment", {
      hints: [
        "A pin or a free tip has no moment. For B, the overhang is the easier piece.",
        "The moment's slope is the shear. Where the shear is falling, the curve bends over like ∩.",
      ],
      misconceptions: [
        {value: ruled(beam, "moment"), reply: RULED_MOMENT},
        {
          value: (at) => (at < L.value ? (w.value * at * (L.value - at)) / 2 : 0),
          reply: "A support has no moment only at the end of a beam. Cut at B, and see what the overhang needs.",
        },
        {
          value: curveOf({...beam, loads: beam.loads.slice(0, 1)}, "moment"),
          reply: "That is the uniform load alone. The parapet has the longest arm of all about B.",
        },
      ],
    });
  },
});

const strut = exercise({
  id: "leaning-strut",
  rung: "guided",
  title: "A strut that leans",
  givens: {L: span, a: place, P, lean: given("Lean of the strut", "\\alpha", "°", [20, 25, 30, 35])},
  pose({L, a, P, lean}, paper) {
    const carrying = (load: number): Lettered => ({
      length: L.value,
      supports: endSupports(L.value, "simple"),
      loads: [pointLoad(a.value, load)],
      stations: {A: 0, C: a.value, B: L.value},
    });
    const bare = {...carrying(0), loads: []};
    const drawStrut = (pen: Pen): void => {
      const foot = pen.shift([a.value, 0], 0, 3);
      pen.line([foot, pen.shift(foot, 0, 46)], {tone: "muted", width: 0.8, dash: "dashed"});
      pen.force(foot, -90 - lean.value, {length: 50, label: P, side: "right"});
      pen.angle(foot, 90 - lean.value, 90, "$α$", {radius: 36});
    };
    paper.state(
      words`A light beam spans ${L} between a pin at A and a roller at B. At C, ${a} from A, a roof strut pushes on it with ${P}. The strut leans $\\alpha$ = ${lean} from the vertical, and pushes towards A.`,
      beamSketch(bare, drawStrut),
    );
    paper.inLesson(beamCut, {span: L, uniformLoad: 0, pointLoad: P, position: a, lean, cut: a.value / 2});

    const N = paper.step(force("Thrust from A to C", "N"), formula`${P} * sin(${lean})`, {
      note: "The roller takes none, so from C to B there is no thrust.",
    });
    paper.ask(N, {
      question: "Find the thrust in the beam between A and C, with compression positive.",
      agrees: "thrust",
      hints: [
        "Split the strut's force into two parts. Which supports can resist the level one?",
        "$\\Sigma H = 0$, and the level part is $P\\sin\\alpha$.",
      ],
      misconceptions: [
        {
          gives: formula`${P} * cos(${lean})`,
          reply: "That is the downward part. The angle is measured from the vertical.",
        },
        {
          gives: formula`${N} * (${L} - ${a}) / ${L}`,
          reply: "The lever rule shares out only the downward part. A roller cannot push along the beam.",
        },
      ],
    });
    const Pv = paper.step(force("Downward part", "P_v"), formula`${P} * cos(${lean})`);
    const RA = paper.step(force("Reaction at A, by moments about B", "R_A"), formula`${Pv} * (${L} - ${a}) / ${L}`);
    paper.step(bending("Moment at C", "M_C"), formula`${RA} * ${a}`);
    askDiagram(paper, carrying(Pv.value), "moment", {
      picture: (pen) => (drawLoaded(pen, bare), drawStrut(pen)),
      hints: [
        "The level part acts along the centre line. Has it any arm?",
        "Find $R_A$ from the downward part. The moment at C is $R_A$ times its arm.",
      ],
      misconceptions: [
        {
          value: curveOf(carrying(P.value), "moment"),
          reply: "You have bent the beam with the whole force. Only the part across the beam bends it.",
        },
        {
          value: curveOf(carrying(P.value * sin(lean.value)), "moment"),
          reply: "That uses the level part of the force, which only squeezes the beam.",
        },
      ],
    });
  },
});

const tipping = exercise({
  id: "tipping-beam",
  rung: "whole",
  title: "How much before it tips?",
  givens: {L: span, c: overhang, w: given("Weight of the beam", "w", "kip/ft", [0.3, 0.4, 0.5, 0.6], [4, 5, 6, 8])},
  pose({L, c, w}, paper) {
    const length = L.value + c.value;
    paper.state(
      words`A precast beam that weighs ${w} lies loose on two walls, ${L} apart, and juts ${c} beyond the wall at B. A hoist is to hang from its tip, C.`,
      beamSketch(
        {
          ...overhanging(L, c, [spreadLoad(0, length, w.value)]),
          supports: [0, L.value].map((at) => ({at, kind: "roller"})),
        },
        (pen) => pen.force(pen.shift([length, 0], 0, 3), -90, {length: 44, label: "?"}),
      ),
    );
    const holding = paper.step(bending("The span's weight, about B", "M_1"), formula`${w} * ${L}^2 / 2`, {
      note: "As the beam starts to tip, the reaction at A is zero.",
    });
    const turning = paper.step(bending("The overhang's weight, about B", "M_2"), formula`${w} * ${c}^2 / 2`);
    const load = paper.step(force("Load that tips it", "P"), formula`(${holding} - ${turning}) / ${c}`);
    const atA = (pointLoad: number): number =>
      beamCut.run({span: L.value, overhang: c.value, uniformLoad: w.value, pointLoad, position: length}).outputs
        .leftReaction;
    paper.ask(load, {
      question: "What load on the hoist would just tip the beam?",
      agrees: () => atA(0) / (atA(0) - atA(1)),
      hints: [
        "What is the reaction at A as that end starts to lift?",
        "Take moments about B. Some of the beam's weight holds it down, and some helps to tip it.",
      ],
      misconceptions: [
        {takes: [turning, 0], reply: "The overhang has weight too, and it is on the hoist's side of B."},
        {
          gives: formula`(${holding} + ${turning}) / ${c}`,
          reply: "The overhang's weight does not hold the beam down. It turns the same way about B as the hoist.",
        },
        {
          gives: formula`${w} * (${L} + ${c}) * ${L} / (2 * ${c})`,
          reply:
            "You have put the whole weight midway between the walls. It acts at the middle of the beam, which is nearer to B.",
        },
      ],
    });
  },
});

export default [hoist, balcony, strut, tipping];
