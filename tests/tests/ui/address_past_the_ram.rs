use ledkey::chips::aip1668::Address;

fn main() {
    let _ = Address::at::<0x0E>();
}
