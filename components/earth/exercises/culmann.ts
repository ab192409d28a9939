import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {tan, type Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {culmann} from "../../../engine/earth/culmann.js";
import {earthThrust, rankineActiveCoefficient} from "../../../engine/earth/rules.js";
import {wedgeReaching} from "../../../engine/earth/trial-wedges.js";
import type {Canvas} from "../../drawing/canvas.js";
import type {Pen} from "../../drawing/pen.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {sketchWall} from "./sketches.js";

const H = given("Height of the wall", "H", "ft", range(10, 16, 2), range(3, 4.8, 0.6));
const w = given("Unit weight of the sand", "w", "pcf", range(100, 120, 10), range(16, 19, 1));
const phi = given("Friction angle", "\\phi", "°", range(28, 36, 2));
const Q = given("Line load", "Q", "lb/ft", range(1500, 3000, 500), range(20, 45, 5));
const rho = named("Slope of the plane", "\\rho", "°");

function sketchLoad(canvas: Canvas, H: Term, Q: Term, x: Term): Pen {
  const pen = sketchWall(canvas, H, {reach: Math.max(1.5 * H.value, 1.15 * x.value), headroom: 56});
  pen.force([x.value, 0], -90, {length: 36, label: words`${Q}`});
  pen.dimension([0, 0], [x.value, 0], words`${x}`, 18);
  return pen;
}

const farLoad = exercise({
  id: "far-load",
  rung: "understand",
  title: "A load that stands well back",
  givens: {H, Q},
  pose({H, Q}, paper) {
    const x = {...H, value: 2 * H.value};
    paper.state(
      words`A wall ${H} high holds level sand with $\\phi$ = 30°. A footing, ${x} behind it, carries ${Q}.`,
      (canvas) => sketchLoad(canvas, H, Q, x),
    );
    const [light = 0, heavy = 0] = [1, 2].map(
      (times) => culmann.run({height: H.value, phi: 30, lineLoads: [[x.value, times * Q.value]]}).outputs.thrust,
    );
    paper.choose({
      question: "The footing's load is doubled. By Culmann's method, what happens to the thrust?",
      hints: [
        "A wedge feels the load only if the load stands on it. How steep is the plane from the heel to the footing?",
        "Set that slope beside $\\phi$.",
      ],
      options: [
        {
          say: "It does not change.",
          isRight: heavy === light,
          reply:
            "A plane that reaches the footing rises at only 27°, which is less than $\\phi$. Friction alone holds that wedge, whatever stands on it.",
        },
        {
          say: "It grows by $K_a$ times the added load.",
          reply:
            "That is how a uniform surcharge acts, since it lies on every wedge. A line load lies only on the wedges that reach it.",
        },
        {
          say: "It grows a little, since loads spread through soil.",
          reply:
            "They do, and a stiff wall would feel it. But Culmann's wall yields, and feels only what stands on a wedge that can slide.",
        },
      ],
    });
  },
});

const oneWedge = exercise({
  id: "one-wedge",
  rung: "guided",
  title: "One trial wedge",
  givens: {
    H,
    w,
    phi,
    Q,
    x: given("Distance to the load", "x", "ft", [4], [1.2]),
    r: given("Reach of the plane", "r", "ft", [7, 8, 9], [2, 2.4, 2.8]),
  },
  pose({H, w, phi, Q, x, r}, paper) {
    paper.state(
      words`A smooth vertical wall, ${H} high, holds level sand (${w}, $\\phi$ = ${phi}). A crane rail, ${x} behind it, carries ${Q}. Try the plane from the heel that comes out ${r} behind the wall.`,
      (canvas) => {
        const pen = sketchLoad(canvas, H, Q, x);
        const exit: Point = [r.value, 0];
        pen.line([[0, -H.value], exit], {dash: "dashed", width: 1.6});
        pen.label(pen.shift(exit, -8, 0), words`${r} from the wall`, {side: "above-right"});
      },
    );
    const lessonCase = {height: H.value, unitWeight: w.value, phi: phi.value, lineLoads: [[x.value, Q.value] as const]};
    paper.inLesson(culmann, lessonCase);
    const traced = (name: "weight" | "angle" | "thrust") => (): number =>
      wedgeReaching(culmann.run(lessonCase).detail.stretches, r.value)?.[name] ?? NaN;

    const W = paper.step(named("Weight of the wedge", "W", "lb/ft"), formula`1/2 * ${w} * ${H} * ${r} + ${Q}`);
    paper.ask(W, {
      question: "What weight goes on the weight line for this wedge?",
      agrees: traced("weight"),
      hints: [
        "The wedge is a triangle. What else would slide with it?",
        "Add any load that stands between the wall and the plane.",
      ],
      misconceptions: [
        {takes: [Q, 0], reply: "That is the sand alone. The rail stands on this wedge, and slides with it."},
        {
          gives: formula`${w} * ${H} * ${r} + ${Q}`,
          reply: "The wedge is a triangle, with half the area of $H$ by $r$.",
        },
      ],
    });

    const slope = paper.step(rho, formula`atan(${H} / ${r})`);
    paper.ask(slope, {
      question: "At what angle to the horizontal does the plane rise?",
      agrees: traced("angle"),
      hints: ["It climbs the height of the wall in the distance that it reaches.", "$\\tan\\rho = H/r$."],
      misconceptions: [
        {
          gives: formula`90° - ${slope}`,
          reply: "That is its angle from the wall. $\\rho$ is measured from the horizontal.",
        },
      ],
    });

    const P = paper.step(named("Thrust of this wedge", "P", "lb/ft"), formula`${W} * tan(${slope} - ${phi})`, {
      note: "On a smooth vertical wall the thrust is level, so the force triangle has a right angle.",
    });
    paper.ask(P, {
      question: "Close the force triangle. What thrust does this wedge need?",
      agrees: traced("thrust"),
      hints: [
        "$W$ is vertical and $P$ is horizontal. How far does $R$ lean from the vertical?",
        "The normal leans by $\\rho$, and friction swings $R$ back by $\\phi$. So $P = W\\tan(\\rho - \\phi)$.",
      ],
      misconceptions: [
        {
          gives: formula`${W} * tan(${slope})`,
          reply: "That is for a plane with no friction. Friction swings $R$ towards the vertical by $\\phi$.",
        },
        {gives: formula`${W} * sin(${slope} - ${phi})`, reply: "$W$ is not the hypotenuse of this triangle: $R$ is."},
      ],
    });
  },
});

const footing = exercise({
  id: "footing",
  rung: "whole",
  title: "Does the wall feel the footing?",
  givens: {H, w, phi, Q, x: given("Distance to the load", "x", "ft", range(9, 13, 1), range(2.6, 4, 0.2))},
  pose({H, w, phi, Q, x}, paper) {
    paper.require(x.value > H.value * tan(45 - phi.value / 2), "a footing beyond Rankine's wedge");
    paper.state(
      words`A smooth vertical wall, ${H} high, holds level sand (${w}, $\\phi$ = ${phi}). A narrow footing, ${x} behind it, carries ${Q}.`,
      (canvas) => sketchLoad(canvas, H, Q, x),
    );
    paper.inLesson(culmann, {height: H, unitWeight: w, phi, lineLoads: [[x.value, Q.value]]});

    const K = paper.step(named("Active coefficient", "K_a"), rankineActiveCoefficient.expr({phi}));
    const first = paper.step(
      named("First peak: the sand alone", "P_0", "lb/ft"),
      earthThrust.expr({K, unitWeight: w, height: H}),
      {
        note: "Its plane rises at 45° + φ/2, and comes out short of the footing.",
      },
    );
    const slope = paper.step({...rho, label: "Slope of the plane through the footing"}, formula`atan(${H} / ${x})`);
    const W = paper.step(named("Weight of that wedge", "W", "lb/ft"), formula`1/2 * ${w} * ${H} * ${x} + ${Q}`);
    const corner = paper.step(named("The corner of the jump", "P_Q", "lb/ft"), formula`${W} * tan(${slope} - ${phi})`, {
      note: "Flatter planes give less, since the curve is already falling.",
    });
    const P = paper.step(named("Greatest thrust", "P", "lb/ft"), formula`max(${first}, ${corner})`);
    paper.require(corner.value > 0, "a footing on a wedge that can slide");
    paper.ask(P, {
      question: "Find the greatest thrust on a unit length of wall. Two wedges are enough, if you choose them well.",
      agrees: "thrust",
      hints: [
        "Culmann's curve has a smooth peak, and a jump. The greatest thrust is at one or the other.",
        "Without the footing, this is Rankine's case. With it, try the plane that runs through the footing.",
        words`For that plane, $P = W\\tan(\\rho - \\phi)$, where $W$ includes the ${Q}.`,
      ],
      misconceptions: [
        {
          gives: formula`min(${first}, ${corner})`,
          reply:
            corner.value > first.value
              ? "That is the first peak, whose wedge stops short of the footing. A flatter wedge that carries the footing pushes harder."
              : "That is the wedge through the footing. It is so flat that friction carries most of it. Try the sand alone.",
        },
        {
          gives: formula`${first} + ${Q} * tan(45° - ${phi} / 2)`,
          reply: "You have put the footing on Rankine's wedge, but that wedge does not reach it.",
        },
      ],
    });
  },
});

export default [farLoad, oneWedge, footing];
