// The culvert's members: their bars, and their thickness.
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {stressFormula} from "../../../engine/concrete/allowable/stresses.js";
import {slabBars} from "../../../engine/concrete/bar-layouts.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {Sheet} from "../../../engine/core/sheet.js";
import {words, type Words} from "../../../engine/core/words.js";
import {byWorkingStress} from "../../../engine/structures/shared/by-working-stress.js";
import {asMember} from "../../../engine/structures/shared/member.js";
import {sectionOf} from "../../../engine/structures/shared/strip.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {sketchCut, sketchPressedBox} from "./culvert-sketches.js";
import {designStrip, fixed, handbookSteel as fs, REQUIRED, toFigures} from "./strip-design.js";

export const S = given("Clear span", "S", "ft", [5, 6, 7], [1.5, 1.8, 2.1]);
export const R = given("Clear height", "R", "ft", [5, 6, 7], [1.5, 1.8, 2.1]);
export const ph = given("Pressure on the slabs, high Kμ", "p_h", "psf", range(4000, 6000, 500), range(200, 280, 20));
export const ql = given("Pressure on the walls, low Kμ", "q_l", "psf", [2000, 2200, 2400], [90, 100, 110]);
const fc = given("Strength of the concrete", "f'_c", "psi", [4000, 5000], [28, 35]);
const toBars = (paper: Paper): Term => fixed(paper, "Face to the centre of the bars", "e", "in", 2.5, 60);
/** The lesser pressure of each pair, and the sentence that gives all four. */
export function twoSoils(paper: Paper, ph: Term, ql: Term): {pl: Term; qh: Term; stated: Words} {
  const pl = known("Pressure on the slabs, low Kμ", "p_l", "psf", toFigures(paper, 0.9 * ph.value, "psf", 2));
  const qh = known("Pressure on the walls, high Kμ", "q_h", "psf", toFigures(paper, 0.6 * ql.value, "psf", 2));
  const stated = words`With the highest likely $K\\mu$, the slabs carry ${ph} and the walls ${qh}. With the lowest, the slabs carry ${pl} and the walls ${ql}. Take these as even, and as including the box's own weight.`;
  return {pl, qh, stated};
}

export const roofBars = exercise({
  id: "roof-bars",
  rung: "whole",
  title: "Bars for a roof, empty and full",
  givens: {
    h: given("Thickness of the roof", "h", "in", [14, 15, 16], [350, 375, 400]),
    M1: given("Moment, empty", "M_1", "kip·ft/ft", [17, 18, 19], [75, 80, 85]),
    N1: given("Thrust, empty", "N_1", "kip/ft", [9, 10, 12], [135, 150, 180]),
    M2: given("Moment, full", "M_2", "kip·ft/ft", [12, 15, 16], [55, 65, 70]),
    N2: given("Thrust, full", "N_2", "kip/ft", [1, 2, 3], [15, 30, 45]),
  },
  pose({h, M1, N1, M2, N2}, paper) {
    const [e, fc] = [toBars(paper), fixed(paper, "Strength of the concrete", "f'_c", "psi", 4000, 28)];
    paper.state(
      words`The roof of a conduit is ${h} thick, with the centres of its inside bars ${e} from the face. With the conduit empty, midspan has a moment of ${M1} and a thrust of ${N1}. With it full and under pressure, the moment is ${M2} and the thrust ${N2}. Design by NEH-6's working stress, with $f_s$ = ${fs} and $f'_c$ = ${fc}.`,
      (canvas) => sketchCut(canvas, h, "$d$"),
    );
    const d = paper.step(named("Effective depth", "d", "in"), formula`${h} - ${e}`);
    const steelFor = (label: string, symbol: string, M: Term, N: Term): Term =>
      paper.step(
        named(label, symbol, "in²/ft"),
        formula`(${M} + ${N} * (${d} - ${h} / 2)) / (${fs} * (7/8) * ${d}) - ${N} / ${fs}`,
      );
    const [empty, full] = [steelFor("Steel, empty", "A_1", M1, N1), steelFor("Steel, full", "A_2", M2, N2)];
    paper.require(Math.abs(empty.value / full.value - 1) > 0.06, "that one case plainly governs");
    const required = paper.step(REQUIRED, formula`max(${empty}, ${full})`);
    designStrip(paper, {
      question:
        "Choose the inside bars. They are checked for the stresses in steel and concrete, the least steel, their spacing, and room to lap.",
      hints: [
        "The greater moment need not ask for more steel. Try each moment with its own thrust.",
        "$A_{s,req} = [M + N(d - h/2)]/(f_s\\,j\\,d) - N/f_s$, with $j = 7/8$.",
      ],
      method: byWorkingStress("neh-6", fc.value, 0, paper.barSeries),
      strip: {thickness: h.value, cover: e.value, exposed: true},
      cases: {Empty: {moment: M1.value, thrust: N1.value}, Full: {moment: M2.value, thrust: N2.value}},
      required,
      bars: paper.numbers === "US" ? ["#5", "#6", "#7", "#8", "#9"] : ["16mm", "20mm", "25mm", "28mm"],
      spacings: paper.round("in", range(4, 16, 1), range(100, 400, 25)),
      replies: {
        "Full: steel":
          "Did you try this load case? Its moment is smaller, but it has little thrust to hold the cracks shut.",
        "Empty: steel":
          "The thrust acts at mid-depth, so add its moment about the bars before you take it off their pull.",
      },
    });
  },
});

