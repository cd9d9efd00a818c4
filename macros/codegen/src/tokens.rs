//! Literals and attributes, written as a person would write them.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};

use crate::Context;

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub fn number(value: impl TryInto<u64>) -> Literal {
    Literal::u64_unsuffixed(value.try_into().unwrap_or(u64::MAX))
}

pub fn hex(value: impl Into<u64>) -> Literal {
    let value = value.into();
    format!("{value:#04X}").parse().unwrap_or_else(|_| number(value))
}

pub fn option(value: Option<impl ToTokens>) -> TokenStream {
    match value {
        Some(value) => quote!(Some(#value)),
        None => quote!(None),
    }
}

/// One doc attribute for each line of `text`.
pub fn docs(text: &str) -> TokenStream {
    let lines = text.lines().map(|line| format!(" {line}").trim_end().to_owned());
    quote!(#(#[doc = #lines])*)
}

/// The smallest unsigned integer type with `bits` bits.
pub fn word(bits: usize) -> Ident {
    ident(&format!("u{}", bits.next_power_of_two().max(8)))
}

/// The attributes of a module that a user may use only in part, under any lints.
pub fn module_attributes() -> TokenStream {
    quote!(#[allow(unused, unreachable_pub, non_camel_case_types, clippy::all, clippy::pedantic)])
}

/// The derives of a type whose values are compared, sorted and hashed.
pub fn value_derives() -> TokenStream {
    quote!(#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)])
}

/// A shipped file may gain a key, an LED or a value in a later release. A user's file is theirs.
pub fn room_to_grow(cx: Context<'_>) -> Option<TokenStream> {
    cx.files.is_empty().then(|| quote!(#[non_exhaustive]))
}

/// Implements one of ledkey's `Has` traits. A type that lacks it gets an error without a list of
/// all the others that have it.
pub fn capability(name: &str, owner: &str, items: TokenStream, cx: Context<'_>) -> TokenStream {
    let (ledkey, name, owner) = (cx.ledkey, ident(name), ident(owner));
    quote! {
        #[diagnostic::do_not_recommend]
        impl #ledkey::#name for #owner { #items }
    }
}
