// The state of one lesson: its inputs, its last good result, and what is wrong, if anything.
import type {Calculator, ResultOf} from "../../engine/core/calculator.js";
import {InputError} from "../../engine/core/errors.js";
import type {Inputs, Values, ValuesOf} from "../../engine/core/inputs.js";
import {openingCases, type Cases} from "../../engine/core/opening.js";
import {readInputs, withStandIns} from "../../engine/core/read-input.js";
import {wordedIn} from "../../engine/core/result.js";
import type {UnitSystem} from "../../engine/core/units.js";
import type {Words} from "../../engine/core/words.js";
import {onUnitSystem, unitSystem} from "./unit-system.js";

export type NoSettings = Record<never, never>;

/** What every figure, chart and table is drawn from. */
export type Scene<C extends Calculator = Calculator, S extends Inputs = NoSettings> = ResultOf<C> & {
  readonly settings: ValuesOf<S>;
  readonly system: UnitSystem;
  set(changes: Partial<ValuesOf<C["inputs"]> & ValuesOf<S>>): void;
};

/** "edit" is a small change, "draft" one that is still being typed, and "load" replaces the whole case. */
export type Change = "draft" | "edit" | "load" | "restore" | "display";

export type Typing = Extract<Change, "draft" | "edit">;

export class Store {
  /** The calculator's inputs, and the page's own settings. */
  readonly declared: Inputs;
  readonly opening: Cases;
  values: Values;
  /** From the last values that could be computed. */
  scene: Scene;
  error?: Error;
  /** Counts loads, which discard whatever is half-typed in the fields. */
  loads = 0;
  /** How the values last changed. */
  change: Change = "restore";
  private readonly badFields = new Set<object>();
  private readonly listeners = new Set<(change: Change) => void>();

  constructor(
    readonly calculator: Calculator,
    readonly settings: Inputs = {},
    {start, metricStart}: {start?: Values; metricStart?: Values} = {},
    /** Tells a page's second lesson from its first, in the address. */
    readonly key = "",
  ) {
    this.declared = {...calculator.inputs, ...settings};
    this.opening = openingCases(calculator, this.declared, start, metricStart);
    this.values = this.start;
    this.scene = this.sceneOf(this.values);
    onUnitSystem(() => {
      const system = unitSystem();
      const isUntouched = this.values === this.opening[system === "SI" ? "US" : "SI"] && !this.stale;
      this.scene = {...this.scene, ...wordedIn(this.scene, system), system};
      if (isUntouched && this.values !== this.start) this.replace(this.start, "restore");
      else this.notify("display");
    });
  }

  /** The case that the page opens with, in the reader's units. */
  get start(): Values {
    return this.opening[unitSystem()];
  }

  /** The results on show do not belong to what the fields say. */
  get stale(): boolean {
    return this.error !== undefined || this.badFields.size > 0;
  }

  set(changes: Partial<Values>, change: Typing = "edit"): void {
    this.adopt({...this.values, ...changes} as Values, change);
  }

  /** Replaces the calculator's inputs; those left out take their defaults. Back undoes it. */
  load(given: Values): void {
    this.replace({...this.values, ...readInputs(this.calculator.inputs, given)}, "load");
  }

  /** Replaces inputs and settings alike. */
  replace(values: Values, change: "load" | "restore"): void {
    this.loads++;
    this.badFields.clear();
    this.adopt(values, change);
  }

  markField(field: object, isBad: boolean): void {
    if (isBad === this.badFields.has(field)) return;
    if (isBad) this.badFields.add(field);
    else this.badFields.delete(field);
    this.notify("display");
  }

  /** Returns a function that stops listening. */
  subscribe(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Throws InputError. */
  sceneOf(values: Values): Scene {
    const pick = (inputs: Inputs): Values =>
      Object.fromEntries(Object.entries(values).filter(([name]) => name in inputs));
    const settings = readInputs(this.settings, pick(this.settings));
    const result = this.calculator.run(pick(this.calculator.inputs));
    return {
      ...(unitSystem() === "US" ? result : wordedIn(result, "SI")),
      held: result.held,
      settings,
      system: unitSystem(),
      set: (changes) => this.set(changes),
    };
  }

  private adopt(values: Values, change: Change): void {
    this.values = withStandIns(this.declared, values);
    this.change = change;
    try {
      this.scene = this.sceneOf(this.values);
      this.error = undefined;
    } catch (error) {
      if (!(error instanceof InputError)) console.error(error);
      this.error =
        error instanceof InputError ? error : new Error(`This case could not be computed: ${(error as Error).message}`);
    }
    this.notify(change);
  }

  private notify(change: Change): void {
    for (const listener of this.listeners) listener(change);
  }
}

export interface Captioned<S> {
  /** Says what is shown, and gives any sign convention. */
  readonly caption: Words | ((scene: S) => Words);
  /** Prints on the calculation sheet, as a lesson's first figure always does. */
  readonly onSheet?: boolean;
}
