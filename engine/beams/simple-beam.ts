import {calculator} from "../core/calculator.js";
import type {Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";
import {endSupports, solveBeam} from "./beam.js";
import {extremes} from "./diagram.js";
import {trapezoidD, trapezoidE, trapezoidMoment, trapezoidPeak, triangularShear, uniformShear} from "./rules.js";
import {
  bending,
  checkOnBeam,
  distance,
  force,
  isLeftOfCut,
  metricSpan,
  ratio,
  simpleMoments,
  simpleReactionParts,
  spanInputs,
  spanLoads,
  sumPresent,
  wholeLoads,
  type SpanValues,
} from "./span.js";

function trapezoidSteps(sheet: Sheet, {uniformLoad: q1, triangularLoad: q2, span: L, k}: SpanValues<Term>): void {
  const source = "NEH-6 ES-3";
  const D = sheet.step(ratio("First coefficient", "D"), trapezoidD.expr({k}), {source});
  const E = sheet.step(ratio("Second coefficient", "E"), trapezoidE.expr({k}), {
    source,
    note: q1.value === 0 ? "With no uniform load C has no value, and ES-23 serves instead." : undefined,
  });
  if (q1.value === 0) return;
  const C = sheet.step(ratio("Shape of the trapezoid", "C"), formula`${q2} / ${q1}`, {source});
  sheet.step(bending("Moment from the trapezoid", "M_{u+t}"), trapezoidMoment.expr({q1, L, C, D, E}), {source});
  if (C.value > 1e-6) sheet.step(ratio("Where the trapezoid's moment peaks", "k_m"), trapezoidPeak.expr({C}), {source});
}

export const simpleBeam = calculator({
  id: "simple-beam",
  title: "Shear and moment in a simple beam",
  source: "NEH-6 ES-1, ES-2, ES-3 and ES-23",
  page: "beams/simple",
  inputs: spanInputs,
  outputs: {
    leftReaction: force("Reaction at A", "R_A"),
    rightReaction: force("Reaction at B", "R_B"),
    shear: force("Shear at the section", "V"),
    moment: bending("Moment at the section", "M"),
    maxMoment: bending("Greatest moment", "M_{max}"),
    maxMomentAt: distance("Place of the greatest moment", "x_m"),
  },
  metricCase: metricSpan,
  headline: ["moment", "maxMoment", "maxMomentAt"],
  compute({input, given, sheet}) {
    if (input.pointLoad > 0) checkOnBeam(sheet, "position", input.position, input.span, "the point load");
    const {span: L, pointLoad: P, position: a, k} = given;

    sheet.section("reactions");
    const {Wu, Wt} = wholeLoads(sheet, given);
    const parts = simpleReactionParts(given, {Wu, Wt});
    const leftReaction = sheet.step("leftReaction", sumPresent(...parts.A));
    const rightReaction = sheet.step("rightReaction", sumPresent(...parts.B));

    const moments = simpleMoments(sheet, given, {Wu, Wt});
    sheet.section("trapezoid");
    trapezoidSteps(sheet, given);

    sheet.section("total");
    const moment = sheet.step("moment", sumPresent(...moments));
    const Vu = sheet.step(force("Shear from the uniform load", "V_u"), uniformShear.expr({k, W: Wu}));
    const Vt = sheet.step(force("Shear from the triangular load", "V_t"), triangularShear.expr({k, W: Wt}), {
      source: "NEH-6 ES-23",
    });
    const Vp = sheet.step(
      force("Shear from the point load", "V_p"),
      isLeftOfCut(input.position, input.k * input.span)
        ? formula`-${P} * ${a} / ${L}`
        : formula`${P} * (${L} - ${a}) / ${L}`,
      {note: "Under the load itself, this is the shear just to its left."},
    );
    const shear = sheet.step("shear", sumPresent([Wu, Vu], [Wt, Vt], [P, Vp]));

    sheet.section("greatest");
    const beam = solveBeam({length: input.span, supports: endSupports(input.span, "simple"), loads: spanLoads(input)});
    const {greatest} = extremes(beam.diagram, "moment");
    const maxMomentAt = sheet.step("maxMomentAt", greatest.at, {note: "Where the shear passes through zero."});
    const maxMoment = sheet.step("maxMoment", greatest.value, {note: "The three loads' moments at that place, added."});
    return {outputs: {leftReaction, rightReaction, shear, moment, maxMoment, maxMomentAt}, detail: {beam}};
  },
});
