format: 1
name: Scale
chip: fed1650
mode: 4x8
digits: DIG1..DIG4
