import {soilPressure} from "../../columns/footing-rules.js";
import {describeBars} from "../../concrete/bar-layouts.js";
import {barWords} from "../../concrete/bar-options.js";
import {roundSize} from "../../concrete/bar-series.js";
import {calculator, givenTerms} from "../../core/calculator.js";
import {attempt} from "../../core/cases.js";
import {InputError} from "../../core/errors.js";
import {known, named, valueIn} from "../../core/expression.js";
import {formula, type Formula} from "../../core/formula.js";
import {quiet, Sheet} from "../../core/sheet.js";
import {words} from "../../core/words.js";
import {asMember} from "../shared/member.js";
import type {Method} from "../shared/method.js";
import {quantityOutputs, writeQuantities} from "../shared/schedule.js";
import type {Dimension, Sizes, Sizing, Stage} from "../shared/sizing.js";
import {floorBars} from "./bars.js";
import {writeBeamByStrength} from "./beam-by-strength.js";
import {writeBeamByWorkingStress} from "./beam-by-working-stress.js";
import {checkRoomAtColumn, writeBeamForces, type BeamForces, type BeamSteel} from "./beam.js";
import {checkAnchorage} from "./column-cage.js";
import {checkDepth, checkLiveDeflection} from "./deflection.js";
import {checkFloor, floorInputs, type Floor, type FloorTerms} from "./inputs.js";
import {columnVolume, writeBeamLoads, writeColumnLoads, writeSlabLoads, type DeadAndLive} from "./loads.js";
import {floorMethod} from "./materials.js";
import {checkPunching} from "./punching.js";
import {writeSlab, type Slab} from "./slab.js";
import {writeSupportByStrength} from "./support-by-strength.js";
import {writeSupportByWorkingStress} from "./support-by-working-stress.js";
import type {Footing, Support} from "./support.js";

/** The span over the depth of a beam that is continuous at both ends. */
const SLENDERNESS = 21;
/** A narrower beam would save a little concrete, at the price of headroom and of room for the bars. */
const DEPTH_OVER_WIDTH = 2.5;

interface Framing {
  readonly method: Method;
  readonly slab: Slab;
  readonly forces: BeamForces;
  readonly beam: BeamSteel;
}

function writeFraming(sheet: Sheet, floor: Floor, given: FloorTerms): Framing {
  checkFloor(sheet, floor);
  const method = floorMethod(sheet, floor);
  const slab = writeSlab(sheet, method, floor, given);
  const forces = writeBeamForces(sheet, floor, given, slab.loads);
  sheet.section("beam");
  asMember(sheet, "Beam", "Deepen the beam.", (own) => checkDepth(own, floor, "beam", given.beamSpan, SLENDERNESS));
  const beam = (method.isStrength ? writeBeamByStrength : writeBeamByWorkingStress)(sheet, floor, given, forces);
  asMember(sheet, "Beam, column", "Deepen or widen the beam.", (own) => checkRoomAtColumn(own, floor, beam));
  sheet.section("deflection");
  checkLiveDeflection(sheet, floor, forces, beam);
  return {method, slab, forces, beam};
}

function writeSupport(
  sheet: Sheet,
  floor: Floor,
  given: FloorTerms,
  beam: DeadAndLive,
): Support & {loads: DeadAndLive} {
  sheet.section("column-load");
  const loads = writeColumnLoads(sheet, given, beam);
  const support =
    floor.method === "strength"
      ? writeSupportByStrength(sheet, floor, given, loads, beam.live)
      : writeSupportByWorkingStress(sheet, floor, given, loads);
  sheet.check({
    name: "Footing: clear of its neighbours",
    demand: support.footing.side / 12,
    capacity: Math.min(floor.beamSpacing, floor.beamSpan),
    unit: "ft",
    clause: "Geometry",
    remedy: "The footings would overlap. Find stronger soil, or design oblong footings, a strip or a mat.",
  });
  return {...support, loads};
}

/** The slab and stem, in one floor of one bay. */
function floorVolume({beamSpan: L, beamSpacing: S, slabThickness: t, beamWidth, beamDepth}: FloorTerms): Formula {
  return formula`${L} * (${S} * ${t} + ${beamWidth} * (${beamDepth} - ${t}))`;
}

/** From the footing to the top floor. */
function wholeVolume(given: FloorTerms, {side, thickness}: Footing): Formula {
  const B = known("Side of the footing", "B", "ft", side / 12);
  const h = known("Thickness of the footing", "h_f", "in", thickness);
  const floor = known("One floor", "Q_1", "ft³", floorVolume(given));
  const column = known("One storey of column", "Q_2", "ft³", columnVolume(given));
  return formula`${given.floors} * (${floor} + ${column}) + ${B}^2 * ${h}`;
}

