import { existsSync } from "node:fs";
import { defineConfig } from "vitest/config";

const runnerTests = defineConfig({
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

/** A learner who types "npx vitest" here means their own checks. "npm test" names a path in runner/. */
async function chooseConfig() {
  if (process.argv.slice(2).some((word) => /(^|[\\/])runner([\\/]|$)/.test(word))) return runnerTests;
  const workspace = new URL("workspace/vitest.config.mjs", import.meta.url);
  if (!existsSync(workspace)) {
    console.error(
      "These are the runner's own tests. For an exercise's checks, run npx vitest in your workspace.",
    );
    return runnerTests;
  }
  console.error("These are the checks in workspace/. For the runner's own tests, run npm test.");
  return (await import(workspace.href)).default;
}

export default defineConfig(chooseConfig);
