import type {RolledBar} from "../../../data/concrete/bars.js";
import {basicTensionLength} from "../../../engine/concrete/allowable/anchorage.js";
import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {polar, tan, type Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {cornerBar} from "../../../engine/detailing/corner-bar.js";
import {concreteStrength as fc} from "../../concrete/exercise-kit.js";
import type {Canvas} from "../../drawing/canvas.js";
import type {Pen} from "../../drawing/pen.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {barTerms} from "./givens.js";
import {level, STEEL, upright} from "./sketches.js";

const fs = given("Steel stress", "f_s", "ksi", [16, 18, 20], [110, 120, 135]);
const outward = named("Force on the cover", "R", "kip");

/** A wall on the left, meeting a floor. The inside corner is at [3, 3]. */
function sketchCorner(canvas: Canvas, height: number): Pen {
  const pen = canvas.frame({x: [0, 10], y: [0, 9], height, margin: 6});
  pen.material("concrete", [
    [0, 0],
    [10, 0],
    [10, 3],
    [3, 3],
    [3, 9],
    [0, 9],
  ]);
  return pen;
}

const cornerWith =
  (...bars: Point[][]): Sketch =>
  (canvas) =>
    sketchCorner(canvas, 120).lines(bars, STEEL);

/** A member whose halves fall at these angles, with a bar that follows its underside. The corner is the origin. */
function sketchKink(canvas: Canvas, left: number, right: number): Pen {
  const face = (depth: number): Point[] => {
    const mitre = polar([0, 0], depth * Math.hypot(1, tan((left + right) / 2)), 90 + (left - right) / 2);
    return [
      polar(polar([0, 0], 26, 180 + left), depth, 90 + left),
      mitre,
      polar(polar([0, 0], 26, -right), depth, 90 - right),
    ];
  };
  const outline = [...face(0), ...face(7).reverse()];
  const pen = canvas.frame({
    x: outline.map(([x]) => x),
    y: [-10, ...outline.map(([, y]) => y)],
    height: 150,
    margin: 8,
  });
  pen.material("concrete", outline);
  pen.line(face(1.6), STEEL);
  return pen;
}

const tank = exercise({
  id: "tank-corner",
  rung: "understand",
  title: "The corner of a tank",
  givens: {},
  pose(_, paper) {
    paper.state("Water pushes a tank's wall outward, away from the floor to which it is joined.", (canvas) => {
      const pen = sketchCorner(canvas, 150);
      pen.material("water", [
        [3, 3],
        [10, 3],
        [10, 8.4],
        [3, 8.4],
      ]);
      pen.force([3, 5.5], 180);
    });
    paper.choose({
      question: "Which detail should carry the tension round the corner?",
      hints: [
        "Does the corner open or close? That tells you which face is stretched.",
        "Pull both ends of each bar. Would it move into the concrete, or out of it?",
      ],
      options: [
        {
          say: "Two bars on the inside faces, which cross and loop back round the joint",
          sketch: cornerWith(
            [
              [2.4, 9],
              [2.4, 0.45],
              [0.45, 0.45],
              [0.45, 6],
            ],
            [
              [10, 2.4],
              [0.95, 2.4],
              [0.95, 0.95],
              [6, 0.95],
            ],
          ),
          isRight: true,
          reply: "Each bar runs straight past the corner, and is anchored by bends that press into the joint.",
        },
        {
          say: "One bar bent round the inside corner",
          sketch: cornerWith([
            [2.3, 9],
            [2.3, 2.3],
            [10, 2.3],
          ]),
          reply: "It is on the right face, but it will straighten and burst the cover at the corner.",
        },
        {
          say: "One bar bent round the outside corner",
          sketch: cornerWith([
            [0.7, 9],
            [0.7, 0.7],
            [10, 0.7],
          ]),
          reply: "That suits a corner that closes. The water opens this one, and stretches its inside.",
        },
        {
          say: "Two bars on the inside faces, which stop just past the corner",
          sketch: cornerWith(upright(2.3, 1.7, 9), level(1.7, 10, 2.3)),
          reply: "They work hardest at the corner, and have no length beyond it in which to build up that force.",
        },
      ],
    });
    paper.choose({
      question:
        "The tank is emptied, and the earth outside closes the corner. May one bent bar follow the outside face?",
      hints: ["The two pulls still add up to a force at the bend.", "Which way does it point, and what lies that way?"],
      options: [
        {
          say: "Yes: its bend presses into the joint",
          isRight: true,
          reply: "The force at the bend is the same, but it now bears on the whole body of the concrete.",
        },
        {
          say: "No: its bend bursts the outer cover",
          reply: "A bar tries to straighten, so it moves towards the inside of its bend. Is the cover on that side?",
        },
        {
          say: "Yes: its two pulls cancel at the bend",
          reply: "Equal pulls cancel only in a straight line. At a square bend they add up to more than either.",
        },
      ],
    });
  },
});

const stair = exercise({
  id: "stair",
  rung: "guided",
  title: "A stair drawn wrongly",
  givens: {
    theta: given("Change of direction", "\\theta", "°", range(30, 40, 2)),
    bar: oneOf<RolledBar>(["#6", "#7", "#8"], ["20mm", "25mm"]),
    fs,
    fc,
  },
  pose({theta, bar, fs, fc}, paper) {
    const {label, db, Ab} = barTerms(bar);
    paper.state(
      words`A flight falls from its landing at ${theta}. A drawing shows the ${label} bottom bars (${db}, ${Ab}) bent to follow the underside, where they work at ${fs}. The concrete has $f'_c$ = ${fc}.`,
      (canvas) => {
        const pen = sketchKink(canvas, 0, theta.value);
        const foot = polar([0, 0], 22, -theta.value);
        pen.line([foot, pen.shift(foot, -70, 0)], {tone: "muted", width: 0.8});
        pen.angle(foot, 180 - theta.value, 180, words`${theta}`, {radius: 44});
      },
    );
    paper.inLesson(cornerBar, {turn: theta, bar, barSeries: paper.barSeries, steelStress: fs, fc});
    const T = paper.step(named("Pull in the bar", "T", "kip"), formula`${Ab} * ${fs}`);
    const R = paper.step(outward, formula`2 * ${T} * sin(${theta} / 2)`);
    paper.ask(R, {
      question: "With what force does each bar push on the cover?",
      agrees: "outward",
      hints: [
        "Draw the bend as a free body, with the pull $A_b f_s$ along each leg.",
        "Each leg leans $\\theta/2$ from the line that they would share if the bar were straight.",
      ],
      misconceptions: [
        {gives: formula`${R} / 2`, reply: "That is one leg's part. Both legs pull the bend outward."},
        {gives: formula`2 * ${T} * sin(${theta})`, reply: "The legs share the change of direction, half each."},
        {
          gives: formula`${T} * sin(${theta})`,
          reply: "That is only the downward part. The force lies along the line that halves the corner.",
        },
      ],
    });
    const basic = basicTensionLength.expr({area: Ab, diameter: db, fc});
    const ld = paper.step(named("Length past the crossing", "\\ell_d", "in"), formula`max(${basic}, 12 in)`);
    paper.ask(ld, {
      question:
        "You replace each by two crossed bars. How far must they run past the crossing? Use the rule of “Development and laps”, with no factor for position or spacing.",
      agrees: "anchorage",
      hints: [
        "Each bar now ends in the concrete, and must be developed beyond the corner.",
        "Take the longer of the lengths for splitting and for pulling out, and mind the least length.",
      ],
      misconceptions: [
        {gives: formula`30 * ${db}`, reply: "That is the least lap. These bars are anchored, and are not lapped."},
        {
          gives: formula`12 * ${db}`,
          reply: "Twelve diameters is for a bar that is no longer needed. These are working.",
        },
      ],
    });
  },
});

const ridge = exercise({
  id: "ridge",
  rung: "whole",
  title: "Ties at the ridge of a beam",
  givens: {
    alpha: given("Angle between the legs", "\\alpha", "°", range(150, 166, 4)),
    bar: oneOf<RolledBar>(["#7", "#8", "#9"], ["20mm", "25mm", "28mm"]),
    count: oneOf([3, 4, 5]),
    fs,
    fv: given("Stress in the ties", "f_v", "ksi", [14], [100]),
  },
  pose({alpha, bar, count, fs, fv}, paper) {
    const {label, Ab} = barTerms(bar);
    const [n, slope] = [known("Number of bars", "n", "", count), (180 - alpha.value) / 2];
    paper.state(
      words`The two halves of a pitched beam meet at ${alpha}. Its ${n} bottom bars, ${label} of ${Ab} each, have already been bent to follow the underside, and will work at ${fs}. Ties at the ridge are to hold them in, with no help from the cover, and may work at ${fv}.`,
      (canvas) =>
        sketchKink(canvas, slope, slope).angle([0, 0], 180 + slope, 360 - slope, words`${alpha}`, {radius: 18}),
    );
    const theta = paper.step(named("Change of direction", "\\theta", "°"), formula`180° - ${alpha}`);
    const one = {turn: theta.value, bar, barSeries: paper.barSeries, steelStress: 1000 * fs.value};
    paper.inLesson(cornerBar, one);
    const T = paper.step(named("Pull in all the bars", "T", "kip"), formula`${n} * ${Ab} * ${fs}`);
    const R = paper.step(outward, formula`2 * ${T} * sin(${theta} / 2)`);
    const Av = paper.step(named("Area of the ties' legs", "A_v", "in²"), formula`${R} / ${fv}`);
    paper.ask(Av, {
      question: "What area must the legs of the ties have, all together?",
      agrees: () => (count * cornerBar.run(one).outputs.outward) / (1000 * fv.value),
      hints: [
        "The ties must carry the whole force with which the bars try to straighten.",
        "$R = 2T\\sin(\\theta/2)$, where $\\theta$ is the angle through which the bars turn.",
      ],
      misconceptions: [
        {
          takes: [theta, alpha],
          reply: "That is the angle between the legs. A straight bar has 180° there, and pushes on nothing.",
        },
        {takes: [n, 1], reply: "That holds one bar. Every bar pushes outward."},
        {
          takes: [R, formula`${R} / 2`],
          reply: "That is the pull of one half of the beam. Both halves pull the ridge down.",
        },
      ],
    });
  },
});

export default [tank, stair, ridge];
