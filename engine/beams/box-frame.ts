import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {calculator} from "../core/calculator.js";
import type {Notation, Operand} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, type ValuesOf} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {barrelSteps} from "./barrel-formulas.js";
import {
  combineLoads,
  faceExtremes,
  forcesAt,
  solveBox,
  waterInside,
  type Box,
  type Face,
  type SolvedBox,
} from "./box.js";
import {UnstableFrameError} from "./frame.js";
import {pointLoad, spreadLoad} from "./member-loads.js";

const source = "NEH-6 ES-28 and ES-29";
const beyond = {group: "Beyond the closed forms", source: "The stiffness method"};
const pressure = {unit: "psf", slider: [0, 3000, 25], group: "Pressures", source} as const;
const thickness = {unit: "in", slider: [6, 24, 0.5], metricSlider: [150, 600, 25], above: 0, source} as const;

const inputs = {
  barrels: number({
    label: "Barrels",
    symbol: "n_b",
    unit: "",
    default: 1,
    slider: [1, 2, 1],
    min: 1,
    max: 2,
    integer: true,
    source,
  }),
  span: number({
    label: "Span of one barrel",
    symbol: "L",
    unit: "ft",
    default: 8,
    slider: [3, 16, 0.25],
    above: 0,
    source,
    help: "Between the centre lines of the walls.",
  }),
  height: number({
    label: "Height",
    symbol: "H",
    unit: "ft",
    default: 6,
    slider: [3, 16, 0.25],
    above: 0,
    source,
    help: "Between the centre lines of the slabs.",
  }),
  slabThickness: number({...thickness, label: "Slab thickness", symbol: "t_s", default: 10}),
  wallThickness: number({...thickness, label: "Wall thickness", symbol: "t_w", default: 9}),
  verticalLoad: number({
    ...pressure,
    label: "Roof pressure",
    symbol: "w",
    default: 1200,
    help: "The ground pushes back on the floor with the same pressure.",
  }),
  sideLoadTop: number({...pressure, label: "Side pressure, top", symbol: "p_1", default: 400}),
  sideLoadBottom: number({...pressure, label: "Side pressure, bottom", symbol: "p_2", default: 700}),
  extraFloorThickness: number({
    ...beyond,
    label: "Extra floor thickness",
    symbol: "\\Delta t",
    unit: "in",
    default: 0,
    slider: [-4, 12, 0.5],
    metricSlider: [-100, 300, 25],
  }),
  concreteWeight: number({
    ...beyond,
    label: "Concrete weight",
    symbol: "w_c",
    unit: "pcf",
    default: 0,
    slider: [0, 160, 5],
    min: 0,
    help: "Zero leaves out the frame's own weight.",
  }),
  waterDepth: number({
    ...beyond,
    label: "Water inside",
    symbol: "h_w",
    unit: "ft",
    default: 0,
    slider: [0, 30, 0.25],
    min: 0,
    help: "Its head above the floor's centre line. More than the height puts the barrel under pressure.",
  }),
  lineLoad: number({
    ...beyond,
    label: "Line load on the roof",
    symbol: "P",
    unit: "lb/ft",
    default: 0,
    slider: [0, 10000, 100],
    min: 0,
  }),
  lineLoadAt: number({
    ...beyond,
    label: "Line load's place, as a share of the width",
    symbol: "z",
    unit: "",
    default: 0.25,
    slider: [0, 1, 0.01],
    min: 0,
    max: 1,
    when: ({lineLoad}) => lineLoad !== 0,
  }),
  centreWall: choice({
    ...beyond,
    label: "Centre wall",
    options: {level: "Stays level, as in ES-29", settles: "Free to rise or settle"},
    default: "level",
    when: ({barrels}) => barrels === 2,
  }),
};

type Values = ValuesOf<typeof inputs>;

const bending = (label: string, symbol: string): Notation => ({label, symbol, unit: "lb·ft/ft"});
const force = (label: string, symbol: string): Notation => ({label, symbol, unit: "lb/ft"});

