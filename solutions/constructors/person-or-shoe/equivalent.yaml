- why: The field is still undefined when the constructor first assigns it.
  mutants:
    - ["this.name = name;", "this.name ??= name;"]
    - ["this.name = name;", "this.name ||= name;"]
    - ["this.age = age;", "this.age ??= age;"]
    - ["this.age = age;", "this.age ||= age;"]
    - ["this.shoe = new Shoe(name, shoeSize);", "this.shoe ??= new Shoe(name, shoeSize);"]
    - ["this.shoe = new Shoe(name, shoeSize);", "this.shoe ||= new Shoe(name, shoeSize);"]
    - [
        "this.#shoe = new Shoe(name, shoeSize);",
        "this.#shoe ??= new Shoe(name, shoeSize);",
      ]
    - [
        "this.#shoe = new Shoe(name, shoeSize);",
        "this.#shoe ||= new Shoe(name, shoeSize);",
      ]
- why: The field already holds that name.
  mutants:
    - [
        "this.shoe = new Shoe(name, shoeSize);",
        "this.shoe = new Shoe(this.name, shoeSize);",
      ]
- why: The message has to mention age, but need not give the value.
  mutants:
    - [
        "throw new RangeError(`age must not be negative, but is ${age}`);",
        "throw new RangeError(`age must not be negative, but is ${name}`);",
      ]
    - [
        "throw new RangeError(`age must not be negative, but is ${age}`);",
        "throw new RangeError(`age must not be negative, but is ${shoeSize}`);",
      ]
