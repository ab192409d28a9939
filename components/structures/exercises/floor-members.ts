// The steel of the floor's slab and beam, by ACI 318.
import {beta1, factoredLoad} from "../../../engine/concrete/aci/edition.js";
import {STRIP} from "../../../engine/concrete/bar-measures.js";
import {concreteWeight as wc} from "../../../engine/concrete/own-weight.js";
import {named, valueIn, type Term} from "../../../engine/core/expression.js";
import {formula, type Formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {requiredTensionSteel} from "../../../engine/strength/design.js";
import {floorBay} from "../../../engine/structures/floor/floor-bay.js";
import {byStrength} from "../../../engine/structures/shared/by-strength.js";
import {concreteStrength as fc, sketchSection, yieldStrength as fy} from "../../concrete/exercise-kit.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {sketchSlab} from "./floor-sketches.js";
import {designStrip, fixed, REQUIRED} from "./strip-design.js";

export const L = given("Span of the beams", "L", "ft", [20, 22, 24], [6, 6.5, 7]);
export const S = given("Spacing of the beams", "S", "ft", [11, 12, 13, 14], [3.3, 3.6, 3.9, 4.2]);
export const t = given("Thickness of the slab", "t", "in", [6, 6.5, 7], [150, 160, 180]);
export const bw = given("Width of the beam", "b_w", "in", [12, 14], [300, 350]);
export const qF = given("Finishes", "q_F", "psf", [15, 20, 25], [0.75, 1, 1.25]);
export const edition = "318-19";
const DEAD = named("Dead load on the slab", "q_D", "psf");

export const slabBars = exercise({
  id: "slab-over-the-beams",
  rung: "guided",
  title: "The slab's bars over the beams",
  givens: {S, t, bw, qF, fy, qL: given("Live load", "q_L", "psf", [125, 150, 200], [6, 7.5, 10])},
  pose({S, t, bw, qL, qF, fy}, paper) {
    const fc = fixed(paper, "Strength of the concrete", "f'_c", "psi", 4000, 28);
    const e = fixed(paper, "Face to the centre of the bars", "e", "in", 1, 25);
    const widest = fixed(paper, "Widest spacing", "s_{max}", "in", 12, 300);
    paper.state(
      words`A warehouse has a ${t} slab that runs on over many beams, ${bw} wide and ${S} apart. Finishes weigh ${qF}, the live load is ${qL}, and concrete weighs ${wc}. Design an inner span by ACI 318-19, with $f'_c$ = ${fc} and $f_y$ = ${fy}. The centres of the bars are ${e} from the face.`,
      (canvas) => sketchSlab(canvas, S, t, bw, words`${qL} live`),
    );
    paper.inLesson(floorBay, {
      method: "strength",
      beamSpacing: S,
      slabThickness: t,
      beamWidth: bw,
      liveLoad: qL,
      finishLoad: qF,
      fc,
      fy,
      barSeries: paper.barSeries,
    });

    const qD = paper.step(DEAD, formula`${wc} * ${t} + ${qF}`);
    paper.require(qL.value <= 3 * qD.value, "a live load that the coefficients allow");
    const qu = paper.step(named("Factored load", "q_u", "psf"), formula`1.2 * ${qD} + 1.6 * ${qL}`);
    paper.ask(qu, {
      question: "Find the factored load.",
      agrees: () => factoredLoad(edition, {dead: qD, live: qL}),
      hints: [
        "Dead and live loads take different factors. The slab and its finishes are dead.",
        "$q_u = 1.2\\,q_D + 1.6\\,q_L$.",
      ],
      misconceptions: [
        {gives: formula`${qD} + ${qL}`, reply: "That is the service load. Strength design factors it."},
        {takes: [qD, qF], reply: "You have left out the slab's own weight."},
        {gives: formula`1.4 * ${qD} + 1.7 * ${qL}`, reply: "Those are the factors of 318-99."},
      ],
    });

    const ln = paper.step(named("Clear span", "\\ell_n", "ft"), formula`${S} - ${bw}`);
    paper.require(ln.value > 10.01, "a span too long for the 1/12 that ACI allows a short slab");
    const Mu = paper.step(named("Moment at a beam", "M_u", "kip·ft/ft"), formula`${qu} * ${ln}^2 / 11`);
    paper.ask(Mu, {
      question: "Find the design moment in a unit width, at the face of a beam.",
      hints: [
        "The slab is continuous, so use ACI's coefficient for a support, with the clear span.",
        "$M_u = q_u \\ell_n^2/11$.",
      ],
      misconceptions: [
        {
          gives: formula`${qu} * ${ln}^2 / 12`,
          reply:
            "That is for an equal load on every span. It misses the load case with live load only on the two spans beside this beam.",
        },
        {
          gives: formula`${qu} * ${ln}^2 / 16`,
          reply: "That is the moment at midspan. The slab hogs more than it sags.",
        },
        {takes: [ln, S], reply: "The slab's coefficients go with its clear span, between the faces of the beams."},
      ],
    });

    const method = byStrength({edition, fc: fc.value, fy: fy.value, barSeries: paper.barSeries});
    const d = paper.step(named("Effective depth", "d", "in"), formula`${t} - ${e}`);
    const needed = paper.step(REQUIRED, formula`${Mu} / (0.9 * ${fy} * 0.95 * ${d})`, {note: "With j = 0.95."});
    const least = paper.step(named("Least steel", "A_{s,min}", "in²/ft"), formula`0.0018 * ${STRIP} * ${t}`);
    designStrip(paper, {
      question: words`Choose the top bars. They are checked for strength, ductility and room to lap, for a least steel of 0.18% of the section, and for a spacing of ${widest} at most.`,
      hints: [
        "Find the steel required, and compare it with the least steel. Then pick a bar, and find its spacing.",
        "$A_{s,req} = M_u/(\\phi f_y\\,j\\,d)$, with $\\phi = 0.9$ and $j$ about 0.95. Then $s = b A_b/A_s$, rounded down.",
      ],
      method,
      strip: {thickness: t.value, cover: e.value, exposed: false},
      cases: {Support: {moment: Mu.value}},
      required: needed.value > least.value ? needed : least,
      bars: paper.numbers === "US" ? ["#3", "#4", "#5", "#6"] : ["10mm", "12mm", "16mm"],
      spacings: paper.round("in", range(4, 16, 1), range(100, 400, 25)),
      replies: {
        "Support: moment": "Use the depth to the bars, and not the thickness, and round the spacing down.",
        "Support: ductility": "So much steel would hardly stretch before the concrete crushed. Far less will do.",
        Spacing: "A few heavy bars may give the area, but cracks open between them. Use a smaller bar.",
        "Least steel": "However small the moment, the slab needs this much against shrinkage.",
      },
    });
  },
});

export const beamSteel = exercise({
  id: "beam-at-its-worst",
  rung: "whole",
  title: "Where the beam needs most steel",
  givens: {
    L,
    bw,
    fc,
    fy,
    d: given("Effective depth", "d", "in", [17.5, 19.5, 21.5], [440, 490, 540]),
    wD: given("Dead load", "w_D", "kip/ft", [1.4, 1.6, 1.8], [20, 23, 26]),
    wL: given("Live load", "w_L", "kip/ft", [1, 1.2, 1.5], [15, 18, 21]),
  },
  pose({L, bw, d, wD, wL, fc, fy}, paper) {
    const bf = fixed(paper, "Width of the flange", "b_f", "in", 56, 1400);
    const hf = fixed(paper, "Thickness of the slab", "t", "in", 6, 150);
    paper.state(
      words`An inner span of a continuous T-beam is ${L} between the centres of its columns. It carries service loads of ${wD} dead, its own weight included, and ${wL} live. Its stem is ${bw} wide, and its flange is ${bf} by ${hf}. Both top and bottom bars have $d$ = ${d}. Use ACI 318-19, with $f'_c$ = ${fc} and $f_y$ = ${fy}.`,
      (canvas) => {
        const pen = sketchSection(canvas, {b: bw, d, flange: {width: bf, thickness: hf}});
        for (const level of [-2.5, -d.value])
          pen.dots(
            [-0.3, 0, 0.3].map((share) => [share * bw.value, level]),
            "steel",
            2.5,
          );
      },
    );
    const wu = paper.step(named("Factored load", "w_u", "kip/ft"), formula`1.2 * ${wD} + 1.6 * ${wL}`);
    const Mu = paper.step(named("Moment at the column", "M_u", "kip·ft"), formula`${wu} * ${L}^2 / 11`, {
      note: "Midspan has less moment, and a flange to lengthen its lever arm.",
    });
    const armOf = (moment: Term | Formula, b: Term): Formula =>
      formula`1/2 + 1/2 * sqrt(1 - 2 * ${moment} / (0.85 * 0.9 * ${fc} * ${b} * ${d}^2))`;
    paper.require(
      valueIn(Mu, "lb·in") < 0.19 * fc.value * bw.value * d.value ** 2,
      "a stem that needs no compression bars",
    );
    const j = paper.step(named("Lever arm over depth", "j"), armOf(Mu, bw), {
      note: "The slab is cracked here, so only the stem pushes.",
    });
    const ratio = paper.step(named("Neutral axis over depth", "c/d"), formula`2 * (1 - ${j}) / 0.85`, {
      note: "Under 0.37, so φ is 0.9.",
    });
    paper.require(ratio.value < 0.37 && beta1({fc: fc.value}) > 0.845, "bars that are well past yield");
    const As = paper.step({...REQUIRED, unit: "in²"}, formula`${Mu} / (0.9 * ${fy} * ${j} * ${d})`);
    const sagging = formula`${wu} * ${L}^2 / 16`;
    paper.ask(As, {
      question: "How much tension steel is required at the section that needs most? Leave out any bars in compression.",
      agrees: () => {
        const bands = [{width: bw.value, height: d.value + 2.5}];
        return (
          requiredTensionSteel({edition, fc: fc.value, fy: fy.value, bands, depth: d.value}, valueIn(Mu, "lb·in")) ??
          NaN
        );
      },
      hints: [
        "Compare midspan with the column. Which has more moment, and which concrete is compressed there?",
        "At the column, $M_u = w_u L^2/11$. Find $j$ for a rectangle as wide as the stem, and then $A_{s,req} = M_u/(\\phi f_y\\,j\\,d)$.",
      ],
      misconceptions: [
        {
          takes: [bw, bf],
          reply: "You have used the flange's width. Over the column the slab is stretched, and only the stem pushes.",
        },
        {
          gives: formula`${sagging} / (0.9 * ${fy} * ${armOf(sagging, bf)} * ${d})`,
          reply: "That is the steel at midspan. You have missed the section that governs, where the beam hogs.",
        },
        {
          takes: [j, 0.95],
          reply: "That $j$ is a guess for a slab. A narrow stem needs a deep block of concrete, so work its $j$ out.",
        },
        {takes: [wu, formula`${wD} + ${wL}`], reply: "Those are service loads. Factor them first."},
      ],
    });
  },
});
