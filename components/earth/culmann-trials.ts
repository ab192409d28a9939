// The trial wedges that Culmann's page shows, and the table and charts made from them.
import {tickStep} from "npm:d3-array";
import {linspace, pairs, sequence, type Point} from "../../engine/core/numeric.js";
import {heldValue, shownValue} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import {heelOf} from "../../engine/earth/back-face.js";
import type {culmann} from "../../engine/earth/culmann.js";
import {wedgeReaching, type Wedge} from "../../engine/earth/trial-wedges.js";
import type {Scene} from "../core/store.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";

type CulmannScene = Scene<typeof culmann>;

/** How far from the wall the drawing runs: past the critical wedge, and past every point, load and peak that is near enough to matter. */
export function sheetReach({inputs, outputs, detail}: CulmannScene): number {
  const marks = [...inputs.surface, ...inputs.lineLoads].map(([x]) =>
    Math.min(x + inputs.height / 8, 4 * inputs.height),
  );
  const peaks = detail.stretches
    .filter(({peak, wedge}) => peak.thrust > Math.max(wedge(0).thrust, wedge(1).thrust))
    .map(({peak}) => Math.min(1.25 * peak.exit[0], 4 * inputs.height));
  return Math.max(1.5 * inputs.height, 1.25 * outputs.reach, 1.25 * heelOf(inputs)[0], ...marks, ...peaks);
}

/** A few wedges at round distances, as one would choose on paper. */
export function trialWedges(scene: CulmannScene): Wedge[] {
  const reach = Math.min(sheetReach(scene), scene.detail.stretches.at(-1)?.wedge(1).exit[0] ?? 0);
  const step = heldValue(tickStep(0, shownValue(reach, "ft", scene.system), 8) || 1, "ft", scene.system);
  return sequence(step, reach, step).flatMap((x) => wedgeReaching(scene.detail.stretches, x) ?? []);
}

/** Enough wedges for a smooth curve, with both sides of every jump. */
export function curveWedges(scene: CulmannScene): Wedge[] {
  const reach = sheetReach(scene);
  return scene.detail.stretches.flatMap(({wedge}) => {
    const [near, far] = [wedge(0).exit[0], wedge(1).exit[0]];
    return near > reach ? [] : linspace(0, far > reach ? (reach - near) / (far - near) : 1, 24).map(wedge);
  });
}

export const slicesTable: Table<typeof culmann> = {
  name: "culmann-trial-wedges",
  caption:
    "The trial wedges of the drawing, with the critical one marked among them. A weight includes the loads that stand on the wedge.",
  data(scene) {
    const trials = trialWedges(scene).map((wedge, index) => ({name: String(index + 1), wedge}));
    const all = [...trials, {name: "critical", wedge: scene.detail.wedge}].sort(
      (a, b) => a.wedge.exit[0] - b.wedge.exit[0],
    );
    return {
      columns: [
        {label: "Wedge"},
        {label: "Reach", unit: "ft", decimals: 1},
        {label: "Plane $ρ$", unit: "°", decimals: 1},
        {label: "Area", unit: "ft²", decimals: 1},
        {label: "Weight $W$", unit: "lb/ft", decimals: 0},
        {label: "Thrust $P$", unit: "lb/ft", decimals: 0},
      ],
      rows: all.map(({name, wedge}) => [name, wedge.exit[0], wedge.angle, wedge.area, wedge.weight, wedge.thrust]),
      current: {row: all.findIndex(({name}) => name === "critical")},
    };
  },
};

export const reachChart: Chart<typeof culmann> = {
  caption: "Culmann's curve on square axes. It jumps wherever the wedge takes on a line load.",
  data: (scene) => ({
    x: {label: "Where the trial plane comes out, from the wall", unit: "ft"},
    y: {label: "Thrust", unit: "lb/ft", domain: [0, 1.2 * scene.outputs.thrust]},
    series: [{points: curveWedges(scene).map(({exit, thrust}) => [exit[0], thrust]), tone: "load", fillTo: "x"}],
    current: {at: [scene.outputs.reach, scene.outputs.thrust], label: "greatest"},
    height: 260,
  }),
};

export const pressureChart: Chart<typeof culmann> = {
  caption: "Pressure against depth: the thrust gained with each unit of wall height, acting in the direction of $P$.",
  data({inputs, outputs, detail: {profile}}) {
    const points = pairs(profile).map(([[z0, p0], [z1, p1]]): Point => [(p1 - p0) / (z1 - z0), (z0 + z1) / 2]);
    return {
      x: {label: "Pressure", unit: "psf"},
      y: {label: "Depth", unit: "ft", domain: [0, inputs.height], reverse: true},
      series: [{points, tone: "load", fillTo: "y"}],
      rules: [
        {
          y: inputs.height - outputs.arm,
          tone: "accent",
          label: words`resultant, ${amount(outputs.arm, "ft", 3)} above the base`,
        },
      ],
    };
  },
};
