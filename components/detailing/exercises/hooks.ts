import {bars} from "../../../data/concrete/bars.js";
import {hookTypes, type HookName, type SheetBar} from "../../../data/detailing/hooks.js";
import {hookStandard} from "../../../engine/concrete/allowable/anchorage.js";
import {checkMainSpacing} from "../../../engine/concrete/allowable/placement-checks.js";
import {maxMainSpacing} from "../../../engine/concrete/allowable/placement.js";
import {STRIP} from "../../../engine/concrete/bar-measures.js";
import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {barDiameter} from "../../../engine/detailing/inputs.js";
import {standardHook} from "../../../engine/detailing/standard-hook.js";
import {barShape, drawBar, hookShape} from "../../concrete/bent-bar.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import {among, exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import {
  checkRoom,
  checkSteel,
  chosenSpacing,
  lightestBars,
  sizedBarField,
  slabReplies,
  spacingField,
  tryBar,
} from "./givens.js";
import {level, STEEL} from "./sketches.js";

const c = given("Clear cover", "c", "in", [2], [55]);
const leastThickness = named("Thinnest member that holds it", "t_{min}", "in");

/** Steps to the height of a recommended half turn. */
function halfTurn(paper: Paper, bar: SheetBar, db: Term): {D: Term; J: Term} {
  const pin = formula`${hookStandard(bar, "recommended").bendRatio} * ${db}`;
  const D = paper.step(named("Inside diameter of the bend", "D", "in"), pin);
  return {D, J: paper.step(named("Height of the hook", "J", "in"), formula`${D} + 2 * ${db}`)};
}

/** The bar runs from x = 0, and the outside of its bend is at x = 16. */
function sketchHook(canvas: Canvas, height: number): Pen {
  const pen = canvas.frame({x: [0, 16], y: [-7.2, 0.8], height, margin: [30, 8, 6, 8]});
  drawBar(pen, hookShape({diameter: 1.6, bendDiameter: 4.8, angle: 180, tail: 4, lead: 12}));
  return pen;
}

const measuredTo =
  (x: number): Sketch =>
  (canvas) => {
    const pen = sketchHook(canvas, 108);
    pen.dimension([0, 0.8], [x, 0.8], "$B$", 8);
    pen.line(
      [
        [x, 0.8],
        [x, -3.2],
      ],
      {tone: "muted", width: 0.8},
    );
  };

const barList = exercise({
  id: "bar-list",
  rung: "understand",
  title: "Reading a bar list",
  givens: {},
  pose(_, paper) {
    paper.state("A bar list gives a hooked bar a dimension $B$, and an allowance $A$ for the hook.", (canvas) =>
      sketchHook(canvas, 120),
    );
    paper.choose({
      question: "Which drawing shows $B$?",
      hints: [
        "The fixer wants to know whether the bar will fit in the form.",
        "Which point is nearest the form's end?",
      ],
      options: [
        {
          say: "To the outside of the bend",
          sketch: measuredTo(16),
          isRight: true,
          reply: "Bars are listed out to out, so $B$ and the covers add up to the member's length.",
        },
        {
          say: "To the start of the bend",
          sketch: measuredTo(12),
          reply: "That is the straight part alone. The bend would then stand out into the cover.",
        },
        {
          say: "To the inside of the bend",
          sketch: measuredTo(14.4),
          reply: "The pin is given by its inside diameter, but a bar's length takes in the steel as well.",
        },
      ],
    });
    paper.rank<{bar: SheetBar; type: HookName}>({
      question: "Each of these hooks stands upright in a slab. Rank them by the thickness that they need.",
      cases: [
        {bar: "#6", type: "right-angle"},
        {bar: "#8", type: "recommended"},
        {bar: "#9", type: "minimum"},
      ],
      say: ({bar, type}) => `A ${bar} bar with a hook of ${hookTypes[type].label}`,
      size: (hook) => standardHook.run(hook).outputs.height,
      because:
        "The quarter turn's tail points across the slab, and makes it about 16 diameters high. The recommended half turn is 10 of its own diameters, and the minimum one 7.",
      hints: [
        "Which way does each tail point?",
        "A half turn is $D + 2 d_b$ high. A quarter turn is its radius and its tail.",
      ],
      misconceptions: [
        {size: ({bar}) => bars[bar].diameter, reply: "That goes by the bar alone. The pin and the tail matter more."},
        {
          size: (hook) => standardHook.run(hook).outputs.bendDiameter * hookTypes[hook.type].angle,
          reply: "The quarter turn has the smallest bend, but its long tail runs across the thickness.",
        },
      ],
    });
  },
});

