import {concreteModulus, steelModulus} from "../../../engine/concrete/aci/edition.js";
import {rootFactor} from "../../../engine/core/constants.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {findRoot, linspace, type Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {serviceDeflection} from "../../../engine/strength-members/service-deflection.js";
import {effectiveInertia, elasticDeflection, serviceMoment} from "../../../engine/strength-members/stiffness.js";
import {concreteStrength as fc, sketchSection, sketchSpan} from "../../concrete/exercise-kit.js";
import {graphSketch} from "../../concrete/graph-sketch.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {printedOn} from "./bars.js";

const edition = "318-19";
const b = given("Width", "b_w", "in", [12, 14], [300, 350]);
const h = given("Overall depth", "h", "in", [20, 22, 24], [500, 550, 600]);
const L = given("Span", "L", "ft", range(20, 26, 2), range(6, 8, 0.5));

const curve = (points: readonly Point[]): ReturnType<typeof graphSketch> => graphSketch(points, "sag", "load");

const loadTest = exercise({
  id: "load-test",
  rung: "understand",
  title: "A load test",
  givens: {L},
  pose({L}, paper) {
    paper.state(
      words`A new beam spans ${L}. In a test it is loaded steadily to about three times the load that first cracks it. Its bars stay elastic.`,
      (canvas) => sketchSpan(canvas, L, "rising load"),
    );
    paper.choose({
      question: "Which curve does the test trace?",
      hints: [
        "The slope of the curve is the beam's stiffness. What part of the section works before it cracks, and after?",
        "The inertia slides from $I_g$ towards $I_{cr}$, which is smaller but far from nothing.",
      ],
      options: [
        {
          say: "Steep, and then less steep",
          sketch: curve([
            [0, 0],
            [0.12, 0.33],
            [0.22, 0.43],
            [0.4, 0.56],
            [0.95, 0.95],
          ]),
          isRight: true,
          reply:
            "The whole section works at first. Cracking then leaves the compressed concrete and the bars, which are softer but still elastic.",
        },
        {
          say: "One straight line",
          sketch: curve([
            [0, 0],
            [0.95, 0.95],
          ]),
          reply: "That is a steel beam. Both materials are elastic here too, but cracks take part of the section away.",
        },
        {
          say: "Steep, and then level",
          sketch: curve([
            [0, 0],
            [0.25, 0.7],
            [0.35, 0.76],
            [0.95, 0.77],
          ]),
          reply: "A level curve means that the bars have yielded. Cracking only hands the tension to them.",
        },
        {
          say: "Shallow, and then steeper",
          sketch: curve(linspace(0, 0.95, 12).map((x) => [x, x * (0.3 + 0.74 * x)])),
          reply:
            "The bars do take more of the load once it cracks, but they were there before. The beam has only lost concrete.",
        },
      ],
    });
    paper.choose({
      question:
        "In service, the dead load just cracks such a beam. An equal live load then arrives. How much sag does the live load add?",
      hints: [
        "Mark both loads on the curve that you chose.",
        "The live load's deflection is the whole less the dead load's, each with its own inertia.",
      ],
      options: [
        {
          say: "More than the dead load gave",
          isRight: true,
          reply: "It acts on the flatter part of the curve, and its cracks soften the beam under the dead load too.",
        },
        {
          say: "The same as the dead load gave",
          reply: "Equal loads give equal deflections only while the stiffness stays the same.",
        },
        {
          say: "Less than the dead load gave",
          reply: "The dead load has not taken up any slack. The beam is at its stiffest when the first load arrives.",
        },
      ],
    });
  },
});

