// Coulomb's wedge, active or passive: the wall to scale, and the wedge as a free body.
import {number} from "../../engine/core/inputs.js";
import {atan2, between, cos, linspace, polar, tan, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {heelOf} from "../../engine/earth/back-face.js";
import type {coulombActive} from "../../engine/earth/coulomb-active.js";
import type {coulombPassive} from "../../engine/earth/coulomb-passive.js";
import {
  frictionSign,
  planeRange,
  planeWedge,
  type PlaneFill,
  type PlaneWedge,
  type Sense,
} from "../../engine/earth/plane-wedge.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {drawFill, drawHeight, drawSurcharge, drawWall, onFace, toeOf} from "./wall.js";

type Coulomb = typeof coulombActive | typeof coulombPassive;

export const trialSettings = {
  trial: number({
    label: "Trial plane",
    symbol: "\\rho",
    unit: "°",
    default: 45,
    slider: [10, 85, 0.5],
    above: -90,
    below: 180,
  }),
};

/** A wedge that would run off the page is cut short at this many wall heights. */
const LONGEST = 4;

function outline(fill: PlaneFill, {exit, angle}: PlaneWedge, reach: number): Point[] {
  const heel = heelOf(fill);
  if (exit[0] <= reach) return [heel, [0, 0], exit];
  return [heel, [0, 0], [reach, reach * tan(fill.slope)], [reach, heel[1] + (reach - heel[0]) * tan(angle)]];
}

/** The direction in which the wall pushes the soil. */
function pushOf(fill: PlaneFill, sense: Sense): number {
  return fill.wallAngle - 90 + frictionSign(sense) * fill.wallFriction;
}

export function wedgeFigure(sense: Sense): Figure<Coulomb> {
  return {
    caption:
      sense === "active"
        ? "The wall, to scale, and the wedge that pushes on it hardest. $θ$ is measured on the soil side, and $i$ is positive for rising ground. Drag the ground or the heel."
        : "The wall, to scale, is pushed into the soil and lifts the wedge. $θ$ is measured on the soil side, and $i$ is positive for rising ground. Drag the ground or the heel.",
    draw(canvas, {inputs, outputs, detail: {wedge}, set}) {
      const fill: PlaneFill = inputs;
      const {height, slope, wallAngle, surcharge = 0} = fill;
      const heel = heelOf(fill);
      const reach = Math.min(LONGEST * height, Math.max(1.4 * height, 1.15 * wedge.exit[0], 1.15 * heel[0]));
      const ground: Point[] = [
        [0, 0],
        [reach, reach * tan(slope)],
      ];
      const rise = reach * tan(slope);
      const pen = canvas.frame({
        x: [toeOf(fill), reach],
        y: [-height, surcharge, rise + surcharge, rise - 0.08 * height],
        height: (canvas.narrow ? 286 : 436) - (sense === "passive" ? 50 : 0),
        margin: [22, 6, 38, 36],
      });
      const shape = outline(fill, wedge, reach);
      drawFill(pen, fill, ground);
      pen.area(shape, {tone: "soil", width: 0, opacity: 0.2});
      pen.line([heel, shape.at(-1) as Point], {dash: "dashed", width: 1.6});
      drawSurcharge(pen, ground, surcharge);
      drawWall(pen, fill);
      drawHeight(pen, fill);

      const point = onFace(fill, outputs.arm);
      const length = canvas.narrow ? 50 : 76;
      pen.line([point, polar(point, pen.pixels(length), wallAngle - 90)], {tone: "muted", width: 0.9, dash: "dotted"});
      const [symbol, tone] = sense === "active" ? (["$P$", "load"] as const) : (["$P_p$", "reaction"] as const);
      const push = pushOf(fill, sense);
      pen.standsFor(symbol, () => pen.force(point, push + 180, {length, tone}));
      pen.label(pen.shift(polar(point, pen.pixels(22), Math.max(0, push)), 0, 5), symbol, {
        side: "above",
        tone,
        bold: true,
      });
      // The wedge is too narrow to hold the value.
      pen.label(pen.shift(heel, 19, -16), words`${symbol} = ${amount(outputs.thrust, "lb/ft")}`, {
        side: "below-right",
        tone,
        bold: true,
      });
      pen.angle(point, wallAngle - 90, push, "$Z$", {radius: canvas.narrow ? 40 : 46});
      pen.reveals("$e$ $M$", () => pen.dimension([point[0], heel[1]], point, "$e$", -14));
      pen.reveals("$P_h$ $M$", () => pen.force(point, 180, {length: length * cos(push), label: "$P_h$"}));
      pen.line([heel, [reach, heel[1]]], {tone: "muted", width: 0.8});
      pen.standsFor("$θ$", () => pen.angle(heel, 0, wallAngle, "", {radius: 19}));
      pen.label(pen.shift(heel, 19, 0), words`$θ$ = ${amount(wallAngle, "°")}`, {side: "below-right"});
      pen.angle(heel, 0, wedge.angle, words`$ρ$ = ${amount(wedge.angle, "°", 3)}`, {
        radius: sense === "active" ? 48 : 84,
      });
      if (slope !== 0) pen.line([[0, 0], pen.shift([0, 0], 84, 0)], {tone: "muted", width: 0.8});
      pen.angle([0, 0], 0, slope, "$i$", {radius: 72});

      pen.handle({
        at: [height, height * tan(slope)],
        label: "Ground slope",
        axis: "y",
        step: height / 200,
        move: ([x, y]) => set({slope: snap(atan2(y, x), 0.5, "°")}),
      });
      pen.handle({
        at: heel,
        label: "Heel of the wall",
        move: ([x, y]) => set({height: -y, wallAngle: snap(atan2(-y, -x), 0.5, "°")}),
      });
    },
  };
}

/** The reader's trial plane, kept among the planes that can slide. */
function trialWedge(fill: PlaneFill, sense: Sense, angle: number): PlaneWedge {
  const [flattest, steepest] = planeRange(fill, sense);
  const margin = (steepest - flattest) / 50;
  return planeWedge(fill, sense, Math.max(flattest + margin, Math.min(steepest - margin, angle)));
}

function drawTriangle(pen: Pen, {weight, thrust, reaction}: PlaneWedge, corner: Point): void {
  const [top, bottom]: [Point, Point] = [
    [0, 0],
    [0, -weight],
  ];
  pen.arrow(top, bottom, {tone: "weight", label: words`$W$ = ${amount(weight, "lb/ft")}`, side: "left"});
  pen.arrow(bottom, corner, {tone: "load", label: words`$P$ = ${amount(thrust, "lb/ft")}`, side: "below-right"});
  pen.arrow(corner, top, {tone: "reaction", label: words`$R$ = ${amount(reaction, "lb/ft")}`, side: "above-right"});
}

export function freeBodyFigure(sense: Sense): Figure<Coulomb, typeof trialSettings> {
  return {
    caption: ({inputs, settings}) =>
      `A trial wedge as a free body, and its three forces head to tail. Dotted lines are normals to the faces. ` +
      (trialWedge(inputs, sense, settings.trial).angle === settings.trial
        ? "Drag the plane."
        : "Your trial plane cannot slide, so a nearby one that can is shown."),
    draw(canvas, {inputs, settings, set}) {
      const fill: PlaneFill = inputs;
      const wedge = trialWedge(fill, sense, settings.trial);
      const [heel, reach] = [heelOf(fill), (sense === "active" ? 1.7 : 2.8) * fill.height];
      const shape = outline(fill, wedge, reach);
      const corner = polar([0, -wedge.weight], wedge.thrust, pushOf(fill, sense));
      const height = canvas.small ? 180 : canvas.narrow ? 210 : 280;
      const [body, triangle] = canvas.row(
        [
          {
            x: [0, heel[0], reach],
            y: [-fill.height, 0, reach * tan(fill.slope)],
            height,
            margin: [24, 10, 30, 66],
            share: 1.2,
            title: "Free body",
          },
          {
            x: [0, corner[0]],
            y: [0, -wedge.weight, corner[1]],
            height,
            margin: [32, 90, 26, 110],
            title: "Force triangle",
          },
        ],
        {stack: true},
      );
      const far = shape.at(-1) as Point;
      const [onWall, onPlane] = [onFace(fill, fill.height / 3), between(heel, far, 0.45)];
      const reactionAngle = wedge.angle + 90 - frictionSign(sense) * fill.phi;
      body.material("soil", shape);
      body.area(shape, {tone: "soil", opacity: 0.1});
      body.force(between(between(heel, far, 0.5), [0, 0], 0.42), -90, {pulls: true, length: 30, tone: "weight"});
      body.label(between(between(heel, far, 0.5), [0, 0], 0.42), "$W$", {side: "above", tone: "weight", bold: true});
      body.force(onWall, pushOf(fill, sense), {label: "$P$"});
      body.force(onPlane, reactionAngle, {label: "$R$", tone: "reaction", length: 52});
      body.line([onWall, polar(onWall, -body.pixels(46), fill.wallAngle - 90)], {dash: "dotted"});
      body.line([onPlane, polar(onPlane, body.pixels(52), wedge.angle - 90)], {dash: "dotted"});
      body.angle(onPlane, wedge.angle - 90, reactionAngle - 180, "$φ$", {radius: 30});
      body.angle(onWall, fill.wallAngle + 90, pushOf(fill, sense) + 180, "$Z$", {radius: 34});
      body.handle({
        at: far,
        label: "Trial plane",
        step: fill.height / 60,
        move: ([x, y]) => set({trial: snap(atan2(y - heel[1], x - heel[0]), 0.5, "°")}),
      });
      drawTriangle(triangle, wedge, corner);
    },
  };
}

export function trialChart(sense: Sense): Chart<Coulomb, typeof trialSettings> {
  return {
    caption: `The force between wall and wedge for every trial plane. Coulomb's equation is the ${sense === "active" ? "top" : "bottom"} of this curve.`,
    data({inputs, outputs, settings}) {
      const [flattest, steepest] = planeRange(inputs, sense);
      const trial = trialWedge(inputs, sense, settings.trial);
      const points = linspace(flattest + 1e-6, steepest - 1e-6, 90).map((angle): Point => [
        angle,
        planeWedge(inputs, sense, angle).thrust,
      ]);
      return {
        x: {label: "Angle of the trial plane, $ρ$", unit: "°", domain: [flattest, steepest]},
        y: {label: "Force on the wall", unit: "lb/ft", domain: [0, outputs.thrust * (sense === "active" ? 1.25 : 3)]},
        series: [{points, tone: "load"}],
        rules: [{y: outputs.thrust, label: "Coulomb"}],
        current: {at: [trial.angle, trial.thrust], label: "your trial"},
        height: 250,
      };
    },
  };
}
