# yaml-language-server: $schema=../docs/schema/chip.json
format: 1
name: TM1640
vendor: Titan Micro Electronics
description: Drives 16 grids of 8 segments.
extends: tm1637
source: TM1640 datasheet, V1.6

bus: { data: write_only, ninth_clock: absent, reply_ack: none }

timing:
  clock_rate: 1 MHz
  read_clock_rate: none
  read_wait: none
  output_delay: none

commands:
  data:
    description: Chooses whether the address counts up after each byte.
    bits: 01xx taxx
    fields: { t: test, a: addressing }

ram:
  grids: GRID1..GRID16
  burst: { data: { addressing: increment } }
  fixed: { data: { addressing: fixed } }

keys: none

ratings:
  segment_current: none
  grid_current: none

packages:
  - names: [SOP28, SSOP28]
    pins: [GRID12, GRID13, GRID14, GRID15, GRID16, VSS, DIN, SCLK, SEG1, SEG2, SEG3, SEG4, SEG5,
           SEG6, SEG7, SEG8, VDD, GRID1, GRID2, GRID3, GRID4, GRID5, GRID6, GRID7, GRID8, GRID9,
           GRID10, GRID11]

notes:
  - The timing is stated for a supply of 4.5 to 5.5 V.
  - The chip never answers, so a missing chip cannot be detected.

errata:
  - The timing tables list a strobe pulse, a wait before reading and an output delay. The chip has
    no strobe and no output.
  - The electrical table has the grids source current and the segments sink it. The pin table and
    the common-cathode circuit have it the other way round.
  - The limits allow a grid 20 mA and a segment 200 mA, though one grid carries the current of
    eight segments. This file states neither.

vectors:
  - { send: { data: { addressing: increment } }, bytes: 40 }
  - { send: { data: { addressing: fixed } }, bytes: 44 }
  - { send: { address: { address: 0x0F } }, bytes: CF }
  - { send: { display_control: { power: on, brightness: 1 } }, bytes: 88 }
  - { send: { display_control: { power: on, brightness: 8 } }, bytes: 8F }
  - { grid: GRID1, segments: SEG1, bytes: C0 01 }
  - { grid: GRID11, segments: SEG1..SEG8, bytes: CA FF }
  - { grid: GRID16, segments: SEG8, bytes: CF 80 }
