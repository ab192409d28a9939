import {slabSupports} from "../../data/strength/supports.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {floorSupports, TABLE_STRENGTH} from "../../data/working-stress/paulsen.js";
import {bondStress, leverArmShearStress} from "../concrete/allowable/shear.js";
import {allowableBond, allowableStresses} from "../concrete/allowable/stresses.js";
import {checkSomeBarsServe, describeBars} from "../concrete/bar-layouts.js";
import {STRIP} from "../concrete/bar-measures.js";
import {barOptions} from "../concrete/bar-options.js";
import {calculator} from "../core/calculator.js";
import {term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, optionsOf} from "../core/inputs.js";
import {ANY_BAR} from "./bar-inputs.js";
import {writeAllowables, writeBalanced, writeRectangleSteel} from "./design-steps.js";
import {designFloor, floorRemedy, floorRequest} from "./floor-design.js";
import {checkedOutputs, NOT_CHECKED, sizeInput, strengthInput} from "./inputs.js";
import {warnOfSpan} from "./proportions.js";
import {safeSlabLoad, slabWeight} from "./rules.js";
import {requiredSlabSteel} from "./slab-design.js";
import {checkNamedBars, spacingInput, writeSlabCheck} from "./slab-steps.js";

const code = "paulsen";
const clause = "Paulsen, pages 30 to 32";

