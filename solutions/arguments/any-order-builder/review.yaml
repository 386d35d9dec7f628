version: 1
idea: >-
  Let a type parameter record which fields have been set, and let each step return a new
  builder of a new type. That makes `build` safe to type, and a half-built builder safe to
  share: a changed object could not change its type.

approaches:
  - name: collect the keys that are set
    answer: solution.ts
    when: >-
      When the error matters most: `build` is not callable until the keys are there, and the
      compiler's complaint lists those that are unset.
    sign:
      find: ":matches(TSPropertySignature, ClassProperty)[key.name=build] TSConditionalType"
      without: "[key.name=build] RestElement"
  - name: count down the keys left
    answer: accepted/class-counting-down.ts
    when: >-
      When the editor's hint should show what is still to do. `build` stays an ordinary
      method, but calling it early reports only a missing argument.
    sign: { find: "[key.name=set] TSTypeReference[typeName.name=Exclude]" }
  - name: a this parameter
    answer: accepted/this-parameter.ts
    when: >-
      The least type machinery: no conditional type, and one cast. The type grows by an
      intersection at each step, so its errors are long.
    sign: { find: "[key.name=build] Identifier[name=this]" }

remarks:
  - id: fields-in-the-open
    text: >-
      The builder's store is a public property, so any caller can write to it and change a
      builder that others share. `readonly` stops only its replacement. Make it private.
    signs:
      - find: "TSParameterProperty:not([accessibility=/private|protected/])"
        without: "CallExpression[callee.property.name=freeze]"
      - find: "ClassProperty:not([accessibility=/private|protected/], [declare=true], [optional=true], [definite=true], [static=true])[key.name=/^_?(fields|values|data|state|store|soFar)$/]"
        without: "CallExpression[callee.property.name=freeze]"
  - id: keeps-the-history
    text: >-
      The builder keeps every step, replaced values too, and goes through them all for each
      `derive` and `build`. Time and memory grow with the steps, not the fields. Keep one
      record, and copy it with the new field.
    signs:
      - find: "ArrayExpression:not(NewExpression[callee.name=Map] > *, CallExpression[callee.property.name=fromEntries] > *) > SpreadElement ~ :matches(ArrayExpression, ObjectExpression)"
      - find: ":matches(ClassProperty, ClassPrivateProperty, TSParameterProperty)"
        matching: "\\b(parent|prev|previous)\\b"
  - id: copied-by-hand
    text: >-
      The fields are copied key by key, which must remember symbols, and needs loose types
      to do it. A spread copies every field, symbols too, and keeps its type.
    signs:
      - find: "CallExpression[callee.property.name=/^(getOwnPropertySymbols|ownKeys)$/], ForInStatement"
    edits:
      - replace: "const snapshot = () => ({ ...fields }) as Pick<T, Done>;"
        with: |-
          const snapshot = () => {
            const copy = {};
            for (const key of Reflect.ownKeys(fields)) Reflect.set(copy, key, Reflect.get(fields, key));
            return copy as Pick<T, Done>;
          };
  - id: made-then-changed
    text: >-
      A builder is made first and written to afterwards, so its fields must stay open to
      change, and only care keeps a shared one safe. Pass the finished fields to the new
      builder, and never write to them again.
    signs:
      - find: "[key.name=/^(set|derive|clone|copy)$/] AssignmentExpression"
        matching: "^\\(?(?!this\\b)\\w+( as any\\))?\\.#?\\w+( as [^=]+\\))?(\\[.+\\])? = "
  - id: derive-repeats-set
    text: >-
      `derive` stores its field with its own copy of the code in `set`. A change to how a
      field is stored must be made in both. Compute the value, and hand it to `set`.
    signs:
      - find: "[key.name=derive]:not(:has(Identifier[name=set])) :matches(ObjectProperty[computed=true], AssignmentExpression[left.computed=true])"
    edits:
      - replace: "(key, compute) => set(key, compute(snapshot()))"
        with: "<Key extends keyof T>(key: Key, compute: (soFar: Pick<T, Done>) => T[Key]) => holding<T, Done | Key>({ ...fields, [key]: compute(snapshot()) })"
