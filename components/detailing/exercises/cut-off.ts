import type {RolledBar} from "../../../data/concrete/bars.js";
import {
  barExtension,
  basicTensionLength,
  inflectionExtension,
  TOP_BAR_FACTOR,
} from "../../../engine/concrete/allowable/anchorage.js";
import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {barCutOff} from "../../../engine/detailing/cut-off.js";
import {concreteStrength as fc} from "../../concrete/exercise-kit.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import {barTerms} from "./givens.js";
import {level, memberWith, mirrored, sketchMember, STEEL} from "./sketches.js";

const L = given("Clear span", "L", "ft", range(18, 28, 2), range(5.5, 8.5, 0.5));
const d = given("Effective depth", "d", "in", [16, 18, 20, 22], [400, 450, 500, 550]);

const through = level(-0.5, 10.5, 0.14);
const short = level(2.6, 7.4, 0.32);
const overSupports = mirrored([level(-0.7, 3, 0.86), level(-0.7, 1.7, 0.68)]);

const arrangement = exercise({
  id: "which-bars",
  rung: "understand",
  title: "Bars for a built-in beam",
  givens: {},
  pose(_, paper) {
    paper.state("A beam is built into stiff walls at both ends, and carries a uniform load.", (canvas) =>
      sketchMember(canvas, {load: "uniform load", fixed: true, height: 130}),
    );
    paper.choose({
      question: "Which arrangement of its bars follows the rules?",
      hints: [
        "Sketch the bent beam. Which face is stretched at the walls, and which at midspan?",
        "Some bars must go on even where the moment no longer needs them. Which?",
      ],
      options: [
        {
          say: "Top bars at the walls; bottom bars at midspan, some running into the walls",
          sketch: memberWith([through, short, ...overSupports], "steel", true),
          isRight: true,
          reply: "The steel follows the tension, and some bottom bars still run into each support.",
        },
        {
          say: "Bottom bars at the walls, and top bars at midspan",
          sketch: memberWith(
            [through, short, ...overSupports].map((bar) => bar.map(([x, y]) => [x, 1 - y])),
            "steel",
            true,
          ),
          reply: "That is upside down. The beam sags at midspan and hogs at the walls.",
        },
        {
          say: "Top bars at the walls; every bottom bar stopping short of them",
          sketch: memberWith([level(1.5, 8.5, 0.14), short, ...overSupports], "steel", true),
          reply:
            "The moment allows that, but a quarter of the bottom steel must run in, to hold the foot of a diagonal crack.",
        },
        {
          say: "Top bars that begin at the faces of the walls",
          sketch: memberWith(
            [through, short, ...mirrored([level(0.2, 3, 0.86), level(0.2, 1.7, 0.68)])],
            "steel",
            true,
          ),
          reply:
            "The top bars work hardest at the face of the wall. They need a development length on both sides of it.",
        },
      ],
    });
    paper.choose({
      question: "Why does a bar run on past the point where the moment no longer needs it?",
      hints: [
        "Cut the beam along a diagonal crack, and not straight down.",
        "About which point do you then take moments to find the pull in the bar?",
      ],
      options: [
        {
          say: "A sloping crack gives it the moment from nearer the peak",
          isRight: true,
          reply: "The bar at the crack's foot balances the moment at its head, about one depth away.",
        },
        {
          say: "The shop may cut it short, or the fixer may misplace it",
          reply: "Those errors are a small part of a depth. The extension is there even for a perfect bar.",
        },
        {
          say: "Its end must carry the shear across the section as a dowel",
          reply: "Shear is left to the concrete and the stirrups. It is the bar's pull that is greater than it seems.",
        },
      ],
    });
  },
});

