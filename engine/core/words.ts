// Text that holds its quantities, and is written out only when the reader's units are known.
import {formatQuantity} from "./format.js";
import {withReleasedQuantities} from "./released-text.js";
import {shownUnit, type Unit, type UnitSystem} from "./units.js";

/** A number with its unit. A term is one too. */
export interface Amount {
  readonly value: number;
  readonly unit: Unit;
  /** Significant ones, when it is written in words; 4 unless given. */
  readonly figures?: number;
}

/** A program may take an input's help, an option's label or a step's note for a string, as release 0.1.0 gave them. */
abstract class Text {
  toString(this: Words): string {
    return write(this);
  }

  toJSON(this: Words): string {
    return write(this);
  }
}

class Phrase extends Text {
  constructor(
    readonly parts: readonly string[],
    readonly items: readonly (Words | number)[],
  ) {
    super();
  }
}

class Either extends Text {
  constructor(
    readonly US: Words,
    readonly SI: Words,
  ) {
    super();
  }
}

export type Words = string | Amount | Phrase | Either;

export const amount = (value: number, unit: Unit, figures?: number): Amount => ({value, unit, figures});

/** words`Thicken the slab to ${amount(7, "in")}.` A plain template cannot hold a quantity. */
export const words = (parts: TemplateStringsArray, ...items: (Words | number)[]): Words => new Phrase(parts, items);

/** Where the wording itself differs: either("a foot", "a metre"). */
export const either = (US: Words, SI: Words): Words => new Either(US, SI);

/** Leaves out whatever is empty or false. */
export function joined(list: readonly (Words | false | null | undefined)[], separator: string): Words {
  const items = list.filter((item): item is Words => !!item);
  return items.length ? new Phrase(["", ...items.slice(1).map(() => separator), ""], items) : "";
}

/** A source's own value, which keeps its unit, and has SI beside it for a reader who works in SI. */
export function asPrinted(value: number, unit: Unit, figures?: number): Words {
  const own = amount(value, unit, figures);
  if (shownUnit(unit, "SI") === unit) return own;
  return either(
    own,
    words`${formatQuantity(value, unit, "US", figures).replace("\u00a0", "\u202f")} (${amount(value, unit, Math.min(figures ?? 4, 4))})`,
  );
}

export function write(text: Words, system: UnitSystem = "US"): string {
  if (typeof text === "string") return withReleasedQuantities(text, system);
  if ("unit" in text) return formatQuantity(text.value, text.unit, system, text.figures);
  if ("US" in text) return write(text[system], system);
  let written = text.parts[0] ?? "";
  text.items.forEach((item, index) => {
    written += (typeof item === "number" ? item : write(item, system)) + (text.parts[index + 1] ?? "");
  });
  return written;
}

/** The quantities that it holds, in either wording. */
export function amountsIn(text: Words | number): Amount[] {
  if (typeof text === "string") return [];
  if (typeof text === "number") return [amount(text, "")];
  if ("unit" in text) return [text];
  return ("US" in text ? [text.US, text.SI] : text.items).flatMap(amountsIn);
}
