import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {sectionStrength} from "../../../engine/strength/design.js";
import {flexuralStrength} from "../../../engine/strength/flexural-strength.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {exercise, oneOf} from "../../tools/practice/exercise.js";
import {
  b,
  d,
  deadInLesson,
  depthIn,
  h,
  madeOf,
  materials,
  modulusIn,
  spanLoads,
  steelAt,
  unitWeightIn,
} from "./givens.js";
import {sketchBeam} from "./sketches.js";
import {
  askBlock,
  confirmDuctile,
  couple,
  designStrength,
  ratingMistakes,
  STRAIN,
  STRAIN_HINTS,
  strainAt,
  strainMistakes,
  writeAxis,
  writeBlock,
  writeWeight,
} from "./working.js";

const threeChanges = exercise({
  id: "three-changes",
  rung: "understand",
  title: "Three ways to strengthen a beam",
  givens: {b, d, ...materials},
  pose(givens, paper) {
    const {b, d, fc, fy} = givens;
    const As = steelAt(paper, 0.008, givens);
    paper.state(
      words`A lightly reinforced beam, with ${As} of steel, is too weak. One thing may be changed before it is cast.`,
      (canvas) => sketchSection(canvas, {b, d, steel: words`${As}`}),
    );
    const same = {wide: 1, deep: 1, steel: 1};
    paper.rank({
      question: "Rank the changes by the nominal strength that they give.",
      cases: [
        {...same, name: "Twice the width", wide: 2},
        {...same, name: "Half as much depth again", deep: 1.5},
        {...same, name: "Half as much steel again", steel: 1.5},
      ],
      say: ({name}) => name,
      size: ({wide, deep, steel}) =>
        sectionStrength({
          ...{edition: "318-19", fc: fc.value, fy: fy.value},
          bands: [{width: wide * b.value, height: 2 * d.value}],
          layers: [{depth: deep * d.value, area: steel * As.value}],
        }).nominalMoment,
      because:
        "Strength is pull times arm. All the new depth goes into the arm. More steel adds pull, but deepens the block and loses a little arm. Width only thins a block that was thin already.",
      hints: [
        "The bars yield, so the strength is $A_s f_y (d - a/2)$.",
        "Which changes alter the pull, and what does each do to $a$?",
      ],
      misconceptions: [
        {
          size: ({wide, deep}) => wide * deep ** 2,
          reply: "That goes by $bd^2$, as for timber. Here the bars set the pull, and width does not alter it.",
        },
        {
          size: ({wide, deep, steel}) => steel ** 2 * deep + wide / 100,
          reply: "Width does come last. But more steel deepens the block, and so shortens its own lever arm.",
        },
      ],
    });
  },
});

