import {floorSupports} from "../../../data/working-stress/paulsen.js";
import {bondStress, leverArmShearStress, perimeterForBond} from "../../../engine/concrete/allowable/shear.js";
import {STRIP} from "../../../engine/concrete/bar-measures.js";
import {concreteWeight} from "../../../engine/concrete/own-weight.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {quiet, type Working} from "../../../engine/core/sheet.js";
import {words} from "../../../engine/core/words.js";
import {floorRequest} from "../../../engine/working-stress/floor-design.js";
import {workingStressSlab} from "../../../engine/working-stress/floor-slab.js";
import {safeSlabLoad, slabWeight} from "../../../engine/working-stress/rules.js";
import {balancedSlab, safeLoads} from "../../../engine/working-stress/safe-loads.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {askSlabBars} from "./bar-designs.js";
import {effectiveDepth, equal, materialsOf, sized, type Materials} from "./givens.js";
import {floorSketch, level} from "./sketches.js";

const weight = named("Weight of the slab", "U", "psf");
const moment = named("Moment", "M", "lb·ft/ft");
const balancedMoment = named("Balanced moment", "M_b", "lb·ft/ft");
const shear = named("Shear at the support", "V", "lb/ft");

function equalSpans(canvas: Canvas, count: number, height: number): Pen {
  const pen = canvas.frame({x: [0, count], y: [-1, 0], height, margin: [height - 56, 16, 28, 16], stretch: true});
  pen.material("concrete", rectangle([0, 0], [count, -1]));
  for (const x of range(0, count, 1)) pen.support([x, -1], x ? "roller" : "pin");
  return pen;
}

function loadedSpans(canvas: Canvas, count: number, q: Term): Pen {
  const pen = equalSpans(canvas, count, 104);
  pen.pressure([0, count].map((x) => [[x, 0], pen.shift([x, 0], 0, 20)]));
  pen.label(pen.shift([count / 2, 0], 0, 20), words`${q}`, {side: "above", tone: "load"});
  return pen;
}

const [TOP, BOTTOM] = [-0.22, -0.78];
const barsAt =
  (...runs: (readonly [from: number, to: number, y: number])[]): Sketch =>
  (canvas) =>
    equalSpans(canvas, 2, 70).lines(
      runs.map((run) => level(...run)),
      {tone: "steel", width: 3},
    );

const whereAndHowMuch = exercise({
  id: "where-and-how-much",
  rung: "understand",
  title: "Where the bars go, and how many",
  givens: {h: given("Thickness", "h", "in", [5, 6], [130, 150]), q: given("Load", "q", "psf", [60, 80], [3, 4])},
  pose({h, q}, paper) {
    paper.state(
      words`A floor slab, ${h} thick, rests on three walls, and runs on unbroken over the middle one. It carries ${q}, and its concrete weighs ${concreteWeight}.`,
      (canvas) => loadedSpans(canvas, 2, q),
    );
    paper.choose({
      question: "Where do its main bars belong?",
      hints: ["Sketch the shape that the slab bends into.", "Bars go along whichever face is stretched."],
      options: [
        {
          say: "Low in the spans, and high over the middle wall",
          sketch: barsAt([0.03, 0.95, BOTTOM], [1.05, 1.97, BOTTOM], [0.7, 1.3, TOP]),
          isRight: true,
          reply:
            "It sags in the spans and hogs over the middle wall. The smaller moment of a continuous span is paid for with those top bars.",
        },
        {
          say: "Low all the way",
          sketch: barsAt([0.03, 1.97, BOTTOM]),
          reply: "That suits two separate slabs. This one bends back over the middle wall, and would crack open there.",
        },
        {
          say: "High in the spans, and low over the middle wall",
          sketch: barsAt([0.03, 0.95, TOP], [1.05, 1.97, TOP], [0.7, 1.3, BOTTOM]),
          reply:
            "Those are the compressed faces. The concrete can push for itself, and needs bars where it is stretched.",
        },
        {
          say: "Low in the spans, and high over the outer walls",
          sketch: barsAt([0.03, 1.97, BOTTOM], [0.03, 0.35, TOP], [1.65, 1.97, TOP]),
          reply:
            "The slab is free to turn on the outer walls, so it has no moment there. Where is it held from turning?",
        },
      ],
    });
    paper.choose({
      question: "The room is put to a lighter use, with half the load. What happens to the steel that the slab needs?",
      hints: ["What else does the slab carry?", "Find its weight $U$, and compare $q/2 + U$ with $q + U$."],
      options: [
        {
          say: "It falls by about a quarter",
          isRight: true,
          reply: "The slab weighs about as much as its load, and that half of the moment stays.",
        },
        {say: "It falls by about a half", reply: "That scales by the load alone. The slab still has to carry itself."},
        {
          say: "It falls by about three quarters",
          reply: "The moment goes as the square of the span, but only in proportion to the load.",
        },
        {
          say: "It stays about the same",
          reply: "The thickness fixes the balanced steel. The steel needed follows the moment.",
        },
      ],
    });
  },
});

