version: 1
mistakes:
  constructor-skips-check:
    - replace: "#target = COLDEST;"
      with: "#target: number;"
    - replace: this.target = target;
      with: this.#target = target;
  getter-calls-itself:
    - replace: return this.#target;
      with: return this.target;
  loose-type:
    - replace: "#target = COLDEST;"
      with: "#target: number | undefined;"
    - replace: "get target(): number {"
      with: "get target(): number | undefined {"
    - replace: this.target += degrees;
      with: this.target = (this.target ?? 0) + degrees;
  no-first-value:
    - replace: "#target = COLDEST;"
      with: "#target: number;"
  one-for-all:
    - replace: const WARMEST = 30;
      with: |-
        const WARMEST = 30;
        let stored = COLDEST;
    - replace: "#target = COLDEST;"
      with: ""
    - replace: return this.#target;
      with: return stored;
    - replace: this.#target = degrees;
      with: stored = degrees;
  reachable-field:
    - replace: "#target = COLDEST;"
      with: private _target = COLDEST;
    - replace: return this.#target;
      with: return this._target;
    - replace: this.#target = degrees;
      with: this._target = degrees;
  reachable-method:
    - replace: this.#target = degrees;
      with: |-
        this.store(degrees);
        }
        private store(degrees: number): void {
          this.#target = degrees;
  setter-calls-itself:
    - replace: this.#target = degrees;
      with: this.target = degrees;
  turn-skips-check:
    - replace: this.target += degrees;
      with: this.#target += degrees;
  reachable-field.2:
    - replace: "#target = COLDEST;"
      with: "private readonly state = { degrees: COLDEST };"
    - replace: "return this.#target;"
      with: "return this.state.degrees;"
    - replace: "this.#target = degrees;"
      with: "this.state.degrees = degrees;"
  turn-skips-check.2:
    - replace: "this.target += degrees;"
      with: |-
        const next = this.#target + degrees;
        if (next < COLDEST || next > WARMEST) throw new RangeError(`${next} is too far`);
        this.#target = next;
