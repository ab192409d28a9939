// The stress in the compressed concrete: in service, at failure, and as the code's rectangle.
import {BLOCK_STRESS, CRUSHING_STRAIN} from "../../data/strength/editions.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import type {failureModes} from "../../engine/strength/basis.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";

/** A typical curve, as a share of f'c: a parabola to its peak, and then a slow fall. */
function stressAt(strain: number): number {
  const share = strain / 0.002;
  return 0.9 * (share < 1 ? share * (2 - share) : 1 - 0.17 * (share - 1));
}

const HUMP = linspace(0, 1, 24).map((share): Point => [stressAt(share * CRUSHING_STRAIN), share - 1]);

export const blockFigure: Figure<typeof failureModes> = {
  caption:
    "A sketch of the stress in the concrete, from the top of the beam down to its neutral axis. The rectangle has about the area of the hump, and about the same centroid.",
  draw(canvas, {outputs: {blockDepth, neutralAxis}}) {
    const frame = {x: [0, 1], y: [-1, 0], height: 190, margin: [48, 30, 14, 30], stretch: true} as const;
    const [service, real, code] = canvas.row([
      {...frame, title: "In service"},
      {...frame, title: "At failure"},
      {...frame, title: "The code's block"},
    ]);
    const a = blockDepth / neutralAxis;
    service.area(
      [
        [0, 0],
        [0.4, 0],
        [0, -1],
      ],
      {tone: "compression", opacity: 0.25},
    );
    real.area([...HUMP, [0, 0]], {tone: "compression", opacity: 0.25});
    real.dimension([0, -1], [0, 0], "$c$", 10);
    code.standsFor("$β_1$ $C$", () =>
      code.area(rectangle([0, -a], [BLOCK_STRESS, 0]), {tone: "compression", opacity: 0.25}),
    );
    code.line(HUMP, {dash: "dashed"});
    code.dimension([0, -a], [0, 0], "$a$", 10);
    code.label([BLOCK_STRESS / 2, 0], "0.85 $f′_c$", {side: "above", tone: "compression"});
    for (const pen of [service, real, code])
      pen.line(
        [
          [0, -1],
          [1, -1],
        ],
        {dash: "centre", tone: "muted", width: 0.9},
      );
    for (const pen of [real, code]) pen.dot([0.42, -a / 2], "compression");
  },
};
