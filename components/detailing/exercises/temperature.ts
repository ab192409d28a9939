import {bars, type RolledBar} from "../../../data/concrete/bars.js";
import {JOINT_DISTANCE} from "../../../data/detailing/temperature.js";
import {maxTemperatureSpacing} from "../../../engine/concrete/allowable/placement.js";
import {countedThickness, steelForRatio, temperatureRatio} from "../../../engine/concrete/allowable/temperature.js";
import {STRIP} from "../../../engine/concrete/bar-measures.js";
import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {linspace, type Point} from "../../../engine/core/numeric.js";
import {amount, words, type Words} from "../../../engine/core/words.js";
import {temperatureSteel} from "../../../engine/detailing/temperature-steel.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {
  barTerms,
  checkRoom,
  checkSteel,
  chosenSpacing,
  inSystem,
  lightestBars,
  sizedBarField,
  spacingField,
  tryBar,
} from "./givens.js";
import {level, upright} from "./sketches.js";

const ratio = named("Steel ratio", "p_t");
const required = named("Steel required", "A_s", "in²/ft");
const exactSpacing = named("Spacing that gives it", "s_0", "in");

/** A wall's face, 10 long and 3 high, on its footing. */
function sketchFace(canvas: Canvas, height: number, length?: Words): Pen {
  const pen = canvas.frame({x: [-0.4, 10.4], y: [-0.6, 3], height, margin: [length ? 32 : 6, 6, 6, 6], stretch: true});
  pen.material("concrete", rectangle([-0.4, -0.6], [10.4, 0]));
  pen.material("concrete", rectangle([0, 0], [10, 3]));
  if (length) pen.dimension([0, 3], [10, 3], length, 10);
  return pen;
}

const cracked =
  (cracks: readonly Point[][], width: number): Sketch =>
  (canvas) =>
    sketchFace(canvas, 76).lines(cracks, {tone: "tension", width});

const purpose = exercise({
  id: "what-it-does",
  rung: "understand",
  title: "What the steel is for",
  givens: {},
  pose(_, paper) {
    paper.state(
      "A long wall is cast on an old footing, with ample horizontal steel. It dries and cools, and the footing will not let it shorten.",
      (canvas) =>
        sketchFace(canvas, 110).lines(
          [0.6, 1.2, 1.8, 2.4].map((y) => level(0.2, 9.8, y)),
          {tone: "steel"},
        ),
    );
    paper.choose({
      question: "How does it look a year later?",
      hints: [
        "Concrete cracks at a strain so small that the steel has hardly begun to pull.",
        "Once a crack has formed, the bars carry the pull across it. What happens to the concrete further along?",
      ],
      options: [
        {
          say: "Many fine upright cracks",
          sketch: cracked(
            linspace(1.5, 8.5, 6).map((x) => upright(x, 0, 2.7)),
            1,
          ),
          isRight: true,
          reply:
            "The bars carry the pull across each crack, so the wall cracks again elsewhere and shares out the movement.",
        },
        {
          say: "No cracks",
          sketch: cracked([], 1),
          reply: "Steel cannot prevent cracking. It takes real force only after the concrete has cracked.",
        },
        {
          say: "One wide upright crack",
          sketch: cracked([upright(5, 0, 3)], 5),
          reply: "That is a wall with too little steel, where the first crack takes all the movement.",
        },
        {
          say: "Fine level cracks",
          sketch: cracked(
            [0.8, 1.5, 2.2].map((y) => level(1, 9, y)),
            1,
          ),
          reply: "The wall is free to shrink downward. It is held along its length, and cracks across that pull.",
        },
      ],
    });
    const [long = 0, short = 0] = paper.round("ft", [26, 18], [8, 5.5]);
    paper.rank({
      question: "Rank these faces by the ratio of steel that NEH-6 asks for.",
      cases: [
        {face: "exposed" as const, length: long, held: false},
        {face: "unexposed" as const, length: long, held: false},
        {face: "exposed" as const, length: short, held: true},
      ],
      say: ({face, length, held}) =>
        words`${face === "exposed" ? "In the sun" : "Against earth"}, and ${amount(length, "ft")} ${held ? "from a held edge to a free one" : "between two joints"}`,
      size: ({face, length, held}) => temperatureRatio(face, held ? 2 * length : length),
      because: "The held panel acts as half of one twice as long, which puts it over the limit. Earth shelters a face.",
      hints: [
        "Towards what point does each panel shrink?",
        "Double the length of a held panel before using the table.",
      ],
      misconceptions: [
        {
          size: ({face, length}) => temperatureRatio(face, length) * length,
          reply: "The shortest panel shrinks all towards one edge. How long a free panel would move as much?",
        },
      ],
    });
  },
});

