import {boxSolver, faceReader, type SectionForces} from "../../../engine/beams/box.js";
import {spreadLoad} from "../../../engine/beams/member-loads.js";
import {sidePressure} from "../../../engine/conduits/rules.js";
import {givenTerms} from "../../../engine/core/calculator.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula, type Formula} from "../../../engine/core/formula.js";
import {readInputs} from "../../../engine/core/read-input.js";
import type {Point} from "../../../engine/core/numeric.js";
import {Sheet} from "../../../engine/core/sheet.js";
import {amount, words} from "../../../engine/core/words.js";
import {boxCulvert} from "../../../engine/structures/culvert/box-culvert.js";
import {culvertInputs} from "../../../engine/structures/culvert/inputs.js";
import {writeLoads, type Soil} from "../../../engine/structures/culvert/loads.js";
import {rectangle} from "../../drawing/pen.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {S, R, ph, ql, twoSoils, roofBars, thickEnough} from "./culvert-members.js";
import {cornerSketch, drawBarrel, momentSketch, sketchPressedBox} from "./culvert-sketches.js";
import {toFigures} from "./strip-design.js";

const mirrored = (line: readonly Point[]): Point[] => line.map(([x, y]) => [y, x]);
const roundCorner = (inset: number): Point[] => [
  [3, inset],
  [inset, inset],
  [inset, 3],
];
const HOOKED: Point[] = [
  [3, 0.82],
  [0.34, 0.82],
  [0.34, 1.5],
];
const STOPPED: Point[] = [
  [3, 0.18],
  [1.1, 0.18],
];

const corners = exercise({
  id: "round-the-corner",
  rung: "understand",
  title: "What happens at a corner",
  givens: {S},
  pose({S}, paper) {
    paper.state(
      words`A square box, ${S} inside, is cast in one piece and buried deep. Suppose that the earth presses equally on all four sides.`,
      (canvas) => sketchPressedBox(canvas, S, S, 0.14 * S.value),
    );
    paper.choose({
      question: "Which is its diagram of moment, drawn on the face that is stretched?",
      hints: [
        "Each member tries to turn the corner, and its neighbour tries equally hard the other way.",
        "If the corners do not turn, each member is a beam with fixed ends.",
      ],
      options: [
        {
          say: "Outside at the corners, and half as much inside at midspan",
          sketch: momentSketch(0.36, -0.18),
          isRight: true,
          reply: "The corners cannot turn, so each member has $pL^2/12$ at its ends and $pL^2/24$ at midspan.",
        },
        {
          say: "Nothing at the corners, and inside at midspan",
          sketch: momentSketch(0, -0.45),
          reply: "That is four simple spans, hinged together. These corners are rigid, and carry moment.",
        },
        {
          say: "Inside at the corners, and outside at midspan",
          sketch: momentSketch(-0.36, 0.18),
          reply:
            "That is a box under pressure from within. Earth bows each member inward, and stretches its inside at midspan.",
        },
        {
          say: "The same all round, outside",
          sketch: momentSketch(0.25, 0.25),
          reply: "A moment is constant only where there is no shear. Each member carries load across its span.",
        },
      ],
    });
    paper.choose({
      question: "How should the bars be placed at a corner? The opening is at the lower right.",
      hints: [
        "Which face carries the moment round the corner?",
        "Wheels and water can stretch the inside bars too. A bent bar that is pulled tries to straighten.",
      ],
      options: [
        {
          say: "The outside bar bends round, and the inside bars cross",
          sketch: cornerSketch(roundCorner(0.18), HOOKED, mirrored(HOOKED)),
          isRight: true,
          reply: "The outside bar carries the moment round, and each inside bar is anchored in the far side.",
        },
        {
          say: "Both bars bend round",
          sketch: cornerSketch(roundCorner(0.18), roundCorner(0.82)),
          reply: "Pull on that inside bar and it straightens, with only its cover to stop it tearing out.",
        },
        {
          say: "The outside bars stop, and the inside bars cross",
          sketch: cornerSketch(STOPPED, mirrored(STOPPED), HOOKED, mirrored(HOOKED)),
          reply: "The greatest moment stretches the outside of the corner, just where those bars have stopped.",
        },
      ],
    });
  },
});

const usualCulvert = readInputs(culvertInputs, {});

