// The workbench's inputs, and the beam that they describe.
import {choice, number, rows, type NumberInput, type ValuesOf} from "../core/inputs.js";
import {pairs} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {heldValue, type Unit, type UnitSystem} from "../core/units.js";
import {amount, words, type Words} from "../core/words.js";
import type {BeamSupport} from "./beam.js";
import {couple, placesOf, pointLoad, spreadLoad, type MemberLoad} from "./member-loads.js";

const source = "NEH-6 3.2";
export const MOST_ROWS = 8;
/** Feet. Supports any closer than this are one support. */
const CLOSEST = 0.01;

const ends = {pinned: "Pinned", fixed: "Fixed", free: "Free"};
const place = (label: string, initial: number): NumberInput =>
  number({label, symbol: "x", unit: "ft", default: initial, slider: [0, 20, 0.25]});
const intensity = (label: string): NumberInput =>
  number({label, symbol: "w", unit: "kip/ft", default: 1, slider: [-5, 5, 0.25]});

const sized = (US: number, SI: number, unit: Unit, system: UnitSystem): number =>
  heldValue({US, SI}[system], unit, system);

/** A new item goes near the left end, since the length is not known here, and clear of the others of its kind. */
function freePlace(taken: readonly (readonly number[])[], first: number, system: UnitSystem): number {
  const stride = sized(1, 0.3, "ft", system);
  const isFree = (x: number): boolean => taken.every(([used = Infinity]) => Math.abs(used - x) > CLOSEST);
  return [0, 2, -1, 1, 3, -2, 4, 5].map((shift) => (first + shift) * stride).find(isFree) ?? first * stride;
}

export const workbenchInputs = {
  length: number({label: "Length", symbol: "L", unit: "ft", default: 20, slider: [4, 60, 0.25], above: 0, source}),
  leftEnd: choice({label: "Left end", options: ends, default: "pinned", source}),
  rightEnd: choice({label: "Right end", options: ends, default: "pinned", source}),
  supports: rows<readonly [number]>({
    label: "Inner supports",
    item: "support",
    default: [],
    maxRows: MOST_ROWS,
    source,
    columns: [place("Place", 10)],
    next: (supports, system) => [freePlace(supports, 5, system)],
  }),
  uniformLoad: number({
    label: "Uniform load",
    symbol: "w",
    unit: "kip/ft",
    default: 1,
    slider: [0, 5, 0.05],
    group: "Loads",
    source,
    help: "Over the whole length. Loads are positive downward, and places are measured from the left end.",
  }),
  pointLoads: rows<readonly [at: number, size: number]>({
    label: "Point loads",
    item: "point load",
    default: [],
    maxRows: MOST_ROWS,
    group: "Loads",
    source,
    columns: [place("Place", 4), number({label: "Load", symbol: "P", unit: "kip", default: 6, slider: [-20, 20, 0.5]})],
    next: (loads, system) => [freePlace(loads, 4, system), sized(6, 30, "kip", system)],
  }),
  spreadLoads: rows<readonly [from: number, to: number, start: number, end: number]>({
    label: "Partial loads",
    item: "partial load",
    default: [],
    maxRows: MOST_ROWS,
    group: "Loads",
    source,
    help: "The intensity runs in a straight line from its start to its end, so it may be uniform, a triangle or a trapezoid.",
    columns: [place("From", 0), place("To", 4), intensity("Start"), intensity("End")],
    next(loads, system) {
      const [from, load] = [freePlace(loads, 2, system), sized(1, 15, "kip/ft", system)];
      return [from, from + sized(2, 0.6, "ft", system), load, load];
    },
  }),
  couples: rows<readonly [at: number, size: number]>({
    label: "Couples",
    item: "couple",
    default: [],
    maxRows: MOST_ROWS,
    group: "Loads",
    source,
    help: "Clockwise is positive.",
    columns: [
      place("Place", 3),
      number({label: "Moment", symbol: "C", unit: "kip·ft", default: 20, slider: [-60, 60, 1]}),
    ],
    next: (couples, system) => [freePlace(couples, 3, system), sized(20, 30, "kip·ft", system)],
  }),
  k: number({
    label: "Section, as a share of the length",
    symbol: "k",
    unit: "",
    default: 0.5,
    slider: [0, 1, 0.01],
    min: 0,
    max: 1,
    group: "Section",
    source,
  }),
  modulus: number({
    label: "Modulus of elasticity",
    symbol: "E",
    unit: "ksi",
    default: 3600,
    slider: [1000, 30000, 100],
    above: 0,
    group: "Section",
    source,
  }),
  inertia: number({
    label: "Moment of inertia",
    symbol: "I",
    unit: "in⁴",
    default: 8000,
    slider: [100, 30000, 100],
    above: 0,
    group: "Section",
    source,
  }),
};

