// What a lesson costs a reader who comes for the first time, over a slow line, until its first drawing responds.
import {readFileSync} from "node:fs";
import {createServer} from "node:http";
import type {AddressInfo} from "node:net";
import {extname, join} from "node:path";
import {gzipSync} from "node:zlib";
import type {Browser, Page} from "playwright-core";
import {filesIn} from "../cli/files.js";
import {DESK, PHONE, settle} from "../scripts/audit.js";
import {chapters} from "../scripts/book.js";
import {launchBrowser} from "../scripts/browser.js";
import {DIST} from "../scripts/paths.js";
import {buildOffline, type Site} from "../scripts/serve.js";
import {median, type Measurement} from "./measurement.js";

/** 100 ms for each request, and 10 Mbit/s. */
const LINE = {offline: false, latency: 100, downloadThroughput: 1.25e6, uploadThroughput: 1.25e6};
const [ROUNDS, MORE_ROUNDS, NEAR_LIMIT] = [1, 5, 1.6];
const TYPES: Record<string, string> = {".html": "text/html", ".js": "text/javascript", ".css": "text/css"};

interface Opening {
  /** From the start of navigation, in ms. */
  readonly time: number;
  /** The gzipped bytes of each script asked for by then. */
  readonly scripts: readonly number[];
}

/** One chart and nothing else: no Framework, style sheet or font, and both scripts asked for at once. */
function barePage(): string {
  const libraries = filesIn(DIST).filter((file) => /^_npm\/(@observablehq\/plot|d3)@.*\.js$/.test(file));
  return `<!doctype html>${libraries.map((file) => `<link rel="modulepreload" href="${file}">`).join("")}
<main><figure class="drawing"></figure><input type="range"></main>
<script type="module">
import * as Plot from "./${libraries.find((file) => file.includes("plot"))}";
const slider = document.querySelector("input");
slider.oninput = () => document.querySelector("figure").replaceChildren(
  Plot.line(Array.from({length: 200}, (_, x) => [x, Math.sin(x / 20 + slider.valueAsNumber)])).plot());
slider.oninput();
</script>`;
}

/** HTTP/1.1, with text gzipped beforehand, as a static host has it. */
async function serveGzipped(): Promise<Site> {
  const files = [...filesIn(DIST), "bare.html"].map((file) => {
    const [content, type] = [file === "bare.html" ? barePage() : readFileSync(join(DIST, file)), TYPES[extname(file)]];
    const headers = type ? {"Content-Type": `${type}; charset=utf-8`, "Content-Encoding": "gzip"} : {};
    return [`/${file}`, {headers, body: type ? gzipSync(content) : content}] as const;
  });
  const byPath = new Map<string, (typeof files)[number][1]>(files);
  const server = createServer(({url = ""}, response) => {
    const file = byPath.get(url);
    response.writeHead(file ? 200 : 404, file?.headers).end(file?.body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return {url, close: () => server.close().closeAllConnections()};
}

/** Runs in the page. Waits to see a drawing, moves controls until one changes it, and waits to see that. */
async function timeResponse(): Promise<number> {
  const painted = (): Promise<void> => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const drawing = (): string | undefined => document.querySelector("figure.drawing > svg[viewBox]")?.innerHTML;
  while (!drawing()) await painted();
  const before = drawing();
  const sliders = document.querySelectorAll<HTMLInputElement>("main input[type=range]");
  for (const control of [...sliders, ...document.querySelectorAll<HTMLSelectElement>("main select")]) {
    if (control instanceof HTMLSelectElement) control.selectedIndex = (control.selectedIndex + 1) % control.length;
    else if (control.valueAsNumber < Number(control.max)) control.stepUp();
    else control.stepDown();
    control.dispatchEvent(new Event("input", {bubbles: true}));
    await painted();
    if (drawing() !== before) return performance.now();
  }
  return NaN;
}

/** Runs in the page. Sums the layout shifts, as Chrome's CLS scores them. */
function watchShifts(): () => number {
  let total = 0;
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) total += (entry as PerformanceEntry & {value: number}).value;
  }).observe({type: "layout-shift", buffered: true});
  return () => total;
}

