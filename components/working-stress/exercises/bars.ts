import {bars} from "../../../data/concrete/bars.js";
import {clearGap} from "../../../engine/concrete/bar-layouts.js";
import {exactArea, perFoot, perimeterPerFoot, rowWidth, STRIP} from "../../../engine/concrete/bar-measures.js";
import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {barGroup} from "../../../engine/working-stress/bar-group.js";
import {rulesOf} from "../../../engine/working-stress/code-rules.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {among, exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import {provided} from "./bar-designs.js";
import {beamWidth, printed, sized} from "./givens.js";
import {sketchSlab} from "./sketches.js";

const height = named("Depth", "h", "in");

const grip = exercise({
  id: "same-area",
  rung: "understand",
  title: "The same area, three ways",
  givens: {
    groups: oneOf<readonly (readonly [number, keyof typeof bars])[]>(
      [
        [
          [2, "#10"],
          [4, "#7"],
          [8, "#5"],
        ],
        [
          [2, "#11"],
          [4, "#8"],
          [7, "#6"],
        ],
      ],
      [
        [
          [2, "32mm"],
          [5, "20mm"],
          [8, "16mm"],
        ],
        [
          [2, "36mm"],
          [4, "25mm"],
          [10, "16mm"],
        ],
      ],
    ),
  },
  pose({groups}, paper) {
    const b = sized(paper, named("Width", "b", "in"), 20, 500);
    paper.state(
      words`A beam ${b} wide is short, and its bars are in danger of slipping. Three groups of bars have almost the same area.`,
      (canvas) => sketchSection(canvas, {b, h: sized(paper, height, 24, 600), steel: "?"}),
    );
    paper.rank({
      question: "Rank them by the surface that the concrete can grip.",
      cases: groups,
      say: ([count, name]) => words`${count} × ${bars[name].label}, each ${amount(bars[name].diameter, "in", 3)} thick`,
      size: ([count, name]) => count * bars[name].perimeter,
      because:
        "Halve the diameter, and it takes four times the bars to give the area. Each has half the perimeter, so the grip doubles.",
      hints: ["Area goes as the square of the diameter. What does perimeter go as?", "Compare $N\\pi d_b$."],
      misconceptions: [
        {
          size: ([, name]) => bars[name].diameter,
          reply: "One thick bar has more surface than one thin bar. But count the bars.",
        },
      ],
    });
    paper.choose({
      question: "Then why not always use the thinnest?",
      hints: ["Picture each group in one row.", "Every bar that is added brings a gap with it."],
      options: [
        {
          say: "They need a wider beam",
          isRight: true,
          reply:
            "Each bar needs a gap beside it for the stones to pass, and that gap has a least size, however thin the bar.",
        },
        {say: "They weigh more in all", reply: "Weight goes with area, and the areas are alike."},
        {
          say: "They carry less tension in all",
          reply: "The pull is the stress times the area, whatever bars make it up.",
        },
      ],
    });
  },
});

const swap = exercise({
  id: "other-bars",
  rung: "guided",
  title: "The wrong bars were delivered",
  givens: {
    pair: oneOf<readonly [keyof typeof bars, keyof typeof bars]>(
      [
        ["#4", "#5"],
        ["#5", "#6"],
        ["#5", "#7"],
      ],
      [
        ["12mm", "16mm"],
        ["16mm", "20mm"],
        ["20mm", "25mm"],
      ],
    ),
    s: given("Spacing", "s", "in", [5, 7, 8, 9], [125, 150, 175, 225]),
  },
  pose({pair, s}, paper) {
    const [drawn, sent] = [bars[pair[0]], bars[pair[1]]];
    const A1 = printed(paper, named("Area of a bar as drawn", "A_1", "in²"), exactArea(drawn));
    const A2 = printed(paper, named("Area of a bar as sent", "A_2", "in²"), exactArea(sent));
    const db = known("Diameter", "d_b", "in", sent.diameter);
    paper.state(
      words`The drawings of a slab show ${drawn.label} bars, of ${A1} each, at ${s}. The yard has sent ${sent.label} bars, which are ${db} thick and have ${A2}.`,
      (canvas) => sketchSlab(canvas, "as drawn", words`${drawn.label} at ${s}`),
    );
    paper.inLesson(barGroup, {barSeries: paper.barSeries, bar: pair[0], spacing: s});
    const area = paper.step(named("Steel as drawn", "a_s", "in²/ft"), perFoot.expr({each: A1, spacing: s}));
    const strip = at(paper.round("in", [12], [1000]), 0);
    paper.ask(area, {
      question: "How much steel do the drawings put in a unit width of slab?",
      agrees: "areaPerFoot",
      hints: ["How many bars fall in the strip, on average?", "$a_s = A_b\\,b/s$."],
      misconceptions: [
        {
          gives: (Math.floor(strip / s.value + 1e-9) * A1.value * 12) / strip,
          reply: "You have counted whole bars. The strip stands for the whole slab, so a fraction of a bar counts.",
        },
        {
          gives: ((strip / s.value + 1) * A1.value * 12) / strip,
          reply: "That puts a bar at both edges of the strip. One of the two belongs to the next strip.",
        },
      ],
    });
    const wider = paper.step(named("New spacing", "s_2", "in"), formula`${STRIP} * ${A2} / ${area}`);
    paper.ask(wider, {
      question: "At what spacing do the bars that were sent give the same steel? Do not round it.",
      hints: ["Each bar looks after a width of slab in proportion to its area.", "$s_2 = A_2\\,b/a_s$."],
      misconceptions: [
        {
          gives: amount((s.value * sent.diameter) / drawn.diameter, "in"),
          reply: "You have scaled by the diameter. It is the area that carries the pull.",
        },
        {gives: formula`${s} * ${A1} / ${A2}`, reply: "Thicker bars go further apart, not closer."},
      ],
    });
    const around = paper.step(
      named("Their perimeter", "o_s", "in/ft"),
      perimeterPerFoot.expr({each: formula`pi * ${db}`, spacing: wider}),
    );
    paper.ask(around, {
      question: "What perimeter do they then give in a unit width, for the check of bond?",
      agrees: () =>
        barGroup.run({barSeries: paper.barSeries, bar: pair[1], spacing: wider.value}).outputs.perimeterPerFoot,
      hints: ["Count the bars in the strip as before.", "$o_s = \\pi d_b\\,b/s_2$."],
      misconceptions: [
        {takes: [wider, s], reply: "That is at the old spacing. There are fewer bars now."},
        {
          gives: perimeterPerFoot({each: drawn.perimeter, spacing: s}),
          reply: "That is what the drawings had. The same area in thicker bars has less surface.",
        },
      ],
    });
  },
});

