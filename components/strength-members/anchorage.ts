// A bar anchored in its support, how its cover splits, and the lengths for every size.
import {standardBars} from "../../data/concrete/bars.js";
import {mainBars} from "../../data/strength-members/detailing.js";
import {barLabel} from "../../engine/concrete/aci/bar.js";
import {
  compressionDevelopment,
  hookDevelopment,
  lapLengths,
  straightDevelopment,
} from "../../engine/concrete/aci/development.js";
import {hookGeometry} from "../../engine/concrete/aci/placement.js";
import {barsIn} from "../../engine/concrete/bar-series.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import type {barAnchorage} from "../../engine/strength-members/bar-anchorage.js";
import {barShape, drawBar, hookShape} from "../concrete/bent-bar.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";

type Anchorage = typeof barAnchorage;

const length = (value: number): Words => amount(value, "in", 3);

export const anchorageFigure: Figure<Anchorage> = {
  caption:
    "A bar pulled from its support, to scale. The concrete grips it all along the tinted length, which is what it needs to reach yield at the face. Drag its end.",
  draw(canvas, {inputs, outputs, set}) {
    const {edition, bar, embedment, end, tailCover} = inputs;
    const {diameter} = standardBars[bar];
    const kind = end === "hook-180" ? "bar-180" : "bar-90";
    const {bendDiameter, extension} = hookGeometry({edition, kind, bar});
    const needed = end === "straight" ? outputs.straight : outputs.hooked;
    const reach = Math.max(embedment + tailCover, needed);
    const [stub, drop] = [Math.max(8, 0.3 * reach), Math.max(0.3 * reach, 17 * diameter + 3)];
    const [top, above] = [inputs.cover + diameter / 2, inputs.cover + diameter / 2 + 0.12 * reach];
    // A bottom bar is a top bar upside down.
    const up = inputs.position === "top" ? 1 : -1;
    const [low, high] = up > 0 ? [-drop, above] : [-above, drop];
    const pen = canvas.frame({
      x: [-stub, reach],
      y: [low, high],
      height: canvas.narrow ? 250 : 350,
      margin: [40, 14, 42, 44],
    });
    const back = embedment + tailCover;
    pen.material("concrete", [
      [-stub, up * top],
      [0, up * top],
      [0, up * above],
      [back, up * above],
      [back, -up * drop],
      [0, -up * drop],
      [0, -0.6 * up * drop],
      [-stub, -0.6 * up * drop],
    ]);
    const tone = needed <= embedment ? "pass" : "fail";
    pen.area(rectangle([0, -1.6 * diameter], [needed, 1.6 * diameter]), {tone, opacity: 0.25, width: 0});
    const gripped = Math.min(needed, embedment - (end === "straight" ? 0 : bendDiameter.value / 2 + diameter));
    const grips = linspace(0.12, 1, 6).flatMap((share) =>
      [-1, 1].map((side) => pen.shift([share * gripped, (side * diameter) / 2], 0, side * 6)),
    );
    pen.standsFor("$f′_c$", () =>
      pen.lines(
        grips.flatMap((tip) => [
          [pen.shift(tip, -13, 0), tip],
          [pen.shift(tip, -4, 3), tip, pen.shift(tip, -4, -3)],
        ]),
        {tone: "reaction", width: 1.4},
      ),
    );
    pen.line(
      [
        [0, up * top],
        [0, -0.6 * up * drop],
      ],
      {dash: "dashed", tone: "muted"},
    );
    const [start, bend]: [Point, number] = [[-stub, 0], bendDiameter.value];
    const lead = stub + embedment - bend / 2 - diameter;
    pen.standsFor("$d_b$", () =>
      drawBar(
        pen,
        end === "straight"
          ? barShape({start, diameter, legs: [{length: stub + embedment}]})
          : hookShape({
              start,
              diameter,
              lead,
              bendDiameter: bend,
              angle: kind === "bar-90" ? 90 : 180,
              tail: extension.value,
              turns: up > 0 ? "down" : "up",
            }),
      ),
    );
    pen.standsFor("$f_y$", () => pen.force(start, 180, {pulls: true, length: 34, tone: "tension"}));
    pen.label(pen.shift(start, -22, 6), "$A_b f_y$", {side: "above", tone: "tension", bold: true});
    pen.dimension(
      [0, high],
      [needed, high],
      words`needs ${end === "straight" ? "$ℓ_d$" : "$ℓ_{dh}$"} = ${length(needed)}${tone === "fail" ? ": too short" : ""}`,
      14,
    );
    if (inputs.usedShare === 1)
      pen.reveals("$ℓ_0$", () => pen.dimension([0, 0], [outputs.straight, 0], "$ℓ_0$", -26 * up));
    pen.reveals("$ℓ_{dh}$", () => pen.dimension([0, 0], [outputs.hooked, 0], "$ℓ_{dh}$", -26 * up));
    pen.reveals("$ℓ_{dc}$", () => pen.dimension([0, 0], [outputs.compression, 0], "$ℓ_{dc}$", -26 * up));
    pen.dimension([0, low], [embedment, low], words`has $ℓ$ = ${length(embedment)}`, -14);
    pen.handle({
      at: [embedment, 0],
      label: "End of the bar",
      axis: "x",
      step: 1,
      unit: "in",
      move: ([x]) => set({embedment: x}),
    });
  },
};

