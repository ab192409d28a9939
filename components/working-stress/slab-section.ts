// A length of slab in section, with the bars that were chosen for it.
import {describeBars} from "../../engine/concrete/bar-layouts.js";
import type {ReinforcedSlab} from "../../engine/working-stress/slab-design.js";
import type {Canvas} from "../drawing/canvas.js";
import {drawSlabBars} from "./bar-rows.js";
import {drawDepth, drawNamedDepth, drawSectionView, type SectionView} from "./section-view.js";

export function drawSlabSection(
  canvas: Canvas,
  {
    thickness,
    reinforced,
    ...view
  }: Pick<SectionView, "allowed" | "height" | "isLesser"> & {thickness: number; reinforced?: ReinforcedSlab},
  setThickness: (thickness: number) => void,
): void {
  const length = Math.max(14, 1.2 * thickness, (reinforced?.bars.spacing ?? 0) + 5);
  const pen = drawSectionView(canvas, {
    ...view,
    bands: [{width: length, height: thickness}],
    layers: reinforced?.layers ?? [],
    stresses: reinforced?.check,
  });
  drawDepth(pen, -length / 2, {symbol: "h", value: thickness, label: "Thickness", set: setThickness}, 3);
  if (!reinforced) return pen.label([0, -thickness], "No design", {side: "below", bold: true, tone: "fail"});
  const {bars, compressionBars, depth, layers} = reinforced;
  pen.standsFor("$A_s$ $A_p$ $A_b$ $s$ $Σo$ $u$", () => drawSlabBars(pen, bars, depth, length));
  pen.reveals("$d′$", () => drawNamedDepth(pen, length / 2, [depth, thickness], "d′"));
  drawNamedDepth(pen, length / 2, [0, depth], "d");
  pen.label([0, -thickness], describeBars(bars), {side: "below", bold: true});
  if (!compressionBars) return;
  pen.standsFor("$A′_s$ $A′_p$", () => drawSlabBars(pen, compressionBars, layers[1]?.depth ?? 0, length));
  pen.label([0, 0], describeBars(compressionBars), {side: "above", bold: true});
}
