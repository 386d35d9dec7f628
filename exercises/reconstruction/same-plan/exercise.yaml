version: 1
title: The same plan, only bigger
level: 1
order: 1
core: true
concept: this.constructor finds the class, but not the arguments that it needs
origin: Julia
starterPasses:
  - a resized plan has the new numbers, and the old plan has the old ones
  - a subclass of Plan comes back as that subclass
  - a plan that was given no prior still has the vague one
needs:
  - constructors/what-new-does
  - reconstruction/this-constructor-and-the-this-type
  - reconstruction/overriding-a-method
