import {bars} from "../../data/concrete/bars.js";
import {atan2, cos, polar, sin, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {cornerBar} from "../../engine/detailing/corner-bar.js";
import {barLine, segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";

const [THICKNESS, COVER, LEG] = [9, 2, 28];

export const cornerFigure: Figure<typeof cornerBar> = {
  caption:
    "A landing meets a flight of stairs, with tension on the underside. Crossed bars turn along the far face if they meet it before they are developed. Drag the flight to change the angle.",
  draw(canvas, {inputs: {turn, bar}, outputs: {outward, anchorage}, set}) {
    // The origin is the inside corner. `along` runs outward on one leg, and `depth` into the concrete.
    const place = (leg: "landing" | "flight", along: number, depth: number): Point =>
      leg === "landing" ? [-along, depth] : polar(polar([0, 0], along, -turn), depth, 90 - turn);
    const mitre = (depth: number): Point => polar([0, 0], depth / cos(turn / 2), 90 - turn / 2);
    const leg = Math.max(LEG, anchorage);
    const outline = [
      place("landing", leg, 0),
      mitre(0),
      place("flight", leg, 0),
      place("flight", leg, THICKNESS),
      mitre(THICKNESS),
      place("landing", leg, THICKNESS),
    ];
    const frame = {
      x: outline.map(([x]) => x),
      y: [-12, ...outline.map(([, y]) => y)],
      height: canvas.narrow ? 190 : 260,
      margin: [30, 14, 24, 14],
    } as const;
    const [wrong, right] = canvas.row(
      [
        {...frame, title: "Wrong: one bent bar"},
        {...frame, title: "Right: two crossed bars"},
      ],
      {stack: true},
    );
    const {diameter} = bars[bar];
    for (const pen of [wrong, right]) pen.standsFor("$f′_c$", () => pen.material("concrete", outline));
    wrong.standsFor("$A_b$ $f_s$ $T$", () =>
      barLine(wrong, [place("landing", leg, COVER), mitre(COVER), place("flight", leg, COVER)], diameter),
    );
    wrong.force(mitre(COVER), -90 - turn / 2, {
      pulls: true,
      length: Math.min(56, 18 + outward / 140),
      tone: "fail",
      label: words`$R$ = ${amount(outward, "lb", 3)}`,
      side: "below-left",
    });
    wrong.handle({
      at: place("flight", leg, 0),
      label: "Slope of the flight",
      unit: "in",
      step: 0.5,
      move: ([x, y]) => set({turn: Math.min(90, Math.max(10, Math.round(atan2(-y, x))))}),
    });

    const toFarFace = (THICKNESS - 2 * COVER) / sin(turn);
    const straight = Math.min(anchorage, toFarFace);
    for (const [name, bearing, onward] of [
      ["landing", 0, -turn],
      ["flight", 180 - turn, 180],
    ] as const) {
      const bend = polar(mitre(COVER), straight, bearing);
      barLine(right, [place(name, leg, COVER), bend, polar(bend, anchorage - straight, onward)], diameter);
    }
    right.label(mitre(0), words`each runs on $ℓ_d$ = ${amount(anchorage, "in", 3)}`, {
      side: "below-left",
      tone: "steel",
    });
  },
};

export const bendFigure: Figure<typeof cornerBar> = {
  caption:
    "The bend as a free body, and its two pulls set head to tail. They are equal but do not cancel. What is left over is $R$, which the cover must hold.",
  draw(canvas, {inputs: {turn}, outputs: {tension, outward}}) {
    const height = canvas.narrow ? 190 : 230;
    const frame = {x: [-1, 1], y: [-1, 0.1], height, margin: [40, 24, 30, 24]} as const;
    const [bend, sum] = canvas.row([
      {...frame, title: "The bend"},
      {...frame, x: [-1.1, 0.2], title: "The pulls added"},
    ]);
    const pull = {tone: "tension", label: "$T$"} as const;
    bend.arrow([0, 0], [-1, 0], {...pull, side: "above"});
    bend.arrow([0, 0], polar([0, 0], 1, -turn), {...pull, side: "below-left"});
    segment(bend, [0, 0], [1, 0], {tone: "muted", dash: "dashed", width: 0.8});
    bend.angle([0, 0], -turn, 0, "$θ$", {radius: 38});
    bend.dot([0, 0], "steel", 4);
    const end = polar([-1, 0], 1, -turn);
    sum.arrow([0, 0], [-1, 0], {...pull, label: words`$T$ = ${amount(tension, "lb", 3)}`, side: "above"});
    sum.arrow([-1, 0], end, {...pull, side: "below-left"});
    sum.angle([-1, 0], -turn, 0, "$θ$", {radius: 30});
    sum.standsFor("$R$", () => sum.arrow([0, 0], end, {tone: "fail", width: 2.6}));
    sum.label(end, words`$R$ = ${amount(outward, "lb", 3)}`, {side: "below", tone: "fail", bold: true});
  },
};
