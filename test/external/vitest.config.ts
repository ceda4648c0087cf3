// The tests that need programs other than Node.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/external/**/*.test.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
