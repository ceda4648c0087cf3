import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/external/**"],
    // The source keeps no state between databases, so test files can share one loaded copy of it.
    isolate: false,
    // The default leaves a core free, which on a machine with two doubles the time.
    maxWorkers: "100%",
    // The programs that tests start must leave the user's cache alone.
    env: { PERILUNE_CACHE: "off" },
    testTimeout: 60_000,
  },
});
