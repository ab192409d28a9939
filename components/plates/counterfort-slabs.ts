// The loads on the counterfort wall's two slabs, and the moments and shears in them.
import {formatNumber} from "../../engine/core/format.js";
import {at, total, type Point} from "../../engine/core/numeric.js";
import {shownValue} from "../../engine/core/units.js";
import {amount} from "../../engine/core/words.js";
import type {counterfortWall} from "../../engine/plates/counterfort.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {contourInterval, drawContours} from "./contours.js";
import {inKips, labelPeaks} from "./labels.js";
import {drawEdges, extentOf} from "./outline.js";
import {profileOf} from "./profile.js";
import {drawReactions} from "./reactions.js";

type WallFigure = Figure<typeof counterfortWall>;
export type SlabName = "wall" | "heel";

const NO_HEEL = "The wall cannot stand, so the heel has no load to show.";

export const componentsFigure: WallFigure = {
  caption: ({system}) =>
    `The loads on the wall slab, to one scale, with the pressure at the bottom of each in ${system === "SI" ? "kPa" : "psf"}. The fill is on the left, and positive pressure pushes toward the front.`,
  draw(canvas, {detail: {components, wall}, system}) {
    const diagrams = [
      ...components.map(({name, letter, band}) => ({name, letter, profile: profileOf([band])})),
      {name: "Sum", letter: "", profile: profileOf(wall.loads)},
    ];
    const spans = diagrams.map(({profile}) => [0, ...profile.map(([, pressure]) => -pressure)]);
    const widths = spans.map((span) => Math.max(...span) - Math.min(...span));
    const gap = canvas.narrow ? 36 : 84;
    const pens = canvas.row(
      diagrams.map(({name, letter}, index) => ({
        x: at(spans, index),
        y: [-1, 0],
        height: 250,
        margin: [28, gap / 2, 26, gap / 2] as const,
        stretch: true,
        share: gap + Math.max(10, (at(widths, index) / total(widths)) * (canvas.width - gap * diagrams.length)),
        title: canvas.narrow && letter ? `$p_${letter}$` : name,
      })),
    );
    for (const [index, {letter, profile}] of diagrams.entries()) {
      const [pen, foot] = [at(pens, index), at(profile, -1)[1]];
      const tone = letter === "w" || letter === "p" ? "water" : letter === "e" ? "soil" : "load";
      pen.standsFor(letter && `$p_${letter}$`, () =>
        pen.pressure(
          profile.map(([x, pressure]) => [
            [0, -x],
            [-pressure, -x],
          ]),
          tone,
        ),
      );
      pen.line(
        [
          [0, 0],
          [0, -1],
        ],
        {width: 2.5},
      );
      pen.label([-foot / 2, -1], formatNumber(shownValue(foot, "psf", system), 3), {side: "below", tone, bold: true});
    }
  },
};

