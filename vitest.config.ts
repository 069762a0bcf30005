import { defineConfig } from "vitest/config";

// Dates and numbers follow the computer's region, so the tests' processes are all given the same one.
process.env.LC_ALL = "en_GB.UTF-8";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: "tests/support/global-setup.ts",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
