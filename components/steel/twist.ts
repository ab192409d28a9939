import {at} from "../../engine/core/numeric.js";
import type {eccentricJoint} from "../../engine/steel/eccentric-joint.js";
import type {Figure} from "../drawing/figure.js";

export const twistFigure: Figure<typeof eccentricJoint> = {
  caption:
    "The forces on the rivets, to one scale. Equal shares of $P$, and shares of the couple at right angles to each radius, add up to the forces in the first drawing.",
  draw(canvas, {inputs: {pitch, gauge, lines, eccentricity}, outputs: {directForce}, detail: {rivets}}) {
    const [x, y] = at(rivets, -1).at;
    const reach = 0.8 * (lines > 1 ? Math.min(pitch, gauge) : pitch);
    const frame = {
      x: [-x - reach / 2, x + reach],
      y: [-y - reach / 2, y + reach / 2],
      height: canvas.narrow ? 180 : 220,
      margin: [28, 8, 8, 8],
    } as const;
    const [direct, twist] = canvas.row(
      [
        {...frame, title: "The force: $F_0$ each"},
        {...frame, title: "The couple: $Mρ$/$J$"},
      ],
      {stack: true},
    );
    const greatestTwist = Math.max(...rivets.map(({force}) => Math.hypot(force[0] - directForce, force[1])));
    const scale = reach / Math.max(1.3 * directForce, 1.6 * greatestTwist);
    const places = rivets.map((rivet) => rivet.at);
    twist.standsFor("$J$ $J_x$ $J_y$", () =>
      twist.lines(
        places.map((place) => [[0, 0], place]),
        {tone: "muted", dash: "dotted", width: 1},
      ),
    );
    for (const pen of [direct, twist]) pen.dots(places, "steel", 4);
    direct.standsFor("$F_0$", () => {
      for (const [across, up] of places) direct.arrow([across, up], [across + scale * directForce, up], {tone: "load"});
    });
    if (eccentricity === 0) return;
    twist.standsFor("$M$", () => {
      for (const {
        at: [across, up],
        force,
      } of rivets)
        twist.arrow([across, up], [across + scale * (force[0] - directForce), up + scale * force[1]], {tone: "moment"});
      twist.moment([0, 0], {clockwise: eccentricity > 0, radius: 12});
    });
  },
};
