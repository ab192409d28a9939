import type {Bar} from "../../data/concrete/bars.js";
import {tieSpacing} from "../concrete/aci/placement.js";
import {describeBars, type BeamBars} from "../concrete/bar-layouts.js";
import {calculator} from "../core/calculator.js";
import {known, term, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";
import {amount, either, words} from "../core/words.js";
import {nominalOffset, requiredBeamSteel} from "./beam-design.js";
import {beamBarInputs, beamBarOutputs, beamOmissions, writeBeamBars} from "./beam-steps.js";
import {rulesOf, thinnestBar} from "./code-rules.js";
import {writeAllowables, writeBalanced, writeRectangleSteel} from "./design-steps.js";
import {beamMomentInput, codeInput, sideInput, sizeInput, strengthInput} from "./inputs.js";

const ties = {label: "Spacing of the ties", symbol: "s_t", unit: "in", optional: true} as const;

/** ACI 318-77 7.11 ties a beam's compression bars as it does a column's. Paulsen leaves no room for ties. */
function writeTies(sheet: Sheet, {bar}: BeamBars, tie: Bar, side: number, isRule: boolean): Term | null {
  const spacing = tieSpacing.expr({
    bar: known("Diameter of a top bar", "d'_b", "in", bar.diameter),
    tie: known("Diameter of a tie", "d_t", "in", tie.diameter),
    side: known("Least side of the beam", "b_t", "in", side),
  });
  if (isRule)
    return sheet.step(ties, spacing, {
      source: "ACI 318-77 7.11, by NEH-6 4.2.1",
      note: `The ties are ${tie.label} bars.`,
    });
  sheet.warn(
    words`Later codes tie compression bars every ${amount(spacing.value, "in")} against buckling. No room is allowed for ties here.`,
  );
  return null;
}

export const workingStressBeam = calculator({
  id: "working-stress-beam",
  title: "Rectangular beam by working stress",
  source: "NEH-6 4.3.2(a); Paulsen, pages 25 to 29",
  page: "working-stress/beams",
  inputs: {
    moment: beamMomentInput(22, 250),
    width: sideInput("Width", "b", 10, [6, 30, 0.5]),
    depth: {...sizeInput("Effective depth", "d", 12.5, [6, 40, 0.5]), min: 3},
    code: codeInput("neh-6"),
    fc: strengthInput(4000),
    ...beamBarInputs,
  },
  outputs: {
    steel: {label: "Tension steel needed", symbol: "A_s", unit: "in²", optional: true},
    compressionSteel: {label: "Compression steel needed", symbol: "A'_s", unit: "in²", optional: true},
    steelPerFoot: {label: "Steel for a unit of width", symbol: "A", unit: "in²/ft", optional: true},
    balancedMoment: {label: "Balanced moment", symbol: "M_b", unit: "kip·ft"},
    balancedSteel: {label: "Balanced steel", symbol: "A_{sb}", unit: "in²"},
    balancedWidth: {label: "Width for balanced stresses", symbol: "b_{bal}", unit: "in"},
    balancedDepth: {label: "Depth for balanced stresses", symbol: "d_{bal}", unit: "in"},
    ...beamBarOutputs,
    compressionBars: {label: "Compression bars", text: true},
    tieSpacing: ties,
  },
  headline: ["steel", "bars", "thickness"],
  metricCase: {moment: 30, width: 250, depth: 320, fc: 30, barSeries: "metric"},
  notChecked: ({code}) => [
    ...beamOmissions,
    "sideways bracing of the compressed face",
    code === "neh-6" ? "the greater cover of a face cast against earth" : "crack control",
  ],
  compute({input, given, sheet}) {
    const {moment: M, width: b, depth: d} = given;
    const {beamCover, detailsFlexure, deductsDisplacedConcrete} = rulesOf(input);
    const tie = thinnestBar(input);

    sheet.section("constants");
    const balanced = writeBalanced(sheet, writeAllowables(sheet, input.code, given.fc));

    sheet.section("size");
    const balancedMoment = sheet.step("balancedMoment", formula`${balanced.R} * ${b} * ${d}^2`);
    const balancedSteel = sheet.step("balancedSteel", formula`${balanced.p} * ${b} * ${d}`);
    const balancedWidth = sheet.step("balancedWidth", formula`${M} / (${balanced.R} * ${d}^2)`);
    const balancedDepth = sheet.step("balancedDepth", formula`sqrt(${M} / (${balanced.R} * ${b}))`);

    sheet.section("areas");
    // The cover is to the ties, where compression bars need them.
    const isTied = detailsFlexure && M.value > balancedMoment.value;
    const beam = {...input, moment: 12_000 * input.moment, cover: beamCover + (isTied ? tie.diameter : 0)};
    const needed = requiredBeamSteel(beam);
    const compressionDepth = term({label: "Depth to the top bars", symbol: "d'", unit: "in"}, nominalOffset(beam));
    const terms = {moment: M, balancedMoment, depth: d, compressionDepth, deductsDisplacedConcrete};
    const areas = needed && writeRectangleSteel(sheet, {...terms, symbol: "A_s", unit: "in²"}, balanced, needed);
    const steelPerFoot =
      areas &&
      sheet.step("steelPerFoot", formula`${areas.steel} / ${b}`, {
        note: words`What the flexure chart reads, for the moment on ${either("a foot", "a metre")} of this beam's width.`,
      });

    const {outputs, reinforced} = writeBeamBars(sheet, beam, input, needed, {...given, ...balanced}, (remedy) => {
      if (M.value > balancedMoment.value)
        sheet.check({
          name: "Moment that the concrete can balance",
          demand: M,
          capacity: balancedMoment,
          unit: "kip·ft",
          clause: "balanced design",
          remedy: words`Compression bars cannot make up the difference here. ${remedy}`,
        });
    });
    const top = reinforced?.compressionBars;
    return {
      outputs: {
        tieSpacing: top ? writeTies(sheet, top, tie, Math.min(input.width, reinforced.thickness), isTied) : null,
        ...outputs,
        steel: areas?.steel ?? null,
        compressionSteel: areas && (areas.compressionSteel ?? 0),
        steelPerFoot,
        balancedMoment,
        balancedSteel,
        balancedWidth,
        balancedDepth,
        compressionBars: top ? describeBars(top) : "None",
      },
      detail: {beam, reinforced},
    };
  },
});
