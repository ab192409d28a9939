// The counterfort wall in section, with x from the end of the heel and y from the underside of the footing.
import {at, between, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {footingWidth, type Wall} from "../../engine/plates/counterfort-inputs.js";
import type {counterfortWall} from "../../engine/plates/counterfort.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";

type WallScene = Scene<typeof counterfortWall>;

/** How far the soil and the water are drawn beyond the footing, as a share of the wall's height. */
const BEYOND = 0.22;
/** The depth of the diagram of base pressure, likewise. */
const BELOW = 0.17;

function drawWall(pen: Pen, wall: Wall): void {
  const {heel, stemTop, stemBottom, baseThickness: t, waterBehind, waterInFront, surcharge} = wall;
  const [width, front, top] = [footingWidth(wall), heel + stemBottom, wall.stemHeight + t];
  const [back, left, right] = [front - stemTop, -BEYOND * top, width + BEYOND * top];
  pen.standsFor("$γ_m$ $w_m$", () => pen.material("soil", rectangle([left, 0], [front, top])));
  if (waterBehind > 0)
    pen.standsFor("$γ_s$ $w_s$", () =>
      pen.area(rectangle([left, 0], [front, waterBehind]), {tone: "water", width: 0, opacity: 0.2}),
    );
  if (waterInFront > 0) pen.material("water", rectangle([front, 0], [right, waterInFront]));
  const {frontDepth} = wall;
  if (frontDepth > 0) pen.material("soil", rectangle([front, 0], [right, frontDepth]));
  if (surcharge > 0) {
    pen.area(rectangle([left, top], [back, top + surcharge]), {tone: "load", width: 1, dash: "dashed"});
    pen.label([(left + back) / 2, top + surcharge], words`surcharge $h_s$ = ${amount(surcharge, "ft")}`, {
      side: "above",
      tone: "load",
    });
  }
  pen.ground([
    [left, top],
    [back, top],
  ]);
  pen.ground([
    [frontDepth > t ? front : width, frontDepth],
    [right, frontDepth],
  ]);
  pen.area(
    [
      [0, t],
      [heel, t],
      [back, top],
    ],
    {tone: "muted", width: 1.1, dash: "dashed", opacity: 0.22},
  );
  pen.material("concrete", [
    [0, 0],
    [width, 0],
    [width, t],
    [front, t],
    [front, top],
    [back, top],
    [heel, t],
    [0, t],
  ]);
  if (waterBehind > 0) {
    const reach = heel + (back - heel) * Math.max(0, (waterBehind - t) / wall.stemHeight);
    pen.waterLevel([left, waterBehind], [waterBehind > t ? reach : 0, waterBehind], 0.35);
  }
  if (waterInFront > 0) pen.waterLevel([waterInFront > t ? front : width, waterInFront], [right, waterInFront], 0.4);
  pen.dimension([right, top], [right, t], words`$H$ = ${amount(wall.stemHeight, "ft")}`, 20);
}

/** What would crowd the section. */
function revealSizes(pen: Pen, {inputs: wall, outputs}: WallScene): void {
  const {heel, stemBottom, baseThickness: t} = wall;
  const [width, front, top] = [footingWidth(wall), heel + stemBottom, wall.stemHeight + t];
  const [middle, back] = [heel + stemBottom / 2, front - wall.stemTop];
  const size = (symbol: string, from: Point, to: Point, offset = 14): void =>
    pen.reveals(symbol, () => pen.dimension(from, to, symbol, offset));
  size("$L_h$", [0, t], [heel, t]);
  size("$a_h$", [0, t], [middle, t]);
  size("$L_t$", [front, t], [width, t]);
  size("$t_1$", [back, top], [front, top], 8);
  size("$t_2$", [heel, t], [front, t]);
  size("$t_f$", [0, 0], [0, t]);
  size("$a$", [front, top], [front, t / 2]);
  size("$h_b$", [0, 0], [0, wall.waterBehind], 28);
  size("$h_f$", [width, wall.waterInFront], [width, 0]);
  if (outputs.resultant !== null) size("$e$", [width / 2, 0], [width - outputs.resultant, 0], -14);
  pen.reveals("$T$ $z$ $A_T$ $A_{sc}$", () => {
    const share = (middle * back) / (back ** 2 + wall.stemHeight ** 2);
    const foot = between([0, t], [back, top], share);
    pen.line(
      [
        [0, t],
        [back, top],
      ],
      {tone: "steel", width: 2.4},
    );
    pen.arrow(between([0, t], [back, top], 0.8), between([0, t], [back, top], 0.5), {
      tone: "tension",
      label: "$T$",
      side: "left",
    });
    pen.dimension(foot, [middle, t], "$z$", 1);
  });
}

function drawBase(pen: Pen, {inputs, outputs, detail: {pressure}}: WallScene): void {
  const [width, depth] = [footingWidth(inputs), BELOW * (inputs.stemHeight + inputs.baseThickness)];
  if (!pressure) return pen.label([width / 2, -depth / 2], "The wall cannot stand", {tone: "fail", bold: true});
  const greatest = Math.max(pressure.toe.value, pressure.heel.value);
  pen.standsFor("$q_t$ $q_h$ $L_c$", () =>
    pen.pressure(
      pressure.bearing.map((x) => [
        [width - x, 0],
        [width - x, (-depth * pressure.at(x)) / greatest],
      ]),
      "reaction",
    ),
  );
  for (const [x, value, side] of [
    [0, pressure.heel.value, "below-left"],
    [width, pressure.toe.value, "below-right"],
  ] as const)
    pen.label([x, (-depth * value) / greatest], value ? amount(value, "psf") : "lifts", {
      side,
      tone: "reaction",
      bold: true,
    });
  pen.line(
    [
      [width / 3, 0],
      [(2 * width) / 3, 0],
    ],
    {width: 5},
  );
  const angle = (Math.atan2(-outputs.weight, outputs.thrust) * 180) / Math.PI;
  pen.force([width - (outputs.resultant ?? 0), 0], angle, {length: 62, label: "$R$", tone: "weight"});
}

function addHandles(pen: Pen, {inputs: wall, set}: WallScene): void {
  const {heel, stemBottom, baseThickness: t} = wall;
  const [width, top] = [footingWidth(wall), wall.stemHeight + t];
  const level = ([, y]: Point): number => Math.max(0, Math.min(top, y));
  pen.handle({
    at: [-BEYOND * top * 0.8, wall.waterBehind],
    label: "Water behind",
    axis: "y",
    move: (to) => set({waterBehind: level(to)}),
  });
  pen.handle({
    at: [width + BEYOND * top * 0.8, wall.waterInFront],
    label: "Water in front",
    axis: "y",
    move: (to) => set({waterInFront: level(to)}),
  });
  pen.handle({
    at: [width, t / 2],
    label: "Toe",
    axis: "x",
    move: ([x]) => set({toe: Math.max(0, x - heel - stemBottom)}),
  });
  pen.handle({
    at: [heel + stemBottom / 2, t],
    label: "Stem, to change the heel",
    axis: "x",
    move: ([x]) => set({heel: Math.max(snap(1, 0.25, "ft"), x - stemBottom / 2)}),
  });
  pen.handle({
    at: [heel + stemBottom - wall.stemTop / 2, top],
    label: "Top of the wall",
    axis: "y",
    move: ([, y]) =>
      set({stemHeight: Math.max(snap(4, 0.25, "ft"), y - t, wall.waterBehind - t, wall.waterInFront - t)}),
  });
}

/** One panel from above, with the heel at the left as in the section. */
function drawPlan(pen: Pen, wall: Wall, overhang: number): void {
  const {heel, stemBottom, spacing, counterfortThickness: rib} = wall;
  const [width, front, ends] = [footingWidth(wall), heel + stemBottom, [-overhang, spacing + overhang]];
  pen.area(rectangle([0, at(ends, 0)], [width, at(ends, 1)]), {tone: "faint", width: 1});
  for (const y of [0, spacing]) pen.material("concrete", rectangle([0, y - rib / 2], [heel, y + rib / 2]));
  pen.material("concrete", rectangle([heel, at(ends, 0)], [front, at(ends, 1)]));
  pen.label([heel / 2, spacing / 2], "heel", {tone: "muted", small: true});
  pen.label([heel / 2, spacing + rib / 2], "counterfort", {side: "above", tone: "muted", small: true});
  // A label too long to stand along its line would lie across the plan.
  const between = spacing > pen.pixels(56) ? words`$b$ = ${amount(spacing, "ft")}` : amount(spacing, "ft");
  pen.standsFor("$b$", () => pen.dimension([width, spacing], [width, 0], between, 14));
  pen.dimension([0, -overhang], [width, -overhang], words`$B$ = ${amount(width, "ft")}`, -14);
}

export const wallFigure: Figure<typeof counterfortWall> = {
  caption:
    "The wall to scale. The dashed triangle is a counterfort, beyond the section. The resultant $R$ should meet the base within the heavy line, its middle third. Drag the water levels, the toe, the stem or the top of the wall.",
  draw(canvas, scene) {
    const {inputs} = scene;
    const [width, top, overhang] = [footingWidth(inputs), inputs.stemHeight + inputs.baseThickness, inputs.spacing / 5];
    const [section, plan] = canvas.row(
      [
        {
          x: [-BEYOND * top, width + BEYOND * top],
          y: [-BELOW * top, top + inputs.surcharge],
          height: canvas.small ? 290 : canvas.narrow ? 350 : 460,
          margin: [24, 42, 22, 12],
          share: 1.9,
        },
        {
          x: [0, width],
          y: [-overhang, inputs.spacing + overhang],
          height: canvas.small ? 290 : canvas.narrow ? 220 : 460,
          margin: [26, 40, 38, 10],
        },
      ],
      {stack: !canvas.small},
    );
    drawWall(section, inputs);
    drawBase(section, scene);
    revealSizes(section, scene);
    addHandles(section, scene);
    drawPlan(plan, inputs, overhang);
    plan.label([width / 2, inputs.spacing + overhang], "From above", {side: "above", tone: "muted", bold: true});
  },
};
