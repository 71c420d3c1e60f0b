//! Mixes RGB565 colours, all three channels in one multiplication.

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::IntoStorage};

use crate::{Rect, Tile};

/// The coverage of a pixel that a shape covers wholly.
pub(crate) const FULL: i32 = 32;

/// Green in the top half, red and blue in the bottom, each with five spare bits above it.
const CHANNELS: u32 = 0x07E0_F81F;

/// Half of [`FULL`] in each channel, so that a mix rounds to the nearest level.
const ROUNDING: u32 = 0x0200_8010;

#[inline(always)]
fn spread(raw: u16) -> u32 {
    (u32::from(raw) | u32::from(raw) << 16) & CHANNELS
}

/// A colour made ready for mixing.
#[derive(Clone, Copy)]
pub(crate) struct Ink(u32);

impl Ink {
    #[inline(always)]
    pub(crate) fn new(color: Rgb565) -> Self {
        Self(spread(color.into_storage()))
    }

    /// `coverage` is from 0 to [`FULL`].
    #[inline(always)]
    pub(crate) fn over(self, below: u16, coverage: u32) -> u16 {
        let mixed = self.0 * coverage + spread(below) * (FULL as u32 - coverage) + ROUNDING;
        let mixed = mixed >> 5 & CHANNELS;
        (mixed | mixed >> 16) as u16
    }
}

/// How much of a colour covers what is below, from 0 (none) to 255 (all).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Opacity(pub u8);

impl Opacity {
    /// `color` at this opacity over the RGB565 pixel `below`.
    #[inline]
    pub fn mix(self, color: Rgb565, below: u16) -> u16 {
        Ink::new(color).over(below, (u32::from(self.0) + 4) >> 3)
    }
}

impl Tile<'_> {
    /// Lays a translucent colour over `area`.
    pub fn blend(&mut self, area: Rect, color: Rgb565, opacity: Opacity) {
        self.for_each_row(area, |_, row| {
            row.iter_mut().for_each(|pixel| *pixel = opacity.mix(color, *pixel));
        });
    }
}
