// Called by the code that judge/probe/conditions.ts inserts.
import { now, spotOf, stamp } from "./position.ts";

function decide(whenTrue: number, outcome: boolean, value: unknown, firstOperand = Infinity): void {
  const { recorder, frame } = now;
  const id = outcome ? whenTrue : whenTrue + 1;
  recorder.reached[id] = 1;
  if (!recorder.isLogging) return;
  const operands = frame.operands?.slice(firstOperand) ?? [];
  recorder.add({
    kind: "condition",
    ...stamp(),
    at: spotOf(id),
    value: recorder.snapshot(value),
    operands,
  });
}

/** Tests nest, so each notes where its own operands will begin. */
export function testing(): number {
  return now.frame.operands?.length ?? 0;
}

export function operand<T>(id: number, value: T): T {
  const { recorder, frame } = now;
  if (!recorder.isLogging) return value;
  frame.operands ??= [];
  frame.operands.push({ name: spotOf(id).code, value: recorder.snapshot(value) });
  return value;
}

export function tested<T>(id: number, firstOperand: number, value: T): T {
  const outcome = spotOf(id).condition === "??" ? value === undefined || value === null : Boolean(value);
  decide(id, outcome, value, firstOperand);
  return value;
}

export function switching<T>(subject: T): T {
  now.frame.subject = subject;
  return subject;
}

export function matching<T>(id: number, value: T): T {
  decide(id, now.frame.subject === value, now.frame.subject);
  return value;
}

export function defaulted<T>(id: number, value: T): T {
  decide(id, true, value);
  return value;
}
