import type {MainBar} from "../../../data/strength-members/detailing.js";
import {countedBars} from "../../../engine/concrete/aci/bar.js";
import {sizeEffect} from "../../../engine/concrete/aci/concrete-shear.js";
import {concreteWeight} from "../../../engine/concrete/own-weight.js";
import {rootFactor} from "../../../engine/core/constants.js";
import {known, named, valueOf, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at, roundUp} from "../../../engine/core/numeric.js";
import type {Sheet} from "../../../engine/core/sheet.js";
import {words} from "../../../engine/core/words.js";
import {
  barsNeeded,
  cantileverOf,
  checkCantilever,
  oneWayShear,
} from "../../../engine/strength-members/footing-cantilever.js";
import {
  footingCover,
  loadPad,
  punching,
  type FootingCase,
  type LoadedPad,
} from "../../../engine/strength-members/footing.js";
import {spreadFooting} from "../../../engine/strength-members/spread-footing.js";
import {concreteStrength as fc, yieldStrength as fy} from "../../concrete/exercise-kit.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {barsOn, countField, firstPassing, sizedBarField, steelOf, writeDiameter, writeSteel} from "./bars.js";
import {thinnestWall, writeConfinement, writeFullLength} from "./development.js";
import {upsideDown} from "./footing-action.js";
import {B, c, h} from "./pad.js";
import {sketchFooting, STEEL} from "./sketches.js";

/** The depth of a mat of #8 or Ø25 bars. */
const matOf = (paper: Paper, h: Term): {bar: MainBar; d: Term} => ({
  bar: paper.numbers === "US" ? "#8" : "25mm",
  d: known("Effective depth", "d", "in", h.value - at(paper.round("in", [4], [100]), 0)),
});

/** Square pads under a factored load, by their bar. The soil and the joint play no part in these problems. */
function padsUnder(
  paper: Paper,
  edition: FootingCase["edition"],
  {Pu, B, h, c, fc, fy}: Record<"Pu" | "B" | "h" | "c" | "fc" | "fy", Term>,
): (bar: MainBar) => LoadedPad {
  const none = known("None", "q_s", "psf", 0);
  const loads = {
    deadLoad: {...Pu, value: Pu.value / 1.4},
    liveLoad: {...Pu, value: 0},
    allowable: none,
    surcharge: none,
  };
  const problem = {
    edition,
    barSeries: paper.barSeries,
    ...loads,
    columnLength: c,
    columnWidth: c,
    fc,
    fy,
    columnStrength: fc,
  };
  return (bar) => loadPad(problem, {length: B.value, width: B.value, thickness: h.value, bar});
}

const writeOverhang = (paper: Paper, B: Term, c: Term): Term =>
  paper.step(named("Overhang", "\\ell", "in"), formula`(${B} - ${c}) / 2`);

