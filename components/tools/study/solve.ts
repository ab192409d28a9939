// The input that brings a result to a target.
import {extent} from "npm:d3-array";
import {html} from "npm:htl";
import type {NumberInput} from "../../../engine/core/inputs.js";
import {amount, words, write} from "../../../engine/core/words.js";
import {solve} from "../../../engine/tools/study/studies.js";
import {isNumeric, type Variable} from "../../../engine/tools/study/variables.js";
import type {Store} from "../../core/store.js";
import {amountField} from "./fields.js";
import {sweepFigure} from "./sweep.js";
import {paragraph, studyTool, variableFields, widthOf, type Tool} from "./tool.js";

const MOST_SHOWN = 6;

export function solveTool(store: Store): Tool {
  const [varied, targetField] = [variableFields("Solve for"), amountField("Target")];
  return studyTool(
    store,
    "Find the value of one input that brings a result to a target.",
    [varied.element],
    async ({study, variables, leading, results}) => {
      const [chosen, {measure}] = [varied.read(variables.filter(isNumeric), leading[0]), study];
      const variable = chosen.variable as Variable<NumberInput>;
      const target = targetField.read(measure.key, measure.unit, measure.limit);
      if (target === undefined) return results.replaceChildren(paragraph("Type a target."));
      const {solutions, points} = await solve(study, variable, chosen.range, target);
      const answers = solutions.slice(0, MOST_SHOWN).map(({at, value, exact}) => {
        const outcome = words`${exact ? "gives" : "is where the result jumps over the target. There it is"} ${amount(value, measure.unit, 5)}`;
        const said = write(
          words`${variable.label} = ${amount(at, variable.input.unit, 5)} ${outcome}.`,
          store.scene.system,
        );
        return html`<p class="solution"><span>${said}</span><button type="button" class="primary" onclick=${() => store.load(variable.change(study.base, at))}>Use it</button></p>`;
      });
      const [low, high] = extent(points.flatMap(({value}) => value ?? []));
      const found =
        low === undefined
          ? "no case in it has an answer"
          : words`the result runs from ${amount(low, measure.unit)} to ${amount(high, measure.unit)}`;
      results.replaceChildren(
        ...(answers.length
          ? answers
          : [
              paragraph(
                words`No value in this range reaches the target: ${found}. Widen the range, or solve for another input.`,
                "solution",
              ),
            ]),
        solutions.length > MOST_SHOWN
          ? paragraph(`There are ${solutions.length - MOST_SHOWN} more. Narrow the range to see them.`)
          : "",
        ...sweepFigure(store, variable, chosen.range, measure, points, widthOf(results), target),
      );
    },
    [targetField.element],
  );
}
