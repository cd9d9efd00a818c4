use crate::support::{CODED, STROBE};

mistakes! {
    segments_on_one_bit: STROBE, "SEG14: 13" => "SEG14: 7";
    segment_past_four_bytes: STROBE, "SEG14: 13" => "SEG14: 32";
    segment_is_stated_twice: STROBE, "SEG14: 13" => "SEG8: 13";
    grid_and_segment_collide: CODED, "DIG1..DIG4\n" => "[DIG1..DIG3, dp_]\n";
    ram_past_address_range: CODED, "DIG1..DIG4\n" => "DIG1..DIG5\n";
    base_is_whole_opcode: CODED, "  fixed" => "  base: 0x68\n  fixed";
    ram_is_too_large: STROBE, "GRID1..GRID5" => "GRID1..GRID33";
    stride_is_too_small: STROBE, "  burst" => "  stride: 1\n  burst";
    addresses_beside_stride: CODED, "  fixed" => "  stride: 1\n  addresses: 0..3\n  fixed";
    addresses_are_too_few: CODED, "  fixed" => "  addresses: 0..2\n  fixed";
    addresses_repeat: CODED, "  fixed" => "  addresses: [0, 1, 1, 3]\n  fixed";
    burst_over_a_gap: STROBE, "  burst" => "  addresses: [0, 2, 4, 6, 10]\n  burst";
    no_kind_of_write: CODED, "fixed: true" => "fixed: false";
    burst_is_address_command: CODED, "fixed: true" => "burst: write_digit";
    burst_changes_a_setting: CODED, "fixed: true" => "burst: { control: { power: on } }";
    shared_pin_of_two_grids: STROBE, "SEG14/GRID5" => "GRID4/GRID5";
    shared_pin_without_modes: CODED, "  fixed" => "  shared_pins: DP/DIG4\n  fixed";
    mode_uses_shared_pin_both_ways: STROBE, "segments: SEG1..SEG8 }" => "segments: [SEG1..SEG8, SEG14] }";
    mode_with_unknown_segments: STROBE, "segments: SEG1..SEG8 }" => "segments: SEG1..SEG12 }";
    mode_lists_a_segment_twice: STROBE, "[SEG1..SEG8, SEG14]" => "[SEG1..SEG8, SEG8]";
    mode_is_empty: STROBE, "GRID1..GRID4" => "[]";
    mode_code_does_not_fit: STROBE, "code: 1" => "code: 4";
    modes_share_a_code: STROBE, "code: 1" => "code: 0";
    modes_share_a_size: STROBE, "GRID1..GRID5, segments: SEG1..SEG8" => "GRID1..GRID4, segments: [SEG14, SEG1..SEG8]";
    modes_without_field: CODED, "keys:\n  read" => "modes: { code: 0, grids: DIG1, segments: A }\nkeys:\n  read";
    field_without_modes: CODED, "kkxo" => "kkmo", "k: blink" => "k: blink, m: mode";
}
