//! A rectangle of pixels on its way to a panel.

use embedded_graphics_core::{
    pixelcolor::{Rgb565, raw::RawU16},
    primitives::Rectangle,
};

/// A rectangle of RGB565 pixels, never empty, borrowed from a larger buffer.
///
/// It lies on the panel, except as [`PageGrid`](crate::PageGrid) describes.
#[derive(Clone, Copy, Debug)]
pub struct Window<'a> {
    area: Rectangle,
    pixels: &'a [u16],
    stride: usize,
}

impl<'a> Window<'a> {
    /// A window whose first pixel is `pixels[0]` and whose rows start `stride` pixels apart.
    /// `None` if the area is empty or `pixels` does not cover it.
    #[inline]
    pub fn new(area: Rectangle, pixels: &'a [u16], stride: usize) -> Option<Self> {
        // Sixteen-bit factors cannot overflow, and spare a Cortex-M0 a 64-bit multiplication.
        let last_row = u16::try_from(area.size.height.checked_sub(1)?).ok()?;
        let width = u16::try_from(area.size.width).ok()?;
        let step = u16::try_from(stride).ok()?;
        if width == 0 || width > step {
            return None;
        }
        let end = u32::from(last_row) * u32::from(step) + u32::from(width);
        let pixels = pixels.get(..usize::try_from(end).ok()?)?;
        Some(Self { area, pixels, stride })
    }

    /// Where the pixels go.
    #[inline]
    pub fn area(&self) -> Rectangle {
        self.area
    }

    /// The buffer from the first pixel to the last: (x, y) is at `y * stride + x`.
    #[inline]
    pub fn raw(&self) -> &'a [u16] {
        self.pixels
    }

    /// The distance between rows in [`raw`](Self::raw).
    #[inline]
    pub fn stride(&self) -> usize {
        self.stride
    }

    /// The rows, top first.
    #[inline]
    pub fn rows(&self) -> impl Iterator<Item = &'a [u16]> + use<'a> {
        let width = self.area.size.width as usize;
        self.pixels.chunks(self.stride).map(move |row| &row[..width])
    }

    /// Every pixel, in reading order.
    pub fn colors(&self) -> impl Iterator<Item = Rgb565> + use<'a> {
        self.rows().flatten().map(|&raw| RawU16::new(raw).into())
    }
}
