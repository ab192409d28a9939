import {standardBars, type RolledBar} from "../../../data/concrete/bars.js";
import {aciPlacement} from "../../../engine/concrete/aci/placement.js";
import {minimumBeamWidth} from "../../../engine/concrete/bar-layouts.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import {aciBeamDesign} from "../../../engine/strength/beam-design.js";
import {sectionStrength} from "../../../engine/strength/design.js";
import {fullPhiLimit} from "../../../engine/strength/full-phi.js";
import {checkDuctility, checkLeastSteel, checkMoment} from "../../../engine/strength/limit-steps.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {exercise, given, oneOf} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {barArea, countField, sizeField, steelOf, type Group} from "./choosing-bars.js";
import {
  b,
  d,
  depthIn,
  loadsFor,
  madeOf,
  materials,
  modulusIn,
  MU,
  near,
  sizeIn,
  usualEdge,
  valuesOf,
  type Terms,
} from "./givens.js";
import {bothRows} from "./lesson-bars.js";
import {strainOption} from "./sketches.js";

type Shallow = Terms<"b" | "d" | "top" | "Mu" | "fc" | "fy">;

const h = given("Overall depth", "h", "in", [15, 16, 17, 18], [375, 400, 425, 450]);
const excess = oneOf([1.2, 1.25, 1.3, 1.35]);

/** A beam whose moment is so many times what its concrete can balance. */
function stateShallow(
  paper: Paper,
  givens: Terms<"b" | "h" | "fc" | "fy"> & {excess: number},
  opening: string,
  more: Words = "",
): Shallow {
  const {b, h, fc, fy, excess} = givens;
  const [d, top] = [depthIn(paper, h), known("Depth to the top bars", "d'", "in", usualEdge(paper))];
  const {resistance} = fullPhiLimit({edition: "318-19", ...valuesOf({fc, fy})});
  const Mu = near(paper, MU, (excess * resistance * b.value * d.value ** 2) / 12_000, 5, 5);
  paper.state(
    words`${opening} It is ${b} wide, with $d$ = ${d}, and must carry $M_u$ = ${Mu}. Top bars would lie at $d'$ = ${top}. Use 318-19, with ${madeOf(givens)}, and $E_s$ = ${modulusIn(paper)}.${more}`,
    (canvas) => {
      const pen = sketchSection(canvas, {b, d, steel: "?", count: 5});
      pen.dots(
        [-0.36, 0.36].map((share) => [share * b.value, -top.value]),
        "steel",
        3.5,
      );
      pen.label([0, -top.value], "?", {tone: "steel"});
      pen.dimension([b.value / 2, -top.value], [b.value / 2, 0], words`${top}`, -10);
    },
  );
  const bars = bothRows(paper, {b, d, Mu, fc, fy});
  paper.inLesson(aciBeamDesign, {width: b, fc, fy, ...bars, ...loadsFor(Mu, b.value * bars.thickness)});
  return {b, d, top, Mu, fc, fy};
}

function writeLimit(paper: Paper, {b, d, fc, fy}: Shallow): Terms<"strain" | "c" | "a" | "push" | "most"> {
  const strain = paper.step(
    named("Strain for full φ", "\\varepsilon_{tc}"),
    formula`${fy} / ${modulusIn(paper)} + 0.003`,
  );
  const c = paper.step(named("Deepest neutral axis", "c_{max}", "in"), formula`0.003 * ${d} / (0.003 + ${strain})`);
  const a = paper.step(named("Deepest block", "a_{max}", "in"), formula`0.85 * ${c}`, {note: "β₁ is 0.85."});
  const push = paper.step(named("Push in the concrete", "C_1", "kip"), formula`0.85 * ${fc} * ${b} * ${a}`);
  const most = paper.step(
    named("Most without top bars", "M_{u1}", "kip·ft"),
    formula`0.9 * ${push} * (${d} - ${a} / 2)`,
  );
  return {strain, c, a, push, most};
}

function writeStress(paper: Paper, {top, fy}: Shallow, c: Term): Term {
  const stress = paper.step(
    named("Stress in the top bars", "f'_{s2}", "psi"),
    formula`${modulusIn(paper)} * 0.003 * (${c} - ${top}) / ${c}`,
    {note: "They do not yield."},
  );
  paper.require(stress.value < fy.value, "top bars that do not yield");
  return stress;
}

const writeCouple = (paper: Paper, {Mu, d, top}: Shallow, most: Term): Term =>
  paper.step(named("Force in the steel couple", "C_2", "kip"), formula`(${Mu} - ${most}) / (0.9 * (${d} - ${top}))`);

const BOTTOM = named("Tension steel needed", "A_{s,req}", "in²");
const TOP = named("Compression steel needed", "A'_{s,req}", "in²");