const footing = exercise({
  id: "both-ends",
  rung: "guided",
  title: "A bar hooked at both ends",
  givens: {
    W: given("Length of the member", "W", "in", range(60, 96, 6), range(1500, 2400, 100)),
    bar: oneOf<SheetBar>(["#5", "#6", "#7", "#8", "#9"]),
    c,
  },
  pose({W, bar, c}, paper) {
    const db = barDiameter(bars[bar].diameter);
    paper.state(
      words`A precast beam is ${W} long. Its ${bar} bottom bars, ${db} thick, have a recommended 180° hook standing upright at each end. There is ${c} of clear cover all round.`,
      (canvas) => {
        const pen = canvas.frame({x: [0, 60], y: [0, 12], height: 110, margin: [8, 8, 32, 8]});
        const bend = {turn: 180, insideDiameter: 5};
        pen.material("concrete", rectangle([0, 0], [60, 12]));
        const legs = [{length: 3}, bend, {length: 49.4}, bend, {length: 3}];
        drawBar(pen, barShape({start: [8.3, 8.2], heading: 180, diameter: 0.8, legs}));
        pen.dimension([0, 0], [60, 0], words`${W}`, -10);
      },
    );
    const B = paper.step(named("Length, out to out", "B", "in"), formula`${W} - 2 * ${c}`);
    paper.inLesson(standardHook, {bar, length: B, cover: c});
    const A = paper.step(named("Bar added for a hook", "A", "in"), hookStandard(bar, "recommended").allowance, {
      note: "From the table.",
    });
    const L = paper.step(named("Length to cut", "L", "in"), formula`${B} + 2 * ${A}`);
    paper.ask(L, {
      question: "What length of bar is cut? Take the allowance from the lesson's table.",
      agrees() {
        return 2 * standardHook.run({bar, length: B.value / 2}).outputs.cutLength;
      },
      tolerance: 0.005,
      hints: ["Find the bent bar's length from outside to outside first.", "$L = B + A$ for each hook."],
      misconceptions: [
        {gives: formula`${B} + ${A}`, reply: "That allows for one hook, and this bar has two."},
        {takes: [B, W], reply: "That bar would touch both ends of the form. A hook needs cover too."},
        {gives: B, reply: "That is its length once bent. The hooks use more bar than that."},
      ],
    });
    const {D, J} = halfTurn(paper, bar, db);
    paper.ask(J, {
      question: "How high is the hook, out to out?",
      agrees: "height",
      hints: ["The pin depends on the size of the bar.", "The bar passes both below the pin and above it."],
      misconceptions: [
        {gives: D, reply: "That is the pin, inside the bend. Add the steel."},
        {gives: formula`${D} + ${db}`, reply: "That is between centre lines. Go from outside to outside."},
        {
          takes: [D, formula`${bars[bar].size < 8 ? 8 : 6} * ${db}`],
          reply: "That is the wrong pin. It changes between #7 and #8.",
        },
      ],
    });
    const t = paper.step(leastThickness, formula`${J} + 2 * ${c}`);
    paper.ask(t, {
      question: "How thick must the beam be to hold it?",
      agrees: "leastThickness",
      hints: ["The tail comes near the other face.", "Add the cover above the hook and below it."],
      misconceptions: [
        {gives: formula`${J} + ${c}`, reply: "That leaves the tail at the surface. It needs cover too."},
      ],
    });
  },
});

const NAMES = ["#4", "#5", "#6", "#7", "#8", "#9"] as const;

const thinSlab = exercise({
  id: "thin-edge",
  rung: "whole",
  title: "Hooks at the edge of a thin slab",
  givens: {
    t: given("Thickness", "t", "in", [9.5, 10.5, 11.5, 13], [250, 270, 300, 330]),
    As: given("Steel required", "A_s", "in²/ft", range(0.55, 0.95, 0.1), range(1200, 2000, 200)),
    c,
  },
  pose({t, As, c}, paper) {
    paper.state(
      words`A slab ${t} thick needs ${As} of bottom steel, hooked at its edge. The hooks must stand upright, with ${c} of clear cover above and below. The bars are the US sizes of ES-20.`,
      (canvas) => {
        const pen = canvas.frame({x: [0, 36], y: [0, 11], height: 110, margin: [8, 8, 8, 44]});
        pen.material("concrete", rectangle([0, 0], [36, 11]));
        pen.line(level(0, 29, 2.4), STEEL);
        pen.label([31, 5], "hook?", {tone: "steel", bold: true});
        pen.dimension([0, 0], [0, 11], words`${t}`, 12);
      },
    );
    const slab = {thickness: t.value, cover: c.value};
    const fitting = NAMES.filter((bar) => standardHook.run({...slab, bar}).outputs.leastThickness <= t.value);
    const worked = lightestBars(paper, fitting, As.value, () => true);
    paper.inLesson(standardHook, {...slab, bar: worked.bar});
    const {db, Ab} = tryBar(paper, worked.bar);
    paper.step(leastThickness, formula`${halfTurn(paper, worked.bar, db).J} + 2 * ${c}`, {note: "A half turn fits."});
    paper.step(named("Spacing that gives the steel", "s_0", "in"), formula`${STRIP} * ${Ab} / ${As}`);
    chosenSpacing(paper, worked.spacing, "Rounded down, and within the limits on spacing.");
    paper.design({
      question:
        "Choose the bars and their hook. The hook's fit, the area, and the least and greatest spacing are checked.",
      fields: {
        bar: sizedBarField(NAMES),
        spacing: spacingField(paper),
        type: among<HookName>("Hook", ["recommended", "right-angle"], (type) => hookTypes[type].label),
      },
      worked: {...worked, type: "recommended"},
      judge(design, sheet) {
        sheet.include(standardHook.run({...slab, bar: design.bar, type: design.type}));
        checkRoom(sheet, design);
        checkMainSpacing(sheet, design.spacing, maxMainSpacing({thickness: t}));
        return checkSteel(sheet, As, design);
      },
      replies: {
        ...slabReplies,
        "The hook fits":
          "The hook and both covers must fit in the thickness. A quarter turn is taller than a half turn.",
      },
      hints: [
        "The room between the covers limits the size of the bar. The area then sets its spacing.",
        "A half turn is $D + 2 d_b$ high, and that may not exceed $t - 2c$.",
      ],
    });
  },
});

export default [barList, footing, thinSlab];
