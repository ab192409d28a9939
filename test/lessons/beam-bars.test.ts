import {expect, test} from "vitest";
import ladder from "../../components/strength/exercises/beam-design.js";
import {posed} from "../../components/tools/practice/deal.js";
import type {Term} from "../../engine/core/expression.js";
import {at} from "../../engine/core/numeric.js";
import {write} from "../../engine/core/words.js";

const CASE: Record<string, number> = {span: 26, deadLoad: 1.2, liveLoad: 1.8, b: 16, h: 26, fc: 4000, fy: 60_000};

/** The beam needs 4.3 in², in a web 16 in wide. */
function remarkOn(count: number, bar: string): string {
  const exercise = at(ladder, -1);
  const givens = Object.entries(exercise.givens).map(([name, {US}]) => [name, {...(US[0] as Term), value: CASE[name]}]);
  const problem = posed(exercise, Object.fromEntries(givens) as Record<string, Term>, "1", "US");
  const part = typeof problem === "string" ? undefined : problem.parts[0];
  if (part?.kind !== "design") throw new TypeError("no design was asked for");
  const entries = [bar, count].map((value, index) => String(at(part.fields, index).options.indexOf(value)));
  return write(part.mark(entries, "US").remark);
}

test.each([
  [6, "#8", "passes every check"],
  [3, "#11", "passes every check"],
  [8, "#7", "passes every check"],
  [5, "#8", "misses “Moment”"],
  [7, "#11", "misses “Ductility"],
])("the choice of %i × %s for a beam is told that it %s", (count, bar, verdict) => {
  expect(remarkOn(count, bar)).toContain(verdict);
});
