// The one bar table. Inches, in² and lb/ft.

export type SeriesName = "us" | "metric" | "csa";

export interface Bar {
  readonly label: string;
  readonly series: SeriesName;
  /** The ASTM size whose rules it follows: the smallest that is as thick, within 0.3 mm. */
  readonly size: number;
  readonly shape: "round" | "square";
  /** The side of a square bar. */
  readonly diameter: number;
  /** The nominal area, to the two decimals that design uses. */
  readonly area: number;
  readonly perimeter: number;
  readonly weight: number;
}

function round(label: string, diameter: number, area: number, weight: number): Bar {
  return {
    label,
    series: "us",
    size: Number(label.slice(1)),
    shape: "round",
    diameter,
    area,
    perimeter: Math.PI * diameter,
    weight,
  };
}

function square(label: string, side: number, area: number, weight: number): Bar {
  return {
    label,
    series: "us",
    size: Math.round(8 * side),
    shape: "square",
    diameter: side,
    area,
    perimeter: 4 * side,
    weight,
  };
}

/** ASTM A305 and A615 sizes (NEH-6 chapter 4; table A.2 of the strength design slides). */
export const numberedBars = {
  "#2": round("#2", 0.25, 0.05, 0.167),
  "#3": round("#3", 0.375, 0.11, 0.376),
  "#4": round("#4", 0.5, 0.2, 0.668),
  "#5": round("#5", 0.625, 0.31, 1.043),
  "#6": round("#6", 0.75, 0.44, 1.502),
  "#7": round("#7", 0.875, 0.6, 2.044),
  "#8": round("#8", 1, 0.79, 2.67),
  "#9": round("#9", 1.128, 1, 3.4),
  "#10": round("#10", 1.27, 1.27, 4.303),
  "#11": round("#11", 1.41, 1.56, 5.313),
  "#14": round("#14", 1.693, 2.25, 7.65),
  "#18": round("#18", 2.257, 4, 13.6),
} as const;

/** The eleven sizes of Paulsen's tables. The three largest became #9, #10 and #11. */
export const bars1932 = {
  "1/4-round": {...numberedBars["#2"], label: "1/4″ round"},
  "3/8-round": {...numberedBars["#3"], label: "3/8″ round"},
  "1/2-round": {...numberedBars["#4"], label: "1/2″ round"},
  "1/2-square": square("1/2″ square", 0.5, 0.25, 0.85),
  "5/8-round": {...numberedBars["#5"], label: "5/8″ round"},
  "3/4-round": {...numberedBars["#6"], label: "3/4″ round"},
  "7/8-round": {...numberedBars["#7"], label: "7/8″ round"},
  "1-round": {...numberedBars["#8"], label: "1″ round"},
  "1-square": square("1″ square", 1, 1, 3.4),
  "1-1/8-square": square("1-1/8″ square", 1.125, 1.27, 4.303),
  "1-1/4-square": square("1-1/4″ square", 1.25, 1.56, 5.313),
} as const;

const [MM, KG_PER_M] = [1 / 25.4, 0.3048 / 0.45359237];
/** Kilograms in a metre of bar, for each mm² of its section. */
const STEEL_MASS = 0.00785;

function metric(series: SeriesName, label: string, size: number, diameter: number, area: number): Bar {
  return {...round(label, diameter * MM, area * MM ** 2, STEEL_MASS * area * KG_PER_M), series, size};
}

const iso = (diameter: number, size: number): Bar =>
  metric("metric", `Ø${diameter}`, size, diameter, (Math.PI * diameter ** 2) / 4);

/** ISO 6935 and EN 10080, at second hand. */
const isoBars = {
  "10mm": iso(10, 4),
  "12mm": iso(12, 4),
  "16mm": iso(16, 5),
  "20mm": iso(20, 7),
  "25mm": iso(25, 8),
  "28mm": iso(28, 9),
  "32mm": iso(32, 10),
  "36mm": iso(36, 11),
  "40mm": iso(40, 14),
} as const;

/** CSA G30.18, at second hand, in mm and mm². */
const csaBars = {
  "10M": metric("csa", "10M", 4, 11.3, 100),
  "15M": metric("csa", "15M", 5, 16, 200),
  "20M": metric("csa", "20M", 7, 19.5, 300),
  "25M": metric("csa", "25M", 8, 25.2, 500),
  "30M": metric("csa", "30M", 10, 29.9, 700),
  "35M": metric("csa", "35M", 11, 35.7, 1000),
  "45M": metric("csa", "45M", 18, 43.7, 1500),
  "55M": metric("csa", "55M", 18, 56.4, 2500),
} as const;

/** Every bar that is rolled today. */
export const standardBars = {...numberedBars, ...isoBars, ...csaBars} as const;
export const bars = {...standardBars, ...bars1932} as const;

const namesOf = (table: object): RolledBar[] => Object.keys(table).filter((name) => name !== "#2") as RolledBar[];

export const barSeries: Readonly<Record<SeriesName, {label: string; bars: readonly RolledBar[]}>> = {
  us: {label: "US (#4, #5)", bars: namesOf(numberedBars)},
  metric: {label: "Metric (Ø12, Ø16)", bars: namesOf(isoBars)},
  csa: {label: "Canadian (10M, 15M)", bars: namesOf(csaBars)},
};

/** MPa, by the US grade in psi that ACI 318M puts each in place of. */
export const METRIC_GRADES: Readonly<Record<number, number>> = {40_000: 280, 60_000: 420, 80_000: 550, 100_000: 690};

export type NumberedBar = keyof typeof numberedBars;
export type StandardBar = keyof typeof standardBars;
/** One that a design may use: #2 is no longer rolled. */
export type RolledBar = Exclude<StandardBar, "#2">;
export type BarName = keyof typeof bars;

/** Reinforced concrete, pcf. */
export const CONCRETE_WEIGHT = 150;

/** psi. */
export const STEEL_MODULUS = 29_000_000;
