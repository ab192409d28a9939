import {standardBars} from "../../data/concrete/bars.js";
import {mainBars} from "../../data/strength-members/detailing.js";
import {barArea, barDiameter, barLabel} from "../concrete/aci/bar.js";
import {clauseOf} from "../concrete/aci/clauses.js";
import {checkYield} from "../concrete/aci/conditions.js";
import {
  closestWithoutTies,
  compressionDevelopment,
  hookDevelopment,
  lapLengths,
  lengthOutputs,
  straightDevelopment,
  type HookCase,
  type StraightCase,
} from "../concrete/aci/development.js";
import {warnOfMaterials} from "../concrete/aci/edition.js";
import {clearGapCheck, requiredCover} from "../concrete/aci/placement.js";
import {stirrupBars} from "../concrete/aci/stirrups.js";
import {barChoice, metricCover} from "../concrete/bar-series.js";
import {checkIfBroken} from "../core/broken-limits.js";
import {calculator, type Work} from "../core/calculator.js";
import {named} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, type Values} from "../core/inputs.js";
import {amount, either, words} from "../core/words.js";
import {commonInputs, inches, metricMaterials} from "./inputs.js";

const hasStirrups = ({stirrup}: Values): boolean => stirrup !== "none";

const inputs = {
  edition: commonInputs.edition,
  barSeries: commonInputs.barSeries,
  bar: barChoice(mainBars, {label: "Bar", default: "#6"}),
  cover: inches("Clear cover to the bar", "c_c", 1.5, [0.75, 4, 0.125], {...metricCover, metricSlider: [20, 100, 5]}),
  spacing: inches("Bar spacing, centre to centre", "s_b", 4, [2.5, 12, 0.25], {metricSlider: [60, 300, 5]}),
  embedment: inches("Length available", "\\ell", 30, [6, 100, 1], {metricSlider: [150, 2500, 25]}),
  end: choice({
    label: "End of the bar",
    options: {straight: "Straight", "hook-90": "90° hook", "hook-180": "180° hook"},
    default: "straight",
  }),
  position: choice({
    label: "Casting position",
    options: {bottom: "Bottom or vertical bar", top: "Top bar"},
    default: "bottom",
    help: words`A top bar has more than ${either(amount(12, "in"), "300\u00a0mm")} of fresh concrete below it.`,
  }),
  usedShare: number({
    label: "Steel required over steel provided",
    symbol: "u",
    unit: "",
    default: 1,
    slider: [0.3, 1, 0.01],
    usual: [0.01, 1],
    above: 0,
    max: 1,
  }),
  fc: commonInputs.fc,
  fy: commonInputs.fy,
  coating: choice({
    label: "Coating",
    options: {none: "Uncoated or galvanised", epoxy: "Epoxy"},
    default: "none",
    group: "Materials",
  }),
  concrete: choice({
    label: "Concrete",
    options: {normal: "Normal weight", lightweight: "Lightweight"},
    default: "normal",
    group: "Materials",
  }),
  stirrup: barChoice(stirrupBars, {
    label: "Two-legged stirrups",
    others: {none: "None counted"},
    default: "none",
    group: "Confinement",
    help: "Taken to be of the bar's own grade, and at least the code's minimum.",
  }),
  stirrupSpacing: inches("Stirrup spacing", "s", 8, [2, 18, 0.5], {
    metricSlider: [50, 450, 25],
    group: "Confinement",
    when: hasStirrups,
  }),
  count: number({
    label: "Bars in the layer",
    symbol: "n",
    unit: "",
    default: 3,
    slider: [1, 10, 1],
    min: 1,
    integer: true,
    group: "Confinement",
    when: hasStirrups,
  }),
  sideCover: inches("Side cover to the hook", "c_s", 2, [0.75, 9, 0.25], {
    ...metricCover,
    metricSlider: [20, 225, 5],
    group: "Hook",
  }),
  tailCover: inches("Cover beyond the hook", "c_t", 2, [0.75, 4, 0.25], {
    ...metricCover,
    metricSlider: [20, 100, 5],
    group: "Hook",
  }),
  hookTies: choice({
    label: "Ties round the hook",
    options: {none: "Too few to count", confined: "Enough to confine it"},
    default: "none",
    group: "Hook",
    help: "Ties within three bar diameters of one another; under 318-19, ties with 0.4 of the hooked bars' area.",
  }),
  hookPlace: choice({
    label: "Where the hook ends",
    options: {elsewhere: "Outside a column core", core: "Inside a column core"},
    default: "elsewhere",
    group: "Hook",
    when: ({edition}) => edition === "318-19",
  }),
};

const outputs = {
  ...lengthOutputs,
  diameters: named("Straight length in bar diameters", "N_d"),
  lapA: {...lengthOutputs.lapA, optional: true},
  lapB: {...lengthOutputs.lapB, optional: true},
  compressionLap: {...lengthOutputs.compressionLap, optional: true},
} as const;

