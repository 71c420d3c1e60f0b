//! Draws glyphs: 4-bit coverage in one colour.

use embedded_graphics_core::{geometry::Point, pixelcolor::Rgb565, prelude::IntoStorage};

use super::blend::Ink;
use crate::{Rect, Tile};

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
}

impl Tile<'_> {
    /// Draws `mask` with its top left corner `at`.
    pub fn mask(&mut self, mask: Mask<'_>, at: Point, color: Rgb565) {
        let area = Rect::at(at.x, at.y, mask.width.into(), mask.height.into());
        let row_bytes = usize::from(mask.width).div_ceil(2);
        let (ink, solid) = (Ink::new(color), color.into_storage());
        let cover = |pixel: &mut u16, level: u8| match level {
            0 => {}
            15 => *pixel = solid,
            _ => *pixel = ink.over(*pixel, u32::from(level * 2 + (level >> 3))),
        };
        self.for_each_row(area, |start, mut row| {
            let (x, y) = ((start.x - area.left) as usize, (start.y - area.top) as usize);
            let mut bytes = mask.coverage.get(y * row_bytes + x / 2..).unwrap_or_default();
            if x % 2 == 1 {
                let (Some(pixel), Some(byte)) =
                    (row.split_off_first_mut(), bytes.split_off_first())
                else {
                    return;
                };
                cover(pixel, byte >> 4);
            }
            let (pairs, last) = row.as_chunks_mut::<2>();
            if let ([pixel], Some(byte)) = (last, bytes.get(pairs.len())) {
                cover(pixel, byte & 0xF);
            }
            for ([left, right], &byte) in pairs.iter_mut().zip(bytes) {
                if byte != 0 {
                    cover(left, byte & 0xF);
                    cover(right, byte >> 4);
                }
            }
        });
    }
}
