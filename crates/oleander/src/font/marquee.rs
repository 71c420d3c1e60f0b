//! Rolls a text that does not fit, over and over.

use embedded_graphics::geometry::Point;
use oleander_compositor::Rect;

use crate::{Canvas, Context, Font, Millis, TextStyle, Theme};

/// It rests this long at the start of each round.
const REST: Millis = Millis(1200);
const PER_PIXEL: Millis = Millis(32);

/// Where it is in its round; `None` until the first frame of a text that does not fit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Marquee(Option<u32>);

/// The pixels in a round, if the text does not fit `area`.
fn round(font: &Font, text: &str, area: &Rect, theme: &Theme) -> Option<i32> {
    let width = font.advance(text);
    (width > area.width()).then_some(width + 2 * theme.row())
}

impl Marquee {
    pub(crate) const START: Self = Self(None);

    /// How many pixels it has moved.
    pub(crate) fn rolled(self) -> i32 {
        (self.0.unwrap_or(0).saturating_sub(REST.0) / PER_PIXEL.0) as i32
    }

    pub(crate) fn paint(self, canvas: &mut Canvas<'_>, area: Rect, text: &str, style: &TextStyle) {
        let (theme, font) = (canvas.theme, style.font_in(canvas.theme));
        let Some(round) = round(font, text, &area, theme) else {
            return canvas.line_of_text(area, text, style);
        };
        if let Some(mut tile) = canvas.tile.clipped(area) {
            for start in [0, round] {
                let pen = Point::new(area.left() + start - self.rolled(), font.centered_top(&area));
                font.draw(&mut tile, text, pen, theme.color(style.color));
            }
        }
    }

    pub(crate) fn update(
        &mut self,
        font: &Font,
        text: &str,
        area: &Rect,
        context: &mut Context<'_>,
    ) {
        let Some(round) = round(font, text, area, context.theme) else {
            return *self = Self::START;
        };
        let period = REST.0 + round as u32 * PER_PIXEL.0;
        let clock = self.0.map_or(0, |clock| (clock + context.elapsed().0 % period) % period);
        self.0 = Some(clock);
        let next_pixel = REST.0 + (self.rolled() as u32 + 1) * PER_PIXEL.0;
        context.wake_after(Millis(next_pixel - clock));
    }
}
