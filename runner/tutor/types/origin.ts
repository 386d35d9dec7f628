// Follows a type back from an expression to the declarations in the answer that give it.
import * as ts from "typescript/ast";
import { decidingPart, supplierOf } from "./deciding-part.ts";
import {
  annotationOf,
  around,
  bodyOf,
  type Call,
  initializerOf,
  isCall,
  type TypeView,
  within,
} from "./view.ts";

export interface Origin {
  readonly declaration: ts.Node;
  /** The call by which it was reached, when the declaration is a signature or one of its parameters. */
  readonly call?: Call;
  /** True for a callback's parameter. */
  readonly isPassed?: true;
  /** True when it only gives type arguments to the object that has the member in question. */
  readonly isRemote?: true;
}

const FURTHEST = 14;
const ANY = /\bany\b/;

async function hasAny(view: TypeView, node: ts.Node): Promise<boolean> {
  return ANY.test(await view.typeOf(node));
}

/** What a function returns, in the order in which it is written. */
export function resultsOf(declaration: ts.Node): ts.Node[] {
  const body = bodyOf(declaration);
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const returns = within(body).filter(ts.isReturnStatement);
  return returns.flatMap((one) =>
    around(one).find(ts.isSignatureDeclaration) === declaration ? (one.expression ?? []) : [],
  );
}

