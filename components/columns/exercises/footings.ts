import {FOOTING_COVER, FOOTING_SPACINGS, TWO_WAY_BOND} from "../../../data/columns/practice.js";
import {bars} from "../../../data/concrete/bars.js";
import {columnFooting} from "../../../engine/columns/column-footing.js";
import {
  faceShears,
  fullWidthCoefficient,
  leastFootingSpacing,
  loadOutside,
  soilPressure,
  steelForMoment,
  trapezoidCoefficient,
} from "../../../engine/columns/footing-rules.js";
import {bondStress, leverArmShearStress, nominalShearStress} from "../../../engine/concrete/allowable/shear.js";
import {concreteWeight} from "../../../engine/concrete/own-weight.js";
import {known, named, valueIn, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at, type Point} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {segment} from "../../concrete/strokes.js";
import {rectangle} from "../../drawing/pen.js";
import {among, exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import type {Option} from "../../tools/practice/parts/choice.js";
import {sketchFooting, footingBarField, barStress, leverArm} from "./footing-sketches.js";

const P = given("Column load", "P", "lb", range(120_000, 200_000, 10_000), range(550, 900, 50));
const a = given("Side of the column", "a", "in", [16, 18, 20], [400, 450, 500]);
const B = given("Side of the footing", "B", "ft", [7, 7.5, 8], [2.1, 2.3, 2.4]);
const d = given("Effective depth", "d", "in", [18, 20, 22], [450, 500, 550]);
const Pressure = named("Pressure on the soil", "q", "psf");
const Outside = named("Load outside the column", "V_p", "lb");
const Punching = named("Punching stress", "v_p", "psi");
const punching = known("Allowable punching", "v_{pa}", "psi", 120);
const diagonal = known("Allowable diagonal tension", "v_a", "psi", 40);
const clause = "Practice of 1932";

function faceMoment(paper: Paper, P: Term, a: Term, b: Term): Record<"C" | "M", Term> {
  const C = paper.step(named("Moment coefficient", "C", "in"), trapezoidCoefficient.expr({a, b}));
  return {C, M: paper.step(named("Face moment", "M", "lb·in"), formula`${C} * ${P}`)};
}

function diagonalTension(paper: Paper, P: Term, a: Term, b: Term, d: Term): Record<"c" | "Vc" | "v", Term> {
  const c = paper.step(named("Side of the 45° pyramid", "c", "in"), formula`${a} + 2 * ${d}`);
  paper.require(c.value < 0.9 * valueIn(b, "in"), "a pyramid well within the footing");
  const Vc = paper.step(named("Load outside the pyramid", "V_c", "lb"), loadOutside.expr({load: P, inner: c, b}));
  const v = paper.step(
    named("Diagonal tension", "v", "psi"),
    leverArmShearStress.expr({shear: Vc, width: formula`4 * ${c}`, depth: d}),
  );
  return {c, Vc, v};
}

/** A plan, tinted between two squares of these half-sides. */
const tinted =
  (inner: number, outer: number): Sketch =>
  (canvas) => {
    const pen = canvas.frame({x: [-5, 5], y: [-5, 5], height: 116, margin: 6});
    const square = (half: number): Point[] => rectangle([-half, -half], [half, half]);
    pen.area([...square(outer), [-outer, -outer], [-inner, -inner], ...square(inner).reverse(), [-inner, -inner]], {
      tone: "reaction",
      opacity: 0.4,
      width: 0,
    });
    for (const half of [5, 1]) pen.area(square(half), {opacity: 0});
    pen.area(square(3), {tone: "shear", dash: "dashed", opacity: 0});
  };

const pyramid = exercise({
  id: "pyramid",
  rung: "understand",
  title: "Which soil does the breaking?",
  givens: {},
  pose(_, paper) {
    paper.state("A column may push a pyramid of concrete out of its footing, along the dashed lines.", (canvas) => {
      const pen = sketchFooting(canvas, {load: "$P$", soil: "$q$"});
      for (const side of [-1, 1]) segment(pen, [side, 0], [3 * side, -2], {tone: "shear", dash: "dashed", width: 2});
    });
    paper.choose({
      question:
        "In these plans the dashed square is the pyramid's base. The push of the soil on which tinted area must cross the break?",
      hints: [
        "Take the part of the footing outside the break as a free body.",
        "The soil pushes it up. What holds it down?",
      ],
      options: [
        {
          say: "Outside the pyramid",
          sketch: tinted(3, 5),
          isRight: true,
          reply:
            "Only the break holds the outer ring down. The soil under the pyramid pushes straight into the column.",
        },
        {
          say: "Under the pyramid",
          sketch: tinted(0, 3),
          reply: "That soil pushes on the pyramid itself, and reaches the column without crossing the break.",
        },
        {
          say: "All outside the column",
          sketch: tinted(1, 5),
          reply: "That is for punching, where the break runs straight down from the column's faces.",
        },
        {say: "The whole base", sketch: tinted(0, 5), reply: "Some of that is under the pyramid, and holds it up."},
      ],
    });
    paper.choose({
      question: "Which of these must include the footing's own weight?",
      hints: [
        "Follow the weight of one piece of the footing. Where is it resisted?",
        "A load that is met directly beneath itself has no distance to travel.",
      ],
      options: [
        {
          say: "The pressure on the soil",
          isRight: true,
          reply:
            "The soil feels it. But each piece rests on the soil just below it, so it neither bends nor shears the block.",
        },
        {
          say: "The moment and the shears",
          reply: "The weight of a projection pushes down just as hard as the extra soil pressure pushes up.",
        },
        {
          say: "The pressure, the moment and the shears",
          reply: "The soil does feel it. But on each projection the weight and the pressure that it causes cancel.",
        },
      ],
    });
  },
});

const checking = exercise({
  id: "old-footing",
  rung: "guided",
  title: "Check a footing",
  givens: {P, a, B, d},
  pose({P, a, B, d}, paper) {
    const t = known("Thickness", "t", "in", d.value + at(paper.round("in", [4], [100]), 0));
    paper.state(
      words`A column ${a} square brings ${P} to a footing ${B} square and ${t} thick. The effective depth is ${d}, and concrete weighs ${concreteWeight}.`,
      (canvas) =>
        sketchFooting(canvas, {load: words`${P}`, stem: words`${a}`, width: words`${B}`, thickness: words`${t}`}),
    );
    const footing = {load: P.value, column: a.value, side: B.value, thickness: t.value};
    paper.inLesson(columnFooting, footing);
    const q = paper.step(Pressure, soilPressure.expr({load: P, b: B, thickness: t}));
    paper.ask(q, {
      question: "Find the pressure on the soil.",
      agrees: "pressure",
      hints: ["The soil carries more than the column.", "Add $w_c t$ to $P/B^2$."],
      misconceptions: [
        {gives: formula`${P} / ${B}^2`, reply: "That is the column's share. The soil carries the footing too."},
      ],
    });
    const {C, M} = faceMoment(paper, P, a, B);
    const gross = formula`${q} * ${B}^2`;
    paper.ask(M, {
      question: "Find the moment at one face of the column, by Paulsen's trapezoid.",
      agrees: "moment",
      hints: [
        "The trapezoid is a rectangle and two triangles, pushed up by $P/B^2$.",
        "$M = CP$, with $C = (B - a)^2(2B + a)/24B^2$.",
      ],
      misconceptions: [
        {takes: [P, gross], reply: "You have used the whole soil pressure. The footing's own weight bends nothing."},
        {
          takes: [C, fullWidthCoefficient.expr({a, b: B})],
          reply:
            "That is the moment right across the footing, as later codes take it. Paulsen's trapezoid leaves out half of each corner.",
        },
      ],
    });
    const Vp = paper.step(Outside, loadOutside.expr({load: P, inner: a, b: B}));
    const vp = paper.step(Punching, nominalShearStress.expr({shear: Vp, width: formula`4 * ${a}`, depth: d}));
    paper.ask(vp, {
      question: "Find the punching stress.",
      agrees() {
        const {punching, depth} = columnFooting.run(footing).outputs;
        return (punching * depth) / d.value;
      },
      hints: [
        "The break runs straight down from the column's four faces.",
        "Divide the soil's push outside the column by $4ad$.",
      ],
      misconceptions: [
        {takes: [Vp, P], reply: "The soil directly under the column does not cross the break."},
        {takes: [d, t], reply: "Use the depth to the bars. The cover below them is not counted."},
      ],
    });
    const {c, Vc, v} = diagonalTension(paper, P, a, B, d);
    paper.ask(v, {
      question: "Find the stress that measures diagonal tension.",
      hints: [
        "The break spreads at 45°, so it reaches the bars $d$ outside each face.",
        "With $c = a + 2d$, divide the push outside that square by $\\tfrac78 (4c) d$.",
      ],
      misconceptions: [
        {
          takes: [c, formula`${a} + ${d}`],
          reply:
            "That section is $d/2$ from the faces, as today. The pyramid of 1932 spreads a whole $d$ on each side.",
        },
        {takes: [Vc, Vp], reply: "Only the soil outside the pyramid pushes across this break."},
        {
          gives: formula`7/8 * ${v}`,
          reply: "Unlike punching, diagonal tension is taken over the lever arm, $\\tfrac78 d$.",
        },
      ],
    });
    const [punches, cracks] = [vp.value > punching.value, v.value > diagonal.value];
    paper.require(
      Math.abs(vp.value / punching.value - 1) > 0.02 && Math.abs(v.value / diagonal.value - 1) > 0.02,
      "a plain verdict",
    );
    const verdict = (say: string, inPunching: boolean, inTension: boolean): Option => {
      const isRight = inPunching === punches && inTension === cracks;
      const wrong =
        inPunching === punches
          ? "Set $v$ against its own limit, which is the lower."
          : "Set $v_p$ against its own limit, which is the higher.";
      return {say, isRight, reply: isRight ? "Each break has its own limit, and the block must meet both." : wrong};
    };
    paper.choose({
      question: words`The concrete is allowed ${punching} in punching, and ${diagonal} in diagonal tension. Is the block thick enough?`,
      hints: ["The greater stress need not be the one that fails.", "Compare each stress with its own limit."],
      options: [
        verdict("Yes, on both counts", false, false),
        verdict("No: it fails in punching only", true, false),
        verdict("No: it fails in diagonal tension only", false, true),
        verdict("No: it fails in both", true, true),
      ],
    });
  },
});

const sizing = exercise({
  id: "size-the-block",
  rung: "whole",
  title: "Size the block",
  givens: {P, a, qa: given("Allowable soil pressure", "q_a", "psf", [3000, 3500, 4000], [150, 175, 200])},
  pose({P, a, qa}, paper) {
    const under = known("Below the bars' centre", "d_c", "in", at(paper.round("in", [4], [100]), 0));
    paper.state(
      words`A column ${a} square brings ${P} to soil that can bear ${qa}. The concrete weighs ${concreteWeight}, and is allowed ${punching} in punching and ${diagonal} in diagonal tension. Take $d$ as ${under} less than the thickness.`,
      (canvas) => sketchFooting(canvas, {load: words`${P}`, stem: words`${a}`, width: "?", thickness: "?"}),
    );
    const [sides, thicknesses] = [
      paper.round("ft", range(5, 9.5, 0.25), range(1.5, 3, 0.1)),
      paper.round("in", range(15, 32, 1), range(375, 800, 25)),
    ];
    const note = "Rounded up to a size on offer.";
    const least = paper.step(
      named("Thickness for punching, with the whole load", "t_0", "in"),
      formula`${P} / (4 * ${a} * ${punching}) + ${under}`,
      {note: "A little on the safe side."},
    );
    const t = paper.step(
      named("Thickness", "t", "in"),
      thicknesses.find((each) => each >= least.value) ?? at(thicknesses, -1),
      {note},
    );
    const needed = paper.step(
      named("Side for the soil", "B_0", "ft"),
      formula`sqrt(${P} / (${qa} - ${concreteWeight} * ${t}))`,
    );
    const B = paper.step(named("Side", "B", "ft"), sides.find((each) => each >= needed.value) ?? at(sides, -1), {note});
    diagonalTension(paper, P, a, B, paper.step(named("Effective depth", "d", "in"), formula`${t} - ${under}`));
    paper.inLesson(columnFooting, {load: P, column: a, side: B, thickness: t, allowableSoil: qa});
    paper.design({
      question: "Choose a square block. The soil, punching and diagonal tension are checked; the bars would come next.",
      fields: {side: sizes("Side", "ft", sides), thickness: sizes("Thickness", "in", thicknesses)},
      worked: {side: B.value, thickness: t.value},
      judge({side, thickness}, sheet) {
        const [load, b, depth] = [P.value, 12 * side, thickness - under.value];
        const around = (inner: number): Record<"shear" | "width" | "depth", number> => ({
          shear: loadOutside({load, inner, b}),
          width: 4 * inner,
          depth,
        });
        sheet.check({
          name: "Soil pressure",
          demand: soilPressure({load, b, thickness}),
          capacity: qa,
          unit: "psf",
          clause,
        });
        sheet.check({
          name: "Punching",
          demand: nominalShearStress(around(a.value)),
          capacity: punching,
          unit: "psi",
          clause,
        });
        sheet.check({
          name: "Diagonal tension",
          demand: leverArmShearStress(around(Math.min(b, a.value + 2 * depth))),
          capacity: diagonal,
          unit: "psi",
          clause,
        });
        return known("Concrete", "V", "ft³", (side ** 2 * thickness) / 12);
      },
      hints: [
        "Punching hardly depends on the side, so find the thickness first.",
        "Take the block's weight, $w_c t$, off what the soil can bear before finding the area. Then check the pyramid.",
      ],
      replies: {
        Soil: "The soil carries the block's own weight as well as the column.",
        Punching: "Only depth helps here, and it is the depth to the bars that counts.",
        Diagonal: "A wide, thin block leaves much soil outside the pyramid.",
      },
    });
  },
});

const mat = exercise({
  id: "choose-the-mat",
  rung: "whole",
  title: "Choose the bars",
  givens: {P, a, B, d},
  pose({P, a, B, d}, paper) {
    const grip = known("Allowable bond stress", "u_a", "psi", TWO_WAY_BOND * 100);
    const {least, greatest} = FOOTING_SPACINGS;
    paper.state(
      words`A footing ${B} square, with an effective depth of ${d}, carries ${P} from a column ${a} square. Its bars may take ${barStress}, with $j$ = ${leverArm}, and ${grip} in bond. They have ${amount(FOOTING_COVER, "in")} of cover at the sides, and must stand ${amount(least, "in")} to ${amount(greatest, "in")} apart, centre to centre.`,
      (canvas) =>
        segment(
          sketchFooting(canvas, {load: words`${P}`, stem: words`${a}`, width: words`${B}`}),
          [-4.6, -1.6],
          [4.6, -1.6],
          {tone: "steel", width: 2.5},
        ),
    );
    paper.require(P.value <= 4 * a.value * d.value * punching.value, "a block that is not punched");
    const {M} = faceMoment(paper, P, a, B);
    const steel = paper.step(
      named("Steel required, each way", "A_s", "in²"),
      steelForMoment({moment: M, steel: barStress, j: leverArm, depth: d}),
    );
    const V = paper.step(named("Shear at one face", "V", "lb"), faceShears.trapezoid.expr({load: P, a, b: B}));
    const perimeter = paper.step(
      named("Perimeter required", "\\Sigma o", "in"),
      formula`${V} / (7/8 * ${grip} * ${d})`,
    );
    const bar = "1/2-square";
    const area = paper.step(named("Try the smallest square bar", "A_b", "in²"), bars[bar].area, {
      note: "From the list.",
    });
    const round = paper.step(named("Its perimeter", "o", "in"), bars[bar].perimeter, {note: "From the list."});
    const N = paper.step(named("Bars each way", "N"), formula`ceil(max(${steel} / ${area}, ${perimeter} / ${round}))`);
    paper.step(
      named("Their spacing", "s", "in"),
      formula`(${B} - 2 * ${amount(FOOTING_COVER, "in")} - ${amount(bars[bar].diameter, "in")}) / (${N} - 1)`,
      {note: "Within the limits."},
    );
    paper.design({
      question:
        "Choose the bars each way, by Paulsen's trapezoid. Their area, their bond and their spacing are checked.",
      fields: {bar: footingBarField, count: among("Number", range(5, 30, 1), String)},
      worked: {bar, count: N.value},
      judge({bar, count}, sheet) {
        const size = bars[bar];
        const spacing = (valueIn(B, "in") - 2 * FOOTING_COVER - size.diameter) / (count - 1);
        sheet.check({name: "Steel in bending", demand: steel, capacity: count * size.area, unit: "in²", clause});
        sheet.check({
          name: "Bond",
          demand: bondStress({shear: V, perimeter: count * size.perimeter, depth: d}),
          capacity: grip,
          unit: "psi",
          clause,
        });
        sheet.check({
          name: "Room for the bars",
          demand: leastFootingSpacing(bar),
          capacity: spacing,
          unit: "in",
          clause,
        });
        sheet.check({name: "Widest spacing", demand: spacing, capacity: greatest, unit: "in", clause});
        return known("Steel each way", "A_s", "in²", count * size.area);
      },
      hints: [
        "The bars need area for the moment, and surface for the shear at one face.",
        "$A_s = CP/(f_s j d)$ and $\\Sigma o = V/(\\tfrac78 u_a d)$, where $V$ is a quarter of the push outside the column.",
      ],
      replies: {
        Bond: "A few large bars have the area but not the surface. Use more, and smaller.",
        Steel: "Each layer must carry the whole moment at a face.",
        Widest: "So few bars leave wide strips with no steel. Use more, and smaller.",
        Room: "So many bars leave no room for the concrete. Go up a size.",
      },
    });
  },
});

export default [pyramid, checking, sizing, mat];
