import {fasteners} from "../../../data/steel/allowables.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at, linspace, type Point} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {checkEdgeDistance} from "../../../engine/steel/rivet-value.js";
import {rivetedJoint} from "../../../engine/steel/riveted-joint.js";
import {RIVET_LIMITS, rivetBearing, rivetHole, rivetShear} from "../../../engine/steel/rules.js";
import {segment} from "../../concrete/strokes.js";
import {among, exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {shopSize} from "../labels.js";
import {steelStress, offered} from "./givens.js";
import {sketchJoint, sketchBar} from "./sketches.js";

const {power, hand} = fasteners;
const Shear = named("Value in shear", "R_v", "lb");
const Bearing = named("Value in bearing", "R_b", "lb");
const Value = named("Value of one rivet", "R", "lb");
const Hole = named("Hole", "d_h", "in");
const d = given("Diameter", "d", "in", [0.625, 0.75, 0.875], [16, 20, 22]);
const THREE: Point[] = [
  [-1.2, 0],
  [0, 0],
  [1.2, 0],
];

const stressesOf = (shear: number, bearing: number): [Term, Term] => [
  known("Allowable shear", "f_v", "psi", shear),
  known("Allowable bearing", "f_b", "psi", bearing),
];
const inSingleShear = (diameter: number): number => rivetShear({planes: 1, stress: power.shear, diameter});
const inBearing = (diameter: number, thickness: number): number =>
  rivetBearing({stress: power.bearing.single, diameter, thickness});
const tornAt =
  (x: number): Sketch =>
  (canvas) =>
    segment(sketchBar(canvas, THREE), [x, -1], [x, 1], {tone: "fail", width: 3});

const weakLink = exercise({
  id: "weak-link",
  rung: "understand",
  title: "The weak link",
  givens: {},
  pose(_, paper) {
    paper.state("A flat bar is lapped on a gusset, held by a line of power-driven rivets, and pulled.", (canvas) =>
      sketchBar(canvas, THREE, 0, "$P$"),
    );
    paper.choose({
      question: "If the bar tears, where will it be?",
      hints: [
        "Each rivet passes a third of the pull to the gusset.",
        "At each place, ask how much force is still in the bar, and how much metal.",
      ],
      options: [
        {
          say: "Through the hole nearest the pull",
          sketch: tornAt(1.2),
          isRight: true,
          reply: "There the bar has lost metal to a hole, and has yet to shed any force.",
        },
        {
          say: "Through the hole nearest its end",
          sketch: tornAt(-1.2),
          reply:
            "By then two rivets have taken their shares, and only a third of the pull is left in the bar. It is the gusset that is worst off there.",
        },
        {
          say: "Clear of the gusset",
          sketch: tornAt(2.5),
          reply: "The whole pull is there, but so is the whole width. Where does the same force meet less metal?",
        },
      ],
    });
    const [diameters, plates] = [
      paper.round("in", [1, 0.75, 0.625], [24, 20, 16]),
      paper.round("in", [0.1875, 0.5, 0.75], [5, 12, 20]),
    ];
    paper.rank({
      question: words`The rivets may take ${amount(power.shear, "psi")} in shear and ${amount(power.bearing.single, "psi")} in bearing. Rank these by the value of one rivet.`,
      cases: diameters.map((d, index) => ({d, t: at(plates, index)})),
      say: ({d, t}) => words`A ${shopSize(d)} rivet in ${shopSize(t)} plates`,
      size: ({d, t}) => Math.min(inSingleShear(d), inBearing(d, t)),
      because:
        "The big rivet crushes its thin plate, and the thick plate shears its small rivet. The matched pair wastes least.",
      hints: [
        "Each can fail in two ways, and is worth the lesser.",
        "Shear goes as $\\pi d^2/4$, and bearing as $dt$.",
      ],
      misconceptions: [
        {size: ({d}) => d, reply: "That ranks them in shear alone. What does a big rivet do to a thin plate?"},
        {
          size: ({d, t}) => inBearing(d, t),
          reply: "That ranks them in bearing alone. A thick plate cannot save a small rivet from shearing.",
        },
      ],
    });
  },
});

const hanger = exercise({
  id: "hanger",
  rung: "guided",
  title: "A gusset between two bars",
  givens: {
    d,
    t: given("Thickness of the gusset", "t", "in", [0.375, 0.5, 0.625], [10, 12, 16]),
    P: given("Pull", "P", "lb", range(45_000, 80_000, 5000), range(200, 360, 20)),
  },
  pose({d, t, P}, paper) {
    const [fv, fb] = stressesOf(power.shear, power.bearing.single);
    const double = known("Allowable double bearing", "f'_b", "psi", power.bearing.double);
    paper.state(
      words`Two bars, one on each side of a gusset, together pull on it with ${P}. All three are ${t} thick. The power-driven rivets are ${d} across, and may take ${fv} in shear, ${fb} in single bearing and ${double} in double bearing.`,
      (canvas) => sketchJoint(canvas, words`${P}`, "gusset", "two bars", true),
    );
    paper.inLesson(rivetedJoint, {force: P, shear: "double", thickness: t, coverThickness: t, diameter: d});
    const shear = paper.step(Shear, rivetShear.expr({planes: 2, stress: fv, diameter: d}));
    paper.ask(shear, {
      question: "Find the value of one rivet in shear.",
      agrees: "shearValue",
      hints: [
        "For the gusset to pull free, in how many places must the shank be cut?",
        "Each plane is worth $f_v \\pi d^2/4$.",
      ],
      misconceptions: [
        {gives: formula`${shear} / 2`, reply: "That is one plane. The gusset has a bar on each face."},
        {gives: formula`1.5 * ${shear}`, reply: "Count the planes between the plates, and not the plates."},
      ],
    });
    const bearing = paper.step(Bearing, rivetBearing.expr({stress: double, diameter: d, thickness: t}), {
      note: "On the gusset. The two bars together have twice its thickness.",
    });
    paper.ask(bearing, {
      question: "Find its value in bearing.",
      agrees: "bearingValue",
      hints: [
        "The gusset bears one way, and the two bars the other. Which side is weaker?",
        "The area is $dt$, and a middle plate is in double bearing.",
      ],
      misconceptions: [
        {
          takes: [double, fb],
          reply: "That is single bearing. In a middle plate the rivet cannot tilt, and more is allowed.",
        },
        {
          gives: formula`2 * ${bearing}`,
          reply:
            "Double bearing is a higher stress, and not a doubled area. The gusset has only one hole for each rivet.",
        },
        {
          gives: formula`2 * ${fb} * ${d} * ${t}`,
          reply: "That is for the two bars. The gusset takes the same force alone.",
        },
      ],
    });
    const R = paper.step(Value, formula`min(${shear}, ${bearing})`);
    const N = paper.step(named("Rivets needed", "N"), formula`ceil(${P} / ${R})`);
    paper.ask(N, {
      question: "How many rivets are needed?",
      agrees: "count",
      tolerance: 0,
      hints: ["A rivet is worth the lesser of its two values.", "Divide the pull by that, and round up."],
      misconceptions: [
        {gives: N.value - 1, reply: "One short. Use the lesser of the two values, and always round up."},
        {
          takes: [R, formula`${shear} + ${bearing}`],
          reply: "The two values do not add. The same force must pass through both, and the weaker gives way.",
        },
      ],
    });
  },
});

const oldTie = exercise({
  id: "old-tie",
  rung: "whole",
  title: "What will the old tie carry?",
  givens: {
    d,
    t: given("Thickness", "t", "in", [0.25, 0.375, 0.5], [6, 10, 12]),
    b: given("Width", "b", "in", [3, 3.5, 4], [70, 80, 100]),
    N: given("Rivets", "N", "", [4, 5, 6]),
  },
  pose({d, t, b, N}, paper) {
    const [fv, fb] = stressesOf(hand.shear, hand.bearing.single);
    paper.state(
      words`A roof tie is a bar ${b} wide and ${t} thick, which may take ${steelStress}. It is lapped on a thicker gusset, with one line of ${N} hand-driven rivets, ${d} across. They may take ${fv} in shear and ${fb} in bearing.`,
      (canvas) =>
        sketchBar(
          canvas,
          linspace(-1.4, 1.5, N.value - 1).map((x) => [x, 0]),
          0,
          "?",
        ).dimension([-2.3, -1], [-2.3, 1], words`${b}`, 10),
    );
    const shear = paper.step(Shear, rivetShear.expr({planes: 1, stress: fv, diameter: d}));
    const bearing = paper.step(Bearing, rivetBearing.expr({stress: fb, diameter: d, thickness: t}));
    const rivets = paper.step(named("Value of the rivets", "P_a", "lb"), formula`${N} * min(${shear}, ${bearing})`);
    const hole = paper.step(Hole, rivetHole.expr({diameter: d}));
    const plate = paper.step(named("Value of the bar", "P_t", "lb"), formula`${steelStress} * ${t} * (${b} - ${hole})`);
    const P = paper.step(named("Safe pull", "P", "lb"), formula`min(${rivets}, ${plate})`);
    const joint = {fastener: "hand", diameter: d.value, thickness: t.value, width: b.value} as const;
    paper.inLesson(rivetedJoint, {...joint, force: P});
    const tears = plate.value < rivets.value;
    paper.ask(P, {
      question: "What pull may it carry?",
      agrees() {
        const {rivetValue, plateLoad} = rivetedJoint.run({...joint, force: 1000}).outputs;
        return Math.min(N.value * rivetValue, plateLoad);
      },
      hints: [
        "There are three ways to fail: the rivets shear, the holes crush, or the bar tears.",
        words`A hole is ${amount(0.125, "in")} wider than its rivet, and a tear across the bar meets one hole.`,
      ],
      misconceptions: tears
        ? [
            {gives: rivets, reply: "The rivets can carry that. Can the bar, across its first hole?"},
            {takes: [hole, d], reply: "The bar does govern, but a hole is wider than its rivet."},
          ]
        : [
            {gives: plate, reply: "The bar can carry that across its first hole. Can the rivets?"},
            {
              gives: formula`${N} * max(${shear}, ${bearing})`,
              reply: "A rivet is worth the lesser of its values in shear and in bearing.",
            },
          ],
    });
  },
});

const splice = exercise({
  id: "lap-splice",
  rung: "whole",
  title: "Design a lap joint",
  givens: {
    t: given("Thickness", "t", "in", [0.375, 0.5], [10, 12]),
    P: given("Pull", "P", "lb", range(18_000, 32_000, 2000), range(80, 140, 10)),
  },
  pose({t, P}, paper) {
    const [fv, fb] = stressesOf(power.shear, power.bearing.single);
    paper.state(
      words`Two bars, each ${t} thick, are lapped to carry ${P}, with one line of power-driven rivets. Allow ${fv} in shear, ${fb} in bearing and ${steelStress} in tension.`,
      (canvas) => sketchJoint(canvas, words`${P}`, words`${t} thick`, words`${t} thick`, false),
    );
    const diameters = paper.round("in", [0.625, 0.75, 0.875, 1], [16, 20, 22, 24]);
    const widths = paper.round("in", range(2.5, 7, 0.5), range(60, 170, 10));
    const d = paper.step(named("Try rivets of", "d", "in"), at(diameters, 1), {note: "A usual size."});
    const shear = paper.step(Shear, rivetShear.expr({planes: 1, stress: fv, diameter: d}));
    const bearing = paper.step(Bearing, rivetBearing.expr({stress: fb, diameter: d, thickness: t}));
    const N = paper.step(named("Rivets needed", "N"), formula`ceil(${P} / min(${shear}, ${bearing}))`);
    const hole = paper.step(Hole, rivetHole.expr({diameter: d}));
    const least = paper.step(
      named("Width needed", "b_0", "in"),
      formula`max(${P} / (${steelStress} * ${t}) + ${hole}, ${RIVET_LIMITS.pitch} * ${d})`,
    );
    const b = offered(paper, "Width", "b", widths, least.value);
    paper.inLesson(rivetedJoint, {force: P, thickness: t, diameter: d, width: b});
    paper.design({
      question:
        "Choose the rivets and the bars' width. Shear, bearing, the net section and the distance to the side edges are checked.",
      fields: {
        diameter: sizes("Diameter", "in", diameters),
        count: among("Number", range(2, 9, 1), String),
        width: sizes("Width", "in", widths),
      },
      worked: {diameter: d.value, count: N.value, width: b.value},
      judge({diameter, count, width}, sheet) {
        const each = {demand: P.value / count, unit: "lb", clause: "Paulsen"} as const;
        const net = t.value * (width - rivetHole({diameter}));
        sheet.check({...each, name: "Shear on one rivet", capacity: inSingleShear(diameter)});
        sheet.check({...each, name: "Bearing of one rivet", capacity: inBearing(diameter, t.value)});
        sheet.check({
          name: "Stress across the holes",
          demand: P.value / net,
          capacity: steelStress,
          unit: "psi",
          clause: "Paulsen",
        });
        checkEdgeDistance(sheet, diameter, width / 2);
        return known("Area of the lap", "A", "in²", width * count * RIVET_LIMITS.pitch * diameter);
      },
      hints: [
        "Pick a diameter. It settles the value of a rivet, and the size of the hole.",
        words`$N \\ge P/R$. The width is $P/(f_s t)$ plus one hole, which is ${amount(0.125, "in")} wider than the rivet.`,
      ],
      replies: {
        Shear: "A lap joint cuts each rivet on one plane only.",
        Bearing: "A large rivet crushes the plate before it shears.",
        Distance: "A line of rivets needs a strip three diameters wide.",
        "Stress across": "The hole carries no tension. Add it to the width that the force needs.",
      },
    });
  },
});

export default [weakLink, hanger, oldTie, splice];
