// Sheet 1 of ES-161 to ES-168, for any concrete.
import {balancedAxis, leverArmRatio} from "../../engine/concrete/allowable/balanced.js";
import type {FlexuralStresses} from "../../engine/concrete/allowable/stresses.js";
import {formatQuantity} from "../../engine/core/format.js";
import {at, interpolate, linspace, roundUp, sequence, type Point} from "../../engine/core/numeric.js";
import {heldValue, type UnitSystem} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import {requiredSteel} from "../../engine/working-stress/design.js";
import type {workingStressFlexure} from "../../engine/working-stress/flexure.js";
import {axisForRatio, balancedStrip} from "../../engine/working-stress/rules.js";
import {colour} from "../drawing/tones.js";
import type {Chart} from "../views/chart.js";
import {psi} from "./headings.js";
import {roundIn} from "./round-values.js";

const TEMPERATURE_RATIOS = [0.001, 0.002];
const CONTOURS = 4;

/** The chart comes in a few sizes, so that its axes hold still as the inputs move. In kip·ft/ft and in, or kN·m/m and mm. */
const SHEETS = {
  US: [
    {moment: 15, depths: [3, 4, 5, 6, 7, 8, 10, 13, 18]},
    {moment: 40, depths: [4, 6, 8, 10, 12, 14, 17, 21, 28]},
    {moment: 100, depths: [6, 9, 12, 15, 18, 22, 26, 32, 40]},
    {moment: 250, depths: [8, 12, 16, 20, 24, 28, 34, 42, 54]},
    {moment: 600, depths: [12, 18, 24, 30, 36, 42, 52, 66]},
  ],
  SI: [
    {moment: 70, depths: [75, 100, 125, 150, 175, 200, 250, 300, 450]},
    {moment: 150, depths: [100, 150, 200, 250, 300, 350, 400, 500, 700]},
    {moment: 450, depths: [150, 225, 300, 375, 450, 550, 650, 800, 1000]},
    {moment: 1100, depths: [200, 300, 400, 500, 600, 700, 850, 1050, 1350]},
    {moment: 2700, depths: [300, 450, 600, 750, 900, 1050, 1300, 1650]},
  ],
} as const;

function sheetFor(reach: number, system: UnitSystem): {edge: number; depths: number[]} {
  const sheets = SHEETS[system].map(({moment, depths}) => ({
    edge: heldValue(moment, "kip·ft/ft", system),
    depths: depths.map((depth) => heldValue(depth, "in", system)),
  }));
  return sheets.find(({edge}) => edge >= reach) ?? at(sheets, -1);
}

/** The top steel between one contour and the next. */
const contourStep = (system: UnitSystem): number => roundIn(system, "in²/ft", 1, 2000);

/** Points are [Ms in kip·ft/ft, A in in²/ft]. */
interface Curves {
  balanced(depth: number): Point;
  /** Null where top bars would lie below the neutral axis. */
  doubly(depth: number, compressionSteel: number): Point | null;
  depthCurve(depth: number): Point[];
  temperature(depth: number, ratio: number): Point;
}

function curvesFor(allowed: FlexuralStresses, cover: number, mostTopSteel: number): Curves {
  const balanced = (depth: number): Point => {
    const {moment, steel} = balancedStrip(allowed, depth);
    return [moment / 1000, steel];
  };
  // Beyond the balanced line, both areas grow in proportion to the extra moment.
  const doubly = (depth: number, compressionSteel: number): Point | null => {
    const [moment, steel] = balanced(depth);
    const section = {bands: [{width: 12, height: depth + cover}], depth, compressionDepth: cover};
    const twice = requiredSteel(section, {moment: 24_000 * moment}, allowed);
    const share = twice && compressionSteel / twice.compressionSteel;
    return twice && share ? [moment * (1 + share), steel + share * (twice.steel - steel)] : null;
  };
  const atSteel = (depth: number, steel: number): Point => {
    const j = leverArmRatio({k: axisForRatio({p: steel / (12 * depth), n: allowed.modularRatio})});
    return [(steel * allowed.steel * j * depth) / 12_000, steel];
  };
  return {
    balanced,
    doubly,
    depthCurve(depth) {
      const single = linspace(0, balanced(depth)[1], 6).map((steel) => atSteel(depth, steel));
      const end = doubly(depth, mostTopSteel);
      return end ? [...single, end] : single;
    },
    temperature: (depth, ratio) => atSteel(depth, ratio * 12 * (depth + cover)),
  };
}

