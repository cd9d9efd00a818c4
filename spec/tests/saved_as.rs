//! However a file is saved or spelt, it gives the model of the clean one.

mod support;

use support::{CODED, PANEL, STROBE, edit, load_bytes, load_text};

fn assert_same(save: impl Fn(&str) -> Vec<u8>) {
    for clean in [STROBE, CODED, PANEL] {
        assert_eq!(load_bytes("Sample.YML", &save(clean)).unwrap(), load_text(clean).unwrap());
    }
}

fn assert_same_text(save: impl Fn(&str) -> String) {
    assert_same(|text| save(text).into_bytes());
}

fn assert_spellings(clean: &str, from: &str, spellings: &[&str]) {
    for spelling in spellings {
        let model = load_text(&edit(clean, &[(from, spelling)])).unwrap();
        assert_eq!(model, load_text(clean).unwrap(), "{spelling}");
    }
}

#[test]
fn byte_order_mark() {
    assert_same_text(|text| format!("\u{FEFF}{text}"));
}

#[test]
fn line_ends() {
    for end in ["\r\n", "\r", "\r\r\n", " \t\n", "\n\t\n", "\n\t# a comment\n"] {
        assert_same_text(|text| text.replace('\n', end));
    }
    assert_same_text(|text| text.trim_end().to_owned());
    assert_same_text(|text| format!("{text}\u{1A}"));
}

#[test]
fn utf_16() {
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        for start in ["\u{FEFF}", "", "# 数码管：驱动\r\n"] {
            assert_same(|text| format!("{start}{text}").encode_utf16().flat_map(unit).collect());
        }
    }
}

#[test]
fn legacy_bytes_in_comments() {
    let gbk = b"\xCA\xFD\xC2\xEB\xB9\xDC\xA3\xBA\x81\x5B";
    let windows_1252 = b"1 \xB5s \x96 \x93Gr\xF6\xDFe\x94\x85";
    let gbk_that_is_a_line_break_in_utf_8 = b"\xC2\x85name: other";
    for comment in [&gbk[..], windows_1252, gbk_that_is_a_line_break_in_utf_8] {
        assert_same(|text| {
            text.lines()
                .flat_map(|line| [line.as_bytes(), b" # ", comment, b"\n"].concat())
                .collect()
        });
    }
}

#[test]
fn document_markers() {
    for (start, end) in [("---\n", ""), ("%YAML 1.2\n---\n", "...\n"), ("", "---\n")] {
        assert_same_text(|text| format!("{start}{text}{end}"));
    }
}

#[test]
fn keys_in_any_order() {
    assert_same_text(|text| {
        let sections = text.replace("\n ", "\0");
        sections.lines().rev().map(|section| section.replace('\0', "\n ") + "\n").collect()
    });
    assert_spellings(STROBE, "{ write: 0, read_keys: 2 }", &["{ read_keys: 2, write: 0 }"]);
    assert_spellings(STROBE, "{ o: power, b: brightness }", &["{ b: brightness, o: power }"]);
    assert_spellings(STROBE, "{ SEG1..SEG8: 0, SEG14: 13 }", &["{ SEG14: 13, SEG1..SEG8: 0 }"]);
}

#[test]
fn any_letter_case() {
    // Names and prose keep their spelling in the model, so only letter case may differ.
    let folded = |text: &str| format!("{:?}", load_text(text).unwrap()).to_lowercase();
    for clean in [STROBE, CODED, PANEL] {
        assert_eq!(folded(&clean.to_uppercase()), folded(clean));
        assert_eq!(folded(&clean.to_lowercase()), folded(clean));
    }
    assert_spellings(STROBE, "grid: GRID2, segments: SEG14", &["Grid: grid2, SEGMENTS: Seg14"]);
}

#[test]
fn numbers() {
    assert_spellings(
        CODED,
        "0x44",
        &["68", "0X44", "44H", "044h", "0b0100_0100", "'0x44'", "0x44..0x47"],
    );
    assert_spellings(STROBE, "SEG14: 13", &["SEG14: 0DH", "SEG14: DH", "SEG14: [13]"]);
    assert_spellings(
        STROBE,
        "C2 00 20",
        &["c2 00 20", "0xC2 0x00 0x20", "C2H 00H 20H", "[C2, 00, 20]"],
    );
    assert_spellings(STROBE, "00xx xxmm", &["00XX_XXMM", "0b00xx_xxmm", "0 0 x x x x m m"]);
}

#[test]
fn quantities() {
    assert_spellings(
        STROBE,
        "1 us",
        &["1us", "1 \u{B5}s", "1 \u{3BC}s", "1000 ns", "0.001 ms", "1 uS"],
    );
    assert_spellings(STROBE, "400 ns", &["0.4 us", ".4us", "399.5 ns", "\"400 ns\""]);
    assert_spellings(
        STROBE,
        "1 MHz",
        &["1000 kHz", "1000 KHz", "1 Mbit/s", "1 Mbps", "1000000 Hz"],
    );
    assert_spellings(STROBE, "-40 C", &["-40 °C", "-40℃", "\u{2212}40 C", "{ typical: -40 C }"]);
    assert_spellings(STROBE, "5.5 V", &["5500 mV", "5.50V"]);
}

#[test]
fn ranges_and_lists() {
    let grids = ["GRID1..5", "GRID1 .. GRID5", "[GRID1..GRID2, GRID3, GRID4..grid5]"];
    assert_spellings(STROBE, "GRID1..GRID5", &grids);
    assert_spellings(STROBE, "SEG1..SEG8: 0", &["SEG8..SEG1: 7..0", "SEG1..SEG8: [0..6, 7]"]);
    assert_spellings(STROBE, "SEG14/GRID5", &["[GRID5 / SEG14]"]);
    assert_spellings(STROBE, "[KS1/K1..K2, x, KS2/K1..K2,", &["[KS1 / K1, KS1/K2, X, KS2/K1..2,"]);
    assert_spellings(PANEL, "7x10", &["7 x 10", "7×10"]);
}

#[test]
fn prose_in_any_style() {
    let styles = ["'A chip for tests.'", "|\n  A chip\n  for tests.", "A chip\n  for\u{A0}tests."];
    assert_spellings(STROBE, "A chip for tests.", &styles);
}

#[test]
fn aliases() {
    let aliased = edit(
        STROBE,
        &[
            ("grids: GRID1..GRID5", "grids: &all GRID1..GRID5"),
            ("grids: GRID1..GRID5", "grids: *all"),
        ],
    );
    assert_eq!(load_text(&aliased).unwrap(), load_text(STROBE).unwrap());
}
