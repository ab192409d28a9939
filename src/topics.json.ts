// The lessons, for problem sets and progress. Their calculators come with the inputs of their worked examples.
import {calculators} from "../engine/catalog.js";
import {chapters} from "../scripts/book.js";
import {recordsOf, subjectsWithRecords} from "../scripts/verification.js";

const examples = (await Promise.all(subjectsWithRecords().map(recordsOf))).flatMap((records) => records.examples);
// A set in SI starts from the metric case instead.
const basesOf = (id: string): unknown[] =>
  examples
    .filter(({calculator, system}) => calculator === id && !system)
    .map(({inputs}) => inputs)
    .slice(0, 3);

const topics = chapters().map(({title, pages}) => ({
  title,
  lessons: pages.map(({path, title, needs}) => ({
    path,
    title,
    needs,
    calculators: calculators.filter(({page}) => page === path).map(({id, title}) => ({id, title, bases: basesOf(id)})),
  })),
}));

process.stdout.write(JSON.stringify(topics));
