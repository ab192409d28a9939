// The strength of a rectangular tied column under axial force and bending. Inches, psi, kips and kip·ft.
import {standardBars} from "../../data/concrete/bars.js";
import type {MainBar} from "../../data/strength-members/detailing.js";
import {BLOCK_STRESS, editions, type EditionName} from "../../data/strength/editions.js";
import {barNumber, seriesOf} from "../concrete/aci/bar.js";
import {aciLimit} from "../concrete/aci/constants.js";
import {tensionControlledStrain, yieldStrain} from "../concrete/aci/edition.js";
import {forcesAt, neutralAxisAtStrain, solveBending, type SectionState} from "../concrete/aci/strain-compatibility.js";
import {barsIn, gradeYield, type WithSeries} from "../concrete/bar-series.js";
import {ruleIn, valueIn, type Operand} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {at, linspace} from "../core/numeric.js";
import {columnPhi, stateUnder, type LoadedSection} from "./loaded-section.js";

export interface ColumnShape extends WithSeries {
  readonly edition: EditionName;
  readonly width: number;
  /** In the plane of bending. */
  readonly thickness: number;
  /** Clear, to the ties. */
  readonly cover: number;
  readonly fc: number;
  readonly fy: number;
}

/** Bars round the perimeter: `across` in the first and last rows, and two in each row between. */
export interface Cage {
  readonly bar: MainBar;
  readonly across: number;
  readonly rows: number;
}

export interface Column extends ColumnShape, Cage, LoadedSection {
  readonly tie: MainBar;
  /** From a face to the centre of the bars. */
  readonly edge: number;
  readonly count: number;
  readonly steel: number;
}

const STRONGEST_IN_COMPRESSION = aciLimit(80_000, "psi", "550 MPa");

export const concreteAtSquash = ruleIn(
  "kip",
  {fc: "psi", gross: "in²", steel: "in²"},
  ({fc, gross, steel}) => formula`${BLOCK_STRESS} * ${fc} * (${gross} - ${steel})`,
);

/** Concrete crushes before a stronger bar can yield. */
export const yieldInCompression = (fy: Operand): Operand =>
  valueIn(fy, "psi") > STRONGEST_IN_COMPRESSION.value ? STRONGEST_IN_COMPRESSION : fy;

export const steelAtSquash = ruleIn(
  "kip",
  {fy: "psi", steel: "in²"},
  ({fy, steel}) => formula`${yieldInCompression(fy)} * ${steel}`,
);

const squashLoad = (column: Record<"fc" | "fy" | "gross" | "steel", number>): number =>
  concreteAtSquash(column) + steelAtSquash(column);

export const axialCap = ruleIn("kip", {phi: "", squash: "kip"}, ({phi, squash}) => formula`0.8 * ${phi} * ${squash}`);

/** The cap, solved for the steel. */
export const steelForLoad = ruleIn(
  "in²",
  {load: "kip", phi: "", gross: "in²", fc: "psi", fy: "psi"},
  ({load, phi, gross, fc, fy}) =>
    formula`(${load} / (0.8 * ${phi}) - ${BLOCK_STRESS} * ${fc} * ${gross}) / (${yieldInCompression(fy)} - ${BLOCK_STRESS} * ${fc})`,
);

export const barCount = ({across, rows}: Cage): number => 2 * (across + rows - 2);

const TIES = ["#3", "#4"] as const;

export const tieFor = (bar: MainBar): MainBar => at(barsIn(seriesOf(bar), TIES), barNumber(bar) <= 10 ? 0 : -1);

