format: 1
name: ZX508
description: Drives 5 digits of 8 segments, and scans 3 x 2 keys.
source: ZX508 datasheet, revision 1

bus: { framing: strobe, bit_order: msb_first, data: separate }

timing:
  clock_rate: 2 MHz
  clock_low: 200 ns
  clock_high: 200 ns
  setup: 50 ns
  hold: 50 ns
  strobe_high: 2 us
  read_wait: 5 us
  output_delay: 150 ns
  power_on: { max: 5 ms }

commands:
  control:
    bits: 0001 0000 oxxx xxbb
    fields: { o: power, b: brightness }
  blink:
    bits: 0010 00rr
    fields: { r: rate }
  write:
    bits: 0100 0aaa
    fields: { a: address }
  read_keys:
    bits: 1000 0001

fields:
  brightness: [3..0] # from dim to bright: 3 is the dimmest
  rate: { steady: 0, slow: 1, fast: 2 } # 3 is reserved

ram:
  grids: COM1..COM5
  base: 1
  segments: { SEG1..SEG8: 7..0 }
  burst: true

keys:
  read: read_keys
  bitmap:
    - [R1..R3/C1, 0, R1..R3/C2, x]

init: [{ blink: { rate: steady } }, ram, control]

vectors:
  - { send: { control: { power: on, brightness: 1 } }, bytes: 10 83 }
  - { send: { blink: { rate: fast } }, bytes: 22 }
  - { grid: COM2, segments: [SEG2, SEG3], bytes: 42 60 }
  - { reply: 21, keys: [R1/C1, R2/C2] }
  - { reply: 08, keys: error }
