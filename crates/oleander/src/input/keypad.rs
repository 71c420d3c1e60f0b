//! From one to five push buttons, on pins.

use embedded_hal::digital::InputPin;

use super::key::{Key, Role, pin_methods};
use crate::{Input, Instant};

/// From one to five push buttons, debounced. Their number decides their jobs:
///
/// | Pins | Jobs |
/// |---|---|
/// | `[only]` | A tap is [`Next`](Input::Next); let go after half a second, a press; held for 1.5 s, a back |
/// | `[next, select]` | `select` is a press, or a back if held for half a second |
/// | `[up, down, select]` | The same, with [`Up`](Input::Up) and [`Down`](Input::Down) |
/// | `[up, down, select, back]` | `select` and `back` act at once |
/// | `[up, down, select, left, right]` | `left` is a back and `right` a press |
///
/// `next`, `up` and `down` repeat while they are held. For other jobs, or more buttons, see
/// [`Gestures`](crate::Gestures).
///
/// ```
/// use embedded_hal::digital::InputPin;
/// use oleander::prelude::*;
///
/// fn three_buttons<P: InputPin>(up: P, down: P, select: P) -> Keypad<P, 3> {
///     Keypad::new([up, down, select])
/// }
/// ```
#[derive(Debug)]
pub struct Keypad<P, const N: usize> {
    pins: [P; N],
    keys: [Key; N],
    down_is_high: bool,
}

impl<P: InputPin, const N: usize> Keypad<P, N> {
    /// Buttons that close to ground.
    pub fn new(pins: [P; N]) -> Self {
        const { assert!(N >= 1 && N <= 5, "a keypad has from one to five buttons") };
        let role = |index| match (N, index) {
            (1, _) => Role::Everything,
            (2, 0) => Role::Repeating(Input::Next),
            (2, _) | (3, 2) => Role::PressOrBack,
            (_, 0) => Role::Repeating(Input::Up),
            (_, 1) => Role::Repeating(Input::Down),
            (_, 3) => Role::Once(Input::Back),
            _ => Role::Once(Input::Press),
        };
        Self {
            pins,
            keys: core::array::from_fn(|index| Key::new(role(index))),
            down_is_high: false,
        }
    }

    pin_methods!(P);

    /// Reads the pins. Call it every 20 ms or sooner, or on every edge and then until it is
    /// [idle](Self::is_idle). A button that is down at the first call does nothing.
    ///
    /// # Errors
    ///
    /// A pin's error.
    pub fn try_poll(&mut self, now: Instant) -> Result<Option<Input>, P::Error> {
        let mut levels = [false; N];
        for (pin, is_down) in self.pins.iter_mut().zip(&mut levels) {
            *is_down = pin.is_high()? == self.down_is_high;
        }
        let keys = self.keys.iter_mut().zip(levels);
        Ok(keys.fold(None, |input, (key, is_down)| key.update(is_down, now, input)))
    }

    /// Whether nothing can happen until a pin changes, so that the device may sleep.
    pub fn is_idle(&self) -> bool {
        self.keys.iter().all(Key::is_idle)
    }

    /// The pins, to wait for an edge on.
    pub fn pins_mut(&mut self) -> &mut [P; N] {
        &mut self.pins
    }
}
