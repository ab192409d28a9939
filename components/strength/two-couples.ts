// A section's moment split between two couples, drawn side by side.
import {heightOf, teeBands, type Band} from "../../engine/concrete/section.js";
import type {Point} from "../../engine/core/numeric.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import type {aciBeamDesign} from "../../engine/strength/beam-design.js";
import {topDepthOf} from "../../engine/strength/beam-bars.js";
import type {aciTeeBeam} from "../../engine/strength/tee-beam.js";
import {drawSteelArea, sectionOutline} from "../concrete/section.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";

interface Couple {
  readonly title: string;
  /** Those of the steps that belong to it. */
  readonly symbols: string;
  readonly pushDepth: number;
  readonly arm: string;
  readonly steel: number;
  readonly below: Words;
  drawPush(pen: Pen): void;
}

function drawCouples(canvas: Canvas, bands: readonly Band[], depth: number, couples: readonly Couple[]): void {
  const [height, widths] = [heightOf(bands), bands.map(({width}) => width)];
  const half = Math.max(...widths) / 2;
  const frame = {
    x: [-half, half],
    y: [-height, 0],
    height: canvas.narrow ? 200 : 240,
    margin: [30, 40, 28, 8],
  } as const;
  const pens = canvas.row(couples.map(({title}) => ({...frame, title})));
  for (const [index, {symbols, pushDepth, arm, steel, below, drawPush}] of couples.entries()) {
    const pen = pens[index];
    if (!pen) continue;
    pen.area(sectionOutline(bands), {tone: "muted", opacity: 0.06, width: 1});
    pen.label([0, -height], below, {side: "below", bold: true});
    if (steel <= 0) continue;
    pen.standsFor(symbols, () => {
      drawPush(pen);
      drawSteelArea(pen, steel, depth, Math.min(...widths));
    });
    pen.dimension([half, -pushDepth], [half, -depth], arm, 12);
  }
}

const drawBlock = (pen: Pen, from: Point, to: Point): void =>
  pen.area(rectangle(from, to), {tone: "compression", opacity: 0.35});

export const teeCouplesFigure: Figure<typeof aciTeeBeam> = {
  caption:
    "The T in two parts, with a wide flange cut short. Each tinted area balances the steel drawn with it. While your block stays in the flange the split is not needed, so it is drawn for a greater moment, without numbers.",
  draw(canvas, {inputs, outputs: {depth, flangeWidth, blockDepth}, detail: {beam}}) {
    const {width, flangeThickness, fc, fy} = inputs;
    const [slab, web, reach] = [flangeThickness, width / 2, Math.min(flangeWidth / 2, 1.25 * width)];
    const hasFlange = beam.bands.length > 1;
    const isSupposed = hasFlange && (blockDepth ?? 0) < slab;
    const a = isSupposed ? slab + Math.max(0, depth - slab) / 5 : (blockDepth ?? 0);
    const overhangs = hasFlange ? (0.85 * fc * ((isSupposed ? 2 * reach : flangeWidth) - width) * slab) / fy : 0;
    const rest = (0.85 * fc * width * a) / fy;
    const area = (symbol: string, value: number): Words => (isSupposed ? symbol : amount(value, "in²", 3));
    drawCouples(canvas, hasFlange ? teeBands({...inputs, flangeWidth: 2 * reach}) : beam.bands, depth, [
      {
        title: "The overhangs",
        symbols: "$A_{sf}$",
        pushDepth: slab / 2,
        arm: "$d$ − $h_f$/2",
        steel: overhangs,
        below: hasFlange ? area("$A_{sf}$", overhangs) : "no help",
        drawPush: (pen) => [-1, 1].forEach((side) => drawBlock(pen, [side * web, -slab], [side * reach, 0])),
      },
      {
        title: inputs.bending === "positive" ? "The web" : "The web, upside down",
        symbols: "$M_{uw}$ $a_{req}$",
        pushDepth: a / 2,
        arm: "$d$ − $a$/2",
        steel: rest,
        below: area("the rest of the steel", rest),
        drawPush: (pen) => drawBlock(pen, [-web, -a], [web, 0]),
      },
    ]);
  },
};

export const steelCouplesFigure: Figure<typeof aciBeamDesign> = {
  caption:
    "The moment in two parts. The concrete does all that it may, and a couple of steel alone does the rest. The bars show the areas needed.",
  draw(canvas, {inputs: {width, fc, fy}, outputs, steps, detail: {beam, built}}) {
    const found = (symbol: string): number | undefined => steps.find((step) => step.symbol === symbol)?.value;
    const [a, rest, top] = [
      found("a_{req}") ?? found("a_{max}") ?? 0,
      found("M_{u2}") ?? 0,
      topDepthOf(beam, built?.cage),
    ];
    drawCouples(canvas, beam.bands, outputs.depth, [
      {
        title: "Concrete and steel",
        symbols: "$M_{u1}$ $C_1$ $a_{max}$",
        pushDepth: a / 2,
        arm: "$d$ − $a$/2",
        steel: (0.85 * fc * width * a) / fy,
        below: words`$M_{u1}$ = ${amount(outputs.factoredMoment - rest, "kip·ft", 3)}`,
        drawPush: (pen) => drawBlock(pen, [-width / 2, -a], [width / 2, 0]),
      },
      {
        title: "Steel and steel",
        symbols: "$M_{u2}$ $C_2$ $A'_{s,req}$ $f'_{s2}$",
        pushDepth: top,
        arm: "$d$ − $d′$",
        steel: (1000 * (found("C_2") ?? 0)) / fy,
        below: words`$M_{u2}$ = ${amount(rest, "kip·ft", 3)}`,
        drawPush: (pen) => drawSteelArea(pen, outputs.requiredCompressionSteel ?? 0, top, width),
      },
    ]);
  },
};