const addTopBars = exercise({
  id: "add-top-bars",
  rung: "understand",
  title: "What do top bars do?",
  givens: {b, d},
  pose({b, d}, paper) {
    paper.state(
      "The bottom bars of this beam yield well before it fails. Top bars are now added, and nothing else is changed.",
      (canvas) => sketchSection(canvas, {b, d, steel: "$A_s$"}),
    );
    paper.choose({
      question:
        "The dashed line is the strain at failure without top bars, with shortening to the right. Which is the strain with them?",
      hints: [
        "The pull has not changed, so neither has the total push.",
        "The top bars take a share of that push. What is left for the block?",
      ],
      options: [
        {
          say: "The same at the top, with a higher axis",
          sketch: strainOption(1, 3.5),
          isRight: true,
          reply:
            "The concrete has less to push, so its block is thinner. The axis rises, and the bottom bars stretch further.",
        },
        {
          say: "The same at the top, with a lower axis",
          sketch: strainOption(1, 1.1),
          reply: "That is what more bottom steel does. Top bars relieve the concrete.",
        },
        {
          say: "Less at the top, and the same at the bars",
          sketch: strainOption(0.45, 2.2),
          reply: "Failure still comes when the top crushes, at the same strain as ever.",
        },
      ],
    });
    paper.choose({
      question: "The top bars have the same area as the bottom ones. What happens to the nominal strength?",
      hints: [
        "Take moments about the push. What is the pull, and what is its arm?",
        "The top bars lie about where the block's push already acted.",
      ],
      options: [
        {
          say: "It hardly changes",
          isRight: true,
          reply:
            "The pull is the same, and its arm is barely longer. Top bars add strength by making room for more bottom steel.",
        },
        {
          say: "It rises by about a half",
          reply: "The push cannot be greater than the pull, and the bottom bars had yielded already.",
        },
        {say: "It about doubles", reply: "A second couple needs a second pull, and no bottom steel was added."},
      ],
    });
  },
});

const twoCouples = exercise({
  id: "two-couples",
  rung: "guided",
  title: "A beam under a duct",
  givens: {b, h, excess, ...materials},
  pose(givens, paper) {
    const beam = stateShallow(paper, givens, "A duct must pass beneath a beam, so it cannot be made deeper.");
    const {fc, fy} = beam;
    const {strain, c, a, push, most} = writeLimit(paper, beam);
    paper.ask(most, {
      question: "What is the greatest factored moment that it could carry without top bars?",
      agrees: "M_{u1}",
      hints: [
        "Put the neutral axis as deep as it may go: where the bars stretch 0.003 beyond yield.",
        "$c = 0.003\\,d/(0.003 + \\varepsilon_t)$ and $a = \\beta_1 c$. The moment is $\\phi \\times 0.85 f'_c\\, b a\\,(d - a/2)$.",
      ],
      misconceptions: [
        {
          takes: [strain, formula`${fy} / ${modulusIn(paper)}`],
          reply: "That is the balanced beam, which gives no warning. The bars must stretch well past yield.",
        },
        {takes: [a, c], reply: "The block stops short of the neutral axis, at $\\beta_1 c$."},
      ],
    });

    const stress = writeStress(paper, beam, c);
    const force = writeCouple(paper, beam, most);
    const above = paper.step(TOP, formula`${force} / (${stress} - 0.85 * ${fc})`);
    paper.ask(above, {
      question: "How much top steel does the rest of the moment need?",
      agrees: "requiredCompressionSteel",
      hints: [
        "The rest goes to a couple with the arm $d - d'$. Read the top bars' strain from the line through the neutral axis.",
        "$C_2 = (M_u - M_{u1})/\\phi(d - d')$, and $A'_s = C_2/(f'_s - 0.85 f'_c)$, where $f'_s = 0.003\\,E_s\\,(c - d')/c$ but no more than $f_y$.",
      ],
      misconceptions: [
        {
          gives: formula`${force} / ${fy}`,
          reply: "You have supposed that the top bars yield. They lie too near the neutral axis: find their strain.",
        },
        {takes: [stress, fy], reply: "The top bars do not reach $f_y$. Find their stress from their strain."},
        {
          gives: formula`${force} / ${stress}`,
          reply:
            "Nearly. The bars stand in place of concrete that the block has counted, so its stress comes off theirs.",
        },
      ],
    });

    const below = paper.step(BOTTOM, formula`(${push} + ${force}) / ${fy}`);
    paper.ask(below, {
      question: "How much bottom steel does it need in all?",
      agrees: "requiredSteel",
      hints: ["The bottom bars pull against both pushes.", "$A_s = (C_1 + C_2)/f_y$."],
      misconceptions: [
        {
          gives: formula`${push} / ${fy}`,
          reply: "That balances the concrete alone. The second couple needs a pull too.",
        },
        {
          gives: formula`${push} / ${fy} + ${above}`,
          reply:
            "Match the forces, not the areas. The bottom bars yield and the top ones do not, so less steel is needed below.",
        },
      ],
    });
  },
});

