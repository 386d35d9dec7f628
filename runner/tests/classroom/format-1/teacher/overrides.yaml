version: 1
students:
  Ann OHara:
    note: Well done.
