import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["runner/tests/**/*.test.ts"],
    globalSetup: "runner/tests/build-once.ts",
    // Time-outs only end a hung test. Speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000, interval: 25 } },
    maxWorkers: 2,
    // Test files share a process, and so load the runner's modules and make each assignment only once.
    isolate: false,
  },
});
