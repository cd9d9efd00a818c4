# yaml-language-server: $schema=../../docs/schema/board.json
format: 1
name: LED&KEY
description: A module with eight digits, eight LEDs and eight keys.
source: The wiring that maxint-rd/TM16xx and gavinlyonsrepo/TM1638plus state

chip: tm1638

digits: GRID1..GRID8

leds:
  led1..led8: GRID1..GRID8/SEG9

keys:
  S1..S4: [KS1/K3, KS3/K3, KS5/K3, KS7/K3]
  S5..S8: [KS2/K3, KS4/K3, KS6/K3, KS8/K3]

vectors:
  - { text: "320.23", ram: 4F 00 5B 00 BF 00 5B 00 4F }
  - { leds: [led1, led3], ram: 00 01 00 00 00 01 }
  - { reply: 01 00 00 00, keys: S1 }
  - { reply: 10 00 00 00, keys: S5 }
  - { reply: 00 01 00 00, keys: S2 }
