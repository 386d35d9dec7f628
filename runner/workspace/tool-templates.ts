// The text of the files that Vitest reads in a workspace.
import manifest from "../../package.json" with { type: "json" };
import { DEFAULT_SEED } from "../judge/index.ts";
import { VITEST_FOLDER } from "./layout.ts";

export const LIBRARIES = {
  "fast-check": manifest.dependencies["fast-check"],
  vitest: manifest.dependencies.vitest,
};
const INSTALL = `npm install --save-dev ${Object.entries(LIBRARIES)
  .map((library) => library.join("@"))
  .join(" ")}`;

export const CONFIG = `// "npx vitest run ID" runs an exercise's visible checks. This file is yours: an update keeps your edits.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

try {
  for (const name of ${JSON.stringify(Object.keys(LIBRARIES))}) createRequire(import.meta.url).resolve(\`\${name}/package.json\`);
} catch {
  console.error(\`The checks need two packages. In \${here(".")}, run: ${INSTALL}\`);
  process.exit(1);
}

if (!process.argv.includes("--typecheck")) {
  console.error("Vitest ignores types unless you add --typecheck. Only kata check gives the verdict.");
}

const include = ["*/*/*.test.ts"];
const debugging = process.env.VSCODE_INSPECTOR_OPTIONS || process.argv.some((arg) => arg.startsWith("--inspect"));

export default {
  root: here("."),
  // A node_modules folder here would hide the project above from npm.
  cacheDir: here("${VITEST_FOLDER}/cache"),
  resolve: { alias: { "kata/properties": here("${VITEST_FOLDER}/property-trial.ts") } },
  test: {
    include,
    typecheck: { include, ignoreSourceErrors: true },
    // A file may hold only type assertions.
    passWithNoTests: true,
    setupFiles: [here("${VITEST_FOLDER}/setup.ts")],
    globals: true,
    env: { TZ: "UTC" },
    testTimeout: debugging ? 0 : 30_000,
  },
};
`;

export const SETUP = `// Draws the same cases as the judge.
import { seedProperties } from "./property-settings.ts";

seedProperties(${DEFAULT_SEED});
`;
