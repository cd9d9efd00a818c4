use ledkey::chips::aip1668::{Grid4Seg13, Grid7Seg10, Key};

fn main() {
    // Outside the mode.
    let _ = Grid4Seg13::GRID5;
    let _ = Grid7Seg10::SEG12;
    // Not on a 1668.
    let _ = Grid4Seg13::SEG11;
    let _ = Key::Ks1K3;
}
