import fc from "fast-check";
import {editionNames} from "../../data/strength/editions.js";
import {between} from "../support/numbers.js";

export const materials = {
  edition: fc.constantFrom(...editionNames),
  fc: between(2500, 9000),
  fy: fc.constantFrom(40_000, 60_000, 75_000, 80_000),
};

export const anySeries = fc.constantFrom("us", "metric", "csa");

export const failures = ({checks}) => checks.filter(({pass}) => !pass).map(({name}) => name);

/** The warnings, without those that only question an input's size. */
export const cautions = ({warnings, doubts}) => warnings.filter((text) => !doubts.includes(text));
