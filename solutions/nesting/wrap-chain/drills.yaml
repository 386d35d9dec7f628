version: 1
drills:
  which-end-is-outside:
    diagnoses:
      - inside-out
    vary:
      items:
        - 1, 2, 3
        - 4, 5
        - 7, 8, 9
      fold:
        - reduce
        - reduceRight
      asked:
        - chain?.value
        - chain?.next?.value
    code: |
      type Chain = { value: number; next: Chain } | null;
      const link = (next: Chain, value: number): Chain => ({ value, next });
      const chain = [$items].$fold(link, null);
    value: $asked
    why: The item that is wrapped last lies outermost. `reduce` wraps the last item last,
      and `reduceRight` the first.

  where-a-walk-stops:
    diagnoses:
      - drops-the-last-link
      - stops-at-a-value
    vary:
      a: 1..4
      b:
        - "0"
        - "5"
      way:
        - test: at !== null
          note: The walk ends at the end of the chain
        - test: at?.next
          note: The walk ends when there is no next link, before the last value is taken
        - test: at?.value
          note: The walk ends at the first falsy value, or else at the end
    code: |
      type Chain = { value: number; next: Chain } | null;
      const link = (value: number, next: Chain): Chain => ({ value, next });
      const seen: number[] = [];
      let at = link($a, link($b, link(9, null)));
      for (; $test; at = at.next) seen.push(at.value);
    value: seen
    why: $note.

  a-tail-that-is-shared:
    diagnoses:
      - copies-the-back
      - splices-the-front
    vary:
      n: 3..7
      way:
        - line: "const joined = { ...front, next: back };"
          note: The front is copied and the back is shared, so both are left as they were
        - line: "const joined = { ...front, next: { ...back } };"
          note: The back is copied too, which is safe but needless
        - line: "const joined = Object.assign(front, { next: back });"
          note: The back is shared, but the front itself was changed
    code: |
      interface Link { value: number; next: Link | null }
      const front: Link = { value: 1, next: null };
      const back: Link = { value: $n, next: null };
      $line
    value: "[joined.next === back, front.next === null]"
    why: $note.
