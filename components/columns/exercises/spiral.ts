import {PITCHES, SHELL, spiralBars, TURNS_PER_DIAMETER} from "../../../data/columns/practice.js";
import {bars, type BarName} from "../../../data/concrete/bars.js";
import {spiralColumn} from "../../../engine/columns/spiral-column.js";
import {chooseSpiral, coreArea, coreStress, spiralPitch} from "../../../engine/columns/spiral-rules.js";
import {exactArea, oneBarArea} from "../../../engine/concrete/bar-measures.js";
import {barWords} from "../../../engine/concrete/bar-options.js";
import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import type {Canvas} from "../../drawing/canvas.js";
import {among, exercise, given, oneOf, range, sizes} from "../../tools/practice/exercise.js";
import {
  concreteWords,
  D,
  drawCore,
  fc,
  modularRatio,
  sketchCore,
  writeArea,
  writeCoreStress,
  writeSafeLoad,
} from "./spiral-sketches.js";

const As = given("Vertical steel", "A_s", "in²", range(6, 14, 2), range(4000, 9000, 1000));

const tinted =
  (radius: number, hollow = 0) =>
  (canvas: Canvas) => {
    const pen = canvas.frame({x: [-10, 10], y: [-10, 10], height: 120, margin: 6});
    drawCore(pen, 16, 8);
    if (hollow)
      pen.circle([0, 0], (radius + hollow) / 2, {tone: "compression", width: (radius - hollow) / pen.pixels(1)});
    else pen.circle([0, 0], radius, {tone: "compression", opacity: 0.6, width: 0});
  };

const whatCounts = exercise({
  id: "what-counts",
  rung: "understand",
  title: "What carries the load?",
  givens: {D},
  pose({D}, paper) {
    paper.state(
      words`A round column has a spiral ${D} across, a ring of bars inside it, and a shell of concrete outside. It is loaded until it is close to failing.`,
      (canvas) => sketchCore(canvas, D, "?"),
    );
    paper.choose({
      question: "Which concrete, shown coloured, is still at work?",
      hints: [
        "Squeezed concrete swells and splits, unless something holds it in.",
        "What lies on each side of the spiral?",
      ],
      options: [
        {
          say: "All that is inside the spiral",
          sketch: tinted(8),
          isRight: true,
          reply: "The spiral holds the core together after the shell has flaked off.",
        },
        {
          say: "The whole section",
          sketch: tinted(10),
          reply: "That is so under a light load. But nothing holds the shell in, and it flakes off first.",
        },
        {
          say: "The shell outside the spiral",
          sketch: tinted(10, 8.2),
          reply: "The shell is the part that nothing holds in. It is there against fire.",
        },
      ],
    });
    paper.choose({
      question:
        "Its steel is raised from 1% to 2%, and in a twin column from 5% to 6%. Each gets the spiral that goes with it. Which gains more safe load?",
      hints: [
        "The steel appears twice in the formula.",
        "Multiply out $[1 + (n-1)p]\\,f_c$, where $f_c$ itself rises with $p$. Is that a straight line?",
      ],
      options: [
        {
          say: "The one that goes from 5% to 6%",
          isRight: true,
          reply:
            "The new bars work at $n$ times a higher stress, and their spiral lifts the stress on more steel. The curve bends upward.",
        },
        {
          say: "The one that goes from 1% to 2%",
          reply: "Its steel doubles, but the area added is the same in both. Ask what stress that area works at.",
        },
        {
          say: "Both gain just the same load",
          reply:
            "That would be so if the concrete's stress were fixed. More bars bring more spiral, and the stress rises too.",
        },
      ],
    });
  },
});