const office = exercise({
  id: "office-floor",
  rung: "guided",
  title: "Bars for an office floor",
  givens: {
    L: given("Clear span", "L", "ft", range(8, 12, 1), range(2.4, 3.6, 0.2)),
    q: given("Superimposed load", "q", "psf", range(80, 140, 20), range(4, 7, 1)),
    h: given("Thickness", "h", "in", [5, 5.5, 6], [130, 140, 150]),
  },
  pose({L, q, h}, paper) {
    const materials = materialsOf(paper, "paulsen");
    const {fc, steel: fs, j, R, slabCover} = materials;
    const grip = sized(paper, named("Allowable bond stress", "u_a", "psi"), 100, 0.7);
    paper.state(
      words`A slab ${h} thick has a simple span of ${L}, and carries ${q}. Its concrete weighs ${concreteWeight}. Its bars are centred ${slabCover} above the soffit. By Paulsen's rules, ${equal(fs, j, R)}, and the bond stress may reach ${grip}.`,
      floorSketch(L, words`${q}`, words`${h}`, "bars?"),
    );
    const floor = {span: L.value, load: q.value, thickness: h.value, fc, support: "simple", bar: "any"} as const;
    paper.inLesson(workingStressSlab, floor);
    const U = paper.step(weight, slabWeight.expr({thickness: h}));
    const M = paper.step(moment, formula`(${q} + ${U}) * ${L}^2 / 8`);
    paper.ask(M, {
      question: "Find the moment in a strip of unit width.",
      agrees: "moment",
      hints: [
        "The strip is a beam. What two loads lie on it?",
        "$M = (q + U)L^2/8$, where $U$ is the unit weight times the thickness.",
      ],
      misconceptions: [
        {takes: [U, 0], reply: "That leaves out the slab's own weight, which is a large part of what it carries."},
        {
          gives: formula`${M} * 8 / 12`,
          reply: "$wL^2/12$ is for a span that runs on over both supports. This one is simple.",
        },
        {
          gives: formula`(1.6 * ${q} + 1.2 * ${U}) * ${L}^2 / 8`,
          reply: "Those are factored loads. Here the margin is in the stresses, and loads are taken as they are.",
        },
      ],
    });
    const d = paper.step(effectiveDepth, formula`${h} - ${slabCover}`);
    const Mb = paper.step(balancedMoment, formula`${R} * ${STRIP} * ${d}^2`, {
      note: "It is more than M, so the concrete will do.",
    });
    paper.require(M.value < Mb.value, "a slab that is thick enough");
    const As = paper.step(named("Steel needed", "A_s", "in²/ft"), formula`${M} / (${fs} * ${j} * ${d})`);
    paper.ask(As, {
      question: "See that the slab is thick enough, and find the steel that it needs. Take the lever arm as $j_b d$.",
      agrees: "steelByMoment",
      hints: [
        "The moment is the pull in the bars times the lever arm.",
        "If $M < Rbd^2$, then $A_s = M/(f_{sa}\\,j_b d)$.",
      ],
      misconceptions: [
        {takes: [d, h], reply: "You have used the thickness. The lever arm ends at the bars, not at the soffit."},
        {takes: [j, 1], reply: "The push acts below the top face, so the lever arm is less than $d$."},
      ],
    });
    const V = paper.step(shear, formula`(${q} + ${U}) * ${L} / 2`);
    const around = paper.step(
      named("Perimeter needed for bond", "\\Sigma o", "in/ft"),
      perimeterForBond.expr({shear: V, stress: grip, depth: d}),
    );
    askSlabBars(paper, {
      question:
        "Choose the bars and their spacing. The stresses, the bond at the support and the temperature steel (0.002 of the section) are checked. Every spacing on offer is allowed.",
      hints: [
        "The bars must give an area for bending, and a perimeter for bond.",
        "A strip holds $b/s$ bars. Bond needs $\\Sigma o \\ge V/(\\tfrac78 d\\,u_a)$.",
      ],
      slab: floorRequest(floor),
      terms: {...materials, thickness: h, moment: M},
      names: ["3/8-round", "1/2-round", "1/2-square", "5/8-round", "3/4-round"],
      spacings: paper.round("in", range(3, 12, 0.5), range(80, 300, 10)),
      suffices: ({area, perimeter}) => area >= As.value && perimeter >= around.value,
      checkBond: ({perimeter}, sheet) =>
        sheet.check({
          name: "Bond stress",
          demand: bondStress({shear: V, perimeter: known("Perimeter", "o", "in/ft", perimeter), depth: d}),
          capacity: grip,
          unit: "psi",
          clause: "Paulsen",
        }),
      replies: {
        "Steel stress": "The strip has too little steel. Close the bars up, or take a larger size.",
        "Bond stress": "Thick bars far apart have little surface for their area. Try thinner ones, closer together.",
      },
    });
  },
});

