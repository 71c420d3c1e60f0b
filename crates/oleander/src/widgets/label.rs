//! Text to read.

use embedded_graphics::geometry::Point;
use oleander_compositor::Rect;

use crate::{
    Align, Canvas, Changes, Color, Context, Font, Length, Millis, TextStyle, Theme, Widget,
    font::wrap,
};

/// Text. What does not fit on the line ends in an ellipsis, unless it wraps or rolls.
///
/// The text is a `&'static str`, or a [`Text`](crate::Text) if it is made at run time.
///
/// ```
/// use oleander::prelude::*;
///
/// let title = Label::new("Boiler").align(Align::Center).color(Color::Muted);
/// let mut song = Label::<Text<48>>::default().marquee();
/// song.set(text!("{} of {}: {}", 3, 12, "A Very Long Name for a Song"));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Label<T = &'static str> {
    text: T,
    look: Look,
}

#[derive(Clone, Debug, PartialEq)]
struct Look {
    style: TextStyle,
    overflow: Option<&'static Overflow>,
    /// Where a marquee is in its round; `None` until the first frame of a new text.
    clock: Option<u32>,
}

/// A way to show a long text. It sits behind a pointer so that one that is not used is not linked.
#[derive(Debug)]
struct Overflow {
    paint: fn(&Look, &str, &mut Canvas<'_>),
    height: fn(&Font, &str, i32) -> i32,
    /// Hints at how the text moved since an older look.
    moved: fn(&Look, &Look, &mut Changes<'_>),
    update: fn(&mut Look, &str, &mut Context<'_>),
}

impl PartialEq for Overflow {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}

static WRAP: Overflow = Overflow {
    paint: |look, text, canvas| {
        canvas.paragraph(text_area(canvas.bounds(), canvas.theme), text, &look.style)
    },
    height: wrap::height,
    moved: |_, _, _| {},
    update: |_, _, _| {},
};

static MARQUEE: Overflow = Overflow {
    paint: Look::paint_marquee,
    height: |_, _, _| 0,
    moved: Look::moved,
    update: Look::roll,
};

/// A marquee rests this long at the start of each round.
const REST: Millis = Millis(1200);
const PER_PIXEL: Millis = Millis(32);

impl<T: AsRef<str>> Label<T> {
    /// A line of text, on the left.
    pub const fn new(text: T) -> Self {
        Self {
            text,
            look: Look { style: TextStyle::new(Color::Text), overflow: None, clock: None },
        }
    }

    /// Sets where the text lies across the label.
    #[must_use]
    pub const fn align(mut self, align: Align) -> Self {
        self.look.style.align = align;
        self
    }

    /// Sets the colour.
    #[must_use]
    pub const fn color(mut self, color: Color) -> Self {
        self.set_color(color);
        self
    }

    /// Sets the font, in place of the theme's.
    #[must_use]
    pub const fn font(mut self, font: &'static Font) -> Self {
        self.look.style = self.look.style.font(font);
        self
    }

    /// Breaks the text into lines, at spaces and line feeds.
    #[must_use]
    pub const fn wrap(mut self) -> Self {
        self.look.overflow = Some(&WRAP);
        self
    }

    /// Rolls a text that does not fit from right to left, over and over.
    #[must_use]
    pub const fn marquee(mut self) -> Self {
        self.look.overflow = Some(&MARQUEE);
        self
    }

    /// The text.
    pub fn text(&self) -> &str {
        self.text.as_ref()
    }

    /// Changes the text. A marquee starts again if the text differs.
    pub fn set(&mut self, text: impl Into<T>) {
        let text = text.into();
        if text.as_ref() != self.text() {
            (self.text, self.look.clock) = (text, None);
        }
    }

    /// Changes the colour.
    pub const fn set_color(&mut self, color: Color) {
        self.look.style.color = color;
    }
}

impl<T: AsRef<str> + Default> Default for Label<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

/// Text lines up with the labels of rows above and below it.
fn text_area(bounds: Rect, theme: &Theme) -> Rect {
    bounds.inset(theme.pad(), 0)
}

impl Look {
    fn paint(&self, text: &str, canvas: &mut Canvas<'_>) {
        match self.overflow {
            Some(overflow) => (overflow.paint)(self, text, canvas),
            None => {
                canvas.line_of_text(text_area(canvas.bounds(), canvas.theme), text, &self.style)
            }
        }
    }

    fn height(&self, text: &str, theme: &Theme, width: u32) -> Length {
        let font = self.style.font_in(theme);
        let line = font.line_height() as i32;
        let lines = self.overflow.map_or(0, |overflow| {
            (overflow.height)(font, text, (width as i32).saturating_sub(2 * theme.pad()))
        });
        let margin = theme.row() - theme.text_font().line_height() as i32;
        Length::fixed((lines.max(line) + margin) as u32)
    }

    fn damage(&self, text: &str, (old, old_text): (&Self, &str), changes: &mut Changes<'_>) {
        let area = text_area(changes.bounds(), changes.theme);
        if self == old && self.overflow.is_none() {
            return changes.text(area, old_text, text, self.style);
        }
        changes.all();
        if let Some(overflow) = self.overflow {
            (overflow.moved)(self, old, changes);
        }
    }

    fn moved(&self, old: &Self, changes: &mut Changes<'_>) {
        changes.moved(
            text_area(changes.bounds(), changes.theme),
            Point::new(old.rolled() - self.rolled(), 0),
        );
    }

    /// How many pixels a marquee has moved.
    fn rolled(&self) -> i32 {
        (self.clock.unwrap_or(0).saturating_sub(REST.0) / PER_PIXEL.0) as i32
    }

    /// The pixels in a marquee's round, if the text does not fit `area`.
    fn round(&self, text: &str, area: &Rect, theme: &Theme) -> Option<i32> {
        let width = self.style.font_in(theme).advance(text);
        (width > area.width()).then_some(width + 2 * theme.row())
    }

    fn paint_marquee(&self, text: &str, canvas: &mut Canvas<'_>) {
        let (theme, area) = (canvas.theme, text_area(canvas.bounds(), canvas.theme));
        let Some(round) = self.round(text, &area, theme) else {
            return canvas.line_of_text(area, text, &self.style);
        };
        let font = self.style.font_in(theme);
        if let Some(mut tile) = canvas.tile.clipped(area) {
            for start in [0, round] {
                let pen = Point::new(area.left() + start - self.rolled(), font.centered_top(&area));
                font.draw(&mut tile, text, pen, theme.color(self.style.color));
            }
        }
    }

    fn roll(&mut self, text: &str, context: &mut Context<'_>) {
        let area = text_area(context.size.into(), context.theme);
        let Some(round) = self.round(text, &area, context.theme) else { return self.clock = None };
        let period = REST.0 + round as u32 * PER_PIXEL.0;
        let clock = self.clock.map_or(0, |clock| (clock + context.elapsed().0 % period) % period);
        self.clock = Some(clock);
        let next_pixel = REST.0 + (self.rolled() as u32 + 1) * PER_PIXEL.0;
        context.wake_after(Millis(next_pixel - clock));
    }
}

impl<T: AsRef<str> + 'static> Widget for Label<T> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.look.paint(self.text(), canvas);
    }

    fn width(&self, theme: &Theme) -> Length {
        Length::flexible(self.look.style.font_in(theme).width(self.text()) + 2 * theme.padding())
    }

    fn height(&self, theme: &Theme, width: u32) -> Length {
        self.look.height(self.text(), theme, width)
    }

    fn damage(&self, old: &Self, changes: &mut Changes<'_>) {
        self.look.damage(self.text(), (&old.look, old.text()), changes);
    }

    fn update(&mut self, context: &mut Context<'_>) {
        if let Some(overflow) = self.look.overflow {
            (overflow.update)(&mut self.look, self.text.as_ref(), context);
        }
    }
}
