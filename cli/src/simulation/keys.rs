//! The names of a panel's keys.

use anyhow::{Result, bail};
use ledkey_spec::model::{Name, natural_order};
use ledkey_spec::nearest;

use super::Panel;

/// Refuses a key that the driver could never report.
pub fn check(panel: &Panel, name: &str) -> Result<()> {
    let scan = panel.chip().keys.as_ref();
    let on_chip = scan.and_then(|scan| scan.find(name));
    let (known, is_fitted): (Vec<&Name>, _) = match (panel.board(), scan) {
        (Some(board), _) => {
            let is_wired = |key: &usize| board.keys.iter().any(|named| named.key == *key);
            let known = board.keys.iter().map(|named| &named.name);
            (known.collect(), on_chip.is_some_and(|keys| keys.iter().all(is_wired)))
        }
        (None, Some(scan)) => {
            let chords = scan.chords().iter().map(|chord| &chord.name);
            (scan.keys.iter().map(|key| &key.name).chain(chords).collect(), on_chip.is_some())
        }
        (None, None) => (Vec::new(), false),
    };
    if is_fitted || known.iter().any(|known| known.is(name)) {
        return Ok(());
    }
    let owner = panel.name();
    let mut known: Vec<_> = known.into_iter().map(Name::as_str).collect();
    known.sort_by_key(|name| natural_order(name));
    if known.is_empty() {
        bail!("{owner} has no keys, so `{name}` cannot be pressed");
    }
    let guess =
        nearest(name, known.iter().copied()).map(|near| format!("; did you mean `{near}`?"));
    bail!(
        "{owner} has no key `{name}`{}\nhelp: its keys are {}",
        guess.unwrap_or_default(),
        known.join(", ")
    )
}

/// The names of the held keys, or of the chord that they make on a bare chip.
pub fn with_chords(panel: &Panel, held: Vec<&str>) -> Vec<String> {
    let scan = panel.chip().keys.as_ref().filter(|_| panel.board().is_none());
    let chord = scan.and_then(|scan| {
        let is_held = |&key: &usize| held.contains(&scan.keys[key].name.as_str());
        let chords = scan.chords().iter();
        chords
            .filter(|chord| chord.keys.len() == held.len())
            .find(|chord| chord.keys.iter().all(is_held))
    });
    match chord {
        Some(chord) => vec![chord.name.to_string()],
        None => held.into_iter().map(str::to_owned).collect(),
    }
}
