import {ESLint} from "eslint";
import {expect, test} from "vitest";

const eslint = new ESLint();

async function refusals(filePath, code) {
  const [{messages}] = await eslint.lintText(code, {filePath});
  return messages.filter(({ruleId}) => ruleId === "loadpath/one-way-imports").map(({message}) => message);
}

test.each([
  ["components/views/a.ts", 'import "../lesson/lesson.js";', "components/views may not import components/lesson"],
  ["components/core/a.ts", 'void import("../tools/study/workspace.js");', "may not import components/tools/study"],
  ["engine/strength/a.ts", 'export * from "../strength-members/footing.js";', "engine/strength-members"],
  ["engine/detailing/a.ts", 'export type {A} from "../working-stress/design.js";', "engine/working-stress"],
  ["engine/concrete/aci/a.ts", 'import "../allowable/shear.js";', "engine/concrete/allowable"],
  ["engine/structures/wall/a.ts", 'import "../floor/slab.js";', "engine/structures/floor"],
  ["engine/plates/a.ts", 'import "../structures/wall/base.js";', "engine/structures/wall"],
  ["engine/earth/a.ts", 'export type A = import("../tools/study/studies.js").Study;', "engine/tools/study"],
  ["engine/mine/a.ts", 'import "../yours/b.js";', "engine/mine may not import engine/yours"],
  ["components/earth/a.ts", 'import "../beams/b.js";', "components/earth may not import components/beams"],
  ["components/earth/a.ts", 'import "../../cli/usage.js";', "may not import cli"],
  ["cli/a.ts", 'import "../components/core/store.js";', "components/core"],
  ["data/earth/a.ts", 'import "../../scripts/paths.js";', "data may not import scripts"],
])("%s may not %s", async (file, code, message) => {
  expect(await refusals(file, code)).toEqual([expect.stringContaining(message)]);
});

test("a new subject may use any of the book's, with no change to the layers", async () => {
  expect(await refusals("engine/mine/a.ts", 'import "../structures/wall/stem.js"; import "./b.js";')).toEqual([]);
  expect(
    await refusals("components/mine/a.ts", 'import "../earth/plane-wedge.js"; import "../../engine/mine/a.js";'),
  ).toEqual([]);
});
