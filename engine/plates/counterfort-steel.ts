// The greatest moments and shears in a slab of the counterfort wall, and its four layers of bars, by working stress.
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {isTopBar} from "../concrete/allowable/anchorage.js";
import {balancedConstants, leverArmRatio} from "../concrete/allowable/balanced.js";
import {bondStress} from "../concrete/allowable/shear.js";
import {allowableBond, allowableStresses} from "../concrete/allowable/stresses.js";
import {temperatureSteelArea, type Face} from "../concrete/allowable/temperature.js";
import type {SlabBars} from "../concrete/bar-layouts.js";
import {expr, term, type Expression} from "../core/expression.js";
import {quantity} from "../core/format.js";
import {at} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {checkCurtains, type Curtain} from "../structures/shared/curtains.js";
import {asMember} from "../structures/shared/member.js";
import type {RequiredSteel} from "../working-stress/design.js";
import {notation} from "../working-stress/inputs.js";
import {designSlab, requiredSlabSteel} from "../working-stress/slab-design.js";
import type {Panel} from "./counterfort-slabs.js";
import {climb, peakAlong, SEARCH, type Peak} from "./extremes.js";
import type {Reactions} from "./slab.js";

const CODE = "neh-6";
const COVER = workingStressCodes[CODE].slabCover;
/** To the centre of bars in concrete cast against earth: NEH-6 4.2.2(e). */
const EARTH_COVER = 3.5;
/** The second layer of a mat lies one bar further in. */
const LAYER = 1;

interface SlabFace {
  readonly name: string;
  /** Of the moments that stretch it. */
  readonly sign: 1 | -1;
  readonly cover: number;
  readonly exposure: Face;
  /** Whether its bars lie level over so much fresh concrete that they bond less well. */
  isTop(direction: "Mx" | "My", depth: number): boolean;
}

type SlabName = "Wall" | "Heel";

const isLevel = (direction: "Mx" | "My"): boolean => direction === "My";

/** The loaded face comes first. */
const FACES: Readonly<Record<SlabName, readonly [SlabFace, SlabFace]>> = {
  Wall: [
    {name: "back", sign: -1, cover: COVER, exposure: "unexposed", isTop: isLevel},
    {name: "front", sign: 1, cover: COVER, exposure: "exposed", isTop: isLevel},
  ],
  Heel: [
    {name: "top", sign: -1, cover: COVER, exposure: "unexposed", isTop: (_, depth) => isTopBar(depth)},
    {name: "bottom", sign: 1, cover: EARTH_COVER, exposure: "unexposed", isTop: () => false},
  ],
};

export interface Layer {
  readonly face: string;
  readonly direction: "Mx" | "My";
  /** The greatest moment that stretches this face, lb·ft/ft with its sign. */
  readonly peak: Peak;
  /** Where the bars work hardest, which in a tapered slab is not quite where the moment is greatest. */
  readonly critical: Peak;
  /** Inches from the far face, at a share of the way from the free edge. */
  depthAt(x: number): number;
  /** For the critical moment. Null where the concrete is overstressed. */
  readonly needed: RequiredSteel | null;
  /** The greatest M/bd², psi. */
  readonly resistance: number;
  /** in²/ft. */
  readonly minimumSteel: number;
  readonly bars: SlabBars | null;
}

export interface PanelDesign {
  /** For the loaded face and then the other: Mx, My. */
  readonly layers: readonly Layer[];
  /** lb/ft, the greatest of either sign. */
  readonly baseShear: number;
  readonly sideShear: number;
}

type Search = (direction: "Mx" | "My", score: (moment: number, x: number) => number) => Peak;

function searchOf({solution}: Panel): Search {
  const samples = SEARCH.x.flatMap((x) => SEARCH.y.map((y) => ({x, y, state: solution.at(x, y)})));
  return (direction, score) => {
    let best = {x: 0, y: 0, value: -Infinity};
    for (const {x, y, state} of samples) {
      const value = score(state[direction], x);
      if (value > best.value) best = {x, y, value};
    }
    const {x, y} = climb((x, y) => score(solution.at(x, y)[direction], x), best, SEARCH.strides);
    return {x, y, value: solution.at(x, y)[direction]};
  };
}

