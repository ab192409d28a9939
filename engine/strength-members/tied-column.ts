import {exposures, mainBars} from "../../data/strength-members/detailing.js";
import {BLOCK_STRESS, editions} from "../../data/strength/editions.js";
import {barArea, barLabel} from "../concrete/aci/bar.js";
import {citing, clauseOf, type Clause} from "../concrete/aci/clauses.js";
import {checkYield} from "../concrete/aci/conditions.js";
import {beta1, warnOfMaterials} from "../concrete/aci/edition.js";
import type {SectionState} from "../concrete/aci/strain-compatibility.js";
import {barChoice, barsIn, metricCover} from "../concrete/bar-series.js";
import {calculator, type Work} from "../core/calculator.js";
import {known, named, type Term} from "../core/expression.js";
import {formula, sumOf} from "../core/formula.js";
import {choice, number, optionsOf, type Values} from "../core/inputs.js";
import {at, total} from "../core/numeric.js";
import {CAGE_BARS, clearGaps, designColumn, heaviestCage, leastGap, STEEL_RATIO, steelRatioOf} from "./column-bars.js";
import {writeRequiredSteel} from "./column-steel.js";
import {checkCover, checkLaps, tieOutputs, writeTies} from "./column-ties.js";
import {commonInputs, inches, metricMaterials} from "./inputs.js";
import {axialCap, columnOf, concreteAtSquash, landmarks, steelAtSquash, type Column} from "./interaction.js";
import {columnPhi, stateUnder} from "./loaded-section.js";

const given = {group: "Bars", when: ({bars}: Values): boolean => bars === "given"};
const count = {...given, unit: "", slider: [2, 8, 1], min: 2, max: 40, integer: true} as const;

const inputs = {
  edition: commonInputs.edition,
  axial: number({
    label: "Factored axial load",
    symbol: "P_u",
    unit: "kip",
    default: 420,
    slider: [-300, 2000, 5],
    metricSlider: [-1300, 9000, 25],
    help: "Compression is positive.",
  }),
  moment: number({
    label: "Factored moment",
    symbol: "M_u",
    unit: "kip·ft",
    default: 220,
    slider: [0, 800, 5],
    metricSlider: [0, 1100, 5],
    min: 0,
  }),
  width: inches("Width", "b", 16, [10, 36, 1], {metricSlider: [250, 900, 25]}),
  thickness: inches("Depth, in the plane of bending", "h", 20, [10, 40, 1], {metricSlider: [250, 1000, 25]}),
  bars: choice({label: "Bars", options: {given: "As below", design: "Choose for me"}, default: "given", group: "Bars"}),
  barSeries: {...commonInputs.barSeries, group: "Bars"},
  bar: barChoice(mainBars.slice(2), {...given, label: "Size", default: "#8"}),
  across: number({...count, label: "Bars across each end", symbol: "n_b", default: 3}),
  rows: number({...count, label: "Bars along each side", symbol: "n_h", default: 3}),
  cover: inches("Cover to the ties", "c_o", 1.5, [1.5, 3, 0.25], {
    ...metricCover,
    metricSlider: [40, 75, 5],
    group: "Bars",
  }),
  exposure: choice({label: "Exposure", options: optionsOf(exposures), default: "interior", group: "Bars", added: true}),
  splice: choice({
    label: "Splices",
    options: {none: "None here, or couplers", lapped: "Every bar lapped"},
    default: "none",
    group: "Bars",
    help: "A lap doubles the steel, and the limit of 8% holds there too.",
    added: true,
  }),
  fc: commonInputs.fc,
  fy: commonInputs.fy,
};

const outputs = {
  arrangement: {label: "Bars and ties", text: true},
  steel: named("Area of the bars", "A_{st}", "in²"),
  steelRatio: named("Steel ratio", "\\rho_g", "%"),
  squashLoad: named("Squash load", "P_0", "kip"),
  axialCap: named("Greatest design load", "\\phi P_{n,max}", "kip"),
  balancedLoad: named("Balanced load", "P_b", "kip"),
  balancedMoment: named("Balanced moment", "M_b", "kip·ft"),
  pureMoment: named("Strength in bending alone", "M_0", "kip·ft"),
  neutralAxis: {...named("Neutral axis at failure", "c", "in"), optional: true},
  phi: {...named("Strength reduction", "\\phi"), optional: true},
  designMoment: {...named("Moment strength", "\\phi M_n", "kip·ft"), optional: true},
  ...tieOutputs,
  shortHeight: named("Tallest that is surely short", "k\\ell_u", "ft"),
} as const;

