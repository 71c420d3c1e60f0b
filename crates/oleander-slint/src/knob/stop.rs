//! The things that the knob can be on.

use i_slint_core::item_tree::{ItemRc, ItemWeak};
use oleander::{Point, Rect};

/// A place for the knob to stop, named by hand: see [`SlintUi::set_targets`](crate::SlintUi::set_targets).
///
/// Its area is in the design's own pixels, as in the `.slint` file.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    pub(super) area: Rect,
    pub(super) kind: Kind,
}

impl Target {
    /// A press touches the middle of `area`.
    pub fn click(area: impl Into<Rect>) -> Self {
        Self { area: area.into(), kind: Kind::Click }
    }

    /// After a press, turns drag along the longer side of `area`, from end to end in `detents`.
    pub fn drag(area: impl Into<Rect>, detents: u16) -> Self {
        Self { area: area.into(), kind: Kind::Drag { detents: detents.max(1) } }
    }
}

/// Slint leaves accessible roles out of firmware, so widgets are told by what they are made of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// A `FocusScope` of the app's own, which shows its focus itself.
    Scope,
    /// A scope with a touch area to click: also a check box, a switch or a combo box.
    Button,
    /// A scope with a touch area to drag.
    Slider,
    SpinBox,
    TextField,
    Click,
    Drag {
        detents: u16,
    },
    Swipe,
    /// A `Flickable` with nothing else in it to stop on.
    Scroll,
}

impl Kind {
    pub(super) fn takes_focus(self) -> bool {
        matches!(self, Self::Scope | Self::Button | Self::Slider | Self::SpinBox | Self::TextField)
    }

    pub(super) fn is_touch(self) -> bool {
        matches!(self, Self::Click | Self::Drag { .. })
    }

    /// It is a way to move the view, and yields to a UI that does so by keys.
    pub(super) fn is_gesture(self) -> bool {
        matches!(self, Self::Swipe | Self::Scroll)
    }
}

/// What a stop is known by from one frame to the next.
#[derive(Clone, PartialEq)]
pub(super) enum Id {
    Item(ItemWeak),
    Named(Target),
}

impl Id {
    pub(super) fn item(&self) -> Option<ItemRc> {
        match self {
            Self::Item(item) => item.upgrade(),
            Self::Named(_) => None,
        }
    }
}

#[derive(Clone)]
pub(super) struct Stop {
    pub(super) id: Id,
    pub(super) kind: Kind,
    pub(super) area: Rect,
    /// The part of the picture that clipping leaves to it.
    pub(super) view: Rect,
    /// Where a touch lands on it, if one does anything.
    pub(super) spot: Option<Point>,
    /// The index of the scroller that it is in.
    pub(super) scroller: Option<usize>,
}

impl Stop {
    pub(super) fn is_in_view(&self) -> bool {
        shows(self.area, self.view)
    }
}

/// Whether enough of `area` lies in `view` to see what it is: half of it, or half of the view.
pub(super) fn shows(area: Rect, view: Rect) -> bool {
    let part = area.intersection(&view);
    !part.is_empty()
        && 2 * part.width() >= area.width().min(view.width())
        && 2 * part.height() >= area.height().min(view.height())
}

pub(super) fn middle(area: Rect) -> Point {
    area.origin() + Point::new(area.width(), area.height()) / 2
}

/// Sorts into lines from the top, and each line from the left. Equal areas keep their order.
pub(super) fn sort_for_reading(stops: &mut [Stop], area: &dyn Fn(&Stop) -> Rect) {
    // By insertion, which is stable and small, and quick on a list that is nearly in order.
    let sort = |stops: &mut [Stop], key: fn(&Rect) -> i32| {
        for next in 1..stops.len() {
            let wanted = key(&area(&stops[next]));
            let place = stops[..next].partition_point(|stop| key(&area(stop)) <= wanted);
            stops[place..=next].rotate_right(1);
        }
    };
    sort(stops, Rect::top);
    let mut rest = stops;
    while !rest.is_empty() {
        // A line takes whatever begins above the middle of all that is in it.
        let mut limit = i32::MAX;
        let is_in_line = |area: &Rect| {
            let is_in = area.top() <= limit;
            limit = limit.min(middle(*area).y);
            is_in
        };
        let length = rest.iter().map(area).take_while(is_in_line).count();
        let line;
        (line, rest) = rest.split_at_mut(length.max(1));
        sort(line, Rect::left);
    }
}