const oneRow = exercise({
  id: "one-row",
  rung: "whole",
  title: "Enough, and in one row",
  givens: {
    b: beamWidth,
    area: given("Steel needed", "A_s", "in²", [1.5, 1.9, 2.3, 2.7], [900, 1200, 1400, 1700]),
    around: given("Perimeter needed", "\\Sigma o", "in", [8, 9, 10], [200, 220, 260]),
  },
  pose({b, area, around}, paper) {
    const rules = rulesOf({code: "neh-6", barSeries: paper.barSeries});
    const cover = known("Clear cover", "c", "in", rules.beamCover);
    const least = known("Least gap", "g", "in", rules.clearSpacing.least);
    paper.state(
      words`A beam ${b} wide, with no stirrups, needs ${area} of steel for its moment, and a perimeter of ${around} for bond. NEH-6 asks for ${cover} of cover, and gaps of one diameter but at least ${least}.`,
      (canvas) => sketchSection(canvas, {b, h: sized(paper, height, 22, 550), steel: "?"}),
    );
    const counts = range(2, 8, 1);
    const passing = rules.bars
      .flatMap((name) => counts.map((count) => ({name, count, bar: bars[name]})))
      .filter(
        ({bar, count}) =>
          count * bar.area >= area.value &&
          count * bar.perimeter >= around.value &&
          rowWidth({cover, count, diameter: bar.diameter, gap: clearGap(rules, bar)}) <= b.value + 1e-9,
      )
      .sort((one, other) => one.count * one.bar.area - other.count * other.bar.area);
    paper.require(passing.length > 1, "a choice of bars");
    const {name, count, bar} = at(passing, 0);
    const N = paper.step(named("Number of bars", "N"), count, {note: `Try ${bar.label} bars.`});
    const db = paper.step(named("Diameter", "d_b", "in"), bar.diameter, {note: "From the table of sizes."});
    const steel = named("Steel provided", "A_p", "in²");
    paper.step(steel, printed(paper, steel, count * bar.area).value, {note: "From the table of groups."});
    paper.step(named("Perimeter provided", "o_p", "in"), formula`${N} * pi * ${db}`);
    paper.step(
      named("Width that the row needs", "b_{min}", "in"),
      rowWidth.expr({cover, count: N, diameter: db, gap: formula`max(${db}, ${least})`}),
    );
    paper.design({
      question: "Choose one row of bars. The area, the perimeter and the fit are checked.",
      hints: [
        "Thin bars help the perimeter, and thick ones help the fit.",
        "For each size, count the bars for $A_s$ and for $\\Sigma o$. Then try $2c + Nd_b + (N - 1)g$.",
      ],
      fields: {
        count: among("Number of bars", counts, String),
        bar: among(
          "Bar",
          rules.bars,
          (each) =>
            words`${bars[each].label} (${amount(bars[each].diameter, "in", 3)}, ${amount(bars[each].area, "in²", 3)})`,
        ),
      },
      worked: {count, bar: name},
      judge(design, sheet) {
        const {outputs} = barGroup.run({...design, barSeries: paper.barSeries, width: b.value});
        sheet.check({name: "Area", demand: area, capacity: outputs.area, unit: "in²", clause: "as given"});
        sheet.check({name: "Perimeter", demand: around, capacity: outputs.perimeter, unit: "in", clause: "as given"});
        sheet.check({
          name: "Width for the row",
          demand: outputs.minimumWidth,
          capacity: b,
          unit: "in",
          clause: "NEH-6 4.2.2",
        });
        return provided(outputs.area);
      },
      replies: {
        Perimeter: "A few thick bars give too little surface. Try more, and thinner.",
        Width: "There is cover on both sides, and a gap between every two bars.",
      },
    });
  },
});

export default [grip, swap, oneRow];
