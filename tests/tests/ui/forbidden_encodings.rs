use ledkey::chips::aip1668::commands::{Access, Addressing, data};

fn main() {
    let _ = data(Addressing::Fixed, 0b01);
    let _ = data(true, Addressing::Fixed, Access::Write);
}
