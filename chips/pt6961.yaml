# yaml-language-server: $schema=../docs/schema/chip.json
format: 1
name: PT6961
vendor: Princeton Technology
description: Drives 7 grids of 11 segments or 6 grids of 12, and scans 10 x 3 keys.
extends: pt6964
source: PT6961 datasheet, V1.5

bus: { data: separate }

commands: # the bits that the PT6964 ignores must be 0
  display_mode:
    description: Chooses how many grids and segments are driven.
    bits: 0000 00mm
    fields: { m: mode }
    blanks_display: true
  data:
    description: Chooses between writing RAM and reading keys.
    bits: 0100 tarr
    fields: { t: test, a: addressing, r: access }
  display_control:
    description: Turns the display on or off and sets its brightness.
    bits: 1000 obbb
    fields: { o: power, b: brightness }
  address:
    description: Says where the bytes after it go.
    bits: 1100 aaaa
    fields: { a: address }

ram:
  segments: { SG1..SG12: 0 }
  shared_pins: SG12/GR7

modes:
  - { code: 2, grids: GR1..GR6, segments: SG1..SG12 }
  - { code: 3, grids: GR1..GR7, segments: SG1..SG11 }

keys:
  bitmap:
    - [KS1/K1..K3, KS2/K1..K3, x, x]
    - [KS3/K1..K3, KS4/K1..K3, x, x]
    - [KS5/K1..K3, KS6/K1..K3, x, x]
    - [KS7/K1..K3, KS8/K1..K3, x, x]
    - [KS9/K1..K3, KS10/K1..K3, x, x]

ratings:
  supply: { min: 3 V, typical: 5 V, max: 5.5 V }
  logic_low: 0.3 VDD at 5 V, 0.3 V at 3 V
  grid_current: 250 mA

packages:
  - names: [SOP32]
    pins: [OSC, DOUT, DIN, CLK, STB, K1, K2, K3, VDD, SG1/KS1, SG2/KS2, SG3/KS3, NC, SG4/KS4,
           SG5/KS5, SG6/KS6, SG7/KS7, SG8/KS8, SG9/KS9, SG10/KS10, SG11, SG12/GR7, GR6, GR5, VDD,
           GND, GR4, GR3, GND, GR2, GR1, GND]

notes:
  - The datasheet gives no highest clock rate. This file keeps the AiP1668's 1 MHz, which is slower
    than the shortest pulses allow.
  - The oscillator needs a resistor on OSC, 51 kilohms at 5 V or 33 kilohms at 3 V.
  - Reading keys needs a pull-up of 1 to 10 kilohms on DOUT.
  - Ground pin 13.

errata:
  - The text counts four display modes. The table has two.
  - The RAM table shows SG13 and SG14. The chip has no such pins.
  - The text has a key read start at the "last" significant bit. It starts at bit 0.

vectors:
  - { send: { display_mode: { mode: 6x12 } }, bytes: 02 }
  - { send: { display_mode: { mode: 7x11 } }, bytes: 03 }
  - { send: { data: { addressing: fixed, access: write } }, bytes: 44 }
  - { send: { data: { addressing: increment, access: read_keys } }, bytes: 42 }
  - { send: { address: { address: 0x0D } }, bytes: CD }
  - { send: { display_control: { power: off, brightness: 1 } }, bytes: 80 }
  - { send: { display_control: { power: on, brightness: 8 } }, bytes: 8F }
  - { grid: GR1, segments: SG1..SG12, bytes: C0 FF 0F }
  - { grid: GR7, segments: SG11, bytes: CC 00 04 }
  - { reply: 04 00 00 00 00, keys: KS1/K3 }
  - { reply: 00 08 00 00 20, keys: [KS4/K1, KS10/K3] }
  - { reply: C0 C0 C0 C0 C0, keys: none }
  - { reply: FF FF FF FF FF, keys: error }
