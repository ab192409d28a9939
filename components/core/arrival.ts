// A page opens on its first drawing. The other views, and the code that only they need, arrive after it in reading
// order. What follows a view that is still to come stays unseen, so that no text jumps.
import {html} from "npm:htl";
import {nextTask} from "./next-task.js";

export interface Arrival<Code = unknown> {
  /** The part of the text that it fills, if any. */
  readonly element?: Element;
  load?(): Promise<Code>;
  show(code: Code): void;
}

interface Waiting extends Arrival {
  code?: Promise<unknown>;
}

/** Milliseconds of drawing, after which the reader's input gets a turn. */
const SLICE = 12;
/** Milliseconds for which the first drawing has the browser to itself, while the code for the rest is on its way. */
const HEAD_START = 120;
/** Milliseconds for which the first drawing, and the text below it, wait for fonts. Text wraps anew as they come. */
const FONT_PATIENCE = {drawing: 250, text: 1500};

const delay = (time: number): Promise<void> => new Promise((resume) => setTimeout(resume, time));

const waiting: Waiting[] = [];
const outsideText: Arrival[] = [];
let stage: "unopened" | "opening" | "open" = "unopened";
let marked: (Element | undefined)[] = [];
let opened = Promise.resolve();
let hasActed = false;

export function failureNotice(error: unknown): Element {
  console.error(error);
  return html`<span class="view-error notice">This could not be shown: ${(error as Error).message}</span>`;
}

/** With no code to fetch, it is shown before this returns. */
async function bring({element, load, code = load?.(), show}: Waiting): Promise<void> {
  try {
    show(code && (await code));
  } catch (error) {
    const notice = failureNotice(error);
    element?.prepend(notice);
  }
}

export function inPageOrder(a: Element, b: Element): number {
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function inReadingOrder({element: a}: Arrival, {element: b}: Arrival): number {
  if (!a?.isConnected || !b?.isConnected) return Number(!a?.isConnected) - Number(!b?.isConnected);
  return inPageOrder(a, b);
}

/** A dialog lies over the text, and nothing that arrives can move it. */
function textAfter(element: Element | undefined): Element[] {
  const found: Element[] = [];
  for (let node = element ?? null; node?.matches("main *"); node = node.parentElement)
    for (let next = node.nextElementSibling; next; next = next.nextElementSibling) found.push(next);
  return found.filter((block) => !block.matches("dialog"));
}

/** src/style/opening.css hides what this marks. */
function moveCurtain(): void {
  const next = waiting.sort(inReadingOrder)[0]?.element;
  const later = new Set(textAfter(next));
  for (const element of new Set([...marked, ...later, next])) {
    element?.toggleAttribute("data-next", element === next);
    element?.toggleAttribute("data-later", later.has(element));
  }
  marked = [...later, next];
}

/** Starts in the frame that first shows the cells. */
async function open(): Promise<void> {
  if (!waiting.sort(inReadingOrder)[0]?.load) for (const first of waiting.splice(0, 1)) void bring(first);
  moveCurtain();
  const root = document.documentElement;
  if (root.hasAttribute("data-unopened")) root.setAttribute("data-unopened", "fonts");
  await nextTask();
  // The text is laid out by now, and has asked for its fonts.
  const fonts = Promise.race([document.fonts.ready, delay(FONT_PATIENCE.text)]).then(() =>
    root.removeAttribute("data-unopened"),
  );
  const asides = outsideText.splice(0).map(bring);
  // A failure is told when its turn comes.
  for (const each of waiting) (each.code = each.load?.())?.catch(() => undefined);
  await delay(HEAD_START);
  let sliceStart = performance.now();
  for (let next = waiting.shift(); next; next = waiting.shift()) {
    await bring(next);
    moveCurtain();
    if (performance.now() - sliceStart < SLICE) continue;
    await nextTask();
    sliceStart = performance.now();
  }
  stage = "open";
  // Near the page's end, the browser had too little to scroll when it looked for the heading.
  if (root.dataset.opensAt === "heading" && !hasActed) document.querySelector(":target")?.scrollIntoView();
  document.documentElement.removeAttribute("data-opens-at");
  await Promise.all([fonts, ...asides, ...outsideText.map(bring)]);
  document.body.removeAttribute("data-behind");
}

export function startOpening(): void {
  if (stage !== "unopened") return;
  stage = "opening";
  for (const type of ["wheel", "pointerdown", "keydown"])
    addEventListener(type, () => (hasActed = true), {once: true, passive: true});
  document.body.toggleAttribute("data-behind", true);
  const fonts = [...document.fonts].filter(({status}) => status === "loading").map(({loaded}) => loaded);
  opened = Promise.race([Promise.allSettled(fonts), delay(FONT_PATIENCE.drawing)])
    .then(() => new Promise(requestAnimationFrame))
    .then(open);
}

/** Settles when every view has arrived, and the printed sheet with them. */
export const whenOpen = (): Promise<void> => opened;

/** On a page that is already open, it comes as soon as it can. */
export function arrive<Code>(arrival: Arrival<Code>): void {
  if (stage === "opening") (arrival.element ? waiting : outsideText).push(arrival);
  else void bring(arrival);
}
