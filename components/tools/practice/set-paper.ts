// A problem set as it prints, and its key.
import {html} from "npm:htl";
import type {UnitSystem} from "../../../engine/core/units.js";
import {joined, words} from "../../../engine/core/words.js";
import {drawDiagram} from "./diagram-pad.js";
import {lettered} from "./fields.js";
import type {Problem} from "./paper.js";
import {letterOf, type Part} from "./part.js";
import type {SetProblem} from "./set-problems.js";
import {answerOf, optionOf, prose, questionOf, situationOf, sketchOf, unitOf, workingOf} from "./statement.js";

/** What stands on paper in place of a part's fields. */
function answerSpace(part: Part, system: UnitSystem): Element {
  switch (part.kind) {
    case "number":
      return html`<p class="blank"><span></span>${unitOf(part, system)}</p>`;
    case "choice":
      return lettered(
        part,
        part.options.map((option) => optionOf(option, system)),
      );
    case "rank":
      return html`<div>${lettered(
        part,
        part.items.map((item) => prose(item, system)),
      )}<p class="blank">Greatest first: <span></span></p></div>`;
    case "design": {
      const ranges = part.fields.map(({label, options, say}) => {
        const offered =
          options.length > 6
            ? words`${joined(options.slice(0, 3).map(say), ", ")}, … ${say(options.at(-1))}`
            : joined(options.map(say), ", ");
        return html`<p class="blank">${prose(words`${label} (${offered}):`, system)} <span></span></p>`;
      });
      return html`<div>${ranges}</div>`;
    }
    case "diagram":
      return sketchOf((canvas) => drawDiagram(canvas, part), system, `Axes for your ${part.of} diagram`);
  }
}

function keyOf({problem, isStandIn}: SetProblem, isWorked: boolean, system: UnitSystem): Element {
  const {parts} = problem;
  const lines = parts.map((part, index) => {
    const slack =
      part.kind === "number" && part.tolerance > 0.01
        ? html`<p class="tool-note">within ${Math.round(100 * part.tolerance)}%</p>`
        : null;
    return html`<div class="key-part">${parts.length > 1 ? html`<span>(${letterOf(index)})</span>` : null}${(isWorked ? workingOf : answerOf)(part, system)}${slack}</div>`;
  });
  const note = html`<p class="tool-note">This takes the place of a generated problem that needed a solver, or gave its answer away.</p>`;
  return html`<li>${isStandIn ? note : null}${lines}</li>`;
}

const questionsOf = (problem: Problem, system: UnitSystem): Element[] =>
  problem.parts.map(
    (part) => html`<div class="part">${questionOf(part, problem, system)}${answerSpace(part, system)}</div>`,
  );

export function setPaper(problems: readonly SetProblem[], choices: URLSearchParams, system: UnitSystem): Element {
  const [seed, title, key] = [choices.get("seed") ?? "", choices.get("title") || "Problem set", choices.get("key")];
  const answers = (): Element =>
    html`<section class="answer-key"><h2>Answer key: ${title}</h2><p class="tool-note">Seed ${seed}. Accept numbers within 1%.</p>
      <ol>${problems.map((each) => keyOf(each, key === "working", system))}</ol></section>`;
  return html`<div class="paper">
    <section><h2>${title}</h2><p class="name-line"><span>Name</span><span>Date</span><span>Seed ${seed}</span></p>
      <ol>${problems.map(({title, problem}) => html`<li class="exercise"><h3>${title}</h3>${situationOf(problem, system)}${questionsOf(problem, system)}</li>`)}</ol></section>
    ${key === "none" ? null : answers()}
  </div>`;
}
