// Whether the bars of a slab or wall can be placed, with concrete between them. Inches.
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {curtainDepth, layerGap, thicknessForCurtains} from "../../concrete/bar-measures.js";
import {known, named, type Term} from "../../core/expression.js";
import {total} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";

/** The grid of bars behind one face. */
export interface Curtain {
  /** Clear. */
  readonly cover: number;
  /** Every set that lies against the cover: the main bars, any that lap them, and the tails of any hooks. */
  readonly main: readonly SlabBars[];
  /** Tied behind them, at right angles. */
  readonly lengthwise: SlabBars;
}

/** ACI 318 asks for the same gaps. */
const CLAUSE = "NEH-6 4.2.2(k)";

const thickest = (sets: readonly SlabBars[]): number => Math.max(...sets.map(({bar}) => bar.diameter));

/** The two curtains, each inside its cover, must leave a gap between them. */
export function checkCurtains(sheet: Sheet, thickness: number, first: Curtain, second: Curtain): void {
  const depth = ({cover, main, lengthwise}: Curtain, index: number): Term =>
    known(
      "Cover and both layers of a curtain",
      `t_${index}`,
      "in",
      curtainDepth({cover, main: thickest(main), cross: lengthwise.bar.diameter}),
    );
  const demand = sheet.step(
    named("Thickness that two curtains need", "h_{min}", "in"),
    thicknessForCurtains.expr({
      first: depth(first, 1),
      gap: layerGap(first.lengthwise.bar.series),
      second: depth(second, 2),
    }),
    {source: CLAUSE, note: "Each curtain takes its cover, its main bars and its lengthwise bars."},
  );
  const remedy = "Thicken it.";
  sheet.check({name: "Room for two curtains", demand, capacity: thickness, unit: "in", clause: CLAUSE, remedy});
}

/** Sets that share a layer are tied side by side to the closest of them, and must leave a gap between the bundles. */
export function checkSharedLayer(sheet: Sheet, sets: readonly SlabBars[]): void {
  const filled = total(sets.map(({bar, spacing}) => bar.diameter / spacing));
  sheet.check({
    name: "Gap beside laps and hooks",
    demand: Math.max(layerGap(sets[0]?.bar.series), thickest(sets)),
    capacity: Math.max(0, 1 - filled) * Math.min(...sets.map(({spacing}) => spacing)),
    unit: "in",
    clause: CLAUSE,
    remedy: "Thicken it, so that fewer bars will do.",
  });
}
