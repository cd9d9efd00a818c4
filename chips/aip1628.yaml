# yaml-language-server: $schema=../docs/schema/chip.json
format: 1
name: AiP1628
vendor: Wuxi I-CORE
extends: aip1668
source: AiP1628 datasheet, revision 2024-04-B2

ratings:
  temperature: { min: -40 C, max: 85 C }

packages:
  - names: [SOP28, SSOP28]
    pins: [NC, DIO, CLK, STB, K1, K2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5,
           SEG6/KS6, SEG7/KS7, SEG8/KS8, SEG9/KS9, SEG10/KS10, SEG12/GRID7, SEG13/GRID6,
           SEG14/GRID5, VDD, GND, GRID4, GRID3, GND, GRID2, GRID1, GND]
  - names: [QFN28]
    pins: [NC, GND, GRID2, GRID1, GND, DIO, CLK, STB, K1, K2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3,
           SEG4/KS4, SEG5/KS5, SEG6/KS6, SEG7/KS7, SEG8/KS8, SEG9/KS9, SEG10/KS10, SEG12/GRID7,
           SEG13/GRID6, SEG14/GRID5, VDD, GND, GRID4, GRID3]

vectors:
  - { send: { display_mode: { mode: 5x12 } }, bytes: 01 }
  - { send: { data: { addressing: fixed, access: write } }, bytes: 44 }
  - { send: { address: { address: 0x0D } }, bytes: CD }
  - { send: { display_control: { power: on, brightness: 5 } }, bytes: 8C }
  - { grid: GRID4, segments: SEG12..SEG14, bytes: C6 00 38 }
  - { grid: GRID7, segments: [SEG1, SEG10], bytes: CC 01 02 }
  - { reply: 08 00 00 00 02, keys: [KS2/K1, KS9/K2] }
  - { reply: 24 24 24 24 24, keys: none }
  - { reply: 00 00 80 00 00, keys: error }
