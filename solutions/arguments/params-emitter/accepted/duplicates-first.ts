import { type Argument, type Call, type Instruction, isArray } from "./given";

// Spreading into an array literal is safe at any length. Spreading into a call is not.
export function emit({ target, args }: Call): readonly Instruction[] {
  const spare = args.length - target.fixed;
  if (spare < 0) throw new RangeError(`${target.name} needs more arguments`);
  if (spare > 0 && !target.params) throw new RangeError(`Too many for ${target.name}`);

  return [
    ...args.slice(0, target.fixed).flatMap(emitArgument),
    ...(target.params ? emitParams(args.slice(target.fixed)) : []),
    { op: "construct", target },
  ];
}

function emitArgument(argument: Argument): readonly Instruction[] {
  if (typeof argument === "string") return [{ op: "push", value: argument }];
  return isArray(argument) ? emitArray(argument) : emit(argument);
}

function emitParams(rest: readonly Argument[]): readonly Instruction[] {
  return emitArray(rest.length === 1 && isArray(rest[0]) ? rest[0] : rest);
}

function emitArray(items: readonly Argument[]): readonly Instruction[] {
  const code: Instruction[] = [{ op: "push", value: items.length }, { op: "newArray" }];
  // All the references come first, and each `store` uses one up.
  for (const _ of items) code.push({ op: "duplicate" });
  for (const [index, item] of items.entries()) {
    code.push({ op: "push", value: index });
    for (const instruction of emitArgument(item)) code.push(instruction);
    code.push({ op: "store" });
  }
  return code;
}
