// The one way into the judge. Loading it loads the parser and the compiler's client, so a command that may not
// need them imports it on demand.

export type * from "../sandbox/protocol/recording.ts";
export type * from "../sandbox/protocol/scene.ts";
export type { Sources } from "./compiler/compiler.ts";
export { type Checking, pathOf, type Question } from "./compiler/session.ts";
export { show as typeText } from "./compiler/type-assertion.ts";
export { nodeAt, typesAt } from "./compiler/types-at.ts";
export { withFrozenChecks } from "./frozen-checks.ts";
export { Judge } from "./judge.ts";
export { forEachWithJudges } from "./pool.ts";
export type { Suite } from "./preparation.ts";
export { sourcesForCheck } from "./screening.ts";
export { checksUsing } from "./suite/outline.ts";
export { type TestFile, testFilesWith } from "./suite/suite.ts";
