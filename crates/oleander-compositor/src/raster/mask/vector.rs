//! Blends a mask eight pixels at a time, to the same result as a pixel at a time.

use embedded_graphics_core::{
    geometry::Point,
    pixelcolor::{Rgb565, RgbColor},
};
use wide::{i16x8, u16x8};

use super::{Mask, PER_LEVEL};
use crate::{Rect, Tile};

const LANES: usize = 8;

/// Draws what it can of `area`, and returns the last rows if the buffers end too soon after them.
#[inline]
pub(super) fn draw(
    tile: &mut Tile<'_>,
    mask: &Mask<'_>,
    at: Point,
    area: Rect,
    color: Rgb565,
) -> Rect {
    let ink = [color.r(), color.g(), color.b()].map(|level| i16x8::splat(level.into()));
    let (left, last, row_bytes) =
        ((area.left - at.x) as usize, (area.right - area.left - 1) as usize, mask.row_bytes());
    let (pixels, target, stride) = tile.raw(area.origin());
    let source = (area.top - at.y) as usize * row_bytes + left / 2;
    let (mut lanes, mut rows) =
        (u32::MAX >> (4 * (LANES - 1 - last % LANES)), area.bottom - area.top);
    // A group reads eight bytes and rewrites eight pixels. The last may use fewer, and it is the
    // first to run out of buffer, so it goes first and the others stop where it did.
    let (Some(last_target), Some(last_source)) =
        (pixels.len().checked_sub(LANES), mask.coverage.len().checked_sub(size_of::<u64>()))
    else {
        return area;
    };
    for group in (0..last / LANES + 1).rev() {
        let (mut from, mut to, mut rows_left) =
            (source + group * LANES / 2, target + group * LANES, rows);
        while rows_left > 0
            && from <= last_source
            && to <= last_target
            && let Some(row) = pixels[to..].first_chunk_mut()
            && let Some(levels) = mask.coverage[from..].first_chunk()
        {
            *row =
                blend(*row, (u64::from_le_bytes(*levels) >> (left % 2 * 4)) as u32 & lanes, &ink);
            (from, to, rows_left) = (from + row_bytes, to + stride, rows_left - 1);
        }
        (lanes, rows) = (u32::MAX, rows - rows_left);
    }
    Rect { top: area.top + rows, ..area }
}

#[inline(always)]
fn blend(below: [u16; LANES], levels: u32, [red, green, blue]: &[i16x8; 3]) -> [u16; LANES] {
    let signed = bytemuck::cast::<u16x8, i16x8>;
    let (low, high) = (levels as u16, (levels >> 16) as u16);
    // Each lane's nibble is multiplied up to the top, and shifted down from there.
    let halves = u16x8::from_array([low, low, low, low, high, high, high, high]);
    let level: u16x8 = (halves * u16x8::from_array([4096, 256, 16, 1, 4096, 256, 16, 1])) >> 12;
    let coverage = signed((level * u16x8::splat(PER_LEVEL as u16)) >> 4);
    // Most text on an OLED lies on black, which has no channels to take apart.
    if bytemuck::cast::<_, u128>(below) == 0 {
        let lit = |ink: &i16x8| -> i16x8 { (*ink * coverage + i16x8::splat(16)) >> 5 };
        let mixed: i16x8 = lit(red) << 11 | lit(green) << 5 | lit(blue);
        return bytemuck::cast(mixed);
    }
    let below = u16x8::from_array(below);
    let mix = |below: u16x8, ink: &i16x8| -> i16x8 {
        signed(below) + (((*ink - signed(below)) * coverage + i16x8::splat(16)) >> 5)
    };
    let mixed: i16x8 = mix(below >> 11, red) << 11
        | mix(below << 5 >> 10, green) << 5
        | mix(below & u16x8::splat(31), blue);
    bytemuck::cast(mixed)
}
