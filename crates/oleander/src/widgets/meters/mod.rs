//! Widgets that show a value at a glance.

pub(crate) mod bars;
pub(crate) mod chart;
pub(crate) mod dial;
pub(crate) mod gauge;
mod plot;
pub(crate) mod spinner;
pub(crate) mod status_bar;

use core::ops::RangeInclusive;

use embedded_graphics::geometry::Point;
use oleander_compositor::Rect;

use crate::{Align, Color, scale::Scale};

/// A part of a meter's range with a colour of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Zone {
    scale: Scale,
    color: Color,
}

impl Zone {
    /// The values in `range` are shown in `color`.
    pub const fn new(range: RangeInclusive<i32>, color: Color) -> Self {
        Self { scale: Scale::new(range), color }
    }
}

/// The colour of the last of `zones` that holds `value`.
fn zone_color(zones: &[Zone], value: i32) -> Option<Color> {
    zones.iter().rfind(|zone| zone.scale.clamp(value) == value).map(|zone| zone.color)
}

/// The largest square in the middle of `bounds`, up to 512 pixels.
fn centered_square(bounds: &Rect) -> Rect {
    let side = bounds.width().min(bounds.height()).min(512);
    let spare = |room: i32| Align::Center.offset(room - side);
    let corner = bounds.origin() + Point::new(spare(bounds.width()), spare(bounds.height()));
    Rect::at(corner.x, corner.y, side, side)
}

/// The methods of a meter with a `value` and a scale.
macro_rules! meter_methods {
    ($($scale:ident).+) => {
        /// The value.
        pub const fn value(&self) -> i32 {
            self.value
        }

        /// Sets the value, held within the range.
        pub const fn set(&mut self, value: i32) {
            self.value = self.$($scale).+.clamp(value);
        }

        /// Changes the range, and holds the value within it.
        pub const fn set_range(&mut self, range: core::ops::RangeInclusive<i32>) {
            self.$($scale).+ = $crate::scale::Scale::new(range);
            self.set(self.value);
        }
    };
}
use meter_methods;
