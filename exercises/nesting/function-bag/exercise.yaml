version: 1
title: A bag that is only a function
level: 1
order: 2
concept: A function is changed by wrapping it in a new one
origin: Haskell
starterPasses:
  - the empty bag holds nothing
  - a bag keeps its item type, and refuses other items
needs:
  - defaults/type-parameters
  - promotion/who-decides-a-type-parameter
  - nesting/depth-in-the-type-or-not
