import { type Diagnostic, ModuleKind, ScriptTarget } from "typescript/async";
import { messageOf } from "../../base/kata-error.ts";
import { LIMITS } from "../../limits/limits.ts";
import { MachineFailure, stalled } from "../../limits/machine-failure.ts";
import { type Excess, supervise } from "../../limits/supervised-process.ts";
import { AnswerTree } from "./answer-tree.ts";
import { type Checking, folderOf, pathOf, type Question, Session, type Sources } from "./session.ts";
import { assertionsOnBrokenTypes, explainAssertion, type TypeMismatch } from "./type-assertion.ts";

export type { Sources };

export interface CompilerMessage {
  readonly file: string;
  readonly offset: number;
  readonly code: number;
  readonly text: string;
  /** Present when the message comes from an `expectTypeOf` assertion. */
  readonly mismatch?: TypeMismatch | undefined;
}

export interface Transpiled {
  readonly tree: AnswerTree;
  readonly code: string;
  readonly sourceMap: string;
  readonly hasSyntaxError: boolean;
}

export type Limited<T> = { readonly value: T } | { readonly excess: "timeout" | "memory" | "crash" };

const AS_MODULE = { target: ScriptTarget.ES2023, module: ModuleKind.Preserve };

function ignore(): void {}

async function treeOf({ parser }: Session, text: string): Promise<AnswerTree> {
  const retained = await parser.createSourceFile(pathOf("parsed.ts"), text);
  // The tree is a copy, which outlives the compiler's own.
  retained.dispose().catch(ignore);
  return new AnswerTree(text, retained.sourceFile);
}

function flatten(diagnostic: Diagnostic, depth = 0): string {
  const chain = (diagnostic.messageChain ?? []).map((link) => flatten(link, depth + 1));
  return ["  ".repeat(depth) + diagnostic.text, ...chain].join("\n");
}

async function messagesOf(
  checking: Checking,
  names: readonly string[],
  folder = "",
): Promise<CompilerMessage[]> {
  const { program } = checking.project;
  const home = pathOf(folder);
  // A JSON file is in the program only where something imports it.
  const paths = names.filter((name) => name.endsWith(".ts")).map((name) => home + name);
  const [syntactic, semantic] = await Promise.all([
    program.getSyntacticDiagnostics(paths),
    program.getSemanticDiagnostics(paths),
  ]);
  // A syntax error makes noise of a file's other messages, but must not hide those of the checks.
  const malformed = syntactic.map(({ fileName }) => fileName);
  const diagnostics = [...syntactic, ...semantic.filter(({ fileName }) => !malformed.includes(fileName))];
  const messages: CompilerMessage[] = await Promise.all(
    diagnostics.map(async (diagnostic) => {
      const path = diagnostic.fileName ?? "";
      return {
        file: path.slice(home.length),
        offset: diagnostic.pos,
        code: diagnostic.code,
        text: flatten(diagnostic).replaceAll(home, "./"),
        mismatch: path.endsWith(".test.ts")
          ? await explainAssertion(checking, path, diagnostic.pos)
          : undefined,
      };
    }),
  );
  if (messages.every(({ file }) => file.endsWith(".test.ts"))) return messages;
  for (const file of names.filter((name) => name.endsWith(".test.ts"))) {
    const reported = messages.filter((message) => message.file === file).map(({ offset }) => offset);
    for (const assertion of await assertionsOnBrokenTypes(checking, home + file, reported))
      messages.push({ file, code: 0, text: "", ...assertion });
  }
  return messages;
}

/** The TypeScript compiler, kept warm and under limits. Calls that overlap share those limits. */
export class Compiler {
  #session: Session | undefined;
  #closed = false;

  /** Settles once the compiler is reading its libraries. A failure to start is reported by the first real call. */
  warmUp(): Promise<void> {
    const session = this.#current();
    return Promise.race([session.connection.busy, session.libraries().then(ignore, ignore)]);
  }

  /** Starts on the project that `check` will need. What goes wrong here is left for that call to report. */
  openAhead(fixed: Sources, name: string): void {
    this.#current()
      .open({ ...fixed, [name]: "" })
      .catch(ignore);
  }

  parse(text: string): Promise<Limited<AnswerTree>> {
    return this.#limited((session) => treeOf(session, text));
  }

