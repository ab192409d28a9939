import type {MainBar} from "../../../data/strength-members/detailing.js";
import {barArea, barDiameter, barLabel} from "../../../engine/concrete/aci/bar.js";
import {developmentLength} from "../../../engine/concrete/aci/development.js";
import {clearGapCheck} from "../../../engine/concrete/aci/placement.js";
import {perFoot} from "../../../engine/concrete/bar-measures.js";
import {coefficient} from "../../../engine/core/constants.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import type {Point} from "../../../engine/core/numeric.js";
import type {Sheet} from "../../../engine/core/sheet.js";
import {either, words} from "../../../engine/core/words.js";
import {barAnchorage} from "../../../engine/strength-members/bar-anchorage.js";
import {concreteStrength as fc, yieldStrength as fy} from "../../concrete/exercise-kit.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import {exercise, given, oneOf, range, sizes} from "../../tools/practice/exercise.js";
import {barsOn, barsWords, firstPassing, sizedBarField, steelRange, writeBarArea, writeDiameter} from "./bars.js";
import {thinnestWall, writeConfinement, writeFullLength, writeTopBar} from "./development.js";
import {sketchSupport} from "./sketches.js";

const edition = "318-19";
/** Deep enough to make top bars of those near its upper face. */
const DEPTH = either("two feet", "600 mm");
const HOOK_DIVISOR = coefficient(55, {psi: 1 / 2, in: 1 / 2});

const whichSplit = exercise({
  id: "which-split",
  rung: "understand",
  title: "Where will it split?",
  givens: {
    cover: given("Clear cover", "c_c", "in", [1, 1.5, 2], [25, 40, 50]),
    spacing: given("Spacing", "s_b", "in", [2.5, 3, 4, 5], [60, 80, 100, 130]),
    bar: oneOf<MainBar>(["#8"], ["25mm"]),
  },
  pose({cover, spacing, bar}, paper) {
    const [s, db] = [spacing.value, barDiameter(bar).value];
    const [centre, half, places] = [cover.value + db / 2, 1.5 * s + 1, [-s, 0, s]];
    const isSideways = s / 2 < centre;
    paper.require(
      Math.abs(s / 2 - centre) > 0.2 && Math.min(s / 2, centre) < 2.2 * db,
      "one plainly thinner wall, short of the cap",
    );
    const top = 2 * centre + 2.5;
    const section = (canvas: Canvas, height: number, margin: number | [number, number, number, number]): Pen => {
      const pen = canvas.frame({x: [-half, half], y: [0, top], height, margin});
      pen.material("concrete", rectangle([-half, 0], [half, top]));
      pen.bars(
        places.map((x) => [x, centre]),
        db,
      );
      return pen;
    };
    const split = (lines: Point[][]) => (canvas: Canvas) =>
      section(canvas, 90, 8).lines(lines, {tone: "fail", width: 2});
    paper.state(
      words`A row of ${barsWords(bar)} lies in the bottom of a thick slab, at ${spacing} centres, with ${cover} of clear cover. There are no stirrups. The bars are pulled until their bond fails.`,
      (canvas) => {
        const pen = section(canvas, 160, [34, 12, 10, 70]);
        pen.dimension([-s, top], [0, top], words`${spacing}`, 10);
        pen.dimension([-half, 0], [-half, cover.value], words`${cover}`, 10);
      },
    );
    const walls = `From a bar's centre, ${isSideways ? "half the spacing is less than the distance to the soffit" : "the soffit is nearer than half the spacing"}.`;
    paper.choose({
      question: "How does the concrete give way?",
      hints: [
        "Each bar presses outward like water in a pipe, and neighbours share the concrete between them.",
        "Compare $c_c + d_b/2$ with $s_b/2$.",
      ],
      options: [
        {
          say: "One split along the row",
          sketch: split([
            [
              [-half, centre],
              [half, centre],
            ],
          ]),
          isRight: isSideways,
          reply: `${walls} The thinnest wall splits.`,
        },
        {
          say: "A split from each bar to the soffit",
          sketch: split(
            places.map((x) => [
              [x, centre],
              [x, 0],
            ]),
          ),
          isRight: !isSideways,
          reply: `${walls} The thinnest wall splits.`,
        },
        {
          say: "A split from each bar up into the slab",
          sketch: split(
            places.map((x) => [
              [x, centre],
              [x, top],
            ]),
          ),
          reply: "That is the thickest wall of all. A split takes the shortest way out.",
        },
      ],
    });
    const [helps, idle] = [
      "It thickens the wall that splits, so $c_b$ rises.",
      "That thickens a wall that was not the one to split, so $c_b$ stays as it was.",
    ];
    paper.choose({
      question: "Which change shortens their development length?",
      hints: [
        "The length falls as the thinnest wall grows.",
        "$c_b$ is the lesser of two distances. Raising the greater does nothing.",
      ],
      options: [
        {say: "A wider spacing", isRight: isSideways, reply: isSideways ? helps : idle},
        {say: "A thicker cover", isRight: !isSideways, reply: isSideways ? idle : helps},
        {
          say: "A stronger steel",
          reply: "A stronger bar has more force to hand over before it yields, so it needs more length.",
        },
      ],
    });
  },
});

