// The beam and the slab that the slides design in bending, as inputs for the steps that the slides then skip.

const beam = {edition: "318-99", width: 18};
const beamSection = {...beam, span: 30, deadLoad: 2.7, below: 3, steel: 5.53, fc: 3000};

/** The 2009 slides: seven #8 bars, and 20 kips of live load at each third point. */
export const slideBeam = {
  shear: {...beamSection, depth: 34, liveLoad: 0, pointLoad: 20},
  // wL²/8 = PL/3
  deflection: {...beamSection, thickness: 37, liveLoad: 1.78, sustained: 0},
  placement: {...beam, bar: "#8", count: 7},
  anchorage: {edition: beam.edition, bar: "#8", cover: 1.875, spacing: 2.21, fc: 3000, embedment: 120},
} as const;

const edition = "318-14";

/** The 318-14 slides: #4 bars at 4 in, or #8 at 18 in. A width is of a strip with a bar at each edge. */
export const slideSlab = {
  deflection: {edition, span: 18, deadLoad: 0.1375, liveLoad: 0.23, thickness: 11, below: 1, steel: 0.6, fc: 3000},
  placement: {edition, member: "slab", bar: "#4", count: 4, width: 14},
  widePlacement: {edition, member: "slab", bar: "#8", count: 2, width: 20.5},
  anchorage: {edition, bar: "#4", cover: 0.75, spacing: 4, fc: 3000, embedment: 72},
} as const;

const metricSection = {width: 450, span: 9, deadLoad: 40, below: 75, steel: 3440, fc: 21};

/** The same beam in the nearest metric sizes, in SI: seven Ø25 bars, and 90 kN at each third point. */
export const metricBeam = {
  shear: {...metricSection, depth: 860, pointLoad: 90},
  deflection: {...metricSection, thickness: 935, liveLoad: 26.7},
  placement: {width: 450, bar: "25mm"},
  anchorage: {bar: "25mm", cover: 50, spacing: 54, fc: 21, embedment: 3000},
} as const;

/** The same slab: Ø12 bars at 100 mm, or Ø25 at 450 mm. Its deflection is that of a strip a metre wide. */
export const metricSlab = {
  deflection: {span: 5.5, deadLoad: 6.6, liveLoad: 11, width: 1000, thickness: 280, below: 26, steel: 1130, fc: 21},
  placement: {bar: "12mm", width: 352},
  widePlacement: {bar: "25mm", width: 515},
  anchorage: {bar: "12mm", cover: 20, spacing: 100, fc: 21, embedment: 1800},
} as const;
