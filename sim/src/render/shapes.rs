//! The outlines of a digit's segments, upright, in a box of 52 by 92.

use ledkey::Glyph;

pub(super) type Outline = Vec<(f64, f64)>;

pub(super) fn segments(fourteen: bool) -> Vec<(Glyph, Outline)> {
    let (left, centre, right, top, middle, bottom) = (5.0, 26.0, 47.0, 5.0, 46.0, 87.0);
    let half = if fourteen { 3.2 } else { 4.6 };
    let across = |from, to, y| bar(from, to, y, half);
    let down = |from, to, x| bar(from, to, x, half).into_iter().map(|(y, x)| (x, y)).collect();
    let mut segments = vec![
        (Glyph::A, across(left, right, top)),
        (Glyph::B, down(top, middle, right)),
        (Glyph::C, down(middle, bottom, right)),
        (Glyph::D, across(left, right, bottom)),
        (Glyph::E, down(middle, bottom, left)),
        (Glyph::F, down(top, middle, left)),
    ];
    if !fourteen {
        segments.push((Glyph::G, across(left, right, middle)));
        return segments;
    }
    let diagonal = |x: f64, y: f64| -> Outline {
        let from_centre =
            [(16.5, 36.5), (13.5, 36.5), (4.5, 13.5), (4.5, 4.5), (7.5, 4.5), (16.5, 27.5)];
        from_centre.map(|(dx, dy)| (centre + x * dx, middle + y * dy)).into()
    };
    segments.extend([
        (Glyph::G1, across(left, centre, middle)),
        (Glyph::G2, across(centre, right, middle)),
        (Glyph::H, diagonal(-1.0, -1.0)),
        (Glyph::J, down(top + half, middle, centre)),
        (Glyph::K, diagonal(1.0, -1.0)),
        (Glyph::L, diagonal(-1.0, 1.0)),
        (Glyph::M, down(middle, bottom - half, centre)),
        (Glyph::N, diagonal(1.0, 1.0)),
    ]);
    segments
}

/// A horizontal bar with pointed ends, `half` thick on each side of `y`.
fn bar(from: f64, to: f64, y: f64, half: f64) -> Outline {
    let gap = 1.2;
    let (from, to) = (from + gap, to - gap);
    vec![
        (from, y),
        (from + half, y - half),
        (to - half, y - half),
        (to, y),
        (to - half, y + half),
        (from + half, y + half),
    ]
}