const pitCover = exercise({
  id: "pit-cover",
  rung: "whole",
  title: "What may stand on it?",
  givens: {
    L: given("Clear span", "L", "ft", range(5, 12, 1), range(1.4, 3.6, 0.2)),
    h: given("Thickness", "h", "in", [6, 7, 8], [150, 180, 200]),
  },
  pose({L, h}, paper) {
    const {fc, R, shear: vc, slabCover} = materialsOf(paper, "paulsen");
    paper.state(
      words`In an old warehouse, a slab ${h} thick spans ${L} across a pit, simply supported. It weighs ${concreteWeight}, and has its balanced steel, centred ${slabCover} above the soffit. By Paulsen's rules, ${equal(R, vc)}. Bond is ample.`,
      floorSketch(L, "$q$ = ?", words`${h}`, "balanced steel"),
    );
    const U = paper.step(weight, slabWeight.expr({thickness: h}));
    const d = paper.step(effectiveDepth, formula`${h} - ${slabCover}`);
    const Mb = paper.step(balancedMoment, formula`${R} * ${STRIP} * ${d}^2`);
    const qb = paper.step(
      named("Safe load in bending", "q_b", "psf"),
      safeSlabLoad.expr({divisor: 8, moment: Mb, span: L, weight: U}),
    );
    const V = paper.step(named("Shear allowed", "V", "lb/ft"), formula`7/8 * ${vc} * ${STRIP} * ${d}`);
    const qv = paper.step(named("Safe load in shear", "q_v", "psf"), formula`2 * ${V} / ${L} - ${U}`);
    const q = paper.step(named("Safe load", "q", "psf"), formula`min(${qb}, ${qv})`);
    paper.ask(q, {
      question: "What superimposed load may it carry?",
      agrees() {
        const loads = safeLoads(balancedSlab(h.value, fc), L.value, floorSupports.simple);
        return known("Safe load", "q", "psf", Math.min(loads.bending, loads.shear));
      },
      hints: [
        "It can give way at midspan or at a support. Find the load for each.",
        "Set $wL^2/8 = Rbd^2$, and then $wL/2 = \\tfrac78 v_c bd$. Part of $w$ is the slab itself.",
      ],
      misconceptions: [
        qv.value < qb.value
          ? {
              gives: qb,
              reply: "That is right for bending. The span is short for its depth, so look at the supports too.",
            }
          : {
              gives: qv,
              reply: "That is right for shear. But the slab must pass in bending too, and the smaller load governs.",
            },
        {takes: [U, 0], reply: "That is the whole load. The slab's own weight has used some of it already."},
        {
          takes: [d, h],
          reply: "You have used the thickness. The concrete below the bars adds weight, and no strength.",
        },
      ],
    });
  },
});

