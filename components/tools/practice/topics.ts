// The book's lessons, as src/topics.json.ts lists them.
import type {Values} from "../../../engine/core/inputs.js";
import type {Lesson} from "../../../engine/tools/practice/progress.js";
import type {LadderModule} from "./entry.js";

export interface TopicCalculator {
  readonly id: string;
  readonly title: string;
  /** Cases to generate problems around. */
  readonly bases: readonly Values[];
}

export interface Topic extends Lesson {
  readonly title: string;
  readonly calculators: readonly TopicCalculator[];
}

export type Topics = readonly {readonly title: string; readonly lessons: readonly Topic[]}[];

/** By page. */
export type Ladders = Readonly<Record<string, () => Promise<LadderModule>>>;

export const lessonsOf = (topics: Topics): Topic[] => topics.flatMap(({lessons}) => lessons);
