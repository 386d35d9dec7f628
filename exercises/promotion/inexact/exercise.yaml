version: 1
title: The half that went missing
level: 1
order: 2
core: true
concept: A conversion is exact only if the same number comes back out
origin: Julia
starterPasses:
  - values that fit are stored in the right kind of array
needs:
  - promotion/more-than-one-kind-of-number
