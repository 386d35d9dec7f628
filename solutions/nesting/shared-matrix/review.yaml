version: 1
idea: >-
  A field holds a reference, so sharing takes no work: just do not copy. A type parameter
  remembers what the point is, and each `nest` adds one layer to the type as it does to
  the value.

approaches:
  - name: a generic interface
    answer: solution.ts
    when: >-
      The first choice for plain data. Any object with the two fields is a frame, so one
      can be written as a literal.
    sign:
      in: frame
      find: ObjectExpression
      without: NewExpression
  - name: a generic class
    answer: accepted/class.ts
    when: >-
      When frames will gain methods, or a look-alike must not pass for one. The private
      field makes the compiler accept only frames that this class has built.
    sign:
      find: ClassDeclaration

remarks:
  - id: still-copies
    text: >-
      The matrix, or a part of it, is still copied, though the frame ends up with the
      original. At hundreds of megabytes, that is time and memory spent at every level for
      nothing. Keep only the reference.
    signs:
      - find: "CallExpression[callee.property.name=/^(map|slice|from|concat)$/]"
      - find: "CallExpression[callee.name=structuredClone]"
      - find: "ArrayExpression > SpreadElement"
    edits:
      - replace: "return { point, matrix };"
        with: |-
          const made = { point, matrix: matrix.map((row) => [...row]) };
          made.matrix = matrix;
          return made;
  - id: matrix-by-detour
    text: >-
      The matrix is reached through extra machinery, which runs on every read or every new
      frame and hides where the data lives. An ordinary field already shares it: it holds
      a reference, not a copy.
    signs:
      - find: "NewExpression[callee.name=/^(Proxy|WeakMap|Map|WeakRef|WeakSet|Set)$/]"
      - find: "ObjectMethod[kind=get][key.name=matrix] MemberExpression[property.name=matrix]"
      - find: "CallExpression[callee.property.name=/^(setPrototypeOf|create)$/]"
    edits:
      - replace: "return frame(inner, inner.matrix);"
        with: |-
          return {
            point: inner,
            get matrix() {
              return inner.matrix;
            },
          };
  - id: types-by-cases
    text: >-
      The types are worked out case by case, with overloads, conditions or levels written
      by hand. Each is more to read and to keep right. One generic signature covers every
      depth, since a point may itself be a frame.
    signs:
      - find: TSDeclareFunction
      - find: TSConditionalType
      - find: "TSTypeReference[typeName.name=Frame] TSTypeReference[typeName.name=Frame] TSTypeReference[typeName.name=Frame]"
    edits:
      - replace: "export function nest<P>(inner: Frame<P>): Frame<Frame<P>> {"
        with: |-
          export function nest<P>(inner: Frame<P>): Frame<Frame<P>>;
          export function nest(inner: Frame<unknown>): Frame<unknown> {
  - id: field-can-be-replaced
    text: >-
      A frame's field can now be assigned to. Give one level another `matrix`, and it
      silently parts from the rest. Keep both fields `readonly`, as the starter had them:
      the numbers stay writable.
    signs:
      - in: frame
        fails: neither field of a frame can be replaced
    edits:
      - replace: "readonly matrix: Matrix;"
        with: "matrix: Matrix;"
  - id: shape-spelt-out
    text: >-
      The shape of a frame is spelt out again and again. A new field would have to be
      added to every copy. Name it once, as a generic type, and use that in both
      functions.
    signs:
      - find: ":matches(TSTypeLiteral, TSInterfaceBody) > TSPropertySignature[key.name=matrix]"
        atLeast: 3
    edits:
      - replace: "matrix: Matrix): Frame<P> {"
        with: "matrix: Matrix): { readonly point: P; readonly matrix: Matrix } {"
      - replace: "(inner: Frame<P>)"
        with: "(inner: { readonly point: P; readonly matrix: Matrix })"
  - id: point-patched-on
    text: >-
      The type of `point` is patched on with an intersection in each place. Wherever the
      patch is forgotten, the point's type is lost. Give the frame's type a parameter for
      its point, and it goes wherever the frame does.
    signs:
      - find: "TSIntersectionType > TSTypeLiteral > TSPropertySignature[key.name=point]"
        atLeast: 2
    edits:
      - replace: "matrix: Matrix): Frame<P> {"
        with: "matrix: Matrix): Frame<unknown> & { readonly point: P } {"
      - replace: "): Frame<Frame<P>> {"
        with: "): Frame<unknown> & { readonly point: Frame<P> } {"
