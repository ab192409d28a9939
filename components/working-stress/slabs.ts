// A one-way slab, and Paulsen's tables for it.
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {floorSupports} from "../../data/working-stress/paulsen.js";
import {allowableStresses} from "../../engine/concrete/allowable/stresses.js";
import {describeBars} from "../../engine/concrete/bar-layouts.js";
import {choice} from "../../engine/core/inputs.js";
import {linspace, sequence, type Point} from "../../engine/core/numeric.js";
import type {UnitSystem} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import type {workingStressSlab} from "../../engine/working-stress/floor-slab.js";
import {balancedStrip} from "../../engine/working-stress/rules.js";
import {balancedSlab, safeLoads} from "../../engine/working-stress/safe-loads.js";
import {requiredSlabSteel} from "../../engine/working-stress/slab-design.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {roundStep, snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {feet, inches} from "./headings.js";
import {keysIn, roundIn, within} from "./round-values.js";
import {DIAGRAM_CONVENTION} from "./section-view.js";
import {drawSlabSection} from "./slab-section.js";

type Slab = typeof workingStressSlab;

export const slabSettings = {
  tabulate: choice({
    label: "Allow for",
    options: {least: "Bending, shear and bond", bending: "Bending alone, as Paulsen does"},
    default: "least",
  }),
};

const COVER = workingStressCodes.paulsen.slabCover;
const thicknessesIn = (system: UnitSystem): readonly number[] =>
  keysIn(system, "in", sequence(3, 12, 0.5), sequence(80, 300, 10));

export const spanFigure: Figure<Slab, typeof slabSettings> = {
  caption: `The span, and a section where the moment is greatest, each to scale. ${DIAGRAM_CONVENTION} Drag the support, the load or the soffit.`,
  draw(canvas, {inputs, detail: {reinforced}, system, set}) {
    const {span, load, support, thickness} = inputs;
    const h = thickness / 12;
    const longest = Math.max(span, canvas.narrow ? roundIn(system, "ft", 12, 3.6) : roundIn(system, "ft", 14, 4.2));
    const pen = canvas.frame({x: [0, longest], y: [0, -h], height: 170, margin: [86, 24, 52, 24]});
    const left = (longest - span) / 2;
    const [right, perPsf] = [left + span, pen.pixels(64) / Math.max(250, load)];
    pen.standsFor("$U$", () => pen.material("concrete", rectangle([left, 0], [right, -h])));
    pen.reveals("$V$ $v$", () => pen.force([left, 0], 90, {pulls: true, label: "$V$", tone: "shear"}));
    pen.line(
      [
        [left, COVER / 12 - h],
        [right, COVER / 12 - h],
      ],
      {tone: "steel", width: 1.5},
    );
    for (const [x, continuous, toward] of [
      [left, support !== "simple", 180],
      [right, support === "inner-span", 0],
    ] as const) {
      if (!continuous) {
        pen.support([x, -h], x === left ? "pin" : "roller");
        continue;
      }
      pen.support([x, -h / 2], "fixed", toward, 18);
      const topBar = [x, x === left ? x + span / 4 : x - span / 4].map((along): Point => [along, -COVER / 12]);
      pen.line(topBar, {tone: "steel", width: 1.5});
    }
    const top = perPsf * load;
    if (load > 0)
      pen.standsFor("$q$ $q_b$", () =>
        pen.pressure([
          [
            [left, 0],
            [left, top],
          ],
          [
            [right, 0],
            [right, top],
          ],
        ]),
      );
    pen.label(pen.shift([longest / 2, top], 0, 8), words`$q$ = ${amount(load, "psf")}`, {side: "above", tone: "load"});
    pen.dimension([left, -h], [right, -h], words`$L$ = ${feet(span)}`, -32);
    pen.handle({
      at: [right, 0],
      axis: "x",
      step: 0.125,
      label: "Clear span",
      move: ([x]) => set({span: within(2 * x - longest, 2, 30, 0.25, "ft")}),
    });
    pen.handle({
      at: [longest / 2, top],
      axis: "y",
      step: roundStep(5, "psf") * perPsf,
      unit: "",
      label: "Superimposed load",
      move: ([, y]) => set({load: Math.max(0, snap(y / perPsf, 5, "psf"))}),
    });
    drawSlabSection(
      canvas,
      {
        thickness,
        reinforced,
        allowed: allowableStresses("paulsen", inputs.fc),
        height: canvas.small ? 170 : 200,
        isLesser: true,
      },
      (value) => set({thickness: value}),
    );
  },
};

