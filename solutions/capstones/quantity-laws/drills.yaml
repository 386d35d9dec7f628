version: 1
drills:
  which-law-notices:
    diagnoses: [shape-unchecked]
    vary:
      n: 2..9
      way:
        - made: "[[$n, 1]]"
          note: The numbers are the same and in order, but the outer list is shorter
        - made: "[[1], [$n]]"
          note: The outer list is as long as before, but the numbers have moved
        - made: "[[$n, 1], []]"
          note: Neither law sees that a number has moved to another list
        - made: "[[1, $n]]"
          note: The numbers have moved, and the outer list is shorter
    code: |
      const before: number[][] = [[$n], [1]];
      const after: number[][] = $made;
      const sameItems = before.flat().join() === after.flat().join();
      const sameLength = before.length === after.length;
    value: "[sameItems, sameLength]"
    why: $note. Only a walk through both, level by level, sees every change of shape.
