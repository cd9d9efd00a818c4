use ledkey::chips::aip1668::Grid7Seg10;

fn main() {
    let _ = Grid7Seg10::SEG12;
}
