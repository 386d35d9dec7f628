version: 1
drills:
  a-key-set-again:
    diagnoses:
      - old-type-lingers
    vary:
      old:
        - number
        - boolean
      key:
        - a
        - b
      way:
        - merged: Old & New
          note: An intersection keeps both types of a shared key, and here no value has both
        - merged: Omit<Old, keyof New> & New
          note: The old type of a shared key is removed before the new one is added
        - merged: Old | New
          note: A union may be either, so the key's type is the union of the two
    code: |
      type Old = { $key: $old; c: 1 };
      type New = { $key: string; d: 2 };
      type Merged = $merged;
    type: Merged["$key"]
    why: $note.
