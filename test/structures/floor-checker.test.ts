// A second calculation, which shares no code with the bay. It reads the sizes and the bars, as a checker reads drawings.
import fc from "fast-check";
import {expect, test} from "vitest";
import {floorBay} from "../../engine/structures/calculators.js";
import {failing} from "./cases.js";
import {wideFloors} from "./floor-cases.js";

const passing = fc
  .sample(wideFloors, {numRuns: 400, seed: 318})
  .map((given) => floorBay.run(given))
  .filter((result) => failing(result).length === 0);

function bisect(rising, low, high) {
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (rising(middle) > 0) high = middle;
    else low = middle;
  }
  return low;
}

const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Kips and kip·in about mid-depth, with the neutral axis at c. Layers are [depth, area]. */
function atFailure({fc, fy}, width, height, layers, c) {
  const a = Math.min(height, c * Math.min(0.85, Math.max(0.65, 1.05 - fc / 20_000)));
  const forces = layers.map(([depth, area]) => {
    const stress = Math.max(-fy, Math.min(fy, (87_000 * (c - depth)) / c));
    return [depth, (area * (stress - (depth < a ? 0.85 * fc : 0))) / 1000];
  });
  forces.push([a / 2, (0.85 * fc * width * a) / 1000]);
  return {P: sum(forces.map(([, F]) => F)), M: sum(forces.map(([depth, F]) => F * (height / 2 - depth)))};
}

function pureMoment(inputs, width, height, layers) {
  const c = bisect((c) => atFailure(inputs, width, height, layers, c).P, 1e-3, height);
  return atFailure(inputs, width, height, layers, c).M / 12;
}

/** A cover, in inches: the code's own, or the millimetres of its metric edition. */
const coverOf = ({barSeries}, inches, millimetres) => (barSeries === "us" ? inches : millimetres / 25.4);

function loadsOf({beamSpacing: S, slabThickness: t, beamWidth: b, beamDepth: h, liveLoad, finishLoad}) {
  const slab = 12.5 * t + finishLoad;
  return {slab, dead: (slab * S + (b * (h - t) * 150) / 144) / 1000, live: (liveLoad * S) / 1000};
}

/** Demand over capacity, by name. */
function byStrength({inputs, detail: {beam, slab, support}}) {
  const {edition, fc, fy, beamSpan: L, beamSpacing: S, beamWidth: b, beamDepth: h, slabThickness: t} = inputs;
  const [c, N, old, loads] = [inputs.column, inputs.floors, edition === "318-99", loadsOf(inputs)];
  const factored = (D, Q) => (old ? 1.4 * D + 1.7 * Q : Math.max(1.4 * D, 1.2 * D + 1.6 * Q));
  const [w, q, phiV] = [
    factored(loads.dead, loads.live),
    factored(loads.slab, inputs.liveLoad) / 1000,
    old ? 0.85 : 0.75,
  ];
  const [clear, slabClear, root] = [L - c / 12, S - b / 12, Math.sqrt(fc)];
  const rows = ({rows, bar}) => rows.map(({count, offset}) => [h - offset, count * bar.area]);
  const mat = ({bar, spacing}) => [[t - coverOf(inputs, 0.75, 20) - bar.diameter / 2, (12 * bar.area) / spacing]];
  const [d, [[slabDepth, slabSteel]], {stirrups}] = [h - beam.top.offset, mat(slab.top), beam];
  const size = (depth) => (edition === "318-19" ? Math.min(1, Math.sqrt(2 / (1 + depth / 10))) : 1);
  const bare = (width, depth, steel) => (edition === "318-19" ? 8 * size(depth) * Math.cbrt(steel / width / depth) : 2);
  const concrete = stirrups.spaces.length
    ? Math.max(2, bare(b, d, beam.top.area) / size(d))
    : bare(b, d, beam.top.area);
  const web = stirrups.spaces.length
    ? (stirrups.legs * stirrups.bar.area * Math.min(fy, inputs.barSeries === "us" ? 60_000 : 60_916)) /
      stirrups.spaces[1]
    : 0;

  const {places, bar} = support.column;
  const steel = places.length * bar.area;
  const P = N * (w * L + ((old ? 1.4 : 1.2) * 0.15 * c * c * (inputs.storeyHeight - h / 12)) / 144);
  const phi = old ? 0.7 : 0.65;
  const ratios = {
    slabSpan: (q * slabClear ** 2) / 16 / (0.9 * pureMoment(inputs, 12, t, mat(slab.bottom))),
    slabSupport: (q * slabClear ** 2) / 11 / (0.9 * pureMoment(inputs, 12, t, mat(slab.top))),
    slabShear:
      (1000 * q * (slabClear / 2 - slabDepth / 12)) / (phiV * bare(12, slabDepth, slabSteel) * root * 12 * slabDepth),
    coefficients: inputs.liveLoad / (3 * loads.slab),
    beamSpan:
      (w * clear ** 2) /
      16 /
      (0.9 * pureMoment(inputs, Math.min(b + 16 * t, 12 * S, b + 3 * clear), h, rows(beam.bottom))),
    beamSupport: (w * clear ** 2) / 11 / (0.9 * pureMoment(inputs, b, h, rows(beam.top))),
    beamShear: (1000 * w * (clear / 2 - d / 12)) / (phiV * d * (concrete * root * b + Math.min(web, 8 * root * b))),
    punching: b > c + d ? (1000 * w * L) / (phiV * 4 * size(d) * root * 4 * (c + d) * d) : 0,
    axial: (1000 * P) / (0.8 * phi * (0.85 * fc * (c * c - steel) + fy * steel)),
    lappedSteel: ((N > 1 ? 2 : 1) * steel) / (0.08 * c * c),
    compressionLap: (bar.diameter * (fy <= 60_916 ? fy / 2000 : 0.0009 * fy - 24)) / support.column.lap,
    slenderness: (12 * inputs.storeyHeight - t) / (0.3 * c) / 34,
  };
  // The least eccentricity of a slender column, magnified, about each axis in turn.
  const [length, upper] = [12 * inputs.storeyHeight - t, (P * (N - 1)) / N];
  if (N > 1 && length / (0.3 * c) > 22) {
    const creep = 1 + Math.min(1, ((old ? 1.4 : 1.2) * loads.dead) / w);
    const buckling = (Math.PI ** 2 * 0.4 * 57 * root * c ** 4) / 12 / creep / length ** 2;
    const moment = (upper * (0.6 + 0.03 * c)) / (1 - upper / (0.75 * buckling));
    for (const axis of [0, 1]) {
      const layers = places.map((place) => [c / 2 + place[axis], bar.area]);
      const depth = bisect((x) => phi * atFailure(inputs, c, c, layers, x).P - upper, 1e-3, 20 * c);
      ratios[`bowing${axis}`] = moment / (phi * atFailure(inputs, c, c, layers, depth).M);
    }
  }
  return ratios;
}

