//! Power, sleep, brightness and the other fields that share their commands.

use core::fmt;
use core::marker::PhantomData;

use crate::tables::{Frame, Setting, Step};
use crate::word::Word;
use crate::{Chip, Command, Mode};

/// One of chip `C`'s brightness levels. Levels count from 1, the dimmest, and order from dim to
/// bright whatever their codes. Even the dimmest is lit.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Brightness<C> {
    level: u8,
    chip: PhantomData<C>,
}

impl<C: Chip> Brightness<C> {
    /// The dimmest level.
    pub const MIN: Self = Self { level: 1, chip: PhantomData };

    /// The brightest level, at which a driver starts.
    pub const MAX: Self = match C::COMMANDS.brightness {
        Some(setting) => Self { level: setting.values.len() as u8, chip: PhantomData },
        None => Self::MIN,
    };

    /// The level `LEVEL`. It does not compile if the chip has no such level.
    pub const fn at<const LEVEL: u8>() -> Self {
        const { Self::new(LEVEL).expect("this chip has no such brightness level") }
    }

    /// The level `level`, if the chip has it.
    pub const fn new(level: u8) -> Option<Self> {
        match level >= Self::MIN.level && level <= Self::MAX.level {
            true => Some(Self { level, chip: PhantomData }),
            false => None,
        }
    }

    /// Every level, from dim to bright.
    pub fn all() -> impl DoubleEndedIterator<Item = Self> + Clone {
        (Self::MIN.level..=Self::MAX.level).map(|level| Self { level, chip: PhantomData })
    }

    /// The level's number, from 1.
    pub const fn level(self) -> u8 {
        self.level
    }

    pub(crate) const fn index(self) -> usize {
        (self.level as usize).wrapping_sub(1)
    }

    /// The next brighter level, or the brightest.
    #[must_use]
    pub fn brighter(self) -> Self {
        Self::new(self.level.saturating_add(1)).unwrap_or(self)
    }

    /// The next dimmer level, or the dimmest.
    #[must_use]
    pub fn dimmer(self) -> Self {
        Self::new(self.level.saturating_sub(1)).unwrap_or(self)
    }
}

impl<C> fmt::Debug for Brightness<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Brightness").field(&self.level).finish()
    }
}

#[cfg(feature = "defmt")]
impl<C> defmt::Format for Brightness<C> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Brightness({=u8})", self.level);
    }
}

/// The variable bits of the commands that hold settings, side by side in one word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings<C: Chip>(C::Settings);

impl<C: Chip> Settings<C> {
    pub fn new() -> Self {
        Self(Word::narrow(C::COMMANDS.initial_settings))
    }

    #[inline(always)]
    pub fn set(&mut self, setting: &Setting, value: usize) {
        if let Some(&bits) = setting.values.get(value) {
            self.replace(setting.mask, bits);
        }
    }

    pub fn is_on(self) -> bool {
        self.get(&C::COMMANDS.power) == 1
    }

    pub fn brightness(self) -> Brightness<C> {
        let index = C::COMMANDS.brightness.map_or(0, |setting| self.get(&setting));
        Brightness { level: (index as u8).saturating_add(1), chip: PhantomData }
    }

    /// Takes over the fields of a command that the caller built, so that a refresh repeats them.
    pub fn adopt(&mut self, command: &Command<C>) {
        for step in C::COMMANDS.before_ram.iter().chain(C::COMMANDS.after_ram) {
            if step.command == command.index {
                self.replace(step.mask, (command.frame().word >> step.to) << step.from);
            }
        }
    }

    /// Whether `command`, once adopted, sets another mode than `M`.
    pub fn leaves_mode<M: Mode>(self, command: &Command<C>) -> bool {
        let steps = C::COMMANDS.before_ram.iter().chain(C::COMMANDS.after_ram);
        let mut with_mode = steps.filter(|step| step.has_mode && step.command == command.index);
        with_mode.any(|step| self.frame::<M>(step) != command.frame())
    }

    #[inline(always)]
    pub fn frame<M: Mode>(self, step: &Step) -> Frame {
        // Most chips have all settings in one command, which then needs no mask.
        let all = const { mask_of(C::COMMANDS.before_ram) | mask_of(C::COMMANDS.after_ram) };
        let mask = if step.mask == all { u32::MAX } else { step.mask };
        let settings = ((self.0.widen() & mask) >> step.from) << step.to;
        let mode = if step.has_mode { M::LAYOUT.code_bits } else { 0 };
        Frame { word: step.frame.word | settings | mode, len: step.frame.len }
    }

    fn get(self, setting: &Setting) -> usize {
        let bits = self.0.widen() & setting.mask;
        setting.values.iter().position(|&value| value == bits).unwrap_or(0)
    }

    fn replace(&mut self, mask: u32, bits: u32) {
        self.0 = Word::narrow((self.0.widen() & !mask) | (bits & mask));
    }
}

const fn mask_of(steps: &[Step]) -> u32 {
    match steps {
        [] => 0,
        [first, rest @ ..] => first.mask | mask_of(rest),
    }
}
