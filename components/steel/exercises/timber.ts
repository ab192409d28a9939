import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at, type Point} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {timberBeam} from "../../../engine/steel/timber-beam.js";
import {segment} from "../../concrete/strokes.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {fir, firWords, offered} from "./givens.js";
import {sketchTimberBeam} from "./sketches.js";

const Moment = named("Moment at midspan", "M", "lb·ft");
const Shear = named("End shear", "V", "lb");

const cracked =
  (from: Point, to: Point): Sketch =>
  (canvas) =>
    segment(sketchTimberBeam(canvas), from, to, {tone: "fail", width: 3});

const splitting = exercise({
  id: "splitting",
  rung: "understand",
  title: "How timber gives way",
  givens: {},
  pose(_, paper) {
    paper.state("A timber beam is evenly loaded, with its grain along the span.", (canvas) =>
      sketchTimberBeam(canvas, "$L$", "$w$"),
    );
    paper.choose({
      question: "It is short and deep, and fails in shear. What does the crack look like?",
      hints: [
        "Where along the span is the shear greatest, and where in the depth?",
        "Shear acts along the grain as strongly as across it. Which way is wood weaker?",
      ],
      options: [
        {
          say: "Level, at mid-depth, from an end",
          sketch: cracked([0, 0.5], [3.2, 0.5]),
          isRight: true,
          reply:
            "The shear is greatest at the ends and at mid-depth, and the fibres slide on one another long before they are cut.",
        },
        {
          say: "Diagonal, near a support",
          sketch: cracked([0.6, 0], [2.6, 1]),
          reply: "That is how concrete cracks. In wood it would have to cross the fibres, and there is an easier path.",
        },
        {
          say: "Upright, at midspan",
          sketch: cracked([5, 0], [5, 0.7]),
          reply: "That is a failure in bending. There is no shear at midspan.",
        },
        {
          say: "Level, at mid-depth, at midspan",
          sketch: cracked([3.4, 0.5], [6.6, 0.5]),
          reply: "The right level, but the layers slide most where the shear force is greatest.",
        },
      ],
    });
    const [widths, depths] = [
      paper.round("in", [3, 6, 12], [75, 150, 300]),
      paper.round("in", [12, 10, 5.5], [300, 250, 140]),
    ];
    paper.rank({
      question:
        "On a longer span, bending governs. Rank these sections, each held against tipping, by the load that they carry.",
      cases: widths.map((b, index) => ({b, d: at(depths, index)})),
      say: ({b, d}) => words`${amount(b, "in")} wide and ${amount(d, "in")} deep`,
      size: ({b, d}) => b * d ** 2,
      because: "Strength in bending goes as $bd^2$. The narrow beam beats the flat one with little over half the wood.",
      hints: ["Depth adds both wood and lever arm. Width adds only wood.", "Compare the section modulus, $bd^2/6$."],
      misconceptions: [
        {
          size: ({b, d}) => b * d,
          reply: "That ranks them by area, which is right for shear. In bending, depth counts twice.",
        },
        {size: ({d}) => d, reply: "Depth counts twice, but width still counts once."},
      ],
    });
  },
});

const loft = exercise({
  id: "loft",
  rung: "guided",
  title: "A beam under a loft",
  givens: {
    L: given("Span", "L", "ft", range(10, 20, 2), range(3, 6, 0.6)),
    w: given("Load", "w", "lb/ft", range(150, 350, 50), range(2, 5, 0.5)),
    b: given("Width", "b", "in", [4, 6], [100, 150]),
    d: given("Depth", "d", "in", [10, 12], [250, 300]),
  },
  pose({L, w, b, d}, paper) {
    const {bending, shear, modulus: E} = fir;
    paper.state(
      words`A beam, ${b} wide and ${d} deep, spans ${L} under a floor that is nailed to it. It carries ${w}, which includes its own weight. Its timber is allowed ${bending} in bending and ${shear} in shear, and has $E$ = ${E}.`,
      (canvas) => sketchTimberBeam(canvas, words`${L}`, words`${w}`, words`${b} × ${d}`),
    );
    paper.inLesson(timberBeam, {span: L, load: w, width: b, depth: d});
    const M = paper.step(Moment, formula`${w} * ${L}^2 / 8`);
    const S = paper.step(named("Section modulus", "S", "in³"), formula`${b} * ${d}^2 / 6`);
    const fb = paper.step(named("Bending stress", "f_b", "psi"), formula`${M} / ${S}`);
    paper.ask(fb, {
      question: "Find the greatest bending stress.",
      agrees: "bendingStress",
      hints: [
        "Find the moment at midspan, and the section's modulus.",
        "$f_b = M/S$, with $M = wL^2/8$ and $S = bd^2/6$.",
      ],
      misconceptions: [
        {
          takes: [S, formula`${d} * ${b}^2 / 6`],
          reply: "That lays the beam on its side. It is the depth that is squared.",
        },
        {
          takes: [M, formula`${w} * ${L}^2 / 4`],
          reply: "That gathers the whole load at midspan. It is spread along the beam.",
        },
      ],
    });
    const V = paper.step(Shear, formula`${w} * ${L} / 2`);
    const fv = paper.step(named("Shear stress", "f_v", "psi"), formula`3 * ${V} / (2 * ${b} * ${d})`);
    paper.ask(fv, {
      question: "Find the greatest shear stress along the grain, from the whole end shear.",
      agrees: "shearStress",
      hints: [
        "The stress is nothing at the top and bottom, and peaks at mid-depth.",
        "The peak is half as much again as $V/bd$.",
      ],
      misconceptions: [
        {
          gives: formula`${V} / (${b} * ${d})`,
          reply: "That is the average over the section. The stress is a parabola, and the beam splits at its peak.",
        },
        {takes: [V, formula`${w} * ${L}`], reply: "Each end carries only half of the load."},
      ],
    });
    const I = paper.step(named("Moment of inertia", "I", "in⁴"), formula`${b} * ${d}^3 / 12`);
    const sag = paper.step(named("Deflection", "\\Delta", "in"), formula`5 * ${w} * ${L}^4 / (384 * ${E} * ${I})`);
    paper.ask(sag, {
      question: "How far does it sag?",
      agrees: "deflection",
      hints: [
        "Stiffness depends on $I = bd^3/12$. Put the load and the span in the units of the section.",
        "$\\Delta = 5wL^4/384EI$.",
      ],
      misconceptions: [
        {
          gives: formula`1.6 * ${sag}`,
          reply: "That is for the whole load at midspan. Spread out, it bends the beam less.",
        },
        {gives: formula`${sag} / 5`, reply: "Without the 5, the formula is for a beam with both ends fixed."},
      ],
    });
    const used = [
      {say: "Bending", ratio: paper.step(named("Share used in bending", "u_b"), formula`${fb} / ${bending}`).value},
      {say: "Shear", ratio: paper.step(named("Share used in shear", "u_v"), formula`${fv} / ${shear}`).value},
      {say: "Deflection", ratio: paper.step(named("Share used in sag", "u_d"), formula`${sag} / (${L} / 360)`).value},
    ];
    const [most = 0, next = 0] = used.map(({ratio}) => ratio).sort((one, other) => other - one);
    paper.require(most > 1.03 * next, "one limit that plainly governs");
    paper.choose({
      question: "The sag may be a 360th of the span. Which of the three sets the safe load?",
      hints: [
        "The three cannot be compared as they stand.",
        "Divide each by what is allowed. The greatest ratio governs.",
      ],
      options: used.map(({say, ratio}) => ({
        say,
        isRight: ratio === most,
        reply:
          ratio === most
            ? "It has the greatest ratio to its allowance, and all three grow in step with the load."
            : "Divide each result by its own allowance. Another has a greater ratio than this.",
      })),
    });
  },
});

