// Bars that make an exercise's beam a sound one in the lesson, at the very depths that the exercise states.
import {standardBars, type RolledBar} from "../../../data/concrete/bars.js";
import {barsIn} from "../../../engine/concrete/bar-series.js";
import {teeBands} from "../../../engine/concrete/section.js";
import {at} from "../../../engine/core/numeric.js";
import {chooseCage, groupsFor, sectionOf, type Beam} from "../../../engine/strength/beam-bars.js";
import {sectionStrength} from "../../../engine/strength/design.js";
import type {Paper} from "../../tools/practice/paper.js";
import {placingIn, usualEdge, valuesOf, type Terms} from "./givens.js";

type Placed = Pick<Paper, "barSeries"> &
  Record<"bar" | "stirrup", RolledBar> &
  Record<"count" | "cover" | "thickness", number>;

type Section = Terms<"b" | "d" | "Mu" | "fc" | "fy"> & {readonly flange?: Terms<"bf" | "hf">};

/** Those thin enough to lie at the usual distance from a face and keep their cover. */
const EDGE_BARS = ["#8", "#9", "#7", "#6", "#5"] as const;
const HEAVY_BARS = ["#9", "#10", "#11"] as const;

const coverFor = (paper: Paper, bar: RolledBar): number =>
  usualEdge(paper) - placingIn(paper).stirrupSize.value - standardBars[bar].diameter / 2;

/** The beam, and the lesson's inputs, with the bars' centre `offset` inside the stirrup. The lesson counts them. */
function place(
  paper: Paper,
  {b, d, Mu, fc, fy, flange}: Section,
  cover: number,
  bar: RolledBar,
  offset = standardBars[bar].diameter / 2,
): {beam: Beam; inputs: Placed} {
  const [{barSeries}, {stirrup, stirrupSize}] = [paper, placingIn(paper)];
  const [width, thickness] = [b.value, d.value + cover + stirrupSize.value + offset];
  const bands = flange
    ? teeBands({width, thickness, flangeWidth: flange.bf.value, flangeThickness: flange.hf.value})
    : [{width, height: thickness}];
  return {
    beam: {
      ...valuesOf({fc, fy, stirrup: stirrupSize}),
      edition: "318-19",
      barSeries,
      bands,
      width,
      cover: cover + stirrupSize.value,
      moment: 12_000 * Mu.value,
    },
    inputs: {barSeries, bar, count: 0, stirrup, cover, thickness},
  };
}

function firstSound(
  paper: Paper,
  trials: ReturnType<typeof place>[],
  isSound: (beam: Beam, inputs: Placed) => boolean,
): Placed {
  const found = trials.find(({beam, inputs}) => isSound(beam, inputs));
  paper.require(!!found, "bars that can be placed at those depths");
  return (found ?? at(trials, 0)).inputs;
}

/** One row at the usual distance from the face, which keeps the overall depth too. */
export const oneRow = (paper: Paper, section: Section): Placed =>
  firstSound(
    paper,
    barsIn(paper.barSeries, EDGE_BARS).map((bar) => place(paper, section, coverFor(paper, bar), bar)),
    (beam, {bar}) => chooseCage(beam, {bar, singly: true})?.bars.rows.length === 1,
  );

/** At least this area, in as many rows as it takes. The overall depth gives way. */
export function rowsFor(paper: Paper, section: Section, area: number): Placed {
  const cover = placingIn(paper).cover.value;
  const {beam: usual} = place(paper, section, cover, at(barsIn(paper.barSeries, EDGE_BARS), 0));
  const bars = groupsFor(usual).find((group) => group.area >= 1.005 * area);
  paper.require(!!bars, "bars that fit the web");
  const group = bars ?? at(groupsFor(usual), 0);
  const {beam, inputs} = place(paper, section, cover, group.name as RolledBar, group.offset - usual.cover);
  paper.require(sectionStrength(sectionOf(beam, {bars: group})).ductility.pass, "bars that leave the beam ductile");
  return {...inputs, count: group.count};
}

/** One row below, and top bars at the usual distance from their face. The overall depth gives way. */
export function bothRows(paper: Paper, section: Section): Placed {
  const trials = barsIn(paper.barSeries, EDGE_BARS).flatMap((top) =>
    barsIn(paper.barSeries, HEAVY_BARS).map((bar) => place(paper, section, coverFor(paper, top), bar)),
  );
  return firstSound(paper, trials, (beam, {bar}) => {
    const cage = chooseCage(beam, {bar});
    return cage?.bars.rows.length === 1 && Math.abs((cage.topBars?.offset ?? 0) - usualEdge(paper)) < 1e-6;
  });
}
