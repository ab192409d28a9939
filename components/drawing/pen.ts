// The drawing vocabulary. Points are in the drawing's own units with y upward; angles are degrees anticlockwise.
import {at, atan2, between, linspace, pairs, polar, type Point} from "../../engine/core/numeric.js";
import {write, type Words} from "../../engine/core/words.js";
import type {UnitSystem} from "../../engine/core/units.js";
import {plainText} from "../core/rich-text.js";
import type {Handle, HandleRequest} from "./handles.js";
import {sideToward, type Label, type LabelStyle, type Side} from "./labels.js";
import {hasOutline, type Material} from "./materials.js";
import {pathOf, type Shape} from "./shapes.js";
import {colour, DASHES, type Dash, type Tone} from "./tones.js";

export interface Mapping {
  /** Pixels to a unit, along x and y. */
  readonly scale: Point;
  readonly origin: Point;
  readonly box: {readonly left: number; readonly top: number; readonly width: number; readonly height: number};
}

/** A run of a drawing's shapes, and the label or symbols that it stands for. */
export interface Meaning {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

export interface Surface {
  readonly shapes: Shape[];
  readonly meanings: Meaning[];
  /** Whether the reader is pointing at one of these symbols. */
  isPointedAt(symbols: string): boolean;
  readonly labels: Label[];
  readonly handles: Handle[];
  readonly patternPrefix: string;
  /** Of its labels. */
  readonly system?: UnitSystem;
}

export interface Stroke {
  tone?: Tone;
  /** Pixels. */
  width?: number;
  dash?: Dash;
}

export interface Captioned extends Stroke {
  label?: Words;
  side?: Side;
}

export type Support = "pin" | "roller" | "fixed";

/** Moves a pixel along a bearing; the page's y runs downward. */
const along = (pixel: Point, distance: number, angle: number): Point => polar(pixel, distance, -angle);
const bearing = (from: Point, to: Point): number => atan2(from[1] - to[1], to[0] - from[0]);
const gap = (from: Point, to: Point): number => Math.hypot(to[0] - from[0], to[1] - from[1]);
const sideAt = (angle: number): Side => sideToward(along([0, 0], 1, angle));

export function rectangle([x0, y0]: Point, [x1, y1]: Point): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

export class Pen {
  constructor(
    private readonly surface: Surface,
    readonly mapping: Mapping,
  ) {}

  readonly toPixel = ([x, y]: Point): Point => {
    const {origin, scale} = this.mapping;
    return [origin[0] + scale[0] * x, origin[1] - scale[1] * y];
  };

  readonly fromPixel = ([x, y]: Point): Point => {
    const {origin, scale} = this.mapping;
    return [(x - origin[0]) / scale[0], (origin[1] - y) / scale[1]];
  };

  /** The same view, measured from another point. */
  from(point: Point): Pen {
    return new Pen(this.surface, {...this.mapping, origin: this.toPixel(point)});
  }

  /** The edges of this view, in the drawing's units. */
  get bounds(): Record<"left" | "right" | "top" | "bottom", number> {
    const {left, top, width, height} = this.mapping.box;
    const [[x0, y0], [x1, y1]] = [this.fromPixel([left, top]), this.fromPixel([left + width, top + height])];
    return {left: x0, right: x1, top: y0, bottom: y1};
  }

  /** A length of so many pixels along x, in the drawing's units. */
  pixels(count: number): number {
    return count / this.mapping.scale[0];
  }

  /** A point moved so many pixels right and up. */
  shift([x, y]: Point, right: number, up: number): Point {
    return [x + right / this.mapping.scale[0], y + up / this.mapping.scale[1]];
  }

  line(points: readonly Point[], stroke: Stroke = {}): void {
    this.stroke(pathOf(points.map(this.toPixel)), stroke);
  }

  /** Many alike, as one shape, which is far cheaper to redraw. */
  lines(lines: readonly (readonly Point[])[], stroke: Stroke = {}): void {
    if (lines.length) this.stroke(lines.map((points) => pathOf(points.map(this.toPixel))).join(""), stroke);
  }

