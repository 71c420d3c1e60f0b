//! The memory in which tiles are painted.

/// Room for two tiles of `PIXELS` pixels, the new picture and the panel's: four bytes a pixel.
///
/// `PIXELS` is a multiple of 4, from 64 to 16,384. Eight or nine rows of the panel's width is a good size;
/// less costs more processor time and a few more windows.
#[derive(Clone, Debug)]
#[repr(C, align(8))]
pub struct TileBuffer<const PIXELS: usize> {
    new: [u16; PIXELS],
    held: [u16; PIXELS],
}

impl<const PIXELS: usize> TileBuffer<PIXELS> {
    /// A buffer. It holds nothing from one frame to the next.
    #[inline(always)]
    pub const fn new() -> Self {
        const {
            assert!(
                PIXELS >= 64 && PIXELS <= 16_384 && PIXELS.is_multiple_of(4),
                "a tile has from 64 to 16384 pixels, and a multiple of 4"
            );
        }
        // Nothing reads it. Zero makes a call to `memset`, which suits a microcontroller; on a
        // desktop, vector stores in line are fewer instructions.
        let blank = cfg!(target_pointer_width = "64") as u16;
        Self { new: [blank; PIXELS], held: [blank; PIXELS] }
    }

    pub(crate) fn split(&mut self) -> TilePair<'_> {
        TilePair { new: &mut self.new, held: &mut self.held }
    }
}

impl<const PIXELS: usize> Default for TileBuffer<PIXELS> {
    fn default() -> Self {
        Self::new()
    }
}

/// A buffer with its size erased. Both halves are whole, aligned words.
pub(crate) struct TilePair<'a> {
    pub(crate) new: &'a mut [u16],
    pub(crate) held: &'a mut [u16],
}
