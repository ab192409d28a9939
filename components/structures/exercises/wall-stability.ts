// The wall as one block: its factors of safety, the pressure under it, and its widths.
import {concreteWeight as wc} from "../../../engine/concrete/own-weight.js";
import {givenTerms} from "../../../engine/core/calculator.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {readInputs} from "../../../engine/core/read-input.js";
import {at} from "../../../engine/core/numeric.js";
import {Sheet} from "../../../engine/core/sheet.js";
import {words} from "../../../engine/core/words.js";
import {basePressure} from "../../../engine/earth/base-pressure.js";
import {earthThrust, rankineActiveCoefficient} from "../../../engine/earth/rules.js";
import {usageOf} from "../../../engine/structures/shared/member.js";
import {cantileverWall} from "../../../engine/structures/wall/cantilever-wall.js";
import {wallInputs, type Wall} from "../../../engine/structures/wall/inputs.js";
import {stabilityOutputs as outputs} from "../../../engine/structures/wall/outputs.js";
import {writeStability, type Stability} from "../../../engine/structures/wall/stability.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import {toFigures} from "./strip-design.js";
import {bearingSketch, drawPlainWall, drawSurcharge, shapeOf, sketchPlainWall} from "./wall-sketches.js";

export const Hs = given("Height of the stem", "H_s", "ft", range(10, 14, 1), range(3, 4.2, 0.3));
export const w = given("Unit weight of the fill", "w", "pcf", [110, 115, 120, 125], [17, 18, 19, 20]);
export const phi = given("Friction angle", "\\phi", "°", [30, 32, 34, 36]);
export const hs = given("Surcharge, as a depth of fill", "h_s", "ft", [2, 2.5, 3], [0.6, 0.75, 0.9]);
const t = given("Thickness of the stem and the base", "t", "ft", [1.25, 1.5], [0.35, 0.4, 0.45]);
const mu = given("Friction on the base", "\\mu", "", [0.45, 0.5, 0.55]);

const HEIGHT = named("Height of the plane through the heel", "H", "ft");
const HOLDING = named("Holding moment, about the toe", "M_r", "lb·ft/ft");
const TIPPING = named("Overturning moment, about the toe", "M_o", "lb·ft/ft");
const AT_TOE = named("Pressure at the toe", "q_t", "psf");

const usualWall = readInputs(wallInputs, {});

function stabilityOf(sheet: Sheet, changes: Partial<Wall>): Stability {
  const wall = {...usualWall, ...changes};
  return writeStability(sheet, wall, givenTerms(wallInputs, wall));
}

