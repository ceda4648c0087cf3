// The tests that need programs other than Node.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/external/**/*.test.ts"],
    // The programs that tests start must leave the user's cache alone.
    env: { PERILUNE_CACHE: "off" },
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