export const splittingFigure: Figure<Anchorage> = {
  caption:
    "The bars in section, each in the ring of concrete that holds it. The split takes the shortest path, unless the ring is too thick to split. Drag the middle bar up, or the right one sideways.",
  draw(canvas, {inputs: {bar, cover, spacing}, set}) {
    const {diameter} = standardBars[bar];
    const centre = cover + diameter / 2;
    const [ring, half] = [Math.min(centre, spacing / 2), spacing + centre];
    const top = centre + ring + 0.75;
    const pen = canvas.frame({x: [-half, half], y: [0, top], height: 210, margin: [34, 12, 12, 84]});
    pen.material("concrete", rectangle([-half, 0], [half, top]));
    const sideways = spacing / 2 < centre;
    const splits = ring <= 2.5 * diameter + 1e-9;
    if (splits && sideways)
      pen.line(
        [
          [-half, centre],
          [half, centre],
        ],
        {tone: "fail", width: 2},
      );
    for (const x of [-spacing, 0, spacing]) {
      pen.circle([x, centre], ring, {tone: "tension", opacity: 0.12, dash: "dashed", width: 1});
      if (splits && !sideways)
        pen.line(
          [
            [x, centre],
            [x, 0],
          ],
          {tone: "fail", width: 2},
        );
      pen.bar([x, centre], diameter);
    }
    pen.arrow([0, centre], sideways ? [0.7 * ring, centre + 0.7 * ring] : [0.7 * ring, centre - 0.7 * ring], {
      width: 1,
      label: "$c_b$",
    });
    pen.dimension([-spacing, top], [0, top], words`$s_b$ = ${length(spacing)}`, 12);
    pen.dimension([-half, 0], [-half, cover], words`$c_c$ = ${length(cover)}`, 10);
    pen.handle({
      at: [0, cover],
      label: "Cover",
      axis: "y",
      step: 0.125,
      unit: "in",
      move: ([, y]) => set({cover: y}),
    });
    pen.handle({at: [spacing, centre], label: "Spacing", axis: "x", unit: "in", move: ([x]) => set({spacing: x})});
  },
};

export const lapFigure: Figure<Anchorage> = {
  caption: "The three laps for your bar, to one scale.",
  draw(canvas, {inputs, outputs: {lapA, lapB, compressionLap}}) {
    if (lapA === null || lapB === null || compressionLap === null) {
      canvas.frame({x: [-1, 1], y: [-1, 1], height: 210}).label([0, 0], "Bars this large may not be lapped.");
      return;
    }
    const {diameter} = standardBars[inputs.bar];
    const half = 0.7 * Math.max(lapB, compressionLap);
    for (const [name, lap] of [
      ["Class A, $ℓ_{st,A}$", lapA],
      ["Class B, $ℓ_{st,B}$", lapB],
      ["Compression, $ℓ_{sc}$", compressionLap],
    ] as const) {
      const pen = canvas.frame({x: [-half, half], y: [0, 0], height: 70, margin: [40, 8, 10, 8]});
      const legs = [{length: half + lap / 2}];
      drawBar(pen, barShape({start: [-half, 0.6 * diameter], diameter, legs}));
      drawBar(pen, barShape({start: [-lap / 2, -0.6 * diameter], diameter, legs}));
      pen.dimension([-lap / 2, diameter], [lap / 2, diameter], words`${name} = ${length(lap)}`, 12);
    }
  },
};

export const spacingChart: Chart<Anchorage> = {
  caption:
    "Development length against bar spacing. The formula levels off once the cover, or the cap of 2.5, governs. The short table has only two steps.",
  data({inputs, outputs, detail: {bond}}) {
    const {diameter} = standardBars[inputs.bar];
    // The short table steps at a gap of two diameters.
    const spacings = [
      ...linspace(2 * diameter, Math.max(10 * diameter, inputs.spacing), 64),
      2.999 * diameter,
      3 * diameter,
    ].sort((a, b) => a - b);
    const lengths = spacings.map((spacing) =>
      straightDevelopment({...bond, spacing}, undefined, inputs.stirrup !== "none"),
    );
    const curve = (name: "straight" | "simplified"): Point[] =>
      lengths.map((found, index) => [at(spacings, index), found[name].value]);
    return {
      x: {label: "Spacing, centre to centre", unit: "in"},
      y: {label: "Development length", unit: "in"},
      series: [
        {label: "Full formula", points: curve("straight"), tone: "steel"},
        {label: "Short table", points: curve("simplified"), tone: "muted", dash: "dashed"},
      ],
      current: {at: [inputs.spacing, outputs.straight]},
      height: 260,
    };
  },
};

export const lengthTable: Table<Anchorage> = {
  name: "development-lengths",
  caption: ({inputs}) =>
    `Every bar size under ACI ${inputs.edition}, with your materials, cover and spacing. Click a row to load it.`,
  data({inputs, detail: {bond}, set}) {
    const sizes = barsIn(inputs.barSeries, mainBars).filter((bar) => standardBars[bar].diameter < inputs.spacing);
    return {
      columns: [
        {label: "Bar"},
        ...["Straight", "Short table", "Hooked", "Compression", "Class B lap"].map((label) => ({
          label,
          unit: "in" as const,
          decimals: 1,
        })),
      ],
      rows: sizes.map((bar) => {
        const sized = {...bond, bar};
        const {straight, simplified} = straightDevelopment(sized, undefined, inputs.stirrup !== "none");
        const lengths = [
          straight,
          simplified,
          hookDevelopment(sized),
          compressionDevelopment(sized),
          lapLengths(sized)?.lapB,
        ];
        return [barLabel(bar), ...lengths.map((found) => found?.value ?? null)];
      }),
      current: {row: sizes.indexOf(inputs.bar)},
      select: (row) => set({bar: at(sizes, row)}),
    };
  },
};
