import type {MainBar} from "../../../data/strength-members/detailing.js";
import {barArea, barLabel} from "../../../engine/concrete/aci/bar.js";
import {concreteShear, sizeEffect} from "../../../engine/concrete/aci/concrete-shear.js";
import {shearStrength, spacingLimits, webOf} from "../../../engine/concrete/aci/stirrups.js";
import {STRIP} from "../../../engine/concrete/bar-measures.js";
import {rootFactor} from "../../../engine/core/constants.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import type {Sheet} from "../../../engine/core/sheet.js";
import {words} from "../../../engine/core/words.js";
import {stirrupDesign} from "../../../engine/strength-members/stirrup-design.js";
import {
  barField,
  concreteStrength as fc,
  sketchSection,
  sketchSpan,
  yieldStrength as fy,
} from "../../concrete/exercise-kit.js";
import {rectangle} from "../../drawing/pen.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {firstPassing, smallStirrup, writeBarArea} from "./bars.js";
import {whichWay} from "./shear-cracks.js";
import {STEEL} from "./sketches.js";

const edition = "318-14";
const bw = given("Web width", "b_w", "in", [12, 14, 16], [300, 350, 400]);
const d = given("Effective depth", "d", "in", range(19, 25, 2), range(480, 630, 50));

const writePhi = (paper: Paper): Term => paper.step(named("Strength reduction", "\\phi"), 0.75, {note: "For shear."});

function writeShares(
  paper: Paper,
  {Vu, bw, d, fc}: Record<"Vu" | "bw" | "d" | "fc", Term>,
): Record<"phi" | "Vc" | "Vs", Term> {
  const Vc = paper.step(
    named("Concrete's share", "V_c", "kip"),
    formula`${rootFactor(2)} * root(${fc}) * ${bw} * ${d}`,
  );
  const phi = writePhi(paper);
  const Vs = paper.step(named("Stirrups' share", "V_s", "kip"), formula`${Vu} / ${phi} - ${Vc}`);
  paper.require(
    Vs.value > 0.1 * Vc.value && Vs.value < 4 * Vc.value,
    "stirrups that work, in a web that does not crush",
  );
  return {phi, Vc, Vs};
}

function writeLimits(
  paper: Paper,
  {Av, fy, bw, d, Vs, Vc}: Record<"Av" | "fy" | "bw" | "d" | "Vs" | "Vc", Term>,
): [Term, Term] {
  const isHeavy = Vs.value > 2 * Vc.value;
  paper.require(Math.abs(Vs.value / Vc.value - 2) > 0.06, "a share that is plainly over or under the halving point");
  return [
    paper.step(named("Spacing for the least area", "s_2", "in"), formula`${Av} * ${fy} / (50 psi * ${bw})`, {
      note: "With this concrete the fixed stress is the greater of the two.",
    }),
    paper.step(named("Spacing to cross every crack", "s_3", "in"), formula`${d} / ${isHeavy ? 4 : 2}`, {
      note: `The stirrups' share is ${isHeavy ? "over" : "under"} twice the concrete's, so the limit is ${isHeavy ? "" : "not "}halved.`,
    }),
  ];
}

