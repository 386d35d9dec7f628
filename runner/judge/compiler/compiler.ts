import {
  API,
  type Diagnostic,
  ModuleKind,
  type Project,
  ScriptTarget,
  type Snapshot,
} from "typescript/async";
import { createFileSystemLayer, createFileSystemWithLib } from "typescript/fs";
import { KataError, messageOf } from "../../base/kata-error.ts";
import { LIMITS } from "../limits.ts";
import { type Excess, supervise } from "../supervised-process.ts";
import { CompilerConnection, compilerFolder } from "./connection.ts";
import { declarationFiles, tsconfigFor } from "./project.ts";
import { explainAssertion, hollowAssertions, type TypeMismatch } from "./type-assertion.ts";

/** Source files that lie side by side, by name. They are all that the compiler can see. */
export type Sources = Readonly<Record<string, string>>;

export interface CompilerMessage {
  readonly file: string;
  readonly offset: number;
  readonly code: number;
  readonly text: string;
  /** Present when the message comes from an `expectTypeOf` assertion. */
  readonly mismatch?: TypeMismatch | undefined;
}

export interface Transpiled {
  readonly code: string;
  readonly sourceMap: string;
}

export type Limited<T> = { readonly value: T } | { readonly excess: Excess | "crash" };

const ROOT = "/kata";
const PROJECTS_KEPT = 12;

function flatten(diagnostic: Diagnostic, depth = 0): string {
  const chain = (diagnostic.messageChain ?? []).map((link) => flatten(link, depth + 1));
  return ["  ".repeat(depth) + diagnostic.text, ...chain].join("\n");
}

/** One compiler process, and the projects that it has open. */
class Session {
  readonly connection = new CompilerConnection();
  readonly api = new API({ transport: this.connection });
  readonly #projects = new Map<string, Snapshot>();
  #libraries: Promise<Snapshot> | undefined;

  /** A project that holds only the libraries, so that they are parsed once. */
  libraries(): Promise<Snapshot> {
    this.#libraries ??= this.api.createSnapshot({
      fileSystem: createFileSystemWithLib(
        [
          ...declarationFiles().map(([path, text]) => [`${ROOT}/types/${path}`, text] as const),
          [`${ROOT}/tsconfig.json`, tsconfigFor("./types", ["types/vitest.d.ts", "types/fast-check.d.ts"])],
        ],
        { defaultLibraryPath: compilerFolder() },
      ),
      openProjects: [`${ROOT}/tsconfig.json`],
    });
    return this.#libraries;
  }

  /** Opening a project costs far more than changing one file in it, so recent ones are kept. */
  async project(sources: Sources): Promise<Snapshot> {
    const key = JSON.stringify(sources);
    let snapshot = this.#projects.get(key);
    if (!snapshot) {
      const files = Object.entries({ ...sources, "tsconfig.json": tsconfigFor("../types", ["*.ts"]) });
      snapshot = await (await this.libraries()).update({
        fileSystem: createFileSystemLayer(files.map(([name, text]) => [pathOf(name), text])),
        openProjects: [pathOf("tsconfig.json")],
      });
    }
    this.#projects.delete(key);
    this.#projects.set(key, snapshot);
    for (const [oldKey, old] of [...this.#projects].slice(0, -PROJECTS_KEPT)) {
      this.#projects.delete(oldKey);
      await old.dispose();
    }
    return snapshot;
  }
}

function pathOf(name: string): string {
  return `${ROOT}/exercise/${name}`;
}

