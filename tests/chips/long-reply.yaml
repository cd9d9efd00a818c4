format: 1
name: Long reply
source: Invented. It frames like addressed I2C, with three bytes a grid and no brightness.
bus: { framing: start_stop, bit_order: msb_first, data: bidirectional, ninth_clock: ack, reply_ack: controller }
timing: { clock_rate: 400 kHz, setup: 100 ns, output_delay: 200 ns }
commands:
  write: { bits: 1110 0000 000a aaaa, fields: { a: address } }
  read: { bits: 1110 0001 }
  control: { bits: 1110 0010 0000 000o, fields: { o: power } }
ram: { grids: COM0..COM1, base: 0x10, segments: { ROW0..ROW16: 0, ROW17: 23 }, burst: true }
keys:
  read: read
  bitmap:
    - [R1..R8/C1]
    - [R1..R4/C2, 0, 0, x, x]
init: [ram, control]
