format: 1
name: Oven <script> & grill
chip: aip1668
mode: 7x10
edge_time: 13 us
digits: GRID1..GRID4
colons: [{ after: 2, leds: [tick, GRID2/SEG10] }]
leds: { tick: GRID2/SEG9, heating: GRID5/SEG1, fan: GRID5/SEG2 }
matrix: { columns: GRID6..GRID7, rows: SEG1..SEG3 }
keys: { start: KS1/K1, up: KS2/K1 }

vectors:
  - { text: "12:34", leds: fan, ram: 06 00 5B 03 4F 00 66 00 02 }
  - { reply: 08 00 00 00 00, keys: up }
