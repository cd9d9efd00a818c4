format: 1
name: No ninth clock
source: Invented. The chip replies straight after a command that ends in a one.
bus: { framing: start_stop, bit_order: lsb_first, data: bidirectional, ninth_clock: absent }
timing: { clock_rate: 500 kHz, read_wait: 5 us, output_delay: 100 ns }
commands:
  address: { bits: 0100 000a, fields: { a: address } }
  control: { bits: 0000 ssbo, fields: { s: sleep, b: brightness, o: power } }
  read: { bits: 1000 0010 }
fields:
  brightness: [1, 0]
  sleep: { off: 0b11, on: 0b01 }
  power: { off: 1, on: 0 }
ram: { grids: G1..G2, segments: { S1..S8: 0 }, burst: true }
keys: { read: read, codes: { A/K0: 0x10, B/K0: 0x21 }, idle: 0x00 }
init: [ram, control]
