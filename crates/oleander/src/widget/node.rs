//! Widgets with their types erased, so that containers share one copy of their code.

use core::any::Any;

use crate::{Changes, Widget, navigation::transition::Passage};

/// A widget that can be compared with another of unknown type.
pub trait Node: Widget {
    /// Whether `old` is of this type, and equal.
    fn equals(&self, old: &dyn Node) -> bool;

    /// Reports how this differs from `old`, which is not equal to it.
    fn differences(&self, old: &dyn Node, changes: &mut Changes<'_>);
}

impl<W: Widget + PartialEq> Node for W {
    fn equals(&self, old: &dyn Node) -> bool {
        downcast(old).is_some_and(|old| self == old)
    }

    fn differences(&self, old: &dyn Node, changes: &mut Changes<'_>) {
        match downcast(old) {
            Some(old) => self.damage(old, changes),
            None => changes.all(),
        }
    }
}

/// Never inlined, as each copy holds a 16-byte type id and the code to compare it.
#[inline(never)]
fn downcast<W: Any>(widget: &dyn Any) -> Option<&W> {
    widget.downcast_ref()
}

/// A submenu's page, and how far it has come in.
#[derive(Clone, Copy)]
pub struct OpenPage<'a> {
    pub(crate) page: &'a dyn Node,
    pub(crate) passage: &'a Passage,
}

/// The bounds are spelt out so that a missing one is reported at the user's field.
pub fn node<W: Widget + PartialEq>(widget: &W) -> Option<&dyn Node> {
    Some(widget)
}

/// As [`node`], to change.
pub fn node_mut<W: Widget + PartialEq>(widget: &mut W) -> Option<&mut dyn Node> {
    Some(widget)
}

pub(crate) fn each_part(widget: &mut dyn Widget, visit: &mut dyn FnMut(&mut dyn Widget)) {
    let mut index = 0;
    while let Some(part) = widget.part_mut(index) {
        visit(part);
        index += 1;
    }
}

/// Offers `slot` to `widget` and all its parts.
pub(crate) fn collect_action(widget: &mut dyn Widget, slot: &mut dyn Any) {
    widget.take_action(slot);
    each_part(widget, &mut |part| collect_action(part, slot));
}

/// Moves a waiting action into `slot` if that is an empty `Option` of its type.
pub(crate) fn offer_action<A: Clone + 'static>(action: &A, waiting: &mut bool, slot: &mut dyn Any) {
    if *waiting && let Some(slot @ None) = slot.downcast_mut::<Option<A>>() {
        (*slot, *waiting) = (Some(action.clone()), false);
    }
}

/// Makes the fields of a wrapper's content the wrapper's own: `menu.volume`.
macro_rules! deref_to {
    ($wrapper:ident<$content:ident>, $($field:ident).+) => {
        impl<$content> core::ops::Deref for $wrapper<$content> {
            type Target = $content;

            fn deref(&self) -> &$content {
                &self.$($field).+
            }
        }

        impl<$content> core::ops::DerefMut for $wrapper<$content> {
            fn deref_mut(&mut self) -> &mut $content {
                &mut self.$($field).+
            }
        }
    };
}
pub(crate) use deref_to;
