import {masonries} from "../../../data/steel/allowables.js";
import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {linspace} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {bearingPlate} from "../../../engine/steel/bearing-plate.js";
import {cantileverThickness, centreThickness} from "../../../engine/steel/rules.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {steelStress, offered} from "./givens.js";
import {sketchPlate, drawH} from "./sketches.js";

const R = given("Reaction", "R", "lb", range(24_000, 40_000, 2000), range(110, 180, 10));
const B = given("Width of the flange", "B", "in", [5, 6, 7], [125, 150, 175]);
const W = given("Width of the plate", "W", "in", [8, 9, 10], [200, 225, 250]);
const Pressure = named("Pressure on the wall", "w", "psi");
const Projection = named("Projection", "E", "in");
const Thickness = named("Thickness for the moment at the flange's edge", "t_2", "in");

const bentPlate =
  (rise: (x: number) => number): Sketch =>
  (canvas) => {
    const pen = canvas.frame({x: [-2.6, 2.6], y: [-0.8, 2.1], height: 100, margin: 6});
    drawH(pen, [0, 1.1]);
    pen.line(
      linspace(-2.6, 2.6, 26).map((x) => [x, rise(Math.abs(x))]),
      {tone: "deflection", width: 4},
    );
  };

const curling = exercise({
  id: "curling",
  rung: "understand",
  title: "How the plate bends",
  givens: {},
  pose(_, paper) {
    paper.state("A beam's end rests on a steel plate, which is bedded on a wall.", (canvas) =>
      sketchPlate(canvas, "$R$", "$B$", "$L$", ""),
    );
    const beyond = (x: number): number => Math.max(0, x - 0.8) ** 2 / 4.5;
    paper.choose({
      question: "Which shape does the plate try to take?",
      hints: ["Draw the plate alone, with what pushes on each face.", "Beyond the flange, only one thing touches it."],
      options: [
        {
          say: "Its ends curl up",
          sketch: bentPlate(beyond),
          isRight: true,
          reply: "The wall pushes up on each end, and nothing there pushes down. Each is a cantilever, upside down.",
        },
        {
          say: "Its ends droop",
          sketch: bentPlate((x) => -beyond(x)),
          reply: "A cantilever droops when its load is on top. What loads the ends of this plate, and from which side?",
        },
        {
          say: "Only its middle sags",
          sketch: bentPlate((x) => (x < 1 ? -0.6 * (1 - x * x) : 0)),
          reply: "The ends would stay flat only if nothing pushed on them. The wall pushes up along the whole plate.",
        },
      ],
    });
    paper.rank({
      question:
        "The same beam is set on three walls. Each plate has the same width, and is just long enough. Rank the plates by thickness.",
      cases: ["tile", "brick", "concrete"] as const,
      say: (name) => words`On ${name}, which bears ${amount(masonries[name].pressure, "psi")}`,
      size: (masonry) => bearingPlate.run({masonry, reaction: 36_000}).outputs.cantileverThickness,
      because:
        "A weak wall needs a long plate. The thickness grows in step with the projection, but only as the root of the pressure.",
      hints: ["Which wall needs the longest plate?", "The moment is $wE^2/2$. Halve $w$, and $E$ more than doubles."],
      misconceptions: [
        {
          size: (name) => masonries[name].pressure,
          reply:
            "That ranks them by pressure. But the lower the pressure, the further the plate must reach, and the reach is squared.",
        },
      ],
    });
  },
});

