// The bar schedule as a table, and its bars in a drawing.
import {barWords} from "../../engine/concrete/bar-options.js";
import type {Calculator} from "../../engine/core/calculator.js";
import {feetAndInches, formatFixed} from "../../engine/core/format.js";
import {total, type Point} from "../../engine/core/numeric.js";
import {convert, shownValue, type UnitSystem} from "../../engine/core/units.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import {weightOf, type BarMark} from "../../engine/structures/shared/schedule.js";
import type {Pen} from "../drawing/pen.js";
import type {Table} from "../views/table.js";

/** A length in inches, as a drawing gives it: in feet and inches, or to the millimetre. */
export function lengthText(inches: number, system: UnitSystem): Words {
  if (system === "US" && inches >= 12) return feetAndInches(inches / 12);
  const digits = String(Math.round(shownValue(inches, "in", system))).length;
  return amount(inches, "in", Math.max(3, digits));
}

/** One link in a chain of dimensions. "mm" would crowd a thin member, so the overall length alone carries it. */
export const chainText = (inches: number, system: UnitSystem): Words =>
  system === "US" ? lengthText(inches, system) : formatFixed(shownValue(inches, "in", system), 0);

/** Pixels for a thickness that is written beside its dimension line. */
export const thicknessRoom = (system: UnitSystem): number => (system === "US" ? 50 : 66);

function shapeText({shape, legs}: BarMark, system: UnitSystem): string {
  return legs.length > 1
    ? `${shape}, ${legs.map((leg) => Math.round(shownValue(leg, "in", system))).join(" + ")}`
    : shape;
}

type Scheduled = Calculator & {run(): {detail: {schedule: readonly BarMark[]}}};

export function scheduleTable<C extends Scheduled>(name: string, scope: string): Table<C> {
  return {
    name: `${name}-bar-schedule`,
    onSheet: true,
    caption: ({system}) =>
      `The bar schedule for ${scope}. The legs of a bent bar are in ${system === "US" ? "inches" : "millimetres"}, along its centre line.`,
    data({detail, system}) {
      const {schedule} = detail as {schedule: readonly BarMark[]};
      const unit = system === "US" ? "ft" : "in";
      return {
        title: "Bar schedule",
        columns: [
          {label: "Mark"},
          {label: "Place"},
          {label: "Size"},
          {label: "Spacing", unit: "in"},
          {label: "Shape"},
          {label: "Length", unit, decimals: system === "US" ? 2 : 0},
          {label: "Count"},
          {label: "Weight", unit: "lbm", decimals: 0},
        ],
        rows: [
          ...schedule.map((mark) => [
            mark.mark,
            mark.place,
            barWords(mark.bar),
            mark.spacing ?? null,
            shapeText(mark, system),
            convert(mark.length, "in", unit),
            mark.count,
            weightOf(mark),
          ]),
          ["Total", null, null, null, null, null, null, total(schedule.map(weightOf))],
        ],
      };
    },
  };
}

/** The pen draws in inches. */
export function drawMarks(pen: Pen, marks: readonly BarMark[]): void {
  const scale = pen.mapping.scale[0];
  for (const {bar, lines, dots, shape} of marks) {
    const isLight = shape === "Stirrup" || shape === "Tie" || shape === "Spiral";
    pen.lines(lines, {tone: "steel", width: Math.max(isLight ? 0.7 : 1.3, bar.diameter * scale)});
    pen.dots(dots, "steel", Math.max(1.5, (bar.diameter * scale) / 2));
  }
}

/** Names a mark, if the schedule has it. A phone has room for the mark alone. */
export function callOut(
  pen: Pen,
  mark: BarMark | undefined,
  point: Point | undefined,
  reach: Point,
  brief: boolean,
): void {
  if (!mark || !point) return;
  const size = mark.spacing ? words`${barWords(mark.bar)} at ${amount(mark.spacing, "in", 3)}` : barWords(mark.bar);
  const end = pen.shift(point, ...reach);
  pen.line([point, end], {tone: "muted", width: 0.8});
  const side = reach[0] === 0 ? (reach[1] > 0 ? "above" : "below") : reach[0] > 0 ? "right" : "left";
  pen.label(end, brief ? mark.mark : words`${mark.mark}: ${size}`, {side, tone: "steel", small: !brief});
}

export const markOf = (schedule: readonly BarMark[], name: string): BarMark | undefined =>
  schedule.find(({mark}) => mark === name);

/** The dot of a mark that lies nearest to a point. */
export function dotNear(mark: BarMark | undefined, [x, y]: Point): Point | undefined {
  return mark?.dots.toSorted((a, b) => Math.hypot(a[0] - x, a[1] - y) - Math.hypot(b[0] - x, b[1] - y))[0];
}
