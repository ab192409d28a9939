// Buttons that put a new load or support where the beam has most room for it.
import {html} from "npm:htl";
import {clearStretch} from "../../engine/beams/clear-stretch.js";
import {MOST_ROWS, namedLoads, type WorkbenchValues} from "../../engine/beams/workbench-inputs.js";
import type {Store} from "../core/store.js";
import {snap} from "../drawing/snap.js";

interface Addition {
  readonly label: string;
  readonly input: "pointLoads" | "spreadLoads" | "couples" | "supports";
  /** `along` gives the place at a share of the clear stretch. */
  row(along: (share: number) => number): number[];
}

const ADDITIONS: readonly Addition[] = [
  {label: "Point load", input: "pointLoads", row: (along) => [along(0.5), snap(6, 0.5, "kip")]},
  {label: "Partial load", input: "spreadLoads", row: (along) => [along(0.2), along(0.8), intensity(1), intensity(1)]},
  {label: "Trapezoid", input: "spreadLoads", row: (along) => [along(0.2), along(0.8), intensity(0.5), intensity(2)]},
  {label: "Couple", input: "couples", row: (along) => [along(0.5), snap(20, 1, "kip·ft")]},
  {label: "Support", input: "supports", row: (along) => [along(0.5)]},
];

function intensity(size: number): number {
  return snap(size, 0.05, "kip/ft");
}

export function addButtons(store: Store): Element {
  // The fields, and not the last good result: a new support may be what makes the beam stand.
  const values = (): WorkbenchValues => store.values as unknown as WorkbenchValues;
  const add = ({input, row}: Addition): void => {
    const beam = values();
    const loads = namedLoads(beam).filter((named) => named.input !== "uniformLoad");
    const [from, to] = clearStretch(
      beam.length,
      beam.supports.map(([x]) => x),
      input === "supports" ? [] : loads.map(({load}) => load),
    );
    const step = to - from > 2 ? 0.25 : 0.01;
    store.set({[input]: [...beam[input], row((share) => snap(from + share * (to - from), step, "ft"))]});
  };
  const buttons = ADDITIONS.map((addition) => {
    const button =
      html`<button type="button" onclick=${() => add(addition)}>+ ${addition.label}</button>` as HTMLButtonElement;
    const show = (): void => void (button.disabled = values()[addition.input].length >= MOST_ROWS);
    store.subscribe(show);
    show();
    return button;
  });
  return html`<div role="group" aria-label="Add to the beam" style="display: flex; flex-wrap: wrap; gap: 0.3rem">${buttons}</div>`;
}
