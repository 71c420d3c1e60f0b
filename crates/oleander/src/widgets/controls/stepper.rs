//! A value edited in steps: the one rule for editing, confirming and cancelling.

use crate::{Context, Focus, Input, Response, input::pace::Pace, scale::Scale};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Stepper {
    pub(super) scale: Scale,
    pub(super) value: i32,
    pub(super) step: u16,
    /// The value when editing began.
    before: i32,
    has_changed: bool,
    pace: Pace,
}

impl Stepper {
    pub(super) const fn new(scale: Scale) -> Self {
        let value = scale.clamp(0);
        Self { scale, value, step: 1, before: value, has_changed: false, pace: Pace::SLOW }
    }

    pub(super) const fn set(&mut self, value: i32) {
        let value = self.scale.clamp(value);
        if value != self.value {
            (self.value, self.before) = (value, value);
        }
    }

    pub(super) fn take_change(&mut self) -> Option<i32> {
        core::mem::take(&mut self.has_changed).then_some(self.value)
    }

    pub(super) fn input(&mut self, input: Input, focus: &mut Focus) -> Response {
        match (input, focus.is_editing()) {
            (Input::Press, false) => self.before = self.value,
            (_, false) => return Response::Ignored,
            (Input::Press, true) => self.confirm(),
            (Input::Back, true) => self.value = self.before,
            (_, true) => {
                self.turn(input);
                return Response::Handled;
            }
        }
        self.pace = Pace::SLOW;
        focus.set_editing(!focus.is_editing());
        Response::Handled
    }

    fn confirm(&mut self) {
        self.has_changed |= self.value != self.before;
        self.before = self.value;
    }

    fn turn(&mut self, input: Input) {
        let Scale { min, max } = self.scale;
        let distance = self.pace.distance(input.increments(), self.step, max.abs_diff(min));
        self.value = match input {
            Input::Next if self.value == max => min,
            _ => self.scale.clamp(self.value.saturating_add(distance)),
        };
    }

    pub(super) fn update(&mut self, focus: &Focus, context: &mut Context<'_>) {
        // An edit that loses the focus, as when the control is disabled, is cancelled.
        if !focus.is_editing() {
            self.value = self.before;
        }
        self.pace.update(context);
    }
}

/// The methods of a control that edits a number with a [`Stepper`].
macro_rules! stepper_methods {
    ($($stepper:ident).+) => {
        /// Sets the first value.
        #[must_use]
        pub const fn with_value(mut self, value: i32) -> Self {
            self.$($stepper).+.set(value);
            self
        }

        /// Sets how much a detent changes the value; 1 unless set.
        #[must_use]
        pub const fn step(mut self, step: u16) -> Self {
            self.$($stepper).+.step = step;
            self
        }

        /// The value as shown, which follows the knob while it is edited.
        pub const fn value(&self) -> i32 {
            self.$($stepper).+.value
        }

        /// Sets the value, held within the range.
        pub const fn set(&mut self, value: i32) {
            self.$($stepper).+.set(value);
        }

        /// The new value, once, after the user has confirmed a change: the time to store it.
        pub fn take_change(&mut self) -> Option<i32> {
            self.$($stepper).+.take_change()
        }
    };
}
pub(super) use stepper_methods;

/// The [`Widget`](crate::Widget) methods of a control with a `control` and a `stepper`.
macro_rules! stepper_widget {
    () => {
        fn input(&mut self, input: $crate::Input) -> $crate::Response {
            self.stepper.input(input, &mut self.control.focus)
        }

        fn update(&mut self, context: &mut $crate::Context<'_>) {
            self.stepper.update(&self.control.focus, context);
        }
    };
}
pub(super) use stepper_widget;
