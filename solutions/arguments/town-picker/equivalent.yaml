- why: The pattern matches the same texts, and is made afresh for each call.
  mutants:
    - [
        "if (!/^\\d+$/.test(typed.trim())) return { refused: \"not-digits\" };",
        "if (!/^\\d+$/.exec(typed.trim())) return { refused: \"not-digits\" };",
      ]
    - [
        "if (!/^\\d+$/.test(typed.trim())) return { refused: \"not-digits\" };",
        "if (!/^^\\d+$/.test(typed.trim())) return { refused: \"not-digits\" };",
      ]
    - [
        "if (!/^\\d+$/.test(typed.trim())) return { refused: \"not-digits\" };",
        "if (!/^\\d+$$/.test(typed.trim())) return { refused: \"not-digits\" };",
      ]
    - [
        "if (!/^\\d+$/.test(typed.trim())) return { refused: \"not-digits\" };",
        "if (!/^^\\d+$$/.test(typed.trim())) return { refused: \"not-digits\" };",
      ]
    - [
        "if (!/^\\d+$/.test(typed.trim())) return { refused: \"not-digits\" };",
        "if (!/^\\d+$/g.test(typed.trim())) return { refused: \"not-digits\" };",
      ]
    - [
        "if (!/^\\d+$/.test(typed.trim())) return { refused: \"not-digits\" };",
        "if (!/^\\d+$/i.test(typed.trim())) return { refused: \"not-digits\" };",
      ]
    - [
        "if (!/^\\d+$/.test(typed.trim())) return { refused: \"not-digits\" };",
        "if (!/^\\d+$/u.test(typed.trim())) return { refused: \"not-digits\" };",
      ]
    - [
        "const n = /^\\s*[0-9]+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
        "const n = /^\\s*[0-9]+\\s*$/.exec(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
      ]
    - [
        "const n = /^\\s*[0-9]+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
        "const n = /^^\\s*[0-9]+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
      ]
    - [
        "const n = /^\\s*[0-9]+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
        "const n = /^\\s*[0-9]+\\s*$$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
      ]
    - [
        "const n = /^\\s*[0-9]+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
        "const n = /^^\\s*[0-9]+\\s*$$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
      ]
    - [
        "const n = /^\\s*[0-9]+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
        "const n = /^\\s*\\d+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
      ]
    - [
        "const n = /^\\s*[0-9]+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
        "const n = /^\\s*[0-9]+\\s*$/g.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
      ]
    - [
        "const n = /^\\s*[0-9]+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
        "const n = /^\\s*[0-9]+\\s*$/i.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
      ]
    - [
        "const n = /^\\s*[0-9]+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
        "const n = /^\\s*[0-9]+\\s*$/u.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
      ]
- why: By then the text is plain digits, which every parser reads alike.
  mutants:
    - ["const position = Number(typed);", "const position = parseInt(typed);"]
    - ["const position = Number(typed);", "const position = parseFloat(typed);"]
- why: Loose and strict comparison agree on these types.
  mutants:
    - ["case n === 0:", "case n == 0:"]
- why: Adding or taking 1 neither makes nor unmakes a NaN.
  mutants:
    - ["case Number.isNaN(n):", "case Number.isNaN(n + 1):"]
    - ["case Number.isNaN(n):", "case Number.isNaN(n - 1):"]
- why: Blank text parses as NaN, and so is still refused.
  mutants:
    - [
        "const n = /^\\s*[0-9]+\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
        "const n = /^\\s*[0-9]*\\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;",
      ]
