//! The parts that every SVG image has.

/// A whole image on a dark, rounded background, which suits light and dark pages alike.
pub(super) fn document(title: &str, width: usize, height: usize, body: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" font-size=\"12\" \
         font-family=\"ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace\">\n\
         <title>{}</title>\n\
         <rect x=\"1\" y=\"1\" width=\"{}\" height=\"{}\" rx=\"12\" fill=\"#14161a\" \
         stroke=\"#30353d\" stroke-width=\"2\"/>\n\
         {body}</svg>\n",
        escape(title),
        width - 2,
        height - 2,
    )
}

/// Text centred on `x`.
pub(super) fn label(x: f64, y: usize, colour: &str, text: &str) -> String {
    let text = escape(text);
    format!("<text x=\"{x:.1}\" y=\"{y}\" text-anchor=\"middle\" fill=\"{colour}\">{text}</text>\n")
}

fn escape(text: &str) -> String {
    // XML has no way to write most control characters, or the last two of the first plane.
    let text = text.replace(|c: char| c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
