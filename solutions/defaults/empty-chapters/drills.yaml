version: 1
drills:
  type-of-an-empty-default:
    diagnoses:
      - still-never
    vary:
      item:
        - string
        - number
        - boolean
      way:
        - call: crate<$item>()
          note: A type argument that is written out decides `T`
        - call: crate()
          note: With nothing to infer from, `T` takes its declared default
        - call: crate([] as $item[])
          note: The argument's type decides `T`, however few items it holds
        - call: "crate([{ size: 1 }])"
          note: The argument decides `T`, and the default type plays no part
      usual:
        - never
        - unknown
        - Date
    code: |
      function crate<T = $usual>(items: T[] = []): T[] {
        return [...items];
      }
    typeOf: $call
    why: $note.

  what-an-empty-list-takes:
    diagnoses:
      - still-never
      - any-chapter-fits
    vary:
      item:
        - '"pear"'
        - "7"
      way:
        - made: "{ items: [] }"
          note: An empty list in an object is inferred as `never[]`, which takes nothing
        - made: "{ items: [] as string[] }"
          note: The list is declared to hold strings, and takes only those
        - made: "{ items: new Array<number>() }"
          note: The list is declared to hold numbers, and takes only those
        - made: "{ items: new Array<unknown>() }"
          note: A list of `unknown` takes anything, and tells nothing of what comes out
      name:
        - basket
        - shelf
    code: |
      const $name = $made;
    compiles: $name.items.push($item);
    why: $note.

  one-empty-list:
    diagnoses:
      - one-empty-list
    vary:
      song: 1..4
      tune: 5..9
      way:
        - made: "{ ...EMPTY }"
          note: A spread copies one level, so every playlist holds the list inside `EMPTY`
        - made: "{ ...EMPTY, songs: [] }"
          note: Each call makes a new list
        - made: structuredClone(EMPTY)
          note: A deep copy makes a new list for each call
        - made: "{ songs: EMPTY.songs }"
          note: The object is new, but its list is the one inside `EMPTY`
    code: |
      const EMPTY: { songs: number[] } = { songs: [] };
      const playlist = (): { songs: number[] } => ($made);
      const [morning, evening] = [playlist(), playlist()];
      morning.songs.push($song);
      evening.songs.push($tune);
    value: evening.songs
    why: $note.
