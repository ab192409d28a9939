// The wall slab and the heel slab as plates between centre lines, and the loads on them: ES-104, sheets 73 and 80.
import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {concreteWeight} from "../concrete/own-weight.js";
import {known, named, term, valueIn, type Operand, type Term} from "../core/expression.js";
import {formula, sumOf, type Formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import type {BasePressure} from "../earth/base-pressure.js";
import {footingWidth, type Wall, type WallTerms} from "./counterfort-inputs.js";
import {upliftAt} from "./counterfort-statics.js";
import {ES_104, guardRatio, warnOfGrid} from "./inputs.js";
import {recent} from "./recent.js";
import {
  HANDBOOK_SLAB,
  loadFromBottom,
  type LoadBand,
  type LoadShape,
  type Method,
  type PlateSolution,
  type Slab,
} from "./slab.js";
import {solverFor} from "./solver.js";

const WALL_SHEET = `${ES_104}, sheet 73`;
const HEEL_SHEET = `${ES_104}, sheet 80`;
const waterWeight = known("Unit weight of water", "\\gamma_w", "pcf", WATER_WEIGHT);

export interface Panel {
  readonly slab: Slab;
  readonly loads: readonly LoadBand[];
  readonly solution: PlateSolution;
  /** Inches, at a share of the way from the free edge. */
  thicknessAt(x: number): number;
}

export interface ComponentLoad {
  readonly name: string;
  /** The subscript of its symbols. */
  readonly letter: string;
  /** At the bottom. */
  readonly pressure: Term;
  /** Positive toward the front. */
  readonly band: LoadBand;
}

export const loadOutputs = {
  waterPressure: {label: "Water in front", symbol: "p_w", unit: "psf"},
  surchargePressure: {label: "Surcharge", symbol: "p_s", unit: "psf"},
  earthPressure: {label: "Earth", symbol: "p_e", unit: "psf"},
  porePressure: {label: "Pore pressure", symbol: "p_p", unit: "psf"},
  wallBaseMoment: {label: "Wall moment at mid-base", symbol: "M_x", unit: "kip·ft/ft"},
  heelEndLoad: {label: "Net load at the end of the heel", symbol: "p_u", unit: "psf", optional: true},
  heelRelief: {label: "Fall in that load, to the stem", symbol: "p_v", unit: "psf", optional: true},
} as const;

type Name = keyof typeof loadOutputs;

type WallLoadName = "earthPressure" | "surchargePressure" | "porePressure" | "waterPressure";

/** Refuses a panel too long or too wide to solve, laying it to an input. */
function slabOf(sheet: Sheet, wall: Wall, height: Term, blamed: {input: keyof Wall; name: string}): Slab {
  const ratio = wall.spacing / height.value;
  guardRatio(sheet, ratio, blamed.input, blamed.name);
  if (wall.method === "handbook-grid") warnOfGrid(sheet, ratio);
  return {...HANDBOOK_SLAB, height: height.value, width: wall.spacing};
}

/** The pressures at the bottom of a wall slab of height `a`, and as components, those that are not zero. */
function writeWallLoads(
  sheet: Sheet<Name>,
  given: WallTerms,
  a: Term,
): {pressures: Record<WallLoadName, Term>; components: ComponentLoad[]} {
  const {moistFluid, saturatedFluid, baseThickness} = given;
  const components: ComponentLoad[] = [];
  const component = (name: WallLoadName, work: Formula, shape: LoadShape, depth: Operand = a): Term => {
    const {label, symbol} = loadOutputs[name];
    if (valueIn(work, "psf") === 0) return term(loadOutputs[name], 0);
    const pressure = sheet.step(name, work, {source: WALL_SHEET});
    const toward = name === "waterPressure" ? -1 : 1;
    const band = loadFromBottom(shape, Math.min(1, valueIn(depth, "ft") / a.value), toward * pressure.value);
    components.push({name: label, letter: symbol.slice(-1), pressure, band});
    return pressure;
  };
  const depthOf = (level: Term): Operand =>
    level.value > baseThickness.value / 2 ? formula`${level} - ${baseThickness} / 2` : 0;
  const front = depthOf(given.waterInFront);
  const behind = depthOf(given.waterBehind);
  const excess = formula`${saturatedFluid} - ${moistFluid}`;
  const pressures = {
    earthPressure: component("earthPressure", formula`${moistFluid} * ${a}`, "hydrostatic"),
    surchargePressure: component("surchargePressure", formula`${moistFluid} * ${given.surcharge}`, "uniform"),
    porePressure: component("porePressure", formula`${excess} * ${behind}`, "hydrostatic", behind),
    waterPressure: component("waterPressure", formula`${waterWeight} * ${front}`, "hydrostatic", front),
  };
  return {pressures, components};
}

const baseCoefficients = recent<number>(16);

/** For the moment at the middle of the base. A change in one load leaves the others' as they were. */
function baseCoefficient(slab: Slab, method: Method, {band, pressure}: ComponentLoad): number {
  const [from, to, first, last] = band;
  const unitLoad: LoadBand = [from, to, first / pressure.value, last / pressure.value];
  return baseCoefficients(
    [method, slab.height, slab.width, unitLoad].join(),
    () => solverFor(slab, method)([unitLoad]).at(1, 0).Mx / slab.height ** 2,
  );
}

/** The moment at the middle of the base, load by load, as the handbook adds it up from its charts. */
function writeBaseMoment(
  sheet: Sheet<Name>,
  slab: Slab,
  method: Method,
  components: readonly ComponentLoad[],
  a: Term,
): Term {
  const moments = components.map((component) => {
    const {name, letter, pressure} = component;
    const coefficient = known(`${name}: coefficient`, `C_${letter}`, "", baseCoefficient(slab, method, component));
    return sheet.step(
      named(`${name}: moment`, `M_${letter}`, "lb·ft/ft"),
      formula`${coefficient} * ${pressure} * ${a}^2`,
    );
  });
  return sheet.step("wallBaseMoment", sumOf(moments), {source: `${ES_104}, sheet 74`});
}

export function writeWallSlab(
  sheet: Sheet<Name>,
  wall: Wall,
  given: WallTerms,
): {panel: Panel; components: ComponentLoad[]; outputs: Record<WallLoadName | "wallBaseMoment", Term>} {
  sheet.section("wall loads");
  const a = sheet.step(
    named("Height of the wall slab", "a", "ft"),
    formula`${given.stemHeight} + ${given.baseThickness} / 2`,
  );
  sheet.step(named("Shape", "r"), formula`${given.spacing} / ${a}`, {source: WALL_SHEET});
  const slab = slabOf(sheet, wall, a, {input: "spacing", name: "the wall slab"});
  const {pressures, components} = writeWallLoads(sheet, given, a);

  sheet.section("wall moment");
  const wallBaseMoment = writeBaseMoment(sheet, slab, wall.method, components, a);
  const loads = components.map(({band}) => band);
  const thicknessAt = (x: number): number =>
    12 * (wall.stemTop + (wall.stemBottom - wall.stemTop) * Math.min(1, (x * a.value) / wall.stemHeight));
  return {
    panel: {slab, loads, solution: solverFor(slab, wall.method)(loads), thicknessAt},
    components,
    outputs: {...pressures, wallBaseMoment},
  };
}

function writeWeightOnHeel(sheet: Sheet, given: WallTerms): Term {
  const {moistWeight, saturatedWeight, waterBehind, baseThickness} = given;
  const soaked = formula`(${saturatedWeight} - ${moistWeight}) * (${waterBehind} - ${baseThickness})`;
  const parts = [
    formula`${moistWeight} * (${given.stemHeight} + ${given.surcharge})`,
    ...(waterBehind.value > baseThickness.value ? [soaked] : []),
    formula`${concreteWeight} * ${baseThickness}`,
  ];
  return sheet.step(named("Fill and footing, pressing down", "q_d", "psf"), sumOf(parts), {source: HEEL_SHEET});
}

/** On a slab `length` feet long: the weight less the uplift all along it, and the soil where it bears. */
function heelLoads(wall: Wall, base: BasePressure, length: number, down: number): LoadBand[] {
  const width = footingWidth(wall);
  const onSlab = (fromToe: number): number => Math.max(0, Math.min(length, width - fromToe));
  const [nearToe, nearHeel] = base.bearing;
  const from = onSlab(nearHeel);
  const to = onSlab(nearToe);
  return [
    [0, 1, down - upliftAt(wall, 0), down - upliftAt(wall, length)],
    [from / length, to / length, -base.at(width - from), -base.at(width - to)],
  ];
}

/** The heel is the same plate lying down: x runs from its free end to the centre of the stem, and loads act downward. */
export function writeHeelSlab(
  sheet: Sheet<Name>,
  wall: Wall,
  given: WallTerms,
  base: BasePressure,
): {panel: Panel; down: number; outputs: Record<"heelEndLoad" | "heelRelief", Term>} {
  sheet.section("heel loads");
  const a = sheet.step(named("Length of the heel slab", "a_h", "ft"), formula`${given.heel} + ${given.stemBottom} / 2`);
  const slab = slabOf(sheet, wall, a, {input: "heel", name: "the heel slab"});
  const down = writeWeightOnHeel(sheet, given);
  const upward = (label: string, symbol: string, distance: number): Term => {
    const water = upliftAt(wall, distance);
    const note = water ? words`With ${amount(water, "psf")} of uplift.` : undefined;
    return sheet.step(named(label, symbol, "psf"), base.at(footingWidth(wall) - distance) + water, {note});
  };
  const atEnd = upward("Pressing up at the end", "q_0", 0);
  const atStem = upward("Pressing up at the stem", "q_a", a.value);
  const heelEndLoad = sheet.step("heelEndLoad", formula`${down} - ${atEnd}`, {source: HEEL_SHEET});
  const heelRelief = sheet.step("heelRelief", formula`${atStem} - ${atEnd}`, {source: HEEL_SHEET});

  const loads = heelLoads(wall, base, a.value, down.value);
  const solution = solverFor(slab, wall.method)(loads);
  return {
    panel: {slab, loads, solution, thicknessAt: () => 12 * wall.baseThickness},
    down: down.value,
    outputs: {heelEndLoad, heelRelief},
  };
}
