import type {MainBar} from "../../../data/strength-members/detailing.js";
import {barArea, barDiameter, barLabel, countedBars} from "../../../engine/concrete/aci/bar.js";
import {steelModulus as Es} from "../../../engine/concrete/aci/edition.js";
import {tieSpacing} from "../../../engine/concrete/aci/placement.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at, linspace, type Point} from "../../../engine/core/numeric.js";
import type {Sheet} from "../../../engine/core/sheet.js";
import {words, type Words} from "../../../engine/core/words.js";
import {clearGaps, leastGap, STEEL_RATIO, steelRatioOf} from "../../../engine/strength-members/column-bars.js";
import {barCount, columnOf, steelForLoad} from "../../../engine/strength-members/interaction.js";
import {tiedColumn} from "../../../engine/strength-members/tied-column.js";
import {concreteStrength, yieldStrength as fy} from "../../concrete/exercise-kit.js";
import {graphSketch} from "../../concrete/graph-sketch.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import {among, exercise, given, oneOf, range, sizes} from "../../tools/practice/exercise.js";
import {barsOn, firstPassing, sizedBarField, smallStirrup, steelOf, writeDiameter, writeSteel} from "./bars.js";

const edition = "318-19";

function sketchColumn(canvas: Canvas, b: Term, h: Term, steel: Words): Pen {
  const pen = canvas.frame({x: [0, b.value], y: [0, h.value], height: 190, margin: [12, 64, 34, 64]});
  pen.material("concrete", rectangle([0, 0], [b.value, h.value]));
  pen.area(rectangle([1.7, 1.7], [b.value - 1.7, h.value - 1.7]), {tone: "muted", width: 2, opacity: 0});
  pen.dimension([0, 0], [b.value, 0], words`${b}`, -12);
  pen.dimension([0, 0], [0, h.value], words`${h}`, 12);
  pen.label([b.value / 2, h.value / 2], steel, {tone: "steel"});
  return pen;
}

const diagram = (points: readonly Point[]): ReturnType<typeof graphSketch> => graphSketch(points, "$M$", "$P$");

const worstCase = exercise({
  id: "worst-case",
  rung: "understand",
  title: "Which way lies danger?",
  givens: {isLight: oneOf([true, false])},
  pose({isLight}, paper) {
    paper.state(
      `A tied column ${isLight ? "under a roof carries a small fraction of" : "in a basement carries a load well above"} its balanced load. Wind bends it, and it only just passes.`,
      (canvas) => {
        const pen = canvas.frame({x: [-3, 3], y: [0, 5], height: 170, margin: [58, 10, 12, 10]});
        pen.material("concrete", rectangle([-0.7, 0], [0.7, 5]));
        pen.support([0, 0], "fixed", -90, 28);
        pen.force([0, 5], -90, {length: 36, label: "$P$"});
        pen.moment([0, 5], {clockwise: true, radius: 26, facing: 20, label: "$M$"});
      },
    );
    paper.choose({
      question: "Which curve bounds the pairs of load and moment that a reinforced concrete column can carry?",
      hints: [
        "With no load, the section fails as a beam, by stretching its bars. What does a little compression do to them?",
        "Where is the moment greatest: at no load, or where bars and concrete fail together?",
      ],
      options: [
        {
          say: "A curve with a nose part of the way up",
          sketch: diagram([
            [0, 0.95],
            [0.4, 0.76],
            [0.7, 0.56],
            [0.92, 0.33],
            [0.8, 0.16],
            [0.58, 0],
          ]),
          isRight: true,
          reply: "Load helps until the balanced point, and harms beyond it.",
        },
        {
          say: "A straight line",
          sketch: diagram([
            [0, 0.95],
            [0.92, 0],
          ]),
          reply:
            "That would hold if the section were as strong in tension as in compression. Concrete cracks, so some load helps.",
        },
        {
          say: "A rectangle",
          sketch: diagram([
            [0, 0.9],
            [0.85, 0.9],
            [0.85, 0],
          ]),
          reply:
            "That checks load and moment apart. They use the same concrete, so at the squash load none is left for bending.",
        },
        {
          say: "A quarter of an ellipse",
          sketch: diagram(linspace(0, Math.PI / 2, 14).map((t) => [0.92 * Math.sin(t), 0.95 * Math.cos(t)])),
          reply: "That has its greatest moment at no load. But load presses the cracks shut, and eases the bars.",
        },
      ],
    });
    const why = isLight
      ? "Below the balanced point the bars fail first, and load eases them."
      : "Above the balanced point the concrete fails first, and load uses it up.";
    paper.choose({
      question: "The moment stays the same. Which change would make this column fail?",
      hints: [
        "Put the column on the curve that you chose: above the nose, or below it?",
        "Move the point straight up, and then straight down. Which way leaves the curve?",
      ],
      options: [
        {say: "A little less axial load", isRight: isLight, reply: why},
        {say: "A little more axial load", isRight: !isLight, reply: why},
        {
          say: "Either more or less load",
          reply: "That is so only at the tip of the nose. Elsewhere, one way leads inside the curve.",
        },
      ],
    });
  },
});

