use ledkey::bus::{Bus, Readable};
use ledkey::chips::tm1620::{Chip, Tm1620};

fn poll(chip: &mut Tm1620<impl Bus<Chip> + Readable>) {
    let _ = chip.read_keys();
}

fn main() {}
