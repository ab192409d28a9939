import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {ducheminPressure, roofAngle, UNITS_OF_K, windPressure} from "../../../engine/loads/rules.js";
import {windOnRoof} from "../../../engine/loads/wind-on-roof.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {f, L, normal, slope} from "./roofs.js";
import {roofLoadSketch, shedSketch} from "./sketches.js";

const V = given("Wind speed", "V", "mph", range(70, 110, 10), range(110, 180, 10));
const K = given("Shape factor", "K", "", [0.003, 0.0035, 0.004]);
const onWall = named("Pressure on a vertical face", "p", "psf");

const direction = exercise({
  id: "which-way",
  rung: "understand",
  title: "Which way, and how hard?",
  givens: {L, f, V},
  pose({L, f, V}, paper) {
    paper.state(words`A level wind of ${V} meets a shed with a smooth roof.`, shedSketch(L, f, {V}));
    paper.choose({
      question: "Which way does Duchemin's pressure act on the windward slope?",
      hints: ["Can air grip a smooth roof?", "Think of the way that water presses on a sloping face."],
      options: [
        {
          say: "At right angles to the roof",
          sketch: roofLoadSketch((angle) => 90 + angle),
          isRight: true,
          reply: "Air slides along the roof with little friction, so it can only press square to it.",
        },
        {
          say: "Horizontally",
          sketch: roofLoadSketch(() => 180),
          reply: "That is the way that the air was going. To push that way on a slope, it would have to grip it.",
        },
        {
          say: "Straight down",
          sketch: roofLoadSketch(() => 90),
          reply: "That is how a weight acts, such as snow. Wind is a pressure.",
        },
      ],
    });
    paper.rank({
      question: "Rank these by the pressure on the surface.",
      cases: [
        {say: "The wall, in this wind", times: 1, angle: 90},
        {say: "A 30° roof, in a wind a quarter faster", times: 1.25, angle: 30},
        {say: "A 5° roof, in a wind half as fast again", times: 1.5, angle: 5},
      ],
      say: ({say}) => say,
      size: ({times, angle}) => ducheminPressure({pressure: times ** 2, angle}),
      because:
        "A 30° roof feels four fifths of a wall's pressure, and a quarter more speed gives over half as much again. A 5° roof feels only a sixth.",
      hints: [
        "Speed counts twice. Read each slope's share from the lesson's chart.",
        "Compare $V^2 \\times 2\\sin\\theta/(1 + \\sin^2\\theta)$.",
      ],
      misconceptions: [
        {size: ({times}) => times, reply: "That ranks them by speed alone. A nearly flat roof hardly turns the air."},
        {
          size: ({angle}) => angle,
          reply:
            "That ranks them by slope alone. A 30° roof already feels most of a wall's pressure, and speed counts twice.",
        },
      ],
    });
  },
});

