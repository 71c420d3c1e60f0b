//! How long the bus takes over a region's windows.

use oleander_backend::{Axis, Capabilities, Cost};

use crate::{
    Rect,
    difference::{Differ, Method},
    movement::{Movement, axis_of, span},
    prices::Nanos,
};

/// Runs through a region unsent, and calls `found` with each window. Returns the time that they
/// take at most after `movement`, or some time over `limit`.
pub(super) fn rehearse(
    differ: &mut Differ<'_>,
    (region, method): (Rect, Method),
    movement: Option<&Movement>,
    limit: Nanos,
    found: &mut dyn FnMut(Rect),
) -> Nanos {
    let (capabilities, mut time) = (differ.capabilities(), Nanos::ZERO);
    let write = capabilities.write();
    let pixel = Nanos(write.pixel_ns()) + Nanos(capabilities.splitting_ns());
    let write = Cost::new(write.fixed_ns(), pixel.0);
    differ.start(region, method);
    while time <= limit && differ.advance() {
        while let Some(piece) = differ.take() {
            let area = Rect::from(differ.area(&piece));
            let parts = movement.map_or(1, |movement| parts(&area, movement, capabilities));
            time = time
                + match piece.solid.and(capabilities.fill()) {
                    Some(fill) if parts == 1 => Nanos::of(fill, 1, area.pixels()),
                    // A part may be too thin to fill.
                    Some(fill) => {
                        Nanos::of(fill, parts, 0) + Nanos::of(write, parts, area.pixels())
                    }
                    None => Nanos::of(write, parts, area.pixels()),
                };
            found(area);
        }
    }
    differ.start(Rect::EMPTY, method);
    time
}

/// Into how many windows the backend cuts `area`, where its rings wrap or end.
fn parts(area: &Rect, movement: &Movement, capabilities: &Capabilities) -> i32 {
    let mut parts = 1;
    for axis in [Axis::Horizontal, Axis::Vertical] {
        let offset = capabilities.offset().filter(|ring| ring.axis() == axis);
        let Some(ring) = capabilities.scroll(axis).or(offset) else { continue };
        let is_turned = !movement.is_copy() && axis_of(movement.by) == axis;
        let seam = if is_turned { movement.seam } else { ring.seam().into() };
        let (start, end) = span(area, axis);
        let cuts = |line: i32| i32::from(start < line && line < end);
        parts *= 1 + cuts(seam) + cuts(ring.band().start.into()) + cuts(ring.band().end.into());
    }
    parts
}
