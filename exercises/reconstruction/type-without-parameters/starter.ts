import { Batch, Plan } from "./given";

/** Each family by name, as it is when it holds items of type A. */
export interface Families<A> {
  plan: Plan<A>;
  batch: Batch<A>;
}

// TODO: type the name and the mapper from Families, and store the mapper.
export function register(name: string, _mapper: unknown): void {
  throw new Error(`TODO: store the mapper of ${name}`);
}

// TODO: F<A> is what we mean, but it is not TypeScript.
export function map<F, A, B>(value: F<A>, convert: (item: A) => B): F<B> {
  // TODO: which of these fields are items? Only the family knows.
  const { family: _name, ...fields } = value;
  return new value.constructor(...Object.values<A>(fields).map(convert));
}

// TODO: register "plan" and "batch".