const floorBeam = exercise({
  id: "floor-beam",
  rung: "guided",
  title: "Stirrups at the end of a floor beam",
  givens: {
    L: given("Clear span", "L", "ft", range(18, 26, 2), range(5.5, 8, 0.5)),
    wD: given("Dead load", "w_D", "kip/ft", [1.5, 2, 2.5], [24, 30, 36]),
    wL: given("Live load", "w_L", "kip/ft", [1.6, 2, 2.4], [26, 32, 38]),
    bw,
    d,
    fc,
    fy,
  },
  pose({L, wD, wL, bw, d, fc, fy}, paper) {
    const stirrup = smallStirrup(paper);
    const Ab = barArea(stirrup);
    paper.state(
      words`A simple beam has a clear span of ${L}, with $b_w$ = ${bw} and $d$ = ${d}. It carries ${wD} of dead load, its own weight included, and ${wL} of live load on the whole span. Its ${barLabel(stirrup)} stirrups have two legs, each of ${Ab}. Take $f'_c$ = ${fc}, $f_y$ = ${fy} and ACI 318-14.`,
      (canvas) => sketchSpan(canvas, L, words`${wD} dead, ${wL} live`),
    );
    paper.inLesson(stirrupDesign, {
      edition,
      barSeries: paper.barSeries,
      span: L,
      deadLoad: wD,
      liveLoad: wL,
      pattern: "full",
      width: bw,
      depth: d,
      fc,
      fy,
      stirrup,
    });

    const wu = paper.step(named("Factored load", "w_u", "kip/ft"), formula`1.2 * ${wD} + 1.6 * ${wL}`);
    const Vu = paper.step(named("Design shear", "V_u", "kip"), formula`${wu} * (${L} / 2 - ${d})`);
    paper.ask(Vu, {
      question: "Find the shear to design for.",
      agrees: "shear",
      hints: [
        "Load close to the support goes straight down into it. Where is the first crack that matters?",
        "Factor the loads, and take the load between midspan and a section $d$ from the face.",
      ],
      misconceptions: [
        {
          gives: formula`${wu} * ${L} / 2`,
          reply: "That is the shear at the face. Load within $d$ of it crosses no crack.",
        },
        {
          takes: [wu, formula`${wD} + ${wL}`],
          reply: "Those are service loads. Strength is checked against factored ones.",
        },
        {
          gives: formula`${Vu} + 1.6 * ${wL} * ${d} / 4`,
          reply: "That lets the live load move. Here it covers the whole span, so the shear at midspan is nil.",
        },
      ],
    });

    const {phi, Vc, Vs} = writeShares(paper, {Vu, bw, d, fc});
    paper.ask(Vs, {
      question: "What nominal share, $V_s$, must the stirrups carry?",
      agrees: "steelShear",
      hints: [
        "The concrete and the stirrups share the shear, and $\\phi$ reduces both.",
        "Find $V_c$ from $b_w d$ and the root of $f'_c$. Then $V_s = V_u/\\phi - V_c$.",
      ],
      misconceptions: [
        {
          gives: formula`${Vu} - ${phi} * ${Vc}`,
          reply: "That is $\\phi V_s$. The stirrups' strength is reduced too, so they must supply more.",
        },
        {takes: [phi, 0.9], reply: "0.90 is for bending. Shear fails with less warning, and has a smaller $\\phi$."},
        {takes: [Vc, 0], reply: "That gives the stirrups everything. A cracked web still carries a share."},
      ],
    });

    const Av = paper.step(named("Area of a stirrup", "A_v", "in²"), formula`2 * ${Ab}`);
    const s1 = paper.step(named("Spacing for strength", "s_1", "in"), formula`${Av} * ${fy} * ${d} / ${Vs}`);
    paper.ask(s1, {
      question: "What spacing would just give that share?",
      agrees: "strengthSpacing",
      hints: ["A 45° crack crosses $d/s$ stirrups, and each of them yields.", "Solve $V_s = A_v f_y\\,d/s$ for $s$."],
      misconceptions: [
        {takes: [Av, Ab], reply: "That counts one leg. The crack runs right through the web, and cuts both."},
        {takes: [Vs, Vu], reply: "That is for the whole factored shear. The stirrups carry only $V_s$."},
      ],
    });

    const limits = [s1, ...writeLimits(paper, {Av, fy, bw, d, Vs, Vc})];
    const [least = 0, next = 0] = limits.map(({value}) => value).sort((a, b) => a - b);
    paper.require(next > 1.04 * least, "one limit that plainly governs");
    paper.choose({
      question: "Which rule sets the spacing that you would draw?",
      hints: [
        "Each rule gives a greatest spacing, and all must be met.",
        "Compare $s_1$ with the spacing for the least area, and with $d/2$, or $d/4$ under heavy shear.",
      ],
      options: ["The strength of the stirrups", "The least area of stirrups", "A stirrup across every crack"].map(
        (say, index) => {
          const {value, symbol} = at(limits, index);
          const isRight = value === least;
          return {
            say,
            isRight,
            reply: isRight
              ? `$${symbol}$ is the least of the three. Round it down.`
              : words`That rule allows ${at(limits, index)}, and another asks for closer stirrups.`,
          };
        },
      ),
    });
  },
});

