//! The description of a font to bake.

use std::path::{Path, PathBuf};

/// A font file at one size, how to draw it, and the files to fall back on.
///
/// ```no_run
/// use oleander_build::{Assets, Typeface, chars};
///
/// let latin = Typeface::new("assets/Montserrat.ttf", 14).weight(600).kerned();
/// let both = latin.or(Typeface::new("assets/NotoSansSC.otf", 14));
/// Assets::new().typeface("TEXT", both, [chars::ASCII, "设置"].concat()).write();
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Typeface {
    /// Never empty.
    pub(super) chain: Vec<Style>,
}

/// One file of a typeface.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Style {
    pub(super) path: PathBuf,
    pub(super) size: u32,
    pub(super) weight: Option<u16>,
    pub(super) is_kerned: bool,
    pub(super) is_monochrome: bool,
}

impl Typeface {
    /// A TrueType, OpenType or BDF file at `size` pixels per em, from 4 to 128.
    ///
    /// A font of bitmaps is baked at its own size, or at a whole multiple of it.
    pub fn new(path: impl AsRef<Path>, size: u32) -> Self {
        let path = path.as_ref().to_owned();
        Self {
            chain: vec![Style { path, size, weight: None, is_kerned: false, is_monochrome: false }],
        }
    }

    /// Chooses the weight of a variable font: 400 is regular, and 700 is bold.
    pub fn weight(self, weight: u16) -> Self {
        self.with(|style| style.weight = Some(weight))
    }

    /// Keeps the font's kerning, to the nearest pixel. Digits are never kerned.
    pub fn kerned(self) -> Self {
        self.with(|style| style.is_kerned = true)
    }

    /// Draws it without anti-aliasing, for a monochrome panel, and stores one bit a pixel.
    pub fn monochrome(self) -> Self {
        self.with(|style| style.is_monochrome = true)
    }

    /// Takes the characters that this lacks from `fallback`, on the same baseline.
    ///
    /// What is set after this call applies to both.
    pub fn or(mut self, fallback: Self) -> Self {
        self.chain.extend(fallback.chain);
        self
    }

    fn with(mut self, set: impl FnMut(&mut Style)) -> Self {
        self.chain.iter_mut().for_each(set);
        self
    }

    /// The file that errors of the whole typeface name.
    pub(crate) fn path(&self) -> &Path {
        &self.chain[0].path
    }

    pub(crate) fn paths(&self) -> impl Iterator<Item = PathBuf> {
        self.chain.iter().map(|style| style.path.clone())
    }
}
