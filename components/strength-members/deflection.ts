// A cracked beam, its sag, and how its stiffness falls with load.
import type {EditionName} from "../../data/strength/editions.js";
import {bandsAbove} from "../../engine/concrete/section.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {deflectionLimits} from "../../data/strength-members/service.js";
import {amount, words} from "../../engine/core/words.js";
import type {serviceDeflection} from "../../engine/strength-members/service-deflection.js";
import {effectiveInertia, elasticDeflection} from "../../engine/strength-members/stiffness.js";
import {drawSection, drawSteelArea, sectionOutline} from "../concrete/section.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";

type Deflection = typeof serviceDeflection;

/** Moment and sag as shares of their greatest values, a share of the way along. */
const SHAPES = {
  simple: {moment: (x: number) => 4 * x * (1 - x), sag: (x: number) => 3.2 * (x - 2 * x ** 3 + x ** 4)},
  cantilever: {moment: (x: number) => (1 - x) ** 2, sag: (x: number) => (6 * x ** 2 - 4 * x ** 3 + x ** 4) / 3},
};

export const sagFigure: Figure<Deflection> = {
  caption:
    "The beam to scale, cracked wherever the moment passes $M_{cr}$, and its sag, magnified and drawn downward: under dead load ($Δ_D$), under all load ($Δ_i$), and in the long term. Drag the end or the soffit.",
  draw(canvas, {inputs, outputs, set}) {
    const [span, height, isSimple] = [12 * inputs.span, inputs.thickness, inputs.support === "simple"];
    const shape = SHAPES[inputs.support];
    const beam = canvas.frame({
      x: [0, span],
      y: [-height, 0],
      height: canvas.narrow ? 130 : 160,
      margin: [44, 20, 28, 20],
    });
    beam.standsFor("$f′_c$ $E_c$", () => beam.material("concrete", rectangle([0, -height], [span, 0])));
    beam.reveals("$L$", () => beam.dimension([0, -height], [span, -height], "$L$", -10));
    beam.reveals("$h$", () => beam.dimension([span / 12, -height], [span / 12, 0], "$h$", 6));
    beam.standsFor("$w_D$ $w_L$", () =>
      beam.pressure([0, span].map((x) => [[x, 0], beam.shift([x, 0], 0, 18)] as const)),
    );
    beam.label(
      beam.shift([span / 2, 0], 0, 18),
      words`${amount(inputs.deadLoad + inputs.liveLoad, "kip/ft")} on ${amount(inputs.span, "ft")}`,
      {side: "above", tone: "load"},
    );
    const level = (fromCompression: number): number => (isSimple ? -fromCompression : fromCompression - height);
    beam.line(
      [2, span - 2].map((x) => [x, level(height - inputs.below)]),
      {tone: "steel", width: 2},
    );
    if (inputs.compressionSteel > 0)
      beam.standsFor("$A′_s$", () =>
        beam.line(
          [2, span - 2].map((x) => [x, level(inputs.compressionDepth)]),
          {tone: "steel", width: 2},
        ),
      );
    const cracks: Point[][] = [];
    for (const x of linspace(0.02, 0.98, 24)) {
      const moment = outputs.moment * shape.moment(x);
      if (moment <= outputs.crackingMoment) continue;
      const tip = height - (height - outputs.neutralAxis) * (1 - 0.6 * (outputs.crackingMoment / moment));
      cracks.push([
        [x * span, level(height)],
        beam.shift([x * span, level((height + tip) / 2)], 2, 0),
        [x * span, level(tip)],
      ]);
    }
    beam.standsFor("$M_{cr}$", () => beam.lines(cracks, {tone: "tension", width: 1}));
    if (isSimple) for (const x of [0, span]) beam.support([x, -height], x === 0 ? "pin" : "roller");
    else beam.support([0, -height / 2], "fixed", 180, height / 2 / beam.pixels(1) + 10);
    beam.handle({
      at: [span, -height / 2],
      label: "End of the span",
      axis: "x",
      step: 6,
      unit: "in",
      move: ([x]) => set({span: x / 12}),
    });
    beam.handle({
      at: [span / 2, -height],
      label: "Soffit",
      axis: "y",
      step: 0.5,
      unit: "in",
      move: ([, y]) => set({thickness: -y}),
    });

    const [left, right] = [beam.toPixel([0, 0])[0], beam.toPixel([span, 0])[0]];
    const sag = canvas.frame({
      x: [0, 1],
      y: [0, -Math.max(outputs.total, outputs.allowed)],
      height: canvas.narrow ? 202 : 242,
      margin: [24, canvas.width - right, 40, left],
      stretch: true,
    });
    sag.line(
      [
        [0, 0],
        [1, 0],
      ],
      {tone: "muted", width: 0.8},
    );
    // A label stands against its curve if it fits between the lines. Otherwise it goes outside, and names its line.
    const {dead, immediate, total} = outputs;
    const fits = (from: number, to: number, pixels: number): boolean =>
      !isSimple || sag.toPixel([0, -to])[1] - sag.toPixel([0, -from])[1] > pixels;
    const stages = [
      ["dead load", "$Δ_D$", dead, "dotted", fits(0, dead, 25) ? dead : 0],
      ["with live load", "$Δ_i$", immediate, "dashed", fits(immediate, total, 32) ? immediate : total],
      ["in the long term", "$Δ$", total, "solid", total],
    ] as const;
    for (const [index, [name, symbol, size, dash, place]] of stages.entries()) {
      sag.line(
        linspace(0, 1, 40).map((x) => [x, -size * shape.sag(x)]),
        {tone: "deflection", dash, width: dash === "solid" ? 2.2 : 1.4},
      );
      const side = isSimple ? (index === 0 ? "above" : "below") : "below-left";
      sag.label(
        sag.shift([isSimple ? 0.5 : 1, -place], 0, side === "above" ? 3 : 0),
        words`${canvas.narrow && index < 2 ? "" : `${name}, `}${symbol} = ${amount(size, "in", 3)}${place === size ? "" : ` (${dash})`}`,
        {side, tone: "deflection"},
      );
    }
    const peak = isSimple ? 0.5 : 1;
    for (const [symbol, from, to] of [
      ["$Δ_L$", outputs.dead, outputs.immediate],
      ["$Δ_t$", outputs.immediate, outputs.total],
      ["$Δ_a$", outputs.dead, outputs.total],
    ] as const)
      sag.reveals(symbol, () => sag.dimension([peak, -to], [peak, -from], symbol, isSimple ? 100 : 10));
  },
};

