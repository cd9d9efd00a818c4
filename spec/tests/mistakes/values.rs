use crate::support::{CODED, STROBE};

mistakes! {
    time_without_unit: STROBE, "400 ns" => "400";
    time_with_unit_of_rate: STROBE, "400 ns" => "400 kHz";
    time_with_decimal_comma: STROBE, "400 ns" => "0,4 us";
    time_is_negative: STROBE, "400 ns" => "-400 ns";
    time_is_too_long: STROBE, "400 ns" => "400 s";
    rate_is_zero: STROBE, "1 MHz" => "0.5 Hz";
    spread_descends: STROBE, "min: 10 ms" => "min: 100 ms";
    spread_is_empty: STROBE, "{ min: 10 ms, max: 60 ms }" => "{}";
    scan_period_is_zero: STROBE, "  setup" => "  scan_period: 0 ms\n  setup";
    read_rate_above_clock_rate: STROBE, "  setup" => "  read_clock_rate: 2 MHz\n  setup";
    time_of_other_framing: STROBE, "strobe_high" => "stop_hold";
    leading_zero: STROBE, "read_keys: 2" => "read_keys: 010";
    hex_without_marker: CODED, "0x2E" => "2E";
    byte_with_one_digit: STROBE, "C2 00 20" => "C2 0 20";
    range_with_two_prefixes: STROBE, "GRID1..GRID5" => "GRID1..GRD5";
    range_with_dash: STROBE, "GRID1..GRID5" => "GRID1-GRID5";
    range_on_both_sides: STROBE, "KS1/K1..K2" => "KS1..KS2/K1..K2";
    list_without_brackets: STROBE, "GRID1..GRID5" => "GRID1, GRID2";
    table_of_unequal_lengths: STROBE, "SEG1..SEG8: 0" => "SEG1..SEG8: 0..6";
    pins_without_brackets: STROBE, "notes:" => "packages:\n  names: SOP8\n  pins: DIO, CLK\nnotes:";
    misspelt_keyword: STROBE, "lsb_first" => "lsb-first";
    ninth_clock_is_missing: CODED, ", ninth_clock: ack" => "";
    ninth_clock_with_strobe: STROBE, "bidirectional" => "bidirectional, ninth_clock: ack";
    ack_without_readable_pin: CODED, "bidirectional" => "write_only";
    reply_ack_without_ninth_clock: CODED, "ninth_clock: ack" => "ninth_clock: absent, reply_ack: chip";
    vector_of_two_kinds: STROBE, "bytes: 88" => "bytes: 88, grid: GRID1";
    vector_of_no_kind: STROBE, "reply: 00 10, " => "";
    vector_with_too_many_bytes: STROBE, "bytes: 88" => "bytes: 88 00";
    vector_with_short_grid: STROBE, "C2 00 20" => "C2 00";
    vector_with_short_reply: STROBE, "00 10" => "00";
    vector_outside_every_mode: STROBE, "grid: GRID2" => "grid: GRID5";
    vector_with_unknown_key: STROBE, "keys: KS4/K2" => "keys: KS4/K3";
}
