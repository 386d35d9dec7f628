// The part of Vitest that checks can use.
// biome-ignore-all lint: as in the types of Vitest itself, so that the same test files compile
import type { fn, isMockFunction, MaybeMocked, spyOn } from "@vitest/spy";
import type {
  Extends,
  IsAny,
  IsNever,
  PositiveExpectTypeOf,
  StrictEqualUsingTSInternalIdenticalToOperator as Same,
} from "expect-type";

export type { Mock, Mocked, MockedClass, MockedFunction, MockedObject, MockInstance } from "@vitest/spy";

type Body<Arguments extends readonly unknown[]> = (...row: Arguments) => unknown;

interface Options {
  timeout?: number;
  skip?: boolean;
  todo?: boolean;
  fails?: boolean;
  concurrent?: boolean;
  sequential?: boolean;
}

interface Define<Arguments extends readonly unknown[]> {
  (name: string | Function, body?: Body<Arguments>, timeout?: number): void;
  (name: string | Function, options: Options, body?: Body<Arguments>): void;
}

interface Definer<Context> extends Define<[context: Context]> {
  each<Row extends readonly unknown[] | []>(table: readonly Row[]): Define<[...Row]>;
  each<Row>(table: readonly Row[]): Define<[Row]>;
  each(table: TemplateStringsArray, ...cells: unknown[]): Define<[any]>;
  for<Row>(table: readonly Row[]): Define<[Row, Context]>;
  for(table: TemplateStringsArray, ...cells: unknown[]): Define<[any, Context]>;
  skipIf(condition: unknown): this;
  runIf(condition: unknown): this;
  skip: this;
  todo: this;
  fails: this;
  concurrent: this;
  sequential: this;
}

export interface TestContext {
  expect: typeof expect;
  onTestFinished: typeof onTestFinished;
  task: { name: string };
}

export declare const test: Definer<TestContext>;
export declare const describe: Definer<typeof test>;
export { describe as suite, test as it };

export declare function beforeAll(hook: Body<[]>, timeout?: number): void;
export declare function beforeEach(hook: Body<[TestContext]>, timeout?: number): void;
export { beforeAll as afterAll, beforeEach as afterEach };
export declare function onTestFinished(hook: Body<[TestContext]>, timeout?: number): void;

type Time = number | string | Date;
type Advances<Result> = Record<
  "advanceTimersToNextTimer" | "runOnlyPendingTimers" | "runAllTimers",
  () => Result
> & {
  advanceTimersByTime(ms: number): Result;
};
type AsyncAdvances = { [Name in keyof Advances<Vi> as `${Name}Async`]: Advances<Promise<Vi>>[Name] };

interface Vi extends Advances<Vi>, AsyncAdvances {
  fn: typeof fn;
  spyOn: typeof spyOn;
  isMockFunction: typeof isMockFunction;
  mocked<Value>(value: Value): MaybeMocked<Value>;
  clearAllMocks(): Vi;
  resetAllMocks(): Vi;
  restoreAllMocks(): Vi;
  useFakeTimers(options?: { now?: Time }): Vi;
  useRealTimers(): Vi;
  isFakeTimers(): boolean;
  getTimerCount(): number;
  clearAllTimers(): Vi;
  setSystemTime(time: Time): Vi;
  getMockedSystemTime(): Date | null;
  getRealSystemTime(): number;
}

export declare const vi: Vi;
export { vi as vitest };

/** Chai's chains are not spelled out. `kata author verify` checks them against Vitest's own types. */
interface Chai {
  (...values: any[]): Chai;
  [word: string]: Chai;
  // These would otherwise be those of a function.
  length: Chai;
  name: Chai;
  call: Chai;
  arguments: Chai;
}

export declare const assert: ((claim: unknown, message?: string) => asserts claim) &
  Record<string, (...values: any[]) => void>;
export declare function assertType<Type>(value: Type): void;

type SpyMatcher =
  | `toBeCalled${"" | "Times" | "With"}`
  | `toHaveBeenCalled${"" | "Times" | "With" | "Once" | "ExactlyOnceWith" | "Before" | "After"}`
  | `toHaveBeen${"Nth" | "Last"}CalledWith`
  | `${"toReturn" | "toHaveReturned" | "toHaveResolved"}${"" | "Times" | "With"}`
  | `toHave${"Nth" | "Last"}${"Returned" | "Resolved"}With`
  | `${"nth" | "last"}${"Called" | "Returned"}With`;

type Predicate = (value: any) => boolean;

