- why: Both sides have the same type, so loose and strict equality agree.
  mutants:
    - [
        "narrow.length === wide.length && narrow.every((kind, at) => isSubkind(kind, wide[at]))",
        "narrow.length == wide.length && narrow.every((kind, at) => isSubkind(kind, wide[at]))",
      ]
    - [
        "return rival !== method && isWithin(rival.signature, method.signature);",
        "return rival != method && isWithin(rival.signature, method.signature);",
      ]
    - ["if (inner.length === 0) {", "if (inner.length == 0) {"]
    - ["if (fitting.length === 0) {", "if (fitting.length == 0) {"]
    - [
        "if (best.length === 1) return best[0][1](...args);",
        "if (best.length == 1) return best[0][1](...args);",
      ]
- why: Some fitting method is always unbeaten, so the count is never 0.
  mutants:
    - ["if (unbeaten.length > 1) {", "if (unbeaten.length !== 1) {"]
- why: The names of kinds can be told apart without commas between them.
  mutants:
    - [
        "this.#methods.set(signature.join(), { signature, body });",
        'this.#methods.set(signature.join(""), { signature, body });',
      ]
- why: The callback never returns an array, so flatMap does what map does.
  mutants:
    - ["const kinds = args.map(kindOf);", "const kinds = args.flatMap(kindOf);"]
    - [
        'const anything: Signature = fields.map(() => "Any");',
        'const anything: Signature = fields.flatMap(() => "Any");',
      ]
    - [
        'const defaults = [fields, fields.map((): given.Kind => "Any")].map(',
        'const defaults = [fields, fields.map((): given.Kind => "Any")].flatMap(',
      ]
    - [
        "const kinds = args.map(given.kindOf);",
        "const kinds = args.flatMap(given.kindOf);",
      ]
    - [
        'const defaults = [fields, fields.map((): given.Kind => "Any")].map(',
        'const defaults = [fields, fields.flatMap((): given.Kind => "Any")].map(',
      ]
- why: What is found is an object, and so is truthy.
  mutants:
    - [
        "(method) => !fitting.some((rival) => beats(rival, method)),",
        "(method) => !fitting.find((rival) => beats(rival, method)),",
      ]
    - [
        "(method) => !fitting.some((rival) => beats(rival, method)),",
        "(method) => !fitting.findLast((rival) => beats(rival, method)),",
      ]
    - [
        "if (best.some(([other]) => covers(signature, other))) continue;",
        "if (best.find(([other]) => covers(signature, other))) continue;",
      ]
    - [
        "if (best.some(([other]) => covers(signature, other))) continue;",
        "if (best.findLast(([other]) => covers(signature, other))) continue;",
      ]
- why: The loop visits the same positions.
  mutants:
    - [
        "for (let at = 0; at < Math.max(wide.length, narrow.length); at++) {",
        "for (let at = 0; at !== Math.max(wide.length, narrow.length); at++) {",
      ]
    - [
        "for (let at = 0; at < Math.max(wide.length, narrow.length); at++) {",
        "for (let at = 0; at < Math.max(wide.length, narrow.length); ++at) {",
      ]
    - [
        "for (let at = 0; at < Math.max(wide.length, narrow.length); at++) {",
        "for (let at = 0; at < Math.max(narrow.length, wide.length); at++) {",
      ]
- why: The tests have no side effects, so their order does not matter.
  mutants:
    - [
        "if (!wide[at] || !narrow[at] || !given.isSubkind(narrow[at], wide[at])) return false;",
        "if (!given.isSubkind(narrow[at], wide[at]) || !wide[at] || !narrow[at]) return false;",
      ]
    - [
        "if (!wide[at] || !narrow[at] || !given.isSubkind(narrow[at], wide[at])) return false;",
        "if (!narrow[at] || !wide[at] || !given.isSubkind(narrow[at], wide[at])) return false;",
      ]
- why: The order of methods decides nothing, and candidates may come in any order.
  mutants:
    - [
        "this.entries = [[signature, body], ...others];",
        "this.entries = [...others, [signature, body]];",
      ]
    - [
        'const defaults = [fields, fields.map((): given.Kind => "Any")].map(',
        'const defaults = [fields.map((): given.Kind => "Any"), fields].map(',
      ]
    - [
        "best = [...best.filter(([other]) => !covers(other, signature)), entry];",
        "best = [entry, ...best.filter(([other]) => !covers(other, signature))];",
      ]
- why: The statement promises a body no `this`.
  mutants:
    - [
        "(table, { signature, body }) => table.define(signature, body.bind(null, make)),",
        "(table, { signature, body }) => table.define(signature, body.bind(undefined, make)),",
      ]
- why: isSubkind is already false when the wider kind is missing.
  mutants:
    - [
        "if (!wide[at] || !narrow[at] || !given.isSubkind(narrow[at], wide[at])) return false;",
        "if (!narrow[at] || !narrow[at] || !given.isSubkind(narrow[at], wide[at])) return false;",
      ]
