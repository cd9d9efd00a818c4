# yaml-language-server: $schema=../docs/schema/chip.json
format: 1
name: TM1651
vendor: Titan Micro Electronics
description: Drives 4 common-anode digits of 7 segments, and scans 7 keys.
extends: tm1637
source: TM1651 datasheet, V1.1

ram:
  grids: GRID1..GRID4
  segments: { SEG1..SEG7: 0 }

keys:
  codes: { KS1..KS7/K1: 0xF7..0xF1 }

packages:
  - names: [DIP16, SOP16]
    pins: [GND, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG6/KS6, SEG7/KS7,
           GRID4, GRID3, GRID2, GRID1, VDD, DIO, CLK, K1]

notes:
  - The timing is stated for a supply of 4.5 to 5.5 V.
  - The bus is not I2C. It has no device address, and bit 0 goes first.
  - The chip ends its acknowledgement as the ninth clock rises, so read it before that edge.
  - Fit 10 kilohms to VDD and 100 pF to ground on CLK and DIO.
  - The datasheet prints the key codes with bit 0 on the left.

errata:
  - The list of commands has a display mode command. None is defined, and the chip has one mode.
  - The drawing of a key read shows a bit for K2. The chip has only K1.
  - The application circuit labels the chip TM1617.

vectors:
  - { send: { data: { addressing: fixed, access: write } }, bytes: 44 }
  - { send: { data: { addressing: increment, access: read_keys } }, bytes: 42 }
  - { send: { display_control: { power: on, brightness: 3 } }, bytes: 8A }
  - { grid: GRID1, segments: SEG1..SEG7, bytes: C0 7F }
  - { grid: GRID4, segments: SEG7, bytes: C3 40 }
  - { reply: F7, keys: KS1/K1 }
  - { reply: F4, keys: KS4/K1 }
  - { reply: F1, keys: KS7/K1 }
  - { reply: FF, keys: none }
  - { reply: F0, keys: error }
  - { reply: EF, keys: error }
