// Takes a page's lessons through every slider end, list option and thing to try, with no browser.
import {InputError} from "../../engine/core/errors.js";
import {writingIn} from "../../engine/core/format.js";
import {JUNK} from "../../scripts/audit-in-page.js";
import {runCells} from "./cells.js";
import {recordedLesson} from "./recorded-lesson.js";

function stopsOf(input, start) {
  if (input.kind === "number") return input.slider.slice(0, 2);
  if (input.kind === "choice") return Object.keys(input.options);
  return start.flatMap((row, index) =>
    input.columns.flatMap(({options = {}}, column) =>
      Object.keys(options).map((option) => start.with(index, row.with(column, option))),
    ),
  );
}

function casesOf({store: {declared, start}, tries}) {
  const ends = Object.entries(declared).flatMap(([name, input]) =>
    stopsOf(input, start[name])
      .filter((value) => value !== start[name])
      .map((value) => ({name: `${name} = ${value}`, values: {...start, [name]: value}})),
  );
  return [{name: "as it opens", values: start}, ...ends, ...tries];
}

/** The first lost number or broken view in some text, data or markup, with the way to it. */
function flawIn(shown) {
  if (typeof shown === "number") return Number.isFinite(shown) ? undefined : `: ${shown}`;
  if (typeof shown === "string") return JUNK.test(shown) ? `: ${shown.slice(0, 200)}` : undefined;
  if (shown instanceof Node) {
    const broken = shown.querySelector?.(".view-error");
    return broken ? `: ${broken.textContent}` : flawIn(shown.outerHTML ?? shown.textContent);
  }
  for (const key in shown) {
    const flaw = flawIn(shown[key]);
    if (flaw) return `.${key}${flaw}`;
  }
}

function faultsOfViews(views, scene) {
  return views.flatMap(({name, show}) => {
    try {
      const flaw = flawIn(writingIn(scene.system, () => show(scene)));
      return flaw ? `${name} in ${scene.system}${flaw}` : [];
    } catch (error) {
      return `${name} in ${scene.system} throws: ${error.message}`;
    }
  });
}

function faultsOfCase({store, views}, values, displayed) {
  store.replace(values, "load");
  if (store.error) return store.error instanceof InputError ? [] : [store.error.message];
  // Some components follow the store for themselves, in the elements that the page displayed.
  window.dispatchEvent(new window.Event("loadpath:catch-up"));
  const flaw = flawIn(displayed);
  return [
    ...(flaw ? [`display${flaw}`] : []),
    ...["US", "SI"].flatMap((system) => faultsOfViews(views, {...store.scene, system})),
  ];
}

export async function sweep(markdown, path) {
  const lessons = [];
  const lesson = (...given) => lessons[lessons.push(recordedLesson(...given)) - 1].page;
  const displayed = await runCells(markdown, path, {"/components/lesson/lesson.js": {lesson}});
  const faults = lessons.flatMap((each) =>
    casesOf(each).flatMap(({name, values}) =>
      faultsOfCase(each, values, displayed).map((fault) => `${name}: ${fault}`),
    ),
  );
  return {faults, calculators: lessons.map(({store}) => store.calculator.id)};
}