const girder = exercise({
  id: "girder",
  rung: "whole",
  title: "Choose a girder's stirrups",
  givens: {Vu: given("Design shear", "V_u", "kip", range(40, 120, 10), range(180, 540, 40)), bw, d, fc, fy},
  pose({Vu, bw, d, fc, fy}, paper) {
    paper.state(
      words`A girder has $b_w$ = ${bw} and $d$ = ${d}. At $d$ from its support the factored shear is ${Vu}. Take $f'_c$ = ${fc}, $f_y$ = ${fy} and ACI 318-14.`,
      (canvas) => sketchSection(canvas, {b: bw, d, steel: "stirrups?"}),
    );
    const web = webOf({edition, barSeries: paper.barSeries, width: bw, depth: d, thickness: d, steel: 0, fc, fy});
    const judge = ({bar, spacing}: {bar: MainBar; spacing: number}, sheet: Sheet): Term => {
      const stirrup = {bar, legs: 2};
      const limits = spacingLimits(web, stirrup, Vu);
      const within = {demand: spacing, unit: "in", clause: "ACI 318-14"} as const;
      sheet.check({
        ...within,
        name: "Shear strength",
        demand: Vu,
        capacity: shearStrength(web, stirrup, spacing),
        unit: "kip",
      });
      sheet.check({...within, name: "Least area of stirrups", capacity: limits.minimumSteelSpacing});
      sheet.check({...within, name: "Spacing along the span", capacity: limits.crackSpacing});
      return known("Stirrup steel along the beam", "a_v", "in²/ft", (24 * barArea(bar).value) / spacing);
    };
    const names: MainBar[] = paper.numbers === "US" ? ["#3", "#4", "#5"] : ["10mm", "12mm", "16mm"];
    const spacings = paper.round("in", range(3, 16, 0.5), [
      75,
      ...range(80, 120, 10),
      125,
      ...range(130, 170, 10),
      175,
      180,
      190,
      ...range(200, 400, 25),
    ]);
    const {Vc, Vs} = writeShares(paper, {Vu, bw, d, fc});
    const roomy = spacings.filter((spacing) => spacing > 3.9).reverse();
    const worked = firstPassing(
      paper,
      names.flatMap((bar) => roomy.map((spacing) => ({bar, spacing}))),
      judge,
    );
    const Av = paper.step(
      named(`Two legs of ${barLabel(worked.bar)}`, "A_v", "in²"),
      formula`2 * ${writeBarArea(paper, worked.bar)}`,
    );
    paper.step(named("Spacing for strength", "s_1", "in"), formula`${Av} * ${fy} * ${d} / ${Vs}`);
    writeLimits(paper, {Av, fy, bw, d, Vs, Vc});
    paper.design({
      question:
        "Choose two-legged stirrups for that section. They are checked for strength, least area and greatest spacing.",
      fields: {bar: barField(names, "Stirrup"), spacing: sizes("Spacing", "in", spacings)},
      judge,
      worked,
      hints: [
        "Find the stirrups' share first. Its size decides which limit on spacing applies.",
        "Pick a bar, and keep within the least of $s_1$, $s_2$ and $s_3$. Once $V_s$ passes $2V_c$, $s_3$ is $d/4$.",
      ],
      replies: {
        "Shear strength":
          "Divide the factored shear by $\\phi$ before you take off the concrete's share, and round the spacing down.",
        "Least area": "Even a light shear needs steel enough to catch what the concrete drops as it cracks.",
        "Spacing along":
          "A larger bar cannot make up for a wide gap. The limit is $d/2$, and is halved where the stirrups work hard.",
      },
    });
  },
});

const tunnelRoof = exercise({
  id: "tunnel-roof",
  rung: "whole",
  title: "A thick slab with no stirrups",
  givens: {
    d: given("Effective depth", "d", "in", range(20, 36, 4), range(500, 900, 100)),
    As: given("Tension steel", "A_s", "in²/ft", [1.2, 1.6, 2, 2.4], [2500, 3200, 4000, 5000]),
    fc,
  },
  pose({d, As, fc}, paper) {
    paper.state(
      words`The roof of an underpass is a slab with $d$ = ${d} and no stirrups. It has ${As} of tension steel, and $f'_c$ = ${fc}. Leave out any axial force.`,
      (canvas) => {
        const pen = canvas.frame({x: [0, 12], y: [-5, 1], height: 170, margin: [8, 44, 8, 8]});
        pen.material("concrete", [
          [0, 0],
          [12, 0],
          [12, -3],
          [2.5, -3],
          [2.5, -5],
          [0, -5],
        ]);
        pen.material("soil", rectangle([0, 0], [12, 1]));
        pen.line(
          [
            [0.4, -2.6],
            [12, -2.6],
          ],
          STEEL,
        );
        pen.dimension([12, -2.6], [12, 0], words`${d}`, -12);
        pen.label([7, -3], words`${As}`, {side: "below", tone: "steel"});
      },
    );
    const rho = paper.step(named("Steel ratio", "\\rho_w"), formula`${As} / (${STRIP} * ${d})`);
    const size = sizeEffect(d, paper);
    const vc = paper.step(
      named("Shear stress", "v_c", "psi"),
      formula`${rootFactor(8)} * ${size} * cbrt(${rho}) * root(${fc})`,
    );
    const phi = writePhi(paper);
    paper.ask(
      paper.step(named("Design shear strength", "\\phi V_c", "kip/ft"), formula`${phi} * ${vc} * ${STRIP} * ${d}`),
      {
        question: "Under ACI 318-19, what factored shear can a unit width of it carry?",
        agrees: () =>
          formula`0.75 * ${concreteShear({edition: "318-19", width: STRIP, depth: d, thickness: d, steel: As, fc})}`,
        hints: [
          "With no stirrups to hold them shut, the cracks of a deep, lightly reinforced member open wide. Two factors allow for that.",
          "Find $\\rho_w$ and $\\lambda_s$, then $v_c$, and multiply by $\\phi\\,b\\,d$.",
        ],
        misconceptions: [
          {
            takes: [vc, formula`${rootFactor(2)} * root(${fc})`],
            reply: "That is the older rule. 318-19 keeps it only for a member with stirrups.",
          },
          {
            takes: [size, 1],
            reply: "You have left out the size effect. Only stirrups, or being a footing, excuse a member from it.",
          },
          {takes: [phi, 1], reply: "That is the nominal strength. A factored shear is set against $\\phi V_c$."},
        ],
      },
    );
  },
});

export default [whichWay, floorBeam, girder, tunnelRoof];
