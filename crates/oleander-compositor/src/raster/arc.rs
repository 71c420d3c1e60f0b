//! Draws anti-aliased arcs, rings and discs.

use embedded_graphics_core::{geometry::Point, pixelcolor::Rgb565, prelude::IntoStorage};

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
        // In sixteenths. Over a whole step the arc bulges by a 180th of its radius, and less over less.
        let reach = self.thickness * 8 + 2 + ((self.radius() * self.sweep.min(STEP).0) >> 17);
        let (mut along, mut from) = (Angle::default(), self.middle(self.start.direction()));
        loop {
            along = (along + STEP).min(self.sweep);
            let to = self.middle((self.start + along).direction());
            let edge = |origin: i32, at: i32| origin + ((self.radius() + at) >> 4);
            let Rect { left, top, .. } = self.square;
            visit(Rect {
                left: edge(left, from.x.min(to.x) - reach),
                top: edge(top, from.y.min(to.y) - reach),
                right: edge(left, from.x.max(to.x) + reach) + 1,
                bottom: edge(top, from.y.max(to.y) + reach) + 1,
            });
            if along >= self.sweep {
                return;
            }
            from = to;
        }
    }

    fn radius(&self) -> i32 {
        self.square.width() * Subpixel::PER_PIXEL / 2
    }

    /// The middle of the stroke in a direction, in sixteenths from the centre.
    fn middle(&self, direction: Point) -> Point {
        let distance = self.radius() - self.thickness * 8;
        let along = |unit: i32| (unit * distance + (1 << (UNIT_BITS - 1))) >> UNIT_BITS;
        Point::new(along(direction.x), along(direction.y))
    }
}

/// The wedge that an arc lies in. Points are in sixteenths from the centre.
struct Sector {
    start: Point,
    end: Point,
    over_half: bool,
    cap: Option<Edge>,
    /// The centres of the round ends.
    caps: [Point; 2],
}

impl Sector {
    /// Two flat ends that each cover every pixel by half.
    const WHOLE: Self = Self {
        start: Point::zero(),
        end: Point::zero(),
        over_half: true,
        cap: None,
        caps: [Point::zero(); 2],
    };

    fn new(arc: &Arc) -> Self {
        let (start, end) = (arc.start.direction(), (arc.start + arc.sweep).direction());
        // Near a half turn the rounded vectors decide, so that the two tests of a pixel agree.
        let over_half = arc.sweep.0 > 3 * Angle::QUARTER
            || (arc.sweep.0 > Angle::QUARTER && start.x * end.y < start.y * end.x);
        let cap = (arc.ends == Ends::Round).then(|| Edge::new(arc.thickness * 8));
        Self { start, end, over_half, cap, caps: [arc.middle(start), arc.middle(end)] }
    }

    /// The coverage of a pixel that is in the ring, which `ring` works out if it is needed.
    #[inline(always)]
    fn coverage(&self, x: i32, y: i32, ring: impl FnOnce() -> i32) -> i32 {
        let after_start = self.start.x * y - self.start.y * x;
        let before_end = self.end.y * x - self.end.x * y;
        let mut most = FULL;
        if let Some(cap) = &self.cap {
            let is_past_an_end = if self.over_half {
                after_start <= 0 && before_end <= 0
            } else {
                after_start <= 0 || before_end <= 0
            };
            if is_past_an_end {
                let [first, last] = &self.caps;
                let squared = |center: &Point| {
                    (x - center.x) * (x - center.x) + (y - center.y) * (y - center.y)
                };
                return cap.coverage(squared(first).min(squared(last)));
            }
        } else {
            let side = |distance: i32| (FULL / 2 + (distance >> (UNIT_BITS - 1))).clamp(0, FULL);
            most = side(after_start) + side(before_end) - if self.over_half { 0 } else { FULL };
        }
        ring().min(most)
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
            let distance = (-from_center(first, edge)).max(from_center(after - 1, edge));
            distance * distance
        };
        let Rect { left, top, .. } = arc.square;
        if farthest(visible.left, visible.right, left) + farthest(visible.top, visible.bottom, top)
            <= hole.inside
        {
            return;
        }
        let (rim, ink, solid) = (Edge::new(radius), Ink::new(color), color.into_storage());
        let sector = if arc.sweep < TURN { Sector::new(arc) } else { Sector::WHOLE };
        self.for_each_row(visible, |start, row| {
            let (mut x, y) = (from_center(start.x, left), from_center(start.y, top));
            let mut pixels = row.iter_mut();
            while let Some(pixel) = pixels.next() {
                let squared = x * x + y * y;
                if squared <= hole.inside {
                    // The hole is symmetric: skip to its far side.
                    if x < 0 {
                        pixels.nth((-x / 8) as usize - 1);
                        x = -x;
                    }
                } else if squared < rim.outside {
                    let ring = || match squared >= hole.outside && squared <= rim.inside {
                        true => FULL,
                        false => rim.coverage(squared) - hole.coverage(squared),
                    };
                    match sector.coverage(x, y, ring) {
                        FULL => *pixel = solid,
                        coverage @ 1.. => *pixel = ink.over(*pixel, coverage as u32),
                        _ => {}
                    }
                } else if x > 0 {
                    return;
                }
                x += 16;
            }
        });
    }
}
