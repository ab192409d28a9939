import {bars, type BarName} from "../../../data/concrete/bars.js";
import {leverArmShearStress} from "../../../engine/concrete/allowable/shear.js";
import {shearLimits} from "../../../engine/concrete/allowable/stresses.js";
import {perFoot} from "../../../engine/concrete/bar-measures.js";
import {known, named, valueIn, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {roundDown, sequence} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {
  designStirrups,
  diagramPosition,
  STIRRUP_STRESS,
  stirrupLength,
  stirrupsNeeded,
} from "../../../engine/detailing/stirrup-rules.js";
import {stirrupSpacing} from "../../../engine/detailing/stirrups.js";
import {barField} from "../../concrete/exercise-kit.js";
import {exercise, given, oneOf, range, sizes} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {barTerms, chosenSpacing, roundInches} from "./givens.js";
import {level, memberWith, mirrored, sketchMember, STEEL, upright} from "./sketches.js";

const beam = {
  L: given("Clear span", "L", "ft", range(16, 24, 2), range(5, 7.5, 0.5)),
  b: given("Width of the web", "b", "in", [12, 13, 14], [300, 325, 350]),
  d: given("Effective depth", "d", "in", [18, 20, 22, 24], [450, 500, 550, 600]),
  fc: given("Strength of the concrete", "f'_c", "psi", [2000, 2500], [14, 16]),
};
const fv = known("Allowable stress in a stirrup", "f_v", "psi", STIRRUP_STRESS);
const stress = named("Shear stress at the support", "v", "psi");
const concreteShare = named("Carried by the concrete", "v_1", "psi");
const legs = named("Area of both legs", "A_v", "in²");

const sketchBeam =
  (L: Term, d: Term, V: Term): Sketch =>
  (canvas) => {
    const pen = sketchMember(canvas, {span: L, load: words`uniform load: $V$ = ${V} at each end`});
    pen.line(level(-0.6, 10.6, 0.15), STEEL);
    pen.dimension([5, 0.15], [5, 1], words`$d$ = ${d}`, -0.1);
  };

const stirrupsAt = (places: readonly number[]): Sketch =>
  memberWith([level(-0.6, 10.6, 0.12), ...mirrored(places.map((x) => upright(x, 0.12, 0.9)))], "steel");

const layout = exercise({
  id: "which-layout",
  rung: "understand",
  title: "Twelve stirrups to place",
  givens: {},
  pose(_, paper) {
    paper.state(
      "A uniformly loaded beam needs twelve stirrups. Its concrete alone can carry the shear in the middle third of the span.",
      (canvas) => sketchMember(canvas, {load: "uniform load", height: 120}).line(level(-0.6, 10.6, 0.15), STEEL),
    );
    paper.choose({
      question: "Which layout loads the stirrups most nearly alike?",
      hints: [
        "Sketch the shear that is left over when the concrete has taken its share.",
        "Each stirrup should have an equal slice of that triangle. Where are equal slices narrow?",
      ],
      options: [
        {
          say: "Close at the supports, and opening out towards the middle third",
          sketch: stirrupsAt([0.25, 0.55, 0.95, 1.45, 2.15, 3.3]),
          isRight: true,
          reply: "The excess shear is a triangle, so equal slices are narrow at the support and widen towards its tip.",
        },
        {
          say: "Evenly along the whole span",
          sketch: stirrupsAt(sequence(0.42, 4.7, 0.833)),
          reply: "The middle ones would do nothing, and those by the supports would be overloaded.",
        },
        {
          say: "Evenly along the outer thirds",
          sketch: stirrupsAt(sequence(0.55, 3.4, 0.55)),
          reply:
            "Equal spaces suit a constant excess. Here it dwindles to nothing, so the first stirrup has far the most.",
        },
        {
          say: "Close at midspan",
          sketch: stirrupsAt([1.6, 2.75, 3.5, 4.05, 4.5, 4.85]),
          reply: "That follows the moment, which is the main bars' job. Stirrups follow the shear.",
        },
      ],
    });
    paper.choose({
      question: "The load rises until the excess stress at the support has doubled. How many stirrups are needed now?",
      hints: [
        "The count goes as the area of the triangle of excess.",
        "What happens to its height, and to its length?",
      ],
      options: [
        {say: "More than twice as many", isRight: true, reply: "The triangle is twice as high, and it is longer too."},
        {
          say: "Exactly twice as many",
          reply: "The triangle's height doubles. But does it still end at the same place?",
        },
        {
          say: "Fewer than twice as many",
          reply: "The load has less than doubled, but the stirrups answer to the excess, and not to the load.",
        },
      ],
    });
  },
});

const floorBeam = exercise({
  id: "warehouse-beam",
  rung: "guided",
  title: "A warehouse beam of 1932",
  givens: {
    ...beam,
    V: given("Shear at the support", "V", "kip", range(19, 27, 2), range(85, 125, 10)),
    stirrup: oneOf(["3/8-round"]),
  },
  pose({L, b, d, fc, V, stirrup}, paper) {
    const {label, Ab} = barTerms(stirrup);
    paper.state(
      words`A uniformly loaded beam spans ${L}, with a shear of ${V} at each support. It has $b$ = ${b}, $d$ = ${d}, straight main bars and $f'_c$ = ${fc}. Its U stirrups are bent from ${label} bar, of area ${Ab}, and work at ${fv}. Follow Paulsen.`,
      sketchBeam(L, d, V),
    );
    paper.inLesson(stirrupSpacing, {shear: V, span: L, width: b, depth: d, fc, stirrup});
    const v = paper.step(stress, leverArmShearStress.expr({shear: V, width: b, depth: d}));
    paper.require(v.value < shearLimits(fc.value, false).greatest, "a web that is large enough");
    paper.ask(v, {
      question: "Find the shear stress at the support.",
      agrees: "stress",
      hints: ["Paulsen spreads the shear over the width and the lever arm.", "$v = V/bjd$, with $j = 7/8$."],
      misconceptions: [
        {
          gives: formula`${V} / (${b} * ${d})`,
          reply: "That is NEH-6's $V/bd$. Paulsen's limits go with the lever arm $jd$.",
        },
        {
          takes: [V, formula`${V} * (1 - 2 * ${d} / ${L})`],
          reply: "You have moved a depth from the face, as NEH-6 does. Paulsen takes the shear at the support itself.",
        },
      ],
    });
    const v1 = paper.step(concreteShare, formula`0.02 * ${fc}`);
    const L1 = paper.step(
      named("Length that needs stirrups", "L_1", "in"),
      stirrupLength.expr({span: L, stress: v, concrete: v1}),
    );
    paper.ask(L1, {
      question: "How far from the support are stirrups needed?",
      agrees: "length",
      hints: [
        "Draw the greatest stress at each section, and the level that the concrete carries. Where do they cross?",
        "The stress falls by $\\tfrac34 v$ in $L/2$. How far does it take to fall by $v - v_1$?",
      ],
      misconceptions: [
        {
          gives: formula`0.75 * ${L1}`,
          reply:
            "That lets the shear fall to zero at midspan. With half the span loaded, a quarter of it remains there.",
        },
        {takes: [v1, formula`0.03 * ${fc}`], reply: "The concrete has $0.03 f'_c$ only when the main bars are hooked."},
      ],
    });
    const Av = paper.step(legs, formula`2 * ${Ab}`);
    const needed = stirrupsNeeded.expr({length: L1, stress: v, concrete: v1, width: b, steel: fv, area: Av});
    paper.require(
      needed.value > 4 && Math.abs((needed.value % 1) - 0.5) < 0.42,
      "several, and a count that rounding cannot change",
    );
    const N = paper.step(named("Needed for strength", "N"), formula`ceil(${needed})`);
    paper.ask(N, {
      question: "How many does strength need at each end?",
      agrees: "count",
      tolerance: 0,
      hints: [
        "The triangle of excess stress, times the width, is the pull on all of them.",
        "Divide $\\tfrac12 (v - v_1) L_1 b$ by what one U can hold, and round up.",
      ],
      misconceptions: [
        {
          takes: [Av, Ab],
          reply:
            "That is about twice too many. A U has two legs, and the excess is a triangle: did you lose one of those twos?",
        },
        {gives: N.value - 1, reply: "Round up. With a part of a stirrup left out, the rest are overloaded."},
      ],
    });
    const x = paper.step(named("Place of the third", "x_3", "in"), formula`${L1} * (1 - sqrt(1 - 3 / (${N} + 1/2)))`);
    paper.ask(x, {
      question: "How far from the support does Paulsen's diagram put the third, before any rounding?",
      agrees: () => diagramPosition(L1.value, N.value, 3),
      hints: [
        "Three shares of the triangle lie between it and the support.",
        "$x_i = L_1\\,(1 - \\sqrt{1 - i/(N + 1/2)})$.",
      ],
      misconceptions: [
        {
          gives: formula`3 * ${L1} / ${N}`,
          reply: "That spaces them evenly. Equal shares are narrower near the support.",
        },
        {
          gives: formula`${L1} - ${x}`,
          reply: "That is its distance from the triangle's tip. Measure from the support.",
        },
      ],
    });
  },
});

const SIZES = ["1/4-round", "3/8-round", "1/2-round", "1/2-square"] as const satisfies BarName[];

const oneSpacing = exercise({
  id: "one-spacing",
  rung: "whole",
  title: "One spacing for the fixer",
  givens: {...beam, V: given("Shear at the support", "V", "kip", range(24, 42, 3), range(110, 190, 10))},
  pose({L, b, d, fc, V}, paper) {
    paper.state(
      words`A uniformly loaded girder spans ${L}, with a shear of ${V} at each support. It has $b$ = ${b}, $d$ = ${d}, hooked main bars and $f'_c$ = ${fc}. The builder wants its U stirrups at one spacing wherever they are needed. They work at ${fv}. Follow Paulsen.`,
      sketchBeam(L, d, V),
    );
    paper.inLesson(stirrupSpacing, {shear: V, span: L, width: b, depth: d, fc, ends: "hooked"});
    const girder = {shear: valueIn(V, "lb"), span: valueIn(L, "in"), width: b.value, depth: d.value, fc: fc.value};
    const {outcome, spacingShare, length} = designStirrups({...girder, stirrup: "1/2-round", hooked: true});
    paper.require(outcome === "designed", "a girder that stirrups can save");
    const v = paper.step(stress, leverArmShearStress.expr({shear: V, width: b, depth: d}), {
      note: "Under 0.12 f′c, so the web is large enough.",
    });
    const v1 = paper.step(concreteShare, formula`0.03 * ${fc}`);
    paper.require(v.value > 1.4 * v1.value && Math.abs(v.value / v1.value - 2) > 0.04, "a plain excess");
    const widest = paper.step(named("Widest spacing", "s_{max}", "in"), formula`${spacingShare} * ${d}`, {
      note: `The stress is ${spacingShare < 0.4 ? "over" : "under"} 0.06 f′c.`,
    });
    const isLight = (v.value - v1.value) * b.value * 0.7 * widest.value < 2 * bars["3/8-round"].area * fv.value;
    const bar = isLight ? "3/8-round" : "1/2-round";
    const Av = paper.step(legs, 2 * bars[bar].area, {
      note: words`Try ${barTerms(bar).label} stirrups: twice the listed area.`,
    });
    const strong = paper.step(
      named("Spacing for strength", "s_v", "in"),
      formula`${fv} * ${Av} / ((${v} - ${v1}) * ${b})`,
    );
    const spacing = roundDown(Math.min(strong.value, widest.value), roundInches(paper, 1, 25));
    chosenSpacing(paper, spacing, "The lesser of the two, rounded down.");
    paper.design({
      question:
        "Choose the stirrup and its spacing. Each is listed with the area of one leg. The stress in the first stirrup and the widest space are checked.",
      fields: {
        bar: barField(SIZES, "Stirrup"),
        spacing: sizes("Spacing", "in", paper.round("in", range(2, 14, 1), range(50, 350, 25))),
      },
      worked: {bar, spacing},
      judge(design, sheet) {
        const area = 2 * bars[design.bar].area;
        // The first stirrup's slice of the triangle.
        const excess = (v.value - v1.value) * Math.max(0.5, 1 - design.spacing / (2 * length));
        const demand = (excess * b.value * design.spacing) / area;
        sheet.check({name: "Stress in the stirrups", demand, capacity: fv, unit: "psi", clause: "Paulsen"});
        sheet.check({name: "Widest space", demand: design.spacing, capacity: widest, unit: "in", clause: "Paulsen"});
        return known("Stirrup steel", "A_v/s", "in²/ft", perFoot({each: area, spacing: design.spacing}));
      },
      replies: {
        "Stress in the stirrups":
          "One spacing must suit the worst place. Use the excess at the support, and not its average over the triangle.",
        "Widest space":
          "However strong they are, a crack must not pass between two. The limit is closer where $v$ is over $0.06 f'_c$.",
      },
      hints: [
        "Two things limit the spacing: the pull on the stirrup nearest the support, and the length of a crack.",
        "For strength, $(v - v_1)\\,b\\,s \\le f_v A_v$. Then compare $v$ with $0.06 f'_c$ to find the widest space.",
      ],
    });
  },
});

export default [layout, floorBeam, oneSpacing];
