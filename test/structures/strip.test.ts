import fc from "fast-check";
import {expect, test} from "vitest";
import {Sheet} from "../../engine/core/sheet.js";
import {methodOf} from "../../engine/structures/shared/basis.js";
import {usageOf} from "../../engine/structures/shared/member.js";
import {bendingUse, forceTerms, writeSection} from "../../engine/structures/shared/strip.js";
import {between, expectClose} from "../support/numbers.js";

test("a search and the written steps find a strip equally hard bent", () => {
  const basis = fc.record({
    method: fc.constantFrom("working-stress", "strength"),
    edition: fc.constantFrom("318-99", "318-14", "318-19"),
    barSeries: fc.constantFrom("us", "metric", "csa"),
    fc: between(2500, 6000),
    fy: between(40_000, 80_000),
  });
  const forces = fc.record({moment: between(0, 60), thrust: fc.oneof(fc.constant(0), between(-15, 60))});
  fc.assert(
    fc.property(basis, between(7, 24), fc.nat(), forces, (given, thickness, index, pair) => {
      const method = methodOf(new Sheet(), given, "neh-6");
      const [strip, bars] = [{thickness, cover: 2, exposed: false}, method.layouts[index % method.layouts.length]];
      const written = usageOf((sheet) =>
        method.writeBending(sheet, writeSection(sheet, strip, bars), forceTerms(method, pair)),
      );
      const searched = bendingUse(method, strip, bars, pair);
      if (written === Infinity) expect(searched).toBe(Infinity);
      else expectClose(searched, written, 1e-7);
    }),
    {numRuns: 300},
  );
});
