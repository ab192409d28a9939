import {standardBars, type RolledBar} from "../../../data/concrete/bars.js";
import {slabSupports} from "../../../data/strength/supports.js";
import {STRIP, oneBarArea, perFoot} from "../../../engine/concrete/bar-measures.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at, roundDown, roundUp} from "../../../engine/core/numeric.js";
import {Sheet} from "../../../engine/core/sheet.js";
import {amount, either, words} from "../../../engine/core/words.js";
import {PER_FOOT} from "../../../engine/strength/inputs.js";
import {checkMat, writeSpacingLimits} from "../../../engine/strength/slab-steps.js";
import {aciSlab} from "../../../engine/strength/slab.js";
import {exercise, given, oneOf, range, sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {BAR_REPLIES, barArea, sizeField} from "./choosing-bars.js";
import {excessWeight, madeOf, materials, sizeIn, unitWeightIn, valuesOf, type Terms} from "./givens.js";
import {markSpan, sketchSlab} from "./sketches.js";
import {whichFace} from "./slab-faces.js";
import {
  confirmDuctile,
  couple,
  designStrength,
  factored,
  ratingMistakes,
  steelMistakes,
  writeBlock,
  writeRequired,
} from "./working.js";

const deadLoad = given("Finishes", "w_{SD}", "psf", [15, 20, 25], [0.75, 1, 1.25]);
const MOMENT = named("Factored moment", "M_u", PER_FOOT.moment);
const LOAD = named("Factored load", "w_u", "psf");
const STRIP_WORDS = either("a foot", "a metre");

const coverIn = (paper: Paper): Term => known("Clear cover", "c_c", "in", sizeIn(paper, 0.75, 20));
const diameterOf = (bar: RolledBar): Term => known("Bar diameter", "d_b", "in", standardBars[bar].diameter);

/** The least thickness, rounded up. */
const thicknessFor = (paper: Paper, span: Term, slenderness: number): Term =>
  known("Thickness", "h", "in", roundUp((12 * span.value) / slenderness, sizeIn(paper, 0.5, 10)));

const writeWeight = (paper: Paper, h: Term): Term =>
  paper.step(named("Weight of the slab", "w_o", "psf"), formula`${unitWeightIn(paper)} * ${h}`);

/** Psf. */
const excessLoad = (paper: Paper, h: Term): number => (excessWeight(paper) * h.value) / 12;

const writeDepth = (paper: Paper, {h, cover}: Terms<"h" | "cover">, bar: RolledBar): Term =>
  paper.step(
    named("Depth to the steel", "d", "in"),
    formula`${h} - ${cover} - ${amount(standardBars[bar].diameter, "in")} / 2`,
    {
      note: `For ${standardBars[bar].label} bars.`,
    },
  );

const writeLeast = (paper: Paper, h: Term): Term =>
  paper.step(named("Least steel", "A_{s,min}", PER_FOOT.area), formula`0.0018 * ${STRIP} * ${h}`);

const overBeams = exercise({
  id: "over-beams",
  rung: "guided",
  title: "Top bars for a warehouse floor",
  givens: {
    span: given("Clear span", "\\ell", "ft", range(13, 17, 1), range(4, 5.2, 0.3)),
    liveLoad: given("Live load", "w_L", "psf", [175, 200, 225], [8, 9, 10]),
    support: oneOf(["one-end", "both-ends"]),
    bar: oneOf(["#5", "#6"], ["12mm", "16mm"]),
    ...materials,
  },
  pose(givens, paper) {
    const {span, liveLoad, support, bar, fc, fy} = givens;
    const {slenderness, hogging, sagging} = slabSupports[support];
    const [h, cover, L] = [thicknessFor(paper, span, slenderness - 1), coverIn(paper), span.value];
    const isEnd = support === "one-end";
    paper.state(
      words`A warehouse floor ${isEnd ? "rests freely on two walls, and runs on over a beam half-way between them. Each span" : "is continuous over a row of beams. One of its inner spans"} is ${span} clear, and carries ${liveLoad} of live load. Concrete weighs ${unitWeightIn(paper)}, ${madeOf(givens)}. Use 318-19, and the lesson's table.`,
      (canvas) => {
        const [from, length] = isEnd ? [0, 2 * L] : [2 * L, 5 * L];
        markSpan(
          sketchSlab(canvas, length, range(0, length, L)),
          [from, from + L],
          words`live ${liveLoad}`,
          words`${span}`,
          [0, length],
        );
      },
    );
    paper.inLesson(aciSlab, {
      span,
      deadLoad: excessLoad(paper, h),
      liveLoad,
      support,
      place: "support",
      thickness: h,
      bar,
      cover,
      fc,
      fy,
      barSeries: paper.barSeries,
    });

    const least = paper.step(named("Least thickness", "h_{min}", "in"), formula`${span} / ${slenderness}`);
    paper.ask(least, {
      question: "How thin may it be, if deflection is not to be calculated?",
      agrees: "leastThickness",
      hints: [
        "The load does not come into it. Count the ends at which the slab runs on.",
        "Divide the span by the table's number for those supports.",
      ],
      misconceptions: [
        {
          gives: formula`${span} / 20`,
          reply: "That is for a simple span. Running on over a beam makes a slab stiffer.",
        },
        {
          gives: formula`${span} / ${isEnd ? 28 : 24}`,
          reply: "That is the other kind of continuous span. At how many of its ends does this one run on?",
        },
      ],
    });

    const weight = writeWeight(paper, h);
    paper.require(liveLoad.value <= 3 * weight.value, "live load within three times the dead");
    const wu = paper.step(LOAD, formula`1.2 * ${weight} + 1.6 * ${liveLoad}`);
    const Mu = paper.step(MOMENT, formula`${wu} * ${span}^2 / ${hogging}`);
    paper.ask(Mu, {
      question: words`It is made ${h} thick. Find the size of the factored moment over a beam, on ${STRIP_WORDS} of width.`,
      agrees: "factoredMoment",
      hints: [
        "The thickness gives the dead load. Factor both loads.",
        "Use the table's moment at a support, with $w_u = 1.2\\,w_o + 1.6\\,w_L$.",
      ],
      misconceptions: [
        {takes: [weight, 0], reply: "The slab has to carry itself too, and a slab is heavy."},
        {gives: formula`${wu} * ${span}^2 / 8`, reply: "That is the moment in a simple span. This slab is continuous."},
        {
          gives: formula`${wu} * ${span}^2 / ${sagging}`,
          reply: "That is the sagging moment in the span. The one over the beam is greater.",
        },
      ],
    });

    const d = writeDepth(paper, {h, cover}, bar);
    const {a, As} = writeRequired(paper, {Mu, b: STRIP, d, fc, fy}, {units: PER_FOOT});
    confirmDuctile(paper, a, {d, fy});
    paper.ask(As, {
      question: words`The top bars are ${standardBars[bar].label}, ${diameterOf(bar)} thick, under ${cover} of cover. How much steel does that moment need?`,
      agrees: "requiredSteel",
      hints: [
        words`Treat ${STRIP_WORDS} of slab as a beam. It has no stirrups.`,
        "$d = h - c_c - d_b/2$. Start from $z = 0.95d$ in $A_s = M_u/(\\phi f_y z)$, and correct it with $z = d - a/2$.",
      ],
      misconceptions: [
        {
          takes: [d, h],
          reply: "You have used the whole thickness. In a slab, the cover and half a bar are a large share of it.",
        },
        ...steelMistakes({Mu, d, fy, a}),
      ],
    });

    const minimum = writeLeast(paper, h);
    const Ab = oneBarArea(barArea(paper, bar).value);
    const s = paper.step(
      named("Spacing that gives the area", "s_{req}", "in"),
      formula`${STRIP} * ${Ab} / max(${As}, ${minimum})`,
      {note: "It must still be rounded down, and kept within the limits on spacing."},
    );
    paper.ask(s, {
      question: words`Each bar has ${Ab}. What spacing gives just enough steel, before it is rounded?`,
      agrees: "requiredSpacing",
      hints: [
        "Each bar serves a width of slab equal to the spacing. Compare the steel needed with the least allowed.",
        "$s = b A_b/A_s$, with the greater of the two areas.",
      ],
      misconceptions: [
        {
          gives: formula`${STRIP} * ${Ab} / min(${As}, ${minimum})`,
          reply: "The bars must give both the steel for strength and the least steel, so the greater area governs.",
        },
        {
          gives: formula`${STRIP} * ${Ab} / (${As} + ${minimum})`,
          reply: "The least steel is a floor under the main steel. It is not added to it.",
        },
      ],
    });
  },
});

const chooseMat = exercise({
  id: "choose-mat",
  rung: "whole",
  title: "Bars for a floor between two walls",
  givens: {
    span: given("Span", "\\ell", "ft", range(10, 16, 1), range(3, 4.8, 0.3)),
    deadLoad,
    liveLoad: given("Live load", "w_L", "psf", [40, 50, 100, 150, 200], [2, 2.5, 5, 7.5, 10]),
    ...materials,
  },
  pose(givens, paper) {
    const {span, deadLoad, liveLoad, fc, fy} = givens;
    const [h, cover, {barSeries}] = [thicknessFor(paper, span, 20), coverIn(paper), paper];
    paper.state(
      words`A slab ${h} thick is simply supported over ${span}. It carries ${deadLoad} of finishes and ${liveLoad} of live load, and its concrete weighs ${unitWeightIn(paper)}. The cover is ${cover}, ${madeOf(givens)}.`,
      (canvas) => {
        const pen = sketchSlab(canvas, span.value, [0, span.value]);
        markSpan(pen, [0, span.value], words`finishes ${deadLoad}, live ${liveLoad}`, words`${span}`);
        pen.label([span.value / 2, -1], words`${h} thick`, {side: "below"});
      },
    );
    const slab = {...valuesOf({fc, fy, cover, thickness: h}), barSeries, edition: "318-19"} as const;
    const bars = sizeField(paper, ["#3", "#4", "#5", "#6", "#7"]);
    const bar = at(bars.options, 1);

    const wu = paper.step(LOAD, factored(givens, writeWeight(paper, h)));
    const Mu = paper.step(MOMENT, formula`${wu} * ${span}^2 / 8`);
    const d = writeDepth(paper, {h, cover}, bar);
    const {As} = writeRequired(paper, {Mu, b: STRIP, d, fc, fy}, {units: PER_FOOT});
    const minimum = writeLeast(paper, h);
    const needed = paper.step(
      named("Spacing that gives the area", "s_{req}", "in"),
      formula`${STRIP} * ${barArea(paper, bar)} / max(${As}, ${minimum})`,
      {
        note: As.value > minimum.value ? "Strength governs." : "The least steel governs.",
      },
    );
    const widest = sizeIn(paper, 12, 300);
    const s = paper.step(named("Spacing", "s", "in"), roundDown(Math.min(needed.value, widest), sizeIn(paper, 1, 25)), {
      note: words`Rounded down, and within both $3h$ and the ${amount(widest, "in")} that crack control allows.`,
    });
    const provided = paper.step(
      named("Steel provided", "A_s", PER_FOOT.area),
      perFoot.expr({each: barArea(paper, bar), spacing: s}),
    );
    confirmDuctile(paper, writeBlock(paper, {As: provided, b: STRIP, fc, fy}), {d, fy});
    const worked = {bar, barSpacing: s.value};
    paper.inLesson(aciSlab, {...slab, ...worked, span, liveLoad, deadLoad: deadLoad.value + excessLoad(paper, h)});
    const limits = {moment: Mu, leastSteel: minimum, ...writeSpacingLimits(new Sheet(), slab, h)};
    paper.design({
      question:
        "Choose the main bars and their spacing. They are checked to 318-19 for moment, ductility, least steel, spacing and crack control. Shear does not govern.",
      fields: {bar: bars, barSpacing: sizes("Spacing", "in", paper.round("in", range(3, 18, 1), range(75, 450, 25)))},
      worked,
      judge: ({bar, barSpacing}, sheet) => checkMat(sheet, slab, {bar, spacing: barSpacing}, limits).outputs.steel,
      replies: {
        Moment: "Count the slab's own weight, measure $d$ to the centre of your bar, and round the spacing down.",
        Ductility: BAR_REPLIES.Ductility,
        "Least steel": "However light the load, shrinkage asks for a share of the whole thickness in steel.",
        "Spacing for crack": "Area is not all. Thick bars far apart let wide cracks open between them.",
        "Spacing of the bars": "A concentrated load could fall between bars so far apart.",
      },
      hints: [
        "Three things can set the spacing: strength, the least steel, and the limits on spacing. Find all three.",
        "Take the greater of $A_{s,req}$ and $0.0018\\,bh$. Then $s = b A_b/A_s$, rounded down. If that is too wide, try a thinner bar.",
      ],
    });
  },
});

const balcony = exercise({
  id: "balcony",
  rung: "whole",
  title: "A balcony whose bars were trodden down",
  givens: {
    span: given("Reach", "\\ell", "ft", [6, 6.5, 7], [1.8, 2, 2.2]),
    s: given("Spacing", "s", "in", [9, 10, 11], [175, 200, 225]),
    d: given("Depth to the steel", "d", "in", [4.5, 4.75, 5], [110, 120, 130]),
    bar: oneOf(["#4"], ["12mm"]),
    ...materials,
  },
  pose(givens, paper) {
    const {span, s, d, bar, fc, fy} = givens;
    const [h, Ab, L] = [thicknessFor(paper, span, 10), oneBarArea(barArea(paper, bar).value), span.value];
    paper.state(
      words`A balcony ${h} thick cantilevers ${span} from a wall. Its top bars, of ${Ab} each, are ${s} apart. A survey finds that they were trodden down, and that their centres lie only ${d} above the soffit. Concrete weighs ${unitWeightIn(paper)}, ${madeOf(givens)}.`,
      (canvas) => {
        const pen = sketchSlab(canvas, L, []);
        pen.support([0, -0.5], "fixed", 180, 30);
        pen.line(
          [0, 0.98 * L].map((x) => [x, d.value / h.value - 1]),
          {tone: "steel", width: 2.5},
        );
        markSpan(pen, [0, L], "live load?", words`${span}`);
        pen.label([L / 2, -1], words`${h} thick`, {side: "below"});
      },
    );
    const cover = h.value - d.value - standardBars[bar].diameter / 2;
    paper.require(2 * cover + standardBars[bar].diameter <= h.value, "bars above the middle");
    paper.inLesson(aciSlab, {
      span,
      deadLoad: excessLoad(paper, h),
      liveLoad: 0,
      support: "cantilever",
      thickness: h,
      bar,
      barSpacing: s,
      cover,
      fc,
      fy,
      barSeries: paper.barSeries,
    });

    const As = paper.step(named("Steel provided", "A_s", PER_FOOT.area), perFoot.expr({each: Ab, spacing: s}));
    const a = writeBlock(paper, {As, b: STRIP, fc, fy});
    confirmDuctile(paper, a, {d, fy});
    const strength = paper.step(designStrength(PER_FOOT), formula`0.9 * ${couple({As, fy, d, a})}`);
    const carried = paper.step(
      named("Factored load that it can carry", "w_{u,max}", "psf"),
      formula`2 * ${strength} / ${span}^2`,
    );
    const weight = writeWeight(paper, h);
    const live = paper.step(
      named("Largest live load", "w_{L,max}", "psf"),
      formula`(${carried} - 1.2 * ${weight}) / 1.6`,
    );
    paper.require(live.value > weight.value / 4, "a useful live load");
    paper.ask(live, {
      question: "What live load does its strength in bending allow, by 318-19?",
      agrees: "largestLiveLoad",
      hints: [
        "Work backwards: from the bars to the strength, and from that to the load. The soffit is the compressed face.",
        "Set $\\phi M_n = w_u \\ell^2/2$. Take off the factored weight, and divide by the live load's factor.",
      ],
      misconceptions: [
        {
          takes: [carried, formula`8 * ${strength} / ${span}^2`],
          reply: "That is for a span held at both ends. A cantilever's moment is far greater.",
        },
        {
          takes: [d, formula`${h} - ${d}`],
          reply: "That measures the depth from the top. A cantilever hogs, so $d$ runs from the soffit up to the bars.",
        },
        ...ratingMistakes({carried, weight}, weight),
      ],
    });
  },
});

export default [whichFace, overBeams, chooseMat, balcony];
