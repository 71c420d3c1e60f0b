//! One of a few named options, chosen in its row.

use super::{
    row::{Control, control_methods, row_widget},
    stepper::{Stepper, stepper_widget},
};
use crate::{Canvas, Widget, scale::Scale};

/// A row with one of a few options, which is changed in place.
///
/// ```
/// use oleander::prelude::*;
///
/// let mut ui = Ui::new(themes::NIGHT, Choice::new("Fan", &["Off", "Low", "High"]));
/// for input in [Input::Press, Input::Turn(2), Input::Press] {
///     ui.input(input);
/// }
/// assert_eq!((ui.selected(), ui.text()), (2, "High"));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    control: Control,
    stepper: Stepper,
    options: &'static [&'static str],
}

const fn to_value(index: usize) -> i32 {
    if index > i32::MAX as usize { i32::MAX } else { index as i32 }
}

impl Choice {
    /// A choice of the first of `options`.
    pub const fn new(label: &'static str, options: &'static [&'static str]) -> Self {
        let stepper = Stepper::new(Scale::new(0..=to_value(options.len().saturating_sub(1))));
        Self { control: Control::new(label), stepper, options }
    }

    /// Sets the option that is chosen at first.
    #[must_use]
    pub const fn with_selected(mut self, index: usize) -> Self {
        self.select(index);
        self
    }

    /// The index of the option shown, which follows the knob while it is edited.
    pub const fn selected(&self) -> usize {
        self.stepper.value as usize
    }

    /// The option shown; empty if there are none.
    pub fn text(&self) -> &'static str {
        self.options.get(self.selected()).copied().unwrap_or_default()
    }

    /// Chooses an option; an index past the end chooses the last.
    pub const fn select(&mut self, index: usize) {
        self.stepper.set(to_value(index));
    }

    /// The new index, once, after the user has confirmed a change.
    pub fn take_change(&mut self) -> Option<usize> {
        self.stepper.take_change().map(|value| value as usize)
    }

    control_methods!(control);
}

impl Widget for Choice {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.control.paint_with_value(canvas, self.text());
    }

    row_widget!(control);
    stepper_widget!();
}