function boxOf(input: Values): Box {
  const {span, height, slabThickness, wallThickness, concreteWeight} = input;
  const shape = {barrels: input.barrels === 2 ? 2 : 1, span, height} as const;
  const width = shape.barrels * span;
  const side = [spreadLoad(0, height, input.sideLoadTop, input.sideLoadBottom)];
  const top = [spreadLoad(0, width, input.verticalLoad), pointLoad(input.lineLoadAt * width, input.lineLoad)];
  return {
    ...shape,
    topThickness: slabThickness,
    bottomThickness: slabThickness + input.extraFloorThickness,
    wallThickness,
    concreteWeight,
    centreSettles: input.centreWall === "settles",
    loads: combineLoads({top, left: side, right: side}, waterInside(shape, input.waterDepth, WATER_WEIGHT)),
  };
}

/** What the closed forms, as worked here, leave out of this case. */
function departures(input: Values): string[] {
  return [
    input.extraFloorThickness !== 0 && "the unequal slabs",
    input.concreteWeight > 0 && "the frame's weight",
    input.waterDepth > 0 && "the water",
    input.lineLoad > 0 && "the line load",
    input.barrels === 2 && input.centreWall === "settles" && "the centre wall's movement",
  ].filter((found) => found !== false);
}

function solve(sheet: Sheet, box: Box): SolvedBox {
  const {span, height, topThickness, bottomThickness, wallThickness} = box;
  if (bottomThickness <= 0) throw sheet.error("extraFloorThickness", "leaves the floor with no thickness");
  if (wallThickness / 12 >= span)
    throw sheet.error("wallThickness", words`leaves no opening in a span of ${amount(span, "ft")}`);
  if ((topThickness + bottomThickness) / 24 >= height)
    throw sheet.error("slabThickness", words`leaves no opening in a height of ${amount(height, "ft")}`);
  if (Math.max(topThickness, bottomThickness) / 12 > span / 4 || wallThickness / 12 > height / 4)
    sheet.warn(
      "A member is thicker than a quarter of its length. Analysis on centre lines is rough for so stocky a frame.",
    );
  try {
    return solveBox(box);
  } catch (error) {
    if (!(error instanceof UnstableFrameError)) throw error;
    const slender =
      wallThickness / height < Math.min(topThickness, bottomThickness) / span ? "wallThickness" : "slabThickness";
    throw sheet.error(slender, "is so slender beside the other members that the frame is unstable");
  }
}

/** Settling is worth a warning once it adds this share of the frame's greatest moment. */
const NOTICEABLE = 0.1;
const MEMBER_WORDS = {top: "roof", bottom: "floor", left: "left wall", right: "right wall"} as const;

/** The level centre wall stands on a force that the even pressure under the floor does not give. */
function warnOfSupport(sheet: Sheet, level: SolvedBox): void {
  const free = solve(sheet, {...level.box, centreSettles: true});
  const peaks = (Object.keys(MEMBER_WORDS) as (keyof typeof MEMBER_WORDS)[]).flatMap((face) => {
    const [held, freed] = [faceExtremes(level, face, "moment"), faceExtremes(free, face, "moment")];
    return [
      {face, side: "outside", held: Math.max(0, held.greatest.value), freed: freed.greatest.value},
      {face, side: "inside", held: Math.max(0, -held.least.value), freed: -freed.least.value},
    ];
  });
  const {face, side, held, freed} = peaks.reduce((a, b) => (b.freed - b.held > a.freed - a.held ? b : a));
  if (freed - held <= NOTICEABLE * Math.max(1, ...peaks.map((peak) => peak.held))) return;
  sheet.warn(
    words`Keeping the centre wall level takes ${amount(Math.abs(level.centreReaction), "lb/ft")} beneath it, which the ground may not give. Free to rise or settle, it puts ${amount(freed, "lb·ft/ft")} on the ${side} of the ${MEMBER_WORDS[face]}, and not ${amount(held, "lb·ft/ft")}. Design for both.`,
  );
}

