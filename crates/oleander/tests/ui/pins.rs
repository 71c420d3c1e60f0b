//! Encoders and buttons.

use std::{cell::Cell, convert::Infallible};

use Input::{Back, Down, Next, Press, Turn, Up};
use embedded_hal::digital::{ErrorType, InputPin};
use oleander::{Quadrature, prelude::*};

pub(crate) struct Pin<'a>(pub(crate) &'a Cell<bool>);

impl ErrorType for Pin<'_> {
    type Error = Infallible;
}

impl InputPin for Pin<'_> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.0.get())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.0.get())
    }
}

/// The levels of A and B at each place in the cycle.
fn decode(mut decoder: Quadrature, places: &[usize]) -> Vec<i32> {
    let levels = places
        .iter()
        .map(|&place| [(true, true), (false, true), (false, false), (true, false)][place]);
    levels.map(|(a, b)| decoder.update(a, b)).filter(|&detents| detents != 0).collect()
}

#[test]
fn an_encoder_counts_detents_through_bounce_turning_back_and_a_missed_reading() {
    let detents = |places| decode(Quadrature::new(), places);
    assert_eq!(detents(&[0, 1, 2, 3, 0, 3, 2, 1, 0]), [1, -1]);
    assert_eq!(detents(&[0, 1, 0, 1, 2, 1, 2, 3, 0, 3, 0, 3, 0]), [1]);
    assert_eq!(detents(&[0, 1, 2, 3, 2, 1, 0]), [0; 0]);
    assert_eq!(detents(&[0, 3, 1, 0, 1, 3, 0]), [-1, 1]);
    assert_eq!(decode(Quadrature::new().steps_per_detent(2), &[2, 3, 0, 1, 2]), [1, 1]);
}

/// Holds a key for the first, third, ... of `times`, polling each millisecond across the counter's wrap.
fn work(
    level: &Cell<bool>,
    times: &[u32],
    mut poll: impl FnMut(Instant) -> Option<Input>,
) -> Vec<Input> {
    let (mut now, mut inputs) = (Instant::from_millis(u32::MAX - 200), Vec::new());
    for (index, &time) in times.iter().enumerate() {
        level.set(index % 2 == 1);
        for _ in 0..time {
            now = now + Millis(1);
            inputs.extend(poll(now));
        }
    }
    inputs
}

#[test]
fn a_knob_tells_a_bouncing_press_from_a_long_one() {
    let [a, b, switch] = [true; 3].map(Cell::new);
    let mut knob = Knob::new(Pin(&a), Pin(&b), Pin(&switch));
    assert_eq!(work(&switch, &[0, 1, 3, 50], |now| knob.poll(now)), []);
    assert_eq!(work(&switch, &[2, 1, 2, 1, 100, 2, 1, 50], |now| knob.poll(now)), [Press]);
    assert_eq!(work(&switch, &[3000], |now| knob.poll(now)), [Back]);
    assert!(!knob.is_idle());
    assert_eq!(work(&switch, &[0, 50], |now| knob.poll(now)), []);
    assert!(knob.is_idle());
    let turn = [(&a, false), (&b, false), (&a, true), (&b, true)].map(|(pin, level)| {
        pin.set(level);
        knob.poll(Instant::default())
    });
    assert_eq!(turn, [None, None, None, Some(Turn(1))]);
}

fn press<const N: usize>(key: usize, time: u32) -> Vec<Input> {
    let levels = [true; N].map(Cell::new);
    let mut keypad = Keypad::new(levels.each_ref().map(Pin));
    work(&levels[key], &[0, 1, time, 50], |now| keypad.poll(now))
}

#[test]
fn each_number_of_buttons_can_do_everything() {
    assert_eq!([100, 700, 2000].map(|time| press::<1>(0, time)), [[Next], [Press], [Back]]);
    assert_eq!(
        [(0, 100), (1, 100), (1, 700)].map(|(key, time)| press::<2>(key, time)),
        [[Next], [Press], [Back]]
    );
    assert_eq!(
        [(0, 99), (1, 99), (2, 99), (2, 700)].map(|(key, time)| press::<3>(key, time)),
        [[Up], [Down], [Press], [Back]]
    );
    assert_eq!([2, 3].map(|key| press::<4>(key, 2000)), [[Press], [Back]]);
    assert_eq!(
        [0, 1, 2, 3, 4].map(|key| press::<5>(key, 100)),
        [[Up], [Down], [Press], [Back], [Press]]
    );
}

#[test]
fn a_held_key_repeats_after_a_pause() {
    assert_eq!(press::<3>(1, 400), [Down]);
    assert_eq!(press::<3>(1, 420 + 5 * 64), [Down; 7]);
}

#[test]
fn buttons_may_close_to_the_supply() {
    let level = Cell::new(false);
    let mut keypad = Keypad::new([Pin(&level)]).active_high();
    assert_eq!(work(&level, &[50, 100, 50], |now| keypad.poll(now)), [Next]);
}
