// "kata/types": assertions that the compiler alone checks, under the names that type puzzles commonly use.
import type { IsAny as Any } from "expect-type";

type Not<Claim> = Claim extends true ? false : true;

export type Expect<Claim extends true> = Claim;
export type ExpectFalse<Claim extends false> = Claim;
export type { Expect as ExpectTrue, Expect as IsTrue, ExpectFalse as IsFalse };

/** Tells apart even types that are assignable to each other, such as `any` and `unknown`. */
export type Equal<A, B> =
  (<Probe>() => Probe extends A ? "in" : "out") extends <Probe>() => Probe extends B ? "in" : "out"
    ? true
    : false;
export type NotEqual<A, B> = Not<Equal<A, B>>;
export type IsAny<Type> = Any<Type>;
export type NotAny<Type> = Not<Any<Type>>;
export type ExpectExtends<Wide, Narrow> = Narrow extends Wide ? true : false;
export type ExpectValidArgs<Work extends (...args: never) => unknown, Given> = ExpectExtends<
  Parameters<Work>,
  Given
>;

/** Inference from several parameters at once must find a type that suits them all. */
export type UnionToIntersection<Union> = Takers<Union> extends (member: infer All) => void ? All : never;
type Takers<Union> = Union extends unknown ? (member: Union) => void : never;

/** An intersection as one object type: at the top only, or at every depth. */
export type Debug<Type> = { [Key in keyof Type]: Type[Key] };
export type MergeInsertions<Type> = Type extends object
  ? { [Key in keyof Type]: MergeInsertions<Type[Key]> }
  : Type;
export type Alike<A, B> = Equal<MergeInsertions<A>, MergeInsertions<B>>;
