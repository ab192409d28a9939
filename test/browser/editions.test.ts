// The service worker on a site of three files, with hosts that are caught mid-upload, alter files or change hands.
import {buildSync} from "esbuild";
import {once} from "node:events";
import {createServer} from "node:http";
import {afterAll, beforeAll, expect, onTestFinished, test} from "vitest";
import {hashFiles} from "../../cli/files.js";
import {startFramework} from "../../scripts/framework.js";
import {makeOffline} from "../../scripts/offline.js";
import {ROOT} from "../../scripts/paths.js";
import {launchTestBrowser} from "../support/browser.js";
import {contentsOf, folderOf} from "../support/folders.js";

let browser;
beforeAll(async () => void (browser = await launchTestBrowser()));
afterAll(() => browser?.close());

const bundle = (contents, define = {}) =>
  buildSync({stdin: {contents, resolveDir: ROOT}, bundle: true, minify: true, write: false, define}).outputFiles[0]
    .text;

function siteOf(heading, script) {
  const page = `<!DOCTYPE html>\n<meta name="service-worker" content="./service-worker.js">
<script>${bundle('import "./components/tools/offline/register.ts"')}</script>
<body><div class="unit-switch"></div><h1>${heading}</h1>\n<script src="lesson.js"></script></body>\n</html>\n`;
  return folderOf({"index.html": page, "lesson.html": page, "lesson.js": `document.title =\n"${script}";\n`});
}

async function edition(heading, script = heading) {
  const folder = siteOf(heading, script);
  await makeOffline(folder);
  return contentsOf(folder);
}

/** With the worker of release 0.1.0, which stores whatever it is sent. */
function releasedEdition(heading) {
  const folder = siteOf(heading, heading);
  const files = Object.entries(hashFiles(folder)).map(([url, revision]) => ({url, revision}));
  const worker = `import {precacheAndRoute} from "workbox-precaching";
    precacheAndRoute(${JSON.stringify(files)}, {ignoreURLParametersMatching: [/./]});
    addEventListener("message", ({data}) => data === "take over" && skipWaiting());`;
  return {...contentsOf(folder), "service-worker.js": bundle(worker, {"process.env.NODE_ENV": '"production"'})};
}

/** A reader who has stored these files, from a host whose `files` can be changed. */
async function readerOf(files, headers = {"Cache-Control": "no-cache"}) {
  const host = {files, close: () => server.close().closeAllConnections()};
  const server = createServer(({url}, response) => {
    const path = new URL(url, "http://host").pathname.slice(1) || "index.html";
    const type = path.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(path in host.files ? 200 : 404, {"Content-Type": type, ...headers}).end(host.files[path]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const {port} = server.address();
  const page = await browser.newPage();
  onTestFinished(() => (host.close(), page.close()));
  const open = async (path = "lesson.html?v=1") => {
    await page.goto(`http://127.0.0.1:${port}/${path}`);
    return [await page.textContent("h1"), await page.title()];
  };
  await open("");
  await page.evaluate(() => navigator.serviceWorker.ready);
  await open("");
  await update(page);
  return {host, port, page, open};
}

/** Looks for a new edition, and waits until it is stored or given up. */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (registration.installing) await new Promise((resolve) => setTimeout(resolve, 20));
    return registration.waiting ? "stored" : "none";
  });

/** The new edition is offered, or taken at once if the browser had already found it. */
async function takeNewEdition(page) {
  await page.reload({waitUntil: "commit"});
  const [offer, second] = [page.getByText("New edition: reload"), page.getByRole("heading", {name: "two"})];
  await offer.or(second).waitFor();
  if (await offer.isVisible()) await offer.click();
  await second.waitFor();
}

test.each([
  ["the old page", (one) => ({"lesson.html": one["lesson.html"]})],
  ["half a page", (_, two) => ({"lesson.html": two["lesson.html"].replace(/<script src[^]*/, "")})],
  ["the old script", (one) => ({"lesson.js": one["lesson.js"]})],
  ["the home page for a missing script", (_, two) => ({"lesson.js": two["index.html"]})],
])("a host that gives %s in mid-upload leaves the old edition whole, until it is done", async (_, unfinished) => {
  const [one, two] = [await edition("one"), await edition("two")];
  const {host, page, open} = await readerOf(one);
  host.files = {...two, ...unfinished(one, two)};
  expect(await update(page)).toBe("none");
  expect(await open()).toEqual(["one", "one"]);
  expect(await update(page)).toBe("none");

  host.files = two;
  await takeNewEdition(page);
  host.close();
  expect(await open()).toEqual(["two", "two"]);
});

test("a wrong file that release 0.1.0 stored is replaced, though the next edition does not change it", async () => {
  const {host, page, open} = await readerOf({...releasedEdition("one"), "lesson.js": 'document.title = "stale"'});
  expect(await open()).toEqual(["one", "stale"]);
  host.files = await edition("two", "one");
  await takeNewEdition(page);
  host.close();
  expect(await open()).toEqual(["two", "one"]);
});

test.each([
  ["turns line endings", (text) => text.replaceAll("\n", "\r\n")],
  ["adds a script to each page", (text) => text.replace("</body>", "<script>0</script></body>")],
])("a host that %s still gives new editions, and offline use", async (_, alter) => {
  const altered = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [path, alter(text)]));
  const {host, page, open} = await readerOf(altered(await edition("one")));
  host.files = altered(await edition("two"));
  await takeNewEdition(page);
  host.close();
  expect(await open()).toEqual(["two", "two"]);
});

