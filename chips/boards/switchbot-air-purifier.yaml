# yaml-language-server: $schema=../../docs/schema/board.json
format: 1
name: SwitchBot air purifier
description: The control panel of the purifier, with eleven indicators and five keys.
source: The wiring that EinRainerZufall/esphome-aip1668 states

chip: aip1668
mode: 6x11
edge_time: 15 us # a released DIO takes about 13 us to rise

leds:
  speed1..speed3: GRID1/SEG8..SEG6
  auto: GRID2/SEG6
  pet: GRID2/SEG7
  sleep: GRID2/SEG8
  timer_2h: GRID3/SEG9
  timer_4h: GRID3/SEG10
  timer_6h: GRID3/SEG12
  lock: GRID4/SEG9
  filter: GRID6/SEG12

keys:
  power: KS1/K1
  speed: KS2/K1
  mode: KS3/K1
  timer: KS4/K1
  lock: KS5/K1

vectors:
  - { leds: filter, ram: 00 00 00 00 00 00 00 00 00 00 00 08 }
  - { reply: 00 08 00 00 00, keys: timer }
