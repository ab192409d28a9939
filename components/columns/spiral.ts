import {PITCHES, SHELL, spiralBars} from "../../data/columns/practice.js";
import {bars} from "../../data/concrete/bars.js";
import type {spiralColumn} from "../../engine/columns/spiral-column.js";
import type {spiralColumnDesign} from "../../engine/columns/spiral-design.js";
import {
  chooseSpiral,
  coreArea,
  designSpiralColumn,
  safeColumnStress,
  spiralPitch,
  usablePitch,
  type Spiral,
} from "../../engine/columns/spiral-rules.js";
import {STOCK_1932} from "../../engine/columns/stock.js";
import {exactArea} from "../../engine/concrete/bar-measures.js";
import {barWords} from "../../engine/concrete/bar-options.js";
import {at, linspace, polar, sequence, type Point} from "../../engine/core/numeric.js";
import {heldValue, shownValue, type UnitSystem} from "../../engine/core/units.js";
import {amount, either, words, type Words} from "../../engine/core/words.js";
import {barLine, inches, psi} from "../concrete/strokes.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {dragged, keysIn} from "./round.js";

type Check = typeof spiralColumn;
type Design = typeof spiralColumnDesign;

/** One concrete for each of the three values of n. */
const strengthsIn = (system: UnitSystem): number[] => keysIn(system, "psi", {US: [2000, 2500, 3000], SI: [14, 17, 20]});
const coresIn = (system: UnitSystem): number[] =>
  keysIn(system, "in", {US: sequence(9, 39, 1), SI: sequence(240, 980, 20)});
const rowOf = (cores: readonly number[], core: number): number =>
  cores.findIndex((each) => Math.abs(each - core) < 1e-9);
const percent = (ratio: number): Words => amount(100 * ratio, "%", 3);

interface Column {
  readonly core: number;
  readonly load: number;
  readonly spiral?: Spiral;
  readonly ring?: {readonly count: number; readonly diameter: number; readonly shape: "round" | "square"};
  readonly said: Words;
  setCore(core: number): void;
}

function drawColumn(canvas: Canvas, {core, load, spiral, ring, said, setCore}: Column): void {
  const [radius, outer] = [core / 2, core / 2 + SHELL];
  const reach = Math.max(outer, 11);
  const frame = {x: [-reach, reach], y: [-reach, reach], height: canvas.narrow ? 260 : 380} as const;
  const [plan, side] = canvas.row([
    {...frame, margin: [66, 10, 44, 10]},
    {...frame, margin: [66, 10, 44, 10]},
  ]);
  const wire = spiral ? bars[spiral.bar].diameter : 0;
  const circle = (size: number): Point[] => linspace(0, 360, 72).map((angle) => polar([0, 0], size, angle));
  plan.material("concrete", circle(outer));
  plan.standsFor("$A$ $f_c$ $f′_c$ $f_a$", () =>
    plan.area(circle(radius), {tone: "compression", width: 0, opacity: 0.2}),
  );
  side.material("concrete", rectangle([-outer, -reach], [outer, reach]));
  side.area(rectangle([-radius, -reach], [radius, reach]), {tone: "compression", width: 0, opacity: 0.2});
  if (ring) {
    const centres = linspace(0, 360, ring.count)
      .slice(1)
      .map((angle) => polar([0, 0], radius - wire - ring.diameter / 2, angle));
    plan.standsFor("$A_s$ $A_p$ $p$ $N$ $d_b$", () => plan.bars(centres, ring.diameter, ring.shape));
    for (const [x] of centres.filter(([, y]) => y < 1e-6))
      barLine(
        side,
        [
          [x, -reach],
          [x, reach],
        ],
        ring.diameter,
        {tone: "muted"},
      );
  }
  if (spiral) {
    const edge = radius - wire / 2;
    barLine(plan, circle(edge), wire);
    barLine(
      side,
      sequence(0.5 - reach, reach - 0.5, spiral.pitch / 2).map((y, index) => [index % 2 ? edge : -edge, y]),
      wire,
    );
    side.label([0, -reach], words`${barWords(bars[spiral.bar])}, $s$ = ${inches(spiral.pitch)}`, {
      side: "below",
      tone: "steel",
    });
  }
  side.force([0, reach], -90, {length: 40, label: words`$P$ = ${amount(load, "lb")}`});
  plan.dimension([-radius, outer], [radius, outer], words`$D$ = ${inches(core)}`, 14);
  plan.label([0, -outer], said, {side: "below", tone: ring ? "steel" : "fail", bold: !ring});
  plan.handle({
    at: [radius, 0],
    label: "Edge of the core",
    axis: "x",
    unit: "in",
    step: 0.5,
    move: ([x]) => setCore(dragged(2 * x, 6)),
  });
}

export const columnFigure: Figure<Check> = {
  caption:
    "The column in section and from the side. Only the tinted core counts, and the steel is drawn as eight equal bars. Drag the edge of the core.",
  draw: (canvas, {inputs, outputs, detail, set}) =>
    drawColumn(canvas, {
      core: inputs.coreDiameter,
      load: outputs.safeLoad,
      spiral: detail.spiral,
      ring:
        outputs.steel > 0 ? {count: 8, diameter: Math.sqrt(outputs.steel / (2 * Math.PI)), shape: "round"} : undefined,
      said: words`$A_s$ = ${amount(outputs.steel, "in²", 3)}`,
      setCore: (coreDiameter) => set({coreDiameter}),
    }),
};