const canopy = exercise({
  id: "canopy",
  rung: "guided",
  title: "The top bars of a canopy",
  givens: {
    bar: oneOf<MainBar>(["#6", "#7", "#8", "#9"], ["16mm", "20mm", "25mm", "28mm"]),
    cover: given("Clear cover", "c_c", "in", [2], [50]),
    spacing: given("Spacing", "s_b", "in", [3, 3.5, 4, 6, 7], [70, 80, 90, 150, 170]),
    u: given("Steel required over steel provided", "u", "", [0.85, 0.9]),
    fc,
    fy,
  },
  pose({bar, cover, spacing, u, fc, fy}, paper) {
    const db = barDiameter(bar);
    paper.state(
      words`A canopy's beam, ${DEPTH} deep, runs on over a column into the floor behind. It has uncoated ${barsWords(bar)} along its top, at ${spacing} centres, with ${cover} of clear cover. The steel required is ${u} of that provided. Count no stirrups, and take $f'_c$ = ${fc}, $f_y$ = ${fy} and the full formula of ACI 318-19.`,
      (canvas) => sketchSupport(canvas, words`${barLabel(bar)} at ${spacing}`, "$ℓ_d$ = ?", "continuous"),
    );
    paper.inLesson(barAnchorage, {
      edition,
      barSeries: paper.barSeries,
      bar,
      cover,
      spacing,
      position: "top",
      usedShare: u,
      fc,
      fy,
    });

    const cb = paper.step(named("Thinnest concrete round the bar", "c_b", "in"), thinnestWall(cover, spacing, db));
    const C = writeConfinement(paper, cb, db);
    const byCover = cover.value + db.value / 2 < spacing.value / 2;
    const uncapped = cb.value / db.value;
    paper.ask(C, {
      question: "Find the confinement term.",
      agrees: "C",
      hints: [
        "The bar splits its thinnest wall: to the surface, or half-way to its neighbour.",
        "Measure both from the bar's centre. Divide the lesser by $d_b$, and mind the cap.",
      ],
      misconceptions:
        uncapped > 2.5
          ? [
              {
                gives: uncapped,
                reply: "So thick a wall does not split. The ribs shear out first, and the term has a cap.",
              },
            ]
          : [
              {
                takes: [cb, Math.min(cover.value, (spacing.value - db.value) / 2)],
                reply: "Those are clear distances. $c_b$ is measured from the centre of the bar.",
              },
              {
                gives: Math.min(2.5, Math.max(cover.value + db.value / 2, spacing.value / 2) / db.value),
                reply: byCover
                  ? "That is half the spacing, but the cover is the thinner wall."
                  : "That is the cover, but the concrete between the bars is the thinner wall.",
              },
            ],
    });

    const position = writeTopBar(paper);
    const full = writeFullLength(paper, bar, {fy, fc, C, db, position});
    const ld = paper.step(named("Development length", "\\ell_d", "in"), formula`max(${u} * ${full}, 12 in)`);
    paper.ask(ld, {
      question: "What straight length past the column's face will develop the bars? Take the credit for spare steel.",
      agrees: "straight",
      hints: [
        "Ask of each factor whether it applies: where the bar lies in the pour, its coating and its size.",
        "Find $\\ell_0$ from the formula, and multiply by the share of the steel that is needed.",
      ],
      misconceptions: [
        {takes: [position, 1], reply: "These are top bars. Water gathers beneath them, and weakens the grip."},
        {
          gives: full,
          reply:
            "That lets the bars reach yield. With steel to spare they need not, and the length falls in proportion.",
        },
      ],
    });

    paper.ask(paper.step(named("Class B lap", "\\ell_{st,B}", "in"), formula`1.3 * ${full}`), {
      question:
        "Further along, all the bars are lapped at one place, with the same cover and spacing. How long is the lap?",
      agrees: "lapB",
      hints: [
        "Which class is it, when every bar is lapped at once?",
        "The class already allows for spare steel, so a lap is a multiple of $\\ell_0$.",
      ],
      misconceptions: [
        {
          gives: formula`1.3 * ${ld}`,
          reply: "A lap takes no credit for spare steel. Start from the length that reaches yield.",
        },
        {gives: full, reply: "That is class A, which needs twice the steel required and staggered laps."},
      ],
    });
  },
});

