import {memberClauses} from "../../../data/strength-members/clauses.js";
import {clauses as flexureClauses, editionNames, type EditionName} from "../../../data/strength/editions.js";
import {at} from "../../core/numeric.js";
import type {Remarks} from "../../core/sheet.js";
import type {Words} from "../../core/words.js";

const clauses = {...flexureClauses, ...memberClauses};
export type Clause = keyof typeof clauses;

/** Written out once, since a search cites thousands. */
const citations = new Map(
  Object.entries(clauses).map(([clause, numbers]) => [
    clause,
    editionNames.map((edition, index) => `ACI ${edition} ${numbers[index]}`),
  ]),
);

/** "ACI 318-19 9.3.3.1". */
export function clauseOf(edition: EditionName, clause: Clause): string {
  return at(citations.get(clause) ?? [], editionNames.indexOf(edition));
}

export function citing(edition: EditionName, clause: Clause, note?: Words): Remarks {
  return {source: clauseOf(edition, clause), note};
}
