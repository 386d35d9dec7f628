- why: The same test, in another order or spelling.
  mutants:
    - [
        "if (!Number.isFinite(bar) || bar <= 0) {",
        "if (bar <= 0 || !Number.isFinite(bar)) {",
      ]
    - [
        "if (fields.bar > 0 && fields.bar < Number.POSITIVE_INFINITY) return { ...fields };",
        "if (fields.bar > 0 && fields.bar !== Number.POSITIVE_INFINITY) return { ...fields };",
      ]
- why: A reading is no array, so there is nothing to flatten.
  mutants:
    - [
        "return pressures.map((bar) => reading({ bar }));",
        "return pressures.flatMap((bar) => reading({ bar }));",
      ]