export const crackedFigure: Figure<Deflection> = {
  caption:
    "The section at a crack, with its compressed face uppermost. Only the tinted concrete and the bars are at work, so it bends like the transformed section beside it.",
  draw(canvas, {inputs, outputs: {neutralAxis}, detail: {bands, modularRatio}}) {
    const [half, depth] = [at(bands, 0).width / 2, inputs.thickness - inputs.below];
    // Each layer of bars becomes a strip of concrete, as wide as fits the drawing.
    const strip = 1.3 * half;
    const view = {x: [-strip, strip], y: [-inputs.thickness, 0], height: 230};
    const [pen, transformed] = canvas.row([
      {...view, margin: [26, 6, 28, 34], title: "Cracked"},
      {...view, margin: [26, 34, 28, 6], title: "Transformed"},
    ]);
    pen.standsFor("$I_g$", () => drawSection(pen, bands, neutralAxis));
    pen.standsFor("$A_s$ $f_s$", () => drawSteelArea(pen, inputs.steel, depth, inputs.width));
    pen.dimension([-inputs.width / 2, -inputs.thickness], [inputs.width / 2, -inputs.thickness], "$b_w$", -6);
    drawSteelArea(pen, inputs.compressionSteel, inputs.compressionDepth, inputs.width, 2);
    const drawStrip = (area: number, level: number): void =>
      transformed.area(rectangle([-strip, -level - area / strip / 4], [strip, -level + area / strip / 4]), {
        tone: "steel",
        opacity: 0.4,
      });
    transformed.standsFor("$I_{cr}$", () => {
      transformed.area(sectionOutline(bandsAbove(bands, neutralAxis)), {tone: "compression", opacity: 0.25});
      drawStrip(modularRatio * inputs.steel, depth);
    });
    if (inputs.compressionSteel > 0) drawStrip((modularRatio - 1) * inputs.compressionSteel, inputs.compressionDepth);
    transformed.label(
      [0, -depth + (modularRatio * inputs.steel) / strip / 4],
      words`$nA_s$ = ${amount(modularRatio * inputs.steel, "in²", 3)}`,
      {side: "above", tone: "steel"},
    );
    for (const each of [pen, transformed])
      each.line(
        [
          [-strip, -neutralAxis],
          [strip, -neutralAxis],
        ],
        {dash: "centre"},
      );
    transformed.label([0, -neutralAxis], words`$kd$ = ${amount(neutralAxis, "in", 3)}`, {side: "below"});
    pen.dimension([-half, -depth], [-half, 0], words`$d$ = ${amount(depth, "in")}`);
  },
};

export const loadDeflectionChart: Chart<Deflection> = {
  caption:
    "Moment against immediate deflection. Each curve leaves the uncracked line and drifts towards the fully cracked one.",
  data({inputs: {support, span}, outputs, detail: {modulus}}) {
    const {grossInertia: gross, crackedInertia: cracked, crackingMoment} = outputs;
    const top = Math.max(1.25 * outputs.moment, 2 * crackingMoment);
    const point = (moment: number, inertia: number): Point => [
      elasticDeflection(support, moment, span, modulus, inertia).value,
      moment,
    ];
    const curve = (edition: EditionName): Point[] =>
      linspace(0, top, 60).map((moment) =>
        point(moment, effectiveInertia({edition, gross, cracked, ratio: crackingMoment / moment}).value),
      );
    return {
      x: {label: "Immediate deflection", unit: "in"},
      y: {label: "Service moment", unit: "kip·ft"},
      series: [
        ...(
          [
            ["uncracked", gross],
            ["cracked", cracked],
          ] as const
        ).map(([tag, inertia]) => ({
          tag,
          points: [point(0, inertia), point(top, inertia)],
          tone: "muted" as const,
          thin: true,
        })),
        {label: "318-99 and 318-14", points: curve("318-14"), dash: "dashed"},
        {label: "318-19", points: curve("318-19"), tone: "deflection"},
      ],
      rules: [{y: crackingMoment, label: "cracks"}],
      current: {at: [outputs.immediate, outputs.moment]},
    };
  },
};

export const limitTable: Table<Deflection> = {
  name: "deflection-limits",
  caption:
    "The code's limits for your span. The first two count live load alone, and a floor with finishes must meet the second as well as its own. Click a row to load it.",
  data({inputs, outputs, set}) {
    const uses = Object.keys(deflectionLimits) as (keyof typeof deflectionLimits)[];
    return {
      columns: [
        {label: "The beam carries"},
        {label: "Limit"},
        {label: "Allowed", unit: "in", decimals: 2},
        {label: "Yours", unit: "in", decimals: 2},
      ],
      rows: Object.values(deflectionLimits).map(({label, ratio, counts}) => [
        label,
        `$L$/${ratio}`,
        (12 * inputs.span) / ratio,
        outputs[counts],
      ]),
      current: {row: uses.indexOf(inputs.use)},
      select: (row) => set({use: at(uses, row)}),
    };
  },
};
