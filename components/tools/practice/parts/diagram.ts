// A part that is answered by drawing a shear or moment diagram: its values at the stations, and its shape between them.
import {at, linspace, pairs, type Point} from "../../../../engine/core/numeric.js";
import type {Step} from "../../../../engine/core/sheet.js";
import type {Unit} from "../../../../engine/core/units.js";
import {amount, joined, words, type Words} from "../../../../engine/core/words.js";
import type {Mark} from "../../../../engine/tools/practice/marking.js";
import type {Pen} from "../../../drawing/pen.js";
import {Unanswered, type Markable, type Question} from "../part.js";
import {readNumber} from "./number.js";

export const SHAPES = {straight: "straight", arch: "curved ∩", bowl: "curved ∪"} as const;
export type Shape = keyof typeof SHAPES;

export interface Station {
  readonly name: string;
  /** Feet from the left. */
  readonly x: number;
}

export interface DiagramQuestion extends Question {
  readonly of: "shear" | "moment";
  readonly unit: Unit;
  /** Both ends, and wherever the load changes. Between two, the diagram bends one way at most. */
  readonly stations: readonly Station[];
  /** Positive is drawn upward. */
  value(x: number): number;
  /** Each station within the ends then takes two values. A shear diagram always may. */
  readonly mayJump?: boolean;
  readonly misconceptions: readonly {value(x: number): number; readonly reply: Words}[];
  /** Draws the loaded beam over the diagram, along y = 0, with room from y = −1 to 2. */
  beam(pen: Pen): void;
}

/** A place at which the reader gives a value. */
export interface Ordinate extends Station {
  readonly side: -1 | 0 | 1;
  readonly label: string;
}

export interface Drawn {
  readonly values: readonly number[];
  readonly shapes: readonly Shape[];
}

export interface DiagramPart extends Markable, Pick<DiagramQuestion, "of" | "unit" | "stations" | "beam" | "value"> {
  readonly kind: "diagram";
  /** The entries are the ordinates' values, and then the shapes of the stretches. */
  readonly ordinates: readonly Ordinate[];
  readonly right: Drawn;
  readonly suspects: readonly (Drawn & {readonly reply: Words})[];
  readonly peak: number;
  /** The line that a reader's values and shapes make. */
  outline(drawn: Drawn): Point[];
}

/** Of the greatest value. A handle is dragged less finely than a number is typed. */
const TOLERANCE = 0.03;
const BESIDE = 1e-7;
/** Of the greatest value: enough to be seen. */
const LEAST_BULGE = 0.05;

function ordinatesOf({stations, of, mayJump = of === "shear"}: DiagramQuestion): Ordinate[] {
  return stations.flatMap((station, index): Ordinate[] => {
    const side = (sign: -1 | 1): Ordinate => ({
      ...station,
      side: sign,
      label: `${sign < 0 ? "left" : "right"} of ${station.name}`,
    });
    if (index === 0 || index === stations.length - 1)
      return [mayJump ? side(index ? -1 : 1) : {...side(index ? -1 : 1), label: `at ${station.name}`}];
    return mayJump ? [side(-1), side(1)] : [{...station, side: 0, label: `at ${station.name}`}];
  });
}

