// A part that is answered with a design. Any that passes is right, and is set against the lightest.
import {attempt} from "../../../../engine/core/cases.js";
import {InputError} from "../../../../engine/core/errors.js";
import {valueIn, type Term} from "../../../../engine/core/expression.js";
import {formatNumber} from "../../../../engine/core/format.js";
import {Sheet, type Check, type Step} from "../../../../engine/core/sheet.js";
import type {Unit} from "../../../../engine/core/units.js";
import {amount, either, joined, words, type Words} from "../../../../engine/core/words.js";
import type {Mark} from "../../../../engine/tools/practice/marking.js";
import {Unanswered, type Markable, type Question} from "../part.js";

export interface Field<Value = unknown> {
  readonly label: string;
  readonly options: readonly Value[];
  say(value: Value): Words;
}

export const among = <Value>(label: string, options: readonly Value[], say: (value: Value) => Words): Field<Value> => ({
  label,
  options,
  say,
});

/** A field of numbers, which are in `unit` whatever the system. */
export const sizes = (label: string, unit: Unit, options: readonly number[]): Field<number> =>
  among(label, options, (value) => amount(value, unit));

export interface DesignQuestion<Design> extends Question {
  readonly fields: {readonly [Name in keyof Design]: Field<Design[Name]>};
  /** Writes the design's checks on the sheet, and returns what makes it heavy: its steel, say, or its concrete. */
  judge(design: Design, sheet: Sheet): Term;
  /** The one that the working arrives at. */
  readonly worked: NoInfer<Design>;
  /** By the start of a check's name: the misconception that makes a design miss it. */
  readonly replies: Readonly<Record<string, Words>>;
}

export interface Verdict {
  readonly entries: readonly string[];
  readonly missed: readonly Check<Words>[];
  /** Absent where it cannot be built at all. */
  readonly weight?: Term;
  readonly refusal?: Words;
}

export interface DesignPart extends Markable, Pick<DesignQuestion<never>, "replies"> {
  readonly kind: "design";
  /** Each entry is a place among a field's options. */
  readonly fields: readonly Field[];
  readonly worked: readonly string[];
  verdicts(): readonly Verdict[];
}

const passes = ({weight, missed}: Verdict): boolean => weight !== undefined && missed.length === 0;
const isAlike = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === "number" && typeof b === "number" && Math.abs(a - b) <= 1e-9 * Math.abs(a));

function missText(
  {name, metricName = name, demand, capacity, unit}: Check<Words>,
  replies: DesignPart["replies"],
): Words {
  const reply = Object.entries(replies).find(([start]) => name.startsWith(start))?.[1];
  const miss = words`It misses “${either(name, metricName)}”: ${amount(demand, unit)} is more than ${amount(capacity, unit)}.`;
  return joined([miss, reply], " ");
}

export function designPart<Design>(asked: DesignQuestion<Design>, steps: readonly Step[]): DesignPart {
  const named = Object.entries<Field>(asked.fields as Record<string, Field>);
  const fields = named.map(([, field]) => field);
  const verdictOf = (entries: readonly string[]): Verdict => {
    const design = Object.fromEntries(named.map(([name, {options}], index) => [name, options[Number(entries[index])]]));
    const sheet = new Sheet();
    const weight = attempt(() => asked.judge(design as Design, sheet));
    if (weight instanceof InputError) return {entries, missed: [], refusal: weight.held};
    return {entries, weight, missed: sheet.checks.filter(({pass}) => !pass)};
  };
  let judged: Verdict[] | undefined;
  const verdicts = (): Verdict[] =>
    (judged ??= fields
      .reduce<string[][]>(
        (starts, {options}) => starts.flatMap((start) => options.map((_, place) => [...start, String(place)])),
        [[]],
      )
      .map(verdictOf));
  const lightest = (): Verdict =>
    verdicts()
      .filter(passes)
      .reduce((best, other) => (Number(other.weight?.value) < Number(best.weight?.value) ? other : best));
  const described = (entries: readonly string[]): Words =>
    joined(
      fields.map(
        (field, index) => words`${field.label.toLowerCase()} ${field.say(field.options[Number(entries[index])])}`,
      ),
      ", ",
    );
  const worked = named.map(([name, {options}]) =>
    String(options.findIndex((option) => isAlike(option, asked.worked[name as keyof Design]))),
  );

  const markPassing = (weight: Term): Mark => {
    const least = lightest().weight ?? weight;
    const excess = weight.value / valueIn(least, weight.unit) - 1;
    const against =
      excess < 1e-6
        ? "none on offer is lighter"
        : words`that is ${formatNumber(100 * excess, 2)}% more than the lightest, which has ${least}`;
    return {isRight: true, remark: words`It passes every check. ${weight.label}: ${weight}, and ${against}.`};
  };
  return {
    question: asked.question,
    hints: asked.hints,
    replies: asked.replies,
    kind: "design",
    fields,
    worked,
    verdicts,
    steps,
    mark(entries) {
      const blank = fields.find(({options}, index) => options[parseInt(entries[index] ?? "")] === undefined);
      if (blank) throw new Unanswered(`Choose the ${blank.label.toLowerCase()} first.`);
      const {weight, missed, refusal = ""} = verdictOf(entries);
      if (!weight) return {isRight: false, remark: words`That cannot be built: ${refusal}.`};
      if (missed.length === 0) return markPassing(weight);
      const worst = missed.toSorted((a, b) => (b.ratio ?? 1e99) - (a.ratio ?? 1e99));
      const more = missed.length > 3 && `It misses ${missed.length - 3} more.`;
      return {
        isRight: false,
        remark: joined([...worst.slice(0, 3).map((check) => missText(check, asked.replies)), more], " "),
      };
    },
    key() {
      const best = lightest();
      const isBest = Number(verdictOf(worked).weight?.value) <= Number(best.weight?.value) * (1 + 1e-9);
      return words`Any design that passes, such as ${described(worked)}. ${isBest ? "None is lighter." : words`The lightest has ${described(best.entries)}.`}`;
    },
    flaw() {
      if (worked.includes("-1")) return "the worked design is not on offer";
      const verdict = verdictOf(worked);
      return passes(verdict)
        ? undefined
        : `the worked design misses ${verdict.missed[0]?.name ?? String(verdict.refusal)}`;
    },
  };
}
