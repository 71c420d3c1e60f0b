//! Draws anti-aliased arcs, rings and discs.

use embedded_graphics_core::{geometry::Point, pixelcolor::Rgb565};

use super::{
    Angle, Subpixel,
    angle::UNIT_BITS,
    blend::{FULL, Ink},
    edge::Edge,
};
use crate::{Rect, Tile};

const LARGEST_DIAMETER: u32 = 1024;
const TURN: Angle = Angle::degrees(360);

/// A ring, or a part of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    square: Rect,
    thickness: i32,
    start: Angle,
    sweep: Angle,
    ends: Ends,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Ends {
    Round,
    Flat,
}

impl Arc {
    /// A whole ring, at most 1,024 pixels across. A thickness of half the diameter makes a disc.
    pub fn new(top_left: Point, diameter: u32, thickness: u32) -> Self {
        let diameter = diameter.min(LARGEST_DIAMETER);
        Self {
            square: Rect::at(top_left.x, top_left.y, diameter as i32, diameter as i32),
            thickness: thickness.min(diameter.div_ceil(2)) as i32,
            start: Angle::default(),
            sweep: TURN,
            ends: Ends::Round,
        }
    }

    /// Only the part between two angles, whichever is the larger. Its ends are round.
    #[must_use]
    pub fn between(self, from: Angle, to: Angle) -> Self {
        let start = from.min(to);
        Self { start, sweep: (from.max(to) - start).min(TURN), ..self }
    }

    /// Cuts the ends straight, so that arcs can meet.
    #[must_use]
    pub fn flat_ends(self) -> Self {
        Self { ends: Ends::Flat, ..self }
    }

    /// Calls `visit` with small rectangles that together cover the arc.
    pub fn cover(&self, mut visit: impl FnMut(Rect)) {
        const STEP: Angle = Angle::degrees(12);
        // Between two steps the arc bulges by a 180th of its radius.
        let reach = self.thickness / 2 + 2 + (self.square.width() >> 8);
        let spot = |along: Angle| {
            let Point { x, y } = self.middle_at(self.start + along);
            let center = self.square.origin() + Point::new(x >> 4, y >> 4);
            Rect::at(center.x - reach, center.y - reach, 2 * reach + 1, 2 * reach + 1)
        };
        let mut along = Angle::default();
        loop {
            let next = (along + STEP).min(self.sweep);
            visit(spot(along).union(&spot(next)));
            if next >= self.sweep {
                return;
            }
            along = next;
        }
    }

    fn radius(&self) -> i32 {
        self.square.width() * Subpixel::PER_PIXEL / 2
    }

    /// The middle of the stroke, in sixteenths from the top left corner.
    fn middle_at(&self, angle: Angle) -> Point {
        let radius = self.radius();
        Subpixel::new(radius, radius).toward(angle, radius - self.thickness * 8).0
    }
}

/// The wedge that an arc lies in. Points are in sixteenths from the centre.
struct Sector {
    start: Point,
    end: Point,
    over_half: bool,
    caps: Option<(Edge, [Point; 2])>,
}

impl Sector {
    fn new(arc: &Arc) -> Self {
        let angles = (arc.start, arc.start + arc.sweep);
        let (start, end) = (angles.0.direction(), angles.1.direction());
        // Near a half turn the rounded vectors decide, so that the two tests of a pixel agree.
        let over_half = arc.sweep.0 > 3 * Angle::QUARTER
            || (arc.sweep.0 > Angle::QUARTER && start.x * end.y < start.y * end.x);
        let cap = |angle| arc.middle_at(angle) - Point::new_equal(arc.radius());
        let caps = (arc.ends == Ends::Round)
            .then(|| (Edge::new(arc.thickness * 8), [cap(angles.0), cap(angles.1)]));
        Self { start, end, over_half, caps }
    }

    #[inline]
    fn coverage(&self, x: i32, y: i32, ring: i32) -> i32 {
        let after_start = self.start.x * y - self.start.y * x;
        let before_end = self.end.y * x - self.end.x * y;
        let Some((cap, [first, last])) = &self.caps else {
            let side = |distance: i32| (FULL / 2 + (distance >> (UNIT_BITS - 1))).clamp(0, FULL);
            let both = side(after_start) + side(before_end);
            return ring.min(if self.over_half { both } else { both - FULL });
        };
        let inside = match self.over_half {
            true => after_start > 0 || before_end > 0,
            false => after_start > 0 && before_end > 0,
        };
        if inside {
            return ring;
        }
        let on = |center: &Point| cap.coverage((x - center.x).pow(2) + (y - center.y).pow(2));
        on(first).max(on(last))
    }
}

impl Tile<'_> {
    /// Draws an anti-aliased arc.
    pub fn arc(&mut self, arc: &Arc, color: Rgb565) {
        let visible = self.clip().intersection(&arc.square);
        if visible.is_empty() || arc.thickness == 0 {
            return;
        }
        let radius = arc.radius();
        let hole = Edge::new(radius - arc.thickness * 16);
        let from_center = |pixel: i32, edge: i32| (pixel - edge) * 16 + 8 - radius;
        let farthest = |first, after: i32, edge| {
            from_center(first, edge).abs().max(from_center(after - 1, edge).abs()).pow(2)
        };
        let Rect { left, top, .. } = arc.square;
        if farthest(visible.left, visible.right, left) + farthest(visible.top, visible.bottom, top)
            <= hole.inside
        {
            return;
        }
        let (rim, ink) = (Edge::new(radius), Ink::new(color));
        let sector = (arc.sweep < TURN).then(|| Sector::new(arc));
        self.for_each_row(visible, |start, row| {
            let (mut x, y) = (from_center(start.x, left), from_center(start.y, top));
            let mut index = 0;
            while let Some(pixel) = row.get_mut(index) {
                let squared = x * x + y * y;
                if squared <= hole.inside && x < 0 {
                    // The hole is symmetric: skip to its far side.
                    index += (-x / 8) as usize;
                    x = -x;
                } else if squared >= rim.outside && x > 0 {
                    return;
                } else {
                    let mut coverage = rim.coverage(squared) - hole.coverage(squared);
                    if let (Some(sector), 1..) = (&sector, coverage) {
                        coverage = sector.coverage(x, y, coverage);
                    }
                    if coverage > 0 {
                        *pixel = ink.over(*pixel, coverage as u32);
                    }
                }
                index += 1;
                x += 16;
            }
        });
    }
}
