import {expect, test} from "vitest";
import {mergeProgress, nextLesson, readProgress, rungsClimbed} from "../../../engine/tools/practice/progress.js";

const stored = (lessons) => JSON.stringify({format: "loadpath-progress", version: 1, lessons});
const solving = (...solved) => ({seed: "1", solved, typed: {}});
const finished = solving("1/understand/a-b", "2/guided/c/SI", "x/y/whole/d");

test("progress of release 0.1.0 opens whole", () => {
  const lessons = {culmann: {seed: "2", solved: ["1/0"], typed: {"1/0": "3 kN/m"}}};
  expect(readProgress(stored(lessons))).toEqual(lessons);
});

test.each([
  [[]],
  [{a: null}],
  [{a: {seed: 1, solved: [], typed: {}}}],
  [{a: solving(3)}],
  [{a: {...solving(), typed: {k: {}}}}],
])("damaged progress is refused: %j", (lessons) => expect(() => readProgress(stored(lessons))).toThrow(/damaged/));

test("a rung is climbed by a whole exercise, with any seed and in either system, and not by one part", () => {
  expect(rungsClimbed(finished)).toEqual(["understand", "guided", "whole"]);
  expect(rungsClimbed(solving("1/guided/c/0", "1/guided/c/1/SI", "1/2"))).toEqual([]);
});

test("what comes next is the lesson begun, or the one after the last finished, or what that builds on", () => {
  const lessons = [
    {path: "a", needs: []},
    {path: "b", needs: []},
    {path: "c", needs: []},
    {path: "d", needs: ["b"]},
  ];
  const next = (progress) => nextLesson(lessons, progress)?.path;
  expect(next({})).toBe("a");
  expect(next({b: finished})).toBe("c");
  expect(next({c: finished})).toBe("b");
  expect(next({a: finished, d: solving("1/guided/c/0")})).toBe("d");
  expect(next({b: finished, c: finished, d: finished})).toBe("a");
  expect(next({a: finished, b: finished, c: finished, d: finished})).toBeUndefined();
});

test("importing adds to what is there, and a lesson may have any name", () => {
  const own = {a: {seed: "2", solved: ["x"], typed: {p: "1", q: ""}}, b: solving("k")};
  const other = readProgress(
    stored({
      a: {seed: "9", solved: ["y", "x"], typed: {p: "7", q: "8"}},
      constructor: solving("z"),
      ["__proto__"]: solving("w"),
    }),
  );
  const merged = mergeProgress(own, other);
  expect(merged.a).toEqual({seed: "2", solved: ["x", "y"], typed: {p: "1", q: "8"}});
  expect(Object.keys(merged)).toEqual(["a", "b", "constructor", "__proto__"]);
  expect(mergeProgress(merged, other).a).toEqual(merged.a);
});
