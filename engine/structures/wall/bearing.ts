// Where the resultant meets the base, and what the soil there must bear. Pounds and feet, with x from the toe.
import {known, named, type Expression, type Operand, type Term} from "../../core/expression.js";
import {formula, sumOf} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import type {BasePressure} from "../../earth/base-pressure.js";
import {bearingCase, checkBearing, checkFlotation, type BearingCase} from "../../earth/wall-stability.js";
import type {Wall} from "./inputs.js";
import type {Thrust} from "./thrust.js";
import type {Weight, Weights} from "./weights.js";

/** The wall as one body, under the weights that are always there. Moments are about the toe. */
export interface Block extends Weights {
  readonly width: Term;
  readonly thrust: Thrust;
  readonly load: Term;
  readonly holding: Term;
  /** The thrust's moment, and any from the key. */
  readonly tipping: Term | Expression;
}

export interface Bearing {
  /** One for each case of load. Null where the resultant falls outside the base. */
  readonly pressures: readonly (BasePressure | null)[];
  readonly outputs: Record<"eccentricity" | "maxPressure" | "minPressure", number | null>;
}

interface LoadCase {
  /** Ends the labels of its steps. */
  readonly how: string;
  /** Marks their symbols. */
  readonly mark: string;
  readonly load: Term | Expression;
  /** Holding less tipping. */
  readonly moment: Operand;
}

const momentOf = ({name, force, arm}: Weight): Term =>
  known(`${name}: moment`, `M_{${force.symbol}}`, "lb·ft/ft", force.value * arm);

/** With and without each weight that may come and go. */
function casesOf({load, holding, tipping, traffic, looseSoil}: Block): LoadCase[] {
  const onHeel = traffic ? [[], [traffic]] : [[]];
  const sets = looseSoil ? [...onHeel, ...onHeel.map((set) => [...set, looseSoil])] : onHeel;
  return sets.map((set, index) => ({
    how: set.map(({name}, place) => `${place ? " and" : ", with"} the ${name.toLowerCase()}`).join(""),
    mark: "'".repeat(index),
    load: sumOf([load, ...set.map(({force}) => force)]).in("lb/ft"),
    moment: formula`${sumOf([holding, ...set.map(momentOf)])} - ${tipping}`,
  }));
}

/** A wall with a long toe leans back on its heel, and does so most when least pushes it. */
function leaningBack({width, thrust, load, holding, tipping}: Block): LoadCase[] {
  const {ofSoil, vertical, uplift} = thrust;
  const lost = vertical.value - ofSoil.vertical;
  const bare = {
    how: ", under the drained soil alone",
    mark: "^*",
    load: known("Load under the drained soil alone", "W^*", "lb/ft", load.value - lost + uplift.value),
    moment: known("Its moment about the toe", "M^*", "lb·ft/ft", holding.value - lost * width.value - ofSoil.moment),
  };
  return tipping.value > ofSoil.moment * (1 + 1e-9) && bare.moment.value > (bare.load.value * width.value) / 2
    ? [bare]
    : [];
}

function writeCase(sheet: Sheet, B: Term, {how, mark, load, moment}: LoadCase): BearingCase {
  const eccentricity = sheet.step(
    named(`Eccentricity${how}`, `e${mark}`, "ft"),
    formula`${B} / 2 - ${moment} / ${load}`,
  );
  const found = bearingCase({load, width: B, eccentricity});
  const {pressure} = found;
  if (pressure) {
    const hasLifted = pressure.contact.value < B.value;
    const note = hasLifted ? "Part of the base has lifted, so the pressure is a triangle." : undefined;
    sheet.step(named(`Pressure at the toe${how}`, `q${mark}_t`, "psf"), pressure.toe, {note});
    sheet.step(named(`Pressure at the heel${how}`, `q${mark}_h`, "psf"), pressure.heel);
  }
  return found;
}

export function writeBearing(sheet: Sheet, wall: Wall, block: Block): Bearing {
  const unsupported = {maxPressure: null, minPressure: null};
  if (block.load.value <= 0) {
    const uplift = block.thrust.uplift.value;
    checkFlotation(sheet, uplift, block.load.value + uplift);
    sheet.warn("The water lifts the wall, so no soil pressure can hold it.");
    return {pressures: [], outputs: {eccentricity: null, ...unsupported}};
  }
  const cases = [...casesOf(block), ...leaningBack(block)].map((each) => writeCase(sheet, block.width, each));
  const {eccentricity, pressures} = checkBearing(sheet, wall, cases, wall.foundation === "soil" ? "third" : "half");
  if (!pressures) {
    sheet.warn("The resultant falls outside the base, so no soil pressure can hold it.");
    return {pressures: cases.map(({pressure}) => pressure), outputs: {eccentricity, ...unsupported}};
  }
  const ends = pressures.flatMap(({toe, heel}) => [toe.value, heel.value]);
  return {pressures, outputs: {eccentricity, maxPressure: Math.max(...ends), minPressure: Math.min(...ends)}};
}
