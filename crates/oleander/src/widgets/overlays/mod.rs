//! Widgets that lie over a page. Each is the last field of a `stack`, and takes no room until shown.

mod card;
pub(crate) mod dialog;
pub(crate) mod toast;
