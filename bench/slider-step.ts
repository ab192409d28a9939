// The cost of a frame while a slider is dragged, where on the page it is dearest.
import type {Page} from "playwright-core";
import {at} from "../engine/core/numeric.js";
import {settle} from "../scripts/audit.js";
import {dragPlanner, moveThrough, type Drag} from "./drag.js";
import {stopwatchFor, type Stopwatch} from "./main-thread.js";
import {median, type Measurement} from "./measurement.js";

const LIMIT = 4;
const SLIDERS_TRIED = 3;
/** The search for the dearest place hurries across, in this many frames. */
const SEARCH_FRAMES = 8;
/** A few timings can be a quarter out, and so can the search. The nearer a page is to the limit, the more it gets. */
const STAGES = [
  {places: 1, rounds: 2, enoughBelow: 2.8},
  {places: 3, rounds: 3, enoughBelow: 3.2},
  {places: 1, rounds: 15, enoughBelow: Infinity},
];

interface Place {
  readonly screen: number;
  readonly drag: Drag;
  /** The ms of a frame, and of the reference, in each timing so far. */
  readonly rounds: {readonly bare: number; readonly step: number}[];
}

async function showScreen(page: Page, screen: number): Promise<void> {
  await page.evaluate(async (screen) => {
    scrollTo(0, screen * innerHeight);
    // One frame tells the views that they are on screen, and the next paints them.
    for (let frame = 0; frame < 2; frame++) await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  }, screen);
}

async function hurriedFrame(time: Stopwatch, drag: Drag): Promise<number> {
  const stride = Math.ceil((drag.values.length - 1) / SEARCH_FRAMES);
  const values = drag.values.filter((_, index) => index % stride === 0);
  await moveThrough(drag, values.slice(0, 1));
  const busy = await time(() => moveThrough(drag, values.slice(1)));
  await moveThrough(drag, [drag.start]);
  return busy / (values.length - 1);
}

/** Tries the first few sliders at the top of the page, and the dearest of them on every later screen. Dearest first. */
async function rankPlaces(page: Page, time: Stopwatch): Promise<Place[]> {
  const dragsOnShow = dragPlanner(page);
  const screens = await page.evaluate(() => Math.ceil(document.body.scrollHeight / innerHeight));
  const trials: (Place & {cost: number})[] = [];
  for (let screen = 0; screen < screens; screen++) {
    await showScreen(page, screen);
    const drags = await dragsOnShow(SLIDERS_TRIED);
    // A page's second lesson brings sliders of its own.
    const known = trials.find(({drag}) => drags.includes(drag));
    for (const drag of known ? [known.drag] : drags)
      trials.push({screen, drag, rounds: [], cost: await hurriedFrame(time, drag)});
    trials.sort((a, b) => b.cost - a.cost);
  }
  return trials;
}

const ratioOf = ({rounds}: Place): number => median(rounds.map(({bare, step}) => step / bare));

export async function sliderStep(name: string, page: Page, bareChart: () => Promise<number>): Promise<Measurement> {
  const time = await stopwatchFor(page);
  const timeRounds = async ({screen, drag, rounds}: Place, count: number): Promise<void> => {
    const [first, rest] = [drag.values.slice(0, 1), drag.values.slice(1)];
    await showScreen(page, screen);
    while (rounds.length < count) {
      // Every pass runs the same way, since one that turned back would meet what the last had just computed.
      await moveThrough(drag, first);
      await settle(page);
      // A machine's speed drifts, so each timing has its own reference, taken just before it.
      const bare = await bareChart();
      rounds.push({bare, step: (await time(() => moveThrough(drag, rest))) / rest.length});
    }
    await moveThrough(drag, [drag.start]);
  };

  let places = await rankPlaces(page, time);
  if (places.length === 0) throw new Error(`${name} has no slider that can be dragged`);
  for (const stage of STAGES) {
    const timed = places.slice(0, stage.places);
    for (const place of timed) await timeRounds(place, stage.rounds);
    places = [...timed.sort((a, b) => ratioOf(b) - ratioOf(a)), ...places.slice(stage.places)];
    if (ratioOf(at(places, 0)) < stage.enoughBelow) break;
  }

  const worst = at(places, 0);
  const {screen, drag, rounds} = worst;
  const [bare, step] = [median(rounds.map(({bare}) => bare)), median(rounds.map(({step}) => step))];
  const where = `${drag.name} in ${drag.values.length - 1} frames, screen ${screen + 1}`;
  return {
    name: `${name}: slider step`,
    value: ratioOf(worst),
    unit: "×",
    limit: LIMIT,
    note: `${step.toFixed(1)} ms against ${bare.toFixed(1)} ms; ${where}`,
  };
}
