import {html} from "npm:htl";
import {
  nextLesson,
  RUNG_NAMES,
  RUNGS,
  rungsClimbed,
  type Lesson,
  type Progress,
} from "../../../engine/tools/practice/progress.js";
import {progress} from "./progress.js";

/** What to do next, in a sentence. */
export function nextStep(
  lessons: readonly (Lesson & {readonly title: string})[],
  done: Progress = progress.read(),
): Element {
  const lesson = nextLesson(lessons, done);
  if (!lesson) return html`<span>You have finished every lesson.</span>`;
  const {path, title} = lesson;
  const rung = RUNG_NAMES.find((each) => !rungsClimbed(done[path]).includes(each)) ?? "whole";
  if (done[path]?.solved.length)
    return html`<span>Go on with <a href="./${path}.html#exercises">${title}</a>, at “${RUNGS[rung]}”.</span>`;
  const isNew = !Object.values(done).some(({solved}) => solved.length);
  return html`<span>${isNew ? "Start with" : "Next, read"} <a href="./${path}.html">${title}</a>, and work its exercises.</span>`;
}
