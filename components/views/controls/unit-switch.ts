// Brings the US/SI buttons in every page's header to life.
import {onUnitSystem, setUnitSystem, unitSystem} from "../../core/unit-system.js";

for (const button of document.querySelectorAll<HTMLButtonElement>(".unit-switch button")) {
  const system = button.dataset.system === "SI" ? "SI" : "US";
  const show = (): void => button.setAttribute("aria-pressed", String(unitSystem() === system));
  button.addEventListener("click", () => setUnitSystem(system));
  onUnitSystem(show);
  show();
}
