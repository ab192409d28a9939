// Culmann's construction, drawn up to any of the handbook's eight steps.
import {number} from "../../engine/core/inputs.js";
import {at, cos, interpolate, polar, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {heelOf} from "../../engine/earth/back-face.js";
import type {culmann} from "../../engine/earth/culmann.js";
import {groundLine, type Wedge} from "../../engine/earth/trial-wedges.js";
import type {Scene} from "../core/store.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";
import {curveWedges, sheetReach, trialWedges} from "./culmann-trials.js";
import {drawFill, drawHeight, drawSurcharge, drawWall, onFace, toeOf} from "./wall.js";

type CulmannScene = Scene<typeof culmann>;

const STEPS = [
  "Draw the wall, the ground and the loads to scale.",
  "From the heel A, draw the weight line AB at $φ$ above the horizontal, and the pressure line AC at $ψ$ to it.",
  "Cut the fill into slices with trial planes through A, and weigh each wedge together with the loads on it.",
  "Lay off each wedge's weight along AB, to any scale of force.",
  "From each weight, draw a parallel to AC as far as that wedge's own plane. Its length is that wedge's thrust.",
  "Join the ends into Culmann's curve, and slide a parallel to AB inward until it touches.",
  "The parallel to AC from that point is the greatest thrust, and the plane through it bounds the critical wedge.",
  "Place the thrust on the wall, leaning $Z$ from the normal.",
];

export const stageSettings = {
  stage: number({
    label: "Step of the construction",
    symbol: "n",
    unit: "",
    default: 1,
    slider: [1, STEPS.length, 1],
    min: 1,
    max: STEPS.length,
    integer: true,
  }),
};

function drawGroundAndLoads(
  pen: Pen,
  {inputs: {surface, lineLoads, surcharge}, set}: CulmannScene,
  ground: Point[],
  narrow: boolean,
): void {
  const reach = at(ground, -1)[0];
  drawSurcharge(pen, ground, surcharge);
  for (const [index, [x, load]] of lineLoads.entries()) {
    if (x > reach) continue;
    const foot: Point = [x, interpolate(ground, x)];
    const length = (narrow ? 22 : 28) + 26 * Math.min(1, load / 4000);
    pen.standsFor("$ΣQ$", () => pen.force(foot, -90, {length, width: 3}));
    pen.label(pen.shift(foot, 0, length + 14), amount(load, "lb/ft"), {side: "above", tone: "load", bold: true});
    pen.handle({
      at: pen.shift(foot, 0, length + 6),
      label: `Load ${index + 1}`,
      axis: "x",
      move: ([to]) => set({lineLoads: lineLoads.with(index, [Math.max(0, to), load])}),
      remove: () => set({lineLoads: lineLoads.toSpliced(index, 1)}),
    });
  }
  for (const [index, point] of surface.entries()) {
    if (point[0] > reach) continue;
    const [nearest, farthest] = [surface[index - 1]?.[0] ?? 0, surface[index + 1]?.[0] ?? Infinity];
    pen.handle({
      at: point,
      label: `Ground point ${index + 1}`,
      move: ([x, y]) => set({surface: surface.with(index, [Math.max(nearest, Math.min(farthest, x)), y])}),
      remove: () => set({surface: surface.toSpliced(index, 1)}),
    });
  }
}

function drawConstruction(canvas: Canvas, scene: CulmannScene, stage: number): void {
  const {
    inputs,
    outputs,
    detail: {wedge: critical},
  } = scene;
  const {phi, height, wallAngle, wallFriction} = inputs;
  const [heel, reach, trials, curve] = [heelOf(inputs), sheetReach(scene), trialWedges(scene), curveWedges(scene)];
  const whole = groundLine(inputs.surface, reach);
  const ground: Point[] = [...whole.filter(([x]) => x < reach), [reach, interpolate(whole, reach)]];
  const levels = ground.flatMap(([, y]) => [y + inputs.surcharge, y - 0.08 * height]);
  const pen = canvas.frame({
    x: [toeOf(inputs), reach],
    y: [-height, ...levels],
    height: canvas.narrow ? 300 : 500,
    // Small copies keep room for a load, so that a case without one has the same scale.
    margin: [inputs.lineLoads.length || canvas.small ? (canvas.narrow ? 70 : 78) : 24, 10, canvas.narrow ? 44 : 58, 34],
  });

  // The scale of force that keeps the weight line and the whole curve within the soil.
  const pressureAngle = wallAngle + wallFriction + phi - 180;
  const forces = ({weight, thrust}: Wedge): Point => polar(polar([0, 0], weight, phi), -thrust, pressureAngle);
  const room = (wedge: Wedge): number =>
    Math.hypot(wedge.exit[0] - heel[0], wedge.exit[1] - heel[1]) / Math.hypot(...forces(wedge));
  const heaviest = at(curve, -1);
  const scale =
    0.9 * Math.min((reach - heel[0]) / cos(phi) / heaviest.weight, ...[critical, heaviest, ...trials].map(room));
  const onWeightLine = ({weight}: Wedge): Point => polar(heel, scale * weight, phi);
  const onCurve = (wedge: Wedge): Point => polar(onWeightLine(wedge), -scale * wedge.thrust, pressureAngle);

  drawFill(pen, inputs, ground);
  if (stage >= 7)
    pen.area([heel, ...ground.filter(([x]) => x < critical.exit[0]), critical.exit], {
      tone: "soil",
      width: 0,
      opacity: 0.2,
    });
  drawWall(pen, inputs);
  drawHeight(pen, inputs);
  drawGroundAndLoads(pen, scene, ground, canvas.narrow);
  pen.label(heel, "A", {side: "below-left", bold: true});
  if (stage >= 2) {
    const [end, foot] = [
      polar(heel, 1.08 * scale * heaviest.weight, phi),
      polar(heel, pen.pixels(canvas.narrow ? 42 : 60), pressureAngle),
    ];
    pen.line([heel, end], {tone: "weight", width: 1.8});
    pen.line([heel, foot], {tone: "load", width: 1.5});
    pen.line([heel, [reach, heel[1]]], {tone: "muted", width: 0.8});
    pen.label(end, "B", {side: "right", tone: "weight", bold: true});
    pen.label(foot, "C", {side: "right", tone: "load", bold: true});
    pen.angle(heel, 0, phi, "$φ$", {radius: 52});
    pen.angle(heel, pressureAngle, phi, "$ψ$", {radius: 22});
  }
  for (const [index, trial] of trials.entries()) {
    if (stage >= 3) pen.line([heel, trial.exit], {tone: "soil", width: 0.7});
    if (stage >= 3 && stage <= 5)
      pen.label(trial.exit, String(index + 1), {side: "below-right", tone: "soil", small: true});
    if (stage >= 4) pen.dot(onWeightLine(trial), "weight", 2.5);
    if (stage >= 4 && (stage <= 5 || (!canvas.narrow && index > 1)))
      pen.label(onWeightLine(trial), `$W_{${index + 1}}$`, {side: "below-right", tone: "weight", small: true});
    if (stage >= 5) pen.line([onWeightLine(trial), onCurve(trial)], {tone: "load", width: 0.9});
    if (stage >= 5) pen.dot(onCurve(trial), "accent", 2.3);
  }
  if (stage >= 6) {
    const half = pen.pixels(canvas.narrow ? 45 : 80);
    pen.line([heel, ...curve.map(onCurve)], {tone: "accent", width: 2.3});
    pen.line([polar(onCurve(critical), -half, phi), polar(onCurve(critical), half, phi)], {width: 1.1});
  }
  if (stage >= 7) {
    pen.standsFor("$ρ$", () => pen.line([heel, critical.exit], {dash: "dashed", width: 1.6}));
    pen.standsFor("$W$", () => pen.line([heel, onWeightLine(critical)], {tone: "weight", width: 2.8}));
    pen.standsFor("$P$", () => pen.arrow(onWeightLine(critical), onCurve(critical), {tone: "load", width: 2.8}));
    pen.leader(
      onWeightLine(critical),
      words`$P$ = ${amount(outputs.thrust, "lb/ft")}`,
      canvas.narrow ? [14, -26] : [30, -44],
      "load",
    );
  }
  if (stage < 8) return;
  const point = onFace(inputs, outputs.arm);
  pen.reveals("$e$", () => pen.dimension([point[0], heel[1]], point, "$e$", -14));
  pen.reveals("$θ$", () => pen.angle(heel, 0, wallAngle, "$θ$", {radius: 36}));
  pen.standsFor("$Z$", () =>
    pen.force(point, wallAngle + wallFriction + 90, {
      label: "$P$",
      side: "above",
      length: canvas.narrow ? 28 : 42,
      width: 3,
    }),
  );
}

export const culmannFigure: Figure<typeof culmann> = {
  caption:
    "Culmann's construction, to scale. The thick curve is farthest from the weight line AB at the critical wedge, which is shaded. Drag any ring: a load, or a point of the ground.",
  draw: (canvas, scene) => drawConstruction(canvas, scene, STEPS.length),
};

export const stagedFigure: Figure<typeof culmann, typeof stageSettings> = {
  caption: ({settings: {stage}}) => `Step ${stage} of ${STEPS.length}. ${at(STEPS, stage - 1)}`,
  draw: (canvas, scene) => drawConstruction(canvas, scene, scene.settings.stage),
};
