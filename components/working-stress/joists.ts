// A joist floor in section, the shear along a rib, and Paulsen's two tables.
import {
  FORM_FLARE,
  JOIST_COVER,
  JOIST_OFFSET,
  ribWeights,
  TABLE_FORM_WIDTH,
  TAPER_LENGTH,
} from "../../data/working-stress/paulsen.js";
import {leverArmShearStress} from "../../engine/concrete/allowable/shear.js";
import {linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {asPrinted, either, words} from "../../engine/core/words.js";
import {describePair, joistFloorWeight} from "../../engine/working-stress/joist-design.js";
import type {concreteJoist} from "../../engine/working-stress/joist.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {FLANGE_LEGEND, flangeGrid, type flangeSettings} from "./flange-table.js";
import {inches} from "./headings.js";
import {keysIn, within} from "./round-values.js";
import {drawDepth, drawNamedDepth} from "./section-view.js";

type Joist = typeof concreteJoist;
type Settings = typeof flangeSettings;

export const floorFigure: Figure<Joist, Settings> = {
  caption:
    "Two joists in section, to scale. The tint is the width of topping that the moment needs, out of the width $s$ that each joist has. Drag the soffit, the topping or the side of a rib.",
  draw(canvas, {inputs, outputs: {spacing, depth, requiredWidth}, detail: {chosen, flangeWidth}, set}) {
    const {width, formDepth, topping} = inputs;
    const [h, lean] = [formDepth + topping, Math.min(FORM_FLARE * formDepth, inputs.formWidth / 4)];
    const [left, right] = [-spacing / 2, 1.5 * spacing];
    const pen = canvas.frame({
      x: [left, right],
      y: [0, -Math.max(h, 14)],
      height: canvas.narrow ? 190 : 280,
      margin: [40, 34, 42, 42],
    });
    const rib = (x: number): Point[] => [
      [x - width / 2 - lean, -topping],
      [x - width / 2, -h],
      [x + width / 2, -h],
      [x + width / 2 + lean, -topping],
    ];
    pen.standsFor("$U$ $f′_c$", () =>
      pen.material("concrete", [
        [left, 0],
        [left, -topping],
        ...rib(0),
        ...rib(spacing),
        [right, -topping],
        [right, 0],
      ]),
    );
    pen.reveals("$q$ $w$", () => pen.pressure([spacing / 2, right].map((x) => [[x, 0], pen.shift([x, 0], 0, 12)])));
    pen.reveals("$b_0$", () => pen.dimension([width / 2, -h], [spacing - width / 2, -h], "$b_0$", 6));
    pen.reveals("$d$", () => drawNamedDepth(pen, spacing / 2, [0, depth], "d", 4));
    pen.reveals("$b_f$", () =>
      pen.area(rectangle([-flangeWidth / 2, 0], [flangeWidth / 2, -topping]), {tone: "accent"}),
    );
    const used = Math.min(requiredWidth, flangeWidth) / 2;
    for (const x of [0, spacing]) {
      pen.area(rectangle([x - used, 0], [x + used, -topping]), {
        tone: requiredWidth > flangeWidth ? "fail" : "compression",
        width: 0,
        opacity: 0.3,
      });
      for (const [index, bar] of (chosen?.pair ?? []).entries())
        pen.standsFor("$A_s$ $A_p$ $u$", () =>
          pen.bar(
            [x + (index ? 1 : -1) * (width / 2 - JOIST_COVER - bar.diameter / 2), -depth],
            bar.diameter,
            bar.shape,
          ),
        );
    }
    pen.dimension(
      [-used, 0],
      [used, 0],
      requiredWidth > flangeWidth ? words`needs ${inches(requiredWidth)}` : words`$b_r$ = ${inches(requiredWidth)}`,
      14,
    );
    pen.dimension([spacing / 2, 0], [right, 0], words`$s$ = ${inches(spacing)}`, 14);
    pen.dimension([-width / 2, -h], [width / 2, -h], words`$b_w$ = ${inches(width)}`, -16);
    drawNamedDepth(pen, right, [0, topping], "t");
    drawNamedDepth(pen, right, [topping, h], "D");
    pen.label([spacing, -h], chosen ? describePair(chosen) : "No design", {
      side: "below",
      bold: true,
      tone: chosen ? "ink" : "fail",
    });
    drawDepth(
      pen,
      left,
      {symbol: "h", value: h, label: "Depth of the forms", set: (value) => set({formDepth: value - topping})},
      topping + 4,
      -width / 2,
    );
    const step = {step: 0.5, unit: "in"} as const;
    pen.handle({
      ...step,
      at: [spacing / 2, -topping],
      axis: "y",
      label: "Topping",
      move: ([, y]) => set({topping: within(-y, 1.5, 6)}),
    });
    pen.handle({
      ...step,
      at: [width / 2, -h],
      axis: "x",
      label: "Width of a rib",
      move: ([x]) => set({width: within(2 * x, 3, 12)}),
    });
  },
};

export const shearChart: Chart<Joist, Settings> = {
  caption: ({detail}) =>
    detail.load === undefined
      ? "Design for a span to see the shear along a rib."
      : "The shear stress along half of a rib. A taper keeps it down where the shear is greatest.",
  data({inputs: {span, width, flare}, outputs: {depth}, detail: {load, allowed}}) {
    const curve = (extra: number): Point[] =>
      load === undefined
        ? []
        : [...linspace(0, Math.min(TAPER_LENGTH, span / 2), 10), span / 2].map((x) => [
            x,
            leverArmShearStress({
              shear: load * (span / 2 - x),
              width: width + extra * Math.max(0, 1 - x / TAPER_LENGTH),
              depth,
            }),
          ]);
    return {
      x: {label: "Distance from the support", unit: "ft", domain: [0, span / 2]},
      y: {label: "Shear stress, $v$", unit: "psi"},
      height: 260,
      series: [
        {label: "Your rib", tone: "shear", fillTo: "x", points: curve(flare)},
        {label: "With no taper", tone: "muted", thin: true, dash: "dotted", points: curve(0)},
        {
          label: "Allowed",
          tone: "fail",
          thin: true,
          dash: "dashed",
          points: [
            [0, allowed.shear],
            [span / 2, allowed.shear],
          ],
        },
      ],
    };
  },
};

const TOPPINGS = sequence(2, 4, 0.5);

export const joistTable: Table<Joist, Settings> = {
  name: "joists",
  caption: words`Paulsen's joist table, for your concrete. ${either("", words`Each $d$ is a round overall depth, less the ${inches(JOIST_OFFSET)} below his bars. `)}${FLANGE_LEGEND}`,
  data: ({inputs, outputs, settings, detail: {allowed}, system, set}) =>
    flangeGrid(system, {
      ...settings,
      allowed,
      // The bars stand at the same height in any rib, so it is the overall depth that is round.
      depths: keysIn(system, "in", sequence(7.5, 18, 0.5), sequence(200, 450, 25)).map((h) => h - JOIST_OFFSET),
      thicknesses: keysIn(system, "in", TOPPINGS, [50, 60, 75, 90, 100]),
      current: [outputs.depth, inputs.topping],
      select: (depth, topping) => set({topping, formDepth: depth + JOIST_OFFSET - topping}),
    }),
};

export const joistWeightTable: Table<Joist, Settings> = {
  name: "joist-weights",
  caption: words`Paulsen's weights, for his own sizes of rib and forms ${asPrinted(TABLE_FORM_WIDTH, "in")} wide. Click a cell to load it.`,
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: "Weight of the floor",
      unit: "psf",
      decimals: 0,
      rows: {
        label: "$b_w$ × $D$",
        keys: ribWeights,
        heading: ([width, formDepth]) => words`${inches(width)} × ${inches(formDepth)}`,
        current: ribWeights.find(
          ([width, formDepth]) =>
            width === inputs.width && formDepth === inputs.formDepth && inputs.formWidth === TABLE_FORM_WIDTH,
        ),
      },
      columns: {label: "$t$", keys: TOPPINGS, heading: inches, current: inputs.topping},
      cell: ([, , ribs], topping) => joistFloorWeight({topping, ribs}),
      select: ([width, formDepth], topping) => set({width, formDepth, topping, formWidth: TABLE_FORM_WIDTH}),
    }),
};
