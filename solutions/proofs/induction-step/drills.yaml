version: 1
drills:
  what-the-next-call-gets:
    diagnoses:
      - fixed-second-string
      - only-the-tail
    vary:
      word:
        - '"ab"'
        - '"xyz"'
      way:
        - step: walk(left.slice(1), right)
          note: Only `left` changes, so a hypothesis for one fixed `right` would do
        - step: walk(left.slice(1), right.slice(1))
          note: Both change, so the hypothesis must hold for every `right`
        - step: walk(left.slice(1), left[0] + right)
          note: "`right` grows while `left` shrinks, so the hypothesis must hold for every
            `right`"
    code: |
      const seen: string[] = [];
      function walk(left: string, right: string): void {
        seen.push(right);
        if (left !== "") $step;
      }
      walk($word, "pq");
    value: seen[1]
    why: $note.
