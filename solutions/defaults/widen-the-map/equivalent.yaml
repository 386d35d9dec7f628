- why: The field is still undefined when the constructor first assigns it.
  mutants:
    - [
        'this.details = new Map(Object.entries({ language: "English", ...extra }));',
        'this.details ??= new Map(Object.entries({ language: "English", ...extra }));',
      ]
    - [
        'this.details = new Map(Object.entries({ language: "English", ...extra }));',
        'this.details ||= new Map(Object.entries({ language: "English", ...extra }));',
      ]
- why: The two differ only on properties that are not enumerable, of which the statement says nothing.
  mutants:
    - [
        "for (const key of Object.keys(extra)) details.set(key, extra[key]);",
        "for (const key of Object.getOwnPropertyNames(extra)) details.set(key, extra[key]);",
      ]
