//! What will not work on the device, in words.

use std::{fmt, path::PathBuf};

/// A place in a source file.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub(crate) file: PathBuf,
    pub(crate) line: usize,
    pub(crate) column: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file.display(), self.line, self.column)
    }
}

/// How bad a finding is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// The firmware cannot be built.
    Error,
    /// It can, but will not look or work as designed.
    Warning,
}

/// Something that will not work, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Finding {
    /// Where it is.
    pub place: Place,
    /// How bad it is.
    pub level: Level,
    /// What it is.
    pub message: String,
}

impl Finding {
    /// A warning.
    pub fn warning(place: &Place, message: impl Into<String>) -> Self {
        Self { place: place.clone(), level: Level::Warning, message: message.into() }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let level = if self.level == Level::Error { "error" } else { "warning" };
        write!(f, "{}: {level}: {}", self.place, self.message)
    }
}
