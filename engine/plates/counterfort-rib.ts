// One counterfort: a T-beam that stands on the footing with the stem for its flange, and the ties that hang the slabs on it.
import type {Bar} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {nominalShearStress} from "../concrete/allowable/shear.js";
import {allowableStresses} from "../concrete/allowable/stresses.js";
import {temperatureSteelArea} from "../concrete/allowable/temperature.js";
import {describeBars, type SlabBars} from "../concrete/bar-layouts.js";
import type {OutputsOf} from "../core/calculator.js";
import {known, named, term, valueIn, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {atan2} from "../core/numeric.js";
import {quiet, type Sheet, type Working} from "../core/sheet.js";
import {words} from "../core/words.js";
import {byWorkingStress} from "../structures/shared/by-working-stress.js";
import {checkCurtains} from "../structures/shared/curtains.js";
import {asMember} from "../structures/shared/member.js";
import {formedCover, roomInBase} from "../structures/shared/wall-base.js";
import {leastBeamSteel} from "../working-stress/detailing.js";
import {notation} from "../working-stress/inputs.js";
import type {Wall, WallTerms} from "./counterfort-inputs.js";
import {chooseMainBars, chooseTies, levelTie, mainCover, type MainBars} from "./counterfort-rib-bars.js";
import {forceOf, momentOf, overFooting, thrustsOf, type Force} from "./counterfort-statics.js";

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
  return thrustsOf({
    ...wall,
    baseThickness: 0,
    waterBehind: overFooting(wall, wall.waterBehind),
    waterInFront: overFooting(wall, wall.waterInFront),
  });
}

function writeRibLoads(sheet: Sheet, wall: Wall, given: WallTerms): Rib {
  const thrusts = thrustsAboveFooting({...wall, waterInFront: 0});
  if (momentOf(thrustsAboveFooting(wall)) < 0)
    sheet.warn(
      "The water in front outweighs the fill and bends the counterforts backward. They are not designed for that.",
    );
  const P = known("Thrust above the footing", "P", "lb/ft", forceOf(thrusts));
  const M = known("Its moment about the top of the footing", "M_P", "lb·ft/ft", momentOf(thrusts));
  const note = "Each takes a whole panel, with no help from the foot of the slab or from any water in front.";
  return {
    wall,
    given,
    width: known("Thickness of the counterfort", "b_w", "in", given.counterfortThickness),
    moment: sheet.step(named("Moment at its foot", "M_c", "kip·ft"), formula`${given.spacing} * ${M}`, {note}),
    shear: sheet.step(named("Shear at its foot", "V_c", "kip"), formula`${given.spacing} * ${P}`),
    slope: sheet.step(
      named("Slope of its back", "\\alpha", "°"),
      atan2(wall.stemHeight, wall.heel + wall.stemBottom - wall.stemTop),
    ),
  };
}

type Tension = Record<"pull" | "depth" | "steel", Term>;

/** For bars whose centroid is `offset` inches inside the back. */
function writeTension(sheet: Working, {given, width, moment, slope}: Rib, offset: number): Tension {
  const inside = known("From the back to the bars", "c", "in", offset);
  const clear = formula`(${given.heel} + ${given.stemBottom} / 2) * sin(${slope}) - ${inside}`.in("in");
  // A counterfort too slight to hold its bars must fail, and not divide by nothing.
  const arm = sheet.step(
    named("Lever arm, from the middle of the stem", "z", "in"),
    clear.value < 1 ? formula`max(${clear}, 1 in)` : clear,
  );
  const depth = sheet.step(
    named("Effective depth", "d", "in"),
    formula`${arm} / sin(${slope}) + ${given.stemBottom} / 2`,
  );
  const pull = sheet.step(named("Pull in the bars", "T", "kip"), formula`${moment} / ${arm}`);
  const forPull = sheet.step(named("Steel for that pull", "A_T", "in²"), formula`${pull} / ${fs}`);
  const least = sheet.step(
    named("Least steel", "A_{s,min}", "in²"),
    leastBeamSteel.expr({width, depth, needed: forPull}),
    {
      source: "ACI 318-77 10.5, by NEH-6 4.2.1",
      note: "The least steel of a beam, or a third more than the pull needs.",
    },
  );
  const steel = sheet.step(
    {...ribOutputs.counterfortSteel, label: "Steel down its back"},
    formula`max(${forPull}, ${least})`,
  );
  return {pull, depth, steel};
}

/** Whether a bar's hook is developed within so many inches. */
function anchorsIn({wall}: Rib, room: number, top = false): (bar: Bar) => boolean {
  const method = byWorkingStress(CODE, wall.fc, 0, wall.barSeries);
  const strip = {thickness: room, cover: formedCover(wall.barSeries), exposed: false, top};
  return (bar) => method.anchorage(strip, bar, Infinity).hooked <= room + 1e-9;
}

const anchorsInFooting = (rib: Rib): ((bar: Bar) => boolean) =>
  anchorsIn(rib, roomInBase(rib.wall.baseThickness, rib.wall.barSeries));

