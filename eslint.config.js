import js from "@eslint/js";
import {defineConfig} from "eslint/config";
import tseslint from "typescript-eslint";
import {oneWayImports} from "./scripts/layers.js";

// They stay for pages written against release 0.1.0.
const released = [
  {
    group: ["**/expression.js"],
    importNames: ["expr", "rule", "sumOf"],
    message: "Use formula and ruleIn, which know units.",
  },
  {group: ["**/format.js"], importNames: ["quantity"], message: "Use amount, in words."},
];

const mayNotImport = (folders, group, message) => ({
  files: folders.map((folder) => `${folder}/**`),
  rules: {"no-restricted-imports": ["error", {patterns: [{group, message}, ...released]}]},
});

export default defineConfig(
  {ignores: ["dist", "lib", ".look", "src/.observablehq", "src/components", "src/engine", "src/data"]},
  js.configs.recommended,
  tseslint.configs.strict,
  {files: ["**/*.js"], languageOptions: {globals: {process: "readonly", console: "readonly", URL: "readonly"}}},
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: {"@typescript-eslint/explicit-function-return-type": ["error", {allowExpressions: true}]},
  },
  {rules: {eqeqeq: "error", "max-lines": ["error", {max: 400, skipBlankLines: true, skipComments: true}]}},
  {
    files: ["data/**", "engine/**", "components/**", "cli/**"],
    plugins: {loadpath: {rules: {"one-way-imports": oneWayImports}}},
    rules: {"loadpath/one-way-imports": "error"},
  },
  {
    files: ["data/**", "engine/**", "components/**", "cli/**"],
    rules: {"max-depth": ["error", 3]},
  },
  mayNotImport(["data", "engine"], ["node:*", "npm:*"], "The engine runs both in Node and in a page."),
  mayNotImport(["components"], ["node:*"], "Components run in a page."),
  mayNotImport(["cli"], ["npm:*"], "The command runs in Node."),
  {
    files: ["engine/**", "data/**"],
    rules: {"no-restricted-globals": ["error", "window", "document", "localStorage", "fetch", "process"]},
  },
);
