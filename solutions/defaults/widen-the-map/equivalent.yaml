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
