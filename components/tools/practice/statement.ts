// A problem in words and pictures, as a lesson and a printed set both show it.
import {html} from "npm:htl";
import {shownUnit, type UnitSystem} from "../../../engine/core/units.js";
import {write, type Words} from "../../../engine/core/words.js";
import {plainText} from "../../core/rich-text.js";
import {PHONE_WIDTH} from "../../drawing/canvas.js";
import {Picture} from "../../drawing/picture.js";
import {math} from "../../views/math.js";
import {stepList} from "../../views/steps.js";
import {drawDiagram} from "./diagram-pad.js";
import type {Problem} from "./paper.js";
import {letterOf, type Part, type Sketch} from "./part.js";
import type {Option} from "./parts/choice.js";

/** Pixels. Two options stand side by side on a phone. */
export const OPTION_WIDTH = 160;

/** A short symbol with its bracket and its value or punctuation, longer TeX, an edition or a count of bars, or other text. */
const PIECE = /(\()?\$([^$]{1,24})\$( = [^ $]+|[.,;:?)]+)?|\$([^$]+)\$|(318-\d\d|\d+ [#Ø]\d+)|[a-z ]+|[^$]/gi;

/** An author's words, whose `$…$` is typeset. Never give it what a reader typed. */
export function prose(text: Words, system: UnitSystem): Element {
  const pieces = [...write(text, system).matchAll(PIECE)].map(([plain, bracket, short, tail, long, name]) => {
    if (long) return math(long);
    return short || name ? html`<span class="unbroken">${bracket}${short ? math(short) : name}${tail}</span>` : plain;
  });
  const element = html`<span></span>`;
  element.append(...pieces);
  element.normalize();
  return element;
}

export function sketchOf(sketch: Sketch, system: UnitSystem, label: string, width = PHONE_WIDTH): Element {
  const picture = new Picture();
  picture.paint(width, system, sketch);
  picture.element.ariaLabel = label;
  return html`<div class="drawing sketch">${picture.element}</div>`;
}

export function situationOf({situation, sketch, givens}: Problem, system: UnitSystem): Element {
  if (givens) return givens(system);
  return html`<div class="situation"><p>${prose(situation, system)}</p>${sketch ? sketchOf(sketch, system, "A sketch of the problem") : null}</div>`;
}

export function questionOf(part: Part, {parts}: Problem, system: UnitSystem): Element {
  const letter = parts.length > 1 ? html`<strong>(${letterOf(parts.indexOf(part))})</strong> ` : null;
  return html`<p>${letter}${prose(part.question, system)}</p>`;
}

export const unitOf = (part: Part, system: UnitSystem): string =>
  part.kind === "number" ? shownUnit(part.answer.unit, system) : "";

export function optionOf({say, sketch}: Option, system: UnitSystem): Element {
  return sketch ? sketchOf(sketch, system, plainText(write(say, system)), OPTION_WIDTH) : prose(say, system);
}

export function answerOf(part: Part, system: UnitSystem): Element {
  const diagram =
    part.kind === "diagram" &&
    sketchOf((canvas) => drawDiagram(canvas, part, {solved: true}), system, "The right diagram");
  return html`<div><p class="answer">${prose(part.key(), system)}</p>${diagram || null}</div>`;
}

export function workingOf(part: Part, system: UnitSystem): Element {
  const endsInAnswer = part.kind === "number" && part.steps.at(-1)?.value === part.answer.value;
  return html`<div class="working">${part.steps.length ? stepList(part.steps, system) : null}${endsInAnswer ? null : answerOf(part, system)}</div>`;
}
