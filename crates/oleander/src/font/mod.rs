//! Measures and draws a run of text in any kind of font.

mod glyphs;
pub(crate) mod line;
pub(crate) mod marquee;
mod pixel;
pub(crate) mod smooth;
pub(crate) mod wrap;

use core::fmt;

use embedded_graphics::{geometry::Point, pixelcolor::Rgb565};
use oleander_compositor::{Rect, Tile};

use self::glyphs::{Glyph, Glyphs};

/// Measuring stops here, far past any panel's edge.
const WIDEST: i32 = 1 << 20;

/// A font: one of [`fonts`](crate::fonts), any u8g2 font, or one that oleander-build baked.
///
/// A character that the font lacks is drawn as a hollow box.
pub struct Font {
    glyphs: &'static dyn Glyphs,
    line_height: u8,
    baseline: u8,
    cap_height: u8,
    /// The furthest that any glyph reaches back from the pen.
    overhang: u8,
    /// No glyph advances further.
    widest: u8,
}

impl Font {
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

    pub(crate) fn advance(&self, text: &str) -> i32 {
        self.fit(text, WIDEST).1
    }

    /// The longest start of `text` that is no wider than `room`, and its width.
    pub(crate) fn fit<'a>(&self, text: &'a str, room: i32) -> (&'a str, i32) {
        self.glyphs.fit(self, text, room)
    }

    /// Whether `text` is so short that it fits in `room` whatever its glyphs are.
    #[inline]
    pub(crate) fn surely_fits(&self, text: &str, room: i32) -> bool {
        text.len() < 256 && text.len() as i32 * i32::from(self.widest) <= room
    }

    pub(crate) fn has(&self, character: char) -> bool {
        self.glyphs.glyph(character).is_some()
    }

    /// The top of the line that centres capitals in `area`.
    pub(crate) fn centered_top(&self, area: &Rect) -> i32 {
        let cap = i32::from(self.cap_height);
        area.top() + ((area.height() - cap) >> 1) + cap - i32::from(self.baseline)
    }

    pub(crate) fn baseline(&self) -> i32 {
        self.baseline.into()
    }

    /// Draws `text` with the top of its line at `pen`, and nothing above or below that line.
    pub(crate) fn draw(&self, tile: &mut Tile<'_>, text: &str, pen: Point, color: Rgb565) {
        let clip = tile.clip();
        let line = Rect::new(clip.left(), pen.y, clip.right(), pen.y + i32::from(self.line_height));
        if let Some(mut tile) = tile.clipped(line) {
            self.glyphs.draw(self, &mut tile, text, pen, color);
        }
    }

    /// The smallest rectangle around all that [`draw`](Self::draw) would touch of a text that fits a line.
    pub(crate) fn ink(&self, text: &str, mut pen: Point) -> Rect {
        let (mut left, mut top, mut right, mut bottom) = (i32::MAX, i32::MAX, i32::MIN, i32::MIN);
        for character in text.chars() {
            let glyph = self.glyphs.glyph(character).unwrap_or_else(|| self.placeholder());
            let Point { x, y } = glyph.corner(pen);
            if glyph.width > 0 {
                (left, top) = (left.min(x), top.min(y));
                (right, bottom) = (
                    right.max(x + i32::from(glyph.width)),
                    bottom.max(y + i32::from(glyph.height)),
                );
            }
            pen.x += i32::from(glyph.advance);
        }
        Rect::new(left, top, right, bottom)
    }

    #[cold]
    fn placeholder(&self) -> Glyph {
        let width = (self.cap_height / 2 + 1).max(3);
        let top = self.baseline.wrapping_sub(self.cap_height) as i8;
        Glyph { handle: 0, left: 1, top, width, height: self.cap_height, advance: width + 2 }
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
