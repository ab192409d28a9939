import {FOOTING_COVER, PLAIN_FOOTING} from "../../data/columns/practice.js";
import {bars} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {balancedConstants} from "../concrete/allowable/balanced.js";
import {bondStress, leverArmShearStress} from "../concrete/allowable/shear.js";
import {allowableBond, allowableStresses, shearLimits, warnOfStrength} from "../concrete/allowable/stresses.js";
import {perFoot, perimeterPerFoot, STRIP} from "../concrete/bar-measures.js";
import {barOptions, barWords} from "../concrete/bar-options.js";
import {calculator} from "../core/calculator.js";
import {named, term, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import type {Unit} from "../core/units.js";
import {amount, either, words} from "../core/words.js";
import {strengthInput1932} from "../detailing/inputs.js";
import {
  anchorageLength,
  barReach,
  designWallFooting,
  GOVERNS,
  leastFootingSpacing,
  leastWallFootingThickness,
  longitudinalBars,
  plainTension,
  projectionMoment,
  projectionShear,
  steelForMoment,
  warnOfThinFooting,
} from "./footing-rules.js";

const source = "Paulsen, Wall footing reinforcing";

export const wallFooting = calculator({
  id: "wall-footing",
  title: "Wall footing",
  source,
  page: "columns/wall-footings",
  inputs: {
    projection: number({
      label: "Projection",
      symbol: "E",
      unit: "in",
      default: 16,
      slider: [4, 40, 1],
      metricSlider: [100, 1000, 25],
      above: 0,
      source,
    }),
    soilLoad: number({
      label: "Soil load",
      symbol: "q",
      unit: "psf",
      default: 2000,
      slider: [1000, 8000, 250],
      above: 0,
      help: "The upward pressure, less the footing's own weight.",
      source,
    }),
    wall: number({
      label: "Thickness of the wall",
      symbol: "a",
      unit: "in",
      default: 12,
      slider: [8, 32, 1],
      metricSlider: [200, 800, 25],
      above: 0,
      source,
    }),
    thickness: number({
      label: "Thickness of the footing",
      symbol: "t",
      unit: "in",
      default: 12,
      slider: [8, 30, 1],
      metricSlider: [200, 750, 25],
      min: 5,
      source: "Inferred from the table",
    }),
    bar: choice({
      label: "Transverse bar",
      options: {lightest: "The lightest that fits", ...barOptions(workingStressCodes.paulsen.bars)},
      default: "lightest",
      source,
    }),
    fc: strengthInput1932,
  },
  outputs: {
    width: {label: "Width of the footing", symbol: "B", unit: "in"},
    wallLoad: {label: "Load from the wall", symbol: "W", unit: "lb/ft"},
    shear: {label: "Shear at the face", symbol: "V", unit: "lb/ft"},
    moment: {label: "Moment at the face", symbol: "M", unit: "lb·in/ft"},
    tension: {label: "Tension with no steel", symbol: "f_t", unit: "psi"},
    shearStress: {label: "Shear stress", symbol: "v", unit: "psi"},
    bond: {label: "Bond stress", symbol: "u", unit: "psi", optional: true},
    bars: {label: "Transverse bars", text: true},
    spacing: {label: "Spacing", symbol: "s", unit: "in", optional: true},
    longitudinal: {label: "Longitudinal bars", symbol: "N", unit: ""},
    leastThickness: {label: "Least thickness", symbol: "t_{min}", unit: "in", optional: true},
  },
  headline: ["wallLoad", "bars", "spacing"],
  metricCase: {projection: 400, soilLoad: 100, wall: 300, thickness: 300, fc: 14},
  notChecked: [
    "the soil's bearing pressure, and settlement",
    "the depth of the base below frost",
    "clear cover, for which add half a bar to the thickness",
    "a wall that is off centre or pushed sideways",
    "the greater moment under a wall of masonry",
  ],
  compute({input, given: {projection, soilLoad, wall, thickness}, sheet}) {
    warnOfStrength(sheet, "paulsen", input.fc);
    const design = designWallFooting(input, input.bar === "lightest" ? undefined : input.bar);
    const [bar, stresses] = [bars[design.bar], allowableStresses("paulsen", input.fc)];
    const leastThickness = leastWallFootingThickness(input) ?? null;
    const thicken =
      leastThickness === null
        ? "Shorten the projection."
        : leastThickness > input.thickness
          ? words`Thicken the footing to ${amount(leastThickness, "in")}.`
          : "Choose a larger bar.";
    const check = (name: string, demand: Operand, capacity: Operand, unit: Unit, remedy = thicken): void =>
      void sheet.check({name, demand, capacity, unit, clause: source, remedy});

    sheet.section("cantilever");
    const width = sheet.step("width", formula`${wall} + 2 * ${projection}`);
    const wallLoad = sheet.step("wallLoad", formula`${soilLoad} * ${width}`);
    const shear = sheet.step("shear", projectionShear.expr({soilLoad, projection}));
    const moment = sheet.step("moment", projectionMoment.expr({shear, projection}));

    sheet.section("concrete");
    const tension = sheet.step("tension", plainTension.expr({moment, thickness}), {source});
    const depth = sheet.step(
      {label: "Effective depth", symbol: "d", unit: "in"},
      formula`${thickness} - ${amount(FOOTING_COVER, "in")}`,
      {note: "Inferred from the table."},
    );
    const shearStress = sheet.step("shearStress", leverArmShearStress.expr({shear, width: STRIP, depth}), {
      source,
      note: design.hooked
        ? words`Over ${amount(stresses.shear, "psi")}, so the bars must be hooked.`
        : "No hooks are needed.",
    });
    check("Shear", shearStress, shearLimits(input.fc, design.hooked).concrete, "psi");

    sheet.section("bars");
    let bond: Term | null = null;
    if (design.governs === "plain") {
      sheet.step("spacing", design.spacing, {
        source,
        note: "The concrete needs no help, and these bars only hold the longitudinal ones.",
      });
      check("Tension in plain concrete", tension, PLAIN_FOOTING.tension, "psi");
    } else {
      warnOfThinFooting(sheet, depth.value);
      const {j, R} = balancedConstants(stresses);
      const steel = term({label: "Allowable steel stress", symbol: "f_s", unit: "psi"}, stresses.steel);
      const arm = term({label: "Lever arm ratio at balanced stresses", symbol: "j", unit: ""}, j);
      const required = sheet.step(
        {label: "Steel for moment", symbol: "A_s", unit: "in²/ft"},
        steelForMoment({moment, steel, j: arm, depth}),
      );
      check("Concrete in bending", moment, R * 12 * depth.value ** 2, "lb·in/ft");
      check(
        "Room for the bars",
        leastFootingSpacing(design.bar),
        design.spacing,
        "in",
        words`${GOVERNS[design.governs]} needs more bars than fit. ${thicken}`,
      );
      if (design.fits) {
        const spacing = sheet.step("spacing", design.spacing, {
          note: words`For ${barWords(bar)} bars, in ${either("whole inches", words`Paulsen's steps of ${amount(1, "in")}`)}. ${GOVERNS[design.governs]} governs.`,
        });
        const each = term({label: "Perimeter of one bar", symbol: "o", unit: "in"}, bar.perimeter);
        const perimeter = sheet.step(
          {label: "Perimeter provided", symbol: "\\Sigma o", unit: "in/ft"},
          perimeterPerFoot.expr({each, spacing}),
        );
        bond = sheet.step("bond", bondStress.expr({shear, perimeter, depth}), {source});
        check("Steel in bending", required, perFoot({each: bar.area, spacing}), "in²/ft");
        const grip = term(named("Allowable bond stress", "u_a", "psi"), allowableBond("paulsen", input.fc, bar));
        check("Bond", bond, grip, "psi");
        const length = sheet.step(
          named("Length that anchors the bars", "\\ell_a", "in"),
          anchorageLength.expr({moment, stress: grip, perimeter, depth}),
        );
        check("Anchorage of the bars", length, barReach({projection, cover: FOOTING_COVER}), "in");
      }
    }
    const longitudinal = sheet.step("longitudinal", longitudinalBars.expr({width}), {
      source,
      note: words`Each is a ${barWords(bars["5/8-round"])} bar.`,
    });
    const kind = design.governs === "plain" ? " spacers" : design.hooked ? ", hooked" : "";
    return {
      outputs: {
        width,
        wallLoad,
        shear,
        moment,
        tension,
        shearStress,
        bond,
        bars: design.adequate ? words`${barWords(bar)}${kind}` : "no design",
        spacing: design.adequate ? design.spacing : null,
        longitudinal,
        leastThickness,
      },
      detail: design,
    };
  },
});
