// Whether one layer of a footing's bars can be placed and anchored. Inches.
import {standardBars} from "../../data/concrete/bars.js";
import type {MainBar} from "../../data/strength-members/detailing.js";
import {clauseOf} from "../concrete/aci/clauses.js";
import {closestWithoutTies, developmentLength, hookDevelopment} from "../concrete/aci/development.js";
import {clearGapCheck, hookGeometry, requiredCover} from "../concrete/aci/placement.js";
import type {CheckRequest} from "../core/sheet.js";
import {footingCover, type LoadedPad} from "./footing.js";

/** By case, bar and spacing. A search asks for the same few again at every thickness. */
const anchorages = new WeakMap<LoadedPad["problem"], Map<string, number>>();

function anchorage(problem: LoadedPad["problem"], bar: MainBar, spacing: number, hooked: boolean): number {
  const [{edition, fc, fy}, {diameter}, cover] = [problem, standardBars[bar], footingCover(problem)];
  const found = anchorages.get(problem) ?? new Map<string, number>();
  anchorages.set(problem, found);
  // A hook asks only whether bars are six diameters apart, and a straight bar gains nothing once the cover governs.
  const key = `${bar} ${hooked ? spacing >= 6 * diameter - 1e-9 : Math.min(spacing, 2 * cover + diameter)}`;
  const bond = {edition, fc, fy, bar, spacing, cover, sideCover: cover};
  const length = found.get(key) ?? (hooked ? hookDevelopment(bond).value : developmentLength(bond));
  found.set(key, length);
  return length;
}

export function detailingChecks(
  {problem, d}: LoadedPad,
  {bar, overhang, spacing, hooked}: {bar: MainBar; overhang: number; spacing: number; hooked: boolean},
): CheckRequest[] {
  const [{edition}, {diameter}] = [problem, standardBars[bar]];
  const cover = footingCover(problem);
  const checks: CheckRequest[] = [
    {...clearGapCheck(edition, bar, spacing), name: "clear gap", remedy: "Use fewer, larger bars."},
    {
      name: hooked ? "development of the hooks" : "development",
      demand: anchorage(problem, bar, spacing, hooked),
      capacity: overhang - cover,
      unit: "in",
      clause: clauseOf(edition, "footingAnchorage"),
      remedy: hooked
        ? "Give the footing more overhang this way."
        : "Use smaller bars, hook them, or enlarge the footing.",
    },
  ];
  if (hooked) {
    const {bendDiameter, extension} = hookGeometry({edition, kind: "bar-90", bar});
    checks.push({
      name: "room for the hooks",
      demand: diameter + bendDiameter.value / 2 + extension.value,
      capacity: d.value - requiredCover("weather", "slab", bar),
      unit: "in",
      clause: clauseOf(edition, "barHook"),
      remedy: "Thicken the footing, or use smaller bars.",
    });
  } else if (closestWithoutTies(problem) > 0)
    checks.push({
      name: "spacing of strong bars with no stirrups",
      demand: closestWithoutTies(problem),
      capacity: spacing,
      unit: "in",
      clause: "ACI 318-19 25.4.2.2",
      remedy: "Use fewer, larger bars.",
    });
  return checks;
}
