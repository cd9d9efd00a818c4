//! A panel as an SVG image: digits, then the matrix, then named LEDs, each centred.

use ledkey::Glyph;

use super::face::{Face, Place};
use super::markup::{document, label};
use super::shapes;

const MARGIN: usize = 24;
const GAP: usize = 20;
const DIGIT_HEIGHT: usize = 92;
const DIGIT_PITCH: usize = 72;
const COLON_PITCH: usize = 20;
/// How far digits lean to the right for each unit of height.
const SLANT: f64 = 0.1;
const PIXEL_PITCH: usize = 22;
const LAMP_HEIGHT: usize = 44;
const CHARACTER_WIDTH: usize = 8;
/// Named LEDs wrap at this width, unless the rest is wider.
const LAMP_ROW_WIDTH: usize = 480;

const GLOW: &str = "<filter id=\"glow\" filterUnits=\"userSpaceOnUse\" x=\"0\" y=\"0\" \
    width=\"100%\" height=\"100%\"><feGaussianBlur stdDeviation=\"4\"/>\
    <feMerge><feMergeNode/><feMergeNode in=\"SourceGraphic\"/></feMerge></filter>\n";

pub(crate) fn svg(face: &Face) -> String {
    let row_width: usize = face.row.iter().map(|&place| pitch(place)).sum();
    let matrix_width = face.pixels.first().map_or(0, Vec::len) * PIXEL_PITCH;
    let longest_name = face.lamps.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    let lamp_pitch = (longest_name + 2) * CHARACTER_WIDTH;
    let most_lamps = (row_width.max(matrix_width).max(LAMP_ROW_WIDTH) / lamp_pitch).max(1);
    let lamps_per_row = face.lamps.len().div_ceil(face.lamps.len().div_ceil(most_lamps).max(1));
    let width = row_width.max(matrix_width).max(lamps_per_row * lamp_pitch) + 2 * MARGIN;

    let mut canvas = Canvas::default();
    let mut top = MARGIN;
    if !face.row.is_empty() {
        canvas.digits(face, (width - row_width) / 2, top);
        top += DIGIT_HEIGHT + GAP;
    }
    if !face.pixels.is_empty() {
        canvas.matrix(&face.pixels, (width - matrix_width) / 2, top);
        top += face.pixels.len() * PIXEL_PITCH + GAP;
    }
    for lamps in face.lamps.chunks(lamps_per_row.max(1)) {
        // Spread over the whole width, one LED for each digit lines up with its digit.
        let pitch = (width - 2 * MARGIN) / lamps_per_row;
        canvas.lamps(lamps, (width - lamps.len() * pitch) / 2, top, pitch);
        top += LAMP_HEIGHT + GAP / 2;
    }
    let Canvas { unlit, lit, labels } = canvas;
    let opacity = 0.45 + 0.55 * face.brightness;
    let body = format!(
        "{GLOW}<g fill=\"#2a2023\">\n{unlit}</g>\n\
         <g fill=\"#ff4a36\" opacity=\"{opacity:.2}\" filter=\"url(#glow)\">\n{lit}</g>\n{labels}"
    );
    document(&face.title, width, top - GAP + MARGIN, &body)
}

fn pitch(place: Place) -> usize {
    match place {
        Place::Digit { .. } => DIGIT_PITCH,
        Place::Colon { .. } => COLON_PITCH,
    }
}

#[derive(Default)]
struct Canvas {
    unlit: String,
    lit: String,
    labels: String,
}

impl Canvas {
    fn digits(&mut self, face: &Face, mut left: usize, top: usize) {
        let segments = shapes::segments(face.fourteen);
        for &place in &face.row {
            let at = |(x, y): (f64, f64)| {
                (left as f64 + 4.0 + x + (DIGIT_HEIGHT as f64 - y) * SLANT, top as f64 + y)
            };
            match place {
                Place::Digit { lit, fitted } => {
                    for (part, outline) in &segments {
                        self.polygon(outline.iter().copied().map(at), lit.contains(*part));
                    }
                    if fitted.contains(Glyph::DOT) {
                        self.circle(at((61.0, 87.0)), 4.8, lit.contains(Glyph::DOT));
                    }
                }
                Place::Colon { upper, lower } => {
                    self.circle(at((0.0, 28.0)), 5.0, upper);
                    self.circle(at((0.0, 64.0)), 5.0, lower);
                }
            }
            left += pitch(place);
        }
    }

    fn matrix(&mut self, rows: &[Vec<bool>], left: usize, top: usize) {
        let centre = |start, index| (start + index * PIXEL_PITCH + PIXEL_PITCH / 2) as f64;
        for (y, row) in rows.iter().enumerate() {
            for (x, &lit) in row.iter().enumerate() {
                self.circle((centre(left, x), centre(top, y)), 8.0, lit);
            }
        }
    }

    fn lamps(&mut self, lamps: &[(String, bool)], left: usize, top: usize, pitch: usize) {
        for (index, (name, lit)) in lamps.iter().enumerate() {
            let x = (left + index * pitch + pitch / 2) as f64;
            self.circle((x, top as f64 + 8.0), 7.0, *lit);
            self.labels += &label(x, top + 33, if *lit { "#e6e8eb" } else { "#6f7782" }, name);
        }
    }

    fn polygon(&mut self, points: impl Iterator<Item = (f64, f64)>, lit: bool) {
        let points: Vec<_> = points.map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        *self.layer(lit) += &format!("<polygon points=\"{}\"/>\n", points.join(" "));
    }

    fn circle(&mut self, (x, y): (f64, f64), radius: f64, lit: bool) {
        *self.layer(lit) += &format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\"/>\n");
    }

    fn layer(&mut self, lit: bool) -> &mut String {
        if lit { &mut self.lit } else { &mut self.unlit }
    }
}