type ColumnWork = Work<typeof inputs, typeof outputs>;

function strengthSteps(
  {given, sheet}: ColumnWork,
  column: Column,
  state: SectionState,
): Record<"neutralAxis" | "phi" | "designMoment", Term> {
  const [{edition}, h] = [column, given.thickness];
  const remarks = citing(edition, "strainCompatibility");
  const c = sheet.step("neutralAxis", state.neutralAxis, {
    ...remarks,
    note: "Found by trial, so that the design axial strength equals the load.",
  });
  const ratio = known("Block depth over neutral axis depth", "\\beta_1", "", beta1(given));
  const a = sheet.step(
    named("Depth of the stress block", "a", "in"),
    formula`min(${ratio} * ${c}, ${h})`,
    citing(edition, "stressBlock"),
  );
  const Cc = sheet.step(
    named("Force in the concrete", "C_c", "kip"),
    formula`${BLOCK_STRESS} * ${given.fc} * ${given.width} * ${a}`,
    citing(edition, "stressBlock"),
  );
  const Fs = sheet.step(
    named("Net force in the bars", "F_s", "kip"),
    total(state.layers.map(({force}) => force)) / 1000,
    {...remarks, note: "The sum of the rows in the table."},
  );
  const barMoment = total(state.layers.map(({force, depth}) => force * (h.value / 2 - depth))) / 12_000;
  const Ms = sheet.step(named("Their moment about mid-depth", "M_s", "kip·ft"), barMoment, {
    ...remarks,
    note: "Each row's force times its height above mid-depth.",
  });
  const Pn = sheet.step(named("Nominal axial strength", "P_n", "kip"), sumOf([Cc, Fs]), remarks);
  const Mn = sheet.step(
    named("Nominal moment strength", "M_n", "kip·ft"),
    formula`${Cc} * (${h} - ${a}) / 2 + ${Ms}`,
    remarks,
  );

  sheet.section("phi");
  const d = known("Depth to the farthest bars", "d_t", "in", column.thickness - column.edge);
  const strain = sheet.step(
    named("Strain in the farthest bars", "\\varepsilon_t"),
    formula`0.003 * (${d} - ${c}) / ${c}`,
    citing(edition, "planeSections"),
  );
  const work = columnPhi(column, given.axial, strain);
  const {tied, flexure} = editions[edition].phi;
  const limit =
    work.value === tied ? "The value for compression." : work.value === flexure ? "The value for bending." : undefined;
  const phi = sheet.step("phi", limit ? work.value : work, citing(edition, "axialPhi", limit));
  sheet.step(named("Design axial strength", "\\phi P_n", "kip"), formula`${phi} * ${Pn}`, {
    note: "It equals the load, as it must.",
  });
  return {
    neutralAxis: c,
    phi,
    designMoment: sheet.step("designMoment", formula`${phi} * ${Mn}`, citing(edition, "columnStrength")),
  };
}

function checkColumn({input, sheet}: ColumnWork, column: Column, designMoment: Term | null): void {
  const check = (
    name: string,
    demand: number,
    capacity: number,
    unit: "kip" | "kip·ft" | "%" | "in",
    clause: Clause,
    remedy: string,
  ): void => void sheet.check({name, demand, capacity, unit, clause: clauseOf(input.edition, clause), remedy});
  const percent = 100 * steelRatioOf(column);
  if (input.axial >= 0)
    check("Axial load", input.axial, column.cap, "kip", "axialCap", "Enlarge the column, or use stronger concrete.");
  else check("Axial tension", -input.axial, column.pull, "kip", "columnStrength", "Add steel.");
  if (designMoment || input.moment > 0)
    check(
      "Moment at this load",
      input.moment,
      designMoment?.value ?? 0,
      "kip·ft",
      "columnStrength",
      "Deepen the column, or add bars at its ends.",
    );
  check("Least steel", 100 * STEEL_RATIO.least, percent, "%", "columnSteel", "Add steel, or use a smaller column.");
  check("Greatest steel", percent, 100 * STEEL_RATIO.greatest, "%", "columnSteel", "Enlarge the column.");
  check(
    "Clear gap between bars",
    leastGap(column),
    Math.min(...clearGaps(column)),
    "in",
    "columnSpacing",
    "Use fewer, larger bars.",
  );
}