  /** An answer's syntax and its JavaScript, asked for at once. */
  read(text: string): Promise<Limited<Transpiled>> {
    const options = { compilerOptions: { ...AS_MODULE, sourceMap: true }, reportDiagnostics: true };
    return this.#limited(async (session) => {
      const [tree, { outputText, sourceMapText = "", diagnostics = [] }] = await Promise.all([
        treeOf(session, text),
        session.emitter.transpileModule(text, options),
      ]);
      return { tree, code: outputText, sourceMap: sourceMapText, hasSyntaxError: diagnostics.length > 0 };
    });
  }

  /** Turns each source into JavaScript, without a look at types or errors. */
  transpile(sources: readonly string[]): Promise<Limited<string[]>> {
    const options = { compilerOptions: AS_MODULE, reportDiagnostics: false };
    return this.#limited(({ emitter }) =>
      Promise.all(sources.map(async (source) => (await emitter.transpileModule(source, options)).outputText)),
    );
  }

  /** Type-checks the file `name`, holding `text`, together with the `fixed` ones. */
  check(fixed: Sources, name: string, text: string): Promise<Limited<CompilerMessage[]>> {
    return this.#limited((session) =>
      session.withProject(fixed, { [name]: text }, (checking) =>
        messagesOf(checking, [name, ...Object.keys(fixed)]),
      ),
    );
  }

  /** Puts a question to the compiler about the program that `check` would see. */
  ask<T>(fixed: Sources, name: string, text: string, question: Question<T>): Promise<Limited<T>> {
    return this.#limited((session) => session.withProject(fixed, { [name]: text }, question));
  }

  /** As `check` for each that has a text, but in one program and under one limit. None may augment a shared type. */
  checkEach(
    members: readonly { fixed: Sources; name: string; text: string | undefined }[],
  ): Promise<Limited<CompilerMessage[][]>> {
    const [allFixed, answers]: [Record<string, string>, Record<string, string>] = [{}, {}];
    for (const [index, { fixed, name, text = "" }] of members.entries()) {
      answers[folderOf(index) + name] = text;
      for (const [other, source] of Object.entries(fixed)) allFixed[folderOf(index) + other] = source;
    }
    const messagesOfEach = (checking: Checking): Promise<CompilerMessage[][]> =>
      Promise.all(
        members.map(({ fixed, name, text }, index) =>
          text === undefined ? [] : messagesOf(checking, [name, ...Object.keys(fixed)], folderOf(index)),
        ),
      );
    return this.#limited((session) => session.withProject(allFixed, answers, messagesOfEach));
  }

  /** Whether the file `name` and the `fixed` ones compile, for each of the texts that it might hold. */
  screen(fixed: Sources, name: string, texts: readonly string[]): Promise<Limited<boolean[]>> {
    const paths = [name, ...Object.keys(fixed).filter((other) => other.endsWith(".test.ts"))].map(pathOf);
    const isClean = async ({ project }: Checking): Promise<boolean> =>
      (await project.program.getSemanticDiagnostics(paths)).length === 0;
    return this.#limited((session) =>
      Promise.all(texts.map((text) => session.withProject(fixed, { [name]: text }, isClean))),
    );
  }

  close(): void {
    this.#closed = true;
    this.#session?.connection.close();
  }

  #current(): Session {
    if (!this.#session || this.#session.connection.ended) this.#session = new Session();
    return this.#session;
  }

  /** A crash is put down to the answer only when it happens again in a new process. */
  async #limited<T>(work: (session: Session) => Promise<T>): Promise<Limited<T>> {
    const first = await this.#attempt(work);
    return "excess" in first && first.excess === "crash" && !this.#closed ? this.#attempt(work) : first;
  }

  async #attempt<T>(work: (session: Session) => Promise<T>): Promise<Limited<T>> {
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
      const hasStarted = await session.libraries().then(
        () => true,
        () => false,
      );
      session.connection.close();
      if (error instanceof MachineFailure) throw error;
      if (excess === "stalled") throw stalled("compiler");
      if (excess) return { excess };
      const { outsideCause } = session.connection;
      if (outsideCause) throw new MachineFailure(`the compiler stopped (${outsideCause})`);
      if (hasStarted) return { excess: "crash" };
      throw new MachineFailure(
        `the compiler did not start (${messageOf(error)})`,
        "Delete node_modules and run npm install.",
      );
    } finally {
      stop();
    }
  }
}