const heel = exercise({
  id: "heel",
  rung: "whole",
  title: "Bars for the room that there is",
  givens: {
    As: given("Steel required", "A_{s,r}", "in²/ft", range(0.6, 1, 0.1), range(1300, 2100, 200)),
    room: given("Length available", "\\ell", "in", [24, 27, 30, 36], [650, 750, 850, 950]),
    cover: given("Clear cover", "c_c", "in", [2], [50]),
    fc,
    fy,
  },
  pose({As, room, cover, fc, fy}, paper) {
    const steel = steelRange(paper, As);
    paper.state(
      words`A slab ${DEPTH} thick cantilevers from a pier. ${steel.said} The uncoated bars lie in its top, under ${cover} of clear cover, and can run ${room} straight into the pier. There are no stirrups. Take $f'_c$ = ${fc}, $f_y$ = ${fy} and the full formula of ACI 318-19, with no credit for spare steel.`,
      (canvas) => sketchSupport(canvas, "bars?", words`${room}`),
    );
    const areaOf = ({bar, spacing}: {bar: MainBar; spacing: number}): number => perFoot({each: barArea(bar), spacing});
    const judge = (design: {bar: MainBar; spacing: number}, sheet: Sheet): Term => {
      const demand = developmentLength({edition, ...design, cover, fc, fy, top: true});
      sheet.check({name: "The straight bar is developed", demand, capacity: room, unit: "in", clause: "ACI 318-19"});
      sheet.check(clearGapCheck(edition, design.bar, design.spacing));
      return steel.check(sheet, known("Steel", "A_s", "in²/ft", areaOf(design)));
    };
    const [names, spacings] = [barsOn(paper).slice(0, -2), paper.round("in", range(3, 10, 0.5), range(75, 250, 25))];
    const enough = names.toReversed().flatMap((bar) =>
      spacings
        .map((spacing) => ({bar, spacing}))
        .filter((each) => areaOf(each) >= As.value)
        .slice(-1),
    );
    const worked = firstPassing(paper, enough, judge);
    const db = writeDiameter(paper, worked.bar);
    const each = writeBarArea(paper, worked.bar);
    const spacing = paper.step(named("Spacing", "s_b", "in"), worked.spacing, {
      note: "The widest on offer that gives the area.",
    });
    paper.step(named("Steel provided", "A_s", "in²/ft"), perFoot.expr({each, spacing}));
    const C = writeConfinement(paper, thinnestWall(cover, spacing, db), db);
    writeFullLength(paper, worked.bar, {fy, fc, C, db, position: writeTopBar(paper)});
    paper.design({
      question: "Choose a bar and a spacing. They are checked for area, for the gap between them, and for development.",
      fields: {bar: sizedBarField(names), spacing: sizes("Spacing", "in", spacings)},
      judge,
      worked,
      hints: [
        "The length needed is a number of diameters, so the room limits the size of the bar.",
        "Try a bar, space it for the area, and find its $C$ and $\\ell_0$. If it is too long, go down a size.",
      ],
      replies: {
        "The straight bar":
          "These are top bars, and $C$ stops at 2.5. Smaller bars need less length, unless they are crowded.",
        "Steel required": "Round the spacing down.",
      },
    });
  },
});

