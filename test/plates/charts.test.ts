import {expect, test} from "vitest";
import {sheetChart} from "../../components/plates/charts.js";
import {plateChart} from "../../engine/plates/calculators.js";

test("each curve of a sheet is named by its point", () => {
  const {marks} = sheetChart.data({...plateChart.run({}), settings: {reach: "2"}});
  const [names] = marks((point) => point, {text: (_, {text}) => text});
  expect(names).toEqual(["x/a = 0", "x/a = 0.2", "x/a = 0.4", "x/a = 0.6", "x/a = 0.8", "x/a = 1"]);
});
