import {amount, type Words} from "../../engine/core/words.js";

export const inches = (value: number): Words => amount(value, "in");
export const feet = (value: number): Words => amount(value, "ft");
export const psi = (value: number): Words => amount(value, "psi");