export function columnOf(shape: ColumnShape, cage: Cage): Column {
  const {edition, width, thickness, cover, fc, fy} = shape;
  const {bar, across, rows} = cage;
  const [{area, diameter}, {phi}] = [standardBars[bar], editions[edition]];
  const [tie, barSeries] = [tieFor(bar), seriesOf(bar)];
  const edge = cover + standardBars[tie].diameter + diameter / 2;
  const layers = linspace(edge, thickness - edge, rows - 1).map((depth, row) => ({
    depth,
    area: area * (row === 0 || row === rows - 1 ? across : 2),
  }));
  const section = {bands: [{width, height: thickness}], layers, fc, fy};
  const [count, gross] = [barCount(cage), width * thickness];
  const steel = count * area;
  let lightLoad = (0.1 * fc * gross) / 1000;
  if (edition === "318-99" && (fy > gradeYield(barSeries, 60_000) || thickness - 2 * edge < 0.7 * thickness - 1e-9)) {
    const balanced = forcesAt(section, neutralAxisAtStrain(thickness - edge, yieldStrain({fy})));
    lightLoad = Math.min(lightLoad, (phi.tied * balanced.axial) / 1000);
  }
  const cap = axialCap({phi: phi.tied, squash: squashLoad({fc, fy, gross, steel})});
  const pull = (phi.flexure * fy * steel) / 1000;
  return {
    edition,
    barSeries,
    width,
    thickness,
    cover,
    fc,
    fy,
    bar,
    across,
    rows,
    section,
    tie,
    edge,
    count,
    steel,
    cap,
    pull,
    lightLoad,
  };
}

/** Nominal strengths, with the φ that belongs to them. */
export interface StrengthPoint {
  readonly axial: number;
  readonly moment: number;
  readonly phi: number;
}

export function pointOf(column: Column, state: SectionState): StrengthPoint {
  const [axial, {flexure, tied}] = [state.axial / 1000, editions[column.edition].phi];
  // Under 318-99 φ depends on φPn, so that load is solved for first.
  const factored =
    column.lightLoad > 0 && axial > 0 ? (flexure * axial) / (1 + ((flexure - tied) * axial) / column.lightLoad) : axial;
  return {axial, moment: state.moment / 12_000, phi: columnPhi(column, factored, state.tensileStrain).value};
}

/** φMn under a factored axial load, or null where the column cannot carry that load at all. */
export function momentStrength(column: Column, axial: number): number | null {
  const state = stateUnder(column, axial);
  return state && (columnPhi(column, axial, state.tensileStrain).value * state.moment) / 12_000;
}

export type Landmark = "squash" | "noTension" | "balanced" | "tensionControlled" | "bending" | "tension";

/** 318-99 has no tension-controlled point. */
export function landmarks(
  column: Column,
): Record<Exclude<Landmark, "tensionControlled">, StrengthPoint> & {tensionControlled?: StrengthPoint} {
  const {edition, section, fy, steel, width, thickness} = column;
  const [{phi}, yielding] = [editions[edition], yieldStrain({fy})];
  const atStrain = (strain: number): StrengthPoint =>
    pointOf(column, forcesAt(section, neutralAxisAtStrain(at(section.layers, -1).depth, strain)));
  const ductile = tensionControlledStrain(edition, yielding);
  return {
    squash: {axial: squashLoad({...column, gross: width * thickness}), moment: 0, phi: phi.tied},
    noTension: atStrain(0),
    balanced: atStrain(yielding),
    ...(ductile && {tensionControlled: atStrain(ductile.value)}),
    bending: {...pointOf(column, solveBending(section)), axial: 0},
    tension: {axial: (-fy * steel) / 1000, moment: 0, phi: phi.flexure},
  };
}

/** From pure tension to the squash load, through every landmark, with no cap applied. */
export function interactionCurve(column: Column): StrengthPoint[] {
  const {tension, squash, balanced, tensionControlled = balanced} = landmarks(column);
  const depths = [...linspace(0.02, 1, 49), ...linspace(1.05, 1.6, 11), 2, 3].map((share) => share * column.thickness);
  const points = [
    ...depths.map((depth) => pointOf(column, forcesAt(column.section, depth))),
    balanced,
    tensionControlled,
  ];
  return [tension, ...points.filter(({axial}) => axial < squash.axial).sort((a, b) => a.axial - b.axial), squash];
}
