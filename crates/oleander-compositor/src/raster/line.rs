//! Draws anti-aliased lines with round ends.

use embedded_graphics_core::{geometry::Point, pixelcolor::Rgb565};

use super::{
    Subpixel,
    angle::UNIT_BITS,
    blend::{FULL, Ink},
    edge::Edge,
};
use crate::{Rect, Tile};

impl Subpixel {
    /// The pixels that a line from here, `width` sixteenths wide, can touch.
    pub fn line_bounds(self, to: Self, width: u32) -> Rect {
        let reach = half_width(width) + 8;
        let (low, high) = (self.0.component_min(to.0), self.0.component_max(to.0));
        let (right, bottom) = ((high.x + reach) >> 4, (high.y + reach) >> 4);
        Rect::new((low.x - reach) >> 4, (low.y - reach) >> 4, right + 1, bottom + 1)
    }
}

fn half_width(width: u32) -> i32 {
    width.min(Subpixel::LIMIT as u32) as i32 / 2
}

impl Tile<'_> {
    /// Draws an anti-aliased line with round ends, `width` sixteenths of a pixel wide.
    pub fn line(&mut self, from: Subpixel, to: Subpixel, width: u32, color: Rgb565) {
        let visible = self.clip().intersection(&from.line_bounds(to, width));
        let half = half_width(width);
        if visible.is_empty() || half == 0 {
            return;
        }
        let run = to.0 - from.0;
        let length = (run.x.unsigned_abs().pow(2) + run.y.unsigned_abs().pow(2)).isqrt() as i32;
        let unit = run * (1 << UNIT_BITS) / length.max(1);
        let (cap, ink) = (Edge::new(half), Ink::new(color));
        self.for_each_row(visible, |start, row| {
            let Point { mut x, y } = start * 16 + Point::new_equal(8) - from.0;
            for pixel in row {
                let aside = (unit.x * y - unit.y * x).abs() >> (UNIT_BITS - 1);
                let mut coverage = (FULL / 2 + 2 * half - aside).min(FULL);
                if coverage > 0 {
                    let along = (unit.x * x + unit.y * y) >> UNIT_BITS;
                    if along <= 0 {
                        coverage = cap.coverage_at(x, y);
                    } else if along >= length {
                        coverage = cap.coverage_at(x - run.x, y - run.y);
                    }
                    *pixel = ink.over(*pixel, coverage as u32);
                }
                x += 16;
            }
        });
    }
}
