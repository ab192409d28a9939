import {FOOTING_COVER, PLAIN_FOOTING} from "../../../data/columns/practice.js";
import {bars} from "../../../data/concrete/bars.js";
import {wallFooting} from "../../../engine/columns/wall-footing.js";
import {
  plainTension,
  projectionMoment,
  projectionShear,
  steelForMoment,
} from "../../../engine/columns/footing-rules.js";
import {leverArmShearStress, perimeterForBond} from "../../../engine/concrete/allowable/shear.js";
import {STRIP, perFoot, perimeterPerFoot} from "../../../engine/concrete/bar-measures.js";
import {known, named, valueIn} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {amount, words} from "../../../engine/core/words.js";
import {segment} from "../../concrete/strokes.js";
import {among, exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {sketchFooting, footingBarField, barStress, leverArm} from "./footing-sketches.js";

const Shear = named("Shear at the face", "V", "lb/ft");
const Moment = named("Moment at the face", "M", "lb·in/ft");
const plainLimit = known("Tension allowed in plain concrete", "f_{ta}", "psi", PLAIN_FOOTING.tension);
const a = given("Thickness of the wall", "a", "in", [12, 16], [300, 400]);

const cracked =
  (x: number, from: number, to: number): Sketch =>
  (canvas) => {
    const pen = sketchFooting(canvas);
    for (const side of [-1, 1]) segment(pen, [side * x, from], [side * x, to], {tone: "fail", width: 3});
  };

const firstCrack = exercise({
  id: "first-crack",
  rung: "understand",
  title: "Where it cracks",
  givens: {},
  pose(_, paper) {
    paper.state("A concrete wall stands on a plain footing that projects too far.", (canvas) =>
      sketchFooting(canvas, {load: "$W$", soil: "$q$"}),
    );
    paper.choose({
      question: "Where do the cracks open?",
      hints: [
        "Each projection is a cantilever. Which way is it pushed?",
        "A cantilever's moment is greatest at its root, and it stretches the face that the load pushes on.",
      ],
      options: [
        {
          say: "From below, under the wall's faces",
          sketch: cracked(1, -2, -0.8),
          isRight: true,
          reply:
            "The soil bends each projection upward, and the moment is greatest at the wall. So the bars go across the strip, near its underside.",
        },
        {
          say: "From above, beside the wall",
          sketch: cracked(1.2, 0, -1.2),
          reply: "That is where a balcony cracks. This cantilever is loaded from below.",
        },
        {
          say: "From below, half-way out",
          sketch: cracked(3, -2, -0.8),
          reply: "That is where the soil's resultant acts. The moment goes on growing all the way to the wall.",
        },
      ],
    });
    paper.choose({
      question:
        "Bars are put in. Then the projection is doubled, at the same soil pressure and depth. What do they need?",
      hints: ["Area answers the moment, and perimeter answers the shear.", "$V = qE$, and $M = qE^2/2$."],
      options: [
        {
          say: "Four times the area, and twice the perimeter",
          isRight: true,
          reply: "Twice the push acts at twice the arm. So bond governs short projections, and moment long ones.",
        },
        {say: "Twice the area, and twice the perimeter", reply: "The push doubles, but so does its arm."},
        {
          say: "Four times the area, and four times the perimeter",
          reply: "Bond follows the rate at which the moment changes, which is the shear.",
        },
      ],
    });
  },
});

const plainStrip = exercise({
  id: "plain-strip",
  rung: "guided",
  title: "Can it do without bars?",
  givens: {
    W: given("Load from the wall", "W", "lb/ft", range(7000, 12_000, 1000), range(100, 180, 20)),
    B: given("Width", "B", "in", [40, 44, 48], [1000, 1100, 1200]),
    t: given("Thickness", "t", "in", [10, 11, 12], [250, 275, 300]),
    a,
  },
  pose({W, B, t, a}, paper) {
    paper.state(
      words`A concrete wall, ${a} thick, brings ${W} to a strip ${B} wide and ${t} thick. The builder would like to leave out the bars. Plain concrete is allowed ${plainLimit} in tension.`,
      (canvas) =>
        sketchFooting(canvas, {load: words`${W}`, stem: words`${a}`, width: words`${B}`, thickness: words`${t}`}),
    );
    const q = paper.step(named("Soil load", "q", "psf"), formula`${W} / ${B}`);
    const E = paper.step(named("Projection", "E", "in"), formula`(${B} - ${a}) / 2`);
    paper.inLesson(wallFooting, {projection: E, soilLoad: q, wall: a, thickness: t});
    const V = paper.step(Shear, projectionShear.expr({soilLoad: q, projection: E}));
    paper.ask(V, {
      question: "Find the shear at the face of the wall, on a unit length.",
      agrees: "shear",
      hints: [
        "The wall's load is spread over the whole width. How much of it pushes on one projection?",
        "$V = qE$, with $q = W/B$.",
      ],
      misconceptions: [
        {
          gives: formula`${W} / 2`,
          reply: "That is half the wall's load. The soil directly under the wall pushes on neither projection.",
        },
        {takes: [E, formula`${B} - ${a}`], reply: "That is both projections together. Each face holds one."},
      ],
    });
    const M = paper.step(Moment, projectionMoment.expr({shear: V, projection: E}));
    const tension = paper.step(
      named("Tension with no steel", "f_t", "psi"),
      plainTension.expr({moment: M, thickness: t}),
    );
    paper.require(tension.value > 1.1 * plainLimit.value, "a strip that is too thin");
    paper.ask(tension, {
      question: "With no bars, what is the tension on the underside?",
      agrees: "tension",
      hints: [
        "The push acts half-way out, and the uncracked section resists its moment.",
        "$M = VE/2$, and the section modulus is $bt^2/6$.",
      ],
      misconceptions: [
        {
          takes: [M, formula`${V} * ${E}`],
          reply: "That puts the whole push at the tip. It is spread evenly, so it acts half-way out.",
        },
        {
          takes: [t, t.value - FOOTING_COVER],
          reply:
            "That uses the depth to bars that are not there. Paulsen takes the whole thickness of a plain footing.",
        },
      ],
    });
    const needed = paper.step(
      named("Thickness with no bars", "t_p", "in"),
      formula`${t} * sqrt(${tension} / ${plainLimit})`,
    );
    paper.ask(needed, {
      question: "That is too much. At what thickness would the tension be just what is allowed?",
      hints: [
        "The moment does not change, since the footing's own weight bends nothing.",
        "The stress falls as $1/t^2$.",
      ],
      misconceptions: [
        {
          gives: formula`${t} * ${tension} / ${plainLimit}`,
          reply: "The stress falls as the square of the thickness, so less will do.",
        },
      ],
    });
  },
});

const reinforced = exercise({
  id: "choose-the-bars",
  rung: "whole",
  title: "Bars for a warehouse wall",
  givens: {
    E: given("Projection", "E", "in", range(18, 26, 2), range(450, 650, 50)),
    q: given("Soil load", "q", "psf", [2000, 2500, 3000], [100, 120, 140]),
    d: given("Effective depth", "d", "in", [9, 11], [225, 275]),
  },
  pose({E, q, d}, paper) {
    const grip = known("Allowable bond stress", "u_a", "psi", 100);
    const shearLimits = {straight: 40, hooked: 60};
    paper.state(
      words`A footing projects ${E} from its wall, and is ${d} deep to its bars. The soil load, net of the footing's weight, is ${q}. The bars may take ${barStress}, with $j$ = ${leverArm}, and ${grip} in bond. Shear may reach ${amount(shearLimits.straight, "psi")}, or ${amount(shearLimits.hooked, "psi")} with hooks.`,
      (canvas) =>
        segment(sketchFooting(canvas, {projection: words`${E}`, soil: words`${q}`}), [-4.6, -1.5], [4.6, -1.5], {
          tone: "steel",
          width: 2.5,
        }),
    );
    paper.inLesson(wallFooting, {projection: E, soilLoad: q, thickness: d.value + FOOTING_COVER});
    const V = paper.step(Shear, projectionShear.expr({soilLoad: q, projection: E}));
    const shear = leverArmShearStress.expr({shear: V, width: STRIP, depth: d});
    const ends = valueIn(shear, "psi") > shearLimits.straight ? "hooked" : "straight";
    const v = paper.step(named("Shear stress", "v", "psi"), shear, {
      note: ends === "hooked" ? "The bars must be hooked." : "Straight bars will do.",
    });
    const M = paper.step(Moment, projectionMoment.expr({shear: V, projection: E}));
    const steel = paper.step(
      named("Steel required", "A_s", "in²/ft"),
      steelForMoment({moment: M, steel: barStress, j: leverArm, depth: d}),
    );
    const perimeter = paper.step(
      named("Perimeter required", "\\Sigma o", "in/ft"),
      perimeterForBond.expr({shear: V, stress: grip, depth: d}),
    );
    const bar = "1/2-square";
    const area = paper.step(named("Try the smallest square bar", "A_b", "in²"), bars[bar].area, {
      note: "From the list.",
    });
    const round = paper.step(named("Its perimeter", "o", "in"), bars[bar].perimeter, {note: "From the list."});
    const widest = paper.step(
      named("Widest spacing", "s", "in"),
      formula`min(${STRIP} * ${area} / ${steel}, ${STRIP} * ${round} / ${perimeter})`,
      {note: "Round it down."},
    );
    const spacings = paper.round("in", range(3, 12, 0.5), range(80, 300, 10));
    paper.design({
      question:
        "Choose the bars across the strip. Shear, the area of steel and bond are checked. Every spacing on offer leaves room between them.",
      fields: {
        bar: footingBarField,
        spacing: sizes("Spacing", "in", spacings),
        ends: among("Ends", ["straight", "hooked"] as const, String),
      },
      worked: {bar, spacing: spacings.findLast((each) => each <= widest.value) ?? 0, ends},
      judge({bar, spacing, ends}, sheet) {
        const [provided, clause] = [perFoot({each: bars[bar].area, spacing}), "Paulsen"];
        const bond = (grip.value * perimeter.value) / perimeterPerFoot({each: bars[bar].perimeter, spacing});
        sheet.check({name: "Shear", demand: v, capacity: shearLimits[ends], unit: "psi", clause});
        sheet.check({name: "Steel in bending", demand: steel, capacity: provided, unit: "in²/ft", clause});
        sheet.check({name: "Bond", demand: bond, capacity: grip, unit: "psi", clause});
        return known("Steel across the strip", "A_s", "in²/ft", provided);
      },
      hints: [
        "The shear stress settles the hooks. Then the bars need both area and surface.",
        "$v = V/(\\tfrac78 bd)$, $A_s = M/(f_s j d)$ and $\\Sigma o = V/(\\tfrac78 u_a d)$. Take the closer of the two spacings.",
      ],
      replies: {
        Shear: "More bars do not help the concrete in shear, but hooks raise what it is allowed.",
        Bond: "Enough area is not enough surface. On a short cantilever, use small bars close together.",
        Steel: "Small bars meet bond easily, but must still add up to the area for the moment.",
      },
    });
  },
});

export default [firstCrack, plainStrip, reinforced];
