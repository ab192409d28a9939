import {AXLE_SPACING, trucks} from "../../data/loads/trucks.js";
import {number} from "../../engine/core/inputs.js";
import {at, linspace, total, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {highwaySpan} from "../../engine/loads/highway-span.js";
import {
  governingAxle,
  momentAt,
  onSpan,
  peakMoment,
  placeAxles,
  worstPosition,
} from "../../engine/loads/moving-axles.js";
import {laneMoment} from "../../engine/loads/rules.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";

export const truckSettings = {
  shift: number({
    label: "Move the truck from its worst position",
    symbol: "\\Delta x",
    unit: "ft",
    default: 0,
    slider: [-40, 40, 0.5],
  }),
};

export const truckFigure: Figure<typeof highwaySpan, typeof truckSettings> = {
  caption:
    "The truck's axles on the span, to scale, and the moment that they cause, without impact. Sagging moment is drawn downward, and the dashed line is the greatest for any position. Drag the truck or the support.",
  draw(canvas, {inputs: {truck, span}, outputs, settings, set}) {
    const loads = trucks[truck].axles;
    const front = outputs.worstPosition + settings.shift;
    const axles = placeAxles(loads, front);
    const rear = at(axles, -1)[0];
    const x = [0, span, rear - 2, front + 2];
    const pen = canvas.frame({x, y: [0, 1], height: 172, margin: [112, 22, 58, 22], stretch: true});
    const above = (position: number, pixels: number): Point => pen.shift([position, 1], 0, pixels);
    pen.ground([
      [pen.bounds.left, 1],
      [0, 1],
    ]);
    pen.ground([
      [span, 1],
      [pen.bounds.right, 1],
    ]);
    pen.material("concrete", rectangle(above(0, -9), above(span, 0)));
    pen.support(above(0, -9), "pin");
    pen.support(above(span, -9), "roller");
    pen.dimension(above(0, -34), above(span, -34), words`$L$ = ${amount(span, "ft")}`, -6);
    pen.area(rectangle(above(rear - 2, 14), above(front + 2, 28)), {tone: "muted", width: 1});
    const isCramped = AXLE_SPACING < pen.pixels(56);
    for (const [index, [position, load]] of axles.entries()) {
      pen.dot(above(position, 7), "ink", 6);
      pen.standsFor(load === Math.max(...loads) ? "$P_a$ $P_w$ $R$" : "$R$", () =>
        pen.force(above(position, 28), -90, {
          length: 14 + load + (isCramped && index === 1 ? 16 : 0),
          label: amount(load, "kip"),
        }),
      );
    }
    const grip = front - AXLE_SPACING / 2;
    pen.handle({
      at: above(grip, 21),
      label: "Truck",
      axis: "x",
      step: 0.5,
      move: ([to]) => set({shift: snap(settings.shift + to - grip, 0.5, "ft")}),
    });
    pen.handle({
      at: above(span, -40),
      label: "Right support",
      axis: "x",
      step: 1,
      move: ([to]) => set({span: Math.max(snap(4, 1, "ft"), to)}),
    });

    const diagram = canvas.frame({
      x,
      y: [0, -outputs.truckMoment],
      height: canvas.narrow ? 130 : 190,
      margin: [14, 22, 26, 22],
      stretch: true,
    });
    const corners = onSpan(axles, span).map(([position]): Point => [position, -momentAt(axles, span, position)]);
    diagram.area([[span, 0], ...corners, [0, 0]], {tone: "moment", width: 1.6});
    diagram.line(
      [
        [0, -outputs.truckMoment],
        [span, -outputs.truckMoment],
      ],
      {tone: "muted", dash: "dashed", width: 1},
    );
    const peak = corners.reduce((lowest, corner) => (corner[1] < lowest[1] ? corner : lowest), [span / 2, 0]);
    diagram.label(peak, words`${settings.shift ? "" : "$M_t$ = "}${amount(-peak[1], "kip·ft")}`, {
      side: "below",
      tone: "moment",
      bold: true,
    });
  },
};

export const placingFigure: Figure<typeof highwaySpan> = {
  caption:
    "The span as a free body, with the truck in its worst position. Midspan, dashed, lies half-way between the governing axle, drawn heavy, and the resultant $R$ of the axles on the span.",
  draw(canvas, {inputs: {truck, span}, outputs}) {
    const axles = onSpan(placeAxles(trucks[truck].axles, outputs.worstPosition), span);
    const [section] = governingAxle(axles, span);
    const load = total(axles.map(([, each]) => each));
    const centre = total(axles.map(([x, each]) => x * each)) / load;
    const pen = canvas.frame({x: [0, span], y: [0, 1], height: 232, margin: [120, 26, 102, 26], stretch: true});
    const above = (x: number, pixels: number): Point => pen.shift([x, 1], 0, pixels);
    pen.material("concrete", rectangle(above(0, -9), above(span, 0)));
    pen.line([above(span / 2, 62), above(span / 2, -22)], {dash: "dashed", width: 1});
    for (const [x, each] of axles) pen.force(above(x, 0), -90, {length: 14 + each, width: x === section ? 3.4 : 1.5});
    pen.force(above(centre, 54), -90, {length: 38, tone: "weight", label: words`$R$ = ${amount(load, "kip")}`});
    pen.line([above(centre, 54), above(centre, -9)], {tone: "weight", dash: "dotted"});
    pen.force(above(0, -9), 90, {length: 28, tone: "reaction", label: "$R_A$", side: "right"});
    pen.force(above(span, -9), 90, {length: 28, tone: "reaction"});
    pen.dimension(above(Math.min(centre, section), -9), above(Math.max(centre, section), -9), "$e$", -18);
    pen.dimension(above(0, -44), above(section, -44), words`$a$ = ${amount(section, "ft")}`, -12);
    pen.dimension(above(centre, -70), above(span, -70), "$a$ again", -6);
  },
};

export const laneFigure: Figure<typeof highwaySpan> = {
  caption: "The lane load: a queue from end to end, and one heavy axle where it does most harm.",
  draw(canvas, {inputs: {truck, span}, outputs}) {
    const {laneLoad, lanePoint} = trucks[truck];
    const pen = canvas.frame({x: [0, span], y: [0, 1], height: 140, margin: [84, 26, 46, 26], stretch: true});
    const above = (x: number, pixels: number): Point => pen.shift([x, 1], 0, pixels);
    pen.material("concrete", rectangle(above(0, -9), above(span, 0)));
    pen.support(above(0, -9), "pin");
    pen.support(above(span, -9), "roller");
    pen.pressure([0, span].map((x) => [above(x, 0), above(x, 20)]));
    pen.label(pen.shift(above(span / 2, 20), 6, 0), words`$w$ = ${amount(laneLoad, "kip/ft", 3)}`, {
      side: "above-right",
      tone: "load",
      bold: true,
    });
    pen.force(above(span / 2, 20), -90, {length: 38, label: words`$P$ = ${amount(lanePoint, "kip", 3)}`});
    pen.label(above(span / 2, -12), words`$M_l$ = ${amount(outputs.laneMoment, "kip·ft")}`, {
      side: "below",
      tone: "moment",
      bold: true,
    });
  },
};

export const spanChart: Chart<typeof highwaySpan> = {
  caption:
    "The greatest moment in one lane, without impact. The truck governs short spans, and the lane load long ones.",
  data({inputs, outputs}) {
    const truck = trucks[inputs.truck];
    const longest = Math.max(180, inputs.span);
    const spans = linspace(2, longest, 45);
    return {
      x: {label: "Span, $L$", unit: "ft", domain: [0, longest]},
      y: {label: "Moment", unit: "kip·ft"},
      series: [
        {
          label: "One truck",
          tone: "load",
          points: spans.map((span) => [
            span,
            peakMoment(placeAxles(truck.axles, worstPosition(truck.axles, span)), span),
          ]),
        },
        {
          label: "Lane load",
          tone: "reaction",
          dash: "dashed",
          points: spans.map((span) => [span, laneMoment({...truck, span})]),
        },
      ],
      current: {at: [inputs.span, Math.max(outputs.truckMoment, outputs.laneMoment)]},
      height: 280,
    };
  },
};

const names = Object.keys(trucks) as (keyof typeof trucks)[];

export const truckTable: Table<typeof highwaySpan> = {
  name: "design-trucks",
  caption: "The standard trucks and their axle loads. Click a row to load it.",
  data: ({inputs, set}) => ({
    columns: [
      {label: "Loading"},
      ...["Front", "Rear", "Trailer", "Total"].map((label) => ({label, unit: "kip" as const})),
    ],
    rows: Object.values(trucks).map(({label, axles}) => [label, axles[0], axles[1], axles.at(2) ?? null, total(axles)]),
    current: {row: names.indexOf(inputs.truck)},
    select: (row) => set({truck: at(names, row)}),
  }),
};
