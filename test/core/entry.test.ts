import {expect, test} from "vitest";
import {siUnitOf} from "../../data/units.js";
import {readEntry, writeEntry} from "../../engine/core/entry.js";
import {feetAndInches, formatNumber, fraction} from "../../engine/core/format.js";
import {conversionFactor} from "../../engine/core/units.js";
import {expectClose} from "../support/numbers.js";

test.each([
  [`12'-6"`, "ft", 12.5],
  [`12′ 6 1/2″`, "in", 150.5],
  ["12 ft 6 in", "ft", 12.5],
  [`-1'6`, "ft", -1.5],
  [`6"`, "ft", 0.5],
  ["3/4", "in", 0.75],
  ["1 1/2", "in", 1.5],
  ["1-1/2 in", "in", 1.5],
  ["1½", "in", 1.5],
  ["99°30'", "°", 99.5],
  ["99°-30'", "°", 99.5],
  [`−26°30'36"`, "°", -26.51],
  ["30 deg", "°", 30],
  ["3,000", "psi", 3000],
  ["1,234,567.5", "lb", 1234567.5],
  ["4 ksi", "psi", 4000],
  ["2e3", "psi", 2000],
  [" .5 ", "", 0.5],
  ["3.048 m", "ft", 10],
  ["25.4mm", "in", 1],
  ["2%", "", 0.02],
  ["24 kip-in", "kip·ft", 2],
  ["100 lbs per cu ft", "pcf", 100],
  ["2 k/ft", "lb/ft", 2000],
  ["3,6", "ft", 3.6],
  ["0,125", "ft", 0.125],
  ["1.234,5", "lb", 1234.5],
  ["3 kipf", "lb", 3000],
  ["1.5 tsf", "psf", 3000],
  ["2 tons/sq ft", "psf", 4000],
  ["2 tonf/ft2", "psf", 4000],
  ["1/2°", "°", 0.5],
  ["33 1/2", "°", 33.5],
])("%s is read in %s", (text, unit, value) => expectClose(readEntry(text, unit), value, 1e-13, 0));

test.each([
  ["", /empty/],
  ["abc", /not a number/],
  ["1,23,456", /commas/],
  ["1/0", /zero/],
  ["4 ksi", /does not convert to ft/],
  ["4 tons", /unknown unit/],
  ["4 cubits", /unknown unit/],
  [`5'-13"`, /12 or more/],
  ["1e999", /too large/],
  ["1.2.3", /single number/],
  ["12 6", /single number/],
  ["12-6", /single number/],
  ["0x10", /unknown unit/],
])("%j is refused with its reason", (text, reason) => expect(() => readEntry(text, "ft")).toThrow(reason));

// NIST SP 811, appendix B.8.
test.each([
  ["lb", "N", 4.448222],
  ["psi", "kPa", 6.894757],
  ["psf", "Pa", 47.88026],
  ["lb·ft", "N·m", 1.355818],
  ["lb/ft", "N/m", 14.5939],
  ["in⁴", "cm⁴", 41.62314],
  ["yd³", "m³", 0.7645549],
  ["lbm/ft", "kg/m", 1.488164],
  ["t/m3", "kN/m³", 9.80665],
  ["t/m²", "kPa", 9.80665],
  ["ton/m2", "kPa", 9.80665],
  ["tonf", "kN", 9.80665],
  ["tm", "kN·m", 9.80665],
  ["tsf", "kPa", 95.76052],
  ["MN", "kip", 224.8089],
  ["MNm", "kN·m", 1000],
])("%s converts to %s", (from, to, factor) => expectClose(conversionFactor(from, to), factor, 1e-6));

test("every unit converts to its SI partner", () => {
  expect(Object.entries(siUnitOf).filter(([us, si]) => !(conversionFactor(us, si) > 0))).toEqual([]);
});

test("a stored value comes back unrounded", () => {
  expect(writeEntry(readEntry("3.6 m", "ft"), "ft", "SI")).toBe("3.6");
  expect(writeEntry(12.3456789012, "ft", "US")).toBe("12.3456789012");
  expect(writeEntry(readEntry(`12'-7"`, "ft"), "ft", "US")).toBe(`12'-7"`);
  expect(writeEntry(readEntry("-26°34'", "°"), "°", "SI")).toBe("-26°34'");
});

test("numbers are formatted for reading", () => {
  expect([12345.6, 0.271, -2.5, 999.96, 1e-14].map((value) => formatNumber(value))).toEqual([
    "12,346",
    "0.271",
    "−2.5",
    "1,000",
    "0",
  ]);
  expect([feetAndInches(3.75), fraction(1.125)]).toEqual(["3′-9″", "1 1/8"]);
});
