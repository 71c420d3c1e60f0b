//! Pictures in flash.

pub(crate) mod bmp;

use core::fmt;

use embedded_graphics::{
    geometry::Size,
    pixelcolor::{Rgb565, raw::RawU16},
};
use oleander_compositor::{Opacity, Rect, Tile};

/// A picture for an [`Image`](crate::Image): one that oleander-build converted from PNG or BMP, or
/// a BMP file read on the device with [`from_bmp`](Self::from_bmp).
#[derive(Clone, Copy)]
pub struct Bitmap {
    width: u16,
    height: u16,
    /// RGB565, low byte first, for each pixel or once for all; or else a whole BMP file.
    colors: &'static [u8],
    /// Empty, or four bits a pixel in rows of whole bytes, the left pixel low.
    alpha: &'static [u8],
    /// Behind a pointer, so that a format that is not used is not linked.
    painter: fn(&Self, &mut Tile<'_>, Option<Rgb565>),
}

impl Bitmap {
    pub(crate) const fn baked(
        width: u16,
        height: u16,
        colors: &'static [u8],
        alpha: &'static [u8],
    ) -> Self {
        Self { width, height, colors, alpha, painter: Self::paint_baked }
    }

    /// Its size in pixels.
    pub const fn size(&self) -> Size {
        Size::new(self.width as u32, self.height as u32)
    }

    /// Paints it at the origin, in one colour if `tint` is given.
    pub(crate) fn paint(&self, tile: &mut Tile<'_>, tint: Option<Rgb565>) {
        (self.painter)(self, tile, tint);
    }

    fn paint_baked(&self, tile: &mut Tile<'_>, tint: Option<Rgb565>) {
        let (colors, width) = (self.colors.as_chunks().0, usize::from(self.width));
        tile.for_each_row(Rect::from(self.size()), |start, row| {
            let y = start.y as usize;
            for (x, pixel) in (start.x as usize..).zip(row) {
                let level = self.alpha.get(y * width.div_ceil(2) + x / 2);
                let level = level.map_or(15, |byte| byte >> (x % 2 * 4) & 15);
                let stored = colors.get(y * width + x).or(colors.first()).copied();
                let stored = RawU16::new(u16::from_le_bytes(stored.unwrap_or_default()));
                *pixel = Opacity(level * 17).mix(tint.unwrap_or(stored.into()), *pixel);
            }
        });
    }
}

/// Bitmaps are equal when they are the same bytes in memory.
impl PartialEq for Bitmap {
    fn eq(&self, other: &Self) -> bool {
        let same = core::ptr::eq::<[u8]>;
        self.size() == other.size()
            && same(self.colors, other.colors)
            && same(self.alpha, other.alpha)
    }
}

impl fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bitmap").field("size", &self.size()).finish_non_exhaustive()
    }
}
