// Drawings are lists of shapes, patched into the page so that a redraw touches only what moved.
import {create} from "npm:d3-selection";
import type {Point} from "../../engine/core/numeric.js";
import {setSvgText} from "../core/rich-text.js";

export interface Shape {
  readonly tag: "path" | "text";
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly text?: string;
}

export function pathOf(pixels: readonly Point[], closed = false): string {
  return (
    pixels.map(([x, y], index) => `${index ? "L" : "M"}${x.toFixed(1)},${y.toFixed(1)}`).join("") +
    (closed && pixels.length ? "Z" : "")
  );
}

const shownShapes = new WeakMap<Element, Shape>();

export function patchShapes(layer: Element, shapes: readonly Shape[]): void {
  const nodes = [...layer.children];
  for (const spare of nodes.splice(shapes.length)) spare.remove();
  for (const [index, shape] of shapes.entries()) {
    let node = nodes[index];
    if (node?.tagName !== shape.tag) {
      const fresh = create(`svg:${shape.tag}`).node() as Element;
      if (node) node.replaceWith(fresh);
      else layer.append(fresh);
      node = fresh;
    }
    const before = shownShapes.get(node);
    for (const name in {...before?.attributes, ...shape.attributes}) {
      const value = shape.attributes[name];
      if (value === before?.attributes[name]) continue;
      if (value === undefined) node.removeAttribute(name);
      else node.setAttribute(name, String(value));
    }
    if (shape.text !== before?.text) setSvgText(node, shape.text ?? "");
    shownShapes.set(node, shape);
  }
}
