//! A row that only tells something.

use super::row::{Control, Emphasis};
use crate::{Align, Canvas, Color, Length, TextStyle, Theme, Widget, text::IntoText};

/// A row with a label and a value to read. The focus passes it by.
///
/// The value is a `&'static str`, or a [`Text`](crate::Text) if it is made at run time.
///
/// ```
/// use oleander::prelude::*;
///
/// let version = Detail::new("Version", "1.4.2");
/// let mut uptime: Detail<Text<12>> = Detail::new("Uptime", Text::new());
/// uptime.set(text!("{} h", 31));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Detail<T = &'static str> {
    control: Control,
    value: T,
}

impl<T: AsRef<str>> Detail<T> {
    /// A row with `label` on the left and `value` on the right.
    pub const fn new(label: &'static str, value: T) -> Self {
        Self { control: Control::new(label), value }
    }

    /// Changes the value.
    pub fn set(&mut self, value: impl IntoText<T>) {
        self.value = value.into_text();
    }

    /// A hidden row takes no room.
    pub const fn set_visible(&mut self, visible: bool) {
        self.control.set_visible(visible);
    }
}

fn paint(control: &Control, value: &str, canvas: &mut Canvas<'_>) {
    if let Some(row) = control.row(canvas) {
        let width = canvas.theme.text_font().advance(value);
        let slot = Emphasis::Plain.paint_row(canvas, row, control.label, width);
        canvas.text(slot, value, TextStyle::new(Color::Muted).align(Align::End));
    }
}

impl<T: AsRef<str> + 'static> Widget for Detail<T> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        paint(&self.control, self.value.as_ref(), canvas);
    }

    fn height(&self, theme: &Theme, _: u32) -> Length {
        self.control.length(theme.row())
    }
}
