// Chooses the bars for one face of a slab or wall, and writes their check. Kips, feet and inches.
import {standardBars, type SeriesName} from "../../../data/concrete/bars.js";
import {describeBars, type SlabBars} from "../../concrete/bar-layouts.js";
import {layerGap, oneBarArea, perFoot, STRIP} from "../../concrete/bar-measures.js";
import {nearestBar, roundSize} from "../../concrete/bar-series.js";
import {known, named, term, valueIn, type Notation, type Operand, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {at} from "../../core/numeric.js";
import type {Sheet, Working} from "../../core/sheet.js";
import {words} from "../../core/words.js";
import {usageOf} from "./member.js";
import {slackOf, type Anchorage, type Cut, type Forces, type Method, type Strip, type StripSection} from "./method.js";
import {writeRequired} from "./required-steel.js";

/** What one face must carry. */
export interface Duty {
  readonly strip: Strip;
  /** Every pair that might govern. */
  readonly forces: readonly Forces[];
  /** The greatest shear where this face is in tension. */
  readonly bondShear: number;
  /** The shears that are checked with these bars. */
  readonly cuts?: readonly Cut[];
}

/** The diameter of a main bar. Anything lighter bends underfoot while the concrete is placed. */
export const thinnestIn = (series?: SeriesName): number => standardBars[nearestBar(series, "#4")].diameter;
/** Past this many, more steel is not what the section lacks. */
const TRIES = 8;

export const thicknessTerm = ({thickness}: Strip): Term => known("Thickness", "h", "in", thickness);

const STEEL = named("Steel provided", "A_s", "in²/ft");
const DEPTH = named("Effective depth", "d", "in");

const depthTo = ({thickness, cover}: Strip, diameter: number): number => thickness - cover - diameter / 2;

/** For a trial, which shows no steps. */
export function sectionOf(strip: Strip, bars: SlabBars): StripSection {
  const depth = term(DEPTH, depthTo(strip, bars.bar.diameter));
  return {strip, bars, thickness: thicknessTerm(strip), depth, area: term(STEEL, bars.area)};
}

export function writeSection(sheet: Working, strip: Strip, bars: SlabBars): StripSection {
  const thickness = thicknessTerm(strip);
  const cover = known("Clear cover", "c_c", "in", strip.cover);
  const diameter = known("Diameter of a bar", "d_b", "in", bars.bar.diameter);
  const each = oneBarArea((bars.area * bars.spacing) / STRIP.value);
  const area = sheet.step(STEEL, perFoot.expr({each, spacing: known("Spacing", "s", "in", bars.spacing)}), {
    note: words`${describeBars(bars)}.`,
  });
  const depth = sheet.step(DEPTH, formula`${thickness} - ${cover} - ${diameter} / 2`);
  return {strip, bars, thickness, depth, area};
}

export const momentNotation = ({isStrength}: Method): Notation =>
  named("Moment", isStrength ? "M_u" : "M", "kip·ft/ft");

export const shearNotation = ({isStrength}: Method): Notation => named("Shear", isStrength ? "V_u" : "V", "kip/ft");

export function forceTerms(method: Method, {moment, thrust}: Forces): Forces<Term> {
  return {
    moment: term(momentNotation(method), moment),
    thrust: thrust ? known("Thrust", method.isStrength ? "N_u" : "N", "kip/ft", thrust) : undefined,
  };
}

export const shearTerm = (method: Method, shear: Operand): Term => term(shearNotation(method), shear);

export function bendingUse(method: Method, strip: Strip, bars: SlabBars, forces: Forces): number {
  const ratio = method.bendingRatio(strip, depthTo(strip, bars.bar.diameter), bars.area, forces);
  // As on the sheet, a strip sized exactly to a limit passes.
  return ratio <= 1 + 1e-9 ? Math.min(ratio, 1) : ratio;
}

export function shearUse(method: Method, strip: Strip, bars: SlabBars, shear: number, thrust?: number): number {
  return usageOf((sheet) => method.writeShear(sheet, sectionOf(strip, bars), shearTerm(method, shear), thrust));
}

export function bondUse(method: Method, strip: Strip, bars: SlabBars, shear: number): number {
  return usageOf((sheet) => method.writeBond?.(sheet, sectionOf(strip, bars), shearTerm(method, shear)));
}

export interface Choice {
  /** A further condition, such as room to develop the bars. */
  accept?(bars: SlabBars): boolean;
  readonly thinnest?: number;
}

/** A cut whose shear the steel helps to carry, and about the area that it takes. */
interface HelpedCut {
  readonly strip: Strip;
  readonly cut: Cut;
  readonly area: number;
}

function helpedCuts(method: Method, {strip, cuts = []}: Duty, thinnest: number): HelpedCut[] {
  return cuts.flatMap((cut) => {
    const area = method.steelForShear?.(strip, depthTo(strip, thinnest), cut);
    return area ? [{strip, cut, area}] : [];
  });
}

/** No bar lies deeper than the thinnest, so an area found at its depth is never too much. */
function areaForBending(method: Method, {strip, forces}: Duty, thinnest: number): number {
  const least = method.leastSteel(strip, thicknessTerm(strip)).value;
  return Math.max(least, ...forces.map((pair) => method.steelFor(strip, depthTo(strip, thinnest), pair)));
}

/** The lightest bars that do every duty. Where none do, the nearest, so that the checks can say what is lacking. */
export function chooseBars(
  method: Method,
  duties: readonly Duty[],
  {accept = () => true, thinnest = thinnestIn(method.barSeries)}: Choice = {},
): SlabBars {
  const helped = duties.flatMap((duty) => helpedCuts(method, duty, thinnest));
  const needed = Math.max(
    ...helped.map(({area}) => area),
    ...duties.map((duty) => areaForBending(method, duty, thinnest)),
  );
  const widest = Math.min(...duties.map(({strip}) => method.widestSpacing(strip))) + slackOf(method);
  const isAllowed = ({bar, spacing}: SlabBars): boolean => bar.diameter >= thinnest && spacing <= widest;
  const isEnough = (bars: SlabBars): boolean => bars.area >= needed && isAllowed(bars);

  const grips = (bars: SlabBars): boolean =>
    duties.every(({strip, bondShear}) => bondUse(method, strip, bars, bondShear) <= 1);
  const carriesShear = (bars: SlabBars): boolean =>
    helped.every(({strip, cut}) => shearUse(method, strip, bars, cut.shear, cut.thrust) <= 1);
  const bends = (bars: SlabBars): boolean =>
    duties.every(({strip, forces}) => forces.every((pair) => bendingUse(method, strip, bars, pair) <= 1));

  const tooWeak: SlabBars[] = [];
  for (const bars of method.layouts) {
    if (!isEnough(bars) || !accept(bars) || !grips(bars) || !carriesShear(bars)) continue;
    if (bends(bars)) return bars;
    tooWeak.push(bars);
    if (tooWeak.length === TRIES) break;
  }
  return tooWeak[0] ?? method.layouts.find(isEnough) ?? at(method.layouts.filter(isAllowed), -1);
}

/** The least steel that the code asks of a face, and the bars that it has. */
export function writeLeast(sheet: Sheet, method: Method, strip: Strip, bars: SlabBars): StripSection {
  sheet.step(named("Least steel", "A_{s,min}", "in²/ft"), method.leastSteel(strip, thicknessTerm(strip)), {
    source: method.clauses.least,
  });
  return writeSection(sheet, strip, bars);
}

/** The steel that a face requires at the depth of its bars, and then the check of those bars. */
export const writeFace: typeof checkFace = (sheet, method, face, forces, bondShear) => {
  const section = sectionOf(face.strip, face.bars);
  const pair = {moment: forces.moment.value, thrust: forces.thrust?.value};
  writeRequired(sheet, method.couple(face.strip, section.depth.value, pair), section, forces);
  return checkFace(sheet, method, face, forces, bondShear);
};

/** A face's bars, and their check in bending and bond. */
export function checkFace(
  sheet: Sheet,
  method: Method,
  {strip, bars}: {strip: Strip; bars: SlabBars},
  forces: Forces<Term>,
  bondShear: Term,
): StripSection {
  const section = writeLeast(sheet, method, strip, bars);
  method.writeBending(sheet, section, forces);
  if (bondShear.value > 1e-9) method.writeBond?.(sheet, section, bondShear);
  return section;
}

/** The lightest bars that hold one face against shrinkage and temperature. */
export function temperatureBars(sheet: Working, method: Method, strip: Strip, place: string, area?: Operand): SlabBars {
  const needed = area ?? method.temperatureSteel(strip, thicknessTerm(strip));
  const widest = method.widestTemperatureSpacing(strip) + slackOf(method);
  const isRound = (spacing: number): boolean => method.barSeries !== "us" || Number.isInteger(spacing);
  const fits = ({spacing}: SlabBars): boolean => spacing <= widest && isRound(spacing);
  const least = valueIn(needed, "in²/ft") - 1e-9;
  const isEnough = (bars: SlabBars): boolean => bars.area >= least && fits(bars);
  const lightest = method.layouts.find(isEnough) ?? at(method.layouts.filter(fits), -1);
  // Few bars are quicker to tie than many, if they weigh little more.
  const wide = roundSize(method.barSeries, 9, 225) - 1e-9;
  const bars =
    method.layouts.find((few) => isEnough(few) && few.spacing >= wide && few.area <= 1.1 * lightest.area) ?? lightest;
  sheet.step(named(`Temperature steel, ${place}`, "A_t", "in²/ft"), needed, {
    source: method.clauses.temperature,
    note: words`${describeBars(bars)}.`,
  });
  return bars;
}

/** Checks that bars are developed in the room that they have, with a hook only if they need one. */
export function writeAnchorage(
  sheet: Sheet,
  method: Method,
  {strip, bars}: {strip: Strip; bars: SlabBars},
  room: number,
  hook: "always" | "if needed",
): Anchorage {
  const anchorage = method.anchorage(strip, bars.bar, bars.spacing);
  const {straight, hooked} = anchorage;
  const needsHook = hook === "always" || straight > room;
  const clause = needsHook ? method.clauses.hook : method.clauses.development;
  const demand = sheet.step(
    needsHook
      ? named("Length to develop a hooked bar", "\\ell_{dh}", "in")
      : named("Development length", "\\ell_d", "in"),
    needsHook ? hooked : straight,
    {source: clause},
  );
  sheet.check({name: "Development", demand, capacity: room, unit: "in", clause});
  return anchorage;
}

/** Concrete must still pass between the bars where a lap doubles them. */
const lapGap = ({bar: {diameter, series}, spacing}: SlabBars): Record<"demand" | "capacity", number> => ({
  demand: Math.max(layerGap(series), diameter),
  capacity: spacing - 2 * diameter,
});

export const canLap = (bars: SlabBars): boolean => lapGap(bars).demand <= lapGap(bars).capacity + 1e-9;

export function checkLapGap(sheet: Sheet, bars: SlabBars): void {
  sheet.check({name: "Gap between lapped bars", ...lapGap(bars), unit: "in", clause: "Practice"});
}

export const fitsHooked =
  (method: Method, strip: Strip, room: number) =>
  ({bar, spacing}: SlabBars): boolean =>
    method.anchorage(strip, bar, spacing).hooked <= room + 1e-9;
