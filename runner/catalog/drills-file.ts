// An exercise's templates for predict drills, and the questions that they give.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { isScalar, visit } from "yaml";
import * as z from "zod";
import { PackError } from "../base/kata-error.ts";
import { range } from "../base/range.ts";
import { foldersOf } from "./folders.ts";
import { parseYaml, readOptionalFile } from "./pack-file.ts";
import { trackSchema } from "./schemas.ts";

export const DRILLS_FILE = "drills.yaml";
/** Practice uses the same seeds as `author verify`, so every question that is asked has been proved. */
const SEEDS = 30;
const ASKS = ["value", "typeOf", "type", "compiles"] as const;
const DEEPEST_NESTING = 5;

const text = z.string().trim().min(1, "must not be empty");
const choicesSchema = z.union(
  [
    z.string().regex(/^-?\d{1,9}\.\.-?\d{1,9}$/, "must be a range like 2..9, or a list"),
    z.array(z.union([z.string(), z.record(z.string(), z.string())])).min(1),
  ],
  {
    error: "must be a range like 2..9, or a list of texts or of maps of texts; quote code that has brackets",
  },
);

const templateSchema = z
  .strictObject({
    vary: z.record(z.string(), choicesSchema),
    code: text,
    value: text.optional(),
    typeOf: text.optional(),
    type: text.optional(),
    compiles: text.optional(),
    why: text,
    diagnoses: z.array(text).default([]),
  })
  .refine((template) => ASKS.filter((ask) => ask in template).length === 1, {
    error: `needs exactly one of ${ASKS.join(", ")}`,
  });

const fileSchema = z.strictObject({
  version: trackSchema.shape.version,
  drills: z.record(z.string(), templateSchema),
});

export const questionSchema = z.object({
  ask: z.enum(ASKS),
  code: z.string(),
  /** The expression, type or statement that follows the code, and is asked about. */
  subject: z.string(),
  why: z.string(),
});

export type Question = z.infer<typeof questionSchema>;
type Written = z.infer<typeof templateSchema>;

export interface Template {
  readonly name: string;
  /** The ids of the known mistakes that it is about. */
  readonly diagnoses: readonly string[];
  /** No two are alike. */
  readonly questions: readonly Question[];
}

function drawValues({ vary }: Written, seed: string): Map<string, string> {
  const drawn = Object.entries(vary).flatMap(([name, choices]): [string, string][] => {
    const chance = createHash("sha256").update(`${seed} ${name}`).digest().readUInt32BE();
    if (typeof choices === "string") {
      const [low = 0, high = 0] = choices.split("..").map(Number);
      return [[name, String(Math.min(low, high) + (chance % (Math.abs(high - low) + 1)))]];
    }
    const choice = choices[chance % choices.length] ?? "";
    return typeof choice === "string" ? [[name, choice]] : Object.entries(choice);
  });
  return new Map(drawn);
}

/** A value of several lines is indented like its place, and an empty one takes its line with it. */
function fill(pattern: string, values: ReadonlyMap<string, string>, place: string, depth = 0): string {
  const lines = pattern.split("\n").flatMap((line) => {
    const filled = line.replace(/\$([a-zA-Z][a-zA-Z\d]*)/g, (_, name: string) => {
      const value = values.get(name);
      if (value === undefined) throw new PackError(`${place}: $${name} has no value. Add it under "vary".`);
      if (depth > DEEPEST_NESTING) throw new PackError(`${place}: $${name} uses itself. Take that out.`);
      return fill(value.trimEnd(), values, place, depth + 1).replaceAll("\n", `\n${/^ */.exec(line)}`);
    });
    return filled.trim() === "" && line.trim() !== "" ? [] : filled;
  });
  return lines.join("\n");
}

function questionsOf(template: Written, name: string, place: string): Question[] {
  const ask = ASKS.find((one) => one in template) ?? "value";
  const questions = range(1, SEEDS).map((seed): [string, Question] => {
    const values = drawValues(template, `${name} ${seed}`);
    const [code = "", subject = "", why = ""] = [template.code, template[ask] ?? "", template.why].map(
      (part) => fill(part, values, place),
    );
    return [`${code}\n${subject}`, { ask, code, subject, why }];
  });
  return [...new Map(questions).values()];
}

/** They lie with the solutions, since their code and reasons may well show how the exercise is solved. */
export function loadTemplates(root: string, exercise: { track: string; id: string }): Template[] {
  const path = join(foldersOf(root, exercise).secret, DRILLS_FILE);
  const source = readOptionalFile(path);
  if (source === undefined) return [];
  const { drills } = parseYaml(path, source, fileSchema, (document, lineOf) =>
    // Everything but the version is code or prose, in which 1.0, null and true must stay as they were typed.
    visit(document.get("drills", true) as Parameters<typeof visit>[0], (_, node) => {
      if (!isScalar(node) || node.type !== "PLAIN") return;
      if (/^[ \t]+#\w/.test(source.slice(node.range?.[1]))) {
        throw new PackError(`${path}:${lineOf(node)}: YAML reads " #" as a comment. Put the text in quotes.`);
      }
      node.value = node.source;
    }),
  );
  return Object.entries(drills).map(([name, template]) => ({
    name,
    diagnoses: template.diagnoses,
    questions: questionsOf(template, name, `${path}: ${name}`),
  }));
}
