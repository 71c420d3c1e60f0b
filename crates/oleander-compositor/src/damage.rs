//! Where a new scene may differ from the old one, and what moved.

use core::any::Any;

use embedded_graphics_core::geometry::{Point, Size};

use crate::{
    Rect,
    rect_set::{RectSet, waste},
};

/// Painting this many more pixels costs about as much as walking the scene for one more tile.
pub(crate) const MERGE_SLACK: i32 = 256;

/// The longest side of a panel. It keeps pixel counts, and costs in pixels, within 32 bits.
const LONGEST_SIDE: u32 = 1024;

pub(crate) fn panel_rect(size: Size) -> Rect {
    size.component_min(Size::new_equal(LONGEST_SIDE)).into()
}

/// An area whose content moved along one axis, by less than its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Motion {
    pub(crate) area: Rect,
    pub(crate) by: Point,
    pub(crate) trust: Trust,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trust {
    /// Outside the damage, the area holds the old pixels, moved.
    Exact,
    /// Moving may help, but the damage is complete without it.
    Hint,
}

/// Where a new scene may differ from the old one, and what moved.
///
/// Too much damage costs only time on the processor: what did not change is still not sent.
/// Rectangles merge as they come, so it never overflows.
#[derive(Clone, Debug)]
pub struct Damage {
    pub(crate) panel: Rect,
    pub(crate) motion: Option<Motion>,
    /// The code that follows motions, put here by whoever reports one. A program that never does
    /// is spared 6 kB of flash.
    pub(crate) mover: Option<fn() -> &'static dyn Any>,
    /// A part of the damage that is not worth comparing.
    pub(crate) replaced: Rect,
    /// Whether the panel may not hold the old scene there, so that it must not be compared.
    is_unknown: bool,
    pub(crate) rects: RectSet,
}

impl Damage {
    /// No damage, on a panel of this size. Panels are at most 1,024 pixels each way.
    #[inline(always)]
    pub fn new(panel: Size) -> Self {
        Self {
            panel: panel_rect(panel),
            motion: None,
            mover: None,
            replaced: Rect::EMPTY,
            is_unknown: false,
            rects: RectSet::EMPTY,
        }
    }

    /// Whether nothing changed.
    pub fn is_empty(&self) -> bool {
        self.rects.is_empty() && self.exact_motion().is_none()
    }

    /// Pixels in `area` may differ.
    pub fn add(&mut self, area: Rect) {
        self.rects.add(area.intersection(&self.panel), MERGE_SLACK);
    }

    /// Nearly every pixel in `area` differs, as under a highlight that came or went, so it may be
    /// sent without painting the old scene.
    pub fn add_replaced(&mut self, area: Rect) {
        let area = area.intersection(&self.panel);
        self.add(area);
        if self.replaced.is_empty() {
            self.replaced = area;
        } else if !area.is_empty() && waste(&self.replaced, &area) == 0 {
            self.replaced = self.replaced.union(&area);
        }
    }

    /// What the panel holds in `area` is not what the old scene paints, so all of it is written.
    /// Nothing is moved in hardware in such a frame.
    #[doc(hidden)]
    pub fn add_unknown(&mut self, area: Rect) {
        let area = area.intersection(&self.panel);
        if area.is_empty() {
            return;
        }
        if let Some(motion) = self.exact_motion() {
            self.add(motion.area);
        }
        self.add(area);
        self.replaced = if self.is_unknown { self.replaced.union(&area) } else { area };
        (self.is_unknown, self.motion, self.mover) = (true, None, None);
    }

    /// Whether comparing a tile with the old scene is sound, and may save anything.
    pub(crate) fn is_worth_comparing(&self, tile: &Rect) -> bool {
        let common = self.replaced.intersection(tile);
        if self.is_unknown { common.is_empty() } else { common != *tile }
    }

    /// Whatever is painted in `area` stays where it is, even over or under something that moved.
    /// Call it after [`add_motion`](Self::add_motion).
    pub fn pin(&mut self, area: Rect) {
        if let Some(motion) = self.exact_motion() {
            let covered = area.intersection(&motion.area);
            if !covered.is_empty() {
                self.add(covered);
                self.add(covered.moved(motion.by).intersection(&motion.area));
            }
        }
    }

    /// The area and shift that [`add_motion`](Self::add_motion) has kept so far.
    pub fn motion(&self) -> Option<(Rect, Point)> {
        self.exact_motion().map(|motion| (motion.area, motion.by))
    }

    pub(crate) fn exact_motion(&self) -> Option<Motion> {
        self.motion.filter(|motion| motion.trust == Trust::Exact)
    }

    pub(crate) fn offer(&mut self, motion: Motion) {
        let Motion { area, by, .. } = motion;
        if area.is_empty() || by == Point::zero() {
            return;
        }
        let usable =
            !self.is_unknown && (by.x == 0 || by.y == 0) && area.intersects(&area.moved(by));
        let dropped = match self.motion {
            _ if !usable => Some(motion),
            Some(kept) if kept.area.pixels() >= area.pixels() => Some(motion),
            _ => self.motion.replace(motion),
        };
        if let Some(Motion { area, trust: Trust::Exact, .. }) = dropped {
            self.add(area);
        }
    }
}
