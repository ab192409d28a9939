// The reinforced members of the bay, in inches.
import {barWords} from "../../engine/concrete/bar-options.js";
import {teeBands} from "../../engine/concrete/section.js";
import {at, type Point} from "../../engine/core/numeric.js";
import {words, type Words} from "../../engine/core/words.js";
import type {floorBay} from "../../engine/structures/floor/floor-bay.js";
import {hoopCover} from "../../engine/structures/floor/materials.js";
import {drawBarRow, drawSection} from "../concrete/section.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {callOut, dotNear, drawMarks, lengthText, markOf, thicknessRoom} from "./schedule.js";

type Bay = Scene<typeof floorBay>;

export const floorElevation: Figure<typeof floorBay> = {
  onSheet: true,
  caption: "A section along a beam, through the lowest storey, to scale.",
  draw(
    canvas,
    {
      inputs,
      system,
      detail: {
        schedule,
        support: {footing},
      },
    },
  ) {
    const [span, storey, half, {beamDepth: depth}] = [
      12 * inputs.beamSpan,
      12 * inputs.storeyHeight,
      inputs.column / 2,
      inputs,
    ];
    const mark = (name: string): ReturnType<typeof markOf> => markOf(schedule, name);
    const topBar = at(mark("B2")?.lines ?? [], 0);
    const [stub, above, base] = [
      Math.max(footing.side / 2, at(topBar, 1)[0] + 4),
      inputs.floors > 1 ? Math.max(12, ...(mark("C1")?.lines[0] ?? []).map(([, y]) => y + 4)) : 0,
      -storey - footing.thickness,
    ];
    const pen = canvas.frame({
      x: [-stub, span + stub],
      y: [base, above],
      height: canvas.narrow ? 250 : 400,
      margin: [60, thicknessRoom(system), 40, 34],
    });
    const side = (x: number, out: number): Point[] => [
      [x - out * half, above],
      [x + out * half, above],
      [x + out * half, 0],
      [x + out * stub, 0],
      [x + out * stub, -depth],
      [x + out * half, -depth],
      [x + out * half, -storey],
      [x - out * half, -storey],
      [x - out * half, -depth],
    ];
    pen.material("concrete", [[half, 0], ...side(0, -1), ...side(span, 1).reverse(), [span - half, 0]]);
    for (const x of [0, span])
      pen.material("concrete", rectangle([x - footing.side / 2, base], [x + footing.side / 2, -storey]));
    drawMarks(
      pen,
      schedule.filter(({mark}) => !mark.startsWith("A")),
    );

    const brief = canvas.narrow;
    const start = (name: string, line = 0): Point | undefined => mark(name)?.lines.at(line)?.[0];
    const level = (name: string, x: number): Point | undefined => start(name) && [x, start(name)?.[1] ?? 0];
    callOut(pen, mark("B2"), level("B2", 0.85 * at(topBar, 1)[0]), [0, 14], brief);
    callOut(pen, mark("B4"), level("B4", 0.6 * span), [0, 14], brief);
    callOut(pen, mark("B1"), level("B1", 0.42 * span), [0, -14], brief);
    callOut(pen, mark("B3"), mark("B3")?.lines.at(-3)?.[1], [-14, -18], brief);
    callOut(pen, mark("C1"), start("C1", 1) && [start("C1", 1)?.[0] ?? 0, -0.45 * storey], [16, 0], brief);
    callOut(pen, mark("C2"), [0, -0.68 * storey], [half * pen.mapping.scale[0] + 14, 0], brief);
    callOut(pen, mark("F3"), mark("F3")?.lines[1]?.at(-1), [18, -4], brief);
    callOut(pen, mark("F1"), level("F1", footing.side / 2 - 8), [18, 6], brief);
    callOut(pen, mark("F2"), dotNear(mark("F2"), [span - footing.side / 2, base]), [-14, 10], brief);

    const text = (length: number): Words => lengthText(length, system);
    pen.dimension([0, above], [span, above], text(span), Math.max(10, 38 - above * pen.mapping.scale[0]));
    pen.dimension([-footing.side / 2, base], [footing.side / 2, base], text(footing.side), -12);
    pen.standsFor("$H$", () => pen.dimension([-stub, -storey], [-stub, 0], text(storey), 10));
    pen.dimension([span + stub, -depth], [span + stub, 0], text(depth), -8);
    pen.dimension([span + footing.side / 2, base], [span + footing.side / 2, -storey], text(footing.thickness), -8);
  },
};