export const slabTable: Table<Slab, typeof slabSettings> = {
  name: "slab-reinforcing",
  caption:
    "Paulsen's table for slabs and rectangular beams, recomputed for your concrete. The last three columns head the rows of his safe-load tables. Click a row to load it.",
  data({inputs, system, set}) {
    const allowed = allowableStresses("paulsen", inputs.fc);
    const thicknesses = thicknessesIn(system);
    const beams = keysIn(system, "in", sequence(12, 42, 1), sequence(300, 1050, 25));
    const depths = [...thicknesses.map((thickness) => thickness - COVER), ...beams];
    return {
      columns: [
        {label: "$d$", unit: "in"},
        {label: "$A_{sb}$", unit: "in²/ft", decimals: 2},
        {label: "$M_b$", unit: "lb·ft/ft", decimals: 0},
        {label: "$h$", unit: "in"},
        {label: "$U$", unit: "psf", decimals: 0},
        {label: "Bars"},
      ],
      rows: depths.map((depth, row) => {
        const {steel, moment} = balancedStrip(allowed, depth);
        const thickness = thicknesses[row];
        const slab = thickness === undefined ? undefined : balancedSlab(thickness, inputs.fc);
        return [
          depth,
          steel,
          moment,
          thickness ?? null,
          slab?.weight ?? null,
          slab?.bars ? describeBars(slab.bars) : null,
        ];
      }),
      current: {row: depths.findIndex((depth) => Math.abs(depth + COVER - inputs.thickness) < 1e-9)},
      select: (row) => set({thickness: thicknesses[row] ?? (depths[row] ?? 0) + COVER}),
    };
  },
};

export const safeLoadTable: Table<Slab, typeof slabSettings> = {
  name: "safe-loads",
  caption:
    "Safe superimposed loads, for the ends that you chose. A † marks where shear governs, and a ‡ where bond does, with the bars of the table above. A blank is a slab that cannot carry itself. Click a cell to load it.",
  data({inputs, settings, detail: {divisor}, system, set}) {
    const thicknesses = thicknessesIn(system);
    const slabs = new Map(thicknesses.map((thickness) => [thickness, balancedSlab(thickness, inputs.fc)]));
    return gridTable(system, {
      label: `Safe load${settings.tabulate === "bending" ? " in bending" : ""} for $M$ = $wL$²/${divisor}`,
      unit: "psf",
      decimals: 0,
      rows: {label: "$h$", keys: thicknesses, heading: inches, current: inputs.thickness},
      columns: {
        label: "$L$",
        keys: keysIn(system, "ft", sequence(4, 18, 1), sequence(1.2, 5.6, 0.4)),
        heading: feet,
        current: inputs.span,
      },
      cell(thickness, span) {
        const slab = slabs.get(thickness);
        if (!slab) return null;
        const {bending, shear, bond} = safeLoads(slab, span, floorSupports[inputs.support]);
        const value = settings.tabulate === "bending" ? bending : Math.min(bending, shear, bond);
        const flag = bending <= Math.min(shear, bond) ? "" : shear <= bond ? "†" : "‡";
        return value < 0 ? null : flag ? {value, flag} : value;
      },
      select: (thickness, span) => set({thickness, span}),
    });
  },
};

export const shortcutChart: Chart<Slab, typeof slabSettings> = {
  caption:
    "The steel for your slab under any load up to its safe one. Scaling by the load forgets that an unloaded slab still has to carry itself.",
  data({inputs, outputs: {safeLoad, balancedSteel, balancedMoment, weight, steel}, detail: {divisor}}) {
    const loads = safeLoad > 0 ? linspace(0, safeLoad * (1 - 1e-9), 12) : [];
    const momentAt = (load: number): number => ((load + weight) * inputs.span ** 2) / divisor;
    const curve = (area: (load: number) => number | undefined): (Point | null)[] =>
      loads.map((load) => {
        const found = area(load);
        return found === undefined ? null : [load, found];
      });
    return {
      x: {label: "Superimposed load, $q$", unit: "psf"},
      y: {label: "Steel", unit: "in²/ft"},
      series: [
        {
          label: "Needed",
          points: curve((load) => requiredSlabSteel({...inputs, code: "paulsen", moment: 12 * momentAt(load)})?.steel),
        },
        {
          label: "Scaled by moment",
          tone: "muted",
          thin: true,
          points: curve((load) => (balancedSteel * momentAt(load)) / balancedMoment),
        },
        {
          label: "Scaled by load",
          tone: "fail",
          dash: "dashed",
          points: curve((load) => (balancedSteel * load) / safeLoad),
        },
      ],
      current: steel === null ? undefined : {at: [inputs.load, steel]},
    };
  },
};
