// The buttons that open the tools. Each tool's code is fetched only when its button is pressed.
import type {Store} from "../core/store.js";
import {lazyButton} from "../views/lazy-button.js";

export function toolButtons(store: Store): Element[] {
  return [
    lazyButton("What if…", async (button) =>
      (await import("../tools/study/workspace.js")).openWorkspace(store, button),
    ),
    lazyButton("Print…", async () => (await import("../tools/print/dialog.js")).openPrintDialog()),
  ];
}
