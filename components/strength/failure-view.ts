// A section at failure, beside its strains and its forces. The section is to scale; the diagrams share its depth.
import {STEEL_MODULUS} from "../../data/concrete/bars.js";
import {CRUSHING_STRAIN} from "../../data/strength/editions.js";
import type {SectionState} from "../../engine/concrete/aci/strain-compatibility.js";
import {bandsAbove, heightOf, type Band} from "../../engine/concrete/section.js";
import {formatNumber} from "../../engine/core/format.js";
import {total, type Point} from "../../engine/core/numeric.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import {deepestOf} from "../../engine/strength/design.js";
import {sectionOutline} from "../concrete/section.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Pen} from "../drawing/pen.js";

export const FAILURE_CONVENTION =
  "Shortening is drawn to the right and stretching to the left. The dotted line is the balanced strain, at which the steel just yields.";

export const BLOCK_SYMBOLS = "$a$ $a_1$ $a_2$ $a_{req}$ $A_c$ $f′_c$ $C$";

export interface FailureView {
  /** From the compressed face. */
  readonly bands: readonly Band[];
  readonly state?: SectionState;
  readonly fy: number;
  /** The compressed face is the lower one. */
  readonly hogs?: boolean;
  readonly forceUnit?: "kip" | "kip/ft";
  /** Pixels. Giving it puts the diagrams under a section of this height, and not beside it. */
  readonly above?: number;
  /** Leaves out the strains and the forces. */
  readonly alone?: boolean;
  /** Draws other concrete than `bands`, reaching this far each side of the centre line. */
  readonly concrete?: {readonly reach: number; draw(pen: Pen): void};
}

/** The height at which a depth from the compressed face is drawn. The top of the section is at y = 0. */
export function levelOf({bands, hogs}: Pick<FailureView, "bands" | "hogs">): (depth: number) => number {
  const height = heightOf(bands);
  return (depth) => (hogs ? depth - height : -depth);
}

/** So many pixels from the drawing's left edge, at a depth. */
type Place = (pixel: number, depth: number) => Point;

function drawStrains(pen: Pen, place: Place, [left, right]: Point, {fy, hogs}: FailureView, state: SectionState): void {
  const {neutralAxis, tensileStrain} = state;
  const [deepest, yielding] = [deepestOf(state.layers), fy / STEEL_MODULUS];
  // One scale serves every usual beam, so that the strain at the top is seen to stay put.
  const zero = left + 0.85 * (right - left);
  const scale = Math.min((right - zero) / CRUSHING_STRAIN, (zero - left) / tensileStrain);
  const [top, bottom] = [place(zero + scale * CRUSHING_STRAIN, 0), place(zero - scale * tensileStrain, deepest)];
  pen.area([place(zero, 0), top, place(zero, neutralAxis)], {tone: "compression"});
  pen.area([place(zero, neutralAxis), bottom, place(zero, deepest)], {tone: "tension"});
  pen.standsFor("$ε_y$ $ρ_b$", () => pen.line([top, place(zero - scale * yielding, deepest)], {dash: "dotted"}));
  pen.label(top, String(CRUSHING_STRAIN), {side: hogs ? "below" : "above", tone: "compression"});
  pen.label(
    place(zero - Math.max(24, (scale * tensileStrain) / 2), deepest),
    `$ε_t$ = ${formatNumber(tensileStrain, 3)}`,
    {
      side: hogs ? "above" : "below",
      tone: "tension",
      bold: true,
    },
  );
  pen.label(place(left, neutralAxis), words`$c$ = ${amount(neutralAxis, "in", 3)}`, {
    side: hogs ? "below-right" : "above-right",
    small: true,
  });
}

function drawForces(pen: Pen, place: Place, left: number, view: FailureView, state: SectionState): void {
  const {blockDepth, concreteForce, concreteDepth, layers} = state;
  const force = (pounds: number): Words => amount(Math.abs(pounds) / 1000, view.forceUnit ?? "kip", 3);
  const [toward, away] = view.hogs ? (["below", "above"] as const) : (["above", "below"] as const);
  const BLOCK = 34;
  pen.line([place(left, 0), place(left, heightOf(view.bands))], {tone: "muted", width: 1});
  pen.standsFor(BLOCK_SYMBOLS, () =>
    pen.area([place(left, 0), place(left + BLOCK, 0), place(left + BLOCK, blockDepth), place(left, blockDepth)], {
      tone: "compression",
      opacity: 0.25,
    }),
  );
  pen.label(place(left, blockDepth / 2), "$a$", {side: "left", tone: "compression"});
  pen.label(place(left + BLOCK / 2, 0), "0.85 $f′_c$", {side: toward, tone: "compression"});
  const pushes = layers.filter((layer) => layer.force > 0);
  const pulls = layers.filter((layer) => layer.force < 0);
  const resultant = (group: readonly {force: number; depth: number}[]): [force: number, depth: number] => {
    const sum = total(group.map((part) => part.force));
    return [sum, total(group.map((part) => part.force * part.depth)) / sum];
  };
  const [push, pushDepth] = resultant([{force: concreteForce, depth: concreteDepth}, ...pushes]);
  const [pull, pullDepth] = resultant(pulls);
  pen.standsFor("$C$ $M_n$ $φM_n$", () =>
    pen.arrow(place(left + BLOCK + 40, pushDepth), place(left + BLOCK, pushDepth), {tone: "compression", width: 2.4}),
  );
  pen.label(place(left + BLOCK + 44, pushDepth), "$C$", {side: "right", tone: "compression", bold: true});
  pen.standsFor("$T$ $f_y$ $M_n$ $φM_n$", () =>
    pen.arrow(place(left, pullDepth), place(left + BLOCK + 40, pullDepth), {tone: "tension", width: 2.4}),
  );
  pen.label(
    pen.shift(place(left + 52, pullDepth), 0, view.hogs ? 3 : -3),
    words`$T$ = $C$ = ${force((push - pull) / 2)}`,
    {
      side: away,
      tone: "tension",
      bold: true,
    },
  );
  const hasRoom = (pullDepth - pushDepth) * pen.mapping.scale[1] > 88;
  const arm = hasRoom ? words`$z$ = ${amount(pullDepth - pushDepth, "in", 3)}` : "$z$";
  pen.dimension(place(left + BLOCK + 18, pushDepth), place(left + BLOCK + 18, pullDepth), arm, view.hogs ? -8 : 8);
}

