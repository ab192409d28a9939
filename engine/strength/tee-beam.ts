import {warnOfDeepBeam, warnOfNarrowBeam, warnOfShallowBeam} from "../concrete/aci/beam-proportions.js";
import {citing, clauseOf, type Clause} from "../concrete/aci/clauses.js";
import {materialInputs, warnOfMaterials} from "../concrete/aci/edition.js";
import {effectiveFlangeWidth} from "../concrete/aci/limits.js";
import {teeBands} from "../concrete/section.js";
import {calculator} from "../core/calculator.js";
import {named, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {BEAM_OMISSIONS, cageInputs, cageOutputs, placingOf, writeBeam} from "./beam-steps.js";
import {checkWeb, greatestShear, type BeamWeb} from "./beam-web.js";
import {METRIC_MATERIALS, sizeInput, spanInput} from "./inputs.js";
import {factoredMomentOutput} from "./load-steps.js";

const FLANGE_CLAUSES = {tee: "teeFlange", ell: "edgeFlange", isolated: "isolatedFlange"} as const satisfies Record<
  string,
  Clause
>;

/** Of the supports that each kind of bending allows, the one that asks for the deepest beam. */
const SUPPORTS = {positive: "simple", negative: "one-end", cantilever: "cantilever"} as const;

/** With no shear given: the least that any loading with this moment has, and a warning if a uniform load would be too much. */
function impliedShear(
  sheet: Sheet,
  web: BeamWeb,
  bending: keyof typeof SUPPORTS,
  {moment, span}: Record<"moment" | "span", Term>,
): Term {
  // From the support to where the shear of a uniform load vanishes, in feet.
  const reach = bending === "cantilever" ? span.value : span.value / 2;
  const [uniform, greatest] = [((2 * moment.value) / reach ** 2) * (reach - web.depth / 12), greatestShear(web)];
  if (uniform > greatest)
    sheet.warn(
      words`If the load is uniform, the shear is about ${amount(uniform, "kip", 3)}, and no stirrups can give more than ${amount(greatest, "kip", 3)}. Give the factored shear.`,
    );
  const sags = bending === "positive";
  return sheet.step(
    named("Least shear that goes with this moment", "V_u", "kip"),
    sags ? formula`2 * ${moment} / ${span}` : formula`${moment} / ${span}`,
    {
      note: `That of one load ${sags ? "at midspan" : "a whole span away"}. The real shear is nearly always more.`,
    },
  );
}

export const aciTeeBeam = calculator({
  id: "aci-tee-beam",
  title: "A T-beam or L-beam by strength design",
  source: "ACI 318",
  page: "strength/t-beams",
  inputs: {
    moment: number({
      ...factoredMomentOutput,
      default: 380,
      slider: [10, 1200, 5],
      min: 0.01,
      group: "Span and load",
      help: "Its size, with the beam's own weight.",
    }),
    shear: number({
      ...named("Factored shear", "V_u", "kip"),
      default: 0,
      slider: [0, 250, 1],
      min: 0,
      max: 100_000,
      added: true,
      group: "Span and load",
      help: "At d from the support. 0 takes the least that the moment implies.",
    }),
    bending: choice({
      label: "Bending",
      options: {
        positive: "Positive, in the span",
        negative: "Negative, over a support",
        cantilever: "Negative, in a cantilever",
      },
      default: "positive",
      group: "Span and load",
    }),
    span: spanInput(24, [8, 50, 0.5], {help: "The clear span, in 318-14 and 318-19."}),
    shape: choice({
      label: "Shape",
      options: {tee: "T, within a floor", ell: "L, at the edge", isolated: "T, standing alone"},
      default: "tee",
      group: "Section",
    }),
    spacing: sizeInput("Spacing of the webs", "s", 96, [24, 180, 2], {when: ({shape}) => shape !== "isolated"}),
    topWidth: sizeInput("Width of the top", "b_t", 30, [12, 72, 1], {
      metricSlider: [300, 1800, 25],
      when: ({shape}) => shape === "isolated",
    }),
    flangeThickness: sizeInput("Slab thickness", "h_f", 4, [2, 10, 0.25]),
    width: sizeInput("Width of the web", "b_w", 14, [8, 30, 1], {metricSlider: [200, 750, 25]}),
    thickness: sizeInput("Overall depth", "h", 24, [12, 48, 1], {metricSlider: [300, 1200, 25]}),
    ...materialInputs,
    ...cageInputs,
  },
  outputs: {
    flangeWidth: named("Effective flange width", "b_f", "in"),
    block: {label: "The stress block lies", text: true},
    ...cageOutputs,
  },
  headline: ["bars", "flangeWidth", "designMoment"],
  metricCase: {
    ...METRIC_MATERIALS,
    barSeries: "metric",
    moment: 470,
    span: 7.2,
    spacing: 2400,
    topWidth: 750,
    flangeThickness: 100,
    width: 350,
    thickness: 600,
  },
  notChecked: ({shear, shape, bending}) => [
    ...(shear === 0 ? ["the real shear, which was not given"] : []),
    ...BEAM_OMISSIONS,
    shape === "ell" ? "torsion from the slab" : "torsion and bearing",
    "top bars across the flange",
    ...(bending === "positive" ? [] : ["the spread of the top bars into the flange"]),
  ],
  compute({input, given, sheet}) {
    const {edition, fc, fy, shape, bending, width, thickness, flangeThickness} = input;
    const across = shape === "isolated" ? "topWidth" : "spacing";
    if (input[across] < width) throw sheet.error(across, words`is less than the web's ${amount(width, "in")}`);
    if (flangeThickness >= thickness)
      throw sheet.error("flangeThickness", words`must be less than the overall depth, ${amount(thickness, "in")}`);
    warnOfMaterials(sheet, input);
    warnOfShallowBeam(sheet, input, SUPPORTS[bending]);

    const sags = bending === "positive";
    if (shape === "isolated") warnOfNarrowBeam(sheet, {...input, width: sags ? input.topWidth : width});
    const tooThin = shape === "isolated" && sags && flangeThickness < width / 2;
    const alone = tooThin ? formula`${given.width}` : formula`min(${given.topWidth}, 4 * ${given.width})`;
    sheet.section("flange");
    const flangeWidth = sheet.step(
      "flangeWidth",
      shape === "isolated" ? alone : effectiveFlangeWidth({...given, edition, shape}),
      citing(edition, FLANGE_CLAUSES[shape]),
    );
    if (tooThin)
      sheet.warn(
        `A flange that stands alone counts only if it is half as thick as the web is wide (${clauseOf(edition, "isolatedFlange")}). This one is left out.`,
      );
    if (!sags && shape !== "isolated")
      sheet.step(
        named("Width to spread the top bars over", "b_s", "in"),
        formula`max(${given.width}, min(${flangeWidth}, ${given.span} / 10))`,
        citing(
          edition,
          "flangeSteel",
          "The bars are chosen to fit the web. Move some out into the slab, across this width.",
        ),
      );

    const hasFlange = sags && !tooThin;
    const beam = {
      ...{edition, fc, fy, width},
      bands: hasFlange ? teeBands({...input, flangeWidth: flangeWidth.value}) : [{width, height: thickness}],
      ...placingOf(input),
      moment: 12_000 * input.moment,
      tensionFlange: bending === "cantilever" ? flangeWidth.value : undefined,
    };
    const {outputs, detail, web} = writeBeam(sheet, beam, input, given.moment, given.width);
    sheet.section("web");
    checkWeb(sheet, web, input.shear ? given.shear : impliedShear(sheet, web, bending, given));
    warnOfDeepBeam(sheet, {...web, span: input.span});
    const a = outputs.blockDepth?.value;
    const block =
      a === undefined
        ? "nowhere, as no bars serve"
        : !hasFlange
          ? "in the web alone"
          : a <= flangeThickness
            ? "within the flange"
            : "in the flange and the web";
    return {outputs: {...outputs, flangeWidth, block}, detail};
  },
});