export const workingStressSlab = calculator({
  id: "working-stress-slab",
  title: "One-way floor slab by working stress",
  source: "Paulsen, pages 25 to 33",
  page: "working-stress/slabs",
  inputs: {
    span: number({
      label: "Clear span",
      symbol: "L",
      unit: "ft",
      default: 9,
      slider: [4, 18, 0.25],
      min: 0.5,
      max: 200,
      group: "Load",
    }),
    load: number({
      label: "Superimposed load",
      symbol: "q",
      unit: "psf",
      default: 100,
      slider: [0, 600, 5],
      metricSlider: [0, 30, 0.25],
      min: 0,
      group: "Load",
      help: "Everything but the slab's own weight.",
    }),
    support: choice({
      label: "Ends",
      options: optionsOf(floorSupports),
      default: "simple",
      group: "Load",
    }),
    thickness: {...sizeInput("Thickness", "h", 4.5, [3, 12, 0.5]), min: 2},
    fc: strengthInput(TABLE_STRENGTH, [2000, 3000, 100]),
    bar: choice({
      label: "Bar size",
      options: {...ANY_BAR, ...barOptions(workingStressCodes[code].bars)},
      default: "any",
      group: "Bars",
    }),
    spacing: spacingInput(code),
  },
  outputs: {
    weight: {label: "Weight of the slab", symbol: "U", unit: "psf"},
    moment: {label: "Moment", symbol: "M", unit: "lb·ft/ft"},
    balancedMoment: {label: "Balanced moment", symbol: "M_b", unit: "lb·ft/ft"},
    balancedSteel: {label: "Balanced steel", symbol: "A_{sb}", unit: "in²/ft"},
    safeLoad: {label: "Safe load in bending", symbol: "q_b", unit: "psf"},
    steel: {label: "Steel needed", symbol: "A_s", unit: "in²/ft", optional: true},
    steelByMoment: {label: "Steel in proportion to the moment", symbol: "A_{sM}", unit: "in²/ft"},
    steelByLoad: {label: "Steel in proportion to the load: unsafe", symbol: "A_{sq}", unit: "in²/ft", optional: true},
    bars: {label: "Bars", text: true},
    shearStress: {label: "Shear stress", symbol: "v", unit: "psi"},
    bondStress: {label: "Bond stress", symbol: "u", unit: "psi", optional: true},
    ...checkedOutputs,
  },
  headline: ["safeLoad", "steel", "bars"],
  metricCase: {span: 2.8, load: 5, thickness: 120, fc: 14},
  notChecked: ({support}) => [
    "deflection",
    "concentrated loads and openings",
    support === "simple"
      ? "anchorage of the bars in the supports"
      : "the length and anchorage of the top and bottom bars",
    ...(support === "simple" ? [] : ["unequal spans, and load on only some of them"]),
    "temperature steel across the span",
    "cover against fire or weather",
  ],
  compute({input, given, sheet}) {
    const {span: L, load: q, thickness: h} = given;
    const {divisor, shear: share, today} = floorSupports[input.support];
    warnOfSpan(sheet, input.span, input.thickness, slabSupports[today].slenderness);
    const cover = term({label: "Face to centre of bars", symbol: "d'", unit: "in"}, workingStressCodes[code].slabCover);

    sheet.section("constants");
    const balanced = writeBalanced(sheet, writeAllowables(sheet, code, given.fc));

    sheet.section("load");
    const weight = sheet.step("weight", slabWeight.expr({thickness: h}));
    const moment = sheet.step("moment", formula`(${q} + ${weight}) * ${L}^2 / ${divisor}`);

    sheet.section("capacity");
    const depth = sheet.step({label: "Effective depth", symbol: "d", unit: "in"}, formula`${h} - ${cover}`);
    const balancedMoment = sheet.step("balancedMoment", formula`${balanced.R} * ${STRIP} * ${depth}^2`, {
      source: "Paulsen, page 26",
    });
    const balancedSteel = sheet.step("balancedSteel", formula`${balanced.p} * ${STRIP} * ${depth}`, {
      source: "Paulsen, page 26",
    });

    sheet.section("safe-load");
    const safeLoad = sheet.step("safeLoad", safeSlabLoad.expr({divisor, moment: balancedMoment, span: L, weight}), {
      source: clause,
    });
    if (safeLoad.value < 0)
      sheet.warn("The safe load is negative: the slab cannot carry its own weight over this span.");

    sheet.section("areas");
    const slab = floorRequest(input);
    const needed = requiredSlabSteel(slab);
    const terms = {moment, balancedMoment, depth, compressionDepth: cover, deductsDisplacedConcrete: false};
    const steel =
      needed?.compressionSteel === 0
        ? writeRectangleSteel(sheet, {...terms, symbol: "A_s", unit: "in²/ft"}, balanced, needed).steel
        : null;

    sheet.section("shortcuts");
    const steelByMoment = sheet.step("steelByMoment", formula`${moment} / ${balancedMoment} * ${balancedSteel}`, {
      source: "Paulsen",
    });
    const steelByLoad =
      safeLoad.value > 0
        ? sheet.step("steelByLoad", formula`${q} / ${safeLoad} * ${balancedSteel}`, {source: "Paulsen"})
        : null;

    sheet.section("shear");
    const shear = sheet.step(
      {label: "Shear at the support", symbol: "V", unit: "lb/ft"},
      formula`${share} * (${q} + ${weight}) * ${L}`,
    );
    const shearStress = sheet.step("shearStress", leverArmShearStress.expr({shear, width: STRIP, depth}));
    const reinforced = checkNamedBars(sheet, slab, input) ?? designFloor(input);
    const perimeter =
      reinforced &&
      term({label: "Perimeter of the bars", symbol: "\\Sigma o", unit: "in/ft"}, reinforced.bars.perimeter);
    const bond =
      perimeter && sheet.step("bondStress", bondStress.expr({shear, perimeter, depth: term(depth, reinforced.depth)}));

    const allowedShear = allowableStresses(code, input.fc).shear;
    const allowedBond = reinforced ? allowableBond(code, input.fc, reinforced.bars.bar) : 0;
    const serves = bond && bond.value <= allowedBond && shearStress.value <= allowedShear;
    const remedy = serves ? undefined : floorRemedy(input);
    const worked = reinforced && writeSlabCheck(sheet, slab, reinforced, {...balanced, thickness: h, moment});
    if (!reinforced)
      sheet.check({
        name: "Moment that the concrete can balance",
        demand: moment,
        capacity: balancedMoment,
        unit: "lb·ft/ft",
        clause,
        remedy,
      });
    sheet.check({name: "Shear stress", demand: shearStress, capacity: allowedShear, unit: "psi", clause, remedy});
    if (bond)
      sheet.check({
        name: "Bond stress",
        demand: bond,
        capacity: allowedBond,
        unit: "psi",
        clause,
        remedy: input.bar === "any" ? remedy : "Use smaller bars, closer together.",
      });
    else if (remedy) checkSomeBarsServe(sheet, clause, remedy);

    const bars = reinforced ? describeBars(reinforced.bars) : "No design";
    return {
      outputs: {
        ...(worked ?? NOT_CHECKED),
        weight,
        moment,
        balancedMoment,
        balancedSteel,
        safeLoad,
        steel,
        steelByMoment,
        steelByLoad,
        bars,
        shearStress,
        bondStress: bond ?? null,
      },
      detail: {reinforced, divisor},
    };
  },
});
