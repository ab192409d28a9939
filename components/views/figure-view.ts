// A lesson's drawing, patched into its SVG as the result changes.
import {svg} from "npm:htl";
import {plainText} from "../core/rich-text.js";
import type {Scene, Store} from "../core/store.js";
import {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {handlePainter} from "../drawing/handles.js";
import {placeLabels} from "../drawing/labels.js";
import {materialPatterns} from "../drawing/materials.js";
import type {Mapping} from "../drawing/pen.js";
import {patchShapes} from "../drawing/shapes.js";
import {figureFrame} from "./figure-frame.js";

let figureCount = 0;

export function figureView(store: Store, {draw, ...captioned}: Figure): Element {
  const prefix = `figure-${++figureCount}-`;
  const [shapes, labels, handles] = [
    svg`<g fill="none" stroke-linejoin="round">`,
    svg`<g class="labels">`,
    svg`<g class="handles">`,
  ];
  const picture = svg`<svg role="group">${materialPatterns(prefix)}${shapes}${labels}${handles}</svg>`;
  let canvas = new Canvas(0, prefix);
  let held: readonly Mapping[] = [];

  const paint = (scene: Scene, width: number): void => {
    canvas = new Canvas(width, prefix, scene.system, held);
    draw(canvas, scene);
    const viewBox = `0 0 ${width} ${Math.ceil(canvas.height)}`;
    if (picture.getAttribute("viewBox") !== viewBox) picture.setAttribute("viewBox", viewBox);
    patchShapes(shapes, canvas.shapes);
    patchShapes(
      labels,
      placeLabels(
        canvas.labels,
        canvas.handles.map(({pixel}) => pixel),
        width,
        canvas.height,
      ),
    );
    paintHandles(canvas.handles);
  };
  const paintHandles = handlePainter(handles as SVGGElement, (isHeld) => {
    held = isHeld ? canvas.mappings : [];
    if (!isHeld) paint(store.scene, canvas.width);
  });

  return figureFrame(store, {
    ...captioned,
    kind: "drawing",
    content: [picture],
    render(scene, width, words) {
      picture.ariaLabel = plainText(words);
      paint(scene, width);
    },
  });
}