const sizeAndPunch = exercise({
  id: "size-and-punch",
  rung: "guided",
  title: "Size a pad, and test it for punching",
  givens: {
    PD: given("Dead load", "P_D", "kip", range(160, 240, 20), range(700, 1100, 100)),
    PL: given("Live load", "P_L", "kip", range(110, 170, 20), range(450, 750, 100)),
    qa: given("Allowable pressure", "q_a", "psf", [4000, 4500, 5000], [180, 210, 240]),
    h,
    c,
    fc,
  },
  pose({PD, PL, qa, h, c, fc}, paper) {
    const {bar, d} = matOf(paper, h);
    paper.state(
      words`A column ${c} square brings ${PD} of dead load and ${PL} of live load to a square pad. The soil allows ${qa}. Try a thickness of ${h}, with $d$ = ${d} and nothing on top. The concrete weighs ${concreteWeight}, and has $f'_c$ = ${fc}. Use ACI 318-19.`,
      (canvas) => sketchFooting(canvas, {h, c}, words`${PD} dead, ${PL} live`),
    );
    const net = paper.step(
      named("Pressure left for the column", "q_n", "psf"),
      formula`${qa} - ${concreteWeight} * ${h}`,
    );
    const A = paper.step(named("Area required", "A", "ft²"), formula`(${PD} + ${PL}) / ${net}`);
    const factored = formula`1.2 * ${PD} + 1.6 * ${PL}`;
    paper.ask(A, {
      question: "What area does the soil ask for?",
      agrees: "A",
      hints: [
        "An allowable pressure has its own factor of safety, and the pad's weight uses some of it.",
        "Divide the service load by $q_a - w_c h$.",
      ],
      misconceptions: [
        {takes: [net, qa], reply: "The soil carries the pad too. Take its weight from the allowable pressure first."},
        {
          gives: formula`${factored} / ${net}`,
          reply: "Factored loads on an allowable pressure count the safety twice.",
        },
      ],
    });

    const B = known("Side", "B", "ft", roundUp(Math.sqrt(A.value), at(paper.round("ft", [0.5], [0.1]), 0)));
    paper.inLesson(spreadFooting, {
      barSeries: paper.barSeries,
      deadLoad: PD,
      liveLoad: PL,
      allowable: qa,
      columnLength: c,
      columnWidth: c,
      size: "given",
      length: B,
      width: B,
      thickness: h,
      bar,
      fc,
    });
    const Pu = paper.step(named("Factored load", "P_u", "kip"), factored);
    const qu = paper.step(named("Factored soil pressure", "q_u", "ksf"), formula`${Pu} / ${B}^2`);
    const side = paper.step(named("Side of the perimeter", "b_1", "in"), formula`${c} + ${d}`);
    const force = paper.step(named("Punching force", "V_{up}", "kip"), formula`${qu} * (${B}^2 - ${side}^2)`);
    const wide = {
      takes: [side, formula`${c} + 2 * ${d}`],
      reply: "That puts the faces $d$ from the column, as for one-way shear. For punching they stand at $d/2$.",
    } as const;
    paper.ask(force, {
      question: words`The pad is made ${B} square. What factored force tries to punch through it?`,
      agrees: "punchingShear",
      hints: [
        "Cut round the column at $d/2$ from its faces. Soil inside the cut pushes straight back on the column.",
        "Find $q_u$ from the factored load, and multiply by the area outside a square of side $c + d$.",
      ],
      misconceptions: [
        {gives: Pu, reply: "That is the whole load. The soil within the perimeter takes its part directly."},
        {
          takes: [Pu, formula`${PD} + ${PL}`],
          reply: "Service loads size the pad, but the concrete is checked under factored ones.",
        },
        wide,
      ],
    });

    const bo = paper.step(named("Critical perimeter", "b_o", "in"), formula`4 * ${side}`);
    paper.require(20 * d.value > bo.value, "a column that is not large");
    const vp = paper.step(named("Punching stress", "v_p", "psi"), formula`${rootFactor(4)} * root(${fc})`, {
      note: "The column is neither long nor large, so the other two limits are higher.",
    });
    const strength = paper.step(
      named("Punching strength", "\\phi V_{cp}", "kip"),
      formula`0.75 * ${vp} * ${bo} * ${d}`,
    );
    paper.ask(strength, {
      question: "What is its design strength against punching?",
      agrees: "punchingStrength",
      hints: [
        "Four upright faces, each $d$ deep, resist the force.",
        "$\\phi V_{cp} = \\phi\\,v_p\\,b_o\\,d$, with the $\\phi$ for shear.",
      ],
      misconceptions: [
        {
          takes: [vp, vp.value / 2],
          reply: "That is a beam's stress. Round a column the concrete is squeezed both ways, and takes more.",
        },
        {gives: formula`${strength} * ${h} / ${d}`, reply: "The faces count only down to the bars: use $d$, not $h$."},
        wide,
      ],
    });

    const ratio = force.value / strength.value;
    paper.require(Math.abs(ratio - 1) > 0.03, "a plain verdict");
    const compared = words`The force is ${force}, against a strength of ${strength}.`;
    paper.choose({
      question: "As far as punching goes, what next?",
      hints: ["Compare your last two answers.", "If it fails, ask which size appears in the strength."],
      options: [
        {say: "Keep the pad as it is", isRight: ratio < 1, reply: compared},
        {say: "The pad must be thicker", isRight: ratio > 1, reply: compared},
        {
          say: "The pad must be wider",
          reply: "A wider pad has the same perimeter, and still more of the load outside it.",
        },
      ],
    });
  },
});

