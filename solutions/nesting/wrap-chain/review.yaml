version: 1
idea: >-
  Put the end in the type, as `null`, and every reader has to test for it. The type is
  recursive, but the functions must loop, because a chain is as deep as it is long.

approaches:
  - name: build from the end
    answer: solution.ts
    when: >-
      The first choice. Each link is complete when it is made, and nothing is assigned. It
      needs all the values at hand, so that it can start with the last.
    sign:
      in: fromArray
      find: "ObjectExpression, NewExpression"
      without: "AssignmentExpression[left.property.name=inner][left.object.type!=ThisExpression]"
  - name: build forwards with a draft
    answer: accepted/forwards.ts
    when: >-
      When the values arrive one by one, or are too many to list first. The newest link is
      written to once, through a private type, before any caller can see it.
    sign:
      find: "AssignmentExpression[left.property.name=inner][left.object.type!=ThisExpression]"

remarks:
  - id: loose-end
    text: >-
      A `!` still promises the compiler that something is there. That is how the starter
      walked off the end: if the promise is ever wrong, it fails only at run time. Set
      `inner` when the link is made, and test for `null`.
    signs:
      - find: "ClassProperty[definite=true]"
      - find: "TSNonNullExpression:not([expression.computed=true]):not([expression.type=CallExpression])"
    edits:
      - replace: "for (let link = chain; link !== null; link = link.inner) values.push(link.value);"
        with: "for (let link = chain; link !== null; link = link.inner) values.push(link!.value);"
  - id: writes-past-readonly
    text: >-
      This gets round `readonly` to change a link after it is made. The same trick on a
      shared link would change somebody else's chain, and compile. Build from the last
      value outwards, so that each link is complete at once.
    signs:
      - find: "AssignmentExpression[left.object.type=TSAsExpression]"
      - find: "CallExpression[callee.object.name=/^(Object|Reflect)$/][callee.property.name=/^(assign|set|defineProperty)$/]"
    edits:
      - replace: "return values.reduceRight<Chain<T>>((inner, value) => ({ value, inner }), core);"
        with: |-
          let chain = core;
          for (const value of values.toReversed()) {
            const link: Link<T> = { value, inner: null };
            (link as { inner: Chain<T> }).inner = chain;
            chain = link;
          }
          return chain;
  - id: still-recurses
    text: >-
      This still calls itself along the chain, so the stack limits it, and long chains
      need special treatment. A plain loop serves every length with one piece of code.
    signs:
      - in: toArray
        find: "CallExpression[callee.name=toArray]"
      - in: fromArray
        find: "CallExpression[callee.name=fromArray]"
      - in: append
        find: "CallExpression[callee.name=append]"
    edits:
      - replace: "return wrapRound(null, values);"
        with: |-
          if (values.length === 0 || values.length > 1000) return wrapRound(null, values);
          return { value: values[0], inner: fromArray(values.slice(1)) };
  - id: walks-the-back
    text: >-
      `append` reads its way through `back`, which it only has to point at. Putting one
      value in front of a long chain then costs as much as the whole chain. Walk `front`
      alone.
    signs:
      - in: append
        fails: append does not walk the back chain
    edits:
      - replace: "return wrapRound(back, toArray(front));"
        with: "return toArray(back).length === 0 ? front : wrapRound(back, toArray(front));"
  - id: moves-every-value
    text: >-
      Each step of this loop moves or copies the whole array, so the time grows with the
      square of the length. Add at the end with `push`, or go through the array backwards.
    signs:
      - find: ":matches(ForStatement, ForOfStatement, WhileStatement, DoWhileStatement) CallExpression[callee.property.name=/^(unshift|shift)$/]"
      - find: ":matches(ForStatement, ForOfStatement, WhileStatement, DoWhileStatement) AssignmentExpression > CallExpression[callee.property.name=/^(concat|slice)$/]"
      - find: ":matches(ForStatement, ForOfStatement, WhileStatement, DoWhileStatement) AssignmentExpression > ArrayExpression > SpreadElement"
    edits:
      - replace: "return values.reduceRight<Chain<T>>((inner, value) => ({ value, inner }), core);"
        with: |-
          let chain = core;
          const waiting = values.slice(-1000).reverse();
          while (waiting.length > 0) chain = { value: waiting.shift()!, inner: chain };
          return values.slice(0, -1000).reduceRight<Chain<T>>((inner, value) => ({ value, inner }), chain);
  - id: built-twice
    text: >-
      `append` makes a fresh chain with `fromArray`, and then goes through it again to
      join it on. The links are made with the wrong end, and need repair. Start from
      `back`, and wrap the values round it.
    signs:
      - in: append
        find: "CallExpression[callee.name=fromArray][arguments.length=1]:not(IfStatement > ReturnStatement > *):not(ConditionalExpression > *)"
    edits:
      - replace: "return wrapRound(back, toArray(front));"
        with: |-
          const copy = fromArray(toArray(front));
          return wrapRound(back, toArray(copy));
  - id: cast-for-a-chain
    text: >-
      A cast says what this link or chain is, in place of a type that the compiler can
      check. A missing `inner` or an untested `null` would get through it. Annotate the
      variable as a `Chain<T>` instead.
    signs:
      - find: "TSAsExpression[expression.type=/^(ObjectExpression|TSAsExpression)$/]:not([typeAnnotation.typeName.name=const])"
      - find: "TSAsExpression[expression.name=undefined]"
    edits:
      - replace: "({ value, inner }), core"
        with: "({ value, inner }) as Link<T>, core"
