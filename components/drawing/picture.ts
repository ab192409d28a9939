// The SVG that shows a canvas, and is patched to show the next.
import {svg} from "npm:htl";
import type {UnitSystem} from "../../engine/core/units.js";
import {Canvas, type Framing, type Pointer} from "./canvas.js";
import {handlePainter} from "./handles.js";
import {placeLabels} from "./labels.js";
import {materialPatterns} from "./materials.js";
import {patchShapes} from "./shapes.js";

let pictureCount = 0;

export class Picture {
  readonly element: SVGElement;
  canvas = new Canvas(0, "");
  private readonly prefix = `figure-${++pictureCount}-`;
  private readonly shapes = svg`<g fill="none" stroke-linejoin="round">`;
  private readonly labels = svg`<g class="labels">`;
  private readonly paintHandles;
  private held?: Framing["held"];
  private pointer?: Pointer;
  private repaint?: () => void;

  /** Without `afterDrag`, which is to paint it again, it has no handles. */
  constructor(afterDrag?: () => void) {
    const handles = svg`<g class="handles">`;
    this.element = svg`<svg role=${afterDrag ? "group" : "img"}>${materialPatterns(this.prefix)}${this.shapes}${this.labels}${handles}</svg>`;
    this.paintHandles =
      afterDrag &&
      handlePainter(handles as SVGGElement, (isHeld) => {
        this.held = isHeld ? this.canvas.mappings : undefined;
        if (!isHeld) afterDrag();
      });
  }

  paint(width: number, system: UnitSystem, draw: (canvas: Canvas) => void, framing?: Framing): void {
    const canvas = new Canvas(width, this.prefix, system, {held: this.held, pointer: this.pointer, ...framing});
    this.repaint = () => this.paint(width, system, draw, framing);
    draw((this.canvas = canvas));
    const viewBox = `0 0 ${width} ${Math.ceil(canvas.height)}`;
    if (this.element.getAttribute("viewBox") !== viewBox) this.element.setAttribute("viewBox", viewBox);
    const knobs = this.paintHandles ? canvas.handles.map(({pixel}) => pixel) : [];
    patchShapes(this.shapes, canvas.shapes);
    patchShapes(this.labels, placeLabels(canvas.labels, knobs, width, canvas.height));
    this.paintHandles?.(canvas.handles);
    if (this.pointer) this.markLit();
  }

  /** Dims all but what stands for the symbols pointed at. With no pointer, it shows the drawing as it was. */
  light(pointer?: Pointer): void {
    if (pointer === this.pointer) return;
    this.pointer = pointer;
    this.repaint?.();
    this.markLit();
  }

  private markLit(): void {
    const {pointer = () => false, canvas} = this;
    const runs = canvas.meanings.filter(({text}) => pointer(text));
    this.element.classList.toggle("pointed", this.pointer !== undefined);
    for (const [index, node] of [...this.shapes.children].entries())
      node.classList.toggle(
        "lit",
        runs.some(({from, to}) => from <= index && index < to),
      );
    for (const [index, node] of [...this.labels.children].entries())
      node.classList.toggle("lit", pointer(canvas.labels[index]?.text ?? ""));
  }
}
