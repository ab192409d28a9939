// The what-if workspace. It lies over the lesson and leaves the panel in reach, so every study follows the live case.
import {html} from "npm:htl";
import type {Store} from "../../core/store.js";
import type {Tool} from "./tool.js";

const TABS: Record<string, (store: Store) => Promise<Tool>> = {
  Sweep: async (store) => (await import("./sweep.js")).sweepTool(store),
  Map: async (store) => (await import("./map.js")).mapTool(store),
  Rank: async (store) => (await import("./rank.js")).rankTool(store),
  Solve: async (store) => (await import("./solve.js")).solveTool(store),
  "Compare and save": async (store) => (await import("./compare.js")).compareTool(store),
  "Table of cases": async (store) => (await import("./cases.js")).casesTool(store),
};

const PAUSE = 120;
const workspaces = new Map<Store, () => Promise<void>>();

function markStudying(): void {
  document.documentElement.toggleAttribute("data-studying", document.querySelector(".workspace[open]") !== null);
}

function workspace(store: Store, opener: HTMLElement): () => Promise<void> {
  const tools = new Map<string, Promise<Tool>>();
  const body = html`<div class="workspace-body"></div>`;
  let [chosen, timer, width] = ["Sweep", 0, 0];
  let current: Tool | undefined;

  const show = async (name: string): Promise<void> => {
    chosen = name;
    for (const tab of tabs) tab.ariaPressed = String(tab.textContent === name);
    try {
      if (!tools.has(name)) tools.set(name, (TABS[name] as (store: Store) => Promise<Tool>)(store));
      const tool = await tools.get(name);
      if (name !== chosen || !tool) return;
      body.replaceChildren((current = tool).element);
      tool.refresh();
    } catch (error) {
      tools.delete(name);
      body.replaceChildren(
        html`<p class="error-message">This could not be opened (${(error as Error).message}). Reload the page and try again.</p>`,
      );
    }
  };
  const tabs = Object.keys(TABS).map(
    (name) => html`<button type="button" onclick=${() => show(name)}>${name}</button>`,
  );
  const dialog = html`<dialog class="workspace" aria-label="What if: ${store.calculator.title}">
    <div class="workspace-head"><h2>What if: ${store.calculator.title}</h2><button type="button" onclick=${() => dialog.close()}>Back to the lesson</button></div>
    <div class="workspace-tabs" role="group" aria-label="Studies">${tabs}</div>${body}
  </dialog>` as HTMLDialogElement;
  dialog.addEventListener("keydown", ({key}) => key === "Escape" && dialog.close());
  dialog.addEventListener("close", () => {
    markStudying();
    opener.focus({preventScroll: true});
  });

  const refreshSoon = (): void => {
    clearTimeout(timer);
    if (dialog.open) timer = window.setTimeout(() => current?.refresh(), PAUSE);
  };
  store.subscribe(refreshSoon);
  addEventListener("resize", () => width !== (width = innerWidth) && refreshSoon());
  document.querySelector("main")?.append(dialog);
  return () => {
    dialog.show();
    markStudying();
    return show(chosen);
  };
}

export async function openWorkspace(store: Store, opener: HTMLElement): Promise<void> {
  if (!workspaces.has(store)) workspaces.set(store, workspace(store, opener));
  await workspaces.get(store)?.();
}
