import {standardBars} from "../../data/concrete/bars.js";
import type {Exposure, HookKind, MainBar, Member} from "../../data/strength-members/detailing.js";
import {memberExamples} from "../../data/strength-members/examples.js";
import {bendTable, coverTable, shortDevelopmentTable} from "../../data/strength-members/tables.js";
import {straightDevelopment} from "../concrete/aci/development.js";
import {hookGeometry, requiredCover} from "../concrete/aci/placement.js";
import type {SubjectRecords} from "../core/compare.js";

const edition = "318-14";

const COVER_ROWS: Record<string, readonly [Exposure, Member]> = {
  "Cast against ground": ["earth", "slab"],
  Weather: ["weather", "beam"],
  "Indoor slab": ["interior", "slab"],
  "Indoor beam": ["interior", "beam"],
};

function cover(row: string, bar: string): number | null {
  const place = COVER_ROWS[row];
  return place ? requiredCover(...place, bar as MainBar) : null;
}

function bend(kind: string, bar: string): number {
  const {bendDiameter} = hookGeometry({edition, kind: kind as HookKind, bar: bar as MainBar});
  return bendDiameter.value / standardBars[bar as MainBar].diameter;
}

function shortCoefficient(row: string, name: string): number {
  const [bar, fc, fy] = [name as MainBar, 4000, 60_000];
  const {diameter} = standardBars[bar];
  const {simplified} = straightDevelopment({
    edition,
    bar,
    fc,
    fy,
    cover: 2,
    spacing: (row === "Ample" ? 3 : 2) * diameter,
  });
  return (simplified.value * Math.sqrt(fc)) / (fy * diameter);
}

export default {
  examples: memberExamples,
  tables: [
    {...coverTable, compute: cover},
    {...bendTable, compute: bend},
    {...shortDevelopmentTable, compute: shortCoefficient},
  ],
} satisfies SubjectRecords;
