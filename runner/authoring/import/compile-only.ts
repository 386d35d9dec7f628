// Where compiling is the whole task, these checks keep an answer from compiling by giving up what it declares.
import { Tree } from "../../syntax/tree.ts";
import { isReferredTo, type TopStatement, topStatements } from "./assertions.ts";
import { importLine, importsOf } from "./import-lines.ts";

export interface CompileOnlyChecks {
  readonly visible: string;
  /** Holds a copy of the reference, and so has to be hidden. */
  readonly hidden: string;
  /** The names whose types no check can hold. */
  readonly unheld: readonly string[];
}

function isValue({ declaration }: TopStatement): boolean {
  return /^(Variable|Function|Class|TSEnum)Declaration$|^TSDeclareFunction$/.test(declaration.type);
}

function isGeneric({ declaration }: TopStatement): boolean {
  return "typeParameters" in declaration && Boolean(declaration.typeParameters);
}

/** Each must do for the other, which leaves the spelling free. `any` would do for everything. */
function sameTypes(own: string, theirs: string): string {
  const isAny = `0 extends 1 & ${theirs} ? true : 0 extends 1 & ${own} ? false : true`;
  return `[some<${own}>() satisfies ${theirs}, some<${theirs}>() satisfies ${own}, true satisfies ${isAny}];`;
}

export function compileOnlyChecks(starter: string, reference: string, specifier: string): CompileOnlyChecks {
  const tree = Tree.of(reference);
  const statements = topStatements(tree).filter(({ declares }) => declares.length > 0);
  const shared = new Set(topStatements(Tree.of(starter)).flatMap(({ declares }) => declares));
  // A type that other code uses is held through that code, and so may be renamed or written out.
  const kept = statements
    .filter((one) => isValue(one) || !isReferredTo(one, statements))
    .flatMap((one) => one.declares.filter((name) => shared.delete(name)).map((name) => ({ one, name })));
  const held = kept.filter(({ one }) => isValue(one) || !isGeneric(one));
  const typeOf = ({ one, name }: (typeof held)[number], owner = ""): string =>
    `${isValue(one) ? "typeof " : ""}${owner}${name}`;
  const hidden = [
    ...importsOf(tree).map((node) => tree.textOf(node)),
    importLine(
      held.map(({ name }) => name),
      specifier,
    ),
    "declare function some<T>(): T;\nnamespace Reference {",
    ...statements.map(({ declaration }) => `  export ${tree.textOf(declaration)}`),
    "}\n",
    ...held.map((one) => sameTypes(typeOf(one), typeOf(one, "Reference."))),
  ];
  return {
    visible: `test("the answer keeps its declarations", () => {\n  type kept = [${held.map((one) => typeOf(one)).join(", ")}];\n});\n`,
    hidden: `${hidden.join("\n")}\n`,
    unheld: kept.filter((one) => !held.includes(one)).map(({ name }) => name),
  };
}
