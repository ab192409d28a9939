import {standardBars, type RolledBar} from "../../../data/concrete/bars.js";
import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {amount, words} from "../../../engine/core/words.js";
import {barGroup} from "../../../engine/strength/beam-bars.js";
import {aciBeamDesign} from "../../../engine/strength/beam-design.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import {BAR_REPLIES, CHECKED, countField, sizeField, steelOf, takeBendingChecks, writeBars} from "./choosing-bars.js";
import {
  b,
  deadInLesson,
  depthIn,
  h,
  madeOf,
  materials,
  placedIn,
  placingIn,
  sizeIn,
  spanLoads,
  unitWeightIn,
  valuesOf,
} from "./givens.js";
import {oneRow} from "./lesson-bars.js";
import {loadsOn, rowAt, sectionOption, sketchBeam} from "./sketches.js";
import {confirmDuctile, steelMistakes, writeMoment, writeRequired, writeWeight} from "./working.js";

const WEB = [{width: 12, height: 20}];

const sixBars = exercise({
  id: "six-bars",
  rung: "understand",
  title: "Six bars and a narrow web",
  givens: {h, arm: oneOf([0.84, 0.86, 0.94, 0.96])},
  pose({h, arm}, paper) {
    const b = known("Width", "b", "in", sizeIn(paper, 12, 300));
    paper.state(words`A simply supported beam is ${b} wide and ${h} deep. You are finding its bars.`, (canvas) =>
      sketchSection(canvas, {b, h}).label([0, -0.85 * h.value], "?", {bold: true}),
    );
    const isLonger = arm > 0.9;
    paper.choose({
      question: `You guessed a lever arm of $0.9d$. The steel that this gave has a block for which $d - a/2 = ${arm}d$. What will the next trial give?`,
      hints: [
        "The moment is fixed, and it is the pull times the arm.",
        "$A_s = M_u/(\\phi f_y z)$. Which way has $z$ moved?",
      ],
      options: [
        {
          say: "Less steel than the first",
          isRight: isLonger,
          reply: isLonger
            ? "The arm is longer than you guessed, so a smaller pull makes the same moment."
            : "The arm is shorter than you guessed. Can a smaller pull then make the same moment?",
        },
        {
          say: "More steel than the first",
          isRight: !isLonger,
          reply: isLonger
            ? "The arm is longer than you guessed. Does the same moment then need a greater pull?"
            : "The arm is shorter than you guessed, so the same moment takes a greater pull.",
        },
        {
          say: "The same steel as the first",
          reply: "The trials stop only when the arm that comes out is the arm that went in.",
        },
      ],
    });
    const four = rowAt(-17.5, [-3.6, -1.2, 1.2, 3.6]);
    paper.choose({
      question:
        "It needs six bars, and a row has room for only four with their gaps. Which is the best way to place them?",
      hints: ["Each bar is worth its distance from the top.", "Wet concrete must also be able to drop between them."],
      options: [
        {
          say: "Four in a row, and two just above the corner bars",
          sketch: sectionOption(WEB, [...four, ...rowAt(-15, [-3.6, 3.6])]),
          isRight: true,
          reply: "The bars stay as low as they can, and the gaps line up, so concrete can pass.",
        },
        {
          say: "Four in a row, and two above the gaps",
          sketch: sectionOption(WEB, [...four, ...rowAt(-15, [-2.4, 2.4])]),
          reply: "Bars over the gaps make a sieve, which holds back the stones and leaves voids below.",
        },
        {
          say: "Six in one row, nearly touching",
          sketch: sectionOption(WEB, rowAt(-17.5, range(-3.6, 3.6, 1.44))),
          reply: "That has the greatest depth, but concrete cannot get round the bars to grip them.",
        },
        {
          say: "Four in a row, and two half-way up the sides",
          sketch: sectionOption(WEB, [...four, ...rowAt(-10, [-3.6, 3.6])]),
          reply: "Bars so near the neutral axis have little lever arm, and may not even yield.",
        },
      ],
    });
  },
});

