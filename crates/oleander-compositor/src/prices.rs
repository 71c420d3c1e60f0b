//! A backend's costs in the forms that sums need.

use oleander_backend::Cost;

/// Time on the bus. Sums stop at about four seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Nanos(pub(crate) u32);

impl Nanos {
    pub(crate) const ZERO: Self = Self(0);
    pub(crate) const MAX: Self = Self(u32::MAX);

    /// The time of `commands` operations that together cover `pixels`.
    #[inline(never)]
    pub(crate) fn of(cost: Cost, commands: i32, pixels: i32) -> Self {
        Self(cost.fixed_ns()).times(commands) + Self(cost.pixel_ns()).times(pixels)
    }

    pub(crate) fn times(self, count: i32) -> Self {
        Self(self.0.saturating_mul(count as u32))
    }
}

impl core::ops::Add for Nanos {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl core::ops::Sub for Nanos {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

/// Keeps sums of prices within 32 bits, whatever a backend states.
const HIGHEST: u32 = 1 << 16;

/// A [`Cost`] in the time that a written pixel takes.
#[derive(Clone, Copy)]
pub(crate) struct Price {
    pub(crate) fixed: i32,
    /// In 256ths.
    per_pixel: i32,
}

impl Price {
    pub(crate) fn new(cost: Cost, write: Cost) -> Self {
        let unit = write.pixel_ns().max(1);
        let per_pixel = (cost.pixel_ns().min(u32::MAX >> 8) << 8) / unit;
        Self {
            fixed: (cost.fixed_ns() / unit).min(HIGHEST) as i32,
            per_pixel: per_pixel.min(1024) as i32,
        }
    }

    pub(crate) fn of(self, pixels: i32) -> i32 {
        self.fixed + ((pixels * self.per_pixel) >> 8)
    }
}
