// An answer as the compiler sees it, from any file beside it.
import * as ts from "typescript/ast";
import type { Checker, NodeHandle, Type } from "typescript/async";
import { type Checking, pathOf, typeText } from "../../judge/index.ts";
import { lineAt, type Span } from "../../syntax/nodes.ts";
import { code } from "../hints/wording.ts";

export type Call = ts.CallExpression | ts.NewExpression;

/** What one type parameter became in a call, and the signature of that call. */
export interface Inference {
  readonly name: string;
  readonly signature: Span;
  readonly type: string;
  readonly isLiteral: boolean;
  /** The compiler falls back on the constraint when what it infers does not meet it. */
  readonly isConstraint: boolean;
  readonly text: string;
}

/** What the compiler showed, in Markdown, and the lines of the answer that it is about. */
export interface Finding {
  readonly text: string;
  readonly lines: readonly number[];
  readonly inferences?: readonly Inference[];
  /** The written types that have a part in it. They are of use only while the compiler is being asked. */
  readonly written?: readonly ts.Node[];
  /** True when it names a declaration but cannot say what about it is wrong. */
  readonly isVague?: boolean;
  /** True when it is the very cause of a message, so that it is told even if it names no other line. */
  readonly isNews?: boolean;
}

/** One finding that says what all do. The first decides how sure it is. */
export function joined(...findings: (Finding | undefined)[]): Finding | undefined {
  const found = findings.filter((finding) => finding !== undefined);
  const [first] = found;
  return (
    first && {
      ...first,
      text: found.map(({ text }) => text).join(" "),
      lines: found.flatMap(({ lines }) => lines),
    }
  );
}

export function textOf({ text, inferences = [] }: Finding): string {
  return [text, ...inferences.map((inference) => inference.text)].join(" ");
}

