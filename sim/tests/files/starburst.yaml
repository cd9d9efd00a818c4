format: 1
name: Starburst
chip: aip1623
mode: 4x14
digits: { commons: GRID1..GRID3, segments: SEG1..SEG14, dot: [GRID4/SEG1, GRID4/SEG2, none] }
