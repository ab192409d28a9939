// Where a reader answers each kind of part. Every field holds one entry, as text.
import {html} from "npm:htl";
import {writeEntry} from "../../../engine/core/entry.js";
import {at, pairs} from "../../../engine/core/numeric.js";
import {shownUnit, type UnitSystem} from "../../../engine/core/units.js";
import {write} from "../../../engine/core/words.js";
import {PHONE_WIDTH} from "../../drawing/canvas.js";
import {Picture} from "../../drawing/picture.js";
import {drawDiagram} from "./diagram-pad.js";
import {Unanswered, type Part} from "./part.js";
import {capitalOf} from "./parts/choice.js";
import {SHAPES, type DiagramPart, type Shape} from "./parts/diagram.js";
import {readNumber} from "./parts/number.js";
import type {RankPart} from "./parts/rank.js";
import {optionOf, prose, unitOf} from "./statement.js";

/** The fields of one part, which write to `entries` and then call `changed`. */
interface Desk {
  readonly entries: string[];
  readonly system: UnitSystem;
  changed(): void;
}

function following(field: Element, index: number, {entries, changed}: Desk): HTMLInputElement {
  const input = Object.assign(field, {value: entries[index] ?? ""}) as HTMLInputElement;
  input.addEventListener("input", () => {
    entries[index] = input.value;
    changed();
  });
  return input;
}

const textBox = (label: string, index: number, desk: Desk): HTMLInputElement =>
  following(html`<input type="text" aria-label=${label} autocomplete="off" spellcheck="false">`, index, desk);

const labelled = (label: string, field: Element): Element =>
  html`<label class="tool-field"><span>${label}</span>${field}</label>`;

function list(
  label: string,
  options: readonly (readonly [value: string, text: string])[],
  index: number,
  desk: Desk,
): Element {
  const select = html`<select>${options.map(([value, text]) => html`<option value=${value}>${text}</option>`)}</select>`;
  return labelled(label, following(select, index, desk));
}

const byPlace = (texts: readonly string[]): [string, string][] => [
  ["", "…"],
  ...texts.map((text, place): [string, string] => [String(place), text]),
];

const optionsClass = (part: Part): string =>
  part.kind === "choice" && part.options.some(({sketch}) => sketch) ? "options pictures" : "options";

export const lettered = (part: Part, items: readonly Element[]): Element =>
  html`<div class=${optionsClass(part)}>${items.map((item, index) => html`<div><strong>${capitalOf(index)}</strong>${item}</div>`)}</div>`;

function rankFields(part: RankPart, desk: Desk): Element[] {
  const {items} = part;
  const options = byPlace(items.map((_, index) => capitalOf(index)));
  const nameOf = (index: number): string => (index === 0 ? "Greatest" : index === items.length - 1 ? "Least" : "Next");
  return [
    lettered(
      part,
      items.map((item) => prose(item, desk.system)),
    ),
    ...items.map((_, index) => list(nameOf(index), options, index, desk)),
  ];
}

function diagramFields(part: DiagramPart, {entries, system, changed}: Desk): Element[] {
  const {ordinates, stations, unit} = part;
  const valueOf = (index: number): number => {
    try {
      return readNumber(entries[index] ?? "", unit, system);
    } catch (error) {
      if (error instanceof Unanswered) return 0;
      throw error;
    }
  };
  const paint = (): void => {
    const shapes = stations.slice(1).map((_, index) => (entries[ordinates.length + index] || "straight") as Shape);
    const drawn = {values: ordinates.map((_, index) => valueOf(index)), shapes};
    picture.paint(PHONE_WIDTH, system, (canvas) => drawDiagram(canvas, part, {drawn, move}));
  };
  const desk = {entries, system, changed: () => (paint(), changed())};
  const move = (index: number, value: number): void => {
    entries[index] = at(boxes, index).value = writeEntry(value, unit, system);
    desk.changed();
  };
  const picture: Picture = new Picture(paint);
  picture.element.ariaLabel = `Your ${part.of} diagram`;
  const boxes = ordinates.map(({label}, index) =>
    Object.assign(textBox(`The ${part.of} ${label}`, index, desk), {placeholder: "0"}),
  );
  const options = Object.entries(SHAPES).map(([shape, text]) => [shape === "straight" ? "" : shape, text] as const);
  paint();
  return [
    html`<div class="pad"><div class="drawing sketch">${picture.element}</div><div>
      <p class="tool-note">Drag the rings or type the values, in ${shownUnit(unit, system)}. Then give each stretch its shape.</p>
      <div class="tool-fields">${ordinates.map(({label}, index) => labelled(label, at(boxes, index)))}</div>
      <div class="tool-fields">${pairs(stations).map(([a, b], index) => list(`${a.name} to ${b.name}`, options, ordinates.length + index, desk))}</div>
    </div></div>`,
  ];
}

export function fieldsOf(part: Part, desk: Desk): Element[] {
  const {entries, system, changed} = desk;
  switch (part.kind) {
    case "number":
      return [textBox("Your answer", 0, desk), html`<span>${unitOf(part, system)}</span>`];
    case "choice": {
      const options = part.options.map((option, index) => {
        const pick = (): void => {
          entries[0] = String(index);
          changed();
        };
        return html`<label><input type="radio" name="option" checked=${entries[0] === String(index)} oninput=${pick}><strong>${capitalOf(index)}</strong>${optionOf(option, system)}</label>`;
      });
      return [html`<div class=${optionsClass(part)} role="radiogroup" aria-label="Your answer">${options}</div>`];
    }
    case "rank":
      return rankFields(part, desk);
    case "design":
      return part.fields.map(({label, options, say}, index) =>
        list(label, byPlace(options.map((option) => write(say(option), system))), index, desk),
      );
    case "diagram":
      return diagramFields(part, desk);
  }
}