const joint = exercise({
  id: "hooked-joint",
  rung: "whole",
  title: "Hooks in an edge column",
  givens: {
    bar: oneOf<MainBar>(["#6", "#7", "#8"], ["20mm", "25mm"]),
    spacing: given("Spacing", "s_b", "in", [3, 4, 6.5, 7], [80, 100, 160, 180]),
    side: given("Side cover", "c_s", "in", [3], [75]),
    fc,
    fy,
  },
  pose({bar, spacing, side, fc, fy}, paper) {
    const db = barDiameter(bar);
    paper.state(
      words`The top of a beam has uncoated ${barsWords(bar)} at ${spacing} centres. They end in 90° hooks inside the core of a column, with ${side} of side cover and too few ties to count. Take $f'_c$ = ${fc} and $f_y$ = ${fy}.`,
      (canvas) => sketchSupport(canvas, words`${barLabel(bar)} at ${spacing}`, "$ℓ_{dh}$ = ?", "hooked"),
    );
    paper.inLesson(barAnchorage, {
      edition,
      barSeries: paper.barSeries,
      bar,
      spacing,
      sideCover: side,
      hookPlace: "core",
      end: "hook-90",
      position: "top",
      fc,
      fy,
    });
    const isSpread = spacing.value >= 6 * db.value;
    const ties = paper.step(named("Confining steel", "\\psi_r"), isSpread ? 1 : 1.6, {
      note: `The hooks are ${isSpread ? "more" : "less"} than six diameters apart.`,
    });
    const place = paper.step(named("Location", "\\psi_o"), 1, {note: "In a column's core, with enough side cover."});
    const strength = paper.step(
      named("Concrete strength", "\\psi_c"),
      formula`${fc} / ${{value: 15_000, unit: "psi"}} + 0.6`,
    );
    const length = formula`${fy} / (${HOOK_DIVISOR} * sqrt(${fc})) * ${ties} * ${place} * ${strength} * ${db}^1.5`;
    const ldh = paper.step(named("Hooked bar in tension", "\\ell_{dh}", "in"), formula`max(${length}, 8 * ${db})`);
    paper.ask(ldh, {
      question: "By ACI 318-19, how far past the column's face must the outside of the hooks reach?",
      agrees: "hooked",
      // Wide enough for the rounded constants of ACI 318M.
      tolerance: 0.015,
      hints: [
        "A hook bursts the concrete at its sides. What holds that in: ties, spacing, side cover?",
        "Settle $\\psi_r$, $\\psi_o$ and $\\psi_c$, and remember that the length grows as $d_b^{1.5}$.",
      ],
      misconceptions: [
        {
          takes: [ties, isSpread ? 1.6 : 1],
          reply: isSpread
            ? "Hooks six diameters apart need no ties to escape the penalty."
            : "These hooks are close together and untied, which 318-19 penalises.",
        },
        {
          gives: formula`1.3 * ${ldh}`,
          reply: "A hook bears on the concrete inside its bend, so it takes no factor for a top bar.",
        },
        {takes: [strength, 1], reply: "You have left out $\\psi_c$, which is under 1 for ordinary concrete."},
      ],
    });
  },
});

export default [whichSplit, canopy, heel, joint];
