//! One push button with one of the usual jobs.

use super::contact::{Contact, FIRST_REPEAT, LONG, REPEAT, Touch};
use crate::{Input, Instant, Millis};

const VERY_LONG: Millis = Millis(1500);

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
    contact: Contact,
    hold: Hold,
}

#[derive(Clone, Copy, Debug)]
struct Hold {
    /// When it went down, or last repeated.
    since: Instant,
    has_fired: bool,
}

impl Key {
    pub(super) const fn new(role: Role) -> Self {
        let hold = Hold { since: Instant::from_millis(0), has_fired: false };
        Self { role, contact: Contact::NEW, hold }
    }

    pub(super) fn is_idle(&self) -> bool {
        self.contact.is_idle()
    }

    /// The input of this poll: an `earlier` one, before which this key waits, or else its own.
    pub(super) fn update(
        &mut self,
        is_down: bool,
        now: Instant,
        earlier: Option<Input>,
    ) -> Option<Input> {
        if earlier.is_some() {
            self.contact.notice(is_down, now);
            return earlier;
        }
        match self.contact.update(is_down, now) {
            Touch::None => None,
            Touch::Pressed => {
                self.hold = Hold { since: now, has_fired: false };
                match self.role {
                    Role::Once(input) | Role::Repeating(input) => Some(input),
                    Role::PressOrBack | Role::Everything => None,
                }
            }
            Touch::Held => self.hold.go_on(self.role, now),
            Touch::Released(at) => self.hold.end(self.role, at),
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
