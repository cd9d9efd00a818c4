format: 1
name: Four 14-segment digits
chip: tm1629a
digits: { commons: GRID1..GRID4, segments: SEG1..SEG14, dot: SEG15 }
