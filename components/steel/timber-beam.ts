import {linspace, sin} from "../../engine/core/numeric.js";
import {quiet} from "../../engine/core/sheet.js";
import {heldValue, shownValue, type UnitSystem} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import type {timberBeam} from "../../engine/steel/timber-beam.js";
import {beamStability} from "../../engine/steel/timber-stability.js";
import {grades} from "../../engine/steel/timber.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {inches} from "./labels.js";

export const beamFigure: Figure<typeof timberBeam> = {
  caption:
    "The beam, with its sag dashed and exaggerated, and the stresses through its depth. Bending compresses the top and stretches the bottom. A grey strip on the section is a floor that holds it sideways. Drag the right-hand bearing, or the corner of the section.",
  draw(canvas, {inputs: {span, load, width, depth, bearingLength, bracing, grade}, outputs, set}) {
    const [top, seat] = [depth / 12, bearingLength / 24];
    const side = canvas.frame({x: [-seat, span + seat], y: [0, top], height: 190, margin: [56, 24, 72, 20]});
    side.material("timber", rectangle([-seat, 0], [span + seat, top]));
    side.standsFor("$a$ $f_p$ $V$", () => {
      for (const x of [0, span]) side.material("concrete", rectangle([x - seat, 0], side.shift([x + seat, 0], 0, -26)));
    });
    side.pressure([0, span].map((x) => [[x, top], side.shift([x, top], 0, 26)]));
    side.label(side.shift([span / 2, top], 0, 26), words`$w$ = ${amount(load, "lb/ft")}`, {
      side: "above",
      tone: "load",
      bold: true,
    });
    side.line(
      linspace(0, 1, 24).map((share) => side.shift([share * span, 0], 0, -12 * sin(180 * share))),
      {tone: "deflection", dash: "dashed"},
    );
    side.label(side.shift([span / 2, 0], 0, -12), words`$Δ$ = ${inches(outputs.deflection)}`, {
      side: "below",
      tone: "deflection",
    });
    side.dimension(side.shift([0, 0], 0, -26), side.shift([span, 0], 0, -26), words`$L$ = ${amount(span, "ft")}`, -20);
    side.handle({
      at: [span, 0],
      label: "Right-hand bearing",
      axis: "x",
      move: ([to]) => set({span: Math.max(snap(2, 0.25, "ft"), to)}),
    });

    const height = canvas.small ? 180 : 210;
    const peak = outputs.bendingStress || 1;
    const frame = {y: [0, depth], height, margin: [34, 14, 36, 14], stretch: true} as const;
    const [section, bending, shear] = canvas.row([
      {x: [0, width], y: [0, depth], height, margin: [34, 14, 36, 36], title: `${grades[grade]} grade`},
      {...frame, x: [-1.6 * peak, 1.6 * peak], title: "Bending"},
      {...frame, x: [-0.6, 1.6], title: "Shear"},
    ]);
    section.standsFor("$S$ $I$", () => section.material("timber", rectangle([0, 0], [width, depth])));
    if (bracing === "edge")
      section.area(rectangle(section.shift([0, depth], -6, 0), section.shift([width, depth], 26, 6)), {
        tone: "muted",
        opacity: 0.4,
      });
    section.dimension([0, 0], [0, depth], words`$d$ = ${inches(depth)}`, 12);
    section.dimension([0, 0], [width, 0], words`$b$ = ${inches(width)}`, -12);
    section.handle({
      at: [width, depth],
      label: "Corner of the section",
      unit: "in",
      move: ([x, y]) => set({width: Math.max(snap(1, 0.25, "in"), x), depth: Math.max(snap(2, 0.25, "in"), y)}),
    });
    bending.area(
      [
        [0, depth / 2],
        [0, depth],
        [-peak, depth],
      ],
      {tone: "compression"},
    );
    bending.area(
      [
        [0, depth / 2],
        [0, 0],
        [peak, 0],
      ],
      {tone: "tension"},
    );
    bending.label([0, 0], words`$f_b$ = ${amount(outputs.bendingStress, "psi")}`, {side: "below", bold: true});
    shear.area(
      linspace(0, 1, 20).map((share) => [4 * share * (1 - share), share * depth]),
      {tone: "shear"},
    );
    shear.label([0.5, 0], words`$f_v$ = ${amount(outputs.shearStress, "psi")}`, {side: "below", bold: true});
  },
};

const STYLES = {
  Bending: {tone: "moment", dash: "solid"},
  Shear: {tone: "shear", dash: "dashed"},
  Bearing: {tone: "reaction", dash: "centre"},
  Deflection: {tone: "deflection", dash: "dotted"},
} as const;

/** A load rounded to a power of ten in the reader's units. */
const decade = (load: number, round: (power: number) => number, system: UnitSystem): number =>
  heldValue(10 ** round(Math.log10(shownValue(load, "lb/ft", system))), "lb/ft", system);

export const spanChart: Chart<typeof timberBeam> = {
  caption:
    "The load that brings your section to each limit, on logarithmic scales. The lowest line governs. A limit whose stress is not given has no line.",
  data: ({inputs: {span, load, ...beam}, detail: {limits, allowed}, system}) => ({
    x: {label: "Span, $L$", unit: "ft", log: true, domain: [Math.min(4, span), Math.max(30, span)]},
    y: {
      label: "Safe load",
      unit: "lb/ft",
      log: true,
      domain: [decade(load / 2.5, Math.floor, system), decade(load * 2.5, Math.ceil, system)],
    },
    series: limits.flatMap(({name, load: safe, power}) =>
      safe === null
        ? []
        : {
            label: name,
            ...STYLES[name],
            points: linspace(Math.min(4, span), Math.max(30, span), 26).map((L) => {
              const tips = name === "Bending" && beam.bracing === "ends" && beam.depth > beam.width;
              const stress = (span: number): number =>
                tips ? beamStability(quiet, {...beam, ...allowed, span}).allowable.value : 1;
              return [L, (safe * (span / L) ** power * stress(L)) / stress(span)] as const;
            }),
          },
    ),
    current: {at: [span, load], label: "your load"},
  }),
};