/** With an empty cache, and `watcher` started before the page's own scripts. */
async function visitAfresh<Found>(
  browser: Browser,
  url: string,
  viewport: typeof DESK,
  watcher: () => unknown,
  read: (page: Page) => Promise<Found>,
): Promise<Found> {
  const page = await browser.newPage({viewport, serviceWorkers: "block"});
  try {
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", LINE);
    // tsx wraps named functions in this helper.
    await page.addInitScript(`globalThis.__name = (fn) => fn; globalThis.watched = (${watcher})()`);
    await page.goto(url, {waitUntil: "commit"});
    return await read(page);
  } finally {
    await page.close();
  }
}

function opening(browser: Browser, url: string): Promise<Opening> {
  return visitAfresh(browser, url, DESK, timeResponse, async (page) => {
    const time = await page.evaluate<number>("watched");
    // A request is listed only once it has ended.
    await page.waitForLoadState("networkidle");
    const scripts = await page.evaluate(
      (time) =>
        (performance.getEntriesByType("resource") as PerformanceResourceTiming[])
          .filter(({name, startTime}) => name.endsWith(".js") && startTime < time)
          .map(({encodedBodySize}) => encodedBodySize),
      time,
    );
    return {time, scripts};
  });
}

function layoutShift(browser: Browser, url: string, viewport: typeof DESK): Promise<number> {
  return visitAfresh(browser, url, viewport, watchShifts, async (page) => {
    await page.waitForSelector("figure.drawing > svg[viewBox]");
    await settle(page);
    return page.evaluate<number>("watched()");
  });
}

async function* firstVisit(browser: Browser, site: string, path: string): AsyncGenerator<Measurement> {
  const url = `${site}${path}.html`;
  const rounds: {bare: number; lesson: Opening}[] = [];
  const ratioAfter = async (count: number): Promise<number> => {
    while (rounds.length < count) {
      const bare = await visitAfresh(browser, `${site}bare.html`, DESK, timeResponse, (page) =>
        page.evaluate<number>("watched"),
      );
      rounds.push({bare, lesson: await opening(browser, url)});
    }
    return median(rounds.map(({bare, lesson}) => lesson.time / bare));
  };
  const rough = await ratioAfter(ROUNDS);
  const value = rough > NEAR_LIMIT ? await ratioAfter(MORE_ROUNDS) : rough;
  const [bare, time] = [median(rounds.map(({bare}) => bare)), median(rounds.map(({lesson}) => lesson.time))];
  const note = `${time.toFixed(0)} ms against ${bare.toFixed(0)} ms`;
  yield {name: `${path}: first drawing responds`, value, unit: "×", limit: 2, note};

  const most = (of: (scripts: readonly number[]) => number): number =>
    Math.max(...rounds.map(({lesson}) => of(lesson.scripts)));
  const kilobytes = most((sizes) => sizes.reduce((sum, size) => sum + size, 0)) / 1000;
  yield {name: `${path}: scripts by then`, value: most(({length}) => length), unit: "", limit: 25};
  yield {name: `${path}: gzipped script by then`, value: kilobytes, unit: "kB", limit: 250};

  const [desk, phone] = [await layoutShift(browser, url, DESK), await layoutShift(browser, url, PHONE)];
  const widths = `desk ${desk.toFixed(3)}, phone ${phone.toFixed(3)}`;
  yield {name: `${path}: layout shift`, value: 100 * Math.max(desk, phone), unit: "%", limit: 2, note: widths};
}

export default async function* measure(filters: readonly string[]): AsyncGenerator<Measurement> {
  if (!process.env.LOADPATH_BUILT) buildOffline();
  const [site, browser] = [await serveGzipped(), await launchBrowser()];
  try {
    for (const {path} of chapters().flatMap(({pages}) => pages))
      if (filters.length === 0 || filters.some((filter) => path.includes(filter)))
        yield* firstVisit(browser, site.url, path);
  } finally {
    await browser.close();
    site.close();
  }
}