const pressures = exercise({
  id: "two-soils",
  rung: "guided",
  title: "The worst soil for each member",
  givens: {
    S,
    R,
    t: given("Thickness", "t", "in", [12, 15, 18], [300, 350, 400]),
    Hc: given("Fill over the roof", "H_c", "ft", range(16, 28, 2), range(5, 8, 0.5)),
    gamma: given("Unit weight of the fill", "\\gamma", "pcf", [115, 120, 125, 130], [18, 19, 20, 21]),
  },
  pose({S, R, t, Hc, gamma}, paper) {
    const box = {barrels: 1, clearSpan: S.value, clearHeight: R.value, fillHeight: Hc.value, unitWeight: gamma.value};
    const thicknesses = {roofThickness: t.value, floorThickness: t.value, wallThickness: t.value};
    const culvert = {...usualCulvert, ...box, ...thicknesses};
    const {high, low, width} = writeLoads(new Sheet(), culvert, givenTerms(culvertInputs, culvert));
    const read = (label: string, symbol: string, value: number): Term =>
      known(label, symbol, "", toFigures(paper, value, "", 3));
    const coefficient = ({roof}: Soil): Term =>
      read("Load coefficient", "C_c", roof.value / (gamma.value * width.value));
    const ratio = ({lateralRatio}: Soil): Term => read("Lateral pressure ratio", "K", lateralRatio.value);
    const [Ch, Cl, Kh, Kl] = [coefficient(high), coefficient(low), ratio(high), ratio(low)];
    paper.state(
      words`A single box, ${S} wide and ${R} high inside, is ${t} thick all round. An embankment that weighs ${gamma} covers its roof by ${Hc}. For the highest likely $K\\mu$, the charts give $C_c$ = ${Ch} and $K$ = ${Kh}. For the lowest, they give $C_c$ = ${Cl} and $K$ = ${Kl}.`,
      (canvas) => {
        const [x, y] = [S.value / 2 + t.value / 12, R.value / 2 + t.value / 12];
        const top = 2.4 * y;
        const pen = canvas.frame({x: [-2.2 * x, 2.2 * x], y: [-y, top], height: 240, margin: 8});
        pen.material("sand", rectangle([-2.2 * x, -y], [2.2 * x, top]), rectangle([-x, -y], [x, y]));
        pen.ground([
          [-2.2 * x, top],
          [2.2 * x, top],
        ]);
        drawBarrel(pen, S, R, t.value / 12);
        pen.dimension([x, y], [x, top], Hc, -10);
        pen.label([0, 0], S, {side: "above"});
        pen.label([0, 0], words`× ${R}`, {side: "below"});
        pen.leader([t.value / 24 - x, 0], t, [-16, 0]);
      },
    );
    paper.inLesson(boxCulvert, {...box, ...thicknesses, barSeries: paper.barSeries});

    const bc = paper.step(named("Outside width", "b_c", "ft"), formula`${S} + 2 * ${t}`);
    const W = paper.step(named("Earth load, high Kμ", "W_h", "lb/ft"), formula`${Ch} * ${gamma} * ${bc}^2`);
    paper.ask(paper.step(named("Pressure on the roof", "p_h", "psf"), formula`${W} / ${bc}`), {
      question: "For what pressure of earth must the roof be designed?",
      agrees: () => high.roof,
      hints: [
        "Which soil drags more of the embankment down onto the box?",
        "$W = C_c \\gamma b_c^2$, spread over the outside width $b_c$.",
      ],
      misconceptions: [
        {
          gives: formula`${gamma} * ${Hc}`,
          reply: "That is only the soil straight above. The fill beside it settles more, and drags it down.",
        },
        {
          takes: [Ch, Cl],
          reply: "You have missed the load case that governs. The soil with more friction drags more onto the roof.",
        },
        {takes: [bc, S], reply: "The earth bears on the box's outside width, and not on its opening."},
      ],
    });

    const depth = paper.step(named("Depth of the floor's centre line", "z", "ft"), formula`${Hc} + ${R} + 1.5 * ${t}`);
    const side = paper.step(
      named("Side pressure, low Kμ", "p_{l2}", "psf"),
      sidePressure.expr({lateralRatio: Kl, unitWeight: gamma, depth}),
    );
    paper.ask(side, {
      question: "For what pressure must the foot of a wall be designed, at the floor's centre line?",
      agrees: () => low.sideBottom,
      hints: [
        "Which soil stands up worse, and so leans harder on the walls?",
        "The pressure is $K\\gamma$ times the depth below the top of the fill.",
      ],
      misconceptions: [
        {
          takes: [Kl, Kh],
          reply:
            "You have kept the roof's soil, and missed the other load case. The walls are worst off in the soil with less friction.",
        },
        {
          takes: [depth, Hc],
          reply: "That is the pressure level with the top of the box. It goes on growing down the wall.",
        },
        {
          takes: [depth, formula`${depth} - ${Hc}`],
          reply: "You have measured from the top of the box. The whole embankment presses on the soil beside it.",
        },
      ],
    });
  },
});

