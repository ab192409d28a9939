// The calculators that a problem set can draw on, each with the inputs of its worked examples.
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
  calculators: pages
    .flatMap(({path}) => calculators.filter(({page}) => page === path))
    .map(({id, title, page}) => ({id, title, page, bases: basesOf(id)})),
}));

process.stdout.write(JSON.stringify(topics));
