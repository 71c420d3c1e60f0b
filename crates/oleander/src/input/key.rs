//! One push button: debouncing, long presses and repeat.

use crate::{Input, Instant, Millis};

/// A level must hold this long to count.
const DEBOUNCE: Millis = Millis(10);
const LONG: Millis = Millis(500);
const VERY_LONG: Millis = Millis(1500);
const FIRST_REPEAT: Millis = Millis(400);
/// Short enough for a held key to count as a fast turn.
const REPEAT: Millis = Millis(64);

/// What a button is for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Role {
    /// This input as soon as it is down.
    Once(Input),
    /// The same, and again and again while it is held.
    Repeating(Input),
    /// A press when it is let go, or a back if it is held.
    PressOrBack,
    /// The only button: next, a press after a hold, or a back after a long hold.
    Everything,
}

#[derive(Clone, Debug)]
pub(super) struct Key {
    role: Role,
    /// The level last read, and since when.
    reading: (bool, Instant),
    hold: Option<Hold>,
}

#[derive(Clone, Copy, Debug)]
struct Hold {
    /// When it went down, or last repeated.
    since: Instant,
    has_fired: bool,
}

impl Key {
    pub(super) const fn new(role: Role) -> Self {
        Self { role, reading: (false, Instant::from_millis(0)), hold: None }
    }

    pub(super) fn is_idle(&self) -> bool {
        !self.reading.0 && self.hold.is_none()
    }

    pub(super) fn update(&mut self, is_down: bool, now: Instant) -> Option<Input> {
        if is_down != self.reading.0 {
            self.reading = (is_down, now);
        }
        let is_steady = now.since(self.reading.1) >= DEBOUNCE;
        match (&mut self.hold, is_down) {
            (None, true) if is_steady => {
                self.hold = Some(Hold { since: now, has_fired: false });
                match self.role {
                    Role::Once(input) | Role::Repeating(input) => Some(input),
                    Role::PressOrBack | Role::Everything => None,
                }
            }
            (Some(hold), true) => hold.go_on(self.role, now),
            (Some(_), false) if is_steady => self.hold.take()?.end(self.role, self.reading.1),
            _ => None,
        }
    }
}

impl Hold {
    fn go_on(&mut self, role: Role, now: Instant) -> Option<Input> {
        let (wait, input) = match (role, self.has_fired) {
            (Role::Repeating(input), false) => (FIRST_REPEAT, input),
            (Role::Repeating(input), true) => (REPEAT, input),
            (Role::PressOrBack, false) => (LONG, Input::Back),
            (Role::Everything, false) => (VERY_LONG, Input::Back),
            _ => return None,
        };
        (now.since(self.since) >= wait).then(|| {
            *self = Self { since: now, has_fired: true };
            input
        })
    }

    fn end(self, role: Role, released: Instant) -> Option<Input> {
        match role {
            _ if self.has_fired => None,
            Role::Everything if released.since(self.since) < LONG => Some(Input::Next),
            Role::Everything | Role::PressOrBack => Some(Input::Press),
            Role::Once(_) | Role::Repeating(_) => None,
        }
    }
}

/// The methods that [`Knob`](crate::Knob) and [`Keypad`](crate::Keypad) share.
macro_rules! pin_methods {
    ($pin:ident) => {
        /// For buttons that read high when pressed. Without this they close to ground.
        #[must_use]
        pub const fn active_high(mut self) -> Self {
            self.down_is_high = true;
            self
        }

        /// Reads pins that cannot fail, as a microcontroller's own; see [`try_poll`](Self::try_poll).
        pub fn poll(&mut self, now: Instant) -> Option<Input>
        where
            $pin: embedded_hal::digital::ErrorType<Error = core::convert::Infallible>,
        {
            let Ok(input) = self.try_poll(now);
            input
        }
    };
}
pub(super) use pin_methods;
