version: 1
mistakes:
  any-count:
    - replace: "type NamesFor<Params> = { readonly [At in keyof Params]-?: string };"
      with: "type NamesFor<Params> = { readonly [At in keyof Params]: string };"
    - replace: "[At in keyof Params as At extends `${number}` ? Names[At] : never]: Params[At];"
      with: "[At in keyof Params as At extends `${number}` ? Names[At] & string : never]: Params[At];"
    - replace: const values = names.map((name) => fields[name]);
      with: const values = names.map((name) => fields[name as string]);
  closes-the-gap:
    - replace: const values = names.map((name) => fields[name]);
      with: const values = names.filter((name) => name in fields).map((name) => fields[name]);
  key-order:
    - replace: const values = names.map((name) => fields[name]);
      with: const values = Object.values(fields);
  loses-optional:
    - replace: "[At in keyof Params as At extends `${number}` ? Names[At] : never]: Params[At];"
      with: "[At in keyof Params & `${number}` as Names[At]]: Params[At];"
  names-widened:
    - replace: |-
        type Named<Params, Names extends NamesFor<Params>> = {
          [At in keyof Params as At extends `${number}` ? Names[At] : never]: Params[At];
        };
      with: ""
    - replace: const Names extends NamesFor<Params>,
      with: Names extends NamesFor<Params>,
    - replace: "): (fields: Named<Params, Names>) => Instance {"
      with: "): (fields: Record<string, Params[number]>) => Instance {"
  one-union:
    - replace: "[At in keyof Params as At extends `${number}` ? Names[At] : never]: Params[At];"
      with: |-
        [At in keyof Params as At extends `${number}`
          ? Names[At]
          : never]: Params[keyof Params & number];
  repeat-unnoticed:
    - replace: "): (fields: Named<Params, Names>) => Instance {"
      with: |-
        ): (fields: Named<Params, Names>) => Instance {
          return (fields: Record<string, unknown>) => {
    - replace: "return (fields: Record<string, unknown>) => {"
      with: ""
  repeat-unnoticed.2:
    - replace: "if (repeated !== undefined) throw"
      with: "if (repeated) throw"
  skips-the-constructor:
    - replace: return new Class(...(values as Params));
      with: |-
        return Object.assign(
          Object.create(Class.prototype),
          Object.fromEntries(names.map((name, at) => [name, values[at]])),
        );
  stale-names:
    - replace: '"samples",'
      with: ""
    - replace: '"far",'
      with: |-
        "far",
        "samples",
