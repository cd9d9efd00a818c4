ledkey::chip!("chips/absent.yaml");

use absent::{Absent, Grid7Seg10};

fn poll(chip: &mut Absent<(), Grid7Seg10>) -> bool {
    chip.read_keys().unwrap().contains(absent::Key::Ks1K1)
}

fn main() {}
