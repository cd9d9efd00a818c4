# yaml-language-server: $schema=../../docs/schema/board.json
format: 1
name: HK1 Max
description: The front panel of the TV box, with four digits, a colon and six icons.
source: The device tree of jefflessard/tm16xx-display

chip: fd6551
data: write_only

digits: DIG4..DIG1
colons: [{ after: 2, leds: colon }]

leds:
  alarm: DIG0/SEG0
  usb: DIG0/SEG1
  pause: DIG0/SEG2
  play: DIG0/SEG3
  colon: DIG0/SEG4
  lan: DIG0/SEG5
  wlan: DIG0/SEG6

vectors:
  - { text: "12:34", ram: 10 66 4F 5B 06 }
  - { leds: [alarm, wlan], ram: 41 00 }
