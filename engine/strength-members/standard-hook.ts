import {hookKinds, LARGEST_STIRRUP, mainBars} from "../../data/strength-members/detailing.js";
import {barDiameter, barLabel, barNumber} from "../concrete/aci/bar.js";
import {hookGeometry, hookOutputs} from "../concrete/aci/placement.js";
import {barChoice, nearestBar} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import {known, named} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, optionsOf} from "../core/inputs.js";
import {commonInputs} from "./inputs.js";

export const aciStandardHook = calculator({
  id: "aci-standard-hook",
  title: "The shape of a standard hook",
  source: "ACI 318",
  page: "strength-members/hooks",
  inputs: {
    edition: commonInputs.edition,
    kind: choice({label: "Hook", options: optionsOf(hookKinds), default: "bar-90"}),
    barSeries: commonInputs.barSeries,
    bar: barChoice(mainBars, {label: "Bar", default: "#5"}),
  },
  outputs: {
    ...hookOutputs,
    height: named("Room across the hook", "J", "in"),
    extra: named("Extra bar to form the hook", "\\ell_x", "in"),
    strain: named("Strain at the outside of the bend", "\\varepsilon", "%"),
  },
  headline: ["bendDiameter", "extension", "height"],
  metricCase: {barSeries: "metric", bar: "16mm"},
  compute({input, sheet}) {
    const {stirrup, angle} = hookKinds[input.kind];
    if (stirrup && barNumber(input.bar) > LARGEST_STIRRUP)
      throw sheet.error(
        "bar",
        `is too large for a stirrup hook, which stops at ${barLabel(nearestBar(input.barSeries, `#${LARGEST_STIRRUP}`))}`,
      );
    const [db, theta] = [barDiameter(input.bar), known("Angle of the bend", "\\theta", "°", angle)];

    sheet.section("shape");
    const {bendDiameter: D, extension} = hookGeometry(input, sheet);
    const strain = sheet.step("strain", formula`${db} / (${D} + ${db})`, {
      note: "The centre line keeps its length.",
    });

    sheet.section("room");
    const R = sheet.step(named("Outside radius", "R", "in"), formula`${D} / 2 + ${db}`);
    const across = {
      90: formula`${R} + ${extension}`,
      135: formula`${R} + (${R} + ${extension}) * sin(45°)`,
      180: formula`2 * ${R}`,
    };
    const height = sheet.step("height", across[angle], {note: "Out to out, at right angles to the bar."});
    const arc = sheet.step(
      named("Length round the bend", "\\ell_b", "in"),
      formula`pi * (${D} + ${db}) * (${theta} / 360°)`,
    );
    const extra = sheet.step("extra", formula`${arc} + ${extension} - ${R}`, {
      note: "Add it to the length measured to the outside of the hook.",
    });
    return {outputs: {bendDiameter: D, extension, height, extra, strain}};
  },
});
