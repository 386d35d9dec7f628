import { type Argument, type Call, type Instruction, isArray } from "./given";

export function emit({ target, args }: Call): Instruction[] {
  if (target.params ? args.length < target.fixed : args.length !== target.fixed) {
    throw new RangeError(`wrong number of arguments for ${target.name}`);
  }
  const rest = args.slice(target.fixed);
  const packed = rest.length === 1 && isArray(rest[0]) ? rest[0] : rest;
  const values = target.params ? [...args.slice(0, target.fixed), packed] : args;
  return [...values.flatMap(emitArgument), { op: "construct", target }];
}

function emitArgument(argument: Argument): Instruction[] {
  if (typeof argument === "string") return [{ op: "push", value: argument }];
  if (!isArray(argument)) return emit(argument);
  const code: Instruction[] = [
    { op: "push", value: argument.length },
    { op: "newArray" },
  ];
  for (const [index, element] of argument.entries()) {
    code.push({ op: "duplicate" }, { op: "push", value: index });
    if (isArray(element)) code.push(...emitArgument(element));
    else for (const instruction of emitArgument(element)) code.push(instruction);
    code.push({ op: "store" });
  }
  return code;
}
