version: 1
mistakes:
  block-body:
    - replace: "export const seaLevel = (): Reading => ({ bar: 1 });"
      with: |-
        export const seaLevel = () => {
          bar: 1;
        };
  length-not-item:
    - replace: return pressures.map((bar) => reading({ bar }));
      with: return Array(...pressures).map((bar) => reading({ bar }));
  nan-slips-through:
    - replace: if (!Number.isFinite(bar) || bar <= 0) {
      with: if (bar <= 0) {
  no-guard:
    - replace: |-
        if (!Number.isFinite(bar) || bar <= 0) {
          throw new RangeError(`bar must be finite and above zero, but is ${bar}`);
        }
      with: ""
  same-object:
    - replace: "export function reading({ bar }: Reading): Reading {"
      with: |-
        export function reading(fields: Reading): Reading {
          const { bar } = fields;
    - replace: return { bar };
      with: return fields;
  series-unchecked:
    - replace: return pressures.map((bar) => reading({ bar }));
      with: return pressures.map((bar) => ({ bar }));
  series-unchecked.2:
    - replace: "return pressures.map((bar) => reading({ bar }));"
      with: |-
        if (!pressures.every((bar) => bar > 0)) throw new RangeError("bar must be above zero");
        return pressures.map((bar) => ({ bar }));
  zero-allowed:
    - replace: if (!Number.isFinite(bar) || bar <= 0) {
      with: if (!Number.isFinite(bar) || bar < 0) {
