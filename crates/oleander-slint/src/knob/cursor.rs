//! Which stop the knob is on, whatever the UI changes between two inputs.

use i_slint_core::{input::FocusReason, item_tree::ItemWeak};
use oleander::{Point, Rect};

use super::{
    keys::focused,
    stop::{Id, Stop, middle},
    survey::Survey,
};
use crate::window::{self, Window};

#[derive(Default)]
pub(super) struct Cursor {
    /// As it was last seen.
    pub(super) stop: Option<Stop>,
    /// Slint's focus as it was last seen. If it has moved since, the app moved it.
    focus: ItemWeak,
    /// The last places that were pressed, the latest first. A page that is left returns to one.
    pressed: [Rect; 4],
}

fn focus_of(window: &Window) -> ItemWeak {
    window::inner(window).focus_item.borrow().clone()
}

impl Cursor {
    /// Finds its stop again, or the one that has replaced it.
    pub(super) fn settle(&mut self, window: &Window, survey: &Survey) -> Option<usize> {
        let focus = focus_of(window);
        let has_moved = core::mem::replace(&mut self.focus, focus.clone()) != focus;
        let on_focus = survey.find(&Id::Item(focus));
        let on_touch = self.stop.as_ref().filter(|stop| !stop.kind.takes_focus());
        let on_touch = on_touch.and_then(|stop| survey.find(&stop.id));
        let mut index = if has_moved { on_focus.or(on_touch) } else { on_touch.or(on_focus) };
        if index.is_none()
            && let Some(lost) = &self.stop
            && survey.has_touch()
        {
            index = self.successor(lost.area, survey);
            index.iter().for_each(|&index| self.move_to(window, survey, index));
        }
        if let Some(index) = index {
            self.stop = Some(survey.stops[index].clone());
        }
        index
    }

    fn successor(&self, lost: Rect, survey: &Survey) -> Option<usize> {
        let in_view = || survey.stops.iter().enumerate().filter(|(_, stop)| stop.is_in_view());
        let distance = |stop: &Stop| {
            let Point { x, y } = (middle(stop.area) - middle(lost)).abs();
            // A page-sized area is near to everything, and seldom what is wanted.
            (stop.area.contains(&stop.view), x + y)
        };
        let earlier = [lost]
            .into_iter()
            .chain(self.pressed)
            .find_map(|area| in_view().find(|(_, stop)| stop.area == area));
        earlier.or_else(|| in_view().min_by_key(|(_, stop)| distance(stop))).map(|(index, _)| index)
    }

    /// Moves to a stop, with Slint's focus, and scrolls it into view.
    pub(super) fn move_to(&mut self, window: &Window, survey: &Survey, index: usize) {
        let (stop, inner) = (&survey.stops[index], window::inner(window));
        survey.reveal(stop);
        match (stop.id.item().filter(|_| stop.kind.takes_focus()), focused(window)) {
            (Some(item), _) => {
                inner.set_focus_item(&item, true, FocusReason::TabNavigation);
                // Slint scrolls too, and by parts of a pixel.
                survey
                    .scrollers_of(stop)
                    .for_each(|scroller| _ = scroller.scroll(Point::zero(), survey.scale));
            }
            // A scope that is no stop keeps the focus, for its shortcuts.
            (None, Some(item)) if survey.find(&Id::Item(item.downgrade())).is_some() => {
                inner.set_focus_item(&item, false, FocusReason::TabNavigation);
            }
            (None, _) => {}
        }
        (self.stop, self.focus) = (Some(stop.clone()), focus_of(window));
    }

    pub(super) fn note_press(&mut self, area: Rect) {
        let end = self
            .pressed
            .iter()
            .position(|&earlier| earlier == area)
            .unwrap_or(self.pressed.len() - 1);
        self.pressed[..=end].rotate_right(1);
        self.pressed[0] = area;
    }
}
