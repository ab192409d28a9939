import {calculator} from "../core/calculator.js";
import type {Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {designProjection} from "./earth-load.js";
import {
  checkFriction,
  checkProjection,
  conduitWidth,
  fillHeight,
  kMu,
  loadOutput,
  method,
  projectionRatio,
  settlementRatio,
  source,
  unitWeight,
} from "./fill.js";
import {solveProjection} from "./projection.js";
import {
  completeCoefficient,
  GREATEST_K_MU,
  growthFactor,
  handbookIncompleteCoefficient,
  incompleteCoefficient,
  lateralRatioOfProduct,
  prismLoad,
  sidePressure,
} from "./rules.js";

const PLANE_SOURCES = {
  "es-22": {source: "NEH-6 ES-22, sheet 1", note: "The root of the equal-settlement equation."},
  spangler: {source: "Spangler", note: "The root of Spangler's fuller condition."},
};

export const projectingConduit = calculator({
  id: "projecting-conduit",
  title: "Load on a rigid projecting conduit",
  source: `${source}, ES-22`,
  page: "conduits/projecting",
  inputs: {
    fillHeight: {...fillHeight, default: 20},
    conduitWidth: {...conduitWidth, default: 6},
    projectionRatio: {...projectionRatio, slider: [-0.5, 1.6, 0.05] as const, min: undefined},
    settlementRatio,
    unitWeight,
    kMu,
    method,
  },
  outputs: {
    settlementProduct: {label: "Settlement ratio times projection", symbol: "\\delta\\rho", unit: ""},
    fillRatio: {label: "Fill height in conduit widths", symbol: "h", unit: ""},
    planeRatio: {label: "Height of equal settlement in widths", symbol: "h_e", unit: "", optional: true},
    planeHeight: {label: "Height of equal settlement", symbol: "H_e", unit: "ft", optional: true},
    condition: {label: "Projection condition", text: true},
    growth: {label: "Growth factor", symbol: "A", unit: "", optional: true},
    coefficient: {label: "Load coefficient", symbol: "C_c", unit: ""},
    load: loadOutput,
    pressure: {label: "Average pressure on the conduit", symbol: "p", unit: "psf"},
    pipePressure: {label: "Pressure on the top 120° of a round pipe", symbol: "p_{120}", unit: "psf"},
    loadRatio: {label: "Load over the weight above", symbol: "R", unit: "", optional: true},
    lateralRatio: {label: "Lateral pressure ratio", symbol: "K", unit: "", optional: true},
    sidePressure: {label: "Side pressure, level with the top", symbol: "p_s", unit: "psf", optional: true},
  },
  metricCase: {fillHeight: 6, conduitWidth: 1.8, unitWeight: 19},
  headline: ["coefficient", "load", "loadRatio"],
  compute({input, given, sheet}) {
    checkProjection(sheet, input);
    checkFriction(sheet, input);
    const {fillHeight: H, conduitWidth: width, unitWeight, kMu} = given;

    sheet.section("ratios");
    const projection =
      input.projectionRatio < 0
        ? sheet.step(
            {label: "Projection ratio for design", symbol: "\\rho", unit: ""},
            designProjection(input.projectionRatio),
            {
              source,
              note: "The rule for negative projection.",
            },
          )
        : given.projectionRatio;
    const settlementProduct = sheet.step("settlementProduct", formula`${given.settlementRatio} * ${projection}`);
    const fillRatio = sheet.step("fillRatio", formula`${H} / ${width}`);
    const ratios = {kMu: input.kMu, settlementProduct: settlementProduct.value, fillRatio: fillRatio.value};
    const solution = solveProjection(ratios, input.method);

    sheet.section("plane");
    const planeRatio =
      solution.planeRatio === null ? null : sheet.step("planeRatio", solution.planeRatio, PLANE_SOURCES[input.method]);
    const planeHeight = planeRatio && sheet.step("planeHeight", formula`${planeRatio} * ${width}`);

    sheet.section("coefficient");
    let growth: Term | null = null;
    let coefficient: Term;
    if (solution.isComplete || !planeRatio) {
      coefficient = sheet.step("coefficient", completeCoefficient.expr({kMu, fillRatio}), {
        source: "NEH-6 ES-22, sheet 2",
        note: "Complete projection: the fill ends before the settlements become equal.",
      });
    } else {
      growth = sheet.step("growth", growthFactor.expr({kMu, planeRatio}), {source: "NEH-6 ES-22, sheet 2"});
      const note = "Incomplete projection: the plane of equal settlement lies within the fill.";
      coefficient =
        input.method === "es-22"
          ? sheet.step("coefficient", handbookIncompleteCoefficient.expr({growth, fillRatio, settlementProduct}), {
              source: "NEH-6 eq. 6.2-13",
              note,
            })
          : sheet.step("coefficient", incompleteCoefficient.expr({growth, kMu, fillRatio, planeRatio}), {
              source: "Spangler",
              note,
            });
    }

    sheet.section("load");
    const load = sheet.step("load", prismLoad.expr({coefficient, unitWeight, width}), {source: "NEH-6 eq. 6.2-14"});
    const loadRatio =
      input.fillHeight > 0 ? sheet.step("loadRatio", formula`${load} / (${unitWeight} * ${H} * ${width})`) : null;

    sheet.section("pressure");
    const pressure = sheet.step("pressure", formula`${load} / ${width}`, {source});
    const pipePressure = sheet.step("pipePressure", formula`${load} / (${width} * sin(60°))`, {source});

    sheet.section("sides");
    const lateralRatio =
      input.kMu > GREATEST_K_MU
        ? null
        : sheet.step("lateralRatio", lateralRatioOfProduct.expr({kMu}), {
            source: "NEH-6 figure 6.2-8",
            note: "Equation 6.2-9 solved for K, on the rising side of the curve.",
          });
    const side = lateralRatio && sheet.step("sidePressure", sidePressure.expr({lateralRatio, unitWeight, depth: H}));

    const condition = solution.isComplete ? "complete" : "incomplete";
    return {
      outputs: {
        settlementProduct,
        fillRatio,
        planeRatio,
        planeHeight,
        condition,
        growth,
        coefficient,
        load,
        pressure,
        pipePressure,
        loadRatio,
        lateralRatio,
        sidePressure: side,
      },
      detail: {ratios},
    };
  },
});
