import fc from "fast-check";

const steps = (from, to, step = 1) => fc.integer({min: from / step, max: to / step}).map((count) => count * step);

/** Every method, series, edition and grade, with members from too thin to needlessly thick. */
export const wideFloors = fc.noBias(
  fc
    .record({
      method: fc.constantFrom("working-stress", "strength", "strength"),
      barSeries: fc.constantFrom("us", "metric", "csa"),
      edition: fc.constantFrom("318-99", "318-14", "318-19"),
      fc: steps(2500, 8000, 500),
      fy: fc.constantFrom(40_000, 60_000, 80_000),
      beamSpan: steps(12, 32),
      beamSpacing: steps(6, 18),
      floors: steps(1, 8),
      storeyHeight: steps(9, 16),
      liveLoad: steps(20, 250, 10),
      finishLoad: steps(0, 40, 10),
      allowableSoil: steps(3000, 12_000, 1000),
      slabThickness: steps(-1, 3, 0.5),
      beamWidth: fc.oneof(steps(8, 20), steps(12, 60)),
      beamDepth: steps(-2, 18),
      column: steps(10, 32),
    })
    .map((bay) => ({
      ...bay,
      slabThickness: Math.max(3, bay.beamSpacing / 2 + bay.slabThickness),
      beamWidth: Math.min(bay.beamWidth, 5 * bay.beamSpacing),
      beamDepth: Math.max(bay.beamSpacing / 2 + 6, Math.round(0.65 * bay.beamSpan) + bay.beamDepth),
    })),
);
