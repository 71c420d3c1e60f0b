//! What the compositor paints.

use crate::Tile;

/// A picture that can be painted in pieces.
pub trait Scene {
    /// Paints every pixel in the tile's clip. A pixel must not depend on the clip, nor on anything
    /// but `self`.
    fn paint(&self, tile: &mut Tile<'_>);
}
