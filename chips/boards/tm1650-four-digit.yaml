# yaml-language-server: $schema=../../docs/schema/board.json
format: 1
name: TM1650 four-digit
description: A module with four digits and their dots.
source: The circuit of the TM1650 datasheet, which maxint-rd/TM16xx also follows

chip: tm1650
mode: 4x8
clock_rate: 100 kHz # as the datasheet advises

digits: DIG1..DIG4

vectors:
  - { text: "1234", ram: 06 5B 4F 66 }
  - { text: "1.2.3.4.", ram: 86 DB CF E6 }
