import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {sin, tan} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {coulombActive} from "../../../engine/earth/coulomb-active.js";
import {
  coulombActiveCoefficient,
  earthThrust,
  rankineActiveCoefficient,
  rankinePassiveCoefficient,
} from "../../../engine/earth/rules.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {sketchWall} from "./sketches.js";

const H = given("Height of the wall", "H", "ft", range(10, 18, 1), range(3, 5.4, 0.2));
const w = given("Unit weight of the sand", "w", "pcf", range(100, 125, 5), range(16, 20, 1));
const phi = given("Friction angle", "\\phi", "°", range(28, 38, 2));
const Ka = named("Active coefficient", "K_a");

const fills = exercise({
  id: "three-fills",
  rung: "understand",
  title: "Three things to hold back",
  givens: {H},
  pose({H}, paper) {
    const [loose = 0, dense = 0, water = 0] = paper.round("pcf", [100, 120, 62.4], [16, 19, 9.81]);
    paper.state(
      words`A smooth wall, ${H} high, is free to yield. It may be filled to the top with any of three things.`,
      (canvas) => sketchWall(canvas, H).label([0.75 * H.value, -H.value / 2], "?", {bold: true}),
    );
    paper.rank({
      question: "Rank them by their thrust on the wall.",
      cases: [
        {name: "Loose sand", weight: loose, phi: 28},
        {name: "Dense sand", weight: dense, phi: 40},
        {name: "Water", weight: water, phi: 0},
      ],
      say: ({name, weight, phi}) =>
        words`${name}, weighing ${amount(weight, "pcf")}${phi ? `, with $\\phi$ = ${phi}°` : ""}`,
      size: ({weight, phi}) => rankineActiveCoefficient({phi}) * weight,
      because:
        "The push goes as $K_a w$. Water has no friction, so its $K_a$ is 1, and the dense sand gains far more in friction than in weight.",
      hints: [
        "Which of them can carry part of its own weight by friction?",
        "Compare $K_a w$. Water is a soil with $\\phi = 0$.",
      ],
      misconceptions: [
        {
          size: ({weight}) => weight,
          reply:
            "That ranks them by weight alone. Sand holds itself up partly by friction, and dense sand does it best.",
        },
        {
          size: ({weight, phi}) => (phi ? weight / 3 : weight),
          reply:
            "Water does push hardest. But the two sands do not share one coefficient: how does $K_a$ change with $\\phi$?",
        },
      ],
    });
  },
});

const yard = exercise({
  id: "yard",
  rung: "guided",
  title: "A loaded storage yard",
  givens: {H, w, phi, q: given("Load on the yard", "q", "psf", range(200, 400, 50), range(10, 20, 2))},
  pose({H, w, phi, q}, paper) {
    paper.state(
      words`A smooth vertical wall, ${H} high, holds level sand that weighs ${w} and has $\\phi$ = ${phi}. The yard on top of the sand carries ${q}.`,
      (canvas) => {
        const pen = sketchWall(canvas, H, {headroom: 40});
        pen.pressure([0, 1.5 * H.value].map((x) => [[x, 0], pen.shift([x, 0], 0, 18)]));
        pen.label(pen.shift([0.75 * H.value, 0], 0, 18), words`${q}`, {side: "above", tone: "load"});
        pen.label([0.75 * H.value, -H.value / 2], words`${w}, $φ$ = ${phi}`);
      },
    );
    paper.inLesson(coulombActive, {height: H, unitWeight: w, phi, surcharge: q.value / w.value});

    const K = paper.step(Ka, rankineActiveCoefficient.expr({phi}));
    paper.ask(K, {
      question: "Find the active coefficient.",
      agrees: "K",
      hints: [
        "The wall is smooth and vertical, and the fill is level. Whose case is that?",
        "$K_a = (1 - \\sin\\phi)/(1 + \\sin\\phi)$.",
      ],
      misconceptions: [
        {
          gives: rankinePassiveCoefficient({phi}),
          reply:
            "That is the passive coefficient, for a wall pushed into the soil. Friction helps this wall, so $K_a$ is under 1.",
        },
        {
          gives: 1 - sin(phi.value),
          reply: "$1 - \\sin\\phi$ is for soil at rest. This wall yields, so a wedge can slide.",
        },
      ],
    });

    const soil = paper.step(
      named("Thrust of the sand: a triangle", "P_1", "lb/ft"),
      earthThrust.expr({K, unitWeight: w, height: H}),
    );
    const load = paper.step(named("Thrust of the yard: a rectangle", "P_2", "lb/ft"), formula`${K} * ${q} * ${H}`);
    const P = paper.step(named("Thrust", "P", "lb/ft"), formula`${soil} + ${load}`);
    paper.ask(P, {
      question: "Find the thrust on a unit length of wall.",
      agrees: "thrust",
      hints: [
        "Sketch the pressure down the wall. The sand makes one shape, and the yard another.",
        "The yard adds $K_a q$ at every depth. Add the area of that rectangle to the triangle's $\\tfrac12 K_a w H^2$.",
      ],
      misconceptions: [
        {takes: [load, 0], reply: "That is the sand alone. The yard makes every wedge heavier."},
        {
          takes: [load, formula`${q} * ${H}`],
          reply:
            "You have put the yard's whole pressure on the wall. It reaches the wall through the sand, so it too is multiplied by $K_a$.",
        },
        {
          takes: [load, formula`${load} / 2`],
          reply: "The yard's pressure is the same at every depth. Its diagram is a rectangle, with no half.",
        },
      ],
    });

    const e = paper.step(
      named("Height of the thrust", "e", "ft"),
      formula`(${soil} * (${H} / 3) + ${load} * (${H} / 2)) / ${P}`,
    );
    paper.ask(e, {
      question: "How far above the base does it act?",
      agrees: "arm",
      hints: [
        "Each shape acts through its own centroid.",
        "Add the moments of the two parts about the base, and divide by $P$.",
      ],
      misconceptions: [
        {gives: formula`${H} / 3`, reply: "That is $H/3$, right for the sand alone. Where does the yard's share act?"},
        {gives: formula`${H} - ${e}`, reply: "That is its depth below the top. Measure up from the base."},
      ],
    });
  },
});

