import {wheelRules} from "../../data/conduits/wheels.js";
import {calculator} from "../core/calculator.js";
import {known, type Operand, type Term} from "../core/expression.js";
import {formula, sumOf, type Formula} from "../core/formula.js";
import {choice, number, rows, type Values} from "../core/inputs.js";
import {at} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {heldValue} from "../core/units.js";
import {amount, either, words} from "../core/words.js";
import {boussinesqLoad, boussinesqPeak} from "./boussinesq.js";
import {earthLoad, type Installation} from "./earth-load.js";
import {
  checkDitch,
  checkFriction,
  checkProjection,
  conduitWidth,
  ditchWidth,
  fillHeight,
  kMu,
  loadOutput,
  projectionRatio,
  settlementRatio,
  unitWeight,
} from "./fill.js";
import {
  impactFactor,
  influenceSide,
  spreadWheels,
  wheelTreatment,
  worstSection,
  type LoadedSection,
  type Patch,
  type Wheel,
} from "./wheel-spread.js";

const source = "NEH-6 ES-25";
const group = "Earth load";

/** A formula for one wheel or a straight row, and the measured area otherwise. */
function areaOf({wheels, area}: Patch, side: Term): Operand {
  if (wheels.length === 1) return formula`${side}^2`;
  const extent = (axis: 0 | 1): number =>
    Math.max(...wheels.map((wheel) => wheel[axis])) - Math.min(...wheels.map((wheel) => wheel[axis]));
  if (Math.min(extent(0), extent(1)) > 0) return area;
  const spacing = known("Distance between the end wheels", "d", "ft", extent(0) + extent(1));
  return formula`${side} * (${side} + ${spacing})`;
}

/** Writes the pressure under each patch that reaches the worst section, and returns it with its load per unit length. */
function stepPatches(
  sheet: Sheet<string>,
  {shares}: LoadedSection,
  side: Term,
  impact: Term,
): {pressure: Term; load: Formula}[] {
  return shares.map(({patch, width}, index) => {
    const mark = shares.length > 1 ? `_{${index + 1}}` : "";
    const count = patch.wheels.length;
    const load = known("Load on the area", `Q${mark}`, "lb", patch.load);
    const area = sheet.step({label: "Area of influence", symbol: `A${mark}`, unit: "ft²"}, areaOf(patch, side), {
      source,
      note: count === 1 ? "One wheel's square." : `Within the outline of ${count} overlapping squares.`,
    });
    const pressure = sheet.step(
      {label: "Pressure on that area", symbol: `p${mark}`, unit: "psf"},
      formula`${impact} * ${load} / ${area}`,
      {source},
    );
    const covered = known("Width of conduit under the area", `b${mark}`, "ft", width);
    return {pressure, load: formula`${pressure} * ${covered}`};
  });
}

