version: 1
mistakes:
  condition-as-case:
    - replace: 'if (position > towns.length) return { refused: "too-high" };'
      with: |-
        switch (position) {
          case position > towns.length:
            return { refused: "too-high" };
        }
  empty-is-zero:
    - replace: 'if (!/^\d+$/.test(typed.trim())) return { refused: "not-digits" };'
      with: 'if (!/^\d*$/.test(typed.trim())) return { refused: "not-digits" };'
  off-by-one:
    - replace: 'if (position > towns.length) return { refused: "too-high" };'
      with: 'if (position >= towns.length) return { refused: "too-high" };'
  off-by-one.2:
    - replace: "return { town: towns[position - 1] };"
      with: "return { town: towns[position] };"
  reads-a-prefix:
    - replace: |-
        if (!/^\d+$/.test(typed.trim())) return { refused: "not-digits" };

        const position = Number(typed);
      with: |-
        if (Number.isNaN(Number.parseInt(typed, 10))) return { refused: "not-digits" };
        const position = Number.parseInt(typed, 10);
  trusts-number:
    - replace: 'if (!/^\d+$/.test(typed.trim())) return { refused: "not-digits" };'
      with: |-
        if (typed.trim() === "" || !Number.isInteger(Number(typed)))
          return { refused: "not-digits" };
  untrimmed:
    - replace: 'if (!/^\d+$/.test(typed.trim())) return { refused: "not-digits" };'
      with: 'if (!/^\d+$/.test(typed)) return { refused: "not-digits" };'
  untrimmed.2:
    - replace: 'if (!/^\d+$/.test(typed.trim()))'
      with: 'if (!/^[ \t\n]*\d+[ \t\n]*$/.test(typed))'
  widened-result:
    - replace: |-
        import type { Choice } from "./given";

        export function pickTown(towns: readonly string[], typed: string): Choice {
      with: "export function pickTown(towns: readonly string[], typed: string) {"
  expects-a-refusal:
    - replace: 'if (!/^\d+$/.test(typed.trim())) return { refused: "not-digits" };'
      with: ""
    - replace: const position = Number(typed);
      with: const position = Number.parseInt(typed, 10);
    - replace: if (position > towns.length)
      with: if (towns[position - 1] === undefined)
