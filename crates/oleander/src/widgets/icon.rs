//! A stock icon as a widget.

use oleander_compositor::Rect;

use crate::{Align, Canvas, Color, Length, Theme, Widget, icons::Symbol};

/// One of the stock [`icons`](crate::icons), at any size.
///
/// ```
/// use oleander::prelude::*;
///
/// let alarm = (Icon::new(&icons::WARNING).color(Color::Warning), Label::new("Low water"));
/// let line = Group::new(Layout::row(), alarm);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Icon {
    symbol: &'static Symbol,
    color: Color,
    side: Option<u8>,
}

impl Icon {
    /// An icon that suits a line of text.
    pub const fn new(symbol: &'static Symbol) -> Self {
        Self { symbol, color: Color::Text, side: None }
    }

    /// Sets the colour.
    #[must_use]
    pub const fn color(mut self, color: Color) -> Self {
        self.color = color;
        self
    }

    /// Sets the width and height in pixels.
    #[must_use]
    pub const fn size(mut self, side: u8) -> Self {
        self.side = Some(side);
        self
    }

    /// Changes the drawing.
    pub const fn set(&mut self, symbol: &'static Symbol) {
        self.symbol = symbol;
    }

    /// Changes the colour.
    pub const fn set_color(&mut self, color: Color) {
        self.color = color;
    }

    fn side(&self, theme: &Theme) -> i32 {
        self.side.map_or(theme.text_font().cap_height() as i32 * 3 / 2, i32::from)
    }
}

impl Widget for Icon {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (bounds, side) = (canvas.bounds(), self.side(canvas.theme));
        let [x, y] =
            [bounds.width(), bounds.height()].map(|room| Align::Center.offset(room - side));
        canvas.icon(Rect::at(x, y, side, side).intersection(&bounds), self.symbol, self.color);
    }

    fn width(&self, theme: &Theme) -> Length {
        Length::fixed(self.side(theme) as u32)
    }

    fn height(&self, theme: &Theme, _: u32) -> Length {
        self.width(theme)
    }
}
