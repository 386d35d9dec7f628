version: 1
idea: >-
  A collection typed by what its items have in common forgets what each one is. For a list,
  keep the one thing that matters, its form. For a table, keep the whole table's type, and
  look each name up in it.

approaches:
  - name: an overload for each form
    answer: solution.ts
    when: >-
      The first choice for two or three forms: the signatures read like the rule, and a mixed
      list fits none. The table is kept as it came, so `get` needs no cast.
    sign: { find: "TSDeclareFunction[id.name=means]" }
  - name: one signature that refuses a union
    answer: accepted/conditional-and-map.ts
    when: >-
      When callers are generic in the item, or overloads would multiply. Its errors are harder
      to read. The priors are in a `Map`, which suits any name but forgets the types, so `get`
      needs a cast.
    sign: { in: means, find: TSConditionalType, without: TSDeclareFunction }

remarks:
  - id: form-guessed
    text: >-
      The form is worked out from a distribution's class or from what its mean looks like,
      though each has a `form` that says so. A new class or form, such as a matrix, will be
      misjudged.
    signs:
      - in: means
        find: "CallExpression[callee.property.name=isArray], BinaryExpression[left.operator=typeof][right.value=/^(number|object)$/], BinaryExpression[operator=instanceof]"
    edits:
      - replace: const stray = list.find(({ form }) => form !== list[0].form);
        with: const stray = list.find((each) => Array.isArray(each.mean()) !== Array.isArray(list[0].mean()));
  - id: table-forgets
    text: >-
      The table is stored under a vaguer type than it came with, and a cast in `get` claims the
      exact one back. Return the wrong prior, and it still compiles. Give the field the table's
      own type, and `get` needs no cast.
    signs:
      - find: "ClassMethod[key.name=get] TSAsExpression"
        without: "ClassBody NewExpression[callee.name=Map], :matches(ClassProperty, ClassPrivateProperty, TSParameterProperty > Identifier) > TSTypeAnnotation > TSTypeReference:not([typeName.name=Record])"
    edits:
      - replace: "readonly #table: Table;"
        with: "readonly #table: Record<PropertyKey, Distribution>;"
      - replace: return this.#table[name];
        with: return this.#table[name] as Table[Name];
  - id: forms-by-name
    text: >-
      The run-time check has the two forms written into it. Add a third, and a list that mixes
      it in can get through, or be blamed on the wrong forms. Compare the items' forms with each
      other, and name those that you find.
    signs:
      - in: means
        find: "BinaryExpression > StringLiteral[value=/^(uni|multi)variate$/], SwitchCase > StringLiteral[value=/^(uni|multi)variate$/]"
    edits:
      - replace: form !== list[0].form
        with: (form === "univariate") !== (list[0].form === "univariate")
  - id: classes-listed
    text: >-
      Particular distributions are named here. One that a user writes is not on the list, and
      is treated differently. `Distribution` and its `form` say all that is needed.
    signs:
      - find: "Identifier[name=/^(Normal|Gamma|MvNormal|Dirichlet)$/]:not(ImportSpecifier > *)"
    edits:
      - replace: import type { Distribution, Form, Variates } from "./given";
        with: import type { Distribution, Form, Gamma, Normal, Variates } from "./given";
      - replace: 'export function means(list: readonly Distribution<"univariate">[]): number[];'
        with: |-
          export function means(list: readonly (Normal | Gamma)[]): number[];
          export function means(list: readonly Distribution<"univariate">[]): number[];
  - id: every-pair-compared
    text: >-
      Every item is compared with every other, so a list of ten thousand takes many millions of
      steps. If they all match the first, they match each other.
    signs:
      - in: means
        find: ":matches(ForStatement, ForOfStatement) :matches(ForStatement, ForOfStatement)"
    edits:
      - replace: const stray = list.find(({ form }) => form !== list[0].form);
        with: |-
          let stray: Distribution | undefined;
          for (const a of list) for (const b of list) if (a.form !== b.form) stray ??= b;
