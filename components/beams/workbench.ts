// The workbench: a beam whose every load and support can be dragged, and each load's share of the result.
import {supportLetter, type beamWorkbench} from "../../engine/beams/beam-workbench.js";
import {extremes, inflections, trace, valueAt} from "../../engine/beams/diagram.js";
import {placesOf} from "../../engine/beams/member-loads.js";
import type {NamedLoad} from "../../engine/beams/workbench-inputs.js";
import {tidy} from "../../engine/core/format.js";
import {choice} from "../../engine/core/inputs.js";
import {amount, joined, words, type Words} from "../../engine/core/words.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";
import {roundStep, snap} from "../drawing/snap.js";
import type {Dash} from "../drawing/tones.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {
  BEAM_EFFECTS,
  drawDiagram,
  isDrawnDownward,
  momentSideSetting,
  sectionHandle,
  signsInWords,
} from "./beam-diagrams.js";
import {
  beamView,
  drawBeam,
  placeHandle,
  pointHandle,
  reactionDepth,
  revealPlace,
  shortestBeam,
  spreadHandle,
  within,
} from "./beam-drawing.js";
import {shelfRows} from "./load-shelf.js";

export const workbenchSettings = {
  ...momentSideSetting,
  shared: choice({
    label: "Show each load's",
    options: {shear: "Shear", moment: "Moment", deflection: "Deflection"},
    default: "moment",
  }),
};

type Workbench = typeof beamWorkbench;
type Settings = typeof workbenchSettings;
type Bench = Scene<Workbench, Settings>;

function loadHandles(
  pen: Pen,
  {inputs, detail: {beam}, set}: Bench,
  {name, load, input, row}: NamedLoad,
  index: number,
): void {
  if (input === "uniformLoad") {
    spreadHandle(pen, beam, index, "start", {label: name, change: ({start}) => set({uniformLoad: start})});
    return;
  }
  const list: readonly (readonly number[])[] = inputs[input];
  const replace = (...cells: number[]): void => set({[input]: list.with(row, cells)});
  const remove = (): void => set({[input]: list.toSpliced(row, 1)});
  if (load.kind !== "spread") {
    pointHandle(pen, beam.length, load, {label: name, remove, change: ({at, size}) => replace(at, size)});
    return;
  }
  for (const corner of ["start", "end"] as const) {
    spreadHandle(pen, beam, index, corner, {
      label: `${name}'s ${corner}`,
      slides: true,
      remove,
      change: ({from, to, start, end}) => replace(from, to, start, end),
    });
  }
  const half = (load.to - load.from) / 2;
  // It is dragged by its middle, but its start is what keeps to round numbers.
  pen.handle({
    at: [load.from + half, 0],
    label: name,
    axis: "x",
    remove,
    move([x]) {
      const shift = within(x - snap(load.from + half, 0.25, "ft"), -load.from, beam.length - load.to);
      replace(tidy(load.from + shift, 12), Math.min(beam.length, tidy(load.to + shift, 12)), load.start, load.end);
    },
  });
}

function supportHandles(pen: Pen, {inputs: {length, supports}, detail: {beam, named}, set}: Bench): void {
  // How near a support may be dragged to another.
  const clearance = roundStep(0.25, "ft");
  const depth = reactionDepth(pen.mapping.box.width, beam);
  for (const [row, [place]] of supports.entries()) {
    const others = beam.supports.map(({at}) => at).filter((x) => x !== place);
    const low = Math.max(0, ...others.filter((x) => x < place).map((x) => x + clearance));
    const high = Math.min(length, ...others.filter((x) => x > place).map((x) => x - clearance));
    placeHandle(
      pen,
      place,
      `Support ${row + 1}`,
      (x) => low <= high && set({supports: supports.with(row, [within(x, low, high)])}),
      {depth, remove: () => set({supports: supports.toSpliced(row, 1)})},
    );
  }
  const shortest = Math.max(
    shortestBeam(),
    ...supports.map(([x]) => x + clearance),
    ...named.slice(1).flatMap(({load}) => placesOf(load)),
  );
  placeHandle(pen, length, "End of the beam", (x) => set({length: Math.max(shortest, x)}), {depth});
}

