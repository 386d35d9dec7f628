// The compiler's messages with their exact places, which a verdict does not keep.
import type { Diagnostic } from "typescript/async";
import { pathOf, type Question, type Sources } from "../../judge/index.ts";
import type { Span } from "../../syntax/nodes.ts";

export interface Message extends Span {
  readonly file: string;
  readonly code: number;
  /** Its text, and then each reason for the one before. */
  readonly details: readonly string[];
}

function detailsOf({ text, messageChain: [reason] = [] }: Diagnostic): string[] {
  return [text.replaceAll(pathOf(""), "./"), ...(reason ? detailsOf(reason) : [])];
}

/** Asks for the messages about the types in these files. */
export function messagesIn(names: readonly string[]): Question<Message[]> {
  return async ({ project }) =>
    (await project.program.getSemanticDiagnostics(names.map(pathOf))).map((diagnostic) => ({
      file: (diagnostic.fileName ?? "").slice(pathOf("").length),
      start: diagnostic.pos,
      end: diagnostic.end,
      code: diagnostic.code,
      details: detailsOf(diagnostic),
    }));
}

export function testsIn(sources: Sources): string[] {
  return Object.keys(sources).filter((name) => name.endsWith(".test.ts"));
}
