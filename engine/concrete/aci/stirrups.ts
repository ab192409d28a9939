// Vertical stirrups at one section. Inches, psi and kips.
import {numberedBars} from "../../../data/concrete/bars.js";
import {editions} from "../../../data/strength/editions.js";
import {expr, known, named, valueOf, type Operand, type Term} from "../../core/expression.js";
import {roundDown} from "../../core/numeric.js";
import {quiet} from "../../core/sheet.js";
import {citing} from "./clauses.js";
import {concreteShear, shearRoot, type ShearSection} from "./concrete-shear.js";
import {hookGeometry, requiredCover} from "./placement.js";

export const stirrupBars = ["#3", "#4", "#5"] as const;

export interface Stirrup {
  readonly bar: (typeof stirrupBars)[number];
  readonly legs: number;
}

export interface WebSection extends Omit<ShearSection, "stirrups" | "footing"> {
  /** Of the stirrups. */
  readonly fy: Operand;
}

export const STRONGEST_STIRRUP = 60_000;
export const STIRRUP_COVER = requiredCover("interior", "beam", "#3");
/** Closer than this, a design moves to a larger stirrup if it can. */
const COMFORTABLE_SPACING = 4;
/** Closer than this, concrete cannot be placed. */
export const CLOSEST_SPACING = 2;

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
  const {edition, width: bw, depth: d, fc} = section;
  sheet.section("concrete");
  const concrete = concreteShear({...section, stirrups}, sheet);
  const phi = sheet.step(
    named("Strength reduction for shear", "\\phi"),
    editions[edition].phi.shear,
    citing(edition, "phi"),
  );

  sheet.section("threshold");
  const bare = known("Concrete's share with no stirrups", "V_{c0}", "kip", concreteShear(section));
  let work = expr`${phi} * ${bare.value === concrete.value ? concrete : bare} / 2`;
  if (edition === "318-19") {
    const withoutStirrups = stirrups ? concreteShear(section, sheet, bare) : concrete;
    const trigger = sheet.step(
      named("Shear that calls for minimum stirrups", "V_t", "kip"),
      expr`${shearRoot(section)} * ${bw} * ${d} / 1000`,
      citing(edition, "stirrupsNeeded"),
    );
    work = expr`${phi} * min(${trigger}, ${withoutStirrups})`;
  }
  const threshold = sheet.step(webOutputs.threshold, work, citing(edition, "stirrupsNeeded"));

  sheet.section("limit");
  const root = edition === "318-99" ? expr`min(sqrt(${fc}), 100)` : expr`sqrt(${fc})`;
  const heavy = sheet.step(
    named("Share that halves the spacing", "V_{s,h}", "kip"),
    expr`4 * ${root} * ${bw} * ${d} / 1000`,
    citing(edition, "stirrupSpacing"),
  );
  const greatest = sheet.step(webOutputs.greatestSteelShear, expr`2 * ${heavy}`, citing(edition, "webCrushing"));
  return {section, phi, concrete, threshold, heavy, greatest};
}

export function stirrupArea({bar, legs}: Stirrup, sheet = quiet): Term {
  const work = expr`${known("Legs", "n", "", legs)} * ${known("Area of one leg", "A_b", "in²", numberedBars[bar].area)}`;
  return sheet.step(named(`Area of a ${bar} stirrup`, "A_v", "in²"), work);
}

