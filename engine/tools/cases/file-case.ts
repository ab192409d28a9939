// What reading a file of cases gives.
import type {Inputs} from "../../core/inputs.js";
import type {UnitSystem} from "../../core/units.js";
import {assumedUnits} from "./column-units.js";

export interface FileCase {
  /** The spreadsheet row, where the file is a table. */
  readonly row?: number;
  readonly label?: string;
  readonly given: unknown;
  /** The units of its bare numbers; US unless given. */
  readonly bareIn?: UnitSystem;
  /** Why the row could not be read. */
  readonly error?: string;
  readonly warnings?: readonly string[];
}

export interface CaseFile {
  readonly cases: readonly FileCase[];
  /** Everything that was skipped or assumed. */
  readonly notes: readonly string[];
  /** Assumptions that may well be wrong. The cases that rest on one carry it too. */
  readonly warnings: readonly string[];
}

/** How to take a number that has no unit. */
export interface BareReading {
  readonly bareIn: UnitSystem;
  /** The units of messages. */
  readonly system: UnitSystem;
}

/** Completes "…, although". Where SI was asked for, there is nothing to doubt. */
export function whyMetric({bareIn, system}: BareReading, hasMetricUnits: boolean): string | undefined {
  if (bareIn === "SI") return undefined;
  return hasMetricUnits ? "the file has metric units" : system === "SI" ? "the site is in SI" : undefined;
}

/** Gathers the warnings about bare numbers where the reader may have meant SI. */
export class BareNumbers {
  private readonly found = new Map<string, string>();

  /** `reason` completes "…, although". With none, bare numbers are no cause for doubt. */
  constructor(
    private readonly inputs: Inputs,
    private readonly reason: string | undefined,
  ) {}

  warningsFor(name: string, value: unknown, {barSeries}: Readonly<Record<string, unknown>>): string[] {
    const input = this.reason && Object.hasOwn(this.inputs, name) ? this.inputs[name] : undefined;
    // A case that names its series has said what a bar's number means.
    if (input?.kind === "choice" && barSeries !== undefined) return [];
    const units = input ? assumedUnits(input, value).join(" and ") : "";
    if (!units) return [];
    const key = `${name} ${units}`;
    if (!this.found.has(key))
      this.found.set(key, `${name} has no unit, and was read in ${units}, although ${this.reason}.`);
    return [this.found.get(key) ?? ""];
  }

  get warnings(): string[] {
    return [...this.found.values()];
  }
}
