// The inputs in order of their effect on one result.
import {html} from "npm:htl";
import {EntryError} from "../../../engine/core/entry.js";
import {formatQuantity} from "../../../engine/core/format.js";
import {write} from "../../../engine/core/words.js";
import {rank, type SweepPoint} from "../../../engine/tools/study/studies.js";
import type {Store} from "../../core/store.js";
import {inputText} from "../../views/input-text.js";
import {amountField} from "./fields.js";
import {paragraph, studyTool, type Tool} from "./tool.js";

export function rankTool(store: Store): Tool {
  const shareField = amountField("Change");
  return studyTool(
    store,
    "Move each input down and up by the same share of itself, and see which matters most.",
    [],
    async ({study, variables, results}) => {
      const [{measure}, {system}] = [study, store.scene];
      const [percent, centre] = [shareField.read("share", "%", 10), measure.read(store.scene)];
      if (!(percent > 0 && percent < 100)) throw new EntryError("The change must lie between 0% and 100%.");
      if (centre === null) throw new EntryError(`${measure.label} does not exist in this case.`);
      const effects = await rank(study, variables, percent / 100);
      const reach =
        Math.max(...effects.flatMap(({trials}) => trials.map(({value}) => Math.abs((value ?? centre) - centre)))) || 1;
      const shown = (value: number): string => formatQuantity(value, measure.unit, system);
      const bar = ({value}: SweepPoint): Element => {
        const share = (50 * ((value ?? centre) - centre)) / reach;
        return html`<span class="swing"><span class=${share < 0 ? "down" : "up"} style=${{left: `${50 + Math.min(0, share)}%`, width: `${Math.abs(share)}%`}}></span></span>`;
      };
      const matters = ({swing}: {swing: number}): boolean => swing > 1e-9 * reach;
      const rows = effects.filter(matters).map(({variable, trials}) => {
        const sorted = trials.toSorted((a, b) => (a.value ?? centre) - (b.value ?? centre));
        const extremes = trials.length > 2 ? [...sorted.slice(0, 1), ...sorted.slice(-1)] : trials;
        return html`<li><strong>${variable.label}</strong>${extremes.map(
          (
            trial,
          ) => html.fragment`<span>${inputText(variable.input, typeof trial.at === "number" ? Number(trial.at.toPrecision(5)) : trial.at, system)}</span>${bar(trial)}
            <span title=${trial.reason && write(trial.reason, system)}>${trial.value === null ? "no answer" : shown(trial.value)}</span>`,
        )}</li>`;
      });
      const idle = effects.filter((effect) => !matters(effect)).map(({variable}) => variable.label);
      results.replaceChildren(
        paragraph(
          `The centre line is this case, ${shown(centre)}. An input of zero moves by a share of its slider, and a choice shows its extreme options.`,
        ),
        html`<ol class="ranking">${rows}</ol>`,
        idle.length ? paragraph(`No effect here: ${idle.join("; ")}.`) : "",
      );
    },
    [shareField.element],
  );
}
