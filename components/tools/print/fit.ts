// Paper cannot scroll, so before printing whatever is too wide is scaled down to fit.

const WIDE = ".step-work, .equation, .table-scroll";
const builders: (() => void)[] = [];

/** Runs before the page is measured for printing. */
export function beforePrinting(build: () => void): void {
  builders.push(build);
}

function shrink(scale: (element: HTMLElement) => number): void {
  const measured = [...document.querySelectorAll<HTMLElement>(WIDE)].map((element) => ({
    element,
    factor: scale(element),
  }));
  for (const {element, factor} of measured) {
    for (const child of element.children) (child as HTMLElement).style.zoom = factor < 1 ? String(factor) : "";
  }
}

addEventListener("beforeprint", () => {
  dispatchEvent(new Event("loadpath:catch-up"));
  for (const build of builders) build();
  // This class gives the text the width that it will have on paper.
  document.documentElement.classList.add("printing");
  shrink(() => 1);
  shrink(({clientWidth, scrollWidth}) => (scrollWidth > clientWidth ? (0.97 * clientWidth) / scrollWidth : 1));
});

addEventListener("afterprint", () => {
  document.documentElement.classList.remove("printing");
  shrink(() => 1);
});
