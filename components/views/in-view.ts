// Keeps in view a small copy of the drawing that the text speaks of: under the panel on a desk, and over the text on a phone.
import {html} from "npm:htl";
import {inPageOrder} from "../core/arrival.js";
import {setText} from "../core/rich-text.js";
import type {Store} from "../core/store.js";
import {PHONE_WIDTH} from "../drawing/canvas.js";
import {Picture} from "../drawing/picture.js";
import {hasSymbol, pointerAt} from "../drawing/symbols.js";
import {drawings, mentions, type Drawing} from "./figure-view.js";

/** Shares of the window's height: where the eye is, and how much of it a tall drawing must fill to count as seen. */
const [READING_LINE, ENOUGH] = [0.6, 0.3];

/** Milliseconds. The copy follows a drag less closely than the text beside it, which has the frame first. */
const REST = 50;

const picture = new Picture();
const [name, toggle] = [
  html`<button type="button"></button>`,
  html`<button type="button" aria-expanded="true">Hide</button>`,
];
const frame = html`<div class="in-view drawing" hidden><div class="in-view-head">${name}${toggle}</div>${picture.element}</div>`;
const followed = new WeakSet<Store>();
let shown: Drawing | undefined;
let hasMadeRoom = false;
let resting: {isBehind: boolean} | undefined;

const dockedPanel = (): Element | null => document.querySelector(".panel-place[data-docked] .panel");
const isOpen = (): boolean => toggle.ariaExpanded === "true";

function isSeen(element: Element): boolean {
  const {top, bottom, height} = element.getBoundingClientRect();
  // On a phone the panel covers the foot of the window.
  const dock = dockedPanel()?.getBoundingClientRect();
  const foot = dock?.left === 0 ? dock.top : innerHeight;
  const visible = Math.min(bottom, foot) - Math.max(top, 0);
  return height > 0 && visible > Math.min(0.6 * height, ENOUGH * innerHeight);
}

const isAbove = (element: Element): boolean =>
  element.checkVisibility() && element.getBoundingClientRect().top < READING_LINE * innerHeight;
const isAtExercises = (): boolean => [...document.querySelectorAll(".exercises")].some(isAbove);

function spokenOf(): Drawing | undefined {
  // The exercises have sketches of their own, and an experiment its before and after.
  const isElsewhere =
    isAtExercises() || [...document.querySelectorAll(".before-after, main .drawing:not(.in-view) > svg")].some(isSeen);
  const last = mentions
    .filter(({element}) => isAbove(element))
    .sort((a, b) => inPageOrder(a.element, b.element))
    .at(-1);
  const drawing = drawings.find(({store, figure}) => store === last?.store && figure === (last.figure ?? figure));
  const isPassed = drawing && drawing.element.getBoundingClientRect().top < 0;
  return isPassed && !isElsewhere ? drawing : undefined;
}

function paint(): void {
  if (!shown || !isOpen()) return;
  const {figure, store} = shown;
  if (frame.hasAttribute("data-stale") !== store.stale) frame.toggleAttribute("data-stale");
  picture.paint(PHONE_WIDTH, store.scene.system, (canvas) => figure.draw(canvas, store.scene), {isSmall: true});
}

/** The first change shows at once, and those that follow it at most once in each `REST`. */
function paintSoon(): void {
  if (resting) return void (resting.isBehind = true);
  const rest = (resting = {isBehind: false});
  paint();
  setTimeout(() => {
    resting = undefined;
    if (rest.isBehind) paintSoon();
  }, REST);
}

/** A phone cannot hold the drawing, the inputs and the text, so the inputs fold, once, unless they are in use. */
function makeRoom(panel: Element): void {
  const fold = panel.querySelector<HTMLElement>(".panel-toggle[aria-expanded=true]");
  if (!hasMadeRoom && fold?.checkVisibility() && !panel.contains(document.activeElement)) fold.click();
  hasMadeRoom = true;
}

function show(drawing: Drawing | undefined): void {
  const panel = dockedPanel();
  if (panel && frame.parentNode !== panel) panel.append(frame);
  if (panel && (drawing || isAtExercises())) makeRoom(panel);
  if (drawing === shown) return;
  shown = drawing;
  frame.hidden = !drawing;
  if (!drawing) return;
  const {store, element} = drawing;
  const number = [...document.querySelectorAll("main figure:is(.drawing, .chart)")].indexOf(element) + 1;
  setText(name, `Figure ${number} ↑`);
  picture.element.ariaLabel = `A small copy of figure ${number}`;
  if (!followed.has(store)) store.subscribe(() => shown?.store === store && paintSoon());
  followed.add(store);
  paint();
}

/** Lights them in each drawing on screen that has them, and otherwise brings the nearest that does into view. */
export function lightSymbols(symbols: readonly string[], store?: Store): void {
  const pointer = pointerAt(symbols);
  const own = drawings.filter((drawing) => drawing.store === store && hasSymbol(drawing.picture.canvas, pointer));
  const distance = ({element}: Drawing): number => Math.abs(element.getBoundingClientRect().top);
  const isInSight = (drawing: Drawing): boolean => drawing === shown || isSeen(drawing.picture.element);
  // It stays after the pointer has left, so that running along a formula does not make the drawings flicker.
  if (own.length && !own.some(isInSight)) show(own.toSorted((a, b) => distance(a) - distance(b))[0]);
  for (const drawing of drawings) drawing.picture.light(own.includes(drawing) ? pointer : undefined);
  picture.light(shown && own.includes(shown) ? pointer : undefined);
}

name.addEventListener("click", () => shown?.element.scrollIntoView({block: "center"}));
toggle.addEventListener("click", () => {
  toggle.ariaExpanded = String(!isOpen());
  setText(toggle, isOpen() ? "Hide" : "Show");
  frame.toggleAttribute("data-folded", !isOpen());
  paint();
});
for (const type of ["scroll", "resize"]) addEventListener(type, () => show(spokenOf()), {passive: true});
show(spokenOf());
