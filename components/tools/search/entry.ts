// Looking things up, on every page: the Search button, whose code comes when it is pressed, and a term's definition.
const button = document.querySelector<HTMLElement>(".search-button");

button?.addEventListener("click", () =>
  import("./dialog.js").then(
    ({openSearch}) => openSearch(),
    () => (button.textContent = "Reload to search"),
  ),
);

/** scripts/markdown-glossary.ts puts each definition just after its term. */
function openDefinition(term: Element | null): void {
  for (const each of document.querySelectorAll(".defined")) {
    const isOpen = each === term && each.ariaExpanded === "false";
    if (each.ariaExpanded === String(isOpen)) continue;
    each.ariaExpanded = String(isOpen);
    each.nextElementSibling?.toggleAttribute("hidden", !isOpen);
  }
  for (const block of document.querySelectorAll(".defining")) block.classList.remove("defining");
  if (term?.ariaExpanded === "true") term.closest("main > *")?.classList.add("defining");
}

addEventListener("click", ({target}) => {
  if (target instanceof Element && !target.closest(".definition")) openDefinition(target.closest(".defined"));
});

addEventListener("keydown", (event) => {
  const {key, target, ctrlKey, metaKey} = event;
  const element = target instanceof Element ? target : document.body;
  if (key === "Escape") return openDefinition(null);
  if (["Enter", " "].includes(key) && element.matches(".defined")) openDefinition(element);
  else if (ctrlKey || metaKey ? key === "k" : key === "/" && !element.matches("input, textarea, select"))
    button?.click();
  else return;
  event.preventDefault();
});
