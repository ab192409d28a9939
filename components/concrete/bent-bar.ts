// A bar bent to scale: straight legs joined by circular bends. Inches, with y upward and bearings in degrees.
import {at, linspace, polar, type Point} from "../../engine/core/numeric.js";
import type {Pen} from "../drawing/pen.js";
import type {Tone} from "../drawing/tones.js";

/** A straight length, or a bend through an angle that is positive anticlockwise. */
export type Leg = {readonly length: number} | {readonly turn: number; readonly insideDiameter: number};

export interface BentBar {
  readonly start: Point;
  /** The bearing of the first leg; 0, along +x, unless given. */
  readonly heading?: number;
  readonly diameter: number;
  readonly legs: readonly Leg[];
}

export interface BarShape {
  /** Both faces of the bar, as one closed ring. */
  readonly outline: readonly Point[];
  /** The centre line at the start, and at the end of each leg. */
  readonly joints: readonly Point[];
  readonly bendCentres: readonly Point[];
  /** Out to out. */
  readonly extent: Record<"left" | "right" | "top" | "bottom", number>;
}

export function barShape({start, heading = 0, diameter, legs}: BentBar): BarShape {
  const stations: [Point, bearing: number][] = [[start, heading]];
  const [joints, bendCentres] = [[start], [] as Point[]];
  for (const leg of legs) {
    const [from, bearing] = at(stations, -1);
    if ("length" in leg) stations.push([polar(from, leg.length, bearing), bearing]);
    else {
      const [radius, inward] = [(leg.insideDiameter + diameter) / 2, leg.turn < 0 ? -90 : 90];
      const centre = polar(from, radius, bearing + inward);
      bendCentres.push(centre);
      for (const turned of linspace(bearing, bearing + leg.turn, Math.ceil(Math.abs(leg.turn) / 5) || 1).slice(1))
        stations.push([polar(centre, radius, turned - inward), turned]);
    }
    joints.push(at(stations, -1)[0]);
  }
  const face = (side: number): Point[] =>
    stations.map(([point, bearing]) => polar(point, diameter / 2, bearing + side));
  const outline = [...face(90), ...face(-90).reverse()];
  const [xs, ys] = [outline.map(([x]) => x), outline.map(([, y]) => y)];
  const extent = {left: Math.min(...xs), right: Math.max(...xs), top: Math.max(...ys), bottom: Math.min(...ys)};
  return {outline, joints, bendCentres, extent};
}

export interface Hook {
  readonly diameter: number;
  /** Inside the bend. */
  readonly bendDiameter: number;
  /** 90, 135 or 180 for a standard hook. */
  readonly angle: number;
  /** The straight length after the bend. */
  readonly tail: number;
  /** The straight length before it. */
  readonly lead: number;
  /** Where the lead begins, on the centre line; the origin unless given. */
  readonly start?: Point;
  readonly turns?: "up" | "down";
}

/** A bar that runs along +x into a hook. Its joints are the start, the two ends of the bend, and the tip. */
export function hookShape({diameter, bendDiameter, angle, tail, lead, start = [0, 0], turns = "down"}: Hook): BarShape {
  const bend = {turn: turns === "up" ? angle : -angle, insideDiameter: bendDiameter};
  return barShape({start, diameter, legs: [{length: lead}, bend, {length: tail}]});
}

/** The outline keeps a thin bar visible at any scale. */
export function drawBar(pen: Pen, {outline}: BarShape, tone: Tone = "steel"): void {
  pen.area(outline, {tone, opacity: 0.85, width: 1});
}

/** Draws a hook with the pin that it is bent round, and returns its shape for dimensioning. */
export function drawHook(pen: Pen, hook: Hook, tone: Tone = "steel"): BarShape {
  const shape = hookShape(hook);
  pen.circle(at(shape.bendCentres, 0), hook.bendDiameter / 2, {tone: "muted", width: 0.8, dash: "dotted"});
  drawBar(pen, shape, tone);
  return shape;
}
