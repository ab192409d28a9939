// htl types every template as `Node | null`; ours all have one root element.
declare module "npm:htl" {
  type Template<Root> = (strings: TemplateStringsArray, ...values: unknown[]) => Root;
  export const html: Template<HTMLElement> & {fragment: Template<DocumentFragment>};
  export const svg: Template<SVGElement> & {fragment: Template<DocumentFragment>};
}

declare module "observablehq:stdlib" {
  export function FileAttachment(name: string): {json(): Promise<unknown>};
}
