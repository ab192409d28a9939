// Every symbol of every calculator's inputs, outputs and steps, chapter by chapter.
import type {Meaning} from "../components/tools/front/notation.js";
import {calculators} from "../engine/catalog.js";
import {termsOf} from "../engine/core/expression.js";
import {chapters} from "../scripts/book.js";

function meaningsOn(page: string): Meaning[] {
  return calculators
    .filter((calculator) => calculator.page === page)
    .flatMap((calculator) => {
      const declared = [...Object.values(calculator.inputs), ...Object.values(calculator.outputs)].filter(
        (each) => "symbol" in each,
      );
      const worked = calculator.run().steps.flatMap((step) => [step, ...termsOf(step.expression ?? 0)]);
      return [...declared, ...worked].map(({symbol, label, unit}) => ({symbol, label, unit, page}));
    });
}

/** Latin letters first, then Greek. */
const sortKey = ({symbol}: Meaning): string => symbol.replace(/^\\(bar|ell|text|mathrm)\W*/, "").replace(/^\\/, "zz");

const notation = chapters().map(({title, pages}) => {
  const distinct = new Map(
    pages
      .flatMap(({path}) => meaningsOn(path))
      .reverse()
      .map((meaning) => [`${meaning.symbol} ${meaning.label} ${meaning.unit}`, meaning]),
  );
  return {title, meanings: [...distinct.values()].sort((a, b) => sortKey(a).localeCompare(sortKey(b), "en"))};
});

process.stdout.write(JSON.stringify(notation));
