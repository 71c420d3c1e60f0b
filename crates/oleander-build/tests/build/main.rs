//! Tests of the build-time converters, through their public API.

mod bdf;
mod files;
mod fonts;
mod formats;
mod images;
mod sfnt;
mod slint_themes;
mod stock_fonts;
mod themes;
mod translations;
mod typefaces;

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

/// `text` as editors and other systems save it.
fn as_saved(text: &str) -> [Vec<u8>; 6] {
    let utf16 = |unit: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect()
    };
    [
        format!("\u{feff}{text}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        format!("\n{}", text.replace('\n', " \t\n")).into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ]
}

/// Damages `file` in many seeded ways, none of which may make `read` panic. Both kinds of answer
/// must come, or the damage does not reach the parser.
#[track_caller]
fn fuzz(file: &[u8], rounds: usize, read: impl Fn(&std::path::Path) -> bool) {
    let (scratch, mut rng, mut accepted) = (Scratch::new(), fastrand::Rng::with_seed(15), 0);
    let scraps = [
        "\n",
        " ",
        "\"",
        "\\",
        "-",
        "0",
        "9",
        "99999999999",
        "-128",
        "255",
        "é",
        "#",
        "[",
        "/*",
        "{",
        "}",
    ];
    for _ in 0..rounds {
        let mut damaged = file.to_vec();
        for _ in 0..rng.u8(1..4) {
            let start = rng.usize(..damaged.len().max(1));
            let end = (start + [0, 1, 1, 12][rng.usize(..4)]).min(damaged.len());
            let from = rng.usize(..file.len());
            let scrap = match rng.u8(..4) {
                0 => vec![rng.u8(..); end - start],
                1 => file[from..].iter().take(rng.usize(..24)).copied().collect(),
                _ => scraps[rng.usize(..scraps.len())].into(),
            };
            damaged.splice(start..end, scrap);
        }
        let path = scratch.file("damaged", damaged);
        accepted += usize::from(read(&path));
        // Some file systems flush a file that is written over.
        std::fs::remove_file(path).unwrap();
    }
    assert!((1..rounds).contains(&accepted), "{accepted} of {rounds} were accepted");
}
