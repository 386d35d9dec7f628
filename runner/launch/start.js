import { prepareBuild } from "./build-cache.js";
import { installIfNeeded } from "./install.js";
import { runBundle } from "./run-bundle.js";

try {
  // npm moves to the package's folder, but paths mean what they meant where the user typed them.
  if (process.env.npm_lifecycle_script === "node runner/launch/kata.cjs" && process.env.INIT_CWD) {
    process.chdir(process.env.INIT_CWD);
  }
  installIfNeeded("runtime");
  runBundle(await prepareBuild());
} catch (error) {
  console.error(`kata could not start: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 2;
}
