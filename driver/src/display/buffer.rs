use crate::Chip;
use crate::word::{Bytes, Word};

/// A copy of the chip's RAM, and which of its bytes the chip has yet to get.
// Aligned, it is cleared by a few stores and links no `memset`.
#[derive(Debug)]
#[repr(C, align(4))]
pub(super) struct Buffer<C: Chip> {
    pub ram: C::Ram,
    changes: C::Changes,
}

impl<C: Chip> Buffer<C> {
    pub fn new() -> Self {
        Self { ram: C::Ram::ZERO, changes: Word::ALL }
    }

    pub fn set_bits(&mut self, offset: usize, mask: u8, bits: u8) {
        let Some(byte) = self.ram.as_mut().get_mut(offset) else { return };
        let new = (*byte & !mask) | (bits & mask);
        if new != *byte {
            *byte = new;
            self.changes = Word::narrow(self.changes.widen() | Wide::<C>::from(1) << offset);
        }
    }

    /// An LED that is not fitted lies outside the RAM, and is ignored.
    pub fn set_led(&mut self, led: u16, on: bool) {
        self.set_bits(usize::from(led / 8), 1 << (led % 8), if on { 0xFF } else { 0 });
    }

    /// The bytes that changed, or `all` of them. They count as sent from now on.
    #[inline(always)]
    pub fn take_changes(&mut self, all: bool) -> Changes<C> {
        let unused_bits = 8 * size_of::<C::Changes>() - size_of::<C::Ram>();
        let changes =
            if all { C::Changes::ALL.widen() >> unused_bits } else { self.changes.widen() };
        self.changes = Word::narrow(0.into());
        Changes(changes)
    }
}

type Wide<C> = <<C as Chip>::Changes as Word>::Wide;

/// The bytes to send: one bit for each.
pub(super) struct Changes<C: Chip>(Wide<C>);

impl<C: Chip> Changes<C> {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0 == 0.into()
    }

    /// Whether the next byte is to be sent.
    #[inline(always)]
    pub fn take(&mut self) -> bool {
        let changed = self.0 & 1.into() != 0.into();
        self.0 = self.0 >> 1;
        changed
    }

    /// Joins runs that are up to `longest` bytes apart.
    #[inline(always)]
    pub fn bridge_gaps(&mut self, longest: usize) {
        let changed = self.0;
        for gap in 1..longest.min(size_of::<C::Ram>().saturating_sub(2)) + 1 {
            for left in 1..gap + 1 {
                self.0 = self.0 | (changed << left & changed >> (gap + 1 - left));
            }
        }
    }
}
