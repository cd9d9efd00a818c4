use ledkey::bus::Bus;
use ledkey::chips::aip1668::{Aip1668, Chip};
use ledkey::chips::fed1650::commands::read_keys;

fn send(chip: &mut Aip1668<impl Bus<Chip>>) {
    let _ = chip.send(read_keys());
}

fn main() {}