const simple = exercise({
  id: "simple-span",
  rung: "guided",
  title: "Stopping bars in a simple span",
  givens: {
    L,
    d,
    bar: oneOf<RolledBar>(["#6", "#7", "#8"], ["20mm", "25mm"]),
    counts: oneOf([
      [5, 2],
      [5, 3],
      [6, 2],
      [6, 4],
    ]),
    e: given("Length into the support", "e", "in", [6], [150]),
    fc,
  },
  pose({L, d, bar, counts, e, fc}, paper) {
    const {label, db, Ab} = barTerms(bar);
    const [all, kept] = [known("Bars at midspan", "n", "", counts[0]), known("Through bars", "n_t", "", counts[1])];
    paper.state(
      words`A uniformly loaded beam spans ${L} clear on simple supports, with $d$ = ${d} and $f'_c$ = ${fc}. At midspan it needs all of its ${all} closely spaced ${label} bars (${db}, ${Ab}). Only ${kept} run through, and they end ${e} inside each support.`,
      (canvas) => {
        const pen = sketchMember(canvas, {span: L, load: "uniform load"});
        pen.lines([through, level(1.8, 8.2, 0.32)], STEEL);
        pen.label([5, 0.32], "short bars", {side: "above", tone: "steel"});
      },
    );
    const r = paper.step(named("Share that runs through", "r_b"), formula`${kept} / ${all}`);
    paper.inLesson(barCutOff, {span: L, depth: d, bar, barSeries: paper.barSeries, fc, bottomShare: r, embedment: e});
    const a = paper.step(named("Theoretical point", "a", "ft"), formula`${L} / 2 * sqrt(1 - ${r})`);
    paper.ask(a, {
      question: "How far from midspan can the through bars first manage alone?",
      agrees: "bottomPoint",
      hints: [
        "Find where the moment has fallen to the share of the steel that is left.",
        "The moment falls from its peak as the square of the distance: $1 - (2a/L)^2 = r_b$.",
      ],
      misconceptions: [
        {
          gives: formula`${L} / 2 * (1 - ${r})`,
          reply: "That takes the moment as a triangle. A parabola stays high for longer.",
        },
        {
          takes: [r, 1 - r.value],
          reply: "You have used the share that stops. The moment must fall to the share that goes on.",
        },
      ],
    });
    const le = paper.step(named("Extension", "\\ell_e", "in"), barExtension.expr({depth: d, diameter: db}));
    const ld = paper.step(
      named("Development length", "\\ell_d", "in"),
      basicTensionLength.expr({area: Ab, diameter: db, fc}),
    );
    const Lb = paper.step(named("Short bars", "L_b", "ft"), formula`2 * max(${a} + ${le}, ${ld})`);
    paper.require(Lb.value < 0.95 * L.value, "a saving");
    paper.ask(Lb, {
      question: "How long are the short bars?",
      agrees: "bottomLength",
      hints: [
        "No bar stops at its theoretical point, and these have two ends.",
        "Add the greater of $d$ and $12 d_b$ at each end, and see that each half is at least $\\ell_d$.",
      ],
      misconceptions: [
        {takes: [le, 0], reply: "That stops them at the theoretical points. A diagonal crack needs them further out."},
        {takes: [le, formula`12 * ${db}`], reply: "Twelve diameters is only one of two limits. Take the greater."},
        {gives: formula`${Lb} / 2`, reply: "That is from midspan to one end."},
      ],
    });
    const lc = paper.step(named("Through bars beyond that point", "\\ell_c", "in"), formula`${L} / 2 - ${a} + ${e}`);
    paper.require(lc.value > ld.value, "through bars that are developed");
    paper.ask(lc, {
      question:
        "The through bars need $\\ell_d$ beyond the last place where they are fully stressed. How far past that place do they run?",
      agrees: "\\ell_c",
      hints: [
        "They are fully stressed where they can only just manage alone.",
        "Measure from the theoretical point to the end of the bar.",
      ],
      misconceptions: [
        {
          gives: formula`${lc} - ${le}`,
          reply: "You measured from the short bars' end. Start at the theoretical point.",
        },
        {takes: [e, 0], reply: "That stops at the face. The length inside the support anchors them too."},
      ],
    });
  },
});

const continuous = exercise({
  id: "top-bars",
  rung: "whole",
  title: "Top bars in a continuous beam",
  givens: {
    L,
    d,
    bar: oneOf<RolledBar>(["#7", "#8", "#10", "#11"], ["20mm", "25mm", "32mm", "36mm"]),
    divisor: oneOf([12, 14, 16]),
    fc,
  },
  pose({L, d, bar, divisor, fc}, paper) {
    const {label, db, Ab} = barTerms(bar);
    paper.state(
      words`A uniformly loaded clear span of ${L} has a hogging moment of $wL^2/${divisor}$ at the face of each support. There it needs all four of its closely spaced ${label} top bars (${db}, ${Ab}). Two will stop early, and two run further. The beam has $d$ = ${d} and $f'_c$ = ${fc}.`,
      (canvas) => {
        const pen = sketchMember(canvas, {span: L, fixed: true});
        pen.lines([through, ...overSupports], STEEL);
        pen.dimension([0, 1], [3, 1], "?", 6);
      },
    );
    const m = paper.step(named("End moment over wL²/8", "m"), formula`8 / ${divisor}`);
    paper.inLesson(barCutOff, {span: L, depth: d, bar, barSeries: paper.barSeries, fc, endMoment: m});
    const xi = paper.step(named("Point of inflection", "x_i", "ft"), formula`${L} / 2 * (1 - sqrt(1 - ${m}))`);
    const li = paper.step(
      named("Extension past it", "\\ell_i", "in"),
      inflectionExtension.expr({depth: d, diameter: db, span: L}),
    );
    const xt = paper.step(
      named("Theoretical point of the short bars", "x_t", "ft"),
      formula`${L} / 2 * (1 - sqrt(1 - ${m} * (1 - 0.5)))`,
    );
    const ld = paper.step(
      named("Development length of a top bar", "\\ell_{dt}", "in"),
      formula`${TOP_BAR_FACTOR} * ${basicTensionLength.expr({area: Ab, diameter: db, fc})}`,
    );
    const [past, developed] = [formula`${xi} + ${li}`, formula`${xt} + ${ld}`];
    const Lt = paper.step(named("Long top bars", "L_t", "ft"), formula`max(${past}, ${developed})`);
    paper.ask(Lt, {
      question: "How far from the face must the longer pair run?",
      agrees: "longTop",
      hints: [
        "They have two duties: to pass the point of inflection, and to be developed where the short bars hand over.",
        "Compare $x_i + \\ell_i$ with $x_t + \\ell_{dt}$. They are top bars.",
      ],
      misconceptions: [
        {gives: xi, reply: "That is the point of inflection. It moves as the load moves, so the bars must pass it."},
        past.in("ft").value > developed.in("ft").value
          ? {gives: developed, reply: "That develops them. They must also run well past the point of inflection."}
          : {
              gives: past,
              reply:
                "That clears the point of inflection. But they are fully stressed at $x_t$, and need a top bar's development length beyond it.",
            },
      ],
    });
  },
});

export default [arrangement, simple, continuous];