const frame = exercise({
  id: "roof-forces",
  rung: "guided",
  title: "The forces in the roof",
  givens: {
    L: given("Span between centre lines", "L", "ft", [7, 8, 9], [2.1, 2.4, 2.7]),
    H: given("Height between centre lines", "H", "ft", [6, 7, 8], [1.8, 2.1, 2.4]),
    ph,
    ql,
  },
  pose({L, H, ph, ql}, paper) {
    const {pl, qh, stated} = twoSoils(paper, ph, ql);
    paper.state(
      words`A single box of one thickness spans ${L} and is ${H} high, between centre lines. ${stated}`,
      (canvas) => sketchPressedBox(canvas, L, H),
    );
    const solved = (x: number): SectionForces => {
      const solve = boxSolver({
        barrels: 1,
        span: L.value,
        height: H.value,
        topThickness: 12,
        bottomThickness: 12,
        wallThickness: 12,
      });
      const side = [spreadLoad(0, H.value, qh.value)];
      return faceReader(solve({top: [spreadLoad(0, L.value, ph.value)], left: side, right: side}), "top")(x);
    };
    paper.choose({
      question: "Which pressures should be used for the sag of the roof?",
      hints: [
        "The box lies in one soil or the other.",
        "Pressure on the roof sags it. What does pressure on the walls do to it?",
      ],
      options: [
        {
          say: "Both from the highest $K\\mu$",
          isRight: true,
          reply: "That soil loads the roof most, and helps it least.",
        },
        {
          say: "Both from the lowest $K\\mu$",
          reply: "That is the walls' worst case. It loads the roof less, and its side pressure lifts the roof more.",
        },
        {
          say: "The greater of each pair",
          reply: "No one soil gives both. Nor is it safe, since pressure on the walls lessens the sag.",
        },
      ],
    });
    const mixed = {
      takes: [qh, ql],
      reply: "You have mixed two load cases. The side pressure must come from the same soil as the load on the roof.",
    } as const;

    const cornerOf = (p: Term, q: Term): Formula => formula`(${p} * ${L}^3 + ${q} * ${H}^3) / (12 * (${L} + ${H}))`;
    const Mc = paper.step(named("Moment at a corner", "M_c", "kip·ft/ft"), cornerOf(ph, qh));
    paper.ask(Mc, {
      question: "Find the moment at a corner in that case.",
      agrees: () => amount(solved(0).moment, "lb·ft/ft"),
      hints: [
        "The walls are not rigid, so the corner turns. Both pressures stretch its outside.",
        "$M_c = (pL^3 + qH^3)/[12(L + H)]$.",
      ],
      misconceptions: [
        {
          gives: formula`${ph} * ${L}^2 / 12`,
          reply: "That is for ends that cannot turn. The walls bend, and let the corners turn.",
        },
        {takes: [qh, 0], reply: "That is the load from above alone. The side pressure bends the corner the same way."},
        mixed,
      ],
    });

    const simple = formula`${ph} * ${L}^2 / 8`;
    paper.ask(paper.step(named("Moment at midspan", "M", "kip·ft/ft"), formula`${simple} - ${Mc}`), {
      question: "Find the moment at the middle of the roof.",
      agrees: () => amount(-solved(L.value / 2).moment, "lb·ft/ft"),
      hints: ["Hang a simple span's parabola from the two corner moments.", "$M = pL^2/8 - M_c$."],
      misconceptions: [
        {gives: simple, reply: "That is a simple span. The corners hold the ends of the roof, and take part of it."},
        {
          gives: formula`${ph} * ${L}^2 / 24`,
          reply: "That is for fixed ends. These corners turn, so more moment goes to midspan.",
        },
        {
          gives: formula`${pl} * ${L}^2 / 8 - ${cornerOf(pl, ql)}`,
          reply: "That is for the lowest $K\\mu$. You have missed the load case that governs the roof.",
        },
      ],
    });

    paper.ask(paper.step(named("Thrust in the roof", "N", "kip/ft"), formula`${qh} * ${H} / 2`), {
      question: "What thrust in the roof goes with that moment?",
      agrees: () => amount(solved(L.value / 2).thrust, "lb/ft"),
      hints: [
        "Cut a wall free. What props it against the earth?",
        "The roof and the floor each take half of the load on a wall.",
      ],
      misconceptions: [
        {
          takes: [qh, ql],
          reply: "That thrust is from the other soil. Thrust relieves the bars, so borrowing a greater one is unsafe.",
        },
        {
          gives: formula`${ph} * ${L} / 2`,
          reply:
            "That is the roof's shear, which is the thrust in a wall. The roof's thrust comes from the side pressure.",
        },
      ],
    });
  },
});

export default [corners, pressures, frame, roofBars, thickEnough];
