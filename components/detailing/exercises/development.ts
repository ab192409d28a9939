import {bars, type RolledBar} from "../../../data/concrete/bars.js";
import {
  basicTensionLength,
  developmentLength,
  isWidelySpaced,
  SPLICE_FACTORS,
  spliceClassOf,
  TOP_BAR_FACTOR,
  tensionFactor,
  tensionLap,
  tensionLength,
  WIDE_SPACING_FACTOR,
} from "../../../engine/concrete/allowable/anchorage.js";
import {checkMainSpacing} from "../../../engine/concrete/allowable/placement-checks.js";
import {maxMainSpacing} from "../../../engine/concrete/allowable/placement.js";
import {STRIP} from "../../../engine/concrete/bar-measures.js";
import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import type {Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {developmentAndLap} from "../../../engine/detailing/development.js";
import {concreteStrength as fc} from "../../concrete/exercise-kit.js";
import {rectangle} from "../../drawing/pen.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {
  barTerms,
  checkSteel,
  chosenSpacing,
  inSystem,
  lightestBars,
  sizedBarField,
  slabReplies,
  spacingField,
  tryBar,
} from "./givens.js";
import {diagramAlongBar, level, STEEL} from "./sketches.js";

const basicLength = named("Basic length", "\\ell_b", "in");
const psi = named("Factor for position and spacing", "\\psi");
const development = named("Development length", "\\ell_d", "in");

const holding = (...edge: Point[]): Sketch =>
  diagramAlongBar(edge, "tension", (pen) => pen.dimension([0.5, 0], [1, 0], "$ℓ_d$", -10));

const buried = exercise({
  id: "buried-bar",
  rung: "understand",
  title: "What a buried bar can hold",
  givens: {},
  pose(_, paper) {
    paper.state("A straight bar is buried for twice its development length, and pulled from the left.", (canvas) => {
      const pen = canvas.frame({x: [-2, 10], y: [-1, 1], height: 100, margin: [8, 8, 32, 8]});
      pen.material("concrete", rectangle([0, -1], [10, 1]));
      pen.line(level(-0.6, 9, 0), STEEL);
      pen.force([-0.6, 0], 180, {pulls: true, length: 30, tone: "tension"});
      pen.dimension([0, -1], [9, -1], "2$ℓ_d$", -10);
    });
    paper.choose({
      question:
        "Which diagram shows the greatest force that the bar could carry at each point, from the face to its tip?",
      hints: [
        "Start at the tip, where there is no force, and let bond add some at each step.",
        "What stops the force from growing for ever?",
      ],
      options: [
        {
          say: "Level, then falling to zero over the last development length",
          sketch: holding([0, 0.6], [0.5, 0.6], [1, 0]),
          isRight: true,
          reply: "Bond builds the force from the tip. After $\\ell_d$ the steel yields, and more length adds nothing.",
        },
        {
          say: "Falling steadily from the face to the tip",
          sketch: holding([0, 1], [1, 0]),
          reply:
            "Bond could go on adding force, but the steel could not carry it. What has the bar reached at $\\ell_d$?",
        },
        {
          say: "Level right to the tip",
          sketch: holding([0, 0.6], [1, 0.6]),
          reply: "Nothing pulls on the tip of a straight bar. Its force has to be built up along its surface.",
        },
        {
          say: "Level, and nothing in the last development length",
          sketch: holding([0, 0.6], [0.5, 0.6], [0.5, 0]),
          reply: "The force does not arrive all at once. Half of $\\ell_d$ holds about half of it.",
        },
      ],
    });
    const splices = [
      {say: "Every bar is lapped, where the steel is fully stressed", surplus: 1, spliced: 100},
      {say: "Every bar is lapped, where a third of the steel would do", surplus: 3, spliced: 100},
      {say: "Two bars in three are lapped, where a third of the steel would do", surplus: 3, spliced: 67},
    ];
    paper.rank({
      question: "Large bars are to be lapped at one section. Rank these splices by their length.",
      cases: splices,
      say: ({say}) => say,
      size: ({surplus, spliced}) => SPLICE_FACTORS[spliceClassOf(surplus, spliced)],
      because:
        "From the longest, they take 1.7, 1.3 and 1.0 development lengths. A lap is shortened both by low stress and by staggering.",
      hints: [
        "Two things set a lap's class.",
        "Look up the steel provided over that required, and then the share lapped.",
      ],
      misconceptions: [
        {
          size: ({surplus, spliced}) => 1 / (surplus * spliced),
          reply: "Lapping more bars at one place does not share the work. They all wedge the same concrete apart.",
        },
      ],
    });
  },
});

