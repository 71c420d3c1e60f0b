//! Draws rectangles with anti-aliased round corners.

use embedded_graphics_core::{geometry::Point, pixelcolor::Rgb565};

use super::Arc;
use crate::{Rect, Tile};

const LARGEST_RADIUS: u32 = 512;

impl Tile<'_> {
    /// Fills a rectangle with round corners.
    pub fn rounded(&mut self, area: Rect, radius: u32, color: Rgb565) {
        self.outline(area, radius, u32::MAX, color);
    }

    /// Draws a border just inside a rectangle with round corners.
    pub fn outline(&mut self, area: Rect, radius: u32, thickness: u32, color: Rgb565) {
        let Some(mut tile) = self.clipped(area) else {
            return;
        };
        let shorter = area.width().min(area.height()) as u32;
        let radius = radius.min(shorter / 2).min(LARGEST_RADIUS);
        let (r, t) = (radius as i32, thickness.min(shorter) as i32);
        for band in [area.inset(r, 0), area.inset(0, r)] {
            for part in band.around(&area.inset(t, t)) {
                tile.fill(part, color);
            }
        }
        for (x, circle_x) in [(area.left, area.left), (area.right - r, area.right - 2 * r)] {
            for (y, circle_y) in [(area.top, area.top), (area.bottom - r, area.bottom - 2 * r)] {
                if let Some(mut corner) = tile.clipped(Rect::at(x, y, r, r)) {
                    let ring = Arc::new(Point::new(circle_x, circle_y), 2 * radius, thickness);
                    corner.arc(&ring, color);
                }
            }
        }
    }
}
