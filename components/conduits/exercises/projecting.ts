import {foundations, NEGATIVE_PROJECTION_RATIO} from "../../../data/conduits/soils.js";
import {projectingConduit} from "../../../engine/conduits/projecting-conduit.js";
import {solveProjection} from "../../../engine/conduits/projection.js";
import {ditchCoefficient} from "../../../engine/conduits/rules.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import {drawPrisms, PRISM_FLOOR, PRISM_REACH} from "../prisms.js";
import {embankmentSketch} from "./sketches.js";
import {fillOf, gamma, kMu, stepCoefficient, stepPlane, stepProjectingLoad, widthOf} from "./working.js";

const [rock, gravel, silt] = [at(foundations, 0), at(foundations, 1), at(foundations, 3)];
type Foundation = typeof rock;

/** Each δρ is a row of the lesson's table. */
const sites = [
  {foundation: rock, rho: 0.6},
  {foundation: rock, rho: 0.8},
  {foundation: gravel, rho: 0.5},
  {foundation: gravel, rho: 0.75},
  {foundation: silt, rho: 0.6},
  {foundation: silt, rho: 0.8},
];
const highFill = fillOf(range(22, 36, 2), range(7, 11, 0.5));
const bc = widthOf([6, 8, 10], [2, 2.4, 3]);
const productNotation = named("Settlement ratio times projection", "\\delta\\rho");

const nameOf = ({label}: Foundation): string => label.toLowerCase().replace(/,.*/, "");
const riseOf = (rho: number, bc: Term): Term => known("Height above natural ground", "a", "ft", rho * bc.value);
const coefficientOf = (kMu: Term, h: Term, settlementProduct: number): number =>
  solveProjection({kMu: kMu.value, fillRatio: h.value, settlementProduct}).coefficient;

const stepDelta = (paper: Paper, {settlementRatio}: Foundation): Term =>
  paper.step(named("Settlement ratio", "\\delta"), settlementRatio, {note: "From the table of foundations."});

/** States a box that stands out of the ground, and works as far as δρ. */
function poseBox(
  paper: Paper,
  under: string,
  {H, bc, gamma, kMu, site}: Record<"H" | "bc" | "gamma" | "kMu", Term> & {site: (typeof sites)[number]},
): Term {
  const rise = riseOf(site.rho, bc);
  paper.state(
    words`A box culvert, ${bc} wide outside, is founded on ${nameOf(site.foundation)}, with its top ${rise} above natural ground. ${under} covers it by ${H}. The fill weighs ${gamma} and has $K\\mu$ = ${kMu}. Use ES-22.`,
    embankmentSketch(H, bc, rise),
  );
  const delta = stepDelta(paper, site.foundation);
  const rho = paper.step(named("Projection ratio", "\\rho"), formula`${rise} / ${bc}`);
  paper.inLesson(projectingConduit, {
    fillHeight: H,
    conduitWidth: bc,
    unitWeight: gamma,
    kMu,
    settlementRatio: delta,
    projectionRatio: rho,
  });
  return paper.step(productNotation, formula`${delta} * ${rho}`);
}

const TOP = 2.4;
const layersSketch =
  (step: (y: number) => number): Sketch =>
  (canvas) =>
    drawPrisms(
      canvas.frame({x: [-PRISM_REACH, PRISM_REACH], y: [PRISM_FLOOR, TOP], height: 160, margin: 6}),
      TOP,
      step,
    );
const fading = (y: number): number => 0.32 * Math.max(0, 1 - y / 1.6) ** 1.3;

