// Where the allowable stresses sit on each material's curve, and ES-160 recomputed.
import {STEEL_MODULUS} from "../../data/concrete/bars.js";
import {
  concreteClasses,
  DESIGN_YIELD,
  PLAIN_TENSION,
  workingStressCodes,
} from "../../data/working-stress/allowables.js";
import {allowableStresses, stressBy} from "../../engine/concrete/allowable/stresses.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import {words} from "../../engine/core/words.js";
import type {workingStressMaterials} from "../../engine/working-stress/materials.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";
import type {Table} from "../views/table.js";
import {psi} from "./headings.js";
import {within} from "./round-values.js";

type Materials = typeof workingStressMaterials;

const LAST_STRAIN = 0.003;

function drawAxes(pen: Pen, top: number): void {
  pen.line(
    [
      [0, top],
      [0, 0],
      [LAST_STRAIN, 0],
    ],
    {width: 1},
  );
  for (const strain of [0.001, 0.002]) {
    pen.line([[strain, 0], pen.shift([strain, 0], 0, -4)], {width: 1});
    pen.label(pen.shift([strain, 0], 0, -2), String(strain), {side: "below", small: true, tone: "muted"});
  }
  pen.label([LAST_STRAIN, 0], "strain", {side: "below-left", small: true, tone: "muted"});
}

function drawWorkingRange(pen: Pen, [strain, stress]: Point, symbol: string, tone: "compression" | "tension"): void {
  pen.area(
    [
      [0, 0],
      [strain, stress],
      [strain, 0],
    ],
    {tone, width: 0, opacity: 0.25},
  );
  pen.line(
    [
      [0, 0],
      [strain, stress],
    ],
    {tone, width: 3},
  );
  pen.dot([strain, stress], tone, 4);
  // The label hangs from this point, and must clear both the axis and the curve.
  const [, lowest] = pen.shift([0, 0], 0, 22);
  pen.label(
    pen.shift([strain, Math.max(stress, lowest)], stress < lowest ? 22 : 6, 0),
    words`$${symbol}$ = ${psi(stress)}`,
    {
      side: "below-right",
      tone,
      bold: true,
    },
  );
}

export const curvesFigure: Figure<Materials> = {
  caption:
    "Stress against strain, with the concrete's curve drawn as a parabola. The tinted triangle is all that working-stress design uses. The two stress scales differ. At the concrete's limiting strain, a bar has only $f′_s$. Drag the peak of the concrete's curve.",
  draw(canvas, {inputs: {fc}, outputs, set}) {
    const modulus = 1000 * outputs.modulus;
    const [top, peak] = [Math.max(6500, 1.08 * fc), (2 * fc) / modulus];
    const frame = {
      x: [0, LAST_STRAIN],
      height: canvas.small ? 175 : canvas.narrow ? 200 : 330,
      margin: [26, 14, 26, 12],
      stretch: true,
    } as const;
    const [concrete, steel] = canvas.row(
      [
        {...frame, y: [0, top], title: "Concrete in compression"},
        {...frame, y: [0, 1.2 * DESIGN_YIELD], title: "Steel"},
      ],
      {stack: true},
    );

    drawAxes(concrete, top);
    const curve = (strain: number): Point => [strain, fc * (1 - (1 - strain / peak) ** 2)];
    concrete.line(linspace(0, Math.min(LAST_STRAIN, 1.4 * peak), 40).map(curve), {width: 1.8});
    concrete.line(
      [
        [0, 0],
        [peak / 2, fc],
      ],
      {tone: "muted", width: 1, dash: "dashed"},
    );
    concrete.label([peak / 2, fc], "$E_c$", {side: "above-left", tone: "muted"});
    drawWorkingRange(
      concrete,
      [outputs.allowableConcrete / modulus, outputs.allowableConcrete],
      "f_{ca}",
      "compression",
    );
    const summit = curve(Math.min(peak, LAST_STRAIN));
    concrete.label(concrete.shift(summit, 0, 8), words`$f′_c$ = ${psi(fc)}`, {side: "above"});
    concrete.handle({
      at: [summit[0], fc],
      axis: "y",
      step: 100,
      unit: "psi",
      label: "Concrete strength",
      move: ([, y]) => set({fc: within(y, 1500, 6000, 100, "psi")}),
    });

    drawAxes(steel, 1.2 * DESIGN_YIELD);
    steel.line(
      [
        [0, 0],
        [DESIGN_YIELD / STEEL_MODULUS, DESIGN_YIELD],
        [LAST_STRAIN, DESIGN_YIELD],
      ],
      {width: 1.8},
    );
    steel.label(steel.shift([0.0021, DESIGN_YIELD], 0, 3), words`$f_y$ = ${psi(DESIGN_YIELD)}`, {side: "above"});
    drawWorkingRange(steel, [outputs.allowableSteel / STEEL_MODULUS, outputs.allowableSteel], "f_{sa}", "tension");
    const beside: Point = [outputs.companionStress / STEEL_MODULUS, outputs.companionStress];
    steel.standsFor("$f′_s$ $n$", () => steel.dot(beside, "compression", 4));
    const pastTint = Math.max(beside[0], outputs.allowableSteel / STEEL_MODULUS);
    steel.label(steel.shift([pastTint, beside[1]], 6, -2), words`$f′_s$ = ${psi(beside[1])}`, {
      side: "below-right",
      tone: "compression",
    });
  },
};

const classes = Object.values(concreteClasses);

export const classTable: Table<Materials> = {
  name: "concrete-classes",
  caption: "The classes of concrete in NEH-6 4.1. Click a row to load it.",
  data: ({inputs, set}) => ({
    columns: [{label: "Class"}, {label: "$f′_c$", unit: "psi"}, {label: "Use"}],
    rows: classes.map(({label, fc, use}) => [label, fc, use]),
    current: {row: classes.findIndex(({fc}) => fc === inputs.fc)},
    select: (row) => set({code: "neh-6", fc: classes[row]?.fc}),
  }),
};

export const allowableTable: Table<Materials> = {
  name: "allowable-stresses",
  caption: ({inputs: {code}}) =>
    `${code === "neh-6" ? "ES-160, sheet 1" : workingStressCodes[code].label}, recomputed, with a row for your concrete. $f_t$ is for tension in plain concrete, $v_c$ for shear without stirrups, $v$ for shear with them, and $v_p$ for punching. Click a row to load it.`,
  data({inputs: {code, fc}, set}) {
    const listed = code === "neh-6" ? classes.map((listing) => listing.fc) : [2000, 2500, 3000];
    const strengths = [...new Set([...listed, fc])].sort((a, b) => a - b);
    const stress = {unit: "psi", decimals: 0} as const;
    return {
      columns: [
        {label: "$f′_c$", ...stress},
        {label: "$n$"},
        ...["f_{ca}", "f_t", "v_c", "v", "v_p"].map((symbol) => ({label: `$${symbol}$`, ...stress})),
      ],
      rows: strengths.map((strength) => {
        const allowed = allowableStresses(code, strength);
        const tension = code === "neh-6" ? stressBy(PLAIN_TENSION, strength) : null;
        return [
          strength,
          allowed.modularRatio,
          allowed.concrete,
          tension,
          allowed.shear,
          allowed.shearWithStirrups,
          allowed.punchingShear,
        ];
      }),
      current: {row: strengths.indexOf(fc)},
      select: (row) => set({fc: strengths[row]}),
    };
  },
};
