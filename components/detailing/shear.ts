import {allowableFaceShear} from "../../engine/concrete/allowable/shear.js";
import {STRIP} from "../../engine/concrete/bar-measures.js";
import {sequence, type Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
import {amount, either, words, type Words} from "../../engine/core/words.js";
import type {beamShear, slabShearDepth} from "../../engine/detailing/beam-shear.js";
import {barLine, diagramBelow, feet, inches, psi, segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import {noLessThan} from "./dragged.js";

const kips = (value: number): Words => amount(value, "kip", 3);

export const beamEndFigure: Figure<typeof beamShear> = {
  caption:
    "The end of the beam, with its shear diagram beneath. Shear is positive where the support pushes up. Drag the bars to change the depth, or the top of the diagram to change the shear.",
  draw(canvas, {inputs: {depth: d, shear, load}, outputs, checks, set}) {
    const [length, bottom] = [3.6 * (d + 2.5), -d - 2.5];
    const seat = 0.14 * length;
    const pen = canvas.frame({
      x: [-seat, length],
      y: [1.35 * bottom, 0],
      height: canvas.narrow ? 180 : 250,
      margin: [50, 44, 8, 8],
    });
    pen.material("concrete", rectangle([-seat, 1.35 * bottom], [0, bottom]));
    pen.standsFor("$f′_c$", () => pen.material("concrete", rectangle([-seat, bottom], [length, 0])));
    if (load > 0) pen.pressure([0, length].map((x) => [[x, 0], pen.shift([x, 0], 0, 22)]));
    pen.label(pen.shift([length / 2, 0], 0, 22), words`$q$ = ${amount(load, "kip/ft")}`, {side: "above", tone: "load"});
    barLine(
      pen,
      [
        [-0.8 * seat, -d],
        [length, -d],
      ],
      0.6,
    );
    pen.line(
      [
        [0, bottom],
        [0, -d],
        [d, 0],
      ],
      {tone: "tension", width: 2, dash: "dashed"},
    );
    segment(pen, [d, 0], [d, bottom], {dash: "centre", width: 1});
    pen.label([d, -d / 2], "critical section", {side: "right", small: true});
    pen.dimension([0, bottom], [d, bottom], "$d$", -14);
    pen.dimension([length, -d], [length, 0], words`$d$ = ${inches(d)}`, -16);
    pen.handle({
      at: [0.8 * length, -d],
      label: "Effective depth",
      axis: "y",
      unit: "in",
      move: ([, y]) => set({depth: noLessThan(2, "in", -y)}),
    });

    const concrete = outputs.allowableShear - (load * d) / 12;
    const end = load > 0 ? Math.min(length, (12 * shear) / load) : length;
    const diagram = diagramBelow(canvas, pen, [0, shear, concrete], 150);
    diagram.area(
      [
        [0, 0],
        [0, shear],
        [end, shear - (load * end) / 12],
        [end, 0],
      ],
      {tone: "shear", width: 1.8},
    );
    segment(diagram, [0, 0], [length, 0]);
    diagram.standsFor("$v_c$", () =>
      segment(diagram, [0, concrete], [length, concrete], {tone: "muted", dash: "dashed"}),
    );
    // Each label clears the other's line.
    const atEnd = Math.max(concrete, shear - (load * length) / 12);
    diagram.label([length, atEnd - concrete < 0.15 * shear ? atEnd : concrete], words`concrete: ${kips(concrete)}`, {
      side: "above-left",
      tone: "muted",
    });
    const tone = checks.every(({pass}) => pass) ? "shear" : "fail";
    segment(diagram, [d, 0], [d, outputs.criticalShear], {tone, width: 2});
    diagram.dot([d, outputs.criticalShear], tone, 4);
    diagram.label([d, outputs.criticalShear / 2], words`$V_d$ = ${kips(outputs.criticalShear)}`, {
      side: "right",
      tone,
      bold: true,
    });
    const atFace = concrete < 1.25 * shear ? Math.max(shear, concrete) : shear;
    diagram.label(diagram.shift([0, atFace], 8, 2), words`$V$ = ${kips(shear)}`, {side: "above-right", tone: "shear"});
    diagram.handle({
      at: [0, shear],
      label: "Shear at the face",
      axis: "y",
      unit: "kip",
      step: 0.1,
      move: ([, y]) => set({shear: Math.max(0, y)}),
    });
  },
};

export const shearChart: Chart<typeof beamShear> = {
  caption: ({outputs}) =>
    words`Sheet 2 of ES-161 to ES-168, redrawn for $v_c$ = ${psi(outputs.allowableStress)} and a width of ${either("one foot", "one metre")}. Each line is one load. Your beam is scaled to that width, and passes if its point lies on or under the heavy line.`,
  data({inputs: {width, depth, shear, load}, outputs, system}) {
    // On a foot of width, kips are kip/ft and kip/ft are ksf.
    const [scale, last] = [STRIP.value / width, Math.max(24, 12 * Math.ceil(depth / 12))];
    const allowed = (load: number, depth: number): number =>
      allowableFaceShear({stress: outputs.allowableStress, width: STRIP.value, depth, load});
    const line = (load: number): Point[] => [0, last].map((d) => [d, allowed(load, d)]);
    const loads = system === "SI" ? sequence(0, 400, 100).map((q) => heldValue(q, "ksf", system)) : sequence(0, 8, 2);
    return {
      x: {label: "Effective depth, $d$", unit: "in", domain: [0, last]},
      y: {
        label: "Shear at the face, $V_s$",
        unit: "kip/ft",
        domain: [0, 10 * Math.ceil(Math.max(allowed(Math.max(...loads), last), shear * scale) / 10)],
      },
      series: [
        ...loads.map((q) => ({
          points: line(q),
          tag: amount(q, "ksf"),
          tone: "muted" as const,
          thin: true,
        })),
        {
          points: line(load * scale),
          label: words`Your load, ${amount(load * scale, "ksf", 3)} over your width`,
          tone: "shear",
        },
      ],
      current: {at: [depth, shear * scale]},
    };
  },
};

export const slabFigure: Figure<typeof slabShearDepth> = {
  caption: "The slab that shear asks for, to scale. Drag the far support.",
  draw(canvas, {inputs: {span, liveLoad}, outputs, set}) {
    const [t, d] = [outputs.thickness / 12, outputs.depth / 12];
    const pen = canvas.frame({
      x: [-1, span + 1],
      y: [-t - 1, 0],
      height: canvas.narrow ? 160 : 210,
      margin: [46, 98, 12, 8],
    });
    for (const x of [-1, span]) pen.material("concrete", rectangle([x, -t - 1], [x + 1, -t]));
    pen.standsFor("$f′_c$", () => pen.material("concrete", rectangle([-1, -t], [span + 1, 0])));
    pen.reveals("$d$ $d_0$ $d_1$ $d_v$", () => pen.dimension([span / 2, -d], [span / 2, 0], "$d$", -0.1));
    pen.reveals("$d_c$", () => pen.dimension([span / 2, -t], [span / 2, -d], "$d_c$", -0.1));
    pen.reveals("$V$", () => pen.force([0, -t], 90, {tone: "reaction", length: 26, label: "$V$", side: "right"}));
    pen.standsFor("$w$ $q$", () => pen.pressure([0, span].map((x) => [[x, 0], pen.shift([x, 0], 0, 20)])));
    pen.label(pen.shift([span / 2, 0], 0, 20), words`$w$ = ${amount(liveLoad, "ksf")}`, {side: "above", tone: "load"});
    barLine(
      pen,
      [
        [-0.8, -d],
        [span + 0.8, -d],
      ],
      0.05,
    );
    pen.dimension([0, -t], [span, -t], words`$L$ = ${feet(span)}`, -12);
    pen.dimension([span + 1, -t], [span + 1, 0], words`$t$ = ${inches(outputs.thickness)}`, -10);
    pen.handle({
      at: [span, -t - 1],
      label: "Far support",
      axis: "x",
      step: 0.5,
      move: ([x]) => set({span: noLessThan(2, "ft", x)}),
    });
  },
};
