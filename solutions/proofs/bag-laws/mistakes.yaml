version: 1
mistakes:
  home-made-bags:
    - replace: list.reduce((bag, item) => add(bag, item), empty);
      with: (item) => list.filter((held) => held === item).length;
