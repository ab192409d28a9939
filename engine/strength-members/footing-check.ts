// Checks a whole footing.
import {barLabel, countedBars} from "../concrete/aci/bar.js";
import {clauseOf} from "../concrete/aci/clauses.js";
import {roundSize} from "../concrete/bar-series.js";
import {named, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {quiet, type CheckRequest, type Working} from "../core/sheet.js";
import {
  cantileverOf,
  checkCantilever,
  type CantileverResult,
  type Direction,
  type Layer,
} from "./footing-cantilever.js";
import {
  columnJoint,
  footingOutputs,
  loadPad,
  netAllowable,
  punching,
  type FootingCase,
  type Joint,
  type LoadedPad,
  type Pad,
} from "./footing.js";

export const hookChoices = {
  none: "Straight both ways",
  crosswise: "Hooked across the width",
  lengthwise: "Hooked along the length",
  both: "Hooked both ways",
} as const;
export type Hooks = keyof typeof hookChoices;

export interface Footing extends Pad {
  /** Straight bars unless given. */
  readonly hooks?: Hooks;
  readonly lengthwiseBars: number;
  readonly crosswiseBars: number;
}

export function layersOf(footing: Footing): Record<"lengthwise" | "crosswise", Layer> {
  const {bar, crosswiseBar = bar, hooks} = footing;
  return {
    lengthwise: {bar, count: footing.lengthwiseBars, hooked: hooks === "both" || hooks === "lengthwise"},
    crosswise: {bar: crosswiseBar, count: footing.crosswiseBars, hooked: hooks === "both" || hooks === "crosswise"},
  };
}

export const nameOf = ({count, bar, hooked}: Layer): string =>
  hooked ? `${count} hooked ${barLabel(bar)}` : countedBars(count, bar);

export interface FootingResult {
  readonly pad: LoadedPad;
  readonly net: Term;
  readonly servicePressure: Term;
  readonly punch: ReturnType<typeof punching>;
  readonly lengthwise: CantileverResult;
  readonly crosswise: CantileverResult;
  readonly joint: Joint;
  readonly checks: readonly CheckRequest[];
  readonly advice: readonly CheckRequest[];
}

function labelled(sheet: Working, direction: Direction): Working {
  return {
    section: (name) => sheet.section(name),
    step: (notation, work, remarks) =>
      sheet.step({...notation, label: `${notation.label}, ${direction.toLowerCase()}`}, work, remarks),
  };
}

export function checkFooting(problem: FootingCase, footing: Footing, sheet = quiet): FootingResult {
  const {edition} = problem;
  sheet.section("pressure");
  const pad = loadPad(problem, footing, sheet);
  sheet.section("soil");
  const net = netAllowable(problem, pad.h, sheet);
  if (net.value > 0)
    sheet.step(named("Area required", "A", "ft²"), formula`(${problem.deadLoad} + ${problem.liveLoad}) / ${net}`);
  const servicePressure = sheet.step(
    footingOutputs.servicePressure,
    formula`(${problem.deadLoad} + ${problem.liveLoad}) / (${pad.L} * ${pad.B})`,
  );
  sheet.section("punching");
  const punch = punching(pad, sheet);

  const layers = layersOf(footing);
  const isAlike =
    footing.length === footing.width &&
    nameOf(layers.lengthwise) === nameOf(layers.crosswise) &&
    problem.columnLength.value === problem.columnWidth.value;
  const oneWay = (direction: Direction, layer: Layer): CantileverResult => {
    const working = isAlike || sheet === quiet ? sheet : labelled(sheet, direction);
    return checkCantilever(pad, cantileverOf(pad, direction, working), layer, working);
  };
  const lengthwise = oneWay("Lengthwise", layers.lengthwise);
  const crosswise = isAlike ? lengthwise : oneWay("Crosswise", layers.crosswise);
  sheet.section("joint");
  const joint = columnJoint(pad, sheet);
  const bothWays = (kind: "checks" | "advice"): CheckRequest[] =>
    isAlike
      ? lengthwise[kind].map((check) => ({...check, name: check.name.replace("Lengthwise", "Each way")}))
      : [...lengthwise[kind], ...crosswise[kind]];
  const checks: CheckRequest[] = [
    {
      name: "Soil pressure",
      demand: servicePressure,
      capacity: net,
      unit: "psf",
      clause: clauseOf(edition, "footingArea"),
      remedy: "Enlarge the footing.",
    },
    {
      name: "Depth above the bars",
      demand: roundSize(problem.barSeries, 6, 150),
      capacity: pad.d,
      unit: "in",
      clause: clauseOf(edition, "footingDepth"),
      remedy: "Thicken the footing.",
    },
    ...(punch ? [punch] : []),
    ...bothWays("checks"),
    ...joint.checks,
  ];
  return {pad, net, servicePressure, punch, lengthwise, crosswise, joint, checks, advice: bothWays("advice")};
}