const warehouse = exercise({
  id: "warehouse",
  rung: "guided",
  title: "A column in an old warehouse",
  givens: {D, As, fc},
  pose({D, As, fc}, paper) {
    const [shell = SHELL] = paper.round("in", [2], [50]);
    const overall = amount(D.value + 2 * shell, "in");
    paper.state(
      words`A short column in a warehouse of 1930 measures ${overall} across, and ${D} across its spiral. Its bars total ${As}, and the spiral is ample for them. The concrete has ${concreteWords(fc)}.`,
      (canvas) => sketchCore(canvas, D, words`${As}`),
    );
    const [A, gross] = [writeArea(paper, D), coreArea({diameter: overall})];
    const p = paper.step(named("Steel ratio", "p", "%"), formula`${As} / ${A}`);
    paper.require(p.value > 1.5 && p.value < 6, "a ratio within the formula's range");
    paper.inLesson(spiralColumn, {coreDiameter: D, steelRatio: p.value / 100, fc});
    paper.ask(p, {
      question: "What is its steel ratio, in per cent?",
      hints: ["Which concrete does the method count?", "$p = A_s/A$, with $A = \\pi D^2/4$."],
      misconceptions: [
        {
          takes: [A, gross],
          reply: "That is on the whole section. The shell flakes off, so the ratio is taken on the core.",
        },
      ],
    });

    const concrete = writeCoreStress(paper, p, fc);
    const plain = coreStress({p: 0, fc});
    paper.ask(concrete, {
      question: "What stress may the concrete of the core carry?",
      agrees: "concreteStress",
      hints: [
        "More bars mean more spiral, and a tighter hold.",
        "Use the Joint Committee's formula, with $p$ as a fraction.",
      ],
      misconceptions: [
        {gives: plain, reply: "That leaves out the term in $p$, which is the spiral's help."},
        {
          gives: formula`${concrete} - 300 psi`,
          reply: "The formula begins with a fixed stress, whatever the concrete.",
        },
      ],
    });

    const n = modularRatio(fc);
    const {fa, P} = writeSafeLoad(paper, {p, n, concrete, A});
    paper.ask(P, {
      question: "Find the safe load.",
      agrees: "safeLoad",
      hints: [
        "The bars shorten with the concrete, so they carry $n$ times its stress.",
        "$P = [1 + (n-1)p]\\,f_c\\,A$.",
      ],
      misconceptions: [
        {
          gives: formula`${concrete} * ${A}`,
          reply: "That treats the bars as concrete. They are stiffer, and carry $n$ times the stress.",
        },
        {
          gives: formula`${fa} * ${amount(gross, "in²")}`,
          reply: "You have counted the shell. Only the core carries load.",
        },
        {
          gives: formula`(1 + ${n} * ${p}) * ${concrete} * ${A}`,
          reply: "The bars displace their own area of concrete, so they add $n - 1$ times it.",
        },
      ].slice(0, p.value > 3.2 ? 3 : 2),
    });
  },
});

