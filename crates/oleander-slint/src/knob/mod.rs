//! Works a Slint UI with a knob: by its focus and keys, and by touching it.

mod cursor;
mod edit;
mod inspection;
mod keys;
mod pointer;
mod scroller;
mod stop;
mod survey;
mod walk;
mod widgets;

use alloc::vec::Vec;

use i_slint_core::{item_tree::ItemRc, items::PopupClosePolicy};
use oleander::Input;
use slint::platform::Key;

use self::{
    cursor::Cursor,
    edit::Edit,
    keys::{Answer, Offers, Pair, focused, tap, tap_only},
    stop::{Id, Kind, Stop},
    survey::Survey,
};
pub use self::{
    inspection::{Inspection, inspect},
    stop::Target,
};
use crate::{
    ring::Highlight,
    window::{self, Window},
};

/// A turn of more detents than this is cut short, as each is an event of its own.
const MOST_DETENTS: u32 = 256;

/// What turning the knob does in a Slint UI.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Turns {
    /// It steps through all that can be focused or touched. A press on a slider, spin box, combo
    /// box or list makes it change that, until the next press. With nothing to step through, it
    /// sends the keys that the UI answers to: Tab, or else Right, or else Down.
    #[default]
    Focus,
    /// It always sends arrow keys, for a UI that handles them itself: Down and Up, or Right and
    /// Left if those do nothing.
    Arrows,
    /// It always sends the Right and Left arrow keys.
    RightLeft,
}

#[derive(Default)]
pub(crate) struct Knob {
    turns: Turns,
    targets: Vec<Target>,
    cursor: Cursor,
    edit: Option<Edit>,
    offers: Offers,
    highlight: Option<Highlight>,
    /// The highlight may be out of date, even if the UI has not changed.
    is_stale: bool,
}

impl Knob {
    pub(crate) fn set_turns(&mut self, window: &Window, turns: Turns) {
        if core::mem::replace(&mut self.turns, turns) != turns {
            self.cancel_edit(window);
            (self.cursor, self.is_stale) = (Cursor::default(), true);
        }
    }

    pub(crate) fn set_targets(&mut self, targets: &[Target]) {
        if self.targets != targets {
            (self.targets, self.is_stale) = (targets.into(), true);
        }
    }

    pub(crate) fn is_editing(&self) -> bool {
        self.edit.is_some()
    }

    /// What the ring should be round in the next frame.
    pub(crate) fn highlight(&mut self, window: &Window) -> Option<Highlight> {
        if core::mem::take(&mut self.is_stale) || window::has_changed(window) {
            let is_in_use = self.turns == Turns::Focus
                && (self.cursor.stop.is_some() || focused(window).is_some());
            self.highlight = None;
            if is_in_use && let (survey, Some(index)) = self.settle(window) {
                let (stop, is_editing) = (&survey.stops[index], self.is_editing());
                let shows_itself = stop.kind == Kind::Scope && !is_editing;
                self.highlight = (!shows_itself && stop.is_in_view())
                    .then_some(Highlight { area: stop.area.intersection(&stop.view), is_editing });
            }
        }
        self.highlight
    }

    /// Whether the UI had a use for the input.
    pub(crate) fn send(&mut self, window: &Window, input: Input) -> bool {
        if window::inner(window).try_component().is_none() {
            return false;
        }
        self.is_stale = true;
        match input {
            Input::Press if self.turns == Turns::Focus => self.press(window),
            Input::Press => self.tap(window, Key::Return),
            Input::Back => self.back(window),
            Input::Turn(_) | Input::Up | Input::Down | Input::Next => {
                let detents = input.steps().unsigned_abs().min(MOST_DETENTS);
                (0..detents).fold(false, |used, _| self.turn(window, input) | used)
            }
            _ => false,
        }
    }

    /// Looks at the UI as it is now, and returns the index of the stop that the knob is on.
    fn settle(&mut self, window: &Window) -> (Survey, Option<usize>) {
        let survey = Survey::of(window, &self.targets);
        if self.edit.as_ref().is_some_and(|edit| edit.is_in_popup(window)) {
            return (survey, None);
        }
        let before = self.cursor.stop.as_ref().map(|stop| stop.id.clone());
        let index = self.cursor.settle(window, &survey);
        if index.map(|index| &survey.stops[index].id) != before.as_ref() {
            match self.edit.take() {
                // Its keys would go to whatever has the focus now.
                Some(Edit::Arrows | Edit::Widget(_)) | None => {}
                Some(edit) => edit.cancel(window),
            }
        }
        (survey, index)
    }