  /** A tinted region. Width 0 leaves off its outline. */
  area(points: readonly Point[], {opacity = 0.16, ...stroke}: Stroke & {opacity?: number} = {}): void {
    this.stroke(pathOf(points.map(this.toPixel), true), stroke, {
      fill: colour(stroke.tone ?? "ink"),
      "fill-opacity": opacity,
    });
  }

  /** A body of soil, water, concrete and so on, with any holes through it. */
  material(material: Material, outline: readonly Point[], ...holes: (readonly Point[])[]): void {
    const path = [outline, ...holes].map((ring) => pathOf(ring.map(this.toPixel), true)).join("");
    this.stroke(
      path,
      {width: hasOutline(material) ? 1.3 : 0},
      {fill: `url(#${this.surface.patternPrefix}${material})`, "fill-rule": "evenodd"},
    );
  }

  ground(points: readonly Point[]): void {
    this.line(points, {tone: "soil", width: 2});
  }

  /** A free water surface, with its triangle a share of the way along. */
  waterLevel(from: Point, to: Point, share = 0.5): void {
    const [x, y] = this.toPixel(between(from, to, share));
    this.line([from, to], {tone: "water", width: 1.5});
    this.stroke(`M${x},${y}l-5,-8h10ZM${x - 6},${y + 3.5}h12M${x - 3},${y + 7}h6`, {tone: "water", width: 1.1});
  }

  /** A radius in the drawing's units. Without `opacity` it is an outline. */
  circle(centre: Point, radius: number, {opacity = 0, ...stroke}: Stroke & {opacity?: number} = {}): void {
    this.area(
      linspace(0, 360, 60).map((angle) => polar(centre, radius, angle)),
      {...stroke, opacity},
    );
  }

  /** A radius in pixels. */
  dot(point: Point, tone: Tone = "ink", radius = 3): void {
    this.dots([point], tone, radius);
  }

  /** Many alike, as one shape, which is far cheaper to redraw. */
  dots(points: readonly Point[], tone: Tone, radius: number): void {
    const r = Number(radius.toFixed(1));
    const ring = `m${-r},0a${r},${r} 0 0 0 ${2 * r},0a${r},${r} 0 0 0 ${-2 * r},0`;
    const d = points.map((point) => pathOf([this.toPixel(point)]) + ring).join("");
    if (d) this.surface.shapes.push({tag: "path", attributes: {d, fill: colour(tone)}});
  }

  /** A reinforcing bar in section, to scale while it stays visible. A bar along its length is a line in the steel tone. */
  bar(centre: Point, diameter: number, shape: "round" | "square" = "round"): void {
    this.bars([centre], diameter, shape);
  }

  /** Many alike, as one shape, so that a change in their count leaves the shapes after them as they were. */
  bars(centres: readonly Point[], diameter: number, shape: "round" | "square" = "round"): void {
    const radius = Math.max(2, (diameter * this.mapping.scale[0]) / 2);
    if (shape === "round") return this.dots(centres, "steel", radius);
    const squares = centres
      .map(this.toPixel)
      .map(([x, y]) => rectangle([x - radius, y - radius], [x + radius, y + radius]));
    const d = squares.map((square) => pathOf(square, true)).join("");
    if (d) this.surface.shapes.push({tag: "path", attributes: {d, fill: colour("steel")}});
  }

  /** What `draw` draws lights up with these symbols of a step: "$w$ $φ$". A shape with a label needs none of this. */
  standsFor(symbols: string, draw: () => void): void {
    const from = this.surface.shapes.length;
    draw();
    this.surface.meanings.push({text: symbols, from, to: this.surface.shapes.length});
  }

  /** The same for what would crowd the drawing: it is drawn only while one of the symbols is pointed at. */
  reveals(symbols: string, draw: () => void): void {
    this.standsFor(symbols, () => this.surface.isPointedAt(symbols) && draw());
  }

  /** Write quantities with `amount`, and symbols as "$P_h$". */
  label(point: Point, text: Words, style: LabelStyle = {}): void {
    this.surface.labels.push({pixel: this.toPixel(point), text: write(text, this.surface.system), ...style});
  }

