version: 1
mistakes:
  lets-nan-in:
    - replace: return Number.isInteger(minutes) && minutes >= 0 && minutes <= MINUTES_IN_A_DAY;
      with: return !(minutes < 0 || minutes > MINUTES_IN_A_DAY);
  off-by-one:
    - replace: return Number.isInteger(minutes) && minutes >= 0 && minutes <= MINUTES_IN_A_DAY;
      with: return Number.isInteger(minutes) && minutes >= 0 && minutes < MINUTES_IN_A_DAY;
  public-constructor:
    - replace: "private constructor(start: number, end: number) {"
      with: "constructor(start: number, end: number) {"
  writable-times.2:
    - replace: |-
        readonly #start: number;
        readonly #end: number;
      with: |-
        private readonly _start: number;
        private readonly _end: number;
    - replace: |-
        this.#start = start;
        this.#end = end;
      with: |-
        this._start = start;
        this._end = end;
    - replace: return this.#start;
      with: return this._start;
    - replace: return this.#end;
      with: return this._end;
  wrong-slot:
    - replace: return new Slot(start, start + minutes);
      with: return new Slot(start, minutes);
  zero-means-default:
    - replace: |-
        static lasting(start: number, minutes = 30): Slot {
          return new Slot(start, start + minutes);
      with: |-
        static lasting(start: number, minutes?: number): Slot {
          return new Slot(start, start + (minutes || 30));
  public-constructor.2:
    - replace: "private constructor("
      with: "protected constructor("
  writable-times.3:
    - replace: |-
        readonly #start: number;
        readonly #end: number;
      with: "private readonly times: { start: number; end: number };"
    - replace: |-
        this.#start = start;
        this.#end = end;
      with: |-
        this.times = { start, end };
        Object.freeze(this);
    - replace: "return this.#start;"
      with: "return this.times.start;"
    - replace: "return this.#end;"
      with: "return this.times.end;"
