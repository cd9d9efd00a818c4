format: 1
name: MY1668
extends: aip1668
source: MY1668 datasheet, revision 1

timing: { clock_rate: 500 kHz, read_wait: 2 us }

vectors:
  - { send: { display_control: { power: on, brightness: 8 } }, bytes: 8F }
