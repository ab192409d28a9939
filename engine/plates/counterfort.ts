import {warnOfStrength} from "../concrete/allowable/stresses.js";
import {calculator} from "../core/calculator.js";
import type {Notation} from "../core/expression.js";
import {warnOfCautions} from "../earth/cautions.js";
import {cautionsFor, counterfortInputs, guardWall, metricCase} from "./counterfort-inputs.js";
import type {Layer} from "./counterfort-layers.js";
import {ribOutputs, writeRib} from "./counterfort-rib.js";
import {loadOutputs, writeHeelSlab, writeWallSlab} from "./counterfort-slabs.js";
import {stabilityOutputs, writeStability} from "./counterfort-stability.js";
import {designPanel} from "./counterfort-steel.js";
import {writeToe} from "./counterfort-toe.js";
import {ES_104} from "./inputs.js";

type Optional = Notation & {readonly optional: true};

const moment = (label: string, symbol: string): Notation => ({label, symbol, unit: "kip·ft/ft"});
const shear = (label: string, symbol: string): Notation => ({label, symbol, unit: "kip/ft"});
const optional = (output: Notation): Optional => ({...output, optional: true});
const steel = (label: string, symbol: string): Optional => optional({label, symbol, unit: "in²/ft"});

const slabOutputs = {
  wallBackMx: moment("Wall: greatest Mx on the back", "M_{xb}"),
  wallBackMy: moment("Wall: greatest My on the back", "M_{yb}"),
  wallFrontMx: moment("Wall: greatest Mx on the front", "M_{xf}"),
  wallFrontMy: moment("Wall: greatest My on the front", "M_{yf}"),
  wallBaseShear: shear("Wall: greatest shear at the footing", "v_{wb}"),
  wallSideShear: shear("Wall: greatest shear at a counterfort", "v_{wc}"),
  wallBackSteelX: steel("Wall: vertical steel in the back", "A_{xb}"),
  wallBackSteelY: steel("Wall: horizontal steel in the back", "A_{yb}"),
  wallFrontSteelX: steel("Wall: vertical steel in the front", "A_{xf}"),
  wallFrontSteelY: steel("Wall: horizontal steel in the front", "A_{yf}"),
  heelTopMx: optional(moment("Heel: greatest Mx on top", "M_{xt}")),
  heelTopMy: optional(moment("Heel: greatest My on top", "M_{yt}")),
  heelBottomMx: optional(moment("Heel: greatest Mx underneath", "M_{xu}")),
  heelBottomMy: optional(moment("Heel: greatest My underneath", "M_{yu}")),
  heelBaseShear: optional(shear("Heel: greatest shear at the stem", "v_{hs}")),
  heelSideShear: optional(shear("Heel: greatest shear at a counterfort", "v_{hc}")),
  heelTopSteelX: steel("Heel: top steel, square to the wall", "A_{xt}"),
  heelTopSteelY: steel("Heel: top steel, along the wall", "A_{yt}"),
  heelBottomSteelX: steel("Heel: bottom steel, square to the wall", "A_{xu}"),
  heelBottomSteelY: steel("Heel: bottom steel, along the wall", "A_{yu}"),
  toeMoment: optional(moment("Toe: moment at the stem", "M_t")),
};

const peakIn = ({peak}: Layer): number => peak.value / 1000;

/** For the moment or for temperature, whichever needs more. */
const steelIn = ({needed, minimumSteel}: Layer): number | null => needed && Math.max(needed.steel, minimumSteel);

export const counterfortWall = calculator({
  id: "counterfort-wall",
  title: "Counterfort wall",
  source: `${ES_104}, sheets 72 to 85`,
  page: "plates/counterfort",
  inputs: counterfortInputs,
  outputs: {...loadOutputs, ...stabilityOutputs, ...slabOutputs, ...ribOutputs},
  headline: ["wallBaseMoment", "toePressure"],
  metricCase,
  notChecked: [
    "a deep slip, settlement and seepage",
    "bearing capacity, beyond the allowable pressure given",
    "other water levels, such as a drawdown in front",
    "end panels",
    "the extra moment at the foot of a tapered stem",
    "anchorage of the slabs' bars, and of ties in the counterfort",
    "earthquake, compaction and ice",
  ],
  compute({input, given, sheet}) {
    guardWall(sheet, input);
    warnOfStrength(sheet, "neh-6", input.fc);
    const wallSlab = writeWallSlab(sheet, input, given);
    const {outputs: statics, pressures} = writeStability(sheet, input, given);
    warnOfCautions(sheet, input, cautionsFor(input), (scratch, trial) => writeStability(scratch, trial, given));
    const pressure = pressures[0] ?? null;
    const heelSlab = pressure && writeHeelSlab(sheet, input, given, pressure);
    const wall = designPanel(sheet, "Wall", wallSlab.panel, input);
    const heel = heelSlab && designPanel(sheet, "Heel", heelSlab.panel, input);
    const toeMoment = pressure && input.toe > 0 ? writeToe(sheet, input, pressures) : null;
    const rib = writeRib(sheet, input, given, {wall: wall.sideShear, heel: heel && heel.sideShear});
    return {
      outputs: {
        ...wallSlab.outputs,
        ...statics,
        ...rib,
        toeMoment,
        ...(heelSlab?.outputs ?? {heelEndLoad: null, heelRelief: null}),
        wallBackMx: peakIn(wall.mats.loaded.Mx),
        wallBackMy: peakIn(wall.mats.loaded.My),
        wallFrontMx: peakIn(wall.mats.far.Mx),
        wallFrontMy: peakIn(wall.mats.far.My),
        wallBaseShear: wall.baseShear / 1000,
        wallSideShear: wall.sideShear / 1000,
        wallBackSteelX: steelIn(wall.mats.loaded.Mx),
        wallBackSteelY: steelIn(wall.mats.loaded.My),
        wallFrontSteelX: steelIn(wall.mats.far.Mx),
        wallFrontSteelY: steelIn(wall.mats.far.My),
        heelTopMx: heel && peakIn(heel.mats.loaded.Mx),
        heelTopMy: heel && peakIn(heel.mats.loaded.My),
        heelBottomMx: heel && peakIn(heel.mats.far.Mx),
        heelBottomMy: heel && peakIn(heel.mats.far.My),
        heelBaseShear: heel && heel.baseShear / 1000,
        heelSideShear: heel && heel.sideShear / 1000,
        heelTopSteelX: heel && steelIn(heel.mats.loaded.Mx),
        heelTopSteelY: heel && steelIn(heel.mats.loaded.My),
        heelBottomSteelX: heel && steelIn(heel.mats.far.Mx),
        heelBottomSteelY: heel && steelIn(heel.mats.far.My),
      },
      detail: {
        components: wallSlab.components,
        pressure,
        wall: {...wallSlab.panel, ...wall},
        heel: heelSlab && heel && {...heelSlab.panel, ...heel, down: heelSlab.down},
      },
    };
  },
});