const mat = exercise({
  id: "top-mat",
  rung: "guided",
  title: "A splice in a thick floor",
  givens: {
    bar: oneOf<RolledBar>(["#8", "#9", "#10"], ["25mm", "28mm", "32mm"]),
    s: given("Spacing", "s", "in", [5, 8, 9], [125, 200, 225]),
    c: given("Clear cover at the side", "c", "in", [2, 3, 4], [50, 75, 100]),
    t: given("Thickness", "t", "in", [24], [600]),
    spliced: oneOf([50, 100]),
    fc,
  },
  pose({bar, s, c, t, spliced, fc}, paper) {
    const {label, db, Ab} = barTerms(bar);
    paper.state(
      words`The floor of a stilling basin is ${t} thick, with $f'_c$ = ${fc}. Near its upper face are ${label} bars (${db}, ${Ab}) at ${s}, the outermost ${c} clear of the side. ${spliced > 50 ? "All of them are" : "Every second bar is"} lapped at a section where the steel is fully stressed in tension. Follow NEH-6.`,
      (canvas) => {
        const pen = canvas.frame({x: [0, 60], y: [0, 16], height: 130, margin: [32, 8, 8, 40]});
        pen.material("concrete", rectangle([0, 0], [60, 16]));
        pen.lines([level(0, 42, 14), level(18, 60, 13)], STEEL);
        pen.dimension([18, 16], [42, 16], "lap", 10);
        pen.dimension([0, 0], [0, 16], words`${t}`, 12);
      },
    );
    const placed = {bar, barSeries: paper.barSeries, spacing: s, edgeCover: c};
    paper.inLesson(developmentAndLap, {...placed, fc, position: "top", spliced});
    const lb = paper.step(basicLength, basicTensionLength.expr({area: Ab, diameter: db, fc}));
    paper.ask(lb, {
      question: "Find the basic development length, before any factor.",
      agrees: "\\ell_b",
      hints: [
        "A bar can split the concrete or pull out. Each gives a length.",
        "One goes as $A_b/\\sqrt{f'_c}$, and the other is $16 d_b$. Take the longer.",
      ],
      misconceptions: [
        {
          gives: formula`16 * ${db}`,
          reply: "That guards against pulling out. A bar this large splits the concrete first.",
        },
      ],
    });
    const isWide = isWidelySpaced(s.value, c.value, paper.barSeries);
    const factor = paper.step(psi, tensionFactor("top", isWide), {
      note: `1.4 for a top bar, ${isWide ? "times 0.8" : "and no reduction"} for wide spacing.`,
    });
    const ld = paper.step(development, tensionLength.expr({basic: lb, factor}));
    paper.ask(ld, {
      question: "Find the development length.",
      agrees: "developmentLength",
      hints: [
        "How much concrete lies below these bars, and how much beside each?",
        "A top bar takes 1.4. The 0.8 needs both the spacing and the side cover.",
      ],
      misconceptions: [
        {takes: [factor, factor.value / TOP_BAR_FACTOR], reply: "These are top bars, with a weak film beneath them."},
        isWide
          ? {
              takes: [factor, TOP_BAR_FACTOR],
              reply: "That is safe, but these bars earn the reduction for wide spacing.",
            }
          : {
              takes: [factor, TOP_BAR_FACTOR * WIDE_SPACING_FACTOR],
              reply: "The reduction needs both wide spacing and ample side cover. Check each.",
            },
      ],
    });
    const kind = spliceClassOf(1, spliced);
    const k = paper.step(named("Factor for the splice", "k_s"), SPLICE_FACTORS[kind], {note: `Class ${kind}.`});
    const lap = paper.step(named("Lap", "\\ell_s", "in"), formula`max(${k} * ${ld}, 30 * ${db})`);
    paper.ask(lap, {
      question: "Find the lap, before it is rounded up.",
      agrees: () => tensionLap({factor: k, development: ld, diameter: db, step: 0.001}),
      hints: [
        "The class depends on how hard the bars work, and on how many are lapped together.",
        "Multiply $\\ell_d$ by the class's factor, and compare with 30 diameters.",
      ],
      misconceptions: [
        {
          gives: ld,
          reply: "That anchors one bar. In a lap two bars wedge the same concrete, and these are fully stressed.",
        },
        {
          takes: [k, SPLICE_FACTORS[kind === "C" ? "B" : "C"]],
          reply:
            "That is the wrong class. Fully stressed bars are class B if up to half are lapped, and class C if more.",
        },
      ],
    });
  },
});

