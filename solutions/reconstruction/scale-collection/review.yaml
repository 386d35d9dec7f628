version: 1
idea: >-
  A library cannot guess how its users' classes are built, so it asks them, through one
  abstract hook. The result's type is then whatever that hook returns, which need not be the
  type of the argument.

approaches:
  - name: infer the hook's result
    answer: solution.ts
    when: >-
      The first choice. The type parameter is the result itself, so the compiler checks the
      body with no help. It also accepts anything of the right shape, even if that is no
      `Collection`.
    sign:
      find: ":matches(TSMethodSignature, TSPropertySignature)[key.name=withValues]"
      without: "TSTypeReference[typeName.name=ReturnType]"
  - name: ReturnType of the hook
    answer: accepted/return-type.ts
    when: >-
      When you need the collection's own type as well as the result's. The body sees only the
      base class's hook, so an overload must vouch for the result: keep that in one function.
    sign: { find: "TSTypeReference[typeName.name=ReturnType]" }

remarks:
  - id: knows-the-subclasses
    text: >-
      The library's functions name particular subclasses. Your users' classes can never be on
      that list, so they take another path from the one you tested. The hook already gives
      each class's result and its type.
    signs:
      - { in: scale, find: "Identifier[name=/^(Samples|Readings)$/]" }
      - { in: add, find: "Identifier[name=/^(Samples|Readings)$/]" }
    edits:
      - replace: "export function scale<Result>(collection: RebuildsAs<Result>, factor: number): Result {"
        with: |-
          export function scale<Result>(collection: RebuildsAs<Result>, factor: number): Result;
          export function scale(collection: Readings, factor: number): Readings;
          export function scale<Result>(collection: RebuildsAs<Result>, factor: number): Result {
  - id: any-by-the-back-door
    text: >-
      This call gives `any`, so it is a cast in all but name: a wrong argument or a wrong result
      compiles. Call the hook or the constructor directly, and let the result's type be
      inferred from the hook.
    signs:
      - find: "CallExpression[callee.object.name=Reflect][callee.property.name=/^(apply|construct)$/]"
      - find: "CallExpression[callee.object.name=Object][callee.property.name=/^(create|setPrototypeOf)$/]"
      - find: "TSTypeReference[typeName.name=Function]"
    edits:
      - replace: return collection.withValues(collection.values.map((value) => value * factor));
        with: return Reflect.apply(collection.withValues, collection, [collection.values.map((value) => value * factor)]);
  - id: hook-promises-nothing
    text: >-
      The hook's result type does not say that it is a collection. A subclass can return
      anything from it and still compile, and code that holds a plain `Collection` cannot use
      the result. Declare it as `Collection`.
    signs:
      - find: "TSDeclareMethod[key.name=withValues] > TSTypeAnnotation > :matches(TSUnknownKeyword, TSObjectKeyword, TSVoidKeyword)"
    edits:
      - replace: "abstract withValues(values: readonly number[]): Collection;"
        with: "abstract withValues(values: readonly number[]): unknown;"
  - id: builds-more-than-once
    text: >-
      One operation calls the hook more than once, and throws a collection away. A user's
      constructor may be costly, or refuse the values in between. Work out all the numbers,
      then call the hook once.
    signs:
      - { in: scale, fails: scale calls the hook once }
      - { in: add, fails: add calls the hook once }
    edits:
      - replace: return collection.withValues(collection.values.map((value) => value * factor));
        with: |-
          collection.withValues(collection.values);
          return collection.withValues(collection.values.map((value) => value * factor));
  - id: unchecked-in-each
    text: >-
      `scale` and `add` each promise their result in an overload, which the compiler takes on
      trust as it would a cast. A body that returned its input would compile. Make the hook's
      result the type parameter, and both are checked.
    signs:
      - { find: "TSDeclareFunction[id.name=/^(scale|add)$/]", atLeast: 2 }
    edits:
      - replace: "export function scale<Result>(collection: RebuildsAs<Result>, factor: number): Result {"
        with: |-
          export function scale<C extends Collection>(collection: C, factor: number): ReturnType<C["withValues"]>;
          export function scale(collection: Collection, factor: number): Collection {
      - replace: "export function add<Result>(left: RebuildsAs<Result>, right: Collection): Result {"
        with: |-
          export function add<C extends Collection>(left: C, right: Collection): ReturnType<C["withValues"]>;
          export function add(left: Collection, right: Collection): Collection {
