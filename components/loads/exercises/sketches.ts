// What this chapter's exercises are sketched with.
import type {Term} from "../../../engine/core/expression.js";
import {at, atan2, polar, type Point} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import type {Sketch} from "../../tools/practice/part.js";
import {drawIceWall} from "../ice.js";

interface Box {
  readonly B: Term;
  readonly H: Term;
  /** Feet, like the water level above the base and the cover. */
  readonly wall: number;
  readonly level: number;
  readonly cover?: number;
  /** Whether B and H are the sizes of the opening. */
  readonly isInside?: boolean;
}

/** A box in section, from an origin at the middle of its base. */
export function sketchBox(canvas: Canvas, {B, H, wall, level, cover = 0, isInside = false}: Box): Pen {
  const [half, height] = isInside ? [B.value / 2 + wall, H.value + 2 * wall] : [B.value / 2, H.value];
  const reach = 1.45 * half;
  const pen = canvas.frame({x: [-reach, reach], y: [0, level, height + cover], height: 220, margin: [16, 44, 34, 44]});
  const outside = rectangle([-half, 0], [half, height]);
  pen.material("water", rectangle([-reach, 0], [reach, level]), rectangle([-half, 0], [half, Math.min(level, height)]));
  if (cover > 0) pen.material("soil", rectangle([-half, height], [half, height + cover]));
  pen.material("concrete", outside, rectangle([wall - half, wall], [half - wall, height - wall]));
  pen.ground([
    [-reach, 0],
    [reach, 0],
  ]);
  pen.waterLevel([level > height + cover ? -reach : half, level], [reach, level], 0.8);
  if (isInside) pen.label([0, height / 2], words`${B} × ${H}`);
  else {
    pen.dimension([-half, 0], [half, 0], words`${B}`, -12);
    pen.dimension([-reach, 0], [-reach, height], words`${H}`, 12);
  }
  return pen;
}

const gable = (span: number, rise: number): Point[] => [
  [-span / 2, 0],
  [0, rise],
  [span / 2, 0],
];

function drawOutline(pen: Pen, span: number, rise: number, walls: number): void {
  pen.area([[-span / 2, -walls], ...gable(span, rise), [span / 2, -walls]], {width: 2, opacity: 0.04});
  pen.ground([
    [-0.58 * span, -walls],
    [0.58 * span, -walls],
  ]);
}

/** A shed, with wind from the left or snow on its roof. A bare depth of snow is drawn, but not named. */
export function shedSketch(
  L: Term,
  f: Term,
  {V, walls, snow}: {V?: Words; walls?: Term; snow?: Term | number},
): Sketch {
  return (canvas) => {
    const [half, floor] = [L.value / 2, -(walls?.value ?? L.value / 5)];
    const depth = typeof snow === "number" ? snow : (snow?.value ?? 0);
    const pen = canvas.frame({
      x: [-1.16 * half, 1.16 * half],
      y: [floor, f.value + depth],
      height: 210,
      margin: [22, 50, 34, V ? 60 : 20],
    });
    const slope = gable(L.value, f.value);
    if (depth)
      pen.area([...slope, ...slope.map(([x, y]): Point => [x, y + depth]).reverse()], {tone: "water", width: 1});
    drawOutline(pen, L.value, f.value, -floor);
    pen.dimension([-half, floor], [half, floor], words`${L}`, -12);
    pen.dimension([half, 0], [half, f.value], words`${f}`, -18);
    if (walls) pen.dimension([half, floor], [half, 0], words`${walls}`, -18);
    if (typeof snow === "object")
      pen.label([-half / 2, f.value / 2 + depth], words`${snow} of snow`, {side: "above-left"});
    if (V) pen.arrow(pen.shift([-half, 0], -70, 6), pen.shift([-half, 0], -10, 6), {tone: "muted", label: V});
  };
}

/** A load on the windward slope to pick from. `lean` gives the bearing that it comes from, for the slope's angle. */
export function roofLoadSketch(lean: (angle: number) => number): Sketch {
  return (canvas) => {
    const [span, rise] = [2, 0.7];
    const pen = canvas.frame({x: [-1.4, 1.16], y: [-0.4, 1.15], height: 110, margin: 4});
    drawOutline(pen, span, rise, 0.4);
    for (const share of [0.15, 0.5, 0.85]) {
      const tip: Point = [share - 1, share * rise];
      pen.arrow(polar(tip, 0.5, lean(atan2(rise, span / 2))), tip, {tone: "load", width: 1.6});
    }
  };
}

/** A wall with ice at the top of what it holds. The origin is the foot of its back face. */
export function iceSketch(H: Term, F: Words, held: "soil" | "water" = "soil"): Sketch {
  return (canvas) => {
    const pen = canvas.frame({
      x: [-0.3 * H.value, H.value],
      y: [-0.1 * H.value, H.value],
      height: 200,
      margin: [28, 10, 6, 36],
    });
    drawIceWall(pen, H.value, H.value, held);
    pen.force([0, H.value], 180, {label: F, side: "above", length: 56});
    pen.dimension([-0.3 * H.value, 0], [-0.3 * H.value, H.value], words`${H}`, 10);
  };
}

export type Axles = readonly (readonly [x: number, label: Words])[];

/** A simple span, with a vehicle whose axles stand at these distances from the left support. */
export function sketchSpan(canvas: Canvas, span: number, axles: Axles, height = 150): Pen {
  const places = axles.map(([x]) => x);
  const pen = canvas.frame({
    x: [0, span, ...places],
    y: [0, 1],
    height,
    margin: [72, 16, height - 82, 16],
    stretch: true,
  });
  const above = (x: number, pixels: number): Point => pen.shift([x, 1], 0, pixels);
  pen.material("concrete", rectangle(above(0, -7), above(span, 0)));
  pen.support(above(0, -7), "pin");
  pen.support(above(span, -7), "roller");
  pen.area(rectangle(pen.shift(above(at(places, 0), 12), -6, 0), pen.shift(above(at(places, -1), 20), 6, 0)), {
    tone: "muted",
    width: 1,
  });
  pen.dots(
    places.map((x) => above(x, 6)),
    "ink",
    5,
  );
  for (const [x, label] of axles) pen.force(above(x, 20), -90, {length: 26, label});
  return pen;
}
