import type {Exposure, MainBar} from "../../../data/strength-members/detailing.js";
import {barDiameter, barLabel, countedBars} from "../../../engine/concrete/aci/bar.js";
import {beamClearSpacing, crackControlSpacing, requiredCover} from "../../../engine/concrete/aci/placement.js";
import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import type {Sheet} from "../../../engine/core/sheet.js";
import {words, type Words} from "../../../engine/core/words.js";
import {aciBarPlacement} from "../../../engine/strength-members/bar-placement.js";
import {yieldStrength as fy} from "../../concrete/exercise-kit.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {
  barsOn,
  barsWords,
  countField,
  countsTo,
  fewestBars,
  firstPassing,
  sizedBarField,
  smallStirrup,
  steelOf,
  steelRange,
  writeDiameter,
  writeSteel,
} from "./bars.js";
import {rowAcross, sketchRow, sketchSoffit} from "./sketches.js";

const edition = "318-19";
const exposure = oneOf<Exposure>(["interior", "weather", "earth"]);
const aggregate = given("Largest aggregate", "d_{agg}", "in", [0.75, 1], [20, 25]);
const PLACES: Record<Exposure, string> = {
  interior: "is indoors",
  weather: "stands out in the weather",
  earth: "is cast against the ground",
};

const stirrupDiameter = (paper: Paper): Term => ({...barDiameter(smallStirrup(paper)), symbol: "d_s"});
const stirrupWords = (paper: Paper): Words =>
  words`${barLabel(smallStirrup(paper))} stirrups ($d_s$ = ${stirrupDiameter(paper)})`;

function writeCover(paper: Paper, exposure: Exposure, bar: MainBar): Record<"outer" | "cc", Term> {
  const tabled = (label: string, symbol: string, size: MainBar): Term =>
    paper.step(named(label, symbol, "in"), requiredCover(exposure, "beam", size), {note: "From the table of covers."});
  const outer = tabled("Cover that the stirrup needs", "c_o", smallStirrup(paper));
  const inside = formula`${outer} + ${stirrupDiameter(paper)}`;
  const work =
    exposure === "weather" ? formula`max(${inside}, ${tabled("Cover that the main bars need", "c_m", bar)})` : inside;
  return {outer, cc: paper.step(named("Clear cover to the main bars", "c_c", "in"), work)};
}

function writeGap(
  paper: Paper,
  {b, cc, db}: Record<"b" | "cc" | "db", Term>,
  count: number,
): Record<"s" | "gap", Term> {
  const s = paper.step(
    named("Spacing, centre to centre", "s", "in"),
    formula`(${b} - 2 * ${cc} - ${db}) / (${count} - 1)`,
  );
  return {s, gap: paper.step(named("Clear gap", "s_c", "in"), formula`${s} - ${db}`)};
}

const writeLeastGap = (paper: Paper, diameter: Term, aggregate: Term): Term =>
  paper.step(named("Least clear gap", "s_h", "in"), beamClearSpacing.expr({diameter, aggregate}));

const finestCracks = exercise({
  id: "finest-cracks",
  rung: "understand",
  title: "One area, four layouts",
  givens: {b: given("Width", "b", "in", [18], [450])},
  pose({b}, paper) {
    paper.state(
      words`The soffit of a beam, ${b} wide, will be on show. Four layouts give it the same area of steel, at about the same stress.`,
      (canvas) => sketchRow(canvas, b, "?"),
    );
    paper.choose({
      question: "Which keeps the cracks in the soffit finest?",
      hints: [
        "A bar holds a crack shut only close to itself.",
        "In each, find the point of the soffit that is furthest from any bar.",
      ],
      options: [
        {
          say: "Five small bars, evenly spread",
          sketch: (canvas) => sketchSoffit(canvas, 18, rowAcross(18, 5), 3.2),
          isRight: true,
          reply: "No point of the soffit is far from a bar.",
        },
        {
          say: "Two large bars, in the corners",
          sketch: (canvas) => sketchSoffit(canvas, 18, rowAcross(18, 2, 2.6), 5),
          reply: "Large bars are no less strained, and the middle of the soffit is far from both.",
        },
        {
          say: "Six small bars, stacked at the sides",
          sketch: (canvas) =>
            sketchSoffit(
              canvas,
              18,
              [2.4, 4.2, 6].flatMap((y) => rowAcross(18, 2, y)),
              2.9,
            ),
          reply:
            "It is not the number of bars that counts, but their distance from the surface. The middle has none near it.",
        },
        {
          say: "Five small bars, set higher",
          sketch: (canvas) => sketchSoffit(canvas, 18, rowAcross(18, 5, 5.5), 3.2),
          reply: "More cover guards the steel, but a crack widens all the way from the bar to the surface.",
        },
      ],
    });
    paper.choose({
      question:
        "The beam is moved outdoors, and given more cover. What happens to the range of spacings that its bars may have?",
      hints: [
        "One limit comes from the stones, and the other from the cracks.",
        "Which of the two formulas has $c_c$ in it?",
      ],
      options: [
        {
          say: "The greatest spacing falls",
          isRight: true,
          reply:
            "The surface is further from the bars, so they must be closer to make up for it. The least gap is unchanged.",
        },
        {
          say: "The greatest spacing rises",
          reply: "The rule limits the width of a crack at the surface, and more cover makes that wider.",
        },
        {say: "The least gap rises", reply: "The least gap depends on the stones and the bar, and not on the cover."},
      ],
    });
  },
});

