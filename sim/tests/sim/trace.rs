//! The VCD files that the simulator writes.

use crate::bench::{Bench, model};

#[test]
fn a_vcd_starts_at_power_on_and_names_the_chips_lines() {
    let bench = Bench::at_power_on(model("aip1623", ""));
    bench.play("+5 s0 +10 c0 d0");
    let mut file = Vec::new();
    bench.sim.write_vcd(&mut file).unwrap();
    let words: Vec<_> = str::from_utf8(&file).unwrap().split_whitespace().collect();
    assert_eq!(
        words.join(" "),
        "$timescale 1 ns $end $scope module ledkey $end $var wire 1 ! CLK $end \
         $var wire 1 \" STB $end $var wire 1 # DIN $end $var wire 1 $ DOUT $end $upscope $end \
         $enddefinitions $end #0 $dumpvars 1! 1\" 1# 1$ $end #5 0\" #15 0! 0# #16"
    );
}
