format: 1
name: Oven
chip: ../chips/my_clone.yaml
mode: 7x10
digits: GRID1..GRID3
leds: { heating: GRID4/SEG1 }
keys: { start: KS1/K1 }
