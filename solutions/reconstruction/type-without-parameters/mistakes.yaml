version: 1
mistakes:
  closed-list:
    - replace: '): Families<B>[Value["family"]] {'
      with: "): Value extends Plan<unknown> ? Plan<B> : Batch<B> {"
  converts-every-field:
    - replace: |-
        const mapper = mappers.get(value.family);
        if (mapper === undefined) {
          throw new TypeError(`the family "${value.family}" has no mapper; register one`);
      with: |-
        const { family: _name, ...fields } = value;
        const items = Object.values(fields) as ItemOf<Value>[];
        return Reflect.construct(value.constructor, items.map(convert));
    - replace: |-
        const rebuild = mapper as typeof map<Value, B>;
          return rebuild(value, convert);
        }
      with: ""
  family-not-tracked:
    - replace: '): Families<B>[Value["family"]] {'
      with: "): Families<B>[FamilyName] {"
  inherited-names:
    - replace: const mappers = new Map<FamilyName, unknown>();
      with: "const mappers: Record<string, unknown> = {};"
    - replace: if (mappers.has(name)) {
      with: if (name in mappers) {
    - replace: mappers.set(name, mapper);
      with: mappers[name] = mapper;
    - replace: const mapper = mappers.get(value.family);
      with: const mapper = mappers[value.family];
  item-not-inferred:
    - replace: |-
        type Member = Families<unknown>[FamilyName];

        type ItemOf<Value extends Member> = Value extends Families<infer A>[Value["family"]]
          ? A
          : never;
      with: ""
    - replace: |-
        export function map<Value extends Member, B>(
          value: Value,
          convert: (item: ItemOf<Value>) => B,
        ): Families<B>[Value["family"]] {
      with: |-
        export function map<Name extends FamilyName, A, B>(
          value: Families<A>[Name] & { family: Name },
          convert: (item: A) => B,
        ): Families<B>[Name] {
    - replace: const rebuild = mapper as typeof map<Value, B>;
      with: const rebuild = mapper as typeof map<Name, A, B>;
  last-one-wins:
    - replace: |-
        if (mappers.has(name)) {
          throw new Error(`the family "${name}" already has a mapper`);
        }
      with: ""
  mapper-not-generic:
    - replace: |-
        type Mapper<Name extends FamilyName> = <A, B>(
          value: Families<A>[Name],
          convert: (item: A) => B,
        ) => Families<B>[Name];
      with: |-
        type Mapper<Name extends FamilyName> = (
          value: Families<unknown>[Name],
          convert: (item: unknown) => unknown,
        ) => Families<unknown>[Name];
  no-mapper-check:
    - replace: |-
        if (mapper === undefined) {
          throw new TypeError(`the family "${value.family}" has no mapper; register one`);
        }
      with: ""
  passes-the-index:
    - replace: const converted = items.map((item) => convert(item));
      with: const converted = items.map(convert);
