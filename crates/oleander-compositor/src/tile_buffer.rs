//! The memory in which tiles are painted.

use crate::tiling::WORD_PIXELS;

/// A page of a monochrome chip, square.
const FEWEST_PIXELS: usize = 64;

/// Room for two tiles of `PIXELS` pixels, the new picture and the panel's: four bytes a pixel.
///
/// `PIXELS` is a multiple of 4, from 64 to 16,384. Eight or nine rows of the panel's width is a good size;
/// less costs more processor time and a few more windows.
#[derive(Clone, Debug)]
#[repr(C, align(8))]
pub struct TileBuffer<const PIXELS: usize> {
    pixels: [[u16; 2]; PIXELS],
}

impl<const PIXELS: usize> TileBuffer<PIXELS> {
    /// A buffer. It holds nothing from one frame to the next.
    #[inline(always)]
    pub const fn new() -> Self {
        const {
            assert!(
                PIXELS >= FEWEST_PIXELS && PIXELS <= 16_384 && PIXELS.is_multiple_of(4),
                "a tile has from 64 to 16384 pixels, and a multiple of 4"
            );
        }
        // Nothing reads it. Zero makes a call to `memset`, which suits a microcontroller; on a
        // desktop, vector stores in line are fewer instructions.
        if cfg!(target_pointer_width = "64") {
            return Self { pixels: [[1; 2]; PIXELS] };
        }
        const { Self { pixels: [[0; 2]; PIXELS] } }
    }

    pub(crate) fn split(&mut self) -> TilePair<'_> {
        TilePair { pixels: self.pixels.as_flattened_mut(), first: PIXELS }
    }

    /// Two smaller tiles, and up to `bytes` for a transfer that goes out while they are painted.
    pub(crate) fn split_for_sending(&mut self, bytes: u16) -> (TilePair<'_>, &mut [u8]) {
        let spare = (usize::from(bytes) / 2).min(2 * PIXELS / 3);
        let tile = (PIXELS - spare / 2) / WORD_PIXELS * WORD_PIXELS;
        let tile = if tile < FEWEST_PIXELS { PIXELS } else { tile };
        let (pixels, spare) = self.pixels.as_flattened_mut().split_at_mut(2 * tile);
        (TilePair { pixels, first: tile }, bytemuck::cast_slice_mut(spare))
    }
}

impl<const PIXELS: usize> Default for TileBuffer<PIXELS> {
    fn default() -> Self {
        Self::new()
    }
}

/// A buffer with its size erased. Both tiles are whole, aligned words.
pub(crate) struct TilePair<'a> {
    pixels: &'a mut [u16],
    /// The pixels of the first tile.
    first: usize,
}

impl TilePair<'_> {
    /// The new picture's tile, and the panel's.
    #[inline]
    pub(crate) fn split(&mut self) -> (&mut [u16], &mut [u16]) {
        self.pixels.split_at_mut_checked(self.first).unwrap_or_default()
    }

    /// The pixels that each tile has as a rule.
    pub(crate) fn half(&self) -> usize {
        self.pixels.len() / 2
    }

    /// Gives the new picture all the memory, or only its half.
    pub(crate) fn set_joined(&mut self, is_joined: bool) {
        self.first = if is_joined { self.pixels.len() } else { self.half() };
    }
}
