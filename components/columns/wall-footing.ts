import {FOOTING_COVER, wallFootingLoads} from "../../data/columns/practice.js";
import {bars, type Bar} from "../../data/concrete/bars.js";
import {designWallFooting} from "../../engine/columns/footing-rules.js";
import type {wallFooting} from "../../engine/columns/wall-footing.js";
import {barWords} from "../../engine/concrete/bar-options.js";
import {formatNumber} from "../../engine/core/format.js";
import {linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {shownValue} from "../../engine/core/units.js";
import {amount, either, words, type Words} from "../../engine/core/words.js";
import {barLine, inches, segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {footingOutline} from "./footing-outline.js";
import {dragged, keysIn} from "./round.js";

type Footing = typeof wallFooting;

export const wallFootingFigure: Figure<Footing> = {
  caption:
    "A section through the wall and its footing. The soil bends each projection upward, with tension on the underside. Drag the footing's edge or underside, or the face of the wall.",
  draw(canvas, {inputs: {wall, projection, thickness: t, soilLoad}, outputs, detail, set}) {
    const [a, b] = [wall / 2, outputs.width / 2];
    const stub = Math.max(8, 0.35 * b);
    const pen = canvas.frame({x: [-b, b], y: [-t, stub], height: canvas.narrow ? 280 : 370, margin: [62, 42, 62, 14]});
    pen.material("concrete", footingOutline(a, b, t, stub));
    pen.pressure(
      [-b, b].map((x) => [[x, -t], pen.shift([x, -t], 0, -28)]),
      "reaction",
    );
    pen.label(pen.shift([0, -t], 0, -28), words`$q$ = ${amount(soilLoad, "psf")}`, {side: "below", tone: "reaction"});
    pen.force([0, stub], -90, {length: 36, label: words`$W$ = ${amount(outputs.wallLoad, "lb/ft")}`});
    pen.reveals("$a$", () => pen.dimension([-a, 0], [a, 0], "$a$", 8));
    pen.reveals("$B$", () => pen.dimension([-b, -t], [b, -t], "$B$", 8));
    pen.reveals("$d$", () => pen.dimension([-b, FOOTING_COVER - t], [-b, 0], "$d$", -14));
    pen.standsFor("$V$ $M$ $v$ $f_t$", () => segment(pen, [a, 0], [a, -t], {dash: "centre", width: 1}));
    if (outputs.spacing === null) pen.label([0, -t / 2], "No design", {tone: "fail", bold: true});
    else {
      const {diameter} = bars[detail.bar];
      const [level, spread] = [FOOTING_COVER - t, Math.max(1, b - FOOTING_COVER)];
      const end = (side: number): Point[] =>
        detail.hooked
          ? [
              [side * (spread - 3), level + 3],
              [side * spread, level + 3],
            ]
          : [];
      pen.standsFor("$A_s$ $s$ $Σo$ $u$", () =>
        barLine(pen, [...end(-1), [-spread, level], [spread, level], ...end(1).reverse()], diameter),
      );
      for (const x of linspace(1 - spread, spread - 1, Math.min(60, outputs.longitudinal - 1)))
        pen.bar([x, level + diameter / 2 + 0.32], 0.625);
      pen.leader(
        [-0.15 * spread, level],
        words`${barWords(bars[detail.bar])} at ${inches(outputs.spacing)}`,
        [0, 24],
        "steel",
      );
    }
    pen.dimension([a, 0], [b, 0], words`$E$ = ${inches(projection)}`, 16);
    pen.dimension([b, -t], [b, 0], words`$t$ = ${inches(t)}`, -18);
    const drag = {unit: "in", step: 1} as const;
    pen.handle({
      ...drag,
      at: [b, -t / 2],
      label: "Edge of the footing",
      axis: "x",
      move: ([x]) => set({projection: dragged(x - a, 2)}),
    });
    pen.handle({
      ...drag,
      at: [0, -t],
      label: "Underside",
      axis: "y",
      move: ([, y]) => set({thickness: dragged(-y, 6)}),
    });
    pen.handle({
      ...drag,
      at: [-a, stub / 2],
      label: "Face of the wall",
      axis: "x",
      step: 0.5,
      move: ([x]) => set({wall: dragged(-2 * x, 6)}),
    });
  },
};

const millimetres = (size: number, figures: number): string => formatNumber(shownValue(size, "in", "SI"), figures);

/** In SI the table's title has the unit, so that four columns fit. */
const barsAt = (bar: Bar, spacing: number): Words =>
  either(
    words`${barWords(bar)} at ${inches(spacing)}`,
    `${millimetres(bar.diameter, 3)} ${bar.shape} at ${millimetres(spacing, 4)}`,
  );

export const wallFootingTable: Table<Footing> = {
  name: "wall-footings",
  caption:
    "Paulsen's table, designed afresh for your thickness, concrete and choice of bar. * marks spacers in plain concrete, and † hooked bars. A blank has no design. Click a cell to load it.",
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: words`Transverse bars in a footing ${inches(inputs.thickness)} thick${either("", ", with sizes in mm")}`,
      unit: "",
      rows: {
        label: "$E$",
        keys: keysIn(system, "in", {US: sequence(6, 28, 2), SI: sequence(150, 700, 50)}),
        heading: (projection) => inches(projection),
        current: inputs.projection,
      },
      columns: {
        label: "$q$",
        keys: keysIn(system, "psf", {US: wallFootingLoads, SI: [100, 150, 200, 300]}),
        heading: (load) => amount(load, "psf"),
        current: inputs.soilLoad,
      },
      cell(projection, soilLoad) {
        const {adequate, bar, spacing, governs, hooked} = designWallFooting(
          {...inputs, projection, soilLoad},
          inputs.bar === "lightest" ? undefined : inputs.bar,
        );
        return adequate ? words`${barsAt(bars[bar], spacing)}${governs === "plain" ? " *" : hooked ? " †" : ""}` : null;
      },
      select: (projection, soilLoad) => set({projection, soilLoad}),
    }),
};
