//! Measures and draws a run of text in any kind of font.

mod breaks;
mod chain;
mod glyphs;
pub(crate) mod line;
pub(crate) mod marquee;
pub(crate) mod one_bit;
mod pen;
mod pixel;
pub(crate) mod smooth;
pub(crate) mod spaced;
mod unicode;
pub(crate) mod wrap;

use core::{fmt, ops::Range};

use embedded_graphics::{geometry::Point, pixelcolor::Rgb565};
use oleander_compositor::{Rect, Tile};

use self::{
    glyphs::{Glyph, Glyphs},
    pen::Pen,
};

/// Measuring stops here, far past any panel's edge.
const WIDEST: i32 = 1 << 20;

/// A font: one of [`fonts`](crate::fonts), any u8g2 font, or one that oleander-build baked.
///
/// A character that the font lacks is drawn as its plain stand-in, such as `'` for `’`; or in the
/// theme's text font; or else as a hollow box. [`Font::chain`] joins fonts of several scripts.
pub struct Font {
    glyphs: &'static dyn Glyphs,
    line_height: u8,
    baseline: u8,
    cap_height: u8,
    /// The furthest that any glyph reaches back from the pen.
    overhang: u8,
    /// No glyph advances further.
    widest: u8,
    /// Behind a pointer, so that the smallest fonts link no tables of accented letters.
    read: Read,
}

/// Gives the character to show for the one at a byte of a text, and the index of the next.
type Read = fn(&Fonts<'_>, &str, usize) -> (char, usize);

/// The usual way to read.
const WITH_ACCENTS: Read = pen::read_letter;

impl Font {
    /// The same font, without the tables that join accents to letters and find plainer characters.
    pub(crate) const fn lean(self) -> Self {
        Self { read: |_, text, index| unicode::decode(text.as_bytes(), index), ..self }
    }

    /// The distance between lines.
    pub const fn line_height(&self) -> u32 {
        self.line_height as u32
    }

    /// The height of capitals and digits.
    pub const fn cap_height(&self) -> u32 {
        self.cap_height as u32
    }

    /// The width of `text` on one line.
    pub fn width(&self, text: &str) -> u32 {
        self.advance(text) as u32
    }

    /// The font with none to fall back on.
    #[inline(always)]
    pub(crate) fn alone(&self) -> Fonts<'_> {
        Fonts { font: self, spare: self }
    }

    pub(crate) fn advance(&self, text: &str) -> i32 {
        self.fit(text, WIDEST).1
    }

    /// The longest start of `text` that is no wider than `room`, and its width.
    pub(crate) fn fit<'a>(&self, text: &'a str, room: i32) -> (&'a str, i32) {
        self.alone().fit(text, room)
    }

    /// Whether `text` is so short that it fits in `room` whatever this font's glyphs are.
    #[inline]
    pub(crate) fn surely_fits(&self, text: &str, room: i32) -> bool {
        text.len() < 256 && text.len() as i32 * i32::from(self.widest) <= room
    }

    pub(crate) fn has(&self, character: char) -> bool {
        self.glyphs.glyph(character).is_some()
    }

    /// What ends a text that is cut.
    fn ellipsis(&self) -> &'static str {
        if self.has('…') { "…" } else { ".." }
    }

    /// The top of the line that centres capitals in `area`, or as nearly as keeps accents and
    /// descenders inside an area that has room for them.
    pub(crate) fn centered_top(&self, area: &Rect) -> i32 {
        let (cap, height) = (i32::from(self.cap_height), area.height());
        let (centered, spare) =
            (((height + cap) >> 1) - self.baseline(), height - i32::from(self.line_height));
        area.top() + if spare < 0 { centered } else { centered.min(spare).max(0) }
    }

    pub(crate) fn baseline(&self) -> i32 {
        self.baseline.into()
    }

    /// Draws `text` with the top of its line at `pen`, and nothing above or below that line.
    #[inline]
    pub(crate) fn draw(&self, tile: &mut Tile<'_>, text: &str, pen: Point, color: Rgb565) {
        self.alone().draw(tile, text, pen, color);
    }
}

/// A font, and the one that supplies the characters that it lacks.
#[derive(Clone, Copy)]
pub(crate) struct Fonts<'a> {
    pub(crate) font: &'a Font,
    pub(crate) spare: &'a Font,
}

impl Fonts<'_> {
    pub(crate) fn advance(&self, text: &str) -> i32 {
        self.fit(text, WIDEST).1
    }

    #[inline]
    fn fit<'a>(&self, text: &'a str, room: i32) -> (&'a str, i32) {
        self.font.glyphs.fit(self, text, room)
    }

    #[inline]
    fn draw(&self, tile: &mut Tile<'_>, text: &str, pen: Point, color: Rgb565) {
        let (clip, bottom) = (tile.clip(), pen.y + i32::from(self.font.line_height));
        if pen.y < clip.bottom() && bottom > clip.top() {
            self.font.glyphs.draw(self, tile, text, pen, color);
        }
    }

    #[inline(always)]
    fn surely_fit(&self, text: &str, room: i32) -> bool {
        let widest = if self.spare.widest > self.font.widest { self.spare } else { self.font };
        widest.surely_fits(text, room)
    }

    #[inline(always)]
    fn read(&self, text: &str, index: usize) -> (char, usize) {
        (self.font.read)(self, text, index)
    }

    /// No glyph of either reaches further back from the pen.
    #[inline(always)]
    fn overhang(&self) -> i32 {
        (self.font.overhang | self.spare.overhang).into()
    }

    /// The smallest rectangle around the ink of the characters that hold any of `bytes`, which
    /// start at a character, in a line without kerning.
    fn ink(&self, text: &str, bytes: Range<usize>, start: Point) -> Rect {
        let mut index = bytes.start;
        let before = self.advance(text.get(..index).unwrap_or_default());
        let mut pen = Pen::new(self, Point::new(start.x + before, start.y), None);
        while index < bytes.end {
            let (character, next) = self.read(text, index);
            pen.put(character);
            index = next;
        }
        let [left, top, right, bottom] = pen.ink;
        Rect::new(left, top, right, bottom)
    }
}

/// Fonts are equal when they are the same `static`.
impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font").field("line_height", &self.line_height).finish_non_exhaustive()
    }
}
