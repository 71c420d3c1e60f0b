//! One line of text placed in an area: its alignment, its ellipsis and its damage.

use embedded_graphics::geometry::Point;
use oleander_compositor::Rect;

use crate::{Align, Canvas, Changes, Color, Font, Theme};

/// Glyphs may overhang their advance, so text reaches this far past the sides of its area.
pub(crate) const OVERHANG: i32 = 2;

/// How a line of text looks. It starts in the theme's text font, on the left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextStyle {
    font: Option<&'static Font>,
    pub(crate) color: Color,
    pub(crate) align: Align,
}

impl TextStyle {
    /// Text in this colour.
    pub const fn new(color: Color) -> Self {
        Self { font: None, color, align: Align::Start }
    }

    /// Sets the font.
    #[must_use]
    pub const fn font(mut self, font: &'static Font) -> Self {
        self.font = Some(font);
        self
    }

    /// Sets where the text lies across its area.
    #[must_use]
    pub const fn align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    pub(crate) fn font_in(&self, theme: &Theme) -> &'static Font {
        self.font.unwrap_or(theme.text_font())
    }
}

/// As much of a text as fits its area.
struct Line<'a> {
    shown: &'a str,
    /// Drawn after `shown` if that is not all of the text.
    ellipsis: &'static str,
    start: Point,
    end: i32,
}

impl<'a> Line<'a> {
    fn new(text: &'a str, area: &Rect, font: &Font, align: Align) -> Self {
        let (mut shown, mut width) = font.fit(text, area.width());
        let (mut ellipsis, mut spare) = ("", area.width() - width);
        if shown.len() < text.len() {
            ellipsis = if font.has('…') { "…" } else { ".." };
            let room = area.width() - font.advance(ellipsis);
            shown = font.fit(text, room).0.trim_ascii_end();
            width = font.advance(shown);
            spare = room - width;
        }
        let start = Point::new(area.left() + align.offset(spare), font.centered_top(area));
        Self { shown, ellipsis, start, end: start.x + width }
    }
}

impl Canvas<'_> {
    pub(crate) fn line_of_text(&mut self, area: Rect, text: &str, style: &TextStyle) {
        let (font, color) = (style.font_in(self.theme), self.theme.color(style.color));
        let (top, clip) = (font.centered_top(&area), self.tile.clip());
        if top >= clip.bottom() || top + font.line_height() as i32 <= clip.top() || text.is_empty()
        {
            return;
        }
        if let Some(mut tile) = self.tile.clipped(area.inset(-OVERHANG, 0)) {
            if style.align == Align::Start && font.surely_fits(text, area.width()) {
                return font.draw(&mut tile, text, Point::new(area.left(), top), color);
            }
            let line = Line::new(text, &area, font, style.align);
            font.draw(&mut tile, line.shown, line.start, color);
            if !line.ellipsis.is_empty() {
                font.draw(&mut tile, line.ellipsis, Point::new(line.end, top), color);
            }
        }
    }
}

impl Changes<'_> {
    /// A line drawn with [`Canvas::text`] changed from `old` to `new`: marks the glyphs that differ.
    pub fn text(&mut self, area: impl Into<Rect>, old: &str, new: &str, style: TextStyle) {
        self.line_of_text(area.into(), [old, new], &style);
    }

    fn line_of_text(&mut self, area: Rect, texts: [&str; 2], style: &TextStyle) {
        let font = style.font_in(self.theme);
        let old = Line::new(texts[0], &area, font, style.align);
        let new = Line::new(texts[1], &area, font, style.align);
        if !old.ellipsis.is_empty() || !new.ellipsis.is_empty() {
            return self.area(area.inset(-OVERHANG, 0));
        }
        let (a, b) = (old.shown.as_bytes(), new.shown.as_bytes());
        let (mut before, mut after) = (0, 0);
        if old.start == new.start {
            before = a.iter().zip(b).take_while(|(a, b)| a == b).count();
        }
        if old.end == new.end {
            let pairs = a.iter().skip(before).rev().zip(b.iter().skip(before).rev());
            after = pairs.take_while(|(a, b)| a == b).count();
        }
        for Line { shown, start, .. } in [old, new] {
            let first = shown.floor_char_boundary(before);
            let last = shown.ceil_char_boundary(shown.len() - after);
            if let (Some(same), Some(changed)) = (shown.get(..first), shown.get(first..last)) {
                self.area(font.ink(changed, start + Point::new(font.advance(same), 0)));
            }
        }
    }
}
