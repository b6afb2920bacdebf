import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "scripts/**/*.test.ts"],
    // Some tests start processes, which is slow on a busy machine.
    testTimeout: 60_000,
  },
});
