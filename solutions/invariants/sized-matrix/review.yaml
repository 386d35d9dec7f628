version: 1
idea: >-
  A tuple's `length` is a literal type, and a `const` type parameter makes a literal a
  tuple, so the compiler can count. Types can be got round, so count again at run time, in
  the one place that every route must pass.

approaches:
  - name: constrain the length
    answer: solution.ts
    when: >-
      The first choice. An array with a literal `length` works at any size, and costs the
      compiler almost nothing.
    sign:
      {
        find: "TSPropertySignature[key.name=length]",
        without: "TSTupleType > TSRestType",
      }
  - name: build the tuple by recursion
    answer: accepted/recursive-tuples.ts
    when: >-
      When small sizes should show as real tuples in hints and errors. The compiler gives up
      near 1,000 elements, so it does not suit large matrices.
    sign: { find: "TSConditionalType TSTupleType > TSRestType" }

remarks:
  - id: a-type-for-each-size
    text: >-
      The sizes are listed one by one, so a matrix larger than the list is refused or goes
      unchecked. An array type whose `length` is the size says it once, for every size.
    signs:
      - {
          find: "TSTupleType[elementTypes.length>2]:not(:has(TSRestType, TSNamedTupleMember))",
          atLeast: 2,
        }
      - { find: "TSDeclareMethod[key.name=/^(of|relabel|transpose)$/]", atLeast: 6 }
    edits:
      - replace: "type Sized<Item, Length extends number> = readonly Item[] & { readonly length: Length };"
        with: |-
          type Small<Item> = { 3: readonly [Item, Item, Item]; 4: readonly [Item, Item, Item, Item] };
          type Sized<Item, Length extends number> = readonly Item[] &
            (Length extends 3 | 4 ? Small<Item>[Length] : { readonly length: Length });
  - id: each-route-counts
    text: >-
      The routes do their own counting, so each must remember every rule, and the next
      method can build a matrix whose type lies. Count and copy in one place that they all
      go through, such as the constructor.
    signs:
      - {
          find: "ClassMethod[key.name=/^(of|relabel|transpose)$/] ThrowStatement",
          atLeast: 2,
        }
      - in: SizedMatrix.constructor
        find: "ClassBody:has(ClassMethod[key.name=relabel]:has(NewExpression[callee.name=SizedMatrix])):has(ClassMethod[key.name=transpose]:has(NewExpression[callee.name=SizedMatrix])) > ClassMethod[kind=constructor]"
        without: ThrowStatement
    edits:
      - replace: "return new SizedMatrix(this.height, this.width, labels, this.rows);"
        with: |-
          if (labels.length !== this.width) throw new RangeError(`wanted ${this.width} labels, but found ${labels.length}`);
          return new SizedMatrix(this.height, this.width, labels, this.rows);
      - replace: "const columns ="
        with: |-
          if (this.height !== labels.length) throw new RangeError(`labels: ${labels.length}, not ${this.height}`);
          const columns =
  - id: size-by-cast
    text: >-
      A cast gives this matrix its sizes, so swapping height and width would compile, and
      the type would lie. Pass the constructor values of the right types, and the compiler
      works the sizes out.
    signs:
      - { find: TSAsExpression, matching: " as SizedMatrix<[^()]*>$" }
      - {
          find: "ClassMethod[key.name=/^(of|checked|relabel|transpose)$/] ReturnStatement > TSAsExpression[typeAnnotation.type=/TSAnyKeyword|TSNeverKeyword/]",
        }
    edits:
      - replace: "return new SizedMatrix(this.width, this.height, labels, columns);"
        with: "return new SizedMatrix<number, number>(this.width, this.height, labels, columns) as SizedMatrix<Width, Height>;"
  - id: a-case-for-empty
    text: >-
      `transpose` looks at the first row, or has a branch for a size of 0, though the matrix
      knows its width. Make one new row for each column, and the empty sizes need no code
      of their own.
    signs:
      - find: "ClassMethod[key.name=transpose] :matches(BinaryExpression[operator=/^(===?|!==?|>)$/][right.type=NumericLiteral][right.value=0], MemberExpression[computed=true][property.value=0])"
    edits:
      - replace: "const columns ="
        with: |-
          if (this.width === 0) return new SizedMatrix(this.width, this.height, labels, []);
          const columns =