export function isCall(node: ts.Node): node is Call {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

/** `root` and every node below it, outermost first. */
export function within(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/** `node` and every node above it, innermost first. */
export function around(node: ts.Node): ts.Node[] {
  return node.parent ? [node, ...around(node.parent)] : [node];
}

interface Fields {
  readonly name?: ts.Node;
  readonly type?: ts.TypeNode;
  readonly initializer?: ts.Node;
  readonly body?: ts.Node;
}

/** Many kinds of declaration have these, and the compiler's types offer no one name for them all. */
function fieldOf<Name extends keyof Fields>(node: ts.Node, field: Name): Fields[Name] {
  return (node as ts.Node & Fields)[field];
}

/** The annotation of a declaration, which for a function is its return type. */
export const annotationOf = (node: ts.Node): ts.TypeNode | undefined => fieldOf(node, "type");
export const initializerOf = (node: ts.Node): ts.Node | undefined => fieldOf(node, "initializer");
export const bodyOf = (node: ts.Node): ts.Node | undefined => fieldOf(node, "body");

/** A function without a name goes by that of the declaration around it, and a constructor by that of its class. */
export function nameOf(node: ts.Node): string {
  const names = around(node).map((one) => fieldOf(one, "name"));
  return names.find((name) => name && !ts.isBindingPattern(name))?.getText() ?? "default";
}

/** A function's parameters, without a `this` parameter. */
export function parametersOf(signature: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return signature.parameters.filter(({ name }) => name.getText() !== "this");
}

export function hasModifier(node: ts.Node, word: string): boolean {
  return node.getModifiers()?.some((modifier) => modifier.getText() === word) ?? false;
}

/** Whether a written type has to be worked out, so that reading it does not show what it comes to. */
export function isComputed(written: ts.Node): boolean {
  return within(written).some((node) => ts.isConditionalTypeNode(node) || ts.isMappedTypeNode(node));
}

export function lineOf(node: ts.Node): number {
  return lineAt(node.getSourceFile().text, (fieldOf(node, "name") ?? node).getStart());
}

export function withLine(node: ts.Node): string {
  return `${code(nameOf(node))} (line ${lineOf(node)})`;
}

export function quoted(node: ts.Node): string {
  return code(node.getText());
}

/** A declaration without its body or its value. */
export function headOf(node: ts.Node): string {
  const end = (bodyOf(node) ?? (annotationOf(node) && initializerOf(node)))?.pos ?? node.end;
  const text = node.getSourceFile().text.slice(node.getStart(), end);
  return code(text.replace(/^export\s+|\s*(=>|[=;,])\s*$/g, ""));
}

export class TypeView {
  readonly checker: Checker;

  constructor(
    readonly checking: Checking,
    readonly answerName: string,
  ) {
    this.checker = checking.project.checker;
  }

  isOwn(node: ts.Node): boolean {
    return node.getSourceFile().fileName === pathOf(this.answerName);
  }

  /** The library's declarations are left out, since their files are too large to fetch. */
  async resolve(handles: readonly (NodeHandle | undefined)[]): Promise<ts.Node[]> {
    const near = handles.filter((handle) => handle?.path.startsWith(pathOf("")));
    const nodes = await Promise.all(near.map((handle) => handle?.resolve(this.checking.project)));
    return nodes.filter((node) => node !== undefined);
  }

  /** Where a name is declared, beyond any import. */
  async declarationsOf(name: ts.Node): Promise<ts.Node[]> {
    const symbol = await (ts.isShorthandPropertyAssignment(name)
      ? this.checker.getShorthandAssignmentValueSymbol(name)
      : this.checker.getSymbolAtLocation(name));
    const nodes = await this.resolve(symbol?.declarations ?? []);
    if (!symbol || !nodes.some(ts.isImportSpecifier)) return nodes;
    return this.resolve((await this.checker.getAliasedSymbol(symbol)).declarations);
  }

  async propertyOf(type: Type, name: string): Promise<ts.Node[]> {
    const property = await (await type.getNonNullableType()).getProperty(name);
    return this.resolve(property?.declarations ?? []);
  }

  /** The answer's member of this name that the class around `node` inherits. */
  async inherited(node: ts.Node, name: string): Promise<ts.Node | undefined> {
    const base = around(node).find(ts.isClassLikeDeclaration)?.heritageClauses?.[0]?.types[0];
    const members = base ? await this.propertyOf(await this.checker.getTypeAtLocation(base), name) : [];
    return members.find((member) => this.isOwn(member));
  }

  /** The signature that the compiler chose for a call. */
  async signatureOf(call: Call): Promise<ts.SignatureDeclaration | undefined> {
    const [node] = await this.resolve([(await this.checker.getResolvedSignature(call)).declaration]);
    return node && ts.isSignatureDeclaration(node) ? node : undefined;
  }

  /** All the signatures among which it chose. */
  async overloadsOf(call: Call): Promise<ts.Node[]> {
    const callee = await this.checker.getTypeAtLocation(call.expression);
    const all = await (ts.isNewExpression(call)
      ? callee.getConstructSignatures()
      : callee.getCallSignatures());
    return this.resolve(all.map(({ declaration }) => declaration));
  }

  /** The answer's own types that a written type names, directly or through others, nearest first. */
  async typesNamedIn(written: ts.Node, isFollowed?: (declared: ts.Node) => boolean): Promise<ts.Node[]> {
    const reached = new Set([written]);
    for (const node of reached) {
      const names = within(node).flatMap((one) =>
        ts.isTypeReferenceNode(one) ? one.typeName : ts.isTypeQueryNode(one) ? one.exprName : [],
      );
      for (const name of names) {
        for (const declared of await this.declarationsOf(name)) {
          const isPlain =
            ts.isTypeAliasDeclaration(declared) ||
            ts.isInterfaceDeclaration(declared) ||
            ts.isVariableDeclaration(declared);
          if (isPlain && this.isOwn(declared) && (isFollowed?.(declared) ?? true)) reached.add(declared);
        }
      }
    }
    return [...reached].slice(1);
  }

  async show(type: Type): Promise<string> {
    return code(await typeText(this.checker, type));
  }

  async typeOf(node: ts.Node): Promise<string> {
    return this.show(await this.checker.getTypeAtLocation(node));
  }
}
