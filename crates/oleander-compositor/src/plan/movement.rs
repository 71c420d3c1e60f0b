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

impl Movement {
    pub(crate) fn new(
        hardware: Hardware,
        &Motion { area, by, .. }: &Motion,
        capabilities: &Capabilities,
        panel: &Rect,
    ) -> Option<Self> {
        let axis = if by.x == 0 { Axis::Vertical } else { Axis::Horizontal };
        let along = |rect: &Rect| {
            if by.x == 0 { rect.height() } else { rect.width() }
        };
        let ring = match hardware {
            Hardware::Offset => Some(capabilities.offset().filter(|_| area == *panel)?),
            Hardware::Scroll => Some(capabilities.scroll(axis)?),
            Hardware::Copy => None,
        };
        let band = match ring {
            Some(ring) if ring.axis() != axis => return None,
            Some(ring) => {
                let (start, end) = (ring.band().start.into(), ring.band().end.into());
                let within = if ring.is_adjustable() { &area } else { panel };
                match axis {
                    Axis::Vertical => Rect {
                        top: within.top.max(start),
                        bottom: within.bottom.min(end),
                        ..*panel
                    },
                    Axis::Horizontal => Rect {
                        left: within.left.max(start),
                        right: within.right.min(end),
                        ..*panel
                    },
                }
            }
            None => area,
        };
        let kept = band.intersection(&band.moved(by));
        if !kept.intersects(&area) {
            return None;
        }
        let (incoming, price) = if let Some(ring) = ring {
            let once_round = Point::new(by.x.signum(), by.y.signum()) * along(&band);
            let price = Price::new(Cost::new(ring.cost_ns(), 0), capabilities.write());
            (ring.wraps().then_some(by - once_round), price.fixed)
        } else {
            let copying =
                capabilities.copy().filter(|copy| copy.allows(kept.moved(-by).into(), by))?;
            let price = Price::new(copying.cost(), capabilities.write());
            let shift = (by.x + by.y).unsigned_abs();
            let more_strips = match copying.is_direct(by) {
                true => 0,
                false => (along(&kept) as u32 - 1).checked_div(shift)? as i32,
            };
            (Some(Point::zero()), price.of(kept.pixels()) + more_strips * price.fixed)
        };
        Some(Self { hardware, band, by, kept, incoming, price })
    }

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