export const factors = exercise({
  id: "slide-or-tip",
  rung: "guided",
  title: "Will it slide, or tip?",
  givens: {
    Hs,
    t,
    w,
    phi,
    hs,
    mu,
    Lt: given("Toe", "L_t", "ft", [2, 2.5, 3], [0.6, 0.8, 1]),
    Lh: given("Heel", "L_h", "ft", [6, 7, 8], [1.8, 2.1, 2.4]),
  },
  pose({Hs, t, w, phi, hs, mu, Lt, Lh}, paper) {
    const shape = {height: Hs.value, thickness: t.value, toe: Lt.value, heel: Lh.value};
    paper.state(
      words`A wall beside a farm road has a stem ${Hs} high, a toe of ${Lt} and a heel of ${Lh}. Stem and base are ${t} thick, and concrete weighs ${wc}. The level fill weighs ${w} and has $\\phi$ = ${phi}. Traffic, which may stand anywhere, equals ${hs} more of fill. The base has $\\mu$ = ${mu}, and there is no soil in front.`,
      (canvas) => {
        const pen = sketchPlainWall(canvas, shape, {height: Hs, thickness: t, toe: Lt, heel: Lh});
        drawSurcharge(pen, shape, 0, Infinity, words`$h_s$ = ${hs}`);
      },
    );
    const wall = {...shapeOf(shape), unitWeight: w.value, phi: phi.value, surcharge: hs.value, baseFriction: mu.value};
    paper.inLesson(cantileverWall, wall);
    const found = (): Stability["outputs"] => stabilityOf(new Sheet(), wall).outputs;

    const K = paper.step(outputs.K, rankineActiveCoefficient.expr({phi}));
    const H = paper.step(HEIGHT, formula`${Hs} + ${t}`);
    const P1 = paper.step(named("Thrust of the soil", "P_1", "lb/ft"), earthThrust.expr({K, unitWeight: w, height: H}));
    const P2 = paper.step(named("Thrust of the traffic", "P_2", "lb/ft"), formula`${K} * ${w} * ${hs} * ${H}`);
    const Ph = paper.step(outputs.horizontalThrust, formula`${P1} + ${P2}`);
    paper.ask(Ph, {
      question: "Find the thrust that slides a unit length of wall.",
      agrees: () => found().horizontalThrust,
      hints: [
        "Cut the fill on a vertical plane through the end of the heel. How high is that plane?",
        "$P_h = \\tfrac12 K_a w H^2 + K_a w h_s H$, with $H$ down to the underside of the base.",
      ],
      misconceptions: [
        {
          takes: [H, Hs],
          reply:
            "That is the thrust on the stem. The fill pushes on the whole block, down to the underside of the base.",
        },
        {
          takes: [P2, 0],
          reply: "You have missed a load case: the traffic. Standing behind the heel, it adds a rectangle of pressure.",
        },
      ],
    });

    const B = paper.step(outputs.baseWidth, formula`${Lt} + ${t} + ${Lh}`);
    const W1 = paper.step(named("Stem", "W_1", "lb/ft"), formula`${wc} * ${t} * ${Hs}`);
    const W2 = paper.step(named("Base", "W_2", "lb/ft"), formula`${wc} * ${t} * ${B}`);
    const W3 = paper.step(named("Soil over the heel", "W_3", "lb/ft"), formula`${w} * ${Lh} * ${Hs}`);
    const W = paper.step(outputs.verticalLoad, formula`${W1} + ${W2} + ${W3}`);
    const withTraffic = {
      takes: [W3, formula`${w} * ${Lh} * (${Hs} + ${hs})`],
      reply:
        "You have counted the traffic as holding the wall down. That misses the worst load case, in which it stands just beyond the heel.",
    } as const;
    paper.ask(W, {
      question: "What weight can be relied on to hold it down?",
      agrees: () => found().verticalLoad,
      hints: [
        "What lies in front of the plane, and is always there?",
        "Add the stem, the base and the soil over the heel.",
      ],
      misconceptions: [
        withTraffic,
        {takes: [W3, 0], reply: "That is the concrete alone. The soil that stands on the heel is part of the block."},
      ],
    });

    const Fs = paper.step(outputs.slidingFactor, formula`${mu} * ${W} / ${Ph}`);
    paper.ask(Fs, {
      question: "Find the factor against sliding.",
      agrees: () => found().slidingFactor,
      hints: ["Set what resists against what drives.", "$F_s = \\mu W / P_h$."],
      misconceptions: [
        {takes: [mu, 1], reply: "The weight does not resist sliding itself. The friction that it causes does."},
        {gives: 1 / Fs.value, reply: "That is upside down. A factor of safety is what resists, over what drives."},
      ],
    });

    const Mr = paper.step(HOLDING, formula`${W1} * (${Lt} + ${t} / 2) + ${W2} * ${B} / 2 + ${W3} * (${B} - ${Lh} / 2)`);
    const Mo = paper.step(TIPPING, formula`${P1} * ${H} / 3 + ${P2} * ${H} / 2`);
    paper.ask(paper.step(outputs.overturningFactor, formula`${Mr} / ${Mo}`), {
      question: "Find the factor against overturning.",
      agrees: () => found().overturningFactor,
      hints: [
        "It would tip about the bottom of the toe. Give every force its own arm from there.",
        "$F_o = M_r / M_o$. The soil's thrust acts at $H/3$, and the traffic's at $H/2$.",
      ],
      misconceptions: [
        {
          takes: [Mo, formula`${Ph} * ${H} / 3`],
          reply: "You have put the whole thrust at $H/3$. The traffic's share is a rectangle, and acts higher.",
        },
        {
          takes: [Mr, formula`${W} * ${B} / 2`],
          reply:
            "You have put the whole weight at the middle of the base. Each weight acts at its own centroid, and the soil's is far back.",
        },
      ],
    });
  },
});

