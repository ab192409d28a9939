// Facts of detailing that the three editions share. Inches.
import type {RolledBar} from "../concrete/bars.js";

export const exposures = {
  interior: {label: "Indoors"},
  weather: {label: "Weather, or formed against soil"},
  earth: {label: "Cast against the ground"},
} as const;
export type Exposure = keyof typeof exposures;

export const members = {beam: {label: "Beam or column"}, slab: {label: "Slab, joist or wall"}} as const;
export type Member = keyof typeof members;

/** Cast-in-place concrete without prestress. The first row that fits applies. */
export const coverRows: readonly {exposure: Exposure; member?: Member; upToBar?: number; cover: number}[] = [
  {exposure: "earth", cover: 3},
  {exposure: "weather", upToBar: 5, cover: 1.5},
  {exposure: "weather", cover: 2},
  {exposure: "interior", member: "slab", upToBar: 11, cover: 0.75},
  {exposure: "interior", cover: 1.5},
];

export const hookKinds = {
  "bar-90": {label: "Main bar, 90°", stirrup: false, angle: 90},
  "bar-180": {label: "Main bar, 180°", stirrup: false, angle: 180},
  "stirrup-90": {label: "Stirrup or tie, 90°", stirrup: true, angle: 90},
  "stirrup-135": {label: "Stirrup or tie, 135°", stirrup: true, angle: 135},
  "stirrup-180": {label: "Stirrup or tie, 180°", stirrup: true, angle: 180},
} as const;
export type HookKind = keyof typeof hookKinds;

/** λ for shear. Bond treats both light concretes alike. */
export const concreteKinds = {
  normal: {label: "Normal weight", lambda: 1},
  "sand-lightweight": {label: "Sand-lightweight", lambda: 0.85},
  "all-lightweight": {label: "All-lightweight", lambda: 0.75},
} as const;

export const mainBars = ["#3", "#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11", "#14", "#18"] as const;
export type MainBar = RolledBar;

/** The largest bar that may be lapped, and the largest that may be bent as a stirrup. */
export const LARGEST_LAPPED_BAR = 11;
export const LARGEST_STIRRUP = 8;
