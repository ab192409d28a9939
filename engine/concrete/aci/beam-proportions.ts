// Beams too deep, too shallow or too narrow for the ordinary rules. Spans are in feet, and sections in inches.
import type {EditionName} from "../../../data/strength/editions.js";
import {beamSupports, WIDTHS_BETWEEN_BRACES, type BeamSupport} from "../../../data/strength/supports.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import type {WithSeries} from "../bar-series.js";
import {clauseOf} from "./clauses.js";
import {leastThickness} from "./limits.js";

type Warner = Pick<Sheet, "warn">;
type Span<Name extends string> = {readonly edition: EditionName} & Readonly<Record<"span" | Name, number>>;

/** `loadAt` is the distance in feet from a support to the nearest point load, if there is one. */
type Depths = Span<"thickness" | "depth"> & {readonly loadAt?: number};

export function isDeepBeam({edition, span, thickness, depth, loadAt = Infinity}: Depths): boolean {
  if (edition === "318-99") return 12 * span < 5 * depth - 1e-9;
  return 12 * span <= 4 * thickness + 1e-9 || 12 * loadAt <= 2 * thickness + 1e-9;
}

export function warnOfDeepBeam(sheet: Warner, beam: Depths): void {
  if (isDeepBeam(beam))
    sheet.warn(
      `This is a deep beam (${clauseOf(beam.edition, "deepBeam")}): plane sections do not stay plane, and it has rules of its own, which are not applied.`,
    );
}

export function warnOfShallowBeam(
  sheet: Warner,
  {edition, fy, span, thickness, barSeries}: Span<"fy" | "thickness"> & WithSeries,
  support: BeamSupport = "simple",
): void {
  const {slenderness, beam} = beamSupports[support];
  const least = leastThickness({span, fy, slenderness, barSeries}).value;
  if (thickness < least - 1e-9)
    sheet.warn(
      words`At this span, ${beam} that is less than ${amount(least, "in")} deep must have its deflection calculated (${clauseOf(edition, "beamThickness")}).`,
    );
}

/** `width` is that of the compressed face. Leave out a beam that is cast with its floor, which braces it. */
export function warnOfNarrowBeam(sheet: Warner, {edition, span, width}: Span<"width">): void {
  const reach = (WIDTHS_BETWEEN_BRACES * width) / 12;
  if (span > reach + 1e-9)
    sheet.warn(
      words`The span is more than ${WIDTHS_BETWEEN_BRACES} times the width of the compressed face. Brace the beam sideways every ${amount(reach, "ft")} or less (${clauseOf(edition, "lateralSupport")}).`,
    );
}
