//! The one file that `chip!` or `board!` names.

use std::env;
use std::path::{Path, PathBuf};

use ledkey_codegen::Context;
use ledkey_spec::model::Name;
use ledkey_spec::{Loaded, Report, Source, is_path, load_board, load_chip};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::LitStr;
use syn::parse::{Parse, ParseStream};

pub struct Input {
    source: LitStr,
    ledkey: TokenStream,
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        Ok(Self { source: input.parse()?, ledkey: input.parse()? })
    }
}

pub fn chip(input: &Input) -> TokenStream {
    expand(input, load_chip, ledkey_codegen::chip)
}

pub fn board(input: &Input) -> TokenStream {
    expand(input, load_board, ledkey_codegen::board)
}

fn expand<T>(
    input: &Input,
    load: fn(Source<'_>) -> Result<Loaded<T>, Report>,
    generate: fn(&T, Context<'_>) -> TokenStream,
) -> TokenStream {
    let name = input.source.value();
    let base = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let source = match is_path(&name) {
        true => Source::File { base: &base, path: Path::new(&name) },
        false => Source::BuiltIn(&name),
    };
    match load(source) {
        Ok(loaded) => {
            generate(&loaded.model, Context { ledkey: &input.ledkey, files: &loaded.files })
        }
        Err(report) => failed_module(&name, &report, input.source.span()),
    }
}

pub fn errors(report: &Report, span: Span) -> TokenStream {
    let error = |message| quote_spanned!(span=> ::core::compile_error! { #message });
    report.messages().into_iter().map(error).collect()
}

/// rustc reports no unresolved name in a module where a macro failed. So the errors go inside the
/// module that the user's code goes on to name.
fn failed_module(source: &str, report: &Report, span: Span) -> TokenStream {
    let errors = errors(report, span);
    let stem = Path::new(source).file_stem().unwrap_or_default().to_string_lossy();
    match syn::parse_str::<Ident>(&Name(stem.into_owned()).snake()) {
        Ok(module) => quote!(#[doc(hidden)] pub mod #module { #errors }),
        Err(_) => errors,
    }
}
