//! Sends keys, and finds out which of them a UI steps by.

use i_slint_core::{
    input::{InternalKeyEvent, KeyEventResult, KeyEventType},
    item_tree::{ItemRc, ItemWeak, ParentItemTraversalMode},
};
use slint::platform::Key;

use crate::window::{self, Postponed, Window};

pub(super) fn focused(window: &Window) -> Option<ItemRc> {
    window::inner(window).focus_item.borrow().upgrade()
}

pub(super) fn and_ancestors(item: &ItemRc) -> impl Iterator<Item = ItemRc> + use<> {
    let parent = |item: &ItemRc| item.parent_item(ParentItemTraversalMode::StopAtPopups);
    core::iter::successors(Some(item.clone()), parent)
}

/// Presses and releases a key on `item` or else its ancestors, and returns the one that took it.
///
/// The window's own way to send a key calls every Tab and Escape taken, and moves the focus itself.
pub(super) fn tap(window: &Window, item: &ItemRc, key: Key) -> Option<ItemRc> {
    tap_along(window, &and_ancestors(item).collect::<alloc::vec::Vec<_>>(), key)
}

/// As [`tap`], for `item` alone.
pub(super) fn tap_only(window: &Window, item: &ItemRc, key: Key) -> bool {
    tap_along(window, core::slice::from_ref(item), key).is_some()
}

fn tap_along(window: &Window, path: &[ItemRc], key: Key) -> Option<ItemRc> {
    let (inner, mut event) = (window::inner(window), InternalKeyEvent::default());
    let adapter = inner.window_adapter();
    event.key_event.text = key.into();
    let [taker, _] = [KeyEventType::KeyPressed, KeyEventType::KeyReleased].map(|kind| {
        event.event_type = kind;
        let captures = |item: &&ItemRc| {
            item.borrow().as_ref().capture_key_event(&event, &adapter, item)
                == KeyEventResult::EventAccepted
        };
        let takes = |item: &&ItemRc| {
            item.borrow().as_ref().key_event(&event, &adapter, item)
                == KeyEventResult::EventAccepted
        };
        let taker = path.iter().rev().find(captures).or_else(|| path.iter().find(takes));
        inner.ensure_tree_instantiated();
        taker.cloned()
    });
    taker
}

/// Two keys that step on and back.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Pair {
    Tab,
    RightLeft,
    DownUp,
}

impl Pair {
    pub(super) fn key(self, is_onward: bool) -> Key {
        let (onward, back) = match self {
            Self::Tab => (Key::Tab, Key::Backtab),
            Self::RightLeft => (Key::RightArrow, Key::LeftArrow),
            Self::DownUp => (Key::DownArrow, Key::UpArrow),
        };
        if is_onward { onward } else { back }
    }
}

pub(super) enum Answer {
    Rejected,
    /// This item accepted a key, to no visible effect. Many handlers accept every key.
    Swallowed(ItemRc),
    Acted,
}

/// Offers a step as one pair of keys after another, until the picture changes.
#[derive(Default)]
pub(super) struct Offers {
    /// The pair that last changed the picture, and where it was sent.
    known: Option<(ItemWeak, Pair)>,
    /// The last offer found no handler, so the next is not worth the time that watching can take.
    was_rejected: bool,
}

impl Offers {
    pub(super) fn offer(
        &mut self,
        window: &Window,
        item: &ItemRc,
        pairs: &[Pair],
        is_onward: bool,
    ) -> Answer {
        let known = self
            .known
            .as_ref()
            .filter(|(to, pair)| *to == item.downgrade() && pairs.contains(pair));
        let known = known.map(|&(_, pair)| pair);
        if known.is_some_and(|pair| tap(window, item, pair.key(is_onward)).is_some()) {
            return Answer::Acted;
        }
        let mut earlier_changes = Postponed::new(window);
        if !self.was_rejected {
            earlier_changes.take();
        }
        let (can_see, mut answer) = (!window::has_changed(window), Answer::Rejected);
        for &pair in pairs.iter().filter(|&&pair| Some(pair) != known) {
            let Some(taker) = tap(window, item, pair.key(is_onward)) else { continue };
            if window::has_changed(window) {
                self.known = can_see.then(|| (item.downgrade(), pair));
                answer = Answer::Acted;
                break;
            }
            answer = Answer::Swallowed(taker);
        }
        self.was_rejected = matches!(answer, Answer::Rejected);
        answer
    }
}
