//! The one rule for editing: a draft that shows only while the focus says so.

use crate::Focus;

/// A control's value. Whatever ends the editing in its [`Focus`] thereby cancels the edit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Edit<T> {
    /// What the app set, or the user last confirmed.
    pub(super) stored: T,
    pub(super) draft: T,
    /// What the user confirmed, until the app asks.
    pub(super) answer: Option<T>,
    /// Whether the value that the app last set during this edit was the one shown.
    was_echo: bool,
}

impl<T> Edit<T> {
    pub(super) const fn new(stored: T, draft: T) -> Self {
        Self { stored, draft, answer: None, was_echo: false }
    }

    pub(super) const fn shown(&self, focus: &Focus) -> &T {
        if focus.is_editing() { &self.draft } else { &self.stored }
    }

    /// Whether a value that the app sets is to be stored. An app that keeps writing back what is
    /// shown only echoes the draft, and Back must still undo that.
    pub(super) const fn is_news(&mut self, equals_draft: bool, focus: &Focus) -> bool {
        let is_echo = equals_draft && focus.is_editing();
        !core::mem::replace(&mut self.was_echo, is_echo) || !is_echo
    }
}

impl<T: Clone + PartialEq> Edit<T> {
    pub(super) fn begin(&mut self, focus: &mut Focus) {
        (self.draft, self.was_echo) = (self.stored.clone(), false);
        focus.set_editing(true);
    }

    pub(super) fn confirm(&mut self, focus: &mut Focus) {
        if self.draft != self.stored {
            (self.stored, self.answer) = (self.draft.clone(), Some(self.draft.clone()));
        }
        focus.set_editing(false);
    }
}
