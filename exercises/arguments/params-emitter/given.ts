export interface Constructor {
  readonly name: string;
  /** How many ordinary parameters come first. */
  readonly fixed: number;
  /** Whether a params parameter follows them. */
  readonly params: boolean;
}

export interface Call {
  readonly target: Constructor;
  readonly args: readonly Argument[];
}

export type Argument = string | readonly Argument[] | Call;

/** Unlike `Array.isArray`, this narrows a read-only array in both branches. */
export function isArray(argument: Argument): argument is readonly Argument[] {
  return Array.isArray(argument);
}

export type Instruction =
  | { readonly op: "push"; readonly value: string | number }
  | { readonly op: "newArray" }
  | { readonly op: "duplicate" }
  | { readonly op: "store" }
  | { readonly op: "construct"; readonly target: Constructor };

/** An array holds `null` wherever nothing has been stored yet. */
export type Value = string | number | null | Value[] | { name: string; values: Value[] };

/** Runs the instructions on an empty stack, and gives the one value that they leave. */
export function run(code: readonly Instruction[]): Value {
  const stack: Value[] = [];
  for (const instruction of code) execute(instruction, stack);
  if (stack.length !== 1) {
    throw new Error(`The code must leave 1 value, but left ${stack.length}`);
  }
  return stack[0];
}

function execute(instruction: Instruction, stack: Value[]): void {
  switch (instruction.op) {
    case "push": {
      const { value } = instruction;
      if (typeof value !== "string" && typeof value !== "number") {
        throw wrong("push takes a string or a number", value);
      }
      stack.push(value);
      return;
    }
    case "newArray": {
      need(stack, 1, "newArray");
      const length = pop(stack);
      if (typeof length !== "number") throw wrong("newArray takes a length", length);
      stack.push(new Array<Value>(length).fill(null));
      return;
    }
    case "duplicate": {
      // An array is not copied: both entries refer to the same one.
      need(stack, 1, "duplicate");
      stack.push(stack[stack.length - 1]);
      return;
    }
    case "store": {
      need(stack, 3, "store");
      const value = pop(stack);
      const index = pop(stack);
      const array = pop(stack);
      if (!Array.isArray(array)) throw wrong("store takes an array first", array);
      if (typeof index !== "number" || !(index in array)) {
        throw wrong(`store takes an index below ${array.length} second`, index);
      }
      array[index] = value;
      return;
    }
    case "construct": {
      const { name, fixed, params } = instruction.target;
      const count = params ? fixed + 1 : fixed;
      need(stack, count, name);
      const values = stack.splice(stack.length - count);
      if (params && !Array.isArray(values[fixed])) {
        throw wrong(`${name} takes one array for its params`, values[fixed]);
      }
      stack.push({ name, values });
      return;
    }
  }
}

function need(stack: Value[], count: number, user: string): void {
  if (stack.length < count) {
    throw new Error(`${user} pops ${count}, but the stack holds ${stack.length}`);
  }
}

function pop(stack: Value[]): Value {
  return stack.pop() ?? null;
}

function wrong(rule: string, found: Value): Error {
  return new Error(`${rule}, but found ${JSON.stringify(found)}`);
}