function byWorkingStress({inputs, detail: {beam, support}}) {
  const {fc, beamSpan: L, beamWidth: b, beamDepth: h, column: c} = inputs;
  const [loads, d, {places, bar}] = [loadsOf(inputs), h - beam.top.offset, support.column];
  const D = c - 2 * coverOf(inputs, 1.5, 40);
  const [w, n, core] = [1000 * (loads.dead + loads.live), fc > 2900 ? 10 : 12, (Math.PI * D ** 2) / 4];
  const [P, p] = [inputs.floors * w * L, (places.length * bar.area) / core];
  const long = Math.min(1, 1.33 - (12 * inputs.storeyHeight - inputs.slabThickness) / (30 * D));
  const dowel = (((n * P) / (core * (1 + (n - 1) * p))) * bar.area) / (0.05 * fc * bar.perimeter);
  return {
    // No lever arm is longer than the depth.
    steel: (w * L ** 2) / (beam.top.area * d * 18_000),
    shear: (w * L) / 2 / (0.875 * b * d * 0.06 * fc),
    punching: b > c ? (w * L) / (4 * c * d * 0.06 * fc) : 0,
    column: P / (long * core * (1 + (n - 1) * p) * (300 + (0.1 + 4 * p) * fc)),
    lappedSteel: (2 * p * core) / (0.08 * c * c),
    lap: Math.max(dowel, 24 * bar.diameter, 18) / support.column.lap,
    dowels: dowel / (support.footing.thickness - coverOf(inputs, 3, 75)),
  };
}

function byEither({inputs, outputs, detail: {beam, forces}}) {
  const {beamSpan: L, beamDepth: h, beamWidth: b, slabThickness: t, fc} = inputs;
  // Cracked all along if it cracks at all, in an endless beam with live load on alternate spans: 3wL⁴/384EI.
  const [E, d, flange, loads] = [
    57_000 * Math.sqrt(fc),
    h - beam.bottom.offset,
    forces.flangeWidth.value,
    loadsOf(inputs),
  ];
  const nAs = (29e6 / E) * beam.bottom.area;
  const compressed = (x, power) => (flange * x ** power - (flange - b) * Math.max(0, x - t) ** power) / power;
  const x = bisect((x) => compressed(x, 2) - nAs * (d - x), 0, d);
  const centroid = compressed(h, 2) / compressed(h, 1);
  const gross = compressed(h, 3) - centroid * compressed(h, 2);
  const isWellCracked =
    12_000 * (loads.dead / 24 + loads.live / 12) * L ** 2 > (4 * 7.5 * Math.sqrt(fc) * gross) / centroid;
  const inertia = isWellCracked ? compressed(x, 3) + nAs * (d - x) ** 2 : gross;
  const sag = (3 * ((1000 * loads.live) / 12) * (12 * L) ** 4) / (384 * E * inertia);
  const [{rows, bar}, cover] = [beam.top, coverOf(inputs, 1.5, 40)];
  const stirrup = beam.stirrups.spaces.length ? beam.stirrups.bar.diameter : 0;
  return {
    deflection: sag / ((12 * L) / 360),
    row: (2 * cover + 2 * stirrup + rows[0].count * bar.diameter + (rows[0].count - 1) * Math.max(1, bar.diameter)) / b,
    cover: (cover + stirrup) / (rows[0].offset - bar.diameter / 2),
    soil: outputs.soilPressure / inputs.allowableSoil,
    overlap: outputs.footingSide / Math.min(L, inputs.beamSpacing),
  };
}

test.each([
  ["strength", byStrength],
  ["working-stress", byWorkingStress],
])("a bay that passes by %s passes a second calculation", (method, check) => {
  const results = passing.filter(({inputs}) => inputs.method === method);
  expect(results.length).toBeGreaterThan(25);
  expect(new Set(results.map(({inputs}) => inputs.barSeries)).size).toBe(3);
  const faults = results.flatMap((result) =>
    Object.entries({...check(result), ...byEither(result)})
      .filter(([, ratio]) => !(ratio <= 1 + 1e-6))
      .map(([name, ratio]) => `${name} ${ratio} in ${JSON.stringify(result.inputs)}`),
  );
  expect(faults).toEqual([]);
});
