ledkey::chip!("../../../tmp/mistakes.yaml");

use mistakes::{Key, Mistakes};

fn main() {
    let _ = Mistakes::new((), mistakes::Grid7Seg10).read_keys().unwrap().contains(Key::Ks1K1);
}