function fewest(sizes: readonly RolledBar[], area: number, width: number, cover: number): Group | undefined {
  return sizes
    .map((bar) => ({bar, count: Math.max(2, Math.ceil((1.005 * area) / standardBars[bar].area))}))
    .filter(({bar, count}) => minimumBeamWidth(aciPlacement, standardBars[bar], count, cover) <= width)
    .sort((one, other) => steelOf(one).value - steelOf(other).value)[0];
}

const bandBeam = exercise({
  id: "band-beam",
  rung: "whole",
  title: "Both rows of a shallow beam",
  givens: {b: given("Width", "b", "in", [18, 20], [450, 500]), h, excess, ...materials},
  pose(givens, paper) {
    const side = known("Cover to the main bars", "c_c", "in", sizeIn(paper, 2, 50));
    const beam = stateShallow(
      paper,
      givens,
      "A wide, shallow beam must stay above a ceiling.",
      words` The end bars of each row lie ${side} clear of the sides.`,
    );
    const {b, d, top, Mu, fc, fy} = beam;
    const [bar, topBar] = [
      sizeField(paper, ["#8", "#9", "#10", "#11"], "Bottom bar"),
      sizeField(paper, ["#7", "#8", "#9", "#10"], "Top bar"),
    ];

    const {c, push, most} = writeLimit(paper, beam);
    const needed = paper.step(BOTTOM, formula`(${push} + ${writeCouple(paper, beam, most)}) / ${fy}`);
    const provide = (symbol: string, sizes: readonly RolledBar[], area: Term): Group & Terms<"area"> => {
      const found = fewest(sizes, area.value, b.value, side.value);
      paper.require(!!found, "bars that fit in one row");
      const group = found ?? {bar: at(sizes, 0), count: 0};
      const note = `${group.count} × ${standardBars[group.bar].label}, which fit in one row.`;
      return {
        ...group,
        area: paper.step(
          named("Steel provided", symbol, "in²"),
          formula`${group.count} * ${barArea(paper, group.bar)}`,
          {note},
        ),
      };
    };
    const below = provide("A_s", bar.options, needed);
    const stress = writeStress(paper, beam, c);
    const balancing = paper.step(TOP, formula`(${below.area} * ${fy} - ${push}) / (${stress} - 0.85 * ${fc})`, {
      note: "To balance the bottom bars as they were rounded up.",
    });
    const above = provide("A'_s", topBar.options, balancing);
    paper.design({
      question:
        "Choose one row of bottom bars and one of top bars, at those depths. They are checked for moment, ductility, least steel and fit.",
      fields: {bar, count: countField(3, 8, "Bottom number"), topBar, topCount: countField(2, 5, "Top number")},
      worked: {bar: below.bar, count: below.count, topBar: above.bar, topCount: above.count},
      judge({bar, count, topBar, topCount}, sheet) {
        const rows = [
          {bar, count, depth: d.value, name: "bottom"},
          {bar: topBar, count: topCount, depth: top.value, name: "top"},
        ];
        const section = {
          ...valuesOf({fc, fy}),
          edition: "318-19",
          bands: [{width: b.value, height: givens.h.value}],
          layers: rows.map((row) => ({depth: row.depth, area: steelOf(row).value})),
        } as const;
        const strength = sectionStrength(section);
        checkMoment(sheet, section.edition, Mu, strength.designMoment / 12_000);
        checkDuctility(sheet, section, strength);
        checkLeastSteel(sheet, section, b);
        for (const {bar, count, name} of rows) {
          const demand = minimumBeamWidth(aciPlacement, standardBars[bar], count, side.value);
          sheet.check({
            name: `The bars fit the width, at the ${name}`,
            demand,
            capacity: b,
            unit: "in",
            clause: "ACI 318-19 25.2.1",
          });
        }
        return steelOf(...rows);
      },
      replies: {
        Moment: "The bottom bars must balance both couples. With too few top bars, $\\phi$ falls as well.",
        Ductility:
          "Rounding the bottom bars up lowers the neutral axis. The top bars must balance the pull that is really there.",
        "The bars fit": "Count both sides, the bars, and a gap of at least a diameter between each pair.",
      },
      hints: [
        "Find what the concrete can do, and give the rest to a couple of steel. Choose the bottom bars first.",
        "Then choose top bars for all the pull that the concrete cannot balance: $A'_s = (A_s f_y - C_1)/(f'_s - 0.85 f'_c)$.",
      ],
    });
  },
});

export default [addTopBars, twoCouples, bandBeam];
