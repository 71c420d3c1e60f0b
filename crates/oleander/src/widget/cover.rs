//! A page that a row lays over its menu.

use core::any::Any;

use crate::{Canvas, Changes, widget::node::Node};

/// A submenu's page, and how far it has come in.
#[derive(Clone, Copy)]
pub struct Cover<'a> {
    pub(crate) page: &'a dyn Node,
    pub(crate) entrance: &'a dyn Entrance,
    /// False while the page is on its way out.
    pub(crate) is_open: bool,
}

/// Places a page over what lies under it. A menu with no submenu links no transition.
pub(crate) trait Entrance: Any {
    fn paint_over(&self, page: &dyn Node, under: &dyn Fn(&mut Canvas<'_>), canvas: &mut Canvas<'_>);

    /// Compares the new cover with the old, one of which is this entrance's.
    fn damage_over(
        &self,
        covers: [Option<Cover<'_>>; 2],
        under: &dyn Fn(&mut Changes<'_>),
        changes: &mut Changes<'_>,
    );
}