function drawSlab(pen: Pen, {inputs, system, detail: {schedule}}: Bay, stub: number, brief: boolean): void {
  const [spacing, half, {slabThickness: t, beamDepth: h}] = [12 * inputs.beamSpacing, inputs.beamWidth / 2, inputs];
  const stem = (x: number): Point[] => [
    [x - half, -t],
    [x - half, -h],
    [x + half, -h],
    [x + half, -t],
  ];
  pen.material("concrete", [
    [-stub, 0],
    [-stub, -t],
    ...stem(0),
    ...stem(spacing),
    [spacing + stub, -t],
    [spacing + stub, 0],
  ]);
  const marks = schedule.filter(({mark}) => mark.startsWith("A"));
  pen.standsFor("$A_s$ $A_s,req$", () => drawMarks(pen, marks.slice(0, 2)));
  drawMarks(pen, marks.slice(2));
  const level = (index: number, x: number): Point => [x, at(at(at(marks, index).lines, 0), 0)[1]];
  callOut(pen, marks[0], level(0, 0.3 * spacing), [0, -14], brief);
  callOut(pen, marks[1], level(1, 0.12 * spacing), [0, 12], brief);
  callOut(pen, marks[2], dotNear(marks[2], [0.62 * spacing, 0]), [0, 22], brief);
  pen.dimension([0, -h], [spacing, -h], lengthText(spacing, system), brief ? -24 : -10);
  pen.standsFor("$t$", () => pen.dimension([spacing + stub, -t], [spacing + stub, 0], lengthText(t, system), -8));
}

function drawBeam(
  pen: Pen,
  {inputs, system, detail: {beam, schedule}}: Bay,
  flange: number,
  place: "bottom" | "top",
): void {
  const {beamWidth: width, beamDepth: h, slabThickness} = inputs;
  drawSection(pen, teeBands({width, thickness: h, flangeWidth: flange, flangeThickness: slabThickness}));
  const inset = (hoopCover(inputs) + beam.cover) / 2;
  if (beam.stirrups.spaces.length)
    pen.area(rectangle([inset - width / 2, -inset], [width / 2 - inset, inset - h]), {
      tone: "steel",
      opacity: 0,
      width: 1.3,
    });
  for (const [{bar, rows}, isTop] of [
    [beam.bottom, false],
    ...(place === "top" ? [[beam.top, true] as const] : []),
  ] as const)
    for (const {count, offset} of rows)
      pen.standsFor("$A_s$ $A_s,req$", () =>
        drawBarRow(pen, bar, count, isTop ? offset : h - offset, width - 2 * beam.cover - bar.diameter),
      );
  const hanger = markOf(schedule, "B4")?.bar;
  if (hanger && place === "bottom")
    drawBarRow(
      pen,
      hanger,
      beam.stirrups.legs,
      beam.cover + hanger.diameter / 2,
      width - 2 * beam.cover - hanger.diameter,
    );
  pen.standsFor("$b_w$", () => pen.dimension([-width / 2, -h], [width / 2, -h], lengthText(width, system), -8));
  pen.label(pen.shift([0, -h], 0, -28), words`${beam[place].count} × ${barWords(beam[place].bar)}`, {
    side: "below",
    tone: "steel",
    small: true,
  });
  if (place === "bottom")
    pen.standsFor("$h$", () => pen.dimension([-flange / 2, -h], [-flange / 2, 0], lengthText(h, system), 8));
}

function drawColumn(
  pen: Pen,
  {
    inputs,
    outputs,
    system,
    detail: {
      support: {column},
    },
  }: Bay,
): void {
  const half = inputs.column / 2;
  pen.material("concrete", rectangle([-half, -half], [half, half]));
  pen.standsFor("$c$", () => pen.dimension([-half, -half], [half, -half], lengthText(inputs.column, system), -8));
  pen.label(pen.shift([0, -half], 0, -28), outputs.columnBars, {side: "below", tone: "steel", small: true});
  if (!column) return;
  const core = half - hoopCover(inputs) - column.hoop.bar.diameter / 2;
  if (column.hoop.shape === "Spiral") pen.circle([0, 0], core, {tone: "steel"});
  else pen.area(rectangle([-core, -core], [core, core]), {tone: "steel", opacity: 0});
  pen.lines(column.crossTies, {tone: "steel", width: 1});
  pen.standsFor("$A_p$ $A_st$", () => pen.bars(column.places, column.bar.diameter, column.bar.shape));
}

export const floorSections: Figure<typeof floorBay> = {
  onSheet: true,
  caption: "The slab from beam to beam, and below it, at a larger scale, the beam and the column in section.",
  draw(canvas, scene) {
    const {
      inputs,
      detail: {schedule},
    } = scene;
    const stub = at(at(markOf(schedule, "A2")?.lines ?? [], 0), 1)[0] + 3;
    const slab = canvas.frame({
      x: [-stub, 12 * inputs.beamSpacing + stub],
      y: [-inputs.beamDepth, 0],
      height: canvas.narrow ? 130 : 160,
      margin: [36, thicknessRoom(scene.system), 46, 6],
    });
    drawSlab(slab, scene, stub, canvas.narrow);
    const flange = inputs.beamWidth + 8;
    const [across, down] = [Math.max(flange, inputs.column) / 2, Math.max(inputs.beamDepth, inputs.column)];
    const frame = {x: [-across, across], height: canvas.narrow ? 200 : 250, margin: [24, 8, 50, 26]} as const;
    const [midspan, atColumn, column] = canvas.row([
      {...frame, y: [-down, 0], title: "Midspan"},
      {...frame, y: [-down, 0], title: "At the column"},
      {...frame, y: [-down / 2, down / 2], title: "Column"},
    ]);
    drawBeam(midspan, scene, flange, "bottom");
    drawBeam(atColumn, scene, flange, "top");
    drawColumn(column, scene);
  },
};
