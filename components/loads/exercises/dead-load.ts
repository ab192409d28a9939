import {known, named, valueIn, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {boxBuoyancy} from "../../../engine/loads/box-buoyancy.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {sketchBox} from "./sketches.js";

const B = given("Outside width", "B", "ft", [10, 11, 12, 14], [3, 3.4, 3.6, 4.2]);
const H = given("Outside height", "H", "ft", [8, 9, 10], [2.4, 2.8, 3]);
const t = given("Thickness", "t", "in", [8, 9, 10], [200, 225, 250]);
const concrete = given("Unit weight of concrete", "\\gamma_c", "pcf", [150], [24]);
const water = given("Unit weight of water", "\\gamma_w", "pcf", [62.4], [9.8]);
const dead = named("Dead load", "D", "lb/ft");
const uplift = named("Buoyancy", "U", "lb/ft");

function stepDeadLoad(
  paper: Paper,
  {B, H, t, concrete}: Record<"B" | "H" | "t" | "concrete", Term>,
): Record<"Ao" | "D", Term> {
  const Ao = paper.step(named("Area of the opening", "A_o", "ft²"), formula`(${B} - 2 * ${t}) * (${H} - 2 * ${t})`);
  return {Ao, D: paper.step(dead, formula`${concrete} * (${B} * ${H} - ${Ao})`)};
}

const deeper = exercise({
  id: "deeper-water",
  rung: "understand",
  title: "What the water lifts",
  givens: {B, H},
  pose({B, H}, paper) {
    paper.state(
      words`A sealed, empty box, ${B} wide and ${H} high, is anchored to the gravel bed of a reservoir.`,
      (canvas) => sketchBox(canvas, {B, H, wall: 0.8, level: 1.25 * H.value}),
    );
    const upliftOf = (width: number, depth: number): number =>
      boxBuoyancy.run({width: width * B.value, height: H.value, waterHeight: depth * H.value}).outputs.uplift;
    paper.rank({
      question: "Rank these by their buoyancy. All three are equally high.",
      cases: [
        {say: "This box, in water five times its height", width: 1, depth: 5},
        {say: "A box 1.5 times as wide, just covered", width: 1.5, depth: 1},
        {say: "A box twice as wide, in water a third of its height", width: 2, depth: 1 / 3},
      ],
      say: ({say}) => say,
      size: ({width, depth}) => upliftOf(width, depth),
      because:
        "Buoyancy is the weight of the water displaced. Once a box is covered, deeper water presses more on its top and its bottom alike.",
      hints: [
        "Water presses on the top of a box as well as on its bottom.",
        "Compare the areas of section that lie under water.",
      ],
      misconceptions: [
        {
          size: ({width, depth}) => width * depth,
          reply: "That ranks the push on the bottom alone. Deep water also presses down on the top.",
        },
        {
          size: ({width}) => width,
          reply: "That ranks their whole sizes. Only the part below the surface displaces water.",
        },
      ],
    });
    paper.choose({
      question: "Its walls are made twice as thick, by filling in part of the opening. What happens to its buoyancy?",
      hints: ["Which faces does the water touch?", "Have those faces moved?"],
      options: [
        {
          say: "It stays the same",
          isRight: true,
          reply: "The water feels only the outside. The box is safer because it is heavier.",
        },
        {
          say: "It nearly doubles",
          reply: "That counts only the concrete as displacing water. The sealed hollow displaces it too.",
        },
        {
          say: "It becomes smaller",
          reply: "Air inside does not pull upward. Buoyancy is the pressure on the outside, which has not moved.",
        },
      ],
    });
  },
});

const flood = exercise({
  id: "flood",
  rung: "guided",
  title: "A flood over a buried gallery",
  givens: {
    B,
    H,
    t,
    concrete,
    water,
    cover: given("Earth cover", "H_c", "ft", [2, 2.5, 3], [0.6, 0.8, 1]),
    soil: given("Unit weight of the earth", "\\gamma", "pcf", [110, 120, 125], [18, 19, 20]),
  },
  pose(givens, paper) {
    const {B, H, t, concrete, water, cover, soil} = givens;
    const level = 1.15 * (H.value + cover.value);
    paper.state(
      words`A long, dry pipe gallery is ${B} by ${H} outside, with walls and slabs ${t} thick. It lies under ${cover} of earth that weighs ${soil}. A flood covers the ground. Count only the earth straight above the box. Concrete weighs ${concrete}, and water ${water}.`,
      (canvas) => {
        const pen = sketchBox(canvas, {B, H, wall: valueIn(t, "ft"), level, cover: cover.value});
        pen.label([0, H.value + cover.value / 2], words`${cover} of earth`);
      },
    );
    paper.inLesson(boxBuoyancy, {
      width: B,
      height: H,
      thickness: t,
      unitWeight: concrete,
      cover,
      soilWeight: soil,
      waterHeight: level,
    });
    const {Ao, D} = stepDeadLoad(paper, givens);
    paper.ask(D, {
      question: "Find the dead load of a unit length of the box.",
      agrees: "deadLoad",
      hints: ["The concrete is the outline, less the opening.", "The opening is $(B - 2t)$ by $(H - 2t)$."],
      misconceptions: [
        {
          gives: formula`${concrete} * 2 * (${B} + ${H}) * ${t}`,
          reply: "The outside perimeter times $t$ counts each corner twice.",
        },
        {
          takes: [Ao, formula`(${B} - ${t}) * (${H} - ${t})`],
          reply: "There is a wall on each side, so the opening is $2t$ smaller each way.",
        },
      ],
    });
    const U = paper.step(uplift, formula`${water} * ${B} * ${H}`);
    paper.ask(U, {
      question: "Find the buoyancy of the box.",
      agrees: "uplift",
      hints: [
        "It is the weight of the water that the box keeps out.",
        "The box is sealed and wholly under water, so $U = \\gamma_w B H$.",
      ],
      misconceptions: [
        {
          gives: formula`${water} * (${B} * ${H} - ${Ao})`,
          reply: "That is the concrete alone. The dry hollow displaces water too.",
        },
        {gives: formula`${water} * ${Ao}`, reply: "That is the hollow alone. The concrete displaces water too."},
      ],
    });
    const We = paper.step(
      named("Effective weight of the cover", "W_e", "lb/ft"),
      formula`(${soil} - ${water}) * ${cover} * ${B}`,
    );
    paper.ask(
      paper.step(named("Factor against floating", "F"), formula`(${D} + ${We}) / ${U}`, {
        note: "Under 1, it would lift.",
      }),
      {
        question: "Find the factor against floating: the weight that holds the box down, over its buoyancy.",
        agrees: "factor",
        hints: [
          "The earth on top helps. Is it above the water, or in it?",
          "Under water, earth weighs $\\gamma - \\gamma_w$.",
        ],
        misconceptions: [
          {
            takes: [We, formula`${soil} * ${cover} * ${B}`],
            reply: "You have given the earth its full weight. It is under water, and is buoyed up too.",
          },
          {takes: [We, 0], reply: "That is the bare box. The earth on it helps to hold it down."},
        ],
      },
    );
  },
});

const ballast = exercise({
  id: "ballast",
  rung: "whole",
  title: "Thick enough to stay down",
  givens: {
    b: given("Clear width", "b", "ft", [8, 9, 10, 12], [2.4, 2.7, 3, 3.6]),
    h: given("Clear height", "h", "ft", [6, 7, 8], [1.8, 2.1, 2.4]),
    Fr: given("Required factor", "F_r", "", [1.1, 1.2, 1.25]),
    concrete,
    water,
  },
  pose({b, h, Fr, concrete, water}, paper) {
    paper.state(
      words`A long tunnel needs a clear opening ${b} wide and ${h} high. A flood may cover it while it is sealed, empty and not yet backfilled. It needs a factor of ${Fr} against floating. Concrete weighs ${concrete}, and water ${water}.`,
      (canvas) => sketchBox(canvas, {B: b, H: h, wall: 0.7, level: 1.25 * h.value + 1.4, isInside: true}),
    );
    const thicknesses = paper.round("in", range(8, 28, 1), range(200, 700, 25));
    const caseOf = (thickness: number): Record<string, number> => {
      const [width, height] = [b.value + thickness / 6, h.value + thickness / 6];
      return {width, height, thickness, waterHeight: height + 1, unitWeight: concrete.value, requiredFactor: Fr.value};
    };
    const area = paper.step(
      named("Least area of the outline", "A", "ft²"),
      formula`${concrete} * ${b} * ${h} / (${concrete} - ${Fr} * ${water})`,
      {
        note: "The concrete, outline less opening, must outweigh the factor times the water that the outline displaces.",
      },
    );
    const least = paper.step(
      named("Thickness needed", "t_{min}", "in"),
      formula`(sqrt((${b} - ${h})^2 + 4 * ${area}) - ${b} - ${h}) / 4`,
      {
        note: "The root of (b + 2t)(h + 2t) = A. Trying a thickness does as well.",
      },
    );
    paper.require(
      thicknesses.every((each) => Math.abs(each / least.value - 1) > 0.004),
      "no thickness on the edge",
    );
    const thickness = thicknesses.find((each) => each > least.value) ?? NaN;
    paper.inLesson(boxBuoyancy, caseOf(thickness));
    paper.design({
      question: "Choose one thickness for its walls and slabs. Only flotation is checked.",
      fields: {thickness: sizes("Thickness", "in", thicknesses)},
      worked: {thickness},
      judge({thickness}, sheet) {
        const result = boxBuoyancy.run(caseOf(thickness));
        sheet.include(result);
        return known("Concrete", "A_c", "ft²", result.outputs.deadLoad / concrete.value);
      },
      hints: [
        "Try a thickness. The opening is fixed, so the outside grows with it.",
        "With $B = b + 2t$ and $H = h + 2t$, you need $\\gamma_c(BH - bh) \\ge F_r\\,\\gamma_w BH$.",
      ],
      replies: {
        Flotation:
          "Thicker walls add weight, but they also displace more water. Take the buoyancy on the outside sizes, and multiply it by the factor.",
      },
    });
  },
});

export default [deeper, flood, ballast];
