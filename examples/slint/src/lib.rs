//! The component library's two demos, a list in plain Slint, and a form of standard widgets.

slint::include_modules!();

#[cfg(doctest)]
#[doc = include_str!("../../../docs/slint.md")]
mod manual {}
