// Up the stem, the heavy dowels stop where lighter bars will do. Heights are in feet above the base.
import {barExtension} from "../../concrete/allowable/anchorage.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {roundSize} from "../../concrete/bar-series.js";
import {named} from "../../core/expression.js";
import {roundUp} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import {asMember} from "../shared/member.js";
import {slackOf, type Method} from "../shared/method.js";
import {bendingUse, bondUse, sectionOf, shearUse, thicknessTerm, thinnestIn} from "../shared/strip.js";
import type {Stem} from "./stem.js";

export interface UpperStem {
  readonly bars: SlabBars;
  /** Where the lighter bars suffice, and where the dowels end. */
  readonly cutOff: number;
  readonly dowelTop: number;
  /** Inches. */
  readonly lap: number;
}

const heightStep = ({barSeries}: Method): number => roundSize(barSeries, 3, 50) / 12;

/** Dowels that would end nearer the top than this run all the way. */
const LEAST_SAVING = 2;
/** The bars that go on have at least this share of the dowels' area. */
const AREA_SHARE = 0.4;
/** A bar may end in a tension zone only where the shear is no more than this share of the strength. */
const SHEAR_SHARE = 2 / 3;

/** The lightest that lap with every dowel, or with every second one. */
function lighterBars(method: Method, {bars: dowels, stripAt}: Stem, stemHeight: number): SlabBars {
  const foot = stripAt(0);
  const least = Math.max(method.leastSteel(foot, thicknessTerm(foot)).value, AREA_SHARE * dowels.area);
  const widest = method.widestSpacing(stripAt(stemHeight)) + slackOf(method);
  const thinnest = thinnestIn(method.barSeries);
  const serves = ({area, spacing, bar}: SlabBars): boolean =>
    [1, 2].some((every) => Math.abs(spacing - every * dowels.spacing) < 1e-9) &&
    spacing <= widest &&
    area >= least &&
    bar.diameter >= thinnest &&
    bar.diameter <= dowels.bar.diameter;
  return method.layouts.find(serves) ?? dowels;
}

/** Where a condition begins to hold. It must only grow easier with height, so that halving finds it. */
function lowestHeight(stemHeight: number, step: number, holds: (height: number) => boolean): number {
  let low = -1;
  let high = Math.floor(stemHeight / step + 1e-9);
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle * step)) high = middle;
    else low = middle;
  }
  return high * step;
}

function carriesMoment(method: Method, stem: Stem, bars: SlabBars, height: number): boolean {
  return bendingUse(method, stem.stripAt(height), bars, {moment: stem.forcesAt(height).moment.value}) <= 1;
}

/** NEH-6 4.2.2(r): where bars end, those that go on must also take all of the bond. */
function carriesShear(method: Method, stem: Stem, bars: SlabBars, height: number): boolean {
  const strip = stem.stripAt(height);
  const shear = stem.forcesAt(height).shear.value;
  return bondUse(method, strip, bars, shear) <= 1 && shearUse(method, strip, bars, shear) <= SHEAR_SHARE;
}

/** `extension` is in inches. */
function writeDowelTop(sheet: Sheet, method: Method, {lap, cutOff, dowelTop}: UpperStem, extension: number): void {
  sheet.step(named("Lap with the stem's bars", "\\ell_s", "in"), lap, {
    source: method.clauses.lap,
    note: "Every bar is spliced at one place.",
  });
  if (cutOff > 0)
    sheet.step(named("Height from which the lighter bars suffice", "y_c", "ft"), cutOff, {note: "By trial."});
  sheet.step(named("Height at which they end", "y_d", "ft"), dowelTop, {
    note:
      cutOff > 0
        ? words`A full lap, and at least ${amount(extension, "in", 3)} past that height, where the shear has fallen to two thirds of the strength.`
        : "A full lap, or up to where the lighter bars can take the shear.",
  });
}

/** The bars that lap with the dowels, and carry on to the top. Null where the dowels may as well do so themselves. */
export function writeUpperStem(sheet: Sheet, method: Method, stem: Stem, stemHeight: number): UpperStem | null {
  const dowels = stem.bars;
  const bars = lighterBars(method, stem, stemHeight);
  const step = heightStep(method);
  const cutOff = lowestHeight(stemHeight, step, (height) => carriesMoment(method, stem, bars, height));
  const forShear =
    bars === dowels ? 0 : lowestHeight(stemHeight, step, (height) => carriesShear(method, stem, bars, height));

  const {lap, straight} = method.anchorage(stem.stripAt(0), dowels.bar, dowels.spacing);
  const extension = barExtension({depth: sectionOf(stem.stripAt(cutOff), dowels).depth, diameter: dowels.bar.diameter});
  const pastCutOff = cutOff > 0 ? Math.max(12 * cutOff, straight) + extension : 0;
  const dowelTop = roundUp(Math.max(lap, 12 * forShear, pastCutOff) / 12, step);
  if (dowelTop + LEAST_SAVING > stemHeight) return null;

  const upper = {bars, cutOff, dowelTop, lap};
  asMember(sheet, "Dowels", "", (own) => writeDowelTop(own, method, upper, extension));
  return upper;
}
