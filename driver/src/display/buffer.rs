use crate::Chip;
use crate::word::{Bytes, Word};

/// A copy of the chip's RAM, and which of its bytes the chip has yet to get.
#[derive(Debug)]
pub(super) struct Buffer<C: Chip> {
    pub ram: C::Ram,
    /// One bit for each byte of `ram`.
    pub changes: C::Changes,
}

impl<C: Chip> Buffer<C> {
    pub fn new() -> Self {
        Self { ram: C::Ram::ZERO, changes: C::Changes::ZERO }
    }

    pub fn set_bits(&mut self, offset: usize, mask: u8, bits: u8) {
        let Some(byte) = self.ram.as_mut().get_mut(offset) else { return };
        let new = (*byte & !mask) | (bits & mask);
        if new != *byte {
            *byte = new;
            self.changes = self.changes | C::Changes::ONE << offset;
        }
    }

    /// An LED that is not fitted lies outside the RAM, and is ignored.
    pub fn set_led(&mut self, led: u16, on: bool) {
        self.set_bits(usize::from(led / 8), 1 << (led % 8), if on { 0xFF } else { 0 });
    }
}