const checkDrawing = exercise({
  id: "check-a-drawing",
  rung: "guided",
  title: "Check a drawing",
  givens: {
    b: given("Width", "b", "in", range(14, 20, 2), range(350, 500, 50)),
    count: oneOf([2, 4, 5, 6]),
    bar: oneOf<MainBar>(["#8", "#9", "#10"], ["25mm", "28mm", "32mm"]),
    fs: given("Steel stress", "f_s", "psi", [32_000, 34_000, 36_000], [220, 235, 250]),
    exposure,
    aggregate,
  },
  pose({b, count, bar, fs, exposure, aggregate}, paper) {
    const db = barDiameter(bar);
    paper.state(
      words`A beam ${b} wide ${PLACES[exposure]}. A drawing shows ${count} ${barsWords(bar)} in one layer, inside ${stirrupWords(paper)}, with the least cover allowed. The largest stone is ${aggregate}, and in service the bars are at ${fs}. Use ACI 318-19.`,
      (canvas) => sketchRow(canvas, b, countedBars(count, bar), count),
    );
    paper.inLesson(aciBarPlacement, {
      edition,
      barSeries: paper.barSeries,
      width: b,
      bar,
      count,
      stirrup: smallStirrup(paper),
      exposure,
      aggregate,
      steelStress: fs,
    });

    const {outer, cc} = writeCover(paper, exposure, bar);
    const inside = outer.value + stirrupDiameter(paper).value;
    paper.ask(cc, {
      question: "What is the clear cover to the main bars?",
      agrees: "clearCover",
      hints: [
        "Every piece of steel must have the cover in the table. Which is outermost?",
        "Add the stirrup's diameter to its cover, and see that the main bars then have their own.",
      ],
      misconceptions: [
        {gives: outer, reply: "That is the cover that the stirrup needs. The main bars lie inside it."},
        {
          gives: formula`${cc} + ${db} / 2`,
          reply: "That reaches the centre of the bars. Clear cover stops at their surface.",
        },
        ...(cc.value > 1.03 * inside
          ? [
              {
                gives: inside,
                reply: "That covers the stirrup. In the weather, bars of this size need more of their own.",
              },
            ]
          : []),
      ],
    });

    const {s, gap} = writeGap(paper, {b, cc, db}, count);
    paper.require(gap.value > 0.5, "bars that do not touch");
    paper.ask(gap, {
      question: "What is the clear gap between two bars?",
      agrees: "clear",
      tolerance: 0.015,
      hints: [
        "Take the two covers and all the bars from the width. The gaps share what is left.",
        "$s_c = (b - 2c_c - n\\,d_b)/(n - 1)$.",
      ],
      misconceptions: [
        {gives: s, reply: "That is from centre to centre. The stones must pass between the bars' surfaces."},
        {gives: formula`${gap} * (${count} - 1) / ${count}`, reply: "There is one gap fewer than there are bars."},
      ],
    });

    const greatest = crackControlSpacing({edition, fy: 0, clearCover: cc, steelStress: fs}, paper);
    paper.ask(greatest, {
      question: "What is the greatest spacing that controls the cracks?",
      agrees: "crackSpacing",
      // The rounded constants of ACI 318M move the answer by up to 2.6%.
      tolerance: paper.numbers === "SI" ? 0.03 : 0.01,
      hints: [
        "It falls as the stress and the cover rise.",
        "Find $r$, the reference stress over $f_s$, and use the clear cover to the main bars.",
      ],
      misconceptions: [
        {
          gives: crackControlSpacing({edition, fy: 60_000, clearCover: cc}),
          reply: "That assumes two thirds of $f_y$. The stress has been calculated here, and is lower.",
        },
        {takes: [cc, outer], reply: "The rule takes the cover to the main bars, since it is they that hold the crack."},
      ],
    });

    const least = writeLeastGap(paper, db, aggregate);
    const [tight, wide] = [least.value / gap.value, s.value / greatest.value];
    paper.require(
      [tight, wide].every((ratio) => Math.abs(ratio - 1) > 0.03),
      "a plain verdict",
    );
    const [gaps, spacings] = [
      words`The gap is ${gap}, and must be at least ${least}.`,
      words`The centres are ${s} apart, and may be ${greatest}.`,
    ];
    paper.choose({
      question: "What do you tell the drawing office?",
      hints: [
        "There are two tests: one on the clear gap, and one on the spacing of the centres.",
        "The least gap is the greatest of three limits, and one of them comes from the stone.",
      ],
      options: [
        {say: "The bars are too close", isRight: tight > 1, reply: gaps},
        {say: "The bars are too far apart", isRight: wide > 1, reply: spacings},
        {say: "The layout is sound", isRight: tight < 1 && wide < 1, reply: words`${gaps} ${spacings}`},
      ],
    });
  },
});

