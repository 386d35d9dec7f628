version: 1
mistakes:
  missing-pair:
    - replace: 'float64: { ...UNRELATED, bool: "float64", int32: "float64", float64: "float64" },'
      with: 'float64: { ...UNRELATED, int32: "float64", float64: "float64" },'
  vague-call:
    - replace: "export function promoteType<A extends Kind, B extends Kind>(a: A, b: B): Promote<A, B> {"
      with: "export function promoteType(a: Kind, b: Kind): Promote<Kind, Kind> {"
  vague-type:
    - replace: const COMMON = {
      with: "const COMMON: Record<Kind, Record<Kind, Kind | undefined>> = {"
    - replace: "} as const satisfies Record<Kind, Record<Kind, Kind | undefined>>;"
      with: "};"
