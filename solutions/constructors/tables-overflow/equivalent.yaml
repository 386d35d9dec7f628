- why: The field is still undefined when the constructor first assigns it.
  mutants:
    - ["this.goals = ownTable(goals);", "this.goals ??= ownTable(goals);"]
    - ["this.goals = ownTable(goals);", "this.goals ||= ownTable(goals);"]
    - ["this.fouls = ownTable(fouls);", "this.fouls ??= ownTable(fouls);"]
    - ["this.fouls = ownTable(fouls);", "this.fouls ||= ownTable(fouls);"]
