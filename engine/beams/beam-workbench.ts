import {calculator} from "../core/calculator.js";
import {term} from "../core/expression.js";
import {formula, sumOf} from "../core/formula.js";
import {at} from "../core/numeric.js";
import {amount, joined, words, type Words} from "../core/words.js";
import {solveBeam} from "./beam.js";
import {extremes, valueAt} from "./diagram.js";
import {isZero, resultant} from "./member-loads.js";
import {bending, distance, force} from "./span.js";
import {checkLoads, namedLoads, stableSupports, workbenchInputs} from "./workbench-inputs.js";

/** Supports are lettered from the left. */
export const supportLetter = (index: number): string => String.fromCharCode(65 + index);

// Beyond this share of the length, the theory of small deflections is in doubt.
const LARGE_DEFLECTION = 1 / 50;

export const beamWorkbench = calculator({
  id: "beam-workbench",
  title: "A beam with any supports and loads",
  source: "NEH-6 3.2, by the stiffness method",
  page: "beams/workbench",
  inputs: workbenchInputs,
  outputs: {
    maxMoment: bending("Greatest moment", "M_{max}"),
    maxMomentAt: distance("Place of the greatest moment", "x_{max}"),
    minMoment: bending("Least moment", "M_{min}"),
    minMomentAt: distance("Place of the least moment", "x_{min}"),
    maxShear: force("Largest shear, either way", "V_{max}"),
    maxDeflection: {label: "Largest deflection", symbol: "\\Delta_{max}", unit: "in"},
    maxDeflectionAt: distance("Place of the largest deflection", "x_\\Delta"),
    leftReaction: force("Reaction at the first support", "R_{first}"),
    rightReaction: force("Reaction at the last support", "R_{last}"),
    reactions: {label: "All reactions, upward", text: true},
    shear: force("Shear at the section", "V"),
    moment: bending("Moment at the section", "M"),
    deflection: {label: "Deflection at the section", symbol: "\\Delta", unit: "in"},
  },
  metricCase: {length: 6, uniformLoad: 15, modulus: 25_000, inertia: 350_000},
  headline: ["maxMoment", "minMoment", "maxDeflection"],
  compute({input, given, sheet}) {
    const {length} = input;
    const supports = stableSupports(sheet, input);
    const named = namedLoads(input);
    checkLoads(sheet, named, length);
    // EI in kip·ft², divided by 12 so that deflections come out in inches.
    const stiffness = (input.modulus * input.inertia) / 144 / 12;
    const beam = solveBeam({length, supports, loads: named.map(({load}) => load), bending: stiffness});
    const shares = named
      .filter(({load}) => !isZero(load))
      .map(({name, load}) => ({name, ...solveBeam({...beam, loads: [load]})}));

    sheet.section("balance");
    const applied = resultant(beam.loads);
    const reactions = beam.reactions.map((reaction, index) => {
      const letter = supportLetter(index);
      if (reaction.force < 0)
        sheet.warn(words`Support ${letter} must hold the beam down, with ${amount(-reaction.force, "kip")}.`);
      const R = term(force(`Reaction at ${letter}`, `R_${letter}`), reaction.force);
      const lever =
        reaction.at > 0 ? [formula`${R} * ${term(distance(`Place of ${letter}`, `x_${letter}`), reaction.at)}`] : [];
      const fixing =
        reaction.kind === "fixed"
          ? [term(bending(`Couple at ${letter}, anticlockwise`, `C_${letter}`), reaction.moment)]
          : [];
      return {R, turning: [...lever, ...fixing]};
    });
    sheet.step(force("All the loads, downward", "\\Sigma W"), applied.force, {
      note: "The point loads, and the area of each spread load.",
    });
    sheet.step(force("All the reactions, upward", "\\Sigma R"), sumOf(reactions.map(({R}) => R)), {
      source: "NEH-6 eq. 6.3-2",
    });
    sheet.step(bending("Moment of the loads about the left end", "\\Sigma M_W"), applied.moment, {
      note: "Clockwise, couples included.",
    });
    sheet.step(
      bending("Moment of the reactions about it", "\\Sigma M_R"),
      sumOf(reactions.flatMap(({turning}) => turning)),
      {source: "NEH-6 eq. 6.3-3"},
    );

    sheet.section("section");
    const x = sheet.step(distance("Place of the section", "x"), formula`${given.k} * ${given.length}`).value;
    const parts = shares.map(({name, diagram}, index) =>
      term(bending(`${name}'s moment`, `M_{${index + 1}}`), valueAt(diagram, "moment", x)),
    );
    const moment = sheet.step("moment", sumOf(parts), {note: "One term for each load, acting alone."});
    const shear = sheet.step("shear", valueAt(beam.diagram, "shear", x), {
      note: "At a jump, the value just to the left.",
    });
    const deflection = sheet.step("deflection", valueAt(beam.diagram, "deflection", x), {
      note: "The curvature M/EI, integrated twice.",
    });

    sheet.section("extremes");
    const {greatest, least} = extremes(beam.diagram, "moment");
    const [steepest, furthest] = [extremes(beam.diagram, "shear").peak, extremes(beam.diagram, "deflection").peak];
    const where = (place: number): {note: Words} => ({note: words`At ${amount(place, "ft")} from the left end.`});
    if (Math.abs(furthest.value) / 12 > LARGE_DEFLECTION * length)
      sheet.warn("The beam deflects by more than a fiftieth of its length. The theory is for small deflections.");
    return {
      outputs: {
        maxMoment: sheet.step("maxMoment", greatest.value, where(greatest.at)),
        maxMomentAt: greatest.at,
        minMoment: sheet.step("minMoment", least.value, where(least.at)),
        minMomentAt: least.at,
        maxShear: sheet.step("maxShear", Math.abs(steepest.value), where(steepest.at)),
        maxDeflection: sheet.step("maxDeflection", furthest.value, where(furthest.at)),
        maxDeflectionAt: furthest.at,
        leftReaction: at(reactions, 0).R,
        rightReaction: at(reactions, -1).R,
        reactions: joined(
          beam.reactions.map(({force, at}) => words`${amount(force, "kip")} at ${amount(at, "ft")}`),
          "; ",
        ),
        shear,
        moment,
        deflection,
      },
      detail: {beam, named, shares},
    };
  },
});
