// A lesson's ladder of written exercises.
import {html} from "npm:htl";
import {RUNG_NAMES, RUNGS, rungsClimbed, type LessonProgress} from "../../../engine/tools/practice/progress.js";
import {siteUrl} from "../../core/site.js";
import type {Store} from "../../core/store.js";
import {figuresOf} from "../../views/figure-frame.js";
import {deal} from "./deal.js";
import {exerciseSet} from "./exercise-set.js";
import type {Ladder} from "./exercise.js";
import type {Problem} from "./paper.js";
import {progress} from "./progress.js";

function lessonButton({lessonCase}: Problem, stores: readonly Store[]): Element | undefined {
  const store = stores.find(({calculator}) => calculator === lessonCase?.calculator);
  if (!store || !lessonCase) return undefined;
  const load = (): void => {
    store.load(lessonCase.inputs);
    figuresOf(store)[0]?.scrollIntoView({block: "center"});
  };
  return html`<button type="button" class="in-lesson" onclick=${load}>See this case in the lesson ↑</button>`;
}

function tally(saved: LessonProgress): Node {
  const climbed = rungsClimbed(saved);
  const next = RUNG_NAMES.find((rung) => !climbed.includes(rung));
  const link = html`<a href=${siteUrl("progress.html").href}>${next ? "Your progress" : "See what comes next"}</a>`;
  return html`<span>${next ? `${climbed.length} of ${RUNG_NAMES.length} rungs climbed. Next: ${RUNGS[next].toLowerCase()}.` : "✓ You have finished this lesson."} ${link}.</span>`;
}

/** Work on the generated exercises that the lesson had in release 0.1.0 stays where it can be seen. */
async function earlierWork(stores: readonly Store[]): Promise<Element | null> {
  const begun = stores.filter(({calculator}) => progress.read()[calculator.id]);
  if (begun.length === 0) return null;
  const {generatedSet} = await import("./generated-set.js");
  return html`<details class="earlier"><summary>Your earlier exercises</summary>${begun.map((store) => generatedSet(store, begun.length > 1))}</details>`;
}

export async function writtenSet(ladder: Ladder, page: string, stores: readonly Store[]): Promise<Element> {
  const set = exerciseSet({
    lesson: page,
    deal: (seed, numbers) =>
      ladder.map((exercise) => {
        const {id, rung, title} = exercise;
        const problem = deal(exercise, seed, numbers);
        return {
          problem,
          nameOf: (part) => (part === undefined ? `${rung}/${id}` : `${rung}/${id}/${part}`),
          heading: html`<h3>${title} <span class="rung">${RUNGS[rung]}</span></h3>`,
          footer: lessonButton(problem, stores),
        };
      }),
    tally,
  });
  return html`<div>${set}${await earlierWork(stores)}</div>`;
}
