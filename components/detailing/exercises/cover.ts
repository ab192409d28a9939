import {bars, type RolledBar} from "../../../data/concrete/bars.js";
import {
  CRACK_FACTOR_LIMIT,
  crackFactor,
  leastClearDistance,
  maxCrackSpacing,
} from "../../../engine/concrete/allowable/placement.js";
import {layerGap, rowWidth} from "../../../engine/concrete/bar-measures.js";
import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {amount, words} from "../../../engine/core/words.js";
import {barPlacement} from "../../../engine/detailing/bar-placement.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {among, exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import {barTerms, inSystem, roundInches, sizedBarField, tryBar} from "./givens.js";
import {sketchSlab, STEEL} from "./sketches.js";

const centreCover = named("Cover to the bar's centre", "d_c", "in");
const tensionArea = named("Concrete round one bar", "A", "in²");
const factor = named("Crack factor", "Z", "kip/in");

const threeSlabs = exercise({
  id: "three-slabs",
  rung: "understand",
  title: "Which cracks are widest?",
  givens: {},
  pose(_, paper) {
    paper.state(
      "A slab's steel can be detailed in three ways. Each gives about the same area, and works at the same stress.",
      (canvas) => sketchSlab(canvas, {bars: "tension steel"}),
    );
    const fine = {bar: inSystem<RolledBar>(paper, "#5", "16mm"), spacing: roundInches(paper, 6, 150)};
    const coarse = {bar: inSystem<RolledBar>(paper, "#8", "25mm"), spacing: roundInches(paper, 15, 375)};
    const [thin, thick] = [roundInches(paper, 2, 50), roundInches(paper, 3, 75)];
    paper.rank({
      question: "Rank them by the width of their cracks at the surface.",
      cases: [
        {...fine, cover: thin},
        {...fine, cover: thick},
        {...coarse, cover: thin},
      ],
      say: ({bar, spacing, cover}) =>
        words`${bars[bar].label} bars at ${amount(spacing, "in")}, with ${amount(cover, "in")} of cover`,
      size: (slab) => barPlacement.run({...slab, barSeries: paper.barSeries}).outputs.crackFactor,
      because:
        "In a slab $Z$ goes as the cube root of $d_c^2 s$. The extra cover doubles that product, and the wide spacing nearly trebles it.",
      hints: [
        "A crack is widest where the surface is furthest from a bar.",
        "$A = 2 d_c s$, so compare $d_c^2 s$ for the three.",
      ],
      misconceptions: [
        {
          size: ({spacing, cover}) => spacing / cover,
          reply:
            "More cover keeps water from the bars, but it does not close the cracks. It moves the bars away from them.",
        },
        {
          size: ({bar, cover}) => cover + bars[bar].diameter / 2,
          reply: "Cover matters, but so does the concrete that each bar must hold together. Put the spacing in too.",
        },
      ],
    });
  },
});

