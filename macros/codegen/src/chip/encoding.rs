//! From field codes to a command's bits.

use ledkey_spec::model::{Call, Chip, Command, Field, FieldKind};
use proc_macro2::TokenStream;
use quote::quote;

use crate::Context;
use crate::tokens::{hex, number};

/// `code` in the bits of `field`.
pub fn place(field: &Field, code: u8) -> u32 {
    let bits = (0..u32::BITS).filter(|bit| field.mask >> bit & 1 != 0);
    bits.zip(0..u8::BITS).map(|(to, from)| u32::from(code >> from & 1) << to).sum()
}

/// The bits of `command`, with a code for each field that `code_of` knows.
pub fn encode(command: &Command, code_of: impl Fn(usize, &Field) -> Option<u8>) -> u32 {
    let fields = command.fields.iter().enumerate();
    let placed = fields.filter_map(|(index, field)| Some(place(field, code_of(index, field)?)));
    placed.fold(command.fixed_bits | command.ignored_bits, |word, bits| word | bits)
}

pub fn encode_call(chip: &Chip, call: &Call) -> u32 {
    encode(&chip.commands[call.command], |index, _| call.codes.get(index).copied())
}

/// The code of a field that is no argument of its builder.
pub fn only_code(field: &Field) -> Option<u8> {
    match &field.kind {
        FieldKind::Choice(values) if values.len() == 1 => Some(values[0].code),
        _ => None,
    }
}

pub fn frame(word: u32, len: usize, cx: Context<'_>) -> TokenStream {
    let (private, word, len) = (cx.private(), hex(word), number(len));
    quote!(#private::Frame { word: #word, len: #len })
}

pub fn call_frame(chip: &Chip, call: &Call, cx: Context<'_>) -> TokenStream {
    frame(encode_call(chip, call), chip.commands[call.command].len, cx)
}
