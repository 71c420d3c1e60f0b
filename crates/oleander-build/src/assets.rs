//! The builder that a build script calls: named files in, one Rust source file out.

use std::path::{Path, PathBuf};

use crate::{Error, Theme, code, file};

/// The file in `OUT_DIR` that `oleander::include_assets!` includes.
const OUTPUT: &str = "oleander_assets.rs";

/// The themes, fonts and images of an app, for its `build.rs`.
///
/// Each asset has a name in capitals, such as `LOGO_2`, which becomes the name of its constant.
/// Paths are relative to the app's `Cargo.toml`. Cargo converts the files again when one changes.
#[derive(Debug, Default)]
#[must_use = "nothing is written until `write` is called"]
pub struct Assets {
    names: Vec<String>,
    code: String,
    files: Vec<PathBuf>,
    errors: Vec<Error>,
}

impl Assets {
    /// An empty set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a theme file, as `pub const NAME: oleander::Theme`.
    pub fn theme(mut self, name: &str, path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        let code = Theme::load(path).map(|theme| {
            self.files.extend_from_slice(theme.files());
            theme.to_rust(name, &format!("The theme {}.", code::doc_span(theme.name())))
        });
        self.add(name, path, code)
    }

    /// Adds every stock theme under its name in capitals. `oleander::themes` is made this way.
    pub fn stock_themes(self) -> Self {
        Theme::stock_summaries().fold(self, |assets, (stock, summary)| {
            let name = stock.to_uppercase();
            let code = Theme::load(stock).map(|theme| theme.to_rust(&name, summary));
            assets.add(&name, Path::new(stock), code)
        })
    }

    /// Adds a TrueType or OpenType font, as `pub static NAME: oleander::Font`.
    ///
    /// `size` is in pixels per em, from 4 to 128. Only the characters in `chars` are baked, at most
    /// 8,192 of them; their order, repeats and line breaks do not matter, and
    /// [`chars`](crate::chars) has the usual sets. A character that the font lacks is an error.
    ///
    /// ```no_run
    /// use oleander_build::{Assets, chars};
    ///
    /// Assets::new()
    ///     .font("BODY", "assets/Body.ttf", 13, [chars::ASCII, "°äöüß"].concat())
    ///     .font("CLOCK", "assets/Body.ttf", 40, "0123456789:")
    ///     .write();
    /// ```
    #[cfg(feature = "fonts")]
    pub fn font(
        mut self,
        name: &str,
        path: impl AsRef<Path>,
        size: u32,
        chars: impl AsRef<str>,
    ) -> Self {
        let path = path.as_ref();
        self.files.push(path.to_owned());
        let code = crate::font::bake(path, size, chars.as_ref()).map(|face| face.to_rust(name));
        self.add(name, path, code)
    }

    /// Adds a BMP or PNG picture, as `pub static NAME: oleander::Bitmap`.
    #[cfg(feature = "images")]
    pub fn image(mut self, name: &str, path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        self.files.push(path.to_owned());
        self.add(name, path, crate::Bitmap::load(path).map(|bitmap| bitmap.to_rust(name)))
    }

    fn add(mut self, name: &str, path: &Path, code: Result<String, Error>) -> Self {
        let mut refuse =
            |why| self.errors.push(Error::new(path, format!("the name {name:?} {why}")));
        if !code::is_constant_name(name) {
            refuse("must be a capital letter followed by capitals, digits or _, such as LOGO_2");
        } else if self.names.iter().any(|taken| taken == name) {
            refuse("is given to two assets");
        }
        self.names.push(name.to_owned());
        match code {
            Ok(code) => self.code += &code,
            Err(error) => self.errors.push(error),
        }
        self
    }

    /// Writes the assets for `oleander::include_assets!`, and tells Cargo which files to watch.
    ///
    /// Each faulty asset is reported to Cargo, which prints it as an error and stops the build.
    pub fn write(mut self) {
        for path in &self.files {
            println!("cargo::rerun-if-changed={}", one_line(&path.to_string_lossy()));
        }
        // With no file named, Cargo would watch the whole package.
        println!("cargo::rerun-if-changed=build.rs");
        if self.errors.is_empty() {
            let written = match std::env::var_os("OUT_DIR") {
                Some(folder) => {
                    file::write_atomic(Path::new(&folder).join(OUTPUT), self.code.as_bytes())
                }
                None => Err(Error::new(
                    OUTPUT.as_ref(),
                    "OUT_DIR is not set; call `write` from build.rs",
                )),
            };
            self.errors.extend(written.err());
        }
        for error in &self.errors {
            println!("cargo::error={}", one_line(&error.to_string()));
        }
    }

    /// The Rust source that [`write`](Self::write) would write, or the first fault.
    pub fn into_rust(self) -> Result<String, Error> {
        self.errors.into_iter().next().map_or(Ok(self.code), Err)
    }
}

/// Cargo reads each line that a build script prints as an instruction.
fn one_line(text: &str) -> String {
    text.replace(['\n', '\r'], " ")
}
