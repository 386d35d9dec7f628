version: 1
mistakes:
  home-made-bags:
    - replace: list.reduce((bag, item) => add(bag, item), empty);
      with: (item) => list.filter((held) => held === item).length;
  no-exact-count:
    - replace: "return alike(add(bag, added), (item) => bag(item) + (item === added ? 1 : 0));"
      with: return alike(add(bag, added), union(bag, add(empty, added)));
