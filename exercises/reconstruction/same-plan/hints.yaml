ladder:
  - When `resize` runs on a `BayesianPlan`, which constructor is `Same`, and how many
    arguments does it get?
  - "There are two faults. `Plan` cannot know about a third argument, so the class that
    does know must supply it. And the result type names one class, where it should follow
    the caller: that is what the type `this` is for."
  - Make `this` the result of `resize` and of the constructor type in the cast. Then
    override `resize` in `BayesianPlan` in the same style, still through
    `this.constructor`, with one more argument.

diagnoses:
  - id: changes-the-plan
    failing: ["a resized plan has the new numbers, and the old plan has the old ones"]
    code:
      has: ['Object\.assign\( ?this,|return this;']
    text: After `resize` there must be two plans, the old one untouched and a new one with
      the new `groups` and `size`, in that order. Build one; do not assign to `this`.
  - id: loses-the-prior
    failing: [a resized Bayesian plan keeps its prior]
    code:
      lacks: ['\.#?prior\b(?! =)|\bprior\b[^;]*\} = this|\.\.\.this\b|, this\b']
    text: The old plan's own prior does not reach the new plan. A constructor that gets
      only two arguments quietly takes the default, so pass `this.prior` as the third.
  - id: names-the-class
    failing: ["a subclass of BayesianPlan comes back as that subclass, with its prior"]
    code:
      has: ['new BayesianPlan\(']
    text: >-
      A subclass of `BayesianPlan` must come back as that subclass. Writing a class's name
      after `new` fixes the class for every heir. Ask the object which class built it.
  - id: skips-the-constructor
    failing: [the constructor runs again for the new plan]
    passing: [a subclass of Plan comes back as that subclass]
    code:
      has:
        [
          'Object\.(create|assign|setPrototypeOf|defineProperty)|Reflect\.set|(?<!this)\.prior =[^=]',
        ]
    text: >-
      The new plan's constructor must see all its values, or what a subclass checks and
      works out there goes wrong. Pass the numbers and the prior to `new`; do not copy or
      assign fields afterwards.
  - id: typed-as-the-parent
    failing: [a resized subclass is typed as that subclass]
    passing: [a subclass of Plan comes back as that subclass]
    code:
      has: ['resize\([^)]*\): (Bayesian)?Plan\b']
    text: >-
      The type of the result does not follow the caller. A class's name as the result type
      is inherited as it stands. Only the type `this` changes with the subclass, and each
      `resize` needs it.
