import {trucks} from "../../data/loads/trucks.js";
import {calculator} from "../core/calculator.js";
import {known, type Term} from "../core/expression.js";
import {formula, sumOf, type Formula} from "../core/formula.js";
import {choice, number, optionsOf} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {governingAxle, onSpan, placeAxles, worstPosition, type Axle} from "./moving-axles.js";
import {highwayImpact, laneMoment} from "./rules.js";

const source = "AASHO highway loadings";

/** Writes the statics of a truck in its worst position, and returns the moment under the governing axle. */
function truckSteps(sheet: Sheet, axles: readonly Axle[], span: Term): Formula {
  const [section] = governingAxle(axles, span.value);
  const carried = onSpan(axles, span.value).map(([x, load], index) => ({
    load: known(`Axle ${index + 1} on the span`, `P_${index + 1}`, "kip", load),
    behind: known("Its distance behind the governing axle", `d_${index + 1}`, "ft", section - x),
  }));
  const moments = (some: typeof carried): Formula => sumOf(some.map(({load, behind}) => formula`${load} * ${behind}`));
  const others = carried.filter(({behind}) => behind.value !== 0);
  const trailing = others.filter(({behind}) => behind.value > 0);

  const R = sheet.step({label: "Load on the span", symbol: "R", unit: "kip"}, sumOf(carried.map(({load}) => load)));
  if (others.length === 0) return formula`${R} * ${span} / 4`;
  const e = sheet.step(
    {label: "Resultant's distance behind the governing axle", symbol: "e", unit: "ft"},
    formula`${moments(others)} / ${R}`,
    {note: "An axle ahead of it has a negative distance."},
  );
  const arm = sheet.step(
    {label: "That axle's distance from the left support", symbol: "a", unit: "ft"},
    formula`(${span} + ${e}) / 2`,
  );
  const reaction = sheet.step({label: "Left reaction", symbol: "R_A", unit: "kip"}, formula`${R} * ${arm} / ${span}`);
  return trailing.length === 0 ? formula`${reaction} * ${arm}` : formula`${reaction} * ${arm} - ${moments(trailing)}`;
}

export const highwaySpan = calculator({
  id: "highway-span",
  title: "A design truck on a simple span",
  source: `NEH-6 2.2.5; ${source}`,
  page: "loads/highway",
  inputs: {
    truck: choice({label: "Loading", options: optionsOf(trucks), default: "HS20", source}),
    span: number({
      label: "Span",
      symbol: "L",
      unit: "ft",
      default: 40,
      slider: [8, 160, 1],
      metricSlider: [2.5, 50, 0.5],
      above: 0,
      source,
    }),
  },
  outputs: {
    wheelLoad: {label: "Heaviest wheel", symbol: "P_w", unit: "kip"},
    worstPosition: {label: "Worst position of the front axle", symbol: "x", unit: "ft"},
    truckMoment: {label: "Truck moment", symbol: "M_t", unit: "kip·ft"},
    laneMoment: {label: "Lane moment", symbol: "M_l", unit: "kip·ft"},
    impact: {label: "Impact fraction", symbol: "I", unit: ""},
    moment: {label: "Design moment, with impact", symbol: "M", unit: "kip·ft"},
  },
  metricCase: {span: 12},
  headline: ["truckMoment", "laneMoment", "moment"],
  compute({input, given: {span}, sheet}) {
    const truck = trucks[input.truck];

    sheet.section("wheel");
    const axle = known("Heaviest axle", "P_a", "kip", Math.max(...truck.axles));
    const wheelLoad = sheet.step("wheelLoad", formula`${axle} / 2`, {source});

    sheet.section("truck");
    const front = worstPosition(truck.axles, input.span);
    const truckMoment = sheet.step("truckMoment", truckSteps(sheet, placeAxles(truck.axles, front), span), {
      note: words`With the front axle ${amount(front, "ft")} from the left support.`,
    });

    sheet.section("lane");
    const laneLoad = known("Lane load", "w", "kip/ft", truck.laneLoad);
    const lanePoint = known("Concentrated load for moment", "P", "kip", truck.lanePoint);
    const lane = sheet.step("laneMoment", laneMoment.expr({laneLoad, lanePoint, span}), {source});

    sheet.section("impact");
    const impact = sheet.step("impact", highwayImpact.expr({span}), {source});
    const moment = sheet.step("moment", formula`(1 + ${impact}) * max(${truckMoment}, ${lane})`);
    return {outputs: {wheelLoad, worstPosition: front, truckMoment, laneMoment: lane, impact, moment}};
  },
});
