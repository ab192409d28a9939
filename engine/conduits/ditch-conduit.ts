import {calculator} from "../core/calculator.js";
import {formatNumber} from "../core/format.js";
import {formula} from "../core/formula.js";
import {choice} from "../core/inputs.js";
import {
  checkDitch,
  checkFriction,
  conduitWidth,
  ditchWidth,
  fillHeight,
  kMu,
  loadOutput,
  source,
  unitWeight,
} from "./fill.js";
import {ditchCoefficient, flexiblePipeLoad, prismLoad} from "./rules.js";

/** NEH-6 2.2.4 limits a ditch to two or three conduit widths. */
const WIDEST_DITCH = 3;

export const ditchConduit = calculator({
  id: "ditch-conduit",
  title: "Load on a ditch conduit",
  source: `${source}, ES-15`,
  page: "conduits/ditch",
  inputs: {
    fillHeight,
    ditchWidth,
    conduitWidth,
    unitWeight,
    kMu: {...kMu, symbol: "K\\mu'", default: 0.13, source: "NEH-6 ES-15"},
    pipe: choice({
      label: "Pipe",
      options: {rigid: "Rigid", flexible: "Flexible, with tamped side fills"},
      default: "rigid",
      source,
    }),
  },
  outputs: {
    fillRatio: {label: "Depth in ditch widths", symbol: "h", unit: ""},
    coefficient: {label: "Load coefficient", symbol: "C_d", unit: ""},
    fillWeight: {label: "Weight of the backfill", symbol: "W", unit: "lb/ft"},
    ditchLoad: {label: "Force across the ditch", symbol: "P", unit: "lb/ft"},
    friction: {label: "Carried by the two sides", symbol: "F", unit: "lb/ft"},
    greatestDitchLoad: {label: "Force under endless fill", symbol: "P_\\infty", unit: "lb/ft"},
    load: loadOutput,
    pressure: {label: "Average pressure on the conduit", symbol: "p", unit: "psf"},
  },
  metricCase: {fillHeight: 3.6, ditchWidth: 1.4, conduitWidth: 0.8, unitWeight: 19},
  headline: ["coefficient", "load"],
  compute({input, given, sheet}) {
    checkDitch(sheet, input);
    checkFriction(sheet, input);
    const {fillHeight: H, ditchWidth: width, unitWeight, kMu} = given;
    const widths = input.ditchWidth / input.conduitWidth;
    if (widths > WIDEST_DITCH) {
      sheet.warn(
        `The ditch is ${formatNumber(widths, 3)} times as wide as the conduit, which may act as a projecting one.`,
      );
    }

    sheet.section("coefficient");
    const fillRatio = sheet.step("fillRatio", formula`${H} / ${width}`);
    const coefficient = sheet.step("coefficient", ditchCoefficient.expr({kMu, fillRatio}), {
      source: "NEH-6 eq. 6.2-12",
    });
    const ditchLoad = sheet.step("ditchLoad", prismLoad.expr({coefficient, unitWeight, width}), {
      source: "NEH-6 eq. 6.2-7",
    });

    sheet.section("friction");
    const fillWeight = sheet.step("fillWeight", formula`${unitWeight} * ${width} * ${H}`);
    const friction = sheet.step("friction", formula`${fillWeight} - ${ditchLoad}`);
    const greatestDitchLoad = sheet.step("greatestDitchLoad", formula`${unitWeight} * ${width}^2 / (2 * ${kMu})`);

    sheet.section("load");
    const load =
      input.pipe === "rigid"
        ? sheet.step("load", prismLoad.expr({coefficient, unitWeight, width}), {
            source: "NEH-6 eq. 6.2-10",
            note: "A rigid pipe.",
          })
        : sheet.step("load", flexiblePipeLoad.expr({...given, coefficient}), {
            source: "NEH-6 eq. 6.2-11",
            note: "A flexible pipe.",
          });
    const pressure = sheet.step("pressure", formula`${load} / ${given.conduitWidth}`, {source});

    return {outputs: {fillRatio, coefficient, fillWeight, ditchLoad, friction, greatestDitchLoad, load, pressure}};
  },
});
