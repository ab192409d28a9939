import {html} from "npm:htl";
import {FOOTING_COVER} from "../../data/columns/practice.js";
import {bars} from "../../data/concrete/bars.js";
import type {columnFooting} from "../../engine/columns/column-footing.js";
import {fullWidthCoefficient, THICKEST_BLOCK, trapezoidCoefficient} from "../../engine/columns/footing-rules.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words, write} from "../../engine/core/words.js";
import {barLine, feet, inches, segment} from "../concrete/strokes.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {footingOutline} from "./footing-outline.js";
import {dragged, keysIn} from "./round.js";

type Footing = typeof columnFooting;

export const footingFigure: Figure<Footing> = {
  caption:
    "The footing in section and in plan. Soil under the tinted area bends it about the heavy line, and diagonal tension is checked on the dashed square. Drag the footing's edge or underside, or the column's face.",
  draw(canvas, {inputs, outputs, detail: {mat}, set}) {
    const [b, a, t, d] = [6 * inputs.side, inputs.column / 2, inputs.thickness, outputs.depth];
    const {diameter, shape} = bars[mat.bar];
    const frame = {x: [-b, b], height: canvas.small ? 190 : canvas.narrow ? 270 : 340} as const;
    const stub = 0.3 * b;
    const [section, plan] = canvas.row(
      [
        {...frame, y: [-t, stub], margin: [62, 40, 50, 14]},
        {...frame, y: [-b, b], margin: [16, 14, canvas.small ? 26 : 60, 40]},
      ],
      {stack: true},
    );
    const spread = b - FOOTING_COVER - diameter / 2;
    const places = mat.fits ? linspace(-spread, spread, mat.count - 1) : [];
    const inner = Math.min(b, a + d);

    section.material("concrete", footingOutline(a, b, t, stub));
    section.pressure(
      [-b, b].map((x) => [[x, -t], section.shift([x, -t], 0, -26)]),
      "reaction",
    );
    section.label(section.shift([0, -t], 0, -26), words`$q$ = ${amount(outputs.pressure, "psf")}`, {
      side: "below",
      tone: "reaction",
    });
    section.force([0, stub], -90, {length: 38, label: words`$P$ = ${amount(inputs.load, "lb")}`});
    section.label([-a, stub / 2], words`$a$ = ${inches(inputs.column)}`, {side: "left"});
    section.reveals("$d$", () => section.dimension([-b, -d], [-b, 0], "$d$", -14));
    const level = -d - diameter / 2;
    const end = (side: number): Point[] =>
      inputs.ends === "hooked"
        ? [
            [side * (spread - 2), level + 3],
            [side * spread, level + 3],
          ]
        : [];
    if (mat.fits) barLine(section, [...end(-1), [-spread, level], [spread, level], ...end(1).reverse()], diameter);
    section.bars(
      places.map((x) => [x, level + diameter]),
      diameter,
      shape,
    );
    for (const side of [-1, 1])
      segment(section, [side * a, 0], [side * inner, a - inner], {tone: "shear", dash: "dashed"});
    section.dimension([b, -t], [b, 0], words`$t$ = ${inches(t)}`, -14);
    const drag = {unit: "in", step: 1} as const;
    section.handle({
      ...drag,
      at: [0, -t],
      label: "Underside",
      axis: "y",
      move: ([, y]) => set({thickness: dragged(-y, 8)}),
    });
    section.handle({
      ...drag,
      at: [a, stub / 2],
      label: "Face of the column",
      axis: "x",
      step: 0.5,
      move: ([x]) => set({column: dragged(2 * x, 6)}),
    });

    plan.material("concrete", rectangle([-b, -b], [b, b]));
    const grid = places.flatMap((x): Point[][] => [
      [
        [x, -spread],
        [x, spread],
      ],
      [
        [-spread, x],
        [spread, x],
      ],
    ]);
    plan.standsFor("$A_s$ $Σo$ $u$", () => plan.lines(grid, {tone: "steel", width: 0.6}));
    const hinge = inputs.section === "trapezoid" ? a : b;
    plan.area(
      [
        [a, -hinge],
        [b, -b],
        [b, b],
        [a, hinge],
      ],
      {tone: "moment", opacity: 0.25, width: 1},
    );
    plan.standsFor("$a$ $f_b$", () => plan.material("concrete", rectangle([-a, -a], [a, a])));
    plan.standsFor("$M$ $C$ $V$", () => segment(plan, [a, -hinge], [a, hinge], {tone: "moment", width: 3.5}));
    plan.area(rectangle([-inner, -inner], [inner, inner]), {tone: "shear", dash: "dashed", opacity: 0, width: 1.8});
    plan.dimension([-b, -b], [-b, b], words`$B$ = ${feet(inputs.side, 4)}`, 14);
    plan.label([0, -b], mat.fits ? `${outputs.bars}, each way` : "No bars fit", {
      side: "below",
      tone: mat.fits ? "steel" : "fail",
    });
    plan.handle({
      ...drag,
      at: [b, 0],
      label: "Edge of the footing",
      axis: "x",
      step: 1.5,
      move: ([x]) => set({side: snap(Math.max(2, x / 6), 0.25, "ft")}),
    });
  },
};

export const coefficientChart: Chart<Footing> = {
  caption: "Paulsen's diagram of $C$, rebuilt from the inferred formula. Each thin curve is one size of column.",
  data({inputs: {column, side}, outputs, system}) {
    const last = Math.max(12, 4 * Math.ceil(side / 4));
    const curve = (a: number, rule = trapezoidCoefficient): Point[] =>
      linspace(Math.min(last, a / 12), last, 30).map((B) => [B, rule({a, b: 12 * B})]);
    return {
      x: {label: "Side of the footing, $B$", unit: "ft", domain: [2, last]},
      y: {label: "Coefficient, $C$", unit: "in"},
      series: [
        ...keysIn(system, "in", {US: [10, 20, 30, 40], SI: [250, 500, 750, 1000]}).map((a) => ({
          points: curve(a),
          tag: inches(a),
          tone: "muted" as const,
          thin: true,
        })),
        {points: curve(column), label: "Your column, by the trapezoid", tone: "moment"},
        {points: curve(column, fullWidthCoefficient), label: "By the full width", tone: "load", dash: "dashed"},
      ],
      current: {at: [side, outputs.coefficient]},
    };
  },
};

/** Offers the thinnest footing that passes. */
export function designOffer({
  outputs: {designSide: side, designThickness: thickness},
  system,
  set,
}: Scene<Footing>): Node {
  if (side === null || thickness === null)
    return html`<p>No block up to ${write(inches(THICKEST_BLOCK), system)} thick works here. The column is too narrow for its load, or the block's own weight uses up the soil's strength.</p>`;
  const size = write(words`${feet(side, 4)} square and ${inches(thickness)} thick`, system);
  return html`<p>The thinnest footing that passes every check is ${size}. <button type="button" class="try-it" onclick=${() => set({side, thickness})}>Use that size</button></p>`;
}
