//! The ways in which a chip can follow a motion, and what each leaves on the panel.

use embedded_graphics_core::geometry::Point;
use oleander_backend::{Axis, Capabilities, Cost, Operation};

use crate::{Rect, damage::Motion, plan::prices::Price};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hardware {
    Offset,
    Scroll,
    Copy,
}

/// One hardware operation that moves `band` by `by`.
#[derive(Clone, Copy)]
pub(crate) struct Movement {
    pub(crate) hardware: Hardware,
    pub(crate) band: Rect,
    pub(crate) by: Point,
    /// The part of the band that then holds the old picture, moved.
    pub(crate) kept: Rect,
    /// How far the old picture is moved in the rest of the band; `None` if that part is unknown.
    pub(crate) incoming: Option<Point>,
    pub(crate) price: i32,
}

pub(crate) type PlanCopy = fn(&Motion, &Capabilities) -> Option<Movement>;

fn length_along(rect: &Rect, by: Point) -> i32 {
    if by.x == 0 { rect.height() } else { rect.width() }
}

/// Follows a motion by turning one of the chip's rings.
pub(crate) fn by_ring(
    hardware: Hardware,
    &Motion { area, by, .. }: &Motion,
    capabilities: &Capabilities,
    panel: &Rect,
) -> Option<Movement> {
    let axis = if by.x == 0 { Axis::Vertical } else { Axis::Horizontal };
    let ring = match hardware {
        Hardware::Offset => {
            capabilities.offset().filter(|ring| area == *panel && ring.axis() == axis)?
        }
        _ => capabilities.scroll(axis)?,
    };
    let (start, end) = (ring.band().start.into(), ring.band().end.into());
    let within = if ring.is_adjustable() { &area } else { panel };
    let band = match axis {
        Axis::Vertical => {
            Rect { top: within.top.max(start), bottom: within.bottom.min(end), ..*panel }
        }
        Axis::Horizontal => {
            Rect { left: within.left.max(start), right: within.right.min(end), ..*panel }
        }
    };
    let kept = band.intersection(&band.moved(by));
    let once_round = Point::new(by.x.signum(), by.y.signum()) * length_along(&band, by);
    let price = Price::new(Cost::new(ring.cost_ns(), 0), capabilities.write()).fixed;
    let incoming = ring.wraps().then_some(by - once_round);
    kept.intersects(&area).then_some(Movement { hardware, band, by, kept, incoming, price })
}

/// Follows a motion by copying what stays within its area.
pub(crate) fn by_copy(
    &Motion { area, by, .. }: &Motion,
    capabilities: &Capabilities,
) -> Option<Movement> {
    let kept = area.intersection(&area.moved(by));
    let copying = capabilities.copy().filter(|copy| copy.allows(kept.moved(-by).into(), by))?;
    let price = Price::new(copying.cost(), capabilities.write());
    let more_strips = match copying.is_direct(by) {
        true => 0,
        false => {
            (length_along(&kept, by) as u32 - 1).checked_div((by.x + by.y).unsigned_abs())? as i32
        }
    };
    let price = price.of(kept.pixels()) + more_strips * price.fixed;
    Some(Movement {
        hardware: Hardware::Copy,
        band: area,
        by,
        kept,
        incoming: Some(Point::zero()),
        price,
    })
}

impl Movement {
    /// The part of the band that the move uncovers.
    pub(crate) fn uncovered(&self) -> Rect {
        self.band.first_outside(&self.kept)
    }

    pub(crate) fn operation(&self) -> Operation {
        let by = self.by;
        match self.hardware {
            Hardware::Offset => Operation::Offset { by },
            Hardware::Scroll => Operation::Scroll { band: self.band.into(), by },
            Hardware::Copy => Operation::Copy { source: self.kept.moved(-by).into(), by },
        }
    }
}
