// The envelopes, drawn round the centre lines of the left barrel, and the sections that they govern.
import {describeBars} from "../../engine/concrete/bar-layouts.js";
import {formatNumber} from "../../engine/core/format.js";
import {at, type Point} from "../../engine/core/numeric.js";
import {shownUnit, shownValue} from "../../engine/core/units.js";
import type {boxCulvert} from "../../engine/structures/culvert/box-culvert.js";
import type {MemberName} from "../../engine/structures/culvert/cases.js";
import {countOf} from "../../engine/structures/culvert/combinations.js";
import type {Effect} from "../../engine/structures/culvert/effects.js";
import type {MemberEnvelope} from "../../engine/structures/culvert/envelope.js";
import type {Figure} from "../drawing/figure.js";
import type {Side} from "../drawing/labels.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import type {Table} from "../views/table.js";

const EFFECTS = [
  {effect: "moment", title: "Moment", unit: "kip·ft/ft", tone: "moment", share: 0.26},
  {effect: "shear", title: "Shear", unit: "kip/ft", tone: "shear", share: 0.2},
  {effect: "thrust", title: "Thrust", unit: "kip/ft", tone: "compression", share: 0.2},
] as const;

const OUTSIDE: Record<MemberName, [outside: Side, inside: Side]> = {
  roof: ["above", "below"],
  floor: ["below", "above"],
  wall: ["left", "right"],
  centre: ["right", "left"],
};

function placed(name: MemberName, span: number, rise: number): (along: number, out: number) => Point {
  return (along, out) =>
    (
      ({
        roof: [along, rise + out],
        floor: [along, -out],
        wall: [-out, rise - along],
        centre: [span + out, rise - along],
      }) as const
    )[name];
}

/** The stations worth a number: the greatest each way, if it is large enough to see. */
function peaksOf(
  {name, least, greatest}: MemberEnvelope,
  effect: Effect,
  largest: number,
): [station: number, value: number][] {
  const [high, low] = [Math.max(...greatest[effect]), Math.min(...least[effect])];
  const middle = effect === "thrust" ? 7 : undefined;
  const peaks: [number, number][] = [];
  // The centre wall bends and shears alike both ways, so one number serves.
  if (name === "centre" && effect !== "thrust")
    return high > 0.03 * largest ? [[greatest[effect].indexOf(high), high]] : [];
  // Shears that are drawn inside would crowd the corners, so only the greater is given.
  const isLesser = (value: number, other: number): boolean => effect === "shear" && Math.abs(value) < Math.abs(other);
  if (high > 0.03 * largest && !isLesser(high, low)) peaks.push([middle ?? greatest[effect].indexOf(high), high]);
  if (low < -0.03 * largest && !isLesser(low, high)) peaks.push([middle ?? least[effect].indexOf(low), low]);
  return peaks;
}

export const envelopeFigure: Figure<typeof boxCulvert> = {
  onSheet: true,
  caption: ({inputs, detail}) =>
    `The greatest and least of ${countOf(detail.combinations)} ${inputs.method === "strength" ? "factored " : ""}combinations, on the centre lines${inputs.barrels === 2 ? " of the left barrel" : ""}. Moment is drawn on the face that it stretches, and compression outside.`,
  draw(canvas, {inputs, system, detail: {members, loads}}) {
    const [span, rise] = [loads.span.value, loads.rise.value];
    const size = Math.min(Math.max(span, rise), 1.3 * Math.min(span, rise));
    const frameOf = (
      {title, unit, share}: (typeof EFFECTS)[number],
      height: number,
    ): Parameters<typeof canvas.frame>[0] => ({
      x: [-share * size, span + share * size],
      y: [-share * size, rise + share * size],
      height,
      margin: [40, 30, 20, 30],
      title: `${title} (${shownUnit(unit, system)})`,
    });
    const pens: Pen[] = [
      canvas.frame(frameOf(EFFECTS[0], 340)),
      ...(canvas.small ? [] : canvas.row([frameOf(EFFECTS[1], 290), frameOf(EFFECTS[2], 290)], {stack: true})),
    ];
    pens.forEach((pen, index) => {
      const {effect, unit, tone, share} = at(EFFECTS, index);
      const largest = Math.max(
        1e-9,
        ...members.flatMap(({least, greatest}) => [...least[effect], ...greatest[effect]].map(Math.abs)),
      );
      const scale = (share * size) / largest;
      // A single barrel's right wall is the mirror of its left.
      const drawn = members.flatMap((member) => [
        {member, name: member.name},
        ...(member.name === "wall" && inputs.barrels === 1 ? [{member, name: "centre" as const}] : []),
      ]);
      for (const {member, name} of drawn) {
        const point = placed(name, span, rise);
        const edge = (values: readonly number[], keep: (value: number) => number): Point[] =>
          member.places.map((along, station) => point(along, scale * keep(at(values, station))));
        const [high, low] = [member.greatest[effect], member.least[effect]];
        pen.area(
          [...edge(high, (value) => Math.max(0, value)), ...edge(low, (value) => Math.min(0, value)).reverse()],
          {tone, width: 0},
        );
        for (const values of [high, low])
          pen.line(
            edge(values, (value) => value),
            {tone, width: 1.2},
          );
        if (name !== member.name) continue;
        for (const [station, value] of peaksOf(member, effect, largest))
          pen.label(
            point(at(member.places, station), scale * value),
            formatNumber(shownValue(effect === "thrust" ? value : Math.abs(value), unit, system), 3),
            {side: OUTSIDE[name][value > 0 ? 0 : 1], tone, small: true},
          );
      }
      pen.area(rectangle([0, 0], [span, rise]), {opacity: 0, width: 1.8});
      pen.reveals("$L$", () => pen.dimension([0, rise / 2], [span, rise / 2], "$L$", 4));
      pen.reveals("$H$", () => pen.dimension([span / 2, 0], [span / 2, rise], "$H$", 4));
    });
  },
};

export const facesTable: Table<typeof boxCulvert> = {
  name: "culvert-sections",
  onSheet: true,
  caption:
    "Each set of bars, with the moment and thrust that are worst for it. A face with no moment listed is never stretched, and has only the least steel.",
  data: ({detail: {faces}}) => ({
    columns: [
      {label: "Face"},
      {label: "Moment", unit: "kip·ft/ft", decimals: 2},
      {label: "Thrust", unit: "kip/ft", decimals: 1},
      {label: "Soil"},
      {label: "Bars"},
    ],
    rows: faces.map(({name, demand, bars}) => [
      name,
      demand?.moment ?? null,
      demand?.thrust ?? null,
      demand?.description.split(",")[0] ?? null,
      describeBars(bars),
    ]),
  }),
};