// A type argument, as in `toEqual<Money>(…)`, is checked. Without one, nothing is inferred, which is quicker.
interface BuiltInMatchers<Result> extends Record<SpyMatcher, (...values: unknown[]) => Result> {
  not: this;
  to: Chai;
  be: Chai;
  eq: Chai;
  eql: Chai;
  equal: Chai;
  equals: Chai;
  deep: Chai;
  toBe<Value = unknown>(expected: NoInfer<Value>): Result;
  toEqual<Value = unknown>(expected: NoInfer<Value>): Result;
  toStrictEqual<Value = unknown>(expected: NoInfer<Value>): Result;
  toMatchObject<Value extends object = object>(expected: NoInfer<Value>): Result;
  toMatch(expected: string | RegExp): Result;
  toContain<Value = unknown>(item: NoInfer<Value>): Result;
  toContainEqual<Value = unknown>(item: NoInfer<Value>): Result;
  toBeOneOf<Value = unknown>(values: readonly NoInfer<Value>[] | ReadonlySet<NoInfer<Value>>): Result;
  toBeTruthy(): Result;
  toBeFalsy(): Result;
  toBeNull(): Result;
  toBeNullable(): Result;
  toBeNaN(): Result;
  toBeUndefined(): Result;
  toBeDefined(): Result;
  toBeTypeOf(type: string): Result;
  toBeInstanceOf<Value = unknown>(type: NoInfer<Value>): Result;
  toBeGreaterThan(bound: number | bigint): Result;
  toBeGreaterThanOrEqual(bound: number | bigint): Result;
  toBeLessThan(bound: number | bigint): Result;
  toBeLessThanOrEqual(bound: number | bigint): Result;
  toBeCloseTo(expected: number, digits?: number): Result;
  toHaveLength(length: number): Result;
  toHaveProperty<Value = unknown>(path: string | (string | number)[], value?: NoInfer<Value>): Result;
  toSatisfy(predicate: Predicate, message?: string): Result;
  toThrow(expected?: unknown): Result;
  toThrowError(expected?: unknown): Result;
}

// A test file that calls `expect.extend` adds its matchers to one of these three.
export interface Matchers<T = any> {}
export interface Assertion<T = any> extends BuiltInMatchers<void>, Matchers<T> {}
export interface AsymmetricMatchersContaining extends Matchers {}

interface PromisedAssertion extends BuiltInMatchers<Promise<void>>, Matchers {}

interface Expect {
  <Actual = unknown>(
    actual: NoInfer<Actual>,
    message?: string,
  ): Assertion & { resolves: PromisedAssertion; rejects: PromisedAssertion };
}

type Print = (...values: any[]) => string;
type Printer = `print${"Received" | "Expected" | "WithType"}` | "matcherHint" | "stringify" | "diff";

export interface MatcherState {
  isNot: boolean;
  promise: string;
  equals(a: unknown, b: unknown, testers?: any[], isStrict?: boolean): boolean;
  utils: Record<Printer, Print> & Record<string, Print>;
}

type Finding = { pass: boolean; message(): string; actual?: any; expected?: any };
export type MatcherResult = Finding | Promise<Finding>;
export type Matcher<State = MatcherState, Expected extends any[] = any[]> = (
  this: State,
  received: any,
  ...expected: Expected
) => MatcherResult;

type CustomMatcher = (this: MatcherState, received: any, ...expected: any[]) => unknown;

interface AsymmetricMatchers extends AsymmetricMatchersContaining {
  objectContaining<Value = object>(expected: NoInfer<Partial<Value>> & object): any;
  arrayContaining<Value = unknown>(expected: readonly NoInfer<Value>[]): any;
  stringContaining(expected: string): any;
  stringMatching(expected: string | RegExp): any;
  closeTo(expected: number, digits?: number): any;
  toBeOneOf(values: readonly unknown[] | ReadonlySet<unknown>): any;
  toSatisfy(predicate: Predicate, message?: string): any;
}

export declare const expect: AsymmetricMatchers &
  Expect & {
    soft: Expect;
    assertions(count: number): void;
    hasAssertions(): void;
    extend(matchers: Record<string, CustomMatcher>): void;
    addEqualityTesters(testers: ((a: any, b: any) => boolean | undefined)[]): void;
    not: AsymmetricMatchers;
    any(type: unknown): any;
    anything(): any;
    unreachable(message?: string): never;
  };

/** `any` and `never` extend everything, so they satisfy only an assertion that asks for exactly them. */
interface ExactOnly<Actual>
  extends Pick<PositiveExpectTypeOf<Actual>, "toEqualTypeOf" | "toBeAny" | "toBeNever"> {}

// Each of the two commonest assertions gains a first overload that the compiler passes sooner. When it does not
// hold, the library's own overloads decide, and word the message.
type Holds<Claim> = [Claim] extends [true] ? unknown : never;
/** A type argument that is left out becomes `never` where the claim is false. No call has these two arguments. */
type Spelled<Expected> = [Expected] extends [never] ? [never, never] : [];
type Library<Actual, Name extends "toEqualTypeOf" | "toExtend"> = PositiveExpectTypeOf<Actual>[Name];

interface ToEqualTypeOf<Actual> extends Library<Actual, "toEqualTypeOf"> {
  <Expected extends Holds<Same<Actual, Expected>>>(...none: Spelled<Expected>): true;
}
interface ToExtend<Actual> extends Library<Actual, "toExtend"> {
  <Expected extends Holds<Extends<Actual, Expected>>>(...none: Spelled<Expected>): true;
}
interface TypeAssertion<Actual> extends PositiveExpectTypeOf<Actual> {
  toEqualTypeOf: ToEqualTypeOf<Actual>;
  toExtend: ToExtend<Actual>;
}

type TypeAssertions<Actual> = true extends IsAny<Actual> | IsNever<Actual>
  ? ExactOnly<Actual>
  : TypeAssertion<Actual>;

export declare function expectTypeOf<Actual>(actual: Actual): TypeAssertions<Actual>;
export declare function expectTypeOf<Actual>(): TypeAssertions<Actual>;
