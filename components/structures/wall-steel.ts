// The wall's weights, the stem's moments, and the reinforced section.
import {describeBars, type SlabBars} from "../../engine/concrete/bar-layouts.js";
import {at, linspace, total, type Point} from "../../engine/core/numeric.js";
import {words, type Words} from "../../engine/core/words.js";
import {bendingUse} from "../../engine/structures/shared/strip.js";
import type {cantileverWall} from "../../engine/structures/wall/cantilever-wall.js";
import type {Figure} from "../drawing/figure.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {callOut, chainText, dotNear, drawMarks, lengthText, markOf} from "./schedule.js";
import {wallOutline} from "./wall-figure.js";

export const weightsTable: Table<typeof cantileverWall> = {
  name: "wall-weights",
  onSheet: true,
  caption: "What holds the wall down, numbered as in the drawing, with moments about the bottom of the toe.",
  data({
    detail: {
      stability: {weights, thrust, width},
    },
  }) {
    const parts = [...weights, {name: "Vertical part of the thrust", force: thrust.vertical, arm: width.value}].filter(
      ({force}) => force.value !== 0,
    );
    return {
      columns: [
        {label: "Part"},
        {label: "Force", unit: "lb/ft", decimals: 0},
        {label: "Arm", unit: "ft", decimals: 2},
        {label: "Moment", unit: "lb·ft/ft", decimals: 0},
      ],
      rows: [
        ...parts.map(({name, force, arm}, index) => [
          index < weights.length ? `${index + 1}. ${name}` : name,
          force.value,
          arm,
          force.value * arm,
        ]),
        [
          "Total",
          total(parts.map(({force}) => force.value)),
          null,
          total(parts.map(({force, arm}) => force.value * arm)),
        ],
      ],
    };
  },
};

export const stemChart: Chart<typeof cantileverWall> = {
  caption:
    "Moment in the stem, against what each set of bars can resist. The moment falls away as the cube of the depth, so the heavy bars can soon stop.",
  data({inputs: {stemHeight}, detail: {stem, upper, method}}) {
    const resisted = (bars: SlabBars, from: number, to: number): Point[] =>
      linspace(from, to, 2).map((y) => [1000 / bendingUse(method, stem.stripAt(y), bars, {moment: 1000}), y]);
    const end = upper?.dowelTop ?? stemHeight;
    return {
      x: {label: "Moment", unit: "kip·ft/ft"},
      y: {label: "Height above the base", unit: "ft", domain: [0, stemHeight]},
      series: [
        {
          points: linspace(0, stemHeight, 24).map((y): Point => [stem.forcesAt(y).moment.value, y]),
          label: "Moment",
          tone: "moment",
          fillTo: "y",
        },
        {points: resisted(stem.bars, 0, end), label: words`S1: ${describeBars(stem.bars)}`, tone: "steel"},
        ...(upper
          ? [
              {
                points: resisted(upper.bars, 0, stemHeight),
                label: words`S2: ${describeBars(upper.bars)}`,
                tone: "steel",
                dash: "dashed",
              } as const,
            ]
          : []),
      ],
      rules: upper ? [{y: end, label: "Dowels end"}] : [],
      height: 300,
    };
  },
};

export const wallSection: Figure<typeof cantileverWall> = {
  onSheet: true,
  caption:
    "The reinforced section, to scale. Lines are bars in the plane of the drawing, and dots are bars along the wall. Lapped bars are drawn a little apart.",
  draw(canvas, {inputs: wall, detail: {schedule, upper}, system}) {
    const inches = (feet: number): number => 12 * feet;
    const [toe, back, base] = [inches(wall.toe), inches(wall.toe + wall.stemBottom), inches(wall.baseThickness)];
    const [width, top, low, brief] = [
      back + inches(wall.heel),
      base + inches(wall.stemHeight),
      -inches(wall.keyDepth),
      canvas.narrow,
    ];
    const pen = canvas.frame({
      x: [0, width],
      y: [low, top],
      height: canvas.small ? 380 : brief ? 480 : 620,
      margin: [36, brief ? 50 : 110, 98, brief ? 60 : 130],
    });
    pen.material(
      "concrete",
      wallOutline(wall).map(([x, y]) => [12 * x, 12 * y]),
    );
    const isMain = ({mark}: {mark: string}): boolean => ["S1", "F1", "F2"].includes(mark);
    drawMarks(
      pen,
      schedule.filter((mark) => !isMain(mark)),
    );
    pen.standsFor("$A_s$ $A_s,req$", () => drawMarks(pen, schedule.filter(isMain)));

    const mark = (name: string): ReturnType<typeof markOf> => markOf(schedule, name);
    const onLine = (name: string, y: number): Point | undefined => {
      const line = mark(name)?.lines[0];
      if (!line) return undefined;
      const [[x0, y0], [x1, y1]] = [at(line, -2), at(line, -1)];
      return [x0 + ((x1 - x0) * (y - y0)) / (y1 - y0), y];
    };
    const up = (share: number): number => base + share * (top - base);
    const dowel = base + inches(upper?.dowelTop ?? wall.stemHeight / 2);
    callOut(pen, mark("S1"), onLine("S1", base + 0.75 * (dowel - base)), [34, 0], brief);
    callOut(pen, mark("S2"), onLine("S2", (dowel + 2 * top) / 3), [34, 0], brief);
    callOut(pen, mark("S5"), dotNear(mark("S5"), [back, top]), [34, 0], brief);
    callOut(pen, mark("S3"), onLine("S3", up(0.55)), [-22, 0], brief);
    callOut(pen, mark("S4"), dotNear(mark("S4"), [toe, up(0.8)]), [-22, 0], brief);
    const levels = (name: string): number[] => (mark(name)?.lines[0] ?? []).map(([, y]) => y);
    callOut(pen, mark("F1"), [(back + width) / 2, Math.max(...levels("F1"))], [10, 22], brief);
    callOut(pen, mark("F2"), [width - 8, Math.min(...levels("F2"))], [24, -24], brief);
    callOut(pen, mark("F3"), dotNear(mark("F3"), [width, base]), [14, 0], brief);
    callOut(pen, mark("K1"), mark("K1")?.lines[0]?.[2], [24, 0], brief);
    callOut(pen, mark("K2"), dotNear(mark("K2"), [toe, low]), [-22, 0], brief);

    const text = (length: number): Words => lengthText(length, system);
    for (const [from, to] of [
      [0, toe],
      [toe, back],
      [back, width],
    ] as const)
      pen.dimension([from, low], [to, low], chainText(to - from, system), -36);
    pen.dimension([0, low], [width, low], text(width), -76);
    pen.dimension([back - inches(wall.stemTop), top], [back, top], text(inches(wall.stemTop)), 12);
    const clear = Math.max(18, (brief ? 58 : 128) - toe * pen.mapping.scale[0]);
    for (const [from, to] of [
      [low, 0],
      [0, base],
      [base, top],
    ] as const)
      pen.dimension([0, from], [0, to], text(to - from), from === base ? clear : 18);
    if (upper) pen.dimension([toe, base], [toe, dowel], text(dowel - base), 12);
  },
};
