import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {depthForShear, nominalShearStress, slabDepthForShear} from "../../../engine/concrete/allowable/shear.js";
import {STRIP} from "../../../engine/concrete/bar-measures.js";
import {concreteWeight} from "../../../engine/concrete/own-weight.js";
import {rootFactor} from "../../../engine/core/constants.js";
import {known, named, valueIn, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {roundUp, type Point} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {beamShear} from "../../../engine/detailing/beam-shear.js";
import {concreteStrength as fc} from "../../concrete/exercise-kit.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {roundInches} from "./givens.js";
import {level, memberWith, mirrored, sketchMember, STEEL, upright} from "./sketches.js";

const L = given("Clear span", "L", "ft", range(8, 13, 1), range(2.4, 4, 0.2));
const dc = given("Cover to the bars' centre", "d_c", "in", [2.5], [60]);
const depth = named("Effective depth", "d", "in");
const neededDepth = named("Depth required by shear", "d_v", "in");
const SHEAR_ROOT = rootFactor(workingStressCodes["neh-6"].shear.concrete.coefficient);

const allowable = (paper: Paper, fc: Term): Term =>
  paper.step(named("Allowable shear stress", "v_c", "psi"), formula`${SHEAR_ROOT} * root(${fc})`);

const slanted = (run: number): Point[][] =>
  mirrored(
    [0.8, 2].map((x) => [
      [x - run, 0],
      [x + run, 0.85],
    ]),
  );

const cracks = exercise({
  id: "which-cracks",
  rung: "understand",
  title: "Reading the cracks",
  givens: {},
  pose(_, paper) {
    paper.state("A short beam with ample bottom bars and no stirrups is loaded until it fails in shear.", (canvas) =>
      sketchMember(canvas, {load: "uniform load", height: 120}).line(level(-0.6, 10.6, 0.18), STEEL),
    );
    paper.choose({
      question: "Which cracks bring it down?",
      hints: [
        "Concrete cracks across its greatest tension.",
        "Near the left support, a small square is pushed up on its left and down on its right. Which diagonal grows longer?",
      ],
      options: [
        {
          say: "Cracks that rise towards midspan",
          sketch: memberWith(slanted(0.7), "tension"),
          isRight: true,
          reply: "Shear stretches the diagonal that falls towards midspan, and the crack opens across it.",
        },
        {
          say: "Cracks that rise towards the supports",
          sketch: memberWith(slanted(-0.7), "tension"),
          reply: "Those run along the stretched diagonal. A crack opens across the tension, and not along it.",
        },
        {
          say: "Upright cracks at the supports",
          sketch: memberWith(mirrored([upright(0.2, 0, 1)]), "tension"),
          reply: "That would be sliding, which concrete resists well. It gives way in tension long before.",
        },
        {
          say: "Upright cracks at midspan",
          sketch: memberWith(
            [4, 5, 6].map((x) => upright(x, 0, 0.65)),
            "tension",
          ),
          reply: "Those are bending cracks, and the bottom bars hold them. There is hardly any shear at midspan.",
        },
      ],
    });
    paper.choose({
      question: "A tank's floor does not sit on its walls, but hangs from them. Where do you take its shear?",
      hints: [
        "Why may the load within $d$ of a support usually be left out?",
        "That load is pressed straight down into the support. Is there anything beneath it here?",
      ],
      options: [
        {
          say: "At the face of the wall",
          isRight: true,
          reply: "With nothing beneath it, even the nearest load must cross a crack to reach the wall.",
        },
        {
          say: "At $d$ from the face of the wall",
          reply: "That needs a support which presses from below, so that the nearest load can bypass the crack.",
        },
        {
          say: "At $d/2$ from the face of the wall",
          reply: "Half a depth is the rule for punching round a column. Here, can any load bypass the crack?",
        },
      ],
    });
  },
});

const band = exercise({
  id: "wide-beam",
  rung: "guided",
  title: "A wide, shallow beam",
  givens: {
    L,
    q: given("Uniform load", "q", "kip/ft", range(4, 6.5, 0.5), range(60, 95, 5)),
    b: given("Width", "b", "in", [30, 32, 36], [750, 800, 900]),
    t: given("Thickness", "t", "in", [12, 13, 14, 15], [300, 320, 350, 370]),
    dc,
    fc,
  },
  pose({L, q, b, t, dc, fc}, paper) {
    paper.state(
      words`A beam over a gate opening is ${b} wide and ${t} thick, with no stirrups. It sits on walls ${L} apart, and carries ${q}, its own weight included. The bars' centre is ${dc} above its underside, and $f'_c$ = ${fc}.`,
      (canvas) =>
        sketchMember(canvas, {span: L, load: words`${q}`, thickness: words`${t}`}).line(level(-0.6, 10.6, 0.2), STEEL),
    );
    const d = paper.step(depth, formula`${t} - ${dc}`);
    const V = paper.step(named("Shear at the face", "V", "kip"), formula`${q} * ${L} / 2`);
    const Vd = paper.step(named("Shear at the critical section", "V_d", "kip"), formula`${V} - ${q} * ${d}`);
    paper.inLesson(beamShear, {shear: V, load: q, width: b, depth: d, fc});
    paper.ask(Vd, {
      question: "Find the shear at the critical section.",
      agrees: "criticalShear",
      hints: [
        "Some of the load reaches the wall without crossing the first diagonal crack.",
        "Find $V = qL/2$ at the face, and take off the load on a length $d$.",
      ],
      misconceptions: [
        {gives: V, reply: "That is the shear at the face. The load nearest the wall goes straight down into it."},
        {
          takes: [d, t],
          reply: "You have gone a whole thickness from the face. The crack rises from the bars, through $d$.",
        },
        {takes: [V, formula`${q} * ${L}`], reply: "You began from the whole load. Each wall takes half of it."},
      ],
    });
    const v = paper.step(named("Shear stress", "v", "psi"), nominalShearStress.expr({shear: Vd, width: b, depth: d}));
    paper.ask(v, {
      question: "Find the shear stress there, as NEH-6 measures it.",
      agrees: "stress",
      hints: ["It is a plain average, over the concrete down to the bars.", "$v = V_d/bd$."],
      misconceptions: [
        {gives: formula`${Vd} / (${b} * ${t})`, reply: "That counts the cover too. Only the depth to the bars counts."},
        {gives: formula`${v} * 8 / 7`, reply: "That is $V/bjd$, the older measure. NEH-6's limit goes with $V/bd$."},
        {gives: formula`1.5 * ${v}`, reply: "The factor 1.5 is for an uncracked rectangle, such as timber."},
      ],
    });
    const vc = allowable(paper, fc);
    const dv = paper.step(neededDepth, depthForShear.expr({shear: V, stress: vc, width: b, load: q}), {
      note: v.value > vc.value ? "The beam has less, so it fails." : "The beam has more, so it passes.",
    });
    paper.ask(dv, {
      question: "Under the same load, what effective depth would be just enough?",
      agrees: "requiredDepth",
      hints: [
        "A deeper beam gains twice: it has more concrete, and its critical section is further out.",
        "Find $v_c$, and solve $V = v_c b d + q d$ for $d$.",
      ],
      misconceptions: [
        {gives: formula`${V} / (${vc} * ${b})`, reply: "That makes the concrete carry all the shear at the face."},
        {
          gives: formula`${Vd} / (${vc} * ${b} + ${q})`,
          reply:
            "You have taken off the load on $d$ twice. The formula allows for it, and wants the shear at the face.",
        },
      ],
    });
  },
});

const rating = exercise({
  id: "old-culvert",
  rung: "whole",
  title: "More fill on an old culvert",
  givens: {L, t: given("Thickness", "t", "in", range(10, 16, 1), range(260, 400, 20)), dc, fc},
  pose({L, t, dc, fc}, paper) {
    paper.state(
      words`A road is to be raised over a culvert. Its roof is a slab ${t} thick, which rests on walls ${L} apart and has no stirrups. The bars' centre is ${dc} above the underside. The concrete weighs ${concreteWeight}, and $f'_c$ = ${fc}.`,
      (canvas) =>
        sketchMember(canvas, {span: L, load: "$w$ = ?", thickness: words`${t}`}).line(level(-0.6, 10.6, 0.2), STEEL),
    );
    const d = paper.step(depth, formula`${t} - ${dc}`);
    const vc = allowable(paper, fc);
    const q = paper.step(named("Whole load that shear allows", "q", "psf"), formula`${vc} * ${d} / (${L} / 2 - ${d})`, {
      note: "On a unit width, the load between midspan and the critical section equals what the concrete carries.",
    });
    const w = paper.step(named("Load on the slab", "w", "psf"), formula`${q} - ${concreteWeight} * ${t}`);
    paper.inLesson(beamShear, {
      shear: valueIn(formula`${q} * 1 ft * ${L} / 2`, "kip"),
      load: valueIn(q, "ksf"),
      width: 12,
      depth: d,
      fc,
    });
    paper.ask(w, {
      question: "What uniform pressure may be put on the roof, as far as shear goes?",
      agrees() {
        const slab = {span: L.value, load: valueIn(w, "ksf"), cover: dc.value, stress: vc.value};
        return (w.value * slabDepthForShear(slab)) / d.value;
      },
      hints: [
        "Work backwards: what shear can the concrete carry, and which length of slab sends its load across the crack?",
        "For a unit width, $q\\,(L/2 - d) = v_c d$. Not all of $q$ is yours to use.",
      ],
      misconceptions: [
        {gives: q, reply: "That is the whole load. The slab has to carry its own weight out of it."},
        {
          takes: [q, formula`${vc} * ${d} / (${L} / 2)`],
          reply: "That takes the shear at the face. The load within $d$ of the wall does not cross the crack.",
        },
        {takes: [d, t], reply: "You have used the thickness for $d$. The concrete below the bars does not count."},
      ],
    });
  },
});

const roof = exercise({
  id: "new-roof",
  rung: "whole",
  title: "Choose a roof slab",
  givens: {L, w: given("Load on the slab", "w", "ksf", range(1.4, 2.4, 0.2), range(70, 120, 10)), dc, fc},
  pose({L, w, dc, fc}, paper) {
    paper.state(
      words`A conduit's roof rests on walls ${L} apart, and carries ${w} of fill. It is to have no stirrups. The bars' centre will be ${dc} above its underside. The concrete weighs ${concreteWeight}, and $f'_c$ = ${fc}.`,
      (canvas) => sketchMember(canvas, {span: L, load: words`${w}`, thickness: "$t$ = ?"}),
    );
    const strip = {stress: allowable(paper, fc), width: STRIP};
    paper.step(
      named("Depth if the slab weighed nothing", "d_0", "in"),
      depthForShear.expr({...strip, shear: formula`${w} * ${L} / 2`, load: w}),
    );
    const least = slabDepthForShear({span: L.value, load: w.value, cover: dc.value, stress: strip.stress.value});
    const t = paper.step(named("Thickness", "t", "in"), roundUp(least + dc.value, roundInches(paper, 0.5, 10)), {
      note: "A trial: that depth, the cover, and a little more for the slab's weight.",
    });
    const q = paper.step(named("Load with its own weight", "q", "ksf"), formula`${w} + ${concreteWeight} * ${t}`);
    paper.step(neededDepth, depthForShear.expr({...strip, shear: formula`${q} * ${L} / 2`, load: q}));
    paper.step(depth, formula`${t} - ${dc}`, {note: "That is enough."});
    paper.design({
      question: "Choose its thickness. Only diagonal tension is checked.",
      fields: {thickness: sizes("Thickness", "in", paper.round("in", range(7, 24, 0.5), range(180, 600, 10)))},
      worked: {thickness: t.value},
      judge({thickness}, sheet) {
        const load = valueIn(formula`${w} + ${concreteWeight} * ${amount(thickness, "in")}`, "ksf");
        const slab = {width: 12, depth: thickness - dc.value, fc: fc.value};
        sheet.include(beamShear.run({...slab, load, shear: (load * L.value) / 2}));
        return known("Thickness", "t", "in", thickness);
      },
      replies: {
        "Diagonal tension": "Did you add the slab's own weight to the load, and the cover to the depth that you found?",
      },
      hints: [
        "The load depends on the thickness. Start as though the slab weighed nothing, then add a little and check.",
        "For a unit width, $d_v = (qL/2)/(v_c + q)$, and $t = d + d_c$.",
      ],
    });
  },
});

export default [cracks, band, rating, roof];