const mat = exercise({
  id: "mat",
  rung: "whole",
  title: "Choose the mat",
  givens: {Pu: given("Factored load", "P_u", "kip", range(300, 450, 50), range(1300, 1900, 200)), B, h, c, fc, fy},
  pose(givens, paper) {
    const {Pu, B, h, c, fc, fy} = givens;
    const cover = known("Cover", "c_c", "in", footingCover(paper));
    paper.state(
      words`A pad ${B} square and ${h} thick carries a factored load of ${Pu} from a column ${c} square. Its size suits the soil, and both kinds of shear. The bars are straight, with ${cover} of cover below and at their ends. Take $d$ to the plane between the two layers, $f'_c$ = ${fc}, $f_y$ = ${fy} and ACI 318-14.`,
      (canvas) => sketchFooting(canvas, givens, words`${Pu}`).label([0, h.value / 3], "bars?", {tone: "steel"}),
    );
    const [padWith, names] = [padsUnder(paper, "318-14", givens), barsOn(paper).slice(0, -1)];
    const deepest = padWith(at(names, -1));
    const [punch, beam] = [punching(deepest), oneWayShear(deepest, cantileverOf(deepest, "Lengthwise"), 0)];
    paper.require(
      !!punch && valueOf(punch.demand) <= valueOf(punch.capacity) && beam.shear.value <= beam.shearStrength.value,
      "a pad thick enough for shear",
    );
    const judge = ({bar, count}: {bar: MainBar; count: number}, sheet: Sheet): Term => {
      const pad = padWith(bar);
      for (const check of checkCantilever(pad, cantileverOf(pad, "Lengthwise"), {bar, count, hooked: false}).checks)
        sheet.check({...check, name: check.name.replace("Lengthwise", "Each way")});
      return steelOf(count, bar);
    };
    const trials = names
      .slice(1, 4)
      .toReversed()
      .map((bar) => {
        const pad = padWith(bar);
        return {
          bar,
          count: Math.max(...Object.values(barsNeeded(pad, cantileverOf(pad, "Lengthwise"), bar) ?? {none: 2})),
        };
      });
    const worked = firstPassing(paper, trials, judge);

    const overhang = writeOverhang(paper, B, c);
    const Mu = paper.step(
      named("Moment at the column's face", "M_u", "kip·ft"),
      formula`(${Pu} / ${B}^2) * ${B} * ${overhang}^2 / 2`,
    );
    const db = writeDiameter(paper, worked.bar);
    const d = paper.step(named("Effective depth", "d", "in"), formula`${h} - ${cover} - ${db}`);
    const a = paper.step(
      named("Depth of the block", "a", "in"),
      formula`${d} - sqrt(${d}^2 - 2 * ${Mu} / (0.9 * 0.85 * ${fc} * ${B}))`,
      {note: "So shallow a block leaves the bars well past yield."},
    );
    paper.require(a.value < 0.25 * d.value, "a tension-controlled pad");
    paper.step(named("Steel required", "A_{s,r}", "in²"), formula`${Mu} / (0.9 * ${fy} * (${d} - ${a} / 2))`);
    paper.step(named("Least steel", "A_{s,min}", "in²"), formula`0.0018 * ${B} * ${h}`);
    writeSteel(paper, worked.count, worked.bar);
    const spacing = paper.step(
      named("Spacing", "s_b", "in"),
      formula`(${B} - 2 * ${cover} - ${db}) / (${worked.count} - 1)`,
    );
    writeFullLength(paper, worked.bar, {fy, fc, db, C: writeConfinement(paper, thinnestWall(cover, spacing, db), db)});
    paper.step(named("Length available", "\\ell_a", "in"), formula`${overhang} - ${cover}`);
    paper.design({
      question:
        "Choose the bars for each way. They are checked for moment, least steel, ductility, spacing and development, by the full formula with no credit for spare steel.",
      fields: {count: countField(range(4, 30, 1)), bar: sizedBarField(names)},
      judge,
      worked,
      hints: [
        "The overhang is a cantilever as wide as the pad. Find its steel as for a beam, and compare that with the least steel.",
        "$M_u = q_u B \\ell^2/2$. Then pick a bar small enough to develop in the overhang, less its cover.",
      ],
      replies: {
        "Each way: moment":
          "The whole width of the pad bends about the column's face, and each layer must carry all of that moment.",
        "Each way: least steel":
          "A thick pad often needs more for the minimum, on its whole section, than for the moment.",
        "Each way: development":
          "The bars must reach yield between the column's face and their ends. Use more, smaller ones.",
        "Each way: bar spacing": "The area may be right, but the bars are too far apart.",
      },
    });
  },
});

