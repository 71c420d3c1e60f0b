//! Anti-aliased glyphs, as oleander-build bakes them.

use embedded_graphics::{geometry::Point, pixelcolor::Rgb565};
use oleander_compositor::{Mask, Tile};

use super::{Font, Glyph, Glyphs};

/// The coverage's offset in three bytes, low first; then width, height, left, top and advance.
type Entry = [u8; 8];

/// The first character of a run of neighbours, how many there are, and the first one's entry.
type Run = (u32, u16, u16);

/// The tables of a baked font.
#[derive(Debug)]
pub struct Face {
    line_height: u8,
    baseline: u8,
    cap_height: u8,
    runs: &'static [Run],
    entries: &'static [Entry],
    coverage: &'static [u8],
}

impl Face {
    /// `runs` is sorted, and `coverage` holds a [`Mask`] for each entry.
    pub const fn new(
        line_height: u8,
        baseline: u8,
        cap_height: u8,
        runs: &'static [Run],
        entries: &'static [Entry],
        coverage: &'static [u8],
    ) -> Self {
        Self { line_height, baseline, cap_height, runs, entries, coverage }
    }

    pub(crate) const fn font(&'static self) -> Font {
        let Self { line_height, baseline, cap_height, .. } = *self;
        Font { glyphs: self, line_height, baseline, cap_height }
    }

    #[inline]
    fn entry(&self, character: char) -> Option<&Entry> {
        let code = u32::from(character);
        let within = |&(first, count, index): &Run| {
            let offset = code.wrapping_sub(first);
            (offset < count.into()).then(|| usize::from(index) + offset as usize)
        };
        // The first run is ASCII in most fonts, and most text is too.
        let index = within(self.runs.first()?).or_else(|| {
            let after = self.runs.partition_point(|run| run.0 <= code);
            within(self.runs.get(after.wrapping_sub(1))?)
        })?;
        self.entries.get(index)
    }
}

impl Glyphs for Face {
    fn glyph(&self, character: char) -> Option<Glyph> {
        let &[.., width, height, left, top, advance] = self.entry(character)?;
        Some(Glyph { left: left as i8, top: top as i8, width, height, advance })
    }

    fn draw(&self, tile: &mut Tile<'_>, character: char, pen: Point, color: Rgb565) {
        if let Some(&[low, middle, high, width, height, left, top, _]) = self.entry(character) {
            let offset = u32::from_le_bytes([low, middle, high, 0]) as usize;
            let mask = Mask::new(self.coverage.get(offset..).unwrap_or_default(), width, height);
            tile.mask(mask, pen + Point::new((left as i8).into(), (top as i8).into()), color);
        }
    }
}
