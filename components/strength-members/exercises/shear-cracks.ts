// The question of understanding on shear: which way the cracks run.
import type {Point} from "../../../engine/core/numeric.js";
import type {Canvas} from "../../drawing/canvas.js";
import type {Pen} from "../../drawing/pen.js";
import {exercise} from "../../tools/practice/exercise.js";

function overColumn(canvas: Canvas, height: number): Pen {
  const pen = canvas.frame({x: [-5, 5], y: [-3.2, 0.8], height, margin: 8});
  pen.material("concrete", [
    [-5, 0],
    [5, 0],
    [5, -2],
    [0.6, -2],
    [0.6, -3.2],
    [-0.6, -3.2],
    [-0.6, -2],
    [-5, -2],
  ]);
  pen.pressure(
    [-5, 5].map((x) => [
      [x, 0],
      [x, 0.8],
    ]),
  );
  return pen;
}

/** Cracks on both sides of the column, whose tops lean away from it by so much. */
const cracks = (left: number, right: number) => (canvas: Canvas) =>
  overColumn(canvas, 90).lines(
    [-3.2, -1.8, 1.8, 3.2].map((x): Point[] => {
      const lean = 0.8 * (x < 0 ? -left : right);
      return [
        [x - lean, -1.85],
        [x + lean, -0.15],
      ];
    }),
    {tone: "tension", width: 2},
  );

export const whichWay = exercise({
  id: "which-way",
  rung: "understand",
  title: "Cracks beside a column",
  givens: {},
  pose(_, paper) {
    paper.state("A beam runs on over a column, and is loaded from above until shear cracks it.", (canvas) =>
      overColumn(canvas, 130),
    );
    paper.choose({
      question: "Which way do the shear cracks run?",
      hints: [
        "The load must find its way down to the column. Which diagonal of the web is squeezed?",
        "Cracks run along the squeezed diagonal, since the other one is stretched.",
      ],
      options: [
        {
          say: "Cracks that run down towards the column from both sides",
          sketch: cracks(1, 1),
          isRight: true,
          reply:
            "The struts between the cracks lead the load down to the support, just as at the end of a simple span.",
        },
        {
          say: "Cracks that run up towards the column from both sides",
          sketch: cracks(-1, -1),
          reply:
            "That diagonal is the stretched one, and concrete cracks across a stretch. The moment is reversed here, but the shear still leads down to the support.",
        },
        {
          say: "Upright cracks",
          sketch: cracks(0, 0),
          reply:
            "Shear does not slice concrete. It stretches the web on a slant, and upright cracks come from bending.",
        },
        {
          say: "Cracks that all lean one way",
          sketch: cracks(-1, 1),
          reply: "The shear changes sign at the column, so the two sides mirror each other.",
        },
      ],
    });
    paper.choose({
      question:
        "The beam needs stirrups at $0.4d$. A builder offers stirrups of three times the area, at $1.2d$. Is that as good?",
      hints: ["How far along the beam does one crack run?", "Sketch a 45° crack that starts just past a stirrup."],
      options: [
        {
          say: "No: a crack could pass between two of them",
          isRight: true,
          reply:
            "A crack runs about $d$ along the beam, and a stirrup that it misses carries nothing. Hence the limit of $d/2$.",
        },
        {
          say: "Yes: the steel in each length of beam is the same",
          reply:
            "$A_v f_y d/s$ counts the stirrups that a crack crosses on average. How many does the worst crack cross?",
        },
        {
          say: "No: so much steel would crush the concrete struts",
          reply: "The struts feel the shear, which has not changed. The trouble lies in the gaps.",
        },
      ],
    });
  },
});