const stiffness = exercise({
  id: "cracked-stiffness",
  rung: "guided",
  title: "How stiff is a cracked beam?",
  givens: {
    b,
    h,
    fc,
    As: given("Tension steel", "A_s", "in²", [1.2, 1.5, 1.8], [800, 1000, 1200]),
    Ma: given("Service moment", "M_a", "kip·ft", [45, 50, 55, 60], [60, 70, 80]),
  },
  pose({b, h, fc, As, Ma}, paper) {
    const [below = 0] = paper.round("in", [2.5], [60]);
    const d = known("Effective depth", "d", "in", h.value - below);
    const n = known("Modular ratio", "n", "", Math.round(steelModulus.value / concreteModulus({fc})));
    paper.state(
      words`A beam is ${b} wide and ${h} deep, with ${As} of steel at $d$ = ${d}. Its concrete has $f'_c$ = ${fc}, and $n$ = ${n}. The service moment is ${Ma}.`,
      (canvas) => sketchSection(canvas, {b, d, h, steel: words`${As}`}),
    );
    paper.inLesson(serviceDeflection, {
      edition,
      span: 20,
      deadLoad: Ma.value / 50,
      liveLoad: 0,
      width: b,
      thickness: h,
      below,
      steel: As,
      fc,
      rounding: "whole",
    });

    const Ig = paper.step(named("Gross inertia", "I_g", "in⁴"), formula`${b} * ${h}^3 / 12`);
    const fr = paper.step(named("Modulus of rupture", "f_r", "psi"), formula`${rootFactor(7.5)} * root(${fc})`);
    const Mcr = paper.step(named("Cracking moment", "M_{cr}", "kip·ft"), formula`${fr} * ${Ig} / (${h} / 2)`);
    paper.require(Ma.value > 1.1 * Mcr.value, "a plainly cracked beam");
    paper.ask(Mcr, {
      question: "What moment first cracks it?",
      agrees: "crackingMoment",
      hints: [
        "Until it cracks, the whole rectangle bends, and the bars hardly count.",
        "$M_{cr} = f_r I_g / y_t$, with $y_t$ from the centroid to the tension face.",
      ],
      misconceptions: [
        {
          gives: formula`${fr} * ${b} * ${d}^2 / 6`,
          reply: "You have used $d$. Before it cracks, the concrete below the bars works too.",
        },
        {
          gives: formula`${fr} * ${Ig} / ${h}`,
          reply: "The stress grows from the centroid, so $y_t$ is half the depth.",
        },
      ],
    });

    const nAs = paper.step(named("Transformed steel", "nA_s", "in²"), formula`${n} * ${As}`);
    const kd = paper.step(
      named("Neutral axis", "kd", "in"),
      formula`(sqrt(${nAs}^2 + 2 * ${b} * ${nAs} * ${d}) - ${nAs}) / ${b}`,
    );
    paper.ask(kd, {
      question: "At a crack, how deep is the neutral axis?",
      agrees: "neutralAxis",
      hints: [
        "It passes through the centroid of what is left: the concrete above it, and the bars as $nA_s$.",
        "Solve $b_w (kd)^2/2 = nA_s (d - kd)$.",
      ],
      misconceptions: [
        {takes: [nAs, As], reply: "The bars are stiffer than concrete, and count as $n$ times their area."},
        {takes: [d, h], reply: "The bars lie at $d$, not at the soffit."},
        {
          gives: formula`${h} / 2`,
          reply: "That is the uncracked axis. Cracking takes away the concrete below it, so it rises.",
        },
      ],
    });

    const block = paper.step(
      named("From the concrete", "I_c", "in⁴"),
      formula`${b} * ${{...kd, symbol: "(kd)"}}^3 / 3`,
    );
    const Icr = paper.step(named("Cracked inertia", "I_{cr}", "in⁴"), formula`${block} + ${nAs} * (${d} - ${kd})^2`);
    paper.ask(Icr, {
      question: "Find the cracked moment of inertia.",
      agrees: "crackedInertia",
      hints: [
        "Take both areas about the neutral axis, which is the edge of the compressed rectangle.",
        "$I_{cr} = b_w (kd)^3/3 + nA_s (d - kd)^2$.",
      ],
      misconceptions: [
        {
          takes: [block, block.value / 4],
          reply: "A twelfth is for a rectangle about its own middle. This one turns about its edge.",
        },
        {gives: block, reply: "That is the concrete alone. The bars, far from the axis, give most of the stiffness."},
      ],
    });

    const ratio = paper.step(named("Cracking moment over service moment", "r"), formula`${Mcr} / ${Ma}`);
    const section = {gross: Ig, cracked: Icr, ratio};
    paper.ask(paper.step(named("Effective inertia", "I_e", "in⁴"), effectiveInertia({edition, ...section})), {
      question: "Find the effective inertia by ACI 318-19.",
      agrees: "effectiveInertia",
      hints: [
        "Only part of the beam is cracked, so the answer lies between $I_{cr}$ and $I_g$.",
        "Use Bischoff's formula, with two thirds of $M_{cr}/M_a$.",
      ],
      misconceptions: [
        {
          gives: effectiveInertia({edition: "318-14", ...section}),
          reply: "That is Branson's formula, from the older editions. 318-19 averages flexibilities.",
        },
        {
          takes: [ratio, 1.5 * ratio.value],
          reply:
            "You have used the full cracking moment. Shrinkage has already stretched the concrete, so 318-19 takes two thirds.",
        },
      ],
    });
  },
});

