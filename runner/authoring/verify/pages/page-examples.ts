import { marked } from "marked";
import { messageOf } from "../../../base/kata-error.ts";
import type { Sources } from "../../../judge/index.ts";
import { boundNames, namesExportedBy, parseTypeScript } from "../../../syntax/nodes.ts";
import { type Finding, type Setting, tryTypes, tryValues } from "./claim-trial.ts";
import { claimsIn, claimsInSentences } from "./claims.ts";
import { allFaults, type Faults, NO_FAULTS } from "./faults.ts";

export interface Page {
  readonly file: string;
  readonly markdown: string;
  /** An explanation may quote part of an answer, which need not compile. */
  readonly allowsFragments?: boolean;
}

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

function placeOf(code: string, { file }: Page): string {
  return `${file}: the example that begins "${code.split("\n")[0]}"`;
}

export function exportedNames(source: string): string[] {
  return parseTypeScript(source)
    .program.body.flatMap(namesExportedBy)
    .filter((name) => name !== "default");
}

/** Imports whatever the files beside an example export and the example does not declare itself. */
function withImports(code: string, beside: Sources): string {
  const taken = new Set(parseTypeScript(code).program.body.flatMap(boundNames));
  const imports = Object.entries(beside)
    .filter(([file]) => file.endsWith(".ts"))
    .map(([file, source]) => {
      const names = exportedNames(source).filter((name) => !taken.has(name) && taken.add(name));
      return `import { ${names.join(", ")} } from "./${file}";`;
    });
  return [code, ...imports, taken.has("fc") ? "" : 'import fc from "fast-check";'].join("\n");
}

async function compileError(source: string, { judge, beside }: Setting): Promise<string | undefined> {
  const name = "example.in-text.ts";
  const checked = await judge.typeCheck(beside, name, source);
  return "excess" in checked
    ? "it holds up the compiler"
    : checked.value.find(({ file }) => file === name)?.text;
}

function falsehood(file: string, { claim, truth }: Extract<Finding, { outcome: "false" }>): string {
  return `${file}: an example says "${claim.comment}" of ${claim.subject.split("\n")[0]}, but ${truth}.\nCorrect it. A comment that is not about its line's own result should be a sentence.`;
}

async function exampleFaults(code: string, page: Page, setting: Setting): Promise<Faults> {
  const where = placeOf(code, page);
  const uncompiled = (error: string): Faults => ({
    problems: [
      `${where} does not compile: ${error}\nMend it, or mark a line that must fail with // @ts-expect-error. If it is only a sketch, open its block with \`\`\`text in place of \`\`\`ts, and it is not checked.`,
    ],
    notes: [],
  });
  let source: string;
  try {
    source = withImports(code, setting.beside);
  } catch (error) {
    return page.allowsFragments ? NO_FAULTS : uncompiled(messageOf(error));
  }
  const claims = claimsIn(code);
  if (page.allowsFragments && claims.length === 0) return NO_FAULTS;
  const error = await compileError(source, setting);
  if (error && !page.allowsFragments) return uncompiled(error);
  const findings: Finding[] = error
    ? [{ outcome: "unchecked", why: error }]
    : [...(await tryTypes(source, claims, setting)), ...(await tryValues(source, claims, setting))];
  return {
    problems: findings.flatMap((found) => (found.outcome === "false" ? falsehood(page.file, found) : [])),
    notes: findings.flatMap((found) =>
      found.outcome === "unchecked" ? `${where} states a result that could not be checked: ${found.why}` : [],
    ),
  };
}

function misquotation(code: string, page: Page, starter: string): Faults {
  const starterLines = starter.split("\n").map((line) => line.trim());
  const stray = code
    .split("\n")
    .find((line) => !/^\s*(\/\/|$)/.test(line) && !starterLines.includes(line.trim()));
  if (!stray) return NO_FAULTS;
  return {
    problems: [`${placeOf(code, page)} quotes a line that starter.ts lacks: ${stray.trim()}`],
    notes: [],
  };
}

/** Only the language's own names are in scope, since a sentence may be about the starter. Others are passed over. */
async function sentenceFaults(code: string, page: Page, setting: Setting): Promise<Faults> {
  const findings = await tryValues(code, claimsIn(code), { ...setting, beside: {} });
  const problems = findings.flatMap((found) =>
    found.outcome === "false"
      ? `${page.file}: a sentence says that ${found.claim.subject} is ${found.claim.comment}, but ${found.truth}. Correct it.`
      : [],
  );
  return { problems, notes: [] };
}

/** Each `ts` block must compile with the exports of the files beside it in scope, and say only what is true. */
export async function pageFaults(page: Page, setting: Setting): Promise<Faults> {
  const faults: Faults[] = [];
  for (const { code, quotesStarter } of typeScriptBlocks(page.markdown)) {
    faults.push(
      quotesStarter
        ? misquotation(code, page, setting.exercise.starter)
        : await exampleFaults(code, page, setting),
    );
  }
  for (const code of claimsInSentences(page.markdown.replace(/^```[\s\S]*?^```/gm, ""))) {
    faults.push(await sentenceFaults(code, page, setting));
  }
  return allFaults(faults);
}
