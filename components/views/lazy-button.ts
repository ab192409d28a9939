import {html} from "npm:htl";

export function lazyButton(label: string | Node, open: (button: HTMLElement) => Promise<unknown>): HTMLElement {
  const button = html`<button type="button">${label}</button>`;
  button.addEventListener("click", () =>
    open(button).catch((error: Error) =>
      button.after(
        html`<p class="error-message" role="alert">This could not be opened (${error.message}). Reload the page and try again.</p>`,
      ),
    ),
  );
  return button;
}
