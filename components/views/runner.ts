// Runs long work in slices, so that the page stays responsive, with progress and a way to cancel.
import {html} from "npm:htl";
import {messageOf} from "../../engine/core/errors.js";
import type {Pace} from "../../engine/core/pace.js";
import {nextTask} from "../core/next-task.js";
import {unitSystem} from "../core/unit-system.js";

export interface Runner {
  readonly element: HTMLElement;
  /** Cancels whatever was running. An error's message is shown, and `results` is marked stale until a run succeeds. */
  run(work: (pace: Pace) => Promise<void> | void): void;
}

const SLICE = 14;
const PATIENCE = 250;

export function runner(results: Element): Runner {
  let current = new AbortController();
  const bar = html`<progress max="1" aria-label="Progress"></progress>` as HTMLProgressElement;
  const message = html`<p class="error-message" role="alert"></p>`;
  const cancel = (): void => {
    current.abort();
    running.hidden = true;
    message.textContent = "Cancelled.";
    results.toggleAttribute("data-stale", true);
  };
  const running: HTMLElement = html`<div class="running" hidden>${bar}<button type="button" onclick=${cancel}>Cancel</button></div>`;

  const run = async (work: (pace: Pace) => Promise<void> | void): Promise<void> => {
    current.abort();
    const {signal} = (current = new AbortController());
    const start = performance.now();
    let sliceStart = start;
    const breathe = async (share: number): Promise<void> => {
      running.hidden = performance.now() - start < PATIENCE;
      bar.value = share;
      await nextTask();
      signal.throwIfAborted();
      sliceStart = performance.now();
    };
    results.ariaBusy = "true";
    let fault = "";
    try {
      await work((share) => (signal.aborted || performance.now() - sliceStart > SLICE ? breathe(share) : undefined));
    } catch (error) {
      fault = messageOf(error as Error, unitSystem());
    }
    if (signal === current.signal) results.ariaBusy = null;
    if (signal.aborted) return;
    running.hidden = true;
    message.textContent = fault;
    results.toggleAttribute("data-stale", fault !== "");
  };
  return {element: html`<div>${running}${message}</div>`, run: (work) => void run(work)};
}