const wind = exercise({
  id: "wind-a-spiral",
  rung: "whole",
  title: "Choose the spiral",
  givens: {D: given("Core diameter", "D", "in", range(14, 26, 2), range(350, 650, 50)), As},
  pose({D, As}, paper) {
    paper.state(words`A column has a core ${D} across, and its vertical bars total ${As}.`, (canvas) =>
      sketchCore(canvas, D, words`${As}`),
    );
    const A = writeArea(paper, D);
    const ratio = paper.step(named("Spiral required", "p_s"), formula`(${As} / ${A}) / 4`);
    paper.require(ratio.value > 0.0025 && ratio.value < 0.015, "a ratio within the formula's range");
    const pitches = paper.round("in", range(1, 4, 0.125), range(25, 100, 5));
    const {bar} = chooseSpiral(D.value, ratio.value);
    const diameter = paper.step(named("Diameter of the spiral's bar", "d_s", "in"), bars[bar].diameter, {
      note: "The lightest that is not wound too close.",
    });
    const area = paper.step(oneBarArea(0), formula`pi * ${diameter}^2 / 4`);
    const exact = paper.step(named("Pitch that gives it", "s_0", "in"), spiralPitch.expr({area, diameter: D, ratio}));
    const greatest = paper.step(named("Greatest pitch", "s", "in"), formula`min(${exact}, ${D} / 6, 3 in)`);
    paper.design<{bar: BarName; pitch: number}>({
      question:
        "Choose its spiral by the lesson's rules. It is checked for volume, and for the greatest and least pitch.",
      fields: {
        bar: among<BarName>(
          "Bar",
          spiralBars,
          (name) => words`${barWords(bars[name])} (${amount(exactArea(bars[name]), "in²", 3)})`,
        ),
        pitch: sizes("Pitch", "in", pitches),
      },
      judge({bar, pitch}, sheet) {
        const provided = known("Spiral ratio", "p_s", "%", (400 * exactArea(bars[bar])) / (D.value * pitch));
        const rule = {unit: "in", clause: "Paulsen, Column spirals"} as const;
        sheet.check({...rule, name: "Volume of the spiral", demand: 100 * ratio.value, capacity: provided, unit: "%"});
        sheet.check({
          ...rule,
          name: "Greatest pitch",
          demand: pitch,
          capacity: Math.min(D.value / TURNS_PER_DIAMETER, PITCHES.greatest),
        });
        sheet.check({...rule, name: "Room between the turns", demand: PITCHES.least, capacity: pitch});
        return provided;
      },
      worked: {
        bar,
        pitch: at(
          pitches.filter((pitch) => pitch <= greatest.value + 1e-9),
          -1,
        ),
      },
      hints: [
        "The spiral needs a quarter of the bars' volume. One turn binds a slice of core one pitch high.",
        "For a trial bar, $s_0 = 4A_b/(D\\,p_s)$. Round down, and keep within the limits on pitch.",
      ],
      replies: {
        Volume: "Take a quarter of the steel ratio on the core, and round the pitch down.",
        "Greatest pitch":
          "A heavy bar gives the volume, but the core can burst out between its turns. There are two limits, and one depends on the core.",
        "Room between": "Concrete could not pass between the turns. A heavier bar may be wound more openly.",
      },
    });
  },
});

const limitedBySpiral = exercise({
  id: "limited-by-its-spiral",
  rung: "whole",
  title: "The spirals are already made",
  givens: {D, fc, bar: oneOf<BarName>(["3/8-round"]), s: given("Pitch", "s", "in", [2, 2.25, 2.5], [50, 55, 60])},
  pose({D, fc, bar, s}, paper) {
    const Ab = oneBarArea(exactArea(bars[bar]));
    paper.state(
      words`Spirals have been delivered for a short column with a core of ${D}. They are of ${barWords(bars[bar])} bar, ${Ab} in area, at a pitch of ${s}. The load has since gone up, and you may add as many vertical bars as these spirals allow. The concrete has ${concreteWords(fc)}.`,
      (canvas) => sketchCore(canvas, D, "$A_s$ = ?", 0),
    );
    const spiral = paper.step(named("Spiral ratio", "p_s"), formula`4 * ${Ab} / (${D} * ${s})`);
    const p = paper.step(named("Most steel that it may bind", "p"), formula`4 * ${spiral}`, {
      note: "It is within the formula's 6%.",
    });
    paper.require(p.value < 0.06, "a ratio within the formula's range");
    paper.inLesson(spiralColumn, {coreDiameter: D, steelRatio: p, fc});
    const concrete = writeCoreStress(paper, p, fc);
    const {P} = writeSafeLoad(paper, {p, n: modularRatio(fc), concrete, A: writeArea(paper, D)});
    paper.ask(P, {
      question: "What is the greatest safe load that the column can be given?",
      agrees: "safeLoad",
      hints: [
        "The spiral must be in proportion to the bars, so here it limits them.",
        "Find $p_s = 4A_b/(Ds)$, then the $p$ that it is a quarter of, and then the load.",
      ],
      misconceptions: [
        {
          takes: [p, spiral],
          reply: "That uses the spiral's own ratio as $p$. The bars may have several times its volume.",
        },
        {takes: [p, 0.06], reply: "6% is the formula's limit, but this spiral is too light to bind so much."},
        {
          takes: [concrete, coreStress({p: 0, fc})],
          reply: "The steel counts twice: it also raises the stress allowed on the core.",
        },
      ],
    });
  },
});

export default [whatCounts, warehouse, wind, limitedBySpiral];
