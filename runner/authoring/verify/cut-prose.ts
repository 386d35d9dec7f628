import { join } from "node:path";
import { isPair, isScalar, parseDocument, visit } from "yaml";
import type { ExerciseFolders } from "../../catalog/folders.ts";
import { readOptionalFile } from "../../catalog/pack-file.ts";
import { lineAt } from "../../syntax/nodes.ts";

/** The fields that hold sentences. After any other, such as `level: 1`, a comment is surely meant as one. */
const PROSE_FIELDS = { "exercise.yaml": ["title", "concept"], "hints.yaml": ["ladder", "text", "message"] };
/** A comment on the same line, or a `#name` that wrapping has moved to the start of the next. */
const COMMENT = /^(?:[ \t]+|[ \t]*\n[ \t]+(?=#\w))(#.*)/;

function cutsIn(file: string, source: string, fields: readonly unknown[]): string[] {
  const problems: string[] = [];
  visit(parseDocument(source), {
    Scalar(role, { type, range }, ancestors) {
      const field = ancestors.findLast(isPair)?.key;
      if (role === "key" || type !== "PLAIN" || !range || !isScalar(field) || !fields.includes(field.value))
        return;
      const [, lost] = COMMENT.exec(source.slice(range[1])) ?? [];
      if (lost === undefined) return;
      problems.push(
        `${file}:${lineAt(source, range[1])}: YAML reads "${lost}" as a comment, so the text ends before it. Put the text in quotes.`,
      );
    },
  });
  return problems;
}

/** Unquoted sentences that a `#` cuts short, as in `Use a #private field`. */
export function findCutProse({ visible }: ExerciseFolders): string[] {
  return Object.entries(PROSE_FIELDS).flatMap(([file, fields]) =>
    cutsIn(file, readOptionalFile(join(visible, file)) ?? "", fields),
  );
}
