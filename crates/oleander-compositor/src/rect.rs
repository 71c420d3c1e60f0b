//! A rectangle by its edges, which is the form that clipping wants.

use embedded_graphics_core::{
    geometry::{Point, Size},
    primitives::Rectangle,
};

/// Coordinates stay within this of zero, so that sums of a few cannot overflow.
const LIMIT: i32 = 1 << 26;

#[inline]
fn limited(coordinate: i32) -> i32 {
    coordinate.clamp(-LIMIT, LIMIT)
}

/// A rectangle by its edges: `left` and `top` are inside it, `right` and `bottom` just outside.
///
/// Edges are held within ±2²⁶, so that no arithmetic on them overflows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub(crate) left: i32,
    pub(crate) top: i32,
    pub(crate) right: i32,
    pub(crate) bottom: i32,
}

impl Rect {
    /// A rectangle that holds no pixel.
    pub const EMPTY: Self = Self { left: 0, top: 0, right: 0, bottom: 0 };

    /// The rectangle with these edges. Edges that cross make it empty.
    #[inline]
    pub fn new(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        let rect = Self { left, top, right, bottom };
        if rect.is_within_limit() { rect } else { Self::clamped([left, top, right, bottom]) }
    }

    /// One test covers all four edges, so that only extreme values take a slow way.
    #[inline]
    fn is_within_limit(&self) -> bool {
        let shifted = |edge: i32| edge.wrapping_add(LIMIT) as u32;
        (shifted(self.left) | shifted(self.top) | shifted(self.right) | shifted(self.bottom))
            < 2 * LIMIT as u32
    }

    /// The rectangle moved by the opposite of `by`, unless that takes it past the limit.
    #[inline]
    pub(crate) fn moved_back_exactly(&self, Point { x, y }: Point) -> Option<Self> {
        let Self { left, top, right, bottom } = *self;
        let rect = Self {
            left: left.wrapping_sub(x),
            top: top.wrapping_sub(y),
            right: right.wrapping_sub(x),
            bottom: bottom.wrapping_sub(y),
        };
        rect.is_within_limit().then_some(rect)
    }

    #[cold]
    fn clamped(mut edges: [i32; 4]) -> Self {
        for edge in &mut edges {
            *edge = limited(*edge);
        }
        let [left, top, right, bottom] = edges;
        Self { left, top, right, bottom }
    }

    /// The rectangle with this top left corner and size.
    #[inline]
    pub fn at(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self::new(x, y, x.saturating_add(width), y.saturating_add(height))
    }

    /// The first column.
    #[inline]
    pub const fn left(&self) -> i32 {
        self.left
    }

    /// The first row.
    #[inline]
    pub const fn top(&self) -> i32 {
        self.top
    }

    /// The column after the last.
    #[inline]
    pub const fn right(&self) -> i32 {
        self.right
    }

    /// The row after the last.
    #[inline]
    pub const fn bottom(&self) -> i32 {
        self.bottom
    }

    /// The top left corner.
    #[inline]
    pub const fn origin(&self) -> Point {
        Point::new(self.left, self.top)
    }

    /// The number of columns.
    #[inline]
    pub fn width(&self) -> i32 {
        (self.right - self.left).max(0)
    }

    /// The number of rows.
    #[inline]
    pub fn height(&self) -> i32 {
        (self.bottom - self.top).max(0)
    }

    /// Whether it holds no pixel.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.left >= self.right || self.top >= self.bottom
    }

    /// The pixels that both hold.
    // Called from so many places that one copy saves a microcontroller flash.
    #[cfg_attr(not(for_size), inline)]
    #[cfg_attr(for_size, inline(never))]
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        }
    }

    /// Whether they share a pixel.
    #[inline]
    pub fn intersects(&self, other: &Self) -> bool {
        !self.intersection(other).is_empty()
    }

    /// Whether it holds every pixel of `other`, which is not empty.
    #[inline]
    #[doc(hidden)]
    pub fn contains(&self, other: &Self) -> bool {
        self.intersection(other) == *other
    }

    /// The same rectangle, moved.
    #[inline]
    #[must_use]
    pub fn moved(&self, by: Point) -> Self {
        let (x, y) = (by.x.clamp(-2 * LIMIT, 2 * LIMIT), by.y.clamp(-2 * LIMIT, 2 * LIMIT));
        Self::new(self.left + x, self.top + y, self.right + x, self.bottom + y)
    }

    /// A part of `outer`, from its coordinates to the panel's. That needs no clamping.
    #[cfg_attr(not(for_size), inline(always))]
    pub(crate) fn placed_in(&self, &Self { left: x, top: y, .. }: &Self) -> Self {
        Self {
            left: self.left + x,
            top: self.top + y,
            right: self.right + x,
            bottom: self.bottom + y,
        }
    }

    /// The rectangle with `x` taken off each side and `y` off the top and the bottom.
    #[inline]
    #[must_use]
    pub fn inset(&self, x: i32, y: i32) -> Self {
        let (x, y) = (limited(x), limited(y));
        Self::new(self.left + x, self.top + y, self.right - x, self.bottom - y)
    }

    /// The smallest rectangle around two that are not empty.
    #[inline]
    #[doc(hidden)]
    pub fn union(&self, other: &Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    /// The number of pixels in a rectangle that lies on a panel and is not empty.
    #[inline]
    #[doc(hidden)]
    pub fn pixels(&self) -> i32 {
        (self.right - self.left) * (self.bottom - self.top)
    }

    /// What is left beside a `hole` that spans the rectangle and reaches one of its ends.
    pub(crate) fn first_outside(&self, hole: &Self) -> Self {
        self.around(hole).iter().find(|part| !part.is_empty()).copied().unwrap_or_default()
    }

    /// What is left above, below, left and right of `hole`; some may be empty.
    #[doc(hidden)]
    pub fn around(&self, hole: &Self) -> [Self; 4] {
        let hole = self.intersection(hole);
        if hole.is_empty() {
            return [*self, Self::EMPTY, Self::EMPTY, Self::EMPTY];
        }
        [
            Self { bottom: hole.top, ..*self },
            Self { top: hole.bottom, ..*self },
            Self { left: self.left, right: hole.left, ..hole },
            Self { left: hole.right, right: self.right, ..hole },
        ]
    }
}

impl From<Rectangle> for Rect {
    #[inline]
    fn from(Rectangle { top_left: Point { x, y }, size }: Rectangle) -> Self {
        let (right, bottom) =
            (x.saturating_add_unsigned(size.width), y.saturating_add_unsigned(size.height));
        Self::new(x, y, right, bottom)
    }
}

impl From<Size> for Rect {
    #[inline]
    fn from(size: Size) -> Self {
        Rectangle::new(Point::zero(), size).into()
    }
}

impl From<Rect> for Rectangle {
    #[inline]
    fn from(rect: Rect) -> Self {
        Self::new(rect.origin(), Size::new(rect.width() as u32, rect.height() as u32))
    }
}
