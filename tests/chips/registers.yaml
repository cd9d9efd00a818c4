format: 1
name: Registers
source: Invented. Each setting has a register, and a field's bits are not neighbours.
bus: { framing: strobe, bit_order: msb_first, data: write_only }
timing: { clock_rate: 10 MHz, setup: 25 ns, strobe_setup: 200 ns, strobe_high: 50 ns }
commands:
  digit: { bits: 0000 0aaa dddd dddd, fields: { a: address, d: data } }
  intensity: { bits: 0000 1010 xxxx bbbb, fields: { b: brightness } }
  scan: { bits: 0000 1011 0000 000m, fields: { m: mode } }
  drive:
    bits: 0000 1100 kccc 0k0o
    fields: { k: blink, c: current, o: power }
    defaults: { blink: never, current: 3 }
  lamp_test: { bits: 0000 1111 0000 000t, fields: { t: lamps } }
fields:
  brightness: 0..15
  blink: { never: 0, slow: 1, fast: 2 }
  current: 1..6
  lamps: { normal: 0, all_lit: 1 }
ram: { grids: DIG0..DIG2, addresses: [1, 2, 7], segments: { SEG0..SEG7: 7..0 }, fixed: true }
modes:
  - { code: 0, grids: DIG0..DIG1, segments: SEG0..SEG7 }
  - { code: 1, grids: DIG0..DIG2, segments: SEG0..SEG7 }
init: [{ lamp_test: { lamps: normal } }, scan, intensity, ram, drive]
vectors:
  - { send: { drive: { blink: slow, current: 6, power: off } }, bytes: 0C 64 }
  - { grid: DIG2, segments: SEG0, bytes: 07 80 }
