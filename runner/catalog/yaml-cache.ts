// Every command reads every manifest, and parsing them all would take a quarter of a cold check.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as z from "zod";
import { buildFolder } from "../base/installation.ts";
import { writeWhole } from "../base/write-files.ts";
import { parseYaml } from "./pack-file.ts";

const MOST_KEPT = 1000;

/** Validated files by their whole text, so never out of date. They lie with the build whose schema passed them. */
export class YamlCache<Value> {
  readonly #name: string;
  readonly #schema: z.ZodType<Value>;
  #known: Map<string, Value> | undefined;
  #hasGrown = false;

  constructor(name: string, schema: z.ZodType<Value>) {
    this.#name = name;
    this.#schema = schema;
  }

  parse(path: string, text: string): Value {
    this.#known ??= this.#load();
    const value = this.#known.get(text) ?? parseYaml(path, text, this.#schema);
    if (!this.#known.has(text) && !this.#hasGrown) {
      this.#hasGrown = true;
      process.on("exit", () => this.#save());
    }
    this.#known.set(text, value);
    return value;
  }

  #path(): string {
    return join(buildFolder(), `${this.#name}.json`);
  }

  #load(): Map<string, Value> {
    try {
      return new Map(JSON.parse(readFileSync(this.#path(), "utf8")));
    } catch {
      return new Map();
    }
  }

  #save(): void {
    try {
      writeWhole(this.#path(), JSON.stringify([...(this.#known ?? [])].slice(-MOST_KEPT)));
    } catch {
      // The next command is only slower.
    }
  }
}
