import {memberClauses} from "../../../data/strength-members/clauses.js";
import {clauses as flexureClauses, editionNames, type EditionName} from "../../../data/strength/editions.js";
import {at} from "../../core/numeric.js";
import type {Remarks} from "../../core/sheet.js";
import type {Words} from "../../core/words.js";

const clauses = {...flexureClauses, ...memberClauses};
export type Clause = keyof typeof clauses;

/** "ACI 318-19 9.3.3.1". */
export function clauseOf(edition: EditionName, clause: Clause): string {
  return `ACI ${edition} ${at(clauses[clause], editionNames.indexOf(edition))}`;
}

export function citing(edition: EditionName, clause: Clause, note?: Words): Remarks {
  return {source: clauseOf(edition, clause), note};
}