    fn cancel_edit(&mut self, window: &Window) -> bool {
        self.edit.take().map(|edit| edit.cancel(window)).is_some()
    }

    /// Where keys go: to the focus unless that is hidden, or else to the scopes round the ring.
    fn key_target(&self, window: &Window) -> Option<ItemRc> {
        window::inner(window).ensure_tree_instantiated();
        let ringed =
            || self.cursor.stop.as_ref().filter(|stop| !stop.kind.takes_focus())?.id.item();
        focused(window).or_else(ringed).filter(ItemRc::is_visible)
    }

    fn tap(&self, window: &Window, key: Key) -> bool {
        self.key_target(window).is_some_and(|item| tap(window, &item, key).is_some())
    }

    fn offer(&mut self, window: &Window, pairs: &[Pair], input: Input) -> Answer {
        match focused(window).filter(ItemRc::is_visible) {
            Some(item) => self.offers.offer(window, &item, pairs, input.steps() > 0),
            None => Answer::Rejected,
        }
    }

    fn turn(&mut self, window: &Window, input: Input) -> bool {
        match self.turns {
            Turns::Focus => self.step(window, input),
            Turns::RightLeft => self.tap(window, Pair::RightLeft.key(input.steps() > 0)),
            Turns::Arrows => !matches!(
                self.offer(window, &[Pair::DownUp, Pair::RightLeft], input),
                Answer::Rejected
            ),
        }
    }

    fn step(&mut self, window: &Window, input: Input) -> bool {
        let (survey, index) = self.settle(window);
        if let Some(edit) = &mut self.edit {
            let is_used = edit.step(window, &survey, input);
            if is_used || !matches!(edit, Edit::Arrows) {
                return is_used;
            }
            // A press on something with nothing to edit must not trap the knob.
            self.edit = None;
        }
        let pairs: &[Pair] = match input {
            _ if !self.targets.is_empty() => &[],
            _ if has_other_controls(&survey, index) => &[Pair::Tab],
            _ if index.is_some_and(|index| survey.stops[index].kind != Kind::Scope) => &[Pair::Tab],
            Input::Up | Input::Down => &[Pair::Tab, Pair::DownUp, Pair::RightLeft],
            _ => &[Pair::Tab, Pair::RightLeft, Pair::DownUp],
        };
        match self.offer(window, pairs, input) {
            Answer::Acted => true,
            Answer::Rejected => self.go_on(window, &survey, index, input),
            // A control keeps the keys that it takes, but one that only lies round others does not.
            Answer::Swallowed(taker) => {
                let is_control = has_other_controls(&survey, index)
                    && survey.find(&Id::Item(taker.downgrade())).is_some();
                if !is_control {
                    self.go_on(window, &survey, index, input);
                }
                true
            }
        }
    }

    /// Moves to the next stop or the one before, and from the last round to the first.
    fn go_on(
        &mut self,
        window: &Window,
        survey: &Survey,
        index: Option<usize>,
        input: Input,
    ) -> bool {
        let is_onward = input.steps() > 0;
        let mut others = survey.stops.iter().filter(|stop| stop.kind != Kind::Scope);
        if let (Some(only), None) = (others.next(), others.next())
            && only.kind.is_gesture()
            && !has_other_controls(survey, index)
        {
            // With nothing to choose, turns swipe or scroll at once.
            return Edit::start(window, only)
                .is_some_and(|mut edit| edit.step(window, survey, input));
        }
        let Some(index) = index else {
            let in_view =
                || (0..survey.stops.len()).filter(|&index| survey.stops[index].is_in_view());
            let first =
                if is_onward { in_view().next() } else { survey.stops.len().checked_sub(1) };
            return first
                .or((!survey.stops.is_empty()).then_some(0))
                .map(|first| self.cursor.move_to(window, survey, first))
                .is_some();
        };
        let (stop, next) = (&survey.stops[index], neighbour(survey, index, is_onward));
        let leaves = |survey: &Survey, from: usize, to: usize| {
            (to > from) != is_onward
                || to == from
                || survey.stops[to].scroller != survey.stops[from].scroller
        };
        // Before it is left, a scroller shows what it has beyond: a list makes its rows only then.
        if leaves(survey, index, next)
            && let Some(scroller) = survey.scrollers_of(stop).next()
        {
            let size = if scroller.is_vertical() { stop.area.height() } else { stop.area.width() };
            let scrolled = scroller.step(size * input.steps().signum(), survey.scale).abs();
            if scrolled > 0
                && let (survey, Some(index)) = self.settle(window)
            {
                let next = neighbour(&survey, index, is_onward);
                // Less than a row was only padding, which is not worth a detent.
                if !leaves(&survey, index, next) || scrolled < size {
                    self.cursor.move_to(window, &survey, next);
                }
                return true;
            }
        }
        self.cursor.move_to(window, survey, next);
        // Some buttons go with the focus that has just been left, as a text field's cross does.
        let reached = &survey.stops[next];
        if stop.kind.takes_focus()
            && !reached.kind.takes_focus()
            && Survey::of(window, &self.targets).find(&reached.id).is_none()
        {
            self.cursor.move_to(window, survey, neighbour(survey, next, is_onward));
        }
        next != index
    }

