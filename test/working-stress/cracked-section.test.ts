import fc from "fast-check";
import {expect, test} from "vitest";
import {teeBands} from "../../engine/concrete/section.js";
import {workingStressSection} from "../../engine/working-stress/calculators.js";
import {crackedProperties, solveCrackedSection} from "../../engine/concrete/cracked-section.js";
import {allowableEnvelope} from "../../engine/working-stress/envelope.js";
import {between, expectClose} from "../support/numbers.js";

const orNone = (arbitrary) => fc.oneof(fc.constant(0), arbitrary);

const anySection = fc
  .record({
    width: between(6, 20),
    thickness: between(12, 36),
    flangeWidth: orNone(between(21, 70)),
    flangeThickness: between(2, 7),
    steel: between(0.2, 6),
    compressionSteel: orNone(between(0.2, 4)),
    compressionDepth: between(1.5, 3),
    modularRatio: between(6, 15),
  })
  .map((section) => ({...section, depth: section.thickness - 2.5}));

const sectionOf = (given) => ({
  bands: teeBands(given),
  layers: [
    {area: given.steel, depth: given.depth},
    {area: given.compressionSteel, depth: given.compressionDepth},
  ],
  modularRatio: given.modularRatio,
});

/** Force and moment about mid-thickness, by thin strips. */
function strips({bands, layers, modularRatio}, {top, bottom}, height) {
  const stressAt = (depth) => top + ((bottom - top) * depth) / height;
  const forces = layers.map(({area, depth}) => [
    area * (modularRatio * stressAt(depth) - Math.max(0, stressAt(depth))),
    depth,
  ]);
  let edge = 0;
  for (const band of bands) {
    for (let index = 0; index < 3000; index++) {
      const depth = edge + (band.height * (index + 0.5)) / 3000;
      forces.push([(Math.max(0, stressAt(depth)) * band.width * band.height) / 3000, depth]);
    }
    edge += band.height;
  }
  const sum = (of) => forces.reduce((total, entry) => total + of(entry), 0);
  return {
    axial: sum(([force]) => force),
    moment: sum(([force, depth]) => force * (height / 2 - depth)),
    size: sum(([force]) => Math.abs(force)),
  };
}

test("the stresses balance any moment and axial force, and the sheet shows the same ones", () => {
  const states = new Set();
  fc.assert(
    fc.property(anySection, orNone(between(-150, 150)), orNone(between(-200, 400)), (given, moment, axial) => {
      const section = sectionOf(given);
      const stresses = solveCrackedSection(section, {moment: 12_000 * moment, axial: 1000 * axial});
      const held = strips(section, stresses, given.thickness);
      expectClose(held.axial, 1000 * axial, 0, 1e-4 * held.size);
      expectClose(held.moment, 12_000 * moment, 0, 1e-4 * held.size * given.thickness);
      const {outputs} = workingStressSection.run({...given, moment, axial});
      expectClose(outputs.concreteStress, stresses.concreteStress, 1e-7, 1e-5);
      expectClose(outputs.steelStress, stresses.steelStresses[0], 1e-7, 1e-5);
      if (given.compressionSteel) expectClose(outputs.compressionSteelStress, -stresses.steelStresses[1], 1e-7, 1e-5);
      states.add(stresses.state);
    }),
    {numRuns: 300},
  );
  expect([...states].sort()).toEqual(["compressed", "cracked", "stretched", "unloaded"]);
});

test("a centred force gives P over the transformed area, or over the steel alone", () => {
  const column = {
    width: 10,
    thickness: 16,
    depth: 13,
    compressionDepth: 3,
    steel: 1.5,
    compressionSteel: 1.5,
    moment: 0,
  };
  const pressed = workingStressSection.run({...column, axial: 100});
  expectClose(pressed.outputs.concreteStress, 100_000 / (160 + 7 * 3));
  expect(pressed.outputs.neutralAxis).toBeNull();
  expect(pressed.warnings.join()).toMatch(/column/);
  const pulled = workingStressSection.run({...column, axial: -30}).outputs;
  expect(pulled.concreteStress).toBe(0);
  expectClose(pulled.steelStress, 10_000);
  expectClose(
    workingStressSection.run({...column, depth: 8, compressionSteel: 0, axial: -30}).outputs.steelStress,
    20_000,
  );
});

test("plain concrete carries a thrust on a triangle three times its distance from the edge, and nothing else", () => {
  const plain = {width: 10, thickness: 18, steel: 0};
  const {outputs} = workingStressSection.run({...plain, axial: 24, moment: 10});
  expectClose(outputs.neutralAxis, 3 * (9 - 5));
  expectClose(outputs.concreteStress, (2 * 24_000) / (10 * 12));
  for (const load of [{axial: 0}, {axial: -5}, {axial: 10, moment: 10}])
    expect(() => workingStressSection.run({...plain, ...load})).toThrow(/^steel .* only a thrust/);
});

test("cracked inertia is the handbook's, and gives the solver's stress", () => {
  const beam = {bands: [{width: 10, height: 15}], layers: [{area: 1.2, depth: 12.5}], modularRatio: 8};
  expectClose(crackedProperties(beam).inertia, 906, 0.002);
  fc.assert(
    fc.property(anySection, (given) => {
      const {neutralAxis, inertia} = crackedProperties(sectionOf(given));
      expectClose(
        solveCrackedSection(sectionOf(given), {moment: 1e6}).concreteStress,
        (1e6 * neutralAxis) / inertia,
        1e-8,
      );
    }),
  );
});

test("every point of the envelope brings one material to its limit", () => {
  const section = sectionOf({
    width: 10,
    thickness: 15,
    depth: 12.5,
    steel: 1.2,
    compressionSteel: 0.4,
    compressionDepth: 2,
    modularRatio: 8,
  });
  for (const point of allowableEnvelope(section, {concrete: 1600, steel: 20_000}, 36)) {
    const {concreteStress, steelStresses} = solveCrackedSection(section, point);
    expectClose(Math.max(concreteStress / 1600, ...steelStresses.map((stress) => Math.abs(stress) / 20_000)), 1, 1e-7);
  }
});

test.each([
  [{depth: 15}, "depth"],
  [{compressionSteel: 1, compressionDepth: 13}, "compressionDepth"],
  [{flangeWidth: 8, flangeThickness: 3}, "flangeWidth"],
  [{flangeWidth: 30, flangeThickness: 16}, "flangeThickness"],
  [{steel: 150}, "steel"],
])("%o is refused by name", (given, name) => {
  expect(() => workingStressSection.run(given)).toThrow(new RegExp(`^${name} `));
});
