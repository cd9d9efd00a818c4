//! The files in `chips/` load, and their models hold what they say.

use ledkey_spec::{Source, board_names, chip_names, load};

#[test]
fn every_built_in_file_loads() {
    let names = chip_names().chain(board_names());
    let reports: Vec<_> = names.filter_map(|name| load(Source::BuiltIn(name)).err()).collect();
    assert!(reports.is_empty(), "{reports:#?}");
}
