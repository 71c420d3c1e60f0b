//! Clips the colours of an embedded-graphics fill to the glass.

use embedded_graphics_core::{geometry::Point, primitives::Rectangle};

use crate::encoder::Area;

/// Calls `row` with the start and the colours of each row of `area` within `view`. It must use
/// them all.
pub(super) fn visible_rows<C, E>(
    area: &Rectangle,
    view: Area,
    colors: impl IntoIterator<Item = C>,
    mut row: impl FnMut(Point, &mut dyn Iterator<Item = C>) -> Result<(), E>,
) -> Result<(), E> {
    let Some(visible) = Area::of(*area).within(view) else {
        return Ok(());
    };
    let (stride, width) = (area.size.width as usize, visible.width() as usize);
    let mut skip = (visible.top.abs_diff(area.top_left.y) as usize)
        .saturating_mul(stride)
        .saturating_add(visible.left.abs_diff(area.top_left.x) as usize);
    let mut colors = colors.into_iter().fuse();
    for y in visible.top..visible.bottom {
        row(Point::new(visible.left, y), &mut colors.by_ref().skip(skip).take(width))?;
        skip = stride - width;
    }
    Ok(())
}
