// The counterfort wall's design question: the level bars in the back of its wall slab.
import {bars} from "../../../data/concrete/bars.js";
import {bondStress, perimeterForBond} from "../../../engine/concrete/allowable/shear.js";
import {allowableBond, allowableStresses} from "../../../engine/concrete/allowable/stresses.js";
import {steelForRatio, temperatureRatio} from "../../../engine/concrete/allowable/temperature.js";
import {closestBars} from "../../../engine/concrete/bar-layouts.js";
import {oneBarArea, perFoot, perimeterPerFoot, STRIP} from "../../../engine/concrete/bar-measures.js";
import {barWords} from "../../../engine/concrete/bar-options.js";
import {known, named, term, type Term} from "../../../engine/core/expression.js";
import {tidy} from "../../../engine/core/format.js";
import {formula} from "../../../engine/core/formula.js";
import {heldValue, shownValue} from "../../../engine/core/units.js";
import {amount, words} from "../../../engine/core/words.js";
import {allowableBondWork} from "../../../engine/detailing/flexural-bond.js";
import {CODE} from "../../../engine/plates/counterfort-layers.js";
import {barField} from "../../concrete/exercise-kit.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import {
  charted,
  fluidWeight,
  markPoint,
  ON_SIDE,
  sketchPanel,
  sketchPressure,
  steelStress,
  wallPanel,
} from "./sketches.js";

const SHAPE = 0.8;

