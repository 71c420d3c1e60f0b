//! Controls that raise one of the app's own actions.

use core::any::Any;

use oleander_compositor::Rect;

use super::row::{Control, Emphasis, control_methods, row_widget};
use crate::{
    Align, Canvas, Color, Input, Length, Response, TextStyle, Theme, Widget,
    widget::node::offer_action,
};

/// Paints a button of any kind, dialogs' too.
pub(crate) fn paint_button(
    canvas: &mut Canvas<'_>,
    area: Rect,
    label: &str,
    emphasis: Emphasis,
    plate: Color,
) {
    let radius = canvas.theme.radius();
    canvas.plate(
        area,
        radius,
        if emphasis == Emphasis::Focused { Color::Highlight } else { plate },
    );
    canvas.text(area.inset(1, 0), label, TextStyle::new(emphasis.text()).align(Align::Center));
}

macro_rules! action_control {
    ($widget:ident) => {
        impl<A: Clone + 'static> $widget<A> {
            /// A press raises `action`, for [`Ui::action`](crate::Ui::action) to take.
            pub const fn new(label: &'static str, action: A) -> Self {
                Self { control: Control::new(label), action, is_raised: false }
            }

            control_methods!(control);
        }
    };
    () => {
        fn input(&mut self, input: Input) -> Response {
            self.is_raised |= input == Input::Press;
            if input == Input::Press { Response::Handled } else { Response::Ignored }
        }

        fn take_action(&mut self, slot: &mut dyn Any) {
            offer_action(&self.action, &mut self.is_raised, slot);
        }

        row_widget!(control);
    };
}

/// A button. In a menu, use a [`MenuItem`].
///
/// ```
/// use oleander::prelude::*;
///
/// #[derive(Clone, Debug, PartialEq)]
/// enum Action {
///     Start,
///     Stop,
/// }
///
/// let buttons = (Button::new("Start", Action::Start), Button::new("Stop", Action::Stop));
/// let mut ui = Ui::new(themes::NIGHT, Group::new(Layout::row().gap(4), buttons));
/// ui.input(Input::Turn(1));
/// ui.input(Input::Press);
/// assert_eq!(ui.action(), Some(Action::Stop));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Button<A> {
    control: Control,
    action: A,
    is_raised: bool,
}

action_control!(Button);

impl<A: Clone + 'static> Widget for Button<A> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        if let Some(area) = self.control.row(canvas) {
            paint_button(canvas, area, self.control.label, self.control.emphasis(), Color::Surface);
        }
    }

    fn width(&self, theme: &Theme) -> Length {
        let width = theme.text_font().advance(self.control.label) + 2 * theme.pad();
        self.control.length(width).weight(self.control.is_visible().into())
    }

    action_control!();
}

/// A menu row that does something.
///
/// ```
/// use oleander::prelude::*;
///
/// #[derive(Clone, Debug, PartialEq)]
/// struct Calibrate;
///
/// let mut ui = Ui::new(themes::NIGHT, Menu::new("Service", MenuItem::new("Calibrate", Calibrate)));
/// ui.input(Input::Press);
/// assert_eq!(ui.action(), Some(Calibrate));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct MenuItem<A> {
    control: Control,
    action: A,
    is_raised: bool,
}

action_control!(MenuItem);

impl<A: Clone + 'static> Widget for MenuItem<A> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.control.paint(canvas, 0);
    }

    action_control!();
}
