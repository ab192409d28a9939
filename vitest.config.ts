import {availableParallelism} from "node:os";
import {fileURLToPath} from "node:url";
import {defineConfig} from "vitest/config";

const noReleasedText = {
  find: "./released-text.js",
  replacement: fileURLToPath(new URL("test/support/no-released-text.ts", import.meta.url)),
};

export default defineConfig({
  test: {
    // The default leaves a core free, which on two cores is half the machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        resolve: {alias: [noReleasedText]},
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**", "test/lessons/**", "test/package/**"],
          // The engine is pure, so each worker loads it once.
          isolate: false,
          setupFiles: ["test/support/seed.ts"],
          testTimeout: 120_000,
        },
      },
      {
        resolve: {alias: [{find: /^npm:/, replacement: ""}, noReleasedText]},
        test: {
          name: "lessons",
          include: ["test/lessons/**/*.test.ts"],
          setupFiles: ["test/lessons/window.ts"],
          testTimeout: 120_000,
        },
      },
      {
        test: {
          name: "browser",
          include: ["test/browser/**/*.test.ts"],
          isolate: false,
          maxConcurrency: Math.max(2, Math.floor(availableParallelism() / 2)),
          globalSetup: ["test/support/built-site.ts"],
          testTimeout: 300_000,
          hookTimeout: 600_000,
          expect: {poll: {timeout: 20_000}},
        },
      },
      {test: {name: "package", include: ["test/package/**/*.test.ts"], testTimeout: 900_000, hookTimeout: 900_000}},
    ],
  },
});
