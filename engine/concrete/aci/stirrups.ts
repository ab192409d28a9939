// Vertical stirrups at one section. Inches, psi and kips.
import {standardBars, type SeriesName} from "../../../data/concrete/bars.js";
import type {MainBar} from "../../../data/strength-members/detailing.js";
import {editions} from "../../../data/strength/editions.js";
import {known, measured, named, valueIn, type Operand, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {roundDown} from "../../core/numeric.js";
import {quiet} from "../../core/sheet.js";
import {barsIn, gradeYield, nearestBar, roundSize, type WithSeries} from "../bar-series.js";
import {seriesOf} from "./bar.js";
import {citing} from "./clauses.js";
import {concreteShear, countedStrength, shearRoot, type ShearSection} from "./concrete-shear.js";
import {aciLimit, aciRoot} from "./constants.js";
import {hookGeometry, requiredCover} from "./placement.js";

export const stirrupBars = ["#3", "#4", "#5"] as const;

export interface Stirrup {
  readonly bar: MainBar;
  readonly legs: number;
}

export interface WebSection extends Omit<ShearSection, "stirrups" | "footing">, WithSeries {
  /** Of the stirrups. */
  readonly fy: Operand;
}

export const strongestStirrup = (series?: SeriesName): number => gradeYield(series, 60_000);
export const stirrupCover = (series?: SeriesName): number =>
  requiredCover("interior", "beam", nearestBar(series, "#3"));
/** Closer than this, a design moves to a larger stirrup if it can. */
const comfortableSpacing = (series?: SeriesName): number => roundSize(series, 4, 100);
/** Closer than this, concrete cannot be placed. */
export const closestStirrups = (series?: SeriesName): number => roundSize(series, 2, 50);

/** What the web can do, whatever its stirrups. */
export interface Web {
  readonly section: WebSection;
  readonly phi: Term;
  /** Vc, with at least minimum stirrups unless the web was asked for without. */
  readonly concrete: Term;
  /** The factored shear above which a beam needs stirrups. */
  readonly threshold: Term;
  /** Vs above which the spacing limits are halved, and Vs at which the web crushes. */
  readonly heavy: Term;
  readonly greatest: Term;
}

export const webOutputs = {
  threshold: named("Shear that needs no stirrups", "V_0", "kip"),
  greatestSteelShear: named("Most that stirrups may carry", "V_{s,max}", "kip"),
  steelShear: named("Stirrups' share", "V_s", "kip"),
  strengthSpacing: named("Spacing for strength", "s_1", "in"),
  minimumSteelSpacing: named("Spacing for the least area", "s_2", "in"),
  crackSpacing: named("Spacing to cross every crack", "s_3", "in"),
};

export function webOf(section: WebSection, sheet = quiet, stirrups = true): Web {
  const {edition} = section;
  const [bw, d, fc] = [measured(section.width, "in"), measured(section.depth, "in"), measured(section.fc, "psi")];
  sheet.section("concrete");
  const concrete = concreteShear({...section, stirrups}, sheet);
  const phi = sheet.step(
    named("Strength reduction for shear", "\\phi"),
    editions[edition].phi.shear,
    citing(edition, "phi"),
  );

  sheet.section("threshold");
  const bare = known("Concrete's share with no stirrups", "V_{c0}", "kip", concreteShear(section));
  let work = formula`${phi} * ${bare.value === concrete.value ? concrete : bare} / 2`;
  if (edition === "318-19") {
    const withoutStirrups = stirrups ? concreteShear(section, sheet, bare) : concrete;
    const trigger = sheet.step(
      named("Shear that calls for minimum stirrups", "V_t", "kip"),
      formula`${aciRoot(1, "0.083")} * ${shearRoot(section)} * ${bw} * ${d}`,
      citing(edition, "stirrupsNeeded"),
    );
    work = formula`${phi} * min(${trigger}, ${withoutStirrups})`;
  }
  const threshold = sheet.step(webOutputs.threshold, work, citing(edition, "stirrupsNeeded"));

  sheet.section("limit");
  const counted = edition === "318-99" ? countedStrength(fc) : fc;
  const heavy = sheet.step(
    named("Share that halves the spacing", "V_{s,h}", "kip"),
    formula`${aciRoot(4, "0.33")} * root(${counted}) * ${bw} * ${d}`,
    citing(edition, "stirrupSpacing"),
  );
  const greatest = sheet.step(webOutputs.greatestSteelShear, formula`2 * ${heavy}`, citing(edition, "webCrushing"));
  return {section, phi, concrete, threshold, heavy, greatest};
}

export function stirrupArea({bar, legs}: Stirrup, sheet = quiet): Term {
  const work = formula`${known("Legs", "n", "", legs)} * ${known("Area of one leg", "A_b", "in²", standardBars[bar].area)}`;
  return sheet.step(named(`Area of a ${standardBars[bar].label} stirrup`, "A_v", "in²"), work);
}

function stirrupYield(section: WebSection, sheet = quiet): Operand {
  const [{edition}, fy, most] = [section, measured(section.fy, "psi"), strongestStirrup(section.barSeries)];
  if (valueIn(fy, "psi") <= most) return fy;
  return sheet.step(
    named("Yield strength that may be counted", "f_{yt}", "psi"),
    formula`min(${fy}, ${aciLimit(most, "psi", "420 MPa")})`,
    citing(edition, "stirrupYield"),
  );
}

const [LEAST_ROOT, LEAST_STRESS] = [aciRoot(0.75, "0.062"), aciLimit(50, "psi", "0.35 MPa")];

export interface SpacingLimits {
  readonly steelShear: Term;
  /** Null where the concrete alone is strong enough. */
  readonly strengthSpacing: Term | null;
  readonly minimumSteelSpacing: Term;
  readonly crackSpacing: Term;
  readonly least: number;
  /** Between legs across the web. Null before 318-19, which has no such limit. */
  readonly across: number | null;
}

export function spacingLimits(web: Web, stirrup: Stirrup, shear: Operand, sheet = quiet): SpacingLimits {
  const {edition, width, depth, fc} = web.section;
  const [bw, d] = [measured(width, "in"), measured(depth, "in")];
  sheet.section("stirrups");
  const Vs = sheet.step(
    webOutputs.steelShear,
    formula`max(${measured(shear, "kip")} / ${web.phi} - ${web.concrete}, 0)`,
    citing(edition, "shearStrength"),
  );
  const [Av, fy] = [stirrupArea(stirrup, sheet), stirrupYield(web.section, sheet)];
  const strengthSpacing =
    Vs.value > 1e-9
      ? sheet.step(webOutputs.strengthSpacing, formula`${Av} * ${fy} * ${d} / ${Vs}`, citing(edition, "stirrupShear"))
      : null;

  sheet.section("spacing");
  const leastStress =
    edition === "318-99" ? LEAST_STRESS : formula`max(${LEAST_ROOT} * root(${measured(fc, "psi")}), ${LEAST_STRESS})`;
  const minimumSteelSpacing = sheet.step(
    webOutputs.minimumSteelSpacing,
    formula`${Av} * ${fy} / (${leastStress} * ${bw})`,
    citing(edition, "leastStirrups"),
  );
  const crackSpacing = sheet.step(
    webOutputs.crackSpacing,
    Vs.value > web.heavy.value
      ? formula`min(${d} / 4, ${aciLimit(12, "in", "300 mm")})`
      : formula`min(${d} / 2, ${aciLimit(24, "in", "600 mm")})`,
    citing(edition, "stirrupSpacing"),
  );
  const least = Math.min(strengthSpacing?.value ?? Infinity, minimumSteelSpacing.value, crackSpacing.value);
  const widest = roundSize(web.section.barSeries, 24, 600) / (Vs.value > web.heavy.value ? 2 : 1);
  const across = edition === "318-19" ? Math.min(2 * crackSpacing.value, widest) : null;
  return {steelShear: Vs, strengthSpacing, minimumSteelSpacing, crackSpacing, least, across};
}

/** Whole inches, or half inches where stirrups are close; 25 and 10 mm with metric bars. */
export function practicalSpacing(limit: number, series?: SeriesName): number {
  return roundDown(
    limit,
    limit < comfortableSpacing(series) - 1e-9 ? roundSize(series, 0.5, 10) : roundSize(series, 1, 25),
  );
}

export function legSpacing({section}: Web, {bar, legs}: Stirrup): number {
  return (valueIn(section.width, "in") - 2 * stirrupCover(seriesOf(bar)) - standardBars[bar].diameter) / (legs - 1);
}

/** The narrowest web that holds a stirrup, with room for a bend between each leg and the next. */
export function widthForLegs({section: {edition}}: Web, {bar, legs}: Stirrup): number {
  const {bendDiameter} = hookGeometry({edition, kind: "stirrup-135", bar});
  return 2 * stirrupCover(seriesOf(bar)) + legs * standardBars[bar].diameter + (legs - 1) * bendDiameter.value;
}

const legsFit = (web: Web, stirrup: Stirrup): boolean =>
  widthForLegs(web, stirrup) <= valueIn(web.section.width, "in") + 1e-9;

export const shearStrengthOutput = named("Design shear strength", "\\phi V_n", "kip");

/** φVn with stirrups that meet the minimum. */
export function shearStrength(web: Web, stirrup: Stirrup, spacing: Operand, sheet = quiet): Term {
  const [{edition}, d] = [web.section, measured(web.section.depth, "in")];
  const carried =
    formula`${stirrupArea(stirrup)} * ${stirrupYield(web.section)} * ${d} / ${measured(spacing, "in")}`.in("kip");
  const Vs = sheet.step(
    named("What these stirrups carry", "V_{s,p}", "kip"),
    carried.value > web.greatest.value ? formula`min(${carried}, ${web.greatest})` : carried,
    citing(edition, "stirrupShear"),
  );
  return sheet.step(
    shearStrengthOutput,
    formula`${web.phi} * (${web.concrete} + ${Vs})`,
    citing(edition, "shearStrength"),
  );
}

/** The fewest legs, then the smallest bar, that need not be crowded. Failing that, the most steel that fits. */
export function chooseStirrup(web: Web, shear: number): Stirrup {
  const {barSeries} = web.section;
  const smallest = nearestBar(barSeries, "#3");
  const suits = (stirrup: Stirrup): boolean => {
    const {least, crackSpacing, across} = spacingLimits(
      web,
      stirrup,
      Math.min(shear, web.phi.value * (web.concrete.value + web.greatest.value)),
    );
    return (
      least >= Math.min(comfortableSpacing(barSeries), crackSpacing.value) &&
      legSpacing(web, stirrup) <= (across ?? Infinity) + 1e-9
    );
  };
  let heaviest: Stirrup = {bar: smallest, legs: 2};
  for (let legs = 2; legsFit(web, {bar: smallest, legs}); legs += 2)
    for (const bar of barsIn(barSeries, stirrupBars)) {
      const stirrup = {bar, legs};
      if (!legsFit(web, stirrup)) break;
      if (suits(stirrup)) return stirrup;
      if (stirrupArea(stirrup).value > stirrupArea(heaviest).value) heaviest = stirrup;
    }
  return heaviest;
}

export interface StirrupChoice extends Stirrup {
  readonly spacing: number;
  /** False where the code would allow none at this shear. */
  readonly needed: boolean;
}

/** Stirrups for a factored shear in kips. Null where the section is too small for any. */
export function designStirrups(section: WebSection, shear: number): StirrupChoice | null {
  const web = webOf(section);
  const stirrup = chooseStirrup(web, shear);
  const {steelShear, least, across} = spacingLimits(web, stirrup, shear);
  const spacing = practicalSpacing(least, section.barSeries);
  const fits =
    spacing >= closestStirrups(section.barSeries) - 1e-9 &&
    legsFit(web, stirrup) &&
    legSpacing(web, stirrup) <= (across ?? Infinity) + 1e-9;
  return fits && steelShear.value <= web.greatest.value
    ? {...stirrup, spacing, needed: shear > web.threshold.value}
    : null;
}
