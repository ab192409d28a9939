import {MODULAR_RATIO_CONSTANT, workingStressCodes} from "../../../data/working-stress/allowables.js";
import {allowableStresses, modularRatioOf, stressFormula} from "../../../engine/concrete/allowable/stresses.js";
import {coefficient} from "../../../engine/core/constants.js";
import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {findRoot} from "../../../engine/core/numeric.js";
import {amount, words, type Words} from "../../../engine/core/words.js";
import {notation} from "../../../engine/working-stress/inputs.js";
import {workingStressMaterials} from "../../../engine/working-stress/materials.js";
import {rectangle} from "../../drawing/pen.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {equal} from "./givens.js";
import {level} from "./sketches.js";

const code = "neh-6";
const {flexure, shear, steel} = workingStressCodes[code];

const cylinders =
  (...labels: Words[]): Sketch =>
  (canvas) => {
    const pen = canvas.frame({x: [-1, 5 * labels.length - 2], y: [0, 2], height: 130, margin: [38, 40, 8, 40]});
    for (const [index, label] of labels.entries()) {
      pen.material("concrete", rectangle([5 * index, 0], [5 * index + 1, 2]));
      pen.force([5 * index + 0.5, 2], -90, {length: 28});
      pen.label([5 * index + 1, 1], label, {side: "right"});
    }
    pen.ground(level(-1, 5 * labels.length - 2, 0));
  };

const beamSide =
  (top: Words, end: Words): Sketch =>
  (canvas) => {
    const pen = canvas.frame({x: [0, 8], y: [-1, 0], height: 110, margin: [26, 20, 44, 20]});
    pen.material("concrete", rectangle([0, 0], [8, -1]));
    pen.lines([level(0.1, 7.9, -0.2), level(0.1, 7.9, -0.8)], {tone: "steel", width: 2});
    pen.support([0, -1], "pin");
    pen.support([8, -1], "roller");
    pen.label([4, 0], top, {side: "above", tone: "compression"});
    pen.leader([0.6, -0.5], end, [24, -38], "shear");
  };

const stronger = exercise({
  id: "stronger-mix",
  rung: "understand",
  title: "What a stronger mix buys",
  givens: {fc: given("Strength", "f'_c", "psi", [2500, 3000], [18, 20])},
  pose({fc}, paper) {
    const twice = amount(2 * fc.value, "psi");
    paper.state(
      words`A tank was designed to NEH-6 in concrete of ${fc}. The contractor offers concrete of ${twice} instead.`,
      cylinders(words`${fc}`, twice),
    );
    const [before, after] = [allowableStresses(code, fc.value), allowableStresses(code, 2 * fc.value)];
    const names = {
      concrete: "The concrete's allowable stress in bending",
      shear: "Its allowable stress in shear",
      steel: "The steel's allowable stress",
      modularRatio: "The modular ratio $n$",
    };
    const growth = (name: keyof typeof names): number => after[name] / before[name];
    paper.rank({
      question: "Rank these by their new value as a multiple of the old.",
      cases: ["concrete", "shear", "steel", "modularRatio"] as const,
      say: (name) => names[name],
      size: growth,
      because:
        "Crushing goes as $f'_c$, and shear as its root. The steel is the same. Stiffer concrete is nearer to steel, so $n$ falls.",
      hints: [
        "Which of them depend on crushing, which on tension, and which on stiffness?",
        "Tensile strength and $E_c$ both go as $\\sqrt{f'_c}$, and $n = E_s/E_c$.",
      ],
      misconceptions: [
        {
          size: (name) => (name === "modularRatio" ? 1.2 : growth(name)),
          reply: "The concrete does get stiffer, but $E_c$ is underneath in $n = E_s/E_c$.",
        },
        {
          size: (name) => (name === "shear" ? 3 : growth(name)),
          reply: "Shear is a failure in tension, and tensile strength lags behind crushing strength.",
        },
      ],
    });
  },
});