/** For the bars of each direction, the reaction at the support that they cross, where it strains their bond most. */
type Supports = Record<"Mx" | "My", Pick<Peak, "x" | "value">>;

function supportsOf({thicknessAt}: Panel, reactions: Reactions): Supports {
  const {x: share} = peakAlong((share) => Math.abs(reactions.along("bottom", share)));
  const {x} = peakAlong((x) => Math.abs(reactions.along("right", x)) / (thicknessAt(x) - COVER - LAYER));
  return {Mx: {x: 1, value: reactions.along("bottom", share)}, My: {x, value: reactions.along("right", x)}};
}

function designFace(
  panel: Panel,
  {search, supports}: {search: Search; supports: Supports},
  face: SlabFace,
  fc: number,
): Layer[] {
  const {sign, exposure} = face;
  const peaks = {Mx: search("Mx", (moment) => sign * moment), My: search("My", (moment) => sign * moment)};
  // NEH-6 4.2.2(j): the bars with the larger moment go nearer the surface.
  const outer = sign * peaks.Mx.value > sign * peaks.My.value ? "Mx" : "My";
  const isTapered = panel.thicknessAt(0) !== panel.thicknessAt(1);
  return (["Mx", "My"] as const).map((direction) => {
    // NEH-6 4.2.2(f): bars that run from a line of restraint count twice their span as the distance between joints.
    const span = direction === "Mx" ? panel.slab.height : panel.slab.width;
    const minimumSteel = temperatureSteelArea(panel.thicknessAt(1), exposure, 2 * span);
    const cover = face.cover + (direction === outer ? 0 : LAYER);
    const depthAt = (x: number): number => panel.thicknessAt(x) - cover;
    const worst = (power: number): Peak =>
      isTapered ? search(direction, (moment, x) => (sign * moment) / depthAt(x) ** power) : peaks[direction];
    const [critical, crushing] = [worst(1), worst(2)];
    const moment = 12 * Math.max(0, sign * critical.value);
    const strip = {code: CODE, fc, thickness: panel.thicknessAt(critical.x), cover, moment} as const;
    const needed = requiredSlabSteel(strip);
    // NEH-6 4.2.2(r). A reaction against the load stretches the loaded face.
    const {x, value: reaction} = supports[direction];
    const position = face.isTop(direction, depthAt(x)) ? "top" : "other";
    const grips = ({bar, perimeter}: SlabBars): boolean =>
      bondStress({shear: -sign * reaction, perimeter, depth: depthAt(x)}) <= allowableBond(CODE, fc, bar, position);
    const widest = workingStressCodes[CODE].slabSpacing.thicknesses * panel.thicknessAt(0);
    const design = designSlab({
      ...strip,
      minimumSteel,
      singlyReinforced: true,
      accept: (bars) => bars.spacing <= widest && grips(bars),
    });
    return {
      face: face.name,
      direction,
      peak: peaks[direction],
      critical,
      depthAt,
      needed: needed?.compressionSteel === 0 ? needed : null,
      minimumSteel,
      bars: design.found ? design.bars : null,
      resistance: (sign * crushing.value) / depthAt(crushing.x) ** 2,
    };
  });
}

/** The working for the layer that needs most steel. The other three follow the same steps. */
function writeHeaviest(sheet: Sheet, name: SlabName, layers: readonly Layer[]): void {
  const {face, direction, critical, depthAt, needed} = layers.reduce((one, other) =>
    (other.needed?.steel ?? 0) > (one.needed?.steel ?? 0) ? other : one,
  );
  if (!needed) return;
  const moment = sheet.step(
    {label: `${name}: moment on the heaviest layer`, symbol: "M", unit: "lb·ft/ft"},
    Math.abs(critical.value),
    {
      note: `${direction}, on the ${face} face, at x/a = ${quantity(critical.x, "", 2)}, where d = ${quantity(depthAt(critical.x), "in")}.`,
    },
  );
  const depth = term({label: "Depth to those bars", symbol: "d", unit: "in"}, depthAt(critical.x));
  const k = term({label: "Neutral axis ratio", symbol: "k", unit: ""}, needed.neutralAxis / depth.value);
  const j = sheet.step({label: "Lever arm ratio", symbol: "j", unit: ""}, leverArmRatio.expr({k}), {
    note: "The neutral axis of the cracked strip lies at a depth kd.",
  });
  const stress = term(notation.allowableSteel, workingStressCodes[CODE].steel);
  sheet.step(
    {label: "Steel for the moment", symbol: "A_s", unit: "in²/ft"},
    expr`12 * ${moment} / (${stress} * ${j} * ${depth})`,
    {source: "NEH-6 4.2.2"},
  );
}

