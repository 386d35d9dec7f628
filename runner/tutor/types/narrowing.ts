// A test that narrows one value, where the code goes on to use another.
import * as ts from "typescript/ast";
import { around, type Finding, lineOf, quoted, type TypeView, within } from "./view.ts";

function isClassTest(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.getText() === "instanceof";
}

/** `read` is refused, and its function has tested only another value for a class that has the member. */
export async function byOtherTest(
  view: TypeView,
  read: ts.PropertyAccessExpression,
): Promise<Finding | undefined> {
  const scope = around(read).find(ts.isSignatureDeclaration);
  if (!scope || !view.isOwn(read)) return undefined;
  const [nodes, owner] = [within(scope), read.expression];
  const tests = nodes.filter(isClassTest);
  if (tests.some(({ left }) => left.getText() === owner.getText())) return undefined;
  for (const test of tests.filter(({ end }) => end <= read.pos)) {
    const twin = `${test.left.getText()}.${read.name.getText()}`;
    const [declared] = await view.declarationsOf(test.right);
    if (!declared || !ts.isClassDeclaration(declared) || !nodes.some((one) => one.getText() === twin))
      continue;
    const instance = await view.checker.getTypeAtLocation(declared);
    const isSubclass = await view.checker.isTypeAssignableTo(
      instance,
      await view.checker.getTypeAtLocation(owner),
    );
    if (!isSubclass || !(await instance.getProperty(read.name.getText()))) continue;
    const text = `The test ${quoted(test)} narrows only ${quoted(test.left)}. The compiler does not carry that over to ${quoted(owner)}, which needs a test of its own.`;
    return { text, lines: [lineOf(read), lineOf(test)], isNews: true };
  }
  return undefined;
}