const limits = exercise({
  id: "spillway-beam",
  rung: "guided",
  title: "Limits for a spillway beam",
  givens: {
    fc: given("Strength", "f'_c", "psi", [3000, 4000, 5000], [20, 28, 35]),
    beside: given("Stress beside the bar", "f_c", "psi", [600, 700, 900], [4, 5, 6.5]),
  },
  pose({fc, beside}, paper) {
    paper.state(
      words`A beam over a spillway is designed to NEH-6, with ${equal(fc)}. Under its load, the concrete beside the top bars is compressed to ${beside}.`,
      beamSide(words`${beside} at the top bars`, "shear"),
    );
    paper.inLesson(workingStressMaterials, {code, fc});
    paper.ask(paper.step(notation.allowableConcrete, stressFormula(flexure, fc)), {
      question: "What stress is the concrete allowed in bending?",
      agrees: "allowableConcrete",
      hints: ["It must stay on the straight part of its curve.", "$f_{ca} = 0.4f'_c$."],
      misconceptions: [
        {
          gives: formula`0.85 * ${fc}`,
          reply: "That belongs to strength design, where the loads are factored. Here all the margin is in the stress.",
        },
        {
          gives: formula`${fc} / 2`,
          reply: "Half is the steel's share of its yield stress. Concrete is less dependable.",
        },
      ],
    });
    const vc = paper.step(named("Shear without stirrups", "v_c", "psi"), stressFormula(shear.concrete, fc));
    paper.ask(vc, {
      question: "What shear stress is it allowed without stirrups?",
      agrees: "shear",
      hints: [
        "Shear cracks concrete by pulling it apart, along a diagonal.",
        "The limit is a multiple of $\\sqrt{f'_c}$: see the step for $v_c$.",
      ],
      misconceptions: [
        {gives: stressFormula(shear.withStirrups, fc), reply: "That is the most that is allowed with stirrups."},
        {
          gives: stressFormula(shear.punching, fc),
          reply: "That is for punching round a load, where the concrete is confined.",
        },
      ],
    });
    const ratio = paper.step(
      named("Ratio of the two moduli", "n_0"),
      formula`${coefficient(MODULAR_RATIO_CONSTANT, {psi: 1 / 2})} / sqrt(${fc})`,
    );
    const n = paper.step(notation.modularRatio, Math.round(ratio.value), {note: "To the nearest whole number."});
    paper.ask(paper.step(named("Stress in the top bars", "f'_s", "psi"), formula`${n} * ${beside}`), {
      question: "Find the stress in the top bars. Round $n$ to a whole number.",
      agrees: () => amount(modularRatioOf(code, fc.value) * beside.value, "psi"),
      hints: [
        "The bar and the concrete beside it shorten by the same amount.",
        "At one strain, the stresses are in the ratio of the moduli: $f'_s = nf_c$.",
      ],
      misconceptions: [
        {gives: steel, reply: "That is what steel is allowed. A bar takes only the stress that its strain gives it."},
        {gives: beside, reply: "They share a strain, not a stress. Steel is far stiffer."},
        {gives: formula`${n} * 0.4 * ${fc}`, reply: "That is for concrete at its limit. This concrete is at less."},
      ],
    });
  },
});

const whichMix = exercise({
  id: "which-mix",
  rung: "whole",
  title: "How strong must it be?",
  givens: {
    bending: given("Stress in bending", "f_c", "psi", range(1100, 1700, 200), range(8, 12, 1)),
    v: given("Shear stress", "v", "psi", range(58, 78, 4), range(0.4, 0.54, 0.02)),
  },
  pose({bending, v}, paper) {
    paper.state(
      words`The size of a culvert's roof is fixed, and it can have no stirrups. Its load compresses the top face to ${bending}, and causes a shear stress of ${v} near the walls.`,
      beamSide(words`${equal(bending)}`, words`${equal(v)}`),
    );
    const first = paper.step(
      named("Strength for bending", "f'_{c1}", "psi"),
      formula`${bending} / ${flexure.coefficient}`,
    );
    const second = paper.step(
      named("Strength for shear", "f'_{c2}", "psi"),
      formula`(${v} / ${coefficient(shear.concrete.coefficient, {psi: 1 / 2})})^2`,
    );
    paper.ask(paper.step(named("Strength needed", "f'_c", "psi"), formula`max(${first}, ${second})`), {
      question: "What is the least strength of concrete that NEH-6 would accept? Do not round it to a class.",
      tolerance: 0.015,
      agrees() {
        const spare = (fc: number): number => {
          const allowed = allowableStresses(code, fc);
          return Math.min(allowed.concrete / bending.value, allowed.shear / v.value) - 1;
        };
        return amount(findRoot(spare, 1000, 9000), "psi");
      },
      hints: [
        "Each stress asks for a strength of its own.",
        "Turn the rules for $f_{ca}$ and $v_c$ round. The second has a root to undo.",
      ],
      misconceptions: [
        first.value < second.value
          ? {gives: first, reply: "That is enough for bending. Would such concrete be allowed the shear?"}
          : {gives: second, reply: "That is enough for shear. Would such concrete be allowed the stress in bending?"},
        {
          gives: bending,
          reply: "Concrete of that strength would be at the point of crushing. Only a share of $f'_c$ may be used.",
        },
      ],
    });
  },
});

export default [stronger, limits, whichMix];
