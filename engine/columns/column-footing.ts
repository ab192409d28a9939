import {STEEL_RATIOS, TWO_WAY_BOND} from "../../data/columns/practice.js";
import {bars} from "../../data/concrete/bars.js";
import {balancedConstants} from "../concrete/allowable/balanced.js";
import {bondStress, leverArmShearStress, nominalShearStress} from "../concrete/allowable/shear.js";
import {allowableBond, allowableStresses, shearLimits, warnOfStrength} from "../concrete/allowable/stresses.js";
import {barWords} from "../concrete/bar-options.js";
import {calculator, type Calculator, type OutputsOf, type Work} from "../core/calculator.js";
import {known, named, term, type Operand} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import type {Unit} from "../core/units.js";
import {amount, words, type Words} from "../core/words.js";
import {barDiameter, strengthInput1932} from "../detailing/inputs.js";
import {allowableSoilInput} from "../earth/foundation.js";
import {
  allowableBearing,
  anchorageLength,
  barReach,
  chooseMat,
  designColumnFooting,
  faceShears,
  fullWidthCoefficient,
  GOVERNS,
  isStubby,
  leastFootingSpacing,
  loadOutside,
  momentCoefficients,
  soilPressure,
  steelForMoment,
  THICKEST_BLOCK,
  twoWayDepth,
  warnOfThinFooting,
  WIDEST_BLOCK,
  type FootingMat,
} from "./footing-rules.js";
import {safeColumnStress} from "./spiral-rules.js";
import {STOCK_1932, type Stock} from "./stock.js";

const source = "Paulsen, Values of C for square footings";
const practice = "Practice of 1932, inferred";

const inputs = {
  load: number({
    label: "Column load",
    symbol: "P",
    unit: "lb",
    default: 94_400,
    slider: [20_000, 600_000, 200],
    metricSlider: [100, 2700, 5],
    above: 0,
    source,
  }),
  column: number({
    label: "Side of the column",
    symbol: "a",
    unit: "in",
    default: 14,
    slider: [10, 36, 1],
    metricSlider: [250, 900, 25],
    above: 0,
    help: "For a round column, give 0.89 of its diameter.",
    source,
  }),
  side: number({
    label: "Side of the footing",
    symbol: "B",
    unit: "ft",
    default: 5,
    slider: [3.5, 16, 0.25],
    min: 1,
    max: WIDEST_BLOCK,
    source,
  }),
  thickness: number({
    label: "Thickness",
    symbol: "t",
    unit: "in",
    default: 19,
    slider: [10, 60, 1],
    metricSlider: [250, 1500, 25],
    min: 6,
    source: practice,
  }),
  allowableSoil: number({
    ...allowableSoilInput,
    default: 4500,
    slider: [1500, 10_000, 250],
    metricSlider: [70, 480, 10],
    source: "The site's soil",
  }),
  fc: strengthInput1932,
  section: choice({
    label: "Moment from",
    options: {trapezoid: "A trapezoid, as Paulsen", "full-width": "The full width, as today"},
    default: "trapezoid",
    source,
  }),
  ends: choice({
    label: "Bars",
    options: {straight: "Straight", hooked: "Hooked"},
    default: "straight",
    source: practice,
  }),
};

const outputs = {
  pressure: {label: "Pressure on the soil", symbol: "q", unit: "psf"},
  coefficient: {label: "Moment coefficient", symbol: "C", unit: "in"},
  moment: {label: "Face moment", symbol: "M", unit: "lb·in"},
  depth: {label: "Effective depth", symbol: "d", unit: "in"},
  punching: {label: "Punching stress", symbol: "v_p", unit: "psi"},
  diagonalTension: {label: "Diagonal tension", symbol: "v", unit: "psi"},
  requiredSteel: {label: "Steel for moment, each way", symbol: "A_s", unit: "in²"},
  bond: {label: "Bond stress", symbol: "u", unit: "psi"},
  bars: {label: "Bars each way", text: true},
  designSide: {label: "Side of the thinnest footing", symbol: "B_d", unit: "ft", optional: true},
  designThickness: {label: "Least thickness", symbol: "t_d", unit: "in", optional: true},
} as const;

