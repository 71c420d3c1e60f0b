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
    /// Their squared distances from the arc's.
    reaches: [i32; 2],
}

/// A sector's `cap` and `over_half`, apart, so that a loop can have them as constants.
type Kind<'a> = (&'a Option<Edge>, bool);

impl Sector {
    /// Two flat ends that each cover every pixel by half.
    const WHOLE: Self = Self {
        start: Point::zero(),
        end: Point::zero(),
        over_half: true,
        cap: None,
        caps: [Point::zero(); 2],
        reaches: [0; 2],
    };

    fn new(arc: &Arc) -> Self {
        let (start, end) = (arc.start.direction(), (arc.start + arc.sweep).direction());
        // Near a half turn the rounded vectors decide, so that the two tests of a pixel agree.
        let over_half = arc.sweep.0 > 3 * Angle::QUARTER
            || (arc.sweep.0 > Angle::QUARTER && start.x * end.y < start.y * end.x);
        let cap = (arc.ends == Ends::Round).then(|| Edge::new(arc.thickness * 8));
        let caps = [arc.middle(start), arc.middle(end)];
        let reach = |center: Point| center.x * center.x + center.y * center.y;
        Self { start, end, over_half, cap, caps, reaches: [reach(caps[0]), reach(caps[1])] }
    }

    /// Whether a row's pixels from `first` to `last` lie wholly within the wedge or wholly clear of
    /// the arc. `None` if they must be tried one by one.
    #[inline(always)]
    fn holds(&self, (first, last): (i32, i32), y: i32) -> Option<bool> {
        let Some(cap) = &self.cap else { return (self.start == Point::zero()).then_some(true) };
        let after_start = [first, last].map(|x| self.start.x * y - self.start.y * x > 0);
        let before_end = [first, last].map(|x| self.end.y * x - self.end.x * y > 0);
        // Either test decides alone: for being within over half a turn, and for being past under it.
        let decides = [self.over_half; 2];
        let is_within = if after_start == decides || before_end == decides {
            self.over_half
        } else if after_start[0] == after_start[1] && before_end[0] == before_end[1] {
            !self.over_half
        } else {
            return None;
        };
        let is_clear_of = |center: &Point| {
            let (across, down) = ((first - center.x).max(center.x - last).max(0), y - center.y);
            across * across + down * down >= cap.outside
        };
        (is_within || self.caps.iter().all(is_clear_of)).then_some(is_within)
    }

    /// The coverage of a pixel that is in the ring, which `ring` works out if it is needed.
    #[inline(always)]
    fn coverage(
        &self,
        (cap, over_half): Kind<'_>,
        (x, y): (i32, i32),
        squared: i32,
        ring: impl FnOnce() -> i32,
    ) -> i32 {
        let after_start = self.start.x * y - self.start.y * x;
        let before_end = self.end.y * x - self.end.x * y;
        let mut most = FULL;
        if let Some(cap) = cap {
            let is_past_an_end = if over_half {
                after_start <= 0 && before_end <= 0
            } else {
                after_start <= 0 || before_end <= 0
            };
            if is_past_an_end {
                let nearer = self.caps.map(|center| squared - 2 * (center.x * x + center.y * y));
                return cap
                    .coverage((nearer[0] + self.reaches[0]).min(nearer[1] + self.reaches[1]));
            }
        } else {
            let side = |distance: i32| (FULL / 2 + (distance >> (UNIT_BITS - 1))).clamp(0, FULL);
            most = side(after_start) + side(before_end) - if over_half { 0 } else { FULL };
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
        let sector = if arc.sweep < TURN { Sector::new(arc) } else { Sector::WHOLE };
        let (rim, ink, solid) = (Edge::new(radius), Ink::new(color), color.into_storage());
        let brush = Brush { rim, hole, ink, solid, sector };
        if cfg!(for_size) || visible.width() < FEWEST_FOR_CHORDS {
            return self.for_each_row(visible, |start, row| {
                brush.paint_run(row, from_center(start.x, left), from_center(start.y, top));
            });
        }
        let (mut inner, mut outer) = (Chord::new(radius), Chord::new(radius));
        self.for_each_row(visible, |start, row| {
            let (x, y) = (from_center(start.x, left), from_center(start.y, top));
            let (from, to) = (inner.end(hole.inside + 1 - y * y), outer.end(rim.outside - y * y));
            // A pixel at the very centre belongs to the right half alone.
            for (first, last) in [(16 - to, -from.max(1)), (from, to - 16)] {
                let skipped = (first - x).max(0) >> 4;
                let after = ((last - x) >> 4).saturating_add(1).min(row.len() as i32);
                if skipped < after
                    && let Some(run) = row.get_mut(skipped as usize..after as usize)
                {
                    brush.paint_stroke(run, x + 16 * skipped, y);
                }
            }
        });
    }
}

/// In narrower rows, finding where the stroke lies takes longer than trying each pixel.
const FEWEST_FOR_CHORDS: i32 = 32;

/// Follows a circle from one row to the next, without a square root.
struct Chord {
    /// In sixteenths from the centre, on the middle of a pixel.
    end: i32,
}

impl Chord {
    fn new(radius: i32) -> Self {
        Self { end: ((radius + 8) & 8) + ((radius / 2) & !15) }
    }