export const workbenchFigure: Figure<Workbench, Settings> = {
  caption: ({settings}) =>
    `The beam, to scale, with its spread loads stacked. ${signsInWords(settings.momentSide)} Deflection is positive downward. Drag any load, inner support or the section. The Delete key removes a load or support that you have picked.`,
  draw(canvas, scene) {
    const {
      inputs: {length, k},
      settings: {momentSide},
      detail: {beam, named},
      set,
    } = scene;
    const rows = shelfRows(canvas, beam.loads);
    const pen = beamView(canvas, beam, rows);
    const loads = named.map(({input}) => (input === "uniformLoad" ? "$w$ $ΣW$" : "$ΣW$"));
    drawBeam(pen, beam, {loads, shelf: {rows, system: canvas.system}});
    revealPlace(pen, "$L$", length);
    revealPlace(pen, "$x$", k * length);
    named.forEach((load, index) => loadHandles(pen, scene, load, index));
    supportHandles(pen, scene);
    const options = {momentSide, section: k * length, height: canvas.small ? 96 : canvas.narrow ? 104 : 120};
    sectionHandle(drawDiagram(canvas, beam, "shear", options), length, k, (k) => set({k}));
    drawDiagram(canvas, beam, "moment", options);
    if (!canvas.small) drawDiagram(canvas, beam, "deflection", {...options, height: 92});
  },
};

const DASHES: readonly Dash[] = ["solid", "dashed", "dotted", "centre"];
const TONES = ["load", "water", "soil", "weight", "reaction"] as const;

export const shareChart: Chart<Workbench, Settings> = {
  caption: "Each load acting alone on the same supports. At every point the thin lines add up to the thick one.",
  data({inputs: {length, k}, outputs, settings: {shared, momentSide}, detail: {beam, shares}}) {
    return {
      x: {label: "Distance from the left end", unit: "ft", domain: [0, length]},
      y: {...BEAM_EFFECTS[shared], reverse: isDrawnDownward(shared, momentSide)},
      series: [
        {points: trace(beam.diagram, shared, 60), label: "All loads", tone: shared, fillTo: "x"},
        ...shares.map(({name, diagram}, index) => ({
          points: trace(diagram, shared, 40),
          label: name,
          thin: true,
          tone: TONES[index % TONES.length],
          dash: DASHES[index % DASHES.length],
        })),
      ],
      current: {at: [k * length, outputs[shared]], label: "your section"},
    };
  },
};

export const shareTable: Table<Workbench, Settings> = {
  name: "beam-load-shares",
  caption: "Each load's share of the shear, moment and deflection at your section, and of every reaction.",
  data({inputs: {length, k}, detail: {beam, shares}}) {
    const rows = [...shares, {...beam, name: "All loads"}];
    return {
      title: words`At ${amount(k * length, "ft")}`,
      columns: [
        {label: "Load"},
        {label: "$V$", unit: "kip", decimals: 2},
        {label: "$M$", unit: "kip·ft", decimals: 2},
        {label: "$Δ$", unit: "in", decimals: 4},
        ...beam.reactions.map(
          (_, index) => ({label: `$R_${supportLetter(index)}$`, unit: "kip", decimals: 2}) as const,
        ),
      ],
      rows: rows.map(({name, diagram, reactions}) => [
        name,
        ...(["shear", "moment", "deflection"] as const).map((effect) => valueAt(diagram, effect, k * length)),
        ...reactions.map(({force}) => force),
      ]),
      current: {row: rows.length - 1},
    };
  },
};

export function inflectionsInWords({detail: {beam}}: Bench): Words {
  const places = inflections(beam.diagram).map((x) => amount(x, "ft"));
  if (places.length > 0)
    return words`In your beam the moment changes sign at ${joined([joined(places.slice(0, -1), ", "), places.at(-1)], " and ")}.`;
  return extremes(beam.diagram, "moment").peak.value === 0
    ? "Your beam does not bend."
    : "In your beam the moment never changes sign.";
}
