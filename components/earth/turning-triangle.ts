// Culmann's idea: a wedge's force triangle, turned until its reaction lies along the slip plane.
import {number} from "../../engine/core/inputs.js";
import {at, between, interpolate, linspace, polar, type Point} from "../../engine/core/numeric.js";
import {heelOf} from "../../engine/earth/back-face.js";
import type {culmann} from "../../engine/earth/culmann.js";
import {groundLine} from "../../engine/earth/trial-wedges.js";
import type {Figure} from "../drawing/figure.js";
import {drawFill, drawWall, toeOf} from "./wall.js";

export const turnSettings = {
  turn: number({
    label: "Turn the triangle",
    symbol: "t",
    unit: "%",
    default: 0,
    slider: [0, 100, 2],
    min: 0,
    max: 100,
    added: true,
  }),
};

export const turningFigure: Figure<typeof culmann, typeof turnSettings> = {
  caption: ({settings: {turn}}) =>
    turn < 100
      ? "One wedge's force triangle, hung from the heel A. Turn it about A, and watch where $R$ comes to lie."
      : "Turned through 90° + $φ$, the weight lies along AB and the reaction along the wedge's own slip plane.",
  draw(canvas, {inputs, settings, detail: {wedge}}) {
    const {height, phi, wallAngle, wallFriction} = inputs;
    const [heel, reach] = [heelOf(inputs), Math.max(1.3 * height, 1.1 * wedge.exit[0])];
    const whole = groundLine(inputs.surface, reach);
    const ground: Point[] = [...whole.filter(([x]) => x < reach), [reach, interpolate(whole, reach)]];
    const [weightSide, fullTurn] = [0.8 * height, 90 + phi];
    const pen = canvas.frame({
      x: [toeOf(inputs), reach],
      y: [-height - weightSide, ...ground.map(([, y]) => y)],
      height: canvas.narrow ? 330 : 440,
      margin: [10, 10, 26, 24],
    });
    const cornersAt = (turn: number): [Point, Point] => {
      const foot = polar(heel, weightSide, turn - 90);
      return [foot, polar(foot, (weightSide * wedge.thrust) / wedge.weight, wallAngle - 90 + wallFriction + turn)];
    };
    const turn = (fullTurn * settings.turn) / 100;
    const [foot, corner] = cornersAt(turn);

    drawFill(pen, inputs, ground);
    pen.standsFor("$A_w$", () =>
      pen.area([heel, ...ground.filter(([x]) => x < wedge.exit[0]), wedge.exit], {
        tone: "soil",
        width: 0,
        opacity: 0.2,
      }),
    );
    drawWall(pen, inputs);
    pen.standsFor("$ρ$", () => pen.line([heel, wedge.exit], {dash: "dashed", width: 1.6}));
    pen.label(between(heel, wedge.exit, 0.85), "slip plane", {side: "above-left"});
    const end = polar(heel, 1.4 * weightSide, phi);
    pen.line([heel, end], {tone: "weight", width: 1});
    pen.line([heel, polar(heel, 0.7 * weightSide, 0)], {tone: "muted", width: 0.8});
    pen.angle(heel, 0, phi, "$φ$", {radius: 44});
    pen.label(end, "B", {side: "right", tone: "weight", bold: true});
    pen.label(heel, "A", {side: "below-left", bold: true});
    for (const ghost of [0, fullTurn])
      pen.area([heel, ...cornersAt(ghost)], {tone: "muted", dash: "dotted", width: 1, opacity: 0});
    const path = linspace(8 - 90, phi - 6, 24).map((angle) => polar(heel, 1.12 * weightSide, angle));
    pen.line(path, {tone: "accent", dash: "dotted"});
    pen.arrow(at(path, -2), at(path, -1), {tone: "accent", width: 1.3});

    pen.area([heel, foot, corner], {tone: "accent", width: 0, opacity: 0.14});
    pen.arrow(heel, foot, {tone: "weight", width: 2.6, label: "$W$", side: turn < 50 ? "left" : "below"});
    pen.arrow(foot, corner, {tone: "load", width: 2.6, label: "$P$", side: turn < 50 ? "below" : "right"});
    pen.arrow(corner, heel, {tone: "reaction", width: 2.6, label: "$R$", side: turn < 50 ? "right" : "above"});
  },
};
