//! A backend's times in one unit: the time to write a pixel.

use oleander_backend::Cost;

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
