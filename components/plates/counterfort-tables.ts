import {describeBars} from "../../engine/concrete/bar-layouts.js";
import {total} from "../../engine/core/numeric.js";
import type {Wall} from "../../engine/plates/counterfort-inputs.js";
import {thrustsOf, upliftsOf, weightsOf, type Force} from "../../engine/plates/counterfort-statics.js";
import type {counterfortWall} from "../../engine/plates/counterfort.js";
import {FIFTHS, read, TENTHS, type ChartedQuantity} from "../../engine/plates/sheets.js";
import type {Table, TableCell} from "../views/table.js";
import type {SlabName} from "./counterfort-slabs.js";

type WallTable = Table<typeof counterfortWall>;

function forcesTable(name: string, title: string, caption: string, forcesOf: (wall: Wall) => Force[]): WallTable {
  return {
    name: `counterfort-${name}`,
    onSheet: true,
    caption,
    data({inputs}) {
      const forces = forcesOf(inputs);
      return {
        title,
        columns: [
          {label: "Part"},
          {label: "Force", unit: "lb/ft", decimals: 0},
          {label: "Arm", unit: "ft", decimals: 2},
          {label: "Moment", unit: "lb·ft/ft", decimals: 0},
        ],
        rows: [
          ...forces.map(({name, force, arm}) => [name, force, arm, force * arm]),
          ["Sum", total(forces.map(({force}) => force)), null, total(forces.map(({force, arm}) => force * arm))],
        ],
      };
    },
  };
}

export const weightsTable = forcesTable(
  "weights",
  "Vertical forces, Σ$W$",
  "As on sheet 79. Forces are positive downward, and arms are from the end of the heel.",
  (wall) => [...weightsOf(wall), ...upliftsOf(wall)],
);

export const thrustsTable = forcesTable(
  "thrusts",
  "Horizontal forces, Σ$H$",
  "Forces are positive toward the toe, and arms are from the underside of the footing.",
  thrustsOf,
);

/** The moments and shears at the handbook's points. */
export function slabTable(name: SlabName): WallTable {
  return {
    name: `counterfort-${name}-slab`,
    caption: `The ${name} slab at the points of ${name === "wall" ? "sheets 74, 75 and 78" : "sheets 81, 82 and 85"}. Converged values at the corner of the free edge are averages. Choose the handbook's grid to come closest to its numbers.`,
    data({detail: {[name]: panel}}) {
      const rowAt = (x: number, y: number): TableCell[] => {
        const cell = (quantity: ChartedQuantity): TableCell => panel && read(panel.solution, {quantity, x, y}) / 1000;
        return [x, y, cell("Mx"), cell("My"), y === 0.5 ? cell("side-shear") : x === 1 ? cell("base-shear") : null];
      };
      return {
        title: `Moments and shears in the ${name} slab`,
        columns: [
          {label: "$x/a$"},
          {label: "$y/b$"},
          {label: "$M_x$", unit: "kip·ft/ft", decimals: 2},
          {label: "$M_y$", unit: "kip·ft/ft", decimals: 2},
          {label: "$v$", unit: "kip/ft", decimals: 2},
        ],
        rows: FIFTHS.flatMap((x) => TENTHS.map((y) => rowAt(x, y))),
      };
    },
  };
}

const DIRECTIONS = {
  wall: {Mx: "vertical", My: "horizontal"},
  heel: {Mx: "square to wall", My: "along wall"},
};

export const steelTable: WallTable = {
  name: "counterfort-steel",
  onSheet: true,
  caption:
    "Each layer is sized where it works hardest. The bars give the larger of the two areas, and pass a check of the cracked section.",
  data: ({detail}) => ({
    title: "Steel in each face and direction",
    columns: [
      {label: "Layer"},
      {label: "Bars"},
      {label: "$M$", unit: "kip·ft/ft", decimals: 2},
      {label: "$d$", unit: "in", decimals: 1},
      {label: "For $M$", unit: "in²/ft", decimals: 2},
      {label: "Least", unit: "in²/ft", decimals: 2},
    ],
    rows: (["wall", "heel"] as const).flatMap((name) =>
      (detail[name]?.layers ?? []).map(({face, direction, critical, depthAt, needed, minimumSteel, bars}) => [
        `${name === "wall" ? "Wall" : "Heel"} ${face}, ${DIRECTIONS[name][direction]}`,
        bars ? describeBars(bars) : "none fit",
        critical.value / 1000,
        depthAt(critical.x),
        needed?.steel ?? "too thin",
        minimumSteel,
      ]),
    ),
  }),
};
