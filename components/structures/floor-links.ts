import {columnFooting} from "../../engine/columns/column-footing.js";
import {barDiameter} from "../../engine/concrete/aci/bar.js";
import {closestWithoutTies} from "../../engine/concrete/aci/development.js";
import {stirrupBars} from "../../engine/concrete/aci/stirrups.js";
import {allowableStresses} from "../../engine/concrete/allowable/stresses.js";
import {barsIn} from "../../engine/concrete/bar-series.js";
import type {ResultOf} from "../../engine/core/calculator.js";
import type {Values} from "../../engine/core/inputs.js";
import {at} from "../../engine/core/numeric.js";
import {aciStirrupCase} from "../../engine/structures/floor/beam-by-strength.js";
import {stirrupCase} from "../../engine/structures/floor/beam-by-working-stress.js";
import type {floorBay} from "../../engine/structures/floor/floor-bay.js";
import {hoopCover} from "../../engine/structures/floor/materials.js";
import {aciName} from "../../engine/structures/shared/by-strength.js";
import {inSeries, type StageLink} from "./links.js";
import {markOf} from "./schedule.js";

type Bay = ResultOf<typeof floorBay>;

/** The size that the bars' cover allows for. */
function stirrupOf({inputs, detail: {beam}}: Bay): string {
  const room = beam.cover - hoopCover(inputs);
  const sizes = barsIn(inputs.barSeries, stirrupBars);
  return sizes.findLast((bar) => barDiameter(bar).value <= room + 1e-9) ?? at(sizes, 0);
}

/** Paulsen's lessons know only his bars. For a metric floor they take the same member, and choose their own. */
function byPaulsen({barSeries}: Bay["inputs"], link: StageLink, bars: Values = {}): StageLink {
  if (barSeries === "us") return {...link, values: {...link.values, ...bars}};
  return {...link, title: `${link.title}, with the bars of 1932`};
}

/** A metric block is as thin as its own bars and cover allow, which may be too thin for Paulsen's. */
function sizeWith1932Bars(footing: Values): Values {
  const {checks, outputs} = columnFooting.run(footing);
  const {designSide: side, designThickness: thickness} = outputs;
  return checks.every(({pass}) => pass) || side === null || thickness === null ? {} : {side, thickness};
}

/** The top bars of an ACI beam: side by side in their row, and anchored past the face of the column. */
function placingLinks(bay: Bay): StageLink[] {
  const [{inputs}, {beam, schedule}] = [bay, bay.detail];
  const series = inSeries(inputs.barSeries);
  const {edition, fc, fy, beamWidth: width, beamDepth, column} = inputs;
  const [{top, cover, stirrups}, stirrup] = [beam, stirrupOf(bay)];
  const [bar, {count}] = [top.name, at(top.rows, 0)];
  // That lesson counts two legs, so more legs are given as closer stirrups.
  const confined: Values =
    stirrups.spaces.length && closestWithoutTies(inputs)
      ? {stirrup: aciName(stirrups.bar), stirrupSpacing: (2 * Math.max(...stirrups.spaces)) / stirrups.legs, count}
      : {};
  return [
    {
      title: "Spacing of the top bars",
      page: "strength-members/cover",
      values: {edition, fy, ...series, width, bar, count, layers: top.rows.length, stirrup},
    },
    {
      title: "Anchorage of the top bars",
      page: "strength-members/anchorage",
      values: {
        ...{edition, fc, fy, ...series, bar, cover, ...confined},
        spacing: (width - 2 * cover - top.bar.diameter) / (count - 1),
        position: beamDepth - cover - top.bar.diameter > 12 ? "top" : "bottom",
        embedment: ((markOf(schedule, "B2")?.length ?? 0) - column) / 2,
      },
    },
  ];
}