    /// The nearest pixel, from the centre on, whose square is at least `squared`.
    #[inline(always)]
    fn end(&mut self, squared: i32) -> i32 {
        while self.end * self.end < squared {
            self.end += 16;
        }
        while self.end >= 16 && (self.end - 16) * (self.end - 16) >= squared {
            self.end -= 16;
        }
        self.end
    }
}

/// An arc made ready to paint. A run of pixels starts at (`x`, `y`), in sixteenths from its centre.
struct Brush {
    rim: Edge,
    hole: Edge,
    ink: Ink,
    solid: u16,
    sector: Sector,
}

impl Brush {
    #[inline(always)]
    fn ring(&self, squared: i32) -> i32 {
        match squared >= self.hole.outside && squared <= self.rim.inside {
            true => FULL,
            false => self.rim.coverage(squared) - self.hole.coverage(squared),
        }
    }

    #[inline(always)]
    fn put(&self, pixel: &mut u16, coverage: i32) {
        match coverage {
            FULL => *pixel = self.solid,
            1.. => *pixel = self.ink.over(*pixel, coverage as u32),
            _ => {}
        }
    }

    /// Paints a run that lies between the hole and the rim.
    #[inline(always)]
    fn paint_stroke(&self, run: &mut [u16], mut x: i32, y: i32) {
        match self.sector.holds((x, x + 16 * (run.len() as i32 - 1)), y) {
            Some(false) => {}
            Some(true) => {
                for pixel in run {
                    self.put(pixel, self.ring(x * x + y * y));
                    x += 16;
                }
            }
            None => self.paint_run(run, x, y),
        }
    }

    /// Paints any run. Each kind of arc has a loop of its own, which need not ask what kind it is.
    #[inline(always)]
    fn paint_run(&self, run: &mut [u16], x: i32, y: i32) {
        match (&self.sector.cap, self.sector.over_half) {
            (cap @ Some(_), true) if !cfg!(for_size) => {
                self.paint_by_pixel(run, (x, y), (cap, true))
            }
            (cap @ Some(_), false) if !cfg!(for_size) => {
                self.paint_by_pixel(run, (x, y), (cap, false))
            }
            kind => self.paint_by_pixel(run, (x, y), kind),
        }
    }

    #[inline(always)]
    fn paint_by_pixel(&self, run: &mut [u16], (mut x, y): (i32, i32), kind: Kind<'_>) {
        let mut pixels = run.iter_mut();
        while let Some(pixel) = pixels.next() {
            let squared = x * x + y * y;
            if squared <= self.hole.inside {
                // The hole is symmetric: skip to its far side.
                if x < 0 {
                    pixels.nth((-x / 8) as usize - 1);
                    x = -x;
                }
            } else if squared < self.rim.outside {
                self.put(pixel, self.sector.coverage(kind, (x, y), squared, || self.ring(squared)));
            } else if x > 0 {
                return;
            }
            x += 16;
        }
    }
}
