- why: Every whole number from 0 to 1440 is a safe integer.
  mutants:
    - [
        "return Number.isInteger(minutes) && minutes >= 0 && minutes <= MINUTES_IN_A_DAY;",
        "return Number.isSafeInteger(minutes) && minutes >= 0 && minutes <= MINUTES_IN_A_DAY;",
      ]
- why: The tests have no side effects, so their order does not matter.
  mutants:
    - [
        "if (!isTimeOfDay(start) || !isTimeOfDay(end) || end <= start) {",
        "if (end <= start || !isTimeOfDay(start) || !isTimeOfDay(end)) {",
      ]
    - [
        "if (!isTimeOfDay(start) || !isTimeOfDay(end) || end <= start) {",
        "if (!isTimeOfDay(end) || !isTimeOfDay(start) || end <= start) {",
      ]
- why: The field is still undefined when the constructor first assigns it.
  mutants:
    - ["this.#start = start;", "this.#start ??= start;"]
    - ["this.#start = start;", "this.#start ||= start;"]
    - ["this.#end = end;", "this.#end ??= end;"]
    - ["this.#end = end;", "this.#end ||= end;"]
- why: Adding two numbers gives the same sum in either order.
  mutants:
    - [
        "return new Slot(start, start + minutes);",
        "return new Slot(start, minutes + start);",
      ]
    - [
        "return new Slot(slot.start + minutes, slot.end + minutes);",
        "return new Slot(minutes + slot.start, slot.end + minutes);",
      ]
    - [
        "return new Slot(slot.start + minutes, slot.end + minutes);",
        "return new Slot(slot.start + minutes, minutes + slot.end);",
      ]
    - [
        "return Slot.lasting(start + minutes, end - start);",
        "return Slot.lasting(minutes + start, end - start);",
      ]
- why: The field only keeps look-alikes out, and its value is never read.
  mutants:
    - ["true", "false"]
- why: Both sides have the same type, so loose and strict equality agree.
  mutants:
    - [
        "const whole = start % 1 === 0 && end % 1 === 0;",
        "const whole = start % 1 == 0 && end % 1 === 0;",
      ]
    - [
        "const whole = start % 1 === 0 && end % 1 === 0;",
        "const whole = start % 1 === 0 && end % 1 == 0;",
      ]
