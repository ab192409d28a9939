// The culvert in the ground, and the pressures on it. Feet, from the middle of its underside.
import type {Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import type {boxCulvert} from "../../engine/structures/culvert/box-culvert.js";
import type {Culvert} from "../../engine/structures/culvert/inputs.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {lengthText} from "./schedule.js";

type CulvertScene = Scene<typeof boxCulvert>;

/** The openings, with the left one first. */
export function barrelsOf({
  barrels,
  clearSpan,
  clearHeight,
  centreThickness,
  floorThickness,
}: Culvert): [Point, Point][] {
  const [floor, half] = [floorThickness / 12, centreThickness / 24];
  const lefts = barrels === 2 ? [-half - clearSpan, half] : [-clearSpan / 2];
  return lefts.map((left) => [
    [left, floor],
    [left + clearSpan, floor + clearHeight],
  ]);
}

function drawBox(pen: Pen, {inputs, detail: {loads}}: CulvertScene): void {
  const [half, openings] = [loads.width.value / 2, barrelsOf(inputs)];
  pen.material(
    "concrete",
    rectangle([-half, 0], [half, loads.height.value]),
    ...openings.map((corners) => rectangle(...corners)),
  );
  const level = inputs.floorThickness / 24 + inputs.waterDepth;
  for (const [[left, floor], [right, roof]] of openings)
    if (level > floor) pen.material("water", rectangle([left, floor], [right, Math.min(level, roof)]));
}

function drawSetting(pen: Pen, scene: CulvertScene, reach: number): void {
  const {
    inputs,
    set,
    detail: {loads},
  } = scene;
  const [half, height] = [loads.width.value / 2, loads.height.value];
  const [top, below] = [height + inputs.fillHeight, -0.08 * (height + inputs.fillHeight)];
  const box = rectangle([-half, 0], [half, height]);
  const inDitch = inputs.installation === "ditch";
  const [side, natural] = inDitch ? [half + inputs.clearance, top] : [half, inputs.embedment];
  const ground: Point[] = [
    [-reach, natural],
    [-side, natural],
    [-side, 0],
    [side, 0],
    [side, natural],
    [reach, natural],
  ];
  pen.standsFor("$γ$", () => pen.material("sand", rectangle([-reach, 0], [reach, top]), box));
  pen.material("soil", [...ground, [reach, below], [-reach, below]]);
  pen.ground([
    [-reach, top],
    [reach, top],
  ]);
  drawBox(pen, scene);
  if (inputs.fillHeight > 0)
    pen.standsFor("$H_c$", () => pen.dimension([-half, height], [-half, top], amount(inputs.fillHeight, "ft"), -4));
  if (inputs.wheelLoad > 0) pen.force([half / 2, top], -90, {length: 26, label: "$P$", side: "right"});
  pen.from([0, height]).handle({
    at: [0, inputs.fillHeight],
    label: "Top of the fill",
    axis: "y",
    move: ([, y]) => set({fillHeight: Math.max(0, y)}),
  });
}

function drawPressures(pen: Pen, scene: CulvertScene, reach: number): void {
  const {
    inputs,
    system,
    set,
    detail: {loads},
  } = scene;
  const [{high, low}, half, height] = [loads, loads.width.value / 2, loads.height.value];
  // In a ditch, friction holds the fill up, so the low Kμ is the worse for the roof too.
  const [heavy, light] = high.roof.value >= low.roof.value ? [high, low] : [low, high];
  // The fill's own weight sets the scale where it can, so that a ditch is seen to lighten the roof.
  const scale = reach / Math.max(heavy.roof.value, low.sideBottom.value, 1.5 * inputs.unitWeight * inputs.fillHeight);
  drawBox(pen, scene);
  const [roof, lightRoof] = [heavy, light].map((soil) => height + scale * soil.roof.value) as [number, number];
  pen.standsFor(heavy === high ? "$p_h$ $W_h$" : "$p_l$ $W_l$", () =>
    pen.pressure([
      [
        [-half, height],
        [-half, roof],
      ],
      [
        [half, height],
        [half, roof],
      ],
    ]),
  );
  pen.line(
    [
      [-half, lightRoof],
      [half, lightRoof],
    ],
    {tone: "load", dash: "dashed"},
  );
  pen.label([0, roof], words`${amount(heavy.roof.value, "psf", 3)} at the ${heavy === high ? "high" : "low"} Kμ`, {
    side: "above",
    tone: "load",
  });
  for (const out of [-1, 1]) {
    const edge = ({sideTop, sideBottom}: typeof low): [Point, Point] => [
      [out * (half + scale * sideTop.value), height],
      [out * (half + scale * sideBottom.value), 0],
    ];
    const [top, foot] = edge(low);
    pen.standsFor("$p_l1$ $p_l2$", () =>
      pen.pressure([
        [[out * half, height], top],
        [[out * half, 0], foot],
      ]),
    );
    pen.standsFor("$p_h1$ $p_h2$", () => pen.line(edge(high), {tone: "load", dash: "dashed"}));
    if (out > 0)
      pen.label(foot, words`Walls: ${amount(low.sideBottom.value, "psf", 3)} at the low Kμ`, {
        side: "below-left",
        tone: "load",
      });
  }
  const [[left, floor], [right, ceiling]] = barrelsOf(inputs).at(-1) ?? [
    [0, 0],
    [0, 0],
  ];
  pen.label([(left + right) / 2, (floor + ceiling) / 2], lengthText(12 * inputs.clearSpan, system), {
    side: "above",
    small: true,
  });
  pen.label([(left + right) / 2, (floor + ceiling) / 2], words`× ${lengthText(12 * inputs.clearHeight, system)}`, {
    side: "below",
    small: true,
  });
  const middle = (floor + ceiling) / 2;
  for (const [symbol, from, to] of [
    ["$S$", [left, floor], [right, floor]],
    ["$R$", [right, floor], [right, ceiling]],
    ["$t_r$", [left, ceiling], [left, height]],
    ["$t_f$", [left, 0], [left, floor]],
    ["$t_w$", [right, middle], [half, middle]],
    ["$t_c$", [-left, middle], [left, middle]],
    ["$b_c$", [-half, 0], [half, 0]],
    ["$H_o$", [-half, 0], [-half, height]],
  ] as const)
    pen.reveals(symbol, () => pen.dimension(from, to, symbol, 8));
  const [start, spread] = inputs.barrels === 2 ? [left, 1] : [0, 2];
  pen.from([start, floor]).handle({
    at: [inputs.clearSpan / spread, inputs.clearHeight],
    label: "Corner of the opening",
    move([x, y]) {
      const least = system === "US" ? 1 : heldValue(0.4, "ft", system);
      set({clearSpan: Math.max(least, spread * x), clearHeight: Math.max(least, y)});
    },
  });
}

export const culvertFigure: Figure<typeof boxCulvert> = {
  caption:
    "The culvert in its fill, and the earth's pressure on it. Dashed lines are the pressures at the other Kμ. Drag the top of the fill, or the corner of the opening.",
  draw(canvas, scene) {
    const {
      inputs,
      detail: {loads},
    } = scene;
    const [half, height] = [loads.width.value / 2, loads.height.value];
    const [top, reach] = [height + inputs.fillHeight, 0.3 * Math.max(height, half)];
    const wide = Math.max(1.35 * half + (inputs.installation === "ditch" ? inputs.clearance : 0), 0.2 * top);
    const tall = canvas.narrow ? 280 : 380;
    const [setting, pressures] = canvas.row([
      {x: [-wide, wide], y: [-0.08 * top, top], height: tall, margin: [30, 6, 6, 6]},
      {x: [-half - reach, half + reach], y: [0, height + reach], height: tall, margin: [24, 6, 24, 10], share: 2.2},
    ]);
    drawSetting(setting, scene, wide);
    drawPressures(pressures, scene, reach);
  },
};
