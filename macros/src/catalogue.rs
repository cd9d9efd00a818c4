//! The shipped files.

use ledkey_codegen::Context;
use ledkey_spec::model::Name;
use ledkey_spec::{Source, board_names, chip_names, load_board, load_chip};
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use crate::file::errors;

pub fn chips(ledkey: &TokenStream) -> TokenStream {
    let module = |name| match load_chip(Source::BuiltIn(name)) {
        Ok(chip) => ledkey_codegen::chip(&chip.model, Context { ledkey, files: &[] }),
        Err(report) => errors(&report, Span::call_site()),
    };
    chip_names().map(module).collect()
}

pub fn boards(ledkey: &TokenStream) -> TokenStream {
    let module = |name| match load_board(Source::BuiltIn(name)) {
        Ok(board) => ledkey_codegen::catalogue_board(&board.model, ledkey),
        // Its chip's problems are reported once, with the chips.
        Err(_) if chip_names().any(|name| load_chip(Source::BuiltIn(name)).is_err()) => quote!(),
        Err(report) => errors(&report, Span::call_site()),
    };
    board_names().map(module).collect()
}

pub fn each(callback: &TokenStream, names: impl Iterator<Item = &'static str>) -> TokenStream {
    let call = |name: &str| {
        let module = format_ident!("{}", Name(name.to_owned()).snake());
        quote!(#callback!(#module, #name);)
    };
    names.map(call).collect()
}