const floorBeam = exercise({
  id: "floor-beam",
  rung: "guided",
  title: "From the load to the steel",
  givens: {...spanLoads, b, h, ...materials},
  pose(givens, paper) {
    const {span, deadLoad, liveLoad, b, h, fc, fy} = givens;
    const d = depthIn(paper, h);
    paper.state(
      words`A floor beam, ${b} wide and ${h} deep, is simply supported over ${span}. It carries a dead load of ${deadLoad} besides its own weight, and a live load of ${liveLoad}. Concrete weighs ${unitWeightIn(paper)}, ${madeOf(givens)}. Use 318-19.`,
      (canvas) => sketchBeam(canvas, givens, {load: loadsOn(givens), steel: "$A_s$ = ?"}),
    );

    const weight = writeWeight(paper, givens);
    const {wu, Mu} = writeMoment(paper, givens, weight);
    paper.ask(Mu, {
      question: "Find the factored moment at midspan.",
      agrees: "factoredMoment",
      hints: [
        "There are three loads, and two of them are dead.",
        "$w_u = 1.2\\,(w_{SD} + w_o) + 1.6\\,w_L$, and $M_u = w_u \\ell^2/8$.",
      ],
      misconceptions: [
        {takes: [weight, 0], reply: "The beam has to carry itself too. Its weight is dead load."},
        {
          takes: [wu, formula`${deadLoad} + ${weight} + ${liveLoad}`],
          reply: "That is the service moment. Strength design factors the loads first.",
        },
        {
          takes: [wu, formula`1.4 * (${deadLoad} + ${weight}) + 1.7 * ${liveLoad}`],
          reply: "Those are the load factors of 318-99. The later editions have smaller ones.",
        },
      ],
    });

    const {a, As} = writeRequired(paper, {...givens, d, Mu});
    confirmDuctile(paper, a, {d, fy});
    paper.inLesson(aciBeamDesign, {
      span,
      deadLoad: deadInLesson(paper, givens),
      liveLoad,
      fc,
      fy,
      width: b,
      ...oneRow(paper, {b, d, Mu, fc, fy}),
      thickness: h,
    });
    const first = {
      gives: formula`${Mu} / (0.9 * ${fy} * 0.9 * ${d})`,
      reply: "That is only the first trial. Find the block of that steel, and go round again with its lever arm.",
    };
    paper.ask(As, {
      question: words`The bars' centre will be at $d$ = ${d}. How much steel does the moment need?`,
      agrees: "requiredSteel",
      hints: [
        "The pull in the bars, times its lever arm, times $\\phi$, must equal $M_u$.",
        "Guess $z = 0.9d$, and find $A_s = M_u/(\\phi f_y z)$. Then $a = A_s f_y/(0.85 f'_c b)$ gives a better $z = d - a/2$. Repeat until it settles.",
      ],
      misconceptions: [
        {
          takes: [d, h],
          reply: "You have used the overall depth. The concrete below the bars adds nothing to the lever arm.",
        },
        ...steelMistakes({Mu, d, fy, a}).slice(0, 1),
        {
          gives: formula`${Mu} / (0.9 * ${fy} * (${d} - ${a}))`,
          reply: "The push acts at the middle of the block, not at its foot.",
        },
        // Where the guess is nearly right, the first trial is no mistake.
        ...(Math.abs(first.gives.in(As.unit).value / As.value - 1) > 0.025 ? [first] : []),
      ],
    });
  },
});

