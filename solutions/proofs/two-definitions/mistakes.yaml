version: 1
mistakes:
  expects-equal-strings:
    - replace: (left, right) => nested(left, right) === flat(left, right),
      with: |-
        (left, right) =>
          nested(left, right) === flat(left, right) &&
          flat(left, right) === (left === right),
  expects-true:
    - replace: nested(left, right) === flat(left, right)
      with: nested(left, right) && flat(left, right)
  lengths-tied:
    - replace: |-
        "the definitions agree": fc.property(
          text,
          text,
          (left, right) => nested(left, right) === flat(left, right),
        ),
      with: |-
        "the definitions agree": fc.property(text, (s) =>
          [[s, [...s].reverse().join("")], [s, ""], ["", s]].every(
            ([left, right]) => nested(left, right) === flat(left, right),
          ),
        ),
  never-empty:
    - replace: "const text = fc.string({ maxLength: 3 });"
      with: "const text = fc.string({ minLength: 1, maxLength: 3 });"
  one-direction:
    - replace: (left, right) => nested(left, right) === flat(left, right),
      with: (left, right) => !flat(left, right) || nested(left, right),
  one-string-twice:
    - replace: |-
        "the definitions agree": fc.property(
          text,
          text,
          (left, right) => nested(left, right) === flat(left, right),
        ),
      with: '"the definitions agree": fc.property(text, (s) => nested(s, s) === flat(s, s)),'
  trusts-nested:
    - replace: "export function properties({ nested, flat }: Definitions) {"
      with: "export function properties({ flat }: Definitions) {"
    - replace: (left, right) => nested(left, right) === flat(left, right),
      with: (left, right) => flat(left, right) === (left.length === right.length),
