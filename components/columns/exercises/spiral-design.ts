import {LEAST_COLUMN_BARS, STEEL_RATIOS} from "../../../data/columns/practice.js";
import {bars, type BarName} from "../../../data/concrete/bars.js";
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {spiralColumnDesign} from "../../../engine/columns/spiral-design.js";
import {chooseColumnBars, coreArea, ratioForStress, safeColumnStress} from "../../../engine/columns/spiral-rules.js";
import {clearGap} from "../../../engine/concrete/bar-layouts.js";
import {barWords} from "../../../engine/concrete/bar-options.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {sin, type Point} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {barField} from "../../concrete/exercise-kit.js";
import {graphSketch} from "../../concrete/graph-sketch.js";
import {among, exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {concreteWords, D, fc, modularRatio, sketchCore, writeArea} from "./spiral-sketches.js";

const P = given("Axial load", "P", "lb", range(300_000, 500_000, 25_000), range(1300, 2200, 100));

const writeStress = (paper: Paper, P: Term, A: Term): Term =>
  paper.step(named("Load over core area", "f", "psi"), formula`${P} / ${A}`);

function writeRatio(paper: Paper, f: Term, fc: Term): Record<"plain" | "p", Term> {
  const m = formula`${modularRatio(fc)} - 1`;
  const plain = paper.step(named("Stress with no steel", "f_0", "psi"), formula`300 psi + 0.1 * ${fc}`);
  const a = paper.step(named("Coefficient of the square", "a", "psi"), formula`4 * (${m}) * ${fc}`);
  const b = paper.step(named("Coefficient of the ratio", "b", "psi"), formula`4 * ${fc} + (${m}) * ${plain}`);
  const p = paper.step(
    named("Steel ratio required", "p", "%"),
    formula`(sqrt(${b}^2 + 4 * ${a} * (${f} - ${plain})) - ${b}) / (2 * ${a})`,
    {note: "Or read it from the table of P/A."},
  );
  return {plain, p};
}

const curve = (points: readonly Point[]): ReturnType<typeof graphSketch> =>
  graphSketch(points, "core diameter", "area of steel");
const FALL: Point[] = [
  [0.08, 0.92],
  [0.25, 0.76],
  [0.4, 0.56],
  [0.55, 0.3],
];

const tradeOff = exercise({
  id: "trade-off",
  rung: "understand",
  title: "Concrete for steel",
  givens: {P},
  pose({P}, paper) {
    paper.state(words`A short column must carry ${P}. You design it again and again, on ever wider cores.`, (canvas) =>
      sketchCore(canvas, undefined, "$A_s$ = ?", 0),
    );
    paper.choose({
      question: "How does the area of steel that it must have change?",
      hints: [
        "At first, more concrete leaves less for the steel to do. Can that go on for ever?",
        "The least steel is a share of the core.",
      ],
      options: [
        {
          say: "It falls, and then rises",
          sketch: curve([...FALL, [0.75, 0.42], [0.95, 0.58]]),
          isRight: true,
          reply: "It falls until the 1% minimum governs, and 1% of a wider core is more steel.",
        },
        {
          say: "It falls to nothing",
          sketch: curve([...FALL, [0.7, 0.01], [0.95, 0.01]]),
          reply: "That is what the load alone asks for. But every column needs some steel, against accidental bending.",
        },
        {
          say: "It falls, and then stays level",
          sketch: curve([...FALL, [0.95, 0.3]]),
          reply: "The ratio levels off at its minimum. The area is that ratio times a growing core.",
        },
        {
          say: "It rises throughout",
          sketch: curve([
            [0.08, 0.15],
            [0.4, 0.33],
            [0.7, 0.6],
            [0.95, 0.92],
          ]),
          reply: "That keeps one ratio throughout. With the load fixed, a wider core needs a much smaller one.",
        },
      ],
    });
    paper.choose({
      question: "On one trial core, the formula asks for 7% of steel. What do you do?",
      hints: ["Over what range does the formula hold, and why does it stop?", "To lower $p$, lower $P/A$."],
      options: [
        {
          say: "Widen the core, and start again",
          isRight: true,
          reply: "The formula holds only up to 6%. Beyond that, the bars leave no room for concrete.",
        },
        {
          say: "Use 6%, with a heavier spiral",
          reply:
            "The formula gives no credit for more spiral than a quarter of the bars, so the column would be overloaded.",
        },
        {
          say: "Use 7%, in fewer and larger bars",
          reply: "Larger bars may fit, but the limit is on the ratio, however it is made up.",
        },
      ],
    });
  },
});

const storeyBelow = exercise({
  id: "steel-for-a-core",
  rung: "guided",
  title: "The steel for a given core",
  givens: {P, D, fc},
  pose({P, D, fc}, paper) {
    paper.state(
      words`To reuse the forms of the storey above, a short column keeps a core of ${D}, inside a shell of ${amount(paper.round("in", [2], [50])[0] ?? 0, "in")}. It carries ${P}, its own weight included. The concrete has ${concreteWords(fc)}.`,
      (canvas) => sketchCore(canvas, D, "$A_s$ = ?", 0),
    );
    paper.inLesson(spiralColumnDesign, {load: P, coreDiameter: D, fc});
    const [A, gross] = [writeArea(paper, D), coreArea({diameter: D.value + 4})];
    const f = writeStress(paper, P, A);
    paper.ask(f, {
      question: "What stress do you take to the table?",
      agrees: "stress",
      hints: [
        "The table gives the safe load on each unit of the area that counts.",
        "Divide the load by $\\pi D^2/4$.",
      ],
      misconceptions: [{takes: [A, gross], reply: "That spreads the load over the shell too. Only the core counts."}],
    });

    const {plain, p} = writeRatio(paper, f, fc);
    paper.require(p.value > 2 && p.value < 5.8, "a ratio well within the table");
    paper.ask(p, {
      question: "What steel ratio does it need, in per cent?",
      agrees: () => amount(100 * ratioForStress(f.value, fc.value), "%"),
      tolerance: 0.02,
      hints: [
        "Find the ratio whose safe $P/A$ is your stress: in the last lesson's table, or by the quadratic.",
        "Solve $[1 + (n-1)p]\\,(f_0 + 4p f'_c) = f$ for $p$.",
      ],
      misconceptions: [
        {
          gives: formula`(${f} / ${plain} - 1) / (${modularRatio(fc)} - 1)`,
          reply:
            "That holds the concrete's stress at its value for no steel. It rises with $p$, so less steel will do.",
        },
        {
          gives: formula`(${f} - ${plain}) / (4 * ${fc})`,
          reply:
            "That sets the concrete's own stress equal to $P/A$. The bars carry a share too, at $n$ times that stress.",
        },
      ],
    });

    paper.ask(paper.step(named("Steel required", "A_s", "in²"), formula`${p} * ${A}`), {
      question: "What area of bars is that?",
      agrees: "requiredSteel",
      tolerance: 0.02,
      hints: ["The ratio is a share of the same area that you divided the load by.", "$A_s = pA$."],
      misconceptions: [
        {
          gives: formula`${p} * ${amount(gross, "in²")}`,
          reply: "The ratio is a share of the core, and not of the whole section.",
        },
      ],
    });
  },
});

const BARS: readonly BarName[] = [
  "5/8-round",
  "3/4-round",
  "7/8-round",
  "1-round",
  "1-square",
  "1-1/8-square",
  "1-1/4-square",
];

const lobby = exercise({
  id: "lobby",
  rung: "whole",
  title: "A column for a lobby",
  givens: {P, fc},
  pose({P, fc}, paper) {
    const wire = known("Diameter of the spiral's bar", "d_s", "in", bars["1/2-round"].diameter);
    paper.state(
      words`A short column in a hotel lobby carries ${P}, its own weight included, and the architect would like it slim. The concrete has ${concreteWords(fc)}. The spiral will be of ${wire} bar, at a pitch to suit.`,
      (canvas) => sketchCore(canvas, undefined, "bars?", 0),
    );
    const cores = paper.round("in", range(16, 24, 2), range(400, 600, 50));
    const ratioOn = (diameter: number): number => ratioForStress(P.value / coreArea({diameter}), fc.value);
    const core = cores.find((each) => ratioOn(each) < 0.045) ?? 0;
    const chosen = core ? chooseColumnBars(core, ratioOn(core)) : undefined;
    if (!chosen) return paper.require(false, "a core on offer that suits the load");
    const {bar, count} = chosen;
    const D = paper.step(named("Core", "D", "in"), core, {note: "A trial."});
    const A = writeArea(paper, D);
    const {p} = writeRatio(paper, writeStress(paper, P, A), fc);
    paper.step(named("Steel required", "A_s", "in²"), formula`${p} * ${A}`);
    const db = paper.step(named("Size of a bar", "d_b", "in"), bars[bar].diameter, {
      note: words`Try ${String(count)} bars, ${barWords(bars[bar])}.`,
    });
    const each = paper.step(named("Area of one bar", "A_b", "in²"), bars[bar].area, {note: "From the list of bars."});
    paper.step(named("Steel provided", "A_p", "in²"), formula`${count} * ${each}`);
    paper.step(named("Clear gap", "s_c", "in"), formula`(${D} - 2 * ${wire} - ${db}) * sin(180° / ${count}) - ${db}`);
    paper.design<{core: number; count: number; bar: BarName}>({
      question:
        "Choose a core and one ring of bars. They are checked for load, for least and most steel, and for the gap between bars.",
      fields: {
        core: sizes("Core", "in", cores),
        count: among("Number of bars", range(LEAST_COLUMN_BARS, 26, 2), String),
        bar: barField(BARS),
      },
      judge({core, count, bar}, sheet) {
        const [size, area] = [bars[bar], coreArea({diameter: core})];
        const [ratio, clause] = [(count * size.area) / area, "Paulsen, Concrete columns"];
        const gap = (core - 2 * wire.value - size.diameter) * sin(180 / count) - size.diameter;
        sheet.check({
          name: "Axial load",
          demand: P,
          capacity: safeColumnStress(ratio, fc.value) * area,
          unit: "lb",
          clause,
        });
        sheet.check({
          name: "Least vertical steel",
          demand: 100 * STEEL_RATIOS.least,
          capacity: 100 * ratio,
          unit: "%",
          clause,
        });
        sheet.check({
          name: "Most vertical steel",
          demand: 100 * ratio,
          capacity: 100 * STEEL_RATIOS.greatest,
          unit: "%",
          clause,
        });
        sheet.check({
          name: "Room between bars",
          demand: clearGap(workingStressCodes.paulsen, size),
          capacity: gap,
          unit: "in",
          clause,
        });
        return known("Area of the core", "A", "in²", area);
      },
      worked: {core, count, bar},
      hints: [
        "Try a core, and find its steel ratio from $P/A$. If that is off the table, try another.",
        "Round up to an even number of bars, and work out the gap round the ring. Square bars need a wider one.",
      ],
      replies: {
        "Axial load": "Only the core counts. Read the ratio for your own concrete, and round the bars up.",
        "Most vertical": "The formula stops at 6%. This core is too slim for so much steel.",
        "Least vertical": "However light the stress, a column needs 1%.",
        "Room between": "The ring is crowded. Use fewer, larger bars, or a wider core.",
      },
    });
  },
});

export default [tradeOff, storeyBelow, lobby];
