//! Walks a text's glyphs, whatever kind of font they come from.

use embedded_graphics::{geometry::Point, pixelcolor::Rgb565};
use oleander_compositor::{Rect, Tile};

use super::Font;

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
/// linked. Each kind has its own copy of the loops, with its look-up inside them.
pub(super) trait Glyphs: Sync {
    fn glyph(&self, character: char) -> Option<Glyph>;

    /// Draws one of its glyphs, with the top of the line at the pen.
    fn draw_glyph(&self, tile: &mut Tile<'_>, glyph: &Glyph, pen: Point, color: Rgb565);

    fn fit<'a>(&self, font: &Font, text: &'a str, room: i32) -> (&'a str, i32) {
        let (mut width, mut rest) = (0, text.chars());
        loop {
            let unmeasured = rest.as_str().len();
            let Some(character) = rest.next() else { return (text, width) };
            let glyph = self.glyph(character).unwrap_or_else(|| font.placeholder());
            if width + i32::from(glyph.advance) > room {
                return (text.get(..text.len() - unmeasured).unwrap_or_default(), width);
            }
            width += i32::from(glyph.advance);
        }
    }

    fn draw(&self, font: &Font, tile: &mut Tile<'_>, text: &str, mut pen: Point, color: Rgb565) {
        let (left, last_pen) = (tile.clip().left(), tile.clip().right() + i32::from(font.overhang));
        for character in text.chars() {
            if pen.x >= last_pen {
                return;
            }
            pen.x += i32::from(match self.glyph(character) {
                Some(glyph) => {
                    if glyph.corner(pen).x + i32::from(glyph.width) > left {
                        self.draw_glyph(tile, &glyph, pen, color);
                    }
                    glyph.advance
                }
                None => draw_placeholder(font, tile, pen, color),
            });
        }
    }
}

/// Returns its advance.
#[cold]
fn draw_placeholder(font: &Font, tile: &mut Tile<'_>, pen: Point, color: Rgb565) -> u8 {
    let glyph = font.placeholder();
    let (Point { x, y }, width, height) =
        (glyph.corner(pen), glyph.width.into(), glyph.height.into());
    for far in 0..2 {
        tile.fill(Rect::at(x, y + far * (height - 1), width, 1), color);
        tile.fill(Rect::at(x + far * (width - 1), y, 1, height), color);
    }
    glyph.advance
}