  /** A label set so many pixels right and up from a point, with a line back to it. */
  leader(point: Point, text: Words, [right, up]: Point, tone: Tone = "ink"): void {
    const end = this.shift(point, right, up);
    this.line([point, end], {tone, width: 0.8});
    this.labelLast(1, end, text, {side: right === 0 ? sideToward([0, -up]) : right > 0 ? "right" : "left", tone});
  }

  /** The label stands at the middle, on the arrow's left unless a side is given. */
  arrow(from: Point, to: Point, {label, side, ...stroke}: Captioned = {}): void {
    const [tail, tip] = [this.toPixel(from), this.toPixel(to)];
    this.pixelArrow(tail, tip, {width: 2, ...stroke});
    if (label)
      this.labelLast(2, between(from, to, 0.5), label, {
        side: side ?? sideAt(bearing(tail, tip) + 90),
        tone: stroke.tone,
      });
  }

  /** A force pointing along `angle`, with its tip on the point, or its tail if `pulls`. Its length is in pixels. */
  force(
    point: Point,
    angle: number,
    {
      length = 46,
      pulls = false,
      label,
      side,
      tone = "load",
      ...stroke
    }: Captioned & {length?: number; pulls?: boolean} = {},
  ): void {
    const [near, outward] = [this.toPixel(point), pulls ? angle : angle + 180];
    const far = along(near, length, outward);
    this.pixelArrow(pulls ? near : far, pulls ? far : near, {tone, width: 2.4, ...stroke});
    if (label) this.labelLast(2, this.fromPixel(far), label, {side: side ?? sideAt(outward), tone, bold: true});
  }

  /** A couple, as an arc centred on the bearing `facing`. */
  moment(
    point: Point,
    {
      clockwise = false,
      radius = 17,
      facing = 90,
      label,
      side,
      tone = "moment",
    }: Captioned & {clockwise?: boolean; radius?: number; facing?: number} = {},
  ): void {
    const [centre, sweep] = [this.toPixel(point), clockwise ? -110 : 110];
    const arc = linspace(facing - sweep, facing + sweep, 22).map((angle) => along(centre, radius, angle));
    this.stroke(pathOf(arc.slice(0, -2)), {tone, width: 2});
    this.pixelArrow(at(arc, -4), at(arc, -1), {tone, width: 2});
    if (label)
      this.labelLast(3, this.fromPixel(along(centre, radius, facing)), label, {
        side: side ?? sideAt(facing),
        tone,
        bold: true,
      });
  }

  /** A distributed load: at each station, a point on the loaded face and the matching point of the diagram's edge. */
  pressure(stations: readonly (readonly [face: Point, edge: Point])[], tone: Tone = "load"): void {
    this.area([...stations.map(([face]) => face), ...stations.map(([, edge]) => edge).reverse()], {
      tone,
      width: 1.2,
      opacity: 0.13,
    });
    const SPACING = 17;
    let next = SPACING / 2;
    const arrows: string[] = [];
    for (const [[face0, edge0], [face1, edge1]] of pairs(stations)) {
      const length = gap(this.toPixel(face0), this.toPixel(face1));
      for (; next < length && arrows.length < 200; next += SPACING) {
        const [tip, tail] = [
          this.toPixel(between(face0, face1, next / length)),
          this.toPixel(between(edge0, edge1, next / length)),
        ];
        const back = bearing(tip, tail);
        arrows.push(
          gap(tip, tail) > 7
            ? pathOf([tail, tip]) + pathOf([along(tip, 5, back + 25), tip, along(tip, 5, back - 25)])
            : "",
        );
      }
      next -= length;
    }
    this.stroke(arrows.join(""), {tone, width: 1});
  }

