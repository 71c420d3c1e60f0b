//! The anti-aliased edge of a circle, without a square root.

use super::blend::FULL;

/// A circle's edge. Lengths are in sixteenths of a pixel.
///
/// Near the edge, distance from it is close to (r² - d²) / 2r, which takes one multiplication.
#[derive(Clone, Copy)]
pub(crate) struct Edge {
    /// Squared distances up to this are wholly inside.
    pub(crate) inside: i32,
    /// Squared distances from this on are wholly outside.
    pub(crate) outside: i32,
    slope: i32,
}

impl Edge {
    /// `radius` is at most 2¹⁴. With none, every point is outside.
    pub(crate) fn new(radius: i32) -> Self {
        if radius <= 0 {
            return Self { inside: -1, outside: 0, slope: 0 };
        }
        let slope = ((1 << 20) / radius as u32) as i32;
        Self { inside: radius * (radius - 16), outside: radius * (radius + 16), slope }
    }

    #[inline(always)]
    pub(crate) fn coverage(&self, squared_distance: i32) -> i32 {
        if squared_distance >= self.outside {
            0
        } else if squared_distance <= self.inside {
            FULL
        } else {
            ((self.outside - squared_distance) * self.slope) >> 20
        }
    }

    /// The coverage of a point this far from the centre, however far that is.
    #[inline]
    pub(crate) fn coverage_at(&self, x: i32, y: i32) -> i32 {
        const FAR: i32 = 1 << 14;
        if x.abs() > FAR || y.abs() > FAR { 0 } else { self.coverage(x * x + y * y) }
    }
}
