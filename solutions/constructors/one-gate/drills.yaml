version: 1
drills:
  look-alikes:
    diagnoses: [same-shape, public-constructor]
    vary:
      hour: 1..23
      inside:
        - field: "readonly hour: number"
          name: hour
          getter: ""
          shape: "has only public members, so a literal can match it"
        - field: "readonly #hour: number"
          name: "#hour"
          getter: "get hour() { return this.#hour; }"
          shape: has a `#` field, which no literal can have
      way:
        - made: "{ hour: $hour }"
          note: "The constructor is no part of a shape. This `Time` $shape"
        - made: "{ ...Time.at($hour) }"
          note: "A spread is a literal too. This `Time` $shape"
        - made: "new Time($hour)"
          note: "Only code inside the class may call a private constructor"
        - made: "Time.at($hour)"
          note: "A static method is inside the class, so it may call the private constructor"
    code: |
      class Time {
        $field;
        private constructor(hour: number) { this.$name = hour; }
        $getter
        static at(hour: number) { return new Time(hour); }
      }
    compiles: "const time: Time = $made;"
    why: $note.
