// A spread footing in section and plan, and what its thickness does to each check.
import {standardBars} from "../../data/concrete/bars.js";
import {valueOf} from "../../engine/core/expression.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {checkFooting, layersOf, nameOf} from "../../engine/strength-members/footing-check.js";
import {footingCover} from "../../engine/strength-members/footing.js";
import type {spreadFooting} from "../../engine/strength-members/spread-footing.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";

type Spread = typeof spreadFooting;

const centred = (x: number, y: number): Point[] => rectangle([-x, -y], [x, y]);

export const footingFigure: Figure<Spread> = {
  caption:
    "The footing to scale, with the factored soil pressure. Dashed lines are the cone that the column would punch out. Drag the top or the corner to check a size of your own.",
  draw(canvas, {inputs, outputs, detail: {footing}, set}) {
    const {length, width, thickness: h, bar, lengthwiseBars, crosswiseBars} = footing;
    const [x, y, c1, c2, d] = [6 * length, 6 * width, inputs.columnLength / 2, inputs.columnWidth / 2, outputs.depth];
    const [{lengthwise, crosswise}, cover] = [layersOf(footing), footingCover(inputs)];
    const [{diameter}, top] = [standardBars[bar], h + Math.max(14, 0.2 * x)];
    const [side, plan] = canvas.row(
      [
        {
          x: [-x, x],
          y: [0, top],
          height: canvas.small ? 180 : canvas.narrow ? 220 : 350,
          margin: [66, 8, 54, 44],
          title: "Section",
          share: 1.15,
        },
        {
          x: [-x, x],
          y: [-y, y],
          height: canvas.small ? 200 : canvas.narrow ? 270 : 350,
          margin: [54, 12, 34, 44],
          title: "Plan",
        },
      ],
      {stack: true},
    );
    side.standsFor("$f′_c$ $f′_{cc}$", () =>
      side.material("concrete", [
        [-x, 0],
        [x, 0],
        [x, h],
        [c1, h],
        [c1, top],
        [-c1, top],
        [-c1, h],
        [-x, h],
      ]),
    );
    side.standsFor("$q_u$ $q_n$ $q$ $q_a$", () =>
      side.pressure(
        [-x, x].map((edge) => [[edge, 0], side.shift([edge, 0], 0, -28)] as const),
        "reaction",
      ),
    );
    side.label(side.shift([0, 0], 0, -28), words`$q_u$ = ${amount(outputs.factoredPressure, "ksf", 3)}`, {
      side: "below",
      tone: "reaction",
    });
    side.standsFor("$P_D$ $P_L$", () =>
      side.force([0, top], -90, {
        length: 34,
        label: words`$P_u$ = ${amount(outputs.factoredLoad, "kip")}`,
        side: "right",
      }),
    );
    const [inset, steel] = [cover + diameter / 2, {tone: "steel", width: 1.8} as const];
    const [end, tail] = [x - cover, lengthwise.hooked ? 15.5 * diameter : 0];
    side.line(
      [
        [-end, inset + tail],
        [-end, inset],
        [end, inset],
        [end, inset + tail],
      ],
      steel,
    );
    const [across, along] = [
      linspace(inset - x, x - inset, crosswiseBars - 1),
      linspace(inset - y, y - inset, lengthwiseBars - 1),
    ];
    side.bars(
      across.map((place) => [place, inset + diameter]),
      standardBars[crosswise.bar].diameter,
    );
    for (const sign of [-1, 1]) {
      const [dowel, reach] = [sign * (c1 - 2.5), Math.min(d, x - c1)];
      side.line(
        [
          [dowel, top],
          [dowel, inset + 2 * diameter],
          [dowel + sign * 7, inset + 2 * diameter],
        ],
        {...steel, width: 1.2},
      );
      side.line(
        [
          [sign * c1, h],
          [sign * (c1 + reach), h - reach],
        ],
        {tone: "shear", dash: "dashed"},
      );
    }
    side.standsFor("$h$", () => side.dimension([-x, 0], [-x, h], amount(h, "in"), 10));
    side.reveals("$d$", () => side.dimension([x, h - d], [x, h], "$d$", 16));
    side.reveals("$ℓ$", () => side.dimension([c1, h], [x, h], "$ℓ$", 10));
    side.handle({
      at: [(x + c1) / 2, h],
      label: "Top of the footing",
      axis: "y",
      step: 1,
      unit: "in",
      move: ([, to]) => set({...footing, size: "given", thickness: to}),
    });

    plan.standsFor("$A$", () => plan.material("concrete", centred(x, y)));
    const mat = [
      ...across.map((place): Point[] => [
        [place, cover - y],
        [place, y - cover],
      ]),
      ...along.map((place): Point[] => [
        [cover - x, place],
        [x - cover, place],
      ]),
    ];
    plan.standsFor("$A_s$ $A_{s,r}$ $A_{s,min}$ $f_y$", () => plan.lines(mat, {tone: "steel", width: 0.7}));
    plan.standsFor("$c_1$ $c_2$ $A_1$", () => plan.area(centred(c1, c2), {opacity: 0.55}));
    plan.dimension([-x, y], [x, y], words`$L$ = ${amount(length, "ft")}`, 10);
    plan.dimension([-x, -y], [-x, y], words`$B$ = ${amount(width, "ft")}`, 10);
    plan.label(
      [0, -y],
      nameOf(lengthwise) === nameOf(crosswise)
        ? `${nameOf(lengthwise)} each way`
        : `${nameOf(lengthwise)} along, ${nameOf(crosswise)} across`,
      {side: "below", tone: "steel"},
    );
    plan.handle({
      at: [x, -y],
      label: "Corner of the footing",
      step: 1.5,
      unit: "in",
      move: ([toX, toY]) => set({...footing, size: "given", length: toX / 6, width: -toY / 6}),
    });
  },
};

