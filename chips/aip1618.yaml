# yaml-language-server: $schema=../docs/schema/chip.json
format: 1
name: AiP1618
vendor: Wuxi I-CORE
description: Drives 7 grids of 5 segments up to 4 grids of 8, and scans 5 keys.
extends: aip1668
source: AiP1618 datasheet, revision 2022-05-A6

ram:
  segments: { SEG1..SEG5: 0, SEG12..SEG14: 11 }

modes:
  - { code: 0, grids: GRID1..GRID4, segments: [SEG1..SEG5, SEG12..SEG14] }
  - { code: 1, grids: GRID1..GRID5, segments: [SEG1..SEG5, SEG12, SEG13] }
  - { code: 2, grids: GRID1..GRID6, segments: [SEG1..SEG5, SEG12] }
  - { code: 3, grids: GRID1..GRID7, segments: SEG1..SEG5 }

keys:
  bitmap:
    - [x, KS1/K2, x, x, KS2/K2, x, 0, 0]
    - [x, KS3/K2, x, x, KS4/K2, x, 0, 0]
    - [x, KS5/K2, x, x, x, x, 0, 0]

ratings:
  temperature: { min: -40 C, max: 85 C }

packages:
  - names: [DIP18, SOP18]
    pins: [DIO, CLK, STB, K2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG12/GRID7,
           SEG13/GRID6, SEG14/GRID5, GRID4, GRID3, GND, GRID2, GRID1]

notes:
  - The timing is stated for a supply of 4.5 to 5.5 V.
  - A key read may go on for five bytes. The last two mean nothing.

vectors:
  - { send: { display_mode: { mode: 4x8 } }, bytes: 00 }
  - { send: { display_mode: { mode: 5x7 } }, bytes: 01 }
  - { send: { display_mode: { mode: 6x6 } }, bytes: 02 }
  - { send: { display_mode: { mode: 7x5 } }, bytes: 03 }
  - { send: { data: { addressing: increment, access: read_keys } }, bytes: 42 }
  - { send: { display_control: { power: on, brightness: 1 } }, bytes: 88 }
  - { grid: GRID1, segments: [SEG1..SEG5, SEG12..SEG14], bytes: C0 1F 38 }
  - { grid: GRID6, segments: SEG12, bytes: CA 00 08 }
  - { reply: 02 00 00, keys: KS1/K2 }
  - { reply: 00 10 02, keys: [KS4/K2, KS5/K2] }
  - { reply: 2D 2D 3D, keys: none }
  - { reply: 00 00 40, keys: error }
