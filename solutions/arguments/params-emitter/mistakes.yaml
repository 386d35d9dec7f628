version: 1
mistakes:
  always-packs:
    - replace: if (!params) return args;
      with: ""
  any-lone-argument:
    - replace: const isPacked = rest.length === 1 && isArray(rest[0]);
      with: const isPacked = rest.length === 1 && typeof rest[0] === "object";
  array-used-up:
    - replace: 'code.push({ op: "duplicate" }, { op: "push", value: index });'
      with: 'code.push({ op: "push", value: index });'
  count-unchecked:
    - replace: "if (params ? args.length < fixed : args.length !== fixed) {"
      with: if (args.length < fixed) {
  counts-from-the-start:
    - replace: const isPacked = rest.length === 1 && isArray(rest[0]);
      with: const isPacked = args.length === 1 && isArray(args[0]);
  loose-arguments:
    - replace: if (!params) return args;
      with: if (!params || args.length > fixed) return args;
  no-empty-array:
    - replace: if (!params) return args;
      with: if (!params || args.length === fixed) return args;
  one-duplicate-too-many:
    - replace: 'code.push({ op: "push", value: argument.length }, { op: "newArray" });'
      with: |-
        code.push(
          { op: "push", value: argument.length },
          { op: "newArray" },
          { op: "duplicate" },
        );
  one-list-for-all:
    - replace: "export function emit(call: Call): Instruction[] {"
      with: ""
    - replace: "const code: Instruction[] = [];"
      with: |-
        const code: Instruction[] = [];
        export function emit(call: Call): Instruction[] {
          code.length = 0;
  packs-everything:
    - replace: "return isPacked ? args : [...args.slice(0, fixed), rest];"
      with: "return isPacked ? args : [args];"
  right-to-left:
    - replace: for (const [index, element] of argument.entries()) {
      with: for (const [index, element] of [...argument.entries()].reverse()) {
  spreads-the-code:
    - replace: for (const each of onePerParameter(argument)) append(each, code);
      with: |-
        for (const each of onePerParameter(argument)) {
          const more: Instruction[] = [];
          append(each, more);
          code.push(...more);
        }
  spreads-the-code.2:
    - replace: "append(element, code);"
      with: |-
        const more: Instruction[] = [];
        append(element, more);
        code.push(...more);
  unwraps-too-readily:
    - replace: const isPacked = rest.length === 1 && isArray(rest[0]);
      with: const isPacked = rest.length > 0 && isArray(rest[0]);
  value-before-index:
    - replace: 'code.push({ op: "duplicate" }, { op: "push", value: index });'
      with: 'code.push({ op: "duplicate" });'
    - replace: 'code.push({ op: "store" });'
      with: 'code.push({ op: "push", value: index }, { op: "store" });'
  wraps-again:
    - replace: const isPacked = rest.length === 1 && isArray(rest[0]);
      with: const isPacked = false;
