/** What “Size it” finds for the wall on which its lesson opens, with the fill drained and not. Feet, and metres. */
export const lightestWalls = {
  dry: {
    US: {stemTop: 10 / 12, stemBottom: 11 / 12, baseThickness: 11 / 12, toe: 3, heel: 6.5},
    SI: {stemTop: 0.25, stemBottom: 0.275, baseThickness: 0.275, toe: 0.5, heel: 2},
  },
  wet: {
    US: {waterHeight: 10, stemTop: 10 / 12, stemBottom: 1, baseThickness: 1.25, toe: 0.5, heel: 13.5},
    SI: {waterHeight: 3, stemTop: 0.25, stemBottom: 0.3, baseThickness: 0.375, toe: 0.1, heel: 4},
  },
} as const;

/** The rest of that case, which the search leaves alone. */
export const wallSite = {
  US: {stemHeight: 14, frontDepth: 1.5, slope: 10, surcharge: 2},
  SI: {stemHeight: 4.2, frontDepth: 0.5, slope: 10, surcharge: 0.6},
} as const;
