//! Angles and points finer than a pixel, in fixed point.

use core::ops::{Add, Sub};

use embedded_graphics_core::geometry::Point;

/// A unit vector's length.
pub(crate) const UNIT_BITS: u32 = 12;

/// The sine of every second degree from 0 to 90.
const SINE: [u16; 46] = [
    0, 143, 286, 428, 570, 711, 852, 991, 1129, 1266, 1401, 1534, 1666, 1796, 1923, 2048, 2171,
    2290, 2408, 2522, 2633, 2741, 2845, 2946, 3044, 3138, 3228, 3314, 3396, 3474, 3547, 3617, 3681,
    3742, 3798, 3849, 3896, 3937, 3974, 4006, 4034, 4056, 4074, 4086, 4094, 4096,
];

/// An angle, clockwise from twelve o'clock, in steps of 1/64 degree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Angle(pub(crate) i32);

impl Angle {
    const STEPS: i32 = 64;
    pub(crate) const QUARTER: i32 = 90 * Self::STEPS;

    /// An angle in whole degrees.
    pub const fn degrees(degrees: i16) -> Self {
        Self(degrees as i32 * Self::STEPS)
    }

    /// `part` out of `whole` of this angle; all of it if `part` is more, or `whole` is zero.
    #[must_use]
    pub fn share(self, mut part: u32, mut whole: u32) -> Self {
        let steps = self.0.unsigned_abs();
        if part >= whole || steps == 0 {
            return self;
        }
        while whole > u32::MAX / steps {
            (part, whole) = (part >> 1, whole >> 1);
        }
        Self(((steps * part / whole) as i32).wrapping_mul(self.0.signum()))
    }

    /// The unit vector in this direction, with y down.
    pub(crate) fn direction(self) -> Point {
        let turned = self.0.rem_euclid(4 * Self::QUARTER) as u32;
        let (quadrant, within) = (turned / Self::QUARTER as u32, turned % Self::QUARTER as u32);
        let mut direction = Point::new(sine(within), -sine(Self::QUARTER as u32 - within));
        for _ in 0..quadrant {
            direction = Point::new(-direction.y, direction.x);
        }
        direction
    }
}

fn sine(steps: u32) -> i32 {
    let entry = |index: u32| SINE.get(index as usize).map_or(0, |&value| i32::from(value));
    let (index, between) = (steps / 128, (steps % 128) as i32);
    (entry(index) * (128 - between) + entry(index + 1) * between + 64) >> 7
}

impl Add for Angle {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Angle {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

/// A point in sixteenths of a pixel, held within 1,024 pixels of the origin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subpixel(pub(crate) Point);

impl Subpixel {
    /// The steps in a pixel.
    pub const PER_PIXEL: i32 = 16;
    pub(crate) const LIMIT: i32 = 1024 * Self::PER_PIXEL;

    /// The point at these sixteenths; (0, 0) is the top left corner of the first pixel.
    pub fn new(x: i32, y: i32) -> Self {
        Self(Point::new(x.clamp(-Self::LIMIT, Self::LIMIT), y.clamp(-Self::LIMIT, Self::LIMIT)))
    }

    /// The middle of a pixel.
    pub fn center_of(pixel: Point) -> Self {
        let middle = |at: i32| at.clamp(-1024, 1024) * Self::PER_PIXEL + Self::PER_PIXEL / 2;
        Self::new(middle(pixel.x), middle(pixel.y))
    }

    /// The point `distance` sixteenths from here in the direction `angle`.
    #[must_use]
    pub fn toward(self, angle: Angle, distance: i32) -> Self {
        let step = angle.direction() * distance.clamp(-Self::LIMIT, Self::LIMIT);
        let round = |value: i32| (value + (1 << (UNIT_BITS - 1))) >> UNIT_BITS;
        Self::new(self.0.x + round(step.x), self.0.y + round(step.y))
    }

    /// The pixel that holds this point.
    pub fn pixel(self) -> Point {
        Point::new(self.0.x >> 4, self.0.y >> 4)
    }
}
