//! Compiles a Slint file for a small OLED, from a build script.
//!
//! It scales a design of a fixed size to the panel, embeds glyphs and images at that scale, picks a
//! dark style, makes `"@oleander"` importable, and warns of what will not work on the device.
//!
//! ```no_run
//! oleander_slint_build::compile("ui/app.slint", 176, 176)?;
//! # Ok::<(), oleander_slint_build::Error>(())
//! ```
//!
//! The app then has its components from `slint::include_modules!()`.

mod build;
mod design;
mod error;
mod fit;
mod report;

pub use build::{Build, compile};
pub use error::Error;

/// For `oleander preview`. Nothing here is a promise.
#[doc(hidden)]
pub mod __private {
    pub use crate::{
        design::{Colors, DARK_STYLE, Design, Sources},
        fit::Fit,
        report::{Finding, Level, Place},
    };
}
