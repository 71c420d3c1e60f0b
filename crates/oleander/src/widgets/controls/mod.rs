//! Widgets that the user works, most of them in the shape of a menu row.

pub(crate) mod button;
pub(crate) mod choice;
pub(crate) mod detail;
pub(crate) mod number;
pub(crate) mod row;
pub(crate) mod slider;
mod stepper;
pub(crate) mod switches;
pub(crate) mod text_entry;
