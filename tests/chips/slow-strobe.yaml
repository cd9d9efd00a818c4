format: 1
name: Slow strobe
source: Invented. A new frame costs more than two bytes do.
extends: tm1638
timing: { strobe_high: 20 us }
ram: { grids: GRID1..GRID12, stride: 1, segments: { SEG1..SEG8: 0 } }