/** Returns the section's pen, for its bars, dimensions and handles. */
export function drawFailure(canvas: Canvas, view: FailureView): Pen {
  const {bands, state, concrete} = view;
  const [height, level] = [heightOf(bands), levelOf(view)];
  const reach = concrete?.reach ?? Math.max(...bands.map(({width}) => width)) / 2;
  const isStacked = canvas.narrow || view.above !== undefined;
  const extent = {x: [-reach, reach], y: [-height, 0]};
  const pen = canvas.frame(
    isStacked
      ? {
          ...extent,
          height: view.above ?? (canvas.small ? 224 : 272),
          margin: canvas.narrow && reach > height ? [42, 12, 32, 92] : [42, 50, 44, 50],
        }
      : {...extent, height: 342, margin: [46, 0.55 * canvas.width + 26, 48, 48]},
  );
  const turned = (outline: Point[]): Point[] => outline.map(([x, y]) => [x, level(-y)]);
  if (concrete) concrete.draw(pen);
  else pen.material("concrete", turned(sectionOutline(bands)));
  if (state && !concrete)
    pen.standsFor(BLOCK_SYMBOLS, () =>
      pen.area(turned(sectionOutline(bandsAbove(bands, state.blockDepth))), {
        tone: "compression",
        width: 0,
        opacity: 0.25,
      }),
    );
  if (view.alone) return pen;

  const diagrams = isStacked
    ? canvas.frame({
        x: [0, 1],
        y: [-height, 0],
        height: canvas.small ? 150 : 200,
        margin: [26, 0, 26, 0],
        stretch: true,
      })
    : pen;
  const [left, right] = isStacked
    ? [Math.max(8, canvas.width / 2 - 210), Math.min(canvas.width, canvas.width / 2 + 210)]
    : [0.46 * canvas.width, canvas.width];
  const place: Place = (pixel, depth) => [diagrams.fromPixel([pixel, 0])[0], level(depth)];
  if (!state) {
    diagrams.label(place((left + right) / 2, height / 2), "No bars will do", {tone: "fail", bold: true});
    return pen;
  }
  const axis = level(state.neutralAxis);
  const middle = left + 0.5 * (right - left);
  pen.line(
    [pen.shift([-reach, axis], -6, 0), isStacked ? pen.shift([reach, axis], 6, 0) : place(middle, state.neutralAxis)],
    {dash: "centre", tone: "muted", width: 0.9},
  );
  if (isStacked)
    diagrams.line([place(left, state.neutralAxis), place(middle, state.neutralAxis)], {
      dash: "centre",
      tone: "muted",
      width: 0.9,
    });
  drawStrains(diagrams, place, [left, middle - 14], view, state);
  drawForces(diagrams, place, middle + 38, view, state);
  return pen;
}

export interface Dimension {
  readonly symbol: string;
  readonly label: string;
  readonly value: number;
  readonly step: number;
  set?(value: number): void;
}

/** Across the top of the section, with a handle at its corner. */
export function drawWidth(pen: Pen, {symbol, label, value, step, set}: Dimension): void {
  pen.dimension([-value / 2, 0], [value / 2, 0], words`$${symbol}$ = ${amount(value, "in")}`, 16);
  if (set) pen.handle({at: [value / 2, 0], label, axis: "x", step: step / 2, unit: "in", move: ([x]) => set(2 * x)});
}

/** Down the left of the section, from its top, with a handle at the lower end. */
export function drawDepth(pen: Pen, x: number, {symbol, label, value, step, set}: Dimension): void {
  pen.dimension([x, 0], [x, -value], words`$${symbol}$ = ${amount(value, "in")}`, -18);
  if (set) pen.handle({at: [x, -value], label, axis: "y", step, unit: "in", move: ([, y]) => set(-y)});
}