const layers = exercise({
  id: "settled-layers",
  rung: "understand",
  title: "After the fill has settled",
  givens: {H: highFill, bc: widthOf([6], [2])},
  pose({H, bc}, paper) {
    paper.state(
      words`A rigid box, ${bc} wide, stands on firm ground. An embankment is built over it in level layers, until it is covered by ${H}.`,
      embankmentSketch(H, bc, 0.8 * bc.value),
    );
    paper.choose({
      question: "How do the layers lie once the fill has settled? The steps are exaggerated.",
      hints: [
        "Beside the box there is fill, which squeezes. Under the middle prism there is concrete.",
        "Friction loads whichever prism lags behind. Does that make the step grow or shrink as you go up?",
      ],
      options: [
        {
          say: "The sides are lower, by a step that fades upward",
          sketch: layersSketch(fading),
          isRight: true,
          reply:
            "The sides sink past the box. Their drag shortens the middle prism, until at the plane of equal settlement it has caught up.",
        },
        {
          say: "The sides are lower, by one step at every level",
          sketch: layersSketch(() => fading(0)),
          reply:
            "That is how smooth prisms would settle. Friction loads the middle one, so it shortens more than its neighbours.",
        },
        {
          say: "The middle is lower, by a step that fades upward",
          sketch: layersSketch((y) => -fading(y)),
          reply:
            "That is a conduit that gives way more than the fill beside it. A concrete box hardly shortens at all.",
        },
        {
          say: "The sides are lower, by a step that grows upward",
          sketch: layersSketch((y) => (fading(0) * y) / TOP),
          reply: "The step is made beside the box, where fill squeezes and concrete does not. It is greatest there.",
        },
      ],
    });
    const h = known("Fill height in conduit widths", "h", "", H.value / bc.value);
    const friction = known("Friction product", "K\\mu", "", 0.19);
    paper.rank({
      question: "The same box could be placed in three ways, each under that cover. Rank them by its load.",
      cases: [
        {say: "Standing on rock", delta: 1, rho: 0.8},
        {say: "Standing on very soft ground", delta: 0.3, rho: 0.8},
        {say: "Let into rock, until its top is flush", delta: 1, rho: 0},
      ],
      say: ({say}) => say,
      size: ({delta, rho}) => coefficientOf(friction, h, delta * rho),
      because:
        "Load follows the step at the box's top. Soft ground lets the box sink with the fill, and a flush box makes no step at all.",
      hints: ["In which does the soil at the sides sink furthest past the top of the box?", "Compare $\\delta\\rho$."],
      misconceptions: [
        {
          size: ({delta, rho}) => rho - delta / 2,
          reply:
            "Soft ground is worse for settlement, but not for load. A box that sinks with the fill escapes some of the drag.",
        },
        {
          size: ({delta, rho}) => delta + rho / 2,
          reply: "Rock alone draws no load. With no fill beside the box, what is there to squeeze?",
        },
      ],
    });
  },
});

const spillway = exercise({
  id: "spillway",
  rung: "guided",
  title: "A spillway under a dam",
  givens: {H: highFill, bc, gamma, kMu, site: oneOf(sites)},
  pose(givens, paper) {
    const {H, bc, gamma, kMu} = givens;
    const product = poseBox(paper, "An earth dam", givens);
    const plane = stepPlane(paper, {H, bc, kMu, product});
    const {h, he} = plane;
    paper.require(!plane.isComplete, "incomplete projection");
    const He = paper.step(named("Height of equal settlement", "H_e", "ft"), formula`${he} * ${bc}`);
    paper.ask(He, {
      question: "How far above the box is the plane of equal settlement?",
      agrees: "planeHeight",
      hints: [
        "It depends on the step at the box's top, $\\delta\\rho$, and on the friction. Take $\\delta$ from the table of foundations.",
        "$\\rho$ is the height above natural ground over $b_c$. The table gives $h_e$, in conduit widths.",
      ],
      misconceptions: [
        {
          takes: [he, product],
          reply:
            "That is $\\delta\\rho\\,b_c$, the layer that makes the step. The table says how far up the step reaches.",
        },
        {
          gives: formula`${H} - ${He}`,
          reply: "That is its depth below the surface. Measure up from the top of the box.",
        },
      ],
    });

    const {Cc, other} = stepCoefficient(paper, plane);
    paper.ask(Cc, {
      question: "Find the load coefficient.",
      agrees: "coefficient",
      hints: [
        "Is that plane within the fill, or above it? That decides the formula.",
        "In incomplete projection, $A = e^{2K\\mu h_e}$ and $C_c = A\\,h - 1.22\\,\\delta\\rho$.",
      ],
      misconceptions: [
        {
          gives: other,
          reply: "That is complete projection, with drag right up to the surface. Here the drag stops at the plane.",
        },
        {
          gives: ditchCoefficient({kMu, fillRatio: h}),
          reply: "That is a ditch's coefficient, with friction holding the prism up. Here the sides drag it down.",
        },
        {
          gives: Cc.value + 1.22 * product.value,
          reply:
            "That multiplies all the fill by $A$. Soil below the plane passes through less drag, which is why a term is taken off.",
        },
      ],
    });

    const W = stepProjectingLoad(paper, Cc, gamma, bc);
    paper.ask(W, {
      question: "Find the earth load on a unit length of the box.",
      agrees: "load",
      hints: ["The coefficient is a depth of fill, counted in the box's own widths.", "$W_c = C_c\\,\\gamma\\,b_c^2$."],
      misconceptions: [
        {takes: [Cc, h], reply: "That is only the weight of the soil above the box. The side prisms hang on it too."},
        {
          gives: formula`${Cc} * ${gamma} * ${H} * ${bc}`,
          reply: "$C_c$ is not a factor on the weight above. It already holds the height of the fill.",
        },
      ],
    });
  },
});

