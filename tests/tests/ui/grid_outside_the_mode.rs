use ledkey::chips::aip1668::Grid4Seg13;

fn main() {
    let _ = Grid4Seg13::GRID5;
}
