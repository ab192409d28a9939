import fc from "fast-check";
import {between} from "../support/numbers.js";

const method = fc.constantFrom(
  {method: "working-stress"},
  ...["318-99", "318-14", "318-19"].map((edition) => ({method: "strength", edition})),
);
const maybe = (arbitrary) => fc.oneof(fc.constant(0), arbitrary);
const designed = (inputs) => fc.tuple(fc.record(inputs), method).map(([given, how]) => ({...given, ...how}));

export const walls = designed({
  barSeries: fc.constantFrom("us", "metric", "csa"),
  stemHeight: between(7, 20),
  stemBottom: between(1, 2),
  toe: between(0.5, 5),
  heel: between(2, 11),
  baseThickness: between(1, 2.2),
  unitWeight: between(100, 130),
  phi: between(28, 38),
  slope: maybe(between(0, 20)),
  surcharge: maybe(between(0, 3)),
  waterHeight: maybe(between(0, 5)),
  keyDepth: maybe(between(1, 2)),
  frontDepth: between(0, 3),
  passiveShare: maybe(between(0.3, 1)),
  allowableSoil: between(4000, 8000),
});

export const culverts = designed({
  barrels: fc.constantFrom(1, 2),
  clearSpan: between(4, 9),
  clearHeight: between(3, 8),
  roofThickness: between(9, 18),
  floorThickness: between(10, 19),
  wallThickness: between(8, 14),
  fillHeight: fc.oneof(between(0, 4), between(4, 18)),
  installation: fc.constantFrom("embankment", "ditch"),
  wheelLoad: maybe(between(8000, 20_000)),
  waterDepth: maybe(between(2, 25)),
  barSeries: fc.constantFrom("us", "metric", "csa"),
});

export const floors = designed({
  beamSpan: between(15, 28),
  beamSpacing: between(8, 14),
  floors: fc.integer({min: 1, max: 5}),
  liveLoad: between(40, 150),
  finishLoad: between(0, 30),
  allowableSoil: between(3000, 8000),
});

export const failing = ({checks}) => checks.filter(({pass}) => !pass).map(({name}) => name);
