import { prepareBuild } from "./build-cache.js";
import { installIfNeeded } from "./install.js";
import { runBundle } from "./run-bundle.js";

try {
  // npm moves to the package's folder, but paths mean what they meant where the user typed them.
  const { npm_lifecycle_script: script = "", INIT_CWD } = process.env;
  if (script.startsWith("node runner/launch/kata.cjs") && INIT_CWD) process.chdir(INIT_CWD);
  // pnpm passes on the "--" that npm needs, after which no option would count as one.
  if (process.argv[2] === "--") process.argv.splice(2, 1);
  installIfNeeded("runtime");
  runBundle(await prepareBuild());
} catch (error) {
  console.error(`kata could not start: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 2;
}
