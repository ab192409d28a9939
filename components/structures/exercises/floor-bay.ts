import {soilPressure} from "../../../engine/columns/footing-rules.js";
import {factoredLoad} from "../../../engine/concrete/aci/edition.js";
import {concreteWeight as wc} from "../../../engine/concrete/own-weight.js";
import {givenTerms} from "../../../engine/core/calculator.js";
import {named} from "../../../engine/core/expression.js";
import {formula, type Formula} from "../../../engine/core/formula.js";
import {readInputs} from "../../../engine/core/read-input.js";
import {findRoot} from "../../../engine/core/numeric.js";
import {quiet} from "../../../engine/core/sheet.js";
import {amount, words} from "../../../engine/core/words.js";
import {floorBay} from "../../../engine/structures/floor/floor-bay.js";
import {floorInputs} from "../../../engine/structures/floor/inputs.js";
import {
  writeBeamLoads,
  writeColumnLoads,
  writeSlabLoads,
  type DeadAndLive,
} from "../../../engine/structures/floor/loads.js";
import {exercise, given} from "../../tools/practice/exercise.js";
import {L, S, t, bw, qF, edition, slabBars, beamSteel} from "./floor-members.js";
import {areaSketch, sketchFooting, sketchPlan} from "./floor-sketches.js";
import {fixed} from "./strip-design.js";

const qL = given("Live load", "q_L", "psf", [60, 80, 100, 125], [3, 4, 5, 6]);
const N = given("Floors on the column", "N", "", [3, 4, 5]);

const shares = exercise({
  id: "whose-load",
  rung: "understand",
  title: "Whose load is it?",
  givens: {L, S},
  pose({L, S}, paper) {
    paper.state(
      words`A slab spans between beams that are ${S} apart, and the beams span ${L} between columns. The bays run on alike in every direction. Concrete weighs ${wc}.`,
      (canvas) => sketchPlan(canvas, L, S),
    );
    paper.choose({
      question: "Under an even load, which area of floor ends up on the middle column?",
      hints: [
        "Follow a load from the slab to the nearer beam, and along that to the nearer column.",
        "Every piece of floor must belong to one column, and to one only.",
      ],
      options: [
        {
          say: "Half a bay each way",
          sketch: areaSketch([-0.5, -0.5], [0.5, 0.5]),
          isRight: true,
          reply: "The beam takes half of the slab on either side, and the column half of the beam on either side.",
        },
        {
          say: "All four bays round it",
          sketch: areaSketch([-1, -1], [1, 1]),
          reply:
            "Each of those bays has four columns. If every column took all of its bays, the floor would be counted four times.",
        },
        {
          say: "The strip along both of its beams",
          sketch: areaSketch([-1, -0.5], [1, 0.5]),
          reply: "That is what the two beams carry. Each has a column at its far end too.",
        },
        {
          say: "The whole slab to either side",
          sketch: areaSketch([-0.5, -1], [0.5, 1]),
          reply: "Each span of slab rests on two beams, and sends half of its load to the other one.",
        },
      ],
    });
    const [slab = 0, stem = 0, web = 0] = paper.round("in", [2, 6, 12], [50, 150, 300]);
    const [live = 0] = paper.round("psf", [15], [0.75]);
    const perArea = (inches: number): number => (wc.value * inches) / 12;
    paper.rank({
      question: "Rank these changes by the service load that each adds to the column.",
      cases: [
        {
          say: words`The slab is made ${amount(slab, "in")} thicker`,
          pressure: perArea(slab),
          width: S.value,
          isLive: false,
        },
        {say: words`The live load rises by ${amount(live, "psf")}`, pressure: live, width: S.value, isLive: true},
        {
          say: words`The beams, ${amount(web, "in")} wide, are made ${amount(stem, "in")} deeper`,
          pressure: perArea(stem),
          width: web / 12,
          isLive: false,
        },
      ],
      say: ({say}) => say,
      size: ({pressure, width}) => pressure * width,
      because:
        "A thin layer over the whole bay outweighs a thick one under the beam alone. The slab is the place to save weight.",
      hints: [
        "Turn each into a load on a unit length of beam.",
        "A pressure on the floor acts over the spacing of the beams. The stem's acts only over its own width.",
      ],
      misconceptions: [
        {size: ({pressure}) => pressure, reply: "That ranks them by pressure. Over what width does each act?"},
        {
          size: ({pressure, width, isLive}) => pressure * width * (isLive ? 10 : 1),
          reply: "Concrete is heavier than it seems. Work out what the extra slab weighs on a unit of area.",
        },
      ],
    });
  },
});

const usualFloor = readInputs(floorInputs, {});
const sum = ({dead, live}: DeadAndLive): Formula => formula`${dead} + ${live}`;

