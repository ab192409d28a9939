// A reader's progress through the exercises. docs/formats.md describes the format.
import {FormatError, isRecord, openEnvelope} from "../../core/stored.js";
import type {UnitSystem} from "../../core/units.js";

const FORMAT = "loadpath-progress";
const VERSION = 1;

export const RUNGS = {understand: "Understand", guided: "Step by step", whole: "On your own"} as const;
export type Rung = keyof typeof RUNGS;
export const RUNG_NAMES = Object.keys(RUNGS) as Rung[];

export interface LessonProgress {
  /** The seed of the set on show. */
  readonly seed: string;
  /** The keys of every exercise, and part of one, that was answered rightly. */
  readonly solved: readonly string[];
  /** What was last entered, by key. */
  readonly typed: Readonly<Record<string, string>>;
}

/** By page for written exercises, and by calculator id for generated ones. */
export type Progress = Readonly<Record<string, LessonProgress>>;

export const NO_PROGRESS: LessonProgress = {seed: "1", solved: [], typed: {}};

/** `name` is a generated exercise's index, "rung/id", or "rung/id/index of a part". */
export const keyOf = (seed: string, name: string, numbers: UnitSystem): string =>
  `${seed}/${name}${numbers === "SI" ? "/SI" : ""}`;

const WHOLE_EXERCISE = new RegExp(`/(${RUNG_NAMES.join("|")})/[a-z][a-z\\d-]*(/SI)?$`);

/** Those on which an exercise has been solved, with any numbers. */
export function rungsClimbed({solved}: LessonProgress = NO_PROGRESS): Rung[] {
  const climbed = solved.map((key) => WHOLE_EXERCISE.exec(key)?.[1]);
  return RUNG_NAMES.filter((rung) => climbed.includes(rung));
}

export interface Lesson {
  readonly path: string;
  /** The pages to read first. */
  readonly needs: readonly string[];
}

/** A lesson that was begun, or else the next after the last one finished, or else what that one builds on. */
export function nextLesson<Each extends Lesson>(lessons: readonly Each[], progress: Progress): Each | undefined {
  const isDone = ({path}: Lesson): boolean => rungsClimbed(progress[path]).length === RUNG_NAMES.length;
  const open = lessons.filter((lesson) => !isDone(lesson));
  const begun = open.find(({path}) => progress[path]?.solved.length);
  if (begun) return begun;
  const following = lessons[lessons.findLastIndex(isDone) + 1] ?? open[0];
  return open.find(({path}) => following?.needs.includes(path)) ?? following;
}

/** Nothing of either is lost, but that where both have an entry for one question, `own` keeps its. */
export function mergeProgress(own: Progress, other: Progress): Progress {
  const merged = Object.entries(other).map(([name, theirs]) => {
    const ours = Object.hasOwn(own, name) ? (own[name] ?? theirs) : theirs;
    const entered = Object.fromEntries(Object.entries(ours.typed).filter(([, text]) => text !== ""));
    return [
      name,
      {...ours, solved: [...new Set([...ours.solved, ...theirs.solved])], typed: {...theirs.typed, ...entered}},
    ];
  });
  return {...own, ...(Object.fromEntries(merged) as Progress)};
}

export function writeProgress(lessons: Progress): string {
  return JSON.stringify({format: FORMAT, version: VERSION, lessons});
}

export function readProgress(text: string): Progress {
  const {lessons} = openEnvelope(text, FORMAT, VERSION);
  const isLesson = (lesson: unknown): boolean =>
    isRecord(lesson) &&
    Array.isArray(lesson.solved) &&
    isRecord(lesson.typed) &&
    [lesson.seed, ...lesson.solved, ...Object.values(lesson.typed)].every((each) => typeof each === "string");
  if (!isRecord(lessons) || !Object.values(lessons).every(isLesson))
    throw new FormatError("its list of lessons is damaged");
  return lessons as Progress;
}
