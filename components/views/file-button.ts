import {html} from "npm:htl";

export function fileButton(label: string, accept: string, open: (file: File) => void): HTMLElement {
  const chooser = html`<input type="file" accept=${accept} hidden>` as HTMLInputElement;
  chooser.addEventListener("change", () => {
    for (const file of chooser.files ?? []) open(file);
    chooser.value = "";
  });
  return html`<span><button type="button" onclick=${() => chooser.click()}>${label}</button>${chooser}</span>`;
}