export const criticalSectionsFigure: Figure<Spread> = {
  caption: "Three ways to fail, in plan. The soil under the tinted area loads the dashed section.",
  draw(canvas, {inputs, outputs, detail: {footing}}) {
    const [x, y, c1, c2, d] = [
      6 * footing.length,
      6 * footing.width,
      inputs.columnLength / 2,
      inputs.columnWidth / 2,
      outputs.depth,
    ];
    const view = {x: [-x, x], y: [-y, y], height: canvas.narrow ? 170 : 230, margin: [24, 6, 24, 6] as const};
    const [punch, beam, bend] = canvas.row([
      {...view, title: "Punching"},
      {...view, title: "One-way shear"},
      {...view, title: "Bending"},
    ]);
    for (const pen of [punch, beam, bend]) {
      pen.area(centred(x, y), {opacity: 0});
      pen.area(centred(c1, c2), {opacity: 0.55});
    }
    if (outputs.punchingShear !== null) {
      const [outer, inner] = [centred(x, y), centred(c1 + d / 2, c2 + d / 2)];
      punch.area([...outer, [-x, -y], [-c1 - d / 2, -c2 - d / 2], ...[...inner].reverse()], {tone: "shear", width: 0});
      punch.standsFor("$b_o$ $b_1$ $b_2$ $v_p$ $φV_{cp}$", () =>
        punch.area(inner, {tone: "shear", opacity: 0, dash: "dashed", width: 2}),
      );
      punch.label([0, c2 + d / 2], "$d$/2 out", {side: "above", small: true});
    }
    for (const [pen, from, tone, strengths] of [
      [beam, c1 + d, "shear", "$φV_c$ $v_c$"],
      [bend, c1, "moment", "$φM_n$"],
    ] as const) {
      if (from >= x) continue;
      pen.area(rectangle([from, -y], [x, y]), {tone, width: 0});
      pen.standsFor(strengths, () =>
        pen.line(
          [
            [from, -y],
            [from, y],
          ],
          {tone, dash: "dashed", width: 2},
        ),
      );
    }
    if (c1 + d < x) beam.dimension([c1, c2], [c1 + d, c2], "$d$", 8);
    bend.dimension([c1, c2], [x, c2], "$ℓ$", 8);
    punch.label(
      [0, -y],
      outputs.punchingShear === null ? "does not arise" : words`$V_{up}$ = ${amount(outputs.punchingShear, "kip", 3)}`,
      {
        side: "below",
      },
    );
    beam.label([0, -y], words`$V_u$ = ${amount(outputs.shear, "kip", 3)}`, {side: "below"});
    bend.label([0, -y], words`$M_u$ = ${amount(outputs.moment, "kip·ft", 3)}`, {side: "below"});
  },
};

export const thicknessChart: Chart<Spread> = {
  caption:
    "Demand over strength as the thickness changes, with your plan and bars held. The last curve to fall below 1 sets the thickness.",
  data({detail: {problem, footing}}) {
    const thicknesses = linspace(Math.max(7, 0.6 * footing.thickness), Math.max(12, 1.5 * footing.thickness), 14);
    const results = thicknesses.map((thickness) => ({
      thickness,
      checks: checkFooting(problem, {...footing, thickness}).checks,
    }));
    const curve = (ending: string): (Point | null)[] =>
      results.map(({thickness, checks}) => {
        const ratios = checks
          .filter(({name}) => name.endsWith(ending))
          .map(({demand, capacity}) => valueOf(demand) / valueOf(capacity));
        return ratios.length > 0 ? [thickness, Math.max(...ratios)] : null;
      });
    return {
      x: {label: "Thickness, $h$", unit: "in", domain: [Math.min(...thicknesses), Math.max(...thicknesses)]},
      y: {label: "Demand over strength", unit: "", domain: [0, 2]},
      series: [
        {label: "Punching", points: curve("Punching shear"), tone: "shear"},
        {label: "One-way shear", points: curve("one-way shear"), tone: "shear", dash: "dashed"},
        {label: "Bending", points: curve("moment"), tone: "moment", dash: "dotted"},
      ],
      rules: [{y: 1}, {x: footing.thickness, label: "this footing", tone: "accent"}],
    };
  },
};
