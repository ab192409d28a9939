import {backfills, blanketTests, WATER_WEIGHT} from "../../data/earth/soils.js";
import {calculator} from "../core/calculator.js";
import {term, type Term} from "../core/expression.js";
import {formula, sumOf} from "../core/formula.js";
import {choice, number, optionsOf} from "../core/inputs.js";
import {interpolate, pairs, total, type Point} from "../core/numeric.js";
import {amount, words} from "../core/words.js";
import {wallInputs} from "./wall.js";

const source = "NEH-6 2.2.2";
const table = "NEH-6 table 6.2-1";

/** [depth, pressure] at each corner of a pressure diagram. */
type Diagram = readonly Point[];

/** Raises a diagram to full water pressure, wherever that is more, down to the bottom of a crack. */
function withCrack(earth: Diagram, crackDepth: number): Diagram {
  const atTip: Point = [crackDepth, interpolate(earth, crackDepth)];
  const cracked: Point[] = [[0, 0]];
  for (const [[z0, p0], [z1, p1]] of pairs([...earth.filter(([depth]) => depth < crackDepth), atTip])) {
    const [excess0, excess1] = [WATER_WEIGHT * z0 - p0, WATER_WEIGHT * z1 - p1];
    if (excess0 * excess1 < 0) {
      const crossing = z0 + ((z1 - z0) * excess0) / (excess0 - excess1);
      cracked.push([crossing, WATER_WEIGHT * crossing]);
    }
    cracked.push([z1, Math.max(p1, WATER_WEIGHT * z1)]);
  }
  const below = earth.filter(([depth]) => depth > crackDepth);
  return below.length ? [...cracked, atTip, ...below] : cracked;
}

function resultantOf(diagram: Diagram, height: number): {force: number; moment: number} {
  const bands = pairs(diagram).map(([[z0, p0], [z1, p1]]) => {
    const force = ((p0 + p1) / 2) * (z1 - z0);
    return {force, moment: force * (height - z1) + ((2 * p0 + p1) * (z1 - z0) ** 2) / 6};
  });
  return {force: total(bands.map(({force}) => force)), moment: total(bands.map(({moment}) => moment))};
}

