use core::iter;

use super::{Key, KeySet};

/// Something that a key did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum KeyEvent<K> {
    /// It went down and stayed there for the debounce time.
    Press(K),
    /// It came up and stayed there for the debounce time.
    Release(K),
    /// It was pressed and released, and no second click followed within the double-click time.
    Click(K),
    /// It was clicked twice. Neither click is reported alone.
    DoubleClick(K),
    /// It has been held for the long-press time. No click follows.
    LongPress(K),
    /// It is still held, one repeat time after the long press or the last repeat.
    Repeat(K),
}

impl<K: Copy> KeyEvent<K> {
    /// The key that did it.
    pub const fn key(self) -> K {
        let (Self::Press(key)
        | Self::Release(key)
        | Self::Click(key)
        | Self::DoubleClick(key)
        | Self::LongPress(key)
        | Self::Repeat(key)) = self;
        key
    }
}

/// Turns polled scans into [`KeyEvent`]s, for each key on its own.
///
/// ```
/// use ledkey::boards::led_and_key::Key;
/// use ledkey::keys::{KeyEvent, KeyEvents};
///
/// let mut events = KeyEvents::new().with_debounce_ms(10);
/// // In firmware the scan is `display.read_keys()?`.
/// assert_eq!(events.update([Key::S1].into(), 0).next(), None);
/// assert_eq!(events.update([Key::S1].into(), 10).next(), Some(KeyEvent::Press(Key::S1)));
/// ```
#[derive(Clone, Debug)]
pub struct KeyEvents<K: Key> {
    times: Times,
    trackers: K::Trackers,
    updated: u32,
}

#[derive(Clone, Copy, Debug)]
struct Times {
    debounce: u16,
    double_click: u16,
    long_press: u16,
    repeat: u16,
}

impl<K: Key> KeyEvents<K> {
    /// Starts with no key held, and the default times.
    pub const fn new() -> Self {
        let times = Times { debounce: 20, double_click: 250, long_press: 600, repeat: 150 };
        Self { times, trackers: K::TRACKERS, updated: 0 }
    }

    /// How long a key must keep its state to count. The default is 20.
    #[must_use]
    pub const fn with_debounce_ms(mut self, milliseconds: u16) -> Self {
        self.times.debounce = milliseconds;
        self
    }

    /// How soon after a release the second press must begin. The default is 250. A click is
    /// reported only when this has passed; 0 turns double clicks off and reports clicks at once.
    #[must_use]
    pub const fn with_double_click_ms(mut self, milliseconds: u16) -> Self {
        self.times.double_click = milliseconds;
        self
    }

    /// How long after the press a long press comes. The default is 600; 0 turns long presses and
    /// repeats off.
    #[must_use]
    pub const fn with_long_press_ms(mut self, milliseconds: u16) -> Self {
        self.times.long_press = milliseconds;
        self
    }

    /// The time between repeats. The default is 150; 0 turns them off.
    #[must_use]
    pub const fn with_repeat_ms(mut self, milliseconds: u16) -> Self {
        self.times.repeat = milliseconds;
        self
    }

    /// Takes a scan and the time, and gives the events that are due. Call it about once a
    /// [scan period](crate::HasKeys::SCAN_PERIOD_MS), whether or not keys changed.
    ///
    /// `now_ms` counts milliseconds from any start, and may wrap from `u32::MAX` to 0. Events
    /// that are due and not taken from the iterator come with the next call.
    pub fn update(&mut self, scan: KeySet<K>, now_ms: u32) -> impl Iterator<Item = KeyEvent<K>> {
        for (&key, tracker) in K::ALL.iter().zip(self.trackers.as_mut()) {
            // A new scan would undo an event that the last call left in its iterator.
            if { *tracker }.advance(key, &self.times, self.updated).is_none() {
                tracker.see(scan.contains(key), now_ms);
            }
        }
        self.updated = now_ms;
        let times = self.times;
        let mut keys = K::ALL.iter().zip(self.trackers.as_mut()).peekable();
        iter::from_fn(move || {
            loop {
                let (key, tracker) = keys.peek_mut()?;
                match tracker.advance(**key, &times, now_ms) {
                    Some(event) => return Some(event),
                    None => keys.next(),
                };
            }
        })
    }

    /// Forgets all keys, with no event. Call it when a key read fails, so that a press from before
    /// the gap does not end as a click or a long press.
    pub fn reset(&mut self) {
        self.trackers = K::TRACKERS;
    }

    /// The keys whose press has been reported, and whose release has not.
    pub fn held(&self) -> KeySet<K> {
        let keys = K::ALL.iter().zip(self.trackers.as_ref());
        keys.filter(|(_, tracker)| tracker.is_down()).map(|(&key, _)| key).collect()
    }
}

impl<K: Key> Default for KeyEvents<K> {
    fn default() -> Self {
        Self::new()
    }
}

/// The history of one key.
#[derive(Clone, Copy, Debug)]
pub struct Tracker {
    scanned_down: bool,
    scanned_since: u32,
    phase: Phase,
    phase_since: u32,
}

#[derive(Clone, Copy, Debug)]
enum Phase {
    Up,
    Down,
    Clicked,
    DownAgain,
    ClickedAgain,
    Long,
}

impl Tracker {
    /// A key that has not been touched.
    pub const UP: Self =
        Self { scanned_down: false, scanned_since: 0, phase: Phase::Up, phase_since: 0 };

    fn see(&mut self, down: bool, now: u32) {
        if down != self.scanned_down {
            (self.scanned_down, self.scanned_since) = (down, now);
        }
    }

    fn is_down(&self) -> bool {
        matches!(self.phase, Phase::Down | Phase::DownAgain | Phase::Long)
    }

    fn advance<K>(&mut self, key: K, times: &Times, now: u32) -> Option<KeyEvent<K>> {
        use Phase::{Clicked, ClickedAgain, Down, DownAgain, Long, Up};

        let down = self.scanned_down;
        let steady = now.wrapping_sub(self.scanned_since);
        let settled = steady >= times.debounce.into();
        let age = now.wrapping_sub(self.phase_since);
        let held_for = |time: u16| down && time != 0 && age >= time.into();
        // A second press counts from when it began, not from when it was debounced.
        let gap = if down { age.saturating_sub(steady) } else { age };

        let (phase, since, event) = match self.phase {
            Up if down && settled => (Down, now, KeyEvent::Press(key)),
            Down if !down && settled => (Clicked, now, KeyEvent::Release(key)),
            DownAgain if !down && settled => (ClickedAgain, now, KeyEvent::Release(key)),
            Long if !down && settled => (Up, now, KeyEvent::Release(key)),
            Clicked if gap >= times.double_click.into() => (Up, now, KeyEvent::Click(key)),
            Clicked if down && settled => (DownAgain, now, KeyEvent::Press(key)),
            ClickedAgain => (Up, now, KeyEvent::DoubleClick(key)),
            // The second press turned out long, so the first was a click of its own.
            DownAgain if held_for(times.long_press) => {
                (Down, self.phase_since, KeyEvent::Click(key))
            }
            Down if held_for(times.long_press) => (Long, now, KeyEvent::LongPress(key)),
            Long if held_for(times.repeat) => {
                // Keep the rhythm when polls are a little late, but never catch up in a burst.
                let late = age - u32::from(times.repeat);
                let since = if late < times.repeat.into() { now.wrapping_sub(late) } else { now };
                (Long, since, KeyEvent::Repeat(key))
            }
            _ => return None,
        };
        (self.phase, self.phase_since) = (phase, since);
        Some(event)
    }
}
