format: 1
name: MyClone
extends: aip1668
source: An imagined clone with four levels of brightness

fields:
  brightness: [0..3]
