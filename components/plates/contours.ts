// Contour maps of a solved slab. The slab's top left corner is at (−b/2, 0), and it hangs down to y = −a.
import {tickStep} from "npm:d3-array";
import {contours} from "npm:d3-contour";
import {at, linspace} from "../../engine/core/numeric.js";
import {shownValue, type Unit, type UnitSystem} from "../../engine/core/units.js";
import type {Peak} from "../../engine/plates/extremes.js";
import type {PlateSolution, PlateState, Slab} from "../../engine/plates/slab.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Pen} from "../drawing/pen.js";
import {colour, type Tone} from "../drawing/tones.js";
import {placeOn} from "./outline.js";

export type Moment = "Mx" | "My" | "Mxy";

// Closer toward the edges, where the moments change fastest.
const SHARES = linspace(0, 1, 26).map((share) =>
  share % 1 ? share - (0.35 * Math.sin(2 * Math.PI * share)) / (2 * Math.PI) : share,
);
const SIZE = SHARES.length;
// A map that shares its interval with another needs more contours, to leave the weaker one some.
const CONTOURS_TO_PEAK = {alone: 5, shared: 8};
// Paths are written in fifths of a pixel, since whole numbers turn into text several times faster.
const FINE = 5;
const tracer = contours().size([SIZE, SIZE]);
const sampled = new WeakMap<PlateSolution, PlateState[]>();

function samplesOf(solution: PlateSolution): PlateState[] {
  const known = sampled.get(solution);
  if (known) return known;
  const states: PlateState[] = [];
  for (const x of SHARES) for (const share of SHARES) states.push(solution.at(x, share - 0.5));
  sampled.set(solution, states);
  return states;
}

/** A coordinate of d3's, which puts sample i at i + ½, as a whole number of fine pixels. */
function finePixel(pixels: readonly number[], coordinate: number): number {
  const position = Math.max(0, Math.min(SIZE - 1, coordinate - 0.5));
  const index = Math.min(SIZE - 2, Math.floor(position));
  const before = pixels[index] as number;
  return Math.round(FINE * (before + (position - index) * ((pixels[index + 1] as number) - before)));
}

/** One interval for several maps, in lb·ft/ft, that is a round number in the reader's units. */
export function contourInterval(solution: PlateSolution, moments: readonly Moment[], system: UnitSystem): number {
  const unit: Unit = "lb·ft/ft";
  let peak = 0;
  for (const state of samplesOf(solution)) for (const moment of moments) peak = Math.max(peak, Math.abs(state[moment]));
  const count = CONTOURS_TO_PEAK[moments.length > 1 ? "shared" : "alone"];
  return peak > 1e-9 ? tickStep(0, shownValue(peak, unit, system), count) / shownValue(1, unit, system) : 0;
}

/** The least and greatest samples. Of two that mirror each other, the one on the right. */
export function sampledPeaks(solution: PlateSolution, moment: Moment): Peak[] {
  const states = samplesOf(solution);
  return [-1, 1].map((sign) => {
    const values = states.map((state) => sign * state[moment]);
    const record = Math.max(...values);
    const best = values.findLastIndex((value) => value >= record - 1e-7 * Math.abs(record));
    return {x: at(SHARES, Math.floor(best / SIZE)), y: at(SHARES, best % SIZE) - 0.5, value: at(states, best)[moment]};
  });
}

export interface ContourMap {
  readonly slab: Slab;
  readonly solution: PlateSolution;
  readonly moment: Moment;
  readonly interval: number;
}

/** Each contour adds a tint to those outside it. Negative ones are dashed, and the zero contour is left out. */
export function drawContours(canvas: Canvas, pen: Pen, {slab, solution, moment, interval}: ContourMap): void {
  if (!interval) return;
  const columns = SHARES.map((share) => pen.toPixel(placeOn(slab, 0, share - 0.5))[0]);
  const rows = SHARES.map((x) => pen.toPixel(placeOn(slab, x, 0))[1]);
  const text = (point: readonly number[]): string =>
    `${finePixel(columns, point[0] as number)},${finePixel(rows, point[1] as number)}`;
  for (const sign of [1, -1]) {
    const values = samplesOf(solution).map((state) => (sign * state[moment]) / interval);
    const tone: Tone = moment === "Mxy" ? "moment" : sign > 0 ? "compression" : "tension";
    const highest = Math.max(...values);
    for (let level = 1; level < highest; level++) {
      const rings = tracer.contour(values, level).coordinates.flat();
      canvas.shapes.push({
        tag: "path",
        attributes: {
          d: rings.map((ring) => `M${ring.map(text).join("L")}Z`).join(""),
          fill: colour(tone),
          "fill-opacity": 0.11,
          "fill-rule": "evenodd",
          stroke: colour(tone),
          "stroke-width": 0.8 * FINE,
          transform: `scale(${1 / FINE})`,
          "stroke-dasharray": sign > 0 ? undefined : `${4 * FINE} ${2.5 * FINE}`,
        },
      });
    }
  }
}
