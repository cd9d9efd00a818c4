use ledkey::bus::{TwoWire, WriteOnly};
use ledkey::chips::tm1637::{Chip, Grid6Seg8, Tm1637};
use ledkey_sim::Simulator;

fn main() {
    let sim = Simulator::new::<Chip>();
    let bus = TwoWire::new(sim.clk(), WriteOnly(sim.dio_output()), sim.delay());
    let _ = Tm1637::new(bus, Grid6Seg8).read_keys();
}
