//! Text to read.

use embedded_graphics::geometry::Point;
use oleander_compositor::Rect;

use crate::{
    Align, Canvas, Changes, Color, Context, Font, Length, TextStyle, Theme, Widget,
    font::{marquee::Marquee, wrap},
    text::IntoText,
};

/// Text. What does not fit on the line ends in an ellipsis, unless it wraps or rolls.
///
/// The text is a `&'static str`, or a [`Text`](crate::Text) if it is made at run time. With a heap,
/// it may be a `String`.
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
    marquee: Marquee,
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
    paint: |look, text, canvas| {
        look.marquee.paint(canvas, text_area(canvas.bounds(), canvas.theme), text, &look.style)
    },
    height: |_, _, _| 0,
    moved: |look, old, changes| {
        let by = Point::new(old.marquee.rolled() - look.marquee.rolled(), 0);
        changes.moved(text_area(changes.bounds(), changes.theme), by);
    },
    update: |look, text, context| {
        let (font, area) =
            (look.style.font_in(context.theme), text_area(context.size.into(), context.theme));
        look.marquee.update(font, text, &area, context);
    },
};

impl<T: AsRef<str>> Label<T> {
    /// A line of text, on the left.
    pub const fn new(text: T) -> Self {
        Self {
            text,
            look: Look {
                style: TextStyle::new(Color::Text),
                overflow: None,
                marquee: Marquee::START,
            },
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
    pub fn set(&mut self, text: impl IntoText<T>) {
        let text = text.into_text();
        if text.as_ref() != self.text() {
            (self.text, self.look.marquee) = (text, Marquee::START);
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