const barn = exercise({
  id: "barn-floor",
  rung: "whole",
  title: "Size a floor beam",
  givens: {
    L: given("Span", "L", "ft", range(8, 22, 2), range(2.4, 6.6, 0.6)),
    w: given("Load", "w", "lb/ft", range(200, 600, 100), range(3, 9, 1.5)),
    a: given("Length of each bearing", "a", "in", [4], [100]),
  },
  pose({L, w, a}, paper) {
    const {bending, shear, across, modulus: E} = fir;
    paper.state(
      words`A beam spans ${L} between the centres of bearings ${a} long. It carries ${w}, which includes its own weight. The floor holds its top edge. It is of ${firWords}: ${bending} in bending, ${shear} in shear, ${across} across the grain, and $E$ = ${E}.`,
      (canvas) => sketchTimberBeam(canvas, words`${L}`, words`${w}`, "? × ?"),
    );
    const [widths, depths] = [
      paper.round("in", [3, 4, 6, 8, 10], [75, 100, 150, 200, 250]),
      paper.round("in", range(6, 20, 2), range(150, 500, 50)),
    ];
    const M = paper.step(Moment, formula`${w} * ${L}^2 / 8`);
    const V = paper.step(Shear, formula`${w} * ${L} / 2`);
    const b = paper.step(named("Try a width of", "b", "in"), at(widths, V.value > 3000 ? 2 : 1), {
      note: "A size on offer.",
    });
    paper.step(named("Stress across the grain", "f_p", "psi"), formula`${V} / (${b} * ${a})`, {
      note: "Within what is allowed.",
    });
    const needs = [
      paper.step(named("Depth for bending", "d_b", "in"), formula`sqrt(6 * ${M} / (${bending} * ${b}))`),
      paper.step(named("Depth for shear", "d_v", "in"), formula`3 * ${V} / (2 * ${shear} * ${b})`),
      paper.step(
        named("Depth for sag", "d_s", "in"),
        formula`cbrt(12 * 360 * 5 * ${w} * ${L}^3 / (384 * ${E} * ${b}))`,
      ),
    ];
    const d = offered(paper, "Depth", "d", depths, Math.max(...needs.map(({value}) => value)));
    const beam = {span: L.value, load: w.value, bearingLength: a.value};
    paper.inLesson(timberBeam, {...beam, width: b, depth: d});
    paper.design({
      question: "Choose its actual size. Bending, shear, bearing and a sag of a 360th of the span are checked.",
      fields: {width: sizes("Width", "in", widths), depth: sizes("Depth", "in", depths)},
      worked: {width: b.value, depth: d.value},
      judge({width, depth}, sheet) {
        sheet.include(timberBeam.run({...beam, width, depth}));
        return known("Area of the section", "A", "in²", width * depth);
      },
      hints: [
        "Pick a width. Each limit then asks for its own depth, and the greatest governs.",
        "Bending needs $bd^2 \\ge 6M/F_b$, shear $bd \\ge 1.5V/F_v$, and sag $5wL^4/384EI \\le L/360$.",
      ],
      replies: {
        Bending: "Depth is the cheap way to mend that, since it is squared.",
        Shear: "Wood splits easily along its grain, and only more area helps.",
        Bearing: "Depth does nothing here. The beam must be wider.",
        Deflection: "A beam can be strong enough and still sag too far, most of all on a long span.",
      },
    });
  },
});

export default [splitting, loft, barn];
