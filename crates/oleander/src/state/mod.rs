//! The app's own types as the values of widgets, and as whole menus.

pub(crate) mod calendar;
pub(crate) mod limits;
pub(crate) mod options;
pub(crate) mod quantity;
#[cfg(feature = "serde")]
mod serde;
pub(crate) mod setting;
