import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {cos} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {normalToRoof, roofAngle, winterLoad} from "../../../engine/loads/rules.js";
import {snowOnRoof} from "../../../engine/loads/snow-on-roof.js";
import {exercise, given} from "../../tools/practice/exercise.js";
import {f, L, normal, slope} from "./roofs.js";
import {shedSketch} from "./sketches.js";

const d = given("Depth of snow", "d", "ft", [1, 1.5, 2], [0.3, 0.4, 0.6]);
const gamma = given("Unit weight of the snow", "\\gamma", "pcf", [12, 15, 18, 20], [2, 2.5, 3]);
const q = given("Sleet", "q", "psf", [10], [0.5]);
const onPlan = named("Snow and sleet on plan", "w", "psf");
const snow = named("Snow load on plan", "s", "psf");

const steeper = exercise({
  id: "steeper",
  rung: "understand",
  title: "Would a steeper roof help?",
  givens: {L, f, d},
  pose({L, f, d}, paper) {
    paper.state(
      words`A barn spans ${L}, and ${d} of snow falls on it in still air. The owner wonders about a steeper roof on the same walls. Nothing would slide off.`,
      shedSketch(L, f, {snow: d}),
    );
    paper.choose({
      question: "What would the steeper roof do to the weight of snow on the walls?",
      hints: ["Where would that snow have landed, with no barn there?", "Seen from above, has the roof changed?"],
      options: [
        {
          say: "Leave it alone",
          isRight: true,
          reply: "The roof catches what would have fallen on its plan, and all of that reaches the walls.",
        },
        {
          say: "Increase it",
          reply: "The roof is longer, but it catches no more snow. The same snow lies more thinly along it.",
        },
        {
          say: "Reduce it",
          reply: "Less of the weight presses square to the rafters, but the rest runs down them to the same walls.",
        },
      ],
    });
    paper.rank({
      question: "Each of these would weigh the same on level ground. Rank them by their pressure square to the roof.",
      cases: [
        {say: "Snow on a 30° roof", isSleet: false, angle: 30},
        {say: "Sleet, coating a 35° roof", isSleet: true, angle: 35},
        {say: "Snow on a 45° roof", isSleet: false, angle: 45},
      ],
      say: ({say}) => say,
      size: ({isSleet, angle}) => normalToRoof({load: isSleet ? 1 / cos(angle) : 1, angle}),
      because: "Snow takes the cosine twice. Sleet is already measured along the slope, so it takes it only once.",
      hints: [
        "One is measured on plan, and the other along the slope.",
        "Compare $\\cos^2\\theta$ for snow with $\\cos\\theta$ for sleet.",
      ],
      misconceptions: [
        {
          size: ({angle}) => -angle,
          reply: "That treats sleet as snow. A coating does not thin out as the roof steepens.",
        },
      ],
    });
  },
});

const winter = exercise({
  id: "hard-winter",
  rung: "guided",
  title: "Snow on top of sleet",
  givens: {L, f, d, gamma, q},
  pose({L, f, d, gamma, q}, paper) {
    paper.state(
      words`A roof spans ${L}, and rises ${f} to a central ridge. Sleet coats its surface with ${q}. Then snow that weighs ${gamma} lies on it, ${d} deep when measured vertically.`,
      shedSketch(L, f, {snow: d}),
    );
    paper.inLesson(snowOnRoof, {span: L, rise: f, snowDepth: d, snowWeight: gamma, sleet: q});
    const s = paper.step(snow, formula`${gamma} * ${d}`);
    const theta = paper.step(slope, roofAngle.expr({rise: f, span: L}));
    const w = paper.step(onPlan, winterLoad.expr({snow: s, sleet: q, angle: theta}));
    paper.ask(w, {
      question: "Find the load on each unit of plan area.",
      agrees: "load",
      hints: [
        "Which of the two is already measured on plan?",
        "A unit of plan lies under $1/\\cos\\theta$ of slope, so $w = \\gamma d + q/\\cos\\theta$.",
      ],
      misconceptions: [
        {gives: formula`${s} + ${q}`, reply: "The sleet is given on the slope, which is longer than its plan."},
        {
          gives: formula`(${s} + ${q}) / cos(${theta})`,
          reply: "The snow's depth is vertical, so its load is on plan already. Only the sleet needs changing.",
        },
      ],
    });
    paper.ask(paper.step(named("Load on each wall", "R", "lb/ft"), formula`${w} * ${L} / 2`), {
      question: "What vertical load does a unit length of each wall take?",
      agrees: "reaction",
      hints: ["Each wall carries its own half of the plan.", "$R = wL/2$."],
      misconceptions: [
        {
          gives: formula`${w} * ${L} / (2 * cos(${theta}))`,
          reply: "You have used the rafter's length. $w$ is on plan, so it goes with the plan's.",
        },
        {gives: formula`${w} * ${L}`, reply: "That is the whole roof, which two walls share."},
      ],
    });
    paper.ask(paper.step(normal, normalToRoof.expr({load: w, angle: theta})), {
      question: "What pressure acts square to the roof's surface?",
      agrees: "normalPressure",
      hints: [
        "The load is spread over a longer surface, and only part of it acts square to that surface.",
        "$p_n = w\\cos^2\\theta$.",
      ],
      misconceptions: [
        {
          gives: formula`${w} * cos(${theta})`,
          reply: "That has one cosine. One resolves the force, and a second spreads it along the slope.",
        },
        {gives: formula`${w} * cos(${theta}) * sin(${theta})`, reply: "That is the part that acts down the slope."},
      ],
    });
  },
});