const path = exercise({
  id: "down-the-path",
  rung: "guided",
  title: "From the floor to the column",
  givens: {L, S, t, bw, qL, qF, N, h: given("Depth of the beam", "h", "in", [22, 24, 26], [550, 600, 650])},
  pose({L, S, t, bw, h, qL, qF, N}, paper) {
    const floor = {
      beamSpan: L.value,
      beamSpacing: S.value,
      slabThickness: t.value,
      beamWidth: bw.value,
      beamDepth: h.value,
      liveLoad: qL.value,
      finishLoad: qF.value,
      floors: N.value,
    };
    const terms = givenTerms(floorInputs, {...usualFloor, ...floor});
    const onSlab = writeSlabLoads(quiet, terms);
    const onBeam = writeBeamLoads(quiet, terms, onSlab);
    const Po = fixed(paper, "Weight of one storey of column", "P_o", "kip", 2.5, 11);
    paper.state(
      words`An office has ${N} like floors. Each has a ${t} slab on beams that are ${S} apart and span ${L}. The beams are ${bw} wide and ${h} deep, slab included. Finishes weigh ${qF}, the live load is ${qL}, and concrete weighs ${wc}. One storey of column weighs ${Po}.`,
      (canvas) => sketchPlan(canvas, L, S),
    );
    paper.inLesson(floorBay, {...floor, barSeries: paper.barSeries});

    const q = paper.step(named("Service load on the slab", "q", "psf"), formula`${wc} * ${t} + ${qF} + ${qL}`);
    paper.ask(q, {
      question: "Find the service load on the slab.",
      agrees: () => sum(onSlab),
      hints: ["The slab carries itself, as well as what is put on it.", "$q = w_c t + q_F + q_L$, with no factors."],
      misconceptions: [
        {gives: formula`${qF} + ${qL}`, reply: "You have left out the slab's own weight."},
        {takes: [qL, 0], reply: "That is the dead load. You have missed the load case with people on the floor."},
        {gives: factoredLoad(edition, onSlab), reply: "That is the factored load. A service load has no factors."},
      ],
    });

    const stem = paper.step(named("Weight of the stem", "w_o", "kip/ft"), formula`${wc} * ${bw} * (${h} - ${t})`);
    const w = paper.step(named("Service load on the beam", "w", "kip/ft"), formula`${q} * ${S} + ${stem}`);
    paper.ask(w, {
      question: "Find the service load on a unit length of an inner beam.",
      agrees: () => sum(onBeam),
      hints: ["How wide a strip of slab does it carry? What does it add itself?", "$w = qS + w_c b_w (h - t)$."],
      misconceptions: [
        {takes: [stem, 0], reply: "You have left out the beam's own stem."},
        {
          takes: [S, formula`${S} / 2`],
          reply: "That is the slab on one side only. An inner beam takes half a span from each side.",
        },
        {
          takes: [stem, formula`${wc} * ${bw} * ${h}`],
          reply: "You have counted the top of the beam twice. It is already in the slab.",
        },
      ],
    });

    paper.ask(paper.step(named("Service load on the column", "P", "kip"), formula`${N} * (${w} * ${L} + ${Po})`), {
      question: "Find the service load at the foot of an inner column.",
      agrees: () => sum(writeColumnLoads(quiet, terms, onBeam)),
      hints: ["What length of beam does it carry on each floor?", "$P = N(wL + P_o)$."],
      misconceptions: [
        {takes: [L, formula`${L} / 2`], reply: "That is the end of one beam. An inner column has a beam on each side."},
        {takes: [N, 1], reply: "That is one floor. The lowest column carries all of them."},
        {takes: [Po, 0], reply: "You have left out the column's own weight, which counts once for every storey."},
      ],
    });
  },
});

const changeOfUse = exercise({
  id: "change-of-use",
  rung: "whole",
  title: "How much more will the footing take?",
  givens: {
    L,
    S,
    N,
    qD: given("Dead load of a floor", "q_D", "psf", [110, 120, 130], [5.5, 6, 6.5]),
    B: given("Side of the footing", "B", "ft", [8, 8.5, 9], [2.4, 2.6, 2.8]),
    hf: given("Thickness of the footing", "h_f", "in", [20, 22, 24], [500, 550, 600]),
    qa: given("Allowable soil pressure", "q_a", "psf", [3500, 4000], [175, 200]),
  },
  pose({L, S, N, qD, B, hf, qa}, paper) {
    paper.state(
      words`An owner wants to store goods on all ${N} floors of a building whose bays are ${L} by ${S}. Each floor's dead load, with its beams and columns, averages ${qD}. An inner column stands on a footing ${B} square and ${hf} thick, of concrete that weighs ${wc}. The soil may carry ${qa}.`,
      (canvas) => sketchFooting(canvas, B, hf, words`${N} floors`),
    );
    const net = paper.step(named("Pressure left for the column", "q_n", "psf"), formula`${qa} - ${wc} * ${hf}`);
    const P = paper.step(named("Service load that the column may bring", "P", "kip"), formula`${net} * ${B}^2`);
    const q = paper.step(
      named("The same, on a unit area of each floor", "q", "psf"),
      formula`${P} / (${N} * ${L} * ${S})`,
    );
    const live = paper.step(named("Live load", "q_L", "psf"), formula`${q} - ${qD}`);
    paper.require(live.value > 50 && live.value < 200, "a likely live load");
    paper.ask(live, {
      question: "As far as the soil is concerned, what live load may the floors carry?",
      agrees: () => {
        const area = N.value * L.value * S.value;
        const pressure = (load: number): number =>
          soilPressure({load: area * (qD.value + load), b: 12 * B.value, thickness: hf});
        return findRoot((load) => pressure(load) - qa.value, 0, 1000);
      },
      hints: [
        "Follow the load path backwards: from the soil to the column, and from the column to the floors.",
        "$N(q_D + q_L)LS/B^2 + w_c h_f = q_a$.",
      ],
      misconceptions: [
        {takes: [net, qa], reply: "The soil carries the footing's own weight too."},
        {gives: q, reply: "That is all that a floor may weigh. Its dead load takes part of it."},
        {
          gives: formula`${N} * ${live}`,
          reply: "That loads one floor only. You have missed the load case with every floor full.",
        },
        {
          gives: formula`(${q} - 1.2 * ${qD}) / 1.6`,
          reply: "An allowable pressure has its margin in it already. Use service loads, with no factors.",
        },
      ],
    });
  },
});

export default [shares, path, slabBars, beamSteel, changeOfUse];