function stirrupYield({edition, fy}: WebSection, sheet = quiet): Operand {
  if (valueOf(fy) <= STRONGEST_STIRRUP) return fy;
  return sheet.step(
    named("Yield strength that may be counted", "f_{yt}", "psi"),
    expr`min(${fy}, ${STRONGEST_STIRRUP})`,
    citing(edition, "stirrupYield"),
  );
}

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
  const {edition, width: bw, depth: d, fc} = web.section;
  sheet.section("stirrups");
  const Vs = sheet.step(
    webOutputs.steelShear,
    expr`max(${shear} / ${web.phi} - ${web.concrete}, 0)`,
    citing(edition, "shearStrength"),
  );
  const [Av, fy] = [stirrupArea(stirrup, sheet), stirrupYield(web.section, sheet)];
  const strengthSpacing =
    Vs.value > 1e-9
      ? sheet.step(
          webOutputs.strengthSpacing,
          expr`${Av} * ${fy} * ${d} / (1000 * ${Vs})`,
          citing(edition, "stirrupShear"),
        )
      : null;

  sheet.section("spacing");
  const leastStress = edition === "318-99" ? 50 : expr`max(0.75 * sqrt(${fc}), 50)`;
  const minimumSteelSpacing = sheet.step(
    webOutputs.minimumSteelSpacing,
    expr`${Av} * ${fy} / (${leastStress} * ${bw})`,
    citing(edition, "leastStirrups"),
  );
  const crackSpacing = sheet.step(
    webOutputs.crackSpacing,
    Vs.value > web.heavy.value ? expr`min(${d} / 4, 12)` : expr`min(${d} / 2, 24)`,
    citing(edition, "stirrupSpacing"),
  );
  const least = Math.min(strengthSpacing?.value ?? Infinity, minimumSteelSpacing.value, crackSpacing.value);
  const across = edition === "318-19" ? Math.min(2 * crackSpacing.value, Vs.value > web.heavy.value ? 12 : 24) : null;
  return {steelShear: Vs, strengthSpacing, minimumSteelSpacing, crackSpacing, least, across};
}

/** Whole inches, or half inches where stirrups are close. */
export function practicalSpacing(limit: number): number {
  return roundDown(limit, limit < COMFORTABLE_SPACING ? 0.5 : 1);
}

export function legSpacing({section}: Web, {bar, legs}: Stirrup): number {
  return (valueOf(section.width) - 2 * STIRRUP_COVER - numberedBars[bar].diameter) / (legs - 1);
}

/** The narrowest web that holds a stirrup, with room for a bend between each leg and the next. */
export function widthForLegs({section: {edition}}: Web, {bar, legs}: Stirrup): number {
  const {bendDiameter} = hookGeometry({edition, kind: "stirrup-135", bar});
  return 2 * STIRRUP_COVER + legs * numberedBars[bar].diameter + (legs - 1) * bendDiameter.value;
}

const legsFit = (web: Web, stirrup: Stirrup): boolean => widthForLegs(web, stirrup) <= valueOf(web.section.width);

export const shearStrengthOutput = named("Design shear strength", "\\phi V_n", "kip");

/** φVn with stirrups that meet the minimum. */
export function shearStrength(web: Web, stirrup: Stirrup, spacing: Operand, sheet = quiet): Term {
  const {edition, depth: d} = web.section;
  const carried = expr`${stirrupArea(stirrup)} * ${stirrupYield(web.section)} * ${d} / (1000 * ${spacing})`;
  const Vs = sheet.step(
    named("What these stirrups carry", "V_{s,p}", "kip"),
    carried.value > web.greatest.value ? expr`min(${carried}, ${web.greatest})` : carried,
    citing(edition, "stirrupShear"),
  );
  return sheet.step(
    shearStrengthOutput,
    expr`${web.phi} * (${web.concrete} + ${Vs})`,
    citing(edition, "shearStrength"),
  );
}

/** The fewest legs, then the smallest bar, that need not be crowded. Failing that, the most steel that fits. */
export function chooseStirrup(web: Web, shear: number): Stirrup {
  const suits = (stirrup: Stirrup): boolean => {
    const {least, crackSpacing, across} = spacingLimits(
      web,
      stirrup,
      Math.min(shear, web.phi.value * (web.concrete.value + web.greatest.value)),
    );
    return (
      least >= Math.min(COMFORTABLE_SPACING, crackSpacing.value) && legSpacing(web, stirrup) <= (across ?? Infinity)
    );
  };
  let heaviest: Stirrup = {bar: "#3", legs: 2};
  for (let legs = 2; legsFit(web, {bar: "#3", legs}); legs += 2)
    for (const bar of stirrupBars) {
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
  const spacing = practicalSpacing(least);
  const fits = spacing >= CLOSEST_SPACING && legsFit(web, stirrup) && legSpacing(web, stirrup) <= (across ?? Infinity);
  return fits && steelShear.value <= web.greatest.value
    ? {...stirrup, spacing, needed: shear > web.threshold.value}
    : null;
}