  /** A dimension line, `offset` pixels to the left of the direction from → to; negative for the right. */
  dimension(from: Point, to: Point, text: Words, offset = 18): void {
    const ends = [this.toPixel(from), this.toPixel(to)] as const;
    if (gap(...ends) < 0.5) return;
    const direction = bearing(...ends);
    const outward = direction + (offset < 0 ? -90 : 90);
    const reach = Math.abs(offset);
    const [start, end] = [along(ends[0], reach, outward), along(ends[1], reach, outward)];
    const witnesses = ends.map((pixel) =>
      pathOf([along(pixel, Math.min(3, reach - 4), outward), along(pixel, reach + 4, outward)]),
    );
    this.stroke(pathOf([start, end]) + witnesses.join(""), {tone: "muted", width: 0.8});
    this.stroke(
      [start, end].map((pixel) => pathOf([along(pixel, 4, direction + 45), along(pixel, -4, direction + 45)])).join(""),
      {width: 1.3},
    );
    // A lone symbol reads better level, and needs no more room that way.
    const letters = plainText(write(text, this.surface.system)).length;
    const upright = Math.abs(Math.abs(direction) - 90) < 10 && letters > 2 && gap(...ends) > letters * 5;
    this.labelLast(2, this.fromPixel(between(start, end, 0.5)), text, {side: sideAt(outward), upright});
  }

  /** An arc between two bearings, with a radius in pixels. */
  angle(
    centre: Point,
    from: number,
    to: number,
    text: Words,
    {radius = 30, tone = "ink"}: {radius?: number; tone?: Tone} = {},
  ): void {
    if (Math.abs(to - from) < 0.01) return;
    const pixel = this.toPixel(centre);
    this.stroke(pathOf(linspace(from, to, 16).map((angle) => along(pixel, radius, angle))), {tone, width: 0.9});
    this.labelLast(1, this.fromPixel(along(pixel, radius - 1, (from + to) / 2)), text, {
      side: sideAt((from + to) / 2),
      tone,
    });
  }

  /** `toward` is the bearing from the member to the ground; `size` is half the base, in pixels. */
  support(point: Point, kind: Support, toward = -90, size = 13): void {
    const tip = this.toPixel(point);
    const local = (out: number, across: number): Point => along(along(tip, out, toward), across, toward + 90);
    const base = {pin: 13, roller: 17, fixed: 0}[kind];
    if (kind !== "fixed")
      this.stroke(pathOf([tip, local(13, 8), local(13, -8)], true), {width: 1.3}, {fill: "var(--paper)"});
    this.stroke(pathOf([local(base, -size), local(base, size)]), {width: kind === "fixed" ? 2 : 1.3});
    const hatch = linspace(-size, size - 5, Math.max(1, Math.round(size / 3))).map((across) =>
      pathOf([local(base, across + 5), local(base + 6, across)]),
    );
    this.stroke(hatch.join(""), {tone: "muted", width: 1});
  }

  handle(request: HandleRequest): void {
    this.surface.handles.push({...request, pixel: this.toPixel(request.at), fromPixel: this.fromPixel});
  }

  /** Labels the last few shapes. */
  private labelLast(count: number, point: Point, text: Words, style: LabelStyle): void {
    const {shapes, labels, meanings} = this.surface;
    this.label(point, text, style);
    meanings.push({text: at(labels, -1).text, from: shapes.length - count, to: shapes.length});
  }

  private stroke(
    path: string,
    {tone = "ink", width = 1.3, dash = "solid"}: Stroke,
    fill: Shape["attributes"] = {},
  ): void {
    this.surface.shapes.push({
      tag: "path",
      attributes: {
        d: path,
        stroke: width ? colour(tone) : undefined,
        "stroke-width": width,
        "stroke-dasharray": DASHES[dash],
        ...fill,
      },
    });
  }

  private pixelArrow(tail: Point, tip: Point, stroke: Stroke): void {
    const head = Math.min(gap(tail, tip), 5 + 2.2 * (stroke.width ?? 2));
    const back = bearing(tip, tail);
    this.stroke(pathOf([tail, along(tip, head * 0.8, back)]), stroke);
    this.stroke(
      pathOf([tip, along(tip, head, back + 22), along(tip, head, back - 22)], true),
      {width: 0},
      {fill: colour(stroke.tone ?? "ink")},
    );
  }
}
