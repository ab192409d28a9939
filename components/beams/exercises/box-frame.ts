import {stiffnessRatio} from "../../../engine/beams/barrel-formulas.js";
import {boxFrame} from "../../../engine/beams/box-frame.js";
import {named, type Notation, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import type {Point} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import {rectangle} from "../../drawing/pen.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {drawBar} from "../beam-drawing.js";

const L = given("Span", "L", "ft", [9, 10, 11, 12], [2.7, 3, 3.3, 3.6]);
const H = given("Height", "H", "ft", [6, 7, 8], [1.8, 2.1, 2.4]);
const slab = given("Slab thickness", "t_s", "in", [12, 13, 14], [300, 325, 350]);
const wall = given("Wall thickness", "t_w", "in", [8, 9], [200, 225]);
const w = given("Pressure on the roof", "w", "psf", range(1000, 1600, 200), range(50, 80, 10));
const side = given("Side pressure", "p_1", "psf", [400, 500, 600], [20, 25, 30]);

const moment = (label: string, symbol: string): Notation => named(label, symbol, "lb·ft/ft");
const [roofEnd, wallEnd] = [
  moment("Clamped: the roof on corner a", "M_{ab}^F"),
  moment("Clamped: the wall on corner a", "M_{ad}^F"),
];
const [unbalanced, stiffness] = [moment("Unbalanced at a", "U_a^F"), named("Slab's stiffness over wall's", "C")];
const corner = moment("Released: the corner's moment", "M_{ab}");

interface Barrel {
  readonly L: Term;
  readonly H: Term;
  readonly w: Term;
  readonly slab: Term;
  readonly wall: Term;
}

const described = ({L, H, w, slab, wall}: Barrel): Words =>
  words`A single box culvert is ${L} wide and ${H} high, between centre lines. Its slabs are ${slab} thick, and its walls ${wall}. The roof carries ${w}, and the ground pushes up on the floor with as much.`;
const ratioOf = ({L, H, slab, wall}: Barrel): ReturnType<typeof stiffnessRatio.expr> =>
  stiffnessRatio.expr({span: L, height: H, slabThickness: slab, wallThickness: wall});
const caseOf = ({
  L,
  H,
  w,
  slab,
  wall,
}: Barrel): Record<"span" | "height" | "verticalLoad" | "slabThickness" | "wallThickness", Term> => ({
  span: L,
  height: H,
  verticalLoad: w,
  slabThickness: slab,
  wallThickness: wall,
});

/** The centre lines and their pressures. The side pressure is a trapezoid if it has a label for its foot. */
const sketchBox =
  ({L, H, w}: Pick<Barrel, "L" | "H" | "w">, top: Words, foot?: Words): Sketch =>
  (canvas) => {
    const [width, height] = [L.value, H.value];
    const pen = canvas.frame({x: [0, width], y: [0, height], height: 210, margin: [44, 76, 28, 84]});
    const out = (point: Point, right: number, up: number): [Point, Point] => [point, pen.shift(point, right, up)];
    pen.pressure([0, width].map((x) => out([x, height], 0, 22)));
    pen.pressure(
      [0, width].map((x) => out([x, 0], 0, -22)),
      "reaction",
    );
    for (const [x, way] of [
      [0, -1],
      [width, 1],
    ] as const)
      pen.pressure([out([x, height], 14 * way, 0), out([x, 0], (foot ? 28 : 14) * way, 0)]);
    pen.area(rectangle([0, 0], [width, height]), {width: 3, opacity: 0});
    pen.label(pen.shift([width / 2, height], 0, 22), w, {side: "above", tone: "load"});
    pen.label(pen.shift([0, foot ? height : height / 2], -14, 0), top, {side: "left", tone: "load"});
    if (foot) pen.label(pen.shift([0, 0], -28, 0), foot, {side: "left", tone: "load"});
    pen.label([0, height], "$a$", {side: "below-right", bold: true});
    pen.label([width, height], "$b$", {side: "below-left", bold: true});
    pen.label([width, 0], "$c$", {side: "above-left", bold: true});
    pen.label([0, 0], "$d$", {side: "above-right", bold: true});
    pen.label([width / 2, 0], L, {side: "above"});
    pen.dimension([width, height], [width, 0], H, 42);
  };

const release = exercise({
  id: "let-go",
  rung: "understand",
  title: "Take off the clamps",
  givens: {L, H, w, side},
  pose({L, H, w, side}, paper) {
    paper.state(
      words`A box culvert is ${L} wide and ${H} high. Its roof and floor carry ${w}, and its walls ${side}. Imagine that its four corners are clamped, and then let go.`,
      sketchBox({L, H, w}, side),
    );
    paper.choose({
      question: "What happens to the moments at corner $a$?",
      hints: [
        "Clamped, which member has the larger end moment?",
        "With no clamp, the two members hold only each other.",
      ],
      options: [
        {
          say: "The roof's falls, and the wall's rises",
          isRight: true,
          reply:
            "The roof is longer and more heavily loaded, so it wins. The corner turns its way, which eases the roof and bends the wall, until they agree.",
        },
        {
          say: "The roof's rises, and the wall's falls",
          reply: "That would push them further apart. The roof's clamped moment is already the larger.",
        },
        {
          say: "Both fall, until they are zero",
          reply:
            "Releasing the clamp does not make a hinge. The corner turns as one piece, and each member still holds the other.",
        },
        {
          say: "Both stay just as they were",
          reply: "The clamp was holding the difference between them. Without it, the corner must turn.",
        },
      ],
    });
    paper.rank({
      question: "Rank these boxes by the sagging moment at the middle of the roof.",
      cases: [
        {name: "Walls much thinner than the slabs", C: 8},
        {name: "Walls as thick as the slabs", C: 1},
        {name: "Walls much thicker than the slabs", C: 1 / 8},
      ],
      say: ({name}) => name,
      size({C}) {
        const [roof, walls] = [w.value * L.value ** 2, side.value * H.value ** 2];
        const share = (C * H.value) / (C * H.value + L.value);
        return roof / 8 - (roof - share * (roof - walls)) / 12;
      },
      because:
        "Stiff walls act like the clamps, and keep the moment at the corners. Thin ones let the roof turn, almost as a simple span.",
      hints: [
        "Which walls come nearest to clamping the roof?",
        "The corner's moment and the middle's always add up to $wL^2/8$.",
      ],
      misconceptions: [
        {
          size: ({C}) => 1 / C,
          reply: "Stiff walls do draw moment, but to the corners. That leaves less for the middle of the roof.",
        },
      ],
    });
  },
});

const culvert = exercise({
  id: "one-corner",
  rung: "guided",
  title: "A culvert under deep fill",
  givens: {L, H, slab, wall, w, side},
  pose(givens, paper) {
    const {L, H, slab, wall, w, side} = givens;
    paper.state(
      words`${described(givens)} The fill is so deep that the side pressure may be taken as ${side} all the way down.`,
      sketchBox(givens, side),
    );
    paper.inLesson(boxFrame, {...caseOf(givens), sideLoadTop: side, sideLoadBottom: side});

    const ab = paper.step(roofEnd, formula`${w} * ${L}^2 / 12`);
    const ad = paper.step(wallEnd, formula`-${side} * ${H}^2 / 12`);
    const U = paper.step(unbalanced, formula`${ab} + ${ad}`);
    paper.ask(U, {
      question: "Clamp the corners. Find the unbalanced moment on corner $a$, with clockwise positive.",
      agrees: "U_a^F",
      hints: [
        "Each member is a fixed-ended beam. Which way does each try to turn the corner?",
        "The roof gives $wL^2/12$ clockwise, and the wall $p_1H^2/12$ the other way.",
      ],
      misconceptions: [
        {
          gives: formula`${ab} - ${ad}`,
          reply: "The two members do not turn the corner the same way. The wall, bowing inward, turns it back.",
        },
        {gives: ab, reply: "That is the roof alone. The wall balances part of it."},
        {
          gives: formula`1.5 * ${U}`,
          reply: "The divisor 8 is for a simple span's middle. These members are clamped at both ends.",
        },
      ],
    });

    const C = paper.step(stiffness, ratioOf(givens));
    const M = paper.step(corner, formula`${ab} - ${C} / (${C} + 1) * ${U}`);
    paper.ask(M, {
      question: "Release them. What moment is left at the corner? Tension outside is positive.",
      agrees: "topCornerMoment",
      hints: [
        "The members close the gap in proportion to their stiffness, which goes as thickness cubed over length.",
        "With an even side pressure, the roof gives up the share $C/(C + 1)$ of the unbalanced moment.",
      ],
      misconceptions: [
        {
          takes: [C, formula`1 / ${C}`],
          reply: "You have exchanged the shares. The stiffer member's moment changes more.",
        },
        {takes: [C, formula`${slab} / ${wall} * ${H} / ${L}`], reply: "Stiffness goes as the cube of the thickness."},
        {
          takes: [C, formula`(${slab} / ${wall})^3`],
          reply: "Length counts too: of two members as thick as each other, the longer is less stiff.",
        },
      ],
    });

    paper.step(moment("At the middle of the roof", "M_{roof}"), formula`${M} - ${w} * ${L}^2 / 8`);
    const simple = (x: number): number => (w.value * x * (L.value - x)) / 2;
    paper.diagram({
      question: "Draw the roof's moment diagram. As in the lesson, tension outside is positive, and is drawn upward.",
      of: "moment",
      unit: "lb·ft/ft",
      stations: ["a", "middle", "b"].map((name, index) => ({name, x: (index * L.value) / 2})),
      value: (x) => M.value - simple(x),
      beam(pen) {
        pen.pressure([0, L.value].map((x) => [pen.shift([x, 0], 0, 3), pen.shift([x, 0], 0, 23)]));
        pen.label(pen.shift([L.value / 2, 0], 0, 23), w, {side: "above", tone: "load"});
        pen.lines(
          [0, L.value].map((x) => [
            [x, 0],
            [x, -0.8],
          ]),
          {width: 4},
        );
        drawBar(pen, 0, L.value);
      },
      hints: [
        "The roof is a free body, with the corner's moment on each end.",
        "Hang the simple span's parabola, $wL^2/8$ deep, from the two corner values.",
      ],
      misconceptions: [
        {value: (x) => ab.value - simple(x), reply: "That is the roof with its corners still clamped."},
        {
          value: (x) => -simple(x),
          reply:
            "That is a simple span. The walls still hold the roof's ends with the moment that you have just found.",
        },
        {
          value: (x) => M.value - (simple(x) * (M.value + ab.value / 2)) / (1.5 * ab.value),
          reply: "You have kept the clamped $wL^2/24$ at the middle. What the corners gave up, the middle must take.",
        },
      ],
    });
  },
});

const wetOrDry = exercise({
  id: "wet-or-dry",
  rung: "whole",
  title: "Wet fill or dry?",
  givens: {
    L,
    H,
    slab,
    wall,
    w,
    least: given("Least side pressure", "p_{min}", "psf", [200, 250, 300], [10, 12, 15]),
    most: given("Greatest side pressure", "p_{max}", "psf", [800, 900], [40, 45]),
  },
  pose(givens, paper) {
    const {L, H, w, least, most} = givens;
    paper.state(
      words`${described(givens)} The side pressure is even from top to bottom, but varies with the season, from ${least} to ${most}.`,
      sketchBox(givens, "it varies"),
    );
    paper.inLesson(boxFrame, {...caseOf(givens), sideLoadTop: least, sideLoadBottom: least});
    const ab = paper.step(roofEnd, formula`${w} * ${L}^2 / 12`);
    const ad = paper.step(wallEnd, formula`-${least} * ${H}^2 / 12`, {
      note: "Side pressure helps the middle of the roof, so take the least.",
    });
    const C = paper.step(stiffness, ratioOf(givens));
    const M = paper.step(corner, formula`${ab} - ${C} / (${C} + 1) * (${ab} + ${ad})`);
    const sagging = paper.step(moment("Sagging at the middle of the roof", "M"), formula`${w} * ${L}^2 / 8 - ${M}`);
    paper.step(
      moment("Check: with the greatest side pressure", "M'"),
      formula`${sagging} - ${C} / (${C} + 1) * (${most} - ${least}) * ${H}^2 / 12`,
    );
    const {lessonCase} = paper;
    paper.ask(sagging, {
      question:
        "The bars in the underside of the roof must serve all year. Find the size of the moment that they must carry.",
      agrees: () => -Number(lessonCase?.calculator.run(lessonCase.inputs).outputs.roofMoment),
      hints: [
        "Does side pressure raise the corner's moment or lower it? And what does that do to the middle?",
        "Clamp, release, and then take the corner's moment from $wL^2/8$.",
      ],
      misconceptions: [
        {
          takes: [ad, formula`-${most} * ${H}^2 / 12`],
          reply:
            "The greatest side pressure is worst for the corners. It holds the roof's ends more firmly, and so relieves the middle.",
        },
        {takes: [M, ab], reply: "That is the roof with its corners clamped. They turn, and shed moment to the middle."},
        {takes: [M, 0], reply: "That is a simple span, which is safe but wasteful. The walls hold the roof's ends."},
      ],
    });
  },
});

const shallow = exercise({
  id: "floor-corner",
  rung: "whole",
  title: "The corner at the floor",
  givens: {
    L,
    H,
    slab,
    wall,
    w,
    top: given("Side pressure at the top", "p_1", "psf", [300, 400], [15, 20]),
    foot: given("Side pressure at the bottom", "p_2", "psf", [900, 950, 1100], [45, 48, 55]),
  },
  pose(givens, paper) {
    const {L, H, w, top, foot} = givens;
    paper.state(
      words`${described(givens)} The fill is waterlogged, and the side pressure grows from ${top} at the roof to ${foot} at the floor.`,
      sketchBox(givens, top, foot),
    );
    paper.inLesson(boxFrame, {...caseOf(givens), sideLoadTop: top, sideLoadBottom: foot});
    const ab = paper.step(moment("Clamped: each slab", "M_{ab}^F"), formula`${w} * ${L}^2 / 12`);
    const even = paper.step(moment("Clamped: a wall's uniform load", "M_{Eu}"), formula`${top} * ${H}^2 / 12`);
    const Wt = paper.step(named("A wall's triangular load", "W_t", "lb/ft"), formula`1/2 * (${foot} - ${top}) * ${H}`);
    const Ua = paper.step(unbalanced, formula`${ab} - ${even} - ${Wt} * ${H} / 15`);
    const Uc = paper.step(moment("Unbalanced at c", "U_c^F"), formula`${ab} - ${even} - ${Wt} * ${H} / 10`);
    const C = paper.step(stiffness, ratioOf(givens));
    const q = paper.step(named("Stiffness of a corner", "q"), formula`${C} + 2`);
    const p = paper.step(named("The slab's share", "p"), formula`${C} / (${q}^2 - 1)`);
    const M = paper.step(moment("Bottom corner moment", "M_{bot}"), formula`${ab} - ${p} * (${Ua} + ${q} * ${Uc})`);
    paper.ask(M, {
      question: "Find the moment at a bottom corner, with tension outside positive.",
      agrees: "bottomCornerMoment",
      hints: [
        "The wall's two clamped moments now differ, so the top and the bottom have different unbalanced moments.",
        "Find $U_a^F$ and $U_c^F$, then $C$, $q$ and $p$, and use the lesson's formula for a bottom corner.",
      ],
      misconceptions: [
        {
          gives: formula`${ab} - ${p} * (${Uc} + ${q} * ${Ua})`,
          reply: "That is the top corner. The triangle's heavy end, with $WH/10$, is at the floor.",
        },
        {takes: [Wt, 0], reply: "That takes the top's pressure all the way down. Add the triangle."},
        {
          gives: formula`${ab} - ${p} * ${q} * ${Uc}`,
          reply:
            "You have left out the top corner's unbalanced moment. That corner turns too, and part of its change comes down the wall.",
        },
      ],
    });
  },
});

export default [release, culvert, wetOrDry, shallow];
