// Coulomb's coefficients over a range of soils.
import {linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import type {coulombActive} from "../../engine/earth/coulomb-active.js";
import type {coulombPassive} from "../../engine/earth/coulomb-passive.js";
import {
  coulombActiveCoefficient,
  coulombPassiveCoefficient,
  curvedPassiveCoefficient,
} from "../../engine/earth/rules.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";

const degrees = (angle: number): Words => amount(angle, "°");

export const activeTable: Table<typeof coulombActive> = {
  name: "active-coefficients",
  caption: ({inputs}) =>
    words`Equation 6.2-1 for your wall, $θ$ = ${degrees(inputs.wallAngle)} and $Z$ = ${degrees(inputs.wallFriction)}. A blank is a case that cannot exist. Click a cell to load it.`,
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: "Active coefficient $K_a$",
      unit: "",
      decimals: 3,
      rows: {label: "$φ$", keys: sequence(20, 45, 5), heading: degrees, current: inputs.phi},
      columns: {label: "$i$", keys: [-20, -10, 0, 5, 10, 15, 20, 25, 30], heading: degrees, current: inputs.slope},
      cell(phi, slope) {
        const exists =
          Math.max(Math.abs(slope), inputs.wallFriction) <= phi &&
          phi < inputs.wallAngle &&
          inputs.wallAngle - slope < 180;
        return exists ? coulombActiveCoefficient({...inputs, phi, slope}) : null;
      },
      select: (phi, slope) => set({phi, slope}),
    }),
};

export const overestimateChart: Chart<typeof coulombPassive> = {
  caption: ({inputs}) =>
    words`The passive coefficient for a vertical wall and level ground, with $φ$ = ${degrees(inputs.phi)}. The two agree on a smooth wall, and part as wall friction grows.`,
  data({inputs: {phi, wallFriction}, outputs}) {
    const curve = (last: number, coefficient: (wallFriction: number) => number): Point[] =>
      linspace(0, last, 50).map((Z) => [Z, coefficient(Z)]);
    return {
      x: {label: "Wall friction, $Z$", unit: "°", domain: [0, phi]},
      y: {
        label: "Passive coefficient",
        unit: "",
        domain: [0, Math.max(2 * curvedPassiveCoefficient({phi, wallFriction: phi}), 1.1 * outputs.K)],
      },
      series: [
        {
          label: "Coulomb's plane",
          tone: "load",
          points: curve(Math.min(phi, 89.9 - phi), (Z) =>
            coulombPassiveCoefficient({phi, wallFriction: Z, wallAngle: 90, slope: 0}),
          ),
        },
        {
          label: "Curved surface, lower bound",
          tone: "reaction",
          dash: "dashed",
          points: curve(phi, (Z) => curvedPassiveCoefficient({phi, wallFriction: Z})),
        },
      ],
      rules: [{x: phi / 3, label: "$Z$ = $φ$/3"}],
      current: outputs.curvedK === null ? undefined : {at: [wallFriction, outputs.K]},
    };
  },
};
