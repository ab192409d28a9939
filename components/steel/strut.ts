// The elevation that steel columns, pipes and posts share.
import {linspace, sin} from "../../engine/core/numeric.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import type {Canvas} from "../drawing/canvas.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";

interface Strut {
  /** Feet. */
  length: number;
  /** Inches. */
  width: number;
  material: "steel" | "timber";
  load: Words;
  /** Half the extent of the section's view, in. */
  reach: number;
  setLength(length: number): void;
}

/** Draws the elevation, and returns its pen and a pen for the section beside it. */
export function drawStrut(
  canvas: Canvas,
  {length, width, material, load, reach, setLength}: Strut,
): readonly [Pen, Pen] {
  const height = canvas.narrow ? 300 : 400;
  const half = width / 24;
  const [side, section] = canvas.row([
    {x: [-half, half], y: [0, length * 1.05], height, margin: [66, 40, 34, 50]},
    {x: [-reach, reach], y: [-reach, reach], height, margin: [50, 42, 50, 24], title: "Section"},
  ]);
  const shaft = rectangle([-half, 0], [half, length]);
  if (material === "steel") side.material(material, shaft);
  else {
    // The timber texture lies level, but a post's grain runs along its length.
    side.area(shaft, {tone: "soil", opacity: 0.25, width: 0});
    for (const across of [-0.5, 0, 0.5])
      side.line(
        linspace(0, 1, 24).map((share) => [half * (across + 0.12 * sin(900 * share + 200 * across)), share * length]),
        {tone: "soil", width: 0.5},
      );
    side.area(shaft, {opacity: 0});
  }
  side.support([half, length], "roller", 0, 9);
  const bow = half + side.pixels(20);
  side.standsFor("$λ$ $F_e$", () =>
    side.line(
      linspace(0, 1, 24).map((share) => [bow * sin(180 * share), share * length]),
      {tone: "deflection", dash: "dashed"},
    ),
  );
  side.standsFor("$P_a$ $P_t$", () => side.force(side.shift([0, length], 0, 9), -90, {label: load, length: 38}));
  side.dimension([-half, 0], [-half, length], words`$L$ = ${amount(length, "ft")}`, 26);
  side.handle({
    at: [0, length],
    label: "Top of the column",
    axis: "y",
    move: ([, y]) => setLength(Math.max(snap(1, 0.25, "ft"), y)),
  });
  return [side, section];
}
