// What a reader has done, what to do next, and the file that carries it to another browser.
import {html} from "npm:htl";
import {checkSize, decode} from "../../../engine/tools/cases/decode.js";
import {total} from "../../../engine/core/numeric.js";
import {
  mergeProgress,
  nextLesson,
  readProgress,
  RUNG_NAMES,
  RUNGS,
  rungsClimbed,
  writeProgress,
  type Progress,
} from "../../../engine/tools/practice/progress.js";
import {download} from "../../views/download.js";
import {fileButton} from "../../views/file-button.js";
import {nextStep} from "./next-step.js";
import {progress} from "./progress.js";
import {lessonsOf, type Topic, type Topics} from "./topics.js";

function lessonRow({path, title, calculators}: Topic, done: Progress): Element {
  const climbed = rungsClimbed(done[path]);
  const earlier = total(calculators.map(({id}) => done[id]?.solved.length ?? 0));
  const marks = RUNG_NAMES.map((rung) => {
    const isDone = climbed.includes(rung);
    return html`<span role="img" class=${isDone ? "done" : null} title=${RUNGS[rung]} aria-label="${RUNGS[rung]}: ${isDone ? "solved" : "to do"}">${isDone ? "✓" : "○"}</span>`;
  });
  return html`<div class="topic"><span><a href="./${path}.html#exercises">${title}</a>${earlier ? ` · ${earlier} solved earlier` : ""}</span><span class="rungs">${marks}</span></div>`;
}

export function progressView(topics: Topics): Element {
  const [body, status] = [html`<div></div>`, html`<p class="tool-note" role="status"></p>`];
  const show = (): void => {
    const done = progress.read();
    const next = nextLesson(lessonsOf(topics), done);
    const chapters = topics.map(({title, lessons}) => {
      const finished = lessons.filter(({path}) => rungsClimbed(done[path]).length === RUNG_NAMES.length);
      return html`<details class="record" open=${next && lessons.includes(next)}><summary><span class="count">${finished.length} of ${lessons.length}</span>${title}</summary>
        ${lessons.map((lesson) => lessonRow(lesson, done))}</details>`;
    });
    const trouble = progress.trouble
      ? html`<p class="notice" role="alert">${progress.trouble} Export your progress before you leave this page.</p>`
      : "";
    body.replaceChildren(trouble, html`<p class="next-step">${nextStep(lessonsOf(topics), done)}</p>`, ...chapters);
  };
  const bringIn = async (file: File): Promise<void> => {
    try {
      checkSize(file.size);
      const {text, notes} = decode(new Uint8Array(await file.arrayBuffer()));
      const other = readProgress(text);
      progress.update((own) => mergeProgress(own, other));
      status.textContent = `Lessons imported: ${Object.keys(other).length}. What was here is kept. ${notes.join(" ")}`;
      show();
    } catch (error) {
      status.textContent = `Nothing was imported from ${file.name}: ${(error as Error).message}.`;
    }
  };
  for (const type of ["storage", "pageshow"]) addEventListener(type, show);
  show();
  return html`<div>${body}<div class="tool-fields">
    <button type="button" onclick=${() => download("loadpath-progress.json", "application/json", writeProgress(progress.read()))}>Export</button>
    ${fileButton("Import…", ".json,application/json", bringIn)}</div>${status}</div>`;
}
