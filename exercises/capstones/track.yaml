version: 1
order: 9
