import {known, named, valueIn} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {
  columnStress,
  criticalStress,
  eulerStress,
  modernStress,
  rankineStress,
  SEVERE_EXPOSURE,
  SLENDERNESS_LIMITS,
  STEEL_MODULUS,
} from "../../../engine/steel/rules.js";
import {steelColumn} from "../../../engine/steel/steel-column.js";
import {among, exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import {steelStress} from "./givens.js";
import {sketchStrut, drawH} from "./sketches.js";

const Slenderness = named("Slenderness", "\\lambda");

/** Rolled H sections, lightest first: the area, and the radii of gyration about the two axes. */
const SECTIONS = {
  US: [
    [5.9, 2.66, 1.5],
    [7.06, 3.42, 1.61],
    [9.12, 3.47, 2.01],
    [11.5, 4.27, 1.98],
    [14.4, 4.35, 2.54],
    [17.7, 4.41, 2.57],
    [19.1, 5.28, 3.02],
    [23.2, 5.34, 3.05],
  ],
  SI: [
    [3800, 68, 38],
    [4600, 87, 41],
    [5900, 88, 51],
    [7400, 108, 50],
    [9300, 110, 65],
    [11_400, 112, 66],
    [12_300, 134, 77],
    [15_000, 136, 78],
  ],
} as const;

const sectionsOn = (paper: Paper): Record<"area" | "strong" | "weak", number>[] =>
  SECTIONS[paper.numbers].map(([area, strong, weak]) => ({
    area: at(paper.round("in²", [area], [area]), 0),
    strong: at(paper.round("in", [strong], [strong]), 0),
    weak: at(paper.round("in", [weak], [weak]), 0),
  }));

const movesAt =
  (angle: number): Sketch =>
  (canvas) => {
    const pen = canvas.frame({x: [-1, 1], y: [-1, 1], height: 120, margin: 32});
    drawH(pen);
    pen.force([0, 0], angle, {pulls: true, length: 54, tone: "deflection"});
  };

const whichWay = exercise({
  id: "which-way",
  rung: "understand",
  title: "Which way, and which first?",
  givens: {},
  pose(_, paper) {
    paper.state(
      "An H column is held at its top and its foot, and nowhere between. Its load is raised until it buckles.",
      (canvas) => sketchStrut(canvas, {length: "$L$", load: "$P$", section: "H"}),
    );
    paper.choose({
      question: "Seen from above, which way does its middle move?",
      hints: [
        "It bows in whichever direction it is least stiff.",
        "For each direction, ask how far the steel lies from the axis that it would bend about.",
      ],
      options: [
        {
          say: "Parallel to the flanges",
          sketch: movesAt(0),
          isRight: true,
          reply: "It bends about the line of the web. The steel lies nearest to that axis, so $r$ is least.",
        },
        {
          say: "Along the web",
          sketch: movesAt(90),
          reply:
            "That is how a beam of this shape is made to bend, because it is stiffest that way. A column is free to choose.",
        },
        {
          say: "Diagonally",
          sketch: movesAt(45),
          reply: "Any slanting direction borrows some stiffness from the strong axis. There is an easier way.",
        },
      ],
    });
    const [lengths, radii] = [
      paper.round("ft", [20, 10, 12], [6, 3, 3.6]),
      paper.round("in", [3, 1.2, 2.4], [75, 30, 60]),
    ];
    paper.rank({
      question: "Three such columns have the same area. Rank them by safe load.",
      cases: lengths.map((L, index) => ({L, r: at(radii, index)})),
      say: ({L, r}) => words`${amount(L, "ft")} long, with a least $r$ of ${amount(r, "in")}`,
      size: ({L, r}) => columnStress((12 * L) / r),
      because: "Their slendernesses are 60, 80 and 100. Neither length nor radius decides alone.",
      hints: ["With equal areas, only the allowable stress differs.", "It falls as $L/r$ rises."],
      misconceptions: [
        {
          size: ({L}) => 1 / L,
          reply:
            "That ranks them by length alone. A short column can be slender too, if its steel is close to its axis.",
        },
        {size: ({r}) => r, reply: "That ranks them by radius alone. It counts only in proportion to the length."},
      ],
    });
  },
});

const warehouse = exercise({
  id: "warehouse",
  rung: "guided",
  title: "A column in an old warehouse",
  givens: {
    L: given("Length", "L", "ft", range(15, 20, 1), range(4.5, 6, 0.3)),
    place: oneOf([2, 3, 4, 5]),
    fy: given("Yield stress", "F_y", "psi", [33_000, 36_000], [230, 250]),
  },
  pose({L, place, fy}, paper) {
    const section = at(sectionsOn(paper), place);
    const A = known("Area", "A", "in²", section.area);
    const [rx, r] = [
      known("Greater radius", "r_x", "in", section.strong),
      known("Least radius", "r", "in", section.weak),
    ];
    const E = known("Modulus of steel", "E", "psi", STEEL_MODULUS);
    paper.state(
      words`A warehouse of 1932 is to be reused. One of its H columns stands indoors, ${L} between floors, which hold it sideways. Its area is ${A}, and its radii of gyration are ${rx} and ${r}. A sample yields at ${fy}, and $E$ = ${E}.`,
      (canvas) =>
        sketchStrut(canvas, {
          length: words`${L}`,
          load: "?",
          section: "H",
          notes: [words`${A}`, words`radii ${rx}, ${r}`],
        }),
    );
    paper.inLesson(steelColumn, {length: L, radius: r, area: A, fy});
    const slenderness = paper.step(Slenderness, formula`${L} / ${r}`, {
      note: "Between 60 and 120, so the formula governs, and it may be a primary member.",
    });
    paper.require(slenderness.value > 62 && slenderness.value < SLENDERNESS_LIMITS.primary, "a primary member");
    paper.ask(slenderness, {
      question: "Find the slenderness that governs.",
      agrees: "slenderness",
      hints: ["The column bows whichever way is easiest.", "Divide the length by the least radius, in the same unit."],
      misconceptions: [
        {takes: [r, rx], reply: "That is about the strong axis. Nothing stops the column from bowing the other way."},
        {
          takes: [r, formula`(${rx} + ${r}) / 2`],
          reply: "The radii are not averaged. The column finds its weakest direction.",
        },
      ],
    });
    const stress = paper.step(named("Allowable stress", "f_a", "psi"), rankineStress.expr({slenderness}));
    const Pa = paper.step(named("Safe load", "P_a", "lb"), formula`${stress} * ${A}`);
    paper.ask(Pa, {
      question: "What load did the rule of 1932 allow?",
      agrees: "safeLoad",
      hints: [
        "Find the allowable stress first. It falls as the slenderness rises.",
        words`Divide ${steelStress} by $1 + \\lambda^2/18{,}000$, and multiply by the area.`,
      ],
      misconceptions: [
        {
          takes: [stress, steelStress],
          reply: "That is the basic stress, with next to nothing off for buckling. Is the slenderness squared?",
        },
        {takes: [stress, columnStress(0)], reply: "That is the ceiling, which governs only below a slenderness of 60."},
      ],
    });
    const euler = paper.step(named("Euler's stress", "F_e", "psi"), eulerStress.expr({modulus: E, slenderness}));
    const critical = paper.step(named("Stress at failure", "F_n", "psi"), criticalStress.expr({fy, euler}));
    const Pt = paper.step(named("Safe load today", "P_t", "lb"), formula`${modernStress.expr({critical})} * ${A}`);
    paper.ask(Pt, {
      question: "What does AISC 360 allow today?",
      agrees: "modernLoad",
      hints: [
        "Start from Euler's stress, and compare the yield stress with it.",
        "Up to $F_y/F_e = 2.25$, the column fails at $0.658^{F_y/F_e} F_y$. Divide by 1.67.",
      ],
      misconceptions: [
        {
          gives: formula`${critical} * ${A}`,
          reply: "That is the load at which it fails. It still needs a factor of safety.",
        },
        {
          takes: [critical, euler],
          reply: "Euler's stress is for a perfectly straight column that never yields. A real one fails sooner.",
        },
        {takes: [critical, fy], reply: "Only a very stocky column reaches the yield stress. This one buckles first."},
      ],
    });
  },
});

const flumeBent = exercise({
  id: "flume-bent",
  rung: "whole",
  title: "A leg for a flume",
  givens: {
    L: given("Length", "L", "ft", range(14, 22, 2), range(4.2, 6.6, 0.6)),
    P: given("Load", "P", "lb", range(60_000, 200_000, 20_000), range(300, 900, 100)),
  },
  pose({L, P}, paper) {
    const sections = sectionsOn(paper);
    paper.state(
      words`A leg of a flume carries ${P}. It is ${L} long, held sideways only at its ends, and is wet and dry by turns, which is severe exposure.`,
      (canvas) => sketchStrut(canvas, {length: words`${L}`, load: words`${P}`, section: "unknown"}),
    );
    const ratio = (radius: number): number => valueIn(L, "in") / radius;
    const worked =
      sections.find(
        ({area, weak}) =>
          ratio(weak) <= SLENDERNESS_LIMITS.primary && SEVERE_EXPOSURE * columnStress(ratio(weak)) * area >= P.value,
      ) ?? at(sections, -1);
    paper.require(
      ratio(worked.weak) > 60 && worked !== sections.at(-1),
      "a section below the ceiling, and a heavier one",
    );
    paper.inLesson(steelColumn, {length: L, load: P, radius: worked.weak, area: worked.area, exposure: "severe"});
    const A = paper.step(named("Try the section of area", "A", "in²"), worked.area, {
      note: "From the list. Each lighter one fails.",
    });
    const r = paper.step(named("Its least radius", "r", "in"), worked.weak, {note: "From the list."});
    const slenderness = paper.step(Slenderness, formula`${L} / ${r}`, {note: "Within 120."});
    const stress = paper.step(
      named("Allowable stress", "f_a", "psi"),
      formula`${SEVERE_EXPOSURE} * ${rankineStress.expr({slenderness})}`,
    );
    paper.step(named("Safe load", "P_a", "lb"), formula`${stress} * ${A}`, {note: "Enough for the load."});
    paper.design({
      question: "Choose a section by the rule of 1932. Its load and its slenderness are checked.",
      fields: {
        section: among(
          "Section",
          sections,
          ({area, strong, weak}) =>
            words`${amount(area, "in²")}, radii ${amount(strong, "in")} and ${amount(weak, "in")}`,
        ),
      },
      worked: {section: worked},
      judge({section: {area, weak}}, sheet) {
        sheet.include(steelColumn.run({length: L.value, load: P.value, radius: weak, area, exposure: "severe"}));
        return known("Area of steel", "A", "in²", area);
      },
      hints: [
        "The stress depends on the section, so try one and check it. The limit on slenderness rules some out at once.",
        "The leg is a primary member, so the least $r$ must be $L/120$ or more. Take a tenth off the formula's stress.",
      ],
      replies: {
        Slenderness: "The leg holds the flume up, so it is a primary member. Use its least radius.",
        "Axial load": "Did you use the least radius, and take a tenth off for the exposure?",
      },
    });
  },
});

export default [whichWay, warehouse, flumeBent];
