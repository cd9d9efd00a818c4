format: 1
name: Wrong chip
source: A test of the conformance check
extends: aip1668

# The vectors are right, and these three sections are not.
fields:
  brightness: [7..0]
ram:
  segments: { SEG1..SEG10: 0, SEG12..SEG14: 10 }
keys:
  bitmap:
    - [KS1/K2, KS1/K1, x, x, x, x, x, 0]

vectors:
  - { send: { display_control: { power: on, brightness: 1 } }, bytes: 88 }
  - { grid: GRID2, segments: SEG12, bytes: C2 00 08 }
  - { reply: 01, keys: KS1/K1 }
  - { reply: 40, keys: error }
