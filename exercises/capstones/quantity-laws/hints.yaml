ladder:
  - Take the promises one at a time, and ask of each word what a library could get wrong.
    Where the library chooses the unit, what can you still say about the result?
  - Compare worths where the unit is free, and ask for the kind and a whole count as well.
    A pile is recursive, and so are its generator and whatever compares two piles. Count in
    `fc.sample` how often you draw each case that the steps name.
  - Write a function from a depth to a generator, which gives measures at 0, and otherwise
    an `fc.oneof` of measures and short arrays of the depth below. Walk a pile and its
    scaled copy together. Flatten a pile to check its total. Record the arguments as text
    before a call, and compare afterwards.

diagnoses:
  - id: demands-too-much
    failing: [your properties hold on libraries that choose other units]
    passing: [your properties hold on a right library]
    message: breaks on a right implementation
    text: A property demands what only some right libraries do. The unit of a total, or of
      a sum of different units, is free. So are the order of a measure's fields, and whether
      a result is a new object.
  - id: false-law
    failing: [your properties hold on a right library]
    message: breaks on a right implementation
    text: A property is false of a right library. Work its counterexample through by hand,
      and see which promise it goes beyond.
  - id: never-zero
    failing: [catches a plus that refuses a count of 0]
    passing: [catches a sum of the wrong worth]
    message: This fault survived
    text: A refused count of 0 goes unnoticed. Draw counts from a small range that starts
      at 0, and do not let `undefined` pass for two measures of one kind.
  - id: worth-alone
    failing: [catches a sum whose count is a fraction]
    passing: [catches a sum of the wrong worth]
    message: This fault survived
    text: A sum can be worth just enough and still break a promise. Ask whether its count
      is whole.
  - id: kind-unchecked
    failing: [catches a sum of the wrong kind]
    passing: [catches a sum of the wrong worth]
    message: This fault survived
    text: A worth is a bare number, the same for 17 inches as for 17 ounces. Look at the
      kind of the result too.
  - id: shared-unit
    failing: [catches a plus that leaves a shared unit]
    passing: [catches a sum of the wrong worth]
    message: This fault survived
    text: Nothing notices when two measures of one unit give a sum in another. Draw one
      unit and two counts, and look at the unit of the sum.
  - id: order-by-worth
    failing: [catches a plus that depends on order]
    passing: [catches a sum of the wrong worth]
    message: This fault survived
    text: Nothing notices that swapping two measures changes the unit of their sum. The
      worths agree, so compare the counts and units.
  - id: mixed-kinds
    failing: [catches a plus that mixes kinds]
    passing: [catches a sum of the wrong worth]
    message: This fault survived
    text: What a library must refuse is a promise too. Draw a length and a weight, in both
      orders, and demand `undefined`.
  - id: shallow-piles
    failing:
      - catches a times that stops short of the bottom
      - catches a total that stops short of the bottom
    passing: [catches a times that leaves lists as they were]
    message: This fault survived
    text: Faults three lists down go unnoticed. Count how many piles in a sample have a
      measure that deep, and make sure that your laws follow them to the bottom.
  - id: shape-unchecked
    failing: [catches a times that changes the shape]
    passing: [catches a times that leaves lists as they were]
    message: This fault survived
    text:
      A change of shape goes unnoticed. Draw long lists and empty ones, and compare the
      two piles level by level, lengths included.
  - id: snapshot-too-late
    failing: [catches a total that changes the pile]
    passing: [catches a total that counts both kinds]
    message: This fault survived
    text: Nothing sees the pile change. Record all of it before the call, as text or as a
      deep copy. A second name for it, or a shallow copy, changes along with it.
