// Points that the reader drags, by mouse, touch or arrow keys.
import {drag, type D3DragEvent} from "npm:d3-drag";
import {select} from "npm:d3-selection";
import type {Point} from "../../engine/core/numeric.js";
import type {Unit} from "../../engine/core/units.js";
import {roundStep, snap} from "./snap.js";

export interface HandleRequest {
  readonly at: Point;
  /** Names it to a screen reader, and must be unique in the drawing: "Load 2". */
  readonly label: string;
  /** The one direction that it moves in, if only one. */
  readonly axis?: "x" | "y";
  /** It moves in round steps of this size; 0.25 ft unless given. */
  readonly step?: number;
  readonly unit?: Unit;
  move(to: Point): void;
  /** Called by the Delete key. */
  remove?(): void;
}

export interface Handle extends HandleRequest {
  readonly pixel: Point;
  fromPixel(pixel: Point): Point;
}

const KEYS: Record<string, Point> = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};
const GLYPHS = {
  x: "M-1.5,-2.7L-4.5,0L-1.5,2.7ZM1.5,-2.7L4.5,0L1.5,2.7Z",
  y: "M-2.7,-1.5L0,-4.5L2.7,-1.5ZM-2.7,1.5L0,4.5L2.7,1.5Z",
  both: "M-2.5,0a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0",
};

function moveTo({at, axis, step = 0.25, unit = "ft", move}: Handle, [x, y]: Point): void {
  const to: Point = [axis === "y" ? at[0] : snap(x, step, unit), axis === "x" ? at[1] : snap(y, step, unit)];
  if (to[0] !== at[0] || to[1] !== at[1]) move(to);
}

function onKey(event: KeyboardEvent, handle: Handle): void {
  const direction = KEYS[event.key];
  if (direction) {
    const {at, pixel, step = 0.25, unit = "ft"} = handle;
    const size = roundStep(step, unit) * (event.shiftKey ? 4 : 1);
    const toward = handle.fromPixel([pixel[0] + direction[0], pixel[1] + direction[1]]);
    const shifted = (axis: 0 | 1): number =>
      at[axis] + (direction[axis] ? Math.sign(toward[axis] - at[axis]) * size : 0);
    moveTo(handle, [shifted(0), shifted(1)]);
  } else if (handle.remove && ["Delete", "Backspace"].includes(event.key)) handle.remove();
  else return;
  event.preventDefault();
}

/** Returns a function that shows a drawing's handles. `onGrip` hears when a drag begins and ends. */
export function handlePainter(
  layer: SVGGElement,
  onGrip: (isHeld: boolean) => void,
): (handles: readonly Handle[]) => void {
  const dragging = drag<SVGGElement, Handle>()
    .touchable(true)
    .subject((_, {pixel: [x, y]}) => ({x, y}))
    .on("start", () => onGrip(true))
    .on("drag", function ({x, y}: D3DragEvent<SVGGElement, Handle, unknown>) {
      // The datum that d3 passes is the one from the start of the drag.
      const handle = select<SVGGElement, Handle>(this).datum();
      moveTo(handle, handle.fromPixel([x, y]));
    })
    .on("end", () => onGrip(false));

  return (handles) => {
    select(layer)
      .selectAll<SVGGElement, Handle>("g")
      .data(handles, ({label}) => label)
      .join((enter) => {
        const group = enter
          .append("g")
          .attr("class", ({axis}) => `handle ${axis ?? "both"}`)
          .attr("tabindex", 0)
          .attr("role", "button");
        group
          .attr("aria-label", ({label}) => `${label}: drag, or use the arrow keys`)
          .on("keydown", onKey)
          .call(dragging);
        group.append("circle").attr("r", 17).attr("class", "reach");
        group.append("circle").attr("r", 7).attr("class", "knob");
        group.append("path").attr("d", ({axis}) => GLYPHS[axis ?? "both"]);
        return group;
      })
      .attr("transform", ({pixel: [x, y]}) => `translate(${x.toFixed(1)},${y.toFixed(1)})`);
  };
}
