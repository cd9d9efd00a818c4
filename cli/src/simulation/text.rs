//! What text a panel can show.

use anyhow::anyhow;
use ledkey::{Error, Glyph};
use ledkey_spec::count;
use ledkey_spec::model::Mode;

use super::Panel;

/// Fills the digits with the figures that they can show, counting up from 1.
pub fn sample(panel: &Panel, upside_down: bool) -> String {
    let figures = "1234567890".chars().filter(|&figure| has_segments(panel, figure, upside_down));
    figures.cycle().take(digits(panel)).collect()
}

/// Why `text` is not shown in full, given what the driver said when it drew it.
pub fn shortfall(
    panel: &Panel,
    text: &str,
    upside_down: bool,
    drawn: Result<(), Error>,
) -> Option<anyhow::Error> {
    let name = panel.name();
    let by_driver = drawn.err().map(|error| match error {
        Error::TooLong => format!("{name} has {}", count(digits(panel), "digit")),
        Error::NoGlyph => "the font has only printable ASCII and `°`".to_owned(),
        Error::NoDot => format!("{name} has no dot at that place"),
        Error::NoColon => format!("{name} has no colon at that place"),
        _ => error.to_string(),
    });
    let unfit = text.chars().find(|&character| !has_segments(panel, character, upside_down));
    let by_mode = unfit.map(|unfit| {
        format!("mode {} has too few segments for `{unfit}`", widest_mode(panel).name())
    });
    let reasons: Vec<_> = by_mode.into_iter().chain(by_driver).collect();
    (!reasons.is_empty()).then(|| {
        anyhow!("`{}` is not shown in full: {}", text.escape_debug(), reasons.join(", and "))
    })
}

fn widest_mode(panel: &Panel) -> &Mode {
    &panel.chip().modes[panel.chip().widest_mode()]
}

fn digits(panel: &Panel) -> usize {
    panel.board().map_or(widest_mode(panel).grids.len(), |board| board.digits.len())
}

/// The driver does not know that a bare chip's digits may lack their last segments.
fn has_segments(panel: &Panel, character: char, upside_down: bool) -> bool {
    let lines = widest_mode(panel).segments.len();
    if panel.board().is_some() || lines >= 7 {
        return true;
    }
    let wired = (1_u8 << lines) - 1;
    // Half a turn swaps a, b and c with d, e and f.
    let usable = if upside_down { (wired << 3 | wired >> 3) & 0x3F } else { wired };
    let needed = Glyph::seven_segment(character).map_or(0, Glyph::to_byte) & 0x7F;
    needed & !usable == 0
}
