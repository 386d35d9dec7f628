version: 1
mistakes:
  endless-copies:
    - replace: return Object.freeze(new LooseKnot(value));
      with: return Object.freeze({ ...new LooseKnot(value) });
  freezes-the-first:
    - replace: Object.freeze(loose);
      with: ""
    - replace: return knots[0];
      with: return Object.freeze(knots[0]);
  hands-out-the-draft:
    - replace: "export function ring<T>(values: readonly T[]): Knot<T> {"
      with: "export function ring<T>(values: readonly T[]) {"
  leaves-it-to-join:
    - replace: const values = Array.from(positions.keys(), ({ value }) => String(value));
      with: const values = Array.from(positions.keys(), ({ value }) => value);
  needed-too-soon:
    - replace: return Object.freeze(new LooseKnot(value));
      with: |-
        const later = (): Knot<T> => self;
        const self: Knot<T> = Object.freeze({ value, next: later() });
        return self;
  needed-too-soon.2:
    - replace: return Object.freeze(new LooseKnot(value));
      with: |-
        const self: Knot<T> = { value, next: self };
        return Object.freeze(self);
  one-call-per-knot:
    - replace: |-
        export function show(start: Knot<unknown>): string {
          const positions = new Map<Knot<unknown>, number>();
          let at = start;
          while (!positions.has(at)) {
            positions.set(at, positions.size);
            at = at.next;
      with: |-
        export function show(at: Knot<unknown>, seen = new Map<unknown, number>()): string {
          if (seen.has(at)) return `#${seen.get(at)}`;
          seen.set(at, seen.size);
          return `${String(at.value)} -> ${show(at.next, seen)}`;
    - replace: |-
        const values = Array.from(positions.keys(), ({ value }) => String(value));
          return [...values, `#${positions.get(at)}`].join(" -> ");
        }
      with: ""
  only-readonly:
    - replace: return Object.freeze(new LooseKnot(value));
      with: return new LooseKnot(value);
    - replace: Object.freeze(loose);
      with: ""
  remembers-values:
    - replace: const positions = new Map<Knot<unknown>, number>();
      with: |-
        const values: unknown[] = [];
        const seen = new Set<unknown>();
    - replace: |-
        while (!positions.has(at)) {
          positions.set(at, positions.size);
          at = at.next;
      with: |-
        for (; !seen.has(at.value); at = at.next) {
          seen.add(at.value);
          values.push(at.value);
    - replace: |-
        const values = Array.from(positions.keys(), ({ value }) => String(value));
        return [...values, `#${positions.get(at)}`].join(" -> ");
      with: return [...values.map(String), `#${values.indexOf(at.value)}`].join(" -> ");
  waits-for-the-start:
    - replace: |-
        const positions = new Map<Knot<unknown>, number>();
        let at = start;
        while (!positions.has(at)) {
          positions.set(at, positions.size);
          at = at.next;
      with: |-
        const values = [String(start.value)];
        for (let at = start.next; at !== start; at = at.next) values.push(String(at.value));
        return [...values, "#0"].join(" -> ");
    - replace: |-
        const values = Array.from(positions.keys(), ({ value }) => String(value));
          return [...values, `#${positions.get(at)}`].join(" -> ");
        }
      with: ""
