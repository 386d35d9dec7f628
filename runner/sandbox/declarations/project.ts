import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { dependencyFolder, packageRoot, resolveDependency } from "../../base/installation.ts";

const LANGUAGE_TARGET = "es2023";

/** The tsconfig of both the judge and a workspace, so that an editor shows the errors that the judge reports. */
export function tsconfigFor(typesFolder: string, include: readonly string[]): string {
  const compilerOptions = {
    strict: true,
    target: LANGUAGE_TARGET,
    lib: [LANGUAGE_TARGET],
    module: "preserve",
    moduleResolution: "bundler",
    moduleDetection: "force",
    allowImportingTsExtensions: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    paths: {
      vitest: [`${typesFolder}/vitest.d.ts`],
      "kata/properties": [`${typesFolder}/properties.d.ts`],
      "kata/types": [`${typesFolder}/types.d.ts`],
      "@vitest/spy": [`${typesFolder}/spy/index.d.ts`],
      "@vitest/spy/optional-types.js": [`${typesFolder}/disposable.d.ts`],
      "fast-check": [`${typesFolder}/fast-check.d.ts`],
      "expect-type": [`${typesFolder}/expect-type/index.d.ts`],
    },
  };
  return `${JSON.stringify({ compilerOptions, files: [`${typesFolder}/globals.d.ts`], include }, null, 2)}\n`;
}

/** Says that three of fast-check's classes are covariant, which the compiler would work out anew for every answer. */
export function withVariances(path: string, text: string): string {
  return path === "fast-check.d.ts"
    ? text.replace(/(?<=class (Arbitrary|Stream|Value)<)T>/g, "out T>")
    : text;
}

/** The contents of the types folder, by relative path. */
export function declarationFiles(): [path: string, text: string][] {
  const from = (folder: string, prefix = ""): [string, string][] =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".d.ts"))
      .map((name) => [prefix + name, readFileSync(join(folder, name), "utf8")]);
  return [
    ...from(join(packageRoot(), "runner", "sandbox", "declarations")),
    ...from(join(dependencyFolder("fast-check"), "lib")),
    ...from(dirname(resolveDependency("@vitest/spy")), "spy/"),
    ...from(join(dependencyFolder("expect-type"), "dist"), "expect-type/"),
  ];
}
