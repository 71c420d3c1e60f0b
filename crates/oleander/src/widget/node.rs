//! Widgets with their types erased, so that containers share one copy of their code.

use core::any::Any;

use crate::{Changes, Widget};

/// A widget whose type is erased, as a container hands out its [parts](Widget::part). Every widget
/// that is `PartialEq` is one.
pub trait Node: Widget {
    /// Whether `old` is of this type, and equal.
    #[doc(hidden)]
    fn equals(&self, old: &dyn Node) -> bool;

    /// Reports how this differs from `old`, which is not equal to it.
    #[doc(hidden)]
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

/// Makes the fields of a wrapper's content the wrapper's own: `menu.volume`.
macro_rules! deref_to {
    ($wrapper:ident<$content:ident $(, $more:ident)*>, $($field:ident).+) => {
        impl<$content $(, $more)*> core::ops::Deref for $wrapper<$content $(, $more)*> {
            type Target = $content;

            fn deref(&self) -> &$content {
                &self.$($field).+
            }
        }

        impl<$content $(, $more)*> core::ops::DerefMut for $wrapper<$content $(, $more)*> {
            fn deref_mut(&mut self) -> &mut $content {
                &mut self.$($field).+
            }
        }
    };
}
pub(crate) use deref_to;
