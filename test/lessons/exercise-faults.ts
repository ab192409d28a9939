// What must hold of a written exercise, over many seeds and in both systems.
import {deal, drawGivens, posed} from "../../components/tools/practice/deal.js";
import {drawDiagram} from "../../components/tools/practice/diagram-pad.js";
import {OPTION_WIDTH} from "../../components/tools/practice/statement.js";
import {Canvas, PHONE_WIDTH} from "../../components/drawing/canvas.js";
import {STRIP} from "../../engine/concrete/bar-measures.js";
import {leavesOf, valueIn} from "../../engine/core/expression.js";
import {formatQuantity} from "../../engine/core/format.js";
import {stepText} from "../../engine/core/step-text.js";
import {substitutionTex, unitTex} from "../../engine/core/tex.js";
import {conversionFactor, shownUnit, shownValue} from "../../engine/core/units.js";
import {amountsIn, write} from "../../engine/core/words.js";
import {readingOf} from "../../engine/tools/experiments/claims.js";
import {JUNK} from "../../scripts/audit-in-page.js";
import {readTex} from "../support/read-tex.js";
import {usUnitIn} from "../support/us-units.js";
import {typeset} from "./recorded-lesson.js";

const SEEDS = Array.from({length: 30}, (_, index) => String(index + 1));
/** The first few seeds are also read back, typeset and drawn, and have every design judged. */
const CLOSELY = 2;
const MOST = {givens: 12, steps: 14, designs: 400};

const isNear = (a, b, share) => Math.abs(a - b) <= share * Math.abs(b) + 1e-9;
const hasFigures = (value, count) => isNear(Number(value.toPrecision(count)), value, 1e-9);
const isShort = ({value, unit}) => hasFigures(value, 4) || hasFigures(shownValue(value, unit, "SI"), 4);
const isSameAmount = (a, b, share = 1e-9) =>
  isNear(a.value * (conversionFactor(a.unit, b.unit) ?? NaN), b.value, share);
const typed = ({value, unit}, system) => shownValue(value, unit, system).toPrecision(5);
const stepsOf = ({parts}) => parts.flatMap(({steps}) => steps);
const statedIn = ({situation, parts}, upTo = parts.length) =>
  [situation, ...parts.slice(0, upTo).map(({question}) => question)].flatMap(amountsIn);

/** Every number in the working is stated, was found above, or is read from the lesson. */
function* faultsOfWorking(problem, system, isClose) {
  const found = [STRIP];
  for (const [index, part] of problem.parts.entries()) {
    const stated = statedIn(problem, index + 1);
    for (const step of part.steps) {
      if (!step.expression && !(step.note && isShort(step)))
        yield `${step.symbol} has no formula, so must be a short value from the lesson, with a note`;
      for (const leaf of leavesOf(step.expression ?? 0)) {
        if (typeof leaf === "number" || !("symbol" in leaf)) {
          const amount = typeof leaf === "number" ? {value: leaf, unit: ""} : leaf;
          if ("value" in amount && !isShort(amount))
            yield `${step.symbol} uses a number that was computed out of sight`;
        } else if (![...found, ...stated].some((known) => isSameAmount(known, leaf)))
          yield `${step.symbol} uses ${leaf.symbol}, which is neither stated nor found`;
      }
      if (step.expression && isClose) {
        const read =
          readTex(substitutionTex(step.expression, system, 15)).size /
          readTex(`1${unitTex(shownUnit(step.unit, system))}`).size;
        if (!isNear(read, shownValue(step.value, step.unit, system), 1e-5)) yield `${step.symbol} does not read back`;
      }
      found.push(step);
    }
    if (
      part.kind === "number" &&
      !found.some(({symbol, value}) => symbol === part.answer.symbol && value === part.answer.value)
    )
      yield `${part.answer.symbol} is asked for, but is no step`;
  }
  if (found.length - 1 > MOST.steps) yield `the working has more than ${MOST.steps} steps`;
  if (new Set(statedIn(problem).map((amount) => write(amount))).size > MOST.givens)
    yield `it states more than ${MOST.givens} numbers`;
}

