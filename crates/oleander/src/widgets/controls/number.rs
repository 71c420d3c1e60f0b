//! A number edited in its row.

use core::ops::RangeInclusive;

use super::{
    row::{Control, control_methods, row_widget},
    stepper::{Stepper, stepper_methods, stepper_widget},
};
use crate::{
    Canvas, Widget,
    numeral::{Numeral, numeral_setters},
    scale::Scale,
};

/// A row with a number that is edited in place. A fast turn takes longer steps.
///
/// ```
/// use oleander::prelude::*;
///
/// let target = Number::new("Target", 50..=300).decimals(1).unit("°C").step(5).with_value(210);
/// let mut ui = Ui::new(themes::NIGHT, target);
/// for input in [Input::Press, Input::Turn(1), Input::Press] {
///     ui.input(input);
/// }
/// assert_eq!(ui.take_change(), Some(215));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    control: Control,
    stepper: Stepper,
    numeral: Numeral,
}

impl Number {
    /// A number at the value in `range` that is nearest to zero.
    pub const fn new(label: &'static str, range: RangeInclusive<i32>) -> Self {
        let stepper = Stepper::new(Scale::new(range));
        Self { control: Control::new(label), stepper, numeral: Numeral::PLAIN }
    }

    numeral_setters!(numeral);
    stepper_methods!(stepper);
    control_methods!(control);
}

impl Widget for Number {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.control.paint_with_value(canvas, &self.numeral.with_unit(self.stepper.value));
    }

    row_widget!(control);
    stepper_widget!();
}