export type WorkbenchValues = ValuesOf<typeof workbenchInputs>;

export interface NamedLoad {
  readonly name: string;
  readonly load: MemberLoad;
  readonly input: "uniformLoad" | "spreadLoads" | "pointLoads" | "couples";
  /** Its row in that input. */
  readonly row: number;
}

export function namedLoads({length, uniformLoad, spreadLoads, pointLoads, couples}: WorkbenchValues): NamedLoad[] {
  const named = (input: NamedLoad["input"], title: string, loads: readonly MemberLoad[]): NamedLoad[] =>
    loads.map((load, row) => ({name: `${title} ${row + 1}`, load, input, row}));
  return [
    {name: "Uniform load", load: spreadLoad(0, length, uniformLoad), input: "uniformLoad", row: 0},
    ...named(
      "spreadLoads",
      "Partial load",
      spreadLoads.map((row) => spreadLoad(...row)),
    ),
    ...named(
      "pointLoads",
      "Point load",
      pointLoads.map((row) => pointLoad(...row)),
    ),
    ...named(
      "couples",
      "Couple",
      couples.map((row) => couple(...row)),
    ),
  ];
}

function offSpan(what: string, x: number, length: number): Words | undefined {
  if (x >= 0 && x <= length * (1 + 1e-12)) return undefined;
  return words`has ${what} at ${amount(x, "ft")}, off the span: the beam runs from 0 to ${amount(length, "ft")}`;
}

export function checkLoads(sheet: Sheet, loads: readonly NamedLoad[], length: number): void {
  for (const {name, load, input} of loads) {
    for (const x of placesOf(load)) {
      const fault = offSpan(name.toLowerCase(), x, length);
      if (fault) throw sheet.error(input, fault);
    }
    if (load.kind === "spread" && load.to <= load.from)
      throw sheet.error(
        input,
        words`has ${name.toLowerCase()} ending at ${amount(load.to, "ft")}, which is not beyond its start at ${amount(load.from, "ft")}`,
      );
  }
}

/** From left to right. Refuses supports on which the beam cannot stand. */
export function stableSupports(sheet: Sheet, {length, leftEnd, rightEnd, supports}: WorkbenchValues): BeamSupport[] {
  for (const [row, [x]] of supports.entries()) {
    const fault = offSpan(`support ${row + 1}`, x, length);
    if (fault) throw sheet.error("supports", fault);
  }
  const atEnd = (at: number, end: keyof typeof ends): BeamSupport[] =>
    end === "free" ? [] : [{at, kind: end === "fixed" ? end : "roller"}];
  const all = [
    ...atEnd(0, leftEnd),
    ...supports.map(([at]): BeamSupport => ({at, kind: "roller"})),
    ...atEnd(length, rightEnd),
  ].sort((a, b) => a.at - b.at);
  for (const [left, right] of pairs(all)) {
    if (right.at - left.at < CLOSEST)
      throw sheet.error("supports", words`puts two supports in one place, at ${amount(left.at, "ft")}`);
  }
  const [first] = all;
  const freeEnd = rightEnd === "free" ? "rightEnd" : "leftEnd";
  if (!first)
    throw sheet.error(
      freeEnd,
      "leaves the beam unstable: it has no support at all. Fix one end, or give it two supports",
    );
  if (all.some(({kind}) => kind === "fixed")) return all;
  if (all.length === 1)
    throw sheet.error(
      freeEnd,
      words`leaves the beam unstable: it can turn about its only support, at ${amount(first.at, "ft")}. Fix one end, or add a support`,
    );
  return all.with(0, {...first, kind: "pin"});
}