const partition = exercise({
  id: "partition",
  rung: "whole",
  title: "What the partition feels",
  givens: {
    L,
    h,
    wD: given("Dead load", "w_D", "kip/ft", [0.8, 1, 1.2], [12, 15, 18]),
    wL: given("Live load", "w_L", "kip/ft", [0.5, 0.6, 0.7], [7, 9, 11]),
  },
  pose({L, h, wD, wL}, paper) {
    const [width = 0, below = 0] = paper.round("in", [12, 2.5], [300, 60]);
    const beam = {
      edition,
      span: L.value,
      deadLoad: wD.value,
      liveLoad: wL.value,
      sustained: 0,
      width,
      thickness: h.value,
      below,
      steel: 2.6,
    } as const;
    const {outputs, detail} = serviceDeflection.run(beam);
    const stated = (term: Term): Term => printedOn(paper, term, 4);
    const [Ig, Icr] = [
      stated(known("Gross inertia", "I_g", "in⁴", outputs.grossInertia)),
      stated(known("Cracked inertia", "I_{cr}", "in⁴", outputs.crackedInertia)),
    ];
    const [Mcr, Ec] = [
      stated(known("Cracking moment", "M_{cr}", "kip·ft", outputs.crackingMoment)),
      stated(known("Modulus", "E_c", "psi", detail.modulus)),
    ];
    paper.require(outputs.steelStress < 40_000, "bars at a usual service stress");
    paper.state(
      words`A simple beam spans ${L}, under ${wD} of dead load, its own weight included. A partition is built on it as soon as the props are out. Years later it takes ${wL} of live load, none of which stays. It has no compression bars, and $I_g$ = ${Ig}, $I_{cr}$ = ${Icr}, $M_{cr}$ = ${Mcr} and $E_c$ = ${Ec}.`,
      (canvas) => sketchSpan(canvas, L, words`${wD} dead, ${wL} live`),
    );
    paper.inLesson(serviceDeflection, beam);
    const sagUnder = (
      name: string,
      load: Parameters<typeof serviceMoment>[1],
      [m, i, sag]: readonly [string, string, string],
    ): Term => {
      const M = paper.step(named(`Moment, ${name}`, m, "kip·ft"), serviceMoment("simple", load, L));
      paper.require(M.value > Mcr.value, "a cracked beam");
      const I = paper.step(
        named(`Effective inertia, ${name}`, i, "in⁴"),
        effectiveInertia({edition, gross: Ig, cracked: Icr, ratio: formula`${Mcr} / ${M}`}),
      );
      return paper.step(named(`Deflection, ${name}`, sag, "in"), elasticDeflection("simple", M, L, Ec, I));
    };
    const dead = sagUnder("dead load", wD, ["M_D", "I_D", "\\Delta_D"]);
    const all = sagUnder("all load", formula`${wD} + ${wL}`, ["M_a", "I_e", "\\Delta_i"]);
    const live = paper.step(named("Live-load deflection", "\\Delta_L", "in"), formula`${all} - ${dead}`);
    const creep = paper.step(named("Creep and shrinkage", "\\Delta_t", "in"), formula`2 * ${dead}`, {
      note: "The multiplier is 2 after five years, with no compression bars.",
    });
    paper.ask(
      paper.step(named("Movement after the partition is built", "\\Delta_a", "in"), formula`${creep} + ${live}`),
      {
        question: "By ACI 318-19, how far does the beam move after the partition is built?",
        agrees: "later",
        hints: [
          "List the three parts of the sag. Which had already happened when the partition went up?",
          "Find the deflection under dead load and under all load, each with its own $I_e$.",
          "Add the creep of the load that stays to the difference between the two.",
        ],
        misconceptions: [
          {
            gives: formula`${all} + ${creep}`,
            reply: "That is the total. The dead load's first sag came before the partition, which was built to fit it.",
          },
          {
            takes: [creep, 0],
            reply: "That is the live load alone. The dead load goes on creeping for years beneath the partition.",
          },
          {
            takes: [creep, formula`2 * ${all}`],
            reply: "You have let the live load creep too. Only load that stays does.",
          },
        ],
      },
    );
  },
});

