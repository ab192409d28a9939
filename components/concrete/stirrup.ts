// A stirrup or tie in section, bent to scale. Inches, with y upward.
import {standardBars} from "../../data/concrete/bars.js";
import {hookKinds, type HookKind, type MainBar} from "../../data/strength-members/detailing.js";
import type {EditionName} from "../../data/strength/editions.js";
import {hookGeometry} from "../../engine/concrete/aci/placement.js";
import type {Point} from "../../engine/core/numeric.js";
import type {Pen} from "../drawing/pen.js";
import {barShape, drawBar, type Leg} from "./bent-bar.js";

export interface Stirrup {
  readonly edition: EditionName;
  readonly bar: MainBar;
  readonly kind?: HookKind;
  /** A tie goes right round. A stirrup is a U, hooked inward at the top. */
  readonly closed?: boolean;
}

/** The corners are the outside of the steel: lower left, then upper right. */
export function drawStirrup(pen: Pen, [left, bottom]: Point, [right, top]: Point, stirrup: Stirrup): void {
  const {edition, bar, kind = "stirrup-135", closed} = stirrup;
  const {diameter} = standardBars[bar];
  const {bendDiameter, extension} = hookGeometry({edition, kind, bar});
  const radius = bendDiameter.value / 2 + diameter;
  const [across, up] = [
    {length: Math.max(0, right - left - 2 * radius)},
    {length: Math.max(0, top - bottom - 2 * radius)},
  ];
  for (const side of [1, -1]) {
    const bend = (turn: number): Leg => ({turn: side * turn, insideDiameter: bendDiameter.value});
    const hook = [bend(hookKinds[kind].angle), {length: extension.value}];
    const legs = [
      {length: across.length / 2},
      bend(90),
      up,
      ...(closed && side < 0 ? [bend(90), across] : []),
      ...hook,
    ];
    const start: Point = [(left + right) / 2, bottom + diameter / 2];
    drawBar(pen, barShape({start, heading: side > 0 ? 0 : 180, diameter, legs}), "muted");
  }
}
