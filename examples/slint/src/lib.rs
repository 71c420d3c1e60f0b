//! The component library's two demos, a list in plain Slint, and a form of standard widgets.

slint::include_modules!();
