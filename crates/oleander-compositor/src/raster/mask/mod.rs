//! Draws glyphs: 4-bit coverage in one colour.

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod vector;

use embedded_graphics_core::{geometry::Point, pixelcolor::Rgb565};

use super::blend::Ink;
use crate::{Rect, Tile};

/// In sixteenths: takes the 15 levels of a mask to the 32 of a blend.
const PER_LEVEL: u32 = 35;

/// A shape as 4-bit coverage. Rows are whole bytes, with the left pixel in the low nibble.
#[derive(Clone, Copy, Debug)]
pub struct Mask<'a> {
    coverage: &'a [u8],
    width: u8,
    height: u8,
}

impl<'a> Mask<'a> {
    /// A mask over `coverage`. Rows that it does not hold are left out.
    #[inline]
    pub const fn new(coverage: &'a [u8], width: u8, height: u8) -> Self {
        Self { coverage, width, height }
    }

    #[inline]
    fn row_bytes(&self) -> usize {
        usize::from(self.width).div_ceil(2)
    }
}

impl Tile<'_> {
    /// Draws `mask` with its top left corner `at`.
    #[inline]
    pub fn mask(&mut self, mask: Mask<'_>, at: Point, color: Rgb565) {
        // Past the end of the coordinates, the edges cross and nothing is drawn.
        let (right, bottom) =
            (at.x.wrapping_add(mask.width.into()), at.y.wrapping_add(mask.height.into()));
        let area = self.clip().intersection(&Rect { left: at.x, top: at.y, right, bottom });
        if !area.is_empty() {
            self.visible_mask(mask, at, area, color);
        }
    }

    #[inline(never)]
    fn visible_mask(&mut self, mask: Mask<'_>, at: Point, area: Rect, color: Rgb565) {
        #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
        let area = vector::draw(self, &mask, at, area, color);
        if !area.is_empty() {
            self.mask_by_pixel(&mask, at, area, color);
        }
    }

    fn mask_by_pixel(&mut self, mask: &Mask<'_>, at: Point, area: Rect, color: Rgb565) {
        let ink = Ink::new(color);
        self.for_each_row(area, |start, row| {
            let first =
                2 * (start.y - at.y) as usize * mask.row_bytes() + (start.x - at.x) as usize;
            for (nibble, pixel) in (first..).zip(row) {
                let Some(byte) = mask.coverage.get(nibble / 2) else { return };
                let level = u32::from(byte >> (nibble % 2 * 4) & 15);
                if level != 0 {
                    *pixel = ink.over(*pixel, (level * PER_LEVEL) >> 4);
                }
            }
        });
    }
}
