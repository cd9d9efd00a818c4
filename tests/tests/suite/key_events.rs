//! Events from scans.

use ledkey::boards::led_and_key::Key::{self, S1, S2};
use ledkey::chips::{aip1668, fed1650};
use ledkey::keys::KeyEvent::{self, Click, DoubleClick, LongPress, Press, Release, Repeat};
use ledkey::keys::KeyEvents;
use ledkey::{HasKeys, Mode};
use ledkey_sim::{SimChip, Simulator};

use crate::rig::driver;

/// Polls every 10 ms for two seconds, with each key held over its span, from several starts.
fn events(setup: &KeyEvents<Key>, held: &[(Key, u32, u32)]) -> Vec<(u32, KeyEvent<Key>)> {
    let runs = [0, u32::MAX - 15, u32::MAX - 700].map(|start| {
        let (mut events, mut seen) = (setup.clone(), Vec::new());
        for time in (0..2_000).step_by(10) {
            let scan =
                held.iter().filter(|(_, from, to)| (*from..*to).contains(&time)).map(|span| span.0);
            seen.extend(
                events.update(scan.collect(), start.wrapping_add(time)).map(|event| (time, event)),
            );
        }
        seen
    });
    assert!(runs.iter().all(|run| *run == runs[0]), "the clock's wrap changed {runs:?}");
    runs[0].clone()
}

#[test]
fn a_click_waits_for_a_second_one() {
    let seen = events(&KeyEvents::new(), &[(S1, 0, 100)]);
    assert_eq!(seen, [(20, Press(S1)), (120, Release(S1)), (370, Click(S1))]);
}

#[test]
fn a_click_comes_at_once_without_double_clicks() {
    let seen = events(&KeyEvents::new().with_double_click_ms(0), &[(S1, 0, 100)]);
    assert_eq!(seen, [(20, Press(S1)), (120, Release(S1)), (120, Click(S1))]);
}

#[test]
fn bounces_are_ignored() {
    assert_eq!(events(&KeyEvents::new(), &[(S1, 0, 20), (S1, 30, 40)]), []);
    let seen = events(&KeyEvents::new(), &[(S1, 0, 10), (S1, 20, 100), (S1, 110, 200)]);
    assert_eq!(seen, [(40, Press(S1)), (220, Release(S1)), (470, Click(S1))]);
}

#[test]
fn a_double_click_is_no_click() {
    let seen = events(&KeyEvents::new(), &[(S1, 0, 100), (S1, 360, 460)]);
    assert_eq!(seen[2..], [(380, Press(S1)), (480, Release(S1)), (480, DoubleClick(S1))]);
    let late = events(&KeyEvents::new(), &[(S1, 0, 100), (S1, 370, 470)]);
    assert_eq!(
        late[2..],
        [(370, Click(S1)), (390, Press(S1)), (490, Release(S1)), (740, Click(S1))]
    );
}

#[test]
fn a_long_press_repeats_in_rhythm_and_is_no_click() {
    let seen = events(&KeyEvents::new().with_repeat_ms(125), &[(S1, 0, 900)]);
    assert_eq!(
        seen[1..],
        [(620, LongPress(S1)), (750, Repeat(S1)), (870, Repeat(S1)), (920, Release(S1))]
    );
    let no_repeat =
        events(&KeyEvents::new().with_repeat_ms(0).with_long_press_ms(100), &[(S1, 0, 900)]);
    assert_eq!(no_repeat[1..], [(120, LongPress(S1)), (920, Release(S1))]);
}

#[test]
fn a_click_before_a_long_press_is_not_lost() {
    let seen = events(&KeyEvents::new(), &[(S1, 0, 100), (S1, 200, 850)]);
    assert_eq!(seen[3..], [(820, Click(S1)), (820, LongPress(S1)), (870, Release(S1))]);
}

#[test]
fn keys_do_not_disturb_each_other() {
    let seen = events(&KeyEvents::new(), &[(S1, 0, 700), (S2, 0, 100)]);
    assert_eq!(seen[..2], [(20, Press(S1)), (20, Press(S2))]);
    assert_eq!(
        seen[2..],
        [(120, Release(S2)), (370, Click(S2)), (620, LongPress(S1)), (720, Release(S1))]
    );
}

#[test]
fn events_left_in_the_iterator_come_next_time() {
    let mut events = KeyEvents::new().with_debounce_ms(0);
    assert_eq!(events.update([S1, S2].into(), 0).next(), Some(Press(S1)));
    assert_eq!(events.held(), [S1].into());
    assert!(events.update([S1].into(), 10).eq([Press(S2)]));
    assert!(events.update([S1].into(), 20).eq([Release(S2)]));
}

#[test]
fn a_reset_forgets_a_press() {
    let mut events = KeyEvents::new().with_debounce_ms(0).with_double_click_ms(0);
    assert!(events.update([S2].into(), 0).map(KeyEvent::key).eq([S2]));
    events.reset();
    assert_eq!(events.update([].into(), 5_000).next(), None);
}

#[test]
fn keys_are_in_the_order_of_their_names() {
    assert_eq!(Key::ALL[..3], [S1, S2, Key::S3]);
    assert!(S2 < Key::S5 && Key::S5 as usize == 4);
}

fn two_keys_clicked<M: Mode<Chip: SimChip + HasKeys>>(mode: M, keys: [&str; 2]) -> Vec<String> {
    let (sim, mut chip) = driver(mode);
    let (mut events, mut seen) = (KeyEvents::new(), Vec::new());
    for step in [Simulator::press, Simulator::release] {
        keys.into_iter().for_each(|key| step(&sim, key));
        for _ in 0..400 / M::Chip::SCAN_PERIOD_MS {
            sim.advance(std::time::Duration::from_millis(M::Chip::SCAN_PERIOD_MS.into()));
            let scan = chip.read_keys_of_any_chip().unwrap();
            seen.extend(
                events.update(scan, sim.now().as_millis() as u32).map(|event| format!("{event:?}")),
            );
        }
    }
    seen.iter().map(|event| event[..event.find('(').unwrap()].to_owned()).collect()
}

#[test]
fn bitmap_and_code_chips_give_the_same_events() {
    let expected = ["Press", "Press", "Release", "Release", "Click", "Click"];
    assert_eq!(two_keys_clicked(aip1668::Grid7Seg10, ["KS1/K1", "KS2/K2"]), expected);
    assert_eq!(two_keys_clicked(fed1650::Grid4Seg8, ["KI1/DIG3", "KI2/DIG3"]), expected);
}
