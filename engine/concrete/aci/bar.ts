import {numberedBars} from "../../../data/concrete/bars.js";
import type {MainBar} from "../../../data/strength-members/detailing.js";
import {known, type Term} from "../../core/expression.js";
import {oneBarArea} from "../bar-measures.js";

/** 8 for a #8 bar. */
export const barNumber = (bar: MainBar): number => Number(bar.slice(1));

export const barDiameter = (bar: MainBar): Term => known("Bar diameter", "d_b", "in", numberedBars[bar].diameter);

export const barArea = (bar: MainBar): Term => oneBarArea(numberedBars[bar].area);
