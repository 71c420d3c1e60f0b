//! Measures and draws a run of text in any kind of font.

pub(crate) mod line;
mod pixel;
pub(crate) mod smooth;
pub(crate) mod wrap;

use core::fmt;

use embedded_graphics::{geometry::Point, pixelcolor::Rgb565};
use oleander_compositor::{Rect, Tile};

/// Measuring stops here, far past any panel's edge.
const WIDEST: i32 = 1 << 20;

/// A glyph's place, from the pen and the top of the line.
#[derive(Clone, Copy)]
struct Glyph {
    left: i8,
    top: i8,
    width: u8,
    height: u8,
    advance: u8,
}

impl Glyph {
    fn ink(self, pen: Point) -> Rect {
        let (x, y) = (pen.x + i32::from(self.left), pen.y + i32::from(self.top));
        Rect::at(x, y, self.width.into(), self.height.into())
    }
}

/// A source of glyphs. It sits behind a pointer so that a kind of font that is not used is not linked.
trait Glyphs: Sync {
    fn glyph(&self, character: char) -> Option<Glyph>;

    /// Draws a glyph that exists, with the top of the line at the pen.
    fn draw(&self, tile: &mut Tile<'_>, character: char, pen: Point, color: Rgb565);
}

/// A font: one of [`fonts`](crate::fonts), any u8g2 font, or one that oleander-build baked.
///
/// A character that the font lacks is drawn as a hollow box.
pub struct Font {
    glyphs: &'static dyn Glyphs,
    line_height: u8,
    baseline: u8,
    cap_height: u8,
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
        let mut width = 0;
        for (index, character) in text.char_indices() {
            let wider = width + i32::from(self.glyph(character).advance);
            if wider > room {
                return (text.get(..index).unwrap_or_default(), width);
            }
            width = wider;
        }
        (text, width)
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
    pub(crate) fn draw(&self, tile: &mut Tile<'_>, text: &str, mut pen: Point, color: Rgb565) {
        let line = i32::from(self.line_height);
        let clip = tile.clip();
        let Some(mut tile) =
            tile.clipped(Rect::new(clip.left(), pen.y, clip.right(), pen.y + line))
        else {
            return;
        };
        let clip = tile.clip();
        for character in text.chars() {
            // No glyph reaches back from the pen by more than the height of its line.
            if pen.x - line >= clip.right() {
                return;
            }
            let found = self.glyphs.glyph(character);
            let glyph = found.unwrap_or_else(|| self.placeholder());
            let (left, top) = (pen.x + i32::from(glyph.left), pen.y + i32::from(glyph.top));
            if left < clip.right()
                && left + i32::from(glyph.width) > clip.left()
                && top < clip.bottom()
                && top + i32::from(glyph.height) > clip.top()
            {
                match found {
                    Some(_) => self.glyphs.draw(&mut tile, character, pen, color),
                    None => draw_box(&mut tile, glyph.ink(pen), color),
                }
            }
            pen.x += i32::from(glyph.advance);
        }
    }

    /// The smallest rectangle around all that [`draw`](Self::draw) would touch.
    pub(crate) fn ink(&self, text: &str, mut pen: Point) -> Rect {
        let (mut left, mut top, mut right, mut bottom) = (i32::MAX, i32::MAX, i32::MIN, i32::MIN);
        for character in self.fit(text, WIDEST).0.chars() {
            let glyph = self.glyph(character);
            let ink = glyph.ink(pen);
            if !ink.is_empty() {
                (left, top) = (left.min(ink.left()), top.min(ink.top()));
                (right, bottom) = (right.max(ink.right()), bottom.max(ink.bottom()));
            }
            pen.x += i32::from(glyph.advance);
        }
        Rect::new(left, top, right, bottom)
    }

    #[inline]
    fn glyph(&self, character: char) -> Glyph {
        self.glyphs.glyph(character).unwrap_or_else(|| self.placeholder())
    }

    fn placeholder(&self) -> Glyph {
        let width = (self.cap_height / 2 + 1).max(3);
        let top = self.baseline.wrapping_sub(self.cap_height) as i8;
        Glyph { left: 1, top, width, height: self.cap_height, advance: width + 2 }
    }
}

/// Four fills, so that text does not bring in the code for round corners.
#[cold]
fn draw_box(tile: &mut Tile<'_>, area: Rect, color: Rgb565) {
    let (left, top, width, height) = (area.left(), area.top(), area.width(), area.height());
    for far in 0..2 {
        tile.fill(Rect::at(left, top + far * (height - 1), width, 1), color);
        tile.fill(Rect::at(left + far * (width - 1), top, 1, height), color);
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
