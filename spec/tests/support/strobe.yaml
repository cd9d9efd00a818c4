format: 1
name: Sample
description: A chip for tests.
source: A test
bus: { framing: strobe, bit_order: lsb_first, data: bidirectional }
timing:
  clock_rate: 1 MHz
  setup: 400 ns
  strobe_high: 1 us
  power_on: { min: 10 ms, max: 60 ms }
commands:
  display_mode:
    bits: 00xx xxmm
    fields: { m: mode }
    blanks_display: true
  data:
    bits: 01xx 0arr
    fields: { a: addressing, r: access }
  control:
    bits: 10xx obbb
    fields: { o: power, b: brightness }
  address:
    bits: 11xx aaaa
    fields: { a: address }
fields:
  addressing: { increment: 0, fixed: 1 }
  access: { write: 0, read_keys: 2 }
  brightness: 0..7
ram:
  grids: GRID1..GRID5
  segments: { SEG1..SEG8: 0, SEG14: 13 }
  shared_pins: SEG14/GRID5
  burst: { data: { addressing: increment, access: write } }
modes:
  - { code: 0, grids: GRID1..GRID4, segments: [SEG1..SEG8, SEG14] }
  - { code: 1, grids: GRID1..GRID5, segments: SEG1..SEG8 }
keys:
  read: { data: { addressing: increment, access: read_keys } }
  bitmap:
    - [KS1/K1..K2, x, KS2/K1..K2, x, 0, 0]
    - [KS3/K1..K2, x, KS4/K1..K2, x, 0, 0]
init: [display_mode, ram, control]
ratings:
  supply: { min: 3 V, max: 5.5 V }
  temperature: -40 C
notes:
  - Fit a capacitor.
vectors:
  - { send: { control: { power: on, brightness: 1 } }, bytes: 88 }
  - { grid: GRID2, segments: SEG14, bytes: C2 00 20 }
  - { reply: 00 10, keys: KS4/K2 }