function trySlab(work: Working, {R, slabCover}: Materials, L: Term, q: Term, h: Term): Record<"M" | "Mb" | "v", Term> {
  const w = work.step(named("Whole load", "w", "psf"), formula`${q} + ${slabWeight.expr({thickness: h})}`);
  const M = work.step(moment, formula`${w} * ${L}^2 / 10`);
  const d = work.step(effectiveDepth, formula`${h} - ${slabCover}`);
  const Mb = work.step(balancedMoment, formula`${R} * ${STRIP} * ${d}^2`);
  const V = work.step(shear, formula`0.6 * ${w} * ${L}`);
  return {
    M,
    Mb,
    v: work.step(named("Shear stress", "v", "psi"), leverArmShearStress.expr({shear: V, width: STRIP, depth: d})),
  };
}

const LEAST_USE = 0.7;

const thinnest = exercise({
  id: "how-thick",
  rung: "whole",
  title: "How thick must it be?",
  givens: {
    L: given("Clear span", "L", "ft", range(7, 13, 1), range(2.2, 4, 0.2)),
    q: given("Superimposed load", "q", "psf", range(100, 350, 50), range(5, 17, 2)),
  },
  pose({L, q}, paper) {
    const materials = materialsOf(paper, "paulsen");
    const {R, shear: vc, slabCover} = materials;
    paper.state(
      words`A warehouse floor runs on over three equal spans of ${L}, and carries ${q}. The concrete weighs ${concreteWeight}, and the bars will be centred ${slabCover} from the face. By Paulsen's rules, ${equal(R, vc)}.`,
      (canvas) => loadedSpans(canvas, 3, q).label([0.5, -1], words`$L$ = ${L}`, {side: "below"}),
    );
    const offered = paper.round("in", range(3, 12, 0.5), range(80, 300, 10));
    const tried = (h: number): ReturnType<typeof trySlab> =>
      trySlab(quiet, materials, L, q, known("Thickness", "h", "in", h));
    const least = offered.slice(0, -1).find((h) => {
      const {M, Mb, v} = tried(h);
      return M.value <= Mb.value && v.value <= vc.value;
    });
    paper.require(least !== undefined, "a slab on offer");
    const h = paper.step(named("Thickness", "h", "in"), least ?? 0, {
      note: "A trial. The next size down fails one of these checks.",
    });
    trySlab(paper, materials, L, q, h);
    paper.design({
      question:
        "Choose a thickness for its end span. The moment that the concrete can balance and the shear stress are checked; deflection is not. To waste no concrete, one of the two must reach 70% of its limit.",
      hints: [
        "The weight depends on the answer. Guess a thickness, check it, and adjust.",
        "An end span has $M = wL^2/10$ and $V = 0.6wL$. You need $M \\le Rbd^2$ and $V/(\\tfrac78 bd) \\le v_c$.",
      ],
      fields: {thickness: sizes("Thickness", "in", offered)},
      worked: {thickness: h.value},
      judge({thickness}, sheet) {
        const {M, Mb, v} = tried(thickness);
        sheet.check({
          name: "Moment that the concrete can balance",
          demand: M,
          capacity: Mb,
          unit: M.unit,
          clause: "Paulsen",
        });
        sheet.check({name: "Shear stress", demand: v, capacity: vc, unit: "psi", clause: "Paulsen"});
        sheet.check({
          name: "Share of its limit that is used",
          demand: LEAST_USE,
          capacity: Math.max(M.value / Mb.value, v.value / vc.value),
          unit: "",
          clause: "as given",
        });
        return known("Thickness", "h", "in", thickness);
      },
      replies: {
        Moment: "Did you count the slab's own weight, and measure $d$ to the bars?",
        Share: "It is safe, but thicker than it need be. Find the depth that each limit asks for.",
        Shear: "The held end of an end span takes more than half of the load.",
      },
    });
  },
});

export default [whereAndHowMuch, office, pitCover, thinnest];
