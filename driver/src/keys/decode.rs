//! From a chip's reply to keys.

use super::{Key, KeySet};
use crate::tables::{KeyCodes, KeyEncoding};
use crate::{Chip, Error};

/// The reply of a chip that reports one key, or one chord, at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct KeyCode<K: Key> {
    /// The byte that the chip sent.
    pub code: u8,
    /// The key or the chord that it names. Empty for an idle code, even where a released key has
    /// the same one.
    pub keys: KeySet<K>,
    /// Whether those keys are held. If not, they were the last to be released.
    pub pressed: bool,
}

/// A reply's bytes as a little-endian word.
pub const fn reply_word(reply: &[u8]) -> u64 {
    match reply {
        [] => 0,
        [first, rest @ ..] => *first as u64 | reply_word(rest) << 8,
    }
}

/// The keys held, from the reply's bytes as a little-endian word.
#[inline(always)]
pub const fn decode_keys<C: Chip>(reply: u64) -> Result<KeySet<C::Key>, Error> {
    match C::COMMANDS.keys {
        Some((_, KeyEncoding::Bitmap { zero_bits })) => {
            if reply == const { u64::MAX.unbounded_shr(64 - 8 * C::PROTOCOL.reply_len as u32) } {
                Err(Error::NoReply)
            } else if reply & zero_bits != 0 {
                Err(Error::BadReply)
            } else {
                Ok(KeySet::masked(reply))
            }
        }
        Some((_, KeyEncoding::Code(_))) => match decode_code::<C>(reply as u8) {
            Ok(code) if code.pressed => Ok(code.keys),
            Ok(_) => Ok(KeySet::EMPTY),
            Err(error) => Err(error),
        },
        None => Ok(KeySet::EMPTY),
    }
}

/// What a key code means.
pub const fn decode_code<C: Chip>(code: u8) -> Result<KeyCode<C::Key>, Error> {
    let Some((_, KeyEncoding::Code(codes))) = &C::COMMANDS.keys else {
        return Err(Error::BadReply);
    };
    let (bits, pressed) = if let Some(bits) = keys_with(codes, code) {
        (bits, true)
    } else if code == codes.idle {
        (0, false)
    } else if let Some(bits) = keys_with(codes, code ^ codes.release_mask) {
        (bits, false)
    } else if is_also_idle(codes, code) {
        (0, false)
    } else {
        return Err(if code == u8::MAX { Error::NoReply } else { Error::BadReply });
    };
    Ok(KeyCode { code, keys: KeySet::masked(bits), pressed })
}

const fn keys_with(codes: &KeyCodes, wanted: u8) -> Option<u64> {
    let (mut keys, mut bit) = (codes.keys, 1_u64);
    while let [code, rest @ ..] = keys {
        if *code == wanted {
            return Some(bit);
        }
        (keys, bit) = (rest, bit << 1);
    }
    let mut chords = codes.chords;
    while let [(code, bits), rest @ ..] = chords {
        if *code == wanted {
            return Some(*bits);
        }
        chords = rest;
    }
    None
}

const fn is_also_idle(codes: &KeyCodes, code: u8) -> bool {
    let mut runs = codes.also_idle;
    while let [(first, last), rest @ ..] = runs {
        if *first <= code && code <= *last {
            return true;
        }
        runs = rest;
    }
    false
}