const topSlab = exercise({
  id: "top-slab",
  rung: "whole",
  title: "The pressure on a top slab",
  givens: {H: fillOf([4, 5, 6, 7, 24, 28, 32], [1.2, 1.5, 1.8, 2.1, 7, 8.5, 10]), bc, gamma, kMu, site: oneOf(sites)},
  pose(givens, paper) {
    const {H, bc, gamma, kMu} = givens;
    const plane = stepPlane(paper, {H, bc, kMu, product: poseBox(paper, "A levee", givens)});
    const {Cc, other} = stepCoefficient(paper, plane);
    paper.require(other > 0, "a wrong answer that could be believed");
    const W = stepProjectingLoad(paper, Cc, gamma, bc);
    paper.ask(paper.step(named("Pressure on the slab", "p", "psf"), formula`${W} / ${bc}`), {
      question: "For what earth pressure must its top slab be designed?",
      agrees: "pressure",
      hints: [
        "First find whether the drag reaches the surface: compare $h$ with the table's $h_e$.",
        "Take $C_c$ from that condition's formula. The pressure is $W_c/b_c = C_c\\,\\gamma\\,b_c$.",
      ],
      misconceptions: [
        {
          takes: [Cc, other],
          reply: plane.isComplete
            ? "That is the line for incomplete projection. Is this fill high enough to hold a plane of equal settlement?"
            : "That is complete projection, with drag right up to the surface. Where is the plane of equal settlement?",
        },
        {
          takes: [Cc, plane.h],
          reply:
            "That is $\\gamma H_c$, the weight above. The soil at the sides sinks past the box, and adds its drag.",
        },
        {
          takes: [Cc, ditchCoefficient({kMu, fillRatio: plane.h})],
          reply: "That has friction holding the prism up, as in a ditch. Under an embankment it drags the prism down.",
        },
      ],
    });
  },
});

const sunken = exercise({
  id: "sunken-box",
  rung: "whole",
  title: "A box below natural ground",
  givens: {
    H: highFill,
    bc,
    gamma,
    kMu,
    foundation: oneOf([rock, silt]),
    depth: given("Depth below natural ground", "a", "ft", [2], [0.6]),
  },
  pose({H, bc, gamma, kMu, foundation, depth}, paper) {
    paper.state(
      words`A box, ${bc} wide outside, is let into ${nameOf(foundation)} until its top is ${depth} below natural ground. A well-compacted dam then covers it by ${H}. The fill weighs ${gamma} and has $K\\mu$ = ${kMu}.`,
      embankmentSketch(H, bc, depth, {isSunk: true}),
    );
    const delta = stepDelta(paper, foundation);
    const sunk = depth.value / bc.value;
    paper.inLesson(projectingConduit, {
      fillHeight: H,
      conduitWidth: bc,
      unitWeight: gamma,
      kMu,
      settlementRatio: delta,
      projectionRatio: -sunk,
    });
    const rho = paper.step(named("Projection ratio for design", "\\rho"), NEGATIVE_PROJECTION_RATIO, {
      note: "The rule for negative projection, whatever the depth.",
    });
    const plane = stepPlane(paper, {H, bc, kMu, product: paper.step(productNotation, formula`${delta} * ${rho}`)});
    const {Cc} = stepCoefficient(paper, plane);
    paper.ask(stepProjectingLoad(paper, Cc, gamma, bc), {
      question: "For what earth load would the handbook design it?",
      agrees: "load",
      hints: [
        "Would you trust compacted fill in that shallow trench to relieve the box?",
        "See “Negative projection” for $\\rho$, and go on as for any projecting conduit.",
      ],
      misconceptions: [
        {
          takes: [Cc, plane.h],
          reply: "That is the weight above, as if $\\rho$ were 0. The handbook is more cautious with a sunken conduit.",
        },
        {
          takes: [Cc, ditchCoefficient({kMu, fillRatio: plane.h})],
          reply:
            "That treats it as a ditch conduit. Only loose fill would hang on the sides, and a dam's is compacted.",
        },
        {
          takes: [Cc, coefficientOf(kMu, plane.h, delta.value * sunk)],
          reply: "You have used the depth below ground as a projection. The rule sets $\\rho$ whatever that depth is.",
        },
      ],
    });
  },
});

export default [layers, spillway, topSlab, sunken];