function writeMainBars(sheet: Sheet, rib: Rib): Tension {
  // No bars pull less than those at the very back would, which rules most groups out with no working.
  const fewest = valueIn(formula`${writeTension(quiet, rib, 0).pull} / ${fs}`, "in²");
  const isEnough = ({area, offset}: MainBars): boolean =>
    area >= fewest && area >= writeTension(quiet, rib, offset).steel.value;
  const {barSeries} = rib.wall;
  const bars = chooseMainBars(barSeries, rib.width.value, anchorsInFooting(rib), isEnough);
  const tension = writeTension(sheet, rib, bars?.offset ?? mainCover(barSeries));
  const note = bars
    ? `${bars.count} × ${bars.bar.label}, in ${["one row", "two rows", "three rows"][bars.rows - 1]}, hooked into the footing.`
    : "No bars both fit the counterfort and can be anchored in the footing.";
  const capacity = sheet.step(named("Steel provided", "A_s", "in²"), bars?.area ?? 0, {note});
  sheet.check({name: "Steel down its back", demand: tension.steel, capacity, unit: "in²", clause: ANCHORED});
  return tension;
}

/** Returns the shear, for each unit of height, that the level ties must take as stirrups. */
function writeWebShear(sheet: Sheet, {wall, width, shear, slope}: Rib, {pull, depth}: Tension): Operand {
  const allowed = allowableStresses(CODE, wall.fc);
  const clause = "NEH-6 ES-160";
  const net = formula`max(${shear} - ${pull} * cos(${slope}), 0)`;
  const stress = sheet.step(named("Shear stress", "v", "psi"), nominalShearStress.expr({shear: net, width, depth}), {
    note: "The sloping bars carry part of the shear.",
  });
  sheet.check({name: "Shear", demand: stress, capacity: allowed.shearWithStirrups, unit: "psi", clause});
  const byConcrete = known("Shear stress allowed on concrete", "v_c", "psi", allowed.shear);
  return sheet.step(
    named("Shear left for the ties, per unit height", "V'", "lb/ft"),
    formula`${width} * max(${stress} - ${byConcrete}, 0)`,
  );
}

interface Ties {
  readonly steel: Term;
  readonly bars: SlabBars | null;
}

interface TieDuty {
  readonly name: string;
  readonly symbol: string;
  /** For each unit of length. */
  readonly pull: Operand;
  /** Feet, from the slab to the far end of the ties. */
  readonly reach: number;
  anchors(bar: Bar): boolean;
}

function writeTies(sheet: Sheet, {wall, width}: Rib, {name, symbol, pull, reach, anchors}: TieDuty): Ties {
  const least = known(
    "Temperature steel in a face",
    "A_t",
    "in²/ft",
    temperatureSteelArea(width.value, "unexposed", 2 * reach),
  );
  const steel = sheet.step(named(`${name}, both faces`, symbol, "in²/ft"), formula`max(${pull} / ${fs}, 2 * ${least})`);
  const bars = chooseTies(wall.barSeries, width.value, anchors, steel.value / 2);
  const note = bars
    ? words`${describeBars(bars)} in each face, hooked round the slab's far bars.`
    : "No bars can be anchored in the slab.";
  const capacity = sheet.step(named("Steel provided", "A_s", "in²/ft"), 2 * (bars?.area ?? 0), {note});
  sheet.check({name, demand: steel, capacity, unit: "in²/ft", clause: ANCHORED});
  return {steel, bars};
}

/** They hang the wall slab on the counterfort, and are its stirrups too. */
function writeLevelTies(sheet: Sheet, rib: Rib, slabShear: number, asStirrups: Operand): Ties {
  const {barSeries} = rib.wall;
  const inStem = anchorsIn(rib, valueIn(rib.given.stemTop, "in") - formedCover(barSeries), true);
  return writeTies(sheet, rib, {
    name: "Level ties to the wall",
    symbol: ribOutputs.wallTieSteel.symbol,
    pull: formula`2 * ${known("Shear from a wall slab", "V_w", "lb/ft", slabShear)} + ${asStirrups}`,
    reach: rib.wall.heel,
    anchors: (bar) => bar.diameter <= levelTie(barSeries) + 1e-9 && inStem(bar),
  });
}

function writeUprightTies(sheet: Sheet, rib: Rib, slabShear: number): Ties {
  return writeTies(sheet, rib, {
    name: "Upright ties to the heel",
    symbol: ribOutputs.heelTieSteel.symbol,
    pull: formula`2 * ${known("Shear from a heel slab", "V_h", "lb/ft", slabShear)}`,
    reach: rib.wall.stemHeight,
    anchors: anchorsInFooting(rib),
  });
}

/** `shears` are the greatest that each slab puts on one side of a counterfort, in lb/ft. */
export function writeRib(
  sheet: Sheet,
  wall: Wall,
  given: WallTerms,
  shears: {readonly wall: number; readonly heel: number | null},
): OutputsOf<typeof ribOutputs, Term> {
  const remedy = "Thicken the counterforts or the footing, or set the counterforts closer.";
  sheet.section("counterfort");
  return asMember(sheet, "Counterfort", remedy, (own) => {
    const rib = writeRibLoads(own, wall, given);
    const tension = writeMainBars(own, rib);
    const asStirrups = writeWebShear(own, rib, tension);
    const level = writeLevelTies(own, rib, shears.wall, asStirrups);
    const upright = shears.heel === null ? null : writeUprightTies(own, rib, shears.heel);
    if (level.bars && upright?.bars) {
      const face = {cover: formedCover(wall.barSeries), main: [level.bars], lengthwise: upright.bars};
      checkCurtains(own, rib.width.value, face, face);
    }
    return {counterfortSteel: tension.steel, wallTieSteel: level.steel, heelTieSteel: upright?.steel ?? null};
  });
}
