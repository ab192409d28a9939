// How the slab deflects, where its load goes, and how both change with its shape.
import {formatFixed} from "../../engine/core/format.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {amount} from "../../engine/core/words.js";
import {peakAlong} from "../../engine/plates/extremes.js";
import {RATIOS} from "../../engine/plates/inputs.js";
import type {plate} from "../../engine/plates/plate.js";
import {recent} from "../../engine/plates/recent.js";
import {sweep} from "../../engine/plates/sheets.js";
import {EDGES, isLevel, loadFromBottom, type LoadShape} from "../../engine/plates/slab.js";
import type {Figure} from "../drawing/figure.js";
import type {Chart} from "../views/chart.js";
import {contourInterval, drawContours, sampledPeaks} from "./contours.js";
import {inKips, labelPeaks} from "./labels.js";
import {drawEdges, extentOf, placeAlong} from "./outline.js";
import {drawReactions} from "./reactions.js";

const MESH = linspace(0, 1, 20);

export const deflectionFigure: Figure<typeof plate> = {
  caption: ({detail: {solution}, system}) =>
    `The slab laid flat, loaded face up and top edge toward you, so that left and right change places. The deflection is much magnified. Heavy edges are supported. Beside it is the twisting moment, with contours every ${inKips(contourInterval(solution, ["Mxy"], system), "kip·ft/ft", system)}, dashed where it is negative.`,
  draw(canvas, {detail: {slab, solution, inInches}, system}) {
    const deflections = MESH.map((x) => MESH.map((share) => solution.at(x, share - 0.5).deflection));
    const peak = deflections.flat().reduce((one, other) => (Math.abs(other) > Math.abs(one) ? other : one));
    const sag = (0.13 * Math.sqrt(slab.height * slab.width)) / (Math.abs(peak) || 1);
    // Seen from beyond the top edge, left and right change places.
    const place = (x: number, share: number, deflection = 0): Point => [
      (1 - share) * slab.width + 0.4 * x * slab.height,
      0.55 * x * slab.height - sag * deflection,
    ];
    const rows = deflections.map((row, i) => row.map((deflection, j) => place(at(MESH, i), at(MESH, j), deflection)));
    const flat = [place(0, 0), place(0, 1), place(1, 1), place(1, 0)];
    const points = [...rows.flat(), ...flat];
    const height = canvas.narrow ? 240 : 310;
    const [shape, map] = canvas.row(
      [
        {
          x: points.map(([x]) => x),
          y: points.map(([, y]) => y),
          height,
          margin: [30, 12, 30, 12],
          share: 1.5,
          title: "Deflection",
        },
        {...extentOf(slab), height, margin: [34, 12, 14, 12], title: "Twist, $M_{xy}$"},
      ],
      {stack: !canvas.small},
    );
    shape.area(flat, {tone: "faint", width: 1, dash: "dashed", opacity: 0.08});
    const column = (j: number): Point[] => rows.map((row) => at(row, j));
    for (let line = 0; line < MESH.length; line += 2)
      for (const curve of [at(rows, line), column(line)]) shape.line(curve, {tone: "deflection", width: 1});
    const edges = {top: at(rows, 0), bottom: at(rows, -1), left: column(0), right: column(-1)};
    for (const edge of EDGES)
      shape.line(edges[edge], slab[edge] === "free" ? {tone: "deflection", width: 2} : {width: 3});
    const deepest = at(rows.flat(), deflections.flat().indexOf(peak));
    shape.dot(deepest, "deflection", 3.5);
    shape.label(deepest, amount(inInches(peak), "in", 3), {side: "below", tone: "deflection", bold: true});

    const interval = contourInterval(solution, ["Mxy"], system);
    drawContours(canvas, map, {slab, solution, moment: "Mxy", interval});
    drawEdges(map, slab);
    labelPeaks(map, slab, sampledPeaks(solution, "Mxy"), interval, system);
  },
};

const INWARD = {top: "below", bottom: "above", left: "right", right: "left"} as const;

export const reactionsFigure: Figure<typeof plate> = {
  caption: ({system}) =>
    `Reactions in ${system === "SI" ? "kN/m" : "kip/ft"}, drawn outward where they oppose a positive pressure, with the share of the whole load that each edge carries. A dot is a point force at a corner.`,
  draw(canvas, {outputs: {totalLoad}, detail: {slab, solution}, system}) {
    const reach = canvas.narrow ? 38 : 60;
    const margin = [slab.top === "free" ? 24 : reach + 22, reach + 44, reach + 22, reach + 44] as const;
    const pen = canvas.frame({...extentOf(slab), height: canvas.narrow ? 290 : 370, margin});
    drawReactions(pen, slab, solution, reach, system);
    if (Math.abs(totalLoad) < 1e-6) return;
    for (const edge of EDGES.filter((edge) => slab[edge] !== "free")) {
      const share = `${formatFixed((100 * solution.reactions().totals[edge]) / totalLoad, 0)}%`;
      pen.label(placeAlong(slab, edge, 0.5), share, {side: INWARD[edge], upright: !isLevel(edge) && canvas.narrow});
    }
  },
};

const passages = recent<Record<"base" | "side", Point[]>>(2);

/** Each moment of the handbook's slab, as a share of what a one-way strip would have. */
function passageOf(shape: LoadShape): Record<"base" | "side", Point[]> {
  const solved = sweep("converged", loadFromBottom(shape, 1, 1));
  const cantilever = shape === "uniform" ? 1 / 2 : 1 / 6;
  return {
    base: solved.map(({ratio, solution}) => [ratio, -solution.at(1, 0).Mx / cantilever]),
    side: solved.map(({ratio, solution}) => [
      ratio,
      peakAlong((x) => -solution.at(x, 0.5).My).value / (ratio ** 2 / 12),
    ]),
  };
}

export const passageChart: Chart<typeof plate> = {
  caption: ({inputs: {load}}) =>
    `The handbook's slab, fixed on three edges with ν = 0.2, under ${load} load over its whole height. A value of 1 is one-way action.`,
  data({inputs: {load, width, height}}) {
    const {base, side} = passages(load, () => passageOf(load));
    return {
      x: {label: "Width over height, $b/a$", unit: "", log: true, domain: [RATIOS.least, RATIOS.greatest]},
      y: {label: "Share of the one-way moment", unit: "", domain: [0, 1.2]},
      series: [
        {
          points: base,
          tone: "moment",
          label: `$M_x$ at mid-base, over a cantilever's $pa$²/${load === "uniform" ? 2 : 6}`,
        },
        {points: side, dash: "dashed", label: "Greatest $M_y$ on a side, over a fixed strip's $pb$²/12"},
      ],
      rules: [{x: width / height, label: "your b/a", tone: "accent"}],
    };
  },
};
