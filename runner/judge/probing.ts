// Runs checks again beside an instrumented answer. Nothing here bears on a verdict.
import { DEFAULT_SEED } from "../limits/limits.ts";
import type { Module, Outcome } from "../sandbox/protocol/protocol.ts";
import type { CheckRecord, Order, Probe, ProbeOptions } from "../sandbox/protocol/recording.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { parseAnswer } from "../syntax/parse-answer.ts";
import { Tree } from "../syntax/tree.ts";
import type { Compiler } from "./compiler/compiler.ts";
import type { Suite } from "./preparation.ts";
import { instrumentChecks } from "./probe/checks.ts";
import { instrument } from "./probe/instrument.ts";
import { moduleOf, readAnswer } from "./reading.ts";

interface Request extends ProbeOptions {
  readonly suite: Suite;
  readonly text: string;
  readonly checks: readonly string[];
}

function recordOf(name: string, hidden: boolean, { recording, failure }: Outcome = {}): CheckRecord[] {
  return recording
    ? [{ name, hidden, failure: failure?.cause, failureText: failure?.text, ...recording }]
    : [];
}

const withScenes = new WeakMap<Module, Module>();

/** A test file, instrumented in place of the marks that a verdict needs. */
async function forScenes(compiler: Compiler, { files }: Suite, module: Module): Promise<Module> {
  const file = files.find(({ name }) => name === module.name);
  if (!file || withScenes.has(module)) return withScenes.get(module) ?? module;
  const transpiled = await compiler.transpile([
    file.globalsImport + instrumentChecks(file.tree).replace(/^#!.*/, ""),
  ]);
  if ("excess" in transpiled) return module;
  const instrumented = { ...module, code: transpiled.value[0] ?? "" };
  withScenes.set(module, instrumented);
  return instrumented;
}

export async function runProbe(
  compiler: Compiler,
  sandbox: Sandbox,
  { suite, text, checks, log = [], cases = {}, scenes, draws, checkMs, seed = DEFAULT_SEED }: Request,
): Promise<Probe | undefined> {
  const { exercise, files } = suite;
  const file = parseAnswer(text);
  if (!file) return undefined;
  const { source, spots } = instrument(new Tree(text, file));
  // An answer that the rules refuse could reach the hooks.
  const [read, transpiled] = await Promise.all([
    readAnswer(compiler, exercise, { text, exact: true }),
    compiler.transpile([source]),
  ]);
  if ("excess" in read || !read.value.module || "excess" in transpiled) return undefined;
  const answer = await moduleOf(compiler, exercise, transpiled.value[0] ?? "");

  // A check's name in the suite differs from that in its file when both files use it.
  const wanted = files.flatMap(({ name: module, hidden, runs, checks: outlines }) =>
    outlines.flatMap(({ name }, index) =>
      runs && checks.includes(name) ? { name, hidden, module, index } : [],
    ),
  );
  const modules: Module[] = [];
  for (const module of suite.modules) {
    const own = wanted.flatMap((one) => (one.module === module.name && module.checks[one.index]) || []);
    if (module.role === "tests" && own.length === 0) continue;
    modules.push({ ...(scenes ? await forScenes(compiler, suite, module) : module), checks: own });
  }
  const orderFor = ({ name }: { name: string }): Order => ({
    scenes,
    draws,
    logs: log === true || log.includes(name),
    casePath: Object.hasOwn(cases, name) ? cases[name] : undefined,
  });
  const run = await sandbox.run([...modules, answer], seed, exercise.imported, {
    probing: {
      spots,
      topLevel: { scenes, logs: log === true || log.length > 0 },
      checks: wanted.map(orderFor),
    },
    ...(checkMs === undefined ? {} : { runMs: 0, ownMs: checkMs }),
  });
  const [topLevel] = recordOf("", false, { recording: run.topLevel, failure: run.unloadable });
  return (
    topLevel && {
      spots,
      topLevel,
      checks: wanted.flatMap(({ name, hidden }, index) => recordOf(name, hidden, run.outcomes[index])),
    }
  );
}