const apron = exercise({
  id: "apron",
  rung: "guided",
  title: "An apron cast on the ground",
  givens: {
    t: given("Thickness", "t", "in", range(12, 18, 1), range(320, 460, 20)),
    s: given("Spacing", "s", "in", range(8, 14, 1), range(200, 350, 25)),
    fs: given("Steel stress", "f_s", "ksi", [18, 19, 20], [125, 130, 135]),
    bar: oneOf<RolledBar>(["#6", "#7", "#8"], ["20mm", "25mm"]),
  },
  pose({t, s, fs, bar}, paper) {
    const {label, db} = barTerms(bar);
    paper.state(
      words`A spillway's apron, ${t} thick, is cast straight on the earth. Its bottom bars are ${label}, ${db} thick, at ${s}, with the least cover that NEH-6 allows. They work at ${fs}.`,
      (canvas) => sketchSlab(canvas, {thickness: t, spacing: s, bars: label, earth: true}),
    );
    const c = paper.step(named("Clear cover", "c", "in"), roundInches(paper, 3, 75), {note: "Cast against earth."});
    const slab = {thickness: t, spacing: s, cover: c, steelStress: fs};
    paper.inLesson(barPlacement, {...slab, bar, barSeries: paper.barSeries, face: "earth"});
    const dc = paper.step(centreCover, formula`${c} + ${db} / 2`);
    const d = paper.step(named("Effective depth", "d", "in"), formula`${t} - ${dc}`);
    paper.ask(d, {
      question: "Find the effective depth.",
      agrees: "depth",
      hints: ["Which cover does a face cast on earth need?", "Cover is clear of the bar, and $d$ runs to its centre."],
      misconceptions: [
        {
          takes: [c, roundInches(paper, 2, 50)],
          reply: "That is the cover of a formed face. Earth is rough, and needs more.",
        },
        {takes: [dc, c], reply: "That reaches the underside of the bars. The depth stops at their centre."},
      ],
    });
    const A = paper.step(tensionArea, formula`2 * ${dc} * ${s}`);
    const Z = paper.step(factor, crackFactor.expr({stress: fs, cover: dc, area: A}));
    paper.ask(Z, {
      question: "Find the crack factor.",
      agrees: "crackFactor",
      hints: [
        "Each bar holds together a patch of concrete that has the bar at its centre.",
        "$A = 2 d_c s$, and $Z = f_s \\sqrt[3]{d_c A}$.",
      ],
      misconceptions: [
        {takes: [dc, c], reply: "You have used the clear cover. $d_c$ goes to the centre of the bar."},
        {takes: [A, formula`${dc} * ${s}`], reply: "Your patch stops at the bar. It reaches as far above it as below."},
        {
          takes: [A, formula`${t} * ${s}`],
          reply: "That gives the bar the whole thickness. Only the band round it counts.",
        },
      ],
    });
    const limit = amount(CRACK_FACTOR_LIMIT, "kip/in");
    const widest = paper.step(
      named("Widest spacing for cracking", "s_Z", "in"),
      maxCrackSpacing.expr({stress: fs, cover: dc}),
      {note: Z.value > limit.value ? "The bars must be closed up." : "The bars pass as they are."},
    );
    paper.ask(widest, {
      question: words`At the same stress, what spacing would bring $Z$ just to its limit of ${limit}?`,
      agrees: "crackSpacing",
      tolerance: 0.015,
      hints: ["Of $f_s$, $d_c$ and $A$, only one changes.", "$Z$ goes as the cube root of $s$."],
      misconceptions: [
        {gives: formula`${s} * ${limit} / ${Z}`, reply: "$Z$ is not proportional to the spacing. Cube the ratio."},
      ],
    });
  },
});

