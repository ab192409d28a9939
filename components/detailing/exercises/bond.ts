import {bars, type RolledBar} from "../../../data/concrete/bars.js";
import {bondStress, perimeterForBond} from "../../../engine/concrete/allowable/shear.js";
import {allowableBond} from "../../../engine/concrete/allowable/stresses.js";
import {perFoot, perimeterPerFoot, STRIP} from "../../../engine/concrete/bar-measures.js";
import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {linspace, type Point} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {allowableBondWork, flexuralBond} from "../../../engine/detailing/flexural-bond.js";
import {concreteStrength as fc} from "../../concrete/exercise-kit.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import {
  barTerms,
  checkSteel,
  chosenSpacing,
  inSystem,
  lightestBars,
  roundInches,
  sizedBarField,
  slabReplies,
  spacingField,
  tryBar,
} from "./givens.js";
import {diagramAlongBar, level, sketchMember, sketchSlab, STEEL} from "./sketches.js";

const allowable = named("Allowable bond stress", "u_a", "psi");
const curve = (height: (x: number) => number): Point[] => linspace(0, 1, 24).map((x) => [x, height(x)]);

const grip = exercise({
  id: "where-it-grips",
  rung: "understand",
  title: "Where the concrete grips",
  givens: {},
  pose(_, paper) {
    paper.state("A thick slab spans simply under a uniform load. Its bottom bars all run from end to end.", (canvas) =>
      sketchMember(canvas, {load: "uniform load", height: 120}).line(level(-0.6, 10.6, 0.18), STEEL),
    );
    paper.choose({
      question: "Which diagram shows the size of the flexural bond stress, from one support to the other?",
      hints: [
        "A bar with the same pull at both ends of a slice needs no grip at all.",
        "Bond follows the rate at which the moment changes. What is that rate called?",
      ],
      options: [
        {
          say: "Greatest at the supports, and zero at midspan",
          sketch: diagramAlongBar(
            curve((x) => Math.abs(1 - 2 * x)),
            "shear",
          ),
          isRight: true,
          reply: "Bond changes the bars' pull, and the pull changes fastest where the shear is greatest.",
        },
        {
          say: "A parabola, greatest at midspan",
          sketch: diagramAlongBar(
            curve((x) => 4 * x * (1 - x)),
            "shear",
          ),
          reply: "That is the pull in the bars. At midspan it is greatest, but it is not changing.",
        },
        {
          say: "The same all along",
          sketch: diagramAlongBar(
            curve(() => 0.55),
            "shear",
          ),
          reply: "That would need the pull to grow at a steady rate, as it does under a single point load.",
        },
      ],
    });
    const [small, large] = inSystem<RolledBar[]>(paper, ["#6", "#8"], ["20mm", "28mm"]) as [RolledBar, RolledBar];
    paper.rank({
      question: "Three slabs have the same depth and concrete. Rank them by the shear that bond allows.",
      cases: [
        {bar: small, spacing: roundInches(paper, 7, 175), position: "other" as const},
        {bar: large, spacing: roundInches(paper, 12, 300), position: "other" as const},
        {bar: small, spacing: roundInches(paper, 6, 150), position: "top" as const},
      ],
      say: ({bar, spacing, position}) =>
        words`${bars[bar].label} ${position === "top" ? "top" : "bottom"} bars at ${amount(spacing, "in")}`,
      size: (slab) => flexuralBond.run({...slab, barSeries: paper.barSeries}).outputs.allowableShear,
      because:
        "A larger bar has more perimeter, but is allowed less stress in the same proportion. So bond counts bars, and a top bar counts as about 0.7.",
      hints: [
        "The perimeter of a bar goes as $D$. How does its allowable stress go?",
        "Count the bars in a unit width, and discount the top bars.",
      ],
      misconceptions: [
        {
          size: ({bar, spacing}) => bars[bar].area / spacing,
          reply: "That ranks them by area of steel, which is what bending wants. Bond works on the surface.",
        },
        {
          size: ({spacing}) => 1 / spacing,
          reply: "Bond does count bars. But the concrete under a top bar has settled away from it.",
        },
      ],
    });
  },
});

