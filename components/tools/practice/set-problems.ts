// The problems that a problem set's link asks for. docs/formats.md describes the link.
import {readInputs} from "../../../engine/core/read-input.js";
import type {UnitSystem} from "../../../engine/core/units.js";
import {makeExercise} from "../../../engine/tools/practice/exercises.js";
import {deal} from "./deal.js";
import type {Ladder} from "./exercise.js";
import {generatedProblem, mendedProblem} from "./generated.js";
import type {Problem} from "./paper.js";
import {lessonsOf, type Ladders, type TopicCalculator, type Topics} from "./topics.js";

export interface SetProblem {
  readonly title: string;
  readonly problem: Problem;
  /** It stands in for a generated problem that was not a fair one. */
  readonly isStandIn?: boolean;
}

const numbersOf = (choices: URLSearchParams): UnitSystem => (choices.get("numbers") === "metric" ? "SI" : "US");
/** So that typing a set's seed into a lesson does not give its working. */
const seedOf = (choices: URLSearchParams): string => `set ${choices.get("seed") ?? ""}`;

function written(ladder: Ladder, choices: URLSearchParams): SetProblem[] {
  const rungs = choices.getAll("rung");
  return ladder
    .filter(({rung}) => rungs.length === 0 || rungs.includes(rung))
    .map((exercise) => ({title: exercise.title, problem: deal(exercise, seedOf(choices), numbersOf(choices))}));
}

async function generated(
  {id, bases}: TopicCalculator,
  ladder: Ladder,
  choices: URLSearchParams,
): Promise<SetProblem[]> {
  const calculator = (await import("../../../engine/catalog.js")).findCalculator(id);
  const numbers = numbersOf(choices);
  const standIns = ladder.filter(({rung}) => rung !== "understand").reverse();
  let replaced = 0;
  // Index 0 is the single-step warm-up, which a set of one or two problems leaves out.
  const indexes = [1, 2, 0, 4, 5].slice(0, Number(choices.get("each"))).sort();
  return indexes.flatMap((index): SetProblem | [] => {
    const base =
      numbers === "SI"
        ? readInputs(calculator.inputs, calculator.metricCase ?? {}, "SI")
        : (bases[(index + bases.length - 1) % bases.length] ?? {});
    const exercise = makeExercise(calculator, base, choices.get("seed") ?? "", index, numbers);
    if (!exercise) return [];
    const mended = mendedProblem(calculator, exercise, numbers);
    const standIn = mended ? undefined : standIns[replaced++ % standIns.length];
    return standIn
      ? {title: standIn.title, problem: deal(standIn, `${seedOf(choices)}/${id}/${index}`, numbers), isStandIn: true}
      : {title: calculator.title, problem: mended ?? generatedProblem(calculator, exercise, numbers)};
  });
}

export async function problemsOf(topics: Topics, ladders: Ladders, choices: URLSearchParams): Promise<SetProblem[]> {
  const ladderOf = async (path: string): Promise<Ladder> => (await ladders[path]?.())?.default ?? [];
  const sets = lessonsOf(topics).flatMap(({path, calculators}) => [
    ...(choices.getAll("lesson").includes(path) ? [ladderOf(path).then((ladder) => written(ladder, choices))] : []),
    ...calculators
      .filter(({id}) => choices.getAll("topic").includes(id))
      .map(async (calculator) => generated(calculator, await ladderOf(path), choices)),
  ]);
  return (await Promise.all(sets)).flat();
}
