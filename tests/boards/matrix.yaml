format: 1
name: A 16 x 8 matrix that is mirrored from top to bottom
chip: tm1640
matrix: { columns: GRID1..GRID16, rows: SEG8..SEG1 }
