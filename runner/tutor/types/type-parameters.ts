// What a declaration's type parameters demand of the code that uses it.
import * as ts from "typescript/ast";
import { code, listed } from "../hints/wording.ts";
import { typeParametersOf, usesOf } from "./inference.ts";
import type { Slot } from "./slot.ts";
import { type Finding, lineOf, nameOf, quoted, type TypeView, within } from "./view.ts";

/** A sentence for each constraint that may be what refuses the argument. */
export function boundsOf({ generics, signature, inferences = [] }: Slot): string[] {
  const built = signature.parameters
    .flatMap(within)
    .filter(ts.isConstructorTypeNode)
    .map(({ type }) => type?.getText());
  return generics.flatMap((one) => {
    const { constraint } = one;
    const became = inferences.find(({ name }) => name === nameOf(one));
    const isTied = typeParametersOf(signature).some((other) => usesOf(nameOf(other), constraint).length > 0);
    if (!constraint || (became && !became.isConstraint && !isTied)) return [];
    const owner = /^keyof (\w+)( & string)?$/.exec(constraint.getText().replace(/^string & /, ""))?.[1];
    return owner && built.includes(owner)
      ? ` ${quoted(one)} allows only the names of the public properties of the object that is built. Those need not be the names of its constructor's parameters.`
      : ` The constraint in ${quoted(one)} limits what that can be.`;
  });
}

/** `node` names a generic type without the type arguments that it needs. */
export async function byTypeParameters(view: TypeView, node: ts.Node): Promise<Finding | undefined> {
  const name = within(node).find(ts.isIdentifier);
  const [declared] = name ? await view.declarationsOf(name) : [];
  if (!declared || !view.isOwn(declared)) return undefined;
  const parameters = within(declared)
    .filter(ts.isTypeParameterDeclaration)
    .filter(({ parent }) => parent === declared);
  const own = nameOf(declared);
  const isOfSelf = parameters.some((one) => one.constraint?.getText() === `${own}<${nameOf(one)}>`);
  const habit = isOfSelf
    ? " That is Java's way to let a base class name its subclass, and it makes every subclass pass itself as a type argument. This one must be able to do without."
    : "";
  const text = `Line ${lineOf(declared)} gives ${code(own)} the type parameter${parameters.length > 1 ? "s" : ""} ${listed(parameters.map(quoted))}, with no default. So code that names ${code(own)} has to supply exactly as many type arguments.${habit}`;
  return { text, lines: [lineOf(declared)] };
}
