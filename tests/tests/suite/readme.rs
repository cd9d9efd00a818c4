//! The program on the first screen of the READMEs.

use std::time::Duration;

use ledkey_sim::Simulator;

use crate::first_program::show_the_time;
use crate::rig::sent;

#[test]
fn both_readmes_show_it_as_it_is() {
    for readme in [include_str!("../../../README.md"), include_str!("../../../driver/README.md")] {
        assert!(readme.contains(include_str!("first_program.rs")));
    }
}

#[test]
fn it_lights_a_stock_module() {
    let sim = Simulator::new::<ledkey::chips::tm1637::Chip>();
    sim.set_edge_time(Duration::from_micros(120));
    show_the_time(sim.clk(), sim.dio(), sim.delay()).unwrap();
    assert_eq!(sent(&sim), "40, C0 06 DB 4F 66 00 00, 8F");
}
