// Saves a figure as an SVG file that stands on its own.
import {svg} from "npm:htl";
import {download} from "./download.js";

const LINE = 18;

/** A chart's legend is HTML on the page, and is redrawn under the chart. Returns the height that it takes. */
function addLegend(figure: Element, file: SVGElement, top: number): number {
  const ramp = figure.querySelector("svg[class*=ramp]")?.cloneNode(true) as SVGElement | undefined;
  if (ramp) file.append(svg`<g transform="translate(40,${top})">${ramp}</g>`);
  const items = [...figure.querySelectorAll(".legend > span")];
  for (const [index, item] of items.entries()) {
    file.append(
      svg`<g transform="translate(54,${top + LINE * index + 6})">${item.querySelector("path")?.cloneNode()}<text x="32" y="8" text-anchor="start" fill="currentColor">${item.textContent}</text></g>`,
    );
  }
  return LINE * items.length + (ramp ? 56 : 0);
}

export function downloadSvg(figure: Element, name: string): void {
  const picture = figure.querySelector("svg");
  if (!picture) return;
  const file = picture.cloneNode(true) as SVGSVGElement;
  const {width, height: drawn} = picture.viewBox.baseVal;
  const height = drawn + addLegend(figure, file, drawn);
  for (const unwanted of file.querySelectorAll(".handles, style")) unwanted.remove();
  file
    .querySelector(".labels")
    ?.setAttribute(
      "style",
      "paint-order:stroke;stroke:var(--paper);stroke-width:3px;stroke-linejoin:round;white-space:pre",
    );
  file.prepend(
    svg`<title>${picture.ariaLabel}</title>`,
    svg`<rect width=${width} height=${height} fill="var(--paper)" />`,
  );
  const attributes = {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    color: "var(--ink)",
    "font-size": 12.5,
    "font-family": "'Source Sans 3', 'Segoe UI', Helvetica, Arial, sans-serif",
  };
  for (const [attribute, value] of Object.entries(attributes)) file.setAttribute(attribute, String(value));
  const theme = getComputedStyle(figure);
  const text = new XMLSerializer()
    .serializeToString(file)
    .replace(
      /var\((--[\w-]+)\)/g,
      (_, token: string) => theme.getPropertyValue(token) || theme.getPropertyValue("--paper"),
    );
  download(`${name}.svg`, "image/svg+xml", text);
}
