// What an exercise writes on: the situation, its sketch, and then the working with the questions among it.
import type {Calculator, Given} from "../../../engine/core/calculator.js";
import {valueIn, type Notation, type Operand, type Term} from "../../../engine/core/expression.js";
import type {Values} from "../../../engine/core/inputs.js";
import {Sheet, type Remarks, type Step, type Working} from "../../../engine/core/sheet.js";
import {heldValue, type Unit, type UnitSystem} from "../../../engine/core/units.js";
import {amountsIn, type Amount, type Words} from "../../../engine/core/words.js";
import type {Part, Question, Sketch} from "./part.js";
import {choicePart, type ChoiceQuestion} from "./parts/choice.js";
import {designPart, type DesignQuestion} from "./parts/design.js";
import {diagramPart, type DiagramQuestion} from "./parts/diagram.js";
import {numberPart, type NumberQuestion} from "./parts/number.js";
import {rankPart, type RankQuestion} from "./parts/rank.js";

export interface Problem {
  readonly situation: Words;
  readonly sketch?: Sketch;
  /** A generated problem lists them, in place of a situation. */
  givens?(system: UnitSystem): Element;
  readonly parts: readonly Part[];
  /** The same problem as a case of the lesson's calculator. */
  readonly lessonCase?: {readonly calculator: Calculator; readonly inputs: Values};
}

/** These numbers do not make the problem that was meant. */
export class Redeal extends Error {}

export class Paper implements Working, Problem {
  situation: Words = "";
  sketch?: Sketch;
  lessonCase?: Problem["lessonCase"];
  readonly parts: Part[] = [];
  private readonly sheet = new Sheet();
  private stepsAsked = 0;

  constructor(
    /** The system in which its numbers are round. */
    readonly numbers: UnitSystem,
    private readonly random: () => number,
  ) {}

  get barSeries(): "us" | "metric" {
    return this.numbers === "US" ? "us" : "metric";
  }

  /** Sizes that are round in its system, as they are held: `round("in", [1], [25])`. */
  round(unit: Unit, US: readonly number[], SI: readonly number[]): number[] {
    return {US, SI}[this.numbers].map((value) => heldValue(value, unit, this.numbers));
  }

  /** The situation holds every number that the working takes from outside the lesson. */
  state(situation: Words, sketch: Sketch): void {
    Object.assign(this, {situation, sketch});
  }

  /** Other numbers are drawn unless this holds. */
  require(condition: boolean, what: string): void {
    if (!condition) throw new Redeal(`it requires ${what}`);
  }

  section(): void {
    // A worked answer is short, and has no sections.
  }

  /** A line of the working. A value from the lesson's tables or rules is a bare number, with a note of where it is found. */
  step(notation: Notation, work: Operand, remarks?: Remarks): Term {
    return this.sheet.step(notation, work, remarks);
  }

  inLesson<C extends Calculator>(
    calculator: C,
    given: {[Name in keyof C["inputs"]]?: Given<C["inputs"]>[Name] | Amount},
  ): void {
    const inputs = Object.entries(given).map(([name, value]: [string, unknown]) => {
      const input = calculator.inputs[name];
      return [
        name,
        input?.kind === "number" && typeof value === "object" ? valueIn(value as Amount, input.unit) : value,
      ];
    });
    this.lessonCase = {calculator, inputs: Object.fromEntries(inputs) as Values};
  }

  ask(answer: Term, question: NumberQuestion): void {
    const stated = [this.situation, ...[...this.parts, question].map((each: Question) => each.question)].flatMap(
      amountsIn,
    );
    const earlier = this.parts.filter((part) => part.kind === "number");
    this.parts.push(
      numberPart(answer, question, {steps: this.newSteps(), working: [...this.sheet.steps], stated, earlier}),
    );
  }

  choose(question: ChoiceQuestion): void {
    this.parts.push(choicePart(question, this.newSteps(), this.random));
  }

  rank<Case>(question: RankQuestion<Case>): void {
    this.parts.push(rankPart(question, this.newSteps(), this.random));
  }

  design<Design>(question: DesignQuestion<Design>): void {
    this.parts.push(designPart(question, this.newSteps()));
  }

  diagram(question: DiagramQuestion): void {
    this.parts.push(diagramPart(question, this.newSteps()));
  }

  private newSteps(): Step[] {
    const steps = this.sheet.steps.slice(this.stepsAsked);
    this.stepsAsked += steps.length;
    return steps;
  }
}
