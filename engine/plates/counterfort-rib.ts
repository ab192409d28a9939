// One counterfort: a T-beam that stands on the footing with the stem for its flange, and the ties that hang the slabs on it.
import type {Bar} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {LEAST_COVER} from "../concrete/allowable/placement.js";
import {nominalShearStress} from "../concrete/allowable/shear.js";
import {allowableStresses} from "../concrete/allowable/stresses.js";
import {temperatureSteelArea} from "../concrete/allowable/temperature.js";
import {describeBars, type SlabBars} from "../concrete/bar-layouts.js";
import {expr, known, named, term, type Operand, type Term} from "../core/expression.js";
import {atan2} from "../core/numeric.js";
import {quiet, type Sheet, type Working} from "../core/sheet.js";
import {byWorkingStress} from "../structures/shared/by-working-stress.js";
import {checkCurtains} from "../structures/shared/curtains.js";
import {asMember} from "../structures/shared/member.js";
import {leastBeamSteel} from "../working-stress/detailing.js";
import {notation} from "../working-stress/inputs.js";
import type {Wall, WallTerms} from "./counterfort-inputs.js";
import {chooseMainBars, chooseTies, LEVEL_TIE} from "./counterfort-rib-bars.js";
import {forceOf, momentOf, thrustsOf, type Force} from "./counterfort-statics.js";

const CODE = "neh-6";
const ANCHORED = "NEH-6 4.2.2(b) and (l)";
const fs = term(notation.allowableSteel, workingStressCodes[CODE].steel);

export const ribOutputs = {
  counterfortSteel: named("Counterfort: steel down its back", "A_{sc}", "in²"),
  wallTieSteel: named("Counterfort: level ties to the wall, both faces", "A_{tw}", "in²/ft"),
  heelTieSteel: {...named("Counterfort: upright ties to the heel, both faces", "A_{th}", "in²/ft"), optional: true},
} as const;

/** The counterfort at the top of the footing. */
interface Rib {
  readonly wall: Wall;
  readonly given: WallTerms;
  /** Inches. */
  readonly width: Term;
  readonly moment: Term;
  readonly shear: Term;
  /** Of its back. */
  readonly slope: Term;
}

function thrustsAboveFooting(wall: Wall): Force[] {
  const above = (level: number): number => Math.max(0, level - wall.baseThickness);
  return thrustsOf({
    ...wall,
    baseThickness: 0,
    waterBehind: above(wall.waterBehind),
    waterInFront: above(wall.waterInFront),
  });
}

function writeRibLoads(sheet: Sheet, wall: Wall, given: WallTerms): Rib {
  const thrusts = thrustsAboveFooting({...wall, waterInFront: 0});
  if (momentOf(thrustsAboveFooting(wall)) < 0)
    sheet.warn(
      "The water in front outweighs the fill and bends the counterforts backward. They are not designed for that.",
    );
  const [P, M] = [
    known("Thrust above the footing", "P", "lb/ft", forceOf(thrusts)),
    known("Its moment about the top of the footing", "M_P", "lb·ft/ft", momentOf(thrusts)),
  ];
  const note = "Each takes a whole panel, with no help from the foot of the slab or from any water in front.";
  return {
    wall,
    given,
    width: known("Thickness of the counterfort", "b_w", "in", 12 * wall.counterfortThickness),
    moment: sheet.step(named("Moment at its foot", "M_c", "kip·ft"), expr`${given.spacing} * ${M} / 1000`, {note}),
    shear: sheet.step(named("Shear at its foot", "V_c", "kip"), expr`${given.spacing} * ${P} / 1000`),
    slope: sheet.step(
      named("Slope of its back", "\\alpha", "°"),
      atan2(wall.stemHeight, wall.heel + wall.stemBottom - wall.stemTop),
    ),
  };
}

/** For bars whose centroid is `offset` inches inside the back. */
function writeTension(
  sheet: Working,
  {given, width, moment, slope}: Rib,
  offset: number,
): Record<"pull" | "depth" | "steel", Term> {
  const inside = known("From the back to the bars", "c", "in", offset);
  // A counterfort too slight to hold its bars must fail, and not divide by nothing.
  const arm = sheet.step(
    named("Lever arm, from the middle of the stem", "z", "in"),
    expr`max(12 * (${given.heel} + ${given.stemBottom} / 2) * sin(${slope}) - ${inside}, 1)`,
  );
  const depth = sheet.step(named("Effective depth", "d", "in"), expr`${arm} / sin(${slope}) + 6 * ${given.stemBottom}`);
  const pull = sheet.step(named("Pull in the bars", "T", "kip"), expr`12 * ${moment} / ${arm}`);
  const forPull = sheet.step(named("Steel for that pull", "A_T", "in²"), expr`1000 * ${pull} / ${fs}`);
  const least = leastBeamSteel.expr({width, depth, needed: forPull});
  const steel = sheet.step(
    {...ribOutputs.counterfortSteel, label: "Steel down its back"},
    expr`max(${forPull}, ${least})`,
    {
      source: "ACI 318-77 10.5, by NEH-6 4.2.1",
      note: "The least steel of a beam, or a third more than the pull needs.",
    },
  );
  return {pull, depth, steel};
}

/** Whether a bar's hook is developed within so many inches. */
function anchorsIn({wall}: Rib, room: number, top = false): (bar: Bar) => boolean {
  const [method, strip] = [
    byWorkingStress(CODE, wall.fc),
    {thickness: room, cover: LEAST_COVER.formed, exposed: false, top},
  ];
  return (bar) => method.anchorage(strip, bar, Infinity).hooked <= room + 1e-9;
}

