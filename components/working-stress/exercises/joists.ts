import {JOIST_COVER, JOIST_GAP, JOIST_OFFSET, TAPER_LENGTH} from "../../../data/working-stress/paulsen.js";
import {bondStress} from "../../../engine/concrete/allowable/shear.js";
import {allowableStresses} from "../../../engine/concrete/allowable/stresses.js";
import {countedBands} from "../../../engine/concrete/cracked-section.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import type {Point} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {checkSection} from "../../../engine/working-stress/design.js";
import {flangeOutputs} from "../../../engine/working-stress/flange-steps.js";
import {
  describePair,
  estimatedRibWeight,
  joistFloorWeight,
  joistLayouts,
  listedRibWeight,
} from "../../../engine/working-stress/joist-design.js";
import {concreteJoist} from "../../../engine/working-stress/joist.js";
import {balancedStrip} from "../../../engine/working-stress/rules.js";
import {sketchSpan} from "../../concrete/exercise-kit.js";
import {among, exercise, given, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import {roundIn} from "../round-values.js";
import {provided, withMeasures} from "./bar-designs.js";
import {effectiveDepth, equal, materialsOf, printed, sized, writeCountedFlange} from "./givens.js";
import {sketchRibs} from "./sketches.js";

const L = given("Clear span", "L", "ft", range(14, 20, 2), range(4.4, 6, 0.4));
const D = given("Depth of the forms", "D", "in", [10, 12], [250, 300]);
const load = named("Load on one joist", "w", "lb/ft");

interface Floor extends Record<"bw" | "s" | "t" | "d" | "U", Term> {
  readonly inputs: Record<"fc" | "span" | "width" | "formDepth" | "formWidth" | "topping", number>;
}

/** Paulsen's usual rib, topping and forms. */
function floorOf(paper: Paper, L: Term, D: Term): Floor {
  const [bw, t] = [
    sized(paper, named("Width of a rib", "b_w", "in"), 5, 125),
    sized(paper, named("Topping", "t", "in"), 2, 50),
  ];
  const formWidth = roundIn(paper.numbers, "in", 20, 500);
  const inputs = {
    fc: materialsOf(paper, "paulsen").fc,
    span: L.value,
    width: bw.value,
    formDepth: D.value,
    formWidth,
    topping: t.value,
  };
  const s = known("Spacing of the joists", "s", "in", formWidth + bw.value);
  const ribs = listedRibWeight(bw.value, D.value, formWidth) ?? estimatedRibWeight({...inputs, spacing: s});
  return {
    inputs,
    bw,
    s,
    t,
    d: printed(paper, effectiveDepth, D.value + t.value - JOIST_OFFSET),
    U: printed(paper, named("Weight of the floor", "U", "psf"), joistFloorWeight({topping: t, ribs})),
  };
}

const floorSketch =
  (L: Term, q: string, {s, bw, d}: Floor): Sketch =>
  (canvas) => {
    sketchSpan(canvas, L, q);
    sketchRibs(canvas, words`${s}`, words`${bw}`, words`$d$ = ${d}`);
  };

/** A rib from below, by its half-width at five places along it. */
const ribPlan =
  (...halves: number[]): Sketch =>
  (canvas) => {
    const pen = canvas.frame({x: [0, 4], y: [-2, 2], height: 56, margin: 8, stretch: true});
    const side = halves.map((half, x): Point => [x, half]);
    pen.material("concrete", [...side, ...side.map(([x, y]): Point => [x, -y]).reverse()]);
    for (const x of [0, 4])
      pen.line(
        [
          [x, -2],
          [x, 2],
        ],
        {width: 3},
      );
  };

const taper = exercise({
  id: "where-to-widen",
  rung: "understand",
  title: "Where to put the concrete",
  givens: {L, D},
  pose({L, D}, paper) {
    paper.state(
      words`A solid slab on a simple span of ${L} is redesigned as joists of the same depth. The topping is thick enough to hold all of the compression.`,
      floorSketch(L, "$q$", floorOf(paper, L, D)),
    );
    paper.choose({
      question: "What has the floor lost most of?",
      hints: [
        "The concrete that is left out was below the neutral axis.",
        "Which of $M = A_s f_s\\,jd$ and $V = \\tfrac78 v\\,bd$ has the width in it?",
      ],
      options: [
        {
          say: "Strength in shear",
          isRight: true,
          reply: "Shear must cross the cracked zone, and only the ribs are left there.",
        },
        {
          say: "Strength in bending",
          reply: "The push is in the topping and the pull is in the bars. Both are still there.",
        },
        {
          say: "Length of lever arm",
          reply: "The depth is the same, so the push and the pull are as far apart as before.",
        },
      ],
    });
    paper.choose({
      question:
        "The ribs prove too narrow. Which shape, seen from below between the supports, mends that with the least concrete?",
      hints: ["Sketch the shear along the span.", "$v = V/(\\tfrac78 b_w d)$, so the width should follow $V$."],
      options: [
        {
          say: "Wider at both ends",
          sketch: ribPlan(1.5, 0.6, 0.6, 0.6, 1.5),
          isRight: true,
          reply: "The shear is greatest at the supports, and nothing at midspan.",
        },
        {
          say: "Wider in the middle",
          sketch: ribPlan(0.6, 1.1, 1.5, 1.1, 0.6),
          reply: "That follows the moment, which the rib's width does not help.",
        },
        {
          say: "Wider all along",
          sketch: ribPlan(1.5, 1.5, 1.5, 1.5, 1.5),
          reply: "That is safe, but it adds weight where there is little shear.",
        },
        {
          say: "Wider at one end",
          sketch: ribPlan(1.5, 0.6, 0.6, 0.6, 0.6),
          reply: "Each support takes half of the load.",
        },
      ],
    });
  },
});

const classroom = exercise({
  id: "classroom",
  rung: "guided",
  title: "Joists for a classroom",
  givens: {L, D, q: given("Superimposed load", "q", "psf", [50, 60, 70, 80], [2.5, 3, 3.5, 4])},
  pose({L, D, q}, paper) {
    const floor = floorOf(paper, L, D);
    const {inputs, bw, s, t, d, U} = floor;
    const allowed = allowableStresses("paulsen", inputs.fc);
    const strip = balancedStrip(allowed, d.value, t.value);
    const [Mf, Af] = [
      printed(paper, flangeOutputs.flangeMoment, strip.moment),
      printed(paper, flangeOutputs.flangeSteel, strip.steel),
    ];
    const grip = sized(paper, named("Allowable bond stress", "u_a", "psi"), 100, 0.7);
    paper.state(
      words`Joists ${s} apart have a simple span of ${L}, with ${equal(bw, d)} and a topping ${t} thick. The floor weighs ${U}, and carries ${q}. For its topping, Paulsen's table gives ${equal(Mf, Af)}.`,
      floorSketch(L, "$q$", floor),
    );
    paper.inLesson(concreteJoist, {...inputs, load: q});
    const w = paper.step(load, formula`(${q} + ${U}) * ${s}`);
    const M = paper.step(named("Moment on one joist", "M", "kip·ft"), formula`${w} * ${L}^2 / 8`);
    paper.ask(M, {
      question: "Find the moment on one joist.",
      agrees: "moment",
      hints: ["How wide a strip of floor does each joist carry?", "$w = (q + U)s$, and $M = wL^2/8$."],
      misconceptions: [
        {takes: [U, 0], reply: "That leaves out the floor's own weight."},
        {
          takes: [s, formula`${s} - ${bw}`],
          reply: "That is the floor between the ribs. A joist carries the strip over its own rib too.",
        },
      ],
    });
    const bf = writeCountedFlange(paper, {s, bw, t, L});
    const br = paper.step(named("Flange width needed", "b_r", "in"), formula`${M} / ${Mf}`, {
      note: "It is less than may be counted, so the topping will do.",
    });
    paper.require(br.value < bf.value, "enough topping");
    const As = paper.step(named("Steel needed", "A_s", "in²"), formula`${Af} * ${br}`);
    paper.ask(As, {
      question: "See that the topping is wide enough, and find the steel for one rib.",
      agrees: "tableSteel",
      hints: [
        "The table is for a unit width of flange. How much width does the moment need?",
        "$b_r = M/M_f$, and $A_s = A_{sf}\\,b_r$.",
      ],
      misconceptions: [
        {takes: [br, s], reply: "That balances all of the topping at its limit. The moment needs only part of it."},
        {takes: [br, bw], reply: "The push is in the topping, which is much wider than the rib."},
      ],
    });
    const V = paper.step(named("Shear at the support", "V", "lb"), formula`${w} * ${L} / 2`);
    const worked = joistLayouts.find(
      ({area, perimeter}) => area >= As.value && bondStress({shear: V, perimeter, depth: d}) <= grip.value,
    );
    paper.require(worked !== undefined, "a pair of bars");
    if (!worked) return;
    const bands = countedBands(
      {width: bw.value, flangeWidth: s.value, flangeThickness: t.value, neglectStem: true},
      D.value + t.value,
    );
    paper.step(named("Perimeter needed for bond", "\\Sigma o", "in"), formula`${V} / (7/8 * ${grip} * ${d})`, {
      note: words`${describePair(worked)} give ${amount(worked.perimeter, "in", 3)}, and fit a rib of ${amount(worked.width, "in", 3)}.`,
    });
    paper.design({
      question: words`Choose its two bars. The stresses are checked, with bond (at most ${grip}) and the fit (${amount(JOIST_COVER, "in")} of cover, and a gap of ${amount(JOIST_GAP, "in")}). Shear is left to a taper.`,
      hints: [
        "The pair needs an area for bending and a perimeter for bond.",
        "$\\Sigma o \\ge V/(\\tfrac78 d\\,u_a)$, with $V = wL/2$.",
      ],
      fields: {
        pair: among("Pair", joistLayouts, (pair) => withMeasures(describePair(pair), pair.area)),
      },
      worked: {pair: worked},
      judge({pair: {area, perimeter, width}}, sheet) {
        const {concreteStress, steelStress} = checkSection(
          {bands, layers: [{area, depth: d.value}]},
          {moment: 12_000 * M.value},
          allowed,
        );
        const stress = {unit: "psi", clause: "Paulsen"} as const;
        sheet.check({...stress, name: "Concrete stress", demand: concreteStress, capacity: allowed.concrete});
        sheet.check({...stress, name: "Steel stress", demand: steelStress, capacity: allowed.steel});
        sheet.check({
          ...stress,
          name: "Bond stress",
          demand: bondStress({shear: V, perimeter, depth: d}),
          capacity: grip,
        });
        sheet.check({name: "Width for the bars", demand: width, capacity: bw, unit: "in", clause: "ACI 318"});
        return provided(area);
      },
      replies: {
        "Steel stress": "Round the area up, not to the nearest pair.",
        Bond: "The pair has too little surface for the shear at the support.",
      },
    });
  },
});

const rating = exercise({
  id: "two-places",
  rung: "whole",
  title: "What will the ribs take?",
  givens: {L, D, flare: given("Extra width", "b_e", "in", [1, 2, 4, 6], [25, 50, 100, 150])},
  pose({L, D, flare}, paper) {
    const floor = floorOf(paper, L, D);
    const {inputs, bw, s, d, U} = floor;
    const {shear: vc} = materialsOf(paper, "paulsen");
    const a = known("Length of the taper", "a", "ft", TAPER_LENGTH);
    paper.state(
      words`An old joist floor weighs ${U}, and has a simple span of ${L}. Its ribs are ${s} apart, with ${equal(bw, d)}. Over the last ${a} at each end they grow ${flare} wider. They have no stirrups, and ${equal(vc)}.`,
      floorSketch(L, "$q$ = ?", floor),
    );
    const end = paper.step(
      named("Load that the support allows", "w_1", "lb/ft"),
      formula`7/8 * ${vc} * (${bw} + ${flare}) * ${d} / (${L} / 2)`,
    );
    const inner = paper.step(
      named("Load that the taper's end allows", "w_2", "lb/ft"),
      formula`7/8 * ${vc} * ${bw} * ${d} / (${L} / 2 - ${a})`,
    );
    const w = paper.step(load, formula`min(${end}, ${inner})`);
    paper.ask(paper.step(named("Superimposed load", "q", "psf"), formula`${w} / ${s} - ${U}`), {
      question: "What superimposed load does shear allow on the floor?",
      agrees() {
        const {checks} = concreteJoist.run({...inputs, flare: flare.value, load: 0});
        const ratio = Math.max(...checks.filter(({name}) => name.startsWith("Shear")).map(({ratio}) => ratio ?? 0));
        return amount(U.value / ratio - U.value, "psf");
      },
      hints: [
        "There are two places to check, each with its own width and its own shear.",
        "At $x$ from the support, $w(L/2 - x)$ may reach $\\tfrac78 v_c\\,bd$. Then $w = (q + U)s$.",
      ],
      misconceptions: [
        inner.value < end.value
          ? {
              takes: [w, end],
              reply: "That is right at the support. Look also where the taper ends, and the rib is narrow again.",
            }
          : {
              takes: [w, inner],
              reply: "That is right where the taper ends. But is so slight a taper enough at the support?",
            },
        {takes: [U, 0], reply: "That is the whole load. The floor's own weight has used part of it."},
        {takes: [flare, 0], reply: "That is for a straight rib. The taper widens it where the shear is greatest."},
      ],
    });
  },
});

export default [taper, classroom, rating];
