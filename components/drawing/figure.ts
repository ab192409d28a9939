import type {Calculator} from "../../engine/core/calculator.js";
import type {Inputs} from "../../engine/core/inputs.js";
import type {Captioned, NoSettings, Scene} from "../core/store.js";
import {Canvas} from "./canvas.js";

export interface Figure<C extends Calculator = Calculator, S extends Inputs = NoSettings> extends Captioned<
  Scene<C, S>
> {
  draw(canvas: Canvas, scene: Scene<C, S>): void;
}
