//! What turns do between the press that starts an edit and the confirm or cancel that ends it.

use i_slint_core::{item_tree::ItemWeak, items::TextInput};
use oleander::Input;
use slint::platform::Key;

use super::{
    keys::{Pair, focused, tap, tap_only},
    pointer::{self, Drag},
    stop::{Kind, Stop},
    survey::Survey,
};
use crate::window::{self, Postponed, Window};

pub(super) enum Edit {
    /// Arrow keys for a scope of the app's own.
    Arrows,
    Widget(WidgetEdit),
    Drag(Drag),
    Swipe(ItemWeak),
    Scroll(ItemWeak),
}

impl Edit {
    /// `None` for a stop that has nothing to edit.
    pub(super) fn start(window: &Window, stop: &Stop) -> Option<Self> {
        Some(match stop.kind {
            Kind::Scope => Self::Arrows,
            Kind::Slider => Self::Widget(WidgetEdit { widget: Widget::Slider, steps: 0 }),
            Kind::SpinBox => Self::Widget(WidgetEdit { widget: Widget::SpinBox, steps: 0 }),
            Kind::Drag { detents } => Self::Drag(Drag::new(window, stop, detents)),
            Kind::Swipe => Self::Swipe(stop.id.item()?.downgrade()),
            Kind::Scroll => Self::Scroll(stop.id.item()?.downgrade()),
            Kind::Button | Kind::TextField | Kind::Click => return None,
        })
    }

    pub(super) fn of_combo_box() -> Self {
        Self::Widget(WidgetEdit { widget: Widget::ComboBox, steps: 0 })
    }

    /// Whether it goes on in a popup, as that of a combo box does.
    pub(super) fn is_in_popup(&self, window: &Window) -> bool {
        matches!(self, Self::Widget(WidgetEdit { widget: Widget::ComboBox, .. }))
            && !window::inner(window).active_popups().is_empty()
    }

    /// Takes one detent, and says whether there was a use for it.
    pub(super) fn step(&mut self, window: &Window, survey: &Survey, input: Input) -> bool {
        let (is_onward, is_more) = (input.steps() > 0, input.increments() > 0);
        match self {
            Self::Arrows => focused(window).is_some_and(|item| {
                let keys = [Pair::RightLeft.key(is_more), Pair::DownUp.key(is_onward)];
                keys.into_iter().any(|key| tap(window, &item, key).is_some())
            }),
            Self::Widget(edit) => {
                edit.step(window, if edit.widget == Widget::ComboBox { is_onward } else { is_more })
            }
            Self::Drag(drag) => {
                drag.step(window, input.increments().signum());
                true
            }
            Self::Swipe(item) => {
                item.upgrade().is_some_and(|item| pointer::swipe(window, &item, is_onward))
            }
            Self::Scroll(item) => {
                item.upgrade().and_then(|item| survey.scroller(&item)).is_some_and(|scroller| {
                    let viewport = scroller.viewport;
                    let length =
                        if scroller.is_vertical() { viewport.height() } else { viewport.width() };
                    scroller.step((length / 4).max(1) * input.steps().signum(), survey.scale) != 0
                })
            }
        }
    }

    pub(super) fn confirm(self, window: &Window) {
        match (self, focused(window)) {
            (Self::Drag(drag), _) => drag.confirm(window),
            (Self::Arrows, Some(item)) => _ = tap(window, &item, Key::Return),
            (Self::Widget(_), Some(item)) => _ = tap_only(window, &item, Key::Return),
            _ => {}
        }
    }

    /// Restores the value, where that can be done.
    pub(super) fn cancel(self, window: &Window) {
        let is_in_popup = self.is_in_popup(window);
        match self {
            Self::Drag(drag) => drag.cancel(window),
            Self::Widget(edit) => edit.restore(window),
            Self::Arrows => _ = focused(window).map(|item| tap(window, &item, Key::Escape)),
            Self::Swipe(_) | Self::Scroll(_) => {}
        }
        if is_in_popup {
            window::inner(window).close_top_popup();
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Widget {
    Slider,
    SpinBox,
    ComboBox,
}

pub(super) struct WidgetEdit {
    widget: Widget,
    /// The sum of the steps that changed it. Its value cannot be read, so these are what is undone.
    steps: i32,
}

impl WidgetEdit {
    fn step(&mut self, window: &Window, is_onward: bool) -> bool {
        let Some(item) = focused(window) else { return false };
        let text = || item.downcast::<TextInput>().map(|input| input.as_pin_ref().text());
        let (text_before, mut earlier_changes) = (text(), Postponed::new(window));
        if text_before.is_none() {
            earlier_changes.take();
        }
        let is_taken = self.send(window, is_onward);
        let has_changed = text_before
            .map_or_else(|| window::has_changed(window), |before| text() != Some(before));
        if has_changed {
            self.steps += if is_onward { 1 } else { -1 };
        }
        is_taken
    }

    fn send(&self, window: &Window, is_onward: bool) -> bool {
        let keys: &[Key] = match self.widget {
            Widget::Slider => &[Pair::RightLeft.key(is_onward), Pair::DownUp.key(!is_onward)],
            Widget::SpinBox => &[Pair::DownUp.key(!is_onward)],
            Widget::ComboBox => &[Pair::DownUp.key(is_onward)],
        };
        focused(window).is_some_and(|item| keys.iter().any(|&key| tap_only(window, &item, key)))
    }

    fn restore(self, window: &Window) {
        (0..self.steps.abs()).for_each(|_| _ = self.send(window, self.steps < 0));
    }
}
