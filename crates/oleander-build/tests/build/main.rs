//! Tests of the build-time converters, through their public API.

mod files;
mod fonts;
mod images;
mod slint_themes;
mod stock_fonts;
mod themes;

use std::path::PathBuf;

/// A folder that is removed when the test ends.
struct Scratch(tempfile::TempDir);

impl Scratch {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn file(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.0.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, content).unwrap();
        path
    }
}

#[track_caller]
fn assert_says(error: &oleander_build::Error, words: &str) {
    assert!(error.cause().contains(words), "`{error}` lacks `{words}`");
}
