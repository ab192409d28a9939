/** An address from the top of the site, wherever that is served from. The header's first link leads there. */
export function siteUrl(path: string): URL {
  return new URL(path, document.querySelector<HTMLAnchorElement>(".running-head a")?.href ?? location.origin);
}
