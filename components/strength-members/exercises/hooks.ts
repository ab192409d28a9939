import {hookKinds, type MainBar} from "../../../data/strength-members/detailing.js";
import {barDiameter, barLabel} from "../../../engine/concrete/aci/bar.js";
import {clearGapCheck, hookGeometry} from "../../../engine/concrete/aci/placement.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import type {Sheet} from "../../../engine/core/sheet.js";
import {words} from "../../../engine/core/words.js";
import {aciStandardHook} from "../../../engine/strength-members/standard-hook.js";
import {barShape, drawBar} from "../../concrete/bent-bar.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle} from "../../drawing/pen.js";
import {among, exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {
  barsOn,
  barsWords,
  countField,
  countsTo,
  fewestBars,
  firstPassing,
  sizedBarField,
  steelOf,
  steelRange,
  writeDiameter,
  writeSteel,
} from "./bars.js";
import {sketchSupport, STEEL} from "./sketches.js";

const edition = "318-19";
const KINDS = ["bar-90", "bar-180"] as const;

interface Hook {
  readonly bar: MainBar;
  readonly kind: (typeof KINDS)[number];
}

const roomFor = (paper: Paper, {bar, kind}: Hook): number =>
  aciStandardHook.run({edition, barSeries: paper.barSeries, bar, kind}).outputs.height;

function writeRoom(
  paper: Paper,
  {kind}: Hook,
  {D, tail, db}: Record<"D" | "tail" | "db", Term>,
): Record<"R" | "J", Term> {
  const R = paper.step(named("Outside radius", "R", "in"), formula`${D} / 2 + ${db}`);
  return {
    R,
    J: paper.step(
      named("Room across the hook", "J", "in"),
      kind === "bar-90" ? formula`${R} + ${tail}` : formula`2 * ${R}`,
    ),
  };
}

/** A stirrup whose ends turn inward through an angle, in a beam that has lost its cover. */
const bareStirrup = (turn: number) => (canvas: Canvas) => {
  const pen = canvas.frame({x: [-6, 6], y: [-1.5, 13.5], height: 130, margin: 6});
  pen.area(rectangle([-6, -1.5], [6, 13.5]), {tone: "muted", opacity: 0, dash: "dotted"});
  pen.material("concrete", rectangle([-4.2, 0.3], [4.2, 11.5]));
  for (const side of [1, -1]) {
    const bend = (angle: number): {turn: number; insideDiameter: number} => ({turn: side * angle, insideDiameter: 1.4});
    const legs = [{length: 3.6}, bend(90), {length: 10}, bend(turn), {length: turn ? 2.8 : 1}];
    drawBar(pen, barShape({start: [0, 0], heading: side > 0 ? 0 : 180, diameter: 0.4, legs}));
  }
  pen.dots(
    [-3.6, 3.6].flatMap((x) => [0.9, 10.9].map((y) => [x, y] as const)),
    "ink",
    3.5,
  );
};

const shapes = exercise({
  id: "shapes",
  rung: "understand",
  title: "Which hook, and how big?",
  givens: {
    sizes: oneOf<readonly MainBar[]>(
      [
        ["#5", "#7", "#8"],
        ["#6", "#8", "#9"],
      ],
      [
        ["16mm", "20mm", "25mm"],
        ["20mm", "25mm", "28mm"],
      ],
    ),
  },
  pose({sizes}, paper) {
    paper.state(
      "The bars of a beam end in standard hooks, in a joint where depth is short. Its stirrups are hooked too.",
      (canvas) => sketchSupport(canvas, "main bar", "anchorage", "hooked"),
    );
    paper.rank<Hook>({
      question: "Rank these hooks by the depth that they take up.",
      cases: sizes.map((bar, index) => ({bar, kind: index === 2 ? "bar-180" : "bar-90"})),
      say: ({bar, kind}) => `${barLabel(bar)} bar, bent through ${hookKinds[kind].angle}°`,
      size: (hook) => roomFor(paper, hook),
      because:
        "A 90° hook's long tail points across the member, and takes about 16 diameters in all. A 180° hook turns its tail back along the bar, and takes only 8 or 10.",
      hints: [
        "Sketch each. Which way does its tail point?",
        "A 90° hook needs its outside radius and its tail. A 180° hook needs two outside radii.",
      ],
      misconceptions: [
        {
          size: ({bar}) => barDiameter(bar).value,
          reply: "That ranks them by the bar alone. Bending further does not take more room: where does the tail go?",
        },
      ],
    });
    paper.choose({
      question: "An overload knocks the cover off the beam. Which stirrup can still reach yield?",
      hints: [
        "A pulled hook tries to straighten. What stops its tail from moving?",
        "Look for the tail that is still buried.",
      ],
      options: [
        {
          say: "Ends bent through 135°",
          sketch: bareStirrup(135),
          isRight: true,
          reply: "Its tails lie in the core, which is still there to hold them shut.",
        },
        {
          say: "Ends bent through 90°",
          sketch: bareStirrup(90),
          reply: "Only the cover held those tails down. Without it they lift, and the hooks open.",
        },
        {
          say: "Straight ends",
          sketch: bareStirrup(0),
          reply: "A crack may cross near the top of a leg, which leaves a straight end almost no length to grip with.",
        },
      ],
    });
  },
});

const schedule = exercise({
  id: "bending-schedule",
  rung: "guided",
  title: "A line of the bending schedule",
  givens: {
    bar: oneOf<MainBar>(["#6", "#7", "#8", "#9", "#10"], ["20mm", "25mm", "28mm", "32mm"]),
    kind: oneOf(KINDS),
    L: given("Length, out to out", "L", "in", range(60, 96, 12), range(1500, 2400, 300)),
  },
  pose({bar, kind, L}, paper) {
    const [db, {angle}] = [barDiameter(bar), hookKinds[kind]];
    paper.state(
      words`A pile cap has main ${barsWords(bar)}, with a standard ${String(angle)}° hook at each end. Each measures ${L} from the outside of one hook to the outside of the other.`,
      (canvas) => {
        const pen = canvas.frame({x: [-44, 44], y: [0, 16], height: 130, margin: [10, 16, 38, 16]});
        for (const side of [1, -1])
          drawBar(
            pen,
            barShape({
              start: [0, 0],
              heading: side > 0 ? 0 : 180,
              diameter: 1,
              legs: [{length: 40}, {turn: side * angle, insideDiameter: 6}, {length: angle === 90 ? 12 : 4}],
            }),
          );
        pen.dimension([-44, 0], [44, 0], words`${L}`, -14);
        pen.label([0, 1], barLabel(bar), {side: "above", tone: "steel"});
      },
    );
    const lesson = {edition, barSeries: paper.barSeries, bar, kind} as const;
    paper.inLesson(aciStandardHook, lesson);

    const {bendDiameter: D, extension: tail} = hookGeometry(lesson, paper);
    const isLarge = D.value > 7 * db.value;
    paper.ask(D, {
      question: "What is the least inside diameter of the bend?",
      agrees: "bendDiameter",
      hints: [
        "The bend is a number of bar diameters, and larger bars get gentler bends.",
        "Find this bar's range of sizes in the lesson.",
      ],
      misconceptions: [
        {
          gives: formula`${isLarge ? 6 : 8} * ${db}`,
          reply: isLarge
            ? "That is for smaller bars. One as large as this is less ductile."
            : "That is for larger bars. This one may be bent tighter.",
        },
        {gives: formula`4 * ${db}`, reply: "So tight a bend is only for small stirrups."},
      ],
    });

    const {R, J} = writeRoom(paper, {bar, kind}, {D, tail, db});
    paper.ask(J, {
      question: "How much depth does a hook take up, out to out?",
      agrees: "height",
      hints: [
        "Go from the underside of the straight bar to the highest point of the hook.",
        angle === 90
          ? "Add the tail to the outside radius, $D/2 + d_b$."
          : "The tail runs back along the bar, so it is twice the outside radius, $D/2 + d_b$.",
      ],
      misconceptions: [
        {
          takes: [R, formula`${D} / 2`],
          reply: "$D$ is measured inside the bend. The bar's own thickness lies outside it.",
        },
        angle === 90
          ? {gives: tail, reply: "That is the tail alone, which starts only where the bend ends."}
          : {gives: formula`${J} + ${tail}`, reply: "This tail runs back along the bar, and takes no depth."},
      ],
    });

    const arc = paper.step(
      named("Length round the bend", "\\ell_b", "in"),
      formula`pi * (${D} + ${db}) / ${360 / angle}`,
    );
    const extra = paper.step(named("Extra bar for one hook", "\\ell_x", "in"), formula`${arc} + ${tail} - ${R}`);
    paper.ask(paper.step(named("Length to cut", "L_c", "in"), formula`${L} + 2 * ${extra}`), {
      question: "What length of straight bar must be cut?",
      agrees: () => ({value: L.value + 2 * aciStandardHook.run(lesson).outputs.extra, unit: "in"}),
      tolerance: 0.005,
      hints: [
        "Follow the centre line, which keeps its length. The straight part stops where each bend begins.",
        "Each hook adds its arc, of diameter $D + d_b$, and its tail, less the outside radius.",
      ],
      misconceptions: [
        {
          takes: [extra, formula`${arc} + ${tail}`],
          reply: "The length given runs to the outside of the hooks, so it already covers one radius at each end.",
        },
        {
          takes: [extra, tail],
          reply: "You have added the tails alone. The way round each bend is longer than the radius that it replaces.",
        },
        {gives: formula`${L} + ${extra}`, reply: "That allows for one hook, and the bar has two."},
      ],
    });
  },
});

const bandBeam = exercise({
  id: "band-beam",
  rung: "whole",
  title: "Hooks in a shallow beam",
  givens: {
    h: given("Overall depth", "h", "in", [11.5, 12.5, 14.5], [270, 310, 360]),
    b: given("Width", "b", "in", [20, 24], [500, 600]),
    As: given("Steel required", "A_{s,r}", "in²", [2.2, 2.4, 2.6], [1300, 1400, 1600]),
  },
  pose({h, b, As}, paper) {
    const steel = steelRange(paper, As);
    const cover = known("Clear cover", "c_c", "in", at(paper.round("in", [2], [50]), 0));
    paper.state(
      words`A shallow beam is ${b} wide and ${h} deep. ${steel.said} Its bars lie in one layer, and end in upright standard hooks. Every part of them needs ${cover} of clear cover. The stones are too small to govern the gap.`,
      (canvas) => {
        const pen = canvas.frame({x: [0, 40], y: [0, 12], height: 130, margin: [12, 50, 12, 12]});
        pen.material("concrete", rectangle([0, 0], [40, 12]));
        pen.line(
          [
            [0, 2.4],
            [32, 2.4],
          ],
          STEEL,
        );
        pen.label([35, 5], "hook?", {tone: "steel"});
        pen.dimension([40, 0], [40, 12], words`${h}`, -12);
      },
    );
    const room = paper.step(named("Depth inside the cover", "J_{max}", "in"), formula`${h} - 2 * ${cover}`);
    const judge = ({bar, kind, count}: Hook & {count: number}, sheet: Sheet): Term => {
      sheet.check({
        name: "Room for the hooks",
        demand: roomFor(paper, {bar, kind}),
        capacity: room,
        unit: "in",
        clause: "ACI 318-19",
      });
      sheet.check(clearGapCheck(edition, bar, (b.value - 2 * cover.value - barDiameter(bar).value) / (count - 1)));
      return steel.check(sheet, steelOf(count, bar));
    };
    const names = barsOn(paper).slice(0, -1);
    const worked = firstPassing<Hook & {count: number}>(
      paper,
      fewestBars(names.slice(2), As).map((each) => ({...each, kind: "bar-180"})),
      judge,
    );
    const db = writeDiameter(paper, worked.bar);
    const {bendDiameter: D, extension: tail} = hookGeometry({edition, ...worked}, paper);
    writeRoom(paper, worked, {D, tail, db});
    writeSteel(paper, worked.count, worked.bar);
    paper.step(
      named("Clear gap", "s_c", "in"),
      formula`(${b} - 2 * ${cover} - ${worked.count} * ${db}) / (${worked.count} - 1)`,
    );
    paper.design({
      question:
        "Choose the bars and their hook. They are checked for area, for the least gap between bars, and for the hook's room. Development and crack control are left for later.",
      fields: {
        count: countField(countsTo(14)),
        bar: sizedBarField(names),
        kind: among("Hook", KINDS, (kind) => `${hookKinds[kind].angle}°`),
      },
      judge,
      worked,
      hints: [
        "Find the depth inside the cover. How many diameters does each kind of hook take?",
        "Divide that depth by the diameters, to find the largest bar for each hook. Then count bars for the area.",
      ],
      replies: {
        "Room for the hooks":
          "The hook would stand in the cover. Count the bend as well as the tail, and try a smaller bar or a fuller turn.",
        "Concrete can pass": "Bars small enough for any hook can be too many for the width.",
      },
    });
  },
});

export default [shapes, schedule, bandBeam];