const roughWall = exercise({
  id: "rough-wall",
  rung: "whole",
  title: "A rough wall under a slope",
  givens: {
    H,
    w,
    phi,
    Z: given("Wall friction", "Z", "°", [20, 22, 24]),
    i: given("Slope of the ground", "i", "°", [10, 15, 20]),
  },
  pose({H, w, phi, Z, i}, paper) {
    const reach = 1.6 * H.value;
    paper.state(
      words`A vertical wall, ${H} high, holds sand that rises at ${i} behind it. The sand weighs ${w} and has $\\phi$ = ${phi}, and its angle of friction on the concrete is $Z$ = ${Z}.`,
      (canvas) => {
        const pen = sketchWall(canvas, H, {reach, rise: reach * tan(i.value)});
        pen.line([[0, 0], pen.shift([0, 0], 100, 0)], {tone: "muted", width: 0.8});
        pen.angle([0, 0], 0, i.value, words`${i}`, {radius: 90});
        pen.label([reach / 2, -H.value / 2], words`${w}, $φ$ = ${phi}`);
      },
    );
    paper.inLesson(coulombActive, {height: H, unitWeight: w, phi, wallFriction: Z, slope: i});

    const root = formula`sqrt(sin(${Z} + ${phi}) * sin(${phi} - ${i}) / (cos(${Z}) * cos(${i})))`;
    const K = paper.step(Ka, formula`cos(${phi})^2 / (cos(${Z}) * (1 + ${root})^2)`, {
      note: "Coulomb's equation, with θ = 90°.",
    });
    const P = paper.step(named("Thrust", "P", "lb/ft"), earthThrust.expr({K, unitWeight: w, height: H}));
    const Ph = paper.step(named("Its horizontal part", "P_h", "lb/ft"), formula`${P} * cos(${Z})`);
    const M = paper.step(named("Moment at the base", "M", "lb·ft/ft"), formula`${Ph} * (${H} / 3)`);
    paper.ask(M, {
      question: "What moment bends the foot of a unit length of wall?",
      agrees: "moment",
      hints: [
        "Find the thrust, then the part of it that bends the wall, and then that part's arm.",
        "The wall is rough and the ground slopes, so use Coulomb's full equation, with $\\theta = 90^\\circ$.",
        "The thrust leans $Z$ from the horizontal, and acts a third of the way up.",
      ],
      misconceptions: [
        {
          takes: [Ph, P],
          reply:
            "You have used the whole thrust. It leans $Z$ from the horizontal, and only its horizontal part bends the wall.",
        },
        {
          takes: [K, coulombActiveCoefficient({phi, wallFriction: Z, wallAngle: 90, slope: 0})],
          reply: "That is for level ground. The slope piles more sand on every wedge.",
        },
        {
          gives: formula`${Ph} * ${H} / 2`,
          reply: "The pressure is a triangle, so its thrust acts a third of the way up, not half-way.",
        },
      ],
    });
  },
});

export default [fills, yard, roughWall];
