//! Drawing kernels, in integers. Each visits only the pixels inside the tile.

mod angle;
mod arc;
mod blend;
mod edge;
mod line;
mod mask;
mod rounded;

pub use angle::{Angle, Subpixel};
pub use arc::Arc;
pub use blend::Opacity;
pub use mask::Mask;
