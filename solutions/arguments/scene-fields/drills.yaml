version: 1
drills:
  parameters-as-a-tuple:
    diagnoses:
      - loses-optional
      - one-union
    vary:
      kind:
        - number
        - boolean
      at:
        - "0"
        - "1"
        - number
        - '"length"'
      last:
        - "lit: $kind"
        - "lit?: $kind"
    code: |
      declare class Lamp { constructor(name: string, $last) }
      type Given = ConstructorParameters<typeof Lamp>;
    type: Given[$at]
    why:
      The parameters are a tuple, with a type for each position; `number` gives the union
      of them all. An optional parameter adds `undefined` to its type, and a second
      possible length.
