// Makes real ES modules of compiled code, inside one context.
import { type Context, type Module as Linked, SourceTextModule, SyntheticModule } from "node:vm";
import { ANSWER_SCRIPT, type Module } from "../protocol/protocol.ts";
import type * as Inside from "../realm/running.ts";
import { bytecodeOf } from "../v8/compiled-checks.ts";
import { withoutCodeCache } from "../v8/memory.ts";

const MISSING_EXPORT = /^The requested module '(.*)' does not provide an export named '(.*)'$/s;

export class Linker {
  readonly #byName = new Map<string, Linked>();
  /** Node 20 frees its side of a module that only other modules refer to, and crashes on evaluating it. */
  readonly #imported: Linked[] = [];

  constructor(
    private readonly context: Context,
    private readonly inside: typeof Inside,
  ) {}

  /**
   * Runs none of the module. What it imports must have been linked before. As under Vitest, a name that the other
   * module does not export is undefined: it may be a type, or else it costs only the checks that use it.
   */
  async link(module: Module): Promise<Linked> {
    const missing: { from: string; name: string }[] = [];
    for (;;) {
      const linked = this.#compile(module);
      try {
        await linked.link((specifier, importer) => {
          // A padded module asks for the same specifier, and must get the real one.
          const names = missing.flatMap(({ from, name }) =>
            importer === linked && from === specifier ? name : [],
          );
          const found = this.#resolve(specifier, module, names);
          this.#imported.push(found);
          return found;
        });
        this.#byName.set(module.name, linked);
        return linked;
      } catch (error) {
        const [, from, name] = MISSING_EXPORT.exec((error as Error).message) ?? [];
        if (from === undefined || name === undefined) throw error;
        if (missing.some((one) => one.from === from && one.name === name)) throw error;
        missing.push({ from, name });
      }
    }
  }

  /** The rules keep `import.meta` from answers, so the judge's hooks there take no name that an answer could want. */
  #compile({ code, role }: Module): SourceTextModule {
    const options = {
      context: this.context,
      identifier: role === "answer" ? ANSWER_SCRIPT : "checks.js",
      initializeImportMeta: (meta: object) => this.inside.addHooks(meta),
      lineOffset: -1,
    };
    // The first line has the hooks added at once, and not in a call that may be short of stack.
    const source = `import.meta;\n${code}\n;import.meta.loaded();`;
    const cachedData = role === "tests" ? bytecodeOf(source) : undefined;
    return withoutCodeCache(() => new SourceTextModule(source, { ...options, cachedData }));
  }

  #resolve(specifier: string, importer: Module, missing: readonly string[]): Linked {
    const name = specifier.replace(/\.[jt]s$/, "");
    const found =
      importer.imports.includes(name) && (this.#byName.get(name) ?? this.#library(name, importer, missing));
    if (!found) throw new Error(`Importing "${specifier}" is not allowed in this exercise.`);
    return missing.length > 0 && found instanceof SourceTextModule
      ? this.#padded(found, name, missing)
      : found;
  }

  #library(name: string, importer: Module, missing: readonly string[]): Linked | undefined {
    const members = this.inside.library(name, importer.role, importer.code, importer.hasPlaceholders);
    if (!members) return undefined;
    const entries = Object.entries(members);
    function fill(this: SyntheticModule): void {
      for (const [key, value] of entries) this.setExport(key, value);
    }
    return new SyntheticModule([...Object.keys(members), ...missing], fill, { context: this.context });
  }

  /** A module with the exports of another, and `missing` ones that are undefined. */
  #padded({ namespace }: Linked, name: string, missing: readonly string[]): Linked {
    const quoted = (names: readonly string[]): string[] => names.map((one) => JSON.stringify(one));
    const source = `export { ${quoted(Object.getOwnPropertyNames(namespace))} } from ${JSON.stringify(name)};
      let nothing; export { ${quoted(missing).map((one) => `nothing as ${one}`)} };`;
    return withoutCodeCache(() => new SourceTextModule(source, { context: this.context }));
  }
}