export function diagramPart(asked: DiagramQuestion, steps: readonly Step[]): DiagramPart {
  const {stations, unit, of} = asked;
  const ordinates = ordinatesOf(asked);
  const stretches = pairs(stations);
  const samples = stretches.flatMap(([a, b]) => linspace(a.x + BESIDE, b.x - BESIDE, 12));
  const peak = Math.max(...samples.map((x) => Math.abs(asked.value(x))));
  const bulgeOf = (value: (x: number) => number, a: Station, b: Station): number =>
    value((a.x + b.x) / 2) - (value(a.x + BESIDE) + value(b.x - BESIDE)) / 2;
  const drawnBy = (value: (x: number) => number): Drawn => ({
    values: ordinates
      .map(({x, side}) => value(x + side * BESIDE))
      .map((each) => (Math.abs(each) < 1e-5 * peak ? 0 : each)),
    shapes: stretches.map(([a, b]) => {
      const bulge = bulgeOf(value, a, b);
      return Math.abs(bulge) < 1e-5 * peak ? "straight" : bulge > 0 ? "arch" : "bowl";
    }),
  });
  const right = drawnBy(asked.value);
  const suspects = asked.misconceptions.map(({value, reply}) => ({...drawnBy(value), reply}));
  const wrongValue = (drawn: Drawn, model: Drawn, share = TOLERANCE): number =>
    drawn.values.findIndex((value, index) => !(Math.abs(value - at(model.values, index)) <= share * peak));
  const wrongShape = (drawn: Drawn, model: Drawn): number =>
    drawn.shapes.findIndex((shape, index) => shape !== model.shapes[index]);
  const isLike = (drawn: Drawn, model: Drawn, share?: number): boolean =>
    wrongValue(drawn, model, share) < 0 && wrongShape(drawn, model) < 0;

  function markDrawn(drawn: Drawn): Mark {
    if (isLike(drawn, right)) return {isRight: true, remark: "Right, in every value and every shape."};
    const [value, shape] = [wrongValue(drawn, right), wrongShape(drawn, right)];
    const named =
      suspects.find((suspect) => isLike(drawn, suspect)) ??
      suspects.find((suspect) => value >= 0 && wrongValue(drawn, suspect) < 0);
    if (named) return {isRight: false, remark: named.reply};
    if (wrongValue({...drawn, values: drawn.values.map((each) => -each)}, right) < 0)
      return {isRight: false, remark: "The sizes are right, but it is upside down. Check the sign convention."};
    if (value >= 0)
      return {
        isRight: false,
        remark: `Work from the left: the first value that is out is the one ${at(ordinates, value).label}.`,
      };
    const [from, to] = at(stretches, shape);
    const slope = of === "shear" ? "The slope of the shear is the load" : "The slope of the moment is the shear";
    return {
      isRight: false,
      remark: `Every value is right, but not the shape from ${from.name} to ${to.name}. ${slope}: how does that change along the stretch?`,
    };
  }

  return {
    ...asked,
    kind: "diagram",
    ordinates,
    right,
    suspects,
    peak,
    steps,
    outline: ({values, shapes}) =>
      stretches.flatMap(([a, b], index) => {
        const start = at(
          values,
          ordinates.findLastIndex(({x}) => x === a.x),
        );
        const end = at(
          values,
          ordinates.findIndex(({x}) => x === b.x),
        );
        // A curve bulges as far as the true one does, so that right values and shapes make the right picture.
        const size = Math.max(LEAST_BULGE * peak, Math.abs(bulgeOf(asked.value, a, b)));
        const bulge = {straight: 0, arch: 1, bowl: -1}[at(shapes, index)] * size;
        return linspace(0, 1, 12).map((t): Point => [
          a.x + t * (b.x - a.x),
          start + t * (end - start) + 4 * t * (1 - t) * bulge,
        ]);
      }),
    mark(entries, system) {
      if (entries.every((entry) => entry === "" || entry in SHAPES))
        throw new Unanswered("Drag the rings, or type the values, first.");
      const values = ordinates.map((_, index) => readNumber(entries[index] || "0", unit, system));
      return markDrawn({
        values,
        shapes: stretches.map((_, index) => (entries[ordinates.length + index] || "straight") as Shape),
      });
    },
    key() {
      const values = ordinates.map(({label}, index) => words`${amount(at(right.values, index), unit, 3)} ${label}`);
      const shapes = stretches.map(([a, b], index) => `${a.name} to ${b.name} ${SHAPES[at(right.shapes, index)]}`);
      return words`${joined(values, ", ")}; ${shapes.join(", ")}.`;
    },
    flaw: () =>
      suspects.some((suspect, index) =>
        [right, ...suspects.slice(0, index)].some((other) => isLike(suspect, other, 2.1 * TOLERANCE)),
      )
        ? "a misconception draws the same diagram as the answer, or as another"
        : undefined,
  };
}
