// What this chapter's exercises are sketched with. The origin is the middle of the conduit's top.
import type {Term} from "../../../engine/core/expression.js";
import type {Point} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import {rectangle} from "../../drawing/pen.js";
import type {Sketch} from "../../tools/practice/part.js";
import {drawDitch, drawEmbankment, drawPipe} from "../parts.js";

/** A bare number is drawn, but its size is not shown. */
type Length = Term | number;

const sizeOf = (length: Length): number => (typeof length === "number" ? length : length.value);
const labelOf = (length: Length): Words => (typeof length === "number" ? "?" : words`${length}`);

export function ditchSketch({H, bd, bc}: Record<"H" | "bd" | "bc", Length>): Sketch {
  return (canvas) => {
    const [fillHeight, ditchWidth, conduitWidth] = [sizeOf(H), sizeOf(bd), sizeOf(bc)];
    const size = fillHeight + conduitWidth;
    const [half, reach, bottom] = [ditchWidth / 2, ditchWidth / 2 + 0.3 * size, -conduitWidth - 0.04 * size];
    const pen = canvas.frame({x: [-reach, reach], y: [bottom, fillHeight], height: 250, margin: [34, 36, 32, 36]});
    drawDitch(pen, {fillHeight, ditchWidth, conduitWidth}, reach, bottom);
    drawPipe(pen, conduitWidth);
    pen.dimension([-reach, 0], [-reach, fillHeight], labelOf(H), 12);
    if (typeof bd !== "number") pen.dimension([-half, fillHeight], [half, fillHeight], words`${bd}`, 12);
    if (typeof bc !== "number") pen.dimension([-bc.value / 2, bottom], [bc.value / 2, bottom], words`${bc}`, -10);
  };
}

/** `rise` is the height of the box's top above natural ground, or its depth if `isSunk`. */
export function embankmentSketch(H: Term, bc: Term, rise: Length, {isSunk = false} = {}): Sketch {
  return (canvas) => {
    const [top, half, ground] = [H.value, bc.value / 2, isSunk ? sizeOf(rise) : -sizeOf(rise)];
    const floor = Math.min(ground, -0.8 * bc.value);
    const [reach, bottom] = [half + 0.45 * (top - floor), floor - 0.07 * (top - floor)];
    const pen = canvas.frame({x: [-reach, reach], y: [bottom, top], height: 230, margin: [8, 60, 32, 60]});
    drawEmbankment(pen, {half, reach, ground, floor, bottom, top});
    pen.dimension([-reach, 0], [-reach, top], words`${H}`, 12);
    pen.dimension([-half, bottom], [half, bottom], words`${bc}`, -10);
    if (typeof rise === "number") return;
    pen.line(
      [
        [half, 0],
        [reach, 0],
      ],
      {tone: "muted", width: 0.8},
    );
    pen.dimension([reach, Math.min(0, ground)], [reach, Math.max(0, ground)], words`${rise}`, -12);
  };
}

/** A wheel or an axle on the road. The section is across a conduit whose width is given, and otherwise along it. */
export function roadSketch(cover: Length, P: Term, {spacing, bc}: {spacing?: Term; bc?: Term}): Sketch {
  return (canvas) => {
    const top = sizeOf(cover);
    const places = spacing ? [-spacing.value / 2, spacing.value / 2] : [0];
    const reach = 0.9 * top + Math.max(spacing?.value ?? 0, bc?.value ?? 0) * 0.7;
    const [half, bottom] = bc ? [bc.value / 2, -0.5 * bc.value] : [reach, -reach / 10];
    const pen = canvas.frame({x: [-reach, reach], y: [bottom, top], height: 230, margin: [60, 44, 32, 44]});
    const outside = rectangle([-half, bottom], [half, 0]);
    pen.material("sand", rectangle([-reach, bottom], [reach, top]), outside);
    pen.material(
      "concrete",
      outside,
      ...(bc ? [rectangle([-0.85 * half, 0.85 * bottom], [0.85 * half, 0.15 * bottom])] : []),
    );
    pen.ground([
      [-reach, top],
      [reach, top],
    ]);
    for (const x of places) pen.force([x, top], -90, {length: 38, label: words`${P}`});
    pen.dimension([-reach, 0], [-reach, top], labelOf(cover), 12);
    if (spacing) pen.dimension([-spacing.value / 2, top], [spacing.value / 2, top], words`${spacing}`, -12);
    if (bc) pen.dimension([-half, bottom], [half, bottom], words`${bc}`, -10);
    else pen.label([0, bottom], "along the top of the conduit", {side: "below", tone: "muted"});
  };
}

/** A graph to pick from, with both axes running from 0 to 1. */
export function graphSketch(across: string, up: string, curve: readonly Point[], guide?: readonly Point[]): Sketch {
  return (canvas) => {
    const pen = canvas.frame({x: [0, 1], y: [0, 1], height: 130, margin: [20, 8, 20, 8], stretch: true});
    pen.line(
      [
        [0, 1],
        [0, 0],
        [1, 0],
      ],
      {tone: "muted"},
    );
    if (guide) pen.line(guide, {dash: "dashed", width: 1});
    pen.line(curve, {tone: "load", width: 2.2});
    pen.label([1, 0], across, {side: "below-left", tone: "muted", small: true});
    pen.label([0, 1], up, {side: "above-right", tone: "muted", small: true});
  };
}
