import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {transitionWidth} from "./earth-load.js";
import {
  checkDitch,
  conduitWidth,
  ditchWidth,
  fillHeight,
  kMu,
  loadOutput,
  method,
  projectionRatio,
  settlementRatio,
  source,
  unitWeight,
} from "./fill.js";
import {projectingConduit} from "./projecting-conduit.js";
import {ditchCoefficient, prismLoad} from "./rules.js";

export const conduitTransition = calculator({
  id: "conduit-transition",
  title: "From ditch to projecting conduit",
  source: `${source}, ES-15 and ES-22`,
  page: "conduits/transition",
  inputs: {
    ditchWidth: {...ditchWidth, default: 5},
    fillHeight: {...fillHeight, min: 0.01},
    conduitWidth: {...conduitWidth, default: 3},
    projectionRatio: {
      ...projectionRatio,
      help: "Height of the conduit's top above the floor of the ditch, over its width.",
    },
    settlementRatio,
    unitWeight,
    kMu: {...kMu, default: 0.15},
    method,
  },
  outputs: {
    ditchLoad: {label: "Load as a ditch conduit", symbol: "W_d", unit: "lb/ft"},
    projectingLoad: {label: "Load as a projecting conduit", symbol: "W_p", unit: "lb/ft"},
    load: loadOutput,
    condition: {label: "Acts as", text: true},
    transitionWidth: {label: "Transition width", symbol: "b_t", unit: "ft"},
    transitionRatio: {label: "Transition width in conduit widths", symbol: "n", unit: ""},
  },
  metricCase: {ditchWidth: 1.5, fillHeight: 3.6, conduitWidth: 0.9, unitWeight: 19},
  headline: ["load", "transitionWidth"],
  compute({input, given, sheet}) {
    const {ditchWidth, ...embankment} = input;
    checkDitch(sheet, {ditchWidth, conduitWidth: input.conduitWidth});
    const projecting = projectingConduit.run(embankment);
    for (const warning of projecting.held.warnings) sheet.warn(warning);
    const {unitWeight, kMu} = given;

    sheet.section("ditch");
    const Cd = sheet.step(
      {label: "Ditch coefficient", symbol: "C_d", unit: ""},
      ditchCoefficient.expr({kMu, fillRatio: formula`${given.fillHeight} / ${given.ditchWidth}`}),
      {source: "NEH-6 eq. 6.2-12"},
    );
    const ditchLoad = sheet.step("ditchLoad", prismLoad.expr({coefficient: Cd, unitWeight, width: given.ditchWidth}), {
      source: "NEH-6 eq. 6.2-10",
    });

    sheet.section("projecting");
    const Cc = sheet.step({label: "Projecting coefficient", symbol: "C_c", unit: ""}, projecting.outputs.coefficient, {
      source: input.method === "es-22" ? "NEH-6 ES-22" : "Spangler",
      note: `As for an embankment, in ${projecting.outputs.condition} projection.`,
    });
    const projectingLoad = sheet.step(
      "projectingLoad",
      prismLoad.expr({coefficient: Cc, unitWeight, width: given.conduitWidth}),
      {source: "NEH-6 eq. 6.2-14"},
    );

    sheet.section("transition");
    const load = sheet.step("load", formula`min(${ditchLoad}, ${projectingLoad})`);
    const width = sheet.step("transitionWidth", transitionWidth(embankment), {
      note: "The ditch width at which the two loads are equal.",
    });
    const transitionRatio = sheet.step("transitionRatio", formula`${width} / ${given.conduitWidth}`);

    const condition = ditchLoad.value < projectingLoad.value ? "ditch conduit" : "projecting conduit";
    return {outputs: {ditchLoad, projectingLoad, load, condition, transitionWidth: width, transitionRatio}};
  },
});
