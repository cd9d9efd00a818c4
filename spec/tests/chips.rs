//! What a chip file says is what its model holds.

mod support;

use ledkey_spec::model::{
    Call, ChipVector, FieldKind, InitStep, KeyEncoding, Name, Spread, Switch, WriteKind,
};
use support::{CODED, STROBE, chip, clone_of, edit};

fn names<'a>(names: impl IntoIterator<Item = &'a Name>) -> String {
    names.into_iter().map(Name::as_str).collect::<Vec<_>>().join(" ")
}

#[test]
fn commands_are_sorted_and_masked() {
    let chip = chip(&edit(CODED, &[("1xx1", "1xx1\n    dont_care: 1")]));
    assert_eq!(
        names(chip.commands.iter().map(|command| &command.name)),
        "control read_keys write_digit"
    );
    let (control, read) = (&chip.commands[0], &chip.commands[1]);
    assert_eq!((control.len, control.fixed_mask, control.fixed_bits), (2, 0xFF00, 0x4800));
    assert_eq!((control.ignored_mask, control.ignored_bits), (0x00F2, 0));
    assert_eq!(read.fixed_bits | read.ignored_bits, 0x4F);
    let fields: Vec<_> =
        control.fields.iter().map(|field| (field.letter, field.mask, field.default)).collect();
    assert_eq!(fields, [('k', 0x0C, Some(0)), ('o', 0x01, None)]);
    assert_eq!(control.fields[1].kind, FieldKind::Power(Switch { off: 0, on: 1 }));
}

#[test]
fn commands_may_differ_in_their_codes_alone() {
    let extra = |bits: &str| {
        support::load_text(&clone_of(
            "aip1668",
            &format!("commands: {{ extra: {{ bits: {bits} }} }}"),
        ))
    };
    extra("0100 0001").unwrap();
    extra("1100 1110").unwrap();
    extra("0100 0010").unwrap_err();
    extra("1100 1101").unwrap_err();
}

#[test]
fn a_range_is_a_number_and_none_may_name_a_value() {
    let number = chip(&edit(CODED, &[("{ slow: 0, fast: 1 }", "3..1"), ("slow", "2")]));
    assert_eq!(number.commands[0].fields[0].kind, FieldKind::Number(1..=3));
    let choice = chip(&edit(CODED, &[("blink: slow", "blink: none"), ("fast", "none")]));
    assert_eq!(choice.commands[0].fields[0].default, Some(1));
}

#[test]
fn times_are_nanoseconds() {
    let timing = chip(STROBE).timing;
    assert_eq!(
        (timing.clock_rate, timing.setup, timing.strobe_high),
        (1_000_000, Some(400), Some(1_000))
    );
    assert_eq!(
        timing.power_on,
        Some(Spread { min: Some(10_000_000), typical: None, max: Some(60_000_000) })
    );
}

#[test]
fn a_stride_pads_bursts_but_not_single_writes() {
    let layout = |writes: &str| {
        let ram = chip(&edit(CODED, &[("0110 1aa0", "0110 aaaa"), ("fixed: true", writes)])).ram;
        (
            ram.addresses,
            ram.bytes_per_grid,
            ram.grids.iter().map(|grid| grid.offset).collect::<Vec<_>>(),
        )
    };
    assert_eq!(
        layout("fixed: true\n  base: 1\n  stride: 2"),
        (vec![1, 3, 5, 7], 1, vec![0, 1, 2, 3])
    );
    assert_eq!(layout("burst: true\n  stride: 2"), ((0..8).collect(), 2, vec![0, 2, 4, 6]));
    assert_eq!(
        layout("fixed: true\n  addresses: [9, 2..0]"),
        (vec![0, 1, 2, 9], 1, vec![3, 2, 1, 0])
    );
    assert_eq!(
        layout("burst: true\n  addresses: [6, 4, 2, 0]"),
        ((0..8).collect(), 2, vec![6, 4, 2, 0])
    );
}

