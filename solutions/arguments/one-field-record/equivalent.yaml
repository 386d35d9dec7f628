- why: The same test, in another order or spelling.
  mutants:
    - [
        "if (!Number.isFinite(bar) || bar <= 0) {",
        "if (bar <= 0 || !Number.isFinite(bar)) {",
      ]
    - [
        "if (bar > 0 && bar < Number.POSITIVE_INFINITY) return { bar };",
        "if (bar > 0 && bar !== Number.POSITIVE_INFINITY) return { bar };",
      ]
- why: A reading is no array, so there is nothing to flatten.
  mutants:
    - [
        "return pressures.map((bar) => reading({ bar }));",
        "return pressures.flatMap((bar) => reading({ bar }));",
      ]
