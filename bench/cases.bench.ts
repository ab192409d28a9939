// Ten times the rows should cost ten times the time and memory.
import {setImmediate} from "node:timers/promises";
import {setFlagsFromString} from "node:v8";
import {runInNewContext} from "node:vm";
import {coulombActive} from "../engine/earth/coulomb-active.js";
import {readCases} from "../engine/tools/cases/read-cases.js";
import {resultsTable} from "../engine/tools/cases/results-table.js";
import {median, type Measurement} from "./measurement.js";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc") as () => void;

/** It waits a turn first, since a finished async function holds its locals until then. */
async function heap(): Promise<number> {
  await setImmediate();
  collect();
  return process.memoryUsage().heapUsed;
}

async function cost(rows: number): Promise<{time: number; memory: number}> {
  const lines = Array.from(
    {length: rows},
    (_, row) => `wall ${row};${4 + (row % 17)}'-6";${100 + (row % 29)},5;${28 + (row % 11)}°`,
  );
  const file = new TextEncoder().encode(["Label;Height;Unit Weight (pcf);phi", ...lines].join("\n"));
  const [before, start] = [await heap(), process.cpuUsage()];
  const {cases} = await readCases(coulombActive, file);
  const table = await resultsTable(coulombActive, cases);
  const {user, system} = process.cpuUsage(start);
  const held = [lines, file, cases, table];
  const memory = ((await heap()) - before) / 1e6;
  held.length = 0;
  if (memory <= 0) throw new RangeError("the heap shrank, so an earlier run's rows were still in it");
  return {time: (user + system) / 1000, memory};
}

async function typical(rows: number): Promise<{time: number; memory: number}> {
  const runs = [];
  for (let run = 0; run < 3; run++) runs.push(await cost(rows));
  return {time: median(runs.map(({time}) => time)), memory: median(runs.map(({memory}) => memory))};
}

export default async function* measure(): AsyncGenerator<Measurement> {
  await typical(10_000);
  const [few, many] = [await typical(10_000), await typical(100_000)];
  for (const [name, unit] of [
    ["time", "ms"],
    ["memory", "MB"],
  ] as const) {
    const note = `${many[name].toFixed(0)} ${unit} against ${few[name].toFixed(1)} ${unit}`;
    yield {name: `100,000 cases against 10,000: ${name}`, value: many[name] / few[name], unit: "×", limit: 13, note};
  }
}
