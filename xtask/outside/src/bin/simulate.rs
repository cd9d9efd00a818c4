//! Prints what each chip and board does on the simulator.

use ledkey_sim::Simulator;
use leds::Error;
use leds::bus::{ThreeWire, TwoWire};
use outside::{my_clone, oven, scale, tm1637};

fn main() -> Result<(), Error> {
    let sim = Simulator::new::<tm1637::Chip>();
    let bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay());
    let mut display = tm1637::Tm1637::new(bus, tm1637::Grid6Seg8).into_digits::<4>();
    display.text("12.34")?;
    display.flush()?;
    report("built-in chip", &sim, &sim.ram());

    let sim = Simulator::new::<my_clone::Chip>();
    let bus = ThreeWire::new(sim.clk(), sim.dio(), sim.stb(), sim.delay());
    let mut chip = my_clone::MyClone::new(bus, my_clone::Grid7Seg10);
    chip.set_brightness(my_clone::Brightness::MAX)?;
    report("own chip", &sim, &last_frame(&sim));

    let sim = Simulator::for_board::<oven::Board>();
    let mut oven = oven::Oven::new(ThreeWire::new(sim.clk(), sim.dio(), sim.stb(), sim.delay()));
    oven.number(180)?;
    oven.set_led(oven::Led::Heating, true);
    oven.set_brightness(oven::Brightness::MAX)?;
    report("own board", &sim, &sim.ram()[..8]);
    report("own board's chip", &sim, &last_frame(&sim));
    sim.press("start");
    sim.wait_for_key_scan();
    assert!(oven.read_keys()?.contains(oven::Key::Start));

    let sim = Simulator::for_board::<scale::Board>();
    let mut scale = scale::Scale::new(TwoWire::new(sim.clk(), sim.dio(), sim.delay()));
    scale.digits(..).fixed(25, 1)?;
    scale.flush()?;
    report("own board on a built-in chip", &sim, &sim.ram());
    Ok(())
}

fn last_frame(sim: &Simulator) -> Vec<u8> {
    sim.frames().pop().unwrap_or_default().written
}

fn report(name: &str, sim: &Simulator, bytes: &[u8]) {
    sim.assert_no_violations();
    println!("{name}: {bytes:02X?}");
}
