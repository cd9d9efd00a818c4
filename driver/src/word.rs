//! Storage whose size each chip chooses.

use core::fmt::Debug;
use core::ops::{BitAnd, BitOr, Shl, Shr};

/// The smallest unsigned integer that holds a chip's settings, or one bit for each RAM byte.
pub trait Word:
    Copy
    + Debug
    + Eq
    + BitOr<Output = Self>
    + BitAnd<Output = Self>
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
{
    /// No bit set.
    const ZERO: Self;
    /// Bit 0 set.
    const ONE: Self;
    /// Every bit set.
    const ALL: Self;

    /// Keeps the low bits of `value`.
    fn from_u32(value: u32) -> Self;

    /// The low 32 bits.
    fn to_u32(self) -> u32;
}

macro_rules! impl_word {
    ($($integer:ty),*) => {$(
        impl Word for $integer {
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const ALL: Self = Self::MAX;

            fn from_u32(value: u32) -> Self {
                value as Self
            }

            fn to_u32(self) -> u32 {
                self as u32
            }
        }
    )*};
}

impl_word!(u8, u16, u32, u64);

/// An array of bytes.
pub trait Bytes: Copy + Debug + Eq + AsRef<[u8]> + AsMut<[u8]> + 'static {
    /// All zeros.
    const ZERO: Self;
    /// All zeros, in flash: clearing an array on the stack would link `memset`.
    const ZEROS: &'static Self;
}

impl<const N: usize> Bytes for [u8; N] {
    const ZERO: Self = [0; N];
    const ZEROS: &'static Self = &[0; N];
}