type Worked = {outputs: OutputsOf<typeof outputs, Operand, Words>; detail: {mat: FootingMat}};

function compute(
  {input, given: {load, column: a, side: b, thickness, fc: strength}, sheet}: Work<typeof inputs, typeof outputs>,
  stock: Stock,
): Worked {
  warnOfStrength(sheet, "paulsen", input.fc);
  if (12 * input.side <= input.column)
    throw sheet.error("side", words`is no wider than the column's ${amount(input.column, "in")}`);
  const {fc, section} = input;
  const [columnStress, strongest] = [input.load / input.column ** 2, safeColumnStress(STEEL_RATIOS.greatest, fc)];
  if (columnStress > strongest)
    sheet.warn(
      words`The column itself is too small. It carries ${amount(columnStress, "psi", 3)}, and even 6% of steel allows only ${amount(strongest, "psi", 3)}.`,
    );
  const footing = {...input, side: 12 * input.side, hooked: input.ends === "hooked"};
  const [mat, design, stresses] = [
    chooseMat(footing, stock),
    designColumnFooting(footing, stock),
    allowableStresses("paulsen", fc),
  ];
  const [bar, {j, R}] = [bars[mat.bar], balancedConstants(stresses)];
  const works = design
    ? words`A footing ${amount(design.side / 12, "ft")} square and ${amount(design.thickness, "in")} thick passes every check.`
    : words`No block up to ${amount(THICKEST_BLOCK, "in")} thick works. Enlarge the column, or carry it on piles.`;
  const check = (name: string, demand: Operand, capacity: Operand, unit: Unit, change: string): void =>
    void sheet.check({
      name,
      demand,
      capacity,
      unit,
      clause: name === "Soil pressure" ? "Statics" : practice,
      remedy: words`${change} ${works}`,
    });

  sheet.section("soil");
  const pressure = sheet.step("pressure", soilPressure.expr({load, b, thickness}));
  check("Soil pressure", pressure, input.allowableSoil, "psf", "Widen the footing.");

  sheet.section("moment");
  const coefficient = sheet.step("coefficient", momentCoefficients[section].expr({a, b}), {
    note: section === "trapezoid" ? "Inferred from Paulsen's one example." : "On a section right across the footing.",
  });
  const moment = sheet.step("moment", formula`${coefficient} * ${load}`, {source});

  sheet.section("shear");
  const cover = known("Clear cover", "c_c", "in", stock.footingCover);
  const depth = sheet.step("depth", twoWayDepth.expr({thickness, cover, diameter: barDiameter(bar.diameter)}), {
    note: words`To the middle of the two layers, above ${cover} of cover.`,
  });
  const force = (label: string, symbol: string, inner: Operand): Operand =>
    sheet.step({label, symbol, unit: "lb"}, loadOutside.expr({load, inner, b}));
  const punching = sheet.step(
    "punching",
    nominalShearStress.expr({shear: force("Load outside the column", "V_p", a), width: formula`4 * ${a}`, depth}),
  );
  const inner = sheet.step(
    {label: "Side of the 45° pyramid", symbol: "c", unit: "in"},
    formula`min(${a} + 2 * ${depth}, ${b})`,
  );
  const diagonalTension = sheet.step(
    "diagonalTension",
    leverArmShearStress.expr({
      shear: force("Load outside the pyramid", "V_c", inner),
      width: formula`4 * ${inner}`,
      depth,
    }),
  );
  check("Punching", punching, stresses.punchingShear, "psi", "Thicken the footing, or enlarge the column.");
  check(
    "Diagonal tension",
    diagonalTension,
    shearLimits(fc, footing.hooked).concrete,
    "psi",
    footing.hooked ? "Thicken the footing." : "Thicken the footing, or hook its bars.",
  );

  warnOfThinFooting(sheet, depth.value);

  sheet.section("bearing");
  const bearing = sheet.step(named("Stress under the column", "f_b", "psi"), formula`${load} / ${a}^2`);
  const bearable = sheet.step(
    named("Allowable bearing stress", "r_a", "psi"),
    allowableBearing.expr({fc: strength, a, b}),
    {source: "Joint Committee, 1924"},
  );
  check("Bearing under the column", bearing, bearable, "psi", "Enlarge the column, or stand it on a pedestal.");

  sheet.section("bars");
  const steel = term({label: "Allowable steel stress", symbol: "f_s", unit: "psi"}, stresses.steel);
  const arm = term({label: "Lever arm ratio at balanced stresses", symbol: "j", unit: ""}, j);
  const requiredSteel = sheet.step("requiredSteel", steelForMoment({moment, steel, j: arm, depth}));
  const shear = sheet.step(
    {label: "Shear at one face", symbol: "V", unit: "lb"},
    faceShears[section].expr({load, a, b}),
  );
  const perimeter = sheet.step(
    {label: "Perimeter of the bars", symbol: "\\Sigma o", unit: "in"},
    mat.count * bar.perimeter,
    {
      note: words`${mat.count} bars, ${barWords(bar)}, at ${amount(mat.spacing, "in", 3)}. ${GOVERNS[mat.governs]} decides their number.`,
    },
  );
  const bond = sheet.step("bond", bondStress.expr({shear, perimeter, depth}));
  const [balanced, provided] = [R * footing.side * depth.value ** 2, mat.count * bar.area];
  const grip = term(named("Allowable bond stress", "u_a", "psi"), TWO_WAY_BOND * allowableBond("paulsen", fc, bar));
  check("Concrete in bending", moment, balanced, "lb·in", "Thicken the footing.");
  check("Steel in bending", requiredSteel, provided, "in²", "Add bars.");
  check("Bond", bond, grip, "psi", "Add bars.");
  if (!isStubby(footing)) {
    const length = sheet.step(
      named("Length that anchors the bars", "\\ell_a", "in"),
      anchorageLength.expr({moment, stress: grip, perimeter, depth}),
    );
    const reach = barReach({projection: (footing.side - a.value) / 2, cover});
    check("Anchorage of the bars", length, reach, "in", "Widen or thicken the footing.");
  }
  const rise = fullWidthCoefficient({a, b}) / coefficient.value;
  const overloaded = (name: string, demand: number, capacity: number, unit: Unit): void => {
    if (demand <= capacity && rise * demand > capacity)
      sheet.warn(
        words`With the moment from the full width, as statics requires, “${name}” would fail: ${amount(rise * demand, unit, 3)} against ${amount(capacity, unit, 3)}.`,
      );
  };
  overloaded("Concrete in bending", moment.value, balanced, "lb·in");
  overloaded("Steel in bending", requiredSteel.value, provided, "in²");
  check(
    "Room for the bars",
    leastFootingSpacing(mat.bar, stock),
    mat.spacing,
    "in",
    `${GOVERNS[mat.governs]} needs more bars than fit. Thicken the footing.`,
  );
  return {
    outputs: {
      pressure,
      coefficient,
      moment,
      depth,
      punching,
      diagonalTension,
      requiredSteel,
      bond,
      bars: mat.fits ? words`${mat.count} × ${barWords(bar)}` : "none fit",
      designSide: design ? design.side / 12 : null,
      designThickness: design?.thickness ?? null,
    },
    detail: {mat},
  };
}

/** The lesson, with the bars and round sizes of any stock. */
export function columnFootingOf(stock: Stock): Calculator<typeof inputs, typeof outputs, Worked["detail"]> {
  return calculator({
    id: "column-footing",
    title: "Square column footing",
    source,
    page: "columns/footings",
    inputs,
    outputs,
    metricCase: {load: 420, column: 350, side: 1.5, thickness: 475, allowableSoil: 220, fc: 14},
    headline: ["moment", "bars"],
    notChecked: ({section}) => [
      ...(section === "trapezoid" ? ["bending and bond on a section right across the footing"] : []),
      "settlement, and the depth of the base below frost",
      "moment or sideways force from the column",
      "the weight of soil or floor over the footing",
      "the dowels, and the depth to anchor them",
      "the least steel of later codes",
    ],
    compute: (work) => compute(work, stock),
  });
}

export const columnFooting = columnFootingOf(STOCK_1932);
