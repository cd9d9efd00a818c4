# yaml-language-server: $schema=../../docs/schema/board.json
format: 1
name: X96 Max
description: The front panel of the TV box, with four common-anode digits, a colon and six icons.
source: The device tree binding of jefflessard/tm16xx-display

chip: fd628
mode: 7x10
clock_rate: 100 kHz # as the datasheet advises

digits: { commons: SEG8..SEG5, segments: GRID1..GRID7 }
colons: [{ after: 2, leds: colon }]

leds:
  apps: GRID1/SEG4
  setup: GRID2/SEG4
  usb: GRID3/SEG4
  sd: GRID4/SEG4
  colon: GRID5/SEG4
  hdmi: GRID6/SEG4
  video: GRID7/SEG4

vectors:
  - { text: "1234", ram: 60 00 F0 00 B0 00 60 00 40 00 10 00 70 }
  - { text: "12:34", ram: 60 00 F0 00 B0 00 60 00 48 00 10 00 70 }
  - { leds: [apps, usb], ram: 08 00 00 00 08 }