async function messagesOf(project: Project, names: readonly string[]): Promise<CompilerMessage[]> {
  const paths = names.map(pathOf);
  const [syntactic, semantic] = await Promise.all([
    project.program.getSyntacticDiagnostics(paths),
    project.program.getSemanticDiagnostics(paths),
  ]);
  // A syntax error makes noise of a file's other messages, but must not hide those of the checks.
  const malformed = syntactic.map(({ fileName }) => fileName);
  const diagnostics = [...syntactic, ...semantic.filter(({ fileName }) => !malformed.includes(fileName))];
  const messages: CompilerMessage[] = await Promise.all(
    diagnostics.map(async (diagnostic) => {
      const path = diagnostic.fileName ?? "";
      return {
        file: path.slice(pathOf("").length),
        offset: diagnostic.pos,
        code: diagnostic.code,
        text: flatten(diagnostic).replaceAll(pathOf(""), "./"),
        mismatch: path.endsWith(".test.ts")
          ? await explainAssertion(project, path, diagnostic.pos)
          : undefined,
      };
    }),
  );
  if (messages.every(({ file }) => file.endsWith(".test.ts"))) return messages;
  for (const file of names.filter((name) => name.endsWith(".test.ts"))) {
    const reported = messages.filter((message) => message.file === file).map(({ offset }) => offset);
    for (const hollow of await hollowAssertions(project, pathOf(file), reported))
      messages.push({ file, code: 0, text: "", ...hollow });
  }
  return messages;
}

/** The TypeScript compiler, kept warm and under limits. One call at a time. */
export class Compiler {
  #session: Session | undefined;

  warmUp(): void {
    // A failure to start is reported by the first real call.
    this.#current()
      .libraries()
      .catch(() => {});
  }

  /** Turns each source into a CommonJS script. This never looks at types. */
  transpile(sources: readonly string[]): Promise<Limited<Transpiled[]>> {
    const compilerOptions = { target: ScriptTarget.ES2023, module: ModuleKind.CommonJS, sourceMap: true };
    return this.#limited(({ api }) =>
      Promise.all(
        sources.map(async (source) => {
          const { outputText, sourceMapText = "" } = await api.transpileModule(source, { compilerOptions });
          return { code: outputText, sourceMap: sourceMapText };
        }),
      ),
    );
  }

  /** Type-checks the file `name`, holding `text`, together with the `fixed` ones. */
  check(fixed: Sources, name: string, text: string): Promise<Limited<CompilerMessage[]>> {
    return this.#limited(async (session) => {
      const base = await session.project({ ...fixed, [name]: "" });
      let messages: CompilerMessage[] = [];
      await session.api.runWithTemporaryFileUpdate(base, pathOf(name), text, async (snapshot) => {
        const project = snapshot.getConfiguredProject(pathOf("tsconfig.json"));
        if (!project) throw new Error("the compiler lost the exercise's project");
        messages = await messagesOf(project, [name, ...Object.keys(fixed)]);
      });
      return messages;
    });
  }

  /** Whether the file `name` and the `fixed` ones compile, for each of the texts that it might hold. */
  screen(fixed: Sources, name: string, texts: readonly string[]): Promise<Limited<boolean[]>> {
    return this.#limited(async (session) => {
      const base = await session.project({ ...fixed, [name]: "" });
      const paths = [name, ...Object.keys(fixed).filter((other) => other.endsWith(".test.ts"))].map(pathOf);
      return Promise.all(
        texts.map(async (text) => {
          let clean = false;
          await session.api.runWithTemporaryFileUpdate(base, pathOf(name), text, async (snapshot) => {
            const program = snapshot.getConfiguredProject(pathOf("tsconfig.json"))?.program;
            clean = (await program?.getSemanticDiagnostics(paths))?.length === 0;
          });
          return clean;
        }),
      );
    });
  }

  close(): void {
    this.#session?.connection.close();
  }

  #current(): Session {
    if (!this.#session || this.#session.connection.ended) this.#session = new Session();
    return this.#session;
  }

  async #limited<T>(work: (session: Session) => Promise<T>): Promise<Limited<T>> {
    const session = this.#current();
    let excess: Excess | undefined;
    const limits = { processorMs: LIMITS.compilerMs, bytes: LIMITS.compilerBytes };
    const stop = supervise(session.connection.pid, limits, (found) => {
      excess = found;
      session.connection.close();
    });
    try {
      return { value: await work(session) };
    } catch (error) {
      // A compiler that never started says nothing about the answer, so it must not become a verdict.
      await session.libraries().catch(() => {
        if (!excess)
          throw new KataError(`The compiler did not start (${messageOf(error)}). Run npm install again.`);
      });
      session.connection.close();
      return { excess: excess ?? "crash" };
    } finally {
      stop();
    }
  }
}
