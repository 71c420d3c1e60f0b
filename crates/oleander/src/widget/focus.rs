//! A widget's share of the focus.

use super::router::{RULES, Rules};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Unfocused,
    Focused,
    Editing,
}

/// The end of a widget at which the focus came in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Entry {
    First,
    Last,
}

/// How many places the highlight has within one widget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Places {
    /// For now: it keeps the focus if it has it, and does not take it.
    None,
    One,
    Several,
}

impl Places {
    pub(crate) const fn of(count: usize) -> Self {
        match count {
            0 => Self::None,
            1 => Self::One,
            _ => Self::Several,
        }
    }
}

/// A widget's share of the focus. The [`Ui`](crate::Ui) moves it; the widget paints by it.
#[derive(Clone, Copy, Debug)]
pub struct Focus {
    pub(crate) rules: &'static Rules,
    state: State,
    enabled: bool,
    pub(crate) entry: Option<Entry>,
    pub(crate) places: Places,
    /// Whether the layout left it where no scrolling brings it into view.
    pub(crate) is_cut_off: bool,
    /// Whether the app asked for the focus here, and no frame has shown that yet.
    pub(crate) is_summoned: bool,
}

impl Focus {
    /// Not focused, and ready to be.
    pub const fn new() -> Self {
        Self {
            rules: &RULES,
            state: State::Unfocused,
            enabled: true,
            entry: None,
            places: Places::One,
            is_cut_off: false,
            is_summoned: false,
        }
    }

    /// Whether input comes here first.
    pub const fn is_focused(&self) -> bool {
        !matches!(self.state, State::Unfocused)
    }

    /// Whether turns change the widget's value.
    ///
    /// Editing ends by itself when the focus is lost, the page is left, a modal widget opens or the
    /// panel sleeps. Show the value being edited only while this holds, and each of those cancels.
    pub const fn is_editing(&self) -> bool {
        matches!(self.state, State::Editing)
    }

    /// Starts or ends editing, if focused.
    pub fn set_editing(&mut self, editing: bool) {
        if self.is_focused() {
            self.state = if editing { State::Editing } else { State::Focused };
        }
    }

    /// Whether the focus may stop here.
    pub const fn is_enabled(&self) -> bool {
        self.enabled
    }

    /// Lets the focus stop here, or makes it pass by.
    pub const fn set_enabled(&mut self, enabled: bool) {
        self.enabled = enabled;
        if !enabled {
            self.is_summoned = false;
            if self.is_editing() {
                self.state = State::Focused;
            }
        }
    }

    /// Whether a turn can land here, or the focus stay.
    pub(crate) fn is_stop(&self) -> bool {
        self.enabled && !self.is_cut_off && (self.places != Places::None || self.is_focused())
    }

    pub(crate) fn take(&mut self, entry: Option<Entry>) {
        if !self.is_editing() {
            (self.state, self.entry) = (State::Focused, entry);
        }
    }

    pub(crate) fn release(&mut self) {
        (self.state, self.entry, self.is_summoned) = (State::Unfocused, None, false);
    }
}

impl Default for Focus {
    fn default() -> Self {
        Self::new()
    }
}

/// The places follow from the widget's own data.
impl PartialEq for Focus {
    #[inline(never)]
    fn eq(&self, other: &Self) -> bool {
        let key = |it: &Self| (it.state, it.enabled, it.entry, it.is_cut_off, it.is_summoned);
        key(self) == key(other)
    }
}

impl Eq for Focus {}
