//! Text spelt out with a knob.

use oleander_compositor::Rect;

use super::row::{Control, control_methods, edit_field, row_widget};
use crate::{Align, Canvas, Color, Context, Input, Response, Text, TextStyle, Widget, icons};

const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 -_.@";

/// A row with up to `N` bytes of text, which the user spells out with the knob.
///
/// While it is edited, turning goes round a wheel: a tick, the alphabet, and an arrow that deletes.
/// A press takes what the wheel shows, and returns it to the tick, so a second press confirms.
///
/// ```
/// use oleander::prelude::*;
///
/// let mut ui = Ui::new(themes::NIGHT, TextEntry::<8>::new("Name").with_text("Tank "));
/// for input in [Input::Press, Input::Turn(2), Input::Press, Input::Press] {
///     ui.input(input);
/// }
/// assert_eq!(ui.take_change(), Some("Tank B"));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct TextEntry<const N: usize> {
    control: Control,
    wheel: Wheel,
    text: Text<N>,
    /// The text as last confirmed.
    before: Text<N>,
    has_changed: bool,
}

impl<const N: usize> TextEntry<N> {
    /// An empty entry for letters, digits, the space and `- _ . @`.
    pub const fn new(label: &'static str) -> Self {
        let (control, wheel) = (Control::new(label), Wheel { alphabet: ALPHABET, position: 0 });
        Self { control, wheel, text: Text::new(), before: Text::new(), has_changed: false }
    }

    /// Sets the characters on the wheel.
    #[must_use]
    pub const fn alphabet(mut self, alphabet: &'static str) -> Self {
        self.wheel.alphabet = alphabet;
        self
    }

    /// Sets the first text.
    #[must_use]
    pub fn with_text(mut self, text: &str) -> Self {
        self.set(text);
        self
    }

    /// The text as shown, which follows the knob while it is edited.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Sets the text, cut to what fits.
    pub fn set(&mut self, text: &str) {
        (self.text, self.before) = (text.into(), text.into());
    }

    /// The new text, once, after the user has confirmed a change.
    pub fn take_change(&mut self) -> Option<&str> {
        core::mem::take(&mut self.has_changed).then_some(&self.before)
    }

    control_methods!(control);

    fn take_key(&mut self) {
        match self.wheel.key() {
            Key::Done => {
                self.has_changed |= self.text != self.before;
                self.before = self.text.clone();
                self.control.focus.set_editing(false);
            }
            // The wheel stays, so that each press deletes one more.
            Key::Delete if self.text.pop().is_some() && !self.text.is_empty() => return,
            Key::Delete => {}
            Key::Character(character) => _ = self.text.push_str(character),
        }
        self.wheel.position = 0;
    }
}

impl<const N: usize> Widget for TextEntry<N> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        match self.control.row(canvas) {
            Some(row) if self.control.focus.is_editing() => {
                self.wheel.paint(&self.text, row, canvas)
            }
            _ => self.control.paint_with_value(canvas, &self.text),
        }
    }

    fn update(&mut self, _: &mut Context<'_>) {
        // An edit that loses the focus is cancelled.
        if !self.control.focus.is_editing() && self.text != self.before {
            self.text = self.before.clone();
        }
    }

    fn input(&mut self, input: Input) -> Response {
        match (input, self.control.focus.is_editing()) {
            (Input::Press, false) => {
                self.wheel.position = 0;
                self.control.focus.set_editing(true);
            }
            (_, false) => return Response::Ignored,
            (Input::Press, true) => self.take_key(),
            (Input::Back, true) => {
                self.text = self.before.clone();
                self.control.focus.set_editing(false);
            }
            (_, true) => self.wheel.turn(input.increments()),
        }
        Response::Handled
    }

    row_widget!(control);
}

#[derive(Clone, Debug, PartialEq)]
struct Wheel {
    alphabet: &'static str,
    position: u16,
}

enum Key {
    Done,
    Character(&'static str),
    Delete,
}

impl Wheel {
    fn key(&self) -> Key {
        let Some(index) = self.position.checked_sub(1) else { return Key::Done };
        let found = self.alphabet.char_indices().nth(index.into());
        let character = found.and_then(|(at, found)| self.alphabet.get(at..at + found.len_utf8()));
        character.map_or(Key::Delete, Key::Character)
    }

    fn turn(&mut self, steps: i32) {
        let keys = self.alphabet.chars().take(u16::MAX as usize - 2).count() as i32 + 2;
        self.position = ((i32::from(self.position) + steps.rem_euclid(keys)) % keys) as u16;
    }

    /// The end of the text, and after it the key in a highlighted cell.
    fn paint(&self, mut text: &str, row: Rect, canvas: &mut Canvas<'_>) {
        let (theme, font) = (canvas.theme, canvas.theme.text_font());
        let (inner, side) = (row.inset(theme.pad(), 0), font.cap_height() as i32);
        let gap = edit_field(&inner, theme).right() - inner.right() + 1;
        while !text.is_empty() && font.advance(text) + gap + side > inner.width() {
            text = text.get(text.ceil_char_boundary(1)..).unwrap_or_default();
        }
        canvas.text(inner, text, TextStyle::new(Color::Text));
        let left = inner.left() + if text.is_empty() { 0 } else { font.advance(text) + gap };
        let cell = Rect::at(left, row.top(), side, row.height());
        let field = edit_field(&cell, theme);
        canvas.rounded(field, theme.radius(), Color::Highlight);
        let style = TextStyle::new(Color::HighlightText).align(Align::Center);
        match self.key() {
            Key::Done => canvas.icon(cell.inset(-1, 0), &icons::CHECK, Color::HighlightText),
            Key::Delete => canvas.icon(cell.inset(-1, 0), &icons::BACK, Color::HighlightText),
            Key::Character(character) => canvas.text(field.inset(-side, 0), character, style),
        }
    }
}