export const backBars = exercise({
  id: "back-bars",
  rung: "whole",
  title: "Level bars at a counterfort",
  givens: {
    a: given("Height of the wall slab", "a", "ft", [15, 20, 25], [5, 6, 7]),
    w: fluidWeight,
    t: given("Thickness", "t", "in", [14, 16, 18], [350, 400, 450]),
    fs: steelStress,
    fc: given("Strength of the concrete", "f'_c", "psi", [3000], [20]),
  },
  pose({a, w, t, fs, fc}, paper) {
    const slab = wallPanel(a.value, SHAPE * a.value);
    const C = charted("C", "hydrostatic", SHAPE, ON_SIDE);
    const Cv = charted("C_v", "hydrostatic", SHAPE, {...ON_SIDE, quantity: "side-shear"});
    const inches = (US: number, SI: number): number => paper.round("in", [US], [SI])[0] ?? US;
    const d = known("Depth to the bars", "d", "in", t.value - inches(2.5, 60));
    const j = known("Lever arm ratio", "j", "", 7 / 8);
    const ratio = known("Temperature steel ratio", "p_t", "", temperatureRatio("unexposed", Infinity));
    const widest = amount(inches(18, 450), "in");
    paper.state(
      words`A wall slab, ${a} high and ${t} thick, holds drained fill that pushes like a fluid of ${w}. Its level bars work hardest at P, on a counterfort, where the hydrostatic sheets give ${C} for the level moment and ${Cv} for the shear. Take $d$ = ${d}, $j$ = ${j}, $f_s$ = ${fs} and $f'_c$ = ${fc}. The joints are far apart, so this face needs at least ${ratio} of the gross section as temperature steel. The slab is thick enough in bending and in shear.`,
      (canvas) => {
        const pen = sketchPanel(canvas, slab);
        sketchPressure(pen, slab);
        markPoint(pen, slab, ON_SIDE, "P");
      },
    );
    const p = paper.step(named("Pressure at the bottom", "p_e", "psf"), formula`${w} * ${a}`);
    const M = paper.step(named("Size of the moment at P", "M", "lb·ft/ft"), formula`abs(${C}) * ${p} * ${a}^2`);
    const needed = paper.step(
      named("Steel required for the moment", "A_s", "in²/ft"),
      formula`${M} / (${fs} * ${j} * ${d})`,
    );
    const least = paper.step(
      named("Temperature steel", "A_{s,min}", "in²/ft"),
      steelForRatio.expr({ratio, thickness: t}),
    );
    const V = paper.step(named("Shear at the counterfort", "V", "lb/ft"), formula`${Cv} * ${p} * ${a}`);
    paper.require(
      V.value / (STRIP.value * d.value) <= allowableStresses(CODE, fc.value).shear,
      "a slab thick enough in shear",
    );

    const names =
      paper.numbers === "US" ? (["#4", "#5", "#6", "#7", "#8"] as const) : (["12mm", "16mm", "20mm", "25mm"] as const);
    const spacings = paper.round(
      "in",
      range(4, 20, 0.5),
      [...new Set([...range(100, 500, 25), ...range(100, 300, 10)])].sort((x, y) => x - y),
    );
    const provided = (bar: (typeof names)[number], spacing: number): Term =>
      term(named("Steel provided", "A_s", "in²/ft"), perFoot.expr({each: oneBarArea(bars[bar].area), spacing}));
    const bond = (bar: (typeof names)[number], spacing: number): {demand: number; capacity: number} => ({
      demand: bondStress({
        shear: V.value,
        perimeter: perimeterPerFoot({each: bars[bar].perimeter, spacing}),
        depth: d.value,
      }),
      capacity: allowableBond(CODE, fc.value, bars[bar], "top"),
    });
    const suits = names.flatMap((bar) =>
      spacings
        .filter(
          (spacing) =>
            spacing >= 2 * closestBars(paper.barSeries) &&
            spacing <= widest.value &&
            bond(bar, spacing).demand <= bond(bar, spacing).capacity &&
            provided(bar, spacing).value >= Math.max(needed.value, least.value),
        )
        .slice(-1)
        .map((spacing) => ({bar, spacing})),
    );
    const worked = suits[0] ?? {bar: names[0], spacing: 0};
    const tried = bars[worked.bar];
    const D = paper.step(named("Diameter of a bar", "D", "in"), tried.diameter, {
      note: words`Try ${barWords(tried)} bars.`,
    });
    const listed = heldValue(tidy(shownValue(tried.area, "in²", paper.numbers), 4), "in²", paper.numbers);
    const Ab = paper.step(oneBarArea(tried.area), listed, {note: "From the list."});
    paper.step(named("Widest spacing for its area", "s", "in"), formula`${STRIP} * ${Ab} / max(${needed}, ${least})`);
    const grip = paper.step(named("Allowable bond on a top bar", "u_a", "psi"), allowableBondWork(fc, D, "top"));
    const perimeter = paper.step(
      named("Perimeter required", "\\Sigma_{req}", "in/ft"),
      perimeterForBond.expr({shear: V, stress: grip, depth: d}),
    );
    paper.step(named("Widest spacing for bond", "s_{max}", "in"), formula`${STRIP} * pi * ${D} / ${perimeter}`, {
      note: "The closer spacing governs.",
    });
    paper.design({
      question: words`Choose the level bars for the back of the wall. They are checked for the moment, for temperature steel, for bond, and for a spacing of at most ${widest}.`,
      fields: {bar: barField(names), spacing: sizes("Spacing", "in", spacings)},
      judge({bar, spacing}, sheet) {
        const steel = provided(bar, spacing);
        const area = {capacity: steel, unit: "in²/ft"} as const;
        sheet.check({...area, name: "Steel for the moment", demand: needed, clause: "NEH-6 4.2.2(a)"});
        sheet.check({...area, name: "Temperature steel", demand: least, clause: "NEH-6 4.2.2(f)"});
        sheet.check({...bond(bar, spacing), name: "Bond", unit: "psi", clause: "NEH-6 4.2.2(r)"});
        sheet.check({name: "Spacing", demand: spacing, capacity: widest.value, unit: "in", clause: "NEH-6 4.2.2(k)"});
        return steel;
      },
      worked,
      hints: [
        "Find the moment, then the steel that it needs, and compare that with the temperature steel.",
        "$M = Cpa^2$, with $p$ at the bottom, and $A_s = M/(f_s j d)$.",
        "The spacing is one bar's area, divided by the area needed on a unit length. Then check bond, with $V = C_vpa$.",
      ],
      replies: {
        "Steel for the moment":
          "Use the pressure at the bottom of the slab, and not that at P, and use $d$ for the depth.",
        "Temperature steel":
          "A thick slab can need more steel for shrinkage than for its moment. The ratio is of the whole thickness.",
        Bond: "A few large bars can have the area and lack the grip, and level bars in a wall are top bars. Use more of a smaller size.",
        Spacing: "Large bars far apart leave the concrete between them to crack. Take a smaller bar.",
      },
    });
  },
});
