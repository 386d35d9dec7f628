version: 1
title: By kind, and by farm, and by grade
level: 2
order: 5
concept: Keep the groups flat, and let a tuple of keys grow instead
origin: F#
forbid: [any, cast]
starterPasses:
  - keys that only look alike stay apart
  - the groups passed in are left as they were
needs:
  - defaults/type-parameters
  - arguments/tuples-and-parameter-lists
  - promotion/who-decides-a-type-parameter
  - nesting/identity-and-cycles
