//! Sends a display only the pixels that changed, with no heap and no framebuffer.
//!
//! A [`Scene`] paints any part of a picture into a [`Tile`]. For each part of the [`Damage`], the
//! [`Compositor`] paints the new scene and the one that the panel holds, compares the two, and
//! sends the difference by the cheapest means that the backend has.
//!
//! Apps use this crate through `oleander`. Use it directly to put another toolkit on a backend.
#![no_std]

mod compare;
mod compositor;
mod damage;
mod frame;
mod plan;
mod raster;
mod rect;
mod rect_set;
mod shadow;
mod tile;
mod tile_buffer;
mod tiling;

pub use compositor::{Compositor, Scene, Update};
pub use damage::Damage;
pub use raster::{Angle, Arc, Mask, Opacity, Subpixel};
pub use rect::Rect;
pub use shadow::Shadow;
pub use tile::Tile;
pub use tile_buffer::TileBuffer;