/** Hooks rest on the bottom bars of the footing. */
const roomInFooting = ({wall}: Rib): number => 12 * wall.baseThickness - LEAST_COVER.earth - 1;

function writeMainBars(sheet: Sheet, rib: Rib): Record<"pull" | "depth" | "steel", Term> {
  const needed = ({offset}: {offset: number}): number => writeTension(quiet, rib, offset).steel.value;
  const bars = chooseMainBars(rib.width.value, anchorsIn(rib, roomInFooting(rib)), needed);
  const tension = writeTension(sheet, rib, bars?.offset ?? LEAST_COVER.formed + LEVEL_TIE);
  const note = bars
    ? `${bars.count} × ${bars.bar.label}, in ${["one row", "two rows", "three rows"][bars.rows - 1]}, hooked into the footing.`
    : "No bars both fit the counterfort and can be anchored in the footing.";
  const capacity = sheet.step(named("Steel provided", "A_s", "in²"), bars?.area ?? 0, {note});
  sheet.check({name: "Steel down its back", demand: tension.steel, capacity, unit: "in²", clause: ANCHORED});
  return tension;
}

/** Returns the shear, in lb/ft of height, that the level ties must take as stirrups. */
function writeWebShear(
  sheet: Sheet,
  {wall, width, shear, slope}: Rib,
  {pull, depth}: Record<"pull" | "depth", Term>,
): Operand {
  const [allowed, clause] = [allowableStresses(CODE, wall.fc), "NEH-6 ES-160"];
  const net = expr`1000 * max(${shear} - ${pull} * cos(${slope}), 0)`;
  const stress = sheet.step(named("Shear stress", "v", "psi"), nominalShearStress.expr({shear: net, width, depth}), {
    note: "The sloping bars carry part of the shear.",
  });
  sheet.check({name: "Shear", demand: stress, capacity: allowed.shearWithStirrups, unit: "psi", clause});
  const byConcrete = known("Shear stress allowed on concrete", "v_c", "psi", allowed.shear);
  return expr`12 * ${width} * max(${stress} - ${byConcrete}, 0)`;
}

interface Ties {
  readonly steel: Term;
  readonly bars: SlabBars | null;
}

/** `pull` is in lb/ft. `reach` is in feet, from the slab to the far end of the ties. */
function writeTies(
  sheet: Sheet,
  {width}: Rib,
  {
    name,
    symbol,
    pull,
    reach,
    anchors,
  }: {name: string; symbol: string; pull: Operand; reach: number; anchors(bar: Bar): boolean},
): Ties {
  const least = known(
    "Temperature steel in a face",
    "A_t",
    "in²/ft",
    temperatureSteelArea(width.value, "unexposed", 2 * reach),
  );
  const steel = sheet.step(named(`${name}, both faces`, symbol, "in²/ft"), expr`max(${pull} / ${fs}, 2 * ${least})`);
  const bars = chooseTies(width.value, anchors, steel.value / 2);
  const note = bars
    ? `${describeBars(bars)} in each face, hooked round the slab's far bars.`
    : "No bars can be anchored in the slab.";
  const capacity = sheet.step(named("Steel provided", "A_s", "in²/ft"), 2 * (bars?.area ?? 0), {note});
  sheet.check({name, demand: steel, capacity, unit: "in²/ft", clause: ANCHORED});
  return {steel, bars};
}

/** `shears` are the greatest that each slab puts on one side of a counterfort, in lb/ft. */
export function writeRib(
  sheet: Sheet,
  wall: Wall,
  given: WallTerms,
  shears: {readonly wall: number; readonly heel: number | null},
): {counterfortSteel: Term; wallTieSteel: Term; heelTieSteel: Term | null} {
  sheet.section("counterfort");
  return asMember(
    sheet,
    "Counterfort",
    "Thicken the counterforts or the footing, or set the counterforts closer.",
    (own) => {
      const rib = writeRibLoads(own, wall, given);
      const tension = writeMainBars(own, rib);
      const asStirrups = writeWebShear(own, rib, tension);
      const inStem = anchorsIn(rib, 12 * wall.stemTop - LEAST_COVER.formed, true);
      const level = writeTies(own, rib, {
        name: "Level ties to the wall",
        symbol: ribOutputs.wallTieSteel.symbol,
        pull: expr`2 * ${known("Shear from a wall slab", "V_w", "lb/ft", shears.wall)} + ${asStirrups}`,
        reach: wall.heel,
        anchors: (bar) => bar.diameter <= LEVEL_TIE && inStem(bar),
      });
      const upright =
        shears.heel === null
          ? null
          : writeTies(own, rib, {
              name: "Upright ties to the heel",
              symbol: ribOutputs.heelTieSteel.symbol,
              pull: expr`2 * ${known("Shear from a heel slab", "V_h", "lb/ft", shears.heel)}`,
              reach: wall.stemHeight,
              anchors: anchorsIn(rib, roomInFooting(rib)),
            });
      if (level.bars && upright?.bars) {
        const face = {cover: LEAST_COVER.formed, main: [level.bars], lengthwise: upright.bars};
        checkCurtains(own, rib.width.value, face, face);
      }
      return {counterfortSteel: tension.steel, wallTieSteel: level.steel, heelTieSteel: upright?.steel ?? null};
    },
  );
}