const heavySteel = exercise({
  id: "heavy-steel",
  rung: "guided",
  title: "A beam with a great deal of steel",
  givens: {b, d, axis: oneOf([0.405, 0.413, 0.42]), ...materials},
  pose(givens, paper) {
    const {b, d, fc, fy, axis} = givens;
    const As = steelAt(paper, (0.85 * 0.85 * axis * fc.value) / fy.value, givens);
    paper.state(
      words`A beam that was designed to 318-14 is ${b} wide, with ${As} of steel at $d$ = ${d}. Take ${madeOf(givens)}, and $E_s$ = ${modulusIn(paper)}.`,
      (canvas) => sketchSection(canvas, {b, d, steel: words`${As}`, count: 4}),
    );
    paper.inLesson(flexuralStrength, {
      edition: "318-14",
      steel: As,
      width: b,
      depth: d,
      fc,
      fy,
      barSeries: paper.barSeries,
    });

    const a = askBlock(paper, {...givens, As});
    const c = writeAxis(paper, a);
    const strain = paper.step(STRAIN, strainAt(c, d), {
      note: "The bars have yielded, and pass the 0.004 that 318-14 asks. They fall short of 0.005.",
    });
    paper.require(strain.value > 0.004 && strain.value < 0.005, "a strain at which φ falls");
    paper.ask(strain, {
      question: "Check that they do: find their strain.",
      agrees: "tensileStrain",
      hints: STRAIN_HINTS,
      misconceptions: strainMistakes({a, c, d}),
    });

    const yielding = paper.step(named("Yield strain", "\\varepsilon_y"), formula`${fy} / ${modulusIn(paper)}`);
    const phi = paper.step(
      named("Strength reduction factor", "\\phi"),
      formula`0.65 + 0.25 * (${strain} - ${yielding}) / (0.005 - ${yielding})`,
    );
    const strength = paper.step(designStrength(), formula`${phi} * ${couple({As, fy, d, a})}`);
    paper.ask(strength, {
      question: "Find its design strength under 318-14.",
      agrees: "designMoment",
      hints: [
        "Has the steel stretched enough to earn the full $\\phi$?",
        "$\\phi$ runs in a straight line from 0.65 at the yield strain to 0.90 at 0.005. Multiply $A_s f_y (d - a/2)$ by it.",
      ],
      misconceptions: [
        {
          takes: [phi, 0.9],
          reply: "Only a strain of 0.005 earns $\\phi$ = 0.90. This beam gives less warning, so it gets less.",
        },
        {
          takes: [phi, 0.65],
          reply: "That $\\phi$ is for bars that do not get past yield. These do, so it lies between the two ends.",
        },
        {takes: [phi, 1], reply: "That is the nominal moment, with no $\\phi$."},
      ],
    });
  },
});

const newTenant = exercise({
  id: "new-tenant",
  rung: "whole",
  title: "What may the new tenant store?",
  givens: {span: spanLoads.span, deadLoad: spanLoads.deadLoad, b, h, ratio: oneOf([0.009, 0.01, 0.011]), ...materials},
  pose(givens, paper) {
    const {span, deadLoad, b, h, fc, fy, ratio} = givens;
    const d = depthIn(paper, h);
    const As = steelAt(paper, ratio, {b, d});
    paper.state(
      words`The drawings of a store show a beam ${b} wide and ${h} deep, with ${As} of steel at $d$ = ${d}, and ${madeOf(givens)}. It is simply supported over ${span}. The floor puts ${deadLoad} of dead load on it, and its own concrete weighs ${unitWeightIn(paper)}.`,
      (canvas) => sketchBeam(canvas, givens, {load: words`dead ${deadLoad}, live?`, steel: words`${As}`}),
    );
    paper.inLesson(flexuralStrength, {
      span,
      deadLoad: deadInLesson(paper, givens),
      steel: As,
      width: b,
      depth: d,
      below: h.value - d.value,
      fc,
      fy,
      barSeries: paper.barSeries,
    });

    const a = writeBlock(paper, {...givens, As});
    confirmDuctile(paper, a, {d, fy});
    const strength = paper.step(designStrength(), formula`0.9 * ${couple({As, fy, d, a})}`);
    const carried = paper.step(
      named("Factored load that it can carry", "w_{u,max}", "kip/ft"),
      formula`8 * ${strength} / ${span}^2`,
    );
    const weight = writeWeight(paper, givens);
    const dead = formula`${deadLoad} + ${weight}`;
    const live = paper.step(
      named("Largest live load", "w_{L,max}", "kip/ft"),
      formula`(${carried} - 1.2 * ${dead}) / 1.6`,
    );
    paper.require(live.value > deadLoad.value / 2, "a useful live load");
    paper.ask(live, {
      question: "What uniform live load does its strength in bending allow, by 318-19?",
      agrees: "largestLiveLoad",
      hints: [
        "Find the design strength, and then the load that would use it all.",
        "$w_u = 8\\,\\phi M_n/\\ell^2$. Take off the factored dead loads, and divide by the live load's factor.",
      ],
      misconceptions: ratingMistakes({carried, weight}, dead),
    });
  },
});

export default [threeChanges, heavySteel, newTenant];
