// The file beside each answer in which a learner experiments. Nothing judges it, packs it or writes over it.
import { answerName } from "../catalog/folders.ts";

type Named = Parameters<typeof answerName>[0];

/** With a dot in it, the name can never be taken for an exercise's. */
export function scratchName(entry: Named): string {
  return answerName(entry).replace(/\.ts$/, ".scratch.ts");
}

export function blankScratch({ id }: Named): string {
  return `// Try your answer out here. This file is never graded, handed in or replaced.
// Once you have changed it, "npm run kata -- run" runs it, and F5 debugs it in VS Code.
import * as answer from "./${id}.ts";

// Call something of answer's, and print the result with console.log.
`;
}
