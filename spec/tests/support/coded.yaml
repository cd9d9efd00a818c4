format: 1
name: Coded
source: A test
bus: { framing: start_stop, bit_order: msb_first, data: bidirectional, ninth_clock: ack }
timing: { clock_rate: 4 MHz }
commands:
  control:
    bits: 0100 1000 xxxx kkxo
    fields: { k: blink, o: power }
    defaults: { blink: slow }
  read_keys:
    bits: 0100 1xx1
  write_digit:
    bits: 0110 1aa0 dddd dddd
    fields: { a: address, d: data }
fields:
  blink: { slow: 0, fast: 1 }
ram:
  grids: DIG1..DIG4
  segments: { A..G: 0, DP: 7 }
  fixed: true
keys:
  read: read_keys
  codes:
    KI1/DIG1..DIG4: 0x44
    KI2/DIG1..DIG4: 0x4C
    KI1+KI2/DIG1..DIG4: 0x7C
  idle: 0x2E
  pressed_bit: 6
init: [ram, control]
