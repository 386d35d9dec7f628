import type { Exercise } from "../../catalog/schemas.ts";
import type { Module } from "../../sandbox/protocol/protocol.ts";

/** As under Vitest, the value is the default export, and each of an object's fields is exported by its name. */
function codeOf(json: string): string {
  const value: unknown = JSON.parse(json);
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  const fields = (isRecord ? Object.keys(value) : [])
    .filter((key) => key !== "default" && /^[A-Za-z_$][\w$]*$/.test(key))
    .map((key, at) => `const field${at} = data.${key}; export { field${at} as ${key} };`);
  return [`const data = JSON.parse(${JSON.stringify(json)}); export default data;`, ...fields].join("\n");
}

export function dataModules({ data, hiddenData }: Exercise): Module[] {
  return Object.entries({ ...data, ...hiddenData }).map(([name, json]) => ({
    name: `./${name}`,
    code: codeOf(json),
    role: "given",
    imports: [],
    checks: [],
  }));
}
