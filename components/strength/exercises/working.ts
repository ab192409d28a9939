// The lines of working that recur in this chapter's exercises, and the mistakes that go with them.
import {STEEL_MODULUS} from "../../../data/concrete/bars.js";
import {named, type Notation, type Operand, type Term} from "../../../engine/core/expression.js";
import {formula, type Formula} from "../../../engine/core/formula.js";
import {WHOLE, type Measures} from "../../../engine/strength/inputs.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Misconception} from "../../tools/practice/parts/number.js";
import {MU, unitWeightIn, type Terms} from "./givens.js";

const FACTORED_LOAD = named("Factored load", "w_u", "kip/ft");

export const writeWeight = (paper: Paper, {b, h}: Terms<"b" | "h">): Term =>
  paper.step(named("Weight of the beam", "w_o", "kip/ft"), formula`${unitWeightIn(paper)} * ${b} * ${h}`);

export const factored = ({deadLoad, liveLoad}: Terms<"deadLoad" | "liveLoad">, weight: Operand): Formula =>
  formula`1.2 * (${deadLoad} + ${weight}) + 1.6 * ${liveLoad}`;

export function writeMoment(
  paper: Paper,
  loads: Terms<"span" | "deadLoad" | "liveLoad">,
  weight: Operand,
): Terms<"wu" | "Mu"> {
  const wu = paper.step(FACTORED_LOAD, factored(loads, weight));
  return {wu, Mu: paper.step(MU, formula`${wu} * ${loads.span}^2 / 8`)};
}

export const blockFor = ({Mu, b, d, fc}: Terms<"Mu" | "b" | "d" | "fc">): Formula =>
  formula`${d} - sqrt(${d}^2 - 2 * ${Mu} / (0.85 * 0.9 * ${fc} * ${b}))`;

export const BLOCK_NEEDED = named("Depth of block needed", "a_{req}", "in");
export const steelNeeded = ({area}: Measures = WHOLE): Notation => named("Tension steel needed", "A_{s,req}", area);

/** For a rectangle, with φ = 0.90. */
export function writeRequired(
  paper: Paper,
  beam: Terms<"Mu" | "b" | "d" | "fc" | "fy">,
  {units = WHOLE, note}: {units?: Measures; note?: string} = {},
): Terms<"a" | "As"> {
  const {b, d, fc, fy} = beam;
  const work = blockFor(beam);
  paper.require(work.in("in").value < d.value / 2, "a section that is large enough");
  const a = paper.step(BLOCK_NEEDED, work, {note});
  return {a, As: paper.step(steelNeeded(units), formula`0.85 * ${fc} * ${b} * ${a} / ${fy}`)};
}

export const writeBlock = (paper: Paper, {As, b, fc, fy}: Terms<"As" | "b" | "fc" | "fy">): Term =>
  paper.step(named("Depth of the stress block", "a", "in"), formula`${As} * ${fy} / (0.85 * ${fc} * ${b})`);

export function askBlock(paper: Paper, beam: Terms<"As" | "b" | "fc" | "fy">): Term {
  const a = writeBlock(paper, beam);
  paper.ask(a, {
    question: "Suppose that the bars yield. How deep is the stress block at failure?",
    agrees: "blockDepth",
    hints: ["The push of the block must equal the pull of the bars.", "$0.85 f'_c\\, b a = A_s f_y$."],
    misconceptions: [
      {gives: formula`0.85 * ${a}`, reply: "The block's stress is not the whole of $f'_c$, but 0.85 of it."},
      {gives: formula`${a} / 0.85`, reply: "That is the depth of the neutral axis. The block stops short of it."},
      {gives: formula`2 * ${a}`, reply: "That would suit a triangle of stress. The block is a rectangle."},
    ],
  });
  return a;
}

export const STRAIN = named("Net tensile strain", "\\varepsilon_t");

export const writeAxis = (paper: Paper, a: Term): Term =>
  paper.step(named("Depth of the neutral axis", "c", "in"), formula`${a} / 0.85`, {note: "β₁ is 0.85."});

export const strainAt = (c: Operand, d: Term): Formula => formula`0.003 * (${d} - ${c}) / ${c}`;

/** The strain, which must earn φ = 0.90 under 318-19. */
export function writeDuctile(paper: Paper, c: Operand, {d, fy}: Terms<"d" | "fy">): Term {
  const strain = paper.step(STRAIN, strainAt(c, d), {note: "Over 0.0051, so the bars yield and φ is 0.90."});
  paper.require(strain.value > fy.value / STEEL_MODULUS + 0.0031, "a ductile section");
  return strain;
}

/** Straight from the block, where β1 is 0.85. */
export const confirmDuctile = (paper: Paper, a: Term, beam: Terms<"d" | "fy">): Term =>
  writeDuctile(paper, formula`${a} / 0.85`, beam);

export const designStrength = ({moment}: Measures = WHOLE): Notation => named("Design strength", "\\phi M_n", moment);

export const couple = ({As, fy, d, a}: Terms<"As" | "fy" | "d" | "a">): Formula =>
  formula`${As} * ${fy} * (${d} - ${a} / 2)`;

export const STRAIN_HINTS = [
  "The strain is a straight line, from 0.003 at the top, through nothing at the neutral axis.",
  "$c = a/\\beta_1$, and by similar triangles $\\varepsilon_t = 0.003\\,(d - c)/c$.",
];

export const strainMistakes = ({a, c, d}: Terms<"a" | "c" | "d">): Misconception[] => [
  {
    takes: [c, a],
    reply: "The neutral axis is not at the foot of the block. The block stops short of it, at $\\beta_1 c$.",
  },
  {
    gives: formula`0.003 * ${d} / ${c}`,
    reply: "Strain grows with the distance from the neutral axis, not from the top.",
  },
];

export const steelMistakes = ({Mu, d, fy, a}: Terms<"Mu" | "d" | "fy" | "a">): Misconception[] => [
  {
    gives: formula`${Mu} / (${fy} * (${d} - ${a} / 2))`,
    reply: "That steel has $M_n = M_u$, with no margin for weak materials. It is $\\phi M_n$ that must reach $M_u$.",
  },
  {
    gives: formula`${Mu} / (0.9 * ${fy} * ${d})`,
    reply: "The lever arm is less than $d$. The push acts at the middle of the block, not at the face.",
  },
];

/** For a live load that was worked back from the factored load that a member can carry. */
export const ratingMistakes = ({carried, weight}: Terms<"carried" | "weight">, dead: Operand): Misconception[] => [
  {takes: [weight, 0], reply: "It has to carry itself too. Its own weight is dead load."},
  {
    gives: formula`${carried} - 1.2 * ${dead}`,
    reply: "That is the factored live load. The load that may really be put there is smaller, by its factor.",
  },
  {
    gives: formula`${carried} - ${dead}`,
    reply: "The strength is set against factored loads. Both the dead load and the live load need their factors.",
  },
];
