import {at, sequence} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {weldValue} from "../../engine/steel/rules.js";
import {COMPRESSION_INCREASE, type weldedAngle} from "../../engine/steel/welded-angle.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Table} from "../views/table.js";
import {inches, nearestStock, shopSize} from "./labels.js";

export const weldFigure: Figure<typeof weldedAngle> = {
  caption:
    "The angle on its gusset plate, and its section. The heel is the corner of the angle, and the toe is the free edge of the welded leg. The force runs along the centroid, $c$ from the heel. Drag the tip of either leg.",
  draw(canvas, {inputs, outputs: {heelLength, toeLength, centroid: c}, set}) {
    const {leg: b, outstandingLeg: a, thickness: t, size} = inputs;
    const lap = Math.max(heelLength ?? b, b);
    const end = 1.35 * lap;
    const [side, section] = canvas.row(
      [
        {
          x: [-1.5, end],
          y: [-0.5 * b, 1.5 * b],
          height: canvas.small ? 200 : canvas.narrow ? 220 : 320,
          margin: [30, 50, 30, 8],
          share: 2.1,
        },
        {
          x: [-1, a],
          y: [-0.5, b + 0.5],
          height: canvas.small ? 180 : canvas.narrow ? 190 : 320,
          margin: [34, 30, 38, 40],
          title: "Section",
        },
      ],
      {stack: true},
    );
    // The gusset reaches past the welds' dimensions, so that its edge does not strike them out.
    const beyond = Math.max(0.5 * b, size + side.pixels(36));
    side.area(rectangle([-1.5, -beyond], [lap + 0.5, b + beyond]), {tone: "muted", opacity: 0.07, width: 1});
    side.area(rectangle([0, 0], [end, b]), {opacity: 0.12});
    side.material("steel", rectangle([0, 0], [end, t]));
    side.line(
      [
        [-1.5, c],
        [end, c],
      ],
      {tone: "muted", dash: "centre", width: 1},
    );
    const pulls = inputs.sense === "tension";
    side.force([end, c], pulls ? 0 : 180, {pulls, length: 32, label: "$P$"});
    const weld = {tone: "reaction", opacity: 0.85, width: 1} as const;
    if (inputs.endWeld === "yes") side.area(rectangle([-size, 0], [0, b]), weld);
    if (heelLength === null || toeLength === null)
      side.label([lap / 2, b], "The welds cannot balance", {side: "above", tone: "fail", bold: true});
    else {
      side.standsFor("$L$ $L_0$ $q$ $s$", () => {
        side.area(rectangle([0, -size], [heelLength, 0]), weld);
        side.area(rectangle([0, b], [toeLength, b + size]), weld);
      });
      side.dimension([0, -size], [heelLength, -size], words`heel, $L_1$ = ${inches(heelLength)}`, -12);
      side.dimension([0, b + size], [toeLength, b + size], words`toe, $L_2$ = ${inches(toeLength)}`, 12);
    }
    side.label([end, b], words`$P$ = ${amount(inputs.force, "lb")}`, {side: "above", tone: "load"});

    section.area(rectangle([-0.4, -size - 0.3], [0, b + size + 0.3]), {tone: "muted", opacity: 0.07, width: 1});
    section.standsFor("$A$ $t$", () =>
      section.material("steel", [
        [0, 0],
        [a, 0],
        [a, t],
        [t, t],
        [t, b],
        [0, b],
      ]),
    );
    section.area(
      [
        [0, 0],
        [size, 0],
        [0, -size],
      ],
      weld,
    );
    section.area(
      [
        [0, b],
        [size, b],
        [0, b + size],
      ],
      weld,
    );
    section.line(
      [
        [-0.4, c],
        [a, c],
      ],
      {tone: "muted", dash: "centre", width: 1},
    );
    section.label([t, c], words`$c$ = ${inches(c)}`, {side: "above-right"});
    section.dimension([-0.4, 0], [-0.4, b], words`$b$ = ${inches(b)}`, 14);
    section.dimension([0, -size], [a, -size], words`$a$ = ${inches(a)}`, -20);
    section.handle({
      // Beside the tip, so as not to hide the toe's weld.
      at: section.shift([t, b], 12, 0),
      label: "Tip of the welded leg",
      axis: "y",
      unit: "in",
      move: ([, to]) => set({leg: Math.max(snap(1.5, 0.25, "in"), to)}),
    });
    section.handle({
      at: [a, t / 2],
      label: "Tip of the outstanding leg",
      axis: "x",
      unit: "in",
      move: ([to]) => set({outstandingLeg: Math.max(snap(1.5, 0.25, "in"), to)}),
    });
  },
};

const SIZES = [...sequence(0.1875, 0.375, 0.0625), 0.5];

export const weldTable: Table<typeof weldedAngle> = {
  name: "fillet-weld-values",
  caption:
    "Paulsen's weld values, and the length that your force needs at each size. The size nearest yours is marked. Click a row to load it.",
  data: ({inputs, set}) => ({
    columns: [
      {label: "Fillet"},
      {label: "Tension or shear", unit: "lb/in", decimals: 0},
      {label: "Compression", unit: "lb/in", decimals: 0},
      {label: "Length needed", unit: "in", decimals: 1},
    ],
    rows: SIZES.map((size) => {
      const [tension, compression] = [weldValue({size}), COMPRESSION_INCREASE * weldValue({size})];
      const value = inputs.sense === "compression" && inputs.increase === "taken" ? compression : tension;
      return [shopSize(size), tension, compression, inputs.force / value];
    }),
    current: {row: SIZES.indexOf(nearestStock(inputs.size, 16))},
    select: (row) => set({size: at(SIZES, row)}),
  }),
};
