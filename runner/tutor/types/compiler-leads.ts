// A message may arise on a line that is right, because of a declaration elsewhere. This adds that declaration.
import { nodeAt, pathOf, sourcesForCheck } from "../../judge/index.ts";
import { lineAt } from "../../syntax/nodes.ts";
import type { Subject } from "../evidence/subject.ts";
import { type CompilerLead, compilerHints, openingFor } from "../hints/compiler-hints.ts";
import { type Lead, MOST_LINES } from "../hints/hint.ts";
import { brokenRules } from "./broken-rules.ts";
import { lostTuple } from "./lost-tuple.ts";
import { messagesIn } from "./messages.ts";
import { linesIn, withFewLines } from "./named-lines.ts";
import { whyRefused } from "./refused.ts";
import { type Finding, TypeView, textOf } from "./view.ts";

/** The messages that rest on a type which is declared somewhere. */
const TRACEABLE = [
  2322, 2339, 2341, 2345, 2349, 2353, 2362, 2363, 2365, 2416, 2445, 2488, 2531, 2532, 2540, 2542, 2554, 2555,
  2556, 2673, 2739, 2740, 2741, 2769, 4104, 7053, 18046, 18047, 18048, 18049,
];

function declarationBehind(
  { message }: CompilerLead,
  { suite, judge, text, failed }: Subject,
): Promise<Finding | undefined> {
  const name = `${suite.exercise.id}.ts`;
  return judge.askCompiler(sourcesForCheck(suite, failed), name, text, async (checking) => {
    const [messages, file] = await Promise.all([
      messagesIn([name])(checking),
      checking.syntaxOf(pathOf(name)),
    ]);
    const onLine = messages.filter(
      ({ code, start }) => code === message.number && lineAt(text, start) === message.line,
    );
    const same =
      onLine.length === 1
        ? onLine[0]
        : onLine.find(({ details: [said = ""] }) => message.text.includes(said));
    return same && file && whyRefused(new TypeView(checking, name), nodeAt(file, same), same);
  });
}

/** The lines that explain a message matter more than its later repeats. */
function withFewPlaces(text: string, { places }: CompilerLead, lines: readonly number[]): string {
  const opening = openingFor(places);
  if (linesIn(text).length <= MOST_LINES || !text.startsWith(opening)) return text;
  const rest = text.slice(opening.length);
  const kept = places.filter((line, index) => index === 0 || lines.includes(line));
  while (kept.length > 1 && new Set([...kept, ...linesIn(rest)]).size > MOST_LINES) kept.pop();
  const others = kept.length < places.length ? ", among others," : "";
  return withFewLines(`${openingFor(kept)}${others}${rest}`, lines);
}

export async function compilerLeads(subject: Subject): Promise<Lead[]> {
  const leads = brokenRules(subject);
  for (const lead of compilerHints(subject.verdict, subject.text)) {
    const isTraceable = !lead.isHabit && TRACEABLE.includes(lead.message.number);
    const found = isTraceable
      ? ((await lostTuple(lead, subject)) ?? (await declarationBehind(lead, subject)))
      : undefined;
    const isKnown = found?.lines[0] !== undefined && found.lines.every((line) => lead.lines.includes(line));
    const finding = isKnown && lead.tells === "cause" && !found.isNews ? undefined : found;
    const text = finding ? `${lead.text} ${textOf(finding)}` : lead.text;
    const lines = [...new Set([...lead.lines.slice(0, 2), ...(finding?.lines ?? []), ...lead.lines])].slice(
      0,
      MOST_LINES,
    );
    // The messages come causes first, so no later one may outrank the first.
    const isCause = leads.length === 0 && (lead.tells === "cause" || finding !== undefined);
    leads.push({
      ...lead,
      text: withFewPlaces(text, lead, lines),
      lines,
      tells: isCause ? "cause" : "story",
    });
  }
  return leads;
}
