// A section to scale, with its strain and stress diagrams level with it. Every page of the chapter draws this.
import {STEEL_MODULUS} from "../../data/concrete/bars.js";
import type {SectionStresses} from "../../engine/concrete/cracked-section.js";
import {heightOf, type Band, type SteelLayer} from "../../engine/concrete/section.js";
import type {Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {drawSection, sectionOutline} from "../concrete/section.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Pen} from "../drawing/pen.js";
import {within} from "./round-values.js";

export interface SectionView {
  readonly bands: readonly Band[];
  readonly layers: readonly SteelLayer[];
  /** Absent where no design exists. */
  readonly stresses?: SectionStresses;
  /** They set the scale of the diagrams, so that these grow with the load. */
  readonly allowed: Readonly<Record<"concrete" | "steel" | "modularRatio", number>>;
  /** The depth below which compression is neglected. */
  readonly countedDepth?: number;
  /** The depth at which the push acts. With it, the couple and its lever arm are drawn. */
  readonly pushDepth?: number;
  /** Pixels, on a desk. */
  readonly height?: number;
  /** It shares a drawing with another view, so a small copy has no room for its diagrams. */
  readonly isLesser?: boolean;
}

export const DIAGRAM_CONVENTION = "Compression is tinted and plotted to the right, and tension to the left.";

/** The depths between which the concrete carries stress. */
export function compressedZone(
  {top, bottom, neutralAxis}: SectionStresses,
  height: number,
  counted = height,
): [number, number] {
  const crossing = Math.max(0, Math.min(height, neutralAxis ?? 0));
  return [top > 0 ? 0 : crossing, Math.min(counted, bottom > 0 ? height : crossing)];
}

export function outlineBetween(bands: readonly Band[], from: number, to: number): Point[] {
  let edge = 0;
  const kept = bands.flatMap(({width, height}) => {
    const size = Math.min(edge + height, to) - Math.max(edge, from);
    edge += height;
    return size > 0 ? {width, height: size} : [];
  });
  return sectionOutline(kept).map(([x, y]) => [x, y - from]);
}

/** Draws the concrete and the diagrams, and returns the section's pen for bars, dimensions and handles. */
export function drawSectionView(canvas: Canvas, view: SectionView): Pen {
  const {bands, stresses} = view;
  const [height, half] = [heightOf(bands), Math.max(...bands.map(({width}) => width)) / 2];
  const beside = canvas.narrow ? 0 : 0.5 * canvas.width;
  const pen = canvas.frame({
    x: [-half, half],
    y: [0, -height],
    height: canvas.narrow ? Math.min(canvas.small ? 200 : 240, view.height ?? 240) : (view.height ?? 340),
    margin: [canvas.narrow ? 36 : 50, beside + 42, 40, 42],
  });
  pen.standsFor("$f′_c$", () => drawSection(pen, bands));
  if (stresses) {
    const zone = outlineBetween(bands, ...compressedZone(stresses, height, view.countedDepth));
    pen.standsFor("$A_c$ $A_f$ $I_c$ $I_f$", () => pen.area(zone, {tone: "compression", width: 0, opacity: 0.25}));
    drawAxis(pen, stresses, height, -half, half);
  }
  if (canvas.small && view.isLesser) return pen;
  const diagrams = canvas.narrow
    ? canvas.frame({
        x: [0, 1],
        y: [0, -height],
        height: canvas.small ? 160 : 185,
        margin: [44, 0, 24, 0],
        stretch: true,
      })
    : pen;
  const [left, room] = canvas.narrow ? [0, canvas.width] : [canvas.width - beside, beside];
  const across = (share: number): number => diagrams.fromPixel([left + share * room, 0])[0];
  if (stresses) {
    drawAxis(diagrams, stresses, height, across(0.02), across(0.98));
    drawStrain(diagrams, view, stresses, across(0.27), 0.2 * room);
    diagrams.standsFor("$M$", () => drawStress(diagrams, view, stresses, across(0.72), 0.2 * room));
  } else
    diagrams.label([across(0.5), -height / 2], "No design: the checks say why", {
      tone: "fail",
      bold: true,
      side: "centre",
    });
  return pen;
}

function drawAxis(pen: Pen, {neutralAxis}: SectionStresses, height: number, from: number, to: number): void {
  if (neutralAxis !== null && neutralAxis > 0 && neutralAxis < height)
    pen.standsFor("$x$ $k$", () =>
      pen.line(
        [
          [from, -neutralAxis],
          [to, -neutralAxis],
        ],
        {tone: "muted", width: 1, dash: "centre"},
      ),
    );
}

function drawBaseline(pen: Pen, x: number, height: number, title: string): void {
  pen.line(
    [
      [x, 0],
      [x, -height],
    ],
    {width: 1.1},
  );
  pen.label(pen.shift([x, 0], 0, 22), title, {side: "above", tone: "muted", bold: true});
}

function drawStrain(
  pen: Pen,
  {bands, layers, allowed}: SectionView,
  stresses: SectionStresses,
  x: number,
  reach: number,
): void {
  const {top, bottom} = stresses;
  const height = heightOf(bands);
  const perStress =
    pen.pixels(reach) / Math.max(Math.abs(top), Math.abs(bottom), (1.2 * allowed.steel) / allowed.modularRatio);
  const valueAt = (depth: number): number => top + ((bottom - top) * depth) / height;
  const edge = (depth: number): Point => [x + perStress * valueAt(depth), -depth];
  const strain = (depth: number): string =>
    ((Math.abs(valueAt(depth)) * allowed.modularRatio) / STEEL_MODULUS).toFixed(5);
  const crossing = Math.max(0, Math.min(height, stresses.neutralAxis ?? 0));
  for (const [from, to] of [
    [0, crossing],
    [crossing, height],
  ] as const) {
    const tone = valueAt((from + to) / 2) > 0 ? "compression" : "tension";
    if (to > from)
      pen.area([[x, -from], edge(from), edge(to), [x, -to]], {tone, opacity: tone === "compression" ? 0.25 : 0.06});
  }
  drawBaseline(pen, x, height, "Strain");
  pen.label(edge(0), strain(0), {side: "above", small: true});
  for (const {depth} of layers) pen.dot(edge(depth), "steel", 3);
  const lowest = layers[0]?.depth ?? height;
  pen.line([[x, -lowest], edge(lowest)], {tone: "steel", width: 1});
  pen.label([x, -lowest], strain(lowest), {side: valueAt(lowest) > 0 ? "left" : "right", small: true});
}

function drawStress(
  pen: Pen,
  {bands, allowed, layers, countedDepth, pushDepth}: SectionView,
  stresses: SectionStresses,
  x: number,
  reach: number,
): void {
  const {top, bottom, concreteStress, steelStresses} = stresses;
  const height = heightOf(bands);
  const scale =
    pen.pixels(reach) /
    Math.max(1, concreteStress / allowed.concrete, ...steelStresses.map((stress) => Math.abs(stress) / allowed.steel));
  const edge = (depth: number): Point => [
    x + (scale * (top + ((bottom - top) * depth) / height)) / allowed.concrete,
    -depth,
  ];
  const [from, to] = compressedZone(stresses, height, countedDepth);
  if (to > from)
    pen.standsFor("$f_c$ $M_c$", () =>
      pen.area([[x, -from], edge(from), edge(to), [x, -to]], {tone: "compression", opacity: 0.25}),
    );
  for (const [symbol, limit] of [
    ["$f_{ca}$", x + scale],
    ["$f_{sa}$", x - scale],
  ] as const)
    pen.reveals(symbol, () => {
      pen.line(
        [
          [limit, 0],
          [limit, -height],
        ],
        {dash: "dashed"},
      );
      pen.label([limit, -height / 2], symbol, {side: limit > x ? "left" : "right"});
    });
  drawBaseline(pen, x, height, "Stress");
  if (concreteStress > 0) {
    const label = words`$f_c$ = ${amount(concreteStress, "psi")}`;
    pen.label(pen.shift([x, top >= bottom ? 0 : -height], reach / 3, 0), label, {
      side: top >= bottom ? "above" : "below",
      tone: "compression",
    });
  }
  for (const [index, {depth}] of layers.entries()) {
    const stress = steelStresses[index] ?? 0;
    const tip: Point = [x - (scale * stress) / allowed.steel, -depth];
    if (stress !== 0)
      pen.standsFor(index ? "$f′_s$" : "$f_s$", () =>
        pen.arrow([x, -depth], tip, {tone: stress > 0 ? "tension" : "compression"}),
      );
    if (pushDepth !== undefined) drawCouple(pen, x, pushDepth, tip);
    const lowest = depth > height / 2 && top >= bottom;
    const label = words`$${index ? "f′_s" : "f_s"}$ = ${amount(Math.abs(stress), "psi")}`;
    if (lowest) pen.label([x, -height], label, {side: "below", tone: stress > 0 ? "tension" : "compression"});
    else pen.label([x, -depth], amount(Math.abs(stress), "psi"), {side: stress > 0 ? "right" : "left", small: true});
  }
}

/** The push, drawn as long as the pull that it equals. */
function drawCouple(pen: Pen, x: number, pushDepth: number, pull: Point): void {
  const push: Point = [2 * x - pull[0], -pushDepth];
  pen.arrow([x, -pushDepth], push, {tone: "compression"});
  pen.label(push, "$C$", {side: "right", tone: "compression"});
  pen.label(pull, "$T$", {side: "left", tone: "tension"});
  pen.standsFor("$j$", () => drawNamedDepth(pen, x, [pushDepth, -pull[1]], "jd", -22));
}

/** A vertical dimension that has only a symbol. A negative offset is leftward. */
export function drawNamedDepth(
  pen: Pen,
  x: number,
  [from, to]: readonly [number, number],
  symbol: string,
  offset = 14,
): void {
  pen.dimension([x, -from], [x, -to], `$${symbol}$`, offset);
}

interface Size {
  readonly symbol: string;
  readonly value: number;
  readonly label: string;
  /** Where a drag stops. */
  readonly most?: number;
  set(value: number): void;
}

const STEP = {step: 0.5, unit: "in"} as const;

/** A depth from the top face, dimensioned on the left of an edge at x, with a handle on that edge or further in. */
export function drawDepth(
  pen: Pen,
  x: number,
  {symbol, value, label, most = Infinity, set}: Size,
  least: number,
  handleX = x,
): void {
  pen.dimension([x, -value], [x, 0], words`$${symbol}$ = ${amount(value, "in")}`, 18);
  if (handleX !== x)
    pen.line(
      [
        [x, -value],
        [handleX, -value],
      ],
      {tone: "muted", width: 0.8},
    );
  pen.handle({...STEP, at: [handleX, -value], axis: "y", label, move: ([, y]) => set(within(-y, least, most))});
}

/** A width on the centre line, dimensioned above the top face or below a soffit, with a handle at its right end. */
export function drawWidth(
  pen: Pen,
  y: number,
  {symbol, value, label, most = Infinity, set}: Size,
  least: number,
): void {
  pen.dimension([-value / 2, y], [value / 2, y], words`$${symbol}$ = ${amount(value, "in")}`, y < 0 ? -16 : 16);
  pen.handle({
    ...STEP,
    step: 0.25,
    at: [value / 2, y],
    axis: "x",
    label,
    move: ([x]) => set(within(2 * x, least, most)),
  });
}

/** On the right of an edge at x, where the axis lies inside the section. */
export function drawAxisDepth(pen: Pen, x: number, neutralAxis: number | null, height: number): void {
  if (neutralAxis !== null && neutralAxis > 0 && neutralAxis < height) drawNamedDepth(pen, x, [0, neutralAxis], "x");
}
