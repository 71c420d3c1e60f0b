//! The colours that a panel can tell apart.

/// The colours that a panel can tell apart. Pixels that it cannot are not sent again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Palette {
    /// All of RGB565.
    #[default]
    Rgb565,
    /// The top three bits of red and green and the top two of blue.
    Rgb332,
    /// Lit from half luminance up, otherwise dark.
    Monochrome,
}

impl Palette {
    /// The RGB565 value that stands for every colour that the panel shows as it shows `pixel`.
    #[inline]
    pub const fn reduce(self, pixel: u16) -> u16 {
        match self {
            Self::Rgb565 => pixel,
            Self::Rgb332 => pixel & 0xE718,
            Self::Monochrome => {
                // Rec. 601 weights, scaled so that white is 1,001.
                let luminance = (pixel >> 11) * 10 + (pixel >> 5 & 0x3F) * 9 + (pixel & 0x1F) * 4;
                if luminance >= 500 { 0xFFFF } else { 0 }
            }
        }
    }
}
