//! A message that waits for an answer.

use core::any::Any;

use oleander_compositor::{Opacity, Rect};

use crate::{
    Align, Canvas, Changes, Color, Focus, Input, Length, Response, Text, TextStyle, Theme, Widget,
    font::{line::OVERHANG, wrap},
    widget::node::offer_action,
    widgets::controls::{button::paint_button, row::Emphasis},
};

/// A message over the page, which keeps all input until it is answered. Put it last in a `stack`.
///
/// It opens with the focus on the button that does nothing, and going back closes it too.
///
/// ```
/// use oleander::prelude::*;
///
/// #[derive(Clone, Debug, PartialEq)]
/// struct Erase;
///
/// #[derive(Clone, PartialEq, Widget)]
/// #[widget(stack)]
/// struct Log {
///     page: Label,
///     ask: Dialog<Erase>,
/// }
///
/// let ask = Dialog::new("Erase the log?").confirm("Erase", Erase);
/// let mut ui = Ui::new(themes::NIGHT, Log { page: Label::new("128 entries"), ask });
/// ui.ask.open();
/// ui.input(Input::Turn(1));
/// ui.input(Input::Press);
/// assert_eq!(ui.action(), Some(Erase));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Dialog<A = ()> {
    card: Card,
    action: A,
}

impl Dialog {
    /// A closed dialog with one button, "OK".
    pub const fn new(message: &'static str) -> Self {
        let card = Card {
            message,
            subject: Text::new(),
            dismiss: None,
            confirm: None,
            answer: None,
            focus: Focus::new(),
            is_raised: false,
        };
        Self { card, action: () }
    }

    /// Adds a button that raises `action`. The other button becomes "Cancel".
    pub fn confirm<A: Clone + 'static>(self, label: &'static str, action: A) -> Dialog<A> {
        Dialog { card: Card { confirm: Some(label), ..self.card }, action }
    }
}

impl<A> Dialog<A> {
    /// Names the button that only closes the dialog.
    #[must_use]
    pub const fn dismiss(mut self, label: &'static str) -> Self {
        self.card.dismiss = Some(label);
        self
    }

    /// Changes the message.
    pub const fn set_message(&mut self, message: &'static str) {
        self.card.message = message;
    }

    /// Shows it, if it does not show already.
    pub fn open(&mut self) {
        self.open_about("");
    }

    /// Shows it with a line of up to 32 bytes under the message, such as the name of a file.
    pub fn open_about(&mut self, subject: impl AsRef<str>) {
        self.card.subject = subject.as_ref().into();
        self.card.answer.get_or_insert(Answer::Dismiss);
    }

    /// Closes it with no answer.
    pub const fn close(&mut self) {
        self.card.answer = None;
    }