function* faultsOfNumber(part, problem, system) {
  const {answer, suspects, tolerance, agrees} = part;
  const markOf = (value) => part.mark([typed({...answer, value}, system)], system);
  if (suspects.length === 0) yield `${answer.symbol} has no misconception`;
  if (!markOf(answer.value).isRight) yield `${answer.symbol}: the answer is marked wrong`;
  for (const [value, reply] of suspects)
    if (isNear(value, answer.value, tolerance) || markOf(value).remark !== reply)
      yield `${answer.symbol}: “${write(reply)}” is not told apart`;
  for (const given of statedIn(problem, problem.parts.indexOf(part) + 1))
    if (
      isSameAmount(given, answer, tolerance) ||
      isNear(Number(typed(given, system)), Number(typed(answer, system)), tolerance)
    )
      yield `${answer.symbol} is among the givens`;
  if (!agrees) return;
  const {calculator, inputs} = problem.lessonCase ?? {};
  const other =
    typeof agrees === "function" ? agrees() : calculator && readingOf(calculator, calculator.run(inputs), agrees);
  if (other === undefined || other.value === null) yield `${answer.symbol}: the lesson has no ${agrees}`;
  else if (!isNear(valueIn(other, answer.unit), answer.value, tolerance / 2))
    yield `${answer.symbol} is ${answer.value}, and the other method gives ${valueIn(other, answer.unit)}`;
}

/** The entries that are right, and those of each misconception. */
function entriesOf(part, system) {
  const drawn = ({values, shapes}) => [...values.map((value) => typed({value, unit: part.unit}, system)), ...shapes];
  if (part.kind === "design") return [part.worked, []];
  if (part.kind === "diagram")
    return [drawn(part.right), part.suspects.map((suspect) => [drawn(suspect), suspect.reply])];
  if (part.kind === "rank")
    return [part.order.map(String), part.suspects.map(({order, reply}) => [order.map(String), reply])];
  const options = part.options.map((option, index) => ({...option, entries: [String(index)]}));
  return [
    options.find(({isRight}) => isRight).entries,
    options.filter(({isRight}) => !isRight).map(({entries, reply}) => [entries, reply]),
  ];
}

function* faultsOfOther(part, system, isClose) {
  if (part.kind === "design" && !isClose) return;
  const [right, wrong] = entriesOf(part, system);
  if (!part.mark(right, system).isRight) yield `the right ${part.kind} is marked wrong`;
  for (const [entries, reply] of wrong)
    if (part.mark(entries, system).remark !== reply) yield `“${write(reply)}” is not told apart`;
  if (part.kind !== "design")
    return yield* wrong.length < (part.kind === "choice" ? 2 : 1)
      ? [`the ${part.kind} has too few misconceptions`]
      : [];
  const verdicts = part.verdicts();
  const missed = verdicts.flatMap((verdict) => verdict.missed);
  if (verdicts.length > MOST.designs) yield `it offers more than ${MOST.designs} designs`;
  if (verdicts.filter(({weight, missed}) => weight && !missed.length).length < 2) yield "only one design passes";
  if (!missed.some(({name}) => Object.keys(part.replies).some((start) => name.startsWith(start))))
    yield "no design misses a check that has a reply";
}

export function drawn(sketch, system, width = PHONE_WIDTH) {
  const canvas = new Canvas(width, "", system);
  sketch(canvas);
  return canvas;
}

function* faultsOfShowing(problem, system) {
  const {situation, sketch, parts} = problem;
  const steps = stepsOf(problem);
  const pictures = parts.flatMap((part) => [
    ...(part.options ?? []).flatMap((option) => (option.sketch ? drawn(option.sketch, system, OPTION_WIDTH) : [])),
    ...(part.kind === "diagram" ? [drawn((canvas) => drawDiagram(canvas, part), system)] : []),
  ]);
  const own = sketch && drawn(sketch, system);
  if (!own?.shapes.length) return yield "it has no sketch";
  if (own.height > 260) yield "its sketch is over 260 px tall";
  const labels = own.labels.map(({text}) => ` ${text}`).join();
  for (const step of steps.filter(
    (each) => each.expression && each.unit && !statedIn(problem).some((given) => isSameAmount(given, each, 0.01)),
  ))
    if ([3, 4].some((figures) => labels.includes(` ${formatQuantity(step.value, step.unit, system, figures)}`)))
      yield `its sketch shows ${step.symbol}`;
  const prose = [
    situation,
    ...parts.flatMap((part) => [
      part.question,
      part.key(),
      ...part.hints,
      ...(part.items ?? []),
      ...Object.values(part.replies ?? {}),
      ...(part.options ?? []).flatMap(({say, reply}) => [say, reply]),
      ...(part.suspects ?? []).map((suspect) => suspect.reply ?? suspect[1]),
    ]),
  ].map((text) => write(text, system));
  const written = steps.map((step) => ({label: step.label, symbol: step.symbol, ...stepText(step, system)}));
  for (const {symbol, formula, numbers} of written) typeset(`${symbol}=${formula}=${numbers}`);
  for (const text of prose) text.split("$").forEach((piece, index) => index % 2 && typeset(piece));
  const drawings = [own, ...pictures].flatMap(({shapes, labels}) => [
    ...shapes.map(({attributes}) => attributes.d),
    ...labels.map(({text}) => text),
  ]);
  for (const text of [...prose, ...written.flatMap(Object.values), ...drawings]) {
    // eslint-disable-next-line no-control-regex -- a TeX command with one backslash becomes such a character
    if (JUNK.test(text) || /[\x00-\x1f]/.test(text) || text.split("$").length % 2 === 0)
      yield `broken text: ${text.slice(0, 120)}`;
    if (system === "SI" && usUnitIn(text)) yield `a US unit in SI: ${usUnitIn(text)}`;
  }
}