const wingWall = exercise({
  id: "wing-wall",
  rung: "guided",
  title: "A thick wing wall",
  givens: {
    t: given("Thickness", "t", "in", [28, 30, 36, 40, 42], [700, 750, 900, 1000, 1100]),
    L: given("Length", "L", "ft", range(18, 26, 2), range(5.5, 8, 0.5)),
    bar: oneOf<RolledBar>(["#6", "#7", "#8"], ["20mm", "25mm"]),
  },
  pose({t, L, bar}, paper) {
    const {label, Ab} = barTerms(bar);
    paper.state(
      words`A wing wall, ${t} thick, is cast into a massive headwall at one end, and runs ${L} to a free end. Its outer face stands in the weather. The horizontal bars there are to be ${label}, of area ${Ab}. Follow NEH-6.`,
      (canvas) => {
        const pen = sketchFace(canvas, 140, words`${L}`);
        pen.material("concrete", rectangle([-0.4, -0.6], [0, 3]));
        pen.label([0, 1.5], "held", {side: "right"});
        pen.label([10, 1.5], "free", {side: "left"});
      },
    );
    paper.inLesson(temperatureSteel, {thickness: t, length: L, ends: "restrained", bar, barSeries: paper.barSeries});
    const Le = paper.step(named("Equivalent distance between joints", "L_e", "ft"), formula`2 * ${L}`);
    const p = paper.step(ratio, temperatureRatio("exposed", Le.value), {
      note: words`From the table: an exposed face, and more than ${amount(JOINT_DISTANCE, "ft")}.`,
    });
    paper.ask(p, {
      question: "What ratio of steel does that face need, as a decimal?",
      agrees: "ratio",
      hints: ["The wall shrinks towards the headwall, and not towards its middle.", "Enter the table with $2L$."],
      misconceptions: [
        {
          gives: temperatureRatio("exposed", L.value),
          reply:
            "That is for a short panel, free at both ends, or for a buried face. A held panel counts as twice its length.",
        },
        {
          gives: temperatureRatio("single", Le.value),
          reply: "That is both faces together. Each face has its own grid.",
        },
      ],
    });
    const te = paper.step(named("Thickness that counts", "t_e", "in"), countedThickness.expr({thickness: t}));
    const As = paper.step(required, steelForRatio.expr({ratio: p, thickness: te}));
    paper.ask(As, {
      question: "Find the steel that it needs, for a unit height of wall.",
      agrees: "area",
      hints: [
        "The ratio is a share of the gross concrete. Does all of this wall's thickness count?",
        "$A_s = p_t\\,b\\,t_e$.",
      ],
      misconceptions: [
        te.value < t.value
          ? {takes: [te, t], reply: "You have counted the whole thickness. A thick core hardly feels the weather."}
          : {takes: [te, formula`${t} - 2.5 in`], reply: "That uses an effective depth. All the concrete shrinks."},
        {gives: formula`${As} / 2`, reply: "Do not share it between the faces. NEH-6's ratio is already for one."},
      ],
    });
    const s = paper.step(exactSpacing, formula`${STRIP} * ${Ab} / ${As}`, {note: "It would be rounded down."});
    paper.ask(s, {
      question: "What spacing of these bars gives exactly that?",
      agrees: "exactSpacing",
      hints: ["Each bar looks after a strip of wall one spacing high.", "$s_0 = b\\,A_b/A_s$."],
      misconceptions: [
        {gives: formula`2 * ${s}`, reply: "That counts a bar in each face. The other face needs its own steel."},
      ],
    });
  },
});

const channel = exercise({
  id: "channel-wall",
  rung: "whole",
  title: "Bars for a channel wall",
  givens: {
    t: given("Thickness", "t", "in", range(8, 16, 2), range(200, 400, 50)),
    L: given("Length", "L", "ft", [20, 25, 35, 40], [6, 8, 10, 12]),
    face: oneOf(["exposed", "unexposed"]),
  },
  pose({t, L, face}, paper) {
    paper.state(
      words`The wall of a dry flood channel is ${t} thick, with joints every ${L}. One face is open to the sun, and the other is backfilled at once. It has a grid of bars in each face, and no load bends it along its length. Follow NEH-6.`,
      (canvas) => sketchFace(canvas, 140, words`${L} between joints`).label([5, 1.5], words`${t} thick`),
    );
    const p = paper.step(ratio, temperatureRatio(face, L.value), {note: `From the table, for an ${face} face.`});
    const As = paper.step(required, steelForRatio.expr({ratio: p, thickness: t}));
    const widest = paper.step(named("Widest spacing", "s_{max}", "in"), maxTemperatureSpacing.expr({thickness: t}));
    const names = inSystem<RolledBar[]>(paper, ["#3", "#4", "#5", "#6", "#7"], ["10mm", "12mm", "16mm", "20mm"]);
    const worked = lightestBars(paper, names, As.value, ({bar}) => bars[bar].diameter < 0.7);
    const wall = {thickness: t.value, length: L.value, face, barSeries: paper.barSeries};
    paper.inLesson(temperatureSteel, {...wall, bar: worked.bar});
    paper.step(exactSpacing, formula`${STRIP} * ${tryBar(paper, worked.bar).Ab} / ${As}`);
    chosenSpacing(paper, worked.spacing, "Within both. Bars so small leave room for two grids and their cover.");
    paper.design({
      question: `Choose the horizontal bars for the ${face === "exposed" ? "sunlit" : "backfilled"} face. Their area, their spacing, and room for two grids of that size are checked.`,
      fields: {bar: sizedBarField(names), spacing: spacingField(paper)},
      worked,
      judge(design, sheet) {
        const {outputs, held} = temperatureSteel.run({...wall, bar: design.bar});
        sheet.include({...held, checks: held.checks.filter(({name}) => name.startsWith("Thickness"))});
        sheet.check({
          name: "Widest spacing",
          demand: design.spacing,
          capacity: widest,
          unit: "in",
          clause: "NEH-6 4.2.2(i)",
        });
        checkRoom(sheet, design);
        return checkSteel(sheet, outputs.area, design);
      },
      replies: {
        "Area of steel":
          "Check the ratio against both the face and the distance between joints. It is all for this one face.",
        "Widest spacing":
          "A large bar can have the area and still leave cracks free to open between one bar and the next.",
        Thickness: "Each face holds two crossing bars and its cover, with a gap between the grids. Use a smaller bar.",
      },
      hints: [
        "Find the ratio, then the steel, and then a spacing for a small bar.",
        "$s \\le A_b/(p_t t)$, and the spacing has an upper limit of its own.",
      ],
    });
  },
});

export default [purpose, wingWall, channel];