/** Where a curve ends, or leaves the chart at a moment of `edge`. */
function endOf(curve: readonly Point[], edge: number): Point {
  const moment = Math.min(edge, curve.at(-1)?.[0] ?? edge);
  return [moment, interpolate(curve, moment)];
}

const family = (lines: readonly (readonly Point[])[]): (Point | null)[] => lines.flatMap((line) => [...line, null]);

export const flexureChart: Chart<typeof workingStressFlexure> = {
  caption: ({inputs, system}) =>
    words`The flexure chart for $f′_c$ = ${psi(inputs.fc)}. Enter with $M_s$, go up to the curve for $d$, and read $A$. The tinted zone is doubly reinforced, and each dashed curve in it adds ${amount(contourStep(system), "in²/ft")} to $A′_s$. A case off the chart is not marked.`,
  data({inputs, outputs, detail: {allowed}, system}) {
    const step = contourStep(system);
    const curves = curvesFor(allowed, inputs.cover, CONTOURS * step);
    const reach = Math.max(1.3 * outputs.balancedMoment, 1.05 * outputs.steelMoment);
    const {edge, depths} = sheetFor(reach, system);
    const deepest = Math.sqrt(edge / curves.balanced(1)[0]);
    const balanced = linspace(0, 1, 30).map((share) => curves.balanced(Math.max(0.01, share * deepest)));
    const top = roundUp(1.28 * curves.balanced(deepest)[1], step / 2);

    const shallowest = (1.0001 * inputs.cover) / balancedAxis(allowed);
    const doubled = shallowest < deepest ? linspace(shallowest, deepest, 14) : [];
    const contours = sequence(1, CONTOURS, 1).map((count) =>
      doubled.flatMap((depth) => {
        const point = curves.doubly(depth, count * step);
        return point ? [point] : [];
      }),
    );
    const zone = [...doubled.map(curves.balanced), ...[...(contours.at(-1) ?? [])].reverse()];

    const byDepth = depths.map(curves.depthCurve);
    const temperatures = TEMPERATURE_RATIOS.map((ratio) =>
      linspace(1, 32 - inputs.cover, 14).map((depth) => curves.temperature(depth, ratio)),
    );
    const depthNames = byDepth
      .map((line, index) => ({at: endOf(line, edge), text: formatQuantity(depths[index] ?? 0, "in", system)}))
      .filter(({at}) => at[1] <= top);
    const ratioNames = temperatures.map((line, index) => ({
      at: endOf(line, (0.4 + 0.35 * index) * edge),
      text: `p = ${TEMPERATURE_RATIOS[index]}`,
    }));
    return {
      x: {label: "Moment about the steel, $M_s$", unit: "kip·ft/ft", domain: [0, edge]},
      y: {label: "Steel, $A$", unit: "in²/ft", domain: [0, top]},
      height: 460,
      series: [
        {label: "Effective depth", tone: "muted", thin: true, points: family(byDepth)},
        {label: "Your depth", tone: "accent", points: curves.depthCurve(outputs.depth)},
        {label: "Balanced stresses", points: balanced},
        {label: "Top steel", tone: "compression", dash: "dashed", thin: true, points: family(contours)},
        {label: "Temperature steel", tone: "tension", dash: "dotted", points: family(temperatures)},
      ],
      marks: (shown, Plot) => [
        Plot.line(zone.map(shown), {fill: colour("compression"), fillOpacity: 0.12, stroke: "none", clip: true}),
        ...[depthNames, ratioNames].map((names) =>
          Plot.text(names, {
            x: ({at}) => shown(at)[0],
            y: ({at}) => shown(at)[1],
            text: "text",
            stroke: "var(--paper)",
            strokeWidth: 3,
            ...(names === depthNames
              ? {fill: colour("ink"), textAnchor: "end", dx: -3, dy: -7}
              : {fill: colour("tension"), textAnchor: "start", dy: 10}),
          }),
        ),
      ],
      current:
        outputs.chartSteel !== null && outputs.steel !== null
          ? {at: [outputs.steelMoment, outputs.chartSteel]}
          : undefined,
    };
  },
};
