//! The builder that a build script calls: named files in, one Rust source file out.

use std::path::{Path, PathBuf};

use crate::{Error, Theme, code, file};

/// The file in `OUT_DIR` that `oleander::include_assets!` includes.
const OUTPUT: &str = "oleander_assets.rs";

/// The themes, fonts, images and languages of an app, for its `build.rs`.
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
    #[cfg(feature = "translations")]
    localization: crate::localization::Localization,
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

    /// Adds a TrueType, OpenType or BDF font, as `pub static NAME: oleander::Font`.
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
        self,
        name: &str,
        path: impl AsRef<Path>,
        size: u32,
        chars: impl AsRef<str>,
    ) -> Self {
        self.typeface(name, crate::Typeface::new(path, size), chars)
    }

    /// As [`font`](Self::font), with a weight, kerning or other fonts to fall back on.
    #[cfg(feature = "fonts")]
    pub fn typeface(
        mut self,
        name: &str,
        typeface: crate::Typeface,
        chars: impl AsRef<str>,
    ) -> Self {
        self.files.extend(typeface.paths());
        #[cfg(feature = "translations")]
        self.localization.other_chars.push_str(chars.as_ref());
        let code = crate::font::bake(&typeface, chars.as_ref()).map(|face| face.to_rust(name));
        self.add(name, typeface.path(), code)
    }

    /// Adds a gettext `.po` file, as `pub static NAME: oleander::Language`.
    ///
    /// ```no_run
    /// use oleander_build::{Assets, Typeface, chars};
    ///
    /// let fonts = Typeface::new("assets/Inter.otf", 14).or(Typeface::new("assets/NotoSansSC.otf", 14));
    /// Assets::new()
    ///     .language("GERMAN", "po/de.po")
    ///     .language("CHINESE", "po/zh.po")
    ///     .language_font("TEXT", fonts, chars::DIGITS)
    ///     .write();
    /// ```
    #[cfg(feature = "translations")]
    pub fn language(mut self, name: &str, path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        self.files.push(path.to_owned());
        let catalog = crate::language::Catalog::load(path);
        let added =
            catalog.map(|catalog| self.localization.languages.push((name.to_owned(), catalog)));
        self.add(name, path, added.map(|()| String::new()))
    }

    /// Adds a font of the characters that every [`language`](Self::language) uses, in its source
    /// texts and in its translations, as `pub static NAME: oleander::Font`.
    ///
    /// It also holds a space, an ellipsis and `chars`, which are for numbers and other text that is
    /// made at run time. A character of a language that the typeface lacks is a warning.
    #[cfg(feature = "translations")]
    pub fn language_font(
        mut self,
        name: &str,
        typeface: crate::Typeface,
        chars: impl AsRef<str>,
    ) -> Self {
        self.files.extend(typeface.paths());
        self.localization.fonts.push((
            name.to_owned(),
            typeface.clone(),
            chars.as_ref().to_owned(),
        ));
        self.add(name, typeface.path(), Ok(String::new()))
    }

    /// Adds a picture or an animation, as `pub static NAME: oleander::Bitmap`. For the formats, see
    /// [`Bitmap::load`](crate::Bitmap::load).
    #[cfg(feature = "images")]
    pub fn image(self, name: &str, path: impl AsRef<Path>) -> Self {
        self.bitmap(name, path.as_ref(), crate::Bitmap::load(&path))
    }

    /// As [`image`](Self::image), at the largest size that fits `width` by `height` in the picture's
    /// own proportions.
    #[cfg(feature = "images")]
    pub fn resized_image(
        self,
        name: &str,
        path: impl AsRef<Path>,
        width: u32,
        height: u32,
    ) -> Self {
        self.bitmap(name, path.as_ref(), crate::Bitmap::load_resized(&path, width, height))
    }

    #[cfg(feature = "images")]
    fn bitmap(mut self, name: &str, path: &Path, bitmap: Result<crate::Bitmap, Error>) -> Self {
        self.files.push(path.to_owned());
        self.add(name, path, bitmap.map(|bitmap| bitmap.to_rust(name)))
    }

    /// The code that needs every asset to be known, and the warnings.
    fn finish(&self) -> Result<(String, Vec<Error>), Error> {
        #[cfg(feature = "translations")]
        return self.localization.bake();
        #[cfg(not(feature = "translations"))]
        Ok(Default::default())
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
        match self.finish() {
            Ok((code, warnings)) => {
                self.code += &code;
                for warning in warnings {
                    println!("cargo::warning={}", one_line(&warning.to_string()));
                }
            }
            Err(error) => self.errors.push(error),
        }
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
        match self.errors.first() {
            Some(error) => Err(error.clone()),
            None => self.finish().map(|(code, _)| self.code + &code),
        }
    }

    /// The warnings that [`write`](Self::write) would give: of missing glyphs, and of messages that
    /// are left out. A build script can stop on them.
    pub fn warnings(&self) -> Vec<Error> {
        self.finish().map(|(_, warnings)| warnings).unwrap_or_default()
    }
}

/// Cargo reads each line that a build script prints as an instruction.
fn one_line(text: &str) -> String {
    text.replace(['\n', '\r'], " ")
}
