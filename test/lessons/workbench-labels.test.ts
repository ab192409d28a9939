import {expect, test} from "vitest";
import {workbenchFigure} from "../../components/beams/workbench.js";
import {plainText} from "../../components/core/rich-text.js";
import {Canvas, PHONE_WIDTH} from "../../components/drawing/canvas.js";
import {placeLabels} from "../../components/drawing/labels.js";
import {colour} from "../../components/drawing/tones.js";
import {beamWorkbench} from "../../engine/beams/beam-workbench.js";

const beam = {length: 30, supports: [[17]], k: 0.4};
const points = [
  [4, 6],
  [5, 6],
  [6, 6],
  [3, 6],
  [8, 10],
];
const spreads = [
  [2, 4, 1, 1],
  [3, 5, 0.5, 2],
  [4, 6, 1.25, 0.75],
  [20, 28, 0.5, 2],
];
const CASES = {
  "two point loads in one place": {
    pointLoads: [
      [4, 6],
      [4.25, 6],
    ],
  },
  "a point load on a partial one": {pointLoads: [[3, 4]], spreadLoads: [[2, 4, 0.5, 1]]},
  "two partial loads at the end": {
    spreadLoads: [
      [0, 2, 0.5, 1],
      [1, 3, 1, 0.25],
    ],
  },
  "point loads side by side": {pointLoads: points},
  "couples beside a support": {
    couples: [
      [1, 20],
      [16, -20],
    ],
  },
  "every kind in one place": {
    pointLoads: points,
    spreadLoads: spreads,
    couples: [
      [3, 20],
      [5, -20],
      [2, 20],
    ],
  },
  "loads crowded at the far end": {
    pointLoads: [
      [28, 6],
      [29, -6],
      [30, 6],
    ],
    spreadLoads: [[27, 30, 2, 0.5]],
    couples: [[29, 15]],
  },
};

const fixed = {leftEnd: "fixed", rightEnd: "fixed"};
const inner = (...places) => ({supports: places.map((x) => [x])});
const SUPPORTS = {
  "five supports and fixed ends": {...fixed, ...inner(7.5, 15, 22.5)},
  "five inner supports and fixed ends": {...fixed, ...inner(5, 10, 15, 20, 25)},
  "supports crowded at a fixed end": {...fixed, ...inner(17, 5, 7, 4)},
  "one support near a fixed end": {...fixed, ...inner(26)},
  "as many supports as it takes": inner(3, 7, 10, 13, 17, 20, 23, 27),
};

/** The drawing, and the box of each level label, with letters half an em wide. */
function drawn(given, width, system) {
  const canvas = new Canvas(width, "", system);
  workbenchFigure.draw(canvas, {
    ...beamWorkbench.run({...beam, ...given}),
    settings: {momentSide: "compression"},
    system,
  });
  const boxes = placeLabels(
    canvas.labels,
    canvas.handles.map(({pixel}) => pixel),
    width,
    canvas.height,
  )
    .filter(({text, attributes}) => text && !attributes.transform.includes("rotate"))
    .map(({text, attributes}) => {
      const [x, y] = attributes.transform.match(/[-\d.]+/g).map(Number);
      const size = attributes["font-size"];
      const long = 0.49 * size * plainText(text).length;
      const left = x - long * {start: 0, middle: 0.5, end: 1}[attributes["text-anchor"]];
      return {text, left, right: left + long, y, size, isReaction: attributes.fill === colour("reaction")};
    });
  return {canvas, boxes};
}

/** The labels that overlap another, or run off the drawing. */
function collisions(given, width, system) {
  const {boxes} = drawn(given, width, system);
  const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && Math.abs(a.y - b.y) < (a.size + b.size) / 2;
  return boxes.filter((a) => a.left < 0 || a.right > width || boxes.some((b) => meet(a, b))).map(({text}) => text);
}

test.each(Object.keys(CASES))("the workbench's labels keep clear of one another with %s", (name) => {
  for (const width of [PHONE_WIDTH, 700])
    for (const system of ["US", "SI"]) expect(collisions(CASES[name], width, system), `${width} ${system}`).toEqual([]);
});

test.each(Object.keys(SUPPORTS))("the workbench's reactions are labelled beneath their arrows with %s", (name) => {
  const given = SUPPORTS[name];
  for (const width of [PHONE_WIDTH, 700])
    for (const system of ["US", "SI"]) {
      const {canvas, boxes} = drawn(given, width, system);
      const arrowsEnd = canvas.mappings[0].origin[1] + 50;
      const dimensionLine = canvas.handles.find(({label}) => label === "End of the beam").pixel[1];
      const reactions = boxes.filter(({isReaction}) => isReaction);
      const astray = reactions.filter(({y, size}) => y - size / 2 < arrowsEnd || y + size / 2 > dimensionLine);
      expect(reactions).toHaveLength(given.supports.length + (given.leftEnd ? 4 : 2));
      expect(astray, `${width} ${system}`).toEqual([]);
      expect(collisions(given, width, system), `${width} ${system}`).toEqual([]);
    }
});