export const conduitWheelLoad = calculator({
  id: "conduit-wheel-load",
  title: "Wheel loads through fill",
  source: "NEH-6 2.2.4, ES-25",
  page: "conduits/wheel-loads",
  inputs: {
    fillHeight: {
      ...fillHeight,
      label: "Depth of cover",
      symbol: "H",
      default: 4,
      slider: [1, 14, 0.25] as const,
      min: 0.1,
    },
    conduitWidth: {...conduitWidth, default: 4},
    wheels: rows<Wheel>({
      label: "Wheels",
      item: "wheel",
      default: [
        [0, -3, 16000],
        [0, 3, 16000],
      ],
      minRows: 1,
      maxRows: 12,
      source,
      help: "In plan: across the conduit from its centre line, and along it.",
      columns: [
        number({label: "Across", symbol: "x", unit: "ft", default: 0, slider: [-15, 15, 0.25]}),
        number({label: "Along", symbol: "y", unit: "ft", default: 0, slider: [-15, 15, 0.25]}),
        number({
          label: "Load",
          symbol: "P",
          unit: "lb",
          default: 16000,
          slider: [0, 40000, 500],
          metricSlider: [0, 180, 5],
          min: 0,
        }),
      ],
      next: (wheels, system) => [
        0,
        Math.max(...wheels.map(([, y]) => y)) + heldValue({US: 4, SI: 1.2}[system], "ft", system),
        at(wheels, -1)[2],
      ],
    }),
    installation: choice({
      label: "Laid",
      options: {embankment: "Under an embankment", ditch: "In a ditch"},
      default: "embankment",
      source: "NEH-6 2.2.4",
      group,
    }),
    ditchWidth: {...ditchWidth, default: 6, group, when: ({installation}: Values) => installation === "ditch"},
    projectionRatio: {...projectionRatio, group},
    settlementRatio: {...settlementRatio, group},
    unitWeight: {...unitWeight, group},
    kMu: {...kMu, group},
  },
  outputs: {
    treatment: {label: "The wheels are", text: true},
    impact: {label: "Impact factor", symbol: "I", unit: ""},
    side: {label: "Side of a wheel's square", symbol: "s", unit: "ft"},
    pressure: {label: "Wheel pressure", symbol: "p", unit: "psf", optional: true},
    wheelLoad: {label: "Spread wheel load", symbol: "W_w", unit: "lb/ft", optional: true},
    directLoad: {label: "Concentrated wheel load", symbol: "P_d", unit: "lb", optional: true},
    boussinesqLoad: {label: "Wheel load by Boussinesq", symbol: "W_B", unit: "lb/ft"},
    earthLoad: loadOutput,
    totalLoad: {label: "Earth and wheels together", symbol: "W", unit: "lb/ft", optional: true},
  },
  metricCase: {
    fillHeight: 1.2,
    conduitWidth: 1.2,
    wheels: [
      [0, -0.9, 70],
      [0, 0.9, 70],
    ],
    ditchWidth: 1.8,
    unitWeight: 19,
  },
  headline: ["wheelLoad", "directLoad", "totalLoad"],
  compute({input, given: {fillHeight: depth}, sheet}) {
    const inDitch = input.installation === "ditch";
    if (inDitch) checkDitch(sheet, input);
    checkFriction(sheet, input);
    checkProjection(sheet, input);
    const treatment = wheelTreatment(input.fillHeight);
    const patches = spreadWheels(input.wheels, input.fillHeight);
    const heaviest = (wheels: readonly Wheel[]): Term =>
      known("Heaviest wheel", "P", "lb", Math.max(0, ...wheels.map(([, , load]) => load)));

    sheet.section("spread");
    const impact = sheet.step("impact", impactFactor(input.fillHeight), {
      source: `${source}, notes 3 and 4`,
      note: words`Impact counts under ${amount(wheelRules.impactDepth, "ft")} of cover or less.`,
    });
    const side = sheet.step("side", influenceSide.expr({depth}), {source});
    let pressure: number | null = null;
    let wheelLoad: Term | null = null;
    let directLoad: Term | null = null;
    if (treatment === "concentrated") {
      const above = input.wheels.filter(([x]) => Math.abs(x) <= input.conduitWidth / 2);
      directLoad = sheet.step("directLoad", formula`${impact} * ${heaviest(above)}`, {
        source: `${source}, note 1`,
        note: "Of the wheels that stand over the conduit.",
      });
      sheet.warn(
        words`Under ${amount(wheelRules.directDepth, "ft")} of cover or less, ES-25 does not spread the wheels. ${
          above.length
            ? words`Apply each wheel directly to the conduit: up to ${directLoad} with impact.`
            : "No wheel stands over the conduit: move one there."
        }`,
      );
    } else if (treatment === "neglected") {
      pressure = 0;
      wheelLoad = sheet.step("wheelLoad", 0, {
        source: `${source}, note 2`,
        note: words`Neglected under more than ${amount(wheelRules.neglectDepth, "ft")} of cover.`,
      });
    } else {
      const shares = stepPatches(sheet, worstSection(patches, input.conduitWidth), side, impact);
      pressure = Math.max(0, ...shares.map((share) => share.pressure.value));
      wheelLoad = sheet.step("wheelLoad", sumOf(shares.map(({load}) => load)), {
        note: shares.length ? "At the most heavily loaded section." : "No square reaches the conduit.",
      });
      if (patches.some(({wheels}) => new Set(wheels.map(([, , load]) => load)).size > 1)) {
        sheet.warn(
          "ES-25 pools equal loads only. Pooling unequal ones can understate the pressure under the heaviest.",
        );
      }
    }

    sheet.section("boussinesq");
    sheet.step(
      {label: "Peak under the heaviest wheel alone", symbol: "p_B", unit: "psf"},
      formula`${impact} * ${boussinesqPeak.expr({load: heaviest(input.wheels), depth})}`,
      {source: "Boussinesq"},
    );
    const elastic = sheet.step("boussinesqLoad", impact.value * boussinesqLoad(input), {
      source: `${source}, note 5`,
      note: words`Every wheel's pressure, averaged along the worst ${either("foot", "0.3 m")} of conduit, with the same impact factor.`,
    });

    sheet.section("total");
    const installation: Installation = {...input, ditchWidth: inDitch ? input.ditchWidth : undefined};
    const earth = sheet.step("earthLoad", earthLoad(installation), {
      source: inDitch ? "NEH-6 ES-15 and ES-22" : "NEH-6 ES-22",
      note: inDitch
        ? "On a rigid conduit: the lesser of the ditch and projecting loads."
        : "On a rigid projecting conduit.",
    });
    const totalLoad = wheelLoad === null ? null : sheet.step("totalLoad", formula`${earth} + ${wheelLoad}`);

    return {
      outputs: {
        treatment,
        impact,
        side,
        pressure,
        wheelLoad,
        directLoad,
        boussinesqLoad: elastic,
        earthLoad: earth,
        totalLoad,
      },
      detail: {patches, installation},
    };
  },
});
