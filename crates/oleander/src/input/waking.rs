//! Tells the rest of a gesture that woke the panel from a new one.

use core::ops::Range;

use crate::{Input, Millis};

/// The times after which a held key's first repeat arrives, with room for slow polling.
const FIRST_REPEAT: Range<u32> = 320..480;
/// The same for its later repeats, and for the detents of one spin.
const GOING_ON: Range<u32> = 0..100;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Waking {
    input: Input,
    /// The time since the input; `None` until the frame after it.
    quiet: Option<u16>,
    awaits_first_repeat: bool,
}

impl Waking {
    /// Watches for more of the gesture that `input` began, if it is of a kind that goes on.
    pub(crate) fn by(input: Input) -> Option<Self> {
        let awaits_first_repeat = !matches!(input, Input::Turn(_));
        let goes_on = !matches!(input, Input::Press | Input::Back);
        goes_on.then_some(Self { input, quiet: None, awaits_first_repeat })
    }

    fn window(&self) -> Range<u32> {
        if self.awaits_first_repeat { FIRST_REPEAT } else { GOING_ON }
    }

    fn quiet(&self) -> u32 {
        self.quiet.map_or(0, u32::from)
    }

    /// Goes on watching if `input` belongs to the same gesture.
    pub(crate) fn continued_by(self, input: Input) -> Option<Self> {
        let is_same =
            input == self.input || matches!([input, self.input], [Input::Turn(_), Input::Turn(_)]);
        let next = Self { input, quiet: None, awaits_first_repeat: false };
        (is_same && self.window().contains(&self.quiet())).then_some(next)
    }

    /// Moves on to a frame, unless the gesture is over by then.
    pub(crate) fn after(self, elapsed: Millis) -> Option<Self> {
        let quiet = self.quiet.map_or(0, |quiet| elapsed.0.saturating_add(quiet.into()));
        (quiet < self.window().end).then_some(Self { quiet: Some(quiet as u16), ..self })
    }

    /// The time until it judges otherwise, when it needs a frame to learn the time.
    pub(crate) fn next_change(&self) -> Millis {
        let Range { start, end } = self.window();
        Millis(if self.quiet() < start { start } else { end } - self.quiet())
    }
}