const shopFront = exercise({
  id: "shop-front",
  rung: "guided",
  title: "A beam over a shop front",
  givens: {R, B, W, L: given("Length of the plate", "L", "in", [16, 18, 20], [400, 450, 500])},
  pose({R, B, W, L}, paper) {
    paper.state(
      words`A beam with a flange ${B} wide brings ${R} to a brick wall. Its plate is ${L} long, along the wall, and ${W} wide. The plate may be stressed to ${steelStress}.`,
      (canvas) => sketchPlate(canvas, words`${R}`, words`${B}`, words`${L}`, words`plate ${W} wide`),
    );
    paper.inLesson(bearingPlate, {reaction: R, flangeWidth: B, width: W, length: L});
    const pressure = paper.step(Pressure, formula`${R} / (${W} * ${L})`, {note: "Brick can bear it."});
    paper.require(pressure.value < masonries.brick.pressure, "a plate large enough");
    paper.ask(pressure, {
      question: "Find the pressure on the wall.",
      agrees: "pressure",
      hints: ["The plate is taken to press evenly.", "Divide the reaction by the plate's whole area."],
      misconceptions: [
        {
          gives: formula`${R} / (${W} * ${B})`,
          reply: "That is the pressure under the flange, with no plate to spread it.",
        },
        {
          gives: formula`${R} / (${W} * (${L} - ${B}))`,
          reply: "The part of the plate under the flange bears on the wall too.",
        },
      ],
    });
    const projection = paper.step(Projection, formula`(${L} - ${B}) / 2`);
    const t2 = paper.step(Thickness, cantileverThickness.expr({pressure, projection, stress: steelStress}));
    paper.ask(t2, {
      question:
        "The flange is stout, and holds the plate flat beneath it. What thickness does the plate need, before rounding?",
      agrees: "cantileverThickness",
      hints: [
        "Only the projection bends, as a cantilever.",
        "A strip of unit width has $M = wE^2/2$ and a section modulus of $t^2/6$.",
      ],
      misconceptions: [
        {
          takes: [projection, formula`${L} - ${B}`],
          reply: "$L - B$ is both projections together. Each cantilever is half of it.",
        },
        {
          takes: [projection, formula`${L} / 2`],
          reply: "The cantilever starts at the flange's edge, and not at the web.",
        },
        {gives: formula`${t2} / 2`, reply: "$wE^2/8$ is for a span held at both ends. The projection is free at one."},
      ],
    });
    const t1 = paper.step(
      named("Thickness for the moment at the centre", "t_1", "in"),
      centreThickness.expr({pressure, product: formula`${L} * (${L} - ${B})`, stress: steelStress}),
    );
    paper.ask(t1, {
      question: "And if the flange only spreads the load evenly over its width, and gives no other help?",
      agrees: "centreThickness",
      hints: [
        "Cut the plate at its centre. The wall pushes up on the half, and half the flange pushes down.",
        "$M = wL(L - B)/8$ on a strip of unit width.",
      ],
      misconceptions: [
        {
          takes: [B, 0],
          reply:
            "That puts the whole reaction on a knife edge. Half of it pushes down $B/4$ from the cut, and lessens the moment.",
        },
        {
          gives: t2,
          reply:
            "That is for the moment at the flange's edge. With no help from the flange, the moment goes on growing to the centre.",
        },
      ],
    });
  },
});

const newPlate = exercise({
  id: "new-plate",
  rung: "whole",
  title: "A plate for a girder",
  givens: {R, B, W},
  pose({R, B, W}, paper) {
    const allowable = known("Allowable pressure", "w_a", "psi", masonries.brick.pressure);
    paper.state(
      words`A girder with a stout flange, ${B} wide, brings ${R} to brickwork that can bear ${allowable}. The wall has room for a plate ${W} wide, which may be stressed to ${steelStress}.`,
      (canvas) => sketchPlate(canvas, words`${R}`, words`${B}`, "?", words`plate ${W} wide`),
    );
    const lengths = paper.round("in", range(8, 22, 1), range(200, 550, 25));
    const thicknesses = paper.round("in", range(0.375, 1.75, 0.125), [10, 12, 15, 18, 20, 22, 25, 28, 30, 35, 40, 45]);
    const least = paper.step(named("Length needed", "L_0", "in"), formula`${R} / (${allowable} * ${W})`);
    const L = offered(paper, "Length", "L", lengths, least.value);
    const pressure = paper.step(Pressure, formula`${R} / (${W} * ${L})`);
    const projection = paper.step(Projection, formula`(${L} - ${B}) / 2`);
    const needed = paper.step(Thickness, cantileverThickness.expr({pressure, projection, stress: steelStress}));
    const t = offered(paper, "Thickness", "t", thicknesses, needed.value);
    paper.inLesson(bearingPlate, {reaction: R, flangeWidth: B, width: W, length: L});
    paper.design({
      question: "Choose the plate. The wall's pressure is checked, and so is bending at the flange's edge.",
      fields: {length: sizes("Length", "in", lengths), thickness: sizes("Thickness", "in", thicknesses)},
      worked: {length: L.value, thickness: t.value},
      judge({length, thickness}, sheet) {
        const pressure = R.value / (W.value * length);
        const demand = cantileverThickness({pressure, projection: (length - B.value) / 2, stress: steelStress});
        sheet.check({
          name: "Pressure on the wall",
          demand: pressure,
          capacity: allowable,
          unit: "psi",
          clause: "Paulsen",
        });
        sheet.check({name: "Plate thickness", demand, capacity: thickness, unit: "in", clause: "Paulsen"});
        return known("Weight of the plate", "G", "lbm", (490 / 1728) * length * thickness * W.value);
      },
      hints: [
        "The wall sets the length. Then the length sets the thickness.",
        "$L \\ge R/(w_a W)$. With the length that you choose, $t \\ge E\\sqrt{3w/f_s}$.",
      ],
      replies: {
        Pressure: "No thickness helps the wall. It needs area, so round the length up.",
        "Plate thickness":
          "Work it out for the length that you chose: a longer plate must be thicker, though it presses less.",
      },
    });
  },
});

export default [curling, shopFront, newPlate];
