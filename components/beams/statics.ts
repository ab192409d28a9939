// A beam cut in two: the whole, each piece as a free body, and the diagrams that a moving cut traces.
import type {beamCut} from "../../engine/beams/beam-cut.js";
import {tidy} from "../../engine/core/format.js";
import {cos, type Point} from "../../engine/core/numeric.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";
import {drawDiagram, signsInWords} from "./beam-diagrams.js";
import {drawBar, drawBeam, placeHandle, revealPlace, SIDE_MARGIN, within} from "./beam-drawing.js";

type Cut = typeof beamCut;

// Pixels.
const [BAND, ARROW] = [20, 52];

function drawBand(pen: Pen, from: number, to: number): void {
  if (to > from)
    pen.standsFor("$w$ $W$", () =>
      pen.pressure([from, to].map((x) => [pen.shift([x, 0], 0, 3), pen.shift([x, 0], 0, 3 + BAND)])),
    );
}

function drawLeaningLoad(pen: Pen, x: number, lean: number, label: Words): void {
  const foot = pen.shift([x, 0], 0, 3);
  pen.force(foot, -90 - lean, {length: ARROW, label, side: "above"});
  pen.reveals("$α$", () => pen.angle(foot, 90 - lean, 90, "$α$", {radius: 34}));
  pen.reveals("$P_v$", () => pen.force(foot, -90, {length: ARROW * cos(lean), label: "$P_v$", side: "left"}));
}

function drawReaction(pen: Pen, x: number, force: number, label: string): void {
  pen.force(pen.shift([x, 0], 0, -3), force < 0 ? -90 : 90, {
    length: 30,
    pulls: force < 0,
    label,
    tone: "reaction",
    side: "below",
  });
}

function drawThrustAtPin(pen: Pen, force: number): void {
  if (force === 0) return;
  pen.force([0, 0], force > 0 ? 0 : 180, {length: 24, pulls: force < 0, tone: "reaction"});
  pen.label(pen.shift([0, 0], -17, 4), "$H_A$", {side: "above", tone: "reaction", bold: true});
}

/** The three forces on a cut face, in their positive senses. `out` is 1 where the face looks to the right. */
function drawFace(pen: Pen, x: number, out: 1 | -1, withThrust: boolean): void {
  const beside = (right: number, up: number): Point => pen.shift([x, 0], out * right, up);
  pen.arrow(beside(7, out * 19), beside(7, -out * 19), {tone: "shear", width: 2.2});
  pen.label(beside(7, -27), "$V$", {side: "below", tone: "shear", bold: true});
  pen.moment(beside(6, 0), {clockwise: out < 0, radius: 27, facing: out > 0 ? 0 : 180});
  pen.label(beside(17, 26), "$M$", {side: "above", tone: "moment", bold: true});
  if (!withThrust) return;
  pen.arrow(beside(46, 0), beside(12, 0), {tone: "compression", width: 2.2});
  pen.label(beside(42, -2), "$N$", {side: "below", tone: "compression", bold: true});
}

function drawPieces(pen: Pen, gap: number, {inputs, outputs, detail}: Scene<Cut>): void {
  const {cut, span, position, lean} = inputs;
  const {length} = detail.beam;
  for (const [from, to] of [
    [0, cut],
    [cut + gap, length + gap],
  ] as const) {
    if (inputs.uniformLoad > 0) drawBand(pen, from, to);
    drawBar(pen, from, to);
  }
  if (inputs.pointLoad > 0) drawLeaningLoad(pen, position + (detail.hasLoad ? 0 : gap), lean, "$P$");
  drawReaction(pen, 0, outputs.leftReaction, "$R_A$");
  drawReaction(pen, span + (detail.hasRoller ? 0 : gap), outputs.rightReaction, "$R_B$");
  drawThrustAtPin(pen, outputs.horizontalReaction);
  drawFace(pen, cut, 1, outputs.horizontalReaction !== 0);
  drawFace(pen, cut + gap, -1, outputs.horizontalReaction !== 0);
  const {left, right, bottom} = pen.bounds;
  const values = [
    [words`$N$ = ${amount(outputs.thrust, "kip")}`, "compression"],
    [words`$V$ = ${amount(outputs.shear, "kip")}`, "shear"],
    [words`$M$ = ${amount(outputs.moment, "kip·ft")}`, "moment"],
  ] as const;
  for (const [index, [text, tone]] of values.entries())
    pen.label(pen.shift([(left + right) / 2, bottom], 112 * (index - 1) - 6, 12), text, {tone, bold: true});
}

