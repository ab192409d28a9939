import {expect, test} from "vitest";
import {spiralColumnDesign} from "../../engine/columns/spiral-design.js";
import {floorBay} from "../../engine/structures/calculators.js";
import {floorSizing} from "../../engine/structures/floor/floor-bay.js";
import {leastConcrete} from "../../engine/structures/shared/sizing.js";
import {expectClose} from "../support/numbers.js";
import {failing} from "./cases.js";

const aci = (given) => floorBay.run({method: "strength", ...given});
const checkOf = ({checks}, name) => checks.find((check) => check.name === name);
const stepOf = ({steps}, label) => steps.find((step) => step.label === label).value;
const markOf = ({detail}, name) => detail.schedule.find(({mark}) => mark === name);

const warehouse = {floors: 8, liveLoad: 150, beamSpacing: 14, slabThickness: 6.5};

test("twelve #11 bars cannot be lapped in a 16 in column, and sizing finds one where the bars can", async () => {
  const result = aci(warehouse);
  expect(result.outputs.columnBars).toBe("12 × #11");
  const steel = checkOf(result, "Column: greatest steel at a lap");
  expectClose(steel.demand, (100 * 2 * 12 * 1.56) / 16 ** 2);
  expect(steel).toMatchObject({capacity: 8, pass: false});
  // Corner bars 16 − 2(1.5 + 0.5) − 1.41 apart, and the inner cage two diameters less, in three spaces.
  const gap = checkOf(result, "Column: gap between lapped bars");
  expectClose(gap.capacity, (10.59 - 2.82) / 3 - 1.41);
  expectClose(gap.demand, 1.5 * 1.41);

  const {sizes, failures} = await leastConcrete(floorSizing(result.inputs));
  expect(failures).toEqual([]);
  expect(failing(aci({...warehouse, ...sizes}))).toEqual([]);
});

test("a spiral column takes bars that leave room where they lap", () => {
  const result = floorBay.run({floors: 5, column: 14, liveLoad: 40});
  const {places, bar} = result.detail.support.column;
  const load = (1000 * stepOf(result, "Design load on the column")) / stepOf(result, "Share of a short column's load");
  const lightest = spiralColumnDesign.run({load, coreDiameter: 11, fc: 3000});
  const ring = 2 * Math.hypot(...places[0]) - 2 * bar.diameter;
  expect(places.length * bar.area).toBeGreaterThan(lightest.outputs.steel);
  expectClose(
    checkOf(result, "Column: gap between lapped bars").capacity,
    ring * Math.sin(Math.PI / places.length) - bar.diameter,
  );
  expect(failing(result)).toEqual([]);
});

test.each([
  [{floors: 3}, {footingSection: "full-width"}, /^Footing: .*full width/],
  [{method: "strength", floors: 8, column: 24, fc: 5000}, {punchingSteel: "required"}, /^Footing: .*8\.6\.1\.2/],
])("the footing of %o warns until %o is chosen", (bay, cautious, warning) => {
  const warns = (given) => floorBay.run(given).warnings.some((text) => warning.test(text));
  expect([warns(bay), warns({...bay, ...cautious})]).toEqual([true, false]);
  expect(failing(floorBay.run({...bay, ...cautious}))).toEqual([]);
});

test.each(["working-stress", "strength"])("footings that overlap fail, and sizing says so, by %s", async (method) => {
  // Five floors of 120 ft² at over 170 psf are 102 kips, which needs over 51 ft² of this soil. There is room for 36.
  const result = floorBay.run({method, floors: 5, beamSpacing: 6, allowableSoil: 2000});
  expect(failing(result)).toEqual(["Footing: clear of its neighbours"]);
  // That room bears 72 kips. The live load and a 3 in slab take 70.5, before any beam, column or footing.
  const {failures} = await leastConcrete(floorSizing(result.inputs));
  expect(failures.map(({name}) => name)).toEqual(failing(result));
});

test("a spiral column fails where no bars leave that room", () => {
  // 18 of ⅝ in round stand (11 − 2 × 0.375 − 3 × 0.625) sin 10° − 0.625 = 0.83 in apart at a lap, and need 1 in.
  const result = floorBay.run({floors: 5, column: 14, liveLoad: 50});
  expect(failing(result)).toEqual(["Column: gap between lapped bars"]);
  expect(checkOf(result, "Column: gap between lapped bars").capacity).toBeCloseTo(0.83, 2);
});

