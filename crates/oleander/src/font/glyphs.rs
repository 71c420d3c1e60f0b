//! Walks a text's glyphs, whatever kind of font they come from.

use embedded_graphics::{geometry::Point, pixelcolor::Rgb565};
use oleander_compositor::Tile;

use super::{Fonts, pen::Pen};

/// A glyph's place, from the pen and the top of the line.
#[derive(Clone, Copy)]
pub(super) struct Glyph {
    /// What its font needs to draw it.
    pub(super) handle: u32,
    pub(super) left: i8,
    pub(super) top: i8,
    pub(super) width: u8,
    pub(super) height: u8,
    pub(super) advance: u8,
}

impl Glyph {
    #[inline(always)]
    pub(super) fn corner(&self, pen: Point) -> Point {
        Point::new(pen.x + i32::from(self.left), pen.y + i32::from(self.top))
    }
}

/// A source of glyphs. It sits behind a pointer so that a kind of font that is not used is not
/// linked. Each kind has its own copy of the loops, with its look-up of ASCII inside them; every
/// other character goes to a [`Pen`].
pub(super) trait Glyphs: Sync {
    /// A glyph, whose ink lies between the top and the bottom of the font's line.
    fn glyph(&self, character: char) -> Option<Glyph>;

    /// Draws one of its glyphs, with the top of the line at the pen.
    fn draw_glyph(&self, tile: &mut Tile<'_>, glyph: &Glyph, pen: Point, color: Rgb565);

    /// What is added to the advance between two characters; `None` in a font whose glyphs always
    /// stand one advance apart.
    fn kerning(&self, pair: [char; 2]) -> Option<i8> {
        let _ = pair;
        None
    }

    fn fit<'a>(&self, fonts: &Fonts<'_>, text: &'a str, room: i32) -> (&'a str, i32) {
        let (mut width, mut at) = (0, 0);
        while at < text.len() {
            let (next, wider) = match plain_ascii(text, at).and_then(|ascii| self.glyph(ascii)) {
                Some(glyph) => (at + 1, width + i32::from(glyph.advance)),
                None => Pen::pass(fonts, text, at, Point::new(width, 0), None),
            };
            if wider > room {
                return (text.get(..at).unwrap_or_default(), width);
            }
            (width, at) = (wider, next);
        }
        (text, width)
    }

    fn draw(
        &self,
        fonts: &Fonts<'_>,
        tile: &mut Tile<'_>,
        text: &str,
        mut pen: Point,
        color: Rgb565,
    ) {
        let (left, last_pen) = (tile.clip().left(), tile.clip().right() + fonts.overhang());
        let mut at = 0;
        while at < text.len() && pen.x < last_pen {
            if let Some(glyph) = plain_ascii(text, at).and_then(|ascii| self.glyph(ascii)) {
                if glyph.corner(pen).x + i32::from(glyph.width) > left {
                    self.draw_glyph(tile, &glyph, pen, color);
                }
                (pen.x, at) = (pen.x + i32::from(glyph.advance), at + 1);
            } else {
                (at, pen.x) = Pen::pass(fonts, text, at, pen, Some((tile, color)));
            }
        }
    }
}

/// The character at `at`, if it is ASCII and so is the next, which might else be its accent.
#[inline(always)]
pub(super) fn plain_ascii(text: &str, at: usize) -> Option<char> {
    let bytes = text.as_bytes();
    let byte = *bytes.get(at)?;
    (byte.is_ascii() && bytes.get(at + 1).is_none_or(u8::is_ascii)).then_some(char::from(byte))
}
