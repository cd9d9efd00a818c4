format: 1
name: Mistakes
source: Invented
extends: aip1668
timing: { hold: 100, clok_rate: 1 MHz }
