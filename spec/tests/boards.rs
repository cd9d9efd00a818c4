//! What a board file says is what its model holds.

mod support;

use ledkey_spec::model::{Board, BoardVector, Led, LineSpeed};
use support::{PANEL, board, board_on};

fn wired(wiring: &str) -> Board {
    board(&board_on("aip1668", &format!("mode: 7x10\n{wiring}")))
}

fn names(board: &Board, leds: &[Led]) -> String {
    leds.iter().map(|led| board.chip.ram.name_of(*led)).collect::<Vec<_>>().join(" ")
}

/// Each digit's first and last segment, and its dot.
fn digits(form: &str) -> Vec<String> {
    let board = wired(&format!("digits: {form}"));
    let ends = board.digits.iter().map(|digit| {
        let leds = [digit.segments[0], digit.segments[digit.segments.len() - 1]];
        names(&board, &[&leds[..], digit.dot.as_slice()].concat())
    });
    ends.collect()
}

#[test]
fn standard_wiring() {
    assert_eq!(
        digits("GRID2..GRID1"),
        ["GRID2/SEG1 GRID2/SEG7 GRID2/SEG8", "GRID1/SEG1 GRID1/SEG7 GRID1/SEG8"]
    );
    assert_eq!(digits("{ commons: GRID1, dot: none }"), ["GRID1/SEG1 GRID1/SEG7"]);
    assert_eq!(board(&board_on("fed1650", "mode: 4x7\ndigits: DIG1")).digits[0].dot, None);
}

#[test]
fn stated_segments_and_dots() {
    assert_eq!(digits("{ commons: SEG8, segments: GRID7..GRID1 }"), ["GRID7/SEG8 GRID1/SEG8"]);
    assert_eq!(
        digits("{ commons: GRID1..GRID2, dot: SEG10 }")[1],
        "GRID2/SEG1 GRID2/SEG7 GRID2/SEG10"
    );
    assert_eq!(
        digits("{ commons: GRID1..GRID2, dot: [GRID5/SEG1, none] }"),
        ["GRID1/SEG1 GRID1/SEG7 GRID5/SEG1", "GRID2/SEG1 GRID2/SEG7"]
    );
}

#[test]
fn led_by_led() {
    let form = |keys: &str| {
        let pairs = keys
            .split(' ')
            .enumerate()
            .map(|(index, key)| format!("{key}: SEG{}/GRID{}", index % 10 + 1, index / 10 + 1));
        format!("{{ {} }}", pairs.collect::<Vec<_>>().join(", "))
    };
    assert_eq!(digits(&form("dot g f e d c b a")), ["GRID1/SEG8 GRID1/SEG2 GRID1/SEG1"]);
    assert_eq!(digits(&form("a b c d e f g1 g2 h j k l m n")), ["GRID1/SEG1 GRID2/SEG4"]);
}

#[test]
fn a_matrix_runs_row_by_row() {
    for form in [
        "columns: GRID1..GRID3, rows: SEG2..SEG1",
        "pixels: [[GRID1..GRID3/SEG2], GRID1..GRID3/SEG1]",
    ] {
        let board = wired(&format!("matrix: {{ {form} }}"));
        let matrix = board.matrix.as_ref().unwrap();
        assert_eq!(matrix.width, 3);
        assert_eq!(names(&board, &matrix.pixels[2..4]), "GRID3/SEG2 GRID1/SEG1");
    }
}

#[test]
fn a_colon_may_have_named_leds() {
    let board = wired(
        "digits: GRID1..GRID3\nleds: { dot2..dot1: GRID5/SEG1..SEG2 }
colons: [{ after: 2, leds: [dot1, GRID5/SEG1] }, { after: 1, leds: GRID6/SEG1 }]",
    );
    assert_eq!(
        board.leds.iter().map(|led| led.name.as_str()).collect::<Vec<_>>(),
        ["dot1", "dot2"]
    );
    assert_eq!(board.colons[0].after, 1);
    assert_eq!(names(&board, &board.colons[1].leds), "GRID5/SEG2 GRID5/SEG1");
}

#[test]
fn keys_speed_and_vectors() {
    let board = board(PANEL);
    assert_eq!(
        (board.mode, board.speed, board.chip_is_built_in),
        (3, Some(LineSpeed::EdgeTime(2_000)), true)
    );
    assert_eq!(board.keys.iter().map(|key| key.key).collect::<Vec<_>>(), [0, 2]);
    let ram = vec![0x06, 0, 0xDB, 0, 0x4F, 0, 0x66, 0, 0x02];
    let vectors = [
        BoardVector::Drawing { text: Some("12:34".into()), upside_down: false, leds: vec![0], ram },
        BoardVector::Reply { reply: vec![1, 0, 0, 0, 0], keys: vec![0] },
    ];
    assert_eq!(board.vectors, vectors);
}

#[test]
fn the_text_of_a_vector_is_kept_as_written() {
    for (written, text) in [("01.50", "01.50"), ("' 1  2'", " 1  2"), ("nonE", "nonE"), ("''", "")]
    {
        let board = wired(&format!("digits: GRID1\nvectors: {{ text: {written}, ram: 00 }}"));
        assert!(
            matches!(&board.vectors[0], BoardVector::Drawing { text: Some(kept), .. } if kept == text)
        );
    }
}
