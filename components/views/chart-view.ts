// A lesson's chart. Plot is fetched only by pages that have one, and does not hold up their first result.
import {html} from "npm:htl";
import type {Store} from "../core/store.js";
import type {Chart, ChartData, ChartPainter} from "./chart.js";
import {figureFrame} from "./figure-frame.js";

export const chartHeight = ({height}: ChartData, width: number): number => height ?? (width < 480 ? 270 : 320);

export function chartView(store: Store, {data, ...captioned}: Chart): Element {
  const holder = html`<div aria-busy="true"></div>` as HTMLElement;
  let paint: ChartPainter | undefined;
  let waiting: Parameters<ChartPainter> | undefined;
  import("./chart.js")
    .then(({chartPainter}) => {
      paint = chartPainter(holder, {holdsAxes: true});
      if (waiting) paint(...waiting);
    })
    .catch((error: Error) =>
      holder.replaceChildren(html`<span class="view-error notice">This could not be shown: ${error.message}</span>`),
    )
    .finally(() => {
      holder.removeAttribute("aria-busy");
      holder.removeAttribute("style");
    });
  return figureFrame(store, {
    ...captioned,
    kind: "chart",
    content: [holder],
    render(scene, width, words) {
      waiting = [data(scene), width, scene.system, words];
      if (paint) paint(...waiting);
      else holder.style.minHeight = `${chartHeight(waiting[0], width)}px`;
    },
  });
}
