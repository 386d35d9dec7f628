import { marked } from "marked";
import { messageOf } from "../base/kata-error.ts";
import { namesDeclaredBy, parseTypeScript } from "../base/syntax.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Judge, Sources } from "../judge/index.ts";

interface Block {
  readonly code: string;
  /** A block fenced as "ts starter" quotes the starter, which may well not compile. */
  readonly quotesStarter: boolean;
}

function typeScriptBlocks(markdown: string): Block[] {
  const blocks: Block[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type !== "code" || !/^(ts|typescript)\b/i.test(token.lang ?? "")) return;
    blocks.push({ code: token.text, quotesStarter: /\bstarter\b/i.test(token.lang) });
  });
  return blocks;
}

function exportedNames(source: string): string[] {
  return parseTypeScript(source).program.body.flatMap((statement) => {
    if (statement.type !== "ExportNamedDeclaration") return [];
    const listed = statement.specifiers.flatMap(({ exported }) =>
      exported.type === "Identifier" ? [exported.name] : [],
    );
    return [...namesDeclaredBy(statement), ...listed];
  });
}

/** Imports whatever the files beside an example export and the example does not declare itself. */
function withImports(code: string, beside: Sources): string {
  const taken = new Set(parseTypeScript(code).program.body.flatMap(namesDeclaredBy));
  const imports = Object.entries(beside).map(([file, source]) => {
    const names = exportedNames(source).filter((name) => !taken.has(name) && taken.add(name));
    return `import { ${names.join(", ")} } from "./${file}";`;
  });
  return [code, ...imports, taken.has("fc") ? "" : 'import fc from "fast-check";'].join("\n");
}

async function errorIn(judge: Judge, code: string, beside: Sources): Promise<string | undefined> {
  const name = "example.in-text.ts";
  let source: string;
  try {
    source = withImports(code, beside);
  } catch (error) {
    return messageOf(error);
  }
  const checked = await judge.typeCheck(beside, name, source);
  return "excess" in checked
    ? "it holds up the compiler"
    : checked.value.find(({ file }) => file === name)?.text;
}

/** Each `ts` block must compile by itself, with the exports of `beside` in scope. */
export async function brokenExamples(
  judge: Judge,
  file: string,
  markdown: string,
  beside: Sources,
  starter = "",
): Promise<string[]> {
  const problems: string[] = [];
  const starterLines = starter.split("\n").map((line) => line.trim());
  for (const { code, quotesStarter } of typeScriptBlocks(markdown)) {
    const where = `${file}: the example that begins "${code.split("\n")[0]}"`;
    if (quotesStarter) {
      const stray = code
        .split("\n")
        .find((line) => !/^\s*(\/\/|$)/.test(line) && !starterLines.includes(line.trim()));
      if (stray) problems.push(`${where} quotes a line that starter.ts lacks: ${stray.trim()}`);
    } else {
      const error = await errorIn(judge, code, beside);
      if (error)
        problems.push(
          `${where} does not compile: ${error}\nMark a line that must fail with // @ts-expect-error.`,
        );
    }
  }
  return problems;
}

export function answerSources(exercise: Exercise, answer: string): Sources {
  return {
    [`${exercise.id}.ts`]: answer,
    ...(exercise.given !== undefined && { "given.ts": exercise.given }),
  };
}