export const equivalentFluid = calculator({
  id: "equivalent-fluid",
  title: "Equivalent fluid pressure and drainage",
  source: `${source}, table 6.2-1`,
  page: "earth/drainage",
  inputs: {
    soil: choice({label: "Backfill", options: optionsOf(backfills), default: "silt", source: table}),
    drainage: choice({
      label: "Drainage",
      options: {A: "A: rain only, well drained", B: "B: runoff, poorly drained"},
      default: "A",
      source: table,
    }),
    height: wallInputs.height,
    waterHeight: number({
      label: "Water table above base",
      symbol: "h_w",
      unit: "ft",
      default: 0,
      slider: [0, 20, 0.25],
      min: 0,
      source,
    }),
    crackDepth: number({
      label: "Flooded crack depth",
      symbol: "z_c",
      unit: "ft",
      default: 0,
      slider: [0, 15, 0.25],
      min: 0,
      source,
    }),
    blanketWidth: number({
      label: "Sand blanket width",
      symbol: "B",
      unit: "ft",
      default: 0,
      slider: [0, 20, 0.25],
      min: 0,
      source: `${source}, figure 6.2-6`,
    }),
  },
  outputs: {
    drainedMoment: {label: "Moment of the drained backfill", symbol: "M_0", unit: "lb·ft/ft"},
    waterMoment: {label: "Added by the water table", symbol: "M_w", unit: "lb·ft/ft"},
    blanketMoment: {label: "Change from the sand blanket", symbol: "M_b", unit: "lb·ft/ft"},
    crackMoment: {label: "Added by the flooded crack", symbol: "M_c", unit: "lb·ft/ft"},
    moment: {label: "Moment at the base", symbol: "M", unit: "lb·ft/ft"},
    thrust: {label: "Thrust", symbol: "P", unit: "lb/ft"},
    arm: {label: "Height of the thrust", symbol: "e", unit: "ft"},
  },
  metricCase: {height: 3.6},
  headline: ["thrust", "moment"],
  compute({input, given: {height: H, waterHeight: hw, blanketWidth}, sheet}) {
    const wall = words`the wall's height of ${amount(input.height, "ft")}`;
    if (input.waterHeight > input.height) throw sheet.error("waterHeight", words`is above ${wall}`);
    if (input.crackDepth > input.height) throw sheet.error("crackDepth", words`is more than ${wall}`);
    const soil = backfills[input.soil];
    const fluid = (label: string, symbol: string, value: number, note: string): Term =>
      sheet.step({label, symbol, unit: "pcf"}, value, {source: table, note});

    sheet.section("drained");
    const state = input.soil === "mud" ? "Fluid mud does not drain." : `${soil.label}, condition ${input.drainage}.`;
    const drained = fluid("Equivalent fluid weight", "w_e", soil[input.drainage] ?? soil.saturated, state);
    const drainedMoment = sheet.step("drainedMoment", formula`${drained} * ${H}^3 / 6`, {source: "NEH-6 ES-4"});

    sheet.section("water");
    const saturated = fluid("Saturated fluid weight", "w_{sat}", soil.saturated, "Soil and water together.");
    const waterMoment = sheet.step("waterMoment", formula`(${saturated} - ${drained}) * ${hw}^3 / 6`);

    sheet.section("blanket");
    const width = sheet.step(
      {label: "Relative width of the blanket", symbol: "r", unit: ""},
      formula`${blanketWidth} / ${H}`,
    );
    const effect = sheet.step(
      {label: "Effectiveness of the blanket", symbol: "\\eta", unit: ""},
      interpolate(blanketTests, width.value),
      {
        source,
        note: "Interpolated between Tschebotarioff's tests.",
      },
    );
    const sand = term(
      {label: "Fluid weight of drained sand", symbol: "w_1", unit: "pcf"},
      backfills.sand[input.drainage],
    );
    const wetSand = term(
      {label: "Fluid weight of saturated sand", symbol: "w_2", unit: "pcf"},
      backfills.sand.saturated,
    );
    const sandMoment = sheet.step(
      {label: "Moment if the fill were all sand", symbol: "M_s", unit: "lb·ft/ft"},
      formula`(${sand} * ${H}^3 + (${wetSand} - ${sand}) * ${hw}^3) / 6`,
      {source: table},
    );
    const blanketMoment = sheet.step(
      "blanketMoment",
      formula`${effect} * (${sandMoment} - ${drainedMoment} - ${waterMoment})`,
    );

    const blend = (own: Term, ofSand: Term): number => own.value + effect.value * (ofSand.value - own.value);
    const tableDepth = input.height - input.waterHeight;
    const atTable = blend(drained, sand) * tableDepth;
    const earth: Diagram = [
      [0, 0],
      [tableDepth, atTable],
      [input.height, atTable + blend(saturated, wetSand) * input.waterHeight],
    ];
    const diagram = input.crackDepth > 0 ? withCrack(earth, input.crackDepth) : earth;
    const whole = resultantOf(diagram, input.height);

    sheet.section("crack");
    const crackMoment = sheet.step("crackMoment", whole.moment - resultantOf(earth, input.height).moment, {
      source,
      note: "The moment of whatever water pressure exceeds the earth pressure, down to the tip of the crack.",
    });
    if (input.crackDepth > 0 && (input.soil === "sand" || effect.value > 0)) {
      sheet.warn("Clean sand does not hold a crack open, so a flooded crack against it is a cautious assumption.");
    }

    sheet.section("total");
    const moment = sheet.step("moment", sumOf([drainedMoment, waterMoment, blanketMoment, crackMoment]));
    const thrust = sheet.step("thrust", whole.force, {note: "The area of the pressure diagram."});
    const arm = sheet.step("arm", formula`${moment} / ${thrust}`);
    return {
      outputs: {drainedMoment, waterMoment, blanketMoment, crackMoment, moment, thrust, arm},
      detail: {diagram, drainedWeight: drained.value},
    };
  },
});
