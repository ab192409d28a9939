// Free bodies of a beam's end, cut along a diagonal crack.
import {bars} from "../../data/concrete/bars.js";
import {sequence, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {beamShear} from "../../engine/detailing/beam-shear.js";
import type {barCutOff} from "../../engine/detailing/cut-off.js";
import type {stirrupSpacing} from "../../engine/detailing/stirrups.js";
import {inches, segment} from "../concrete/strokes.js";
import type {Frame} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";

/** In depths, from the bars at the face of the support. */
const [SEAT, COVER] = [-0.45, -0.2];
const BLOCK = {x: [SEAT, 1], y: [COVER, 1]} satisfies Partial<Frame>;

function drawBlock(pen: Pen): void {
  pen.standsFor("$f′_c$", () =>
    pen.material("concrete", [
      [SEAT, COVER],
      [0, COVER],
      [0, 0],
      [1, 1],
      [SEAT, 1],
    ]),
  );
  segment(pen, [0, 0], [1, 1], {tone: "tension", width: 2});
  segment(pen, [SEAT + 0.06, 0], [0.05, 0], {tone: "steel", width: 3});
}

function drawSquare(pen: Pen): void {
  pen.material("concrete", rectangle([-1, -1], [1, 1]));
  pen.standsFor("$v$", () => {
    for (const side of [-1, 1]) {
      pen.arrow([1.25 * side, 0.7 * side], [1.25 * side, -0.7 * side], {tone: "shear"});
      pen.arrow([0.7 * side, 1.25 * side], [-0.7 * side, 1.25 * side], {tone: "shear"});
    }
  });
  pen.label([0, 1.3], "$v$", {side: "above", tone: "shear"});
  segment(pen, [-1, -1], [1, 1], {tone: "tension", width: 2, dash: "dashed"});
  pen.standsFor("$v_c$", () => {
    for (const side of [-1, 1]) pen.arrow([0.12 * side, -0.12 * side], [0.8 * side, -0.8 * side], {tone: "tension"});
  });
  pen.label([0, -1.4], "pulls the crack open", {side: "below", tone: "tension", small: true});
}

export const crackFigure: Figure<typeof beamShear> = {
  caption:
    "A small square near the support: its four shears add up to a pull along one diagonal. Beside it is the beam's end, cut along the crack, with its vertical forces. Only the part of $V$ that the load on top does not balance has to cross.",
  draw(canvas, {inputs: {shear, width}, outputs: {criticalShear}}) {
    const height = canvas.narrow ? 230 : 270;
    const [square, block] = canvas.row([
      {x: [-1.3, 1.3], y: [-1.4, 1.3], height, margin: canvas.narrow ? [44, 10, 30, 10] : 64, title: "A square"},
      {...BLOCK, height, margin: [62, 26, 62, 14], share: 1.6, title: "The end of the beam"},
    ]);
    drawSquare(square);
    drawBlock(block);
    block.standsFor("$q$", () => block.pressure([0, 1].map((x) => [[x, 1], block.shift([x, 1], 0, 18)])));
    block.label(block.shift([0.5, 1], 0, 18), "$q$ × $d$", {side: "above", tone: "load"});
    block.standsFor("$V_s$", () =>
      block.force([SEAT / 2, COVER], 90, {
        tone: "reaction",
        length: 38,
        label: words`$V$ = ${amount(shear, "kip", 3)}`,
      }),
    );
    block.force([0.56, 0.5], -90, {
      pulls: true,
      tone: "shear",
      length: 10 + (28 * criticalShear) / (shear || 1),
      label: words`$V_d$ = ${amount(criticalShear, "kip", 3)}`,
    });
    block.standsFor("$d_v$", () => block.dimension([1, 0], [1, 1], "$d$", -12));
    block.reveals("$b$", () => block.label([0.1, 0.8], words`$b$ = ${inches(width)} wide`));
  },
};

const MOST_STIRRUPS = 12;

export const stitchFigure: Figure<typeof stirrupSpacing> = {
  caption:
    "The beam's end, cut along a crack that runs $jd$ along it. The concrete holds its share, and each stirrup that is cut holds $f_vA_v$. They are drawn at the first spacing.",
  draw(canvas, {inputs: {depth, width, stirrup}, detail: {spaces}}) {
    const pen = canvas.frame({...BLOCK, height: canvas.narrow ? 240 : 280, margin: [34, 110, 58, 20]});
    const [first = Infinity] = spaces;
    const pitch = Math.max(first / ((7 / 8) * depth), 1 / MOST_STIRRUPS);
    const places = spaces.length ? sequence(pitch / 2, 0.97, pitch) : [];
    drawBlock(pen);
    pen.standsFor("$A_v$ $f_v$ $N$", () => {
      pen.lines(
        places.map((x): Point[] => [
          [x, x],
          [x, 0.96],
        ]),
        {tone: "steel", width: Math.max(2, bars[stirrup].diameter / depth / pen.pixels(1))},
      );
      for (const x of places) pen.force([x, x], -90, {pulls: true, length: 28, width: 1.8, tone: "steel"});
    });
    const [nearest, next] = places;
    if (nearest !== undefined)
      pen.label(pen.shift([nearest, nearest], 4, -28), "$f_v$ $A_v$ each", {side: "below-right", tone: "steel"});
    if (nearest !== undefined && next !== undefined) pen.dimension([nearest, 0.8], [next, 0.8], "$s$", 0.1);
    pen.force(pen.shift([1, 1], 10, 0), -90, {
      pulls: true,
      length: 36,
      tone: "shear",
      label: "$v_1$ $b$ $jd$",
      side: "right",
    });
    pen.force([SEAT / 2, COVER], 90, {tone: "reaction", length: 36, label: "$V$ = $v$ $b$ $jd$"});
    pen.dimension([0, 1], [1, 1], "$jd$", 12);
    pen.reveals("$b$", () => pen.label([1, 0.3], words`$b$ = ${inches(width)} wide`));
  },
};

export const shiftFigure: Figure<typeof barCutOff> = {
  caption:
    "The beam up to a diagonal crack, with midspan to the right. The bar is cut at section 1, but moments are taken about the crack's head at section 2, where the moment is greater.",
  draw(canvas) {
    const pen = canvas.frame({x: [SEAT, 1.3], y: BLOCK.y, height: canvas.narrow ? 200 : 230, margin: [26, 60, 36, 20]});
    drawBlock(pen);
    pen.force([0.05, 0], 0, {pulls: true, length: 56, tone: "tension"});
    pen.label(pen.shift([0.2, 0], 12, 4), "$T$ = $M_2$/$jd$", {side: "above-right", tone: "tension", bold: true});
    pen.force([1, 1], 180, {length: 40, tone: "compression", label: "$C$"});
    pen.dot([1, 1]);
    for (const x of [0, 1]) {
      segment(pen, [x, COVER], pen.shift([x, 1], 0, 6), {tone: "muted", dash: "centre", width: 0.8});
      pen.label(pen.shift([x, 1], 0, 6), String(x + 1), {side: "above", bold: true});
    }
    pen.standsFor("$ℓ_e$", () => pen.dimension([0, COVER], [1, COVER], "about $d$", -12));
  },
};