test("a column punches through a wide beam by ACI 318", () => {
  const bay = {beamWidth: 48, beamDepth: 17, column: 12, beamSpan: 26, beamSpacing: 18, slabThickness: 8};
  const result = aci({...bay, storeyHeight: 9, liveLoad: 250});
  // Dead 100 × 18 + 48 × 9 × 150/144 = 2250 lb/ft, and live 4500 lb/ft.
  const [d, shear] = [17 - result.detail.beam.top.offset, (1.2 * 2250 + 1.6 * 4500) * 26];
  const [side, column, stem] = [12 + d, 12 ** 4 / 9, (48 * 17 ** 3) / 26];
  const moment = (1.6 * 4500 * 26 ** 2 * column) / (column + 2 * stem);
  const polar = (d * side ** 3) / 6 + (side * d ** 3) / 6 + (d * side ** 3) / 2;
  const {demand, capacity, pass} = checkOf(result, "Beam, column: punching");
  expectClose(demand, shear / (4 * side * d) + (0.4 * moment * side) / 2 / polar);
  expectClose(capacity, 0.75 * 4 * Math.sqrt(3000) * Math.sqrt(2 / (1 + d / 10)));
  expect(pass).toBe(false);
  expect(checkOf(aci({}), "Beam, column: punching")).toBeUndefined();
});

test("a column punches through a wide beam by Paulsen's stresses", () => {
  const result = floorBay.run({
    beamWidth: 60,
    beamDepth: 14,
    column: 12,
    beamSpacing: 14,
    slabThickness: 7,
    liveLoad: 250,
  });
  const [d, load] = [14 - result.detail.beam.top.offset, (337.5 * 14 + (60 * 7 * 150) / 144) * 20];
  const [face, cone] = ["punching", "diagonal tension round the column"].map((name) =>
    checkOf(result, `Beam, column: ${name}`),
  );
  expectClose(face.demand, load / (4 * 12 * d));
  expectClose(cone.demand, load / (4 * (12 + 2 * d) * 0.875 * d));
  expect([face, cone]).toMatchObject([
    {capacity: 180, pass: false},
    {capacity: 60, pass: false},
  ]);
});

test("a braced column is measured up to the slab, under the clause for braced frames", () => {
  const check = checkOf(aci({edition: "318-99", column: 12}), "Column: slenderness");
  expectClose(check.demand, (132 - 5.5) / 3.6);
  expect(check).toMatchObject({clause: "ACI 318-99 10.12.2", pass: false});
});

test("a slender column between two floors has its moment magnified", () => {
  const result = aci({floors: 4});
  // A floor is 20 × (68.75 × 12 + 231.25) lb, with 16 ft³ of column and a little beside the beam.
  const [dead, live] = [1.2 * (21.125 + 0.15 * (16 + (16 * 4 * 18.5) / 1728)), 1.6 * 19.2];
  const stiffness = (0.4 * 57 * Math.sqrt(3000) * 16 ** 4) / 12 / (1 + dead / (dead + live));
  const load = 3 * (dead + live);
  const factor = 1 / (1 - load / ((0.75 * Math.PI ** 2 * stiffness) / 126.5 ** 2));
  expectClose(checkOf(result, "Column: moment in the second storey").demand, (factor * load * 1.08) / 12);
});

test("live load on one side of the beam bends the column the other way", () => {
  const result = aci({beamSpan: 12, beamSpacing: 18, slabThickness: 8});
  const [column, slab] = [16 ** 4 / 132, (144 * 8 ** 3) / 216];
  const {demand} = checkOf(result, "Column: moment in the top storey");
  expectClose(demand, (((1.6 * 0.08 * 12 * 17 ** 2) / 12) * column) / (column + slab));
});

test("column bars count only for what the top floor can anchor", () => {
  // No 318-19 hook of a #6 or more fits 9.5 in, and no straight bar is developed in under 12.
  const shallow = aci({beamSpan: 16, beamDepth: 11, beamWidth: 24, column: 18, liveLoad: 150});
  expect(stepOf(shallow, "Share of the bars that the top floor anchors")).toBe(0);
  expect(failing(shallow)).toContain("Column: moment in the top storey");
  expect(stepOf(aci({}), "Share of the bars that the top floor anchors")).toBe(1);
});

test("a column whose bars cannot be anchored fails, though its concrete could carry the moment", async () => {
  // The 318-19 hook of a #5, with thin side cover, is 60,000 × 1.25 × 0.8 × 0.625^1.5 / (55 √3000) = 9.84 in.
  const bay = {beamSpan: 12, beamSpacing: 8, liveLoad: 40, slabThickness: 4, beamWidth: 10, column: 13};
  const shallow = aci({...bay, beamDepth: 11});
  expect(failing(shallow)).toEqual(["Column: the bars are anchored in the top floor"]);
  expect(checkOf(shallow, failing(shallow)[0])).toMatchObject({demand: 12, capacity: 9.5});
  // Four #6 are lighter, but their hook is 12.9 in.
  const deeper = aci({...bay, beamDepth: 12});
  expect([deeper.outputs.columnBars, failing(deeper)]).toEqual(["8 × #5", []]);
  const {sizes, failures} = await leastConcrete(floorSizing(shallow.inputs));
  expect([sizes.beamDepth, failures]).toEqual([12, []]);
});

