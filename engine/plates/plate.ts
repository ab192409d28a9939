import {calculator} from "../core/calculator.js";
import type {Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, rows, type ChoiceInput, type NumberInput} from "../core/inputs.js";
import {total} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {heldValue} from "../core/units.js";
import {amount, words, type Words} from "../core/words.js";
import {ES_104 as source, feetInput, guardRatio, methodInput, warnOfGrid} from "./inputs.js";
import {cornerStrip, cornerStrips, EDGES, HANDBOOK_SLAB, instabilityOf, isLevel, stripAt} from "./slab.js";
import {loadBetween, loadFromBottom, pointOn} from "./slab.js";
import type {Edge, LoadBand, LoadShape, Method, Reactions, Slab, Support} from "./slab.js";
import {solverFor} from "./solver.js";

const edgeInput = (edge: Edge, label: string): ChoiceInput<Support> =>
  choice<Support>({
    label,
    options: {fixed: "Fixed", hinged: "Hinged", free: "Free"},
    default: HANDBOOK_SLAB[edge],
    group: "Edges",
  });

const shareInput = (label: string, symbol: string, value: number, group?: string): NumberInput =>
  number({label, symbol, unit: "", default: value, slider: [0, 1, 0.01], min: 0, max: 1, group});

const pressureInput = (label: string, value: number, group?: string): NumberInput =>
  number({
    label,
    symbol: "p",
    unit: "psf",
    default: value,
    slider: [-1000, 3000, 5],
    metricSlider: [-50, 150, 0.5],
    min: -1e9,
    max: 1e9,
    group,
  });

function guardSlab(sheet: Sheet, slab: Slab, method: Method): void {
  const instability = instabilityOf(slab);
  if (instability) {
    const blamed = EDGES.find((edge) => slab[edge] === "hinged") ?? "bottom";
    throw sheet.error(blamed, `is not enough: ${instability}`);
  }
  if (method === "handbook-grid" && EDGES.some((edge) => slab[edge] !== HANDBOOK_SLAB[edge]))
    throw sheet.error("method", "solves only a slab that is free at the top and fixed elsewhere: use “converged”");
  guardRatio(sheet, slab.width / slab.height, "width");
  if (method === "handbook-grid") warnOfGrid(sheet, slab.width / slab.height);
}

/** The reaction at a point, if it lies on a supported edge. At a corner, a side speaks first, as in ES-104. */
function reactionAt(slab: Slab, reactions: Reactions, x: number, y: number): number | null {
  for (const edge of EDGES.toReversed()) {
    const share = isLevel(edge) ? y + 0.5 : x;
    const [edgeX, edgeY] = pointOn(edge, share);
    if (slab[edge] !== "free" && (isLevel(edge) ? x === edgeX : y === edgeY)) return reactions.along(edge, share);
  }
  return null;
}

