// Stirrups along a beam, the shear that they cover, and the concrete's share in each edition.
import {editionNames, type EditionName} from "../../data/strength/editions.js";
import {barLabel} from "../../engine/concrete/aci/bar.js";
import {concreteShear, concreteShearStress} from "../../engine/concrete/aci/concrete-shear.js";
import {designShearAt} from "../../engine/concrete/aci/shear-envelope.js";
import {shearStrength, webOf} from "../../engine/concrete/aci/stirrups.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import type {stirrupDesign} from "../../engine/strength-members/stirrup-design.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";

type Design = typeof stirrupDesign;

const kips = (value: number): Words => amount(value, "kip", 3);

export const stirrupFigure: Figure<Design> = {
  caption:
    "Half of the beam, to scale, with a 45° crack. Below it is the size of its shear: the stepped strength must stay above the shaded demand. Drag the soffit or the centre line.",
  draw(canvas, {inputs, outputs, detail: {beam: loaded, web, stirrup, layout}, set}) {
    const {depth, below} = inputs;
    const [half, height] = [6 * inputs.span, depth + below];
    const seat = Math.max(8, 0.05 * half);
    const beam = canvas.frame({
      x: [-seat, half],
      y: [-height - seat / 2, 0],
      height: canvas.narrow ? 140 : 200,
      margin: [46, 16, 12, 12],
    });
    beam.material("concrete", rectangle([-seat, -height], [half, 0]));
    beam.material("concrete", rectangle([-seat, -height - seat / 2], [0, -height]));
    beam.standsFor("$w_D$ $w_L$ $w_u$", () =>
      beam.pressure([0, half].map((x) => [[x, 0], beam.shift([x, 0], 0, 16)] as const)),
    );
    beam.reveals("$L$", () => beam.dimension([0, -height], [half, -height], "$L$/2", -8));
    beam.reveals("$d$", () => beam.dimension([0, -height], [depth, -height], "$d$", -8));
    beam.label(
      beam.shift([-seat, 0], 0, 16),
      outputs.count
        ? `${barLabel(stirrup.bar)} stirrups with ${stirrup.legs} legs`
        : outputs.count === 0
          ? "No stirrups are required"
          : "Stirrups cannot carry this shear",
      {side: "above-right", tone: outputs.count === null ? "fail" : "ink"},
    );
    const third = 4 * inputs.span;
    if (inputs.pointLoad > 0) beam.force([third, 0], -90, {length: 36, label: kips(inputs.pointLoad), side: "right"});
    beam.standsFor("$A_s$", () =>
      beam.line(
        [
          [2 - seat, -depth],
          [half, -depth],
        ],
        {tone: "steel", width: 2.5},
      ),
    );
    const legs = layout.positions
      .filter((x) => x <= half + 1e-9)
      .map((x): Point[] => [
        [x, -1.5],
        [x, -depth - below / 3],
      ]);
    beam.standsFor("$A_v$ $f_y$ $s$", () => beam.lines(legs, {tone: "steel", width: 1.2}));
    beam.line(
      [
        [0, -depth],
        [depth, 0],
      ],
      {tone: "tension", dash: "dashed"},
    );
    beam.line([beam.shift([half, 0], 0, 26), beam.shift([half, -height], 0, -14)], {dash: "centre", tone: "muted"});
    beam.handle({
      at: [half / 2, -height],
      label: "Soffit",
      axis: "y",
      step: 0.5,
      unit: "in",
      move: ([, y]) => set({depth: -y - below}),
    });
    beam.handle({
      at: [half, -height / 2],
      label: "Centre line",
      axis: "x",
      step: 3,
      unit: "in",
      move: ([x]) => set({span: x / 6}),
    });

    const runs = layout.runs.slice(1).filter((run, index, all) => run.count > 1 || index < all.length - 1);
    const strengths = runs.map(({spacing}) => shearStrength(web, stirrup, spacing).value);
    const stations = [...linspace(depth, half, 24), ...(third > depth ? [third, third + 1e-6] : [])];
    const demand = [0, ...stations.sort((a, b) => a - b)].map((x): Point => [x, designShearAt(loaded, x)]);
    const atFace = outputs.shear + ((outputs.faceShear - outputs.midspanShear) * depth) / half;
    const peak = Math.max(atFace, outputs.designConcreteShear, ...strengths, 1);
    const [left, right] = [beam.toPixel([0, 0])[0], beam.toPixel([half, 0])[0]];
    const plot = canvas.frame({
      x: [0, half],
      y: [0, peak],
      height: canvas.narrow ? 200 : 240,
      margin: [22, canvas.width - right, 44, left],
      stretch: true,
    });
    plot.area([[0, 0], ...demand, [half, 0]], {tone: "shear"});
    plot.line(
      [
        [0, atFace],
        [depth, outputs.shear],
      ],
      {tone: "shear", dash: "dotted"},
    );
    // On a phone the diagram slopes down before the label ends.
    plot.label(plot.shift([0, outputs.shear], 0, canvas.narrow ? -9 : 0), words`$V_u$ = ${kips(outputs.shear)}`, {
      side: "below-right",
      tone: "shear",
      bold: true,
      small: canvas.narrow,
    });
    plot.reveals("$V_f$", () => plot.dot([0, atFace], "shear", 4));
    plot.reveals("$V_m$", () => plot.dot(at(demand, -1), "shear", 4));
    // With no stirrups the two lines can meet, so their labels take opposite ends.
    for (const [name, value, atEnd] of [
      ["φV_c", outputs.designConcreteShear, outputs.count === 0],
      ["V_0", outputs.threshold, false],
    ] as const) {
      plot.line(
        [
          [0, value],
          [half, value],
        ],
        {tone: "muted", dash: "dashed", width: 1},
      );
      plot.label([atEnd ? half : 0, value], words`$${name}$ = ${kips(value)}`, {
        side: atEnd ? "above-left" : "above-right",
        tone: "muted",
        small: true,
      });
    }
    const steps: Point[] = [];
    for (const [index, {count, spacing, end}] of runs.entries()) {
      const [start, strength] = [end - count * spacing, at(strengths, index)];
      steps.push([index === 0 ? 0 : start, strength], [end, strength]);
      plot.dimension([start, 0], [end, 0], words`${count} at ${amount(spacing, "in")}`, -12);
    }
    if (steps.length === 0) return;
    if (designShearAt(loaded, half) > outputs.threshold) steps.push([half, at(strengths, -1)]);
    plot.line(steps, {tone: "reaction", width: 2});
    plot.label([depth, at(strengths, 0)], words`$φV_n$ = ${kips(at(strengths, 0))}`, {
      side: "above-right",
      tone: "reaction",
      bold: true,
    });
  },
};

