// Turns an exercise and a seed into a problem, drawing again until the numbers make a fair one.
import type {UnitSystem} from "../../../engine/core/units.js";
import {pickFrom, randomStream} from "../../../engine/tools/practice/random.js";
import type {Exercise} from "./exercise.js";
import {Paper, Redeal, type Problem} from "./paper.js";

/** The tests hold every exercise to one fair draw in five, so this many never run out. */
const DRAWS = 150;

/** Each given has a stream of its own, so that changing one leaves the others' numbers as they were. */
export function drawGivens({id, givens}: Exercise, seed: string, numbers: UnitSystem): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(givens).map(([name, pool]) => [
      name,
      pickFrom(pool[numbers], randomStream(`${name}/${seed}/${id}`)),
    ]),
  );
}

/** The problem, or why it is a poor one. */
export function posed(
  exercise: Exercise,
  givens: Record<string, unknown>,
  seed: string,
  numbers: UnitSystem,
): Problem | string {
  const paper = new Paper(numbers, randomStream(`${seed}/${exercise.id}/`));
  try {
    exercise.pose(givens, paper);
  } catch (error) {
    if (error instanceof Redeal) return error.message;
    throw error;
  }
  return paper.parts.map((part) => part.flaw(numbers)).find(Boolean) ?? paper;
}

export function deal(exercise: Exercise, seed: string, numbers: UnitSystem): Problem {
  let flaw = "";
  for (let draw = 0; draw < DRAWS; draw++) {
    const problem = posed(exercise, drawGivens(exercise, `${draw}/${seed}`, numbers), `${draw}/${seed}`, numbers);
    if (typeof problem !== "string") return problem;
    flaw = problem;
  }
  throw new RangeError(`“${exercise.title}” has no fair numbers: ${flaw}`);
}
