//! One-bit glyphs from any u8g2 font.

use embedded_graphics::{geometry::Point, pixelcolor::Rgb565};
use oleander_compositor::{Rect, Tile};
use u8g2_fonts::{
    FontRenderer,
    types::{FontColor, VerticalPosition},
};

use super::{Font, Glyph, Glyphs};

struct U8g2 {
    renderer: FontRenderer,
    baseline: u8,
}

impl U8g2 {
    const fn new<F: u8g2_fonts::Font>() -> Self {
        let renderer = FontRenderer::new::<F>();
        let top = renderer.get_font_bounding_box(VerticalPosition::Baseline).top_left.y;
        Self { renderer, baseline: if top < 0 { -top as u8 } else { 0 } }
    }

    fn on_baseline(&self, pen: Point) -> Point {
        pen + Point::new(0, self.baseline.into())
    }
}

impl Font {
    /// Any u8g2 font. Some are GPL or not for commercial use: read the font's licence.
    ///
    /// ```
    /// use oleander::{Font, fonts::u8g2};
    ///
    /// static TERMINAL: Font = Font::u8g2::<u8g2::u8g2_font_6x10_tf>();
    /// assert_eq!(TERMINAL.width("OLED"), 24);
    /// ```
    pub const fn u8g2<F: u8g2_fonts::Font>() -> Self {
        let font = const { &U8g2::new::<F>() };
        let bounds = font.renderer.get_font_bounding_box(VerticalPosition::Baseline);
        // Fonts of digits or icons state no ascent.
        let ascent = font.renderer.get_ascent();
        Self {
            glyphs: font,
            line_height: bounds.size.height as u8,
            baseline: font.baseline,
            overhang: if bounds.top_left.x < 0 { -bounds.top_left.x as u8 } else { 0 },
            // The format does not state it.
            widest: u8::MAX,
            cap_height: if ascent > 0 { ascent as u8 } else { font.baseline },
        }
    }
}

impl Glyphs for U8g2 {
    fn glyph(&self, character: char) -> Option<Glyph> {
        // The renderer would take a line feed as a move to the next line.
        if character == '\n' {
            return None;
        }
        let pen = self.on_baseline(Point::zero());
        let measured = self
            .renderer
            .get_rendered_dimensions(character, pen, VerticalPosition::Baseline)
            .ok()?;
        let ink = measured.bounding_box.unwrap_or_default();
        Some(Glyph {
            handle: character.into(),
            left: ink.top_left.x as i8,
            top: ink.top_left.y as i8,
            width: ink.size.width as u8,
            height: ink.size.height as u8,
            advance: measured.advance.x.max(0) as u8,
        })
    }

    fn draw_glyph(&self, tile: &mut Tile<'_>, glyph: &Glyph, pen: Point, color: Rgb565) {
        // The renderer does not clip, so it is spared the glyphs outside the tile.
        let Point { x, y } = glyph.corner(pen);
        let shows =
            Rect::at(x, y, glyph.width.into(), glyph.height.into()).intersects(&tile.clip());
        let Some(character) = char::from_u32(glyph.handle).filter(|_| shows) else { return };
        let (pen, color) = (self.on_baseline(pen), FontColor::Transparent(color));
        // The glyph exists and a tile cannot fail, so there is no error to report.
        let _ = self.renderer.render(character, pen, VerticalPosition::Baseline, color, tile);
    }
}