function* faultsOfProblem(exercise, problem, system, isClose) {
  const {parts, lessonCase} = problem;
  const kinds = parts.map(({kind}) => kind);
  if (exercise.rung === "understand" && !kinds.some((kind) => kind === "choice" || kind === "rank"))
    yield "understanding is asked by a choice or a ranking";
  if (exercise.rung === "guided" && parts.length < 2) yield "a guided problem has parts";
  if (
    exercise.rung !== "understand" &&
    !parts.some((part) => part.agrees || part.kind === "design" || part.kind === "diagram")
  )
    yield "no answer is checked by another method";
  if (parts.some(({hints}) => hints.length < 2)) yield "a part has fewer than two hints";
  if (isClose) lessonCase?.calculator.run(lessonCase.inputs);
  yield* faultsOfWorking(problem, system, isClose);
  for (const part of parts)
    yield* part.kind === "number" ? faultsOfNumber(part, problem, system) : faultsOfOther(part, system, isClose);
  if (isClose) yield* faultsOfShowing(problem, system);
}

/** A given that the problem states must change its working, or the judging of its design. */
function* idleGivens(exercise, system, draws) {
  const judged = (part) =>
    part.kind === "design" &&
    write(
      part.mark(
        part.fields.map(() => "0"),
        system,
      ).remark,
    );
  const outcome = (problem) =>
    JSON.stringify([
      stepsOf(problem).map(({value}) => value),
      problem.parts.map((part) => [part.right, part.order, judged(part)]),
    ]);
  for (const [name, pool] of Object.entries(exercise.givens)) {
    const alters = ({givens, seed, problem}) =>
      pool[system].some((value) => {
        const other = posed(exercise, {...givens, [name]: value}, seed, system);
        return typeof other === "string" || outcome(other) !== outcome(problem);
      });
    if (pool[system].length > 1 && !draws.slice(0, 8).some(alters)) yield `the given ${name} does not matter`;
  }
}

function* faultsIn(exercise, system) {
  for (const [name, pool] of Object.entries(exercise.givens))
    if (pool[system].some((value) => value?.symbol && !hasFigures(shownValue(value.value, value.unit, system), 3)))
      yield `the given ${name} is not round`;
  const draws = SEEDS.map((seed) => {
    const givens = drawGivens(exercise, seed, system);
    return {seed, givens, problem: posed(exercise, givens, seed, system)};
  });
  const fair = draws.filter(({problem}) => typeof problem !== "string");
  if (fair.length < SEEDS.length / 4)
    return yield `too few draws are fair: ${[...new Set(draws.map(({problem}) => problem).filter((each) => typeof each === "string"))].join("; ")}`;
  const problems = SEEDS.map((seed) => deal(exercise, seed, system));
  for (const [index, problem] of problems.entries()) yield* faultsOfProblem(exercise, problem, system, index < CLOSELY);
  if (exercise.rung === "understand") return;
  if (new Set(problems.map(({situation}) => write(situation, system))).size < 6) yield "it has too few sets of numbers";
  yield* idleGivens(exercise, system, fair);
}

export function faultsOfExercise(exercise) {
  const faults = ["US", "SI"].flatMap((system) =>
    [...faultsIn(exercise, system)].map((fault) => `${exercise.id} in ${system}: ${fault}`),
  );
  // One of each, whatever its numbers.
  return [...new Map(faults.map((fault) => [fault.replace(/[\d.]+/g, ""), fault])).values()];
}
