//! Rows that are on or off.

use oleander_compositor::Rect;

use super::row::{Control, Emphasis, control_methods, row_widget};
use crate::{
    Align, Canvas, Color, Context, Easing, Input, Millis, Response, Tween, Widget, icons,
    scale::Scale,
};

#[derive(Clone, Debug, PartialEq)]
struct Switch {
    control: Control,
    is_on: bool,
    has_changed: bool,
}

impl Switch {
    const fn new(label: &'static str) -> Self {
        Self { control: Control::new(label), is_on: false, has_changed: false }
    }

    fn input(&mut self, input: Input) -> Response {
        if input != Input::Press {
            return Response::Ignored;
        }
        (self.is_on, self.has_changed) = (!self.is_on, true);
        Response::Handled
    }

    /// Paints the row, and returns the place for a mark of this size.
    fn paint_row(&self, canvas: &mut Canvas<'_>, width: i32, height: i32) -> Option<Rect> {
        let slot = self.control.paint(canvas, width)?;
        let top = slot.top() + Align::Center.offset(slot.height() - height);
        Some(Rect::at(slot.left(), top, slot.width(), height)).filter(|&mark| canvas.shows(mark))
    }

    /// Paints the mark's body, filled if on, and returns the colour for what lies on it.
    fn paint_body(&self, canvas: &mut Canvas<'_>, mark: Rect, radius: u32) -> Color {
        let emphasis = self.control.emphasis();
        if self.is_on {
            canvas.rounded(mark, radius, emphasis.or(Color::Accent));
            if emphasis == Emphasis::Focused { Color::Highlight } else { Color::Background }
        } else {
            canvas.outline(mark, radius, emphasis.or(Color::Muted));
            emphasis.or(Color::Muted)
        }
    }
}

macro_rules! switch_methods {
    () => {
        /// Makes it on at first.
        #[must_use]
        pub const fn on(mut self) -> Self {
            self.switch.is_on = true;
            self
        }

        /// Whether it is on.
        pub const fn is_on(&self) -> bool {
            self.switch.is_on
        }

        /// Turns it on or off.
        pub const fn set(&mut self, on: bool) {
            self.switch.is_on = on;
        }

        /// Whether it is now on, once, after the user has changed it.
        pub fn take_change(&mut self) -> Option<bool> {
            core::mem::take(&mut self.switch.has_changed).then_some(self.switch.is_on)
        }

        control_methods!(switch.control);
    };
}

/// A row with a sliding switch.
///
/// ```
/// use oleander::prelude::*;
///
/// let mut ui = Ui::new(themes::NIGHT, Toggle::new("Wi-Fi").on());
/// ui.input(Input::Press);
/// assert_eq!(ui.take_change(), Some(false));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Toggle {
    switch: Switch,
    /// `None` until the first frame, which shows it at rest.
    travel: Option<Tween>,
}

const TRAVEL: i32 = 64;

impl Toggle {
    /// A toggle that is off.
    pub const fn new(label: &'static str) -> Self {
        Self { switch: Switch::new(label), travel: None }
    }

    switch_methods!();

    fn end_of_travel(&self) -> i32 {
        if self.switch.is_on { TRAVEL } else { 0 }
    }
}

impl Widget for Toggle {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let row = canvas.theme.row();
        // Of the row's parity, so that it can be centred.
        let height = row - 2 * (row * 2 / 11).max(2);
        let Some(mark) = self.switch.paint_row(canvas, height * 7 / 4, height) else { return };
        let color = self.switch.paint_body(canvas, mark, height as u32);
        let margin = if height < 12 { 2 } else { 3 };
        let (inner, travel) =
            (mark.inset(margin, margin), self.travel.map(|travel| travel.value()));
        let travel = travel.unwrap_or(self.end_of_travel());
        let along = Scale::new(0..=TRAVEL).position(travel, inner.width() - inner.height());
        let thumb = Rect::at(inner.left() + along, inner.top(), inner.height(), inner.height());
        canvas.rounded(thumb, height as u32, color);
    }

    fn update(&mut self, context: &mut Context<'_>) {
        let end = self.end_of_travel();
        let travel = self.travel.get_or_insert(Tween::new(end, Millis(96), Easing::Out));
        travel.glide_to(end);
        travel.update(context);
    }

    fn input(&mut self, input: Input) -> Response {
        self.switch.input(input)
    }

    row_widget!(switch.control);
}

/// A row with a box to tick.
///
/// ```
/// use oleander::prelude::*;
///
/// let mut ui = Ui::new(themes::NIGHT, ["Mon", "Tue", "Wed"].map(Checkbox::new));
/// ui.input(Input::Turn(1));
/// ui.input(Input::Press);
/// assert!(ui[1].is_on());
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Checkbox {
    switch: Switch,
}

impl Checkbox {
    /// A box that is not ticked.
    pub const fn new(label: &'static str) -> Self {
        Self { switch: Switch::new(label) }
    }

    switch_methods!();
}

impl Widget for Checkbox {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let row = canvas.theme.row();
        let side = row - 2 * (row * 2 / 11).max(2);
        let Some(mark) = self.switch.paint_row(canvas, side, side) else { return };
        let color = self.switch.paint_body(canvas, mark, side as u32 / 5);
        if self.switch.is_on {
            canvas.icon(mark.inset(side / 7, side / 7), &icons::CHECK, color);
        }
    }

    fn input(&mut self, input: Input) -> Response {
        self.switch.input(input)
    }

    row_widget!(switch.control);
}
