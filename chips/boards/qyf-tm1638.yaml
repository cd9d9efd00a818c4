# yaml-language-server: $schema=../../docs/schema/board.json
format: 1
name: QYF-TM1638
description: A module with eight common-anode digits and sixteen keys.
source: The wiring that maxint-rd/TM16xx and gavinlyonsrepo/TM1638plus state

chip: tm1638

digits: { commons: SEG8..SEG1, segments: GRID1..GRID7, dot: GRID8 }

keys:
  S1..S8: KS1..KS8/K1
  S9..S16: KS1..KS8/K2

vectors:
  - { text: "00000005", ram: FF 00 FE 00 FF 00 FF 00 FE 00 FF 00 01 }
  - { reply: 04 00 00 20, keys: [S1, S16] }
