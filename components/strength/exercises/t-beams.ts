import {effectiveFlangeWidth} from "../../../engine/concrete/aci/limits.js";
import {teeBands} from "../../../engine/concrete/section.js";
import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import type {Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {designAt, fullPhiAxis} from "../../../engine/strength/design.js";
import {aciTeeBeam} from "../../../engine/strength/tee-beam.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {rectangle} from "../../drawing/pen.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {floorOutline} from "../floor-outline.js";
import {BAR_REPLIES, CHECKED, countField, sizeField, steelOf, takeBendingChecks, writeBars} from "./choosing-bars.js";
import {depthIn, h, madeOf, materials, MU, near, placedIn, placingIn, valuesOf, type Terms} from "./givens.js";
import {oneRow, rowsFor} from "./lesson-bars.js";
import {rowAt, sectionOption, sketchSlab} from "./sketches.js";
import {BLOCK_NEEDED, blockFor, confirmDuctile, steelMistakes, steelNeeded, writeRequired} from "./working.js";

const floor = {
  span: given("Clear span", "\\ell", "ft", range(18, 30, 2), range(5.6, 8.8, 0.8)),
  spacing: given("Spacing of the webs", "s", "in", [60, 72, 96, 120], [1500, 1800, 2400, 3000]),
  hf: given("Slab thickness", "h_f", "in", [4, 4.5, 5], [100, 110, 120]),
  bw: given("Width of the web", "b_w", "in", [14, 16], [350, 400]),
  h,
  ...materials,
};
type Floor = Terms<keyof typeof floor>;

const inputsOf = ({
  span,
  spacing,
  hf,
  bw,
  h,
  fc,
  fy,
}: Floor): Record<"span" | "spacing" | "flangeThickness" | "width" | "thickness" | "fc" | "fy", number> =>
  valuesOf({span, spacing, flangeThickness: hf, width: bw, thickness: h, fc, fy});

const FLANGE = named("Effective flange width", "b_f", "in");

function floorSketch(givens: Floor, shape: "tee" | "ell"): Sketch {
  const [{spacing, hf, bw, h}, inputs] = [givens, inputsOf(givens)];
  const [s, half, low] = [spacing.value, bw.value / 2, -h.value];
  const edges: Point = [shape === "ell" ? -half : -0.3 * s, 1.25 * s];
  return (canvas) => {
    const pen = canvas.frame({x: edges, y: [low, 0], height: 150, margin: [36, 62, 36, 12]});
    pen.material("concrete", floorOutline(inputs, edges, [0, s]));
    pen.label([0, low / 2], "?", {bold: true});
    pen.dimension([0, 0], [s, 0], words`${spacing}`, 12);
    pen.dimension([-half, low], [half, low], words`${bw}`, -10);
    pen.dimension([edges[1], low], [edges[1], 0], words`${h}`, -10);
    pen.label([s / 2, -hf.value], words`${hf} slab`, {side: "below"});
  };
}

const TEE = teeBands({width: 8, thickness: 20, flangeWidth: 24, flangeThickness: 4});
const pushed = (from: Point, to: Point, level: number): Sketch =>
  sectionOption(TEE, rowAt(level, [-2.2, 0, 2.2]), (pen) =>
    pen.area(rectangle(from, to), {tone: "compression", opacity: 0.5}),
  );

const whichConcrete = exercise({
  id: "which-concrete",
  rung: "understand",
  title: "Which concrete is working?",
  givens: {sags: oneOf([true, false])},
  pose({sags}, paper) {
    paper.state(
      `A floor beam is cast with its slab, and is continuous over a column. It is cut ${sags ? "in the middle of a span" : "beside the column"}.`,
      (canvas) => {
        const [pen, x] = [sketchSlab(canvas, 10, [0, 5, 10]), sags ? 2.2 : 4.75];
        pen.pressure([0, 10].map((x) => [[x, 0], pen.shift([x, 0], 0, 16)]));
        pen.line([pen.shift([x, 0], 0, 28), pen.shift([x, -1], 0, -14)], {dash: "dashed", width: 2});
        pen.label(pen.shift([x, 0], 0, 28), "cut", {side: "above"});
      },
    );
    paper.choose({
      question: "Which drawing shows the main bars there, and the stress block at failure?",
      hints: [
        "Does the beam sag or hog at the cut?",
        "The block has just the area that balances the bars, and takes all the width that it finds at the compressed face.",
      ],
      options: [
        {
          say: "Bottom bars, and a thin block across the flange",
          sketch: pushed([-12, -1.6], [12, 0], -17.5),
          isRight: sags,
          reply: sags
            ? "The flange is so wide that a thin skin of it balances the bars."
            : "That is the section in the span. Over a column the top is stretched.",
        },
        {
          say: "Top bars, and a deep block at the foot of the web",
          sketch: pushed([-4, -20], [4, -15.2], -2.2),
          isRight: !sags,
          reply: sags
            ? "That is the section over the column. In the span the bottom is stretched."
            : "The flange is cracked, so the beam is a rectangle as wide as its web.",
        },
        {
          say: "Bottom bars, and a deep block at the top, as wide as the web",
          sketch: pushed([-4, -4.8], [4, 0], -17.5),
          reply: sags
            ? "That leaves out the slab, which is cast with the web and must shorten with it."
            : "The beam hogs over a column, so its top is stretched.",
        },
        {
          say: "Top bars, and a thin block across the flange",
          sketch: pushed([-12, -1.6], [12, 0], -3),
          reply:
            "The push and the pull are then side by side, with almost no lever arm. They belong at opposite faces.",
        },
      ],
    });
    paper.choose({
      question:
        "Suppose that the moments in the span and at the column were the same size. Which would need more steel?",
      hints: ["Where is the block deeper?", "The lever arm is $d - a/2$."],
      options: [
        {
          say: "The column's, by a little",
          isRight: true,
          reply: "Its block is several times as deep, but that takes only a small share off the lever arm.",
        },
        {
          say: "The column's, by several times",
          reply:
            "It is the block that grows several times. The steel depends on the lever arm, which is still most of $d$.",
        },
        {
          say: "The span's, by a little",
          reply: "A wide flange does not ask for more steel to balance it. It only makes the block thinner.",
        },
      ],
    });
  },
});

const inTheFlange = exercise({
  id: "in-the-flange",
  rung: "guided",
  title: "How much slab helps?",
  givens: {
    ...floor,
    shape: oneOf(["tee", "ell"]),
    Mu: given(MU.label, MU.symbol, MU.unit, range(260, 340, 20), range(340, 460, 30)),
  },
  pose(givens, paper) {
    const {span, spacing, hf, bw, h, fc, fy, shape, Mu} = givens;
    const [d, isEdge] = [depthIn(paper, h), shape === "ell"];
    paper.state(
      words`A slab ${hf} thick is cast with webs ${bw} wide, at ${spacing} centres. ${isEdge ? "The beam at the edge" : "An inner beam"} has a clear span of ${span}, with $d$ = ${d}, and sags under $M_u$ = ${Mu}. Use 318-19, with ${madeOf(givens)}.`,
      floorSketch(givens, shape),
    );

    const gap = formula`(${spacing} - ${bw}) / 2`;
    const [inner, edge] = [formula`min(8 * ${hf}, ${gap}, ${span} / 8)`, formula`min(6 * ${hf}, ${gap}, ${span} / 12)`];
    const overhang = paper.step(named("Width of an overhang", "b_o", "in"), isEdge ? edge : inner);
    const sides = isEdge ? 1 : 2;
    paper.ask(overhang, {
      question: "How far beyond the face of the web does the slab count as its flange?",
      agrees: () => (aciTeeBeam.run({...inputsOf(givens), shape}).outputs.flangeWidth - bw.value) / sides,
      hints: [
        "Three things limit an overhang: the slab's thickness, the next web, and the span.",
        `Take the least of $${isEdge ? 6 : 8}h_f$, half the clear gap between webs, and $\\ell/${isEdge ? 12 : 8}$.`,
      ],
      misconceptions: [
        {
          gives: isEdge ? formula`max(6 * ${hf}, ${gap}, ${span} / 12)` : formula`max(8 * ${hf}, ${gap}, ${span} / 8)`,
          reply: "That meets one limit and breaks another. All three must hold, so the least governs.",
        },
        {
          gives: isEdge ? inner : edge,
          reply: isEdge
            ? "Those are the limits with slab on both sides. An edge beam has tighter ones."
            : "Those are an edge beam's limits. This one has slab on both sides.",
        },
      ],
    });

    const bf = paper.step(FLANGE, isEdge ? formula`${bw} + ${overhang}` : formula`${bw} + 2 * ${overhang}`);
    const {a, As} = writeRequired(
      paper,
      {Mu, b: bf, d, fc, fy},
      {note: "Less than the slab's thickness, so the beam is a wide rectangle."},
    );
    paper.require(a.value < hf.value, "a block within the flange");
    confirmDuctile(paper, a, {d, fy});
    const bars = oneRow(paper, {b: bw, d, Mu, fc, fy, flange: {bf, hf}});
    paper.inLesson(aciTeeBeam, {...bars, ...inputsOf(givens), shape, moment: Mu});
    paper.ask(As, {
      question: "How much steel does the moment need?",
      agrees: "requiredSteel",
      hints: [
        "Suppose that the block stays in the slab, and check that afterwards.",
        "Design a rectangle of width $b_f$, and see that $a \\le h_f$.",
      ],
      misconceptions: [
        {takes: [bf, bw], reply: "That is for the web alone. The compressed face is as wide as the flange."},
        {
          gives: formula`0.85 * ${fc} * ${bf} * ${hf} / ${fy}`,
          reply: "That would balance the whole flange. The block is only as deep as the moment needs.",
        },
        ...steelMistakes({Mu, d, fy, a}).slice(0, 1),
      ],
    });
  },
});

const intoTheWeb = exercise({
  id: "into-the-web",
  rung: "guided",
  title: "A block that reaches the web",
  givens: {
    bf: given("Effective flange width", "b_f", "in", [28, 30, 32], [700, 750, 800]),
    hf: given("Slab thickness", "h_f", "in", [3, 3.5], [75, 80, 90]),
    bw: floor.bw,
    h: given("Overall depth", "h", "in", range(28, 34, 2), range(700, 850, 50)),
    share: oneOf([0.88, 0.92, 0.96]),
    ...materials,
  },
  pose(givens, paper) {
    const {bf, hf, bw, h, fc, fy, share} = givens;
    const d = depthIn(paper, h);
    const shape = valuesOf({width: bw, thickness: h, flangeThickness: hf, fc, fy});
    const outline = {
      ...shape,
      edition: "318-19",
      depth: d.value,
      bands: teeBands({...shape, flangeWidth: bf.value}),
    } as const;
    const Mu = near(paper, MU, (share * designAt(outline, fullPhiAxis(outline)).designMoment) / 12_000, 10, 10);
    paper.state(
      words`The ribs of a heavy deck are ${bw} wide, with $d$ = ${d}. Each has an effective flange ${bf} wide and ${hf} thick, and sags under $M_u$ = ${Mu}. Take ${madeOf(givens)}.`,
      (canvas) => sketchSection(canvas, {b: bw, d, flange: {width: bf, thickness: hf}, steel: "$A_s$ = ?"}),
    );

    const z = paper.step(named("Lever arm of the flange", "z_f", "in"), formula`${d} - ${hf} / 2`);
    const whole = paper.step(
      named("Strength with the whole flange compressed", "\\phi M_{nf}", "kip·ft"),
      formula`0.9 * 0.85 * ${fc} * ${bf} * ${hf} * ${z}`,
      {note: "Not enough, so the block reaches the web."},
    );
    paper.require(whole.value < Mu.value, "a block that reaches the web");
    paper.ask(whole, {
      question: "What design strength would the rib have if its block just filled the flange?",
      agrees: "\\phi M_{nf}",
      hints: [
        "Find the push of the whole flange, and its distance from the bars.",
        "$\\phi \\times 0.85 f'_c\\, b_f h_f\\,(d - h_f/2)$.",
      ],
      misconceptions: [
        {takes: [z, d], reply: "The flange's push acts at the middle of its thickness, not at its top."},
        {
          gives: formula`${whole} / 0.9`,
          reply: "That is the nominal moment. To set it against $M_u$, it needs its $\\phi$.",
        },
      ],
    });

    const Asf = paper.step(
      named("Steel that balances the overhangs", "A_{sf}", "in²"),
      formula`0.85 * ${fc} * (${bf} - ${bw}) * ${hf} / ${fy}`,
    );
    paper.ask(Asf, {
      question: "That is too little, so split the rib in two. How much steel balances the overhangs?",
      agrees: "A_{sf}",
      hints: [
        "The overhangs are compressed through their whole thickness.",
        "$A_{sf} f_y = 0.85 f'_c\\,(b_f - b_w)\\,h_f$.",
      ],
      misconceptions: [
        {takes: [bw, 0], reply: "The concrete over the web belongs to the web's own block. Do not count it twice."},
        {gives: formula`${Asf} / 2`, reply: "That is one overhang. There is another on the far side."},
      ],
    });

    const rest = paper.step(
      named("Moment left for the web", "M_{uw}", "kip·ft"),
      formula`${Mu} - 0.9 * ${Asf} * ${fy} * ${z}`,
    );
    const a = paper.step(BLOCK_NEEDED, blockFor({Mu: rest, b: bw, d, fc}));
    const As = paper.step(steelNeeded(), formula`${Asf} + 0.85 * ${fc} * ${bw} * ${a} / ${fy}`);
    confirmDuctile(paper, a, {d, fy});
    const bars = rowsFor(paper, {b: bw, d, Mu, fc, fy, flange: {bf, hf}}, As.value);
    paper.inLesson(aciTeeBeam, {...shape, ...bars, spacing: bf, span: 30, moment: Mu});
    paper.ask(As, {
      question: "How much steel does the rib need in all?",
      agrees: "requiredSteel",
      hints: [
        "The web is a rectangle that carries whatever moment the overhangs do not.",
        "Design a width $b_w$ for $M_u - \\phi A_{sf} f_y (d - h_f/2)$, and add $A_{sf}$.",
      ],
      misconceptions: [
        {gives: formula`${As} - ${Asf}`, reply: "That is the web's share. The overhangs need their steel as well."},
        {
          gives: formula`${Mu} / (0.9 * ${fy} * ${z})`,
          reply: "Only the overhangs have that lever arm. The web's block is deeper, so its arm is shorter.",
        },
      ],
    });
  },
});

const spanOrSupport = exercise({
  id: "span-or-support",
  rung: "whole",
  title: "Bars for a continuous floor beam",
  givens: {...floor, sags: oneOf([true, false]), stress: oneOf([450, 500, 550, 600])},
  pose(givens, paper) {
    const {span, spacing, hf, bw, h, fc, fy, sags, stress} = givens;
    const placing = placingIn(paper);
    const Mu = near(paper, MU, (stress * bw.value * depthIn(paper, h).value ** 2) / 12_000, 10, 10);
    paper.state(
      words`An inner beam of a floor is ${bw} wide and ${h} deep overall, and is cast with a slab ${hf} thick. The beams are at ${spacing} centres, and continuous over clear spans of ${span}. ${sags ? "At midspan" : "Over a column"} the factored moment is ${Mu}. Take ${madeOf(givens)}. ${placedIn(placing)}`,
      floorSketch(givens, "tee"),
    );
    const beam = {
      ...inputsOf(givens),
      ...{moment: Mu.value, barSeries: paper.barSeries, cover: placing.cover.value, stirrup: placing.stirrup},
      bending: sags ? "positive" : "negative",
    } as const;
    const b = sags
      ? paper.step(
          FLANGE,
          effectiveFlangeWidth({edition: "318-19", shape: "tee", span, spacing, flangeThickness: hf, width: bw}),
        )
      : bw;
    const note = sags
      ? "Within the slab, so the beam is a wide rectangle."
      : "The flange is stretched, so only the web is compressed.";
    const {worked, a} = writeBars(paper, {Mu, b, web: bw, h, fc, fy}, {note});
    paper.require(!sags || a.value < hf.value, "a block within the flange");
    paper.inLesson(aciTeeBeam, {...beam, ...worked});
    paper.design({
      question: `Choose the main bars there, all within the web. ${CHECKED}`,
      fields: {bar: sizeField(paper), count: countField()},
      worked,
      judge(bars, sheet) {
        takeBendingChecks(sheet, aciTeeBeam.run({...beam, ...bars}));
        return steelOf(bars);
      },
      replies: sags
        ? BAR_REPLIES
        : {
            ...BAR_REPLIES,
            Moment:
              "Over a column the flange is cracked, so the block is only as wide as the web. A second row shortens $d$ too.",
          },
      hints: [
        "Which face is compressed there, and how wide is it?",
        "Design a rectangle of that width. The fit of the bars and the least steel always go by the web.",
      ],
    });
  },
});

export default [whichConcrete, inTheFlange, intoTheWeb, spanOrSupport];
