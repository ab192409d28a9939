// The retaining wall among its loads, in feet from the bottom of the toe.
import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {intensityAt, type MemberLoad} from "../../engine/beams/member-loads.js";
import {cos, tan, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {cantileverWall} from "../../engine/structures/wall/cantilever-wall.js";
import {loadsOn} from "../../engine/structures/shared/cantilever.js";
import type {Wall} from "../../engine/structures/wall/inputs.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {lengthText} from "./schedule.js";

export type WallScene = Scene<typeof cantileverWall>;

export function wallOutline({
  toe,
  heel,
  stemTop,
  stemBottom,
  stemHeight,
  baseThickness: base,
  keyDepth,
}: Pick<Wall, "toe" | "heel" | "stemTop" | "stemBottom" | "stemHeight" | "baseThickness" | "keyDepth">): Point[] {
  const [back, top] = [toe + stemBottom, base + stemHeight];
  const key: Point[] = keyDepth
    ? [
        [toe, 0],
        [toe, -keyDepth],
        [back, -keyDepth],
        [back, 0],
      ]
    : [];
  return [
    [0, 0],
    ...key,
    [back + heel, 0],
    [back + heel, base],
    [back, base],
    [back, top],
    [back - stemTop, top],
    [toe, base],
    [0, base],
  ];
}

function drawGround(pen: Pen, wall: Wall, left: number, right: number, bottom: number): void {
  const [back, top] = [wall.toe + wall.stemBottom, wall.baseThickness + wall.stemHeight];
  const surface: Point[] = [
    [back, top],
    [right, Math.max(0, top + (right - back) * tan(wall.slope))],
  ];
  const isDug = wall.toeSoil === "ignored" && wall.frontDepth > wall.baseThickness;
  const front: Point[] = [[left, wall.frontDepth]];
  if (isDug) front.push([0, wall.frontDepth], [0, wall.baseThickness], [back, wall.baseThickness]);
  else front.push([back, wall.frontDepth]);
  pen.standsFor("$w$ $φ$", () => pen.material("soil", [...front, ...surface, [right, bottom], [left, bottom]]));
  pen.ground(front);
  pen.standsFor("$i$", () => pen.ground(surface));
  if (isDug)
    pen.area(rectangle([0, wall.baseThickness], [back, wall.frontDepth]), {
      tone: "soil",
      dash: "dashed",
      width: 1,
      opacity: 0.06,
    });
  if (wall.frostDepth > 0) {
    const y = Math.max(bottom, wall.frontDepth - wall.frostDepth);
    pen.line(
      [
        [left, y],
        [isDug ? 0 : wall.toe, y],
      ],
      {tone: "water", width: 1.2, dash: "dashed"},
    );
    pen.label([left, y], "frost", {side: "above-right", tone: "water", small: true});
  }
  if (wall.surcharge > 0) {
    pen.pressure(surface.map((point) => [point, [point[0], point[1] + wall.surcharge]]));
    pen.label([back, top + wall.surcharge], words`$h_s$ = ${amount(wall.surcharge, "ft")}`, {
      side: "above-left",
      tone: "load",
    });
  }
  if (wall.waterHeight > 0) {
    pen.area(rectangle([back, 0], [right, wall.waterHeight]), {tone: "water", width: 0, opacity: 0.16});
    pen.waterLevel([back, wall.waterHeight], [right, wall.waterHeight], 0.15);
  }
}

export function drawPlane(pen: Pen, x: number, foot: number, H: number): void {
  pen.standsFor("$H$", () => pen.line([[x, foot], pen.shift([x, H], 0, 12)], {width: 1.8, dash: "dashed"}));
}

/** The pressure on the plane through the heel, drawn no more than `reach` wide. Soil pushes parallel to the ground, and water level. */
function drawThrust(pen: Pen, {inputs: wall, outputs, detail: {stability}}: WallScene, reach: number): void {
  const [B, H, ratio] = [outputs.baseWidth, stability.thrust.height.value, outputs.K * cos(wall.slope)];
  const water = (y: number): number => WATER_WEIGHT * Math.max(0, wall.waterHeight - Math.max(0, y));
  const soil = (y: number): number => ratio * (wall.unitWeight * (H - y + wall.surcharge) - water(y));
  const below = stability.thrust.onKey ? [-wall.keyDepth] : [];
  const foot = below[0] ?? 0;
  // Usual pressures share one scale, so that water is seen to add to them.
  const widest = Math.max(soil(foot) + water(foot), 0.5 * wall.unitWeight * (H + wall.surcharge));
  const [x, scale] = [B + pen.pixels(7), reach / widest];
  drawPlane(pen, B, foot, H);
  pen.standsFor("$P_h$ $P_1$ $K_a$", () =>
    pen.pressure(
      [H, Math.min(wall.waterHeight, H), 0, ...below].map((y) => [
        [x, y],
        [x + scale * (soil(y) + water(y)), y + scale * soil(y) * tan(wall.slope)],
      ]),
    ),
  );
  pen.label([x + 0.4 * reach, 0.72 * H], words`$P_h$ = ${amount(outputs.horizontalThrust, "lb/ft", 3)}`, {
    side: "right",
    tone: "load",
    bold: true,
  });
}

/** The names of the three cantilevers, and their sizes. */
function drawSizes(pen: Pen, {inputs: wall, outputs: {baseWidth: B}, system}: WallScene): void {
  const {toe, heel, baseThickness: base, stemHeight} = wall;
  const [back, top, above] = [B - heel, base + stemHeight, Math.max(base, wall.frontDepth)];
  const room = pen.pixels(system === "SI" ? 26 : 18);
  for (const [name, symbol, from, length, y, middle] of [
    ["toe", "$L_t$", 0, toe, above, Math.min(toe / 2, toe - room)],
    ["heel", "$L_h$", back, heel, base, back + Math.max(heel / 2, room)],
  ] as const) {
    if (!length) continue;
    // The labels of a short one stand aside, clear of the stem.
    pen.label(pen.shift([middle, y], 0, 10), lengthText(12 * length, system), {side: "above"});
    pen.label(pen.shift([middle, y], 0, 26), name, {side: "above", bold: true});
    pen.standsFor(symbol, () => pen.dimension([from, y], [from + length, y], "", 10));
  }
  const front = Math.min(0, toe - 1.2 * room);
  pen.standsFor("$H_s$", () => pen.dimension([front, base], [front, top], lengthText(12 * stemHeight, system), 22));
  pen.leader([back - wall.stemTop / 2, base + 0.7 * stemHeight], "stem", [toe > heel ? -16 : 16, 0]);
  for (const [symbol, from, to] of [
    ["$t_1$", [back - wall.stemTop, top], [back, top]],
    ["$t_2$", [toe, base], [back, base]],
    ["$t_b$", [0, 0], [0, base]],
    ["$D_f$", [0, 0], [0, wall.frontDepth]],
    ["$B$", [B, 0], [0, 0]],
  ] as const)
    pen.reveals(symbol, () => pen.dimension(from, to, symbol, 14));
}

function drawBearing(pen: Pen, {inputs: wall, outputs, detail: {stability}}: WallScene, depth: number): void {
  const pressure = stability.pressures.toSorted(
    (a, b) => Math.max(b?.toe.value ?? 0, b?.heel.value ?? 0) - Math.max(a?.toe.value ?? 0, a?.heel.value ?? 0),
  )[0];
  const [B, level] = [outputs.baseWidth, -wall.keyDepth];
  if (!pressure || outputs.maxPressure === null)
    return pen.label([B / 2, level - depth / 2], "No pressure can hold it", {tone: "fail", bold: true});
  const under = (x: number): Point => [x, level - (depth * pressure.at(x)) / (outputs.maxPressure ?? 1)];
  pen.standsFor("$q_t$ $q_h$", () =>
    pen.pressure(
      pressure.bearing.map((x) => [[x, level], under(x)]),
      "reaction",
    ),
  );
  const [from, to] = pressure.bearing;
  pen.label(under(from), amount(pressure.at(from), "psf", 3), {side: "below-left", tone: "reaction"});
  pen.label(under(to), to < B - 1e-9 ? "lifts off" : amount(pressure.at(to), "psf", 3), {
    side: "below-right",
    tone: "reaction",
  });
}

export const wallFigure: Figure<typeof cantileverWall> = {
  caption: ({detail: {stability}}) =>
    "The wall in section, to scale. The soil over the heel moves with it, so the thrust acts on the dashed plane" +
    (stability.thrust.onKey ? ", down to the foot of the key. " : ", parallel to the ground. ") +
    (stability.looseSoil ? "The soil over the toe, in outline, does not hold the wall. " : "") +
    "Drag the toe, the heel or the top.",
  draw(canvas, scene) {
    const {inputs: wall, outputs, set} = scene;
    const [B, back, top] = [outputs.baseWidth, wall.toe + wall.stemBottom, wall.baseThickness + wall.stemHeight];
    const [left, right, depth] = [-0.3 * top, B + 0.6 * top, 0.16 * top];
    const bottom = -wall.keyDepth - 1.5 * depth;
    const highest = top + Math.max(0, (right - back) * tan(wall.slope)) + wall.surcharge;
    // The view is fixed to the stem, so that it holds still while the toe is dragged.
    const atStem = canvas.frame({
      x: [left - wall.toe, right - wall.toe],
      y: [bottom, highest],
      height: canvas.narrow ? 350 : 440,
      margin: [20, 8, 12, 8],
    });
    const [pen, atHeel] = [atStem.from([-wall.toe, 0]), atStem.from([wall.stemBottom, wall.baseThickness])];
    drawGround(pen, wall, left, right, bottom);
    pen.material("concrete", wallOutline(wall));
    drawThrust(pen, scene, 0.28 * top);
    drawBearing(pen, scene, depth);
    const {passive, keyMoment} = scene.detail.stability;
    if (passive.force.value > 0)
      pen.force([wall.keyDepth ? wall.toe : 0, (wall.frontDepth - 2 * wall.keyDepth) / 3], 0, {
        tone: "reaction",
        label: "$P_p$",
        length: 30,
      });
    if (keyMoment?.value)
      pen.moment([wall.toe + wall.stemBottom / 2, 0], {label: "$M_k$", facing: 0, radius: 15, side: "below-right"});
    drawSizes(pen, scene);
    const middle = wall.baseThickness / 2;
    atStem.handle({at: [-wall.toe, middle], label: "Toe", axis: "x", move: ([x]) => set({toe: Math.max(0, -x)})});
    atHeel.handle({at: [wall.heel, -middle], label: "Heel", axis: "x", move: ([x]) => set({heel: Math.max(0, x)})});
    atHeel.handle({
      at: [-wall.stemTop / 2, wall.stemHeight],
      label: "Top of the stem",
      axis: "y",
      move: ([, y]) => set({stemHeight: Math.max(1, y)}),
    });
  },
};

function drawLoads(
  pen: Pen,
  loads: readonly MemberLoad[],
  [from, to]: Point,
  y: number,
  scale: number,
  tone: "load" | "reaction",
): void {
  const spread = loads.filter((load) => load.kind === "spread");
  const places = [...new Set([0, to - from, ...spread.flatMap((load) => [load.from, load.to])])].sort((a, b) => a - b);
  const sum = (x: number): number =>
    spread.reduce((psf, load) => psf + (x >= load.from && x <= load.to ? intensityAt(load, x) : 0), 0);
  pen.pressure(
    places.map((x) => [
      [from + x, y],
      [from + x, y + scale * sum(x)],
    ]),
    tone,
  );
  for (const load of loads)
    if (load.kind === "point" && load.size > 0)
      pen.force([from + load.at, y], scale > 0 ? -90 : 90, {
        tone,
        length: 30,
        label: scale > 0 ? "$P_v$" : "$W$",
        side: from > 0 ? "right" : "left",
      });
  const x = from > 0 ? to - from : 0;
  pen.label([from + x, y + scale * sum(x)], amount(sum(x), "psf", 3), {
    side: scale > 0 ? "above" : "below",
    tone,
    small: true,
  });
}

export const baseFigure: Figure<typeof cantileverWall> = {
  onSheet: true,
  caption: ({inputs}) =>
    `What bends the toe and the heel, each under the ${inputs.method === "strength" ? "factored " : ""}loads that are worst for it. The heavy lines mark the faces that are stretched.`,
  draw(canvas, {inputs: wall, outputs, detail: {mats}}) {
    const [B, back, base] = [outputs.baseWidth, wall.toe + wall.stemBottom, wall.baseThickness];
    const greatest = Math.max(
      1,
      ...[mats.top, mats.bottom]
        .flatMap(({loads}) => [...loads.up, ...loads.down])
        .map((load) => (load.kind === "spread" ? Math.max(load.start, load.end) : 0)),
    );
    const reach = 0.2 * B;
    const pen = canvas.frame({
      x: [0, B],
      y: [-1.1 * reach, base + 1.2 * reach],
      height: canvas.narrow ? 220 : 280,
      margin: [22, 34, 20, 34],
    });
    pen.material("concrete", wallOutline({...wall, keyDepth: 0, stemHeight: 1.2 * reach, stemTop: wall.stemBottom}));
    for (const [mat, face, tip] of [
      [mats.bottom, wall.toe, 0],
      [mats.top, back, B],
    ] as const) {
      if (face === tip) continue;
      const ends: Point = [Math.min(face, tip), Math.max(face, tip)];
      drawLoads(pen, loadsOn(mat.loads.down, face, tip), ends, base, reach / greatest, "load");
      drawLoads(pen, loadsOn(mat.loads.up, face, tip), ends, 0, -reach / greatest, "reaction");
      const y = tip > face ? 0.85 * base : 0.15 * base;
      pen.line(
        [
          [face + 0.6 * (tip - face), y],
          [face, y],
        ],
        {tone: "tension", width: 3},
      );
      pen.label([(face + tip) / 2, base / 2], amount(mat.moment.value, "kip·ft/ft", 3), {
        tone: "moment",
        bold: true,
        small: canvas.narrow,
      });
    }
  },
};
