import {wheelRules} from "../../data/conduits/wheels.js";
import {boussinesqLoad, boussinesqPressure} from "../../engine/conduits/boussinesq.js";
import type {conduitWheelLoad} from "../../engine/conduits/conduit-wheel-load.js";
import {earthLoad} from "../../engine/conduits/earth-load.js";
import {bandsOf, coveredWidth, impactFactor, wheelLoad, type Wheel} from "../../engine/conduits/wheel-spread.js";
import {linspace, total, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {roundStep} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";

type WheelScene = Scene<typeof conduitWheelLoad>;

/** The length of conduit to show. */
function extentOf({inputs, outputs}: WheelScene): [number, number] {
  const stations = inputs.wheels.map(([, y]) => y);
  const beyond = Math.max(3, outputs.side / 2 + 1.5);
  return [Math.min(...stations) - beyond, Math.max(...stations) + beyond];
}

function drawSection(pen: Pen, {inputs, outputs, detail, set}: WheelScene, [from, to]: Point, shown: number): void {
  const depth = inputs.fillHeight;
  pen.material("sand", rectangle([from, 0], [to, depth]));
  pen.material("concrete", rectangle([from, -shown], [to, 0]));
  pen.ground([
    [from, depth],
    [to, depth],
  ]);
  const reach = outputs.treatment === "concentrated" ? 0 : outputs.side / 2;
  for (const y of new Set(inputs.wheels.map(([, y]) => y))) {
    pen.area(
      [
        [y - reach, 0],
        [y, depth],
        [y + reach, 0],
      ],
      {tone: "load", width: 1, dash: "dashed", opacity: 0.08},
    );
    const load = total(inputs.wheels.filter((wheel) => wheel[1] === y).map((wheel) => wheel[2]));
    pen.standsFor("$P$ $Q$", () => pen.force([y, depth], -90, {length: 28, label: amount(load, "lb")}));
  }
  if (outputs.treatment === "spread") {
    // The scale is fixed for as long as the diagram fits in the fill, so that a change shows.
    const greatest = Math.max(...detail.patches.map(({pressure}) => pressure));
    for (const {wheels, pressure} of detail.patches) {
      const stations = wheels.map(([, y]) => y);
      const height = pressure * Math.min(pen.pixels(16) / 350, (0.7 * depth) / greatest);
      pen.standsFor("$p$ $W_w$", () =>
        pen.pressure(
          [Math.min(...stations) - reach, Math.max(...stations) + reach].map((y) => [
            [y, 0],
            [y, height],
          ]),
        ),
      );
    }
  }
  const said = {
    concentrated: "wheels bear directly on the conduit",
    spread: words`$p$ = ${amount(outputs.pressure ?? 0, "psf")} on the conduit`,
    neglected: "wheels may be neglected at this depth",
  };
  pen.label([(from + to) / 2, -shown], said[outputs.treatment as keyof typeof said], {
    side: "below",
    tone: "load",
    bold: true,
  });
  pen.dimension([from, 0], [from, depth], depth > pen.pixels(64) ? words`$H$ = ${amount(depth, "ft")}` : "$H$", 12);
  pen.handle({
    at: [to - pen.pixels(14), depth],
    label: "Road surface",
    axis: "y",
    move: ([, y]) => set({fillHeight: Math.max(roundStep(0.5, "ft"), y)}),
  });
}

function drawPlan(pen: Pen, {inputs: {wheels, conduitWidth}, outputs, set}: WheelScene, [from, to]: Point): void {
  const [half, reach] = [conduitWidth / 2, outputs.side / 2];
  pen.material("concrete", rectangle([from, -half], [to, half]));
  pen.line(
    [
      [from, 0],
      [to, 0],
    ],
    {tone: "muted", dash: "centre", width: 0.8},
  );
  pen.dimension([from, -half], [from, half], "$b_c$", 12);
  for (const [index, [x, y, load]] of wheels.entries()) {
    if (outputs.treatment !== "concentrated") {
      pen.standsFor("$A$", () =>
        pen.area(rectangle([y - reach, x - reach], [y + reach, x + reach]), {
          tone: "load",
          width: 1,
          dash: outputs.treatment === "spread" ? "solid" : "dashed",
          opacity: 0.1,
        }),
      );
    }
    pen.dot([y, x], "load");
    pen.handle({
      at: [y, x],
      label: `Wheel ${index + 1}`,
      move: ([along, across]) =>
        set({wheels: wheels.map((wheel, other): Wheel => (other === index ? [across, along, load] : wheel))}),
      remove: wheels.length > 1 ? () => set({wheels: wheels.filter((_, other) => other !== index)}) : undefined,
    });
  }
  const stations = wheels.map(([, y]) => y);
  pen.reveals("$d$", () => pen.dimension([Math.min(...stations), 0], [Math.max(...stations), 0], "$d$", 12));
  const [x, y] = wheels.reduce((lowest, wheel) => (wheel[0] < lowest[0] ? wheel : lowest));
  if (outputs.treatment !== "concentrated") {
    pen.dimension(
      [y - reach, Math.min(x - reach, -half)],
      [y + reach, Math.min(x - reach, -half)],
      words`$s$ = 1.75$H$ = ${amount(outputs.side, "ft")}`,
      -12,
    );
  }
}

export const wheelFigure: Figure<typeof conduitWheelLoad> = {
  caption:
    "A section along the top of the conduit, and a plan of each wheel's square at that level, both to scale. In the plan, $y$ runs to the right and $x$ upward. Drag the road or a wheel.",
  draw(canvas, scene) {
    const {fillHeight, conduitWidth, wheels} = scene.inputs;
    const extent = extentOf(scene);
    const reach = scene.outputs.side / 2;
    const slab = (extent[1] - extent[0]) / 30;
    const across = [-conduitWidth / 2, conduitWidth / 2, ...wheels.flatMap(([x]) => [x - reach, x + reach])];
    // The height is shared out so that the two views have one scale, and line up.
    const height = canvas.narrow ? 330 : 440;
    const [top, bottom] = [Math.max(...across), Math.min(...across)];
    if (canvas.small) {
      // One frame holds both views, so that they still line up when another case shares the scale.
      const y = [bottom - top - slab, fillHeight];
      const pen = canvas.frame({x: extent, y, height, margin: [52, 10, 44 + 34, 38]});
      drawSection(pen, scene, extent, slab);
      return drawPlan(pen.from(pen.shift([0, -slab - top], 0, -44)), scene, extent);
    }
    const fixed = 52 + 44 + 34;
    const scale = Math.min(
      (canvas.width - 48) / (extent[1] - extent[0]),
      (height - fixed) / (fillHeight + slab + top - bottom),
    );
    const spare = height - fixed - scale * (fillHeight + slab + top - bottom);
    const sectionHeight = 52 + 44 + scale * (fillHeight + slab) + spare / 2;
    const section = canvas.frame({x: extent, y: [-slab, fillHeight], height: sectionHeight, margin: [52, 10, 44, 38]});
    drawSection(section, scene, extent, slab);
    drawPlan(
      canvas.frame({x: extent, y: across, height: height - sectionHeight, margin: [0, 10, 34, 38]}),
      scene,
      extent,
    );
  },
};

export const pressureChart: Chart<typeof conduitWheelLoad> = {
  caption: ({outputs}) =>
    `Wheel pressure along the conduit's centre line, with any impact. ${outputs.treatment === "spread" ? "" : "ES-25 does not use its squares at this depth; they are drawn for comparison."}`,
  data(scene) {
    const {inputs, outputs, detail} = scene;
    const [from, to] = extentOf(scene);
    const squares = bandsOf(inputs.wheels, outputs.side).flatMap(([start, end]): Point[] => {
      const above = detail.patches.find((patch) => coveredWidth(patch, (start + end) / 2, 1e-6) > 0);
      return [start, end].map((y) => [y, outputs.impact * (above?.pressure ?? 0)]);
    });
    const stations = [...linspace(from, to, 100), ...inputs.wheels.map(([, y]) => y)].sort((a, b) => a - b);
    return {
      x: {label: "Distance along the conduit, $y$", unit: "ft", domain: [from, to]},
      y: {label: "Pressure", unit: "psf"},
      series: [
        {
          label: "ES-25",
          tone: "load",
          fillTo: "x",
          points: [[from, 0], [squares[0]?.[0] ?? from, 0], ...squares, [squares.at(-1)?.[0] ?? to, 0], [to, 0]],
        },
        {
          label: "Boussinesq",
          tone: "reaction",
          dash: "dashed",
          points: stations.map((y) => [
            y,
            outputs.impact * boussinesqPressure(inputs.wheels, inputs.fillHeight, [0, y]),
          ]),
        },
      ],
      height: 260,
    };
  },
};

export const coverChart: Chart<typeof conduitWheelLoad> = {
  caption:
    "Load against depth of cover, for your wheels and conduit. ES-25 spreads the wheels between the two upright lines. The steps come from its rules, and not from the soil.",
  data({inputs, outputs, detail}) {
    const {directDepth, impactDepth, neglectDepth} = wheelRules;
    const last = Math.max(14, Math.ceil(inputs.fillHeight));
    const justPast = 1e-6;
    const depths = [
      ...linspace(directDepth + justPast, impactDepth, 4),
      ...linspace(impactDepth + justPast, neglectDepth, 18),
      ...linspace(neglectDepth + justPast, last, 4),
    ];
    const earth = (fillHeight: number): number => earthLoad({...detail.installation, fillHeight});
    const wheels = depths.map((fillHeight): Point => [fillHeight, wheelLoad({...inputs, fillHeight}) ?? 0]);
    const elastic = (fillHeight: number): number => impactFactor(fillHeight) * boussinesqLoad({...inputs, fillHeight});
    return {
      x: {label: "Depth of cover, $H$", unit: "ft", domain: [0, last]},
      y: {label: "Load on the conduit", unit: "lb/ft"},
      series: [
        {
          label: "Earth",
          tone: "soil",
          dash: "dashed",
          points: linspace(0, last, 28).map((depth) => [depth, earth(depth)]),
        },
        {label: "Wheels, ES-25", tone: "load", thin: true, points: wheels},
        {
          label: "Wheels, Boussinesq",
          tone: "reaction",
          dash: "dotted",
          points: depths.map((depth) => [depth, elastic(depth)]),
        },
        {label: "Earth and ES-25 together", points: wheels.map(([depth, load]) => [depth, load + earth(depth)])},
      ],
      rules: [{x: directDepth}, {x: neglectDepth}],
      current: outputs.totalLoad === null ? undefined : {at: [inputs.fillHeight, outputs.totalLoad]},
    };
  },
};