    /// Whether it shows.
    pub const fn is_open(&self) -> bool {
        self.card.answer.is_some()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Answer {
    Dismiss,
    Confirm,
}

/// All of a dialog but its action.
#[derive(Clone, Debug, PartialEq)]
struct Card {
    message: &'static str,
    subject: Text<32>,
    dismiss: Option<&'static str>,
    confirm: Option<&'static str>,
    /// The button that has the focus; `None` while closed.
    answer: Option<Answer>,
    focus: Focus,
    is_raised: bool,
}

impl Card {
    fn subject_height(&self, theme: &Theme) -> i32 {
        if self.subject.is_empty() { 0 } else { theme.row() }
    }

    /// The card, its message and its row of buttons.
    fn areas(&self, bounds: &Rect, theme: &Theme) -> [Rect; 3] {
        let (pad, row) = (theme.pad(), theme.row());
        let widest = bounds.inset((bounds.width() - 64).max(0) / 12, 0);
        let text = wrap::height(theme.text_font(), self.message, widest.width() - 2 * pad)
            + self.subject_height(theme);
        let height = (text + row + 4 * pad).min(bounds.height());
        let top = Align::Center.offset(bounds.height() - height);
        let card = Rect::at(widest.left(), top, widest.width(), height);
        let inner = card.inset(pad, pad);
        let buttons = Rect::new(inner.left(), inner.bottom() - row, inner.right(), inner.bottom());
        [card, Rect::new(inner.left(), inner.top(), inner.right(), buttons.top()), buttons]
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let Some(answer) = self.answer else { return };
        let (theme, bounds) = (canvas.theme, canvas.bounds());
        canvas.tile.blend(bounds, theme.color(Color::Background), Opacity(176));
        let [card, message, buttons] = self.areas(&bounds, theme);
        canvas.plate(card, 2 * theme.radius(), Color::Surface);
        let (style, split) = (
            TextStyle::new(Color::Text).align(Align::Center),
            message.bottom() - self.subject_height(theme),
        );
        canvas.paragraph(
            Rect::new(message.left(), message.top(), message.right(), split),
            self.message,
            &style,
        );
        let subject = Rect::new(message.left(), split, message.right(), message.bottom());
        canvas.text(subject, &self.subject, TextStyle::new(Color::Accent).align(Align::Center));

        let dismiss = self.dismiss.unwrap_or(if self.confirm.is_some() { "Cancel" } else { "OK" });
        let mut paint = |area, label, button| {
            let emphasis = if answer == button { Emphasis::Focused } else { Emphasis::Plain };
            paint_button(canvas, area, label, emphasis, Color::Background);
        };
        let Some(confirm) = self.confirm else { return paint(buttons, dismiss, Answer::Dismiss) };
        // Halves if both labels fit in them; otherwise the longer label gets more.
        let (room, font) = (buttons.width() - theme.pad(), theme.text_font());
        let [first, second] = [dismiss, confirm].map(|label| font.advance(label) + 2);
        let width =
            if 2 * first.max(second) <= room { room / 2 } else { (room + first - second) / 2 };
        let split = buttons.left() + width;
        paint(
            Rect::new(buttons.left(), buttons.top(), split, buttons.bottom()),
            dismiss,
            Answer::Dismiss,
        );
        let rest = Rect::new(split + theme.pad(), buttons.top(), buttons.right(), buttons.bottom());
        paint(rest, confirm, Answer::Confirm);
    }

    fn damage(&self, old: &Self, changes: &mut Changes<'_>) {
        let only_the_focus_moved = Self { answer: old.answer, focus: old.focus, ..self.clone() }
            == *old
            && self.answer.is_some() == old.answer.is_some();
        match only_the_focus_moved {
            true => {
                changes.area(self.areas(&changes.bounds(), changes.theme)[2].inset(-OVERHANG, 0))
            }
            false => changes.all(),
        }
    }

    fn input(&mut self, input: Input) -> Response {
        let Some(answer) = self.answer else { return Response::Ignored };
        self.is_raised |= (input, answer) == (Input::Press, Answer::Confirm);
        let buttons = 1 + usize::from(self.confirm.is_some());
        let next = input.step_index(answer as usize, buttons);
        self.answer =
            next.map(|button| if button == 0 { Answer::Dismiss } else { Answer::Confirm });
        Response::Handled
    }
}

impl<A: Clone + 'static> Widget for Dialog<A> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.card.paint(canvas);
    }

    fn height(&self, _: &Theme, _: u32) -> Length {
        if self.is_open() { Length::FILL } else { Length::ZERO }
    }

    fn damage(&self, old: &Self, changes: &mut Changes<'_>) {
        self.card.damage(&old.card, changes);
    }

    fn focus(&mut self) -> Option<&mut Focus> {
        self.is_open().then_some(&mut self.card.focus)
    }

    fn input(&mut self, input: Input) -> Response {
        self.card.input(input)
    }

    fn take_action(&mut self, slot: &mut dyn Any) {
        offer_action(&self.action, &mut self.card.is_raised, slot);
    }

    fn is_modal(&self) -> bool {
        self.is_open()
    }
}