export const thickEnough = exercise({
  id: "thick-enough",
  rung: "whole",
  title: "Thick enough to need no stirrups",
  givens: {S, R, ph, ql, fc},
  pose({S, R, ph, ql, fc}, paper) {
    const e = toBars(paper);
    paper.state(
      words`A single box is ${S} wide and ${R} high inside. ${twoSoils(paper, ph, ql).stated} The concrete has $f'_c$ = ${fc}, and the centres of the bars are ${e} from each face.`,
      (canvas) => sketchPressedBox(canvas, S, R, 0.8),
    );
    const offered = paper.round("in", range(8, 24, 1), range(200, 600, 25));
    const vc = paper.step(
      named("Allowable shear stress", "v_c", "psi"),
      stressFormula(workingStressCodes["neh-6"].shear.concrete, fc),
    );
    const sized = (member: string, mark: string, p: Term, clear: Term): number => {
      const d = paper.step(
        named(`${member}: depth at which the shear is just allowed`, `d_${mark}`, "in"),
        formula`${p} * ${clear} / (2 * (${vc} + ${p}))`,
      );
      const least = paper.step(named(`${member}: thickness required`, `h_${mark}`, "in"), formula`${d} + ${e}`);
      return offered.find((size) => size >= least.value) ?? NaN;
    };
    const worked = {roof: sized("Roof, high Kμ", "r", ph, S), walls: sized("Walls, low Kμ", "w", ql, R)};
    paper.require(worked.walls > Math.min(...offered), "walls that their own shear sizes");
    const method = byWorkingStress("neh-6", fc.value, 0, paper.barSeries);
    // By working stress, the bars matter to shear only through their depth.
    const bars = slabBars("#6", 12);
    const check = (sheet: Sheet, member: string, thickness: number, p: Term, clear: Term): void =>
      asMember(sheet, member, "", (own) => {
        const section = sectionOf({thickness, cover: e.value - bars.bar.diameter / 2, exposed: false}, bars);
        method.writeShear(
          own,
          section,
          known("Shear", "V", "kip/ft", formula`${p} * (${clear} / 2 - ${section.depth})`),
        );
      });
    paper.design({
      question:
        "Choose the thickness of the roof and of the walls. Each is checked in shear, by NEH-6's working stress.",
      hints: [
        "Each member has its own worst soil. Its shear is taken at $d$ from the face of its support.",
        "Set $p(S/2 - d)/d$ equal to the allowable shear stress, and solve for $d$. Do the same for a wall, with its own pressure and height.",
      ],
      fields: {roof: sizes("Roof", "in", offered), walls: sizes("Walls", "in", offered)},
      worked,
      judge({roof, walls}, sheet) {
        check(sheet, "Roof", roof, ph, S);
        check(sheet, "Walls", walls, ql, R);
        return known(
          "Concrete in the section, with a floor like the roof",
          "A",
          "ft²",
          (roof * (S.value + walls / 6) + walls * R.value) / 6,
        );
      },
      replies: {
        Roof: "The roof's load case is the highest $K\\mu$, and only the depth to its bars carries shear.",
        Walls: "Did you use the walls' own load case? They are pressed hardest by the lowest $K\\mu$.",
      },
    });
  },
});