const extraStorey = exercise({
  id: "extra-storey",
  rung: "whole",
  title: "Room for another storey?",
  givens: {B: given("Side of the footing", "B", "ft", [9, 10, 11], [2.7, 3, 3.3]), count: oneOf([8, 9, 10]), h, c, fc},
  pose({B, count, h, c, fc}, paper) {
    const {bar, d} = matOf(paper, h);
    const As = steelOf(count, bar);
    paper.state(
      words`An owner wants to add a storey. One pad is ${B} square, with $d$ = ${d} and $f'_c$ = ${fc}, under a column ${c} square. It has ${countedBars(count, bar)} bars each way, which give ${As}.`,
      (canvas) =>
        sketchFooting(canvas, {B, h, c}, "$P_u$ = ?").line(
          [
            [3 - 6 * B.value, 4],
            [6 * B.value - 3, 4],
          ],
          STEEL,
        ),
    );
    const rho = paper.step(named("Steel ratio", "\\rho_w"), formula`${As} / (${B} * ${d})`);
    const vc = paper.step(named("Shear stress", "v_c", "psi"), formula`${rootFactor(8)} * cbrt(${rho}) * root(${fc})`, {
      note: "A footing has no size effect.",
    });
    const strength = paper.step(
      named("One-way shear strength", "\\phi V_c", "kip"),
      formula`0.75 * ${vc} * ${B} * ${d}`,
    );
    const overhang = writeOverhang(paper, B, c);
    const beyond = paper.step(named("Length beyond the section", "x", "in"), formula`${overhang} - ${d}`);
    const qu = paper.step(named("Greatest soil pressure", "q_u", "ksf"), formula`${strength} / (${B} * ${beyond})`);
    const Pu = paper.step(named("Greatest factored load", "P_u", "kip"), formula`${qu} * ${B}^2`);
    paper.ask(Pu, {
      question: "By ACI 318-19, what factored column load would just use up its strength in one-way shear?",
      agrees() {
        const pad = padsUnder(paper, "318-19", {Pu: {...Pu, value: 1}, B, h, c, fc, fy: at(fy[paper.numbers], 0)})(bar);
        const {shear, shearStrength} = oneWayShear(pad, cantileverOf(pad, "Lengthwise"), As);
        return {value: shearStrength.value / shear.value, unit: "kip"};
      },
      hints: [
        "Find the strength of a section right across the pad, $d$ from the column. Only the soil beyond it loads it.",
        "Set $q_u B (\\ell - d) = \\phi\\,v_c B d$, with $v_c$ from the steel ratio. Then $P_u = q_u B^2$.",
      ],
      misconceptions: [
        {
          takes: [vc, formula`${rootFactor(2)} * root(${fc})`],
          reply: "That is the older rule. With no stirrups, 318-19 counts the steel ratio, and a footing's is small.",
        },
        {takes: [vc, formula`${vc} * ${sizeEffect(d)}`], reply: "318-19 excuses footings from its size effect."},
        {
          takes: [beyond, overhang],
          reply: "That takes the shear at the column's face. Soil within $d$ of it pushes straight up into the column.",
        },
      ],
    });
  },
});

export default [upsideDown, sizeAndPunch, mat, extraStorey];