test("the hooks at the top of a column turn towards its centre", () => {
  for (const [, [corner], [tip]] of markOf(aci({}), "C1").lines.slice(0, 2))
    expect(Math.sign(tip - corner)).toBe(-Math.sign(corner));
});

test("in strong concrete a column's lap is that for compression", () => {
  const {lap, bar} = aci({floors: 2, fc: 10_000}).detail.support.column;
  expectClose(lap, 30 * bar.diameter);
});

test("every cross-tie is scheduled", () => {
  // Bars over 6 in apart must each be held: one tie each way for three bars a face.
  const result = aci({floors: 2, column: 21});
  expect(result.detail.support.column.places).toHaveLength(8);
  expect(markOf(result, "C3").count).toBe(2 * markOf(result, "C2").count);
});

test("Grade 80 bars have the ties and stirrups that 318-19 asks for", () => {
  const {beam, support} = aci({floors: 3, fy: 80_000}).detail;
  const {legs, bar, spaces} = beam.stirrups;
  for (const face of [beam.top, beam.bottom])
    expect((40 * legs * bar.area) / Math.max(...spaces) / face.rows[0].count).toBeGreaterThanOrEqual(
      face.bar.diameter / 2,
    );
  expect(spaces.reduce((sum, space) => sum + space)).toBeGreaterThanOrEqual(120 - 8);
  const {hoop, places, crossTies, bar: upright} = support.column;
  const index = (40 * (2 + crossTies.length / 2) * hoop.bar.area) / (hoop.pitch * (places.length / 4 + 1));
  expect(index).toBeGreaterThanOrEqual(upright.diameter / 2);
});

test("the coefficients fail beyond three times the dead load, where Paulsen's only warn", () => {
  const bay = {liveLoad: 210, beamSpacing: 8, beamWidth: 16, beamDepth: 28};
  expect(failing(aci(bay))).toEqual(["Slab: live load that the approximate moments allow"]);
  expect(failing(aci({...bay, liveLoad: 205}))).toEqual([]);
  expect(floorBay.run(bay).warnings).toEqual([expect.stringMatching(/three times the dead load/)]);
});

test("a beam deep enough by the table can still sag too far under live load", () => {
  const result = aci({beamSpan: 28, beamDepth: 16, beamWidth: 36, column: 24, liveLoad: 200, fc: 5000});
  expect(checkOf(result, "Beam: depth for deflection").pass).toBe(true);
  const {capacity, pass} = checkOf(result, "Beam: live-load deflection");
  expectClose(capacity, (28 * 12) / 360);
  expect(pass).toBe(false);
});

test("a beam is deep by its clear span", () => {
  // 12 ft is over four depths of 34 in, but the 10 ft 8 in between the columns is not.
  expect(aci({beamSpan: 12, beamDepth: 34}).warnings).toEqual([expect.stringMatching(/deep beam/)]);
  expect(aci({}).warnings).toEqual([]);
});

test("the bottom bars are developed from the point of inflection", () => {
  const result = aci({beamSpan: 12, liveLoad: 200, beamSpacing: 16, slabThickness: 8, beamDepth: 18});
  const {bottom} = result.detail.beam;
  const d = 18 - bottom.offset;
  const load = 1.2 * (1600 + 125) + 1.6 * 3200;
  const nominal = bottom.area * 60_000 * (d - (bottom.area * 60) / (1.7 * 3 * (12 + (144 - 16) / 4)));
  const {capacity, pass} = checkOf(result, "Beam, midspan: development at the point of inflection");
  expectClose(capacity, nominal / (load * 6 * Math.SQRT1_2) + d);
  expect(pass).toBe(true);
});

test("a 3 in slab has no room for bars in both faces", () => {
  expect(failing(aci({slabThickness: 3, beamSpacing: 6}))).toEqual(["Slab: room for top and bottom bars"]);
});

test("Paulsen's beam is warned of when it has too little steel to outlast its first crack", () => {
  // 200 bd/40,000 is some 4 in² here, and a third more than the moment needs is under 2.
  const {warnings} = floorBay.run({beamWidth: 24, beamDepth: 36});
  expect(warnings).toContainEqual(expect.stringMatching(/^Beam, midspan: .*first cracks/));
  expect(floorBay.run().warnings).toEqual([]);
});
