version: 1
drills:
  a-parameter-hides-a-type:
    diagnoses:
      - two-sources
      - default-for-every-type
    vary:
      field:
        - name
        - city
      way:
        - head: <Owner>
          kept: Owner
          note: The parameter hides the interface, and could be any type at all
        - head: <T extends Owner>
          kept: T
          note: "`T` may be a subtype with more fields, so a plain `Owner` is not a `T`"
        - head: <T extends Owner>
          kept: T | Owner
          note: The result admits a plain `Owner` as well as a `T`
        - head: <T>
          kept: Owner
          note: No parameter has that name, so `Owner` is the interface
    code: |
      interface Owner { $field: string }
      const usual: Owner = { $field: "none" };
    compiles: "const fallback = $head(): $kept => usual;"
    why: $note.
