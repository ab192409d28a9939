import {closestWithoutTies} from "../../engine/concrete/aci/development.js";
import {allowableStresses} from "../../engine/concrete/allowable/stresses.js";
import type {ResultOf} from "../../engine/core/calculator.js";
import type {Values} from "../../engine/core/inputs.js";
import {at} from "../../engine/core/numeric.js";
import {aciStirrupCase} from "../../engine/structures/floor/beam-by-strength.js";
import {stirrupCase} from "../../engine/structures/floor/beam-by-working-stress.js";
import {BEAM_COVER, type BeamSteel} from "../../engine/structures/floor/beam.js";
import type {floorBay} from "../../engine/structures/floor/floor-bay.js";
import type {StageLink} from "./links.js";
import {markOf} from "./schedule.js";

type Bay = ResultOf<typeof floorBay>;

/** The size that the bars' cover allows for. */
const stirrupOf = ({cover}: BeamSteel): string => `#${Math.round(8 * (cover - BEAM_COVER))}`;

/** The top bars of an ACI beam: side by side in their row, and anchored past the face of the column. */
function placingLinks({inputs, detail: {beam, schedule}}: Bay): StageLink[] {
  const {edition, fc, fy, beamWidth: width, beamDepth, column} = inputs;
  const [{top, cover, stirrups}, stirrup] = [beam, stirrupOf(beam)];
  const [bar, {count}] = [top.name, at(top.rows, 0)];
  // That lesson counts two legs, so more legs are given as closer stirrups.
  const confined: Values =
    stirrups.spaces.length && closestWithoutTies(inputs)
      ? {stirrup: stirrups.bar.label, stirrupSpacing: (2 * Math.max(...stirrups.spaces)) / stirrups.legs, count}
      : {};
  return [
    {
      title: "Spacing of the top bars",
      page: "strength-members/cover",
      values: {edition, fy, width, bar, count, layers: top.rows.length, stirrup},
    },
    {
      title: "Anchorage of the top bars",
      page: "strength-members/anchorage",
      values: {
        ...{edition, fc, fy, bar, cover, ...confined},
        spacing: (width - 2 * cover - top.bar.diameter) / (count - 1),
        position: beamDepth - cover - top.bar.diameter > 12 ? "top" : "bottom",
        embedment: ((markOf(schedule, "B2")?.length ?? 0) - column) / 2,
      },
    },
  ];
}

export const floorLinks = {
  slab({
    inputs: {method, edition, fc, fy, liveLoad, finishLoad, slabThickness: thickness},
    detail: {slab},
  }: Bay): StageLink[] {
    const shared = {span: slab.clearSpan, thickness, fc, bar: slab.top.name};
    return [
      method === "strength"
        ? {
            title: "One-way slabs",
            page: "strength/slabs",
            values: {
              ...shared,
              edition,
              fy,
              liveLoad,
              deadLoad: finishLoad,
              support: "both-ends",
              place: "support",
              barSpacing: slab.top.spacing,
            },
          }
        : {
            title: "Floor slabs",
            page: "working-stress/slabs",
            values: {...shared, load: liveLoad + finishLoad, support: "inner-span", spacing: slab.top.spacing},
          },
    ];
  },
  beam(bay: Bay): StageLink[] {
    const {
      inputs,
      detail: {forces, beam},
    } = bay;
    const {method, edition, fc, fy, beamWidth: width, beamDepth: thickness, slabThickness: flangeThickness} = inputs;
    const tee = {
      moment: forces.sagging.value,
      width,
      flangeThickness,
      fc,
      bar: beam.bottom.name,
      count: beam.bottom.count,
    };
    if (method === "strength") {
      const span = inputs.beamSpan - (edition === "318-99" ? 0 : inputs.column / 12);
      const floor = {...tee, edition, fy, span, thickness, spacing: 12 * inputs.beamSpacing, stirrup: stirrupOf(beam)};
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
      {title: "Stirrups", page: "detailing/stirrups", values: stirrupCase(inputs, forces, beam.top)},
    ];
  },
  column: ({
    inputs: {method},
    detail: {
      support: {cases},
    },
  }: Bay): StageLink[] => [
    method === "strength"
      ? {title: "Short tied columns", page: "strength-members/columns", values: cases.column}
      : {title: "Designing a spiral column", page: "columns/spiral-design", values: cases.column},
  ],
  footing: ({
    inputs: {method},
    detail: {
      support: {cases},
    },
  }: Bay): StageLink[] => [
    {
      title: "The footing",
      page: method === "strength" ? "strength-members/footings" : "columns/footings",
      values: cases.footing,
    },
  ],
};
