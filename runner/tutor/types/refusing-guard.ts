// Which of the answer's own aliases makes a guard in a signature refuse a call that must compile.
import * as ts from "typescript/ast";
import { type Checking, nodeAt, pathOf, type Sources, typeText } from "../../judge/index.ts";
import type { Span } from "../../syntax/nodes.ts";
import type { Subject } from "../evidence/subject.ts";
import { code, listed } from "../hints/wording.ts";
import { guardsOf, isOfWholeCall, isTest } from "./guards.ts";
import type { Message } from "./messages.ts";
import { argumentAround } from "./slot.ts";
import { changed } from "./trial.ts";
import {
  around,
  type Call,
  type Finding,
  headOf,
  isCall,
  lineOf,
  nameOf,
  parametersOf,
  TypeView,
  within,
  withLine,
} from "./view.ts";

const TOO_FEW = [2554, 2555];
const MISFIT = 2345;
const MOST_HELPERS = 2;

interface Refusal {
  /** Of the guard and the alias, without a full stop. */
  readonly opening: string;
  /** The alias as the guard uses it. */
  readonly use: string;
  readonly helpers: readonly string[];
  readonly lines: readonly number[];
  /** Gives the signature a last parameter that shows what `use` comes to. */
  readonly showing: (Span & { readonly text: string }) | undefined;
}

async function placeOf(
  view: TypeView,
  focus: Message,
): Promise<{ readonly call: Call; readonly index?: number } | undefined> {
  const file = await view.checking.project.program.getSourceFile(pathOf(focus.file));
  if (!file) return undefined;
  const node = nodeAt(file, focus);
  if (focus.code === MISFIT) return argumentAround(node);
  const call = around(node).find(isCall);
  return call && { call };
}

async function refusalIn(view: TypeView, focus: Message): Promise<Refusal | undefined> {
  const place = await placeOf(view, focus);
  const signature = place && (await view.signatureOf(place.call));
  if (!place || !signature || !view.isOwn(signature)) return undefined;
  const { call, index } = place;
  if ((await view.overloadsOf(call)).length > 1) return undefined;
  const parameters = parametersOf(signature);
  const refusing = parameters[index ?? call.arguments?.length ?? 0];
  const guard = (await guardsOf(view, signature)).find(({ declaration }) => declaration === refusing);
  const last = parameters.at(-1);
  if (!guard || !last || (index === undefined && !isOfWholeCall(guard, call))) return undefined;
  const [written] = guard.written;
  // An alias in a branch is only one of the results. It is the one in the test that decides.
  const test = within(written).find(ts.isConditionalTypeNode);
  if (!test && index !== undefined) return undefined;
  const tested = test ? [test.checkType, test.extendsType] : [written];
  for (const use of tested.flatMap(within).filter(ts.isTypeReferenceNode)) {
    const [alias, ...others] = await view.typesNamedIn(use, ts.isTypeAliasDeclaration);
    if (!alias || nameOf(alias) !== use.typeName.getText() || ![alias, ...others].some(isTest)) continue;
    const helpers = (await view.typesNamedIn(alias, ts.isTypeAliasDeclaration))
      .filter(isTest)
      .slice(0, MOST_HELPERS);
    const shown = `shown?: [${use.getText()}]`;
    const added = last.dotDotDotToken ? undefined : { start: last.end, end: last.end, text: `, ${shown}` };
    return {
      opening: `It is refused by ${headOf(guard.declaration)} (line ${lineOf(guard.declaration)}). That is decided by ${withLine(alias)}`,
      use: use.getText(),
      helpers: helpers.map(withLine),
      lines: [alias, ...helpers, guard.declaration].map(lineOf),
      showing: index === undefined ? { start: last.getStart(), end: last.end, text: shown } : added,
    };
  }
  return undefined;
}

async function shownIn(view: TypeView, focus: Message): Promise<string | undefined> {
  const call = (await placeOf(view, focus))?.call;
  const last = call && (await (await view.checker.getResolvedSignature(call)).getParameters()).at(-1);
  const type = last && (await (await view.checker.getTypeOfSymbol(last))?.getNonNullableType());
  const text = type && (await typeText(view.checker, type));
  return text && !/…|\.\.\. |\b(any|unknown)\b/.test(text) ? /^\[(.*)\]$/s.exec(text)?.[1] : undefined;
}

export async function refusingGuard(
  { suite, judge, text }: Subject,
  sources: Sources,
  focus: Message,
): Promise<Finding | undefined> {
  if (focus.code !== MISFIT && !TOO_FEW.includes(focus.code)) return undefined;
  const name = `${suite.exercise.id}.ts`;
  const viewOf = (checking: Checking): TypeView => new TypeView(checking, name);
  const refusal = await judge.askCompiler(sources, name, text, (one) => refusalIn(viewOf(one), focus));
  if (!refusal) return undefined;
  const { opening, use, helpers, lines, showing } = refusal;
  const value =
    showing &&
    (await judge.askCompiler(sources, name, changed(text, showing), (one) => shownIn(viewOf(one), focus)));
  const outcome = value ? `, and for this call ${code(use)} comes to ${code(value)}` : "";
  const more = helpers.length > 0 ? ` It is worked out with ${listed(helpers)}.` : "";
  return { text: `${opening}${outcome}.${more}`, lines };
}
