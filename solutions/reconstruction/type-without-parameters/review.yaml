version: 1
idea: >-
  A type parameter cannot take arguments, but a name can stand in for it: `Families<B>[Name]`
  is that family, holding `B`. The interface is open, and so is the table of mappers, so
  `map` need know no family.

approaches:
  - name: infer the item from the value
    answer: solution.ts
    when: >-
      The first choice. `map` is generic in the whole value, and a small conditional type reads
      the item from it. A `Map` takes any name, at the cost of one cast.
    sign:
      find: TSInferType
      without: "VariableDeclarator TSMappedType, TSTypeParameterInstantiation[params.length=2] > TSInferType"
  - name: let the call infer the item
    answer: accepted/item-from-any-family.ts
    when: >-
      When you want no conditional type. The compiler matches the value against all the
      families at once, so an error lists every one of them.
    sign: { in: map, find: TSIntersectionType, without: TSInferType }
  - name: the name as a type parameter
    answer: accepted/name-parameter.ts
    when: >-
      When more functions will follow `map`. `Apply<N, A>` reads like the `F<A>` that you
      wanted, and each signature can use it. The mappers are in a list, which is fine for a
      few families.
    sign:
      {
        find: "TSTypeReference > TSTypeParameterInstantiation[params.length=2] > TSInferType",
      }
  - name: a typed table of mappers
    answer: accepted/typed-table.ts
    when: >-
      When other code reads a mapper by its literal name, and should get its exact type. The
      table needs a null prototype, and `map` still needs its cast.
    sign: { find: "VariableDeclarator TSMappedType" }

remarks:
  - id: map-knows-families
    text: >-
      `map` or `register` treats the built-in families specially. They now take another path
      than a user's family, and a fix to one path misses the other. Register them like any
      other, and look every mapper up.
    signs:
      - find: ":matches(BinaryExpression, SwitchCase) > StringLiteral[value=/^(plan|batch)$/]"
      - find: "BinaryExpression[operator=instanceof][right.name=/^(Plan|Batch)$/]"
    edits:
      - replace: const mapper = mappers.get(value.family);
        with: 'const mapper = value instanceof Plan ? mappers.get("plan") : mappers.get(value.family);'
  - id: types-know-families
    text: >-
      `Plan` and `Batch` are spelt out again in these types, though `Families` has a row for
      each. A family from another file cannot add a case here. Look every family up by its
      name.
    signs:
      - find: ":matches(TSConditionalType, TSDeclareFunction[id.name=/^(map|register)$/]) TSTypeReference[typeName.name=/^(Plan|Batch)$/]"
    edits:
      - replace: 'type ItemOf<Value extends Member> = Value extends Families<infer A>[Value["family"]]'
        with: 'type ItemOf<Value extends Member> = Value extends Plan<infer P> ? P : Value extends Families<infer A>[Value["family"]]'
  - id: mapper-unchecked
    text: >-
      The compiler is kept from checking these mappers, by a cast or by going round `register`.
      One that left an item unconverted would compile. Pass each to `register` as it is, and
      let its parameters be inferred.
    signs:
      - find: "CallExpression[callee.name=register] :matches(TSAsExpression, TSAnyKeyword)"
      - find: "NewExpression[callee.name=/^(Plan|Batch)$/]"
        without: "CallExpression[callee.name=register], TSMappedType, TSSatisfiesExpression, VariableDeclarator[id.typeAnnotation]:has(NewExpression[callee.name=Plan]):not([init.type=/^(NewExpression|ObjectExpression|ArrayExpression)$/])"
    edits:
      - replace: return new Plan(name, convert(low), convert(high));
        with: return new Plan(name, convert(low), convert(high)) as never;
  - id: inherited-names-patched
    text: >-
      Names that every object inherits are worked round by hand. There are a dozen of them, and
      the next reader must know why. A `Map` has no inherited keys.
    signs:
      - find: "StringLiteral[value=/^(constructor|__proto__|toString)$/]"
      - find: "MemberExpression[computed=true] > :matches(TemplateLiteral, BinaryExpression[left.type=StringLiteral])"
    edits:
      - replace: if (mappers.has(name)) {
        with: 'if (String(name) === "constructor" ? mappers.get(name) : mappers.has(name)) {'
  - id: bare-function
    text: >-
      `Function` takes any arguments and returns `any`, so nothing checks the call of a mapper,
      and no cast marks the spot. Store them as `unknown`, and cast once, to a real signature.
    signs:
      - find: "TSTypeReference[typeName.name=Function]:not(TSConditionalType *)"
    edits:
      - replace: new Map<FamilyName, unknown>();
        with: new Map<FamilyName, Function>();
      - replace: const rebuild = mapper as typeof map<Value, B>;
        with: const rebuild = mapper;