const balanced = exercise({
  id: "balanced-point",
  rung: "guided",
  title: "The nose of the diagram",
  givens: {
    b: given("Width", "b", "in", [14, 16], [350, 400]),
    h: given("Depth", "h", "in", [18, 20, 22, 24], [450, 500, 550, 600]),
    bar: oneOf<MainBar>(["#8", "#9", "#10"], ["25mm", "28mm", "32mm"]),
    fc: given("Strength of the concrete", "f'_c", "psi", [3000, 4000], [20, 25]),
    fy,
  },
  pose({b, h, bar, fc, fy}, paper) {
    const edge = known("Face to the bars' centres", "d'", "in", at(paper.round("in", [2.5], [65]), 0));
    const As = steelOf(3, bar);
    paper.state(
      words`A column is ${b} wide, and ${h} deep in the plane of bending. Each of its two end faces has ${countedBars(3, bar)} bars (${As} a face), centred ${edge} from the face. Take $f'_c$ = ${fc}, $\\beta_1$ = 0.85, $f_y$ = ${fy} and $E_s$ = ${Es}. Find its nominal strength at the balanced point.`,
      (canvas) => {
        const pen = sketchColumn(canvas, b, h, countedBars(6, bar));
        pen.dots(
          [edge.value, h.value - edge.value].flatMap((y) =>
            linspace(edge.value, b.value - edge.value, 2).map((x): Point => [x, y]),
          ),
          "steel",
          4,
        );
        pen.dimension([b.value, h.value - edge.value], [b.value, h.value], words`${edge}`, -10);
      },
    );
    const cover = edge.value - barDiameter(smallStirrup(paper)).value - barDiameter(bar).value / 2;
    paper.inLesson(tiedColumn, {
      edition,
      barSeries: paper.barSeries,
      width: b,
      thickness: h,
      bar,
      across: 3,
      rows: 2,
      cover,
      fc,
      fy,
    });

    const d = paper.step(named("Depth to the far bars", "d_t", "in"), formula`${h} - ${edge}`);
    const strain = paper.step(named("Yield strain", "\\varepsilon_{ty}"), formula`${fy} / ${Es}`);
    const c = paper.step(named("Neutral axis", "c", "in"), formula`0.003 * ${d} / (0.003 + ${strain})`);
    paper.ask(c, {
      question: "How deep is the neutral axis?",
      hints: [
        "Draw the straight line of strain: crushing at one face, and yield at the far bars.",
        "By similar triangles, $c/d_t = 0.003/(0.003 + f_y/E_s)$.",
      ],
      misconceptions: [
        {takes: [d, h], reply: "It is the far bars that reach the yield strain, and they lie short of the far face."},
        {
          takes: [strain, 0.005],
          reply:
            "That strain marks a tension-controlled section. At the balanced point the bars have only just yielded.",
        },
        {
          gives: formula`${h} / 2`,
          reply: "Balanced means that both materials fail together, not that the axis is central.",
        },
      ],
    });

    const a = paper.step(named("Depth of the block", "a", "in"), formula`0.85 * ${c}`);
    const Cc = paper.step(named("Force in the concrete", "C_c", "kip"), formula`0.85 * ${fc} * ${b} * ${a}`);
    const stress = paper.step(
      named("Stress in the near bars", "f'_s", "psi"),
      formula`min(${Es} * 0.003 * (${c} - ${edge}) / ${c}, ${fy})`,
    );
    const Cs = paper.step(
      named("Near bars, less the concrete that they displace", "C_s", "kip"),
      formula`${As} * (${stress} - 0.85 * ${fc})`,
    );
    const T = paper.step(named("Far bars", "T", "kip"), formula`${As} * ${fy}`);
    const Pb = paper.step(named("Balanced load", "P_b", "kip"), formula`${Cc} + ${Cs} - ${T}`);
    paper.ask(Pb, {
      question: "Find the axial load. Deduct the concrete that the compressed bars displace.",
      agrees: "balancedLoad",
      hints: [
        "There are three forces, and in a column they do not cancel. Find the near bars' strain before you take them to yield.",
        "$P_b = 0.85 f'_c\\,b\\,a + A_s (f'_s - 0.85 f'_c) - A_s f_y$, with $a = \\beta_1 c$.",
      ],
      misconceptions: [
        {takes: [a, c], reply: "The block is shallower than the neutral axis: $a = \\beta_1 c$."},
        {takes: [T, -T.value], reply: "The far bars are stretched, so their force comes off the load."},
        {takes: [Cs, 0], reply: "You have left out the bars on the compressed side."},
      ],
    });

    const Ms = paper.step(named("Moment of the bars", "M_s", "kip·ft"), formula`(${Cs} + ${T}) * (${h} / 2 - ${edge})`);
    paper.ask(paper.step(named("Balanced moment", "M_b", "kip·ft"), formula`${Cc} * (${h} - ${a}) / 2 + ${Ms}`), {
      question: "Find the moment that goes with it.",
      agrees: "balancedMoment",
      hints: [
        "The forces have a resultant, so the point that you take moments about matters. The load is reckoned at mid-depth.",
        "The block's arm is $(h - a)/2$, and each row's is $h/2 - d'$. All three turn the same way.",
      ],
      misconceptions: [
        {
          gives: formula`${Cc} * (${d} - ${a} / 2) + ${Cs} * (${d} - ${edge})`,
          reply:
            "That is about the far bars, as for a beam. It includes the moment of the load itself: take mid-depth.",
        },
        {
          takes: [Ms, formula`(${Cs} - ${T}) * (${h} / 2 - ${edge})`],
          reply: "A push on one side and a pull on the other turn the same way, so their moments add.",
        },
      ],
    });
  },
});