const heel = exercise({
  id: "heel-slab",
  rung: "guided",
  title: "The heel of a retaining wall",
  givens: {
    V: given("Shear", "V", "kip/ft", range(8, 12, 0.5), range(120, 180, 10)),
    d: given("Effective depth", "d", "in", [14.5, 15.5, 17.5], [370, 400, 440]),
    s: given("Spacing", "s", "in", [8, 9, 10, 14], [175, 200, 250, 300]),
    bar: oneOf<RolledBar>(["#6", "#7"], ["20mm", "25mm"]),
    fc,
  },
  pose({V, d, s, bar, fc}, paper) {
    const {label, db} = barTerms(bar);
    const D: Term = {...db, symbol: "D"};
    paper.state(
      words`The heel of a wall is a cantilever, with its main bars near the upper face. They are ${label} bars, ${D} thick, at ${s}. At the stem the shear is ${V} and $d$ = ${d}. The concrete has $f'_c$ = ${fc}.`,
      (canvas) => sketchSlab(canvas, {depth: d, spacing: s, bars: label, top: true}),
    );
    paper.inLesson(flexuralBond, {
      shear: V,
      depth: d,
      spacing: s,
      bar,
      barSeries: paper.barSeries,
      position: "top",
      fc,
    });
    const o = paper.step(
      named("Perimeter provided", "\\Sigma o", "in/ft"),
      perimeterPerFoot.expr({each: formula`pi * ${D}`, spacing: s}),
    );
    const u = paper.step(named("Bond stress", "u", "psi"), bondStress.expr({shear: V, perimeter: o, depth: d}));
    paper.ask(u, {
      question: "Find the bond stress at the stem.",
      agrees: "stress",
      hints: [
        "The shear is for a unit width, so you need the perimeter of all the bars in that width.",
        "$\\Sigma o = \\pi D\\,b/s$, and $u = V/(\\tfrac78\\,\\Sigma o\\,d)$.",
      ],
      misconceptions: [
        {
          gives: formula`${u} * 7 / 8`,
          reply: "You have used $d$ as the lever arm. The pull is $M/jd$, with $j = 7/8$.",
        },
        {
          gives: (u.value * roundInches(paper, 12, 1000)) / s.value,
          reply: "That is the perimeter of one bar. The shear is for a unit width, which holds $b/s$ of them.",
        },
        {
          gives: formula`${u} * pi`,
          reply: "You have used the bars' diameter. The concrete grips all the way round them.",
        },
      ],
    });
    const ua = paper.step(allowable, allowableBondWork(fc, D, "top"), {note: "They are top bars."});
    paper.ask(ua, {
      question: "Find the allowable bond stress.",
      agrees: "allowableStress",
      hints: [
        "How much fresh concrete is cast below these bars?",
        "Use the rule for top bars, which goes as $\\sqrt{f'_c}/D$, and check its upper limit.",
      ],
      misconceptions: [
        {
          gives: allowableBondWork(fc, D, "other"),
          reply: "That is for bottom bars. These have a deep layer of concrete settling beneath them.",
        },
        {gives: formula`0.05 * ${fc}`, reply: "That is Paulsen's rule for every size. NEH-6's depends on the bar."},
      ],
    });
    const widest = paper.step(named("Widest spacing for bond", "s_{max}", "in"), formula`${s} * ${ua} / ${u}`, {
      note: u.value > ua.value ? "The bars must be closed up." : "The bars pass as they are.",
    });
    paper.ask(widest, {
      question: "At what spacing would these bars just reach it?",
      agrees: "maxSpacing",
      hints: ["Spread the bars, and each has more of the shear to deal with.", "$u$ is proportional to $s$."],
      misconceptions: [
        {gives: formula`${s} * ${u} / ${ua}`, reply: "The ratio is upside down. Wider spacing raises the bond stress."},
      ],
    });
  },
});

const shortSlab = exercise({
  id: "short-slab",
  rung: "whole",
  title: "Bars for a short, heavy slab",
  givens: {
    V: given("Shear", "V", "kip/ft", range(7.5, 9, 0.5), range(110, 130, 5)),
    d: given("Effective depth", "d", "in", [10.5, 11, 11.5], [270, 280, 290]),
    As: given("Steel required", "A_s", "in²/ft", range(0.55, 0.85, 0.05), range(1200, 1800, 100)),
    fc,
  },
  pose({V, d, As, fc}, paper) {
    paper.state(
      words`A culvert's roof spans simply, with $d$ = ${d} and $f'_c$ = ${fc}. Bending needs ${As} of bottom steel, and every bar runs into the supports, where the shear is ${V}.`,
      (canvas) => sketchSlab(canvas, {depth: d, bars: "which bars, how far apart?"}),
    );
    const names = inSystem<RolledBar[]>(
      paper,
      ["#4", "#5", "#6", "#7", "#8", "#9"],
      ["12mm", "16mm", "20mm", "25mm", "28mm"],
    );
    const worked = lightestBars(paper, names, As.value, ({bar, spacing}) => {
      const stress = allowableBond("neh-6", fc.value, bars[bar]);
      const provided = perimeterPerFoot({each: bars[bar].perimeter, spacing});
      return provided > 1.01 * perimeterForBond({shear: V, stress, depth: d});
    });
    const slab = {shear: V.value, depth: d.value, fc: fc.value, barSeries: paper.barSeries};
    paper.inLesson(flexuralBond, {...slab, ...worked});
    const {db, Ab} = tryBar(paper, worked.bar);
    paper.step(named("Widest spacing for bending", "s_M", "in"), formula`${STRIP} * ${Ab} / ${As}`);
    const ua = paper.step(allowable, allowableBondWork(fc, db, "other"));
    const needed = paper.step(
      named("Perimeter required", "\\Sigma_{req}", "in/ft"),
      perimeterForBond.expr({shear: V, stress: ua, depth: d}),
    );
    paper.step(named("Widest spacing for bond", "s_u", "in"), formula`${STRIP} * pi * ${db} / ${needed}`);
    const s = chosenSpacing(paper, worked.spacing, "Within both, and within the limits on spacing.");
    paper.step(named("Steel provided", "A_p", "in²/ft"), perFoot.expr({each: Ab, spacing: s}));
    paper.design({
      question: "Choose the bars. Their area, flexural bond, and the least and greatest spacing are checked.",
      fields: {bar: sizedBarField(names), spacing: spacingField(paper)},
      worked,
      judge(design, sheet) {
        sheet.include(flexuralBond.run({...slab, ...design}));
        return checkSteel(sheet, As, design);
      },
      replies: {
        ...slabReplies,
        "Flexural bond":
          "A few large bars can have the area and lack the grip. Bond counts bars: use more of a smaller size.",
      },
      hints: [
        "For any bar, bending gives one widest spacing and bond gives another. The closer governs.",
        "Bending needs $s \\le b A_b/A_s$. Bond needs $s \\le \\pi D\\,b/\\Sigma_{req}$, with $\\Sigma_{req} = V/(\\tfrac78 u_a d)$.",
      ],
    });
  },
});

export default [grip, heel, shortSlab];
