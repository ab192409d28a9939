// Standard hooks to scale, and the code's two tables of them.
import {standardBars} from "../../data/concrete/bars.js";
import {
  hookKinds,
  LARGEST_STIRRUP,
  mainBars,
  type HookKind,
  type MainBar,
} from "../../data/strength-members/detailing.js";
import {barLabel, barNumber, seriesOf} from "../../engine/concrete/aci/bar.js";
import {hookGeometry} from "../../engine/concrete/aci/placement.js";
import {barsIn, nearestBar} from "../../engine/concrete/bar-series.js";
import {at, between, linspace, polar} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {aciStandardHook} from "../../engine/strength-members/standard-hook.js";
import {drawHook, hookShape} from "../concrete/bent-bar.js";
import {drawStirrup} from "../concrete/stirrup.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Table} from "../views/table.js";

type Hook = typeof aciStandardHook;

const STIRRUP_HOOKS = ["stirrup-90", "stirrup-135", "stirrup-180"] as const;

export const hookFigure: Figure<Hook> = {
  caption: "The hook to scale. The dotted circle is the pin that it is bent round. Drag the tip to bend it further.",
  draw(canvas, {inputs, outputs: {bendDiameter, extension, height}, set}) {
    const [{diameter}, {angle, stirrup}] = [standardBars[inputs.bar], hookKinds[inputs.kind]];
    const hook = {
      diameter,
      bendDiameter,
      angle,
      tail: extension,
      lead: Math.max(extension + 3 * diameter, 10 * diameter),
    };
    const {left, right, top, bottom} = hookShape(hook).extent;
    const pen = canvas.frame({
      x: [left, right],
      y: [bottom, top],
      height: canvas.narrow ? 280 : 360,
      margin: [30, 50, 46, 24],
    });
    const {joints, bendCentres} = drawHook(pen, hook);
    const [centre, bendEnd, tip] = [at(bendCentres, 0), at(joints, 2), at(joints, 3)];
    const rim = polar(centre, bendDiameter / 2, 45);
    for (const end of [rim, between(rim, centre, 2)]) pen.arrow(centre, end, {tone: "muted", width: 1});
    pen.label(polar(centre, bendDiameter / 2, 180), words`$D$ = ${amount(bendDiameter, "in")}`, {side: "left"});
    pen.reveals("$R$", () =>
      pen.arrow(centre, polar(centre, bendDiameter / 2 + diameter, 90), {width: 1.2, label: "$R$"}),
    );
    for (const [symbol, radius] of [
      ["$ℓ_b$", (bendDiameter + diameter) / 2],
      ["$ε$", bendDiameter / 2 + diameter],
    ] as const)
      pen.reveals(symbol, () =>
        pen.line(
          linspace(90, 90 - angle, 18).map((turned) => polar(centre, radius, turned)),
          {tone: "accent", width: 2.5},
        ),
      );
    const offset = diameter / 2 / pen.pixels(1) + 14;
    pen.dimension(bendEnd, tip, words`$ℓ_{ext}$ = ${amount(extension, "in")}`, angle === 90 ? -offset : offset);
    pen.dimension([right, top], [right, bottom], words`$J$ = ${amount(height, "in")}`, 20);
    pen.label([left, top], words`${barLabel(inputs.bar)}, $d_b$ = ${amount(diameter, "in")}`, {side: "above-right"});
    const kinds: readonly HookKind[] = stirrup ? STIRRUP_HOOKS : ["bar-90", "bar-180"];
    pen.handle({
      at: tip,
      label: "Tip of the hook",
      step: extension / 2,
      unit: "in",
      move([x, y]) {
        const miss = (kind: HookKind): number => {
          const tail = hookGeometry({...inputs, kind}).extension.value;
          const [tipX, tipY] = at(hookShape({...hook, tail, angle: hookKinds[kind].angle}).joints, 3);
          return Math.hypot(tipX - x, tipY - y);
        };
        set({kind: kinds.reduce((best, kind) => (miss(kind) < miss(best) ? kind : best))});
      },
    });
  },
};

/** A bar too large for a stirrup gives way to a usual one. */
const stirrupBarFor = (bar: MainBar): MainBar =>
  barNumber(bar) > LARGEST_STIRRUP ? nearestBar(seriesOf(bar), "#4") : bar;

export const stirrupsFigure: Figure<Hook> = {
  caption: ({inputs}) =>
    `${barLabel(stirrupBarFor(inputs.bar))} stirrups with each hook, to scale in a beam. The sharper hooks turn their tails into the core.`,
  draw(canvas, {inputs: {edition, bar: chosen}}) {
    const bar = stirrupBarFor(chosen);
    const {diameter} = standardBars[bar];
    const {bendDiameter, extension} = hookGeometry({edition, kind: "stirrup-90", bar});
    const corner = 1.5 + diameter + bendDiameter.value / 2;
    const width = Math.ceil(2 * (corner + extension.value) + 1);
    const height = 1.4 * width;
    const pens = canvas.row(
      STIRRUP_HOOKS.map((kind) => ({
        x: [0, width],
        y: [0, height],
        height: canvas.narrow ? 190 : 270,
        margin: [24, 8, 6, 8] as const,
        title: `${hookKinds[kind].angle}°`,
      })),
    );
    for (const [index, pen] of pens.entries()) {
      pen.material("concrete", rectangle([0, 0], [width, height]));
      drawStirrup(pen, [1.5, 1.5], [width - 1.5, height - 1.5], {edition, bar, kind: at(STIRRUP_HOOKS, index)});
      for (const x of [corner, width - corner]) {
        pen.bar([x, 2 + diameter], 1);
        pen.bar([x, height - 1.5 - diameter - 0.3125], 0.625);
      }
    }
  },
};

export const hookTable: Table<Hook> = {
  name: "standard-hooks",
  caption: ({inputs}) =>
    `${hookKinds[inputs.kind].stirrup ? "Stirrup and tie" : "Main bar"} hooks under ACI ${inputs.edition}: the inside diameter of the bend, and the straight extension for each angle. Click a row to load it.`,
  data({inputs, set}) {
    const {stirrup} = hookKinds[inputs.kind];
    const kinds: readonly HookKind[] = stirrup ? STIRRUP_HOOKS : ["bar-90", "bar-180"];
    const sizes = barsIn(inputs.barSeries, mainBars).filter((bar) => !stirrup || barNumber(bar) <= LARGEST_STIRRUP);
    const headings = ["Bend", ...kinds.map((kind) => `${hookKinds[kind].angle}° tail`)];
    return {
      columns: [{label: "Bar"}, ...headings.map((label) => ({label, unit: "in" as const, decimals: 2}))],
      rows: sizes.map((bar) => [
        barLabel(bar),
        hookGeometry({...inputs, bar}).bendDiameter.value,
        ...kinds.map((kind) => hookGeometry({...inputs, bar, kind}).extension.value),
      ]),
      current: {row: sizes.indexOf(inputs.bar)},
      select: (row) => set({bar: at(sizes, row)}),
    };
  },
};
