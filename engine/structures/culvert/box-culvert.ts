import {describeBars} from "../../concrete/bar-layouts.js";
import {roundSize} from "../../concrete/bar-series.js";
import {calculator, givenTerms} from "../../core/calculator.js";
import {named, valueIn, type Operand} from "../../core/expression.js";
import {formula, type Formula} from "../../core/formula.js";
import {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import {methodOf} from "../shared/basis.js";
import type {Method} from "../shared/method.js";
import {quantityOutputs, writeQuantities} from "../shared/schedule.js";
import type {Dimension, Sizing} from "../shared/sizing.js";
import {culvertBars, type Steel} from "./bars.js";
import {solutionsOf, stationsOf} from "./cases.js";
import {barChooser} from "./choice.js";
import {combinerOf, type Combinations, type OnSides} from "./combinations.js";
import {envelopesOf, type MemberEnvelope} from "./envelope.js";
import {faceOf, worstOf} from "./faces.js";
import {checkCulvert, culvertInputs, metricCulvert, type Culvert, type CulvertTerms} from "./inputs.js";
import {outsideOf, writeLoads, type CulvertLoads} from "./loads.js";
import {checkCorners, writeCornerLegs, writeCurtains} from "./placing.js";
import {writeMember} from "./sections.js";

/** The factor on side pressure that helps, where only half is counted on. It takes the place of the code's own. */
const HALF = 0.5;

interface Analysis {
  readonly combinations: readonly Combinations[];
  readonly members: readonly MemberEnvelope[];
}

interface Design extends Analysis, Steel {
  readonly method: Method;
  readonly loads: CulvertLoads;
  /** What half the side pressure adds. Null where the design has allowed for as little. */
  readonly halved: (() => Analysis) | null;
}

function writeChecks(sheet: Sheet, culvert: Culvert, given: CulvertTerms): Design {
  checkCulvert(sheet, culvert);
  const method = methodOf(sheet, culvert, "neh-6", culvert.length);
  const loads = writeLoads(sheet, culvert, given);
  const stations = stationsOf(culvert, loads);
  const solutions = solutionsOf(culvert, loads, stations);
  const reading = {
    barrels: culvert.barrels,
    hasPointLoad: loads.wheel?.width === 0,
    isStrength: method.isStrength,
  };
  const combine = combinerOf(method, loads, solutions);
  const analyse = (onSides: OnSides, earlier?: readonly MemberEnvelope[]): Analysis => {
    const combinations = combine(onSides);
    return {combinations, members: envelopesOf(stations, combinations, reading, earlier)};
  };
  const helping = Math.min(method.relieving.earth, culvert.sideRelief === "half" ? HALF : 1);
  const {combinations, members} = analyse((harming) => [harming, helping]);
  const barsFor = barChooser(method, culvert, members);
  const faces = members.flatMap((member) => writeMember(sheet, method, culvert, member, barsFor));
  sheet.section("laps");
  checkCorners(sheet, faces);
  const legs = writeCornerLegs(sheet, method, culvert, faces, loads.width.value);
  const lengthwise = writeCurtains(sheet, method, faces);
  const halved = helping > HALF ? () => analyse(() => [HALF], members) : null;
  return {method, loads, combinations, members, faces, legs, lengthwise, halved};
}

/** Tries a box that passes, with the bars that it has, under half its side pressure. */
function warnOfSideRelief(sheet: Sheet, culvert: Culvert, {method, faces, halved}: Design): void {
  if (!halved || sheet.checks.some(({pass}) => !pass)) return;
  const trial = new Sheet();
  for (const member of halved().members)
    writeMember(trial, method, culvert, member, ({name}, zone) => faceOf(faces, name, zone).bars);
  const failed = trial.checks.filter(({pass}) => !pass);
  const worst = worstOf(failed, ({ratio}) => ratio ?? Number.MAX_VALUE);
  if (!worst) return;
  const {label, options} = culvertInputs.sideRelief;
  sheet.warn(
    words`These bars were chosen for the full side pressure. With half of it, as highway practice assumes, “${worst.name}” would fail: ${amount(worst.demand, worst.unit)} against ${amount(worst.capacity, worst.unit)}. Set “${label}” to “${options.half}”, and the bars are chosen again for both. A member that still fails must then be thickened.`,
  );
}

/** Of the concrete. */
function sectionArea(
  given: CulvertTerms,
  {width, height}: Record<"width" | "height", Operand> = outsideOf(given),
): Formula {
  return formula`${width} * ${height} - ${given.barrels} * ${given.clearSpan} * ${given.clearHeight}`;
}

export const boxCulvert = calculator({
  id: "box-culvert",
  title: "Box culvert",
  source: "NEH-6 2.2.4, ES-28, ES-29 and 4.2.2, or ACI 318",
  page: "structures/box-culvert",
  inputs: culvertInputs,
  outputs: {
    roofPressure: named("Roof pressure, high Kμ", "p_h", "psf"),
    sidePressure: named("Side pressure at the floor, low Kμ", "p_{l2}", "psf"),
    roofMoment: named("Design moment inside the roof", "M_r", "kip·ft/ft"),
    floorMoment: named("Design moment inside the floor", "M_f", "kip·ft/ft"),
    wallMoment: named("Design moment outside a side wall", "M_w", "kip·ft/ft"),
    roofBars: {label: "Bars inside the roof", text: true},
    floorBars: {label: "Bars inside the floor", text: true},
    cornerBars: {label: "Bars round the corners", text: true},
    ...quantityOutputs,
  },
  metricCase: metricCulvert,
  headline: ["roofPressure", "concreteVolume", "steelWeight"],
  notChecked: ({wheelLoad, waterDepth}) => [
    "groundwater outside, and flotation",
    "soil bearing, and bending along the barrel",
    "fill on one side only, and construction loads",
    ...(wheelLoad > 0
      ? ["traffic beside the walls, and a second axle", "distribution steel, edge beams and AASHTO's rules"]
      : []),
    waterDepth > 0 ? "watertightness, and the joints of corners that open" : "the joints at the corners",
    "moments magnified in slender walls",
  ],
  compute({input, given, sheet}) {
    const design = writeChecks(sheet, input, given);
    warnOfSideRelief(sheet, input, design);
    const {method, loads, members, combinations, faces, legs} = design;
    const schedule = culvertBars(method, input, loads, design);
    const [roof, floor] = [faceOf(faces, "roof", "inside"), faceOf(faces, "floor", "inside")];
    const corner = faceOf(faces, "wall", "corner");
    const forms = formula`(2 * ${loads.height} + ${given.barrels} * (${given.clearSpan} + 2 * ${given.clearHeight})) * ${given.length}`;
    return {
      outputs: {
        roofPressure: loads.high.roof,
        sidePressure: loads.low.sideBottom,
        roofMoment: roof.demand?.moment ?? 0,
        floorMoment: floor.demand?.moment ?? 0,
        wallMoment: corner.demand?.moment ?? 0,
        roofBars: describeBars(roof.bars),
        floorBars: describeBars(floor.bars),
        cornerBars: describeBars(corner.bars),
        ...writeQuantities(sheet, schedule, formula`${sectionArea(given, loads)} * ${given.length}`, forms),
      },
      detail: {method, loads, members, combinations, faces, legs, schedule},
    };
  },
});

/** In steps of an inch or 25 mm. The least takes two curtains of bars inside their cover. */
const STEPS = {wall: 8, floor: 9, greatest: 72};

export function culvertSizing(
  culvert: Culvert,
): Sizing<"roofThickness" | "floorThickness" | "wallThickness" | "centreThickness"> {
  const step = roundSize(culvert.barSeries, 1, 25);
  const from = (least: number): Dimension => ({least: least * step, greatest: STEPS.greatest * step, step});
  const guess = (opening: number): number => 5 + opening * (0.6 + culvert.fillHeight / 25);
  const slab = guess(culvert.clearSpan);
  return {
    start: {
      roofThickness: slab,
      floorThickness: slab + 1,
      wallThickness: guess(culvert.clearHeight),
      centreThickness: culvert.barrels === 2 ? 10 : culvert.centreThickness,
    },
    stages: [
      {
        dimensions: {
          roofThickness: from(STEPS.wall),
          floorThickness: from(STEPS.floor),
          wallThickness: from(STEPS.wall),
          ...(culvert.barrels === 2 && {centreThickness: from(STEPS.wall)}),
        },
        patience: 1000,
        volume: (sizes) => valueIn(sectionArea(givenTerms(culvertInputs, {...culvert, ...sizes})), "ft²"),
        check(sizes, sheet) {
          const trial = {...culvert, ...sizes};
          writeChecks(sheet, trial, givenTerms(culvertInputs, trial));
        },
      },
    ],
  };
}
