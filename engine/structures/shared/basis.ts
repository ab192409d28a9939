import type {CodeName} from "../../../data/working-stress/allowables.js";
import {warnOfMaterials} from "../../concrete/aci/edition.js";
import {warnOfStrength} from "../../concrete/allowable/stresses.js";
import type {Sheet} from "../../core/sheet.js";
import {byStrength} from "./by-strength.js";
import {byWorkingStress} from "./by-working-stress.js";
import type {Basis, Method} from "./method.js";

/** The rules that the reader chose. `code` and `jointDistance` matter only to working stress. */
export function methodOf(sheet: Sheet, basis: Basis, code: CodeName, jointDistance?: number): Method {
  if (basis.method === "strength") {
    warnOfMaterials(sheet, basis);
    return byStrength(basis);
  }
  warnOfStrength(sheet, code, basis.fc);
  return byWorkingStress(code, basis.fc, jointDistance, basis.barSeries);
}
