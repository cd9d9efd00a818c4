format: 1
name: Wrong board
chip: aip1668
mode: 7x10

# The vectors are right, and the order of the digits and of the keys is not.
digits: GRID2..GRID1
keys: { up: KS2/K1, down: KS1/K1 }

vectors:
  - { text: "12", ram: 06 00 5B }
  - { reply: 01 00 00 00 00, keys: up }
