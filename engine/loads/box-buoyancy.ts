import {CONCRETE_WEIGHT} from "../../data/concrete/bars.js";
import {calculator} from "../core/calculator.js";
import {expr} from "../core/expression.js";
import {number} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {buoyancy, water} from "./rules.js";

const source = "NEH-6 2.1";
/** Customary, and the least that later practice accepts even in an extreme flood. */
const USUAL_LEAST_FACTOR = 1.1;

export const boxBuoyancy = calculator({
  id: "box-buoyancy",
  title: "Dead load and buoyancy of a box",
  source,
  page: "loads/dead-load",
  inputs: {
    waterHeight: number({
      label: "Water level above the base",
      symbol: "h_w",
      unit: "ft",
      default: 0,
      slider: [0, 16, 0.25],
      min: 0,
      source,
    }),
    width: number({
      label: "Outside width",
      symbol: "B",
      unit: "ft",
      default: 10,
      slider: [4, 20, 0.25],
      above: 0,
      source,
    }),
    height: number({
      label: "Outside height",
      symbol: "H",
      unit: "ft",
      default: 8,
      slider: [4, 14, 0.25],
      above: 0,
      source,
    }),
    thickness: number({
      label: "Thickness of walls and slabs",
      symbol: "t",
      unit: "in",
      default: 10,
      slider: [4, 24, 0.5],
      above: 0,
      source,
    }),
    unitWeight: number({
      label: "Unit weight of the box",
      symbol: "\\gamma_c",
      unit: "pcf",
      default: CONCRETE_WEIGHT,
      slider: [25, 175, 1],
      above: 0,
      source,
    }),
    flooded: number({
      label: "Share of the inside flooded",
      symbol: "r",
      unit: "",
      default: 0,
      slider: [0, 1, 0.05],
      min: 0,
      max: 1,
      source,
    }),
    cover: number({label: "Earth cover", symbol: "H_c", unit: "ft", default: 0, slider: [0, 8, 0.25], min: 0, source}),
    soilWeight: number({
      label: "Unit weight of the earth",
      symbol: "\\gamma",
      unit: "pcf",
      default: 120,
      slider: [65, 130, 1],
      above: water.value,
      source,
      when: ({cover}) => Number(cover) > 0,
    }),
    requiredFactor: number({
      label: "Required factor against floating",
      symbol: "F_r",
      unit: "",
      default: 1,
      slider: [1, 1.5, 0.05],
      min: 1,
      source,
      help: "The handbook sets no margin.",
    }),
  },
  outputs: {
    deadLoad: {label: "Dead load of the box", symbol: "D", unit: "lb/ft"},
    weight: {label: "Weight holding it down", symbol: "W", unit: "lb/ft"},
    uplift: {label: "Buoyancy", symbol: "U", unit: "lb/ft"},
    effectiveWeight: {label: "Effective weight", symbol: "W'", unit: "lb/ft"},
    holdDown: {label: "Force needed to hold it down", symbol: "T", unit: "lb/ft"},
    factor: {label: "Factor against floating", symbol: "F", unit: "", optional: true},
    draught: {label: "Draught of the bare box afloat", symbol: "d", unit: "ft", optional: true},
  },
  headline: ["deadLoad", "uplift", "effectiveWeight"],
  notChecked: ["uplift from seepage or flowing water", "the strength of the box", "any anchors that hold it down"],
  compute({input, given, sheet}) {
    const least = Math.min(input.width, input.height);
    if (input.thickness / 6 > least) {
      throw sheet.error("thickness", words`is more than half of the box's smaller side, ${amount(least, "ft")}`);
    }
    const {width: B, height: H, thickness: t, waterHeight: level, cover} = given;

    sheet.section("dead");
    const wall = sheet.step({label: "Thickness in feet", symbol: "t'", unit: "ft"}, expr`${t} / 12`);
    const opening = sheet.step(
      {label: "Area of the opening", symbol: "A_o", unit: "ft²"},
      expr`(${B} - 2 * ${wall}) * (${H} - 2 * ${wall})`,
    );
    const deadLoad = sheet.step("deadLoad", expr`${given.unitWeight} * (${B} * ${H} - ${opening})`, {source});

    sheet.section("buoyancy");
    const uplift = sheet.step("uplift", buoyancy.expr({width: B, submergedHeight: expr`min(${level}, ${H})`}), {
      source,
    });

    sheet.section("balance");
    let own = expr`${deadLoad}`;
    if (input.flooded > 0) {
      const inside = sheet.step(
        {label: "Water inside", symbol: "W_i", unit: "lb/ft"},
        expr`${water} * ${given.flooded} * ${opening}`,
      );
      own = expr`${own} + ${inside}`;
    }
    let all = own;
    if (input.cover > 0) {
      const wet = sheet.step(
        {label: "Depth of cover under water", symbol: "z", unit: "ft"},
        expr`min(max(${level} - ${H}, 0), ${cover})`,
      );
      const earth = sheet.step(
        {label: "Effective weight of the cover", symbol: "W_e", unit: "lb/ft"},
        expr`(${given.soilWeight} * ${cover} - ${water} * ${wet}) * ${B}`,
        {source},
      );
      all = expr`${own} + ${earth}`;
    }
    const weight = sheet.step("weight", all);
    const effectiveWeight = sheet.step("effectiveWeight", expr`${weight} - ${uplift}`, {source});
    const factor = uplift.value > 0 ? sheet.step("factor", expr`${weight} / ${uplift}`) : null;
    const {pass} = sheet.check({
      name: "Flotation",
      demand: expr`${given.requiredFactor} * ${uplift}`,
      capacity: weight,
      unit: "lb/ft",
      clause: source,
      remedy: "Thicken the box, add cover, let water in, or anchor it.",
    });
    if (pass && factor && factor.value < USUAL_LEAST_FACTOR)
      sheet.warn(
        words`The factor against floating is only ${amount(factor.value, "", 3)}. The handbook sets no margin, but a required factor of ${USUAL_LEAST_FACTOR}, the least that is usual today, would fail this box.`,
      );

    sheet.section("afloat");
    const holdDown = sheet.step("holdDown", expr`max(${uplift} - ${weight}, 0)`, {source});
    const floats = own.value < buoyancy({width: B, submergedHeight: H});
    const draught = floats
      ? sheet.step("draught", expr`${own} / (${water} * ${B})`, {source, note: "With no cover on it."})
      : null;

    return {outputs: {deadLoad, weight, uplift, effectiveWeight, holdDown, factor, draught}};
  },
});