export const boxFrame = calculator({
  id: "box-frame",
  title: "Moments in a single or double barrel",
  source,
  page: "beams/box-frame",
  inputs,
  outputs: {
    topCornerMoment: bending("Top corner moment", "M_{top}"),
    bottomCornerMoment: bending("Bottom corner moment", "M_{bot}"),
    topCentreMoment: {...bending("Moment over the centre wall", "M_b"), optional: true},
    bottomCentreMoment: {...bending("Moment under the centre wall", "M_e"), optional: true},
    roofMoment: bending("Roof's least moment", "M_{roof}"),
    floorMoment: bending("Floor's least moment", "M_{floor}"),
    wallMoment: bending("Left wall's least moment", "M_{wall}"),
    roofShear: force("Shear in the roof at the corner", "V_a"),
    roofThrust: force("Thrust in the roof", "N_{roof}"),
    wallThrust: force("Thrust at the top of the left wall", "N_{wall}"),
    centreReaction: {...force("Force that keeps the centre wall level", "R_e"), optional: true},
  },
  metricCase: {
    span: 2.4,
    height: 1.8,
    slabThickness: 250,
    wallThickness: 225,
    verticalLoad: 60,
    sideLoadTop: 20,
    sideLoadBottom: 35,
  },
  headline: ["topCornerMoment", "bottomCornerMoment", "roofMoment"],
  compute({input, given, sheet}) {
    const solved = solve(sheet, boxOf(input));
    const closed = barrelSteps(sheet, input.barrels, given);
    const omitted = departures(input);
    const isClosed = omitted.length === 0;
    if (Math.min(...solved.bearing) < -1e-6 && input.verticalLoad >= 0)
      sheet.warn(
        "The straight line of pressure under the floor falls below zero, and soil cannot pull. The box would lift at one edge.",
      );

    sheet.section("joints");
    const bySolver = {note: "By the stiffness method."};
    const remarks = isClosed
      ? {}
      : {
          note: `By the stiffness method, since the steps above leave out ${new Intl.ListFormat("en-GB").format(omitted)}.`,
        };
    const joint = (work: Operand, face: Face, x: number): Operand =>
      isClosed ? work : forcesAt(solved, face, x).moment;
    const top = sheet.step("topCornerMoment", joint(formula`${closed.topCorner}`, "top", 0), remarks);
    const bottom = sheet.step("bottomCornerMoment", joint(closed.bottomCorner, "bottom", 0), isClosed ? {} : bySolver);
    const overCentre =
      closed.topCentre === undefined
        ? null
        : sheet.step("topCentreMoment", joint(closed.topCentre, "top", input.span), isClosed ? {} : bySolver);
    const underCentre =
      closed.bottomCentre === undefined
        ? null
        : sheet.step("bottomCentreMoment", joint(closed.bottomCentre, "bottom", input.span), isClosed ? {} : bySolver);

    sheet.section("members");
    const {span: L, height: H, verticalLoad: w, sideLoadTop: p1, sideLoadBottom: p2} = given;
    const corner = forcesAt(solved, "top", 0);
    const byStatics = (name: "roofShear" | "roofThrust" | "roofMoment", work: Operand, found: number): Operand =>
      isClosed ? sheet.step(name, work) : sheet.step(name, found, bySolver);
    const roofShear = byStatics(
      "roofShear",
      overCentre ? formula`${w} * ${L} / 2 + (${top} - ${overCentre}) / ${L}` : formula`${w} * ${L} / 2`,
      corner.shear,
    );
    const roofThrust = byStatics(
      "roofThrust",
      formula`(2 * ${p1} + ${p2}) * ${H} / 6 + (${top} - ${bottom}) / ${H}`,
      corner.thrust,
    );
    const least = (face: Face): number => faceExtremes(solved, face, "moment").least.value;
    const peaksInSpan = corner.shear > 0 && corner.shear < input.verticalLoad * input.span;
    const roofMoment = peaksInSpan
      ? byStatics("roofMoment", formula`${top} - ${roofShear}^2 / (2 * ${w})`, least("top"))
      : sheet.step("roofMoment", least("top"), bySolver);

    const isHeld = input.barrels === 2 && input.centreWall === "level";
    if (isHeld) warnOfSupport(sheet, solved);
    return {
      outputs: {
        topCornerMoment: top,
        bottomCornerMoment: bottom,
        topCentreMoment: overCentre,
        bottomCentreMoment: underCentre,
        roofMoment,
        floorMoment: least("bottom"),
        wallMoment: least("left"),
        roofShear,
        roofThrust,
        wallThrust: forcesAt(solved, "left", 0).thrust,
        centreReaction: isHeld ? solved.centreReaction : null,
      },
      detail: {solved, closed, omitted},
    };
  },
});
