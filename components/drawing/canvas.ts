// Lays out the views of one drawing, each with its own scale, at the page's real pixel width.
import type {Point} from "../../engine/core/numeric.js";
import {at, total} from "../../engine/core/numeric.js";
import {write, type Words} from "../../engine/core/words.js";
import type {UnitSystem} from "../../engine/core/units.js";
import type {Handle} from "./handles.js";
import type {Label} from "./labels.js";
import {Pen, type Mapping, type Meaning, type Surface} from "./pen.js";
import type {Shape} from "./shapes.js";

export interface Frame {
  /** What must be in sight, in the drawing's own units with y upward. Any number of values; the extremes count. */
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** Pixels. It stays fixed as inputs change, so that the page does not jump. */
  readonly height: number;
  /** Pixels kept clear for labels and dimensions: one number, or [top, right, bottom, left]. */
  readonly margin?: number | readonly [number, number, number, number];
  /** Lets x and y take different scales, for diagrams. Drawings are to scale. */
  readonly stretch?: boolean;
  /** Its share of a row's width. */
  readonly share?: number;
  readonly title?: Words;
}

const NARROW = 480;
/** Pixels: the text's width on a phone, at which small copies and sketches are drawn too. */
export const PHONE_WIDTH = 358;

function fit({x, y, height, margin = 24, stretch}: Frame, left: number, top: number, width: number): Mapping {
  const [above, right, below, before] = typeof margin === "number" ? [margin, margin, margin, margin] : margin;
  const [x0, x1, y0, y1] = [Math.min(...x), Math.max(...x), Math.min(...y), Math.max(...y)];
  const [across, down] = [Math.max(10, width - before - right), Math.max(10, height - above - below)];
  const [fitX, fitY] = [across / (x1 - x0), down / (y1 - y0)];
  const finite = (scale: number): number => (Number.isFinite(scale) ? scale : 1);
  const scale: Point = stretch
    ? [finite(fitX), finite(fitY)]
    : [finite(Math.min(fitX, fitY)), finite(Math.min(fitX, fitY))];
  const origin: Point = [
    left + before + across / 2 - (scale[0] * (x0 + x1)) / 2,
    top + above + down / 2 + (scale[1] * (y0 + y1)) / 2,
  ];
  return {scale, origin, box: {left, top, width, height}};
}

/** Whether a label holds a symbol that the reader is pointing at. */
export type Pointer = (text: string) => boolean;

export interface Framing {
  /** The scales to keep during a drag, so that the drawing holds still under the pointer. */
  readonly held?: readonly Mapping[];
  /** The views of another case, which must fit as well, so that the two share a scale. */
  readonly beside?: readonly Frame[];
  readonly isSmall?: boolean;
  readonly pointer?: Pointer;
}

export class Canvas implements Surface {
  readonly shapes: Shape[] = [];
  readonly meanings: Meaning[] = [];
  readonly labels: Label[] = [];
  readonly handles: Handle[] = [];
  readonly mappings: Mapping[] = [];
  readonly frames: Frame[] = [];
  readonly narrow: boolean;
  /** It is the copy that stays in view, or one of a before and after. A tall drawing then shows only its chief views. */
  readonly small: boolean;
  height = 0;

  constructor(
    readonly width: number,
    readonly patternPrefix: string,
    readonly system: UnitSystem = "US",
    private readonly framing: Framing = {},
  ) {
    this.narrow = width < NARROW;
    this.small = framing.isSmall ?? false;
  }

  isPointedAt(symbols: string): boolean {
    return this.framing.pointer?.(symbols) ?? false;
  }

  /** A view across the whole width, below any before it. */
  frame(frame: Frame): Pen {
    return at(this.row([frame]), 0);
  }

  /** Views side by side. With `stack`, they go one above another on a phone. */
  row<const Frames extends readonly Frame[]>(frames: Frames, {stack = false} = {}): {[Index in keyof Frames]: Pen} {
    if (stack && this.narrow) return frames.map((frame) => this.frame(frame)) as {[Index in keyof Frames]: Pen};
    const perShare = this.width / total(frames.map(({share = 1}) => share));
    let left = 0;
    const pens = frames.map((frame) => {
      const width = perShare * (frame.share ?? 1);
      const index = this.frames.push(frame) - 1;
      const other = this.framing.beside?.[index];
      const whole = other ? {...frame, x: [...frame.x, ...other.x], y: [...frame.y, ...other.y]} : frame;
      const mapping = this.framing.held?.[index] ?? fit(whole, left, this.height, width);
      this.mappings.push(mapping);
      if (frame.title)
        this.labels.push({
          pixel: [left + width / 2, this.height + 9],
          text: write(frame.title, this.system),
          tone: "muted",
          bold: true,
        });
      left += width;
      return new Pen(this, mapping);
    });
    this.height += Math.max(...frames.map(({height}) => height));
    return pens as {[Index in keyof Frames]: Pen};
  }
}