const balcony = exercise({
  id: "short-anchorage",
  rung: "whole",
  title: "A cantilever with little to hold on to",
  givens: {
    As: given("Steel required", "A_s", "in²/ft", range(0.65, 1.15, 0.1), range(1400, 2400, 200)),
    l: given("Embedment", "\\ell", "in", [15, 16, 18, 20, 22], [375, 400, 450, 500, 550]),
    t: given("Thickness", "t", "in", [18], [450]),
    c: given("Clear cover at the side", "c", "in", [3], [75]),
    a: given("Largest stone", "a", "in", [1], [20]),
    fc,
  },
  pose({As, l, t, c, a, fc}, paper) {
    paper.state(
      words`A platform ${t} thick cantilevers from a pier, and needs ${As} of steel near its upper face. The bars can run only ${l} into the pier, and must be straight. They have ${c} of side cover. The concrete has $f'_c$ = ${fc}, and stones up to ${a}. Follow NEH-6.`,
      (canvas) => {
        const pen = canvas.frame({x: [-24, 60], y: [-14, 18], height: 170, margin: [32, 40, 8, 8]});
        pen.material("concrete", [
          [-24, -14],
          [0, -14],
          [0, 0],
          [60, 0],
          [60, 18],
          [-24, 18],
        ]);
        pen.line(level(-21, 57, 15.5), STEEL);
        pen.dimension([-21, 18], [0, 18], words`${l}`, 10);
        pen.dimension([60, 0], [60, 18], words`${t}`, -12);
      },
    );
    const names = inSystem<RolledBar[]>(paper, ["#4", "#5", "#6", "#7", "#8"], ["12mm", "16mm", "20mm", "25mm"]);
    const isWide = (spacing: number): boolean => isWidelySpaced(spacing, c.value, paper.barSeries);
    const worked = lightestBars(
      paper,
      names,
      As.value,
      ({bar, spacing}) =>
        developmentLength({bar: bars[bar], fc: fc.value, position: "top", widelySpaced: isWide(spacing)}) <= l.value,
    );
    const anchored = {position: "top" as const, fc: fc.value, embedment: l.value, barSeries: paper.barSeries};
    const platform = {...anchored, edgeCover: c.value, aggregate: a.value};
    paper.inLesson(developmentAndLap, {...platform, ...worked});
    const {db, Ab} = tryBar(paper, worked.bar);
    paper.step(named("Spacing that gives the steel", "s_0", "in"), formula`${STRIP} * ${Ab} / ${As}`);
    const s = chosenSpacing(paper, worked.spacing, "Rounded down.");
    const basic = paper.step(basicLength, basicTensionLength.expr({area: Ab, diameter: db, fc}));
    const factor = paper.step(psi, tensionFactor("top", isWide(s.value)), {
      note: `Top bars, ${isWide(s.value) ? "widely spaced" : "too close for the reduction"}.`,
    });
    paper.step(development, tensionLength.expr({basic, factor}), {note: "The pier has room for that."});
    paper.step(named("Clear distance beside a lap", "s_c", "in"), formula`${s} - 2 * ${db}`, {
      note: "Stones can pass.",
    });
    paper.design({
      question:
        "Choose the bars. Their area, their embedment, their greatest spacing and the room beside a lap are checked.",
      fields: {bar: sizedBarField(names), spacing: spacingField(paper)},
      worked,
      judge(design, sheet) {
        sheet.include(developmentAndLap.run({...platform, ...design}));
        checkMainSpacing(sheet, design.spacing, maxMainSpacing({thickness: t}));
        return checkSteel(sheet, As, design);
      },
      replies: {
        ...slabReplies,
        Embedment:
          "These are top bars. A smaller bar develops sooner, but loses the 0.8 if it must then be closely spaced.",
        "Room beside a lap": "A lap puts two bars where there was one, and the stones must still pass.",
      },
      hints: [
        "The embedment limits the size of the bar. The area then sets its spacing.",
        "$\\ell_d = 1.4\\,\\ell_b$ for a top bar, and 0.8 of that if the spacing turns out wide enough.",
      ],
    });
  },
});

export default [buried, mat, balcony];
