// Which array literal is inferred as an array where a tuple is needed. Each is made a tuple in turn.
import { sourcesForCheck } from "../../judge/index.ts";
import { lineAt } from "../../syntax/nodes.ts";
import type { Subject } from "../evidence/subject.ts";
import type { CompilerLead } from "../hints/compiler-hints.ts";
import { tupleTrial } from "./declaration-trials.ts";
import { type Message, messagesIn } from "./messages.ts";
import { changed } from "./trial.ts";
import type { Finding } from "./view.ts";

const WANTS_TUPLE = /Target (requires|allows only) \d+ element|must either have a tuple type/;
const MOST_LITERALS = 10;

export async function lostTuple({ message }: CompilerLead, subject: Subject): Promise<Finding | undefined> {
  const { suite, judge, text, tree, failed, signal } = subject;
  if (!tree || !WANTS_TUPLE.test(message.text)) return undefined;
  const [name, sources] = [`${suite.exercise.id}.ts`, sourcesForCheck(suite, failed)];
  const ask = (answer: string): Promise<Message[] | undefined> =>
    judge.askCompiler(sources, name, answer, messagesIn([name]));
  const before = (await ask(text))?.length ?? 0;
  const literals = tree.nodes.filter((node) => node.type === "ArrayExpression" && node.elements.length > 0);
  for (const literal of literals.slice(0, MOST_LITERALS)) {
    if (signal.aborted) break;
    const trial = tupleTrial(literal, tree);
    const answer = changed(text, trial);
    const after = await ask(answer);
    if (!after || after.length >= before || after.some(({ start }) => lineAt(answer, start) === message.line))
      continue;
    const line = lineAt(text, trial.start);
    return { text: `On line ${line}, ${trial.reason}`, lines: [line], isNews: true };
  }
  return undefined;
}
