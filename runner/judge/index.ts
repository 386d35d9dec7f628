// The one way into the judge. Loading it loads the parser and the compiler's client, so a command that may not
// need them imports it on demand.

export type { Sources } from "./compiler/compiler.ts";
export { declarationFiles, tsconfigFor } from "../sandbox/declarations/project.ts";
export { withFrozenChecks, withoutHidden } from "./frozen-checks.ts";
export { Judge } from "./judge.ts";
export { DEFAULT_SEED, EXERCISES_KEPT_WARM } from "../limits/limits.ts";
export { awaitedBy, nextFailure } from "../verdict/next-failure.ts";
export { forEachWithJudges } from "./pool.ts";
export { detailsOf, problemText } from "../verdict/problem-text.ts";
export { withinTime } from "../limits/processor-time.ts";
export { type Isolation, strongestIsolation } from "../sandbox/command.ts";
export { checksUsing } from "./suite/outline.ts";
export { parseAnswer } from "../syntax/parse-answer.ts";
export { VITEST_NAMES } from "./suite/unsupported.ts";
export { lineAt, suiteOf, type TestFile } from "./suite/suite.ts";
export { sourcesBeside } from "./suite/test-files.ts";
export { type Cause, type CheckResult, COMPILE_CHECK, type Problem, type Verdict } from "../verdict/verdict.ts";
