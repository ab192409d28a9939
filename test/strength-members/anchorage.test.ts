import {expect, test} from "vitest";
import {hookShape} from "../../components/concrete/bent-bar.js";
import {numberedBars} from "../../data/concrete/bars.js";
import {hookKinds} from "../../data/strength-members/detailing.js";
import {crackControlSpacing} from "../../engine/concrete/aci/placement.js";
import {aciBarPlacement, aciStandardHook, barAnchorage} from "../../engine/strength-members/calculators.js";
import {expectClose} from "../support/numbers.js";
import {failures} from "./cases.js";

// fy/√f′c = 1200 and db = 1 in, with a confinement of 2, so the plain straight length is 45 in.
const bar = {bar: "#8", fc: 2500, fy: 60_000, cover: 1.5, spacing: 5};

test.each([
  ["straight", "318-19", {}, 45],
  ["straight", "318-19", {cover: 4, spacing: 12}, 36],
  ["straight", "318-19", {position: "top", coating: "epoxy"}, 45 * 1.7],
  ["straight", "318-14", {coating: "epoxy", cover: 3, spacing: 7}, 36 * 1.2],
  ["straight", "318-14", {fy: 80_000}, 60],
  ["straight", "318-19", {fy: 80_000}, 60 * 1.15],
  ["straight", "318-14", {concrete: "lightweight"}, 60],
  ["straight", "318-99", {concrete: "lightweight"}, 45 * 1.3],
  ["straight", "318-14", {fc: 14_400}, 22.5],
  ["straight", "318-14", {usedShare: 0.2}, 12],
  ["straight", "318-14", {fy: 40_000, stirrup: "#4", count: 4}, 24],
  ["straight", "318-99", {fy: 40_000, stirrup: "#4", count: 4}, 60 / (2 + 1 / 3)],
  ["hooked", "318-99", {}, 24],
  ["hooked", "318-14", {sideCover: 2.5, hookTies: "confined"}, 24 * 0.56],
  ["hooked", "318-14", {sideCover: 2.5, tailCover: 1.5, end: "hook-90"}, 24],
  ["hooked", "318-14", {sideCover: 2.5, tailCover: 1.5, end: "hook-180"}, 24 * 0.7],
  ["hooked", "318-14", {usedShare: 0.3}, 8],
  ["hooked", "318-99", {usedShare: 0.3}, 8],
  ["hooked", "318-14", {usedShare: 0.3, bar: "#4"}, 6],
  ["hooked", "318-19", {fc: 10_000, fy: 40_000, hookTies: "confined", sideCover: 6}, 8],
  ["hooked", "318-19", {usedShare: 0.3}, (1200 / 55) * 2 * (23 / 30)],
  ["hooked", "318-19", {spacing: 6, sideCover: 2.5, hookPlace: "core"}, (1200 / 55) * (23 / 30)],
  ["hooked", "318-19", {fc: 6400, fy: 80_000, hookTies: "confined", sideCover: 6}, 1000 / 55],
  ["compression", "318-14", {fc: 6400}, 18],
  ["compression", "318-14", {concrete: "lightweight"}, 32],
  ["compression", "318-99", {concrete: "lightweight"}, 24],
  ["lapB", "318-14", {usedShare: 0.5}, 45 * 1.3],
  ["lapB", "318-14", {bar: "#3", fc: 6400}, 12],
  ["lapB", "318-99", {bar: "#3", fc: 6400}, 12 * 1.3],
  ["compressionLap", "318-14", {}, 40],
  ["compressionLap", "318-19", {fc: 4000, fy: 80_000}, 48],
])("%s under %s with %o is %d in", (output, edition, changes, expected) => {
  expectClose(barAnchorage.run({...bar, edition, ...changes}).outputs[output], expected);
});

test("the short table takes the casting-position factor, which the slides misprint", () => {
  expectClose(barAnchorage.run({edition: "318-14", bar: "#6", position: "top"}).outputs.simplified, 37.0, 1e-3);
});

test("318-19 asks close Grade 80 bars for a transverse steel index of half a diameter", () => {
  const close = {...bar, fy: 80_000, embedment: 100};
  expect(failures(barAnchorage.run(close))).toEqual(["Strong bars set close have stirrups"]);
  for (const cure of [{spacing: 6}, {stirrup: "#4"}, {edition: "318-14"}])
    expect(failures(barAnchorage.run({...close, ...cure}))).toEqual([]);
});

test("bars above #11 have no lap", () => {
  const {outputs, warnings} = barAnchorage.run({bar: "#14"});
  expect([outputs.lapA, outputs.lapB, outputs.compressionLap]).toEqual([null, null, null]);
  expect(warnings.join()).toMatch(/may not be lapped/);
});

test("a hook's room and length agree with the shape that is drawn", () => {
  for (const [kind, {angle}] of Object.entries(hookKinds))
    for (const size of ["#3", "#5", "#8"]) {
      const {bendDiameter, extension, height, extra} = aciStandardHook.run({kind, bar: size}).outputs;
      const {diameter} = numberedBars[size];
      const {extent, outline} = hookShape({diameter, bendDiameter, angle, tail: extension, lead: 20});
      expectClose(height, extent.top - extent.bottom, 1e-3);
      const perimeter = outline.reduce(
        (sum, [x, y], index) => sum + Math.hypot(x - outline.at(index - 1)[0], y - outline.at(index - 1)[1]),
        0,
      );
      expectClose(extent.right + extra, perimeter / 2 - diameter, 1e-3);
    }
});

test("crack spacing is 10 in for Grade 60 under 2 in of cover, and follows a calculated stress", () => {
  const spacing = (edition, more) => crackControlSpacing({edition, fy: 60_000, clearCover: 2, ...more}).value;
  for (const edition of ["318-99", "318-14", "318-19"]) expectClose(spacing(edition), 10);
  expectClose(spacing("318-99", {steelStress: 30_000}), 540 / 30 - 5);
  expectClose(spacing("318-19", {steelStress: 30_000}), 15);
  expectClose(spacing("318-19", {clearCover: 0.75}), 12);
});

test("bars just fit in the least width, and a main bar's own cover can govern", () => {
  const {leastWidth} = aciBarPlacement.run({bar: "#9", count: 3}).outputs;
  expectClose(leastWidth, 2 * 1.875 + 5 * 1.128);
  expect(failures(aciBarPlacement.run({bar: "#9", count: 3, width: leastWidth}))).toEqual([]);
  expect(failures(aciBarPlacement.run({bar: "#9", count: 3, width: leastWidth - 0.01}))).toHaveLength(1);
  expect(aciBarPlacement.run({exposure: "weather"}).outputs.clearCover).toBe(2);
});

test.each([
  [{cover: 0.25}, "Cover to the bar", 0.75],
  [{cover: 1, stirrup: "#4"}, "Cover to the bar", 0.75 + 0.5],
  [{cover: 1, bar: "#14"}, "Cover to the bar", 1.5],
  [{end: "hook-90", sideCover: 0.5}, "Cover to the hook", 0.75],
  [{end: "hook-180", tailCover: 0.5}, "Cover to the hook", 0.75],
  [{spacing: 1.5}, "Concrete can pass between the bars", 1],
  [{spacing: 2.5, bar: "#11"}, "Concrete can pass between the bars", 1.41],
])("however long it is, a bar with %o fails “%s”, which needs %d in", (given, name, least) => {
  const result = barAnchorage.run({...given, embedment: 300});
  expect([failures(result), result.checks[0].demand]).toEqual([[name], least]);
});