export const cutFigure: Figure<Cut> = {
  caption:
    "The beam, to scale, and its two pieces drawn apart. $N$, $V$ and $M$ are shown in their positive senses, so a negative value acts the other way. Drag the cut, the load or support B.",
  draw(canvas, scene) {
    const {
      inputs,
      outputs,
      detail: {beam},
      set,
    } = scene;
    const {length} = beam;
    const view = {x: [0, length], y: [0], stretch: true};
    const whole = canvas.frame({...view, height: 195, margin: [85, SIDE_MARGIN, 95, SIDE_MARGIN]});
    drawBeam(whole, {...beam, loads: []}, {bays: ["$L$", "$c$"]});
    revealPlace(whole, "$a$", inputs.position);
    revealPlace(whole, "$x$", inputs.cut);
    if (inputs.uniformLoad > 0) {
      drawBand(whole, 0, length);
      const isCutThere = length - inputs.cut < whole.pixels(70);
      whole.label(whole.shift([isCutThere ? 0 : length, 0], 0, BAND + 3), amount(inputs.uniformLoad, "kip/ft"), {
        side: isCutThere ? "above-right" : "above-left",
        tone: "load",
        small: true,
      });
    }
    drawThrustAtPin(whole, outputs.horizontalReaction);
    if (inputs.pointLoad > 0) {
      drawLeaningLoad(whole, inputs.position, inputs.lean, words`$P$ = ${amount(inputs.pointLoad, "kip")}`);
      whole.handle({
        at: whole.shift([inputs.position, 0], 0, -10),
        label: "Point load",
        axis: "x",
        move: ([x]) => set({position: within(x, 0, length)}),
      });
    }
    whole.line([whole.shift([inputs.cut, 0], 0, 40), whole.shift([inputs.cut, 0], 0, -22)], {
      tone: "accent",
      width: 1.6,
      dash: "dashed",
    });
    // Near the point load, the word stands aside from its arrow.
    const toLoad = inputs.position - inputs.cut;
    const isBeside = inputs.pointLoad > 0 && Math.abs(toLoad) < whole.pixels(20);
    const aside = toLoad + whole.pixels(inputs.lean) > 0 ? -1 : 1;
    whole.label(whole.shift([inputs.cut, 0], isBeside ? 6 * aside : 0, isBeside ? 36 : 47), "cut", {
      side: isBeside ? (aside < 0 ? "left" : "right") : "above",
      tone: "accent",
      bold: true,
    });
    whole.handle({
      at: whole.shift([inputs.cut, 0], 0, 40),
      label: "Cut",
      axis: "x",
      move: ([x]) => set({cut: within(x, 0, length)}),
    });
    placeHandle(whole, inputs.span, "Support B", (x) => {
      const span = within(x, length / 8, length);
      set({span, overhang: tidy(length - span, 14)});
    });

    const gapPixels = canvas.narrow ? 108 : 130;
    const gap = (length * gapPixels) / (canvas.width - 2 * SIDE_MARGIN - gapPixels);
    drawPieces(
      canvas.frame({...view, x: [0, length + gap], height: 175, margin: [85, SIDE_MARGIN, 80, SIDE_MARGIN]}),
      gap,
      scene,
    );
  },
};

export const tracedFigure: Figure<Cut> = {
  caption: `The shear and the moment for every possible cut. ${signsInWords()} Drag the cut.`,
  draw(canvas, {inputs: {cut}, detail: {beam}, set}) {
    const pen = drawDiagram(canvas, beam, "shear", {section: cut, height: 150});
    pen.handle({at: [cut, 0], label: "Cut", axis: "x", move: ([x]) => set({cut: within(x, 0, beam.length)})});
    drawDiagram(canvas, beam, "moment", {section: cut, height: 150});
  },
};
