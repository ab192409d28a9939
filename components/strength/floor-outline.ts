import type {Point} from "../../engine/core/numeric.js";

/** A slab between two edges, over webs at the given centres. */
export function floorOutline(
  {width, thickness, flangeThickness}: Readonly<Record<"width" | "thickness" | "flangeThickness", number>>,
  [left, right]: Point,
  webs: readonly number[],
): Point[] {
  const soffit = webs.flatMap((x): Point[] => [
    [x - width / 2, -flangeThickness],
    [x - width / 2, -thickness],
    [x + width / 2, -thickness],
    [x + width / 2, -flangeThickness],
  ]);
  return [[left, 0], [left, -flangeThickness], ...soffit, [right, -flangeThickness], [right, 0]];
}