const pumpHouse = exercise({
  id: "pump-house",
  rung: "guided",
  title: "A pump house in a gale",
  givens: {L, f, V, K},
  pose({L, f, V, K}, paper) {
    paper.state(
      words`A wind of ${V} blows square against a long pump house. Its roof spans ${L}, and rises ${f} to a central ridge. Use the handbook's method, with $K$ = ${K}.`,
      shedSketch(L, f, {V}),
    );
    paper.inLesson(windOnRoof, {speed: V, shapeFactor: K, span: L, rise: f});
    const p = paper.step(onWall, windPressure.expr({shapeFactor: K, speed: V}));
    paper.ask(p, {
      question: "Find the pressure on the wall.",
      agrees: "pressure",
      hints: [
        "A faster wind brings more air, and each parcel of it hits harder.",
        "$p$ goes as $KV^2$. The lesson gives the form for your units.",
      ],
      misconceptions: [
        {
          takes: [K, 0.00256],
          reply: "That is the pressure of the air alone, brought to rest. The shape of the building adds to it.",
        },
        {gives: p.value / 2, reply: "The half of $\\tfrac12\\rho V^2$ is already inside $K$."},
      ],
    });
    const theta = paper.step(slope, roofAngle.expr({rise: f, span: L}));
    const pn = paper.step(normal, ducheminPressure.expr({pressure: p, angle: theta}));
    paper.ask(pn, {
      question: "Find the pressure on the windward slope.",
      agrees: "normalPressure",
      hints: [
        "Find the slope first. The roof rises over half of its span.",
        "$p_n = 2p\\sin\\theta/(1 + \\sin^2\\theta)$.",
      ],
      misconceptions: [
        {
          takes: [theta, formula`atan(${f} / ${L})`],
          reply: "You have taken the rise over the whole span. The ridge is at the middle.",
        },
        {
          gives: formula`${p} * sin(${theta})^2`,
          reply: "That is Newton's rule. A roof also turns air that never touches it, and feels much more.",
        },
        {
          gives: formula`${p} * sin(${theta})`,
          reply: "A pressure cannot be resolved like a force. Use Duchemin's curve.",
        },
      ],
    });
    paper.ask(paper.step(named("Horizontal force on the roof", "P_h", "lb/ft"), formula`${pn} * ${f}`), {
      question: "What horizontal force does that put on a unit length of the roof?",
      agrees: "horizontal",
      hints: ["Look at the roof from upwind. How tall is it?", "$P_h = p_n f$."],
      misconceptions: [
        {
          gives: formula`${pn} * ${f} / sin(${theta})`,
          reply: "That is the whole force, square to the rafter. Only part of it is horizontal.",
        },
        {gives: formula`${pn} * ${L} / 2`, reply: "That is the downward part, from the slope's shadow on plan."},
        {
          gives: formula`${p} * ${f}`,
          reply: "That is a wall of the roof's height. The slope feels $p_n$, and not $p$.",
        },
      ],
    });
  },
});

const anchors = exercise({
  id: "anchors",
  rung: "whole",
  title: "The wind that slides a shed",
  givens: {
    L,
    f,
    K,
    h: given("Height of the walls", "h", "ft", [8, 10, 12], [2.5, 3.2, 3.6]),
    R: given("Strength of the anchors", "R", "lb/ft", range(350, 550, 50), range(5, 8, 0.5)),
  },
  pose({L, f, K, h, R}, paper) {
    paper.state(
      words`A long shed has walls ${h} high, and a roof that rises ${f} in a span of ${L}. Its anchors can resist a sideways force of ${R}. Use the handbook's method, with $K$ = ${K}, on the windward wall and slope.`,
      shedSketch(L, f, {V: "?", walls: h}),
    );
    const theta = paper.step(slope, roofAngle.expr({rise: f, span: L}));
    const share = paper.step(
      named("The roof's share of the pressure", "n"),
      formula`2 * sin(${theta}) / (1 + sin(${theta})^2)`,
    );
    const p = paper.step(onWall, formula`${R} / (${h} + ${share} * ${f})`);
    const V = paper.step(named("Wind speed", "V", "mph"), formula`sqrt(${p} / (${UNITS_OF_K} * ${K}))`);
    paper.inLesson(windOnRoof, {speed: V, shapeFactor: K, span: L, rise: f});
    paper.ask(V, {
      question: "What wind speed uses up the anchors' strength?",
      agrees() {
        const {pressure, horizontal} = windOnRoof.run({
          speed: 1,
          shapeFactor: K.value,
          span: L.value,
          rise: f.value,
        }).outputs;
        return Math.sqrt(R.value / (pressure * h.value + horizontal));
      },
      hints: [
        "Write the sideways force on wall and roof in terms of the unknown pressure $p$.",
        "It is $p\\,h + p_n f$. Solve for $p$, and then for $V$.",
      ],
      misconceptions: [
        {takes: [share, 0], reply: "That is the wall alone. The pressure on the slope has a horizontal part too."},
        {
          takes: [share, 1],
          reply: "You have treated the roof as more wall. A slope feels less than the full pressure.",
        },
        {
          takes: [share, formula`${share} / sin(${theta})`],
          reply: "You have counted the whole force on the rafter. Only its horizontal part pushes sideways.",
        },
      ],
    });
  },
});

export default [direction, pumpHouse, anchors];
