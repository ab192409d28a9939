// A reader's progress through the exercises. docs/formats.md describes the format.
import {FormatError, isRecord, openEnvelope} from "../../core/stored.js";

const FORMAT = "loadpath-progress";
const VERSION = 1;

export interface LessonProgress {
  /** The seed of the set on show. */
  readonly seed: string;
  /** "seed/index" of every exercise answered rightly. */
  readonly solved: readonly string[];
  /** What was last typed for each "seed/index". */
  readonly typed: Readonly<Record<string, string>>;
}

/** By calculator id. */
export type Progress = Readonly<Record<string, LessonProgress>>;

export const NO_PROGRESS: LessonProgress = {seed: "1", solved: [], typed: {}};

export function writeProgress(lessons: Progress): string {
  return JSON.stringify({format: FORMAT, version: VERSION, lessons});
}

export function readProgress(text: string): Progress {
  const {lessons} = openEnvelope(text, FORMAT, VERSION);
  const isLesson = (lesson: unknown): boolean =>
    isRecord(lesson) && typeof lesson.seed === "string" && Array.isArray(lesson.solved) && isRecord(lesson.typed);
  if (!isRecord(lessons) || !Object.values(lessons).every(isLesson))
    throw new FormatError("its list of lessons is damaged");
  return lessons as Progress;
}
