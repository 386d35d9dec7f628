version: 1
idea: >-
  Choose the statement before you induct. The hypothesis must be wide in the second
  string, or the step cannot use it, and narrow in the first, or it assumes what you are
  proving.
allow: [swallowed]

approaches:
  - name: assume it for the rest
    answer: solution.ts
    when: >-
      The first choice, for a function that takes off one character at a time. It is the
      weakest hypothesis that works, and a refusal names the question that went too far.
    sign:
      find: "BinaryExpression[operator=/^[!=]==$/][left.type=Identifier]:matches([right.type=Identifier], [right.callee.property.name=slice])"
      without: "BinaryExpression[operator=/^[<>]/][left.property.name=length]"
  - name: strong induction
    answer: accepted/strong-induction.ts
    when: >-
      When the recursion may skip ahead, or split its input in half. It assumes the claim
      for every shorter string. Nothing is shorter than the empty one, so one check serves
      both the base and the step.
    sign:
      find: "BinaryExpression[operator=/^[<>]/][left.property.name=length][right.property.name=length]"

remarks:
  - id: hand-picked-cases
    text: >-
      The cases come from a short list that you chose, so every run tries the same few,
      and a fault anywhere else gets through. The base and the step are claims about every
      `right`. Draw the strings with `fc.string`.
    signs:
      - find: "CallExpression[callee.property.name=constantFrom]"
        without: "CallExpression[callee.property.name=/^(string|stringMatching|array|nat|integer|lorem)$/]"
      - in: properties
        fails: both parts try many different strings
    edits:
      - replace: "const anyText = fc.string();"
        with: 'const anyText = fc.constantFrom("", "a", "b", "ab", "xyz");'
  - id: claim-as-a-second-walk
    text: >-
      The test walks down the two strings itself, as the layer does. A mistake in that
      idea would be on both sides, and cancel out. The claim is simpler than the code:
      compare the lengths.
    signs:
      - find: ":function[params.length=2]:not(:has(CallExpression[callee.name=layer]))"
        matching: '=== "".*\w\(\w+\.slice\(1\), \w+\.slice\(1\)'
    edits:
      - replace: "=> left.length === right.length;"
        with: |-
          =>
            left === "" || right === "" ? left === right : claimed(left.slice(1), right.slice(1));
  - id: a-call-for-each-case
    text: >-
      The layer is called separately for each case that you were told of, so a
      counterexample does not show which call failed, and the copies must be kept alike.
      Call it once in each part, and let the generators supply the cases.
    signs:
      - find: "CallExpression[callee.name=layer]"
        atLeast: 4
    edits:
      - replace: '(right) => layer("", right, beyondHypothesis) === claimed("", right),'
        with: |-
          (right) =>
            layer("", "", beyondHypothesis) &&
            !layer("", "x", beyondHypothesis) &&
            layer("", right, beyondHypothesis) === claimed("", right),
  - id: refusal-caught
    text: >-
      The error from the layer is caught and dropped. A refusal says which question went
      beyond the hypothesis, and that is lost from the report. Let it through: a property
      that throws has failed.
    signs:
      - find: "CatchClause:not(:has(ThrowStatement))"
    edits:
      - replace: '(right) => layer("", right, beyondHypothesis) === claimed("", right),'
        with: |-
          (right) => {
            try {
              return layer("", right, beyondHypothesis) === claimed("", right);
            } catch {
              return false;
            }
          },
  - id: never-refuses
    text: >-
      A question that goes beyond the hypothesis still gets an answer. The property may
      fail afterwards, but the report cannot say what the layer wrongly assumed. Refuse it
      with `beyondHypothesis`, which names the question.
    signs:
      - in: properties
        find: "AssignmentExpression[right.type=BooleanLiteral], ExpressionStatement > UpdateExpression, CallExpression[callee.property.name=push]"
        without: "Identifier[name=beyondHypothesis], ThrowStatement, CallExpression[callee.name=/^(expect|assert)$/]"
    edits:
      - replace: "beyondHypothesis, type"
        with: "type"
      - replace: "function assumedFor(rest: string): Comparison {"
        with: "function assumedFor(rest: string | null, strays: string[]): Comparison {"
      - replace: "left === rest ? claimed(left, right) : beyondHypothesis(left, right);"
        with: "left === rest ? claimed(left, right) : strays.push(left) > 0;"
      - replace: '(right) => layer("", right, beyondHypothesis) === claimed("", right),'
        with: |-
          (right) => {
            const strays: string[] = [];
            return layer("", right, assumedFor(null, strays)) === claimed("", right) && strays.length === 0;
          },
      - replace: "layer(left, right, assumedFor(left.slice(1))) === claimed(left, right),"
        with: |-
          {
            const strays: string[] = [];
            return layer(left, right, assumedFor(left.slice(1), strays)) === claimed(left, right) && strays.length === 0;
          },
