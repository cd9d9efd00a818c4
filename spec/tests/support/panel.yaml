format: 1
name: Panel
chip: aip1668
mode: 7x10
edge_time: 2 us
digits: { commons: GRID1..GRID4, dot: none }
colons: [{ after: 2, leds: GRID2/SEG8 }]
leds: { heating: GRID5/SEG1, fan: GRID5/SEG2 }
keys: { start: KS1/K1, up: KS2/K1 }
vectors:
  - { text: "12:34", leds: fan, ram: 06 00 DB 00 4F 00 66 00 02 }
  - { reply: 01 00 00 00 00, keys: start }
