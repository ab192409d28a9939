import {LAPPED_RATIO} from "../../data/columns/practice.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {LEAST_COVER} from "../concrete/allowable/placement.js";
import {calculator} from "../core/calculator.js";
import {number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {checkThrust} from "./detailing.js";
import {notation, sideInput, sizeInput, stressInputs} from "./inputs.js";
import {checkStresses, writeStresses} from "./stress-steps.js";

const STATES = {
  cracked: "Cracked",
  compressed: "Wholly in compression",
  stretched: "Cracked right through",
  unloaded: "Unloaded",
} as const;

/** The stresses may be those of either code, so only a place that neither allows is failed. */
function checkPlaces(sheet: Sheet, thickness: number, depths: readonly number[]): void {
  if (depths.length === 0) return;
  const nearest = Math.min(...depths.flatMap((depth) => [depth, thickness - depth]));
  const {pass} = sheet.check({
    name: "Face to the centre of the steel",
    demand: workingStressCodes.paulsen.slabCover,
    capacity: nearest,
    unit: "in",
    clause: "Paulsen, pages 30 to 32",
    remedy: "Set the steel further in: neither code puts it so near a face.",
  });
  if (pass && nearest <= LEAST_COVER.formed)
    sheet.warn(
      words`Steel centred ${amount(nearest, "in")} from a face lacks the ${amount(LEAST_COVER.formed, "in")} of clear cover that NEH-6 4.2.2(e) asks for.`,
    );
}

export const workingStressSection = calculator({
  id: "working-stress-section",
  title: "Stresses in a cracked section",
  source: "NEH-6 4.3.2",
  page: "working-stress/cracked-section",
  inputs: {
    moment: number({
      label: "Moment",
      symbol: "M",
      unit: "kip·ft",
      default: 22,
      slider: [-40, 120, 0.5],
      metricSlider: [-60, 160, 1],
      group: "Load",
      help: "About mid-thickness. Positive compresses the top.",
    }),
    axial: number({
      label: "Direct force",
      symbol: "N",
      unit: "kip",
      default: 0,
      slider: [-60, 200, 0.5],
      metricSlider: [-250, 900, 5],
      group: "Load",
      help: "Compression is positive.",
    }),
    width: sideInput("Width of the web", "b", 10, [6, 30, 0.5]),
    thickness: sizeInput("Overall thickness", "h", 15, [6, 40, 0.5]),
    depth: sizeInput("Depth to the bottom steel", "d", 12.5, [3, 38, 0.25]),
    flangeWidth: {...sideInput("Flange width", "b_f", 0, [0, 72, 1]), min: 0, help: "0 gives a rectangle."},
    flangeThickness: {...sizeInput("Flange thickness", "t", 0, [0, 8, 0.25]), min: 0, help: "0 gives a rectangle."},
    steel: number({
      label: "Bottom steel",
      symbol: "A_s",
      unit: "in²",
      default: 1.2,
      slider: [0, 8, 0.05],
      min: 0,
      group: "Steel",
    }),
    compressionSteel: number({
      label: "Top steel",
      symbol: "A'_s",
      unit: "in²",
      default: 0,
      slider: [0, 8, 0.05],
      min: 0,
      group: "Steel",
    }),
    compressionDepth: {
      ...sizeInput("Depth to the top steel", "d'", 2.5, [1, 6, 0.25], "Steel"),
      min: 0,
      when: ({compressionSteel}) => compressionSteel !== 0,
    },
    ...stressInputs(8, 1600, 20_000),
  },
  outputs: {
    neutralAxis: {...notation.neutralAxis, optional: true},
    concreteStress: notation.concreteStress,
    steelStress: {...notation.steelStress, label: "Tension in the bottom steel", optional: true},
    compressionSteelStress: {...notation.compressionSteelStress, optional: true},
    inertia: {label: "Inertia of the transformed section", symbol: "I", unit: "in⁴"},
    state: {label: "State of the section", text: true},
  },
  headline: ["neutralAxis", "concreteStress", "steelStress"],
  metricCase: {
    moment: 32,
    width: 250,
    thickness: 400,
    depth: 335,
    steel: 800,
    compressionDepth: 65,
    allowableConcrete: 12,
    allowableSteel: 140,
  },
  notChecked: ({axial}) => [
    "shear, bond and anchorage",
    ...(axial > 0 ? ["slenderness under the thrust"] : []),
    "room for real bars, with their clear cover and ties",
    "least steel and crack control",
    "deflection",
  ],
  compute({input, given, sheet}) {
    const {thickness, depth, compressionDepth, flangeWidth, flangeThickness} = input;
    const inside = words`must be less than the thickness, ${amount(thickness, "in")}`;
    const [hasFlange, hasTop] = [flangeWidth > 0 && flangeThickness > 0, input.compressionSteel > 0];
    if (depth >= thickness) throw sheet.error("depth", words`${inside}: the bars would lie outside the concrete`);
    if (hasTop && (compressionDepth === 0 || compressionDepth >= depth))
      throw sheet.error(
        "compressionDepth",
        words`must lie between the top face and the bottom steel, at ${amount(depth, "in")}`,
      );
    if (hasFlange && flangeThickness > thickness) throw sheet.error("flangeThickness", inside);
    if (hasFlange && flangeWidth < input.width)
      throw sheet.error(
        "flangeWidth",
        words`is less than the web's ${amount(input.width, "in")}; give 0 for a rectangle`,
      );
    if (!hasFlange && flangeWidth + flangeThickness > 0)
      sheet.warn("A flange needs both a width and a thickness. With either at 0, the section is a rectangle.");
    const gross = input.width * thickness + (hasFlange ? (flangeWidth - input.width) * flangeThickness : 0);
    if (input.steel + input.compressionSteel >= gross)
      throw sheet.error(
        input.steel > input.compressionSteel ? "steel" : "compressionSteel",
        words`leaves no concrete in a section of ${amount(gross, "in²")}`,
      );

    const worked = writeStresses(sheet, {
      ...given,
      flange: hasFlange ? {width: given.flangeWidth, thickness: given.flangeThickness} : undefined,
      bottom: input.steel > 0 ? {area: given.steel, depth: given.depth} : undefined,
      top: hasTop ? {area: given.compressionSteel, depth: given.compressionDepth} : undefined,
      deductsDisplacedConcrete: true,
    });
    if (!worked)
      throw sheet.error("steel", "leaves cracked concrete alone, which can carry only a thrust that acts inside it");

    const {section, stresses, ...outputs} = worked;
    if (stresses.state === "compressed")
      sheet.warn(
        "The whole section is compressed, so the member is a column. The stresses are right, but a column has lower allowable stresses and may buckle.",
      );
    else if (stresses.state === "cracked" && stresses.bottom > 0 && !hasTop)
      sheet.warn("The top face is stretched and has no bars, so the crack runs from that face. Put steel there.");
    else if (input.axial > 0 && stresses.steelStresses.every((stress) => stress < 0))
      sheet.warn("The thrust leaves no bar in tension. NEH-6 4.2.2(c) treats such a member as a column.");
    checkStresses(sheet, worked, {concrete: input.allowableConcrete, steel: input.allowableSteel}, "NEH-6 4.2.2");
    const area = input.steel + input.compressionSteel;
    sheet.section("thrust");
    checkThrust(sheet, given.axial, {concrete: given.allowableConcrete, steel: given.allowableSteel}, {gross, area});
    checkPlaces(
      sheet,
      thickness,
      section.layers.map((layer) => layer.depth),
    );
    if (area > LAPPED_RATIO * gross)
      sheet.warn(
        words`The steel is ${amount((100 * area) / gross, "%", 3)} of the section. Even a column is allowed only ${amount(100 * LAPPED_RATIO, "%")}, and such bars could hardly be placed.`,
      );
    return {outputs: {...outputs, state: STATES[stresses.state]}, detail: {section, stresses}};
  },
});
