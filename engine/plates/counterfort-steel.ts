// The working and the checks for a slab of the counterfort wall: bending, room for its bars, and shear.
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {balancedConstants, leverArmRatio} from "../concrete/allowable/balanced.js";
import {nominalShearStress} from "../concrete/allowable/shear.js";
import {allowableStresses} from "../concrete/allowable/stresses.js";
import {STRIP} from "../concrete/bar-measures.js";
import {known, named, term, type Expression} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Check, CheckRequest, Sheet} from "../core/sheet.js";
import {amount, words, type Words} from "../core/words.js";
import {checkCurtains, type Curtain} from "../structures/shared/curtains.js";
import {asMember} from "../structures/shared/member.js";
import {notation} from "../working-stress/inputs.js";
import {
  CODE,
  designMats,
  supportsOf,
  type Direction,
  type Layer,
  type Mat,
  type Materials,
  type Side,
  type SlabName,
} from "./counterfort-layers.js";
import type {Panel} from "./counterfort-slabs.js";
import {peakAlong} from "./extremes.js";

export interface PanelDesign {
  readonly mats: Record<Side, Mat>;
  /** The same four layers, as a list. */
  readonly layers: readonly Layer[];
  /** lb/ft, the greatest of either sign. */
  readonly baseShear: number;
  readonly sideShear: number;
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
      note: words`${direction}, on the ${face} face, at x/a = ${amount(critical.x, "", 2)}, where d = ${amount(depthAt(critical.x), "in")}.`,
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
    formula`${moment} / (${stress} * ${j} * ${depth})`,
    {source: "NEH-6 4.2.2"},
  );
}

/** How each slab's checks speak of it. */
const WORDING = {
  Wall: {part: "stem", thinnest: "top of the stem", base: "the footing"},
  Heel: {part: "footing", thinnest: "footing", base: "the stem"},
} as const;

function checkSlab(sheet: Sheet, name: SlabName, request: CheckRequest): Check<Words> {
  const remedy = `Thicken the ${WORDING[name].part}, or set the counterforts closer.`;
  return sheet.check({...request, name: `${name} slab: ${request.name}`, remedy});
}

function checkBending(sheet: Sheet, name: SlabName, layers: readonly Layer[], fc: number): void {
  const {pass: isDeepEnough} = checkSlab(sheet, name, {
    name: "bending, M/bd²",
    demand: Math.max(...layers.map(({resistance}) => resistance)),
    capacity: balancedConstants(allowableStresses(CODE, fc)).R,
    unit: "psi",
    clause: "NEH-6 4.2.2(a)",
  });
  const unfilled = layers.filter(({bars}) => !bars).length;
  if (!isDeepEnough || unfilled === 0) return;
  const clause = "NEH-6 4.2.2(k) and (r)";
  checkSlab(sheet, name, {name: "layers that no bars can fill", demand: unfilled, capacity: 0, unit: "", clause});
}

function checkRoom(sheet: Sheet, name: SlabName, panel: Panel, mats: PanelDesign["mats"]): void {
  const curtainOf = ({cover, Mx, My}: Mat): Curtain | null =>
    Mx.bars && My.bars && {cover, main: [Mx.bars], lengthwise: My.bars};
  const loaded = curtainOf(mats.loaded);
  const far = curtainOf(mats.far);
  if (!loaded || !far) return;
  const remedy = `Thicken the ${WORDING[name].thinnest}.`;
  asMember(sheet, `${name} slab`, remedy, (own) => checkCurtains(own, panel.thicknessAt(0), loaded, far));
}

interface SupportShear {
  readonly support: string;
  readonly stress: Expression;
}

function shearAt(support: string, force: number, depth: number): SupportShear {
  const V = known("Shear", "V", "lb/ft", force);
  const d = known("Depth to the bars", "d", "in", depth);
  return {support, stress: nominalShearStress.expr({shear: V, width: STRIP, depth: d})};
}

/** To the bars that cross a support, in the face that the fixing moment stretches there. */
function depthAtSupport(
  {solution}: Panel,
  mats: PanelDesign["mats"],
  direction: Direction,
  x: number,
  y: number,
): number {
  const side = solution.at(x, y)[direction] > 0 ? "far" : "loaded";
  return mats[side][direction].depthAt(x);
}

function checkShear(sheet: Sheet, name: SlabName, atBase: SupportShear, atSide: SupportShear, fc: number): void {
  const worst = atBase.stress.value > atSide.stress.value ? atBase : atSide;
  sheet.step(named(`${name}: greatest shear stress, at ${worst.support}`, "v", "psi"), worst.stress);
  const capacity = allowableStresses(CODE, fc).shear;
  for (const {support, stress} of [atBase, atSide])
    checkSlab(sheet, name, {
      name: `shear at ${support}`,
      demand: stress,
      capacity,
      unit: "psi",
      clause: "NEH-6 ES-160",
    });
}

export function designPanel(sheet: Sheet, name: SlabName, panel: Panel, materials: Materials): PanelDesign {
  const {fc, barSeries} = materials;
  const reactions = panel.solution.reactions();
  const supports = supportsOf(panel, reactions, barSeries);
  const mats = designMats(name, panel, supports, materials);
  const layers = [mats.loaded.Mx, mats.loaded.My, mats.far.Mx, mats.far.My];
  sheet.section("steel");
  writeHeaviest(sheet, name, layers);
  checkBending(sheet, name, layers, fc);
  checkRoom(sheet, name, panel, mats);

  sheet.section("shear");
  const baseShear = Math.abs(supports.Mx.value);
  const atBase = shearAt(WORDING[name].base, baseShear, depthAtSupport(panel, mats, "Mx", 1, 0));
  const onSide = (x: number): number => Math.abs(reactions.along("right", x));
  const sideDepth = (x: number): number => depthAtSupport(panel, mats, "My", x, 0.5);
  const {x} = peakAlong((share) => onSide(share) / sideDepth(share));
  checkShear(sheet, name, atBase, shearAt("a counterfort", onSide(x), sideDepth(x)), fc);
  return {mats, layers, baseShear, sideShear: peakAlong(onSide).value};
}
