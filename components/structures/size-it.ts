// The verdict on a whole structure, and the button that sizes it.
import {html} from "npm:htl";
import type {Calculator, ResultOf} from "../../engine/core/calculator.js";
import {formatQuantity} from "../../engine/core/format.js";
import type {Inputs} from "../../engine/core/inputs.js";
import type {Sizing} from "../../engine/structures/shared/sizing.js";
import {live} from "../core/live.js";
import {setText} from "../core/rich-text.js";
import type {Scene} from "../core/store.js";
import type {Lesson} from "../lesson/lesson.js";
import {governing, ratioText} from "../views/checks.js";
import {lazyButton} from "../views/lazy-button.js";
import type {Runner} from "../views/runner.js";

function verdict({checks}: Scene): string {
  const [worst, failing] = [governing(checks), checks.filter(({pass}) => !pass).length];
  const tally = failing
    ? `✗ ${failing} of ${checks.length} checks ${failing === 1 ? "fails" : "fail"}.`
    : `✓ All ${checks.length} checks pass.`;
  return worst
    ? `${tally} “${worst.name}” governs: ${ratioText(worst)}${worst.ratio === null ? "" : " of what is allowed"}.`
    : "";
}

export function sizeIt<C extends Calculator, S extends Inputs>(
  {store}: Lesson<C, S>,
  sizingOf: (inputs: ResultOf<C>["inputs"]) => Sizing<string>,
): Element {
  const [standing, outcome] = [html`<p class="verdict"></p>`, html`<p role="status"></p>`];
  const words = html`<div>${standing}${outcome}</div>`;
  let search: Runner | undefined;
  /** What the last search found, and the case that it is true of. */
  let report: {values: object; write(scene: Scene): string} | undefined;

  /** Cubic yards. Only two sized cases can be compared: sizes that were typed may have had any amount to spare. */
  let lastLeast: number | undefined;

  const size = async (): Promise<void> => {
    const [{runner}, {leastConcrete}] = await Promise.all([
      import("../views/runner.js"),
      import("../../engine/structures/shared/sizing.js"),
    ]);
    search ??= runner(outcome);
    words.append(search.element);
    search.run(async (pace) => {
      if (store.stale) throw new Error("Correct the marked entry first.");
      const [asked, before] = [store.values, store.scene];
      const {sizes, failures, isCertain} = await leastConcrete(sizingOf(before.inputs), pace);
      if (store.values !== asked) throw new Error("The inputs changed during the search. Size it again.");
      const values = {...asked, ...sizes};
      const [least, earlier] = [Number(store.sceneOf(values).outputs.concreteVolume), lastLeast];
      if (failures.length === 0) lastLeast = least;
      const volume = (value: number, {system}: Scene): string => formatQuantity(value, "yd³", system, 3);
      const compared = (scene: Scene): string =>
        earlier === undefined
          ? "To price a change, make it and size again."
          : `The last case that you sized took ${volume(earlier, scene)}.`;
      report = {
        values,
        write: (scene) =>
          failures.length
            ? `No practical size passes, so the nearest is shown. What prevents it: ${failures.map(({name}) => `“${name}”`).join(", ")}. Change the loads, the soil or the materials.`
            : `${isCertain ? "The least that passes" : "The least that passes, among the sizes near it,"} takes ${volume(least, scene)} of concrete. ${compared(scene)} Back restores your sizes.`,
      };
      store.replace(values, "load");
    });
  };

  const element = html`<div class="size-it">${lazyButton("Size it", size)}${words}</div>`;
  return live(store, element, (scene) => {
    setText(standing, verdict(scene));
    standing.classList.toggle(
      "fails",
      scene.checks.some(({pass}) => !pass),
    );
    setText(outcome, report?.values === store.values ? report.write(scene) : "");
  });
}