const topBars = exercise({
  id: "top-bars",
  rung: "whole",
  title: "Holding back the creep",
  givens: {
    L,
    b,
    d: given("Effective depth", "d", "in", [19, 21, 23], [480, 530, 580]),
    stays: given("Deflection from sustained load", "\\Delta_S", "in", [0.26, 0.28, 0.3], [6.5, 7, 7.5]),
    live: given("Live-load deflection", "\\Delta_L", "in", [0.16, 0.18, 0.2], [4, 4.5, 5]),
  },
  pose({L, b, d, stays, live}, paper) {
    paper.state(
      words`A beam spans ${L}, and carries brittle tiling for the life of the building. It is ${b} wide, with $d$ = ${d}. The load that stays deflects it by ${stays} at once, before the tiles are laid, and live load adds ${live}. The beam cannot be deepened. Suppose that compression bars change neither figure.`,
      (canvas) => {
        const pen = sketchSection(canvas, {b, d, steel: "$A_s$"});
        pen.dots(
          [-0.3, 0.3].map((x) => [x * b.value, -2.5]),
          "steel",
          3.5,
        );
        pen.label([b.value / 2, -2.5], "$A′_s$ = ?", {side: "right", tone: "steel"});
      },
    );
    const allowed = paper.step(named("Allowed deflection", "\\Delta_{max}", "in"), formula`${L} / 480`, {
      note: "For finishes that would crack.",
    });
    const multiplier = paper.step(
      named("Greatest multiplier", "\\lambda_\\Delta"),
      formula`(${allowed} - ${live}) / ${stays}`,
    );
    paper.require(multiplier.value > 1.1 && multiplier.value < 1.65, "a sensible amount of steel");
    const rho = paper.step(named("Compression steel ratio", "\\rho'"), formula`(2 / ${multiplier} - 1) / 50`, {
      note: "The time factor is 2 from five years on.",
    });
    const excess = (area: number): number =>
      (2 * stays.value) / (1 + (50 * area) / (b.value * d.value)) + live.value - L.value / 40;
    paper.ask(paper.step(named("Compression steel required", "A'_s", "in²"), formula`${rho} * ${b} * ${d}`), {
      question: "How much compression steel will just keep the tiling within its limit?",
      agrees: () => ({value: findRoot(excess, 0, 20), unit: "in²"}),
      tolerance: 0.02,
      hints: [
        "The tiles feel the creep and the live load. How much of the limit is left for creep?",
        "That gives the greatest $\\lambda_\\Delta$. Solve $\\lambda_\\Delta = \\xi/(1 + 50\\rho')$ for $\\rho'$.",
      ],
      misconceptions: [
        {
          takes: [multiplier, formula`(${allowed} - ${live} - ${stays}) / ${stays}`],
          reply: "You have counted the first sag of the load that stays. That came before the tiles.",
        },
        {
          gives: formula`(2 / ${multiplier}) / 50 * ${b} * ${d}`,
          reply: "The divisor is $1 + 50\\rho'$. With no bars at all it is already 1.",
        },
      ],
    });
  },
});

export default [loadTest, stiffness, partition, topBars];
