// What this chapter's exercises are sketched with.
import {linspace, sin, type Point} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import {segment} from "../../concrete/strokes.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";

/** An H section about the origin, with its web upright. */
export function drawH(pen: Pen, [x, y]: Point = [0, 0]): void {
  const half: Point[] = [
    [1, -1],
    [1, -0.82],
    [0.07, -0.82],
    [0.07, 0.82],
    [1, 0.82],
    [1, 1],
  ];
  const whole = [...half, ...half.map(([across, up]): Point => [-across, -up])];
  pen.material(
    "steel",
    whole.map(([across, up]) => [x + across, y + up]),
  );
}

interface StrutSketch {
  readonly length: Words;
  readonly load: Words;
  readonly section: "H" | "pipe" | "timber" | "unknown";
  /** Lines of text under the section. */
  readonly notes?: readonly Words[];
  readonly onSill?: boolean;
}

/** A column beside its section, not to scale. */
export function sketchStrut(canvas: Canvas, {length, load, section, notes = [], onSill}: StrutSketch): void {
  const [side, cut] = canvas.row([
    {x: [-0.04, 0.04], y: [0, 1], height: 220, margin: [52, 10, 26, 30]},
    {x: [-1, 1], y: [-1, 1], height: 220, margin: [56, 20, 94, 20]},
  ]);
  side.area(rectangle([-0.04, 0], [0.04, 1]), {tone: section === "timber" || onSill ? "soil" : "ink"});
  if (onSill) side.material("timber", rectangle([-0.35, -0.14], [0.35, 0]));
  else side.support([0, 0], "pin");
  side.support([0.04, 1], "roller", 0, 9);
  side.force([0, 1], -90, {label: load, length: 28});
  side.dimension([-0.04, 0], [-0.04, 1], length, 20);
  if (section === "H") drawH(cut);
  if (section === "timber") cut.material("timber", rectangle([-1, -0.7], [1, 0.7]));
  if (section === "pipe") {
    cut.circle([0, 0], 1, {opacity: 0.45});
    cut.material(
      "concrete",
      linspace(0, 360, 40).map((angle) => [0.88 * sin(angle), 0.88 * sin(angle + 90)]),
    );
  }
  if (section === "unknown") cut.label([0, 0], "Which section?", {bold: true});
  notes.forEach((note, index) => cut.label(cut.shift([0, -1], 0, -6 - 19 * index), note, {side: "below"}));
}

/** A beam's end on its plate, seen along the beam. */
export function sketchPlate(canvas: Canvas, R: Words, B: Words, L: Words, wall: Words): void {
  const pen = canvas.frame({x: [-3, 3], y: [-1.3, 2.2], height: 220, margin: [50, 10, 8, 10]});
  pen.material("concrete", rectangle([-3, -1.3], [3, 0]));
  pen.area(rectangle([-2.2, 0], [2.2, 0.2]), {opacity: 0.45});
  drawH(pen, [0, 1.2]);
  pen.force([0, 2.2], -90, {label: R, length: 26});
  pen.leader([1, 0.35], words`flange ${B}`, [22, 24]);
  pen.dimension([-2.2, 0], [2.2, 0], L, -12);
  pen.label([-1.1, 1.2], wall, {side: "left"});
}

/** Plates and rivets seen edge on. The labels are for the plate pulled to the right, and for the others. */
export function sketchJoint(canvas: Canvas, P: Words, plate: Words, others: Words, isDouble: boolean): void {
  const pen = canvas.frame({x: [-5, 5], y: [-1, 1], height: 130, margin: [30, 40, 30, 40]});
  const top = isDouble ? 0.75 : 0.25;
  pen.material("steel", rectangle([-2.5, -0.25], [5, 0.25]));
  for (const level of isDouble ? [-0.5, 0.5] : [-0.5]) {
    pen.material("steel", rectangle([-5, level - 0.25], [2.5, level + 0.25]));
    pen.force([-5, level], 180, {pulls: true, length: 26});
  }
  for (const x of [-1.6, 1.6])
    pen.area(rectangle([x - 0.25, -0.95], [x + 0.25, top + 0.2]), {tone: "steel", opacity: 0.8});
  pen.label([0, top + 0.2], "how many rivets?", {side: "above", tone: "steel"});
  pen.force([5, 0], 0, {pulls: true, length: 26});
  pen.label([5, 0.3], P, {side: "above", tone: "load"});
  pen.label([4.3, -0.3], plate, {side: "below"});
  pen.label([-3.6, -0.8], others, {side: "below"});
}