export const pressure = exercise({
  id: "under-the-toe",
  rung: "guided",
  title: "The pressure under the toe",
  givens: {
    B: given("Width of the base", "B", "ft", [8, 8.5, 9], [2.4, 2.6, 2.8]),
    W: given("Load on the base", "W", "lb/ft", [11_000, 12_000, 13_000], [160, 175, 190]),
    Mr: given(HOLDING.label, "M_r", "lb·ft/ft", range(56_000, 66_000, 2000), range(250, 300, 10)),
    Mo: given(TIPPING.label, "M_o", "lb·ft/ft", range(20_000, 38_000, 3000), range(90, 165, 15)),
  },
  pose({B, W, Mr, Mo}, paper) {
    paper.state(
      words`You are checking an old wall, whose base is ${B} wide. Its weights, with the soil on its heel, add up to ${W}, and their moment about the toe is ${Mr}. The thrust's moment about the toe is ${Mo}.`,
      (canvas) => {
        const width = B.value;
        const pen = drawPlainWall(canvas, {
          height: 1.3 * width,
          thickness: 0.14 * width,
          toe: 0.2 * width,
          heel: 0.66 * width,
        });
        pen.dimension([0, 0], [width, 0], B, -12);
        pen.force([0.6 * width, 0.6 * width], -90, {tone: "weight", label: "$W$"});
        pen.force([width, 0.48 * width], 180, {label: "$P_h$"});
        pen.label([0, 0], "toe", {side: "left"});
      },
    );
    const x = paper.step(named("From the toe to the resultant", "x", "ft"), formula`(${Mr} - ${Mo}) / ${W}`);
    const e = paper.step(outputs.eccentricity, formula`${B} / 2 - ${x}`);
    const share = e.value / B.value;
    paper.require(
      share > 0.06 && share < 0.3 && Math.abs(share - 1 / 6) > 0.02,
      "a resultant plainly in or out of the middle third",
    );
    paper.ask(e, {
      question: "How far is the resultant from the middle of the base?",
      hints: ["Take moments about the toe to find where the resultant meets the base.", "$e = B/2 - (M_r - M_o)/W$."],
      misconceptions: [
        {
          gives: x,
          reply: "That is its distance from the toe. The eccentricity is measured from the middle of the base.",
        },
        {
          gives: formula`${Mo} / ${W}`,
          reply: "That is how far the thrust moves the resultant. But the weights alone do not act at the middle.",
        },
      ],
    });

    const limit = paper.step(named("Edge of the middle third", "e_{max}", "ft"), formula`${B} / 6`);
    const bears = e.value < limit.value;
    paper.choose({
      question: "Which is the shape of the pressure under the base? The toe is on the left.",
      hints: ["Is the resultant in the middle third?", "Compare $e$ with $B/6$. Soil cannot pull."],
      options: [
        {
          say: "A trapezoid, greatest at the toe",
          sketch: bearingSketch([
            [0, 0.9],
            [1, 0.3],
          ]),
          isRight: bears,
          reply: bears
            ? "The resultant is in the middle third, so the whole base bears."
            : "The whole base bears only while $e$ is under $B/6$.",
        },
        {
          say: "A triangle that stops short of the heel",
          sketch: bearingSketch([
            [0, 1],
            [0.75, 0],
          ]),
          isRight: !bears,
          reply: bears
            ? "The heel lifts only when $e$ is over $B/6$."
            : "The resultant is outside the middle third, so the heel lifts.",
        },
        {
          say: "A trapezoid, greatest at the heel",
          sketch: bearingSketch([
            [0, 0.3],
            [1, 0.9],
          ]),
          reply:
            "The soil's weight is on the heel, but the thrust has carried the resultant past the middle, towards the toe.",
        },
        {
          say: "A rectangle",
          sketch: bearingSketch([
            [0, 0.6],
            [1, 0.6],
          ]),
          reply: "An even pressure has its centroid at the middle, and could balance only a resultant that is there.",
        },
      ],
    });

    const trapezoid = formula`${W} / ${B} * (1 + 6 * ${e} / ${B})`;
    const triangle = formula`2 * ${W} / (3 * ${x})`;
    paper.ask(paper.step(AT_TOE, bears ? trapezoid : triangle), {
      question: "Find the pressure at the toe.",
      agrees: () => basePressure({load: W, width: B, eccentricity: e})?.toe ?? NaN,
      hints: [
        "The diagram's area is $W$, and its centroid lies under the resultant.",
        bears
          ? "$q_t = (W/B)(1 + 6e/B)$."
          : "The triangle is three times as long as the resultant is far from the toe.",
      ],
      misconceptions: [
        {
          gives: formula`${W} / ${B}`,
          reply: "That is the average. The resultant is off centre, so the toe takes more.",
        },
        bears
          ? {
              gives: formula`${W} / ${B} * (1 - 6 * ${e} / ${B})`,
              reply: "That is the pressure at the heel. The resultant is nearer the toe.",
            }
          : {
              gives: trapezoid,
              reply:
                "That formula has the heel pulling on the soil. The heel lifts instead, and less of the base carries the load.",
            },
      ],
    });
  },
});

