// A teacher's problem set with its answer key. The choices live in the address, so a link gives the same set.
import {html} from "npm:htl";
import {formatQuantity} from "../../../engine/core/format.js";
import type {Values} from "../../../engine/core/inputs.js";
import {readInputs} from "../../../engine/core/read-input.js";
import type {UnitSystem} from "../../../engine/core/units.js";
import {makeExercise} from "../../../engine/tools/practice/exercises.js";
import {onUnitSystem, unitSystem} from "../../core/unit-system.js";
import "../print/fit.js";
import {math} from "../../views/math.js";
import {progress} from "./progress.js";
import {question, working} from "./statement.js";

export type Topics = readonly {
  readonly title: string;
  readonly calculators: readonly {
    readonly id: string;
    readonly title: string;
    readonly page: string;
    /** Cases to build problems around. */ readonly bases: readonly Values[];
  }[];
}[];

async function paper(topics: Topics, choices: URLSearchParams, system: UnitSystem): Promise<Element> {
  const {findCalculator} = await import("../../../engine/catalog.js");
  const [seed, title] = [choices.get("seed") ?? "", choices.get("title") || "Problem set"];
  const problems = choices
    .getAll("topic")
    .map(findCalculator)
    .flatMap((calculator) =>
      // Index 0 is the single-step warm-up, which a set of one or two problems leaves out.
      [1, 2, 0, 4, 5]
        .slice(0, Number(choices.get("each")))
        .sort()
        .flatMap((index) => {
          const bases =
            topics.flatMap(({calculators}) => calculators).find(({id}) => id === calculator.id)?.bases ?? [];
          const exercise =
            choices.get("numbers") === "metric"
              ? makeExercise(
                  calculator,
                  readInputs(calculator.inputs, calculator.metricCase ?? {}, "SI"),
                  seed,
                  index,
                  "SI",
                )
              : makeExercise(calculator, bases[(index + bases.length - 1) % bases.length] ?? {}, seed, index);
          return exercise ? [{calculator, exercise}] : [];
        }),
    );
  const answers = problems.map(({exercise}) =>
    choices.get("key") === "working"
      ? working(exercise, system)
      : html`<p>${math(exercise.asked.symbol)} = <strong class="answer">${formatQuantity(exercise.asked.value, exercise.asked.unit, system)}</strong></p>`,
  );
  const key = html`<section class="answer-key"><h2>Answer key: ${title}</h2><p class="tool-note">Seed ${seed}. Accept answers within 1%.</p><ol>${answers.map((answer) => html`<li>${answer}</li>`)}</ol></section>`;
  return html`<div class="paper">
    <section><h2>${title}</h2><p class="name-line"><span>Name</span><span>Date</span><span>Seed ${seed}</span></p>
      <ol>${problems.map(({calculator, exercise}) => html`<li class="exercise"><em>${calculator.title}</em>${question(calculator, exercise, system)}</li>`)}</ol></section>
    ${choices.get("key") === "none" ? null : key}
  </div>`;
}

export function problemSetMaker(topics: Topics): Element {
  const linked = new URLSearchParams(location.search);
  const text = (name: string, label: string, usual: string): Element =>
    html`<label class="tool-field wide"><span>${label}</span><input type="text" name=${name} value=${linked.get(name) ?? usual}></label>`;
  const list = (name: string, label: string, options: Record<string, string>, usual: string): Element =>
    html`<label class="tool-field wide"><span>${label}</span><select name=${name}>${Object.entries(options).map(
      ([value, words]) =>
        html`<option value=${value} selected=${value === (linked.get(name) ?? usual)}>${words}</option>`,
    )}</select></label>`;
  // A link that does not say is from before there were metric sets, and keeps its problems.
  const usualNumbers = unitSystem() === "SI" && !linked.has("topic") ? "metric" : "us";
  const solved = progress.read();
  const chapters = topics.map(({title, calculators}, index) => {
    const isOpen = linked.has("topic") ? calculators.some(({id}) => linked.getAll("topic").includes(id)) : index === 0;
    const done = (id: string): number => solved[id]?.solved.length ?? 0;
    const started = calculators.filter(({id}) => done(id)).length;
    return html`<details class="record" open=${isOpen}><summary><span class="count">${started ? `${started} of ${calculators.length} practised` : ""}</span>${title}</summary>${calculators.map(
      ({
        id,
        title,
        page,
      }) => html`<div class="topic"><label><input type="checkbox" name="topic" value=${id} checked=${linked.getAll("topic").includes(id)}> ${title}</label>
        <a href="./${page}.html#exercises" aria-label="Practise: ${title}">${done(id) ? `✓ ${done(id)} solved` : "Practise"}</a></div>`,
    )}</details>`;
  });
  const output = html`<div></div>`;
  const printButton = html`<button type="button" hidden onclick=${() => print()}>Print</button>`;
  const form = html`<form class="problem-form">${chapters}
    <div class="tool-fields">${text("title", "Title", "Problem set")}${text("seed", "Seed", "1")}</div>
    <div class="tool-fields">${list("each", "Problems for each topic", {1: "1", 2: "2", 3: "3", 4: "4", 5: "5"}, "2")}
      ${list("key", "Answer key", {working: "with the working", answers: "answers only", none: "none"}, "working")}
      ${list("numbers", "Round numbers in", {us: "US units", metric: "SI units"}, usualNumbers)}</div>
    <div class="tool-fields"><button class="primary">Make the set</button>${printButton}</div></form>` as HTMLFormElement;

  const make = async (): Promise<void> => {
    const choices = new URLSearchParams([
      ["v", "1"],
      ...[...new FormData(form)].map(([name, value]) => [name, String(value)]),
      ...(unitSystem() === "SI" ? [["units", "SI"]] : []),
    ]);
    history.replaceState(null, "", `?${choices}`);
    printButton.hidden = !choices.has("topic");
    output.replaceChildren(
      choices.has("topic")
        ? await paper(topics, choices, unitSystem())
        : html`<p class="notice" role="alert">Tick at least one topic.</p>`,
    );
  };
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void make();
  });
  onUnitSystem(() => {
    if (!printButton.hidden) void make();
    else (form.elements.namedItem("numbers") as HTMLSelectElement).value = unitSystem() === "SI" ? "metric" : "us";
  });
  const unknown = linked
    .getAll("topic")
    .filter((id) => !topics.some(({calculators}) => calculators.some((known) => known.id === id)));
  if (linked.has("topic")) void make();
  return html`<div>${unknown.length ? html`<p class="notice" role="alert">This link names topics that are not in the book: ${unknown.join(", ")}. The rest are in place.</p>` : null}${form}${output}</div>`;
}