/** Whether a member's type varies with the type arguments of the object that has it. */
function dependsOnOwner(member: ts.Node): boolean {
  const owners = around(member).filter(
    (node) =>
      ts.isClassLikeDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  const names = owners.flatMap(({ typeParameters = [] }) => typeParameters.map(({ name }) => name.text));
  return within(annotationOf(member) ?? member).some(
    (node) => ts.isIdentifier(node) && names.includes(node.text),
  );
}

/** Whether a function's result is just a type that it was given, so that the type comes from further back. */
function handsOn(node: ts.Node): boolean {
  return (
    ts.isSignatureDeclaration(node) &&
    (node.typeParameters ?? []).some(({ name }) => name.text === node.type?.getText())
  );
}

/** The value from which a name is destructured. */
function takenApart(node: ts.Node): ts.Node | undefined {
  return ts.isBindingElement(node)
    ? around(node).find(ts.isVariableOrParameterDeclaration)?.initializer
    : undefined;
}

class Search {
  readonly #seen = new Set<ts.Node>();

  constructor(
    readonly view: TypeView,
    /** True when the type has an `any` in it, which is then the part to follow. */
    readonly seeksAny: boolean,
    /** True when the search starts in the answer. A check is short, but most of an answer has no part in any one type. */
    readonly isStrict: boolean,
  ) {}

  async from(node: ts.Node | undefined, depth: number): Promise<Origin[]> {
    if (!node || depth > FURTHEST || this.#seen.has(node)) return [];
    this.#seen.add(node);
    const { view } = this;
    if (ts.isIdentifier(node) || ts.isShorthandPropertyAssignment(node))
      return this.#fromDeclaration((await view.declarationsOf(node))[0], depth);
    if (ts.isPropertyAccessExpression(node))
      return this.#fromMember(await view.declarationsOf(node.name), node.expression, depth);
    if (ts.isIndexedAccessTypeNode(node)) {
      const owner = await view.checker.getTypeFromTypeNode(node.objectType);
      return this.#fromMember(
        await view.propertyOf(owner, node.indexType.getText().slice(1, -1)),
        node.objectType,
        depth,
      );
    }
    // A comparison is a `boolean` whatever it compares.
    if (ts.isBinaryExpression(node) && /^([=!]==?|[<>]=?)$/.test(node.operatorToken.getText())) return [];
    if (ts.isSatisfiesExpression(node)) return this.from(node.expression, depth + 1);
    if (isCall(node)) return this.#fromCall(node, depth);
    if (ts.isAsExpression(node) && view.isOwn(node) && node.type.getText() !== "const")
      return [{ declaration: node }];
    const isFunction = ts.isArrowFunction(node) || ts.isFunctionExpression(node);
    if (this.seeksAny && isFunction && view.isOwn(node))
      return node.type ? [{ declaration: node }] : this.#fromFirst(resultsOf(node), depth);
    if (this.isStrict && isFunction)
      return node.type ? [{ declaration: node }] : this.from(this.#resultOf(node), depth + 1);
    if (this.isStrict) return this.from(await decidingPart(view, node), depth + 1);
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    return this.#fromFirst(children, depth);
  }

  #resultOf(declaration: ts.Node): ts.Node | undefined {
    const [first, second] = resultsOf(declaration);
    return this.isStrict && second ? undefined : first;
  }

  async #fromFirst(nodes: readonly ts.Node[], depth: number): Promise<Origin[]> {
    const carriers: ts.Node[] = [];
    for (const node of this.seeksAny ? nodes.filter(ts.isExpression) : [])
      if (await hasAny(this.view, node)) carriers.push(node);
    for (const node of carriers.length > 0 ? carriers : nodes) {
      const origins = await this.from(node, depth + 1);
      if (origins.length > 0) return origins;
    }
    return [];
  }

  async #fromMember(declarations: readonly ts.Node[], owner: ts.Node, depth: number): Promise<Origin[]> {
    const member = declarations.find(ts.isGetAccessorDeclaration) ?? declarations[0];
    if (this.isStrict && !(member && (this.view.isOwn(member) || dependsOnOwner(member)))) return [];
    if (!member || !this.view.isOwn(member)) return this.from(owner, depth + 1);
    return [
      ...(await this.#fromDeclaration(member, depth)),
      ...(await this.#fromOwner(member, owner, depth)),
    ];
  }

  async #fromOwner(member: ts.Node, owner: ts.Node, depth: number): Promise<Origin[]> {
    const origins = dependsOnOwner(member) ? await this.from(owner, depth + 1) : [];
    const onlyPassesOn =
      !ts.isSignatureDeclaration(member) && /^[\w<>[\] ]*$/.test(annotationOf(member)?.getText() ?? "");
    return onlyPassesOn ? origins : origins.map((origin) => ({ ...origin, isRemote: true }));
  }

  async #fromCall(call: Call, depth: number): Promise<Origin[]> {
    const given = call.typeArguments?.find((one) => ANY.test(one.getText()));
    if (this.seeksAny && given && this.view.isOwn(given)) return [{ declaration: given }];
    const declaration = await this.view.signatureOf(call);
    const callee = call.expression;
    const owner = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
    if (!declaration || !this.view.isOwn(declaration))
      return this.isStrict
        ? this.from(await decidingPart(this.view, call), depth + 1)
        : this.#fromFirst([...(ts.isIdentifier(callee) ? [] : [owner]), ...(call.arguments ?? [])], depth);
    for (const source of handsOn(declaration) ? [...(call.arguments ?? []), owner] : []) {
      const [origin] = await this.from(source, depth + 1);
      const isMaker =
        origin &&
        ts.isSignatureDeclaration(origin.declaration) &&
        !ts.isConstructorDeclaration(origin.declaration);
      if (isMaker && !handsOn(origin.declaration)) return [origin];
    }
    const inner =
      declaration.type || ts.isNewExpression(call)
        ? []
        : await this.from(this.#resultOf(declaration), depth + 1);
    const ofOwner = ts.isCallExpression(call) ? await this.#fromOwner(declaration, owner, depth) : [];
    return [{ declaration, call }, ...inner, ...ofOwner];
  }

  async #fromDeclaration(declaration: ts.Node | undefined, depth: number): Promise<Origin[]> {
    if (!declaration || around(declaration).some(ts.isImportDeclaration)) return [];
    if (this.isStrict) {
      if (!this.view.isOwn(declaration)) return [];
      const loop = declaration.parent.parent;
      if (ts.isVariableDeclaration(declaration) && loop && ts.isForOfStatement(loop))
        return this.from(loop.expression, depth + 1);
      if (ts.isBindingElement(declaration)) return this.#fromPattern(declaration, depth);
    }
    const value = ts.isShorthandPropertyAssignment(declaration)
      ? declaration
      : (initializerOf(declaration) ?? this.#resultOf(declaration) ?? takenApart(declaration));
    const written = annotationOf(declaration);
    if (
      ts.isParameterDeclaration(declaration) &&
      !written &&
      !value &&
      ts.isArrowFunction(declaration.parent)
    )
      return this.#fromCallback(declaration, depth);
    if (this.view.isOwn(declaration))
      return [{ declaration }, ...(written ? [] : await this.from(value, depth + 1))];
    if (ts.isBindingElement(declaration)) {
      const variable = around(declaration).find(ts.isVariableOrParameterDeclaration);
      const whole = await this.view.checker.getTypeAtLocation(declaration.parent);
      const name = (declaration.propertyName ?? declaration.name)?.getText() ?? "";
      return variable
        ? this.#fromMember(await this.view.propertyOf(whole, name), variable.initializer ?? variable, depth)
        : [];
    }
    const loop = declaration.parent?.parent;
    return this.from(
      written ?? value ?? (loop && ts.isForOfStatement(loop) ? loop.expression : undefined),
      depth + 1,
    );
  }

  /** A name that is destructured gets its type from the property that it reads, or from the whole array. */
  async #fromPattern(element: ts.BindingElement, depth: number): Promise<Origin[]> {
    const pattern = element.parent;
    if (ts.isObjectBindingPattern(pattern)) {
      const whole = await this.view.checker.getTypeAtLocation(pattern);
      const [member] = await this.view.propertyOf(
        whole,
        (element.propertyName ?? element.name)?.getText() ?? "",
      );
      return this.#fromDeclaration(member, depth + 1);
    }
    const value = annotationOf(pattern.parent) ? undefined : takenApart(element);
    return value && !ts.isBindingElement(pattern.parent)
      ? this.from(value, depth + 1)
      : this.#fromDeclaration(pattern.parent, depth + 1);
  }

  /** A callback's parameters get their types from the place to which it is passed. */
  async #fromCallback(parameter: ts.ParameterDeclaration, depth: number): Promise<Origin[]> {
    const [callback, call] = [parameter.parent, around(parameter).find(isCall)];
    if (!call || !ts.isArrowFunction(callback)) return [];
    const wanted = await (await this.view.checker.getContextualType(callback))?.getNonNullableType();
    const [signature] = await this.view.resolve([(await wanted?.getCallSignatures())?.[0]?.declaration]);
    const declaration =
      signature && ts.isSignatureDeclaration(signature)
        ? signature.parameters[callback.parameters.indexOf(parameter)]
        : undefined;
    if (!declaration || !this.view.isOwn(declaration))
      return this.from(this.isStrict ? supplierOf(parameter) : call.expression, depth + 1);
    return [{ declaration, call, isPassed: true }];
  }
}

/** Nearest first. */
export async function originsOf(view: TypeView, node: ts.Node): Promise<Origin[]> {
  const isStrict = view.isOwn(node);
  const origins = await new Search(view, !isStrict && (await hasAny(view, node)), isStrict).from(node, 0);
  return origins.filter(
    (origin) => origins.find(({ declaration }) => declaration === origin.declaration) === origin,
  );
}
