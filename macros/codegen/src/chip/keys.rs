//! A chip's keys and their decoder.

use ledkey_spec::model::{Chip, KeyEncoding, Keys, natural_order};
use proc_macro2::TokenStream;
use quote::quote;

use crate::Context;
use crate::names::{Variant, has_keys, key_enum};
use crate::tokens::{capability, hex, number};

const UNSTATED_SCAN_PERIOD_MS: u32 = 20;

/// A key's bit in a set: its place in a bitmap, so that decoding is one mask.
pub fn key_bit(scan: &Keys, key: usize) -> usize {
    match scan.encoding {
        KeyEncoding::Bitmap { .. } => scan.keys[key].code.into(),
        KeyEncoding::Code { .. } => key,
    }
}

pub fn keys(chip: &Chip, cx: Context<'_>) -> TokenStream {
    let Some(scan) = &chip.keys else { return quote!() };
    let (ledkey, private) = (cx.ledkey, cx.private());
    let is_code = matches!(scan.encoding, KeyEncoding::Code { .. });
    let variants = scan.keys.iter().enumerate().map(|(index, key)| Variant {
        name: &key.name,
        doc: match is_code {
            true => format!("`{}`: code `{:#04X}` while held.", key.name, key.code),
            false => {
                format!("`{}`: bit {} of reply byte {}.", key.name, key.code % 8, key.code / 8)
            }
        },
        bit: key_bit(scan, index),
    });
    let mut variants: Vec<_> = variants.collect();
    variants.sort_by_cached_key(|variant| natural_order(variant.name.as_str()));
    let key_enum = key_enum(&variants, cx);
    let period = chip.timing.scan_period.map(|period| period.greatest().div_ceil(1_000_000));
    let (period, len) =
        (number(period.unwrap_or(UNSTATED_SCAN_PERIOD_MS)), number(scan.reply_len()));
    let has_keys = has_keys("Chip", cx);
    let has_key_codes = capability("HasKeyCodes", "Chip", quote!(), cx);
    let code_decoder = is_code.then(|| {
        quote! {
            #has_key_codes

            /// The key or chord that a code names, and whether it is held or was released.
            ///
            /// # Errors
            ///
            /// `NoReply` or `BadReply` for a code that the chip cannot send.
            #[inline]
            pub const fn decode_key_code(code: u8) -> Result<#ledkey::keys::KeyCode<Key>, #ledkey::Error> {
                #private::decode_code::<Chip>(code)
            }
        }
    });
    quote! {
        #key_enum

        /// How often to poll the keys, in milliseconds.
        pub const SCAN_PERIOD_MS: u32 = #period;

        #has_keys

        /// The keys held, from the bytes of a key read.
        ///
        /// # Errors
        ///
        /// `NoReply` or `BadReply` for bytes that the chip cannot send.
        #[inline]
        pub const fn decode_keys(reply: [u8; #len]) -> Result<Keys, #ledkey::Error> {
            #private::decode_keys::<Chip>(#private::reply_word(&reply))
        }

        #code_decoder
    }
}

pub fn encoding(scan: &Keys, cx: Context<'_>) -> TokenStream {
    let private = cx.private();
    match &scan.encoding {
        KeyEncoding::Bitmap { zero_bits } => {
            let zero_bits =
                hex(zero_bits.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)));
            quote!(#private::KeyEncoding::Bitmap { zero_bits: #zero_bits })
        }
        KeyEncoding::Code { idle, pressed_bit, chords } => {
            let keys = scan.keys.iter().map(|key| hex(key.code));
            let chords = chords.iter().map(|chord| {
                let (code, keys) =
                    (hex(chord.code), hex(chord.keys.iter().map(|key| 1_u64 << key).sum::<u64>()));
                quote!((#code, #keys))
            });
            let (first, others) = (hex(idle[0]), &idle[1..]);
            let runs = others.chunk_by(|a, b| a.checked_add(1) == Some(*b)).map(|run| {
                let (first, last) = (hex(run[0]), hex(run[run.len() - 1]));
                quote!((#first, #last))
            });
            let release_mask = hex(pressed_bit.map_or(0_u8, |bit| 1 << bit));
            quote! {
                #private::KeyEncoding::Code(#private::KeyCodes {
                    keys: &[#(#keys),*],
                    chords: &[#(#chords),*],
                    idle: #first,
                    also_idle: &[#(#runs),*],
                    release_mask: #release_mask,
                })
            }
        }
    }
}
