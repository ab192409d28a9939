// The beams of this chapter's exercises: how they are sketched, and how their diagrams are asked for.
import {endSupports, solveBeam, type Beam} from "../../../engine/beams/beam.js";
import {effectReader} from "../../../engine/beams/diagram.js";
import type {MemberLoad} from "../../../engine/beams/member-loads.js";
import type {Term} from "../../../engine/core/expression.js";
import {linspace, pairs, type Point} from "../../../engine/core/numeric.js";
import {amount, words, type Words} from "../../../engine/core/words.js";
import type {Pen} from "../../drawing/pen.js";
import {given, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import type {DiagramQuestion} from "../../tools/practice/parts/diagram.js";
import {BEAM_EFFECTS} from "../beam-diagrams.js";
import {drawBar} from "../beam-drawing.js";

export const span = given("Span", "L", "ft", range(16, 24, 2), range(5, 8, 0.5));
export const uniformLoad = given("Uniform load", "w", "kip/ft", [0.8, 1, 1.2, 1.5, 2], [10, 12, 15, 18, 20]);
export const place = given("Distance of the load from A", "a", "ft", [4, 5, 6], [1.2, 1.5, 1.8, 2]);

type Drawable = DiagramQuestion["of"];
type Curve = (x: number) => number;

export interface Lettered extends Beam {
  /** Feet from the left, by letter, from left to right. */
  readonly stations: Readonly<Record<string, number>>;
}

/** From A to B, with any stations `within`. */
export const oneSpan = (
  ends: "simple" | "fixed",
  {value: length}: Term,
  loads: readonly MemberLoad[],
  within: Lettered["stations"] = {},
): Lettered => ({length, supports: endSupports(length, ends), loads, stations: {A: 0, ...within, B: length}});

/** Pixels. */
const [BAND, ARROW] = [20, 44];

function drawLoad(pen: Pen, load: MemberLoad, heaviest: number, isLabelled: boolean): void {
  const label = (text: Words): Words | undefined => (isLabelled ? text : undefined);
  if (load.kind === "couple")
    return pen.moment([load.at, 0], {
      clockwise: load.size > 0,
      facing: load.size > 0 ? 50 : 130,
      tone: "load",
      label: label(amount(Math.abs(load.size), "kip·ft")),
    });
  if (load.kind !== "spread")
    return pen.force(pen.shift([load.at, 0], 0, 3), -90, {length: ARROW, label: label(amount(load.size, "kip"))});
  const edge = (x: number, size: number): Point => pen.shift([x, 0], 0, 3 + (BAND * size) / heaviest);
  const [first, last] = [edge(load.from, load.start), edge(load.to, load.end)];
  pen.pressure([
    [edge(load.from, 0), first],
    [edge(load.to, 0), last],
  ]);
  if (!isLabelled) return;
  const style = {tone: "load", small: true} as const;
  if (load.end !== load.start) pen.label(last, amount(load.end, "kip/ft"), {...style, side: "above-left"});
  if (load.start === 0) return;
  const isEven = load.end === load.start;
  pen.label(isEven ? edge((load.from + load.to) / 2, load.end) : first, amount(load.start, "kip/ft"), {
    ...style,
    side: isEven ? "above" : "above-right",
  });
}

/** Along y = 0, with no reactions. */
export function drawLoaded(pen: Pen, {length, supports, loads}: Beam, isLabelled = true): void {
  const heaviest = Math.max(...loads.flatMap((load) => (load.kind === "spread" ? [load.start, load.end] : [])));
  for (const load of loads) drawLoad(pen, load, heaviest, isLabelled);
  drawBar(pen, 0, length);
  for (const {at, kind} of supports)
    if (kind === "fixed") pen.support([at, 0], kind, at === 0 ? 180 : 0, 16);
    else pen.support(pen.shift([at, 0], 0, -3), kind);
}

/** `more` adds what the beam's own loads cannot show. */
export const beamSketch =
  (beam: Lettered, more?: (pen: Pen) => void): Sketch =>
  (canvas) => {
    const pen = canvas.frame({x: [0, beam.length], y: [0], height: 152, margin: [66, 28, 76, 28], stretch: true});
    const under = (x: number): Point => pen.shift([x, 0], 0, -46);
    drawLoaded(pen, beam);
    for (const [name, x] of Object.entries(beam.stations)) pen.label(pen.shift([x, 0], 0, -37), name, {bold: true});
    for (const [from, to] of pairs(Object.values(beam.stations)))
      pen.dimension(under(from), under(to), amount(to - from, "ft"), -8);
    more?.(pen);
  };

export const curveOf = (beam: Beam, effect: Drawable): Curve => effectReader(solveBeam(beam).diagram, effect);

/** A diagram of moment to pick from. */
export const momentSketch =
  ({length, stations}: Lettered, curve: Curve): Sketch =>
  (canvas) => {
    const points = pairs(Object.values(stations))
      .flatMap(([from, to]) => linspace(from + 1e-6, to - 1e-6, 8))
      .map((x): Point => [x, curve(x)]);
    const y = [0, ...points.map(([, value]) => value)];
    const pen = canvas.frame({x: [0, length], y, height: 104, margin: [22, 12, 8, 12], stretch: true});
    pen.area([[0, 0], ...points, [length, 0]], {tone: "moment", width: 1.8});
    pen.line(
      [0, length].map((x) => [x, 0]),
      {width: 1.8},
    );
    for (const [name, x] of Object.entries(stations))
      pen.label([x, Math.max(...y)], name, {side: "above", small: true});
  };

const SIGNS = {
  shear: "Shear is positive where the forces to the left of the cut add up to an upward one.",
  moment: "Sagging is positive, and is drawn upward.",
} as const;

interface Asked extends Pick<DiagramQuestion, "hints" | "misconceptions" | "mayJump"> {
  /** In place of the beam's plain loads. */
  readonly picture?: (pen: Pen) => void;
}

export function askDiagram(paper: Paper, beam: Lettered, of: Drawable, {picture, ...asked}: Asked): void {
  paper.diagram({
    ...asked,
    question: words`Draw the ${of} diagram. ${SIGNS[of]}`,
    of,
    unit: BEAM_EFFECTS[of].unit,
    stations: Object.entries(beam.stations).map(([name, x]) => ({name, x})),
    value: curveOf(beam, of),
    beam: picture ?? ((pen) => drawLoaded(pen, beam)),
  });
}

/** The right values at the stations, joined by straight lines. */
export function ruled(beam: Lettered, of: Drawable): Curve {
  const [curve, stretches] = [curveOf(beam, of), pairs(Object.values(beam.stations))];
  return (x) => {
    const [from, to] = stretches.find(([, end]) => x <= end) ?? [0, beam.length];
    const [start, end] = [curve(from + 1e-7), curve(to - 1e-7)];
    return start + ((end - start) * (x - from)) / (to - from);
  };
}

export const RULED_MOMENT =
  "The values are right, but a spread load makes the shear fall all the way along. The shear is the moment's slope, so can the moment be straight?";
