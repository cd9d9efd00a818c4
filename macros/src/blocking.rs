//! Blocking code from async code.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::quote;

pub fn both(item: TokenStream) -> TokenStream {
    let twin = blocking(item.clone());
    quote! {
        #twin

        #[cfg(feature = "async")]
        #item
    }
}

fn blocking(tokens: TokenStream) -> TokenStream {
    let mut kept = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) => {
                let mut twin = Group::new(group.delimiter(), blocking(group.stream()));
                twin.set_span(group.span());
                kept.push(twin.into());
            }
            TokenTree::Ident(ident) => match ident.to_string().as_str() {
                "async" => {}
                "await" => drop(kept.pop()),
                name => kept.push(match renamed(name) {
                    Some(name) => Ident::new(name, ident.span()).into(),
                    None => ident.into(),
                }),
            },
            other => kept.push(other),
        }
    }
    kept.into_iter().collect()
}

fn renamed(name: &str) -> Option<&str> {
    match name {
        "Async" => Some("Blocking"),
        "asynchronous" => Some("blocking"),
        _ => name.strip_prefix("Async"),
    }
}
