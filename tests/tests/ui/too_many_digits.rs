use ledkey::chips::aip1668::{Aip1668, Grid4Seg13};

fn main() {
    let _ = Aip1668::new((), Grid4Seg13).into_digits::<5>();
}
