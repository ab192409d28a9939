import {CONCRETE_WEIGHT} from "../../data/concrete/bars.js";
import {calculator} from "../core/calculator.js";
import {valueIn} from "../core/expression.js";
import {formula} from "../core/formula.js";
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
      metricSlider: [100, 600, 25],
      above: 0,
      source,
    }),
    unitWeight: number({
      label: "Unit weight of the box",
      symbol: "\\gamma_c",
      unit: "pcf",
      default: CONCRETE_WEIGHT,
      slider: [25, 175, 1],
      metricSlider: [4, 27.5, 0.5],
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
      metricSlider: [10.5, 20.5, 0.5],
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
  metricCase: {width: 3, height: 2.4, thickness: 250, unitWeight: 24, soilWeight: 19},
  headline: ["deadLoad", "uplift", "effectiveWeight"],
  notChecked: ["uplift from seepage or flowing water", "the strength of the box", "any anchors that hold it down"],
  compute({input, given, sheet}) {
    const least = Math.min(input.width, input.height);
    if (2 * valueIn(given.thickness, "ft") > least) {
      throw sheet.error("thickness", words`is more than half of the box's smaller side, ${amount(least, "ft")}`);
    }
    const {width: B, height: H, thickness: t, waterHeight: level, cover} = given;

    sheet.section("dead");
    const opening = sheet.step(
      {label: "Area of the opening", symbol: "A_o", unit: "ft²"},
      formula`(${B} - 2 * ${t}) * (${H} - 2 * ${t})`,
    );
    const deadLoad = sheet.step("deadLoad", formula`${given.unitWeight} * (${B} * ${H} - ${opening})`, {source});

    sheet.section("buoyancy");
    const uplift = sheet.step("uplift", buoyancy.expr({width: B, submergedHeight: formula`min(${level}, ${H})`}), {
      source,
    });

    sheet.section("balance");
    let own = formula`${deadLoad}`;
    if (input.flooded > 0) {
      const inside = sheet.step(
        {label: "Water inside", symbol: "W_i", unit: "lb/ft"},
        formula`${water} * ${given.flooded} * ${opening}`,
      );
      own = formula`${own} + ${inside}`;
    }
    let all = own;
    if (input.cover > 0) {
      const wet = sheet.step(
        {label: "Depth of cover under water", symbol: "z", unit: "ft"},
        formula`min(max(${level} - ${H}, 0), ${cover})`,
      );
      const earth = sheet.step(
        {label: "Effective weight of the cover", symbol: "W_e", unit: "lb/ft"},
        formula`(${given.soilWeight} * ${cover} - ${water} * ${wet}) * ${B}`,
        {source},
      );
      all = formula`${own} + ${earth}`;
    }
    const weight = sheet.step("weight", all);
    const effectiveWeight = sheet.step("effectiveWeight", formula`${weight} - ${uplift}`, {source});
    const factor = uplift.value > 0 ? sheet.step("factor", formula`${weight} / ${uplift}`) : null;
    const {pass} = sheet.check({
      name: "Flotation",
      demand: formula`${given.requiredFactor} * ${uplift}`,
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
    const holdDown = sheet.step("holdDown", formula`max(${uplift} - ${weight}, 0)`, {source});
    const floats = valueIn(own, "lb/ft") < buoyancy({width: B, submergedHeight: H});
    const draught = floats
      ? sheet.step("draught", formula`${own} / (${water} * ${B})`, {source, note: "With no cover on it."})
      : null;

    return {outputs: {deadLoad, weight, uplift, effectiveWeight, holdDown, factor, draught}};
  },
});
