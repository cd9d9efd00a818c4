use ledkey::bus::Bus;
use ledkey::chips::aip1668::{Aip1668, Chip};

fn rest(chip: &mut Aip1668<impl Bus<Chip>>) {
    let _ = chip.sleep();
}

fn main() {}
