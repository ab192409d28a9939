// Where a beam's bars may lie, and what must hold them.
import {citing, clauseOf} from "../concrete/aci/clauses.js";
import {closestWithoutTies} from "../concrete/aci/development.js";
import type {Materials} from "../concrete/aci/edition.js";
import {aciPlacement, crackControlSpacing, crossTied, tieSpacing} from "../concrete/aci/placement.js";
import {barSpacing, clearGap, type BeamBars} from "../concrete/bar-layouts.js";
import {rowWidth} from "../concrete/bar-measures.js";
import {roundSize} from "../concrete/bar-series.js";
import {heightOf} from "../concrete/section.js";
import {known, named, type Term} from "../core/expression.js";
import {at} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, either, words} from "../core/words.js";
import type {Beam, Cage} from "./beam-bars.js";
import type {Outline} from "./design.js";
import {materialTerms} from "./strength-steps.js";

/** Writes the sections "fit" and "cracks". */
export function checkPlacing(sheet: Sheet, beam: Beam, {bars}: Cage, web: Term): void {
  const {edition} = beam;
  const clearCover = known("Clear cover to the main bars", "c_c", "in", beam.cover);
  const diameter = known("Bar diameter", "d_b", "in", bars.bar.diameter);
  const count = known("Bars in the outer row", "n_1", "", at(bars.rows, 0).count);
  const gap = known("Least clear gap", "s_h", "in", clearGap(aciPlacement, bars.bar));
  sheet.section("fit");
  const needed = sheet.step(
    named("Width that the outer row needs", "b_{min}", "in"),
    rowWidth.expr({cover: clearCover, count, diameter, gap}),
    citing(edition, "clearSpacing"),
  );
  sheet.check({
    name: "The bars fit the width",
    demand: needed,
    capacity: web,
    unit: "in",
    clause: clauseOf(edition, "clearSpacing"),
    remedy: "Use fewer, larger bars, or a wider beam.",
  });
  sheet.section("cracks");
  sheet.check({
    name: "Spacing for crack control",
    demand: barSpacing(beam, bars),
    capacity: crackControlSpacing({edition, fy: materialTerms(beam).fy, clearCover}, sheet),
    unit: "in",
    clause: clauseOf(edition, "crackSpacing"),
    remedy: "Use more, smaller bars.",
  });
}

/** Writes the section "ties". `stirrup` is its diameter. */
export function writeTies(sheet: Sheet, beam: Beam, top: BeamBars, stirrup: Term): void {
  const {edition, width, bands} = beam;
  const diameter = known("Diameter of the compression bars", "d'_b", "in", top.bar.diameter);
  const side = known("Least side of the beam", "b_0", "in", Math.min(width, heightOf(bands)));
  sheet.section("ties");
  sheet.step(
    named("Greatest spacing of closed stirrups", "s_t", "in"),
    tieSpacing.expr({bar: diameter, tie: stirrup, side}),
    citing(edition, "compressionTies", "Wherever the compression bars are needed. Shear may ask for less."),
  );
  sheet.step(
    named("Cross-ties at each stirrup", "n_t"),
    crossTiedBars(beam, top).length,
    citing(
      edition,
      "compressionTies",
      words`The stirrup holds only its corner bars. Every second bar must be held, and any more than ${amount(roundSize(beam.barSeries, 6, 150), "in")} clear of one that is.`,
    ),
  );
}

/** The compression bars, counted from 0, that a cross-tie must hold. */
export const crossTiedBars = (beam: Beam, top: BeamBars): number[] =>
  crossTied(top.count, barSpacing(beam, top) - top.bar.diameter, top.bar.series);

/** 318-99 measures to the steel, and the later editions measure the whole depth. */
export function warnOfSkinSteel(sheet: Sheet, {edition, barSeries, bands, depth}: Outline): void {
  if ((edition === "318-99" ? depth : heightOf(bands)) > roundSize(barSeries, 36, 900) + 1e-9)
    sheet.warn(
      `A beam this deep also needs bars along its sides, which are not shown (${clauseOf(edition, "skinSteel")}).`,
    );
}

/**
 * 318-19 9.7.1.4, which holds in a beam however far apart the bars lie. With Ktr = 40 Atr/(s n) and two legs,
 * half a diameter takes s ≤ 160 Ab/(n db). `stirrup` is Ab, the area of one leg.
 */
export function warnOfStrongBars(sheet: Sheet, materials: Materials, cage?: {bars: BeamBars; stirrup: number}): void {
  if (!closestWithoutTies(materials)) return;
  const widest = cage && (160 * cage.stirrup) / (at(cage.bars.rows, 0).count * cage.bars.bar.diameter);
  const here = widest ? words` Here that takes two legs every ${amount(widest, "in", 3)} or closer.` : "";
  sheet.warn(
    words`Bars of Grade ${either("80", "550")} or more need stirrups that give a Ktr of half their diameter, wherever they are developed or lapped (ACI 318-19 9.7.1.4).${here}`,
  );
}
