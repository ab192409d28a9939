// Takes a page's lessons through every slider end, list option and thing to try, with no browser.
import {InputError} from "../../engine/core/errors.js";
import {wordedIn} from "../../engine/core/result.js";
import {JUNK} from "../../scripts/audit-in-page.js";
import {unroundInSI, usUnitIn} from "../support/us-units.js";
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

function casesOf({store: {declared, start, opening}, tries}) {
  const ends = Object.entries(declared).flatMap(([name, input]) =>
    stopsOf(input, start[name])
      .filter((value) => value !== start[name])
      .map((value) => ({name: `${name} = ${value}`, values: {...start, [name]: value}})),
  );
  const inBoth = [{name: "as it opens", cases: opening}, ...tries].flatMap(({name, cases}) => [
    {name, values: cases.US},
    ...(cases.SI === cases.US ? [] : [{name: `${name}, in SI`, values: cases.SI}]),
  ]);
  return [...inBoth, ...ends];
}

/** What a reader in SI would find in converted US numbers, or with US bars. */
function unroundCases({store: {declared, opening}, tries}) {
  return [{name: "as it opens", cases: opening}, ...tries].flatMap(({name, cases: {SI}}) => {
    const unround = [...unroundInSI(declared, SI), ...(SI.barSeries === "us" ? ["barSeries"] : [])];
    return unround.length ? `${name}: not metric in SI: ${unround}` : [];
  });
}

/** The first lost number, broken view or US unit in SI, in some text, data or markup, with the way to it. */
function flawIn(shown, system) {
  if (typeof shown === "number") return Number.isFinite(shown) ? undefined : `: ${shown}`;
  if (typeof shown === "string") {
    const flaw = JUNK.test(shown) ? shown.slice(0, 200) : system === "SI" && usUnitIn(shown);
    return flaw ? `: ${flaw}` : undefined;
  }
  if (shown instanceof Node) {
    const broken = shown.querySelector?.(".view-error");
    return broken
      ? `: ${broken.textContent}`
      : (flawIn(shown.outerHTML ?? shown.textContent) ?? flawIn(shown.textContent, system));
  }
  if (system && shown?.US !== undefined && shown.SI !== undefined) return flawIn(shown[system], system);
  for (const key in shown) {
    const flaw = flawIn(shown[key], system);
    if (flaw) return `.${key}${flaw}`;
  }
}

function faultsOfViews(views, scene) {
  return views.flatMap(({name, show}) => {
    try {
      const flaw = flawIn(show(scene), scene.system);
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
    ...["US", "SI"].flatMap((system) =>
      faultsOfViews(views, {...store.scene, ...wordedIn(store.scene, system), system}),
    ),
  ];
}

export async function openLessons(markdown, path) {
  const lessons = [];
  const lesson = (...given) => lessons[lessons.push(recordedLesson(...given)) - 1].page;
  const displayed = await runCells(markdown, path, {"/components/lesson/lesson.js": {lesson}});
  return {lessons, displayed};
}

export async function sweep(markdown, path) {
  const {lessons, displayed} = await openLessons(markdown, path);
  const faults = lessons.flatMap((each) =>
    casesOf(each).flatMap(({name, values}) =>
      faultsOfCase(each, values, displayed).map((fault) => `${name}: ${fault}`),
    ),
  );
  return {faults, unround: lessons.flatMap(unroundCases), calculators: lessons.map(({store}) => store.calculator.id)};
}
