// What the tabs of the what-if workspace share.
import {html} from "npm:htl";
import {EntryError} from "../../../engine/core/entry.js";
import type {Pace} from "../../../engine/core/pace.js";
import {write, type Words} from "../../../engine/core/words.js";
import {rank, usualRange, type Range, type Study} from "../../../engine/tools/study/studies.js";
import {
  isNumeric,
  measuresOf,
  variablesOf,
  type Measure,
  type Variable,
} from "../../../engine/tools/study/variables.js";
import type {Store} from "../../core/store.js";
import {unitSystem} from "../../core/unit-system.js";
import {runner} from "../../views/runner.js";
import {amountField, fieldRow, picker} from "./fields.js";

export interface Tool {
  readonly element: Element;
  /** Called when the tab is shown, and after the case or the units change. */
  refresh(): void;
}

export function paragraph(text: Words, className = "tool-note"): HTMLElement {
  return html`<p class=${className}>${write(text, unitSystem())}</p>`;
}

export interface VariableFields {
  readonly element: Element;
  read(offered: readonly Variable[], preferred: Variable | undefined): {variable: Variable; range: Range};
}

/** An input to vary, and its range. */
export function variableFields(label: string): VariableFields {
  const [which, from, to] = [picker<Variable>(label), amountField("From"), amountField("To")];
  return {
    element: fieldRow(which, from, to),
    read(offered, preferred) {
      const variable = which.choose(
        offered,
        offered.findIndex(({key}) => key === preferred?.key),
      );
      from.element.hidden = to.element.hidden = !isNumeric(variable);
      if (!isNumeric(variable)) return {variable, range: [0, 1]};
      const [low, high] = usualRange(variable, unitSystem());
      const range = [
        from.read(variable.key, variable.input.unit, low),
        to.read(variable.key, variable.input.unit, high),
      ] as const;
      if (range[0] >= range[1]) throw new EntryError("“From” must be less than “To”.");
      return {variable, range};
    },
  };
}

export interface StudyContext {
  readonly study: Study;
  readonly variables: readonly Variable[];
  /** The numbers that mattered most when the tab was opened, which make the best first study. */
  readonly leading: readonly Variable[];
  readonly results: HTMLElement;
}

/** A tab that studies one result of the live case, and runs again whenever the case or a field changes. */
export function studyTool(
  store: Store,
  lead: string,
  fields: readonly Element[],
  work: (context: StudyContext) => Promise<void>,
  extra: readonly Element[] = [],
): Tool {
  const watched = picker<Measure>("Result");
  const results = html`<div class="tool-results"></div>`;
  const task = runner(results);
  const form = html`<div>${fields}${fieldRow(watched, ...extra)}</div>`;
  let leading: Variable[] | undefined;
  const refresh = (): void =>
    task.run(async (pace: Pace) => {
      if (store.stale) throw new EntryError("The inputs do not make a valid case. Correct them in the panel first.");
      const {calculator, scene} = store;
      const study = {calculator, base: scene.inputs, measure: watched.choose(measuresOf(calculator, scene)), pace};
      const variables = variablesOf(calculator, scene.inputs);
      leading ??= (await rank(study, variables.filter(isNumeric), 0.1)).map(({variable}) => variable);
      return work({study, variables, leading, results});
    });
  form.addEventListener("change", refresh);
  return {element: html`<div>${paragraph(lead)}${form}${task.element}${results}</div>`, refresh};
}

/** A study can finish after its tab is left, when its results have no width. It is drawn again on return. */
export const widthOf = (results: Element): number => results.clientWidth || 600;