function checkMats(sheet: Sheet, name: SlabName, panel: Panel, layers: readonly Layer[]): void {
  const [first, second] = FACES[name].map((face): Curtain | undefined => {
    const [main, lengthwise] = layers.filter((layer) => layer.face === face.name).map(({bars}) => bars);
    return main && lengthwise ? {cover: face.cover - LAYER / 2, main: [main], lengthwise} : undefined;
  });
  const remedy = `Thicken the ${name === "Wall" ? "top of the stem" : "footing"}.`;
  if (first && second)
    asMember(sheet, `${name} slab`, remedy, (own) => checkCurtains(own, panel.thicknessAt(0), first, second));
}

export function designPanel(sheet: Sheet, name: SlabName, panel: Panel, fc: number): PanelDesign {
  const [search, allowed, reactions] = [searchOf(panel), allowableStresses(CODE, fc), panel.solution.reactions()];
  const supports = supportsOf(panel, reactions);
  const layers = FACES[name].flatMap((face) => designFace(panel, {search, supports}, face, fc));
  sheet.section("steel");
  writeHeaviest(sheet, name, layers);
  const remedy = `Thicken the ${name === "Wall" ? "stem" : "footing"}, or set the counterforts closer.`;
  const check = (what: string, demand: number, capacity: number, clause: string, unit: "psi" | "" = "psi"): boolean =>
    sheet.check({name: `${name} slab: ${what}`, demand, capacity, unit, clause, remedy}).pass;
  const resistance = Math.max(...layers.map((layer) => layer.resistance));
  const isDeepEnough = check("bending, M/bd²", resistance, balancedConstants(allowed).R, "NEH-6 4.2.2(a)");
  const unfilled = layers.filter(({bars}) => !bars).length;
  if (isDeepEnough && unfilled) check("layers that no bars can fill", unfilled, 0, "NEH-6 4.2.2(k) and (r)", "");
  checkMats(sheet, name, panel, layers);

  // The depth is to the bars that cross the support, in the face that the fixing moment stretches.
  const depthAt = (direction: "Mx" | "My", x: number, y: number): number => {
    const onFarFace = panel.solution.at(x, y)[direction] > 0;
    return at(layers, (onFarFace ? 2 : 0) + (direction === "Mx" ? 0 : 1)).depthAt(x);
  };
  const stressAt = (support: string, force: number, depth: number): {support: string; stress: Expression} => {
    const [V, d] = [
      term({label: "Shear", symbol: "V", unit: "lb/ft"}, force),
      term({label: "Depth to the bars", symbol: "d", unit: "in"}, depth),
    ];
    return {support, stress: expr`${V} / (12 * ${d})`};
  };
  const onSide = (x: number): number => Math.abs(reactions.along("right", x));
  const baseShear = Math.abs(supports.Mx.value);
  const atBase = stressAt(name === "Wall" ? "the footing" : "the stem", baseShear, depthAt("Mx", 1, 0));
  const {x} = peakAlong((share) => onSide(share) / depthAt("My", share, 0.5));
  const atSide = stressAt("a counterfort", onSide(x), depthAt("My", x, 0.5));
  const {support, stress} = atBase.stress.value > atSide.stress.value ? atBase : atSide;
  sheet.section("shear");
  sheet.step({label: `${name}: greatest shear stress, at ${support}`, symbol: "v", unit: "psi"}, stress);
  for (const each of [atBase, atSide])
    check(`shear at ${each.support}`, each.stress.value, allowed.shear, "NEH-6 ES-160");
  return {layers, baseShear, sideShear: peakAlong(onSide).value};
}