export const floorBay = calculator({
  id: "floor-bay",
  title: "Floor bay: slab, beam, column and footing",
  source: "Paulsen, or ACI 318",
  page: "structures/floor-bay",
  inputs: floorInputs,
  outputs: {
    slabLoad: named("Service load on the slab", "q_s", "psf"),
    beamLoad: named("Service load on the beam", "w_s", "kip/ft"),
    columnLoad: named("Column load", "P_t", "kip"),
    soilPressure: named("Soil pressure, with the footing", "q_t", "psf"),
    footingSide: named("Footing side", "B", "ft"),
    footingThickness: named("Thickness of the footing", "h_f", "in"),
    slabBars: {label: "Slab bars", text: true},
    beamBars: {label: "Beam bars", text: true},
    columnBars: {label: "Column bars", text: true},
    ...quantityOutputs,
  },
  headline: ["columnLoad", "footingSide", "concreteVolume"],
  metricCase: {
    beamSpan: 6,
    beamSpacing: 3.6,
    storeyHeight: 3.3,
    liveLoad: 4,
    allowableSoil: 200,
    slabThickness: 140,
    beamWidth: 300,
    beamDepth: 600,
    column: 400,
    fc: 20,
    fy: 420,
    barSeries: "metric",
  },
  notChecked: ({method}) => [
    "wind and earthquake",
    "end spans, edge beams and outer columns",
    ...(method === "strength"
      ? ["spread of the beam's top bars into the slab"]
      : ["bending of the column", "ties for the beam's compression bars"]),
    "passage of the beam's bars between the column's",
    "long-term deflection, vibration and fire",
    "point loads, openings and torsion",
    "settlement, and fill on the footing",
  ],
  compute({input, given, sheet}) {
    const framing = writeFraming(sheet, input, given);
    const {method, slab, forces, beam} = framing;
    const support = writeSupport(sheet, input, given, forces.loads);
    checkPunching(sheet, input, given, framing, support);
    const {column, footing} = support;
    const sum = ({dead, live}: DeadAndLive): Formula => formula`${dead} + ${live}`;
    const columnLoad = sum(support.loads);
    const side = footing.side / 12;

    const schedule = floorBars(method, input, slab, beam, support);
    const {floors, beamSpan: L, beamSpacing: S, beamDepth: h, slabThickness: t} = given;
    const forms = formula`${floors} * (${L} * (${S} + 2 * (${h} - ${t})) + 4 * ${given.column} * (${given.storeyHeight} - ${h}))`;
    return {
      outputs: {
        slabLoad: sum(slab.loads),
        beamLoad: sum(forces.loads),
        columnLoad,
        soilPressure: soilPressure({load: columnLoad, b: footing.side, thickness: footing.thickness}),
        footingSide: side,
        footingThickness: footing.thickness,
        slabBars: words`${describeBars(slab.bottom)} below, ${describeBars(slab.top)} over the beams`,
        beamBars: words`${describeBars(beam.bottom)} below, ${describeBars(beam.top)} over the columns`,
        columnBars: column ? words`${column.places.length} × ${barWords(column.bar)}` : "None fit",
        ...writeQuantities(sheet, schedule, wholeVolume(given, footing), forms),
      },
      detail: {...framing, support, schedule},
    };
  },
});

type Size = "slabThickness" | "beamWidth" | "beamDepth" | "column";

function resized(chosen: Floor, sizes: Sizes<Size>): {floor: Floor; given: FloorTerms} {
  const floor = {...chosen, ...sizes};
  return {floor, given: givenTerms(floorInputs, floor)};
}

type Range = readonly [least: number, greatest: number, step: number];

/** In inches with US bars, and in millimetres with the others. */
function dimension({barSeries}: Floor, inches: Range, millimetres: Range): Dimension {
  const size = (index: 0 | 1 | 2): number => roundSize(barSeries, inches[index], millimetres[index]);
  return {least: size(0), greatest: size(1), step: size(2)};
}

function framingStage(chosen: Floor): Stage<Size> {
  return {
    dimensions: {
      slabThickness: dimension(chosen, [3, 24, 0.5], [80, 600, 10]),
      beamWidth: dimension(chosen, [8, 48, 1], [200, 1200, 25]),
      beamDepth: dimension(chosen, [10, 72, 1], [250, 1800, 25]),
    },
    patience: 8000,
    volume: (sizes) => valueIn(floorVolume(resized(chosen, sizes).given), "ft³"),
    check(sizes, sheet) {
      const {floor, given} = resized(chosen, sizes);
      sheet.check({
        name: "Beam: depth for its width",
        demand: floor.beamDepth,
        capacity: DEPTH_OVER_WIDTH * floor.beamWidth,
        unit: "in",
        clause: "Practice",
      });
      // No size of column mends a beam that is too shallow for any of its bars.
      if (floor.method === "strength") checkAnchorage(sheet, floor);
      writeFraming(sheet, floor, given);
    },
  };
}

/** The column and footing need only the floor's weight, and not its design. */
function writeSupportAlone(sheet: Sheet, floor: Floor, given: FloorTerms): Support {
  checkFloor(sheet, floor);
  return writeSupport(sheet, floor, given, writeBeamLoads(quiet, given, writeSlabLoads(quiet, given)));
}

function supportStage(chosen: Floor): Stage<Size> {
  return {
    dimensions: {column: dimension(chosen, [12, 60, 1], [300, 1500, 25])},
    patience: Infinity,
    volume(sizes) {
      const {floor, given} = resized(chosen, sizes);
      const support = attempt(() => writeSupportAlone(new Sheet(), floor, given));
      return support instanceof InputError ? Infinity : valueIn(wholeVolume(given, support.footing), "ft³");
    },
    check(sizes, sheet) {
      const {floor, given} = resized(chosen, sizes);
      const support = writeSupportAlone(sheet, floor, given);
      const framing = writeFraming(sheet, floor, given);
      checkPunching(sheet, floor, given, framing, support);
    },
  };
}

/** The floor is sized first, since the lightest floor also asks least of the column and the footing. */
export function floorSizing(floor: Floor): Sizing<Size> {
  return {
    start: {
      slabThickness: floor.beamSpacing / 2,
      beamWidth: floor.beamSpan / 2 + 2,
      beamDepth: 1.2 * floor.beamSpan,
      column: 16,
    },
    stages: [framingStage(floor), supportStage(floor)],
  };
}
