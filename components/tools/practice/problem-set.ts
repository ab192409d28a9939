// A teacher's problem set with its answer key. The choices live in the address, so a link gives the same set.
import {html} from "npm:htl";
import {RUNG_NAMES, RUNGS} from "../../../engine/tools/practice/progress.js";
import {onUnitSystem, unitSystem} from "../../core/unit-system.js";
import "../print/fit.js";
import {lessonsOf, type Ladders, type Topics} from "./topics.js";

const VERSION = "2";

const notice = (text: string): Element => html`<p class="notice" role="alert">${text}</p>`;
const asksForProblems = (choices: URLSearchParams): boolean => choices.has("lesson") || choices.has("topic");

function linkProblems(topics: Topics, linked: URLSearchParams): Element[] {
  const lessons = lessonsOf(topics);
  const unknown = [
    ...linked.getAll("lesson").filter((path) => !lessons.some((lesson) => lesson.path === path)),
    ...linked
      .getAll("topic")
      .filter((id) => !lessons.some(({calculators}) => calculators.some((known) => known.id === id))),
  ];
  const isLater = !["1", VERSION].includes(linked.get("v") ?? "1");
  return [
    ...(isLater
      ? [
          notice(
            `This link has version ${linked.get("v")}, and this handbook reads versions 1 and ${VERSION}. Its problems may differ.`,
          ),
        ]
      : []),
    ...(unknown.length
      ? [notice(`This link names topics that are not in the book: ${unknown.join(", ")}. The rest are in place.`)]
      : []),
  ];
}

function choiceForm(topics: Topics, ladders: Ladders, linked: URLSearchParams): HTMLFormElement {
  const text = (name: string, label: string, usual: string): Element =>
    html`<label class="tool-field wide"><span>${label}</span><input type="text" name=${name} value=${linked.get(name) ?? usual}></label>`;
  const list = (name: string, label: string, options: Record<string, string>, usual: string): Element =>
    html`<label class="tool-field wide"><span>${label}</span><select name=${name}>${Object.entries(options).map(
      ([value, words]) =>
        html`<option value=${value} selected=${value === (linked.get(name) ?? usual)}>${words}</option>`,
    )}</select></label>`;
  const isLinked = (name: string, value: string): boolean => linked.getAll(name).includes(value);
  const box = (name: string, value: string, label: string, isTicked = isLinked(name, value)): Element =>
    html`<label class="topic"><input type="checkbox" name=${name} value=${value} checked=${isTicked}> ${label}</label>`;
  const chapters = topics.map(({title, lessons}, index) => {
    // Generated problems are offered where none are written, and kept where a link has them.
    const boxes = lessons.flatMap(({path, title, calculators}) => [
      ...(path in ladders ? [box("lesson", path, title)] : []),
      ...calculators
        .filter(({id}) => !(path in ladders) || isLinked("topic", id))
        .map(({id, title}) => box("topic", id, `${title} (generated)`)),
    ]);
    const isOpen = asksForProblems(linked) ? boxes.some((each) => each.querySelector(":checked")) : index === 0;
    return html`<details class="record" open=${isOpen}><summary>${title}</summary>${boxes}</details>`;
  });
  const hasGenerated = chapters.some((chapter) => chapter.querySelector("[name=topic]"));
  // A link that does not say is from before there were metric sets, and keeps its problems.
  const usualNumbers = unitSystem() === "SI" && !asksForProblems(linked) ? "metric" : "us";
  return html`<form class="problem-form">${chapters}
    <div class="tool-fields" role="group" aria-label="Kinds of problem">From each lesson:
      ${RUNG_NAMES.map((rung) => box("rung", rung, RUNGS[rung], !linked.has("rung") || isLinked("rung", rung)))}</div>
    <div class="tool-fields">${text("title", "Title", "Problem set")}${text("seed", "Seed", "1")}</div>
    <div class="tool-fields">${hasGenerated ? list("each", "Problems for each generated topic", {1: "1", 2: "2", 3: "3", 4: "4", 5: "5"}, "2") : null}
      ${list("key", "Answer key", {answers: "answers only", working: "with the working", none: "none"}, linked.has("topic") ? "working" : "answers")}
      ${list("numbers", "Round numbers in", {us: "US units", metric: "SI units"}, usualNumbers)}</div>
    <div class="tool-fields"><button class="primary">Make the set</button></div></form>` as HTMLFormElement;
}

function studentLink(choices: URLSearchParams): Element {
  const own = new URLSearchParams(choices);
  own.delete("key");
  own.set("for", "students");
  const href = new URL(`?${own}`, location.href).href;
  return html`<label class="tool-field wide"><span>Link for students, with no key</span>
    <input type="text" readonly value=${href} onfocus=${({target}: Event) => (target as HTMLInputElement).select()}></label>`;
}

export function problemSetMaker(topics: Topics, ladders: Ladders = {}): Element {
  const linked = new URLSearchParams(location.search);
  const isForStudents = linked.get("for") === "students" && asksForProblems(linked);
  const form = choiceForm(topics, ladders, linked);
  const output = html`<div></div>`;
  let isMade = false;
  let latest = 0;

  const make = async (): Promise<void> => {
    const choices = new URLSearchParams([
      ["v", VERSION],
      ...[...new FormData(form)].map(([name, value]) => [name, String(value)]),
      ...(unitSystem() === "SI" ? [["units", "SI"]] : []),
    ]);
    isMade = asksForProblems(choices) && (choices.has("rung") || !choices.has("lesson"));
    if (!isMade) return output.replaceChildren(notice("Tick at least one lesson, and one kind of problem."));
    if (isForStudents) choices.set("key", "none");
    else history.replaceState(null, "", `?${choices}`);
    const turn = ++latest;
    const [{problemsOf}, {setPaper}] = await Promise.all([import("./set-problems.js"), import("./set-paper.js")]);
    const problems = await problemsOf(topics, ladders, choices);
    if (turn !== latest) return;
    const actions = html`<div class="tool-fields problem-form">${isForStudents ? null : studentLink(choices)}<button type="button" onclick=${() => print()}>Print</button></div>`;
    output.replaceChildren(actions, setPaper(problems, choices, unitSystem()));
  };
  const tryToMake = (): void =>
    void make().catch((error: Error) => output.replaceChildren(notice(`The set could not be made: ${error.message}.`)));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    tryToMake();
  });
  onUnitSystem(() => {
    if (isMade) tryToMake();
    else (form.elements.namedItem("numbers") as HTMLSelectElement).value = unitSystem() === "SI" ? "metric" : "us";
  });
  if (asksForProblems(linked)) tryToMake();
  const guide = html`<p>Tick the lessons and choose a seed, which can be any word or number. The same seed always gives the same problems, so give each section or each student a different one. The key starts on a new page, and the address of this page keeps your choices.</p>`;
  return html`<div>${linkProblems(topics, linked)}${isForStudents ? null : [guide, form]}${output}</div>`;
}