export const shareTable: Table<Design> = {
  name: "concrete-shear",
  caption:
    "The concrete's share of your section under each edition, with and without minimum stirrups, and the shear $V_0$ that needs none. Click a row to load it.",
  data: ({inputs, detail: {web}, set}) => ({
    columns: [
      {label: "Edition"},
      {label: "$φ$", decimals: 2},
      ...["$V_c$ with", "$V_c$ without", "$V_0$"].map((label) => ({label, unit: "kip" as const, decimals: 1})),
    ],
    rows: editionNames.map((edition) => {
      const section = {...web.section, edition};
      const {phi, concrete, threshold} = webOf(section);
      return [edition, phi.value, concrete.value, concreteShear(section).value, threshold.value];
    }),
    current: {row: editionNames.indexOf(inputs.edition)},
    select: (row) => set({edition: at(editionNames, row)}),
  }),
};

const CHARTED_DEPTHS = {US: [4, 48], SI: [100, 1200]} as const;

export const sizeEffectChart: Chart<Design> = {
  caption:
    "The shear stress that your concrete carries with no stirrups and no axial force. The 318-19 curves are tagged with their ratio of tension steel.",
  data({inputs, system, detail: {web}}) {
    const stress = (edition: EditionName, depth: number, ratio: number): number =>
      concreteShearStress({...web.section, edition, axial: 0, depth, steel: ratio * inputs.width * depth}).value;
    const [least, most] = CHARTED_DEPTHS[system];
    const depths = linspace(heldValue(least, "in", system), Math.max(heldValue(most, "in", system), inputs.depth), 44);
    const curve = (edition: EditionName, ratio: number): Point[] =>
      depths.map((depth) => [depth, stress(edition, depth, ratio)]);
    return {
      x: {label: "Effective depth, $d$", unit: "in"},
      y: {label: "Shear stress, $v_c$", unit: "psi"},
      series: [
        {label: "318-99 and 318-14", points: curve("318-14", 0.01), dash: "dashed"},
        ...[0.0025, 0.005, 0.01, 0.02].map((ratio, index) => ({
          label: index === 0 ? "318-19" : undefined,
          tag: amount(100 * ratio, "%"),
          points: curve("318-19", ratio),
          tone: "shear" as const,
          thin: true,
        })),
      ],
      current: {at: [inputs.depth, stress(inputs.edition, inputs.depth, inputs.steel / (inputs.width * inputs.depth))]},
    };
  },
};
