// The lessons that print as a calculation sheet, in the page's order. The sheet's code comes after the first drawing.
import {arrive} from "../../core/arrival.js";
import type {Store} from "../../core/store.js";

const stores: Store[] = [];

export function addToSheet(store: Store): void {
  if (stores.push(store) > 1) return;
  arrive({load: () => import("./sheet.js"), show: ({printAsSheet}) => printAsSheet(stores)});
}
