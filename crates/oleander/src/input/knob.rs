//! A rotary encoder with a push button, on pins.

use embedded_hal::digital::InputPin;

use super::key::{Key, Role, pin_methods};
use crate::{Input, Instant, Millis, Quadrature};

/// Nobody holds a knob between two detents for this long.
const REST: Millis = Millis::seconds(2);

/// A rotary encoder with a push button. A short press is [`Input::Press`], and half a second's hold
/// is [`Input::Back`]. If it turns the wrong way, exchange `a` and `b`.
///
/// ```
/// use embedded_hal::digital::InputPin;
/// use oleander::prelude::*;
///
/// fn read<P: InputPin>(knob: &mut Knob<P, P, P>, ui: &mut Ui<Number>, now: Instant) -> Result<(), P::Error> {
///     ui.input(knob.try_poll(now)?);
///     Ok(())
/// }
/// ```
#[derive(Debug)]
pub struct Knob<A, B, S> {
    pins: (A, B, S),
    quadrature: Quadrature,
    /// When the encoder's levels last changed.
    moved: Option<Instant>,
    key: Key,
    down_is_high: bool,
}

impl<A, B, S> Knob<A, B, S>
where
    A: InputPin,
    B: InputPin<Error = A::Error>,
    S: InputPin<Error = A::Error>,
{
    /// A knob with four steps a detent, whose switch closes to ground.
    pub const fn new(a: A, b: B, switch: S) -> Self {
        let key = Key::new(Role::PressOrBack);
        Self {
            pins: (a, b, switch),
            quadrature: Quadrature::new(),
            moved: None,
            key,
            down_is_high: false,
        }
    }

    /// Sets the steps from one detent to the next: 1, 2 or 4.
    #[must_use]
    pub const fn steps_per_detent(mut self, steps: u8) -> Self {
        self.quadrature = Quadrature::new().steps_per_detent(steps);
        self
    }

    pin_methods!(A);

    /// Reads the pins. Call it every millisecond or two, or on every edge and then until it is
    /// [idle](Self::is_idle). A switch that is down at the first call does nothing.
    ///
    /// # Errors
    ///
    /// A pin's error.
    pub fn try_poll(&mut self, now: Instant) -> Result<Option<Input>, A::Error> {
        let (a, b, switch) = &mut self.pins;
        let (a, b) = (a.is_high()?, b.is_high()?);
        if !self.quadrature.is_at(a, b)
            && self.moved.replace(now).is_some_and(|moved| now.since(moved) >= REST)
        {
            self.quadrature.rest();
        }
        let is_down = switch.is_high()? == self.down_is_high;
        let turn = Some(self.quadrature.update(a, b)).filter(|&detents| detents != 0);
        Ok(self.key.update(is_down, now, turn.map(Input::Turn)))
    }

    /// Whether nothing can happen until a pin changes, so that the device may sleep.
    pub fn is_idle(&self) -> bool {
        self.key.is_idle()
    }

    /// The pins, to wait for an edge on.
    pub fn pins_mut(&mut self) -> (&mut A, &mut B, &mut S) {
        (&mut self.pins.0, &mut self.pins.1, &mut self.pins.2)
    }
}
