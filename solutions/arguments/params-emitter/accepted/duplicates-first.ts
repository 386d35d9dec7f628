import { type Argument, type Call, type Instruction, isArray } from "./given";

export function emit(call: Call): readonly Instruction[] {
  const code: Instruction[] = [];
  // The last one is taken first, so the parts of an argument go on in reverse.
  const todo: (Argument | Instruction)[] = [call];

  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    if (typeof next === "string") {
      code.push({ op: "push", value: next });
    } else if ("op" in next) {
      code.push(next);
    } else if (isArray(next)) {
      code.push({ op: "push", value: next.length }, { op: "newArray" });
      for (let at = next.length - 1; at >= 0; at--) {
        // All the references come first, and each `store` uses one up.
        code.push({ op: "duplicate" });
        todo.push({ op: "store" }, next[at], { op: "push", value: at });
      }
    } else {
      todo.push({ op: "construct", target: next.target });
      for (const argument of packed(next).toReversed()) todo.push(argument);
    }
  }
  return code;
}

/** One argument for each parameter. */
function packed({ target, args }: Call): readonly Argument[] {
  const spare = args.length - target.fixed;
  if (spare < 0) throw new RangeError(`${target.name} needs more arguments`);
  if (spare > 0 && !target.params) throw new RangeError(`Too many for ${target.name}`);
  if (!target.params || (spare === 1 && isArray(args[target.fixed]))) return args;
  return [...args.slice(0, target.fixed), args.slice(target.fixed)];
}
