//! What every control shares: a label, the focus, and the look of a row.

use embedded_graphics::geometry::Point;
use oleander_compositor::Rect;

use crate::{Align, Canvas, Changes, Color, Focus, Length, TextStyle, Theme};

/// How a row stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Emphasis {
    Disabled,
    Plain,
    /// The whole row is highlighted.
    Focused,
    /// Only the value is, to show that turns now go there.
    Editing,
}

impl Emphasis {
    /// The colour of the label.
    pub(crate) fn text(self) -> Color {
        match self {
            Self::Disabled => Color::Muted,
            Self::Plain | Self::Editing => Color::Text,
            Self::Focused => Color::HighlightText,
        }
    }

    /// `color` where the row is plain; otherwise a colour that suits its state.
    pub(crate) fn or(self, color: Color) -> Color {
        if matches!(self, Self::Plain | Self::Editing) { color } else { self.text() }
    }

    /// Paints the highlight and the label, and returns a slot of `slot_width` on the right.
    pub(crate) fn paint_row(
        self,
        canvas: &mut Canvas<'_>,
        row: Rect,
        label: &str,
        slot_width: i32,
    ) -> Rect {
        let theme = canvas.theme;
        if self == Self::Focused {
            canvas.fill(row, Color::Highlight);
        }
        let (area, slot) = split(&row, slot_width, theme);
        canvas.line_of_text(area, label, &TextStyle::new(self.text()));
        // With only one colour of text, a line through it is all that can say "disabled".
        if self == Self::Disabled && theme.color(Color::Muted) == theme.color(Color::Text) {
            let width = theme.text_font().advance(label).min(area.width());
            canvas
                .fill(Rect::at(area.left(), row.top() + row.height() / 2, width, 1), Color::Muted);
        }
        slot
    }

    /// Paints a row with `value` on the right. The value comes first if both do not fit.
    pub(crate) fn paint_value_row(
        self,
        canvas: &mut Canvas<'_>,
        row: Rect,
        label: &str,
        value: &str,
    ) {
        let theme = canvas.theme;
        let (font, width) = (theme.text_font(), theme.text_font().advance(value));
        let slot = self.paint_row(canvas, row, label, width);
        if slot.left() - theme.pad() >= canvas.tile.clip().right() {
            return;
        }
        let mut color = self.text();
        if self == Self::Editing {
            canvas.rounded(edit_field(&slot, theme), theme.radius(), Color::Highlight);
            color = Color::HighlightText;
        }
        if slot.width() < width {
            return canvas.line_of_text(slot, value, &TextStyle::new(color));
        }
        font.draw(
            &mut canvas.tile,
            value,
            Point::new(slot.left(), font.centered_top(&slot)),
            theme.color(color),
        );
    }
}

/// A row's place for its label, and a slot of `slot_width` on its right.
#[inline]
pub(crate) fn split(row: &Rect, slot_width: i32, theme: &Theme) -> (Rect, Rect) {
    let (left, right) = (row.left() + theme.pad(), row.right() - theme.pad());
    let slot = right - slot_width.min((right - left).max(0));
    let gap = if slot_width > 0 { theme.pad() } else { 0 };
    (
        Rect::new(left, row.top(), slot - gap, row.bottom()),
        Rect::new(slot, row.top(), right, row.bottom()),
    )
}

/// The highlight around a value that is being edited.
pub(crate) fn edit_field(value: &Rect, theme: &Theme) -> Rect {
    value.inset(-(theme.pad() * 2 / 3).max(2), i32::from(theme.row() >= 16))
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Control {
    pub(crate) label: &'static str,
    pub(crate) focus: Focus,
    enabled: bool,
    visible: bool,
}

impl Control {
    pub(crate) const fn new(label: &'static str) -> Self {
        Self { label, focus: Focus::new(), enabled: true, visible: true }
    }

    pub(crate) const fn set_enabled(&mut self, enabled: bool) {
        self.enabled = enabled;
        self.focus.set_enabled(self.enabled && self.visible);
    }

    pub(crate) const fn set_visible(&mut self, visible: bool) {
        self.visible = visible;
        self.set_enabled(self.enabled);
    }

    pub(crate) fn length(&self, pixels: i32) -> Length {
        Length::fixed(if self.visible { pixels as u32 } else { 0 })
    }

    pub(crate) fn emphasis(&self) -> Emphasis {
        match self.focus {
            _ if !self.enabled => Emphasis::Disabled,
            focus if focus.is_editing() => Emphasis::Editing,
            focus if focus.is_focused() => Emphasis::Focused,
            _ => Emphasis::Plain,
        }
    }

    /// The row to paint: `None` if hidden, as it may still be given a cell in a grid.
    pub(crate) fn row(&self, canvas: &Canvas<'_>) -> Option<Rect> {
        let (bounds, height) = (canvas.bounds(), canvas.theme.row());
        let top = Align::Center.offset(bounds.height() - height);
        self.visible.then(|| Rect::at(0, top, bounds.width(), height))
    }

    /// Reports a change in a control whose highlight fills the widget.
    pub(crate) fn damage(&self, old: &Self, changes: &mut Changes<'_>) {
        let highlight_moved =
            (self.emphasis() == Emphasis::Focused) != (old.emphasis() == Emphasis::Focused);
        match highlight_moved && changes.bounds().height() < 2 * changes.theme.row() {
            true => changes.replaced(changes.bounds()),
            false => changes.all(),
        }
    }

    pub(crate) fn is_visible(&self) -> bool {
        self.visible
    }

    /// Paints the row but for a slot of `slot_width` on the right, which it returns.
    pub(crate) fn paint(&self, canvas: &mut Canvas<'_>, slot_width: i32) -> Option<Rect> {
        let row = self.row(canvas)?;
        Some(self.emphasis().paint_row(canvas, row, self.label, slot_width))
    }

    pub(crate) fn paint_with_value(&self, canvas: &mut Canvas<'_>, value: &str) {
        if let Some(row) = self.row(canvas) {
            self.emphasis().paint_value_row(canvas, row, self.label, value);
        }
    }
}

/// The methods of a widget with a [`Control`].
macro_rules! control_methods {
    ($($control:ident).+) => {
        /// Changes the label.
        pub fn set_label(&mut self, label: &'static str) {
            self.$($control).+.label = label;
        }

        /// A disabled control is greyed, and the focus passes it by.
        pub const fn set_enabled(&mut self, enabled: bool) {
            self.$($control).+.set_enabled(enabled);
        }

        /// A hidden control takes no room, and keeps its value.
        pub const fn set_visible(&mut self, visible: bool) {
            self.$($control).+.set_visible(visible);
        }

        /// Whether it has the focus.
        pub const fn is_focused(&self) -> bool {
            self.$($control).+.focus.is_focused()
        }
    };
}
pub(crate) use control_methods;

/// The [`Widget`](crate::Widget) methods of a control that is one row high.
macro_rules! row_widget {
    ($($control:ident).+) => {
        fn height(&self, theme: &$crate::Theme, _: u32) -> $crate::Length {
            self.$($control).+.length(theme.row())
        }

        fn damage(&self, old: &Self, changes: &mut $crate::Changes<'_>) {
            self.$($control).+.damage(&old.$($control).+, changes);
        }

        fn focus(&mut self) -> Option<&mut $crate::Focus> {
            Some(&mut self.$($control).+.focus)
        }
    };
}
pub(crate) use row_widget;
