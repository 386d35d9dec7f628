version: 1
drills:
  two-ways-to-leak:
    diagnoses:
      - keeps-the-argument
      - rows-leak-out
    vary:
      n: 2..4
      into:
        - kept: items
        - kept: "[...items]"
      out:
        - shown: stored
        - shown: "[...stored]"
    code: |
      function locker(items: number[]) {
        const stored = $kept;
        return { show: () => $shown };
      }
      const mine = [1];
      const box = locker(mine);
      mine.push($n);
      box.show().push(9);
    value: box.show()
    why:
      An array is shared unless it is copied. Without a copy on the way in, the caller's
      `push` reaches it; without one on the way out, the reader's does.
