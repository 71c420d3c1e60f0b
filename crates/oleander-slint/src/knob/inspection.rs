//! What the preview reports of a running UI.

use alloc::vec::Vec;

use i_slint_core::accessibility::AccessibleStringProperty;
use slint::{Color, LogicalPosition, SharedString};

use super::{
    keys::and_ancestors,
    stop::Stop,
    survey::Survey,
    walk::{Walk, fill},
};
use crate::window::{self, Window};

/// The page that a window shows now.
#[derive(Debug)]
pub struct Inspection {
    /// The label and the place in the design of each control that is off the glass.
    pub off_glass: Vec<(SharedString, LogicalPosition)>,
    /// The colour of the topmost thing as large as a page.
    pub background: Color,
}

/// Looks at the page that `window` shows.
pub fn inspect(window: &Window) -> Inspection {
    let survey = Survey::of(window, &[]);
    let describe = |stop: &Stop| {
        let mut outer = stop.id.item().into_iter().flat_map(|item| and_ancestors(&item));
        let label =
            outer.find_map(|item| item.accessible_string_property(AccessibleStringProperty::Label));
        let at = stop
            .id
            .item()
            .map(|item| item.map_to_window(item.geometry().origin))
            .unwrap_or_default();
        (label.unwrap_or_default(), LogicalPosition::new(at.x, at.y))
    };
    let page = Walk::of(window).covers.iter().rev().find_map(|cover| fill(cover.item.borrow()));
    let own = || Some(window::inner(window).window_item()?.as_pin_ref().background());
    Inspection {
        off_glass: survey
            .unseen
            .iter()
            .filter(|stop| stop.scroller.is_none() && !stop.is_in_view())
            .map(describe)
            .collect(),
        background: page.or_else(own).unwrap_or_default().color(),
    }
}
