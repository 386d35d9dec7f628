// Mistakes that are written as replacements on the reference answer.
import { join } from "node:path";
import * as z from "zod";
import { readOptionalYaml } from "./pack-file.ts";
import { trackSchema } from "./schemas.ts";

export const MISTAKES_FILE = "mistakes.yaml";

export const replacementSchema = z.strictObject({
  replace: z.string().trim().min(1, "must quote code from solution.ts"),
  with: z.string(),
});

const mistakesSchema = z.strictObject({
  version: trackSchema.shape.version,
  mistakes: z.record(z.string(), z.array(replacementSchema).min(1, "must list at least one replacement")),
});

type Replacement = z.infer<typeof replacementSchema>;
type Applied = { readonly text: string } | { readonly stale: string };

/** Any white space matches any other, so that indenting or wrapping the reference anew breaks nothing. */
function placesOf(quoted: string, text: string): RegExpExecArray[] {
  const words = quoted.split(/\s+/).map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return [...text.matchAll(new RegExp(words.join("\\s+"), "g"))];
}

/** In a repair drill, a misaligned line would show where the fault is. A template string may depend on its spaces. */
function indented(text: string, before: string): string {
  const indent = /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[0] ?? "";
  const isInTemplate = text.split("\n").some((line) => line.split("`").length % 2 === 0);
  return isInTemplate ? text : text.replace(/\n(?=.)/g, `\n${indent}`);
}

/** Each replacement must quote one place in the reference as it stands, whatever the others do to it. */
export function applyReplacements(reference: string, replacements: readonly Replacement[]): Applied {
  const edits: { start: number; end: number; text: string }[] = [];
  for (const { replace, with: text } of replacements) {
    const [place, ...others] = placesOf(replace, reference);
    const quoted = JSON.stringify(replace);
    if (!place) return { stale: `solution.ts does not hold ${quoted}. Quote the code as it is now.` };
    if (others.length > 0) {
      return {
        stale: `solution.ts holds ${quoted} ${others.length + 1} times. Quote more of the code around it.`,
      };
    }
    const [start, end] = [place.index, place.index + place[0].length];
    if (edits.some((other) => start < other.end && other.start < end)) {
      return { stale: `${quoted} overlaps another of its replacements. Merge the two.` };
    }
    edits.push({ start, end, text: indented(text, reference.slice(0, start)) });
  }
  const lastFirst = edits.sort((a, b) => b.start - a.start);
  return {
    text: lastFirst.reduce(
      (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
      reference,
    ),
  };
}

export function readMistakeEdits(folder: string, reference: string): (Applied & { readonly name: string })[] {
  const { mistakes = {} } = readOptionalYaml(join(folder, MISTAKES_FILE), mistakesSchema) ?? {};
  return Object.entries(mistakes).map(([name, replacements]) => ({
    name,
    ...applyReplacements(reference, replacements),
  }));
}