const twoRows = exercise({
  id: "two-rows",
  rung: "guided",
  title: "Will they fit?",
  givens: {
    b: given("Width", "b", "in", [12, 13, 14], [300, 325, 350]),
    h: given("Overall depth", "h", "in", range(30, 36, 1), range(750, 900, 25)),
    group: oneOf<readonly [bar: RolledBar, count: number]>(
      [
        ["#9", 5],
        ["#10", 5],
        ["#10", 6],
        ["#9", 6],
      ],
      [
        ["28mm", 5],
        ["32mm", 5],
        ["32mm", 6],
        ["28mm", 6],
      ],
    ),
  },
  pose({b, h, group: [bar, count]}, paper) {
    const [{barSeries}, placing] = [paper, placingIn(paper)];
    const {cover, stirrupSize, stirrup} = placing;
    const db = known("Bar diameter", "d_b", "in", standardBars[bar].diameter);
    const {rows} = barGroup({barSeries, width: b.value, cover: cover.value + stirrupSize.value}, bar, count);
    paper.require(rows[1]?.count === 2, "two bars in a second row");
    const bars = `${count} × ${standardBars[bar].label}`;
    paper.state(words`A beam ${b} wide and ${h} deep needs ${bars}, each ${db} thick. ${placedIn(placing)}`, (canvas) =>
      sketchSection(canvas, {b, h}).label([b.value / 2, -0.85 * h.value], bars, {side: "right", tone: "steel"}),
    );
    paper.inLesson(aciBeamDesign, {barSeries, width: b, thickness: h, bar, count, stirrup, cover});

    const steel = formula`${count} * ${db}`;
    const gaps = formula`${count - 1} * ${db}`;
    const width = paper.step(
      named("Width for one row", "b_{min}", "in"),
      formula`2 * (${cover} + ${stirrupSize}) + ${steel} + ${gaps}`,
      {
        note: "These bars are so thick that each gap is one diameter.",
      },
    );
    paper.ask(width, {
      question: "How wide would the beam have to be to hold them in one row?",
      hints: [
        "Walk across the beam, and add up all that you pass.",
        words`Two covers, two legs of the stirrup, the bars, and gaps of one diameter or ${amount(sizeIn(paper, 1, 25), "in")}, whichever is more.`,
      ],
      misconceptions: [
        {
          gives: formula`${width} - 2 * ${stirrupSize}`,
          reply: "The cover is to the stirrup, and the bars lie inside both of its legs.",
        },
        {gives: formula`${width} + ${db}`, reply: "There is one gap fewer than there are bars."},
        {
          gives: formula`${width} - ${gaps}`,
          reply: "Those bars touch. Concrete needs a gap to pass between each pair.",
        },
      ],
    });

    const gap = known("Gap between the rows", "s_v", "in", sizeIn(paper, 1, 25));
    const outer = paper.step(
      named("Depth to the lower row", "d_t", "in"),
      formula`${h} - ${cover} - ${stirrupSize} - ${db} / 2`,
    );
    const rise = paper.step(named("Rise of the centroid", "e", "in"), formula`2 * (${db} + ${gap}) / ${count}`);
    const d = paper.step(named("Depth to the steel", "d", "in"), formula`${outer} - ${rise}`);
    paper.ask(d, {
      question: words`So two of them go in a second row, ${gap} clear above the first. Find $d$.`,
      agrees: "depth",
      tolerance: 0.004,
      hints: [
        "$d$ runs from the top to the centroid of all the bars.",
        "Find the depth to the lower row. Two of the bars lie a diameter and a gap higher: share that among them all.",
      ],
      misconceptions: [
        {takes: [rise, 0], reply: "That is the depth to the lower row. The upper bars raise the centroid."},
        {
          takes: [rise, formula`${db} + ${gap}`],
          reply: "That is the depth to the upper row. Most of the bars lie lower.",
        },
        {
          takes: [rise, formula`2 * ${gap} / ${count}`],
          reply: "The gap is a clear one. From centre to centre, the rows are a diameter further apart.",
        },
      ],
    });
  },
});

const chooseBars = exercise({
  id: "choose-bars",
  rung: "whole",
  title: "Bars for a beam whose forms are built",
  givens: {...spanLoads, b: given("Width", "b", "in", [14, 16], [350, 400]), h, ...materials},
  pose(givens, paper) {
    const {span, deadLoad, liveLoad, b, h, fc, fy} = givens;
    const placing = placingIn(paper);
    paper.state(
      words`The forms are built for a beam ${b} wide and ${h} deep, on a simple span of ${span}. It will carry ${liveLoad} of live load, and ${deadLoad} of dead load besides its own concrete, at ${unitWeightIn(paper)}. Take ${madeOf(givens)}. ${placedIn(placing)}`,
      (canvas) => sketchBeam(canvas, givens, {load: loadsOn(givens), steel: "bars?"}),
    );
    const beam = {
      ...valuesOf({span, liveLoad, fc, fy, width: b, thickness: h, cover: placing.cover}),
      deadLoad: deadInLesson(paper, givens),
      barSeries: paper.barSeries,
      stirrup: placing.stirrup,
    };
    const {Mu} = writeMoment(paper, givens, writeWeight(paper, givens));
    const {worked} = writeBars(paper, {...givens, Mu, web: b});
    paper.inLesson(aciBeamDesign, {...beam, ...worked});
    paper.design({
      question: `Choose the bottom bars. ${CHECKED}`,
      fields: {bar: sizeField(paper), count: countField()},
      worked,
      judge(bars, sheet) {
        takeBendingChecks(sheet, aciBeamDesign.run({...beam, ...bars}));
        return steelOf(bars);
      },
      replies: BAR_REPLIES,
      hints: [
        "Go from the loads to the moment, from the moment to an area, and from the area to bars.",
        "Guess a bar to get $d$, and find $A_{s,req}$. Take the next group above it that fits.",
        "If your bars need a second row, $d$ is less than you guessed. Work out $\\phi M_n$ again.",
      ],
    });
  },
});

export default [sixBars, floorBeam, twoRows, chooseBars];