#[test]
fn segments_follow_their_pin_numbers_or_else_their_bits() {
    let order = |table| {
        let ram = chip(&edit(CODED, &[("A..G: 0, DP: 7", table)])).ram;
        names(ram.segments.iter().map(|segment| &segment.name))
    };
    assert_eq!(order("S11..S9: 0, S0: 7"), "S0 S9 S10 S11");
    assert_eq!(order("S08..S10: 0"), "S08 S09 S10");
    assert_eq!(order("C..A: 1, DP: 0"), "DP C B A");
}

#[test]
fn a_bitmap_counts_from_bit_zero() {
    let scan = chip(STROBE).keys.unwrap();
    assert_eq!(
        scan.keys.iter().map(|key| key.code).collect::<Vec<_>>(),
        [0, 1, 3, 4, 8, 9, 11, 12]
    );
    assert_eq!(scan.keys[6].name.as_str(), "KS4/K1");
    assert_eq!(scan.encoding, KeyEncoding::Bitmap { zero_bits: vec![0xC0, 0xC0] });
    assert_eq!(scan.read, Call { command: 1, codes: vec![0, 2] });
}

#[test]
fn a_chord_has_its_keys() {
    let scan = chip(CODED).keys.unwrap();
    let chord = &scan.chords()[2];
    assert_eq!((chord.name.as_str(), chord.code), ("KI1+KI2/DIG3", 0x7E));
    assert_eq!(names(chord.keys.iter().map(|key| &scan.keys[*key].name)), "KI1/DIG3 KI2/DIG3");
}

#[test]
fn init_and_vectors_are_resolved() {
    let chip = chip(&edit(
        STROBE,
        &[("ram, control", "{ data: { addressing: fixed, access: write } }, ram, control")],
    ));
    let send = InitStep::Send(Call { command: 1, codes: vec![1, 0] });
    assert_eq!(chip.init, [InitStep::Settings(0), send, InitStep::Ram, InitStep::Settings(2)]);
    let vectors = [
        ChipVector::Command { call: Call { command: 2, codes: vec![1, 0] }, bytes: vec![0x88] },
        ChipVector::Grid { grid: 1, segments: vec![8], bytes: vec![0xC2, 0x00, 0x20] },
        ChipVector::Reply { reply: vec![0x00, 0x10], keys: Some(vec![7]) },
    ];
    assert_eq!(chip.vectors, vectors);
}

#[test]
fn a_clone_inherits_by_entry() {
    let clone =
        chip(&clone_of("AiP1668", "timing: { hold: 200 ns, setup: none }\nram: { fixed: none }"));
    assert_eq!(
        (clone.timing.hold, clone.timing.setup, clone.timing.clock_low),
        (Some(200), None, Some(400))
    );
    assert_eq!((clone.ram.fixed, clone.ram.addresses.len()), (WriteKind::Absent, 14));
    assert_eq!(clone.extends, Some(Name("aip1668".into())));
    assert!(clone.description.is_some() && !clone.notes.is_empty());
    assert!(clone.vendor.is_none() && clone.errata.is_empty() && clone.vectors.is_empty());
}

#[test]
fn a_clone_drops_what_no_longer_applies() {
    let changes = "bus: { framing: start_stop, ninth_clock: ack }
ram: { addresses: [12, 10, 8, 6, 4, 2, 0] }
keys: { codes: { SG1..SG8/K0: 0xF7..0xF0 }, idle: 0xFF }
commands: { display_control: { bits: 1000 o000, fields: { o: power } } }";
    let clone = chip(&clone_of("aip1668", changes));
    assert_eq!((clone.timing.strobe_high, clone.ram.grids[0].offset), (None, 12));
    assert!(clone.brightness_levels().is_empty());
    assert_eq!(clone.keys.unwrap().keys[0].name.as_str(), "SG8/K0");

    let clone = chip(&clone_of("fed1650", "keys: { bitmap: [K0..K5, x, 0] }"));
    assert_eq!(clone.keys.unwrap().encoding, KeyEncoding::Bitmap { zero_bits: vec![0x80] });
}
