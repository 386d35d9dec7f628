version: 1
mistakes:
  shared-default:
    - replace: 'add({ kind: "field", name, test, makeDefault }),'
      with: '{ let kept: unknown; return add({ kind: "field", name, test, makeDefault:
        (earlier) => (kept ??= makeDefault?.(earlier)) }); },'
  null-is-missing:
    - replace: "given === undefined ? line.makeDefault?.(fields) : given"
      with: given ?? line.makeDefault?.(fields)
  sees-later-fields:
    - replace: "const fields: Record<string, unknown> = {};"
      with: "const fields: Record<string, unknown> = { ...input };"
  wrong-kind-of-error:
    - replace: new RangeError(line.message)
      with: new TypeError(line.message)
  untested-value:
    - replace: if (!line.test(value))
      with: if (given !== undefined && !line.test(value))
  ignores-stray-keys:
    - replace: value !== undefined && !inputs.some((line) => line.name === key)
      with: value !== undefined && inputs.length === 0
  writable-fields:
    - replace: "{ value, enumerable: true }"
      with: "{ value, enumerable: true, writable: true }"
  copies-values:
    - replace: fields[line.name] = value;
      with: "fields[line.name] = Array.isArray(value) ? [...value] : value;"
  shared-lines:
    - replace: define([...lines, line])
      with: "define(Object.assign(lines, { [lines.length]: line }))"
  writes-to-changes:
    - replace: const input = { ...changes };
      with: "const input: Record<string, unknown> = changes;"
  default-runs-again:
    - replace: if (change === undefined) return old;
      with: "if (change === undefined) return line.makeDefault ? undefined : old;"
  drops-stray-changes:
    - replace: const input = { ...changes };
      with: "const input: Record<string, unknown> = {};"
  merges-a-field:
    - replace: line.kind === "nested" && isPlain(change)
      with: old instanceof Object && "with" in old && !Array.isArray(old) && isPlain(change)
  frozen-too-soon:
    - replace: "Object.defineProperty(this, name, { value, enumerable: true }); }"
      with: |-
        Object.defineProperty(this, name, { value, enumerable: true }); }
        Object.freeze(this);
  loses-the-subclass:
    - replace: return class {
      with: return class Base {
    - replace: this.constructor as new
      with: Base as new
  any-object-nests:
    - replace: value instanceof Class
      with: value instanceof Object
  record-as-changes:
    - replace: Object.getPrototypeOf(value) === Object.prototype
      with: typeof value === "object"
  shallow-with:
    - replace: return (old as Changeable<Values>).with(change);
      with: return change;
  mutable-in-types:
    - replace: "{ readonly [Key in Name]: T }"
      with: "{ [Key in Name]: T }"
  derived-left-out:
    - replace: Input & MayHave<Name, never>,
      with: Input,
  base-type-returned:
    - replace: "build(): new (input: Input) => Fields & Changeable<Changes>;"
      with: "build(): new (input: Input) => Made<Fields, Changes>;"
    - replace: interface Changeable<Changes> {
      with: |-
        type Made<F, C> = F & { with(changes: C): Made<F, C> };
        interface Changeable<Changes> {
  derived-change:
    - replace: Changes & MayHave<Name, never>
      with: Changes
