// The captioned frame that drawings, charts and tables share.
import {html} from "npm:htl";
import {write} from "../../engine/core/words.js";
import {arrive, inPageOrder, type Arrival} from "../core/arrival.js";
import {live, type LiveOptions} from "../core/live.js";
import {setRichText} from "../core/rich-text.js";
import type {Captioned, Scene, Store} from "../core/store.js";

interface Framed<Code> extends Captioned<Scene>, Pick<LiveOptions, "isHeavy">, Pick<Arrival<Code>, "load"> {
  kind: "drawing" | "chart" | "data-table";
  content: readonly Node[];
  render(scene: Scene, width: number, caption: string, code: Code): void;
}

const figures = new WeakMap<Store, HTMLElement[]>();

/** A lesson's figures, in the order of the page. */
export function figuresOf(store: Store): HTMLElement[] {
  return (figures.get(store) ?? []).toSorted(inPageOrder);
}

export function svgButton(figure: () => Element, name: string): Element {
  const save = async (): Promise<void> => (await import("./svg-file.js")).downloadSvg(figure(), name);
  return html`<button type="button" class="save-svg" aria-label="Download this figure as SVG" onclick=${save}>SVG</button>`;
}

export function figureFrame<Code>(
  store: Store,
  {kind, caption, onSheet, content, load, render, isHeavy}: Framed<Code>,
): Element {
  const words = html`<span></span>`;
  const save = kind === "data-table" ? null : svgButton(() => element, store.calculator.id);
  const element: HTMLElement = html`<figure class=${kind} data-on-sheet=${onSheet ?? false}>${content}<figcaption>${words} ${save}</figcaption></figure>`;
  figures.set(store, [...(figures.get(store) ?? []), element]);
  const draw = (scene: Scene, width: number, code: Code): void => {
    const text = write(typeof caption === "function" ? caption(scene) : caption, scene.system);
    setRichText(words, text);
    render(scene, width, text, code);
  };
  arrive({
    element,
    load,
    show: (code) => live(store, element, (scene, width) => draw(scene, width, code), {sized: true, isHeavy}),
  });
  return element;
}
