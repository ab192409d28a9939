import {readProgress, writeProgress, type Progress} from "../../../engine/tools/practice/progress.js";
import {shelf} from "../../core/shelf.js";

export const progress = shelf<Progress>("loadpath.progress", {}, readProgress, writeProgress);
