// One span, simple or fixed, with handles on its loads.
import type {fixedBeam} from "../../engine/beams/fixed-beam.js";
import type {simpleBeam} from "../../engine/beams/simple-beam.js";
import {spanLoads, type SpanValues} from "../../engine/beams/span.js";
import type {SolvedBeam} from "../../engine/beams/beam.js";
import {placesOf, isZero} from "../../engine/beams/member-loads.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";
import {drawDiagram, sectionHandle, signsInWords} from "./beam-diagrams.js";
import {beamView, drawBeam, placeHandle, pointHandle, revealPlace, shortestBeam, spreadHandle} from "./beam-drawing.js";

const caption = `The beam, to scale, with its spread loads stacked. ${signsInWords()} Drag a load, the section or the end of the span.`;

function drawSpan(
  canvas: Canvas,
  beam: SolvedBeam,
  inputs: SpanValues,
  set: (changes: Partial<SpanValues>) => void,
): Pen {
  const {span, k} = inputs;
  const pen = beamView(canvas, beam);
  drawBeam(pen, beam, {loads: ["$q_1$ $W_u$", "$q_2$ $W_t$", "$P$", "$q$ $W_q$"], bays: ["$L$"]});
  revealPlace(pen, "$a$", inputs.position);
  spreadHandle(pen, beam, 0, "start", {
    label: "Uniform load",
    least: 0,
    change: ({start}) => set({uniformLoad: start}),
  });
  spreadHandle(pen, beam, 1, "end", {
    label: "Triangular load",
    least: 0,
    change: ({end}) => set({triangularLoad: end}),
  });
  pointHandle(pen, span, spanLoads(inputs)[2], {
    label: "Point load",
    least: 0,
    change: ({at, size}) => set({position: at, pointLoad: size}),
  });
  const shortest = Math.max(
    shortestBeam(),
    ...beam.loads
      .slice(2)
      .filter((load) => !isZero(load))
      .flatMap(placesOf),
  );
  placeHandle(pen, span, "End of the span", (x) => set({span: Math.max(shortest, x)}));

  const section = k * span;
  sectionHandle(drawDiagram(canvas, beam, "shear", {section}), span, k, (k) => set({k}));
  drawDiagram(canvas, beam, "moment", {section});
  return pen;
}

export const simpleFigure: Figure<typeof simpleBeam> = {
  caption,
  draw: (canvas, {inputs, detail, set}) => void drawSpan(canvas, detail.beam, inputs, set),
};

export const fixedFigure: Figure<typeof fixedBeam> = {
  caption,
  draw(canvas, {inputs, detail: {beam}, set}) {
    const pen = drawSpan(canvas, beam, inputs, set);
    for (const corner of ["start", "end"] as const) {
      spreadHandle(pen, beam, 3, corner, {
        label: `Partial load's ${corner}`,
        least: 0.05,
        slides: true,
        change: (load) => set({partialFrom: load.from, partialTo: load.to, partialLoad: load[corner]}),
      });
    }
  },
};