export const tiedColumn = calculator({
  id: "tied-column",
  title: "A short tied column",
  source: "ACI 318",
  page: "strength-members/columns",
  inputs,
  outputs,
  headline: ["axialCap", "designMoment", "steelRatio"],
  metricCase: {
    ...metricMaterials,
    barSeries: "metric",
    axial: 1900,
    moment: 300,
    width: 400,
    thickness: 500,
    bar: "25mm",
    cover: 40,
  },
  notChecked: ({splice}) => [
    "slenderness, and the moment that it adds",
    "other load cases, above all the least axial load",
    "bending about the other axis",
    "shear",
    splice === "lapped" ? "length of laps, and dowels" : "splices and dowels",
    "fire rating and earthquake detailing",
  ],
  compute(work) {
    const {input, given, sheet} = work;
    const {edition} = input;
    warnOfMaterials(sheet, input);
    const isLapped = input.splice === "lapped";
    const enough =
      input.bars === "given" ? columnOf(input, input) : designColumn(input, input.axial, input.moment, isLapped);
    const column = enough ?? heaviestCage(input, isLapped) ?? heaviestCage(input);
    if (!column) {
      const sizes = barsIn(input.barSeries, CAGE_BARS).map(barLabel);
      throw sheet.error(
        input.width <= input.thickness ? "width" : "thickness",
        `suits no cage of ${at(sizes, -1)} to ${at(sizes, 0)} bars within the limits on steel and spacing`,
      );
    }
    for (const side of ["width", "thickness"] as const)
      if (input[side] <= 2 * column.edge) throw sheet.error(side, "leaves no room for bars inside the cover");

    sheet.section("axial");
    const gross = sheet.step(named("Gross area", "A_g", "in²"), formula`${given.width} * ${given.thickness}`);
    writeRequiredSteel(sheet, column, {...given, gross}, input.bars === "design" && !!enough);
    const steel = sheet.step("steel", formula`${known("Bars", "n", "", column.count)} * ${barArea(column.bar)}`);
    if (steel.value >= gross.value / 2) throw sheet.error("bar", "cannot fit in this column in such numbers");
    const remarks = citing(edition, "squashLoad");
    const shares = [
      sheet.step(
        named("Carried by the concrete", "P_c", "kip"),
        concreteAtSquash.expr({...given, gross, steel}),
        remarks,
      ),
      sheet.step(named("Carried by the bars", "P_s", "kip"), steelAtSquash.expr({...given, steel}), remarks),
    ];
    const squash = sheet.step("squashLoad", sumOf(shares), remarks);
    const cap = sheet.step(
      "axialCap",
      axialCap.expr({
        phi: known("Strength reduction in compression", "\\phi_c", "", editions[edition].phi.tied),
        squash,
      }),
      citing(edition, "axialCap"),
    );

    sheet.section("forces");
    const state = stateUnder(column, input.axial);
    const strength = state ? strengthSteps(work, column, state) : {neutralAxis: null, phi: null, designMoment: null};

    sheet.section("detailing");
    const steelRatio = sheet.step("steelRatio", formula`${steel} / ${gross}`, citing(edition, "columnSteel"));
    const lappedRatio = sheet.step("lappedRatio", formula`2 * ${steelRatio}`);
    const side = known("Shorter side", "t", "in", Math.min(input.width, input.thickness));
    const ties = writeTies(sheet, column, side);
    checkColumn(work, column, strength.designMoment);
    checkLaps(sheet, column, isLapped);
    checkCover(sheet, column, input.exposure);
    checkYield(sheet, input);
    sheet.section("short");
    const shortHeight = sheet.step("shortHeight", formula`22 * 0.3 * ${side}`, citing(edition, "slenderness"));
    const failed = sheet.checks.find(({pass}) => !pass);
    if (!enough && failed)
      sheet.warn(
        `No cage is enough, so the heaviest that fits is shown. What governs is “${failed.name}”. Enlarge the column${input.axial > 0 ? ", or use stronger concrete" : ""}.`,
      );

    const points = landmarks(column);
    const marked = {
      balancedLoad: points.balanced.axial,
      balancedMoment: points.balanced.moment,
      pureMoment: points.bending.moment,
    };
    return {
      outputs: {
        ...ties,
        steel,
        steelRatio,
        squashLoad: squash,
        axialCap: cap,
        ...marked,
        ...strength,
        lappedRatio,
        shortHeight,
      },
      detail: {column, state, points},
    };
  },
});
