import { posix } from "node:path";
import type { SourceFile } from "typescript/ast";
import { API, type Project, type Snapshot } from "typescript/async";
import { createFileSystemLayer, createFileSystemWithLib } from "typescript/fs";
import { EXERCISES_KEPT_WARM } from "../../limits/limits.ts";
import { MachineFailure } from "../../limits/machine-failure.ts";
import { declarationFiles, tsconfigFor, withVariances } from "../../sandbox/declarations/project.ts";
import { CompilerConnection, compilerFolder } from "./connection.ts";

/** Source files that lie side by side, by name. They are all that the compiler can see. */
export type Sources = Readonly<Record<string, string>>;

export interface Checking {
  readonly project: Project;
  readonly syntaxOf: (path: string) => Promise<SourceFile | undefined>;
}

/** Its result must be plain data, since the compiler forgets the program afterwards. */
export type Question<T> = (checking: Checking) => Promise<T>;

const ROOT = "/kata";
/** The files of the pinned compiler's ES2023 library. It says nothing when one that another refers to is missing. */
const LIBRARY_FILES = 61;
const MISSING_GLOBAL_TYPE = 2318;

export function pathOf(name: string): string {
  return posix.join(ROOT, "exercise/", name);
}

/**
 * The folder of one of several answers in a project, to go before a file's name. It is as deep and as long as that of
 * an answer alone, since the compiler's messages depend on both.
 */
export function folderOf(index: number): string {
  return `../answer${String(index).padStart(2, "0")}/`;
}

function layerOf(sources: Sources): ReturnType<typeof createFileSystemLayer> {
  return createFileSystemLayer(Object.entries(sources).map(([name, text]) => [pathOf(name), text]));
}

/** One compiler process, and the projects that it has open. */
export class Session {
  readonly connection = new CompilerConnection();
  /** A client's requests of one moment are served one after another, so each kind of work has its own. */
  readonly parser = new API({ transport: this.connection });
  readonly emitter = new API({ transport: this.connection });
  readonly #types = new API({ transport: this.connection });
  readonly #projects = new Map<string, Promise<Snapshot>>();
  #libraries: Promise<Snapshot> | undefined;
  #libraryProof: Promise<void> | undefined;

  /** A project that holds only the libraries, so that they are parsed once. */
  libraries(): Promise<Snapshot> {
    this.#libraries ??= this.#types.createSnapshot({
      fileSystem: createFileSystemWithLib(
        [
          ...declarationFiles().map(
            ([path, text]) => [`${ROOT}/types/${path}`, withVariances(path, text)] as const,
          ),
          [`${ROOT}/tsconfig.json`, tsconfigFor("./types", ["types/vitest.d.ts", "types/fast-check.d.ts"])],
        ],
        { defaultLibraryPath: compilerFolder() },
      ),
      openProjects: [`${ROOT}/tsconfig.json`],
    });
    return this.#libraries;
  }

  /** Does `work` on the project of the `fixed` files and the `answers`, which differ from call to call. */
  async withProject<T>(
    fixed: Sources,
    answers: Sources,
    work: (checking: Checking) => Promise<T>,
  ): Promise<T> {
    const blanks = Object.fromEntries(Object.keys(answers).map((name) => [name, ""]));
    const base = await this.open({ ...fixed, ...blanks });
    const snapshot = await base.update({ fileSystem: layerOf(answers), ensurePrograms: true });
    try {
      const project = snapshot.getConfiguredProject(pathOf("tsconfig.json"));
      if (!project) throw new MachineFailure("the compiler lost the exercise's project");
      const syntaxOf: Checking["syntaxOf"] = async (path) => {
        // The client keeps a tree for as long as the snapshot that it came from, so a fixed file is fetched only once.
        const source = Object.keys(answers).map(pathOf).includes(path) ? snapshot : base;
        return source.getConfiguredProject(pathOf("tsconfig.json"))?.program.getSourceFile(path);
      };
      this.#libraryProof ??= this.#requireLibrary();
      const [result] = await Promise.all([work({ project, syntaxOf }), this.#libraryProof]);
      return result;
    } finally {
      // Nothing needs to wait for this.
      snapshot.dispose().catch(() => {});
    }
  }

  /** Without its library the compiler carries on, and finds errors in every answer. No answer has a say in this. */
  async #requireLibrary(): Promise<void> {
    const program = (await this.libraries()).getConfiguredProject(`${ROOT}/tsconfig.json`)?.program;
    if (!program) throw new MachineFailure("the compiler lost the libraries' project");
    const [files, errors] = await Promise.all([program.getSourceFileNames(), program.getGlobalDiagnostics()]);
    const found = files.filter((path) => /\/lib\.[\w.]+\.d\.ts$/.test(path)).length;
    if (found < LIBRARY_FILES || errors.some(({ code }) => code === MISSING_GLOBAL_TYPE)) {
      throw new MachineFailure(
        `the compiler cannot find its standard library in ${compilerFolder()}`,
        "Delete node_modules and run npm install.",
      );
    }
  }

  /** Opening a project costs far more than changing one file in it, so recent ones are kept. */
  open(sources: Sources): Promise<Snapshot> {
    const key = JSON.stringify(sources);
    const snapshot = this.#projects.get(key) ?? this.#newProject(sources);
    this.#projects.delete(key);
    this.#projects.set(key, snapshot);
    for (const [oldKey, old] of [...this.#projects].slice(0, -EXERCISES_KEPT_WARM)) {
      this.#projects.delete(oldKey);
      old.then((unused) => unused.dispose()).catch(() => {});
    }
    return snapshot;
  }

  async #newProject(sources: Sources): Promise<Snapshot> {
    const tsconfig = tsconfigFor("../types", ["*.ts", "../answer*/*.ts"]);
    return (await this.libraries()).update({
      fileSystem: layerOf({ ...sources, "tsconfig.json": tsconfig }),
      openProjects: [pathOf("tsconfig.json")],
    });
  }
}
