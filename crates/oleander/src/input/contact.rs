//! Debounces one push button.

use crate::{Instant, Millis};

/// A level must hold this long to count.
const DEBOUNCE: Millis = Millis(10);
pub(super) const LONG: Millis = Millis(500);
pub(super) const FIRST_REPEAT: Millis = Millis(400);
/// Short enough for a held key to count as a fast turn.
pub(super) const REPEAT: Millis = Millis(64);

#[derive(Clone, Copy, Debug, PartialEq)]
enum State {
    Unread,
    Up,
    Down,
    /// It was down at the first reading, so its gesture began unseen.
    Stuck,
}

/// What a reading says of a button.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Touch {
    None,
    Pressed,
    Held,
    /// With the time at which it came up.
    Released(Instant),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Contact {
    state: State,
    /// The level last read, and since when.
    reading: (bool, Instant),
}

impl Contact {
    pub(super) const NEW: Self =
        Self { state: State::Unread, reading: (false, Instant::from_millis(0)) };

    pub(super) fn is_idle(&self) -> bool {
        self.state == State::Up && !self.reading.0
    }

    /// Whether it has gone down, and that is not yet believed.
    pub(super) fn is_closing(&self) -> bool {
        self.state == State::Up && self.reading.0
    }

    /// Notes the level in a poll whose one input is taken, so that the device does not sleep on it.
    pub(super) fn notice(&mut self, is_down: bool, now: Instant) {
        if is_down != self.reading.0 {
            self.reading = (is_down, now);
        }
    }

    pub(super) fn update(&mut self, is_down: bool, now: Instant) -> Touch {
        self.notice(is_down, now);
        let is_steady = now.since(self.reading.1) >= DEBOUNCE;
        let (state, touch) = match (self.state, is_down) {
            (State::Unread, true) => (State::Stuck, Touch::None),
            (State::Unread, false) => (State::Up, Touch::None),
            (State::Up, true) if is_steady => (State::Down, Touch::Pressed),
            (State::Down, true) => (State::Down, Touch::Held),
            (State::Down, false) if is_steady => (State::Up, Touch::Released(self.reading.1)),
            (State::Stuck, false) if is_steady => (State::Up, Touch::None),
            (state, _) => (state, Touch::None),
        };
        self.state = state;
        touch
    }
}