/** A flat bar, of depth 2, on a gusset at its left. The pull is `e` above its middle. */
export function sketchBar(canvas: Canvas, rivets: readonly Point[], e = 0, load: Words = ""): Pen {
  const isOption = canvas.width < 200;
  const pen = canvas.frame({
    x: [-2.3, 3],
    y: [-1.3, 1.3],
    height: isOption ? 84 : 180,
    margin: isOption ? [4, 22, 4, 4] : [28, 70, 32, 36],
  });
  pen.area(rectangle([-2.3, -1.3], [2, 1.3]), {tone: "muted", opacity: 0.07, width: 1});
  pen.area(rectangle([-1.9, -1], [3, 1]), {opacity: 0.1});
  segment(pen, [-2.3, 0], [3, 0], {tone: "muted", dash: "centre", width: 0.8});
  pen.dots(rivets, "steel", isOption ? 3 : 5);
  pen.force([3, e], 0, {pulls: true, length: isOption ? 18 : 44});
  if (load) pen.label(pen.shift([3, e], 2, 4), load, {side: "above-right", tone: "load"});
  return pen;
}

/** An angle on a gusset, heel down, with a welded leg of 2. Welds are drawn to these lengths, if given. */
export function sketchAngle(canvas: Canvas, load: Words, welds?: Record<"heel" | "toe", number>): Pen {
  const pen = canvas.frame({
    x: [-0.5, 6],
    y: [-0.8, 2.8],
    height: welds ? 90 : 160,
    margin: welds ? [4, 22, 4, 4] : [8, 84, 8, 40],
  });
  pen.area(rectangle([-0.5, -0.8], [5, 2.8]), {tone: "muted", opacity: 0.07, width: 1});
  pen.area(rectangle([0, 0], [6, 2]), {opacity: 0.12});
  pen.area(rectangle([0, 0], [6, 0.22]), {opacity: 0.5});
  if (welds) {
    pen.area(rectangle([0, -0.3], [welds.heel, 0]), {tone: "reaction", opacity: 0.85});
    pen.area(rectangle([0, 2], [welds.toe, 2.3]), {tone: "reaction", opacity: 0.85});
    return pen;
  }
  if (load) {
    pen.force([6, 0.6], 0, {pulls: true, length: 40});
    pen.label(pen.shift([6, 0.6], 2, 4), load, {side: "above-right", tone: "load"});
  }
  pen.label([2.5, 0], "heel", {side: "below"});
  pen.label([2.5, 2], "toe", {side: "above"});
  return pen;
}

/** A simple span from x = 0 to 10, and 1 deep. With no span given, it is one of several to pick from. */
export function sketchTimberBeam(canvas: Canvas, span?: Words, load: Words = "", section: Words = ""): Pen {
  const pen = canvas.frame({
    x: [0, 10],
    y: [0, 1],
    height: span ? 140 : 70,
    margin: span ? [44, 20, 66, 20] : [8, 12, 26, 12],
    stretch: true,
  });
  pen.area(rectangle([0, 0], [10, 1]), {tone: "soil"});
  pen.support([0.2, 0], "pin", -90, 9);
  pen.support([9.8, 0], "roller", -90, 9);
  if (!span) return pen;
  pen.pressure([0, 10].map((x) => [[x, 1], pen.shift([x, 1], 0, 20)]));
  pen.label(pen.shift([5, 1], 0, 20), load, {side: "above", tone: "load"});
  pen.label([5, 0.5], section);
  pen.dimension(pen.shift([0.2, 0], 0, -26), pen.shift([9.8, 0], 0, -26), span, -8);
  return pen;
}
