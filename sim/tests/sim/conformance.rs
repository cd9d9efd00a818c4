//! The conformance check passes right files and lists what is wrong with others.

use ledkey::{Plain, PlainMatrix};
use ledkey_sim::conformance::{Failures, check_board, check_chip};

use crate::{aip1623, aip1668, fed1650, oven, starburst};

ledkey::chip!("tests/files/wrong-chip.yaml");
ledkey::board!("tests/files/wrong-board.yaml");

#[test]
fn right_files_pass() -> Result<(), Failures> {
    check_chip::<aip1668::Chip>()?;
    check_chip::<aip1623::Chip>()?;
    check_chip::<fed1650::Chip>()?;
    check_board::<oven::Board>()?;
    check_board::<starburst::Board>()?;
    check_board::<Plain<fed1650::Grid4Seg8, 4>>()?;
    check_board::<PlainMatrix<aip1668::Grid4Seg13>>()
}

#[test]
fn a_wrong_chip_file_fails_on_each_of_its_vectors() {
    assert_eq!(
        check_chip::<wrong_chip::Chip>().unwrap_err().to_string(),
        "Wrong chip fails its conformance check:
  vector 1 (display_control: power on, brightness 1): expected 88, but got 8F
  vector 2 (a write to GRID2): expected C2 00 08, but got C2 00 04
  vector 3 (the reply 01): expected KS1/K1, but got KS1/K2
  vector 4 (the reply 40): expected an error, but got no key"
    );
}

#[test]
fn a_wrong_board_file_fails_on_each_of_its_vectors() {
    let zeros = " 00".repeat(11);
    assert_eq!(
        check_board::<wrong_board::Board>().unwrap_err().messages(),
        [
            format!("vector 1 (the RAM): expected 06 00 5B{zeros}, but got 5B 00 06{zeros}"),
            "vector 2 (the reply 01 00 00 00 00): expected up, but got down".to_owned(),
        ]
    );
}
