import {BLOCK_STRESS} from "../../data/strength/editions.js";
import {citing} from "../concrete/aci/clauses.js";
import {checkEdge, checkYield} from "../concrete/aci/conditions.js";
import {materialInputs, warnOfMaterials} from "../concrete/aci/edition.js";
import {blockMoments, type Section} from "../concrete/aci/strain-compatibility.js";
import {areaMoments, heightOf} from "../concrete/section.js";
import {calculator} from "../core/calculator.js";
import {known, named} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {rows} from "../core/inputs.js";
import {findRoot, total} from "../core/numeric.js";
import {heldValue} from "../core/units.js";
import {amount, words} from "../core/words.js";
import {balanceOf} from "./design.js";
import {METRIC_MATERIALS, optional, sizeInput, steelInput} from "./inputs.js";
import {checkDuctility, checkLeastSteel, warnOfCracking} from "./limit-steps.js";
import {strengthOutputs, writeStrength} from "./strength-steps.js";

type Pair = readonly [number, number];

/** The hand method: the lever arm if steel at a depth yields. Null where the concrete above it cannot match the pull. */
export function armIfYielding({bands, fc, fy}: Section, steel: number, depth: number): number | null {
  const excess = (blockDepth: number): number => BLOCK_STRESS * fc * blockMoments(bands, blockDepth).area - steel * fy;
  if (excess(depth) < 0) return null;
  const {area, first} = blockMoments(bands, findRoot(excess, 0, depth));
  return depth - first / area;
}

export const stackedSection = calculator({
  id: "stacked-section",
  title: "Strength of any stack of rectangles",
  source: "ACI 318",
  page: "strength/other-shapes",
  inputs: {
    parts: rows<Pair>({
      label: "Rectangles, from the top down",
      item: "rectangle",
      default: [
        [16, 3],
        [6, 5],
        [16, 17],
      ],
      columns: [
        sizeInput("Width", "b", 12, [2, 48, 0.5], {metricSlider: [50, 1200, 10]}),
        sizeInput("Height", "h", 6, [1, 30, 0.5], {metricSlider: [25, 750, 5]}),
      ],
      minRows: 1,
      maxRows: 8,
      next: (_, system) => (system === "SI" ? [heldValue(300, "in", system), heldValue(150, "in", system)] : [12, 6]),
    }),
    layers: rows<Pair>({
      label: "Layers of steel",
      item: "layer",
      default: [[22, 6]],
      columns: [sizeInput("Depth", "d", 2, [1, 40, 0.25]), steelInput(1, [0.1, 10, 0.05], {label: "Area"})],
      minRows: 1,
      maxRows: 8,
      next: (_, system) => (system === "SI" ? [heldValue(50, "in", system), heldValue(600, "in²", system)] : [2, 1]),
    }),
    ...materialInputs,
    fc: {...materialInputs.fc, default: 3000},
  },
  outputs: {
    ...strengthOutputs(),
    yieldForce: named("Pull, if the steel yields", "T_y", "kip"),
    yieldArea: named("Concrete needed to match it", "A_c", "in²"),
    ...optional({yieldMoment: named("Moment, if the steel yields", "M_y", "kip·ft")}),
    balancedSteel: named("Balanced steel", "A_{sb}", "in²"),
  },
  headline: ["designMoment", "tensileStrain", "phi"],
  metricCase: {
    ...METRIC_MATERIALS,
    fc: 21,
    parts: [
      [400, 75],
      [150, 125],
      [400, 425],
    ],
    layers: [[550, 3750]],
  },
  notChecked: [
    "the moment that the section must carry",
    "shear and torsion",
    "deflection",
    "the fit, spacing and anchorage of real bars",
    "ties round any bars in compression",
    "cover to the stirrups and at the sides",
  ],
  compute({input, given, sheet}) {
    const {edition, fc, fy} = input;
    const bands = input.parts.map(([width, height]) => ({width, height}));
    const layers = input.layers.map(([depth, area]) => ({depth, area}));
    const height = heightOf(bands);
    const outside = layers.find(({depth}) => depth >= height);
    if (outside)
      throw sheet.error(
        "layers",
        words`has steel at ${amount(outside.depth, "in")}, outside a section ${amount(height, "in")} deep`,
      );
    if (total(layers.map(({area}) => area)) >= areaMoments(bands).area)
      throw sheet.error("layers", "holds more steel than the section has area");
    warnOfMaterials(sheet, input);
    const section = {edition, fc, fy, bands, layers};
    const {tension, concreteForce, topForce, neutralAxis} = balanceOf(section);

    sheet.section("hand");
    const As = known("Tension steel", "A_s", "in²", tension.area);
    const yieldForce = sheet.step("yieldForce", formula`${As} * ${given.fy}`);
    const yieldArea = sheet.step(
      "yieldArea",
      formula`${yieldForce} / (${BLOCK_STRESS} * ${given.fc})`,
      citing(edition, "stressBlock"),
    );
    const arm = armIfYielding(section, tension.area, tension.depth);
    const z =
      arm === null
        ? null
        : sheet.step(named("Lever arm, if the steel yields", "z_y", "in"), arm, {
            note: "From the steel to the centroid of that area, filled from the top down. Compression bars are left out.",
          });
    const yieldMoment = z && sheet.step("yieldMoment", formula`${yieldForce} * ${z}`);

    const {outputs, strength} = writeStrength(sheet, section);
    checkDuctility(sheet, section, strength);
    // The web is taken as the widest part that is stretched, since that part sets the cracking moment.
    let bottom = 0;
    const stretched = bands.filter((band) => (bottom += band.height) > Math.max(neutralAxis, height / 2));
    checkLeastSteel(
      sheet,
      section,
      known("Width in tension", "b_w", "in", Math.max(...stretched.map(({width}) => width))),
    );
    checkEdge(sheet, input, Math.min(...layers.flatMap(({depth}) => [depth, height - depth])));
    checkYield(sheet, input);
    warnOfCracking(sheet, section, strength);
    return {
      outputs: {...outputs, yieldForce, yieldArea, yieldMoment, balancedSteel: (concreteForce + topForce) / fy},
      detail: {section, strength, tension},
    };
  },
});
