import { defineConfig } from "vitest/config";

const FAULT_TESTS = "apps/server/test/faults/*.test.ts";

const SHARED = {
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 10_000, interval: 20 } },
  isolate: false,
  setupFiles: ["test-support/fresh-modules.ts"],
};

export default defineConfig({
  test: {
    globalSetup: "test-support/global-setup.ts",
    projects: [
      {
        test: {
          ...SHARED,
          name: "main",
          include: ["{packages,apps,examples}/*/test/**/*.test.ts", "test/*.test.ts"],
          exclude: [FAULT_TESTS],
        },
      },
      {
        test: {
          ...SHARED,
          name: "fetch",
          include: ["packages/auth/test/edges/http/*.test.ts", "packages/auth/test/parts/{events,guard}.test.ts"],
          provide: { shell: "fetch" },
        },
      },
      // These check deadlines against real processes, so they run last and alone.
      {
        test: {
          ...SHARED,
          name: "faults",
          include: [FAULT_TESTS],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
    maxWorkers: "100%",
  },
});
