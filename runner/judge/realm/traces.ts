// What an answer or a check can change for good without breaking a rule. A realm that shows any of it is not used again.

let isMarked = false;
let asNew: readonly unknown[] = [];

/** Reads only what runs none of an answer's code. */
function stateOf(global: object): unknown[] {
  return [
    Reflect.ownKeys(global).length,
    Reflect.getPrototypeOf(global),
    ...[global, Object.prototype, Array.prototype, RegExp.prototype].map(Reflect.isExtensible),
    Array.prototype.length,
    Error.stackTraceLimit,
  ];
}

export function noteStateAsNew(global: object): void {
  asNew = stateOf(global);
}

/** For the parts of Vitest that keep state from one check to the next. */
export function leaveTrace(): void {
  isMarked = true;
}

export function hasTraces(global: object): boolean {
  return isMarked || stateOf(global).some((value, index) => value !== asNew[index]);
}
