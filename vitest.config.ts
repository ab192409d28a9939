import {availableParallelism} from "node:os";
import {defineConfig} from "vitest/config";

export default defineConfig({
  test: {
    // The default leaves a core free, which on two cores is half the machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**", "test/package/**"],
          // The engine is pure, so each worker loads it once.
          isolate: false,
          setupFiles: ["test/support/seed.ts"],
          testTimeout: 120_000,
        },
      },
      {
        test: {
          name: "browser",
          include: ["test/browser/**/*.test.ts"],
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
