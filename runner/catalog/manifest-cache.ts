// Every command reads every manifest, and parsing them all would take a quarter of a cold check.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildFolder } from "../base/installation.ts";
import { writeWhole } from "../base/write-files.ts";

const MOST_KEPT = 1000;

/** Validated manifests by their whole text, so never out of date. They lie with the build whose schema passed them. */
export class ManifestCache<Manifest> {
  readonly #known = new Map<string, Manifest>();
  #hasGrown = false;

  constructor() {
    try {
      this.#known = new Map(JSON.parse(readFileSync(pathOfCache(), "utf8")));
    } catch {
      // It is made again.
    }
  }

  read(text: string, parse: () => Manifest): Manifest {
    const known = this.#known.get(text);
    if (known) return known;
    const manifest = parse();
    this.#known.set(text, manifest);
    this.#hasGrown = true;
    return manifest;
  }

  save(): void {
    try {
      if (this.#hasGrown) writeWhole(pathOfCache(), JSON.stringify([...this.#known].slice(-MOST_KEPT)));
    } catch {
      // The next command is only slower.
    }
  }
}

function pathOfCache(): string {
  return join(buildFolder(), "manifests.json");
}