export const floorLinks = {
  slab({inputs, detail: {slab}}: Bay): StageLink[] {
    const {method, edition, fc, fy, barSeries, liveLoad, finishLoad, slabThickness: thickness} = inputs;
    const [shared, {name: bar, spacing}] = [{span: slab.clearSpan, thickness, fc}, slab.top];
    if (method !== "strength") {
      const values = {...shared, load: liveLoad + finishLoad, support: "inner-span"};
      return [byPaulsen(inputs, {title: "Floor slabs", page: "working-stress/slabs", values}, {bar, spacing})];
    }
    const loading = {liveLoad, deadLoad: finishLoad, support: "both-ends", place: "support"};
    const values = {...shared, edition, fy, ...loading, ...inSeries(barSeries), bar, barSpacing: spacing};
    return [{title: "One-way slabs", page: "strength/slabs", values}];
  },
  beam(bay: Bay): StageLink[] {
    const {
      inputs,
      detail: {forces, beam},
    } = bay;
    const {method, edition, fc, fy, beamWidth: width, beamDepth: thickness, slabThickness: flangeThickness} = inputs;
    const tee = {moment: forces.sagging.value, width, flangeThickness, fc};
    const bottom = {bar: beam.bottom.name, count: beam.bottom.count};
    if (method === "strength") {
      const span = inputs.beamSpan - (edition === "318-99" ? 0 : inputs.column / 12);
      const floor = {
        ...tee,
        ...inSeries(inputs.barSeries),
        ...bottom,
        edition,
        fy,
        span,
        thickness,
        spacing: 12 * inputs.beamSpacing,
        stirrup: stirrupOf(bay),
      };
      return [
        {title: "The T-beam at midspan", page: "strength/t-beams", values: floor},
        {
          title: "The beam at the column",
          page: "strength/t-beams",
          values: {
            ...floor,
            bending: "negative",
            moment: forces.hogging.value,
            bar: beam.top.name,
            count: beam.top.count,
          },
        },
        {title: "Stirrups", page: "strength-members/shear", values: aciStirrupCase(inputs, forces, beam)},
        ...placingLinks(bay),
      ];
    }
    const atColumn = {
      moment: forces.hogging.value,
      width,
      thickness,
      depth: thickness - beam.top.offset,
      steel: beam.top.area,
    };
    const {modularRatio, concrete: allowableConcrete, steel: allowableSteel} = allowableStresses("paulsen", fc);
    return [
      byPaulsen(
        inputs,
        {
          title: "The T-beam at midspan",
          page: "working-stress/t-beams",
          values: {
            ...tee,
            code: "paulsen",
            stem: "counted",
            depth: thickness - beam.bottom.offset,
            flangeWidth: forces.flangeWidth.value,
          },
        },
        bottom,
      ),
      {
        title: "The beam at the column",
        page: "working-stress/cracked-section",
        values: {
          ...atColumn,
          // That lesson counts a compressed bar n − 1 times, and Paulsen n times.
          compressionSteel: (beam.bottom.area * modularRatio) / (modularRatio - 1),
          compressionDepth: beam.bottom.offset,
          modularRatio,
          allowableConcrete,
          allowableSteel,
        },
      },
      byPaulsen(inputs, {title: "Stirrups", page: "detailing/stirrups", values: stirrupCase(inputs, forces, beam.top)}),
    ];
  },
  column({inputs, detail}: Bay): StageLink[] {
    const values = detail.support.cases.column;
    return inputs.method === "strength"
      ? [{title: "Short tied columns", page: "strength-members/columns", values}]
      : [byPaulsen(inputs, {title: "Designing a spiral column", page: "columns/spiral-design", values})];
  },
  footing({inputs, detail}: Bay): StageLink[] {
    const [title, values] = ["The footing", detail.support.cases.footing];
    if (inputs.method === "strength") return [{title, page: "strength-members/footings", values}];
    const size = inputs.barSeries === "us" ? {} : sizeWith1932Bars(values);
    return [byPaulsen(inputs, {title, page: "columns/footings", values: {...values, ...size}})];
  },
};
