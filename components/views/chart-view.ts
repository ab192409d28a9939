// A lesson's chart. Plot is fetched only by pages that have one, and does not hold up their first drawing.
import {html} from "npm:htl";
import type {Store} from "../core/store.js";
import type {Chart} from "./chart.js";
import {figureFrame} from "./figure-frame.js";

export function chartView(store: Store, {data, ...captioned}: Chart): Element {
  const holder = html`<div></div>`;
  return figureFrame(store, {
    ...captioned,
    kind: "chart",
    content: [holder],
    async load() {
      // The first screen's symbols have the line before Plot does.
      await Promise.allSettled([import("./math.js")]);
      return (await import("./chart.js")).chartPainter(holder, {holdsAxes: true});
    },
    render: (scene, width, words, paint) => paint(data(scene), width, scene.system, words),
  });
}
