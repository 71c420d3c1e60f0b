//! Draws glyphs: 4-bit coverage in one colour.

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod vector;

use embedded_graphics_core::{geometry::Point, pixelcolor::Rgb565, prelude::IntoStorage};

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
        let pen = Pen { ink: Ink::new(color), solid: color.into_storage() };
        self.for_each_row(area, |start, row| {
            let first =
                2 * (start.y - at.y) as usize * mask.row_bytes() + (start.x - at.x) as usize;
            if !cfg!(for_size) {
                let bytes = mask.coverage.get(first / 2..).unwrap_or_default();
                return blend_row(row, bytes, first % 2 == 1, &pen);
            }
            for (nibble, pixel) in (first..).zip(row) {
                let Some(byte) = mask.coverage.get(nibble / 2) else { return };
                pen.put(pixel, byte >> (nibble % 2 * 4) & 15);
            }
        });
    }
}

struct Pen {
    ink: Ink,
    solid: u16,
}

impl Pen {
    #[inline(always)]
    fn put(&self, pixel: &mut u16, level: u8) {
        match level {
            0 => {}
            15 => *pixel = self.solid,
            _ => *pixel = self.ink.over(*pixel, (u32::from(level) * PER_LEVEL) >> 4),
        }
    }
}

/// Blends a byte at a time, which passes quickly over what is clear.
#[inline(always)]
fn blend_row(mut row: &mut [u16], mut bytes: &[u8], starts_high: bool, pen: &Pen) {
    if starts_high
        && let (Some(pixel), Some(byte)) = (row.split_off_first_mut(), bytes.split_off_first())
    {
        pen.put(pixel, byte >> 4);
    }
    let (pairs, last) = row.as_chunks_mut();
    for ([left, right], &byte) in pairs.iter_mut().zip(bytes) {
        if byte != 0 {
            pen.put(left, byte & 15);
            pen.put(right, byte >> 4);
        }
    }
    if let ([pixel], Some(byte)) = (last, bytes.get(pairs.len())) {
        pen.put(pixel, byte & 15);
    }
}