    fn press(&mut self, window: &Window) -> bool {
        let seen = self.cursor.stop.as_ref().map(|stop| stop.id.clone());
        let (survey, index) = self.settle(window);
        if let Some(edit) = self.edit.take() {
            edit.confirm(window);
            return true;
        }
        let Some(index) = index else { return self.press_on_nothing(window, &survey) };
        let stop = &survey.stops[index];
        let has_jumped = seen.is_some_and(|seen| seen != stop.id) && !stop.kind.takes_focus();
        if has_jumped || !stop.is_in_view() {
            survey.reveal(stop);
            return true;
        }
        self.cursor.note_press(stop.area);
        let popups = || window::inner(window).active_popups().len();
        let (popups_before, item) = (popups(), stop.id.item().filter(|_| stop.kind.takes_focus()));
        let takes_return = |item: &ItemRc| match stop.kind {
            Kind::Scope | Kind::TextField => tap(window, item, Key::Return).is_some(),
            // It takes Return for its text.
            Kind::SpinBox => false,
            _ => tap_only(window, item, Key::Return),
        };
        if item.as_ref().is_some_and(takes_return) {
            return true;
        }
        self.edit = match stop.kind {
            // A combo box opens on Return, and says that it had no use for it.
            Kind::Button if popups() > popups_before => Some(Edit::of_combo_box()),
            Kind::Button | Kind::Click => return pointer::click(window, stop),
            // A scope that is alone gets the arrow keys anyway.
            Kind::Scope if !has_other_controls(&survey, Some(index)) => None,
            _ => Edit::start(window, stop),
        };
        self.is_editing()
    }

    /// With no stop highlighted, a press is Return for the focus, or else shows the first stop.
    fn press_on_nothing(&mut self, window: &Window, survey: &Survey) -> bool {
        let is_control = |stop: &Stop| stop.kind != Kind::Scope || !survey.stops.is_empty();
        let focus = focused(window).map(|item| Id::Item(item.downgrade()));
        let is_unseen =
            survey.unseen.iter().any(|stop| Some(&stop.id) == focus.as_ref() && is_control(stop));
        if !is_unseen && self.targets.is_empty() && focus.is_some() && self.tap(window, Key::Return)
        {
            return true;
        }
        let first =
            survey.stops.iter().position(|stop| stop.is_in_view() && !stop.kind.is_gesture());
        first.map(|first| self.cursor.move_to(window, survey, first)).is_some()
    }

    fn back(&mut self, window: &Window) -> bool {
        if self.cancel_edit(window) || self.tap(window, Key::Escape) {
            return true;
        }
        let inner = window::inner(window);
        let closes = inner
            .active_popups()
            .last()
            .is_some_and(|popup| popup.close_policy != PopupClosePolicy::NoAutoClose);
        if closes {
            inner.close_top_popup();
        }
        closes
    }
}

/// Whether there is something to focus or touch besides the stop at `index`.
fn has_other_controls(survey: &Survey, index: Option<usize>) -> bool {
    survey
        .stops
        .iter()
        .enumerate()
        .any(|(other, stop)| Some(other) != index && !stop.kind.is_gesture())
}

fn neighbour(survey: &Survey, index: usize, is_onward: bool) -> usize {
    let count = survey.stops.len();
    (index + if is_onward { 1 } else { count - 1 }) % count
}