test("a page that was altered when it was stored gives way to the host's, but not to another edition's", async () => {
  const one = await edition("one");
  const {host, open} = await readerOf({...one, "lesson.html": one["lesson.html"].replace(">one<", ">altered<")});
  host.files = one;
  expect(await open()).toEqual(["one", "one"]);
  host.files = {...one, "lesson.html": (await edition("two"))["lesson.html"]};
  expect(await open()).toEqual(["altered", "one"]);
});

test("the book stays while its port is silent, and gives way to another program there", async () => {
  const {host, port, page, open} = await readerOf(await edition("one"));
  host.close();
  await open();
  await page.waitForLoadState("networkidle");
  expect(await open()).toEqual(["one", "one"]);

  const other = createServer((_, response) => response.setHeader("Content-Type", "text/html").end("<h1>other</h1>"));
  onTestFinished(() => other.close().closeAllConnections());
  await page.goto("about:blank");
  await once(other.listen(port, "127.0.0.1"), "listening");
  await page.goto(`http://127.0.0.1:${port}/`, {waitUntil: "commit"});
  await expect.poll(() => page.textContent("h1")).toBe("other");
});

test("the preview shows through a book that release 0.1.0 served on its port, and saved work stays", async () => {
  // As that release served them, which lets the browser's ordinary cache keep them too.
  const {host, port, page} = await readerOf(releasedEdition("one"), {"Last-Modified": new Date(0).toUTCString()});
  await page.evaluate(() => localStorage.setItem("loadpath.cases", "mine"));
  await page.goto("about:blank");
  host.close();

  const args = ["preview", "--no-open", "--host", "127.0.0.1", "--port", String(port)];
  const preview = await startFramework(args, ["ignore", "pipe", "inherit"]);
  onTestFinished(() => void preview.kill());
  await once(preview.stdout, "data");
  await page.goto(`http://127.0.0.1:${port}/#top`, {waitUntil: "commit"});
  await page.locator("#observablehq-main").waitFor({timeout: 120_000});
  const left = await page.evaluate(async () => [
    localStorage.getItem("loadpath.cases"),
    await caches.keys(),
    await navigator.serviceWorker.getRegistrations(),
  ]);
  expect(left).toEqual(["mine", [], []]);
});
