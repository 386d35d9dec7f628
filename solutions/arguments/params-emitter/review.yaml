version: 1
idea: >-
  A variable number of arguments is a favour done by the compiler: the constructor takes one
  array. So first turn the call into one argument for each parameter. Then every argument,
  whatever it is, leaves exactly one value on the stack.

approaches:
  - name: append to one list
    answer: solution.ts
    when: >-
      The first choice in a compiler. Each instruction is written once, however deep the
      nesting, and the rule for `params` stands apart from the emitting.
    sign:
      {
        find: ":function > Identifier.params",
        matching: ": (Instruction\\[\\]|Array<Instruction>)$",
      }
  - name: a stack of things to do
    answer: accepted/duplicates-first.ts
    when: >-
      When the input may be nested too deeply for recursion. Nothing can overflow, but the
      parts must go on in reverse, which is harder to read.
    sign: { find: "CallExpression[callee.property.name=pop]" }

remarks:
  - id: copies-as-it-grows
    text: >-
      Each turn copies or shifts the whole list so far, so ten times the arguments take a
      hundred times as long. Go through the arguments in order, and `push` onto one list.
    signs:
      - find: ":matches(ForStatement, ForOfStatement, WhileStatement, CallExpression[callee.property.name=forEach]) AssignmentExpression"
        matching: "^(\\w+) = (\\1\\.concat\\(|\\[ ?\\.\\.\\.\\1\\b|\\1\\.slice\\(1\\))"
      - find: "CallExpression[callee.property.name=reduce] > :function"
        matching: "^\\( ?(\\w+)\\b.*(\\b\\1\\.concat\\(|\\[ ?\\.\\.\\.\\1\\b)"
      - find: ":matches(ForStatement, ForOfStatement, WhileStatement) CallExpression[callee.property.name=unshift]"
    edits:
      - replace: "return isPacked ? args : [...args.slice(0, fixed), rest];"
        with: |-
          let values: Argument[] = [];
          for (let at = 0; at < fixed; at += 100) {
            values = values.concat(args.slice(at, Math.min(at + 100, fixed)));
          }
          return isPacked ? args : [...values, rest];
  - id: spread-into-push
    text: >-
      A list of instructions is still spread into a call, which puts every one on the stack.
      A long array in the wrong place overflows it. Append to one shared list, so that
      nothing needs spreading.
    signs:
      - {
          find: "CallExpression > SpreadElement, CallExpression[callee.property.name=apply]",
          fails: a long array may stand anywhere,
        }
  - id: spread-in-pieces
    text: >-
      Instructions are still spread into a call, in pieces small enough to fit. How much
      fits depends on the engine, and on how deep the stack already is. Append to one shared
      list, and there is no limit to guess.
    signs:
      - find: ":matches(ForStatement, WhileStatement) CallExpression[callee.property.name=push] > SpreadElement[argument.callee.property.name=/^(slice|splice)$/]"
      - find: "ForStatement[update.operator='+=']:has(CallExpression[callee.property.name=push] > SpreadElement, CallExpression[callee.property.name=apply])"
    edits:
      - replace: "append(element, code);"
        with: |-
          const part: Instruction[] = [];
          append(element, part);
          for (let at = 0; at < part.length; at += 1000) code.push(...part.slice(at, at + 1000));
  - id: array-built-twice
    text: >-
      The instructions that build an array are written in more than one place, so a fix to
      one will miss the other. The params are just one more array argument: gather them,
      and emit them like any array.
    signs:
      - { find: "ObjectProperty > StringLiteral[value=newArray]", atLeast: 2 }
      - { find: "ObjectProperty > StringLiteral[value=store]", atLeast: 2 }
    edits:
      - replace: "} else if (isArray(argument)) {"
        with: |-
          } else if (isArray(argument) && argument.length === 0) {
            code.push({ op: "push", value: 0 }, { op: "newArray" });
          } else if (isArray(argument)) {
  - id: one-list-for-all-calls
    text: >-
      This list belongs to the whole file, so every `emit` must remember to clear it and to
      copy it. Forget either, and one call's code turns up in another's. Make it in `emit`,
      and pass it down.
    signs:
      - find: "Program > VariableDeclaration[kind=const] > VariableDeclarator[init.elements.length=0]"
    edits:
      - replace: |-
          export function emit(call: Call): Instruction[] {
            const code: Instruction[] = [];
            append(call, code);
            return code;
        with: |-
          const output: Instruction[] = [];

          export function emit(call: Call): Instruction[] {
            output.length = 0;
            append(call, output);
            return output.slice();
  - id: cast-for-narrowing
    text: >-
      A cast says what kind of argument this is, and would go on saying so if `Argument`
      gained another kind. `typeof` and the `isArray` in `given.ts` narrow it with proof.
    signs:
      - {
          find: TSAsExpression,
          matching: " as (Call|string|(readonly )?Argument\\[\\])$",
        }
    edits:
      - replace: "rest.length === 1 && isArray(rest[0]);"
        with: "rest.length === 1 && typeof rest[0] !== 'string' && !(rest[0] as Call).target;"
  - id: a-branch-for-each-shape
    text: >-
      Each shape of call has a branch that finishes the job by itself, so a change to how a
      call ends must be made in all of them. First work out one argument for each
      parameter, then emit them all in one way.
    signs:
      - { find: "ObjectProperty > StringLiteral[value=construct]", atLeast: 3 }
    edits:
      - replace: |-
          } else {
            for (const each of
        with: |-
          } else if (argument.args.length === 0 && argument.target.fixed === 0) {
            if (!argument.target.params) return void code.push({ op: "construct", target: argument.target });
            append([], code);
            code.push({ op: "construct", target: argument.target });
          } else {
            for (const each of
