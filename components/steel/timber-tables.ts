// ES-26, across the species and within one.
import {hardwoods, timberSpecies, type SpeciesName} from "../../data/steel/timber.js";
import {choice, number} from "../../engine/core/inputs.js";
import {at} from "../../engine/core/numeric.js";
import {shownUnit} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import type {timberBeam} from "../../engine/steel/timber-beam.js";
import {exposures, grades, THICK_TIMBER, timberStresses, type Timber} from "../../engine/steel/timber.js";
import type {Column, Table, TableCell} from "../views/table.js";

const PROPERTIES = {
  bending: "Bending",
  shear: "Shear",
  bearing: "Across grain",
  compression: "Along grain",
  modulus: "Modulus",
};
const keysOf = <Key extends string>(facts: Record<Key, unknown>): Key[] => Object.keys(facts) as Key[];
const stressColumn = (label: string): Column => ({label, unit: "psi", decimals: 0, bare: true});
const shown = (stress: number | null): TableCell => stress ?? "not given";

export const speciesSettings = {
  family: choice({
    label: "Show",
    options: {all: "All species", softwoods: "Softwoods", hardwoods: "Hardwoods"},
    default: "all",
  }),
  sortBy: choice({label: "Sort by", options: {name: "Name", ...PROPERTIES}, default: "name"}),
  leastBending: number({
    label: "Bending at least",
    symbol: "F_b",
    unit: "psi",
    default: 0,
    slider: [0, 1900, 50],
    metricSlider: [0, 13, 0.5],
    min: 0,
  }),
};

export const speciesTable: Table<typeof timberBeam, typeof speciesSettings> = {
  name: "es-26-species",
  caption: "ES-26 for the grade, exposure and thickness in the panel. Click a species to build the beam from it.",
  data({inputs, settings: {family, sortBy, leastBending}, system, set}) {
    const thickness = Math.min(inputs.width, inputs.depth);
    const listed = keysOf<SpeciesName>(timberSpecies)
      .filter((species) => family === "all" || hardwoods.includes(species) === (family === "hardwoods"))
      .map((species) => ({species, ...timberStresses({...inputs, species}, thickness)}))
      .filter(({bending}) => leastBending === 0 || (bending !== null && bending >= leastBending));
    if (sortBy !== "name") listed.sort((one, other) => (other[sortBy] ?? -1) - (one[sortBy] ?? -1));
    const size = thickness >= THICK_TIMBER ? words`${amount(5, "in")} and over` : words`${amount(4, "in")} and under`;
    return {
      title: listed.length
        ? words`${grades[inputs.grade]}, ${exposures[inputs.exposure].toLowerCase()}, ${size}, ${shownUnit("psi", system)}`
        : "No species is strong enough",
      columns: [
        {label: "Species"},
        // A modulus has figures enough without the decimals that a stress needs in MPa.
        ...Object.values(PROPERTIES).map((label) => ({
          ...stressColumn(label),
          decimals: label === PROPERTIES.modulus ? undefined : 0,
        })),
      ],
      rows: listed.map((row) => [
        timberSpecies[row.species].label,
        ...keysOf(PROPERTIES).map((property) => shown(row[property])),
      ]),
      current: {row: listed.findIndex(({species}) => species === inputs.species)},
      select: (row) => set({species: at(listed, row).species}),
    };
  },
};

const CONDITIONS = keysOf(grades).flatMap((grade) => keysOf(exposures).map((exposure) => ({grade, exposure})));

export const conditionsTable: Table<typeof timberBeam, typeof speciesSettings> = {
  name: "es-26-conditions",
  caption: words`Your species in every grade and exposure. Thick is ${amount(5, "in")} and over, and thin is ${amount(4, "in")} and under. Click a row to load it.`,
  data: ({inputs, system, set}) => ({
    title: `${timberSpecies[inputs.species].label}, ${shownUnit("psi", system)}`,
    columns: [
      {label: "Grade and exposure"},
      ...["Bending, thick", "Bending, thin", "Shear", "Across grain", "Along grain"].map(stressColumn),
    ],
    rows: CONDITIONS.map((condition) => {
      const timber: Timber = {species: inputs.species, ...condition};
      const [thick, thin] = [timberStresses(timber, THICK_TIMBER), timberStresses(timber, 4)];
      return [
        `${grades[condition.grade]}, ${exposures[condition.exposure].toLowerCase()}`,
        ...[thick.bending, thin.bending, thick.shear, thick.bearing, thick.compression].map(shown),
      ];
    }),
    current: {row: CONDITIONS.findIndex(({grade, exposure}) => grade === inputs.grade && exposure === inputs.exposure)},
    select: (row) => set(at(CONDITIONS, row)),
  }),
};