const shovel = exercise({
  id: "when-to-clear",
  rung: "whole",
  title: "When to clear the roof",
  givens: {
    L,
    f,
    gamma,
    pn: given("Safe pressure on the sheeting", "p_n", "psf", [25, 30, 35, 40], [1.2, 1.4, 1.6, 2]),
    R: given("Safe load on a wall", "R", "lb/ft", [450, 550, 650, 750], [6.5, 8, 9.5, 11]),
  },
  pose({L, f, gamma, pn, R}, paper) {
    paper.state(
      words`A store's roof spans ${L}, and rises ${f}. Besides its own weight, the sheeting can take ${pn} square to its surface, and each wall can take ${R} vertically. The snow weighs ${gamma}, and there is no sleet.`,
      shedSketch(L, f, {snow: 1.2}),
    );
    const theta = paper.step(slope, roofAngle.expr({rise: f, span: L}));
    const sheeting = paper.step(
      named("Load on plan that the sheeting allows", "w_1", "psf"),
      formula`${pn} / cos(${theta})^2`,
    );
    const walls = paper.step(named("Load on plan that the walls allow", "w_2", "psf"), formula`2 * ${R} / ${L}`);
    const depth = paper.step(
      named("Greatest depth of snow", "d", "ft"),
      formula`min(${sheeting}, ${walls}) / ${gamma}`,
    );
    const roof = {span: L.value, rise: f.value, snowWeight: gamma.value};
    paper.inLesson(snowOnRoof, {...roof, snowDepth: depth});
    paper.ask(depth, {
      question: "To what vertical depth may the snow be left to lie?",
      agrees() {
        const {normalPressure, reaction} = snowOnRoof.run({...roof, snowDepth: 1}).outputs;
        return Math.min(pn.value / normalPressure, R.value / reaction);
      },
      hints: [
        "Turn each limit into a load on plan. Which is reached first?",
        "$p_n = w\\cos^2\\theta$, $R = wL/2$ and $w = \\gamma d$.",
      ],
      misconceptions: [
        {
          gives: formula`max(${sheeting}, ${walls}) / ${gamma}`,
          reply:
            sheeting.value < walls.value
              ? "The walls could take that. Could the sheeting?"
              : "The sheeting could take that. Could the walls?",
        },
        sheeting.value < walls.value
          ? {
              gives: formula`${pn} / (${gamma} * cos(${theta}))`,
              reply: "That has one cosine. The load on plan is both resolved and spread along the slope.",
            }
          : {
              gives: formula`${walls} * cos(${theta}) / ${gamma}`,
              reply: "You have laid the snow along the rafter's length. It is measured on plan.",
            },
        {
          gives: formula`${pn} / ${gamma}`,
          reply: "That is the sheeting's limit on a flat roof. On a slope, only part of the load presses square to it.",
        },
      ],
    });
  },
});

export default [steeper, winter, shovel];
