version: 1
drills:
  one-end-of-a-link:
    diagnoses:
      - stale-link
      - in-two-books
    vary:
      name:
        - '"Rex"'
        - '"Tom"'
        - '"Kit"'
      asked:
        - home
        - away
      way:
        - move: pet.owner = away;
          note: Only the pet's end of the link changed, so both lists are as they were
        - move: away.pets.push(pet);
          note: The pet joined the second list without leaving the first
        - move: home.pets = []; away.pets.push(pet);
          note: The pet left one list and joined the other, though its `owner` is now stale
    code: |
      interface Owner { pets: Pet[] }
      interface Pet { name: string; owner: Owner }
      const home: Owner = { pets: [] }, away: Owner = { pets: [] };
      const pet: Pet = { name: $name, owner: home };
      home.pets.push(pet);
      $move
    value: $asked.pets.map((one) => one.name)
    why: A link in both directions is two separate values. $note.