const crowded = exercise({
  id: "narrow-beam",
  rung: "whole",
  title: "Fitting the bars in a narrow beam",
  givens: {
    b: given("Width", "b", "in", [12, 13, 14, 15], [300, 325, 350, 375]),
    As: given("Steel required", "A_s", "in²", range(3.4, 5.8, 0.4), range(2200, 3800, 200)),
    a: given("Largest stone", "a", "in", [1, 1.5], [25, 40]),
    t: given("Thickness", "t", "in", [30], [750]),
    c: given("Clear cover", "c", "in", [2], [50]),
    fs: given("Steel stress", "f_s", "ksi", [20], [135]),
    stirrup: oneOf<RolledBar>(["#4"], ["12mm"]),
  },
  pose({b, As, a, t, c, fs, stirrup}, paper) {
    const dv = known("Diameter of the stirrup", "d_v", "in", bars[stirrup].diameter);
    paper.state(
      words`A beam ${b} wide and ${t} thick needs ${As} of steel, at ${fs}, whether in one layer or in two that are alike. Its stirrups are ${dv} thick, with ${c} of clear cover. The largest stone in the mix is ${a}.`,
      (canvas) => {
        const pen = sketchSection(canvas, {b, h: t});
        const [x, y] = [b.value / 2 - c.value, c.value - t.value];
        pen.line(
          [
            [-x, -c.value],
            [-x, y],
            [x, y],
            [x, -c.value],
          ],
          STEEL,
        );
        pen.label([0, y + 3], "?", {bold: true, tone: "steel"});
      },
    );
    const names = inSystem<RolledBar[]>(
      paper,
      ["#6", "#7", "#8", "#9", "#10", "#11"],
      ["20mm", "25mm", "28mm", "32mm", "36mm"],
    );
    const counts = range(2, 7, 1);
    const steelOf = ({bar, count, layers}: {bar: RolledBar; count: number; layers: number}): number =>
      count * layers * bars[bar].area;
    const [worked] = [1, 2]
      .flatMap((layers) => names.flatMap((bar) => counts.map((count) => ({bar, count, layers}))))
      .filter((design) => {
        const bar = bars[design.bar];
        const row = {cover: c.value + dv.value, count: design.count, diameter: bar.diameter};
        return steelOf(design) >= As.value && rowWidth({...row, gap: leastClearDistance(bar, a)}) <= b.value;
      })
      .sort((one, other) => steelOf(one) - steelOf(other));
    if (!worked) return paper.require(false, "bars that fit");
    const beam = {member: "beam" as const, width: b.value, thickness: t.value, cover: c.value, aggregate: a.value};
    const placed = {...beam, stirrup, steelStress: fs.value, barSeries: paper.barSeries};
    paper.inLesson(barPlacement, {...placed, ...worked});

    const {db, Ab} = tryBar(paper, worked.bar);
    const n = paper.step(named("Bars needed", "n"), formula`ceil(${As} / ${Ab})`);
    const N = paper.step(named("Bars in a layer", "N"), worked.count, {
      note: worked.layers > 1 ? "In each of two layers." : "In one layer.",
    });
    paper.require(n.value === worked.count * worked.layers, "full layers");
    const dc = paper.step(centreCover, formula`${c} + ${dv} + ${db} / 2`);
    paper.step(named("Clear distance", "s_c", "in"), formula`(${b} - 2 * ${dc}) / (${N} - 1) - ${db}`);
    paper.step(named("Least clear distance", "s_{min}", "in"), leastClearDistance(bars[worked.bar], a), {
      note: "The bars fit.",
    });
    const centroid = worked.layers > 1 ? formula`${dc} + (${db} + ${amount(layerGap(paper.barSeries), "in")}) / 2` : dc;
    const A = paper.step(tensionArea, formula`2 * ${centroid} * ${b} / ${n}`);
    paper.step(factor, crackFactor.expr({stress: fs, cover: dc, area: A}), {note: "Well under the limit."});
    paper.design({
      question: "Choose the bars. Their area, the room between them and the crack factor are checked.",
      fields: {
        bar: sizedBarField(names),
        count: among("Bars in a layer", counts, String),
        layers: among("Layers", [1, 2], String),
      },
      worked,
      judge(design, sheet) {
        const provided = known("Steel provided", "A_p", "in²", steelOf(design));
        sheet.include(barPlacement.run({...placed, ...design}));
        sheet.check({name: "Area of steel", demand: As, capacity: provided, unit: "in²", clause: "NEH-6 4.2.2"});
        return provided;
      },
      replies: {
        "Room between bars":
          "Take off the cover and the stirrup on both sides, and leave a third more than the stone between bars. A second layer may be the answer.",
        "Area of steel": "Round the number of bars up.",
      },
      hints: [
        "For a bar that you like, find how many you need, and then how many fit across.",
        "$N$ bars need $2(c + d_v) + N d_b + (N - 1)\\,s_{min}$ of width. The stone usually sets $s_{min}$.",
      ],
    });
  },
});

export default [threeSlabs, apron, crowded];
