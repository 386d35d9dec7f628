version: 1
drills:
  counting-with-a-tuple:
    diagnoses:
      - one-layer-too-many
      - number-counts-as-zero
    vary:
      n:
        - "0"
        - "1"
        - "2"
        - "3"
        - number
      item:
        - string
        - boolean
    code: |
      type Deep<T, N, Done extends 0[] = []> =
        Done["length"] extends N ? T : Deep<T[], N, [...Done, 0]>;
    type: Deep<$item, $n>
    why:
      Each step adds a layer until the tuple's length extends `N`. The first length is 0,
      so an `N` that takes in 0 adds none.
