// npm run bench [-- filter …]. docs/performance.md gives the method.
import {readdirSync} from "node:fs";
import type {Measurement} from "./measurement.js";

const PER_PAGE = ["first-visit.bench.ts", "pages.bench.ts"];

const filters = process.argv.slice(2);
const suites = readdirSync(new URL(".", import.meta.url)).filter((file) => file.endsWith(".bench.ts"));
const named = suites.filter((file) => filters.includes(file.replace(".bench.ts", "")));
const pageFilters = filters.filter((filter) => !suites.includes(`${filter}.bench.ts`));

for (const suite of named.length ? named : pageFilters.length ? PER_PAGE : suites) {
  const {default: measure} = (await import(`./${suite}`)) as {
    default: (filters: string[]) => AsyncIterable<Measurement>;
  };
  for await (const {name, value, unit, limit, note = ""} of measure(pageFilters)) {
    const isOver = !(value <= limit);
    console.log(
      `${isOver ? "OVER" : "ok  "} ${name.padEnd(54)} ${value.toFixed(unit === "×" || unit === "%" ? 2 : 0).padStart(6)} ${unit.padEnd(2)} (limit ${limit})  ${note}`,
    );
    if (isOver) process.exitCode = 1;
  }
}