/** Bars across each end, and along each side. */
const CAGES = [
  [2, 2],
  [3, 2],
  [3, 3],
  [4, 3],
  [4, 4],
  [5, 5],
].map(([across = 2, rows = 2]) => ({across, rows}));

const cage = exercise({
  id: "cage",
  rung: "whole",
  title: "A cage for an inner column",
  givens: {
    Pu: given("Factored load", "P_u", "kip", range(450, 800, 50), range(2000, 3400, 200)),
    h: given("Side", "h", "in", [16, 18, 20], [400, 450, 500]),
    fc: concreteStrength,
    fy,
  },
  pose({Pu, h, fc, fy}, paper) {
    const tie = {...barDiameter(smallStirrup(paper)), symbol: "d_s"};
    const cover = known("Cover", "c_o", "in", at(paper.round("in", [1.5], [40]), 0));
    paper.state(
      words`A short inner column, ${h} square, carries a factored load of ${Pu} and no moment to speak of. Its ${barLabel(smallStirrup(paper))} ties ($d_s$ = ${tie}) have ${cover} of cover. All its bars will be lapped at one level. Take $f'_c$ = ${fc}, $f_y$ = ${fy} and ACI 318-19.`,
      (canvas) => sketchColumn(canvas, h, h, "?"),
    );
    const gross = paper.step(named("Gross area", "A_g", "in²"), formula`${h}^2`);
    const phi = paper.step(named("Strength reduction", "\\phi"), 0.65, {note: "For a tied column in compression."});
    const forLoad = steelForLoad.expr({load: Pu, phi, gross, fc, fy});
    const required = paper.step(named("Steel required", "A_{st,r}", "in²"), formula`max(${forLoad}, 0.01 * ${gross})`);
    paper.require(forLoad.value > 0 && required.value < 0.033 * gross.value, "a column of a sensible size");

    const shape = {
      edition,
      barSeries: paper.barSeries,
      width: h.value,
      thickness: h.value,
      cover: cover.value,
      fc: fc.value,
      fy: fy.value,
    } as const;
    const judge = (
      {layout, bar, pitch}: {layout: (typeof CAGES)[number]; bar: MainBar; pitch: number},
      sheet: Sheet,
    ): Term => {
      const column = columnOf(shape, {...layout, bar});
      const [percent, clause] = [100 * steelRatioOf(column), "ACI 318-19"];
      sheet.check({name: "Axial load", demand: Pu, capacity: column.cap, unit: "kip", clause});
      sheet.check({name: "Least steel", demand: 100 * STEEL_RATIO.least, capacity: percent, unit: "%", clause});
      sheet.check({
        name: "Greatest steel at a lap",
        demand: 2 * percent,
        capacity: 100 * STEEL_RATIO.greatest,
        unit: "%",
        clause,
      });
      sheet.check({
        name: "Clear gap between bars",
        demand: leastGap(column),
        capacity: Math.min(...clearGaps(column)),
        unit: "in",
        clause,
      });
      sheet.check({
        name: "Spacing of the ties",
        demand: pitch,
        capacity: tieSpacing({bar: barDiameter(bar), tie, side: h}),
        unit: "in",
        clause,
      });
      return steelOf(column.count, bar);
    };
    const [names, pitches] = [barsOn(paper).slice(1, -1), paper.round("in", range(10, 20, 2), range(250, 500, 50))];
    const areaOf = ({layout, bar}: {layout: (typeof CAGES)[number]; bar: MainBar}): number =>
      barCount({...layout, bar}) * barArea(bar).value;
    const trials = CAGES.flatMap((layout) => names.slice(1).map((bar) => ({layout, bar})))
      .filter((each) => areaOf(each) >= required.value)
      .sort((a, b) => areaOf(a) - areaOf(b));
    const worked = firstPassing(
      paper,
      trials.flatMap((each) => pitches.toReversed().map((pitch) => ({...each, pitch}))),
      judge,
    );
    const [db, {across}] = [writeDiameter(paper, worked.bar), worked.layout];
    const steel = writeSteel(paper, barCount({...worked.layout, bar: worked.bar}), worked.bar);
    paper.step(named("Steel ratio", "\\rho_g", "%"), formula`${steel} / ${gross}`);
    paper.step(
      named("Clear gap", "s_c", "in"),
      formula`(${h} - 2 * (${cover} + ${tie}) - ${across} * ${db}) / (${across} - 1)`,
    );
    paper.step(named("Greatest tie spacing", "s", "in"), tieSpacing.expr({bar: db, tie, side: h}));
    paper.design({
      question:
        "Choose the bars and the spacing of the ties. They are checked for load, least and greatest steel, the gap between bars, and tie spacing. Cross-ties will be added as needed.",
      fields: {
        layout: among(
          "Number of bars",
          CAGES,
          (layout) => `${barCount({...layout, bar: "#8"})} (${layout.across} by ${layout.rows})`,
        ),
        bar: sizedBarField(names),
        pitch: sizes("Tie spacing", "in", pitches),
      },
      judge,
      worked,
      hints: [
        "Even a central load is held to the cap. Find the steel that it needs, and compare that with the least allowed.",
        "Set $P_u = 0.8\\,\\phi\\,[0.85 f'_c (A_g - A_{st}) + f_y A_{st}]$. The ties have three limits, and one depends on your bar.",
      ],
      replies: {
        "Axial load":
          "The squash load is reduced twice: by $\\phi$ for compression, and by 0.8 for a load that is never quite central.",
        "Least steel": "However little the load asks, creep sheds load onto the bars, and the column needs 1%.",
        "Greatest steel": "A lap doubles the steel.",
        "Spacing of the ties":
          "Take the least of 16 bar diameters, 48 tie diameters and the column's side. Thin bars buckle sooner.",
      },
    });
  },
});

export default [worstCase, balanced, cage];
