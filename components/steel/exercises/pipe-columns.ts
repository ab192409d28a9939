import {pipes, pipeNames, type PipeName} from "../../../data/steel/pipes.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {amount, words, type Words} from "../../../engine/core/words.js";
import {pipeColumn, pipeLoad, pipeWords, longestPipe} from "../../../engine/steel/pipe-column.js";
import {PIPE_LIMIT, pipeStress, transformedArea} from "../../../engine/steel/rules.js";
import {among, exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {sketchStrut} from "./sketches.js";

const middling = oneOf<PipeName>(["heavy-4", "heavy-4.5", "heavy-5", "heavy-6.625"]);
const Area = named("Transformed area", "A_t", "in²");
const Ratio = named("Length in diameters", "\\lambda");
const Stress = named("Allowable stress", "f_c", "psi");
const SafeLoad = named("Safe load", "P_a", "lb");

/** States a problem about one of Paulsen's pipes, and gives its sizes. */
function statePipe(
  paper: Paper,
  name: PipeName,
  story: Words,
  length: Words,
  load: Words,
): Record<"d" | "steel" | "concrete", Term> {
  const d = known("Outside diameter", "d", "in", pipes[name].diameter);
  const steel = known("Area of steel", "A_s", "in²", pipes[name].steel);
  const concrete = known("Area of concrete", "A_c", "in²", pipes[name].concrete);
  paper.state(words`${story} The pipe is ${d} across, with ${steel} of steel and ${concrete} of concrete.`, (canvas) =>
    sketchStrut(canvas, {length, load, section: "pipe", notes: [words`$d$ = ${d}`]}),
  );
  return {d, steel, concrete};
}

const sharing = exercise({
  id: "who-carries",
  rung: "understand",
  title: "Who carries the load?",
  givens: {name: middling},
  pose({name}, paper) {
    const {steel, concrete} = statePipe(
      paper,
      name,
      "A cap plate presses on a filled pipe. Steel is twelve times as stiff as concrete.",
      "$L$",
      "$P$",
    );
    paper.choose({
      question: "What is the same in the steel and in the concrete?",
      hints: ["The cap plate is stiff, and stays level.", "Could one material move down further than the other?"],
      options: [
        {
          say: "The strain",
          isRight: true,
          reply: "The plate shortens both alike, so the stiffer takes twelve times the stress.",
        },
        {
          say: "The stress",
          reply: "Under equal stresses the concrete would shorten twelve times as much, and leave the plate.",
        },
        {
          say: "The force",
          reply: "Nothing makes them share equally. They stand side by side, and not one upon the other.",
        },
      ],
    });
    const about = (share: number): string => `About ${5 * Math.round(20 * share)}%`;
    paper.choose({
      question: "What share of the load does the steel carry?",
      hints: ["A force is a stress times an area.", "Set $12A_s$ against $A_c$."],
      options: [
        {
          say: about(1 - concrete.value / transformedArea({steel, concrete})),
          isRight: true,
          reply: "It has little of the area, but each piece of it counts twelve times.",
        },
        {
          say: about(steel.value / (steel.value + concrete.value)),
          reply: "That is its share of the area. It works at a far higher stress than the concrete.",
        },
        {
          say: about(12 / 13),
          reply:
            "That is twelve parts in thirteen, which would need equal areas. There is much more concrete than steel.",
        },
      ],
    });
  },
});

const basement = exercise({
  id: "basement",
  rung: "guided",
  title: "A column in a basement",
  givens: {name: middling, L: given("Length", "L", "ft", range(8, 13, 1), range(2.4, 3.9, 0.3))},
  pose({name, L}, paper) {
    const {d, steel, concrete} = statePipe(
      paper,
      name,
      words`A filled pipe, ${L} long, holds up the girder of a shop floor.`,
      words`${L}`,
      "?",
    );
    paper.inLesson(pipeColumn, {length: L, pipe: name});
    const area = paper.step(Area, transformedArea.expr({concrete, steel}));
    paper.ask(area, {
      question: "What area of concrete alone would be as stiff as this section?",
      agrees: "A_t",
      hints: [
        "Replace the steel by the concrete that would carry the same force at the same strain.",
        "Paulsen counts steel twelve times: $A_c + 12A_s$.",
      ],
      misconceptions: [
        {
          gives: formula`${concrete} + ${steel}`,
          reply: "That is the plain area. The steel is stiffer, and counts for more.",
        },
        {
          gives: formula`${concrete} + 11 * ${steel}`,
          reply: "Eleven is for an area that already includes the steel's place. Here $A_c$ is the filling alone.",
        },
        {gives: formula`12 * ${steel}`, reply: "That is the steel's part. The filling carries load too."},
      ],
    });
    const ratio = paper.step(Ratio, formula`${L} / ${d}`, {note: "Within 40, so the formula holds."});
    paper.require(ratio.value <= PIPE_LIMIT, "a pipe within the limit");
    const stress = paper.step(Stress, pipeStress.expr({ratio}));
    paper.ask(stress, {
      question: "Find the allowable stress on that area.",
      agrees: "f_c",
      hints: [
        "A pipe's slenderness is its length in diameters.",
        words`Take ${amount(24, "psi")} off ${amount(1600, "psi")} for each diameter of length.`,
      ],
      misconceptions: [
        {takes: [ratio, 0], reply: "That is for a pipe of no length. Buckling takes something off."},
        {gives: formula`24 psi * ${ratio}`, reply: "That is what buckling takes away. What is left?"},
      ],
    });
    paper.ask(paper.step(SafeLoad, formula`${area} * ${stress}`), {
      question: "Find the safe load.",
      agrees: "safeLoad",
      hints: ["The stress is one for concrete. Which area is all concrete?", "$P_a = A_t f_c$."],
      misconceptions: [
        {takes: [area, concrete], reply: "That is the filling's share. The steel carries most of the load."},
        {gives: formula`12 * ${steel} * ${stress}`, reply: "That is the steel's share. Add the filling's."},
      ],
    });
  },
});

const headroom = exercise({
  id: "headroom",
  rung: "whole",
  title: "How tall may it stand?",
  givens: {
    name: oneOf<PipeName>(["heavy-4.5", "heavy-5", "heavy-5.5"]),
    P: given("Load", "P", "lb", range(25_000, 60_000, 5000), range(120, 260, 20)),
  },
  pose({name, P}, paper) {
    const {d, steel, concrete} = statePipe(
      paper,
      name,
      words`A cellar is to be dug deeper, and a filled pipe from stock must carry ${P}.`,
      "?",
      words`${P}`,
    );
    const area = paper.step(Area, transformedArea.expr({concrete, steel}));
    const stress = paper.step(named("Stress under the load", "f_c", "psi"), formula`${P} / ${area}`);
    const ratio = paper.step(
      named("Diameters at which that is just allowed", "\\lambda"),
      formula`(1600 psi - ${stress}) / 24 psi`,
    );
    const L = paper.step(named("Greatest length", "L", "ft"), formula`min(${ratio}, ${PIPE_LIMIT}) * ${d}`);
    paper.inLesson(pipeColumn, {length: L, load: P, pipe: name});
    const [short, tall] = [pipeLoad(pipes[name], 0), pipeLoad(pipes[name], 1)];
    paper.ask(L, {
      question: "What is the greatest length that it may have?",
      agrees: () => Math.min(longestPipe(pipes[name]), (short - P.value) / (short - tall)),
      hints: [
        "Two things limit the length: the load, and the reach of the formula.",
        "Set $P/A_t$ equal to the allowable stress and solve for $L/d$. Then compare with the limit.",
      ],
      misconceptions: [
        {
          gives: formula`max(${ratio}, ${PIPE_LIMIT}) * ${d}`,
          reply:
            ratio.value > PIPE_LIMIT
              ? "The line gives that, but it was fitted to shorter pipes. How many diameters long is yours?"
              : "That is 40 diameters, the most for any load. Can the pipe carry this one at that length?",
        },
      ],
    });
  },
});

const showroom = exercise({
  id: "showroom",
  rung: "whole",
  title: "A pipe for a showroom",
  givens: {
    L: given("Length", "L", "ft", range(12, 20, 1), range(3.6, 6, 0.3)),
    P: given("Load", "P", "lb", range(20_000, 120_000, 20_000), range(100, 500, 100)),
  },
  pose({L, P}, paper) {
    paper.state(
      words`A showroom needs a slim column, ${L} long, to carry ${P}. It is to be one of Paulsen's filled pipes.`,
      (canvas) => sketchStrut(canvas, {length: words`${L}`, load: words`${P}`, section: "unknown"}),
    );
    const {name, pipe} = pipeColumn.run({length: L.value, load: P.value}).detail;
    paper.inLesson(pipeColumn, {length: L, load: P});
    paper.step(named("Least diameter", "d_{min}", "in"), formula`${L} / ${PIPE_LIMIT}`);
    const d = paper.step(named("Try the pipe of diameter", "d", "in"), pipe.diameter, {
      note: "The first in the lesson's table that is enough.",
    });
    const steel = paper.step(named("Its steel", "A_s", "in²"), pipe.steel, {note: "From the list."});
    const concrete = paper.step(named("Its concrete", "A_c", "in²"), pipe.concrete, {note: "From the list."});
    const stress = paper.step(Stress, pipeStress.expr({ratio: formula`${L} / ${d}`}));
    paper.step(SafeLoad, formula`${transformedArea.expr({concrete, steel})} * ${stress}`, {
      note: "Enough for the load.",
    });
    paper.design({
      question: "Choose the pipe. Its load and its length in diameters are checked.",
      fields: {
        pipe: among(
          "Pipe",
          pipeNames,
          (each) =>
            words`${pipeWords(pipes[each])} (steel ${amount(pipes[each].steel, "in²")}, concrete ${amount(pipes[each].concrete, "in²")})`,
        ),
      },
      worked: {pipe: name},
      judge({pipe}, sheet) {
        sheet.include(pipeColumn.run({length: L.value, load: P.value, pipe}));
        return known("Weight, filled", "W", "lbm/ft", pipes[pipe].weight);
      },
      hints: [
        "The length alone rules out the narrow pipes.",
        "Start from a diameter of $L/40$, and go up until $A_t f_c$ reaches the load.",
      ],
      replies: {
        "Length in diameters": "However light the load, the formula stops at 40 diameters.",
        "Axial load": "The stress must be the one for this pipe at this length.",
      },
    });
  },
});

export default [sharing, basement, headroom, showroom];