export const widths = exercise({
  id: "choose-the-widths",
  rung: "whole",
  title: "How wide must the base be?",
  givens: {Hs, t, w, phi, mu},
  pose({Hs, t, w, phi, mu}, paper) {
    // Soft enough that a wall with too short a toe overloads it.
    const qa = known(
      "Allowable soil pressure",
      "q_a",
      "psf",
      toFigures(paper, 1.4 * w.value * (Hs.value + t.value), "psf", 2),
    );
    const [height, thickness] = [Hs.value, t.value];
    paper.state(
      words`A wall is to hold level, drained fill that weighs ${w} and has $\\phi$ = ${phi}. Its stem is ${Hs} high, stem and base are ${t} thick, and concrete weighs ${wc}. The ground gives $\\mu$ = ${mu} and may carry ${qa}. There is no key, no surcharge and no soil in front.`,
      (canvas) =>
        sketchPlainWall(
          canvas,
          {height, thickness, toe: 0.3 * height, heel: 0.4 * height},
          {height: Hs, thickness: t, toe: "?", heel: "?"},
        ),
    );
    const site = {unitWeight: w.value, phi: phi.value, baseFriction: mu.value, allowableSoil: qa.value};
    const judge = ({toe, heel}: Record<"toe" | "heel", number>, sheet: Sheet): Term =>
      stabilityOf(sheet, {...shapeOf({height, thickness, toe, heel}), ...site}).width;
    const toes = paper.round("ft", range(0, 5, 0.5), range(0, 1.5, 0.1));
    const heels = paper.round("ft", range(2, 10, 0.5), range(0.6, 2.8, 0.1));

    const K = paper.step(outputs.K, rankineActiveCoefficient.expr({phi}));
    const H = paper.step(HEIGHT, formula`${Hs} + ${t}`);
    const Ph = paper.step(outputs.horizontalThrust, earthThrust.expr({K, unitWeight: w, height: H}));
    const needed = paper.step(named("Weight that stops it sliding", "W_{req}", "lb/ft"), formula`1.5 * ${Ph} / ${mu}`);
    const Lt = paper.step(named("Toe", "L_t", "ft"), toes.find((toe) => toe >= H.value / 6) ?? NaN, {
      note: "A trial: a sixth of the height, rounded up.",
    });
    const least = paper.step(
      named("Heel that gives that weight", "L_{req}", "ft"),
      formula`(${needed} - ${wc} * ${t} * (${H} + ${Lt})) / (${w} * ${Hs} + ${wc} * ${t})`,
    );
    const Lh = paper.step(named("Heel", "L_h", "ft"), heels.find((heel) => heel >= least.value) ?? at(heels, -1), {
      note: "Rounded up.",
    });
    const B = paper.step(outputs.baseWidth, formula`${Lt} + ${t} + ${Lh}`);
    const [stem, base, soil] = [
      formula`${wc} * ${t} * ${Hs}`,
      formula`${wc} * ${t} * ${B}`,
      formula`${w} * ${Hs} * ${Lh}`,
    ];
    const W = paper.step(outputs.verticalLoad, formula`${stem} + ${base} + ${soil}`);
    const Mr = paper.step(
      HOLDING,
      formula`${stem} * (${Lt} + ${t} / 2) + ${base} * ${B} / 2 + ${soil} * (${B} - ${Lh} / 2)`,
    );
    const Mo = paper.step(TIPPING, formula`${Ph} * ${H} / 3`);
    paper.step(outputs.overturningFactor, formula`${Mr} / ${Mo}`, {note: "Over 2."});
    const e = paper.step(outputs.eccentricity, formula`${B} / 2 - (${Mr} - ${Mo}) / ${W}`, {note: "Under B/6."});
    paper.step(AT_TOE, formula`${W} / ${B} * (1 + 6 * ${e} / ${B})`, {note: "Under what the ground may carry."});
    const worked = {toe: Lt.value, heel: Lh.value};
    paper.require(usageOf((sheet) => judge(worked, sheet)) <= 1, "that the first trial passes");
    paper.inLesson(cantileverWall, {...shapeOf({height, thickness, ...worked}), ...site});
    paper.design({
      question:
        "Choose the toe and the heel. The wall needs a factor of 1.5 against sliding and 2 against overturning, its resultant in the middle third, and a pressure that the ground may carry.",
      hints: [
        "Sliding sets the heel, which borrows the weight. The toe then brings the resultant into the middle third.",
        "Try a toe of about a sixth of the height. Find the heel that makes $\\mu W = 1.5 P_h$, and check the rest.",
      ],
      fields: {toe: sizes("Toe", "ft", toes), heel: sizes("Heel", "ft", heels)},
      judge,
      worked,
      replies: {
        Sliding: "Only weight gives friction. A toe adds little, and a heel carries fill.",
        Overturning: "A longer toe lengthens the arm of every weight.",
        Resultant: "A wall can be safe against tipping and still lift its heel. Lengthen the toe.",
        "Soil pressure": "The peak is at the toe, and is well above $W/B$. A longer toe evens it out.",
      },
    });
  },
});
