use ledkey::chips::aip1668::{Grid4Seg13, Key};

fn main() {
    let _ = Grid4Seg13::SEG11;
    let _ = Key::Ks1K3;
}