const oneLayer = exercise({
  id: "one-layer",
  rung: "whole",
  title: "Bars for one layer",
  givens: {
    b: given("Width", "b", "in", range(14, 20, 2), range(350, 500, 50)),
    As: given("Steel required", "A_{s,r}", "in²", range(2.2, 3.8, 0.4), range(1400, 2400, 200)),
    exposure,
    aggregate,
    fy,
  },
  pose({b, As, exposure, aggregate, fy}, paper) {
    const steel = steelRange(paper, As);
    paper.state(
      words`A beam ${b} wide ${PLACES[exposure]}. ${steel.said} It has ${stirrupWords(paper)} and the least cover allowed. The largest stone is ${aggregate}. Take $f_y$ = ${fy} and ACI 318-19.`,
      (canvas) => sketchRow(canvas, b, "?"),
    );
    const beam = {
      edition,
      barSeries: paper.barSeries,
      width: b.value,
      stirrup: smallStirrup(paper),
      exposure,
      aggregate: aggregate.value,
      fy: fy.value,
    } as const;
    const judge = ({bar, count}: {bar: MainBar; count: number}, sheet: Sheet): Term => {
      sheet.include(aciBarPlacement.run({...beam, bar, count}));
      return steel.check(sheet, steelOf(count, bar));
    };
    const names = barsOn(paper).slice(1);
    const worked = firstPassing(paper, fewestBars(names, As), judge);
    const db = writeDiameter(paper, worked.bar);
    writeSteel(paper, worked.count, worked.bar);
    const {cc} = writeCover(paper, exposure, worked.bar);
    writeGap(paper, {b, cc, db}, worked.count);
    writeLeastGap(paper, db, aggregate);
    crackControlSpacing({edition, fy, clearCover: cc}, paper);
    paper.design({
      question:
        "Choose bars for one layer. They are checked for area, for the gap between them, and for crack control.",
      fields: {count: countField(countsTo(10)), bar: sizedBarField(names)},
      judge,
      worked,
      hints: [
        "Many small bars may not fit, and a few large ones may be too far apart. Find the width inside the cover first.",
        "For a trial, compare the clear gap with $s_h$, and the spacing of the centres with $s_{max}$ at $f_s = \\tfrac23 f_y$.",
      ],
      replies: {
        "Concrete can pass":
          "Take off the stirrups as well as the cover, and remember the stone. Fewer, larger bars leave more room.",
        "The bars are close":
          "The area may be right, but the cracks between the bars would be wide. Use more, smaller ones.",
        "Steel required": "Round the number of bars up.",
      },
    });
  },
});

export default [finestCracks, checkDrawing, oneLayer];
