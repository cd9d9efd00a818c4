//! Numbers with a unit, and spreads of them.

use super::Record;
use crate::diagnostics::{Checked, listed};
use crate::model::Spread;
use crate::syntax::{Node, Value};
use crate::{limits, sections};

struct Dimension {
    noun: &'static str,
    example: &'static str,
    /// Each unit, and the power of ten that turns it into the model's.
    units: &'static [(&'static str, u32)],
    /// Other spellings, which messages leave out.
    synonyms: &'static [(&'static str, u32)],
}

const TIME: Dimension = Dimension {
    noun: "a time",
    example: "400 ns",
    units: &[("ns", 0), ("us", 3), ("ms", 6), ("s", 9)],
    synonyms: &[("\u{B5}s", 3), ("\u{3BC}s", 3)],
};
const RATE: Dimension = Dimension {
    noun: "a rate",
    example: "500 kHz",
    units: &[("Hz", 0), ("kHz", 3), ("MHz", 6), ("kbit/s", 3), ("Mbit/s", 6)],
    synonyms: &[("bit/s", 0), ("bps", 0), ("kbps", 3), ("Mbps", 6)],
};
const VOLTAGE: Dimension =
    Dimension { noun: "a voltage", example: "3.3 V", units: &[("mV", 0), ("V", 3)], synonyms: &[] };
const TEMPERATURE: Dimension = Dimension {
    noun: "a temperature",
    example: "-40 C",
    units: &[("C", 0), ("°C", 0)],
    synonyms: &[("℃", 0), ("ºC", 0)],
};

/// A value in the model's unit, rounded towards zero.
struct Amount {
    whole: i64,
    has_fraction: bool,
}

impl Node {
    /// Nanoseconds, rounded up.
    pub fn time(&self) -> Checked<u32> {
        self.time_up_to(limits::TIME_SECONDS)
    }

    pub fn time_up_to(&self, seconds: u32) -> Checked<u32> {
        let Amount { whole, has_fraction } = self.amount(&TIME)?;
        let time = u32::try_from(whole.saturating_add(has_fraction.into())).ok();
        let time = time.filter(|time| *time <= seconds * 1_000_000_000);
        time.ok_or_else(|| self.span.refuse(format!("this time must be at most {seconds} s")))
    }

    /// Hertz, rounded down.
    pub fn rate(&self) -> Checked<u32> {
        let rate = u32::try_from(self.amount(&RATE)?.whole).ok();
        let rate = rate.filter(|rate| (1..=limits::RATE_HERTZ).contains(rate));
        rate.ok_or_else(|| self.span.refuse("a rate must be from 1 Hz to 1000 MHz"))
    }

    /// Millivolts.
    pub fn voltage(&self) -> Checked<u32> {
        self.exact(&VOLTAGE, "a voltage is a whole number of millivolts")
    }

    /// Degrees Celsius.
    pub fn temperature(&self) -> Checked<i32> {
        self.exact(&TEMPERATURE, "a temperature is a whole number of degrees")
    }

    pub fn spread<T: Copy + Ord>(&self, read: impl Fn(&Node) -> Checked<T>) -> Checked<Spread<T>> {
        if !matches!(self.value, Value::Map(_)) {
            return Ok(Spread { min: None, typical: Some(read(self)?), max: None });
        }
        let record = Record::read(self, &sections::SPREAD)?;
        let [min, typical, max] = ["min", "typical", "max"].map(|key| record.optional(key, &read));
        let (min, typical, max) = (min?, typical?, max?);
        let stated: Vec<_> = [min, typical, max].into_iter().flatten().collect();
        self.span
            .require(!stated.is_empty(), || "a spread needs `min`, `typical` or `max`".into())?;
        self.span
            .require(stated.is_sorted(), || "`min`, `typical` and `max` must ascend".into())?;
        Ok(Spread { min, typical, max })
    }

    fn exact<T: TryFrom<i64>>(&self, dimension: &Dimension, rule: &str) -> Checked<T> {
        let amount = self.amount(dimension)?;
        self.span.require(!amount.has_fraction, || rule.to_owned())?;
        T::try_from(amount.whole)
            .map_err(|_| self.span.refuse(format!("this is too large for {}", dimension.noun)))
    }

    fn amount(&self, dimension: &Dimension) -> Checked<Amount> {
        let Dimension { noun, example, units, synonyms } = dimension;
        let word = self.word(&format!("{noun} such as `{example}`"))?;
        let (sign, text) = match word.text.strip_prefix(['-', '\u{2212}']) {
            Some(text) if *noun == TEMPERATURE.noun => (-1, text),
            Some(_) => return Err(self.span.refuse(format!("{noun} cannot be negative"))),
            None => (1, word.text.strip_prefix('+').unwrap_or(&word.text)),
        };
        let unit = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        let number = &text[..text.len() - unit.len()];
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        let unit = unit.trim();
        let known = || format!("the units are {}", listed(units.iter().map(|unit| unit.0), "and"));
        if unit.starts_with(',') {
            let help = "write a decimal point, and nothing between thousands";
            return Err(self.span.refuse_with(format!("the comma in `{word}` is ambiguous"), help));
        } else if whole.len() + fraction.len() == 0
            || fraction.contains('.')
            || unit.contains(|c: char| c.is_ascii_digit())
        {
            let help = format!("write one number and its unit, such as `{example}`");
            return Err(self.span.refuse_with(format!("`{word}` is not {noun}"), help));
        } else if unit.is_empty() {
            return Err(self
                .span
                .refuse_with(format!("`{word}` has no unit, which {noun} needs"), known()));
        }
        let lower_case = unit.to_lowercase();
        let found =
            units.iter().chain(*synonyms).find(|(name, _)| name.eq_ignore_ascii_case(&lower_case));
        let Some(&(_, power)) = found else {
            return Err(self
                .span
                .refuse_with(format!("`{unit}` is not a unit of {noun}"), known()));
        };
        let (kept, dropped) = fraction.split_at(fraction.len().min(power as usize));
        let scaled = format!("0{whole}{kept:0<width$}", width = power as usize);
        let whole = sign * scaled.parse().unwrap_or(i64::MAX);
        Ok(Amount { whole, has_fraction: dropped.contains(|digit| digit != '0') })
    }
}