export const heelLoadFigure: WallFigure = {
  caption:
    "The heel slab, from its free end at the left to the centre of the stem. The slab carries the difference between the two loads, which is positive downward.",
  draw(canvas, {detail: {heel}}) {
    if (!heel) return canvas.frame({x: [-1, 1], y: [-1, 1], height: 230}).label([0, 0], NO_HEEL, {small: true});
    const net = profileOf(heel.loads);
    const [up, slab] = [net.map(([x, load]): Point => [x, heel.down - load]), heel.down / 10];
    const frame = {x: [0, 1], height: 230, margin: [44, 16, 24, 16], stretch: true} as const;
    const [both, sum] = canvas.row([
      {...frame, y: [heel.down + slab, ...up.map(([, load]) => -load)], title: "Down and up"},
      {...frame, y: [slab, 0, ...net.map(([, load]) => (load > 0 ? load + slab : load))], title: "Net load"},
    ]);
    both.pressure(
      [0, 1].map((x) => [
        [x, slab],
        [x, slab + heel.down],
      ]),
      "soil",
    );
    both.label([0.5, slab + heel.down], amount(heel.down, "psf"), {side: "above", tone: "soil", bold: true});
    both.pressure(
      up.map(([x, load]) => [
        [x, 0],
        [x, -load],
      ]),
      "reaction",
    );
    both.material("concrete", rectangle([0, 0], [1, slab]));
    sum.standsFor("$p_u$ $p_v$", () =>
      sum.pressure(
        net.map(([x, load]) => [
          [x, 0],
          [x, load],
        ]),
      ),
    );
    sum.line(
      [
        [0, 0],
        [1, 0],
      ],
      {width: 3},
    );
    for (const pen of [both, sum]) pen.support([1, pen === both ? slab / 2 : 0], "fixed", 0, 16);
    for (const [end, side] of [
      [0, "right"],
      [-1, "left"],
    ] as const) {
      const [[x, pushing], [, load]] = [at(up, end), at(net, end)];
      both.label([x, -Math.max(...up.map(([, value]) => value))], amount(pushing, "psf"), {
        side: `below-${side}`,
        tone: "reaction",
        bold: true,
      });
      const level = load > 0 && end === 0 ? "above" : "below";
      sum.label([x, level === "above" ? load : Math.min(0, load)], amount(load, "psf"), {
        side: `${level}-${side}`,
        tone: "load",
        bold: true,
      });
    }
  },
};

const MOMENTS = ["Mx", "My"] as const;

const VIEWS = {
  wall: {view: "The back of the wall slab", negative: "the back", titles: ["Vertical, $M_x$", "Horizontal, $M_y$"]},
  heel: {
    view: "The heel slab from above, its stem along the bottom",
    negative: "the top",
    titles: ["Square to the wall, $M_x$", "Along the wall, $M_y$"],
  },
} as const;

export function slabFigure(name: SlabName): WallFigure {
  const {view, negative, titles} = VIEWS[name];
  return {
    onSheet: true,
    caption({detail: {[name]: panel}, system}) {
      if (!panel) return NO_HEEL;
      const [first, second] = MOMENTS.map((moment) =>
        inKips(contourInterval(panel.solution, [moment], system), "kip·ft/ft", system),
      );
      return `${view}, with contours every ${first === second ? first : `${first} for $M_x$ and ${second} for $M_y$`}. They are dashed where the moment is negative, with tension on ${negative}. The shears on the supports are in ${system === "SI" ? "kN/m" : "kip/ft"}.`;
    },
    draw(canvas, {detail: {[name]: panel}, system}) {
      const height = name === "wall" ? 300 : 240;
      const inOneRow = name === "wall" && !canvas.narrow;
      if (!panel) return void canvas.frame({x: [0, 1], y: [0, 1], height});
      const {slab, solution, layers} = panel;
      const reach = 30;
      const frame = {...extentOf(slab), height, margin: [26, 14, inOneRow ? reach + 20 : 12, 14]} as const;
      const maps = titles.map((title) => ({
        ...frame,
        title,
        height: canvas.narrow ? (name === "wall" ? 230 : 150) : height,
      }));
      const shears = {...frame, margin: [26, reach + 34, reach + 20, reach + 34], title: "Shear"} as const;
      const pens = inOneRow
        ? canvas.row([...maps, {...shears, share: 1 + 300 / (canvas.width - 100)}])
        : [...canvas.row(maps), ...(canvas.small ? [] : [canvas.frame({...shears, height: 0.9 * height})])];
      for (const [index, moment] of MOMENTS.entries()) {
        const interval = contourInterval(solution, [moment], system);
        const [pen, peaks] = [
          at(pens, index),
          layers.flatMap(({direction, peak}) => (direction === moment ? peak : [])),
        ];
        drawContours(canvas, pen, {slab, solution, moment, interval});
        drawEdges(pen, slab);
        labelPeaks(pen, slab, peaks, interval, system);
      }
      if (pens.length > 2) drawReactions(at(pens, 2), slab, solution, reach, system);
    },
  };
}