export const plate = calculator({
  id: "plate",
  title: "Moments in a rectangular slab",
  source: `${source}; thin-plate theory`,
  page: "plates/two-way",
  inputs: {
    width: feetInput("Width", "b", 14, [4, 60, 0.25], {source}),
    height: feetInput("Height", "a", 19, [4, 30, 0.25], {source}),
    load: choice<LoadShape>({
      label: "Load",
      options: {uniform: "Uniform", hydrostatic: "Hydrostatic"},
      default: "uniform",
      group: "Load",
    }),
    pressure: pressureInput("Pressure at the bottom", 1000, "Load"),
    loadedFraction: shareInput("Loaded share of the height", "k", 1, "Load"),
    moreLoads: rows<LoadBand>({
      label: "More loads",
      item: "load",
      default: [],
      group: "Load",
      help: "Each runs right across the slab, and varies in a straight line between two depths.",
      columns: [
        shareInput("From", "x_1/a", 0.2),
        shareInput("To", "x_2/a", 0.5),
        {...pressureInput("Upper", 500), symbol: "p_1"},
        {...pressureInput("Lower", 500), symbol: "p_2"},
      ],
      next(_, system) {
        const pressure = system === "SI" ? heldValue(25, "psf", system) : 500;
        return [0.2, 0.5, pressure, pressure];
      },
    }),
    top: edgeInput("top", "Top edge"),
    bottom: edgeInput("bottom", "Bottom edge"),
    left: edgeInput("left", "Left edge"),
    right: edgeInput("right", "Right edge"),
    x: shareInput("Down from the top", "x/a", 1, "Point"),
    y: number({
      label: "From the centre line",
      symbol: "y/b",
      unit: "",
      default: 0,
      slider: [-0.5, 0.5, 0.01],
      min: -0.5,
      max: 0.5,
      group: "Point",
    }),
    method: methodInput,
    poisson: number({
      label: "Poisson's ratio",
      symbol: "\\nu",
      unit: "",
      default: HANDBOOK_SLAB.poisson,
      slider: [0, 0.5, 0.01],
      min: -0.99,
      max: 0.5,
      group: "Analysis",
    }),
    thickness: number({
      label: "Thickness",
      symbol: "t",
      unit: "in",
      default: 12,
      slider: [4, 36, 0.5],
      min: 0.01,
      max: 1200,
      group: "Analysis",
      help: "Thickness and modulus change only the deflection.",
    }),
    modulus: number({
      label: "Modulus of elasticity",
      symbol: "E",
      unit: "ksi",
      default: 3600,
      slider: [1000, 6000, 50],
      metricSlider: [7000, 41_000, 500],
      min: 0.01,
      max: 1e6,
      group: "Analysis",
    }),
  },
  outputs: {
    Mx: {label: "Vertical moment", symbol: "M_x", unit: "lb·ft/ft"},
    My: {label: "Horizontal moment", symbol: "M_y", unit: "lb·ft/ft"},
    Mxy: {label: "Twisting moment", symbol: "M_{xy}", unit: "lb·ft/ft"},
    deflection: {label: "Deflection", symbol: "w", unit: "in"},
    reaction: {label: "Reaction at the point", symbol: "v", unit: "lb/ft", optional: true},
    totalLoad: {label: "Whole load", symbol: "W", unit: "lb"},
    topReaction: {label: "Carried by the top edge", symbol: "R_t", unit: "lb"},
    bottomReaction: {label: "Carried by the bottom edge", symbol: "R_b", unit: "lb"},
    leftReaction: {label: "Carried by the left edge", symbol: "R_l", unit: "lb"},
    rightReaction: {label: "Carried by the right edge", symbol: "R_r", unit: "lb"},
    cornerReaction: {label: "Point forces at the corners", symbol: "R_c", unit: "lb"},
  },
  headline: ["Mx", "My"],
  metricCase: {width: 4.2, height: 5.7, pressure: 50, thickness: 300, modulus: 25_000},
  compute({input, given, sheet}) {
    const {x, y, method, height, width} = input;
    const slab: Slab = input;
    guardSlab(sheet, slab, method);
    const upsideDown = input.moreLoads.findIndex(([from, to]) => to < from);
    if (upsideDown >= 0) throw sheet.error("moreLoads", `has load ${upsideDown + 1} ending above where it begins`);
    const loads = [loadFromBottom(input.load, input.loadedFraction, input.pressure), ...input.moreLoads];
    const solution = solverFor(slab, method)(loads);
    const [state, reactions] = [solution.at(x, y), solution.reactions()];
    if (method === "converged" && stripAt(slab, cornerStrips(slab), x, y))
      sheet.warn(
        words`A fixed edge meets a free one here, and the theory has no settled value. Moments and reactions are averages over the last ${amount(cornerStrip(slab), "ft")} of the fixed edge.`,
      );

    sheet.section("moments");
    const ratio = sheet.step({label: "Shape", symbol: "r", unit: ""}, formula`${given.width} / ${given.height}`);
    const moment = (name: "Mx" | "My", note?: Words): Term => {
      if (input.pressure === 0) return sheet.step(name, state[name], {note});
      const coefficient = sheet.step(
        {label: `Coefficient for ${name}`, symbol: `C_${name.slice(1)}`, unit: ""},
        state[name] / (input.pressure * height ** 2),
        {note},
      );
      return sheet.step(name, formula`${coefficient} * ${given.pressure} * ${given.height}^2`, {source});
    };
    const Mx = moment("Mx", words`From the plate equation, solved for b/a = ${amount(ratio.value, "")}.`);
    const My = moment("My");

    sheet.section("deflection");
    const rigidity = sheet.step(
      {label: "Flexural rigidity", symbol: "D", unit: "kip·ft"},
      formula`${given.modulus} * ${given.thickness}^3 / (12 * (1 - ${given.poisson}^2))`,
    );
    const inInches = (scaled: number): number => (12 * scaled) / (1000 * rigidity.value);
    const deflection = sheet.step("deflection", inInches(state.deflection), {note: "At the point, uncracked."});
    if (input.thickness / 12 > Math.min(height, width) / 4)
      sheet.warn("The slab is thicker than a quarter of its shorter side. Thin-plate theory ignores its shear strain.");
    if (Math.abs(deflection.value) > input.thickness / 2)
      sheet.warn("The slab deflects more than half its thickness. It would stretch too, which the theory ignores.");

    sheet.section("reactions");
    const mean = sheet.step({label: "Mean pressure", symbol: "p_m", unit: "psf"}, loadBetween(loads, 0, 1));
    const totalLoad = sheet.step("totalLoad", formula`${mean} * ${given.height} * ${given.width}`);
    const {top, bottom, left, right} = reactions.totals;
    return {
      outputs: {
        Mx,
        My,
        Mxy: state.Mxy,
        deflection,
        reaction: reactionAt(slab, reactions, x, y),
        totalLoad,
        topReaction: top,
        bottomReaction: bottom,
        leftReaction: left,
        rightReaction: right,
        cornerReaction: total(reactions.corners.map(({force}) => force)),
      },
      detail: {slab, loads, solution, inInches},
    };
  },
});
