use ledkey::Segments;
use ledkey::bus::Bus;
use ledkey::chips::aip1668::{Aip1668, Chip, Grid4Seg13, Grid7Seg10};

fn draw(chip: &mut Aip1668<impl Bus<Chip>, Grid4Seg13>) {
    let _ = chip.write_grid(Grid7Seg10::GRID5, Segments::ALL);
}

fn main() {}
