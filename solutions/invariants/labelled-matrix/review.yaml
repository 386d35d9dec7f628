version: 1
idea: >-
  A rule about two fields cannot be kept by checking one at a time. Have one step that
  checks a whole pair and then stores it, and make the constructor, the setters and every
  method go through that step.

approaches:
  - name: one field for the pair
    answer: solution.ts
    when: >-
      The first choice. Only a checked pair is ever stored, in one assignment, so no later
      method can change half of it by accident.
    sign:
      {
        find: "ClassMethod[kind=get][key.name=rows] MemberExpression > MemberExpression.object[object.type=ThisExpression]",
        without: "ClassMethod[kind=get] CallExpression",
      }
  - name: two fields, one gate
    answer: accepted/two-fields.ts
    when: >-
      When the class is small and you want plain fields. It holds as long as every method
      checks before it assigns either one.
    sign:
      {
        find: "ClassMethod[kind=get][key.name=rows] ReturnStatement > MemberExpression[object.type=ThisExpression]",
      }

remarks:
  - id: a-switch-for-the-check
    text: >-
      A flag turns the check off for a while, and an error or early return in that time
      could leave it off for good. Let `replace` check the new pair, and write to the
      private fields directly.
    signs:
      - find: "AssignmentExpression[left.object.type=ThisExpression][right.type=BooleanLiteral]"
  - id: store-then-undo
    text: >-
      The matrix is changed first, and put back on failure. Every method must remember to
      save and restore both halves, or a refusal leaves it broken. Check the new pair
      before storing any of it.
    signs:
      - find: "CatchClause:has(AssignmentExpression, CallExpression[callee.object.type=ThisExpression])"
    edits:
      - replace: "replace(labels: Labels, rows: Rows): void {\n    this.#contents = checked(labels, rows);"
        with: |-
          replace(labels: Labels, rows: Rows): void {
            const before = this.#contents;
            this.#contents = { labels, rows };
            try {
              checked(labels, rows);
            } catch (error) {
              this.#contents = before;
              throw error;
            }
  - id: rule-written-again
    text: >-
      The rule that rows match the labels is written in more than one place. Change it, miss
      a copy, and one route lets in what another refuses. Check a pair in one function, and
      send every write through it.
    signs:
      - {
          find: "ThrowStatement:not(ClassMethod[key.name=addColumn] *):matches(ClassMethod *, ForStatement *, ForOfStatement *)",
          atLeast: 2,
          without: "FunctionDeclaration[id.name=/[cC]olumn/], ClassPrivateMethod[key.id.name=/[cC]olumn/]",
        }
      - { find: "NewExpression[callee.name=RangeError]", atLeast: 3 }
    edits:
      - replace: "this.replace(labels, this.rows);"
        with: |-
          for (const { length } of this.rows) {
            if (length !== labels.length) throw new RangeError(`${length} cells, ${labels.length} labels`);
          }
          this.#contents = { labels, rows: this.rows };
  - id: emptied-to-get-past
    text: >-
      The rows are emptied so that the setters will let the new width through. That works
      only in this order, and anything that throws in between loses the data. Check the new
      pair once, and store both halves directly.
    signs:
      - find: "ClassMethod[key.name=/^(replace|addColumn)$/] AssignmentExpression[left.object.type=ThisExpression][right.elements.length=0]"
        matching: "rows"
    edits:
      - replace: "this.replace([...labels, label], widened);"
        with: |-
          this.rows = [];
          this.labels = [...labels, label];
          this.rows = widened;
  - id: fields-in-the-open
    text: >-
      This field is public, so any caller can assign it and skip the check. An underscore is
      only a request. Make it `#private`, so that the checked routes are the only ways in.
    signs:
      - find: "ClassProperty:not([accessibility=/private|protected/], [static=true], [value.type=/Function/], [key.name=/^(labels|rows)$/])"
  - id: widens-in-place
    text: >-
      `addColumn` changes arrays that callers already hold as read-only. Someone who read
      the labels or rows earlier sees them grow. Build wider arrays, and store those.
    signs:
      - {
          in: LabelledMatrix.addColumn,
          fails: what was read before addColumn stays as it was,
        }
  - id: throwaway-matrix
    text: >-
      A matrix is built only to see whether it throws, which hides the check and repeats
      whatever else the constructor does. Put the rule in a function that every route can
      call.
    signs:
      - find: "ClassMethod[static=false] NewExpression[callee.name=LabelledMatrix]"
    edits:
      - replace: "replace(labels: Labels, rows: Rows): void {\n    this.#contents = checked(labels, rows);"
        with: |-
          replace(labels: Labels, rows: Rows): void {
            new LabelledMatrix(labels, rows);
            this.#contents = { labels, rows };
  - id: width-stored
    text: >-
      The width is stored as well, though the labels already give it. That is a third thing
      for every write to keep in step. Read the length of the labels when you need it.
    signs:
      - {
          find: "ClassProperty, ClassPrivateProperty",
          matching: "^(private )?[#_]?(width|columnCount|numCols|numColumns|colCount)\\b",
        }
    edits:
      - replace: "#contents: Contents;"
        with: |-
          #contents: Contents;
          #width = 0;
      - replace: "replace(labels: Labels, rows: Rows): void {\n    this.#contents = checked(labels, rows);"
        with: |-
          replace(labels: Labels, rows: Rows): void {
            this.#contents = checked(labels, rows);
            this.#width = labels.length;