function bondCase({input, given, sheet}: Work<typeof inputs, typeof outputs>): StraightCase & HookCase {
  const {stirrup} = input;
  const ties =
    stirrup === "none"
      ? undefined
      : {
          area: sheet.step(
            named("Stirrup legs across the split", "A_{tr}", "in²"),
            formula`2 * ${{...barArea(stirrup), label: "Area of one leg"}}`,
          ),
          spacing: given.stirrupSpacing,
          bars: given.count,
          fy: given.fy,
        };
  return {
    ...given,
    edition: input.edition,
    bar: input.bar,
    lightweight: input.concrete === "lightweight",
    epoxy: input.coating === "epoxy",
    top: input.position === "top",
    ties,
    tailCover: input.end === "hook-180" ? undefined : given.tailCover,
    confined: input.hookTies === "confined",
    inColumnCore: input.hookPlace === "core",
  };
}

/** The member and its exposure are not given, so the cover is held to the least of any: an indoor slab's. */
function checkPlacing({input, sheet}: Work<typeof inputs, typeof outputs>): void {
  const {edition, bar, stirrup} = input;
  const overStirrup =
    stirrup === "none" ? 0 : requiredCover("interior", "slab", stirrup) + standardBars[stirrup].diameter;
  const own = requiredCover("interior", "slab", bar);
  const cover = {unit: "in", clause: clauseOf(edition, "cover"), remedy: "Give it more cover."} as const;
  checkIfBroken(sheet, {...cover, name: "Cover to the bar", demand: Math.max(own, overStirrup), capacity: input.cover});
  if (input.end !== "straight") {
    const capacity = Math.min(input.sideCover, input.tailCover);
    checkIfBroken(sheet, {...cover, name: "Cover to the hook", demand: own, capacity});
  }
  checkIfBroken(sheet, clearGapCheck(edition, bar, input.spacing));
}

export const barAnchorage = calculator({
  id: "bar-anchorage",
  title: "Development and lap lengths",
  source: "ACI 318",
  page: "strength-members/anchorage",
  inputs,
  outputs,
  headline: ["straight", "hooked", "lapB"],
  metricCase: {
    ...metricMaterials,
    barSeries: "metric",
    bar: "20mm",
    cover: 40,
    spacing: 100,
    embedment: 750,
    stirrupSpacing: 200,
    sideCover: 50,
    tailCover: 50,
  },
  notChecked: ({end, usedShare}) => [
    "the greater cover of a beam, or of concrete outdoors",
    ...(end === "straight"
      ? []
      : ["ties for a hook with thin cover at a member's free end", "room for the hook's bend and tail"]),
    ...(usedShare < 1 ? ["whether the code allows credit for spare steel here"] : []),
    "where the bar may be cut off",
    "the length available for a lap, or in compression",
    "earthquake detailing",
  ],
  compute(work) {
    const {input, sheet} = work;
    const {edition} = input;
    const db = barDiameter(input.bar);
    if (input.spacing <= db.value + 1e-9)
      throw sheet.error("spacing", `leaves no concrete between ${barLabel(input.bar)} bars`);
    warnOfMaterials(sheet, input);
    checkYield(sheet, input);
    checkPlacing(work);

    sheet.section("straight");
    const bond = bondCase(work);
    const {straight, simplified, transverseIndex} = straightDevelopment(bond, sheet, input.stirrup !== "none");
    sheet.section("straight");
    const diameters = sheet.step("diameters", formula`${straight} / ${db}`);
    sheet.section("hook");
    const hooked = hookDevelopment(bond, sheet);
    sheet.section("compression");
    const compression = compressionDevelopment(bond, sheet);
    sheet.section("laps");
    const laps = lapLengths(bond, sheet);
    if (!laps)
      sheet.warn(
        `${barLabel(input.bar)} bars may not be lapped to one another (${clauseOf(edition, "largestLap")}). Use a coupler.`,
      );

    const isHooked = input.end !== "straight";
    sheet.check({
      name: isHooked ? "The hook is developed" : "The straight bar is developed",
      demand: isHooked ? hooked : straight,
      capacity: input.embedment,
      unit: "in",
      clause: clauseOf(edition, isHooked ? "hookDevelopment" : "development"),
      remedy: isHooked
        ? "Use smaller bars, confine the hooks, or widen the support."
        : "Hook the bar, or use smaller bars further apart.",
    });
    if (!isHooked && input.spacing < closestWithoutTies(input) - 1e-9)
      sheet.check({
        name: "Strong bars set close have stirrups",
        demand: db.value / 2,
        capacity: transverseIndex,
        unit: "in",
        clause: "ACI 318-19 25.4.2.2",
        remedy: words`Add stirrups across the split, or set the bars ${amount(closestWithoutTies(input), "in")} apart.`,
      });
    return {
      outputs: {
        straight,
        simplified,
        diameters,
        hooked,
        compression,
        lapA: null,
        lapB: null,
        compressionLap: null,
        ...laps,
      },
      detail: {bond},
    };
  },
});