export const designFigure: Figure<Design> = {
  caption: "The column as designed, with its bars and spiral to scale. Drag the edge of the core.",
  draw: (canvas, {inputs, outputs, detail: {design}, set}) =>
    drawColumn(canvas, {
      core: inputs.coreDiameter,
      load: inputs.load,
      spiral: design?.spiral,
      ring: design && {...bars[design.bar], count: design.count},
      said: design ? outputs.bars : "The core is too small",
      setCore: (coreDiameter) => set({coreDiameter}),
    }),
};

export const stressChart: Chart<Check> = {
  caption:
    "The column formula. The dashed line keeps $n$ = 15 for the strongest concrete, as the table's heading would have it.",
  data({inputs: {steelRatio, fc}, outputs, system}) {
    const strengths = strengthsIn(system);
    const strongest = at(strengths, -1);
    const curve = (strength: number, n?: number): Point[] =>
      linspace(1, 6, 20).map((p) => [p, safeColumnStress(p / 100, strength, n)]);
    return {
      x: {label: "Vertical steel, $p$", unit: "%", domain: [1, 6]},
      y: {label: "Safe $P/A$", unit: "psi", domain: [500, 2500]},
      height: 380,
      series: [
        ...strengths.map((strength) => ({
          points: curve(strength),
          tag: psi(strength, 4),
          tone: "muted" as const,
          thin: true,
        })),
        {points: curve(fc), label: "Your concrete", tone: "compression"},
        {
          points: curve(strongest, 15),
          label: words`${psi(strongest, 4)} with $n$ = 15`,
          tone: "fail",
          dash: "dashed",
          thin: true,
        },
      ],
      current: {at: [100 * steelRatio, outputs.allowableStress]},
    };
  },
};

export const stressTable: Table<Check> = {
  name: "spiral-column-stress",
  caption: "Paulsen's column table, recomputed. Click a cell to load it.",
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: "Safe $P/A$",
      unit: "psi",
      decimals: 0,
      rows: {label: "$p$", keys: sequence(0.01, 0.06, 0.0005), heading: percent, current: inputs.steelRatio},
      columns: {label: "$f′_c$", keys: strengthsIn(system), heading: (fc) => psi(fc, 4), current: inputs.fc},
      cell: (p, fc) => safeColumnStress(p, fc),
      select: (steelRatio, fc) => set({steelRatio, fc}),
    }),
};

export const pitchTable: Table<Check> = {
  name: "spiral-pitch",
  caption: words`Paulsen's tables of core areas and spirals, recomputed for your steel ratio. Pitches are rounded down to ${either("an eighth of an inch", words`his steps of ${inches(STOCK_1932.pitchStep)}`)} and held to a sixth of the core or ${inches(PITCHES.greatest)}. A blank is closer than ${inches(PITCHES.least)}, or gains nothing on a lighter bar. Click a row to load it.`,
  data({inputs: {coreDiameter, steelRatio}, outputs: {spiralRatio: ratio}, system, set}) {
    const [cores, step] = [coresIn(system), STOCK_1932.pitchStep];
    const chosen = chooseSpiral(coreDiameter, steelRatio / 4).bar;
    const pitches = (diameter: number): (number | null)[] =>
      spiralBars
        .map((bar) => usablePitch({exact: spiralPitch({area: exactArea(bars[bar]), diameter, ratio}), diameter, step}))
        .map((pitch, index, all) => (pitch < PITCHES.least || pitch === all[index - 1] ? null : pitch));
    return {
      title: words`Pitch for ${percent(ratio)} of spiral`,
      columns: [
        {label: "$D$", unit: "in"},
        {label: "$A$", unit: "in²", decimals: 1},
        ...spiralBars.map((bar) => ({label: barWords(bars[bar]), unit: "in" as const, decimals: 3})),
      ],
      rows: cores.map((diameter) => [diameter, coreArea({diameter}), ...pitches(diameter)]),
      current: {
        row: rowOf(cores, coreDiameter),
        column: 2 + spiralBars.findIndex((bar) => bar === chosen),
      },
      select: (row) => set({coreDiameter: at(cores, row)}),
    };
  },
};

export const coresTable: Table<Design> = {
  name: "spiral-column-designs",
  caption: "Your load on neighbouring cores. Click a row to load it.",
  data({inputs, system, set}) {
    const [least, step] = system === "SI" ? [240, 20] : [9, 1];
    const first = Math.max(least, step * (Math.round(shownValue(inputs.coreDiameter, "in", system) / step) - 5));
    const cores = sequence(first, first + 10 * step, step).map((core) => heldValue(core, "in", system));
    return {
      columns: [
        {label: "$D$", unit: "in"},
        {label: "$P/A$", unit: "psi", decimals: 0},
        {label: "Bars"},
        {label: "Steel", unit: "%", decimals: 2},
        {label: "Spiral"},
        {label: "Pitch", unit: "in", decimals: 3},
      ],
      rows: cores.map((coreDiameter) => {
        const design = designSpiralColumn({...inputs, coreDiameter});
        const chosen = design
          ? [
              words`${design.count} × ${barWords(bars[design.bar])}`,
              100 * design.ratio,
              barWords(bars[design.spiral.bar]),
              design.spiral.pitch,
            ]
          : ["no design", null, null, null];
        return [coreDiameter, inputs.load / coreArea({diameter: coreDiameter}), ...chosen];
      }),
      current: {row: rowOf(cores, inputs.coreDiameter)},
      select: (row) => set({coreDiameter: at(cores, row)}),
    };
  },
};
